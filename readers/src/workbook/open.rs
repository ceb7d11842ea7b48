//! Opens `.xlsx`, `.xls` and `.ods` through `calamine`, once their size is known to be within the limits.

use super::sheet::{Place, Sheet};
use super::survey::{self, Survey, shows_percent};
use super::{Budget, PASSWORD, damaged};
use crate::fault::{Fault, Result, excerpt};
use calamine::{Data, DataRef, Dimensions, Ods, Range, Reader, SheetType, SheetVisible, Xls, Xlsx};
use std::collections::HashSet;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use zip::ZipArchive;

/// A sheet as delimited text.
pub(super) struct Page {
    pub name: String,
    pub is_hidden: bool,
    pub text: String,
}

impl Page {
    fn new(sheet: calamine::Sheet, text: String) -> Self {
        Self { name: sheet.name, is_hidden: sheet.visible != SheetVisible::Visible, text }
    }
}

/// The sheets that hold cells, in their order.
pub(super) fn pages(input: &mut (impl Read + Seek), is_xls: bool) -> Result<Vec<Page>> {
    let size = input.seek(SeekFrom::End(0))?;
    Budget::default().spend(0, size.try_into().unwrap_or(usize::MAX))?;
    input.rewind()?;
    if is_xls {
        return of_xls(input);
    }
    let mut archive = ZipArchive::new(&mut *input).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    let has = |name| archive.index_for_name(name).is_some();
    if has("xl/workbook.bin") {
        return Err(Fault::whole("a binary workbook (.xlsb) is not read; save it as .xlsx"));
    }
    if has("content.xml") {
        let mut manifest = String::new();
        archive
            .by_name("META-INF/manifest.xml")
            .map_err(damaged)?
            .read_to_string(&mut manifest)
            .map_err(damaged)?;
        if manifest.contains("encryption-data") {
            return Err(Fault::whole(PASSWORD));
        }
        let content = BufReader::new(archive.by_name("content.xml").map_err(damaged)?);
        let surveys = survey::of_ods(content, &mut Budget::default());
        input.rewind()?;
        return of_ods(input, surveys?);
    }
    if !has("[Content_Types].xml") {
        return Err(Fault::whole("this is an archive, not a workbook; unpack it first"));
    }
    let mut settings = Vec::new();
    if has("xl/workbook.xml") {
        let mut part = archive.by_name("xl/workbook.xml").map_err(damaged)?;
        part.read_to_end(&mut settings).map_err(damaged)?;
    }
    let awaits_calculation = ["\"1\"", "\"true\""].iter().any(|value| {
        memchr::memmem::find(&settings, format!("fullCalcOnLoad={value}").as_bytes()).is_some()
    });
    input.rewind()?;
    of_xlsx(input, awaits_calculation)
}

/// The sizes that the archive states give a quick answer. They may be false, so it is unpacked too.
fn check_unpacked_size(archive: &mut ZipArchive<impl Read + Seek>) -> Result<()> {
    let (mut stated, mut found) = (Budget::default(), Budget::default());
    for index in 0..archive.len() {
        let size = archive.by_index_raw(index).map_err(damaged)?.size();
        stated.spend(0, size.try_into().unwrap_or(usize::MAX))?;
    }
    for index in 0..archive.len() {
        let mut part =
            archive.by_index(index).map_err(damaged)?.take(super::MAX_UNPACKED as u64 + 1);
        found.spend(0, io::copy(&mut part, &mut io::sink()).map_err(damaged)? as usize)?;
    }
    Ok(())
}

/// `calamine` finds a sheet by its name, and would give one sheet's cells for both of that name.
fn listed_sheets<Input: Read + Seek>(book: &impl Reader<Input>) -> Result<Vec<calamine::Sheet>> {
    let (sheets, mut names) = (book.sheets_metadata(), HashSet::new());
    match sheets.iter().find(|sheet| !names.insert(&sheet.name)) {
        Some(twin) => Err(damaged(format_args!("two sheets are named {}", excerpt(&twin.name)))),
        None => Ok(sheets.to_vec()),
    }
}

