//! Color spaces and derived values. Unless a test says otherwise, its expected values are
//! from colour-science 0.4.7.

mod common;

use common::*;
use tristim::{
    Error, Flag, Formula, Illuminant, Lab, Lch, Method, Metric, Observer, Pair, Uv, Viewing, Xy,
    Xyz,
};

const WHITE: Xyz = Xyz { x: 95.047, y: 100.0, z: 108.883 };
const RED: Xyz = Xyz { x: 20.654008, y: 12.197225, z: 5.136952 };
const BLACK: Xyz = Xyz { x: 0.0, y: 0.0, z: 0.0 };

fn from_xy(x: f64, y: f64) -> Xyz {
    Xy { x, y }.to_xyz(50.0).unwrap()
}

#[test]
fn spaces() {
    let (lab, luv) = (RED.to_lab(WHITE).unwrap(), RED.to_luv(WHITE).unwrap());
    assert_near(RED.to_xy(WHITE).unwrap(), [0.543696, 0.321079], 1e-6);
    assert_near(RED.to_uv(WHITE).unwrap(), [0.377202, 0.501203], 1e-6);
    assert_near(lab, [41.527875, 52.637099, 26.918141], 1e-6);
    assert_near(lab.to_lch().unwrap(), [41.527875, 59.120644, 27.084796], 1e-6);
    assert_near(luv, [41.527875, 96.83096, 17.743297], 1e-6);
    assert_near(luv.to_lch().unwrap(), [41.527875, 98.443179, 10.38368], 1e-6);
    assert_near(
        Xyz::from([0.3, 0.4, 0.9]).to_lab(WHITE).unwrap(),
        [3.613185, -3.284832, -6.643516],
        1e-6,
    );
    assert_near(RED.to_hunter_lab(WHITE).unwrap(), [34.924526, 47.032918, 14.393272], 1e-6);
    assert_near(lab.to_din99().unwrap(), [53.22822, 28.415651, 3.896969], 1e-6);
}

#[test]
fn black_has_the_whites_chromaticity_and_no_nan() {
    for black in [BLACK, Xyz { x: 1e-3, y: -2e-3, z: 0.0 }] {
        assert_eq!(black.to_xy(WHITE), WHITE.to_xy(WHITE));
        assert_eq!(black.to_uv(WHITE), WHITE.to_uv(WHITE));
        assert_eq!(black.to_hunter_lab(WHITE), Ok(Default::default()));
        assert_eq!(
            black.to_dominant(WHITE, &Observer::CIE1931).unwrap().flags,
            flags(&[Flag::Achromatic])
        );
        assert_eq!(black.to_cct(), Err(Error::Black));
        assert_eq!(black.to_relative(), Err(Error::Black));
        let yellowness = Viewing::D65_2.yellowness(black).unwrap();
        assert_eq!(
            (yellowness.index, yellowness.flags),
            (0.0, flags(&[Flag::NotYellow, Flag::Black]))
        );
        assert_eq!(
            Viewing::D65_2.whiteness(black).map(|white| (white.index, white.tint)),
            Ok((black.y, 0.0))
        );
        assert_eq!(Viewing::C_2.older_indices(black).unwrap().flags, flags(&[Flag::Black]));
    }
    let lab = BLACK.to_lab(WHITE).unwrap();
    assert_near(lab, [0.0; 3], 1e-14);
    assert_near(lab.to_lch().unwrap(), [0.0; 3], 1e-14);
    assert_near(lab.to_din99().unwrap(), [0.0; 3], 1e-14);
    assert_near(BLACK.to_luv(WHITE).unwrap().to_xyz(WHITE).unwrap(), [0.0; 3], 1e-14);
    for formula in [
        Formula::Cielab,
        Formula::Cieluv,
        Formula::Cie94,
        Formula::Cmc,
        Formula::Ciede2000,
        Formula::Din99,
        Formula::Hunter,
    ] {
        assert_eq!(
            Metric::from(formula).of_pair(&Pair { standard: BLACK, sample: BLACK, white: WHITE }),
            Ok(0.0)
        );
    }
}

#[test]
fn every_gray_has_a_hue_of_zero() {
    let table = d65(span(400.0, 700.0, 10.0), Method::Auto).unwrap();
    let single = single(&table);
    for percent in 1..=100u8 {
        let xyz = table.xyz(&[f64::from(percent) / 100.0; 31]).unwrap();
        assert_eq!(xyz.to_lab(table.white()).unwrap().to_lch().unwrap().h, 0.0);
        assert_eq!(xyz.to_luv(table.white()).unwrap().to_lch().unwrap().h, 0.0);
        let lab = single.lab(&[f32::from(percent) / 100.0; 31]).unwrap();
        assert_eq!(lab.to_lch().unwrap().h, 0.0);
    }
    assert_near([Lab { l: 50.0, a: 0.0, b: -1e-9 }.to_lch().unwrap().h], [270.0], 1e-9);
}

#[test]
fn values_that_name_no_color_are_refused() {
    assert_eq!(RED.to_lab(Xyz { z: 0.0, ..WHITE }), Err(Error::BadWhite));
    assert_eq!(RED.to_xy(BLACK), Err(Error::BadWhite));
    assert_eq!(Xy { x: 0.3, y: 0.0 }.to_xyz(10.0), Err(Error::OutOfRange));
    assert_eq!(Lch { l: 50.0, c: -1.0, h: 0.0 }.to_lab(), Err(Error::OutOfRange));
    assert_eq!(Lch { l: 50.0, c: 1.0, h: 1e9 }.to_luv(), Err(Error::OutOfRange));
    assert_eq!(Lab { l: -70.0, a: 0.0, b: 0.0 }.to_din99(), Err(Error::OutOfRange));
}

