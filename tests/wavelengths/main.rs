//! The wavelength scale from a line lamp: on real scans, and on simulated ones whose truth is known.

#[path = "../common/mod.rs"]
mod common;

mod bad_pixels;
mod real;
mod rules;
mod simulated;

use common::{assert_near, column, numeric_rows, reference_text};
use std::ops::RangeInclusive;
use tristim::wavelengths::{Lamp, Scan, WavelengthScale};
use tristim::{Error, Flag, Grid, Result};

const LAMPS: [Lamp; 3] = [Lamp::Hg, Lamp::HgAr, Lamp::Neon];

/// Made-up strengths, and some lines that the library does not list.
#[rustfmt::skip]
const MERCURY: &[(f64, f64)] = &[
    (253.652, 1.2), (289.36, 0.004), (296.728, 0.05), (302.150, 0.008), (312.567, 0.07), (313.17, 0.1),
    (334.148, 0.01), (365.015, 0.2), (365.484, 0.04), (366.328, 0.03), (404.656, 0.3), (407.783, 0.025),
    (435.833, 0.65), (491.6, 0.003), (546.074, 1.0), (576.960, 0.12), (579.066, 0.14),
];
#[rustfmt::skip]
const ARGON: &[(f64, f64)] = &[
    (696.543, 0.08), (706.722, 0.05), (727.29, 0.02), (738.398, 0.07), (750.387, 0.15), (751.465, 0.09),
    (763.511, 0.3), (772.4, 0.12), (794.818, 0.07), (800.616, 0.04), (801.479, 0.08), (810.369, 0.08),
    (811.531, 0.25), (826.452, 0.09), (840.821, 0.07), (842.465, 0.11), (852.14, 0.03), (912.297, 0.1),
];
#[rustfmt::skip]
const NEON: &[(f64, f64)] = &[
    (540.056, 0.02), (576.44, 0.01), (585.249, 1.0), (588.190, 0.1), (594.483, 0.2), (597.553, 0.05),
    (603.000, 0.05), (607.434, 0.15), (609.616, 0.25), (614.306, 0.4), (616.359, 0.1), (621.728, 0.1),
    (626.650, 0.2), (630.479, 0.1), (633.443, 0.3), (638.299, 0.4), (640.225, 0.7), (650.653, 0.3),
    (653.288, 0.1), (659.895, 0.15), (667.828, 0.25), (671.704, 0.15), (692.947, 0.2), (703.241, 0.4),
    (717.39, 0.03), (724.52, 0.15), (743.89, 0.04),
];

/// An instrument's wavelengths, and its reading of a lamp less the dark.
#[derive(Clone)]
struct Reading {
    scale: Vec<f64>,
    counts: Vec<f64>,
}

impl Reading {
    /// Through a Gaussian passband. The green line has 50,000 counts, and the noise is about 10.
    fn simulated(scale: Vec<f64>, width: f64, lamp: Lamp) -> Self {
        let lines = match lamp {
            Lamp::Hg => MERCURY.to_vec(),
            Lamp::HgAr => [MERCURY, ARGON].concat(),
            _ => NEON.to_vec(),
        };
        Self::of_lines(scale, width, &lines)
    }

    /// The same for any wavelengths and strengths.
    fn of_lines(scale: Vec<f64>, width: f64, lines: &[(f64, f64)]) -> Self {
        let mut state = width.to_bits();
        let mut uniform = || {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (state >> 40) as f64 / f64::from(1 << 24) - 0.5
        };
        let count = |nm: &f64| {
            let seen = |line: &(f64, f64)| line.1 * (-4.0 * ((nm - line.0) / width).powi(2)).exp2();
            50000.0 * lines.iter().map(seen).sum::<f64>()
                + 20.0 * (uniform() + uniform() + uniform())
        };
        Self { counts: scale.iter().map(count).collect(), scale }
    }

    /// A scale whose ends are off by these shares of the span.
    fn rough(&self, first: f64, last: f64) -> Vec<f64> {
        let (span, end) =
            (self.scale[self.scale.len() - 1] - self.scale[0], self.scale.len() as f64);
        let error = |pixel: usize| span * (first + (last - first) * pixel as f64 / end);
        self.scale.iter().enumerate().map(|(pixel, nm)| nm + error(pixel)).collect()
    }

    fn fit_from(&self, rough: &[f64], lamp: Lamp) -> Result<WavelengthScale> {
        Scan::new(lamp, Grid::listed(rough)?, &self.counts).fit()
    }

    fn fit(&self, lamp: Lamp) -> Result<WavelengthScale> {
        self.fit_from(&self.scale, lamp)
    }

    /// The largest distance from this reading's own scale, between the matched lines.
    fn error_of(&self, scale: &WavelengthScale) -> f64 {
        self.error_within(scale, scale.shortest_line..=scale.longest_line)
    }

    fn error_within(&self, scale: &WavelengthScale, range: RangeInclusive<f64>) -> f64 {
        let inside = self.scale.iter().enumerate().filter(|(_, nm)| range.contains(nm));
        inside.map(|(pixel, nm)| (scale.wavelength(pixel as f64) - nm).abs()).fold(0.0, f64::max)
    }

    fn with_reversed_counts(&self) -> Self {
        Self { counts: self.counts.iter().rev().copied().collect(), ..self.clone() }
    }
}

fn bowed(pixels: usize, first: f64, last: f64, bow: f64) -> Vec<f64> {
    let along = (0..pixels).map(|pixel| pixel as f64 / (pixels - 1) as f64);
    along.map(|x| first + (last - first) * x + bow * x * (1.0 - x) * (3.5 + x)).collect()
}

/// As small spectrometers have it: 2.7 nm a pixel at the blue end, and 1.2 at the red.
fn small_sensor() -> Vec<f64> {
    bowed(288, 310.0, 885.0, 52.0)
}

fn starts() -> impl Iterator<Item = (f64, f64)> {
    let offsets = [-0.03, -0.011, 0.0, 0.017, 0.03];
    offsets.into_iter().flat_map(move |first| offsets.map(|last| (first, last)))
}

fn is_refusal(outcome: Result<WavelengthScale>) -> bool {
    matches!(outcome, Err(Error::WrongLamp | Error::TooFewLines))
}

/// Each with its lamp, its width, and how close its scale must come.
fn simulated_readings() -> Vec<(Reading, Lamp, f64, f64)> {
    [
        (small_sensor(), Lamp::Hg, 10.0, 0.35),
        (small_sensor(), Lamp::HgAr, 10.0, 0.35),
        (bowed(2048, 200.0, 1100.0, 15.0), Lamp::HgAr, 1.5, 0.1),
        (bowed(1024, 350.0, 800.0, 8.0), Lamp::Neon, 1.3, 0.05),
        (bowed(2048, 530.0, 690.0, 5.0), Lamp::Neon, 0.25, 0.01),
        (bowed(8192, 340.0, 800.0, 5.0), Lamp::Hg, 5.0, 0.1),
        (bowed(512, 380.0, 780.0, 5.0), Lamp::Hg, 3.0, 0.1),
    ]
    .map(|(scale, lamp, width, limit)| (Reading::simulated(scale, width, lamp), lamp, width, limit))
    .into()
}
