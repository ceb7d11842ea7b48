//! What makes a set of tiles unfit for a profile.

use super::*;
use tristim::profile::{Model, Profile, Tiles};
use tristim::{Grid, Method};

type Tile = Vec<f64>;

fn grid() -> Grid<'static> {
    span(400.0, 700.0, 10.0)
}

fn fit(readings: &[Tile], references: &[Tile], reference_grid: Grid) -> Result<Profile<'static>> {
    let tiles =
        Tiles { readings: &readings.concat(), references: &references.concat(), reference_grid };
    d65(grid(), Method::Auto).unwrap().fit_profile(
        &tiles,
        Model::Linear,
        &mut [0.0; 128],
        storage(31),
    )
}

/// Grays from `darkest` to `lightest`, and one tile that rises by `color` from 420 to 680 nm.
fn set([darkest, lightest, color]: [f64; 3]) -> Vec<Tile> {
    let gray = |step: i32| vec![darkest + (lightest - darkest) * f64::from(step) / 6.0; 31];
    let colored = spectrum(grid(), |nm| 0.25 + color * (nm - 420.0) / 260.0);
    (0..7).map(gray).chain([colored]).collect()
}

fn dimmed(tiles: &[Tile], gain: f64) -> Vec<Tile> {
    tiles.iter().map(|tile| tile.iter().map(|factor| gain * factor).collect()).collect()
}

#[test]
fn a_set_needs_a_dark_a_light_and_a_colorful_tile() {
    let usable = [0.149, 0.501, 0.201];
    for narrow in [[0.151, 0.501, 0.201], [0.149, 0.499, 0.201], [0.149, 0.501, 0.199]] {
        let fit = |limits| fit(&dimmed(&set(limits), 0.98), &set(limits), grid());
        assert_refusal(Error::NarrowTiles, [usable, narrow], fit);
    }
}

#[test]
fn a_fit_must_gain_0_02() {
    let tiles = set([0.05, 0.9, 0.4]);
    // The only error is one of gain, all of which the fit takes away.
    let report = fit(&dimmed(&tiles, 0.9985), &tiles, grid()).unwrap().report();
    assert!((0.02..0.04).contains(&report.before) && report.after < 0.001, "{report:?}");
    assert_eq!(fit(&dimmed(&tiles, 0.9993), &tiles, grid()).err(), Some(Error::NoGain));
}

#[test]
fn any_one_tile_in_percent_is_refused() {
    let tiles = set([0.05, 0.9, 0.4]);
    let mut mixed = tiles.clone();
    mixed[5] = vec![60.0; 31];
    let refusals = [fit(&mixed, &tiles, grid()).err(), fit(&tiles, &mixed, grid()).err()];
    assert_eq!(refusals, [Some(Error::NotFactors); 2]);
    let profile = fit(&dimmed(&tiles, 0.98), &tiles, grid()).unwrap();
    assert_refusal(Error::WrongLength, [31, 32], |bands| profile.apply(&mut vec![0.5; bands]));
}

/// Under D65, the band at 420 nm takes the share of Z from under a twentieth to over it.
#[test]
fn the_reference_may_leave_out_a_twentieth() {
    let tiles = set([0.05, 0.9, 0.4]);
    assert_refusal(Error::ShortReference, [2, 3], |skipped: usize| {
        let references: Vec<Tile> = tiles.iter().map(|tile| tile[skipped..].to_vec()).collect();
        fit(&dimmed(&tiles, 0.98), &references, span(400.0 + 10.0 * skipped as f64, 700.0, 10.0))
    });
}

/// Z decides at the blue end and X at the red. Each band here holds under 0.2 % of either.
#[test]
fn a_twentieth_is_the_limit_at_either_end() {
    let table = d65(span(380.0, 780.0, 0.25), Method::Auto).unwrap();
    let white: [f64; 3] = table.white().into();
    let mut rows = rows(&table);
    for channel in [2, 0] {
        let mut share = 0.0;
        let is_too_much = |row: &[f64; 4]| {
            share += row[1 + channel].abs() / white[channel];
            share > 0.05
        };
        let last_needed = rows.iter().position(is_too_much).unwrap();
        assert_refusal(Error::ShortReference, [last_needed, last_needed + 1], |skipped| {
            let ends = [rows[skipped][0], rows[rows.len() - 1][0]];
            let reference_grid = span(ends[0].min(ends[1]), ends[0].max(ends[1]), 0.25);
            let (readings, references) =
                (&vec![0.5; rows.len()], &vec![0.5; reference_grid.bands()]);
            let tiles = Tiles { readings, references, reference_grid };
            table.fit_profile(&tiles, Model::Linear, &mut [0.0; 7], storage(rows.len()))
        });
        rows.reverse();
    }
}

