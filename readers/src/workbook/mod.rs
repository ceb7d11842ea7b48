//! Workbooks. Each sheet is read as the delimited text that it would be saved as, so every layout
//! of text is a layout of a sheet too.

mod open;
mod panics;
mod sheet;
mod survey;

pub use panics::fault_of_panic;

use crate::collector::Collector;
use crate::delimited;
use crate::evidence::{Claim, Doubt, Kind, Metadata, Role, Roles};
use crate::fault::{Fault, Result, excerpt};
use crate::mode::Mode;
use crate::options::{Format, Options, Purpose};
use crate::spectra::{Position, Spectra};
use crate::text::{OLE, Source};
use open::Page;
use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read, Seek};

/// The most bytes that a workbook may unpack to. Unlike text, it is held in memory.
const MAX_UNPACKED: usize = 128 << 20;
const MAX_CELLS: usize = 4_000_000;

/// A sheet with so many numbers may hold spectra in a layout that was not understood.
const MANY_NUMBERS: usize = 16;

const PASSWORD: &str = "the workbook has a password; save a copy without one";

fn damaged(error: impl std::fmt::Display) -> Fault {
    Fault::whole(format!("the workbook is damaged: {:.200}", error.to_string()))
}

/// How much of the limits is used up.
#[derive(Default)]
struct Budget {
    cells: usize,
    bytes: usize,
}

impl Budget {
    fn spend(&mut self, cells: usize, bytes: usize) -> Result<()> {
        (self.cells, self.bytes) =
            (self.cells.saturating_add(cells), self.bytes.saturating_add(bytes));
        let excess = match (self.bytes > MAX_UNPACKED, self.cells > MAX_CELLS) {
            (true, _) => format!("unpacks to over {} MiB", MAX_UNPACKED >> 20),
            (_, true) => format!("spans over {MAX_CELLS} cells"),
            _ => return Ok(()),
        };
        Err(Fault::whole(format!(
            "the workbook {excess}; save its sheets as CSV, which may be of any size"
        )))
    }
}

/// `reader` reads one sheet's text, and `detector` tells its format.
pub(crate) struct TextReader {
    pub detector: fn(&mut Source) -> Result<Format>,
    pub reader: fn(&mut Source, Options, &mut Collector) -> Result<()>,
}

pub(crate) fn read(
    input: &mut (impl Read + Seek),
    start: &[u8],
    options: Options,
    texts: &TextReader,
) -> Result<Spectra> {
    let pages = panics::refused(|| open::pages(input, start.starts_with(OLE)))?;
    let book = Book::sort(&pages, options, texts)?;
    let mut spectra = book.read(false)?;
    if book.tables.len() > 1 && !has_unique_names(&mut spectra)? {
        let mut with_sheets = book.read(true)?;
        if needs_sheets(&mut spectra, &mut with_sheets)? {
            return Ok(with_sheets);
        }
    }
    Ok(spectra)
}

/// Whether a name is missing, or stands on two sheets. Repeated readings on one need no telling apart.
fn needs_sheets(plain: &mut Spectra, with_sheets: &mut Spectra) -> Result<bool> {
    let (mut sheets, mut is_needed) = (HashMap::new(), false);
    for (series, told) in plain.by_ref().zip(with_sheets.by_ref()) {
        let (series, mode) = (series?, told?.identity.mode);
        let first = sheets.entry(series.name).or_insert_with(|| mode.clone());
        is_needed |= series.identity.name.is_empty() || first.part != mode.part;
    }
    plain.seek(Position::default())?;
    with_sheets.seek(Position::default()).map(|()| is_needed)
}

fn has_unique_names(spectra: &mut Spectra) -> Result<bool> {
    let (mut names, mut is_unique) = (HashSet::new(), true);
    for series in spectra.by_ref() {
        let series = series?;
        is_unique &= !series.identity.name.is_empty() && names.insert(series.name);
    }
    spectra.seek(Position::default()).map(|()| is_unique)
}

/// A workbook's sheets, sorted by what they are for.
struct Book<'a> {
    options: Options<'a>,
    texts: &'a TextReader,
    tables: Vec<&'a Page>,
    /// The sheets without spectra. One of them often says what the values are.
    remarks: Vec<&'a Page>,
    /// Each with the reason.
    left_out: Vec<(&'a Page, &'static str)>,
}

fn with_source<T>(page: &Page, read: impl FnOnce(&mut Source) -> Result<T>) -> Result<T> {
    Source::new(&mut Cursor::new(&page.text)).and_then(|mut source| read(&mut source))
}

/// Why a sheet of this name holds no samples, beside sheets that do.
fn holds_no_samples(name: &str) -> Option<&'static str> {
    let mut after_a_sample = Roles::default();
    after_a_sample.next("sample", 1.0, &[]);
    let roles = [Roles::default().next(name, 1.0, &[]), after_a_sample.next(name, 1.0, &[])];
    match Claim::named(name).map(Claim::kind) {
        _ if roles.contains(&Role::Statistic) => Some("it holds a statistic"),
        Some(Kind::Counts) => Some("it holds raw counts"),
        Some(Kind::Other) => Some("its quantity gives no color"),
        _ => None,
    }
}

