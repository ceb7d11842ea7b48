//! Illuminants, and custom sources and observers.

mod common;

use common::*;
use tristim::{Config, Error, Grid, Illuminant, Method, Observer};

#[test]
fn custom_curves_are_brought_to_1_nm() {
    let coarse = span(700.0, 400.0, -7.5);
    let values = spectrum(coarse, parabola);
    let source = Illuminant::custom(coarse, &values).unwrap();
    assert_near(
        [401, 555, 700, 399, 701].map(|nm| source.power(nm)),
        [parabola(401.0), parabola(555.0), 0.8, 0.0, 0.0],
        1e-13,
    );

    // A line between two whole nanometers keeps its area, 0.1 nm x 30, and the background its level.
    let mut listed = spectrum(span(400.0, 700.0, 0.1), |nm| nm);
    listed.push(720.0);
    for fine in [span(400.0, 700.0, 0.1), Grid::listed(&listed).unwrap()] {
        let values = spectrum(fine, |nm| if (nm - 546.3).abs() < 0.01 { 31.0 } else { 1.0 });
        let source = Illuminant::custom(fine, &values).unwrap();
        assert_near(
            [400, 545, 546, 547, 700].map(|nm| source.power(nm)),
            [1.0, 1.0, 4.0, 1.0, 1.0],
            1e-9,
        );
    }
}

#[test]
fn a_custom_observer_with_the_cies_values_gives_the_cies_weights() {
    let fine = span(360.0, 830.0, 1.0);
    let [x, y, z] = [0, 1, 2]
        .map(|channel| spectrum(fine, |nm| Observer::CIE1964.response(nm as i32)[channel]));
    let grid = span(400.0, 700.0, 10.0);
    let custom =
        build(Config::new(Illuminant::D65, Observer::custom(fine, [&x, &y, &z]).unwrap(), grid))
            .unwrap();
    assert_eq!(rows(&custom), rows(&d65(grid, Method::E2022).unwrap()));
    assert_eq!(custom.yellowness(&[0.5; 31]), Err(Error::UnsupportedViewing));
}

/// The expected values are from colour-science 0.4.7.
#[test]
fn daylight_and_planckian_radiators() {
    for (kelvin, expected) in [
        (4000.0, [26.3733, 84.4785, 121.4557]),
        (6504.0, [82.7983, 109.3707, 71.5958]),
        (10000.0, [138.7361, 129.9021, 57.4177]),
    ] {
        assert_near(
            [400, 500, 700].map(|nm| Illuminant::daylight(kelvin).unwrap().power(nm)),
            expected,
            1e-9,
        );
    }
    assert_near(
        [400, 700].map(|nm| Illuminant::planckian(3000.0).unwrap().power(nm)),
        [17.4900556585, 181.849106408],
        1e-8,
    );
    assert_eq!(Illuminant::daylight(3999.0).unwrap_err(), Error::OutOfRange);
    assert_eq!(Illuminant::planckian(f64::NAN).unwrap_err(), Error::NotFinite);
}

#[test]
fn whites_that_tell_the_interpolations_apart() {
    for (illuminant, expected) in [
        (Illuminant::C, [98.074, 100.0, 118.232]),
        (Illuminant::D50, [96.422, 100.0, 82.521]),
        (Illuminant::D50_CIE, [96.424, 100.0, 82.513]),
    ] {
        assert_near(
            build(Config::new(illuminant, Observer::CIE1931, span(400.0, 700.0, 10.0)))
                .unwrap()
                .white(),
            expected,
            0.001,
        );
    }
}

#[test]
fn illuminants_are_found_by_name() {
    for (asked, name) in [
        ("d65", c"D65"),
        ("F11", c"FL11"),
        ("fl3.15", c"FL3.15"),
        ("f3.1", c"FL3.1"),
        ("led-b3", c"LED-B3"),
    ] {
        assert_eq!(Illuminant::named(asked).unwrap().name(), name);
    }
    assert!(["", "F", "D66", "custom"].iter().all(|name| Illuminant::named(name).is_err()));
}

#[test]
fn a_source_without_a_white_is_refused() {
    let red = span(660.0, 700.0, 10.0);
    for power in [[0.0; 5], [-1.0; 5], [1.0; 5]] {
        for method in [Method::Auto, Method::E308] {
            let source = Illuminant::custom(red, &power).unwrap();
            let config = config(source, Observer::CIE1931, span(400.0, 700.0, 10.0), method);
            assert_eq!(build(config).unwrap_err(), Error::UnusableSource);
        }
    }
}

/// E308 builds skip the dry run that Table 6, on the same stimulus, goes through.
#[test]
fn every_built_in_illuminant_has_a_usable_white() {
    let extremes = [
        Illuminant::planckian(500.0),
        Illuminant::planckian(1e6),
        Illuminant::daylight(4000.0),
        Illuminant::daylight(25000.0),
    ];
    for illuminant in Illuminant::all().chain(extremes.map(Result::unwrap)) {
        for observer in [Observer::CIE1931, Observer::CIE1964] {
            let white = |method| {
                build(config(illuminant, observer, span(400.0, 700.0, 10.0), method))
                    .unwrap()
                    .white()
            };
            assert_near(white(Method::E308), white(Method::E308Table6), 1e-9);
        }
    }
}

#[test]
fn a_fine_source_is_averaged_over_each_nanometer() {
    let fine = span(400.0, 700.0, 0.3);
    let ramp = spectrum(fine, |nm| nm - 300.0);
    let source = Illuminant::custom(fine, &ramp).unwrap();
    assert_near([500, 501, 502].map(|nm| source.power(nm)), [200.0, 201.0, 202.0], 1e-9);

    // A point just past a bin's edge adds nothing to it.
    let points = Grid::listed(&[499.0, 499.497, 499.5, 500.0, 500.5, 500.503, 501.0]).unwrap();
    let spikes = Illuminant::custom(points, &[0.0, 9.0, 1.0, 1.0, 1.0, 9.0, 0.0]).unwrap();
    assert_near([spikes.power(500)], [1.0], 1e-12);
}

#[test]
fn a_table_at_5_nm_ends_in_a_parabola() {
    // FL2 is 0.40, 0.33 and 0.27 at 770, 775 and 780 nm.
    let parabola = -0.12 * 0.40 + 0.84 * 0.33 + 0.28 * 0.27;
    assert_near([777, 780, 781].map(|nm| Illuminant::FL2.power(nm)), [parabola, 0.27, 0.0], 1e-12);
}

#[test]
fn integers_refuse_weights_that_could_overflow() {
    let grid = span(400.0, 700.0, 10.0);
    let convert = |lobe: f64| {
        let (flat, x) = ([1.0; 31], spectrum(grid, |nm| if nm < 550.0 { -lobe } else { 1.0 }));
        let observer = Observer::custom(grid, [&x, &flat, &flat]).unwrap();
        let table = build(Config::new(Illuminant::E, observer, grid)).unwrap();
        table.to_q15(storage(31)).map(drop)
    };
    // The negative weights come to about 2.2 and 4.2 whites.
    assert_eq!([0.73, 0.86].map(convert), [Ok(()), Err(Error::OutOfRange)]);
}