/// Readings are compared at 420, 440 nm and so on. The references agree with them at the band below
/// each of those, and have changed places at the band above.
#[test]
fn a_reading_is_compared_with_the_references_nearest_band() {
    let table = d65(grid(), Method::Auto).unwrap();
    for is_descending in [false, true] {
        let misplaced = |first: f64| {
            let mut wavelengths: Vec<f64> =
                span(first, first + 310.0, 10.0).wavelengths().collect();
            let mut references = [[0.1, 0.8].repeat(16), [0.8, 0.1].repeat(16)];
            if is_descending {
                references.iter_mut().chain([&mut wavelengths]).for_each(|list| list.reverse());
            }
            let (readings, references) = (&[[0.1; 31], [0.8; 31]].concat(), &references.concat());
            let reference_grid = Grid::listed(&wavelengths).unwrap();
            Tiles { readings, references, reference_grid }.misplaced(&table.table())
        };
        assert_eq!([395.1, 394.9].map(misplaced), [None, Some([0, 1])]);
    }
}

/// Grays are given by their cube roots, in which tiles are compared.
#[test]
fn a_reading_is_misplaced_if_it_is_plainly_off_and_twice_as_near_to_another_tile() {
    let table = d65(grid(), Method::Auto).unwrap();
    let misplaced = |read: f64, other: f64| {
        let grays = |roots: [f64; 2]| roots.map(|root| [root.powi(3) - 0.01; 31]).concat();
        let (readings, references) = (&grays([read, other]), &grays([0.3, other]));
        Tiles { readings, references, reference_grid: grid() }.misplaced(&table.table())
    };
    assert_eq!([misplaced(0.399, 0.42), misplaced(0.401, 0.42)], [None, Some([0, 1])]);
    assert_eq!([misplaced(0.5, 0.601), misplaced(0.5, 0.599)], [None, Some([0, 1])]);
}

#[test]
fn tiles_must_be_whole_and_no_more_than_512() {
    let tiles = set([0.05, 0.9, 0.4]);
    let mut longer = dimmed(&tiles, 0.98);
    longer[7].push(0.5);
    assert_eq!(fit(&longer, &tiles, grid()).err(), Some(Error::WrongLength));
    let table = d65(grid(), Method::Auto).unwrap();
    let train = |(tiles, colors): (usize, usize)| {
        let colors = vec![table.white(); colors];
        table.train(&vec![1.0; 31 * tiles], &colors, &mut [0.0; 2000], storage(31))
    };
    assert_refusal(Error::WrongLength, [(512, 512), (513, 513)], train);
    assert_refusal(Error::WrongLength, [(8, 8), (8, 9)], train);
}

#[test]
fn training_takes_factors_of_up_to_48_channels() {
    let train = |(bands, level): (usize, f64)| {
        let table = d65(Grid::regular(400.0, 7.0, bands).unwrap(), Method::Auto).unwrap();
        table.train(&vec![level; 8 * bands], &[table.white(); 8], &mut [0.0; 3000], storage(49))
    };
    // Eight equal tiles are too narrow a set, which is checked after these.
    assert_refusal(Error::NarrowTiles, [(49, 1.0), (48, 1.0)], train);
    assert_refusal(Error::NarrowTiles, [(48, 2.11), (48, 2.09)], train);
}

/// An error of gain drowns in ever more noise, which no fit takes away.
#[test]
fn a_fit_must_gain_a_tenth_of_the_error() {
    let tiles = [set([0.05, 0.9, 0.4]), set([0.08, 0.85, 0.5])].concat();
    let mut smallest = f32::MAX;
    for step in 1..60 {
        let mut random = Random(1);
        let mut readings = dimmed(&tiles, 0.98);
        let noise = 0.0002 * f64::from(step);
        readings.iter_mut().flatten().for_each(|factor| *factor += noise * random.normal());
        if let Ok(report) = fit(&readings, &tiles, grid()).map(|profile| profile.report()) {
            smallest = smallest.min(1.0 - report.after / report.before);
        }
    }
    assert!((0.1..0.2).contains(&smallest), "{smallest}");
}
