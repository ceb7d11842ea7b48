//! A dye house's lot: one file with the standard, both specular modes and several illuminants.

use crate::faults::names;
use crate::runner::*;

/// Each reading is a name, a mode and the level of a gray, which is a hundredth of its Y.
fn grays(readings: &[(&str, &str, f64)]) -> String {
    let rows =
        readings.iter().map(|(name, mode, level)| row(&format!("{name},{mode}"), |_| *level));
    row("name,Mode", |nm| nm) + &rows.collect::<String>()
}

const LOT: [(&str, &str, f64); 6] = [
    ("aim", "SCI", 0.5),
    ("aim", "SCE", 0.46),
    ("x", "SCI", 0.4),
    ("x", "SCE", 0.1),
    ("x", "SCI", 0.6),
    ("x", "SCE", 0.2),
];

#[track_caller]
fn assert_warns(folder: &Folder, arguments: &str, text: &str, is_expected: bool) {
    let Outcome { status, stderr, .. } = folder.run(arguments);
    let count = stderr.lines().filter(|line| line.starts_with("warning") && line.contains(text));
    assert_eq!((status, count.count()), (0, is_expected.into()), "{arguments}: {stderr}");
}

#[test]
fn one_mode_is_kept() {
    let folder = Folder::new(grays(&LOT));
    assert_eq!(names(&folder.rows("color in --mode sce")), ["aim (SCE)", "x (SCE)", "x (SCE)"]);
    let means = folder.rows("color in --mode SCE --average name");
    assert_near(numbers(&means[1], ["Y", "readings"]), [15.0, 2.0], 1e-9);
    let page = folder.run("color in --mode SCI").text().replace('\n', " ");
    assert!(page.contains("specular included") && !page.contains("excluded"), "{page}");
    folder.assert_refuses("color in --mode gloss", "give one mode");
    folder.assert_refuses("color in --mode M0,M1", "give one mode");
    assert_warns(&folder, "color in --mode M1", "do not state whether they are M1", true);
    assert_warns(&folder, "color in --mode SCI", "do not state", false);
    Folder::new(grays(&LOT[..1])).assert_refuses("color in --mode SCE", "the modes are SCI");
    for (kept, other) in [("M1", "M2"), ("45as15", "45as110")] {
        let folder = Folder::new(grays(&[("a", other, 0.2), ("a", kept, 0.3)]));
        let rows = folder.rows(&format!("color in --mode {kept}"));
        assert_eq!(names(&rows), [format!("a ({kept})")]);
    }
}

#[test]
fn the_modes_that_are_left_out_still_tell_the_scale() {
    let glossy_black = Folder::new(grays(&[("black", "SCI", 5.5), ("black", "SCE", 0.9)]));
    assert_near(numbers(&glossy_black.rows("color in --mode SCE")[0], ["Y"]), [0.9], 1e-9);
}

#[test]
fn a_sample_without_the_mode_is_missing() {
    let folder = Folder::new(grays(&[LOT[0], LOT[1], ("x", "SCI", 0.5), ("y", "SCE", 0.46)]));
    let check = "diff in --standard-name aim --tolerance 1";
    assert_eq!(folder.run(check).status, 0);
    let outcome = folder.run(&format!("{check} --mode SCI"));
    assert_eq!(outcome.status, 1);
    assert!(outcome.stderr.contains("\"y\" has no spectrum in the mode SCI"), "{}", outcome.stderr);
}

#[test]
fn one_file_holds_the_standard_and_its_lot() {
    let folder = Folder::new(grays(&LOT));
    for average in ["name", "2", "all"] {
        let rows =
            folder.rows(&format!("diff in --standard-name aim --mode SCI --average {average}"));
        assert_eq!(names(&rows), ["x (SCI)"]);
        assert_near(numbers(&rows[0], ["dE"]), [0.0], 1e-9);
    }
    let page = folder.run("diff in --standard-name aim --format html");
    assert!(page.text().contains("<dd>aim, from in, in each sample's mode"));
    folder.assert_refuses("diff in", "--standard-name");
    folder.assert_refuses("diff in --standard-name other", "no spectrum named");
    Folder::new(grays(&LOT[..2]))
        .assert_refuses("diff in --standard-name aim", "only the standard");
}

