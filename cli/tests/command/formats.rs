//! The same two spectra, however they are saved, give the same colors.

use crate::runner::*;

#[track_caller]
pub fn assert_reads_with(content: impl AsRef<[u8]>, options: &str, names: [&str; 2]) {
    let found = Folder::new(content).rows(&format!("color in {options}"));
    assert_eq!(found.iter().map(|row| row["name"].as_str().unwrap()).collect::<Vec<_>>(), names);
    assert_near(numbers(&found[0], ["X", "Y", "Z"]), RAMP_XYZ, 5e-4);
    assert_near(numbers(&found[1], ["L", "a", "b"]), [GRAY_L, 0.0, 0.0], 1e-6);
}

#[track_caller]
pub fn assert_reads(content: impl AsRef<[u8]>) {
    assert_reads_with(content, "", ["ramp", "gray"]);
}

#[test]
fn encodings_and_line_ends() {
    for text in [rows(), columns(), cgats(), cxf()] {
        assert_reads(&text);
        assert_reads(format!("\u{feff}{text}"));
        assert_reads(text.replace('\n', "\r"));
        assert_reads(text.replace('\n', "\r\n\r\n"));
        for mark in ["", "\u{feff}"] {
            let units: Vec<u16> = format!("{mark}{text}").encode_utf16().collect();
            assert_reads(units.iter().flat_map(|unit| unit.to_le_bytes()).collect::<Vec<_>>());
            assert_reads(units.iter().flat_map(|unit| unit.to_be_bytes()).collect::<Vec<_>>());
        }
        let legacy: Vec<u8> = text.replace("gray", "grün").chars().map(|c| c as u8).collect();
        assert_reads_with(legacy, "", ["ramp", "grün"]);
    }
}

#[test]
fn separators_quotes_and_other_lines() {
    for text in [rows(), columns()] {
        for separator in ["\t", ";", "|", "  ", " ; "] {
            assert_reads(text.replace(',', separator));
            assert_reads(text.replace(',', separator).replace('.', ","));
        }
        let quoted = text.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\",\"")));
        assert_reads(quoted.collect::<String>().replace('.', ","));
        assert_reads(text.replace('\n', ",,\n"));
        assert_reads(format!("Report 12\nRange,400,700,10\n\n{text}\nEnd of report\n"));
    }
    assert_reads_with(rows().replace("gray", "\"a, \"\"b\"\"\nc\""), "", ["ramp", "a, \"b\" c"]);
}

#[test]
fn wavelength_labels_and_order() {
    let body = row("ramp", ramp) + &row("gray", |_| 0.5);
    for label in ["#nm", "nm#", "R# nm", "SPEC_#", "#.0", "Reflectance #[nm]"] {
        let header = each_band(",", |nm| label.replace('#', &nm.to_string()));
        assert_reads(format!("name,{header}\n{body}"));
    }
    let flipped = |nm| 1100.0 - nm;
    assert_reads(row("", flipped) + &row("ramp", |nm| ramp(flipped(nm))) + &row("gray", |_| 0.5));
    let header = row("name", |nm| nm);
    assert_reads(format!("{header}{}{header}{}", row("ramp", ramp), row("gray", |_| 0.5)));
    assert_reads(rows().lines().map(|line| format!("7,{line},x\n")).collect::<String>());
}

#[test]
fn columns_in_pairs_and_blocks() {
    let pair = |nm: f64| {
        let gray =
            if nm < 600.0 { format!("{},{}", 1100.0 - nm, 2_f64.log10()) } else { ",".into() };
        format!("{nm},{},{gray}", 100.0 * ramp(nm))
    };
    assert_reads(format!(
        "ramp,,gray,\nnm,%T,nm,Abs\n{}\n\n600LP,\nOperator,A\n",
        each_band("\n", pair)
    ));
    let block = |name: &str, value: fn(f64) -> f64| {
        each_band("\n", |nm| format!("{name}{nm},{}", value(nm)))
    };
    assert_reads(format!("id,nm,R\n{}\n{}", block("ramp,", ramp), block("gray,", |_| 0.5)));
    assert_reads(format!("nm,ramp\n{}\n\nnm,gray\n{}", block("", ramp), block("", |_| 0.5)));
    assert_reads(columns().replace("\n550,", "\nnm,ramp,gray\n550,"));
}

