//! Profiles and training, against ridge regressions written the plain way: with the full normal
//! equations, and with a fit of its own for each tile that is left out.

mod common;

use common::*;
use tristim::profile::{FitReport, Model, Tiles};
use tristim::{Formula, Grid, Method, Metric, Weights, Xyz};

const TILES: usize = 14;

/// A tile's terms, what they should add up to, and the tile's weight.
type Equation = (Vec<f64>, f64, f64);

/// By Gauss and Jordan. The equations are positive definite, and so need no pivots.
fn regression(equations: &[Equation], ridge: f64) -> Vec<f64> {
    let size = equations[0].0.len();
    let cell = |row: usize, column: usize| -> f64 {
        let product = |(terms, aim, weight): &Equation| {
            weight * terms[row] * terms.get(column).unwrap_or(aim)
        };
        equations.iter().map(product).sum::<f64>() + if row == column { ridge } else { 0.0 }
    };
    let mut matrix: Vec<Vec<f64>> =
        (0..size).map(|row| (0..=size).map(|column| cell(row, column)).collect()).collect();
    for step in 0..size {
        let pivot: Vec<f64> = matrix[step].iter().map(|cell| cell / matrix[step][step]).collect();
        for row in &mut matrix {
            let factor = row[step];
            row.iter_mut().zip(&pivot).for_each(|(cell, pivot)| *cell -= factor * pivot);
        }
        matrix[step] = pivot;
    }
    column(&matrix, size)
}

/// What the fit to all tiles, or to all others, makes of one tile's terms.
fn predicted(equations: &[Equation], ridge: f64, tile: usize, is_left_out: bool) -> f64 {
    let mut used = equations.to_vec();
    if is_left_out {
        used.remove(tile);
    }
    regression(&used, ridge).iter().zip(&equations[tile].0).map(|(a, b)| a * b).sum()
}

/// The square of the slope of CIELAB's cube root.
fn weight(factor: f64) -> f64 {
    (factor + 0.02).powf(-4.0 / 3.0)
}

/// A black, a white and some of the CIE's samples, and noisy readings of them that are 2 nm off.
fn tiles(grid: Grid) -> [Vec<Vec<f64>>; 2] {
    let mut tiles: Vec<_> =
        samples("cie-99-samples").into_iter().step_by(8).take(TILES - 2).collect();
    tiles.extend([vec![0.02; 401], vec![0.9; 401]]);
    let at = |tile: &[f64], off: f64| spectrum(grid, |nm| tile[(nm + off) as usize - 380]);
    let mut random = Random(2);
    let mut spoil = |r: &f64| 0.01 + 0.93 * r + 0.08 * r * (1.0 - r) + 0.001 * random.normal();
    let readings =
        tiles.iter().map(|tile| at(tile, 2.0).iter().map(&mut spoil).collect()).collect();
    [readings, tiles.iter().map(|tile| at(tile, 0.0)).collect()]
}

/// Checks the report against the best of the trials, and returns that one.
fn best<Trial: Copy>(
    report: FitReport,
    table: &Weights,
    [readings, references]: &[Vec<Vec<f64>>; 2],
    trials: impl Iterator<Item = Trial>,
    left_out: impl Fn(Trial, usize) -> Xyz,
) -> Trial {
    let error = |tile: usize, color: Xyz| {
        let (aim, got) = (table.lab(&references[tile]), color.to_lab(table.white()));
        Metric::from(Formula::Ciede2000).delta_e(aim.unwrap(), got.unwrap()).unwrap()
    };
    let mean = |errors: &[f64]| errors.iter().sum::<f64>() / TILES as f64;
    let judged =
        |trial| (trial, (0..TILES).map(|tile| error(tile, left_out(trial, tile))).collect());
    let (trial, errors): (_, Vec<f64>) =
        trials.map(judged).min_by(|a: &(_, Vec<_>), b| mean(&a.1).total_cmp(&mean(&b.1))).unwrap();
    let worst = (0..TILES).max_by(|&a, &b| errors[a].total_cmp(&errors[b])).unwrap();
    let before: Vec<f64> =
        (0..TILES).map(|tile| error(tile, table.xyz(&readings[tile]).unwrap())).collect();
    let expected = [mean(&before), mean(&errors), errors[worst]];
    assert_near([report.before, report.after, report.worst], expected, 1e-5);
    assert_eq!(report.worst_tile as usize, worst);
    trial
}

