//! Each method's weights: worked values from an independent implementation, and laws.

mod common;

use common::*;
use tristim::{
    Bandpass, Config, Error, Flag, Flags, Grid, Illuminant, Method, Observer, ReportNotes, Standard,
};

const WORKED: f64 = 5e-4;

#[test]
fn e308_worked_values() {
    for (step, expected) in [
        (1.0, [32.23759, 29.35805, 13.44835]),
        (5.0, [32.23726, 29.35781, 13.45105]),
        (10.0, [32.23784, 29.35814, 13.44839]),
        (20.0, [32.23784, 29.35814, 13.44839]),
    ] {
        let grid = span(400.0, 700.0, step);
        assert_near(
            d65(grid, Method::E308).unwrap().xyz(&spectrum(grid, parabola)).unwrap(),
            expected,
            WORKED,
        );
    }
    let grid = span(400.0, 700.0, 10.0);
    let fl11 = build(Config::new(Illuminant::FL11, Observer::CIE1931, grid)).unwrap();
    assert_near(
        fl11.xyz(&spectrum(grid, parabola)).unwrap(),
        [37.06750, 32.14554, 8.03328],
        WORKED,
    );
    assert_near(
        d65(grid, Method::E308).unwrap().xyz(&[1.0; 31]).unwrap(),
        [94.81090, 100.0, 107.30478],
        WORKED,
    );
}

#[test]
fn e308_clamps_at_20_nm() {
    for grid in [span(400.0, 700.0, 20.0), span(700.0, 400.0, -20.0)] {
        let edge = spectrum(grid, |nm| if nm < 580.0 { 0.01 } else { 0.9 });
        assert_near(
            d65(grid, Method::E308).unwrap().xyz(&edge).unwrap(),
            [50.67219, 31.63170, 1.07252],
            WORKED,
        );
    }
}

#[test]
fn e308_at_20_nm_has_the_rows_of_10_nm() {
    for (first, last) in [(400.0, 700.0), (370.0, 770.0), (360.0, 780.0)] {
        let [coarse, fine] =
            [20.0, 10.0].map(|step| rows(&d65(span(first, last, step), Method::E308).unwrap()));
        assert_eq!(coarse, fine);
    }
}

#[test]
fn e308_gives_no_weight_outside_360_to_780_nm() {
    for step in [1.0, 5.0, 10.0, 20.0] {
        let inner = rows(&d65(span(360.0, 780.0, step), Method::E308).unwrap());
        let wide = span(300.0, 840.0, step);
        for grid in [wide, span(840.0, 300.0, -step)] {
            let table = d65(grid, Method::E308).unwrap();
            for row in rows(&table) {
                let expected = inner.iter().find(|inner| inner[0] == row[0]);
                assert_near(row, *expected.unwrap_or(&[row[0], 0.0, 0.0, 0.0]), 1e-13);
            }
            let wild = spectrum(grid, |nm| if (360.0..=780.0).contains(&nm) { 0.5 } else { 1e6 });
            assert_near(table.lab(&wild).unwrap(), [76.06926, 0.0, 0.0], 1e-5);
        }
    }
}

/// E308 7.3.2.2 and ISO 11664-3 6.1: folding the weights is the same as holding the end values.
#[test]
fn a_short_range_holds_its_end_values() {
    for (method, step) in [
        (Method::E308, 10.0),
        (Method::E308, 5.0),
        (Method::E2022, 10.0),
        (Method::Iso, 5.0),
        (Method::PlainSum, 10.0),
        (Method::LeastSquares, 10.0),
        (Method::E308Table6, 10.0),
    ] {
        let (short, full) = (span(420.0, 680.0, step), span(360.0, 830.0, step));
        let [short_table, full_table] = [short, full].map(|grid| d65(grid, method).unwrap());
        let held = full_table.xyz(&spectrum(full, |nm| parabola(nm.clamp(420.0, 680.0)))).unwrap();
        assert_near(short_table.xyz(&spectrum(short, parabola)).unwrap(), held, 1e-11);

        let info = short_table.table().info().unwrap();
        let outside = full_table
            .xyz(&spectrum(full, |nm| f64::from(!(420.0..=680.0).contains(&nm))))
            .unwrap();
        assert_near(
            info.truncation,
            [outside.x / info.white[0], outside.y / 100.0, outside.z / info.white[2]],
            1e-12,
        );
        assert!(info.flags.contains(Flag::ShortRange));
    }
}

