//! The survey of an `.xls` file.

use super::{Extent, Survey, shows_percent};
use crate::fault::{Fault, Result};
use crate::workbook::{Budget, PASSWORD, damaged};
use std::collections::HashSet;

/// The kinds of record in an `.xls` file that matter here, as [MS-XLS] 2.3 numbers them.
mod record {
    pub const START: u16 = 0x809;
    pub const END: u16 = 0x0a;
    pub const CONTINUED: u16 = 0x3c;
    pub const SHARED_TEXTS: u16 = 0xfc;
    pub const SHARED_TEXT_CELL: u16 = 0xfd;
    pub const PASSWORD: u16 = 0x2f;
    pub const SHEET: u16 = 0x85;
    pub const CELL_FORMAT: u16 = 0xe0;
    pub const NUMBER_FORMAT: u16 = 0x41e;
    pub const SEVERAL_NUMBERS: u16 = 0xbd;
    /// A formula, and two forms of a number.
    pub const NUMBERS: [u16; 3] = [0x06, 0x203, 0x27e];
    /// Three forms of a text, and a truth value or an error.
    pub const OTHER_CELLS: [u16; 4] = [0xd6, SHARED_TEXT_CELL, 0x204, 0x205];
}

fn word(bytes: &[u8], at: usize) -> u16 {
    bytes.get(at..at + 2).map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]))
}

fn double_word(bytes: &[u8], at: usize) -> usize {
    usize::from(word(bytes, at)) | usize::from(word(bytes, at + 2)) << 16
}

/// The kind and the content of each record from `start` to its end. A chart within a sheet has a
/// start and an end of its own, and copies of the cells that it plots, which are passed over.
fn records<'a>(
    stream: &'a [u8],
    start: usize,
    budget: &mut Budget,
) -> Result<Vec<(u16, &'a [u8])>> {
    let (mut rest, mut own, mut depth) = (stream.get(start..).unwrap_or_default(), Vec::new(), 0);
    loop {
        let (kind, length) = (word(rest, 0), usize::from(word(rest, 2)));
        let parts = rest.get(4..).and_then(|after| after.split_at_checked(length));
        let content;
        (content, rest) = parts.ok_or_else(|| damaged("it is cut short"))?;
        // The shortest records take more room in the list than in the file.
        budget.spend(0, (4 + length).max(size_of::<(u16, &[u8])>()))?;
        match kind {
            record::START => depth += 1,
            record::END if depth <= 1 => return Ok(own),
            record::END => depth -= 1,
            _ if depth <= 1 => own.push((kind, content)),
            _ => {}
        }
    }
}

/// The characters in each of the texts that cells share ([MS-XLS] 2.4.265 and 2.5.293), or `None`
/// if they are damaged, which `calamine` finds too. The `parts` are the contents of their record
/// and of those that continue it.
fn text_lengths<'a>(mut parts: impl Iterator<Item = &'a [u8]>) -> Option<Vec<u16>> {
    let (mut rest, mut lengths) = (parts.next()?.get(8..)?, Vec::new());
    loop {
        while rest.is_empty() {
            let Some(next) = parts.next() else { return Some(lengths) };
            rest = next;
        }
        let head = rest.split_off(..3)?;
        let (length, mut flags) = (word(head, 0), head[2]);
        let runs = if flags & 8 == 0 { 0 } else { word(rest.split_off(..2)?, 0) };
        let phonetic = if flags & 4 == 0 { 0 } else { double_word(rest.split_off(..4)?, 0) };
        let mut characters = usize::from(length);
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = characters.min(rest.len() / width);
            (rest, characters) = (&rest[here * width..], characters - here);
            if characters == 0 {
                break;
            }
            (flags, rest) = parts.next()?.split_first().map(|(flags, rest)| (*flags, rest))?;
        }
        let mut styling = phonetic.saturating_add(4 * usize::from(runs));
        while styling > rest.len() {
            (styling, rest) = (styling - rest.len(), parts.next()?);
        }
        rest = &rest[styling..];
        lengths.push(length);
    }
}

/// Each sheet of an `.xls` file's stream of records.
pub fn of_xls(stream: &[u8], budget: &mut Budget) -> Result<Vec<Survey>> {
    // 9 and 10 are the built-in `0%` and `0.00%`.
    let (mut percent_formats, mut formats, mut starts) =
        (HashSet::from([9, 10]), Vec::new(), Vec::new());
    let is_excel_97 = word(stream, 4) >= 0x600;
    let (common, mut texts) = (records(stream, 0, budget)?, Some(Vec::new()));
    for (at, &(kind, content)) in common.iter().enumerate() {
        match kind {
            record::PASSWORD => return Err(Fault::whole(PASSWORD)),
            record::SHEET => starts.push(double_word(content, 0)),
            record::SHARED_TEXTS => {
                let more = common[at + 1..].iter().take_while(|next| next.0 == record::CONTINUED);
                texts = text_lengths([content].into_iter().chain(more.map(|next| next.1)));
            }
            record::CELL_FORMAT => formats.push(word(content, 2)),
            record::NUMBER_FORMAT => {
                let code = content.get(if is_excel_97 { 5 } else { 3 }..).unwrap_or_default();
                let is_wide = is_excel_97 && word(content, 4) & 1 == 1;
                let units = code.chunks(1 + usize::from(is_wide));
                let code: String = units
                    .map(|unit| if unit.get(1) > Some(&0) { '?' } else { unit[0].into() })
                    .collect();
                percent_formats.extend(shows_percent(&code).then_some(word(content, 0)));
            }
            _ => {}
        }
    }
    let mut sheets = Vec::new();
    for start in starts {
        let (mut sheet, mut extent) = (Survey::default(), Extent::default());
        for (kind, content) in records(stream, start, budget)? {
            let cells = match kind {
                record::SEVERAL_NUMBERS => content.len().saturating_sub(6) / 6,
                _ if record::NUMBERS.contains(&kind) || record::OTHER_CELLS.contains(&kind) => 1,
                _ => continue,
            };
            let (row, first) = (word(content, 0), usize::from(word(content, 2)));
            // Such a record ends with its last column. `calamine` overflows on one that does not.
            if kind == record::SEVERAL_NUMBERS
                && usize::from(word(content, 4 + 6 * cells)) + 1 != first + cells
            {
                return Err(damaged(format_args!(
                    "row {} has the wrong length",
                    u32::from(row) + 1
                )));
            }
            // Each cell gets a copy of its text, and one whose text is lacking would be dropped.
            if let Some(texts) = texts.as_ref().filter(|_| kind == record::SHARED_TEXT_CELL) {
                let lacking = || damaged(format_args!("row {} lacks a text", u32::from(row) + 1));
                let length = texts.get(double_word(content, 6)).ok_or_else(lacking)?;
                budget.spend(0, usize::from(*length))?;
            }
            extent.include(usize::from(row) + 1, first + cells, budget)?;
            let is_percent = |cell: &usize| {
                let format = formats.get(usize::from(word(content, 4 + 6 * cell)));
                format.is_some_and(|format| percent_formats.contains(format))
            };
            sheet.percent.extend(
                (0..cells).filter(is_percent).map(|cell| (row.into(), (first + cell) as u32)),
            );
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}
