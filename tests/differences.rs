//! Color differences. Unless a test says otherwise, its expected values are
//! from colour-science 0.4.7.

mod common;

use common::*;
use tristim::{Correction, Error, Formula, Lab, Lch, Metric, Pair, Xyz};

const WHITE: Xyz = Xyz { x: 95.047, y: 100.0, z: 108.883 };
const RED: Xyz = Xyz { x: 20.654008, y: 12.197225, z: 5.136952 };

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

#[test]
fn cmc_on_each_side_of_its_branches() {
    for (l, h, expected) in [
        (15.9, 60.0, 1.894090),
        (16.1, 60.0, 1.891422),
        (50.0, 163.5, 1.872958),
        (50.0, 164.5, 1.870729),
        (50.0, 344.5, 1.839443),
        (50.0, 345.5, 1.837729),
    ] {
        let standard = tristim::Lch { l, c: 30.0, h }.to_lab().unwrap();
        let sample = Lab { l: l + 1.0, a: standard.a + 2.0, b: standard.b + 2.0 };
        assert_near(
            [Metric::from(Formula::Cmc).delta_e(standard, sample).unwrap()],
            [expected],
            1e-6,
        );
    }
}
