//! A table with a correction folded in gives what the plain table gives for the corrected spectrum.

use super::*;
use tristim::profile::{Model, Profile, Tiles, WORKSPACE_PER_TILE};
use tristim::sensor::{Curve, Reference, Sensor};
use tristim::{Bandpass, Table};

/// The profile of a simulated instrument with a shift, an offset, a gain and a `bend`.
pub fn profile(config: Config, seed: u64, bend: f64, model: Model) -> Profile<'static> {
    let mut random = Random(seed);
    let [shift, offset, gain] = [3.0, 0.01, 0.05].map(|most| most * (1.0 + random.uniform()) / 2.0);
    let edge = |at: f64, slope: f64| move |nm: f64| 0.45 + 0.4 * ((nm - at) / slope).tanh();
    let mut tiles: Vec<Box<dyn Fn(f64) -> f64>> = Vec::new();
    for at in [450.0, 510.0, 570.0, 630.0] {
        tiles.extend([Box::new(edge(at, 40.0)) as Box<_>, Box::new(edge(at, -40.0)) as Box<_>]);
    }
    tiles.extend([0.03, 0.3, 0.9].map(|gray| Box::new(move |_| gray) as Box<_>));

    let spoiled = |r: f64| offset + (1.0 - gain) * r + bend * r * (1.0 - r);
    let read = |tile: &dyn Fn(f64) -> f64| spectrum(config.grid, |nm| spoiled(tile(nm + shift)));
    // The reference's range is the shorter, so the bands at each end stay uncorrected.
    let reference_grid = span(400.0, 700.0, 10.0);
    let readings: Vec<f64> = tiles.iter().flat_map(|tile| read(tile)).collect();
    let references: Vec<f64> =
        tiles.iter().flat_map(|tile| spectrum(reference_grid, tile)).collect();
    let workspace = &mut vec![0.0; WORKSPACE_PER_TILE * tiles.len()];
    let tiles = Tiles { readings: &readings, references: &references, reference_grid };
    let storage = storage(config.grid.bands());
    build(config).unwrap().fit_profile(&tiles, model, workspace, storage).unwrap()
}

/// A simulated 16-bit sensor, whose dark, sensitivity and white tile differ from band to band.
pub struct Detector {
    dark: Vec<u16>,
    white: Vec<u16>,
    certificate: Vec<f32>,
}

impl Detector {
    pub const SATURATION: u16 = 65_000;

    pub fn new(bands: usize, seed: u64) -> Self {
        let mut random = Random(seed);
        let mut within = |least: f64, most: f64| -> Vec<f64> {
            (0..bands).map(|_| least + (most - least) * random.uniform()).collect()
        };
        let whole = |counts: Vec<f64>| counts.iter().map(|&count| count as u16).collect();
        let (dark, white) = (whole(within(0.0, 2000.0)), whole(within(12_000.0, 50_000.0)));
        Self { dark, white, certificate: narrow(&within(0.8, 1.0)) }
    }

    pub fn calibrate(&self, weights: &Weights, linearity: &[f32]) -> Table<'static> {
        let certificate = Curve::EachBand(&self.certificate);
        let tile = Reference::Tile { white: self.white[..].into(), certificate };
        let mut sensor = Sensor::new(self.dark[..].into(), tile);
        (sensor.saturation, sensor.linearity) = (Self::SATURATION.into(), linearity);
        weights.calibrate(&sensor, storage(weights.bands())).unwrap()
    }

    /// The counts nearest to some factors, and the factors that those counts stand for.
    pub fn read(&self, factors: &[f64], linearity: &[f32]) -> (Vec<u16>, Vec<f64>) {
        let response = |x: f64| linearity.iter().rev().fold(0.0, |sum, &c| sum * x + f64::from(c));
        let linear = |x: f64| if linearity.is_empty() { x } else { x / response(x) };
        let band = |(band, factor): (usize, &f64)| {
            let (span, tile) =
                (self.white[band] - self.dark[band], f64::from(self.certificate[band]));
            let net = (f64::from(span) * factor / tile).round();
            (self.dark[band] + net as u16, linear(net) / linear(span.into()) * tile)
        };
        factors.iter().enumerate().map(band).unzip()
    }
}

pub fn linearity() -> impl Strategy<Value = Vec<f32>> {
    let bent = (0.9..1.1f32, -1e-6..1e-6f32, -1e-11..1e-11f32).prop_map(|(a, b, c)| vec![a, b, c]);
    prop_oneof![Just(Vec::new()), bent]
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_bandpass_correction((mut config, plain) in recipe(), seed: u64, is_stearns: bool) {
        config.bandpass = if is_stearns { Bandpass::Stearns } else { Bandpass::E2729 };
        let folded = build(config);
        prop_assume!(folded.is_ok());
        let mut values = spectrum(config.grid, smooth(seed));
        let found = folded.unwrap().xyz(&values).unwrap();
        config.bandpass.correct(&mut values).unwrap();
        assert_near(found, plain.xyz(&values).unwrap(), 1e-10);
    }

    #[test]
    fn a_profile((config, plain) in recipe(), seed: u64) {
        let profile = profile(config, seed, 0.0, Model::Linear);
        let folded = plain.with_profile(&profile, storage(plain.bands())).unwrap();
        let mut values = spectrum(config.grid, smooth(seed));
        let (double, float) = (folded.xyz(&values), single(&folded).xyz(&narrow(&values)));
        profile.apply(&mut values).unwrap();
        assert_near(double.unwrap(), plain.xyz(&values).unwrap(), 1e-9);
        assert_near(float.unwrap(), plain.xyz(&values).unwrap(), 2e-4);
    }

    /// A calibration is folded in `f32`, and its non-linearity is tabulated.
    #[test]
    fn a_calibration((config, plain) in recipe(), seed: u64, linearity in linearity()) {
        let detector = Detector::new(plain.bands(), seed);
        let (counts, values) = detector.read(&spectrum(config.grid, smooth(seed)), &linearity);
        let found = detector.calibrate(&plain, &linearity).read(&counts).unwrap().xyz::<f64>();
        let tolerance = if linearity.is_empty() { 2e-4 } else { 1e-3 };
        assert_near(found.unwrap(), plain.xyz(&values).unwrap(), tolerance);
    }

    /// Counts become factors, the profile corrects those, and the bandpass correction comes last.
    #[test]
    fn all_three_in_one_table((config, plain) in recipe(), seed: u64) {
        let mut sharpened = config;
        sharpened.bandpass = Bandpass::Stearns;
        let sharpened = build(sharpened);
        prop_assume!(sharpened.is_ok());
        let profile = profile(config, seed, 0.0, Model::Linear);
        let folded = sharpened.unwrap().with_profile(&profile, storage(plain.bands())).unwrap();
        let detector = Detector::new(plain.bands(), seed);
        let (counts, mut values) = detector.read(&spectrum(config.grid, smooth(seed)), &[]);
        let found = detector.calibrate(&folded, &[]).read(&counts).unwrap().xyz::<f64>();
        profile.apply(&mut values).unwrap();
        Bandpass::Stearns.correct(&mut values).unwrap();
        assert_near(found.unwrap(), plain.xyz(&values).unwrap(), 2e-4);
    }
}