#[test]
fn swatches() {
    let d50 = Xyz { x: 96.422, y: 100.0, z: 82.521 };
    for (xyz, expected) in [
        (RED, [0.68353, 0.200566, 0.269688]),
        ([0.2, 0.21, 0.15].into(), [0.027602, 0.027346, 0.02288]),
        (d50, [1.0; 3]),
        (BLACK, [0.0; 3]),
    ] {
        let swatch = xyz.to_srgb(d50).unwrap();
        assert_near([swatch.r, swatch.g, swatch.b], expected, 1e-6);
        assert_eq!(swatch.flags, flags(&[]));
    }
    let green = from_xy(0.1, 0.8).to_srgb(WHITE).unwrap();
    assert_eq!((green.r, green.flags), (0.0, flags(&[Flag::OutOfGamut])));
    let bright = WHITE.to_srgb(Xyz { x: 90.0, y: 95.0, z: 103.0 }).unwrap();
    assert_eq!((bright.g, bright.flags), (1.0, flags(&[Flag::OutOfGamut])));
}

#[test]
fn dominant_wavelengths() {
    let of = |x, y| from_xy(x, y).to_dominant(from_xy(0.3127, 0.3290), &Observer::CIE1931).unwrap();
    // colour-science gives whole nanometers.
    for (x, y, wavelengths, purity) in [
        (0.54369557, 0.32107944, [616.0, 492.0], 0.622886),
        (0.2, 0.2, [476.0, 575.0], 0.547298),
        (0.3, 0.5, [548.0, 0.0], 0.451484),
        (0.35, 0.25, [0.0, 520.0], 0.370659),
        (0.074302, 0.833803, [520.0, 0.0], 1.0),
    ] {
        let found = of(x, y);
        assert_near([found.wavelength, found.complementary], wavelengths, 0.5);
        assert_near([found.purity], [purity], 2e-6);
        assert_eq!(found.flags.contains(Flag::Purple), wavelengths[0] == 0.0);
    }
}

/// A spectral color is its own dominant wavelength, and every hue has one of the two.
#[test]
fn the_locus_is_pure() {
    for observer in [Observer::CIE1931, Observer::CIE1964] {
        for nm in 420..680 {
            let found = Xyz::from(observer.response(nm)).to_dominant(WHITE, &observer).unwrap();
            assert_near([found.wavelength, found.purity], [nm.into(), 1.0], 1e-6);
        }
        for tenth in 0..3600 {
            let (sin, cos) = (f64::from(tenth) / 10.0).to_radians().sin_cos();
            let found = from_xy(0.3127 + 0.05 * cos, 0.329 + 0.05 * sin)
                .to_dominant(WHITE, &observer)
                .unwrap();
            assert!(
                found.wavelength + found.complementary > 360.0
                    && (0.08..0.3).contains(&found.purity),
                "{found:?}"
            );
        }
    }
}

/// The expected values are from an independent implementation.
#[test]
fn color_temperatures() {
    assert_near([from_xy(0.256458, 0.257631).to_cct().unwrap().kelvin], [20000.0], 0.5);
    assert_near([from_xy(0.585721, 0.393120).to_cct().unwrap().kelvin], [1500.0], 0.01);
    // Points made for 4000 K and rounded; SciPy's minimizer finds these temperatures for them.
    for (u, v, kelvin, duv) in
        [(0.236458, 0.317919, 4000.0144, -0.02), (0.213761, 0.350856, 4000.0512, 0.02)]
    {
        let cct = Uv { u, v: 1.5 * v }.to_xyz(1.0).unwrap().to_cct().unwrap();
        assert_near([cct.kelvin], [kelvin], 0.001);
        assert_near([cct.duv], [duv], 1e-6);
        assert_eq!(cct.flags, flags(&[]));
    }
    assert_eq!(from_xy(0.3, 0.6).to_cct().unwrap().flags, flags(&[Flag::FarFromLocus]));
}

#[test]
fn a_planckian_radiator_has_its_own_temperature() {
    for kelvin in [800.0, 1001.0, 2000.0, 2777.7777777, 6500.0, 10000.0, 99000.0, 200000.0] {
        let source = Illuminant::planckian(kelvin).unwrap();
        let table =
            build(config(source, Observer::CIE1931, span(360.0, 830.0, 1.0), Method::Iso)).unwrap();
        let (cct, nearest) = (table.white().to_cct().unwrap(), kelvin.clamp(1000.0, 100000.0));
        assert_near([cct.kelvin / nearest], [1.0], 1e-8);
        assert_eq!(cct.flags.contains(Flag::CctLimit), kelvin != nearest);
    }
}

#[test]
fn limits_are_sharp() {
    // Points at 4000 K, with a Duv of -0.0498 and -0.0502.
    let is_far = |[u, v]: [f64; 2]| {
        let cct = Uv { u, v: 1.5 * v }.to_xyz(1.0).unwrap().to_cct().unwrap();
        cct.flags.contains(Flag::FarFromLocus)
    };
    assert_eq!([[0.253367, 0.293380], [0.253594, 0.293051]].map(is_far), [false, true]);

    let gray = |ratio: f64| Xyz::from(<[f64; 3]>::from(WHITE).map(|value| ratio * value));
    assert_eq!(gray(1.001).to_srgb(WHITE).unwrap().flags, flags(&[Flag::OutOfGamut]));
    // Each side of CIELAB's knee.
    let lightness = [0.0088, 0.0089].map(|ratio| gray(ratio).to_lab(WHITE).unwrap().l);
    assert_near(lightness, [0.0088 * 24389.0 / 27.0, 116.0 * 0.0089_f64.cbrt() - 16.0], 1e-12);
}