#[test]
fn gray_is_gray_on_any_grid() {
    let (pixels, filters) = (pixels(), [467.0, 495.0, 532.0, 570.0, 580.0, 590.0, 630.0]);
    let descending: Vec<f64> = pixels.iter().rev().copied().collect();
    let listed = [&pixels[..], &descending, &filters].map(|list| Grid::listed(list).unwrap());
    let regular =
        [0.4, 1.0, 2.0, 10.0 / 3.0, 5.0, 10.0, 20.0, 25.0].map(|step| span(380.0, 780.0, step));
    let odd = [span(400.5, 700.5, 10.0), Grid::regular(200.0, 0.1, 8192).unwrap()];
    for grid in listed.into_iter().chain(regular).chain(odd) {
        for method in [Method::Auto, Method::E2022, Method::PlainSum] {
            let table = d65(grid, method).unwrap();
            let gray = table.lab(&vec![0.5; grid.bands()]).unwrap();
            assert_near([gray.l], [76.069], WORKED);
            assert_eq!((gray.a, gray.b), (0.0, 0.0));
            assert_eq!(table.lab(&vec![1.0; grid.bands()]), Ok([100.0, 0.0, 0.0].into()));
        }
    }
}

#[test]
fn a_grid_is_regular_only_within_a_thousandth_of_a_nanometer() {
    let filters = Grid::listed(&[467.0, 495.0, 532.0, 570.0, 580.0, 590.0, 630.0]).unwrap();
    assert_eq!(filters.interval(), None);
    assert_eq!(d65(filters, Method::E308).unwrap_err(), Error::IrregularGrid);
    assert_eq!(
        Grid::listed(&[400.0009, 409.9991, 420.0, 430.0009]).unwrap().interval(),
        Some(10.0)
    );
    assert_eq!(Grid::listed(&[400.0, 410.002, 420.0, 430.0]).unwrap().interval(), None);
}

/// Lagrange interpolation is exact for a parabola, so any grid must give the 1 nm sum.
#[test]
fn e2022_is_exact_for_a_parabola_on_any_grid() {
    let mut truth = [0.0; 3];
    let mut white_y = 0.0;
    for nm in 360..=830 {
        let stimulus =
            Observer::CIE1931.response(nm).map(|response| response * Illuminant::FL11.power(nm));
        truth = [0, 1, 2].map(|channel| truth[channel] + stimulus[channel] * parabola(nm.into()));
        white_y += stimulus[1];
    }
    let unequal: Vec<f64> =
        (0..40).map(|band| 900.0 - 14.0 * f64::from(band) + f64::from(band % 3) * 2.7).collect();
    for grid in [
        span(350.0, 850.0, 25.0),
        span(359.5, 830.5, 3.0),
        span(300.0, 900.0, 0.4),
        Grid::listed(&unequal).unwrap(),
    ] {
        let table =
            build(config(Illuminant::FL11, Observer::CIE1931, grid, Method::E2022)).unwrap();
        assert_near(
            table.xyz(&spectrum(grid, parabola)).unwrap(),
            truth.map(|sum| 100.0 * sum / white_y),
            1e-10,
        );
    }
}

