use super::*;
use tristim::build::DensityStatus;
use tristim::munsell::Munsell;
use tristim::scale::{
    HazeReadings, PtCoStandard, Saunderson, Specimen, beer_color, platinum_cobalt,
};
use tristim::{Grid, Lab, Lch, Method, Viewing, Xy};

const OUTSIDE: Flag = Flag::OutsideScale;

#[test]
fn beer() {
    let grid = Grid::regular(430.0, 135.0, 3).unwrap();
    let flags =
        |[blue, red]: [f64; 2]| beer_color(&grid, &[blue, 0.9, red], 10.0, 1.0).unwrap().flags;
    // A beer is turbid if it absorbs over 0.039 times as much at 700 nm as at 430 nm.
    assert_edge(OUTSIDE, [0.0385, 0.0395], |share| flags([0.01, 0.01f64.powf(share)]));
    assert_edge(OUTSIDE, [[0.5, 1.0], [0.5, -0.01]], flags);
    assert_edge(OUTSIDE, [[0.99, 1.0], [1.01, 1.01]], flags);
    assert_edge(Flag::ImplausibleLevel, [[2.09, 1.0], [2.11, 1.0]], flags);
    assert_edge(Flag::ImplausibleLevel, [[1.0, 2.09], [1.0, 2.11]], flags);
    assert_refusal(Error::OutOfRange, [0.1, -10.0], |path| beer_color(&grid, &[0.5; 3], path, 1.0));
    assert_refusal(Error::OutOfRange, [1.0, 0.99], |by| beer_color(&grid, &[0.5; 3], 10.0, by));
    assert_refusal(Error::WrongLength, [3, 4], |n| beer_color(&grid, &vec![0.5; n], 10.0, 1.0));
}

#[test]
fn each_density_is_cut_on_its_own() {
    let grid = span(380.0, 780.0, 10.0);
    let table = DensityStatus::A.build(grid, storage(41)).unwrap();
    assert_edge(OUTSIDE, [1.02e-6, 0.98e-6], |gray| table.density(&[gray; 41]).unwrap().flags);
    for (filter, dark) in [590.0..780.0, 500.0..590.0, 380.0..500.0].into_iter().enumerate() {
        let found = table
            .density(&spectrum(grid, |nm| if dark.contains(&nm) { -0.05 } else { 0.2 }))
            .unwrap();
        let is_cut = [found.red, found.green, found.blue].map(|density| density == 6.0);
        assert_eq!(
            (is_cut, found.flags.contains(OUTSIDE)),
            ([0, 1, 2].map(|at| at == filter), true)
        );
    }
}

#[test]
fn gardner() {
    // A color on the line between two standards, or this far to the side of it.
    let beside = |[from, to]: [[f64; 2]; 2], along: f64, distance: f64| {
        let [run, rise] = [to[0] - from[0], to[1] - from[1]];
        let side = distance / run.hypot(rise);
        let (x, y) = (from[0] + along * run + side * rise, from[1] + along * rise - side * run);
        Viewing::C_2.gardner(Xy { x, y }.to_xyz(50.0).unwrap()).unwrap()
    };
    let first = [[0.3177, 0.3303], [0.3233, 0.3352]];
    let third = [[0.3329, 0.3452], [0.3437, 0.3644]];
    let fourteenth = [[0.5646, 0.4270], [0.5857, 0.4089]];
    assert_edge(OUTSIDE, [-0.0049, -0.0051], |along| beside(first, along, 0.0).flags);
    // The color's x, which picks the line, stays between those of these two standards.
    assert_edge(OUTSIDE, [0.0495, 0.0505], |by| beside(fourteenth, 2.0, by).flags);
    // This color is 0.0342 from the white, and may be half as far from the line.
    assert_edge(OUTSIDE, [0.0169, 0.0173], |by| beside(third, -0.5, by).flags);
}

#[test]
fn gray_scales() {
    let gray = |l: f64| Lab { l, a: 0.0, b: 0.0 };
    let staining = |by: f64| Viewing::C_2.staining(gray(95.0), gray(95.0 - by)).unwrap();
    let change = |by: f64| Viewing::C_2.color_change(gray(41.0), gray(41.0 + by)).unwrap();
    // Each rating is a straight line at first, and then a logarithm.
    assert_near(
        [4.1, 4.4].map(|by| staining(by).rating),
        [5.0 - 0.23 * 4.1, 6.1 - 1.45 * 4.4f64.ln()],
        1e-12,
    );
    assert_near(
        [3.3, 3.5].map(|by| change(by).rating),
        [5.0 - 3.3 / 1.7, 5.0 - (3.5f64 / 0.85).log2()],
        1e-12,
    );
    assert_edge(OUTSIDE, [0.76, 0.74], |rating| change(0.85 * f64::exp2(5.0 - rating)).flags);
    for (step, limit) in (0..).zip([0.40, 1.25, 2.10, 2.95, 4.10, 5.80, 8.20, 11.60]) {
        let grade = 5.0 - 0.5 * f64::from(step);
        assert_eq!([limit - 0.001, limit + 0.001].map(|by| change(by).grade), [grade, grade - 0.5]);
    }
}

