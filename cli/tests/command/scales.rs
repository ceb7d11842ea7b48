//! The columns of the trades' scales, by laws and published examples.

use crate::runner::*;
use serde_json::Value;

fn file(rows: &[String]) -> String {
    row("name", |nm| nm) + &rows.concat()
}

/// The same with a heading that states the quantity, in percent.
fn stated(quantity: &str, value: impl Fn(f64) -> f64) -> String {
    format!("nm,{quantity} (%)\n{}\n", each_band("\n", |nm| format!("{nm},{}", 100.0 * value(nm))))
}

fn has_flag(row: &Value, flag: &str) -> bool {
    row["flags"].to_string().contains(flag)
}

#[test]
fn grays_on_each_scale_whatever_the_illuminant() {
    let folder = Folder::new(file(&[row("N5", |_| 0.1927), row("black", |_| 0.01)]));
    let columns =
        "--columns Munsell,Munsell_H,Munsell_V,Munsell_C,density_R,density_B,density_V,My,Mc,KS";
    for options in ["", "--illuminant A --observer 2 --status e", "--illuminant FL11 --status A"] {
        let rows = folder.rows(&format!("color in {columns} {options}"));
        assert_eq!((&rows[0]["Munsell"], &rows[0]["Munsell_H"]), (&"N 5.0/".into(), &Value::Null));
        assert_near(numbers(&rows[0], ["Munsell_V", "Munsell_C"]), [5.0, 0.0], 0.001);
        assert_near(
            numbers(&rows[1], ["density_R", "density_B", "density_V", "KS"]),
            [2.0, 2.0, 2.0, 49.005],
            1e-9,
        );
        assert_near(numbers(&rows[1], ["My", "Mc"]), [200.0; 2], 0.001);
    }
    let text =
        folder.run(&format!("color in {columns} --status e --format json")).text().to_owned();
    for part in [
        "D1535) are computed for illuminant C and the 2",
        "in status E",
        "illuminant D65 and the 10",
    ] {
        assert!(text.contains(part), "{part}");
    }
}

#[test]
fn status_e_differs_from_t_in_blue_alone() {
    let folder = Folder::new(rows());
    let [t, e] = ["T", "E"].map(|status| {
        let rows = folder
            .rows(&format!("color in --columns density_R,density_G,density_B --status {status}"));
        numbers(&rows[0], ["density_R", "density_G", "density_B"])
    });
    assert!(t[..2] == e[..2] && e[2] > t[2] + 0.01 && t[0] < t[1] && t[1] < t[2], "{t:?} {e:?}");
    let weights = folder.rows("weights --for density --status T --grid 400:700:10");
    let sum: f64 = weights
        .iter()
        .map(|row| numbers(row, ["wavelength", "wr"]))
        .map(|[nm, w]| w * ramp(nm))
        .sum();
    assert_near([-(sum / 100.0).log10()], [t[0]], 1e-9);
    folder.assert_refuses("weights --for density", "--status");
}

#[test]
#[ignore = "needs the reference data"]
fn konica_minoltas_own_columns() {
    let text = std::fs::read_to_string(reference(
        "instrument-files/konicaminolta_cm26dg_spectramagic.csv",
    ))
    .unwrap();
    let lines: Vec<Vec<&str>> = text.lines().map(|line| line.split(',').collect()).collect();
    let folder = Folder::new(&text);
    for (ours, theirs, bound) in [
        ("density_R", "Status T (R)", 0.0075),
        ("density_B --status A", "Status A (B)", 0.0075),
        ("Munsell_C", "Munsell C Chroma", 0.11),
        ("WI_Berger_XYZ", "WI(BERGER)", 0.03),
        ("WI_Hunter_Lab", "WI(Hunter)", 0.02),
    ] {
        let rows = folder.rows(&format!("color in --illuminant A --observer 2 --columns {ours}"));
        let place = lines[0].iter().position(|&name| name == theirs).unwrap();
        for (row, cells) in rows.iter().zip(&lines[1..12]) {
            assert_near(
                numbers(row, [ours.split(' ').next().unwrap()]),
                [cells[place].parse().unwrap()],
                bound,
            );
        }
    }
}

#[test]
fn whiteness_and_yellowness_have_the_munsell_limits_of_e313() {
    let blue = |nm: f64| 0.95 - 0.25 * (nm - 400.0) / 300.0;
    let folder =
        Folder::new(file(&[row("white", |_| 0.9), row("gray", |_| 0.6), row("blue", blue)]));
    let rows = folder.rows("color in --columns WI,YI,flags");
    let found = |flag| rows.iter().map(|row| has_flag(row, flag)).collect::<Vec<_>>();
    assert_eq!(found("white-value-limit"), [false, true, false]);
    assert_eq!(found("white-chroma-limit"), [false, false, true]);
    assert!(found("yellow-hue-limit")[2]);
}

