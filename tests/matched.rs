//! Matched weights, on simulated instruments.

mod common;

use common::simulation::*;
use common::*;
use tristim::{
    Bandpass, Config, Error, Flag, Grid, Illuminant, Matching, Method, Observer, Passband, Shape,
    Standard, Weights, Widths,
};

fn shaped(grid: Grid, shape: Shape, width: f64) -> tristim::Result<Weights<'static>> {
    matched(grid, Passband::Shaped(shape, Widths::Same(width)))
}

fn matched(grid: Grid, passband: Passband) -> tristim::Result<Weights<'static>> {
    build_matched(Config::new(Illuminant::D65, Observer::CIE1964, grid), &Matching::new(passband))
}

fn assert_same_rows(ours: &Weights, expected: &[[f64; 4]], tolerance: f64) {
    assert_worst("rows", rows(ours).iter().zip(expected).map(|(a, b)| gap(*a, *b)), tolerance);
}

/// The figures are those of an independent implementation of the same construction.
#[test]
fn mean_errors_are_within_a_quarter_of_the_independent_figures() {
    let (samples, instruments) = (samples("cie-99-samples"), instruments());
    for (index, illuminant, figure) in [
        (0, Illuminant::D65, 0.0001),
        (1, Illuminant::D65, 0.0030),
        (2, Illuminant::D65, 0.0044),
        (3, Illuminant::D65, 0.0009),
        (4, Illuminant::D65, 0.0002),
        (0, Illuminant::FL11, 0.013),
        (4, Illuminant::FL11, 0.007),
    ] {
        let instrument = &instruments[index];
        let table = instrument.matched(illuminant, 1.0).unwrap();
        let [mean, _] = errors(
            &table,
            Bandpass::None,
            &instrument.read(&samples, 0.0),
            &true_colors(&samples, illuminant),
        );
        assert_worst(instrument.name, [mean], f64::max(1.25 * figure, 0.0002));
    }
}

#[test]
fn a_twelve_channel_sensor_gains_tenfold() {
    let (samples, sensor) = (samples("cie-99-samples"), instruments().pop().unwrap());
    let mean = |table| {
        errors(
            &table,
            Bandpass::None,
            &sensor.read(&samples, 0.0),
            &true_colors(&samples, Illuminant::D65),
        )[0]
    };
    assert!(
        10.0 * mean(sensor.matched(Illuminant::D65, 1.0).unwrap())
            < mean(d65(sensor.grid(), Method::E2022).unwrap())
    );
}

#[test]
fn the_table_is_an_ordinary_one_that_claims_no_standard() {
    let grid = span(380.0, 730.0, 10.0);
    let (table, standard) =
        (shaped(grid, Shape::Gaussian, 25.0).unwrap(), d65(grid, Method::E2022).unwrap());
    let info = table.table().info().unwrap();
    assert_eq!((info.method, info.standard), (Method::Matched, Standard::None));
    assert!(info.flags.contains(Flag::NonstandardMethod));
    assert_near(table.white(), standard.white(), 1e-9);
    let norm = |table| {
        rows(table)
            .iter()
            .flat_map(|row| &row[1..])
            .map(|weight| weight * weight)
            .sum::<f64>()
            .sqrt()
    };
    assert_near([info.noise_gain], [norm(&table) / norm(&standard)], 1e-12);
    assert_eq!(integer(&table).lab(&[tristim::Q15_ONE; 36]), Ok([100 << 16, 0, 0].into()));
    assert_eq!(single(&table).lab(&[1.0; 36]), Ok([100.0, 0.0, 0.0].into()));
}

