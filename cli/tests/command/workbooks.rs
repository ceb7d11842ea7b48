//! Workbooks. Other programs wrote the fixtures: see `fixtures/workbooks/make.py`.

use crate::faults::{RED, assert_colors, fixture, names};
use crate::runner::*;

const EXTENSIONS: [&str; 3] = ["xlsx", "xls", "ods"];

fn book(name: &str, extension: &str) -> Vec<u8> {
    fixture(&format!("workbooks/{name}.{extension}"))
}

#[test]
fn a_workbook_is_told_by_its_content_also_from_a_pipe() {
    assert_colors(fixture("book.xlsx"), &[RED]);
    let folder = Folder::new(fixture("book.xlsx"));
    assert_eq!(folder.shell("cat in | tristim spectra -").text(), folder.run("spectra in").text());
}

#[test]
fn each_way_of_filling_a_sheet_gives_the_same_colors() {
    for extension in EXTENSIONS {
        let folder = Folder::new(book("cases", extension));
        for (sheet, expected) in [
            ("offset", ["ramp", "gray"]),
            ("text", ["ramp", "gray"]),
            ("shown", ["ramp %R", "gray %R"]),
            ("dated", ["ramp", "gray"]),
            ("down", ["red (SCI)", "red (SCE)"]),
            ("across", ["red (SCI)", "red (SCE)"]),
            ("UNSPLIT", ["ramp", "gray"]),
        ] {
            let rows =
                folder.rows(&format!("color in --sheet {sheet} --columns name,time,X,Y,Z,L"));
            assert_eq!(names(&rows), expected, "{extension} {sheet}");
            assert_near(numbers(&rows[0], ["X", "Y", "Z"]), RAMP_XYZ, 1e-4);
            assert_near(numbers(&rows[1], ["L"]), [GRAY_L], 1e-5);
            assert!(sheet != "dated" || rows[0]["time"] == "2024-03-05T14:30:00", "{}", rows[0]);
        }
    }
}

#[test]
fn a_fault_names_its_sheet_and_its_row() {
    for extension in EXTENSIONS {
        let folder = Folder::new(book("cases", extension));
        let hole = "line 3: in the sheet \"hole\", the value at 550 nm is missing";
        folder.assert_refuses("color in", &format!("{hole}; --sheet reads one sheet alone"));
        folder.assert_refuses("color in --sheet mangled", "550 nm is \"2024-03-05T14:30:00\"");
        folder.assert_refuses("color in --sheet other", "the sheets are \"offset\", \"text\"");
    }
}

#[test]
fn sheets_tell_what_their_series_are() {
    for extension in EXTENSIONS {
        let folder = Folder::new(book("lots", extension));
        let rows = folder.rows("color in --columns name,Y");
        assert_eq!(names(&rows), ["a (Lot 1)", "a (Lot 2)", "b (Transmittance)"], "{extension}");
        assert_near([0, 1, 2].map(|row| numbers(&rows[row], ["Y"])[0]), [10.0, 1.0, 50.0], 1e-9);
        let outcome = folder.run("color in");
        assert!(outcome.text().contains("Illuminant: A"), "{}", outcome.text());
        for remark in [
            "left out the sheet \"SD\": it holds a statistic",
            "left out the sheet \"Scratch\": it is hidden",
            "as absorbance, as the sheet \"Info\" states",
        ] {
            assert!(outcome.stderr.contains(remark), "{remark}: {}", outcome.stderr);
        }
        // 116 times the cube roots of 0.01 and of 0.1, less each other.
        let rows = folder.rows("diff in in --standard-sheet 'Lot 1' --sheet 'Lot 2'");
        assert_near(numbers(&rows[0], ["dL"]), [-28.8510], 1e-4);
    }
}

