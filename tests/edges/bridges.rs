//! The dead bands of a spectrum, and what `Weights::bridge` makes of them.

use super::*;
use tristim::{Config, Grid, Method, Observer, Weights};

const DEAD: f64 = f64::INFINITY;

fn grid() -> Grid<'static> {
    span(380.0, 780.0, 5.0)
}

fn objects() -> Weights<'static> {
    d65(grid(), Method::Auto).unwrap()
}

fn ramp(nm: f64) -> f64 {
    (nm - 300.0) / 500.0
}

fn ramp_without(is_dead: impl Fn(f64) -> bool) -> Vec<f64> {
    spectrum(grid(), |nm| if is_dead(nm) { DEAD } else { ramp(nm) })
}

/// A chord of a parabola lies above it by its curvature times the distances to the chord's ends.
#[test]
fn a_gap_is_crossed_by_a_line_that_is_straight_in_wavelength() {
    // A table keeps its wavelengths in `f32`.
    let mut wavelengths: Vec<f64> = pixels().into_iter().map(|nm| f64::from(nm as f32)).collect();
    wavelengths.drain(61..63);
    for _ in ["rising", "falling"] {
        let grid = Grid::listed(&wavelengths).unwrap();
        let (mut found, mut expected) = (spectrum(grid, parabola), spectrum(grid, parabola));
        for [before, after] in [[58, 63], [63, 65], [118, 123]] {
            for band in before + 1..after {
                let [from, nm, to] = [before, band, after].map(|band| wavelengths[band]);
                expected[band] += 0.7 / 300.0_f64.powi(2) * (nm - from) * (to - nm);
                found[band] = DEAD;
            }
        }
        let outcome = d65(grid, Method::Auto).unwrap().bridge(&mut found);
        assert_eq!(outcome, Ok(flags(&[Flag::BridgedBands])));
        assert_worst("bridges", found.iter().zip(expected).map(|(a, b)| a - b), 1e-12);
        wavelengths.reverse();
    }
}

#[test]
fn beyond_the_last_good_band_an_object_keeps_its_value_and_a_light_has_no_power() {
    let is_dead = |nm: f64| !(390.0..=760.0).contains(&nm);
    let lights = build(Config::light(Observer::CIE1931, grid())).unwrap();
    let kept = spectrum(grid(), |nm| ramp(nm.clamp(390.0, 760.0)));
    let cut = spectrum(grid(), |nm| if is_dead(nm) { 0.0 } else { ramp(nm) });
    for (table, expected) in [(objects(), kept), (lights, cut)] {
        let mut found = ramp_without(is_dead);
        assert_eq!(table.bridge(&mut found), Ok(flags(&[Flag::ShortRange])));
        assert_eq!(found, expected);
    }
}

#[test]
fn a_spectrum_without_dead_bands_is_left_alone() {
    let mut found = spectrum(grid(), ramp);
    assert_eq!(objects().bridge(&mut found), Ok(Flags::default()));
    assert_eq!(found, spectrum(grid(), ramp));
    assert_eq!(objects().bridge(&mut found[1..]), Err(Error::WrongLength));
}

/// The bands from 545 to 565 nm hold a fifth of Y, which is lost once their bridge is over 25 nm long.
#[test]
fn a_spectrum_that_loses_too_much_is_refused_and_untouched() {
    let gap = |last: f64| ramp_without(|nm| nm == 400.0 || (545.0..=last).contains(&nm));
    assert_eq!(objects().bridge(&mut gap(560.0)), Ok(flags(&[Flag::BridgedBands])));
    for given in [gap(565.0), ramp_without(|nm| nm < 450.0), ramp_without(|_| true)] {
        let mut found = given.clone();
        assert_eq!(objects().bridge(&mut found), Err(Error::TooManyDeadBands));
        assert_eq!(found, given);
    }
}

/// Only plus infinity marks a dead band. Any other bad value stays, for the measurement to refuse.
#[test]
fn a_bad_neighbor_is_not_bridged_away() {
    for (neighbor, bad) in [(39, f64::NAN), (41, f64::NAN), (39, -DEAD), (41, -DEAD)] {
        let mut found = spectrum(grid(), ramp);
        (found[40], found[neighbor]) = (DEAD, bad);
        objects().bridge(&mut found).unwrap();
        assert!(!found[40].is_finite() && found[neighbor].to_bits() == bad.to_bits());
        assert_eq!(objects().xyz(&found).err(), Some(Error::NotFinite));
    }
}