/// Berns and Petersen's terms for one band, each multiplied by the usual size of its error.
fn terms(nm: &[f64], reading: &[f64], band: usize) -> [f64; 6] {
    let (low, high) = (band.saturating_sub(1), (band + 1).min(nm.len() - 1));
    let slope = |from: usize, to: usize| (reading[to] - reading[from]) / (nm[to] - nm[from]);
    let bend = 2.0 * (slope(band, high) - slope(low, band)) / (nm[high] - nm[low]);
    let curvature = if high - low == 2 { bend } else { 0.0 };
    let (r, mean) = (reading[band], reading.iter().sum::<f64>() / nm.len() as f64);
    [
        0.02,
        0.1 * r,
        2.0 * slope(low, high),
        30.0 * curvature,
        0.02 * (mean - r),
        0.05 * r * (1.0 - r),
    ]
}

#[test]
fn a_profile_is_a_ridge_regression_for_each_band() {
    let nm: Vec<f64> = (0..21).map(|band| f64::from(400 + 15 * band + 3 * (band % 2))).collect();
    let grid = Grid::listed(&nm).unwrap();
    let (table, pairs) = (d65(grid, Method::Auto).unwrap(), tiles(grid));
    let [readings, references] = &pairs;
    let corrected = |(count, ridge): (usize, f64), tile: usize, is_left_out: bool| -> Vec<f64> {
        let band = |band: usize| {
            let equation = |(reading, reference): (&Vec<f64>, &Vec<f64>)| {
                let terms = terms(&nm, reading, band)[..count].to_vec();
                (terms, reference[band] - reading[band], weight(reference[band]))
            };
            let equations: Vec<Equation> = readings.iter().zip(references).map(equation).collect();
            readings[tile][band] + predicted(&equations, ridge, tile, is_left_out)
        };
        (0..nm.len()).map(band).collect()
    };
    for (model, most_terms) in [(Model::Linear, 5), (Model::Best, 6)] {
        let (flat, known) = (readings.concat(), references.concat());
        let tiles = Tiles { readings: &flat, references: &known, reference_grid: grid };
        let profile = table.fit_profile(&tiles, model, &mut [0.0; 7 * TILES], storage(21)).unwrap();
        let trials =
            (5..=most_terms).flat_map(|count| (0..8).map(move |step| (count, 0.1f64.powi(step))));
        let left_out = |trial, tile| table.xyz(&corrected(trial, tile, true)).unwrap();
        let trial = best(profile.report(), &table, &pairs, trials, left_out);
        assert_eq!(trial.0, most_terms);
        for (tile, reading) in readings.iter().enumerate() {
            let mut found = reading.clone();
            profile.apply(&mut found).unwrap();
            let expected = corrected(trial, tile, false);
            assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-6), "{tile}");
        }
    }
}

#[test]
fn training_is_a_ridge_regression_for_each_of_x_y_and_z() {
    let grid = span(400.0, 700.0, 25.0);
    let (table, pairs) = (d65(grid, Method::Auto).unwrap(), tiles(grid));
    let [readings, references] = &pairs;
    let color = |values: &[f64]| <[f64; 3]>::from(table.xyz(values).unwrap());
    let corrected = |ridge: f64, tile: usize, is_left_out: bool| -> Xyz {
        let channel = |channel: usize| {
            let equation = |(reading, reference): (&Vec<f64>, &Vec<f64>)| {
                let (got, aim) = (color(reading), color(reference));
                (
                    [reading, &[1.0][..]].concat(),
                    aim[channel] - got[channel],
                    weight(aim[1] / 100.0),
                )
            };
            let equations: Vec<Equation> = readings.iter().zip(references).map(equation).collect();
            color(&readings[tile])[channel] + predicted(&equations, ridge, tile, is_left_out)
        };
        [0, 1, 2].map(channel).into()
    };
    let colors: Vec<Xyz> = references.iter().map(|values| color(values).into()).collect();
    let (trained, report) =
        table.train(&readings.concat(), &colors, &mut [0.0; 512], storage(13)).unwrap();
    let ridges = (0..8).map(|step| 100.0 * 0.1f64.powi(step));
    let ridge = best(report, &table, &pairs, ridges, |ridge, tile| corrected(ridge, tile, true));
    for (tile, reading) in readings.iter().enumerate() {
        assert_near(trained.xyz(reading).unwrap(), corrected(ridge, tile, false), 1e-8);
    }
}
