//! A simulated camera, whose counts must give back the reflectance that made them.

use super::INTERLEAVES;
use super::cubes::*;
use crate::runner::*;

const BOTH: &str = "cube.hdr --white white.hdr --dark dark.hdr";

/// Each detector has its own dark and gain. A percent is a whole number of counts.
fn counts(detector: usize, nm: f64, percent: f64) -> f64 {
    let band = nm as usize / 10;
    (200 + detector % 90 * 3 + band) as f64 + percent * (20 + detector % 9 * 7 + band) as f64
}

fn camera(interleave: &'static str, samples: usize, lines: usize) -> Cube {
    Cube { interleave, samples, lines, data_type: 12, ..Cube::default() }
}

/// A push-broom camera's files. The references' lines scatter about the true value.
fn scan(cube: &Cube, references: &Cube, white: impl Fn(usize, f64) -> f64) -> Folder {
    let noise = |line: usize| [30.0, -50.0, 20.0][line % 3];
    let folder = cube.folder(|line, column, nm| counts(column, nm, percent(line, column, nm)));
    let folder = references.save(folder, "white", |line, column, nm| {
        counts(column, nm, white(column, nm)) + noise(line)
    });
    references.save(folder, "dark", |line, column, nm| counts(column, nm, 0.0) + noise(line + 1))
}

#[test]
fn lines_are_averaged_for_each_column() {
    let expected = Cube::default().colors(factor, "");
    for (own, other) in INTERLEAVES.iter().flat_map(|own| INTERLEAVES.map(|other| (own, other))) {
        let folder = scan(&camera(own, 5, 3), &camera(other, 5, 6), |_, _| 80.0);
        assert_same(&lab(&folder, &format!("{BOTH} --certified 0.8")).0, &expected);
    }
    let folder = scan(&camera("bil", 5, 3), &camera("bil", 5, 3), |_, _| 100.0);
    assert_same(&lab(&folder, &format!("{BOTH} --per-column")).0, &expected);
    let corrected = Cube::default().colors(factor, "--bandpass stearns");
    assert_same(&lab(&folder, &format!("{BOTH} --per-column --bandpass stearns")).0, &corrected);
}

#[test]
fn a_line_that_is_split_into_tiles_keeps_its_columns() {
    let colors = Cube { samples: 90, lines: 1, ..Cube::default() }.colors(factor, "");
    let expected: Vec<_> = (0..9001).map(|column| colors[column % 90]).collect();
    for interleave in ["bip", "bil"] {
        let folder = scan(&camera(interleave, 9001, 1), &camera(interleave, 9001, 3), |_, _| 100.0);
        assert_same(&lab(&folder, BOTH).0, &expected);
    }
}

#[test]
fn a_cube_of_the_same_size_is_applied_pixel_by_pixel() {
    let expected = Cube::default().colors(factor, "");
    for (own, other) in [("bip", "bsq"), ("bil", "bip"), ("bsq", "bil")] {
        let references = camera(other, 5, 3);
        let folder = camera(own, 5, 3)
            .folder(|line, column, nm| counts(5 * line + column, nm, percent(line, column, nm)));
        let folder = references
            .save(folder, "white", |line, column, nm| counts(5 * line + column, nm, 100.0));
        let folder =
            references.save(folder, "dark", |line, column, nm| counts(5 * line + column, nm, 0.0));
        assert_same(&lab(&folder, BOTH).0, &expected);
    }
}

#[test]
fn one_spectrum_serves_every_pixel_and_the_dark_may_be_left_out() {
    for interleave in INTERLEAVES {
        let folder = camera(interleave, 5, 3)
            .folder(|line, column, nm| nm * percent(line, column, nm) / 10.0);
        let folder = camera("bsq", 1, 1).save(folder, "white", |_, _, nm| nm * 10.0);
        assert_same(
            &lab(&folder, "cube.hdr --white white.hdr").0,
            &Cube::default().colors(factor, ""),
        );
    }
}

#[test]
fn the_white_may_have_a_certificate() {
    for interleave in INTERLEAVES {
        let folder =
            scan(&camera(interleave, 5, 3), &camera("bil", 5, 6), |_, nm| 20.0 + nm / 10.0);
        let rows = (380..=740).step_by(20).map(|nm| format!("\n{nm},{}", 20 + nm / 10));
        let folder =
            folder.and("tile.csv", rows.fold("nm,R (%)".to_string(), |text, row| text + &row));
        let found = lab(&folder, &format!("{BOTH} --certified tile.csv")).0;
        assert_same(&found, &Cube::default().colors(factor, ""));
    }
}

#[test]
fn a_dead_band_is_bridged_and_a_dead_column_has_no_color() {
    let line = |nm: f64| nm / 10.0 - 20.0;
    let expected = Cube::default().colors(|_, _, nm| line(nm) / 100.0, "");
    let is_dead = |column, nm| column == 0 || (column, nm) == (2, 620.0);
    for interleave in INTERLEAVES {
        let cube = camera(interleave, 5, 3);
        let folder =
            scan(
                &cube,
                &camera("bil", 5, 6),
                |column, nm| if is_dead(column, nm) { 0.2 } else { 100.0 },
            );
        let folder = cube.save(folder, "cube", |_, column, nm| {
            if is_dead(column, nm) { 7.0 } else { counts(column, nm, line(nm)) }
        });
        let (found, remarks) = lab(&folder, BOTH);
        assert!(found[5][0].is_nan());
        assert_same(&found[6..10], &expected[6..10]);
        assert!(
            remarks.contains("3 of 15 pixels have bands")
                && remarks.contains("3 of 15 pixels have no"),
            "{remarks}"
        );
    }
}

#[test]
fn references_that_do_not_fit_are_refused() {
    let cube = camera("bil", 5, 3);
    let refuses = |folder: &Folder, options: &str, cause| {
        folder.assert_refuses(&format!("image {options} -o out.png"), cause)
    };
    let shifted = cube.wavelengths.iter().map(|nm| nm + 2.0).collect();
    for (references, cause) in [
        (camera("bil", 4, 3), "has 4 samples in a line"),
        (Cube { wavelengths: vec![400.0, 500.0, 600.0], ..cube.clone() }, "has 3 bands"),
        (Cube { wavelengths: shifted, ..cube.clone() }, "a band at 402 nm"),
        (
            Cube { more: "reflectance scale factor = 100".into(), ..cube.clone() },
            "not readings of one kind",
        ),
    ] {
        refuses(&scan(&cube, &references, |_, _| 100.0), BOTH, cause);
    }
    let folder =
        scan(&cube, &cube, |_, _| 100.0).and("short.csv", "nm,R\n500,0.9\n510,0.9\n520,0.9\n");
    refuses(&folder, "cube.hdr --white dark.hdr --dark white.hdr", "no pixel has a color");
    refuses(&folder, "cube.hdr --dark dark.hdr", "--white");
    refuses(&folder, &format!("{BOTH} --certified 99"), "0.99 for 99 %");
    refuses(&folder, &format!("{BOTH} --certified short.csv"), "must cover");
    assert!(!folder.path("out.png").exists());

    let exposed = |time| Cube { more: format!("tint = {time}"), ..cube.clone() };
    let remarks = lab(&scan(&exposed(20), &exposed(10), |_, _| 100.0), BOTH).1;
    assert!(remarks.contains("an exposure of 10"), "{remarks}");
}
