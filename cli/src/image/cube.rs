//! An open cube, from which any thread can read any tile.

use super::files;
use super::tile::{Order, Tile};
use crate::messages::tell;
use anyhow::{Context, Result, ensure};
use bytemuck::{Pod, cast_slice, cast_slice_mut};
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use tristim::Layout;
use tristim_readers::envi::{DataType, Header, Interleave};

pub struct Cube {
    /// As the user named it.
    pub name: String,
    pub header: Header,
    /// The header's and the data's.
    pub paths: [PathBuf; 2],
    data: File,
}

/// A tile's values as the file has them, but in this machine's byte order.
pub struct Stored<'a> {
    /// From the first band that was asked for.
    pub bytes: &'a [u8],
    /// It covers the bands from the first to the last that were asked for.
    pub layout: Layout,
}

impl Cube {
    pub fn open(named: &Path) -> Result<Self> {
        let name = named.display().to_string();
        let header_path = files::header_of(named).context(name.clone())?;
        let header = File::open(&header_path).map_err(Into::into).and_then(Header::read);
        let header = header.with_context(|| header_path.display().to_string())?;
        let data_path = match header_path == named {
            true => files::data_of(named, header.file_length).context(name.clone())?,
            false => named.into(),
        };
        let data_name = data_path.display();
        let data = File::open(&data_path).with_context(|| data_name.to_string())?;
        let (length, Header { samples, lines, bands, file_length, .. }) =
            (data.metadata()?.len(), &header);
        let sizes = format!(
            "it has {length} bytes, and the header's {samples} samples, {lines} lines and {bands} bands need {file_length}"
        );
        ensure!(length >= *file_length, "{data_name}: the data file is too short: {sizes}");
        if length > *file_length {
            tell(
                "warning",
                format_args!(
                    "{data_name}: the data file is too long, so check the header: {sizes}"
                ),
            );
        }
        header.warnings.iter().for_each(|text| tell("warning", format_args!("{name}: {text}")));
        Ok(Self { name, header, paths: [header_path, data_path], data })
    }

    /// The order into which its values are decoded fastest.
    pub fn order(&self) -> Order {
        if self.header.interleave == Interleave::Bip { Order::Spectra } else { Order::Planes }
    }

