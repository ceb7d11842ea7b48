//! The CRC-32 of zlib and Ethernet, four bits at a time: the `crc` crate's table takes 1 KB of flash.

#[expect(clippy::indexing_slicing, reason = "evaluated at compile time")]
const NIBBLES: [u32; 16] = {
    let mut table = [0; 16];
    let mut step = 0;
    while step < 64 {
        let crc = if step % 4 == 0 { step as u32 / 4 } else { table[step / 4] };
        table[step / 4] = (crc >> 1) ^ ((crc & 1) * 0xedb8_8320);
        step += 1;
    }
    table
};

pub(crate) fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32| (crc >> 4) ^ NIBBLES.get(crc as usize % 16).unwrap_or(&0);
    !bytes.iter().fold(!0, |crc, &byte| shift(shift(crc ^ u32::from(byte))))
}