#[test]
fn strength_is_in_proportion_to_the_colorant() {
    let dyed = |amount: f64, nm: f64| {
        let ks = amount * (1.0 - ramp(nm)).powi(2) / (2.0 * ramp(nm));
        1.0 + ks - (ks * ks + 2.0 * ks).sqrt()
    };
    let glossy = |amount, nm| 0.04 + 0.96 * 0.4 * dyed(amount, nm) / (1.0 - 0.6 * dyed(amount, nm));
    let wide: String = (36..=74)
        .map(|band| format!("{band}0,{}\n", dyed(1.0, f64::from(band * 10).min(700.0))))
        .collect();
    let folder = Folder::new(file(&[row("lot", |nm| dyed(1.2, nm))]))
        .and("aim", file(&[row("aim", ramp)]))
        .and("wide", format!("nm,aim\n{wide}"))
        .and("glossy", file(&[row("aim", |nm| glossy(1.0, nm)), row("lot", |nm| glossy(1.2, nm))]))
        .and("thin", stated("Transmittance", ramp))
        .and("thick", stated("Transmittance", |nm| ramp(nm).powf(1.2)))
        .and("unstated", file(&[row("lot", |nm| ramp(nm).powf(1.2))]))
        .and("opaque", stated("Reflectance", ramp));
    let names = ["strength_SWL", "strength_SUM", "strength_WSUM", "strength_nm"];
    let last = |files: &str| {
        folder.rows(&format!("diff {files} --columns {},flags", names.join(","))).pop().unwrap()
    };
    for files in [
        "aim in",
        "wide in",
        "glossy glossy --standard-name aim --saunderson 0.04:0.6",
        "thin thick",
        "aim unstated --solution",
    ] {
        assert_near(numbers(&last(files), names), [120.0, 120.0, 120.0, 400.0], 1e-9);
    }
    let mixed = last("opaque thick");
    assert!(mixed["strength_SUM"].is_null() && has_flag(&mixed, "outside-scale"));
    folder.assert_refuses("diff aim in --saunderson 4:60", "below 1");
}

/// ISO 105-A03's pair for grade 3 differs by 8.5 in L*, and A02's for grade 1-2 by 9.6.
#[test]
fn gray_scales() {
    let gray = |l: f64| row("gray", move |_| ((l + 16.0) / 116.0).powi(3));
    let folder = Folder::new(file(&[gray(86.5), gray(85.4)])).and("aim", file(&[gray(95.0)]));
    let rows = folder
        .rows("diff aim in --illuminant A --columns staining,staining_grade,change,change_grade");
    assert_near(
        [numbers(&rows[0], ["staining"])[0], numbers(&rows[1], ["change"])[0]],
        [3.0, 1.5],
        0.02,
    );
    assert_eq!([&rows[0]["staining_grade"], &rows[1]["change_grade"]], ["3", "1-2"]);
}

/// Without dot gain, a tint's spectrum is a mix of the paper's and the solid's.
#[test]
fn tone_values() {
    for solid in [|nm| 0.9 * ramp(nm), |_| 0.02] as [fn(f64) -> f64; 2] {
        let patch = |name, area: f64| row(name, |nm| area * solid(nm) + (1.0 - area) * 0.85);
        let folder =
            Folder::new(file(&[patch("paper", 0.0), patch("tint", 0.4), patch("solid", 1.0)]));
        let strip = "diff in in --columns tone_MD,SCTV,flags --standard-name solid";
        let rows = folder.rows(&format!("{strip} --paper paper"));
        let column = |name| [0, 1, 2].map(|at| numbers(&rows[at], [name])[0]);
        assert_near(column("tone_MD"), [0.0, 40.0, 100.0], 1e-9);
        let [paper, tint, solid] = column("SCTV");
        assert!(paper == 0.0 && (15.0..40.0).contains(&tint) && solid == 100.0, "{tint}");
        let blank = &folder.rows(&format!("{strip} --paper solid"))[1];
        assert!(
            blank["SCTV"].is_null()
                && blank["tone_MD"].is_null()
                && has_flag(blank, "outside-scale")
        );
        folder.assert_refuses(strip, "tone_MD needs --paper");
        folder.assert_refuses(&format!("{strip} --paper white"), "no spectrum named \"white\"");
    }
}

#[test]
fn liquids_and_haze() {
    let beer = |nm: f64| 10f64.powf(-0.4 * (-(nm - 430.0) / 70.0).exp());
    let folder = Folder::new(stated("Transmittance", beer))
        .and("paint", stated("Reflectance", beer))
        .and("total", stated("Transmittance", |_| 0.91))
        .and("diffuse", stated("Transmittance", |_| 0.04));
    let found = &folder.rows("color in --columns EBC,SRM,flags --path-mm 5 --dilution 2")[0];
    assert_near(numbers(found, ["EBC", "SRM"]), [40.0, 20.32], 1e-9);
    assert!(!has_flag(found, "outside-scale"));
    let paint = folder.run("color paint --columns L,EBC,Gardner");
    assert!(paint.stderr.contains("scale holds. Columns: EBC, Gardner."), "{}", paint.stderr);

    // ASTM D1544 puts the standards 5 and 6 at (0.3558, 0.3840) and (0.3767, 0.4061).
    let found = &folder.rows(
        "color in --illuminant C --observer 2 --columns x,y,YI,Gardner,PtCo --pt-co 0:0,100:50",
    )[0];
    let [x, y, yellowness, gardner, pt_co] = numbers(found, ["x", "y", "YI", "Gardner", "PtCo"]);
    let along = ((x - 0.3558) * 0.0209 + (y - 0.3840) * 0.0221) / 0.0209_f64.hypot(0.0221).powi(2);
    assert!((0.3558..0.3767).contains(&x));
    assert_near([gardner], [5.0 + along], 1e-9);
    assert_near([pt_co], [2.0 * yellowness], 1e-9);
    assert_eq!(folder.rows("color in --columns Gardner")[0]["Gardner"], found["Gardner"]);
    folder.assert_refuses("color in --columns Gardner --path-mm 50", "cell of 10 mm");
    folder.assert_refuses("color in --columns PtCo --pt-co 50:2,0:0", "rising");

    let film = &folder.rows("diff total diffuse --columns haze --instrument-scatter 0.2")[0];
    assert_near(numbers(film, ["haze"]), [4.196], 0.0005);
}