/// ISO 105-A05, with the mean hue taken from the sum of the two hues' directions.
#[test]
fn change_in_color_between_any_two_hues() {
    let hues = || (0..36).map(|step| 3.0 + 10.0 * f64::from(step));
    for (from, to) in hues().flat_map(|from| hues().map(move |to| (from, to + 4.0))) {
        let [(sin_from, cos_from), (sin_to, cos_to)] =
            [from, to].map(|hue: f64| hue.to_radians().sin_cos());
        let mean = (sin_from + sin_to).atan2(cos_from + cos_to).to_degrees();
        let from_blue = (mean - 280.0 + 180.0).rem_euclid(360.0) - 180.0;
        let turn = ((to - from + 180.0).rem_euclid(360.0) - 180.0).to_radians();
        let (dc, dh) = (10.0, 2.0 * f64::sqrt(30.0 * 40.0) * (turn / 2.0).sin());
        let blue = dc * 35.0 * (-(from_blue / 30.0).powi(2)).exp() / 100.0;
        let expected = ((dc - blue) / (1.0 + 0.7 * 0.7)).hypot((dh - blue) / (1.0 + 0.35 * 0.35));
        let [from, to] =
            [(30.0, from), (40.0, to)].map(|(c, h)| Lch { l: 50.0, c, h }.to_lab().unwrap());
        assert_near([Viewing::C_2.color_change(from, to).unwrap().delta_e], [expected], 1e-9);
    }
}

#[test]
fn haze() {
    let of = |incident, transmitted, scatter| {
        HazeReadings { incident, transmitted, instrument_scatter: 0.0, scatter }.haze()
    };
    assert_edge(OUTSIDE, [29.9, 30.1], |scatter| of(100.0, 100.0, scatter).unwrap().flags);
    assert_edge(Flag::ImplausibleLevel, [209.0, 211.0], |total| {
        of(100.0, total, 1.0).unwrap().flags
    });
    assert_refusal(Error::Black, [1.0, -1.0], |incident| of(incident, 1.0, 0.1));
}

#[test]
fn k_over_s() {
    let ks = |reflectance| Saunderson::default().reflectance_to_ks(reflectance).unwrap();
    assert_eq!(ks(1.01).value, 0.0);
    assert_edge(OUTSIDE, [1.0, 1.01], |reflectance| ks(reflectance).flags);
    assert_edge(Flag::ImplausibleLevel, [2.09, 2.11], |reflectance| ks(reflectance).flags);
    assert_refusal(Error::OutOfRange, [0.99, 1.0], |k2| {
        Saunderson { k1: 0.0, k2 }.ks_to_reflectance(1.0)
    });
}

#[test]
fn platinum_cobalt_scale() {
    let of = |pt_co, top, yellowness| {
        platinum_cobalt(
            &[PtCoStandard::default(), PtCoStandard { pt_co, yellowness: top }],
            yellowness,
        )
    };
    assert_edge(OUTSIDE, [1.99, 2.01], |yellowness| of(50.0, 2.0, yellowness).unwrap().flags);
    assert_edge(OUTSIDE, [0.99, 1.01], |yellowness| of(200.0, 2.0, yellowness).unwrap().flags);
    assert_refusal(Error::OutOfRange, [1.0, 0.0], |pt_co| of(pt_co, 2.0, 1.0));
    assert_refusal(Error::OutOfRange, [1.0, -1.0], |top| of(50.0, top, 1.0));
}

#[test]
fn strength_of_a_solution() {
    let up_to = |last: f64, sample: f64| {
        let table = d65(span(400.0, last, 10.0), Method::Auto).unwrap();
        table.strength(Specimen::Solution, &vec![0.5; table.bands()], &vec![sample; table.bands()])
    };
    assert_refusal(Error::Black, [0.001, -0.001], |sample| up_to(700.0, sample));
    assert_edge(OUTSIDE, [1.0, 1.01], |sample| up_to(700.0, sample).unwrap().flags);
    assert_edge(Flag::ShortRange, [700.0, 690.0], |last| up_to(last, 0.5).unwrap().flags);
}