impl<'a> Book<'a> {
    fn sort(pages: &'a [Page], options: Options<'a>, texts: &'a TextReader) -> Result<Self> {
        let mut book =
            Self { options, texts, tables: Vec::new(), remarks: Vec::new(), left_out: Vec::new() };
        let is_named =
            |page: &Page| options.sheet.map(|name| name.to_lowercase() == page.name.to_lowercase());
        for page in pages.iter().filter(|page| !page.text.trim().is_empty()) {
            let has_table = with_source(page, |source| match (texts.detector)(source)? {
                Format::Delimited => delimited::has_table(source, options),
                _ => Ok(true),
            });
            match (is_named(page), has_table.unwrap_or(false)) {
                (Some(true), _) => book.tables.push(page),
                (Some(false), true) => {}
                (None, true) if page.is_hidden => book.left_out.push((page, "it is hidden")),
                (None, true) => book.tables.push(page),
                (_, false) => book.remarks.extend((!page.is_hidden).then_some(page)),
            }
        }
        let reason = |page: &&'a Page| holds_no_samples(&page.name).map(|reason| (*page, reason));
        let keeps_all = options.all_series || options.purpose == Purpose::AsWritten;
        if !keeps_all && book.tables.iter().any(|page| reason(page).is_none()) {
            book.left_out.extend(book.tables.iter().filter_map(reason));
            book.tables.retain(|page| reason(page).is_none());
        }
        let names =
            || pages.iter().take(20).map(|page| excerpt(&page.name)).collect::<Vec<_>>().join(", ");
        match (book.tables.is_empty(), options.sheet, &*book.remarks) {
            (false, ..) => {}
            (_, Some(name), _) => {
                return Err(Fault::whole(format!(
                    "no sheet with cells is named {}; the sheets are {}",
                    excerpt(name),
                    names()
                )));
            }
            _ if !book.left_out.is_empty() => {
                return Err(Fault::whole(format!(
                    "only hidden sheets hold spectra; choose one of {} with --sheet",
                    names()
                )));
            }
            (_, _, []) => return Err(Fault::whole("the workbook is empty")),
            // Reading the largest gives the cause.
            (_, _, all) => book.tables.extend(all.iter().max_by_key(|page| page.text.len())),
        }
        Ok(book)
    }

    /// With `tells_sheets`, each sample's name shows its sheet.
    fn read(&self, tells_sheets: bool) -> Result<Spectra> {
        let (mut to, mut common) = (Collector::new(self.options), Metadata::default());
        for (page, reason) in &self.left_out {
            to.stated.note(format!("left out the sheet {}: {reason}", excerpt(&page.name)));
        }
        for page in &self.remarks {
            let numbers = page.text.split(['\t', '\n']).filter_map(crate::number::parse);
            let remark = format!("found no spectra in the sheet {}", excerpt(&page.name));
            match self.options.sheet {
                Some(_) => {}
                None if numbers.take(MANY_NUMBERS).count() == MANY_NUMBERS => {
                    to.stated.warn(remark + ", though it holds numbers")
                }
                None => to.stated.note(remark),
            }
            let before = common.claim;
            common = delimited::remarks_in(&page.text, common, &mut to.stated);
            if common.claim != before {
                common.place = Some(format!("the sheet {}", excerpt(&page.name)).into());
            }
        }
        for page in &self.tables {
            to.preface = self.preface(page, common.clone(), tells_sheets);
            let counts = [to.stated.notes.len(), to.stated.warnings.len()];
            let outcome =
                with_source(page, |source| (self.texts.reader)(source, self.options, &mut to));
            let place = format!("in the sheet {}", excerpt(&page.name));
            let advice = if self.tables.len() > 1 { "; --sheet reads one sheet alone" } else { "" };
            outcome.and_then(|()| to.end_document()).map_err(|fault| Fault {
                cause: format!("{place}, {}{advice}", fault.cause),
                ..fault
            })?;
            for (remarks, known) in
                [&mut to.stated.notes, &mut to.stated.warnings].into_iter().zip(counts)
            {
                remarks[known..]
                    .iter_mut()
                    .for_each(|remark| *remark = format!("{place}, {remark}"));
            }
        }
        to.finish()
    }

    /// What a sheet's name, such as `Absorbance` or `SCE`, adds to what other sheets say.
    fn preface(&self, page: &Page, mut metadata: Metadata, tells_sheets: bool) -> Metadata {
        let name = metadata.name.clone();
        // In capitals it may be the plastic.
        let claim = if page.name == "ABS" {
            Claim::doubting(Doubt::Slight)
        } else {
            Claim::in_heading(&page.name)
        };
        if claim != Claim::default() {
            metadata.state_plainly(claim.or(metadata.claim), 0);
            metadata.place = Some("the sheet's name".into());
        }
        metadata.spend();
        metadata.name = if self.tables.len() == 1 { name } else { String::new() };
        match Mode::named(&page.name) {
            Some(mode) => metadata.mode.adopt(&mode),
            None if tells_sheets => metadata.mode.part.clone_from(&page.name),
            None => {}
        }
        metadata
    }
}