/// The expected rows are from colour-science 0.4.7.
#[test]
fn e2022_for_a_source_with_a_line() {
    let fine = span(360.0, 830.0, 1.0);
    let power = spectrum(fine, |nm| {
        1.0 + 20.0 * (-((nm - 546.0) / 2.0).powi(2)).exp() + (nm - 360.0) / 200.0
    });
    let config = Config::new(
        Illuminant::custom(fine, &power).unwrap(),
        Observer::CIE1931,
        span(360.0, 830.0, 10.0),
    );
    let ours = rows(&build(config).unwrap());
    assert_near(ours[1], [370.0, 0.001615, 0.000048, 0.007569], 1e-6);
    assert_near(ours[17], [530.0, 0.594464, 4.344203, 0.254798], 1e-6);
    assert_near(ours[19], [550.0, 9.269883, 23.192289, 0.260462], 1e-6);
}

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
fn iso_sums_over_the_range_of_its_clause() {
    for (step, first, last) in
        [(1.0, 360.0, 830.0), (0.5, 360.0, 830.0), (2.0, 380.0, 780.0), (5.0, 380.0, 780.0)]
    {
        let table =
            build(config(Illuminant::E, Observer::CIE1931, span(340.0, 850.0, step), Method::Iso))
                .unwrap();
        let response = |nm: f64| {
            let [low, high] =
                [nm.floor(), nm.ceil()].map(|nm| Observer::CIE1931.response(nm as i32));
            [0, 1, 2].map(|channel| (low[channel] + high[channel]) / 2.0)
        };
        let total: f64 = span(first, last, step).wavelengths().map(|nm| response(nm)[1]).sum();
        for [nm, x, y, z] in rows(&table) {
            let scale = if (first..=last).contains(&nm) { 100.0 / total } else { 0.0 };
            assert_near([x, y, z], response(nm).map(|value| value * scale), 1e-12);
        }
    }
}

#[test]
fn unequal_bands_count_by_their_widths() {
    let wavelengths = [500.0, 502.0, 506.0, 507.0];
    let table =
        build(Config::light(Observer::CIE1964, Grid::listed(&wavelengths).unwrap())).unwrap();
    for (row, width) in rows(&table).iter().zip([2.0, 3.0, 2.5, 1.0]) {
        assert_near(
            [row[2]],
            [683.6 * width * Observer::CIE1964.response(row[0] as i32)[1]],
            1e-10,
        );
    }
}

#[test]
fn a_flat_light_at_any_interval() {
    let light = |step| {
        let grid = span(360.0, 830.0, step);
        let table = build(Config::light(Observer::CIE1931, grid)).unwrap();
        (table.xyz(&vec![0.01; grid.bands()]).unwrap(), table.table().info().unwrap().flags)
    };
    assert_near(light(1.0).0, [729.8912, 729.8327, 730.0741], WORKED);
    assert_near(light(1.0).0.to_relative().unwrap(), [100.0080, 100.0, 100.0331], WORKED);
    for step in [2.0, 5.0, 10.0] {
        assert_near([light(step).0.y], [729.83], 0.02);
        assert_eq!(light(step).1.contains(Flag::WideInterval), step > 5.0);
    }
}

/// The least-squares weights solve their tridiagonal system at any interval.
#[test]
fn least_squares_at_20_nm() {
    let weights = rows(
        &build(config(
            Illuminant::FL2,
            Observer::CIE1931,
            span(380.0, 780.0, 20.0),
            Method::LeastSquares,
        ))
        .unwrap(),
    );
    let stimulus = |nm: i32| Illuminant::FL2.power(nm) * Observer::CIE1931.response(nm)[1];
    let (total, e) = ((380..=780).map(stimulus).sum::<f64>(), 399.0 / 2400.0);
    for (band, row) in weights.iter().enumerate() {
        let seen: f64 = (380..=780)
            .map(|nm| stimulus(nm) * (1.0 - (f64::from(nm) - row[0]).abs() / 20.0).max(0.0))
            .sum();
        let neighbors = weights[band.saturating_sub(1)][2] + weights[(band + 1).min(20)][2];
        assert_near([(1.0 - 2.0 * e) * row[2] + e * neighbors], [100.0 * seen / total], 1e-12);
    }
}

#[test]
fn bandpass_corrections_have_their_published_coefficients() {
    let corrected = |bandpass: Bandpass| {
        let mut values = [1.0, 10.0, 100.0, 1000.0, 10000.0, 100000.0];
        bandpass.correct(&mut values).map(|()| values).unwrap()
    };
    assert_near(corrected(Bandpass::E2729), [1.0, 10.0, 100.81, 1008.1, 1981.0, 100000.0], 1e-9);
    assert_near(corrected(Bandpass::Stearns), [0.253, 3.277, 32.77, 327.7, 3277.0, 107470.0], 1e-9);
    assert_eq!(Bandpass::E2729.correct(&mut [0.5; 3]), Err(Error::TooFewBands));
}

