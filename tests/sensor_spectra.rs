//! From counts to a spectrum. The sensors are simulated from a known spectrum, which must come back.

mod common;

use common::*;
use tristim::sensor::{Curve, Reference, Sensor};
use tristim::{Config, Error, Flag, Grid, Method, Observer, Weights};

const DARK: u32 = 2000;
/// A count x above dark stands for x / (1 - x / 2e7).
const LINEARITY: [f32; 2] = [1.0, -5e-8];

fn counts(grid: Grid, is_linear: bool, signal: impl Fn(f64) -> f64) -> Vec<u32> {
    let count = |nm: f64| {
        let signal = signal(nm) * (400_000.0 + 500.0 * nm);
        DARK + (if is_linear { signal } else { signal / (1.0 + signal / 2e7) }).round() as u32
    };
    grid.wavelengths().map(count).collect()
}

fn spectrum_of(weights: &Weights, sensor: &Sensor, counts: &[u32]) -> (Vec<f64>, tristim::Flags) {
    let mut found = vec![f64::NAN; counts.len()];
    let flags = weights.counts_to_spectrum(sensor, counts.into(), &mut found).unwrap();
    (found, flags)
}

fn for_lights(grid: Grid) -> Weights<'static> {
    build(Config::light(Observer::CIE1931, grid)).unwrap()
}

#[test]
fn a_ramp_comes_back_through_dead_pixels_and_non_linearity() {
    let grid = Grid::listed(pixels().leak()).unwrap();
    let (weights, bands, ramp) = (d65(grid, Method::Auto).unwrap(), grid.bands(), |nm| nm / 1000.0);
    for is_linear in [true, false] {
        let (dark, mut mask) = (vec![DARK; bands], vec![0; bands]);
        let (mut white, mut reading) =
            (counts(grid, is_linear, |_| 0.9), counts(grid, is_linear, ramp));
        (white[bands / 3], mask[bands / 2], mask[bands / 2 + 1]) = (DARK, 1, 1);
        (reading[bands / 3], reading[bands / 2]) = (0, u32::MAX);
        let certificate = Curve::Regular { first: 200.0, step: 1000.0, values: &[0.9; 2] };
        let mut sensor =
            Sensor::new(dark[..].into(), Reference::Tile { white: white[..].into(), certificate });
        (sensor.mask, sensor.saturation) = (&mask, 1 << 20);
        sensor.linearity = if is_linear { &[] } else { &LINEARITY };

        let (found, raised) = spectrum_of(&weights, &sensor, &reading);
        assert_eq!(raised, flags(&[Flag::BridgedBands]));
        for (found, nm) in found.iter().zip(grid.wavelengths()) {
            assert!((found - ramp(nm)).abs() < 1e-5, "{found} at {nm}");
        }
    }
}

#[test]
fn a_light_has_no_power_beyond_its_certificate_and_an_object_keeps_its_end() {
    let grid = span(380.0, 780.0, 5.0);
    let (dark, full, half) = ([DARK; 81], counts(grid, true, |_| 1.0), counts(grid, true, |_| 0.5));
    let certificate = Curve::Regular { first: 390.0, step: 350.0, values: &[0.8; 2] };
    let (counts, dark) = (full[..].into(), dark[..].into());
    let lamp = Reference::Lamp { counts, dark, certificate, lamp_exposure: 10.0, exposure: 40.0 };
    for (weights, reference, [inside, outside]) in [
        (for_lights(grid), lamp, [0.1, 0.0]),
        (
            d65(grid, Method::Auto).unwrap(),
            Reference::Tile { white: counts, certificate },
            [0.4; 2],
        ),
    ] {
        let sensor = Sensor::new(dark, reference);
        let (found, raised) = spectrum_of(&weights, &sensor, &half);
        assert_eq!(raised, flags(&[Flag::ShortRange]));
        for (found, nm) in found.iter().zip(grid.wavelengths()) {
            let expected = if (390.0..=740.0).contains(&nm) { inside } else { outside };
            assert!((found - expected).abs() < 1e-6, "{found} at {nm}");
        }
        let calibrated = weights.calibrate(&sensor, storage(81)).unwrap();
        let folded = calibrated.read(&half).unwrap().xyz::<f64>().unwrap();
        assert_near(weights.xyz(&found).unwrap(), folded, 1e-6 * folded.y);
    }
}

#[test]
fn a_dead_pixel_with_noise_is_bridged_without_being_told() {
    let grid = Grid::listed(pixels().leak()).unwrap();
    let (weights, dark) = (d65(grid, Method::Auto).unwrap(), vec![DARK; grid.bands()]);
    for noise in [1, 5, 30] {
        let (mut white, mut gray) = (counts(grid, true, |_| 0.09), counts(grid, true, |_| 0.05));
        (white[100], gray[100]) = (DARK + noise, DARK + 20);
        let certificate = Curve::Regular { first: 200.0, step: 1000.0, values: &[0.9; 2] };
        let sensor =
            Sensor::new(dark[..].into(), Reference::Tile { white: white[..].into(), certificate });
        let calibrated = weights.calibrate(&sensor, storage(grid.bands())).unwrap();
        assert!(calibrated.info().unwrap().flags.contains(Flag::BridgedBands));
        assert_near(
            calibrated.read(&gray).unwrap().lab::<f64>().unwrap(),
            [76.069, 0.0, 0.0],
            0.002,
        );
    }
}

#[test]
fn counts_from_illuminant_a_render_as_their_own_reference() {
    let grid = span(380.0, 780.0, 5.0);
    let planck =
        |nm: f64| (560.0 / nm).powi(5) * (1.435e7 / 2848.0 * (1.0 / 560.0 - 1.0 / nm)).exp() / 3.0;
    let response: Vec<f32> =
        grid.wavelengths().map(|nm| (400_000.0 + 500.0 * nm) as f32 / 4.0).collect();
    let reference = Reference::Response { curve: Curve::EachBand(&response), exposure: 4.0 };
    let (weights, sensor) = (for_lights(grid), Sensor::new([DARK; 81][..].into(), reference));
    let (power, _) = spectrum_of(&weights, &sensor, &counts(grid, true, planck));
    let tm30 = weights.tm30(&power).unwrap();
    assert_near([tm30.rf, tm30.rg, tm30.kelvin / 28.56], [100.0; 3], 0.1);
}

#[test]
fn a_refused_reading_leaves_the_spectrum_alone() {
    let weights = for_lights(span(380.0, 900.0, 5.0));
    let (dark, mut response, mut spectrum) = ([100_u16; 105], [50.0; 105], [7.0; 105]);
    let mut refusal = |response: &[f32], counts: &[u16]| {
        let reference = Reference::Response { curve: Curve::EachBand(response), exposure: 1.0 };
        let sensor = Sensor::new(dark[..].into(), reference);
        weights.counts_to_spectrum(&sensor, counts.into(), &mut spectrum).unwrap_err()
    };
    // At 900 nm a band has no weight, but it could be the peak.
    let mut counts = [500; 105];
    counts[104] = u16::MAX;
    assert_eq!(refusal(&response, &counts), Error::SaturatedBand);
    assert_eq!(refusal(&response, &counts[1..]), Error::WrongLength);
    response[25..45].fill(0.0);
    assert_eq!(refusal(&response, &[500; 105]), Error::TooManyDeadBands);
    assert_eq!(spectrum, [7.0; 105]);
}
