//! A color meter with an AS7341, under Embassy. One task reads the sensor; the other calibrates
//! the table and measures. The sensor is simulated behind a mock I2C bus.
#![no_std]
#![no_main]

mod mock;

use as7341::As7341;
use cortex_m_semihosting::{debug, hprintln};
use embassy_executor::Spawner;
use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, channel::Channel};
use mock::Specimen;
use tristim::sensor::{Curve, Reference, Sensor};
use tristim::{Table, storage_words};

const BANDS: usize = 8;
/// With the driver's integration time, the converter counts no higher.
const SATURATION: u32 = 30 * 600;
const SAMPLES: [Specimen; 3] = [mock::TAN, mock::BLUE, mock::GLINT];

/// A table is used where it lies, at a multiple of 8 bytes.
#[repr(C, align(8))]
struct Aligned<Bytes: ?Sized>(Bytes);
static STORED: &Aligned<[u8]> = &Aligned(*include_bytes!(concat!(env!("OUT_DIR"), "/table.bin")));

static COUNTS: Channel<CriticalSectionRawMutex, [u16; BANDS], 1> = Channel::new();

#[embassy_executor::task]
async fn read_sensor() {
    let mut sensor = As7341::new(mock::Bus::default(), mock::NoDelay);
    sensor.init().unwrap();
    for specimen in [mock::LIGHT_TRAP, mock::WHITE_TILE].into_iter().chain(SAMPLES) {
        mock::put_in_port(specimen);
        // The last two channels, clear and near infrared, are not bands of the spectrum.
        let [bands @ .., _, _] = sensor.read_all_channels().unwrap().as_array();
        COUNTS.send(bands).await;
    }
}

async fn measure() -> tristim::Result<()> {
    let (dark, white) = (COUNTS.receive().await, COUNTS.receive().await);
    let certificate = Curve::EachBand(&[0.9; BANDS]);
    let tile = Reference::Tile { white: white[..].into(), certificate };
    let mut sensor = Sensor::new(dark[..].into(), tile);
    sensor.saturation = SATURATION;
    let mut storage = [0; storage_words(BANDS)];
    let table = Table::open(&STORED.0)?.weights::<f64>()?.calibrate(&sensor, &mut storage)?;

    for Specimen { name, .. } in SAMPLES {
        let counts = COUNTS.receive().await;
        match table.read(&counts).and_then(|reading| reading.lab::<f32>()) {
            Ok(lab) => hprintln!("{}: L* {:.3}  a* {:.3}  b* {:.3}", name, lab.l, lab.a, lab.b),
            Err(error) => hprintln!("{}: {}", name, error),
        }
    }
    Ok(())
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    spawner.spawn(read_sensor().unwrap());
    measure().await.unwrap();
    debug::exit(debug::EXIT_SUCCESS);
}

#[panic_handler]
fn halt(info: &core::panic::PanicInfo) -> ! {
    hprintln!("{}", info);
    loop {
        debug::exit(debug::EXIT_FAILURE);
    }
}