#[test]
fn repeated_readings_on_one_sheet_keep_their_name() {
    for extension in EXTENSIONS {
        let folder = Folder::new(book("repeats", extension));
        assert_eq!(names(&folder.rows("color in --average name")), ["aim", "batch"]);
        for standard in ["--standard-sheet Standard --sheet Lot", "--standard-name aim"] {
            let rows = folder.rows(&format!("diff in {standard} --average name --columns name,Y"));
            assert_eq!(names(&rows), ["batch"]);
            assert_near(numbers(&rows[0], ["Y"]), [RAMP_XYZ[1]], 1e-4);
        }
        folder.assert_refuses("diff in --standard-sheet Standard", "with --sheet");
        folder.assert_refuses("diff in --standard-sheet Lot --sheet lot", "--standard-name");
    }
}

#[test]
fn a_workbook_past_the_limits_is_refused() {
    for extension in ["xls", "ods"] {
        Folder::new(book("far", extension)).assert_refuses("color in", "spans over 4000000 cells");
    }
    Folder::new(book("wide", "ods")).assert_refuses("color in", "spans over 4000000 cells");
    // The cells of .xlsx are read one by one, so a far one costs nothing.
    let outcome = Folder::new(book("far", "xlsx")).run("color in");
    assert!(outcome.text().contains("gray"), "{}", outcome.stderr);

    let mut large = fixture("book.xlsx");
    let entry = large.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    large[entry + 24..entry + 28].copy_from_slice(&(129_u32 << 20).to_le_bytes());
    Folder::new(large)
        .assert_refuses("color in", "unpacks to over 128 MiB; save its sheets as CSV");
}

#[test]
fn a_run_of_numbers_that_ends_before_it_starts_is_refused() {
    // The record of the header's 31 wavelengths, and the high byte of its first column.
    let mut damaged = book("cases", "xls");
    let record = damaged.windows(4).position(|mark| mark == [0xbd, 0, 6 + 6 * 31, 0]).unwrap();
    damaged[record + 7] = 1;
    Folder::new(damaged).assert_refuses("color in", "the workbook is damaged: row 4");
}

#[test]
fn a_text_that_runs_past_its_record_is_refused() {
    // The last of the shared texts is "c". Its flags then announce a part that the record lacks.
    for flags in [4, 8] {
        let mut damaged = book("lots", "xls");
        let text = damaged.windows(4).position(|text| text == [1, 0, 0, b'c']).unwrap();
        damaged[text + 2] = flags;
        Folder::new(damaged).assert_refuses("color in", "in: the workbook is damaged");
    }
}

#[test]
fn a_workbook_that_is_cut_short_is_refused() {
    for extension in EXTENSIONS {
        let whole = book("lots", extension);
        for length in [4, 600, whole.len() / 2] {
            Folder::new(&whole[..length]).assert_refuses("color in", "the workbook is damaged");
        }
    }
}

#[test]
fn a_formula_without_a_result_is_not_read_as_zero() {
    let folder = Folder::new(book("formulas", "ods"));
    for (sheet, cause) in
        [("excel", "\"#DIV/0!\""), ("office", "\"Err:502\""), ("blank", "missing")]
    {
        folder.assert_refuses(&format!("color in --sheet {sheet}"), &format!("550 nm is {cause}"));
    }
    assert_eq!(folder.rows("spectra in --sheet zero")[0]["values"][15], 0.0);
    Folder::new(book("formulas", "xlsx")).assert_refuses("color in", "550 nm is \"#UNCALCULATED\"");
}

#[test]
fn records_that_do_not_fit_together_are_refused() {
    // Each is a book, the start of a record in it, a place after that, and the byte to put there.
    for (name, mark, at, byte, cause) in [
        ("lots", &b"Lot 2"[..], 4, b'1', "two sheets are named \"Lot 1\""),
        ("cases", &[0xe5, 0, 10, 0, 1, 0], 4, 2, "the workbook is damaged"),
        ("cases", &[0xfd, 0, 10, 0], 12, 1, "row 2 lacks a text"),
    ] {
        let mut damaged = book(name, "xls");
        let start = damaged.windows(mark.len()).position(|bytes| bytes == mark).unwrap();
        damaged[start + at] = byte;
        Folder::new(damaged).assert_refuses("color in", cause);
    }
}
