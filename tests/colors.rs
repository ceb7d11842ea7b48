//! Color spaces, indices and differences. Unless a test says otherwise, its expected values are
//! from colour-science 0.4.7.

mod common;

use common::*;
use tristim::{
    Config, Correction, Error, Flag, Flags, Formula, Illuminant, Lab, Lch, Method, Metric,
    Observer, Pair, Uv, Viewing, Xy, Xyz, opacity,
};

const WHITE: Xyz = Xyz { x: 95.047, y: 100.0, z: 108.883 };
const RED: Xyz = Xyz { x: 20.654008, y: 12.197225, z: 5.136952 };
const BLACK: Xyz = Xyz { x: 0.0, y: 0.0, z: 0.0 };

fn from_xy(x: f64, y: f64) -> Xyz {
    Xy { x, y }.to_xyz(50.0).unwrap()
}

fn flags(set: &[Flag]) -> Flags {
    Flags(set.iter().map(|&flag| flag as u32).sum())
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

/// Worked by hand from E313's equations.
#[test]
fn e313_indices() {
    let paper = Xyz { x: 83.65, y: 88.78, z: 92.08 };
    let whiteness = Viewing::D65_10.whiteness(paper).unwrap();
    assert_near([Viewing::D65_10.yellowness(paper).unwrap().index], [3.36], 0.005);
    assert_near([whiteness.index], [78.9], 0.05);
    assert_near([whiteness.tint], [0.82], 0.005);
    assert_near([Viewing::D65_2.whiteness(paper).unwrap().tint], [0.77], 0.005);
    assert_eq!(whiteness.flags, flags(&[]));
    assert_eq!(Viewing::D50_2.yellowness(paper), Err(Error::UnsupportedViewing));
}

/// E313's coefficients are made so that the perfect diffuser has YI 0, WI 100 and no tint.
#[test]
fn a_table_brings_its_own_e313_coefficients() {
    let grid = span(400.0, 700.0, 10.0);
    for observer in [Observer::CIE1931, Observer::CIE1964] {
        for illuminant in [Illuminant::C, Illuminant::D50, Illuminant::D65] {
            let table = build(Config::new(illuminant, observer, grid)).unwrap();
            let (viewing, whiteness) =
                (table.table().viewing().unwrap(), table.whiteness(&[1.0; 31]).unwrap());
            // Table 2 rounds its chromaticities to 1e-4, which 1700 multiplies.
            assert_near([whiteness.index, whiteness.tint], [100.0, 0.0], 0.11);
            assert_eq!(
                whiteness.flags.contains(Flag::UnofficialViewing),
                illuminant.name() != c"D65"
            );
            if illuminant.name() != c"D50" {
                assert_near([table.yellowness(&[1.0; 31]).unwrap().index], [0.0], 0.002);
                for older in [
                    table.older_indices(&[1.0; 31]).unwrap(),
                    viewing.older_indices(table.white()).unwrap(),
                ] {
                    assert_near(
                        [older.wi_hunter, older.wi_stensby, older.wi_taube, older.wi_berger],
                        [100.0; 4],
                        0.005,
                    );
                    assert_eq!(
                        older.flags.contains(Flag::UnofficialViewing),
                        viewing != Viewing::C_2
                    );
                }
            }
        }
    }
    let lamp = build(Config::new(Illuminant::A, Observer::CIE1931, grid)).unwrap();
    assert_eq!(lamp.whiteness(&[1.0; 31]), Err(Error::UnsupportedViewing));
}

#[test]
fn yellowness_is_flagged_by_dominant_wavelength() {
    for (observer, viewing, white) in [
        (Observer::CIE1931, Viewing::D65_2, WHITE),
        (Observer::CIE1964, Viewing::C_10, [97.285, 100.0, 116.145].into()),
    ] {
        for nm in [450, 475, 480, 520, 569, 571, 579, 581, 650] {
            let [x, y, z] = observer.response(nm);
            let tinted = Xyz { x: 0.8 * white.x + x, y: 80.0 + y, z: 0.8 * white.z + z };
            assert_eq!(
                viewing.yellowness(tinted).unwrap().flags.contains(Flag::NotYellow),
                !(570..580).contains(&nm)
            );
        }
    }
}

#[test]
fn whiteness_is_flagged_at_e313s_limits() {
    // Moves the chromaticity so that WI and tint come out as asked.
    let flags_at = |luminance: f64, index: f64, tint: f64| {
        let dy = (1000.0 * (index - luminance) - 800.0 * tint) / (1000.0 * 1700.0 + 800.0 * 650.0);
        let xy = Xy { x: 0.3127 - (tint + 650.0 * dy) / 1000.0, y: 0.3290 - dy };
        Viewing::D65_2.whiteness(xy.to_xyz(luminance).unwrap()).unwrap().flags
    };
    for (luminance, index, tint, expected) in [
        (80.0, 40.1, 1.9, &[][..]),
        (80.0, 119.9, -3.9, &[]),
        (80.0, 39.9, 0.0, &[Flag::WhitenessLimit]),
        (80.0, 120.1, 0.0, &[Flag::WhitenessLimit]),
        (80.0, 80.0, 2.1, &[Flag::TintLimit]),
        (80.0, 80.0, -4.1, &[Flag::TintLimit]),
        (65.0, 42.0, 0.0, &[Flag::TooDark]),
        (65.1, 42.0, 0.0, &[]),
    ] {
        assert_eq!(flags_at(luminance, index, tint), flags(expected));
    }
}

/// The first three are from colour-science, the others worked by hand.
#[test]
fn older_indices_and_opacity() {
    let older = Viewing::C_2.older_indices(Xyz { x: 83.65, y: 88.78, z: 92.08 }).unwrap();
    assert_near(
        [older.yi_d1925, older.yi_e313_73, older.wi_e313_73],
        [10.663663, 12.151656, 45.62704],
        1e-6,
    );
    assert_near([older.wi_taube, older.wi_berger], [45.183, 60.940], 0.001);
    assert_near([older.wi_hunter, older.wi_stensby], [69.920, 50.485], 0.001);
    assert_eq!(opacity(72.0, 80.0), Ok(90.0));
    assert_eq!(opacity(1.0, 0.0), Err(Error::Black));
}

#[test]
fn weighted_differences() {
    let metrics = [
        Metric::from(Formula::Cie94),
        Formula::Cie94Textiles.into(),
        Formula::Cmc.into(),
        Metric { formula: Formula::Cmc, factors: [1.0, 1.0, 0.0] },
        Metric { formula: Formula::Ciede2000, factors: [2.0, 0.0, 0.0] },
        Formula::Din99.into(),
    ];
    for (standard, sample, expected) in [
        ([52, 40, 25], [50, 43, 21], [3.530115, 3.153171, 3.953471, 4.249749, 3.287292, 2.671545]),
        (
            [12, -20, -30],
            [14, -18, -33],
            [2.970907, 2.45299, 2.959962, 4.500034, 1.904519, 3.207424],
        ),
        ([80, -5, 60], [79, 2, 55], [3.998848, 3.99135, 4.431583, 4.477164, 4.699829, 3.923159]),
        ([45, 30, -12], [47, 27, -6], [4.264971, 3.92412, 4.010823, 4.350563, 3.618438, 3.362893]),
        ([60, 0, 0], [61, 1, -2], [2.44949, 2.291288, 3.529736, 3.603484, 2.406812, 1.758316]),
    ] {
        let [standard, sample] =
            [standard, sample].map(|lab: [i32; 3]| Lab::from(lab.map(f64::from)));
        assert_near(
            metrics.map(|metric| metric.delta_e(standard, sample).unwrap()),
            expected,
            1e-6,
        );
    }
}

#[test]
fn each_parametric_factor_divides_its_own_part() {
    let lab = |l, c, h| Lch { l, c, h }.to_lab().unwrap();
    for formula in [Formula::Cie94, Formula::Ciede2000] {
        // At a hue of 90 degrees CIEDE2000's stretch of a* keeps the parts separate.
        for (standard, sample, factors) in [
            (lab(50.0, 30.0, 90.0), lab(52.0, 30.0, 90.0), [4.0, 0.0, 0.0]),
            (lab(50.0, 30.0, 90.0), lab(50.0, 33.0, 90.0), [0.0, 4.0, 0.0]),
            (lab(50.0, 30.0, 88.0), lab(50.0, 30.0, 92.0), [0.0, 0.0, 4.0]),
        ] {
            let plain = Metric::from(formula).delta_e(standard, sample).unwrap();
            assert_near(
                [Metric { formula, factors }.delta_e(standard, sample).unwrap()],
                [plain / 4.0],
                1e-9,
            );
        }
    }
    let gray = lab(50.0, 0.0, 0.0);
    for (formula, factors) in [
        (Formula::Cielab, [2.0, 0.0, 0.0]),
        (Formula::Cmc, [2.0, 1.0, 1.0]),
        (Formula::Cie94, [-1.0, 0.0, 0.0]),
    ] {
        assert_eq!(Metric { formula, factors }.delta_e(gray, gray), Err(Error::OutOfRange));
    }
    assert_eq!(Metric::from(Formula::Hunter).delta_e(gray, gray), Err(Error::NeedsWhite));
}

/// From Sharma, Wu and Dalal's pairs 14 and 15.
#[test]
fn ciede2000_at_opposite_hues_in_both_types() {
    for (a, expected) in [(0.001, 4.8045), (0.0011, 4.7461)] {
        let (standard, sample) = ([50.0, -0.001, 2.49], [50.0, a, -2.49]);
        let double = Metric::from(Formula::Ciede2000).delta_e(standard.into(), sample.into());
        let [standard, sample] =
            [standard, sample].map(|lab| Lab::from(lab.map(|value| value as f32)));
        let single = Metric::from(Formula::Ciede2000).delta_e(standard, sample);
        assert_near([double.unwrap(), single.unwrap().into()], [expected; 2], 1e-4);
    }
}

/// dH is 2 sqrt(C1 C2) sin(dh / 2).
#[test]
fn the_parts_of_a_difference() {
    for (from, to) in [(10.0, 20.0), (355.0, 5.0), (5.0, 355.0), (30.0, 170.0), (30.0, 250.0)] {
        let [standard, sample] = [(50.0, 16.0, from), (53.0, 25.0, to)]
            .map(|(l, c, h)| Lch { l, c, h }.to_lab().unwrap());
        let parts = standard.difference(sample).unwrap();
        let step: f64 = (to - from + 540.0) % 360.0 - 180.0;
        assert_near(
            [parts.dl, parts.dc, parts.dh],
            [3.0, 9.0, 40.0 * (step / 2.0).to_radians().sin()],
            1e-12,
        );
        assert_near([parts.da, parts.db], [sample.a - standard.a, sample.b - standard.b], 0.0);
        assert_near([parts.de.powi(2)], [90.0 + parts.dh.powi(2)], 1e-10);
    }
}

#[test]
fn verdicts() {
    let pair = Pair { standard: RED, sample: [21.5, 13.0, 5.0].into(), white: WHITE };
    for (formula, expected) in [(Formula::Cieluv, 3.13023073), (Formula::Hunter, 2.00886208)] {
        let judge = |tolerance| Metric::from(formula).judge(&pair, tolerance);
        let delta_e = judge(0.0).unwrap().delta_e;
        assert_near([delta_e], [expected], 1e-8);
        assert_eq!(
            [delta_e, delta_e - 1e-9].map(|tolerance| judge(tolerance).unwrap().passed),
            [1, 0]
        );
        assert_eq!((judge(f64::NAN), judge(-1.0)), (Err(Error::NotFinite), Err(Error::OutOfRange)));
    }
}

#[test]
fn metamerism_discounts_the_mismatch_in_the_reference_light() {
    let lamp = Xyz { x: 109.85, y: 100.0, z: 35.585 };
    let index = |reference, test, correction| {
        Metric::default().metamerism(&reference, &test, correction).unwrap()
    };
    let at = |standard: [f64; 3], sample: [f64; 3], white| {
        let xyz = |lab| Lab::from(lab).to_xyz(white).unwrap();
        Pair { standard: xyz(standard), sample: xyz(sample), white }
    };
    let test = at([52.0, 14.0, 8.0], [52.0, 17.0, 12.0], lamp);
    for correction in [Correction::Multiplicative, Correction::Additive] {
        assert_near(
            [index(at([50.0, 10.0, 5.0], [50.0, 10.0, 5.0], WHITE), test, correction)],
            [5.0],
            1e-10,
        );
    }
    assert_near(
        [index(at([50.0, 10.0, 5.0], [50.0, 13.0, 5.0], WHITE), test, Correction::Additive)],
        [4.0],
        1e-10,
    );

    // A spectrum that is 0.9 times another is no metamer of it.
    let darker = |standard: Xyz, white| Pair {
        standard,
        sample: <[f64; 3]>::from(standard).map(|value| 0.9 * value).into(),
        white,
    };
    assert_near(
        [index(darker(RED, WHITE), darker(test.standard, lamp), Correction::Multiplicative)],
        [0.0],
        1e-10,
    );
}