#[test]
fn folding_a_correction_gives_the_same_colors() {
    for bandpass in [Bandpass::E2729, Bandpass::Stearns] {
        for grid in [span(400.0, 700.0, 10.0), span(800.0, 340.0, -5.0)] {
            let mut config = Config::new(Illuminant::D65, Observer::CIE1964, grid);
            config.bandpass = bandpass;
            let mut values = spectrum(grid, |nm| 0.5 + 0.4 * (nm / 11.0).sin());
            let folded = build(config).unwrap().xyz(&values).unwrap();
            bandpass.correct(&mut values).unwrap();
            assert_near(folded, d65(grid, Method::Auto).unwrap().xyz(&values).unwrap(), 1e-11);
        }
    }
}

#[test]
fn every_table_says_what_it_conforms_to() {
    let (pixels, lamp) = (pixels(), [1.0; 41]);
    let (ten, pixels) = (span(380.0, 780.0, 10.0), Grid::listed(&pixels).unwrap());
    let of = |grid, method| config(Illuminant::D65, Observer::CIE1964, grid, method);
    let custom =
        |method| config(Illuminant::custom(ten, &lamp).unwrap(), Observer::CIE1964, ten, method);
    let mut folded = of(ten, Method::Auto);
    folded.bandpass = Bandpass::E2729;
    for (config, method, standard, flag) in [
        (of(ten, Method::Auto), Method::E308, Standard::E308, None),
        (
            of(span(400.0, 700.0, 20.0), Method::Auto),
            Method::E308,
            Standard::E308,
            Some(Flag::ShortRange),
        ),
        (of(span(375.0, 785.0, 10.0), Method::Auto), Method::E2022, Standard::E2022, None),
        (of(span(379.5, 780.5, 1.0), Method::Auto), Method::E2022, Standard::E2022, None),
        (of(pixels, Method::Auto), Method::E2022, Standard::E2022, None),
        (of(pixels, Method::Iso), Method::Iso, Standard::Iso, None),
        (of(span(380.0, 780.0, 0.5), Method::Auto), Method::Iso, Standard::Iso, None),
        (
            of(span(400.0, 700.0, 5.0), Method::Iso),
            Method::Iso,
            Standard::None,
            Some(Flag::ShortRange),
        ),
        (
            of(ten, Method::PlainSum),
            Method::PlainSum,
            Standard::None,
            Some(Flag::NonstandardMethod),
        ),
        (
            of(ten, Method::LeastSquares),
            Method::LeastSquares,
            Standard::None,
            Some(Flag::NonstandardMethod),
        ),
        (
            of(ten, Method::E308Table6),
            Method::E308Table6,
            Standard::None,
            Some(Flag::WithdrawnMethod),
        ),
        (custom(Method::Auto), Method::E2022, Standard::E2022, None),
        (custom(Method::E308), Method::E308, Standard::None, Some(Flag::CustomData)),
        (folded, Method::E308, Standard::None, Some(Flag::FoldedBandpass)),
        (of(pixels, Method::Light), Method::Light, Standard::Iso, None),
        (of(ten, Method::Light), Method::Light, Standard::None, Some(Flag::WideInterval)),
    ] {
        let info = build(config).unwrap().table().info().unwrap();
        assert_eq!(
            (info.method, info.standard, info.flags),
            (method, standard, Flags(flag.map_or(0, |flag| flag as u32)))
        );
    }
}