    /// Reads a tile. The `bands` are places in the file, in rising order.
    pub fn read<'a>(
        &self,
        tile: Tile,
        bands: &[usize],
        room: &'a mut Vec<u64>,
    ) -> Result<Stored<'a>> {
        let (header, size) = (&self.header, self.header.data_type.size());
        let (first, span) = (bands[0], bands[bands.len() - 1] - bands[0] + 1);
        let held = if header.interleave == Interleave::Bip { header.bands } else { span };
        let length = tile.pixels() * held * size;
        room.resize(room.len().max(length.div_ceil(8)), 0);
        let bytes = &mut cast_slice_mut(room)[..length];
        let read = self.read_pieces(tile, first, span, bytes);
        read.with_context(|| self.paths[1].display().to_string())?;
        if header.is_big_endian != cfg!(target_endian = "big") {
            match size {
                2 => cast_slice_mut(bytes).iter_mut().for_each(|v| *v = u16::swap_bytes(*v)),
                4 => cast_slice_mut(bytes).iter_mut().for_each(|v| *v = u32::swap_bytes(*v)),
                8 => cast_slice_mut(bytes).iter_mut().for_each(|v| *v = u64::swap_bytes(*v)),
                _ => (),
            }
        }
        let Tile { columns, lines, .. } = tile;
        let (start, [band_stride, spectrum_stride, line_stride]) = match header.interleave {
            Interleave::Bip => (first, [1, held, held * columns]),
            Interleave::Bil => (0, [columns, 1, held * columns]),
            Interleave::Bsq => (0, [columns * lines, 1, columns]),
        };
        let layout = Layout {
            lines,
            band_stride,
            spectrum_stride,
            line_stride,
            ..Layout::rows(span, columns)
        };
        Ok(Stored { bytes: &bytes[start * size..], layout })
    }

    /// Fills `bytes` from equal pieces of the file that lie at equal distances.
    fn read_pieces(
        &self,
        tile: Tile,
        first: usize,
        span: usize,
        bytes: &mut [u8],
    ) -> io::Result<()> {
        let header = &self.header;
        let [samples, lines, bands, line, column, first] =
            [header.samples, header.lines, header.bands, tile.line, tile.column, first]
                .map(|n| n as u64);
        let (start, distance, pieces) = match header.interleave {
            Interleave::Bip => ((line * samples + column) * bands, 0, 1),
            Interleave::Bsq => ((first * lines + line) * samples + column, lines * samples, span),
            Interleave::Bil => {
                let start = (line * bands + first) * samples + column;
                match (tile.columns == header.samples, span == header.bands) {
                    (true, true) => (start, 0, 1),
                    (true, false) => (start, bands * samples, tile.lines),
                    (false, _) => (start, samples, span),
                }
            }
        };
        let (size, length) = (header.data_type.size() as u64, bytes.len() / pieces);
        (0..).zip(bytes.chunks_mut(length)).try_for_each(|(index, piece)| {
            read_at(&self.data, piece, header.offset + (start + index * distance) * size)
        })
    }

    /// Reads a tile as numbers, with the header's gains applied, and NaN for its ignore value.
    pub fn decode(
        &self,
        tile: Tile,
        bands: &[usize],
        order: Order,
        room: &mut Vec<u64>,
        values: &mut Vec<f32>,
    ) -> Result<()> {
        let stored = self.read(tile, bands, room)?;
        values.resize(tile.pixels() * bands.len(), 0.0);
        let job = Decoding { stored, tile, bands, order };
        match self.header.data_type {
            DataType::U8 => job.run(values, |value: u8| value.into()),
            DataType::I16 => job.run(values, |value: i16| value.into()),
            DataType::U16 => job.run(values, |value: u16| value.into()),
            DataType::I32 => job.run(values, |value: i32| value as f32),
            DataType::U32 => job.run(values, |value: u32| value as f32),
            DataType::I64 => job.run(values, |value: i64| value as f32),
            DataType::U64 => job.run(values, |value: u64| value as f32),
            DataType::F32 => job.run(values, |value: f32| value),
            DataType::F64 => job.run(values, |value: f64| value as f32),
        }
        if let Some(ignored) = self.header.ignore_value.map(|value| value as f32) {
            values
                .iter_mut()
                .for_each(|value| *value = if *value == ignored { f32::NAN } else { *value });
        }
        if let Some(gains) = &self.header.gains {
            let together = order.layout(bands.len(), tile.pixels()).band_stride;
            for (values, &band) in values.chunks_mut(together).zip(bands.iter().cycle()) {
                let [gain, offset] = gains.of_bands[band];
                values
                    .iter_mut()
                    .for_each(|value| *value = (f64::from(*value) * gain + offset) as f32);
            }
        }
        Ok(())
    }
}

struct Decoding<'a> {
    stored: Stored<'a>,
    tile: Tile,
    bands: &'a [usize],
    order: Order,
}

impl Decoding<'_> {
    fn run<T: Pod>(&self, values: &mut [f32], convert: impl Fn(T) -> f32) {
        let (stored, layout): (&[T], _) = (cast_slice(self.stored.bytes), self.stored.layout);
        let copy = |start: usize, stride: usize, to: &mut [f32]| {
            let from = stored[start..].iter();
            // With its own loop, the usual case is vectorized.
            match stride {
                1 => to.iter_mut().zip(from).for_each(|(to, &from)| *to = convert(from)),
                _ => to
                    .iter_mut()
                    .zip(from.step_by(stride))
                    .for_each(|(to, &from)| *to = convert(from)),
            }
        };
        let neighbors: Vec<&[usize]> = self.bands.chunk_by(|a, b| a + 1 == *b).collect();
        self.order.each_run(self.tile, self.bands.len(), |run| {
            let pixel = run.line * layout.line_stride + run.column * layout.spectrum_stride;
            let start = |band: usize| pixel + (band - self.bands[0]) * layout.band_stride;
            let mut to = &mut values[run.range()];
            if self.order == Order::Planes {
                return copy(start(self.bands[run.band]), layout.spectrum_stride, to);
            }
            for bands in &neighbors {
                let (these, rest) = to.split_at_mut(bands.len());
                copy(start(bands[0]), layout.band_stride, these);
                to = rest;
            }
        });
    }
}

#[cfg(unix)]
fn read_at(file: &File, bytes: &mut [u8], place: u64) -> io::Result<()> {
    std::os::unix::fs::FileExt::read_exact_at(file, bytes, place)
}

/// Elsewhere, the threads share the file's position, and so take turns.
#[cfg(not(unix))]
fn read_at(mut file: &File, bytes: &mut [u8], place: u64) -> io::Result<()> {
    use std::io::{Read, Seek};
    static TURN: std::sync::Mutex<()> = std::sync::Mutex::new(());
    let _turn = TURN.lock();
    file.seek(io::SeekFrom::Start(place))?;
    file.read_exact(bytes)
}