/// Either half of the range holds as much absorbance as the other, however its bands are spaced.
#[test]
fn the_summed_strength_counts_bands_by_their_widths() {
    let wavelengths: Vec<f64> =
        (400..=700).filter(|nm| *nm <= 550 || nm % 5 == 0).map(f64::from).collect();
    let grid = Grid::listed(&wavelengths).unwrap();
    let sample = spectrum(grid, |nm| 10f64.powf(-(1.0 + (nm - 550.0) / 300.0)));
    let table = d65(grid, Method::Auto).unwrap();
    let found = table.strength(Specimen::Solution, &vec![0.1; grid.bands()], &sample).unwrap();
    // Each end band counts for a whole gap, of which half lies beyond the range.
    assert_near([found.sum], [100.0 * (300.0 + 0.5 * 0.5 + 2.5 * 1.5) / 303.0], 1e-9);
}

/// The tint is lighter than the paper in one of the three values, but darker on the whole.
#[test]
fn a_tint_is_opposite_to_its_solid_only_on_the_whole() {
    let (paper, solid) = (Lab::from([90.0, 0.0, 0.0]), Lab::from([89.9, -2.0, 80.0]));
    let flags = |b: f64| Viewing::D50_2.sctv(paper, [91.0, 0.0, b].into(), solid).unwrap().flags;
    assert_edge(OUTSIDE, [20.0, -20.0], flags);
}

#[test]
fn munsell() {
    for sides in [
        [[0.0, 5.0, 2.0], [-0.1, 5.0, 2.0]],
        [[5.0, 0.0, 0.0], [5.0, -0.1, 0.0]],
        [[5.0, 5.0, 0.0], [5.0, 5.0, -0.1]],
        [[5.0, 99.0, 0.0], [5.0, 99.1, 0.0]],
        [[5.0, 5.0, 52.0], [5.0, 5.0, 52.1]],
    ] {
        assert_refusal(Error::OutOfRange, sides, |[hue, value, chroma]| {
            Munsell::new(hue, value, chroma)
        });
    }
    assert_refusal(Error::BadNotation, ["10R 5/2", "10.1R 5/2"], |text| {
        Munsell::parse(text.as_bytes())
    });
    let limits = |[hue, chroma]: [f64; 2]| Munsell::new(hue, 9.0, chroma).unwrap().e313_flags;
    assert_edge(Flag::YellowHueLimit, [[22.5, 0.2], [22.4, 0.2]], limits);
    assert_edge(Flag::WhiteChromaLimit, [[20.1, 0.8], [20.0, 0.8]], limits);
    assert_eq!(
        [4.049, 4.051].map(|value| Munsell::new(5.0, value, 0.0).unwrap().notation().to_owned()),
        ["N 4.0/", "N 4.1/"]
    );

    // On the ray 5R 5/, the real points end at a chroma of 20 and the others at 28.
    assert_edge(OUTSIDE, [20.98, 21.02], |chroma| Munsell::new(5.0, 5.0, chroma).unwrap().flags);
    assert_refusal(Error::BeyondMunsell, [28.98, 29.02], |chroma| Munsell::new(5.0, 5.0, chroma));

    let of = |x, luminance| {
        Viewing::C_2.munsell(Xy { x, y: 0.31616 }.to_xyz(luminance).unwrap()).unwrap()
    };
    assert_edge(Flag::Achromatic, [3.05e-5, 2.95e-5], |off| of(0.31006 + off, 50.0).flags);
    assert_edge(Flag::ImplausibleLevel, [209.0, 211.0], |luminance| of(0.31006, luminance).flags);
}

#[test]
fn tolerances() {
    use tristim::tolerance::{Outcome, Tolerance};
    assert_refusal(Error::OutOfRange, [0.0, -0.1], |warning| Outcome::of(0.5, warning));
    // Limits that both lie below the standard count from their middle.
    let darker = Tolerance { lower: [-1.0; 3], upper: [-0.2, 1.0, 1.0], ..Tolerance::default() };
    let used = |l| darker.inspect([50.0, 0.0, 0.0].into(), [l, 0.0, 0.0].into()).unwrap().used;
    assert_near([49.0, 49.4, 49.8, 50.0].map(used), [1.0, 0.0, 1.0, 1.5], 1e-12);
}

#[test]
fn din99_ends_where_its_logarithm_does() {
    assert_refusal(Error::OutOfRange, [-62.9, -63.1], |l| Lab { l, a: 0.0, b: 0.0 }.to_din99());
    assert_refusal(Error::OutOfRange, [-255.9, -256.1], |l| Lab { l, a: 0.0, b: 0.0 }.to_din99o());
}