#[test]
fn the_report_states_what_iso_clause_9_lists() {
    let report = |config, notes: &ReportNotes| {
        let mut buffer = [0; 1024];
        let length = build(config).unwrap().table().report(notes, Some(&mut buffer)).unwrap();
        String::from_utf8(buffer[..length].to_vec()).unwrap()
    };
    let notes = ReportNotes { geometry: b"di:8", backing: b"black", corrected: Bandpass::E2729 };
    assert_eq!(
        report(
            config(
                Illuminant::daylight(6000.0).unwrap(),
                Observer::CIE1931,
                span(380.0, 780.0, 2.5),
                Method::Iso
            ),
            &notes
        ),
        "Method: ISO 11664-3 summation. Illuminant: daylight at 6000 K. Observer: CIE 1931, 2 degrees. \
         Geometry: di:8. Backing: black. Measured: 380 to 780 nm at 2.5 nm, 161 bands. \
         Summed: 380 to 780 nm at the measured intervals. Bandpass correction: ASTM E2729, on the spectra. \
         The calculation conforms to ISO 11664-3."
    );
    let short = report(
        Config::new(Illuminant::D65, Observer::CIE1964, span(400.0, 700.0, 20.0)),
        &ReportNotes::default(),
    );
    for part in [
        "Geometry: not stated.",
        "360 to 780 nm at 10 nm.",
        "unmeasured wavelengths: X 0.",
        "E308 if the data are corrected",
        "do not cover",
    ] {
        assert!(short.contains(part), "{short}");
    }
}

#[test]
fn grids_that_a_method_does_not_cover_are_refused() {
    let (pixels, bunched) = (pixels(), [400.0, 400.01, 400.02, 550.0, 700.0]);
    for (grid, method, error) in [
        (span(400.0, 700.0, 2.0), Method::E308, Error::UnsupportedInterval),
        (span(405.0, 705.0, 10.0), Method::E308, Error::OffsetGrid),
        (span(405.0, 705.0, 20.0), Method::E308, Error::OffsetGrid),
        (span(400.0, 700.0, 20.0), Method::E308Table6, Error::UnsupportedInterval),
        (span(400.0, 700.0, 6.0), Method::Iso, Error::UnsupportedInterval),
        (span(400.0, 700.0, 0.5), Method::LeastSquares, Error::UnsupportedInterval),
        (Grid::listed(&pixels).unwrap(), Method::LeastSquares, Error::IrregularGrid),
        (span(790.0, 900.0, 10.0), Method::Auto, Error::NoVisibleBand),
        (span(760.0, 900.0, 20.0), Method::E308, Error::TooFewBands),
        (span(300.0, 900.0, 200.0), Method::Auto, Error::TooFewBands),
        (Grid::listed(&bunched).unwrap(), Method::E2022, Error::UnusableWeights),
        (span(400.0, 700.0, 10.0), Method::Matched, Error::BadPassband),
    ] {
        assert_eq!(d65(grid, method).unwrap_err(), error, "{grid:?}");
    }
    for (grid, method, error) in [
        (span(400.0, 700.0, 20.0), Method::E308, Error::CannotFold),
        (span(400.0, 700.0, 10.0), Method::LeastSquares, Error::CannotFold),
        (Grid::listed(&pixels).unwrap(), Method::E2022, Error::IrregularGrid),
    ] {
        let mut config = config(Illuminant::D65, Observer::CIE1964, grid, method);
        config.bandpass = Bandpass::Stearns;
        assert_eq!(build(config).unwrap_err(), error);
    }
    assert_eq!(Grid::listed(&[400.0, 410.0, 410.0]).unwrap_err(), Error::BadGrid);
    assert_eq!(Grid::listed(&[400.0, 420.0, 410.0]).unwrap_err(), Error::BadGrid);
    assert_eq!(Grid::regular(400.0, 0.01, 8193).unwrap_err(), Error::TooManyBands);
}

#[test]
fn a_source_without_a_white_is_refused() {
    let red = span(660.0, 700.0, 10.0);
    for power in [[0.0; 5], [-1.0; 5], [1.0; 5]] {
        let config = Config::new(
            Illuminant::custom(red, &power).unwrap(),
            Observer::CIE1931,
            span(400.0, 700.0, 10.0),
        );
        assert_eq!(build(config).unwrap_err(), Error::UnusableSource);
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
    for illuminant in Illuminant::ALL.iter().copied().chain(extremes.map(Result::unwrap)) {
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