#[test]
fn the_noise_gain_holds_for_many_bands_and_falls_with_smoothing() {
    let grid = span(380.0, 780.0, 0.25);
    let gain = |smoothing| {
        let mut matching = Matching::new(Passband::Shaped(Shape::Triangle, Widths::Same(3.0)));
        matching.smoothing = smoothing;
        let table =
            build_matched(Config::new(Illuminant::FL11, Observer::CIE1931, grid), &matching)
                .unwrap();
        (table.table().info().unwrap().noise_gain, rows(&table))
    };
    let standard =
        rows(&build(config(Illuminant::FL11, Observer::CIE1931, grid, Method::E2022)).unwrap());
    let squares = |rows: &[[f64; 4]]| {
        rows.iter().flat_map(|row| &row[1..]).map(|weight| weight * weight).sum::<f64>()
    };
    let (loose, tight) = (gain(10.0), gain(1e-3));
    assert_near([tight.0], [(squares(&tight.1) / squares(&standard)).sqrt()], 1e-12);
    assert!(loose.0 < 0.9 * tight.0);
}

#[test]
fn each_way_to_describe_a_passband_gives_the_same_weights() {
    let (grid, points) = (span(400.0, 700.0, 20.0), span(340.0, 760.0, 2.0));
    let widths: Vec<f64> = (0..16).map(|band| 20.0 + 8.0 * f64::from(band % 2)).collect();
    let expected = rows(
        &matched(grid, Passband::Shaped(Shape::Trapezoid { top: 4.0 / 7.0 }, Widths::Same(28.0)))
            .unwrap(),
    );
    // A top of 16 nm, and a base of 40.
    let curve = |center: f64| {
        spectrum(points, |nm| 3.0 * ((20.0 - (nm - center).abs()) / 12.0).clamp(0.0, 1.0))
    };
    let curves: Vec<f64> = grid.wavelengths().flat_map(curve).collect();
    assert_same_rows(&matched(grid, Passband::Measured(points, &curves)).unwrap(), &expected, 1e-9);

    let (down, points_down) = (span(700.0, 400.0, -20.0), span(760.0, 340.0, -2.0));
    let reversed = |values: &[f64]| -> Vec<f64> { values.iter().rev().copied().collect() };
    let mirrored = |rows: Vec<[f64; 4]>| -> Vec<_> { rows.into_iter().rev().collect() };
    assert_same_rows(
        &matched(down, Passband::Measured(points_down, &reversed(&curves))).unwrap(),
        &mirrored(expected),
        1e-9,
    );

    let triangles =
        rows(&matched(grid, Passband::Shaped(Shape::Triangle, Widths::Each(&widths))).unwrap());
    let flat_top = Shape::Trapezoid { top: 0.0 };
    assert_same_rows(
        &matched(down, Passband::Shaped(flat_top, Widths::Each(&reversed(&widths)))).unwrap(),
        &mirrored(triangles),
        1e-9,
    );
}

/// A narrow band between two whole nanometers must keep its own center.
#[test]
fn narrow_passbands_read_a_line_exactly() {
    let grid = span(355.3, 835.3, 5.0);
    let line = |nm: f64| nm / 1000.0;
    let truth = d65(grid, Method::E2022).unwrap().xyz(&spectrum(grid, line)).unwrap();
    for (shape, width) in [
        (Shape::Triangle, 0.1),
        (Shape::Gaussian, 0.6),
        (Shape::Trapezoid { top: 0.5 }, 3.0),
        (Shape::Trapezoid { top: 0.99 }, 5.5),
    ] {
        assert_near(
            shaped(grid, shape, width).unwrap().xyz(&spectrum(grid, line)).unwrap(),
            truth,
            1e-4,
        );
    }
}

#[test]
fn shapes_up_to_30_nm_need_at_most_32_kb() {
    for shape in [Shape::Triangle, Shape::Trapezoid { top: 0.5 }, Shape::Gaussian] {
        let needed = |width| {
            Matching::new(Passband::Shaped(shape, Widths::Same(width)))
                .workspace_len(&span(360.0, 830.0, 0.1))
        };
        assert!(needed(30.0).unwrap() <= 4096);
        assert!((9000..=10088).contains(&needed(300.0).unwrap()));
    }
}

