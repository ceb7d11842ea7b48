//! An I2C bus with a simulated AS7341 on it. On a board, use its own bus and delay instead.

use core::cell::Cell;
use embassy_sync::blocking_mutex::CriticalSectionMutex;
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};

/// Its spectrum is a straight line, so a symmetric channel sees the factor at its center.
#[derive(Clone, Copy)]
pub struct Specimen {
    pub name: &'static str,
    at_400_nm: f32,
    at_700_nm: f32,
}

pub const LIGHT_TRAP: Specimen = Specimen { name: "trap", at_400_nm: 0.0, at_700_nm: 0.0 };
pub const WHITE_TILE: Specimen = Specimen { name: "tile", at_400_nm: 0.9, at_700_nm: 0.9 };
pub const TAN: Specimen = Specimen { name: "tan", at_400_nm: 0.15, at_700_nm: 0.75 };
pub const BLUE: Specimen = Specimen { name: "blue", at_400_nm: 0.65, at_700_nm: 0.15 };
pub const GLINT: Specimen = Specimen { name: "glint", at_400_nm: 1.5, at_700_nm: 1.5 };

static IN_PORT: CriticalSectionMutex<Cell<Specimen>> =
    CriticalSectionMutex::new(Cell::new(LIGHT_TRAP));

pub fn put_in_port(specimen: Specimen) {
    IN_PORT.lock(|port| port.set(specimen));
}

const ADDRESS: u8 = 0x39;
const F1_ROUTE: usize = 0x01;
const ENABLE: usize = 0x80;
const ATIME: usize = 0x81;
const ID: usize = 0x92;
const DATA: usize = 0x95;
const STATUS2: usize = 0xa3;
const ASTEP: usize = 0xca;
const POWERED_AND_MEASURING: u8 = 0x03;
const ROUTING: u8 = 0x10;
const DATA_VALID: u8 = 0x40;

/// Each channel's counts above dark for a factor of 1.
const SPANS: [f32; 8] = [3100.0, 14200.0, 9000.0, 13500.0, 16400.0, 15800.0, 12900.0, 6100.0];
const DARK: f32 = 40.0;

pub struct Bus {
    registers: [u8; 256],
    pointer: u8,
}

impl Default for Bus {
    fn default() -> Self {
        let mut registers = [0; 256];
        registers[ID] = 0x24;
        Self { registers, pointer: 0 }
    }
}

impl Bus {
    fn next_register(&mut self) -> &mut u8 {
        let index = usize::from(self.pointer);
        self.pointer = self.pointer.wrapping_add(1);
        &mut self.registers[index]
    }

    /// Finishes at once whatever the driver has started.
    fn work(&mut self) {
        self.registers[ENABLE] &= !ROUTING;
        self.registers[STATUS2] = 0;
        if self.registers[ENABLE] & POWERED_AND_MEASURING == POWERED_AND_MEASURING {
            // The converters serve F1 to F4 or F5 to F8, as the driver has routed them.
            let first = if self.registers[F1_ROUTE] == 0 { 4 } else { 0 };
            for converter in 0..4 {
                let count = self.count(first + converter).to_le_bytes();
                self.registers[DATA + 2 * converter..][..2].copy_from_slice(&count);
            }
            self.registers[STATUS2] = DATA_VALID;
        }
    }

    fn count(&self, channel: usize) -> u16 {
        let Specimen { at_400_nm, at_700_nm, .. } = IN_PORT.lock(Cell::get);
        let place = (f32::from(as7341::CHANNEL_NM[channel]) - 400.0) / 300.0;
        let factor = at_400_nm + (at_700_nm - at_400_nm) * place;
        let step = u16::from_le_bytes([self.registers[ASTEP], self.registers[ASTEP + 1]]);
        let full_scale = (f32::from(self.registers[ATIME]) + 1.0) * (f32::from(step) + 1.0);
        (DARK + SPANS[channel] * factor + 0.5).min(full_scale) as u16
    }
}

impl ErrorType for Bus {
    type Error = ErrorKind;
}

impl I2c for Bus {
    fn transaction(&mut self, address: u8, operations: &mut [Operation]) -> Result<(), ErrorKind> {
        if address != ADDRESS {
            return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
        }
        for operation in operations {
            match operation {
                Operation::Write([]) => {}
                Operation::Write([register, values @ ..]) => {
                    self.pointer = *register;
                    values.iter().for_each(|&value| *self.next_register() = value);
                    self.work();
                }
                Operation::Read(values) => values.fill_with(|| *self.next_register()),
            }
        }
        Ok(())
    }
}

pub struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
