//! Many readings of a calibrated sensor in one call, such as a camera's frame.

use super::Reading;
use crate::batch::{Kernel, Layout, finish_sums, sums_of_counts, vectorized};
use crate::error::{Error, Result, require};
use crate::real::{add_scaled, map3, zip3};
use crate::table::{Kind, SensorRows, Table};

/// The spectra, and the bands, that are taken at a time.
const TILE: usize = 512;
const BANDS: usize = 512;

const SATURATED: [f64; 3] = [f64::NAN; 3];

impl Table<'_> {
    /// Writes X, Y and Z for each reading of 16-bit counts, line after line, and returns how many
    /// readings were saturated. Their results are NaN.
    pub fn read_batch_xyz(
        &self,
        layout: &Layout,
        counts: &[u16],
        results: &mut [[f64; 3]],
    ) -> Result<usize> {
        self.header.expect_kind(Kind::gives_xyz)?;
        self.read_batch(layout, counts, results, false)
    }

    /// The same as [`Self::read_batch_xyz`], but for L*, a* and b*.
    pub fn read_batch_lab(
        &self,
        layout: &Layout,
        counts: &[u16],
        results: &mut [[f64; 3]],
    ) -> Result<usize> {
        self.header.expect_object_colors()?;
        self.read_batch(layout, counts, results, true)
    }

    fn read_batch(
        &self,
        layout: &Layout,
        counts: &[u16],
        results: &mut [[f64; 3]],
        is_lab: bool,
    ) -> Result<usize> {
        let rows = self.sensor_rows()?;
        require(
            layout.bands == rows.rows.len() && layout.extent()? <= counts.len(),
            Error::WrongLength,
        )?;
        require(layout.kernel.is_available(), Error::KernelUnavailable)?;
        let results = results.get_mut(..layout.spectra()?).ok_or(Error::SmallBuffer)?;
        let takes_vectors = cfg!(not(target_os = "none"))
            && layout.kernel != Kernel::Portable
            && rows.linearity.is_empty()
            && (layout.band_stride == 1 || layout.spectrum_stride == 1)
            && layout.count >= 8;
        let white = is_lab.then_some(rows.header.white);
        Ok(if takes_vectors {
            read_tiles(&rows, layout, counts, results, white)
        } else {
            layout.for_each_tile(layout.count, results, |start, _, results| {
                self.read_singly(layout, counts.get(start..).unwrap_or_default(), results, is_lab)
            })
        })
    }

    fn read_singly(
        &self,
        layout: &Layout,
        counts: &[u16],
        results: &mut [[f64; 3]],
        is_lab: bool,
    ) -> usize {
        let color = |index: usize| -> Result<[f64; 3]> {
            let counts = counts.get(index * layout.spectrum_stride..).unwrap_or_default();
            let (mut reading, mut gathered) = (Reading::new(self)?, [0; 32]);
            let adjacent = if layout.band_stride == 1 { layout.bands } else { 0 };
            reading.sums.add(&reading.rows, counts.get(..adjacent).unwrap_or_default())?;
            let mut counts =
                counts.iter().step_by(layout.band_stride.max(1)).take(layout.bands - adjacent);
            while counts.len() > 0 {
                let taken =
                    gathered.iter_mut().zip(&mut counts).map(|(to, from)| *to = *from).count();
                reading.sums.add(&reading.rows, gathered.get(..taken).unwrap_or_default())?;
            }
            if is_lab {
                reading.lab::<f64>().map(Into::into)
            } else {
                reading.xyz::<f64>().map(Into::into)
            }
        };
        let mut spoiled = 0;
        for (index, result) in results.iter_mut().enumerate() {
            let color = color(index);
            spoiled += usize::from(color.is_err());
            *result = color.unwrap_or(SATURATED);
        }
        spoiled
    }
}

