//! The survey of an `.ods` file.

use super::{Extent, Survey};
use crate::fault::Result;
use crate::workbook::sheet::Place;
use crate::workbook::{Budget, damaged};
use calamine::{Data, Dimensions};
use quick_xml::events::{BytesStart, Event};
use std::io::BufRead;
use std::ops::Range;

fn attribute(element: &BytesStart, name: &str) -> Option<Vec<u8>> {
    element.try_get_attribute(name).ok().flatten().map(|found| found.value.into())
}

fn count(element: &BytesStart, name: &str) -> usize {
    let parsed = attribute(element, name).and_then(|text| str::from_utf8(&text).ok()?.parse().ok());
    parsed.unwrap_or(1_usize).clamp(1, 1 << 24)
}

fn places(rows: &Range<usize>, columns: &Range<usize>) -> impl Iterator<Item = Place> {
    rows.clone().flat_map(|row| columns.clone().map(move |column| (row as u32, column as u32)))
}

/// Whether a formula shows nothing, or an error such as `#DIV/0!` or `Err:502`, in any language.
/// The standard has no type for an error, so Excel and OpenOffice store the number 0.
fn is_no_number(shown: &str) -> bool {
    let is_code = |(word, _): (&str, &str)| word.starts_with(char::is_alphabetic);
    shown.is_empty()
        || shown.strip_prefix('#').is_some_and(|name| name.starts_with(char::is_alphabetic))
        || shown.split_once(':').is_some_and(is_code)
}

/// Each sheet of an `.ods` file's `content.xml`, where one element may stand for millions of cells.
pub fn of_ods(content: impl BufRead, budget: &mut Budget) -> Result<Vec<Survey>> {
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(content), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    let (mut sheets, mut sheet, mut extent) = (Vec::new(), Survey::default(), Extent::default());
    let (mut rows, mut columns) = (0..0_usize, 0..0_usize);
    // The blank cells before a row's last element are held too, even past the last value.
    let mut held = Budget::default();
    let (mut is_zero_formula, mut shown) = (false, None::<String>);
    loop {
        buffer.clear();
        let copies = rows.len().saturating_mul(columns.len());
        let element = match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(sheets),
            Event::Start(element) => element,
            Event::End(end) if end.name().as_ref() == b"table:table" => {
                sheets.push(std::mem::take(&mut sheet));
                (extent, rows, columns, shown) = Default::default();
                continue;
            }
            Event::End(end) if end.name().as_ref() == b"table:table-cell" => {
                if let Some(text) = shown.take().filter(|text| is_no_number(text)) {
                    let cells = places(&rows, &columns);
                    sheet.false_zeros.extend(cells.map(|at| (at, Data::String(text.clone()))));
                }
                is_zero_formula = false;
                continue;
            }
            Event::Text(text) => {
                if let Some(shown) = &mut shown {
                    shown.push_str(&String::from_utf8_lossy(text.trim_ascii()));
                }
                budget.spend(0, copies.saturating_mul(text.trim_ascii().len()))?;
                continue;
            }
            _ => continue,
        };
        match element.name().as_ref() {
            b"table:table-row" => {
                rows = rows.end
                    ..rows.end.saturating_add(count(&element, "table:number-rows-repeated"));
                (columns, is_zero_formula, shown) = (0..0, false, None);
            }
            b"table:table-cell" | b"table:covered-table-cell" => {
                held.spend(columns.len(), 0)?;
                (is_zero_formula, shown) = (false, None);
                columns = columns.end
                    ..columns.end.saturating_add(count(&element, "table:number-columns-repeated"));
                let content = [
                    "value-type",
                    "value",
                    "string-value",
                    "date-value",
                    "time-value",
                    "boolean-value",
                ];
                let has_value = content
                    .iter()
                    .any(|name| attribute(&element, &format!("office:{name}")).is_some());
                let formula = attribute(&element, "table:formula");
                if !has_value && formula.is_none() {
                    continue;
                }
                extent.include(rows.end.max(1), columns.end, budget)?;
                let value = attribute(&element, "office:value");
                is_zero_formula = formula.is_some() && value.as_deref() == Some(b"0");
                let texts = [formula, attribute(&element, "office:string-value")];
                budget.spend(
                    0,
                    texts
                        .iter()
                        .flatten()
                        .map(Vec::len)
                        .sum::<usize>()
                        .saturating_mul(rows.len() * columns.len()),
                )?;
                let (start, spanned) = (
                    (rows.start as u32, columns.start as u32),
                    count(&element, "table:number-rows-spanned"),
                );
                if spanned > 1 {
                    sheet
                        .merged
                        .push(Dimensions { start, end: (start.0 + spanned as u32 - 1, start.1) });
                }
                if attribute(&element, "office:value-type").as_deref() == Some(b"percentage") {
                    sheet.percent.extend(places(&rows, &columns));
                }
            }
            // A comment's paragraphs come before the cell's own.
            b"text:p" => shown = is_zero_formula.then(String::new),
            b"text:s" => budget.spend(0, copies.saturating_mul(count(&element, "text:c")))?,
            _ => {}
        }
    }
}