#[test]
fn a_doubtful_comparison_is_told_once_and_stated() {
    let folder = Folder::new(grays(&LOT[..4]));
    for (arguments, text, is_expected) in [
        ("in --tolerance 1", "with itself", true),
        ("in --standard-name aim", "with itself", false),
        ("--standard-name 'aim (SCI)'", "in another mode", true),
        ("--standard-name 'aim (SCI)' --mode SCI", "in another mode", false),
        ("--standard-name aim --illuminant A --columns MI", "MI is always 0", true),
        ("--standard-name aim --test-illuminant D65", "MI is always 0", true),
        ("--standard-name aim --columns MI", "MI is always 0", false),
    ] {
        let arguments = format!("diff in {arguments} --format html");
        assert_warns(&folder, &arguments, text, is_expected);
        assert_eq!(folder.run(&arguments).text().contains(text), is_expected, "{arguments}");
    }
    assert_warns(&folder, "diff in in", "the range is short", true);
}

#[test]
fn a_sample_must_pass_under_each_illuminant() {
    // Far red counts for more under A than under daylight.
    let tail = |nm| if nm > 640.0 { 0.8 } else { 0.5 };
    let folder = Folder::new(row("name", |nm| nm) + &row("aim", |_| 0.5) + &row("x", tail));
    let check = "diff in --standard-name aim --formula cmc";
    let alone =
        |name| numbers(&folder.rows(&format!("{check} --illuminant {name}"))[0], ["dE", "da"]);
    let ([d65, da_d65], [fl11, _], [a, da_a]) = (alone("D65"), alone("FL11"), alone("A"));
    assert!(a > d65 + 0.5 && d65 > fl11 && da_a > da_d65 + 0.5, "{d65} {fl11} {a}");
    let all = &folder.rows(&format!("{check} --also-under TL84,A --tolerance 50"))[0];
    assert_near(numbers(all, ["dE", "dE_2", "dE_3", "used"]), [d65, fl11, a, a / 50.0], 1e-12);
    for rule in [format!("--tolerance {}", d65 + 0.1), format!("--box L=9,a={},b=9", da_d65 + 0.1)]
    {
        let run = |more| folder.run(&format!("{check} {rule} --columns name {more}"));
        let further = ["", "--also-under TL84", "--also-under A", "--also-under TL84,A"];
        assert_eq!(further.map(|more| run(more).status), [0, 0, 1, 1], "{rule}");
        let page = run("--also-under TL84,A --format html");
        assert!(page.text().contains("The lot fails.") && page.text().contains("<dd>FL11 and A."));
    }
    folder.assert_refuses(&format!("{check} --also-under A,C,E"), "one or two");
    folder.assert_refuses(&format!("{check} --also-under A --columns dE_3"), "two illuminants");
    folder.assert_refuses(&format!("{check} --illuminant D65,A"), "--also-under");
}

#[test]
fn a_reading_of_zeros_is_remarked_on() {
    let folder = Folder::new(grays(&[("x", "SCI", 0.4), ("x", "SCI", 0.0)]));
    for verb in ["color in", "color in --average name", "spectra in"] {
        assert_warns(&folder, verb, "has only zeros", true);
    }
    assert_warns(&folder, "color in --scale absorbance", "only zeros", false);
    let many = Folder::new(grays(&[[("x", "SCI", 0.4); 50], [("x", "SCI", 0.0); 50]].concat()));
    assert_eq!(many.run("color in").stderr.matches("only zeros").count(), 11);
}

#[test]
fn an_ending_that_promises_another_format_is_remarked_on() {
    let folder = Folder::new(rows());
    assert_warns(&folder, "color in -o lot.HTML", "give --format html", true);
    assert_warns(&folder, "weights -o table.h", "give --format c", true);
    for output in ["lot.txt", "lot.html --format html", "lot.csv --format table"] {
        assert_warns(&folder, &format!("color in -o {output}"), "plain text", false);
    }
}

#[test]
fn the_header_of_an_image_leads_to_its_verb() {
    Folder::new("ENVI\nsamples = 2\nlines = 2\n").assert_refuses("color in", "tristim image");
}