#[test]
fn rows_without_a_header_take_a_grid() {
    let body = row("ramp", ramp) + &row("gray", |_| 0.5);
    assert_reads_with(body, "--grid 400:700:10", ["ramp", "gray"]);
}

#[test]
fn cgats_as_spreadsheets_save_it() {
    let text = cgats();
    assert_reads(text.replace('\t', " "));
    assert_reads(text.replace('\t', "\t\t"));
    assert_reads(text.replace('\t', ",").replace('\n', ",,\n"));
    assert_reads(text.replace('\t', ";").replace("0.", "0,"));
    assert_reads(text.replace("\t0.1\t", "\t0.1\n") + "END_DATA\n");
    assert_reads_with(text.replace("\"gray\"", "mid gray"), "", ["ramp", "mid gray"]);
    let whole = |line: &str| format!("\"{}\"\n", line.replace('\t', " ").replace('"', "\"\""));
    assert_reads(text.lines().map(whole).collect::<String>());
}

#[test]
fn scale_is_judged_over_the_whole_file() {
    let file = |first: f64, second: f64| {
        Folder::new(row("name", |nm| nm) + &row("a", |_| first) + &row("b", |_| second))
    };
    assert_near(numbers(&file(0.4, 50.0).rows("color in")[0], ["Y"]), [0.4], 1e-9);
    assert_near(numbers(&file(0.4, 1.4).rows("color in")[1], ["Y"]), [140.0], 1e-9);
    assert!(file(0.4, 50.0).run("color in").stderr.contains("read as percent"));
    for (scale, y) in [("fraction", 200.0), ("percent", 2.0), ("absorbance", 1.0), ("0.25", 50.0)] {
        let found = file(2.0, 3.0).rows(&format!("color in --scale {scale}"));
        assert_near(numbers(&found[0], ["Y"]), [y], 1e-9);
    }
    file(2.0, 3.0).assert_refuses("color in", "--scale");
    file(2.0, 3000.0).assert_refuses("color in", "--scale");
    Folder::new(rows().replace("gray,0.5", "gray,50")).assert_refuses("color in", "line 3");
    Folder::new("400,0.9\n500,0.3\n600,0.001\n").assert_refuses("color in", "absorbance");
}

#[test]
fn stated_conditions_are_used_unless_an_option_overrides_them() {
    let stating = |lines: &str| Folder::new(cgats().replace("CGATS.17", lines));
    let white = |folder: &Folder, options: &str| {
        numbers(&folder.rows(&format!("color in {options}"))[1], ["X", "Z"]).map(|half| 2.0 * half)
    };
    // The whites are those that E308 prints.
    let d50 = stating("ILLUMINATION_NAME \"D50\"\nWEIGHTING_FUNCTION \"OBSERVER, 2 degree\"");
    assert_near(white(&d50, ""), [96.422, 82.521], 0.001);
    assert_near(white(&d50, "--illuminant c"), [98.074, 118.232], 0.001);
    assert_near(white(&stating("MEASUREMENT_SOURCE \"A\""), ""), [94.811, 107.304], 0.001);
    assert_near(
        white(&Folder::new(format!("Illuminant: C\n{}", rows())), ""),
        [97.285, 116.145],
        0.001,
    );
    stating("ILLUMINANT D50\nILLUMINATION_NAME A").assert_refuses("color in", "--illuminant");
    stating("ILLUMINANT sun").assert_refuses("color in", "--illuminant");
}
