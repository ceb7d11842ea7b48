//! Turns a camera's values into factors, by the white and the dark.
//!
//! The core's calibration takes one detector's whole counts. Here each column or pixel is a
//! detector of its own, and its references are means or floating-point values.

use super::bands::Bands;
use super::cube::Cube;
use super::reference::Reference;
use super::tile::{Order, Run, Tile};
use crate::input;
use anyhow::{Context, Result, ensure};
use std::path::Path;
use tristim::Weights;
use tristim::sensor::USUAL_SIGNAL_RANGE;
use tristim_readers::{Options, Purpose};

/// Marks a value whose white is too close to its dark. A value that the cube lacks is NaN.
const DEAD: f32 = f32::INFINITY;

pub struct Calibration<'a> {
    white: Reference,
    dark: Option<Reference>,
    /// The white's own reflectance in each band.
    certified: Vec<f32>,
    bands: &'a Bands,
    weights: Weights<'static, f32>,
    /// A band is dead if its white is no more than this above its dark.
    least_span: f32,
}

/// One thread's room for the references of a tile.
#[derive(Default)]
pub struct Loaded {
    white: Vec<f32>,
    dark: Vec<f32>,
}

impl<'a> Calibration<'a> {
    pub fn new(
        white: Reference,
        dark: Option<Reference>,
        certified: Vec<f32>,
        bands: &'a Bands,
        weights: Weights<'static, f32>,
        (cube, order): (&Cube, Order),
    ) -> Result<Self> {
        let mut calibration = Self { white, dark, certified, bands, weights, least_span: 0.0 };
        // The middle of the image shows how strong the signal is.
        let (samples, lines) = (cube.header.samples, cube.header.lines);
        let columns = samples.min(64);
        let middle = Tile { line: lines / 2, lines: 1, column: (samples - columns) / 2, columns };
        let mut largest = 0.0_f32;
        calibration.each_run(
            middle,
            order,
            &mut Vec::new(),
            &mut Loaded::default(),
            |_, white, dark| {
                let spans = white.iter().zip(dark).map(|(white, dark)| white - dark);
                largest = spans.filter(|span| span.is_finite()).fold(largest, f32::max);
            },
        )?;
        calibration.least_span = largest / USUAL_SIGNAL_RANGE as f32;
        Ok(calibration)
    }

    /// Visits each run of a tile, with its white and its dark.
    fn each_run(
        &self,
        tile: Tile,
        order: Order,
        room: &mut Vec<u64>,
        loaded: &mut Loaded,
        mut visit: impl FnMut(Run, &[f32], &[f32]),
    ) -> Result<()> {
        let bands = self.certified.len();
        self.white.load(tile, self.bands, order, room, &mut loaded.white)?;
        match &self.dark {
            Some(dark) => dark.load(tile, self.bands, order, room, &mut loaded.dark)?,
            None => loaded.dark.resize(bands.max(tile.columns), 0.0),
        }
        order.each_run(tile, bands, |run| {
            let white = self.white.values(tile, order, run, &loaded.white);
            let dark = self.dark.as_ref();
            let dark =
                dark.map_or(&loaded.dark[..], |dark| dark.values(tile, order, run, &loaded.dark));
            visit(run, white, dark);
        });
        Ok(())
    }

    /// Returns the number of pixels in which dead bands were bridged.
    pub fn apply(
        &self,
        tile: Tile,
        order: Order,
        values: &mut [f32],
        room: &mut Vec<u64>,
        loaded: &mut Loaded,
    ) -> Result<u64> {
        let bands = self.certified.len();
        let mut has_dead = vec![false; tile.pixels()];
        self.each_run(tile, order, room, loaded, |run, white, dark| {
            let references = ([white, dark], self.least_span);
            let (values, pixel) = (&mut values[run.range()], run.line * tile.columns + run.column);
            match order {
                Order::Spectra => {
                    has_dead[pixel] =
                        to_factors(values, references, self.certified.iter().copied());
                }
                Order::Planes => {
                    let certified = self.certified[run.band];
                    if to_factors(values, references, (0..run.length).map(|_| certified)) {
                        let marks = has_dead[pixel..].iter_mut().zip(values);
                        marks.for_each(|(mark, value)| *mark |= *value == DEAD);
                    }
                }
            }
        })?;

        let (layout, mut spectrum, mut bridged) =
            (order.layout(bands, tile.pixels()), Vec::new(), 0);
        for pixel in (0..tile.pixels()).filter(|&pixel| has_dead[pixel]) {
            let own = &mut values[pixel * layout.spectrum_stride..];
            spectrum.clear();
            spectrum.extend(own.iter().step_by(layout.band_stride).take(bands));
            // If too many are dead, they stay so, and the pixel gets no color.
            let is_bridged = self.weights.bridge(&mut spectrum).is_ok();
            bridged += u64::from(is_bridged && spectrum.iter().all(|value| value.is_finite()));
            own.iter_mut()
                .step_by(layout.band_stride)
                .zip(&spectrum)
                .for_each(|(to, from)| *to = *from);
        }
        Ok(bridged)
    }
}

/// Returns whether any value is dead. The loop has no branches, so that it is vectorized.
fn to_factors(
    values: &mut [f32],
    ([white, dark], least_span): ([&[f32]; 2], f32),
    certified: impl Iterator<Item = f32>,
) -> bool {
    let mut dead = 0_u32;
    for (((value, white), dark), certified) in values.iter_mut().zip(white).zip(dark).zip(certified)
    {
        let span = white - dark;
        let is_alive = (span > least_span) & (span < f32::INFINITY);
        let factor = (*value - dark) / span * certified;
        // The product is NaN for a value that is missing or infinite, which must not be bridged.
        *value = *value * 0.0 + if is_alive { factor } else { DEAD };
        dead |= u32::from(!is_alive);
    }
    dead != 0
}

fn on_line((x0, y0): (f64, f64), (x1, y1): (f64, f64), x: f64) -> f32 {
    (if x0 == x1 { y0 } else { y0 + (y1 - y0) * (x - x0) / (x1 - x0) }) as f32
}

/// The white's reflectance in each band, from a number or from a file with its spectrum.
pub fn white_reflectance(option: &Path, wavelengths: &[f64]) -> Result<Vec<f32>> {
    let is_factor = |value: f64| value > 0.0 && value < 2.0;
    if let Some(number) = option.to_str().and_then(|text| text.parse().ok()) {
        ensure!(is_factor(number), "give a factor above 0 and below 2, such as 0.99 for 99 %");
        return Ok(vec![number as f32; wavelengths.len()]);
    }
    let mut spectra =
        input::read(option, Options { purpose: Purpose::Objects, ..Options::default() })?;
    ensure!(spectra.total() == 1, "the file must hold one spectrum, and has {}", spectra.total());
    let series = spectra.next().context("the file holds no spectrum")??;
    let mut points: Vec<(f64, f64)> =
        series.wavelengths.iter().copied().zip(series.values).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (first, last) = (points[0].0, points[points.len() - 1].0);
    ensure!(
        wavelengths.iter().all(|nm| !(400.0..=700.0).contains(nm) || (first..=last).contains(nm)),
        "the spectrum runs from {first} to {last} nm, and must cover the cube's bands from 400 to 700 nm"
    );
    let at = |&nm: &f64| {
        let after = points.partition_point(|point| point.0 < nm);
        let value =
            on_line(points[after.saturating_sub(1)], points[after.min(points.len() - 1)], nm);
        ensure!(
            is_factor(value.into()),
            "the reflectance at {nm} nm is {value}, which no white has"
        );
        Ok(value)
    };
    wavelengths.iter().map(at).collect()
}