/// A library that writes formulas but cannot calculate them stores 0 as each one's result.
fn zero_formulas(
    book: &mut Xlsx<impl Read + Seek>,
    sheet: &str,
    budget: &mut Budget,
) -> Result<HashSet<Place>> {
    let (mut cells, mut places) =
        (book.worksheet_cells_reader(sheet).map_err(damaged)?, HashSet::new());
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        if cell.formula.is_some() && cell.value == DataRef::Float(0.0) {
            budget.spend(0, size_of::<Place>())?;
            places.insert(cell.pos);
        }
    }
    Ok(places)
}

fn of_xlsx(input: impl Read + Seek, awaits_calculation: bool) -> Result<Vec<Page>> {
    let (mut book, mut pages, budget) =
        (Xlsx::new(input).map_err(damaged)?, Vec::new(), &mut Budget::default());
    for listed in
        listed_sheets(&book)?.into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet)
    {
        let uncalculated = match awaits_calculation {
            true => zero_formulas(&mut book, &listed.name, budget)?,
            false => HashSet::new(),
        };
        let (mut sheet, mut cells) =
            (Sheet::default(), book.worksheet_cells_reader(&listed.name).map_err(damaged)?);
        let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
        let percent: Vec<bool> = formats
            .map(|format| format.is_some_and(|format| shows_percent(&format.format_code)))
            .collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let value = match uncalculated.contains(&cell.get_position()) {
                true => Data::String("#UNCALCULATED".into()),
                false => cell.get_value().clone().into(),
            };
            sheet.add(cell.get_position(), &value, percent.get(style) == Some(&true), budget)?;
        }
        drop(cells);
        let merged = book.merge_cells_by_sheet_name(&listed.name).map_err(damaged)?;
        pages.push(Page::new(listed, sheet.into_text(&merged, budget)?));
    }
    Ok(pages)
}

fn of_xls(input: &mut (impl Read + Seek)) -> Result<Vec<Page>> {
    let (mut file, mut stream) =
        (cfb::CompoundFile::open(&mut *input).map_err(damaged)?, Vec::new());
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)) else {
        let other = "this is an instrument's own binary file or a document, not a workbook; export the spectra as text";
        return Err(Fault::whole(if file.exists("EncryptedPackage") { PASSWORD } else { other }));
    };
    let part = file.open_stream(name).map_err(damaged)?;
    part.take(super::MAX_UNPACKED as u64).read_to_end(&mut stream).map_err(damaged)?;
    let surveys = survey::of_xls(&stream, &mut Budget::default())?;
    input.rewind()?;
    let mut book = Xls::new(input).map_err(damaged)?;
    let (mut pages, budget) = (Vec::new(), &mut Budget::default());
    for (listed, survey) in listed_sheets(&book)?.into_iter().zip(surveys) {
        if listed.typ == SheetType::WorkSheet {
            let merged = book.merge_cells_by_sheet_name(&listed.name).map_err(damaged)?;
            let text = text_of(
                &book.worksheet_range(&listed.name).map_err(damaged)?,
                &survey,
                &merged,
                budget,
            )?;
            pages.push(Page::new(listed, text));
        }
    }
    Ok(pages)
}

fn of_ods(input: impl Read + Seek, surveys: Vec<Survey>) -> Result<Vec<Page>> {
    let (mut book, mut pages, budget) =
        (Ods::new(input).map_err(damaged)?, Vec::new(), &mut Budget::default());
    if book.sheets_metadata().len() > surveys.len() {
        return Err(damaged("its list of sheets is not whole"));
    }
    for (listed, survey) in listed_sheets(&book)?.into_iter().zip(surveys) {
        let text = text_of(
            &book.worksheet_range(&listed.name).map_err(damaged)?,
            &survey,
            &survey.merged,
            budget,
        )?;
        pages.push(Page::new(listed, text));
    }
    Ok(pages)
}

fn text_of(
    cells: &Range<Data>,
    survey: &Survey,
    merged: &[Dimensions],
    budget: &mut Budget,
) -> Result<String> {
    let (mut sheet, (top, left)) = (Sheet::default(), cells.start().unwrap_or_default());
    for (row, column, value) in cells.used_cells() {
        let place = (top + row as u32, left + column as u32);
        let value = survey.false_zeros.get(&place).unwrap_or(value);
        sheet.add(place, value, survey.percent.contains(&place), budget)?;
    }
    sheet.into_text(merged, budget)
}