/// Some bands' weights as doubles, which hold a weight times a count exactly enough.
struct Chunk {
    first_band: Option<usize>,
    columns: [[f64; BANDS]; 3],
    /// The largest count that each band may have. One without weights cannot saturate.
    highest: [u16; BANDS],
}

impl Chunk {
    fn load(&mut self, table: &SensorRows, first_band: usize, allowed: u16) {
        if self.first_band.replace(first_band) == Some(first_band) {
            return;
        }
        let scales = map3(table.header.white, |white| white * table.scaling.ratio::<f64>(1));
        let ([xs, ys, zs], rows) = (&mut self.columns, table.rows.iter().skip(first_band));
        for ((((x, y), z), highest), &row) in
            xs.iter_mut().zip(ys).zip(zs).zip(&mut self.highest).zip(rows)
        {
            [*x, *y, *z] = zip3(row, scales, |weight, scale| f64::from(weight) * scale);
            *highest = if row == [0; 3] { u16::MAX } else { allowed };
        }
    }
}

/// Returns how many readings are saturated. With a white, the results are in CIELAB.
#[inline(never)]
fn read_tiles(
    table: &SensorRows,
    layout: &Layout,
    counts: &[u16],
    results: &mut [[f64; 3]],
    white: Option<[f64; 3]>,
) -> usize {
    let mut chunk = Chunk { first_band: None, columns: [[0.0; BANDS]; 3], highest: [0; BANDS] };
    let allowed = u16::try_from(table.scaling.saturation.saturating_sub(1)).unwrap_or(u16::MAX);
    let constants = table.in_double(None);
    layout.for_each_tile(TILE, results, |start, _, results| {
        for first_band in (0..layout.bands).step_by(BANDS) {
            let bands = BANDS.min(layout.bands - first_band);
            let counts = counts.get(start + first_band * layout.band_stride..).unwrap_or_default();
            let layout = Layout { bands, count: results.len(), lines: 1, ..*layout };
            chunk.load(table, first_band, allowed);
            let columns =
                map3(chunk.columns.each_ref(), |column| column.get(..bands).unwrap_or_default());
            if first_band == 0 {
                sums_of_counts(columns, &layout, counts, results);
            } else {
                let mut sums = [[0.0; 3]; TILE];
                sums_of_counts(columns, &layout, counts, &mut sums);
                results.iter_mut().zip(sums).for_each(|(total, sums)| add_scaled(total, sums, 1.0));
            }
            let highest = chunk.highest.get(..bands).unwrap_or_default();
            vectorized(
                #[inline(always)]
                || spoil_saturated(&layout, counts, (allowed, highest), results),
            );
        }
        finish_sums(constants, white, results)
    })
}

/// `highest` is the largest count that each band may have, which is at least `allowed`.
#[inline(always)]
fn spoil_saturated(
    layout: &Layout,
    counts: &[u16],
    (allowed, highest): (u16, &[u16]),
    results: &mut [[f64; 3]],
) {
    let run = |start: usize, length: usize| counts.get(start..start + length).unwrap_or_default();
    if layout.band_stride != 1 {
        for (band, &highest) in highest.iter().enumerate() {
            let plane = run(band * layout.band_stride, layout.count);
            if largest(plane) > highest {
                let saturated =
                    results.iter_mut().zip(plane).filter(|&(_, &count)| count > highest);
                saturated.for_each(|(result, _)| *result = SATURATED);
            }
        }
    } else if largest(run(0, layout.extent().unwrap_or_default())) > allowed {
        for (index, result) in results.iter_mut().enumerate() {
            let row = run(index * layout.spectrum_stride, layout.bands).iter().zip(highest);
            if row.fold(0, |excess, (count, &highest)| excess | count.saturating_sub(highest)) > 0 {
                *result = SATURATED;
            }
        }
    }
}

#[inline(always)]
fn largest(counts: &[u16]) -> u16 {
    counts.iter().fold(0, |largest, &count| largest.max(count))
}
