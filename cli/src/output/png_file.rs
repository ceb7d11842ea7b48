//! Encodes a PNG of 8-bit RGBA that is tagged as sRGB.

use anyhow::Result;
use std::io::{self, Write};

/// Keeps the first error from the encoder, which would drop it or panic on it at the stream's end.
struct Sink<'a> {
    out: &'a mut dyn Write,
    outcome: io::Result<()>,
}

impl Write for Sink<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.outcome.is_ok() {
            self.outcome = self.out.write_all(bytes);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// `draw` writes all pixels in reading order. `out` is not flushed.
pub fn write(
    [width, height]: [usize; 2],
    statement: &str,
    out: &mut dyn Write,
    draw: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let mut sink = Sink { out, outcome: Ok(()) };
    let mut encoder = png::Encoder::new(&mut sink, width.try_into()?, height.try_into()?);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_source_srgb(png::SrgbRenderingIntent::RelativeColorimetric);
    // The stronger levels take longer than the colors, and gain little on a camera's noise.
    encoder.set_compression(png::Compression::Fast);
    encoder.add_itxt_chunk("Description".into(), statement.into())?;
    let mut writer = encoder.write_header()?;
    let mut pixels = writer.stream_writer_with_size(1 << 16)?;
    draw(&mut pixels)?;
    pixels.finish()?;
    writer.finish()?;
    Ok(sink.outcome?)
}
