//! Simulated instruments that read real reflectances, for the tests and the accuracy benchmark.

use super::*;
use tristim::{Bandpass, Lab, Matching, Passband, Shape, Widths};

#[derive(Clone, Copy, PartialEq)]
pub enum Optics {
    Triangle,
    Gaussian,
    /// Lopsided curves with a tail, wider toward the red, as LEDs have them.
    Leds,
}

#[derive(Clone)]
pub struct Instrument {
    pub name: &'static str,
    pub centers: Vec<f64>,
    pub optics: Optics,
    pub width: f64,
}

/// The instruments of `docs/accuracy.md`.
pub fn instruments() -> Vec<Instrument> {
    let regular = |first, last, step| span(first, last, step).wavelengths().collect();
    let leds =
        vec![405.0, 430.0, 450.0, 470.0, 500.0, 525.0, 555.0, 590.0, 610.0, 635.0, 660.0, 690.0];
    [
        ("380-780/10, triangle 10", regular(380.0, 780.0, 10.0), Optics::Triangle, 10.0),
        ("400-700/10, triangle 10", regular(400.0, 700.0, 10.0), Optics::Triangle, 10.0),
        ("380-780/20, triangle 20", regular(380.0, 780.0, 20.0), Optics::Triangle, 20.0),
        ("380-730/10, Gaussian 25", regular(380.0, 730.0, 10.0), Optics::Gaussian, 25.0),
        ("184 pixels, Gaussian 12", pixels(), Optics::Gaussian, 12.0),
        ("12 LEDs, 22 to 38 wide", leds, Optics::Leds, 30.0),
    ]
    .map(|(name, centers, optics, width)| Instrument { name, centers, optics, width })
    .into()
}

/// Where the simulation sums. Beyond 380 to 780 nm, a reflectance holds its end values.
fn everywhere() -> Grid<'static> {
    span(300.0, 900.0, 1.0)
}

fn held(sample: &[f64]) -> Vec<f64> {
    spectrum(everywhere(), |nm| sample[(nm.clamp(380.0, 780.0) - 380.0) as usize])
}

impl Instrument {
    pub fn grid(&self) -> Grid<'_> {
        Grid::listed(&self.centers).unwrap()
    }

    /// Each band's response at every nanometer.
    pub fn curves(&self, width: f64) -> Vec<Vec<f64>> {
        let response = |center: f64, nm: f64| {
            let distance = (nm - center) / width;
            let bell = |distance: f64| 0.5f64.powf(4.0 * distance * distance);
            match self.optics {
                Optics::Triangle => (1.0 - distance.abs()).max(0.0),
                Optics::Gaussian => bell(distance),
                Optics::Leds => {
                    let distance = distance * 550.0 / center * if nm < center { 1.15 } else { 0.9 };
                    0.92 * bell(distance) + 0.08 * bell(distance / 2.5)
                }
            }
        };
        self.centers
            .iter()
            .map(|&center| spectrum(everywhere(), |nm| response(center, nm)))
            .collect()
    }

    /// What it reads of each 1 nm reflectance, with this much noise in each band.
    pub fn read(&self, samples: &[Vec<f64>], noise: f64) -> Vec<Vec<f64>> {
        let (curves, mut random) = (self.curves(self.width), Random(1));
        let mut read = |sample: &[f64], curve: &[f64]| {
            let seen: f64 =
                curve.iter().zip(sample).map(|(response, value)| response * value).sum();
            seen / curve.iter().sum::<f64>() + noise * random.normal()
        };
        samples
            .iter()
            .map(|sample| held(sample))
            .map(|sample| curves.iter().map(|curve| read(&sample, curve)).collect())
            .collect()
    }

    /// Matched weights, for a declared width that is `declared` times the true one.
    pub fn matched(&self, illuminant: Illuminant, declared: f64) -> Result<Weights<'static>> {
        let (width, curves) =
            (Widths::Same(declared * self.width), self.curves(declared * self.width).concat());
        let passband = match self.optics {
            Optics::Triangle => Passband::Shaped(Shape::Triangle, width),
            Optics::Gaussian => Passband::Shaped(Shape::Gaussian, width),
            Optics::Leds => Passband::Measured(everywhere(), &curves),
        };
        build_matched(
            Config::new(illuminant, Observer::CIE1964, self.grid()),
            &Matching::new(passband),
        )
    }
}

pub fn build_matched(config: Config, matching: &Matching) -> Result<Weights<'static>> {
    let mut workspace = vec![f64::NAN; matching.workspace_len(&config.grid)?];
    config.build_matched(matching, &mut workspace, storage(config.grid.bands()))
}

/// The colors by ISO 11664-3's standard method, at 1 nm from 360 to 830 nm.
pub fn true_colors(samples: &[Vec<f64>], illuminant: Illuminant) -> Vec<Lab> {
    let table = build(config(illuminant, Observer::CIE1964, everywhere(), Method::Iso)).unwrap();
    samples.iter().map(|sample| table.lab(&held(sample)).unwrap()).collect()
}

/// The mean and the largest dE*ab from the true colors.
pub fn errors(
    table: &Weights,
    bandpass: Bandpass,
    readings: &[Vec<f64>],
    truth: &[Lab],
) -> [f64; 2] {
    let error = |(reading, truth): (&Vec<f64>, &Lab)| {
        let mut reading = reading.clone();
        bandpass.correct(&mut reading).unwrap();
        truth.delta_e(table.lab(&reading).unwrap()).unwrap()
    };
    let errors: Vec<f64> = readings.iter().zip(truth).map(error).collect();
    [errors.iter().sum::<f64>() / errors.len() as f64, errors.iter().copied().fold(0.0, f64::max)]
}
