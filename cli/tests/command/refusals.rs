//! Bad input gives status 2, the place and the cause, and no output.

use crate::runner::*;

#[track_caller]
fn refuses(content: impl AsRef<[u8]>, cause: &str) {
    Folder::new(content).assert_refuses("color in", cause);
}

#[test]
fn a_bad_value_is_named() {
    for bad in ["NaN", "inf", "1e999", "n/a", "0.5x"] {
        let cause = |line| format!("in: line {line}: the value at 400 nm is \"{bad}\"");
        refuses(rows().replace("gray,0.5", &format!("gray,{bad}")), &cause(3));
        refuses(columns().replace("0.1,", &format!("{bad},")), &cause(2));
        refuses(cgats().replace("\t0.1\t", &format!("\t{bad}\t")), &cause(7));
        refuses(cxf().replace(">0.1 ", &format!(">{bad} ")), &cause(2));
    }
    refuses(rows().replace("gray,0.5", "gray,"), "line 3: the value at 400 nm is missing");
    refuses(rows().replace("gray,0.5", "gray,\"0,5\""), "line 3: some values have a decimal point");
    refuses("400,n/a\n450,0.5\n500,0.5\n550,0.5\n", "line 1: the value at 400 nm");
    refuses("name,A400,A500,A600\ndye,0.1,0.9,0.3\n", "--scale");
    refuses("nm;counts\n400;987\n500;1,234\n600;1,500\n", "decimals or thousands");
}

#[test]
fn a_shifted_or_cut_row_is_refused() {
    refuses(rows().replace("gray,", "gray,0.5,"), "line 3: the row has 33 cells");
    refuses(rows().replace("gray,0.5", "gray"), "line 3: the row has 31 cells");
    refuses(rows() + &row("other", |_| 0.5).replace(',', ";"), "line 4");
    refuses(rows().replace("ramp", "\"ramp"), "line 2: a quote is not closed");
    refuses(columns().replace('.', ","), "line 2");
    refuses(cgats().replace("\t0.1\t", "\t"), "line 7: the row has 31 fields");
    refuses(cgats().replace("\"ramp\"\t0.1", "two words"), "line 7");
    refuses(cgats().replace("END_DATA\n", ""), "without END_DATA");
    refuses(cgats().replace("SETS 2", "SETS 3"), "NUMBER_OF_SETS is 3");
    refuses(cgats() + &row("late", |_| 0.5).replace(',', "\t"), "line 10: a row stands outside");
    refuses(cxf().replace("</c:CxF>", ""), "ends inside");
    refuses(cxf().replace("Increment", "Other"), "wavelength increment");
}

#[test]
fn a_damaged_wavelength_is_refused() {
    for (nm, line) in [("400", 2), ("410", 3), ("550", 17), ("700", 32)] {
        let typo = nm.replacen('0', "O", 1);
        refuses(
            columns().replace(&format!("\n{nm},"), &format!("\n{typo},")),
            &format!("line {line}:"),
        );
        refuses(rows().replacen(nm, &typo, 1), "line 1:");
    }
    refuses(columns().replace("\n400,", "\n,"), "line 2: \"\" stands where");
    refuses(cgats().replace("_700", "_"), "\"SPECTRAL_\" stands where");
    refuses(columns().replace("nm,", "Wavenumber,"), "nanometers");
    refuses("# 400 500 600\n0.1 0.2 0.3 0.4\n", "line 1: the rows have one value more");
    refuses(rows().replacen("400", "NaN", 1), "line 1: \"NaN\" stands where");
    refuses(rows().replacen("550", "540", 1), "two columns are labeled 540 nm");
    refuses(columns().replace("\n550,", "\n540,"), "line 17: the wavelength is repeated");
}

#[test]
fn an_ambiguous_layout_needs_the_option() {
    let folder = Folder::new(",400,500,600\n450,.1,.1,.1\n460,.2,.2,.2\n470,.3,.3,.3\n");
    folder.assert_refuses("color in", "--layout");
    assert_eq!(folder.rows("color in --layout rows")[0]["name"], "450");
    assert_eq!(folder.rows("color in --layout columns")[0]["name"], "400");
}

#[test]
fn a_line_without_a_spectrum_is_reported() {
    let outcome = Folder::new(rows() + "lost,,,\n").run("color in");
    assert!(outcome.stderr.contains("line 4 holds no spectrum"), "{}", outcome.stderr);
    let outcome = Folder::new(columns() + "n/a,0.5,0.5\n").run("color in");
    assert!(outcome.stderr.contains("line 33 holds no wavelength"), "{}", outcome.stderr);
}

#[test]
fn limits() {
    refuses("", "empty");
    refuses(row("name", |nm| nm), "no spectra");
    refuses(b"PK\x03\x04", "workbook");
    refuses("7".repeat(2 << 20), "line 1: the line is longer");
    refuses(format!("<CxF>{}", "<a>".repeat(100)), "nested over 64");
    refuses(format!("<CxF>{}", "7".repeat(2 << 20)), "longer than");
    refuses("<!DOCTYPE CxF [<!ENTITY a \"b\">]><CxF>&a;</CxF>", "bad XML");
    let bands = (0..9000).map(|band| format!("{},0.5\n", 380.0 + f64::from(band) / 20.0));
    refuses(bands.collect::<String>(), "line 8193: a spectrum has more than 8192 bands");
    Folder::new("").assert_refuses("color - </dev/zero", "not text");
}

#[test]
fn options_that_cannot_hold_are_refused() {
    let folder = Folder::new(rows()).and("uneven", "nm,a\n400,.5\n410,.5\n430,.5\n440,.5\n");
    for (arguments, cause) in [
        ("color absent", "absent"),
        ("color in --columns l", "letter case"),
        ("color in --illuminant D66", "FL11"),
        ("color in --illuminant A --columns YI", "C or D65"),
        ("color in --columns uL", "--noise"),
        ("color in --method iso", "interval"),
        ("color in --method matched", "--passband"),
        ("color in --method e308 --passband triangle:10", "only for --method matched"),
        ("color in --method least-squares --bandpass e2729", "already"),
        ("color uneven --bandpass stearns", "equally spaced"),
        ("color in --grid 400:700:10", "its own wavelengths"),
        ("color in --format bin", "weights"),
        ("color in --output in", "replace the input"),
        ("diff in uneven", "--standard-name"),
        ("diff in in --formula de76:2:1:1", "factors"),
        ("diff - - <in", "only one"),
        ("weights --grid 400:705:10", "do not end"),
        ("weights --grid 400:700:0", "--grid"),
        ("weights --format c --name 'a[1];'", "C identifier"),
    ] {
        folder.assert_refuses(arguments, cause);
    }
}

#[test]
fn an_existing_output_file_survives_a_late_fault() {
    let folder = Folder::new(rows() + &row("huge", |_| 1e308)).and("out", "yesterday");
    folder.assert_refuses("color in --scale fraction --output out", "line 4");
    assert_eq!(folder.shell("cat out; ls -A").text(), "yesterdayin\nout\n");
}
