//! Propagated uncertainties against a seeded Monte Carlo simulation.

mod common;

use common::*;
use tristim::{
    Config, Error, ErrorSources, Grid, Illuminant, Method, Observer, Real, Uncertainty, Weights,
};

const TRIALS: usize = 20_000;

fn listed<T: Real + Into<f64>>(u: Uncertainty<T>) -> [f64; 11] {
    [
        u.xyz.x,
        u.xyz.y,
        u.xyz.z,
        u.xy.x,
        u.xy.y,
        u.lab.l,
        u.lab.a,
        u.lab.b,
        u.yellowness,
        u.whiteness,
        u.tint,
    ]
    .map(Into::into)
}

fn outcome(table: &Weights, spectrum: &[f64]) -> [f64; 11] {
    let (xyz, lab, whiteness) = (
        table.xyz(spectrum).unwrap(),
        table.lab(spectrum).unwrap(),
        table.whiteness(spectrum).unwrap(),
    );
    let (xy, yellowness) = (xyz.to_xy(table.white()).unwrap(), table.yellowness(spectrum).unwrap());
    [
        xyz.x,
        xyz.y,
        xyz.z,
        xy.x,
        xy.y,
        lab.l,
        lab.a,
        lab.b,
        yellowness.index,
        whiteness.index,
        whiteness.tint,
    ]
}

/// The shift moves the true curve, so the library's estimate of the slope is tested too.
fn compare(grid: Grid, curve: fn(f64) -> f64, noise: f64, scale: f64, shift: f64) {
    let table = d65(grid, Method::Auto).unwrap();
    let noise = spectrum(grid, |nm| noise * (nm / 550.0).powi(-3));
    let mut random = Random(7);
    let mut trial = || {
        let (gain, offset) = (1.0 + scale * random.normal(), shift * random.normal());
        let values = grid
            .wavelengths()
            .zip(&noise)
            .map(|(nm, noise)| gain * curve(nm + offset) + noise * random.normal());
        outcome(&table, &values.collect::<Vec<_>>())
    };
    let trials: Vec<[f64; 11]> = (0..TRIALS).map(|_| trial()).collect();
    let mean = |of: &dyn Fn(&[f64; 11]) -> f64| trials.iter().map(of).sum::<f64>() / TRIALS as f64;
    let means: Vec<f64> = (0..11).map(|index| mean(&|trial| trial[index])).collect();
    let covariance =
        |a: usize, b: usize| mean(&|trial| (trial[a] - means[a]) * (trial[b] - means[b]));

    let values = spectrum(grid, curve);
    let double = table.uncertainty(&values, &ErrorSources { noise: &noise, scale, shift }).unwrap();
    let narrow =
        |values: &[f64]| -> Vec<f32> { values.iter().map(|&value| value as f32).collect() };
    let sources = ErrorSources { noise: &narrow(&noise), scale: scale as f32, shift: shift as f32 };
    for ours in
        [listed(double), listed(single(&table).uncertainty(&narrow(&values), &sources).unwrap())]
    {
        assert_worst(
            "uncertainty, relative",
            (0..11).map(|index| ours[index] / covariance(index, index).sqrt() - 1.0),
            0.03,
        );
    }
    let size = double.xyz.x * double.xyz.z;
    assert_near(
        [double.covariance[0][2] / size, double.covariance[2][0] / size],
        [covariance(0, 2) / size; 2],
        0.03,
    );
}

#[test]
fn within_three_percent_of_monte_carlo() {
    let orange: fn(f64) -> f64 = |nm| 0.05 + 0.7 / (1.0 + ((570.0 - nm) / 18.0).exp());
    let paper: fn(f64) -> f64 = |nm| 0.88 - 0.4 * ((390.0 - nm) / 35.0).exp();
    let pixels = pixels();
    for grid in
        [span(400.0, 700.0, 10.0), span(700.0, 400.0, -20.0), Grid::listed(&pixels).unwrap()]
    {
        compare(grid, orange, 0.002, 0.0, 0.0);
        compare(grid, orange, 0.0, 0.0, 0.3);
        compare(grid, orange, 0.001, 0.005, 0.1);
        compare(grid, paper, 0.001, 0.005, 0.2);
    }
}

/// Beside this edge E308 clamps a midpoint to zero, and noise does not move it.
#[test]
fn a_clamped_midpoint_adds_no_noise() {
    compare(span(400.0, 700.0, 20.0), |nm| if nm < 580.0 { 0.01 } else { 0.9 }, 0.001, 0.0, 0.0);
}

#[test]
fn what_a_table_does_not_define_is_minus_one() {
    let (grid, sources) =
        (span(400.0, 700.0, 10.0), ErrorSources { noise: &[0.001], ..Default::default() });
    let lamp = build(Config::new(Illuminant::A, Observer::CIE1931, grid))
        .unwrap()
        .uncertainty(&[0.5; 31], &sources)
        .unwrap();
    assert!(lamp.lab.l > 0.0 && [lamp.yellowness, lamp.whiteness, lamp.tint] == [-1.0; 3]);
    let light = build(Config::light(Observer::CIE1931, grid))
        .unwrap()
        .uncertainty(&[0.5; 31], &sources)
        .unwrap();
    assert!(light.xy.x > 0.0 && light.lab == [-1.0; 3].into());
}

#[test]
fn bad_sources_are_refused_and_black_is_not() {
    let table = d65(span(400.0, 700.0, 10.0), Method::Auto).unwrap();
    let of = |noise: &[f64], shift| {
        table.uncertainty(&[0.0; 31], &ErrorSources { noise, scale: 0.0, shift })
    };
    assert_eq!(of(&[0.001; 30], 0.0), Err(Error::WrongLength));
    assert_eq!(of(&[-0.001], 0.0), Err(Error::OutOfRange));
    assert_eq!(of(&[], f64::NAN), Err(Error::NotFinite));
    assert_eq!(of(&[0.001], 0.0), of(&[0.001; 31], 0.0));
    // On f's straight part, L* is 24389/27 times Y/Yn.
    let black = of(&[0.001], 0.0).unwrap();
    assert_eq!([black.xy.x, black.yellowness, black.whiteness, black.tint], [-1.0; 4]);
    assert_near([black.lab.l], [black.xyz.y / 100.0 * 24389.0 / 27.0], 1e-9);
}
