//! Limits, sorting, averages of repeats, and the certificate.

use crate::runner::*;

/// Grays with these names and values of L*.
fn grays(samples: &[(&str, f64)]) -> String {
    let gray = |&(name, l): &(&str, f64)| row(name, |_| ((l + 16.0) / 116.0).powi(3));
    row("name", |nm| nm) + &samples.iter().map(gray).collect::<String>()
}

fn lot() -> Folder {
    Folder::new(grays(&[("a", 50.2), ("b", 50.9), ("c", 49.4)])).and("aim", grays(&[("aim", 50.0)]))
}

fn column(rows: &serde_json::Value, name: &str) -> String {
    let cells = rows["rows"].as_array().unwrap().iter().map(|row| row[name].to_string());
    cells.collect::<Vec<_>>().join(" ").replace('"', "")
}

#[test]
fn each_kind_of_limit_gives_its_verdicts() {
    for (limits, expected) in [
        ("--box L=-0.5:1,a=1,b=1", "pass pass fail"),
        ("--box dH=1,dC=1,dL=-0.5:1 --warning 0.8", "pass warn fail"),
        ("--ellipsoid L=-0.7:0.3,a=1,b=1", "pass fail pass"),
        ("--ellipsoid L=1,a=-0.2:1,b=1", "pass fail pass"),
        ("--tolerance 1 --warning 0.5", "pass warn warn"),
        ("--tolerance 0.8 --box L=-0.5:1,a=1,b=1", "pass fail fail"),
        ("--tolerance 0 --warning 0.5", "fail fail fail"),
    ] {
        let outcome = lot().run(&format!("diff aim in {limits} --format json"));
        assert_eq!(column(&outcome.json(), "result"), expected, "{limits}");
        assert_eq!(outcome.status, i32::from(expected.contains("fail")), "{limits}");
    }
    let rows = lot().run("diff aim in --box L=-0.5:1,a=1,b=1 --format json").json();
    assert_near([0, 1, 2].map(|at| numbers(&rows["rows"][at], ["used"])[0]), [0.2, 0.9, 1.2], 1e-9);
}

#[test]
fn limits_that_make_no_sense_are_refused() {
    for (options, cause) in [
        ("--box 1,1,1", "name each of L, a and b"),
        ("--box L=1,a=1,H=1", "name each of L, a and b"),
        ("--box L=1,a=1,b=1,L=2", "name each of L, a and b"),
        ("--box L=1:-1,a=1,b=1", "lower limit must come first"),
        ("--box L=-1,a=1,b=1", "above 0"),
        ("--box L=1,a=1,b=1 --ellipsoid L=1,a=1,b=1", "cannot be used with"),
        ("--tolerance 1 --warning 80", "such as 0.8"),
        ("--warning 0.8", "--warning needs"),
        ("--sort-555 L=0,a=1,b=1", "above 0"),
    ] {
        lot().assert_refuses(&format!("diff aim in {options}"), cause);
    }
}

#[test]
fn sorting() {
    let codes = |options| {
        column(&lot().run(&format!("diff aim in {options} --format json")).json(), "sort_555")
    };
    assert_eq!(codes("--sort-555 L=0.5,a=1,b=1"), "555 755 455");
    assert_eq!(codes("--columns sort_555"), "555 655 455");
}

#[test]
fn repeats_are_averaged_by_name_by_count_or_all() {
    let readings = grays(&[("a", 49.0), ("a", 50.0), ("b", 70.0), ("a", 51.0)]);
    let folder = Folder::new(&readings);
    let rows = folder.rows("color in --average name --columns name,L,readings,sd_L,sd_a,MCDM");
    let mean =
        [49.0_f64, 50.0, 51.0].map(|l| ((l + 16.0) / 116.0).powi(3) / 3.0).iter().sum::<f64>();
    let expected = [116.0 * mean.cbrt() - 16.0, 3.0, 1.0, 0.0, 2.0 / 3.0];
    assert_near(numbers(&rows[0], ["L", "readings", "sd_L", "sd_a", "MCDM"]), expected, 1e-9);
    assert!(rows.len() == 2 && rows[1]["name"] == "b" && rows[1]["sd_L"].is_null());

    let names =
        |arguments: &str| column(&folder.run(&format!("{arguments} --format json")).json(), "name");
    assert_eq!(names("color in --average 2"), "a b to a");
    assert_eq!(names("spectra in --average name"), "a b");
    assert_eq!(folder.rows("color in --average all")[0]["readings"], 4);
    folder.assert_refuses("color in --average 3", "line 5: the last sample has only 1 of the 3");
    let with_gap = Folder::new(readings + "c" + &",".repeat(31) + "\n");
    with_gap.assert_refuses("color in --average 2", "a row has no spectrum");
    folder.assert_refuses("color in --average 0", "give name, all");
    folder.assert_refuses("color in --columns sd_L", "needs --average");
}

