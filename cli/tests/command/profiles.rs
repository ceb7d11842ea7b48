//! `profile`, and `--profile` on the other verbs. A profile must give back the reference's spectra.

use crate::runner::*;

const TILES: [(&str, [f64; 2]); 8] = [
    ("black", [0.03, 0.03]),
    ("white", [0.9, 0.9]),
    ("orange", [0.04, 0.8]),
    ("blue", [0.8, 0.04]),
    ("gray", [0.3, 0.3]),
    ("brown", [0.06, 0.35]),
    ("navy", [0.4, 0.08]),
    ("cream", [0.5, 0.85]),
];

/// Ramps from 400 to 700 nm, as an instrument with this `response` reads them.
fn file(tiles: &[(&str, [f64; 2])], step: usize, response: fn(f64) -> f64) -> String {
    let bands = || (400..=700).step_by(step);
    let mut text = bands().fold("name".to_string(), |text, nm| format!("{text},{nm}"));
    for (name, [first, last]) in tiles {
        let at = |nm| response(first + (last - first) * f64::from(nm - 400) / 300.0);
        text += &bands().fold(format!("\n{name}"), |text, nm| format!("{text},{}", at(nm)));
    }
    text + "\n"
}

fn folder(response: fn(f64) -> f64) -> Folder {
    let mut backward = TILES;
    backward.reverse();
    Folder::new("")
        .and("tiles.csv", file(&TILES, 10, response))
        .and("reference.csv", file(&backward, 5, |factor| 100.0 * factor))
        .and("lot.csv", file(&[("tan", [0.2, 0.6])], 10, response))
        .and("true.csv", file(&[("tan", [0.2, 0.6])], 10, |factor| factor))
}

fn last_row(folder: &Folder, command: &str) -> Vec<f64> {
    let outcome = folder.run(&format!("{command} --format csv"));
    assert_eq!(outcome.status, 0, "{}", outcome.stderr);
    outcome.text().lines().last().unwrap().split(',').filter_map(|cell| cell.parse().ok()).collect()
}

fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    let is_close = found.iter().zip(expected).all(|(a, b)| (a - b).abs() < tolerance);
    assert!(
        is_close && found.len() == expected.len() && !found.is_empty(),
        "{found:?} {expected:?}"
    );
}

#[test]
fn every_verb_gives_the_references_results() {
    let folder = folder(|factor| 0.012 + 0.94 * factor);
    let fitted = folder.run("profile tiles.csv reference.csv --linear -o p");
    assert!(fitted.text().contains("On its 8 tiles"), "{}", fitted.stderr);
    let row = |command: &str| last_row(&folder, command);
    assert_close(&row("spectra lot.csv --profile p"), &row("spectra true.csv"), 1e-4);
    assert_close(&row("color lot.csv --profile p"), &row("color true.csv"), 0.01);
    assert!(row("diff true.csv lot.csv --columns dE")[0] > 1.0);
    assert_close(&row("diff true.csv lot.csv --columns dE --profile p"), &[0.0], 0.01);
    assert_close(
        &row("diff lot.csv lot.csv --columns dE --profile p --standard-profile p"),
        &[0.0],
        1e-12,
    );
    assert!(folder.run("diff lot.csv lot.csv --profile p").stderr.contains("--standard-profile"));
    assert!(
        folder.run("color lot.csv --profile p --format json").text().contains("by the profile p")
    );

    let table = folder.run("weights --grid 400:700:10 --profile p --format csv");
    let readings = row("spectra lot.csv").into_iter().chain([1.0]);
    let weight = |line: &str| line.split(',').nth(2).unwrap().parse::<f64>().unwrap();
    let y =
        table.text().lines().skip(1).zip(readings).map(|(line, value)| weight(line) * value).sum();
    assert_close(&[y], &row("color true.csv --columns Y"), 0.01);
}

#[test]
fn one_file_serves_both_a_spectrum_and_a_table() {
    let folder = folder(|factor| 0.012 + 0.9 * factor + 0.1 * factor * (1.0 - factor));
    assert!(
        folder.run("profile tiles.csv reference.csv -o p").text().contains("Folded into a table")
    );
    assert_eq!(folder.run("profile tiles.csv reference.csv --linear -o q").status, 0);
    assert_close(
        &last_row(&folder, "diff true.csv lot.csv --columns dE --profile p"),
        &[0.0],
        0.05,
    );
    let [both, linear] = ["p", "q"]
        .map(|name| folder.run(&format!("weights --grid lot.csv --profile {name} --format c")));
    assert!(both.status == 0 && both.stderr.contains("linear fit") && both.text() == linear.text());
}

#[test]
fn what_does_not_fit_is_refused() {
    let response = |factor| 0.012 + 0.94 * factor;
    let mut swapped = TILES;
    (swapped[2].0, swapped[3].0) = ("blue", "orange");
    let folder = folder(response)
        .and("swapped.csv", file(&swapped, 10, response))
        .and("few.csv", file(&TILES[..4], 10, response));
    for (command, cause) in [
        ("profile swapped.csv reference.csv -o p", "\"blue\" looks like the reference \"orange\""),
        ("profile few.csv reference.csv -o p", "tiles"),
        ("profile tiles.csv tiles.csv -o p", "would not help"),
        ("profile tiles.csv few.csv -o p", "one reference for each tile"),
        ("profile tiles.csv reference.csv --scale fraction -o p", "--reference-scale"),
        ("profile tiles.csv reference.csv -o tiles.csv", "would replace"),
        ("color lot.csv --profile p", "the profile p"),
        ("color lot.csv --profile tiles.csv", "the profile tiles.csv"),
    ] {
        folder.assert_refuses(command, cause);
    }
    assert_eq!(folder.run("profile tiles.csv reference.csv -o p").status, 0);
    for (command, cause) in [
        ("color reference.csv --profile p", "it has 31 bands from 400.0 to 700.0 nm"),
        ("weights --profile p", "other wavelengths"),
        ("color lot.csv --profile p --noise 0.001", "--noise"),
        ("color lot.csv --profile p --scale 100", "only factors"),
        ("color lot.csv --profile p -o p", "would replace"),
    ] {
        folder.assert_refuses(command, cause);
    }
}

#[test]
fn tiles_are_paired_by_name_or_else_in_order() {
    let fit = |references: &[(&str, [f64; 2])]| {
        let folder = folder(|factor| 0.012 + 0.94 * factor);
        let folder = folder.and("other.csv", file(references, 10, |factor| factor));
        folder.run("profile tiles.csv other.csv --linear -o p")
    };
    let library = fit(&[&[("pink", [0.5, 0.7])], &TILES[..]].concat());
    assert!(library.status == 0 && !library.stderr.contains("pink"), "{}", library.stderr);

    let mut renamed = TILES;
    renamed[2].0 = "amber";
    let in_order = fit(&renamed);
    assert!(in_order.status == 0 && in_order.stderr.contains("paired in order"));
    renamed.swap(3, 4);
    for references in [&renamed[..], &TILES[..1]] {
        let refused = fit(references);
        assert!(refused.status != 0 && refused.stderr.contains("one reference for each tile"));
    }
}