#[test]
fn instruments_that_give_no_sound_weights_are_refused() {
    let grid = span(400.0, 700.0, 10.0);
    assert_eq!(
        shaped(span(400.0, 450.0, 10.0), Shape::Gaussian, 20.0).unwrap_err(),
        Error::UnusableWeights
    );
    let mut sharp = Matching::new(Passband::Shaped(Shape::Gaussian, Widths::Same(60.0)));
    sharp.smoothing = 1e-9;
    assert_eq!(
        build_matched(Config::new(Illuminant::FL11, Observer::CIE1931, grid), &sharp).unwrap_err(),
        Error::UnusableWeights
    );
    sharp.smoothing = 0.0;
    assert_eq!(sharp.workspace_len(&grid), Err(Error::OutOfRange));

    let (points, infrared) = (span(400.0, 700.0, 150.0), span(900.0, 1000.0, 50.0));
    for (passband, error) in [
        (Passband::Measured(points, &[1.0; 93]), Error::UnusableWeights),
        (Passband::Measured(points, &[0.0; 93]), Error::BadPassband),
        (Passband::Measured(points, &[-1.0; 93]), Error::BadPassband),
        (Passband::Measured(infrared, &[1.0; 93]), Error::BadPassband),
        (Passband::Measured(points, &[1.0; 92]), Error::WrongLength),
        (Passband::Shaped(Shape::Triangle, Widths::Same(0.0)), Error::BadPassband),
        (Passband::Shaped(Shape::Triangle, Widths::Same(f64::NAN)), Error::NotFinite),
        (Passband::Shaped(Shape::Trapezoid { top: 1.0 }, Widths::Same(10.0)), Error::BadPassband),
        (Passband::Shaped(Shape::Gaussian, Widths::Each(&[10.0; 30])), Error::WrongLength),
    ] {
        assert_eq!(matched(grid, passband).unwrap_err(), error, "{passband:?}");
    }
}

/// From NumPy and SciPy's B-splines, by the formula in `docs/accuracy.md`.
#[test]
fn weights_are_those_of_an_independent_implementation() {
    let table = shaped(span(440.0, 680.0, 20.0), Shape::Triangle, 20.0).unwrap();
    for (row, expected) in [
        (0, [440.0, 12.37984669, 1.53966835, 60.70271700]),
        (6, [560.0, 12.62847777, 17.47967616, 1.60895930]),
        (12, [680.0, 0.66925754, 0.25787844, 0.02853687]),
    ] {
        assert_near(rows(&table)[row], expected, 1e-7);
    }
    assert_near(
        table.table().info().unwrap().truncation,
        [0.07035934, 0.00905993, 0.28792483],
        1e-8,
    );
}

#[test]
fn a_curve_is_the_same_on_any_points_that_hold_its_corners() {
    let grid = span(400.0, 700.0, 20.0);
    let on = |points: Grid, curve: &dyn Fn(f64) -> f64| {
        let each = |center: f64| spectrum(points, |nm| curve((nm - center).abs()));
        let curves: Vec<f64> = grid.wavelengths().flat_map(each).collect();
        matched(grid, Passband::Measured(points, &curves)).unwrap()
    };
    let uneven: Vec<f64> =
        (380..=720).filter(|nm| matches!(nm % 20, 0 | 3)).map(f64::from).collect();
    let triangle = |distance: f64| (1.0 - distance / 20.0).max(0.0);
    let expected = rows(&shaped(grid, Shape::Triangle, 20.0).unwrap());
    assert_same_rows(&on(Grid::listed(&uneven).unwrap(), &triangle), &expected, 1e-9);

    // Flanks of 2 nm, which whole nanometers would sample badly.
    let steep = |distance: f64| ((9.0 - distance) / 2.0).clamp(0.0, 1.0);
    let expected = rows(&shaped(grid, Shape::Trapezoid { top: 0.875 }, 16.0).unwrap());
    assert_same_rows(&on(span(380.0, 720.0, 0.5), &steep), &expected, 1e-9);
}