#[test]
fn averaging_keeps_modes_and_standards_apart() {
    let header = format!("name,Specular,{}\n", each_band(",", |nm| nm.to_string()));
    let reading = |(mode, level): (&str, f64)| row(&format!("red,{mode}"), |_| level);
    let readings = [("SCI", 0.4), ("SCE", 0.1), ("SCI", 0.6), ("SCE", 0.3)].map(reading).concat();
    for rule in ["name", "2", "all"] {
        let rows =
            Folder::new(header.clone() + &readings).rows(&format!("color in --average {rule}"));
        assert_near([0, 1].map(|at| numbers(&rows[at], ["Y"])[0]), [50.0, 20.0], 1e-9);
    }

    let folder = Folder::new(grays(&[("b", 70.0), ("b", 70.0), ("a", 30.0), ("a", 30.0)]))
        .and("aims", grays(&[("a", 30.0), ("b", 70.0)]));
    let rows = folder.rows("diff aims in --average 2 --tolerance 0.001");
    assert_eq!([&rows[0]["standard"], &rows[1]["standard"]], ["b", "a"]);
}

#[test]
fn readings_on_other_wavelengths_are_not_averaged() {
    let short = row("a", |_| 0.5).replace(",0.5\n", ",\n");
    let wide = format!("name,390,{},710\n", each_band(",", |nm| nm.to_string()));
    let content = wide + &row("a,0.5,0.5", |_| 0.5) + &short.replacen(',', ",,0.5,", 1);
    Folder::new(content).assert_refuses("color in --average name", "cannot be averaged");
}

/// The points of the first polygon of this class.
fn polygon(page: &str, class: &str) -> Vec<[f64; 2]> {
    let points = page.split(&format!("<polygon class={class} points=\"")).nth(1).unwrap();
    points.split('"').next().unwrap().split(' ').map(point).collect()
}

fn point(text: &str) -> [f64; 2] {
    let (x, y) = text.split_once(',').unwrap();
    [x, y].map(|number| number.parse().unwrap())
}

#[test]
fn the_certificate_states_the_lots_verdict() {
    for (options, verdict) in [
        ("--tolerance 1", "<b>The lot passes.</b> Within tolerance: 3 of 3.<"),
        (
            "--tolerance 1 --warning 0.8",
            "with warnings.</b> Within tolerance: 3 of 3. Of these, with a warning: 1.<",
        ),
        ("--box L=0.5,a=1,b=1", "fails.</b> Within tolerance: 1 of 3. Out of tolerance: 2.<"),
        ("", "Not judged."),
    ] {
        let outcome = lot().run(&format!("diff aim in {options} --columns name --format html"));
        let page = outcome.text();
        assert!(page.contains(verdict) && page.contains("L* 50.00"), "{options}: {page}");
        assert_eq!(page.contains(">result</th>"), !options.is_empty());
        assert_eq!(page.matches("<figure>").count(), 5);
    }
    let folder = lot().and("gap", grays(&[("a", 50.0)]) + "b" + &",".repeat(31) + "\n");
    let outcome = folder.run("diff aim gap --tolerance 1 --format html");
    assert!(
        outcome.status == 1
            && outcome
                .text()
                .contains("fails.</b> Within tolerance: 1 of 1. Missing from the lot: 1.")
    );
}

/// The samples have nearly the standard's L*, so the plane alone decides.
#[test]
fn the_drawn_tolerance_holds_the_samples_that_pass() {
    let tinted = |turn: f64, size: f64| {
        row("batch", move |nm| ramp(nm) * (1.0 + size * (turn + (nm - 555.0) / 30.0).sin()))
    };
    let samples = (0..60).map(|at| tinted(f64::from(at), 0.0005 * f64::from(at)));
    let folder = Folder::new(row("name", |nm| nm) + &samples.collect::<String>())
        .and("aim", row("name", |nm| nm) + &row("aim", ramp));
    for limits in [
        "--formula cmc:1000:1 --tolerance 0.6",
        "--formula ciede2000:1000:1:1 --tolerance 0.5",
        "--box L=99,a=-0.3:1,b=0.6",
        "--ellipsoid L=99,C=-0.4:1.2,H=-0.9:0.3",
    ] {
        let outcome = folder.run(&format!("diff aim in {limits} --format html"));
        let plane = outcome.text().split("</figure>").next().unwrap();
        let outline = polygon(plane, "tolerance");
        let mut counts = [0, 0];
        for mark in plane.split("<path class=\"mark ").skip(1) {
            let [x, y] = point(mark.split(['M', 'm']).nth(1).unwrap());
            let edges = outline.iter().zip(outline.iter().cycle().skip(1));
            let crossed = edges.filter(|(a, b)| {
                (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
            });
            let is_inside = crossed.count() % 2 == 1;
            assert_eq!(is_inside, mark.starts_with("pass"), "{limits}: {x}, {y}");
            counts[usize::from(is_inside)] += 1;
        }
        assert!(counts[0] >= 10 && counts[1] >= 10, "{limits}: {counts:?}");
    }
}

#[test]
fn with_many_standards_only_a_shape_that_suits_all_is_drawn() {
    let folder = Folder::new(rows());
    let page = |formula| {
        folder
            .run(&format!("diff in in --tolerance 1 --formula {formula} --format html"))
            .text()
            .to_owned()
    };
    assert!(
        page("cielab").contains("<polygon class=tolerance")
            && page("cielab").contains(">da*</text>")
    );
    assert!(
        !page("cmc").contains("<polygon class=tolerance") && page("cmc").contains("is not drawn")
    );
}
