//! CGATS.17, with the standard's field names where it has them, in the form that both Little-CMS
//! and ArgyllCMS read whole.

use super::number::write_exact;
use super::{Form, Page, Row, Value};
use crate::messages::{printable, tell};
use crate::scratch::Scratch;
use std::borrow::Cow;
use std::io::{self, Write};
use tristim::{Info, ObserverKind};

const STANDARD_FIELDS: [(&str, &str); 11] = [
    ("name", "SAMPLE_NAME"),
    ("X", "XYZ_X"),
    ("Y", "XYZ_Y"),
    ("Z", "XYZ_Z"),
    ("x", "XYY_X"),
    ("y", "XYY_Y"),
    ("L", "LAB_L"),
    ("a", "LAB_A"),
    ("b", "LAB_B"),
    ("C", "LAB_C"),
    ("h", "LAB_H"),
];

/// ArgyllCMS refuses a file with a string of 1000 bytes.
const LONGEST_STRING: usize = 990;
/// Little-CMS refuses a table with more rows.
const MOST_ROWS_IN_LITTLE_CMS: u64 = 32766;

#[derive(Default)]
pub struct Cgats {
    weighting_function: Vec<String>,
    /// How many cells held a character that a string cannot.
    changed: u64,
}

/// The standard doubles a quote inside a string, but Little-CMS ends the string there.
fn string_content(text: &str) -> Cow<'_, str> {
    if text.contains('"') { printable(text).replace('"', "'").into() } else { printable(text) }
}

/// Little-CMS takes `5e-7` for a word, and reads it as 0. It needs `5.0e-7`.
fn write_number(number: f64, out: &mut Scratch) -> io::Result<()> {
    if number == 0.0 || (1e-4..1e15).contains(&number.abs()) {
        return write_exact(number, out);
    }
    let text = format!("{number:e}");
    out.write_all(if text.contains('.') { text } else { text.replace('e', ".0e") }.as_bytes())
}

/// Text in pieces that fit a string, cut after a space where there is one.
fn pieces(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while text.len() > LONGEST_STRING {
        let fits = (0..=LONGEST_STRING).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
        let (piece, rest) = text.split_at(text[..fits].rfind(' ').map_or(fits, |space| space + 1));
        pieces.push(piece);
        text = rest;
    }
    pieces.push(text);
    pieces
}

/// Readers keep only the last value of a keyword, so further ones go under `NAME_2` and so on.
fn write_keywords(name: &str, texts: &[&str], out: &mut dyn Write) -> io::Result<()> {
    let texts: Vec<_> = texts.iter().map(|text| string_content(text)).collect();
    for (index, piece) in texts.iter().flat_map(|text| pieces(text)).enumerate() {
        let keyword = if index == 0 { name.to_owned() } else { format!("{name}_{}", index + 1) };
        if keyword != "DESCRIPTOR" {
            writeln!(out, "KEYWORD\t\"{keyword}\"")?;
        }
        writeln!(out, "{keyword}\t\"{piece}\"")?;
    }
    Ok(())
}

fn standard_field(column: &str) -> Option<&'static str> {
    STANDARD_FIELDS.iter().find(|(name, _)| *name == column).map(|&(_, field)| field)
}

/// Fields are in capitals, so the uncertainties of x and y need names apart from those of X and Y.
fn own_field(column: &str) -> String {
    let name = column.to_uppercase();
    if matches!(column, "ux" | "uy") { format!("XYY_{name}") } else { name }
}

impl Cgats {
    fn write_string(&mut self, value: &Value, row: u64, out: &mut Scratch) -> io::Result<()> {
        let text = value.text();
        let content = string_content(&text);
        if content.len() > LONGEST_STRING {
            return Err(io::Error::other(format!(
                "row {row} has a name of {} bytes, and CGATS readers take {LONGEST_STRING} at \
                most; use --format csv or json",
                content.len()
            )));
        }
        self.changed += u64::from(matches!(value, Value::Text(given) if *given != content));
        // Little-CMS 2.14 reads "" as the string before it.
        write!(out, "\"{}\"", if content.is_empty() { " " } else { &content })
    }

    fn warn(&self, rows: u64) {
        if self.changed > 0 {
            let change = "CGATS cannot hold a double quote or a control character in a name, so \
                an apostrophe or a space stands for it; --format json keeps every name as it is";
            tell("warning", format_args!("{change} (names changed: {})", self.changed));
        }
        if rows > MOST_ROWS_IN_LITTLE_CMS {
            let limit = format!("Little-CMS reads no more than {MOST_ROWS_IN_LITTLE_CMS} rows");
            tell("warning", format_args!("{limit} of CGATS, and refuses these {rows}"));
        }
    }
}

impl Form for Cgats {
    fn row(&mut self, row: &Row, rows: &mut Scratch) -> io::Result<()> {
        write!(rows, "{}\t", row.index + 1)?;
        row.write_cells(rows, b"\t", |_, value, out| match value {
            Value::Number(number) => write_number(*number, out),
            _ => self.write_string(value, row.index + 1, out),
        })?;
        rows.write_all(b"\n")
    }

    fn state(&mut self, conditions: &Info) {
        let illuminant = match (String::from_utf8_lossy(conditions.illuminant), conditions.kelvin) {
            (name, _) if name.is_empty() => None,
            (name, 0.0) => Some(format!("ILLUMINANT, {name}")),
            (name, kelvin) => Some(format!("ILLUMINANT, {name} {kelvin} K")),
        };
        let observer = match conditions.observer {
            ObserverKind::None => None,
            ObserverKind::Cie1931 => Some("2 degree"),
            ObserverKind::Cie1964 => Some("10 degree"),
            ObserverKind::Cie2015_2 => Some("2015-2"),
            ObserverKind::Cie2015_10 => Some("2015-10"),
            _ => Some("custom"),
        };
        let observer = observer.map(|observer| format!("OBSERVER, {observer}"));
        self.weighting_function = illuminant.into_iter().chain(observer).collect();
    }

    fn page(&self, page: Page, out: &mut dyn Write) -> io::Result<()> {
        self.warn(page.count);
        writeln!(out, "CGATS.17\nORIGINATOR\t\"tristim {}\"", env!("CARGO_PKG_VERSION"))?;
        write_keywords("DESCRIPTOR", &[page.report.title], out)?;
        if !self.weighting_function.is_empty() {
            writeln!(out, "WEIGHTING_FUNCTION\t\"{}\"", self.weighting_function.join("; "))?;
        }
        let statements = page.report.statements.iter().chain(&page.report.remarks);
        write_keywords("STATEMENT", &statements.map(String::as_str).collect::<Vec<_>>(), out)?;
        let mut fields = vec!["SAMPLE_ID".to_owned()];
        for heading in page.headings {
            let field = standard_field(heading.name);
            if field.is_none() {
                writeln!(out, "KEYWORD\t\"{}\"", own_field(heading.name))?;
            }
            fields.push(field.map_or_else(|| own_field(heading.name), Into::into));
        }
        writeln!(out, "NUMBER_OF_FIELDS\t{}\nBEGIN_DATA_FORMAT", fields.len())?;
        writeln!(out, "{}\nEND_DATA_FORMAT", fields.join("\t"))?;
        writeln!(out, "NUMBER_OF_SETS\t{}\nBEGIN_DATA", page.count)?;
        io::copy(page.rows, out)?;
        writeln!(out, "END_DATA")
    }
}
