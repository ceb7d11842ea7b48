//! A block of columns: which hold wavelengths, which hold spectra, and what these are called.

use super::{Axis, MAX_LEADING_COLUMNS};
use crate::cells::Cells;
use crate::collector::{Collector, Spectrum, check_band_count};
use crate::fault::{Fault, Result, excerpt};
use crate::header::heads_names;
use crate::label::{could_be_wavelengths, heads_wavelengths, touches_visible, words};
use crate::number::{self, bad_value, bad_wavelength};
use crate::unit::Unit;

/// No spectrum of a block is whole before its last line, so the block is held in memory.
const MAX_CELLS: usize = 4_000_000;

/// An absorbance spectrum ends in a baseline below this, as reflectance and transmittance seldom do.
const BASELINE: f64 = 0.01;

/// Headings of numbers that go with a spectrum, and are none.
const AUXILIARY: &str =
    "pixel pixels index id sampleid wavenumber wavenumbercm energyev stddev stdev";

/// The two lines before a block, and the unit stated anywhere before it.
#[derive(Clone, Default)]
pub(super) struct Headings {
    pub last: Cells,
    pub above: Cells,
    /// An earlier line that is headed as names are.
    pub names: Cells,
    pub unit: Unit,
}

impl Headings {
    /// Whether one of the lines says that this column holds wavelengths.
    pub fn name_axis(&self, column: usize) -> bool {
        [&self.last, &self.above]
            .iter()
            .any(|row| row.filled_len() > 1 && heads_wavelengths(row.get(column)))
    }
}

#[derive(Default)]
struct Column {
    /// NaN for a cell that is empty or text.
    numbers: Vec<f64>,
    /// The first such text, with its row.
    text: Option<(usize, String)>,
}

impl Column {
    fn has_numbers(&self) -> bool {
        self.numbers.iter().any(|number| !number.is_nan())
    }

    fn text_at(&self, row: usize) -> &str {
        self.text.as_ref().filter(|(at, _)| *at == row).map_or("", |(_, text)| text)
    }
}

pub(super) struct Block {
    pub headings: Headings,
    /// The first column of wavelengths.
    axis: usize,
    is_axis_last: bool,
    columns: Vec<Column>,
    lines: Vec<u64>,
    /// The columns without numbers, once the block is whole.
    texts: Vec<usize>,
}

impl Block {
    pub fn new(axis: &Axis, headings: Headings) -> Self {
        let (axis, is_axis_last) = (axis.column, axis.is_last);
        Self {
            headings,
            axis,
            is_axis_last,
            columns: Vec::new(),
            lines: Vec::new(),
            texts: Vec::new(),
        }
    }

    fn wavelengths(&self) -> &[f64] {
        &self.columns[self.axis].numbers
    }

    pub fn starts_at(&self, nm: f64) -> bool {
        self.lines.len() >= 3 && (self.wavelengths()[0] - nm).abs() < 0.5
    }

    /// Whether a wavelength continues the block, after this many lines of text.
    pub fn goes_on_to(&self, nm: f64, lines_between: usize) -> bool {
        match *self.wavelengths() {
            [first, .., last] => (nm - last) * (last - first) > 0.0,
            [only] => nm != only && lines_between <= 1,
            [] => true,
        }
    }

    pub fn push(
        &mut self,
        cells: &Cells,
        nm: Option<f64>,
        line: u64,
        to: &mut Collector,
    ) -> Result<()> {
        let row = self.lines.len();
        if row == 0 {
            self.columns.resize_with(cells.len().max(self.axis + 2), Column::default);
        }
        if cells.filled_len() > self.columns.len() {
            let (cells, first) = (cells.filled_len(), self.columns.len());
            let cause =
                format!("the row has {cells} cells, and line {} has {first}", self.lines[0]);
            return Err(Fault::at(line, cause));
        }
        check_band_count(row + 1, line)?;
        if (row + 1) * self.columns.len() > MAX_CELLS {
            let cause = format!("columns may hold {MAX_CELLS} values; put the spectra in rows");
            return Err(Fault::at(line, cause));
        }
        self.lines.push(line);
        for (index, column) in self.columns.iter_mut().enumerate() {
            let cell = cells.get(index);
            let number = match index.cmp(&self.axis) {
                std::cmp::Ordering::Less if !self.is_axis_last => None,
                std::cmp::Ordering::Equal => nm,
                _ => to.notation.number(cell, line),
            };
            if number.is_none() && !cell.is_empty() && column.text.is_none() {
                column.text = Some((row, cells.text(index).into()));
            }
            column.numbers.push(number.unwrap_or(f64::NAN));
        }
        Ok(())
    }

    /// The lines above that are this block's headings, the nearer first.
    fn heading_rows(&self) -> Result<Vec<&Cells>> {
        let width = self.columns.iter().rposition(Column::has_numbers).map_or(0, |last| last + 1);
        let mut rows = Vec::new();
        for row in [&self.headings.last, &self.headings.above] {
            let corner = row.get(self.axis);
            if ["wavenumber", "wave number", "cm-1"]
                .iter()
                .any(|unit| corner.to_lowercase().contains(unit))
            {
                return Err(Fault::at(self.lines[0], "wavelengths must be in nanometers"));
            }
            let names_axis = heads_wavelengths(corner) && row.filled_len() > 1;
            // A line of units may end early, under names that do not.
            let is_units = names_axis
                && rows.is_empty()
                && heads_wavelengths(self.headings.above.get(self.axis))
                && self.headings.above.len() >= width;
            if names_axis && row.len() < width && rows.is_empty() && !is_units {
                let cause = format!("the row has {width} cells, and the header {}", row.len());
                return Err(Fault::at(self.lines[0], cause));
            }
            let fits = (is_units || row.len() >= width) && row.filled_len() <= self.columns.len();
            let is_text = row.count_numbers() == 0 || names_axis || corner.is_empty() || width > 2;
            if !(fits && is_text) {
                break;
            }
            rows.push(row);
        }
        Ok(rows)
    }

    fn is_axis(&self, index: usize, rows: &[&Cells]) -> bool {
        let heading = |column| rows.first().map_or("", |row| row.get(column));
        let numbers = || self.columns[index].numbers.iter().copied().filter(|nm| !nm.is_nan());
        let is_like_first = words(heading(index)) == words(heading(self.axis));
        let has_partner = self.columns.get(index + 1).is_some_and(Column::has_numbers);
        // A sample may be named for an instrument, as Lambda 950.
        let is_large =
            numbers().all(|nm| nm > 100.0) || touches_visible(&self.columns[index].numbers);
        is_large && rows.iter().any(|row| heads_wavelengths(row.get(index)))
            || is_like_first && has_partner && could_be_wavelengths(&numbers().collect::<Vec<_>>())
    }

    /// A column's wavelengths and values, which may end together before the block does.
    fn spectrum(&self, axis: usize, index: usize, to: &mut Collector) -> Result<(&[f64], &[f64])> {
        let (wavelengths, values) = (&self.columns[axis], &self.columns[index]);
        let end = |column: &Column| {
            let numbers = column.numbers.iter().rposition(|number| !number.is_nan());
            numbers.max(column.text.as_ref().map(|(row, _)| *row)).map_or(0, |last| last + 1)
        };
        let bands = end(wavelengths).max(end(values));
        let is_blank = |row: usize| values.text.is_none() && values.numbers[row].is_nan();
        let bands = to.measured(&wavelengths.numbers[..bands], is_blank, self.lines[0]);
        for row in bands.clone() {
            let (nm, line) = (wavelengths.numbers[row], self.lines[row]);
            if nm.is_nan() {
                return Err(bad_wavelength(wavelengths.text_at(row), line));
            }
            if values.numbers[row].is_nan() {
                let mut fault = bad_value(values.text_at(row), nm, line);
                fault.cause += &format!(" (column {})", index + 1);
                return Err(fault);
            }
        }
        Ok((&wavelengths.numbers[bands.clone()], &values.numbers[bands]))
    }

    pub fn deliver(mut self, to: &mut Collector) -> Result<()> {
        let line = self.lines[0];
        if self.lines.len() < 3 {
            to.stated.note(format!("line {line}: too few wavelengths follow to make a spectrum"));
            return Ok(());
        }
        self.texts =
            (0..self.columns.len()).filter(|&at| !self.columns[at].has_numbers()).collect();
        let rows = self.heading_rows()?;
        for (index, column) in self.columns[..self.axis].iter().enumerate() {
            if number::parse(column.text_at(0)).is_some() {
                let column = format!("column {}, before the wavelengths", index + 1);
                to.stated.note(format!("line {line}: passed over the numbers in {column}"));
            }
        }
        let (mut axis, mut spectra) = (self.axis, Vec::new());
        let after = self.axis + 1..self.columns.len();
        for index in if self.is_axis_last { 0..self.axis } else { after } {
            let heading = rows.first().map_or("", |row| row.get(index));
            if !self.columns[index].has_numbers() {
                if !heading.is_empty() || self.columns[index].text.is_some() {
                    let column = format!("column {} {}", index + 1, excerpt(heading));
                    to.stated.note(format!("line {line}: {column} holds no numbers"));
                }
            } else if self.is_axis(index, &rows) {
                axis = index;
            } else {
                spectra.push((axis, index));
            }
        }
        self.drop_auxiliary(&mut spectra, &rows, to);
        let is_alone = spectra.len() == 1;
        // Among other names, ABS is a plastic.
        let names_unit = |index| rows.iter().any(|row| Unit::named(row.get(index)).is_some());
        let has_unit_row = spectra.iter().all(|&(_, index)| names_unit(index));
        for (axis, index) in spectra {
            let (wavelengths, values) = self.spectrum(axis, index, to)?;
            let (name, mut unit) = self.describe(&rows, axis, index, has_unit_row);
            let red_end =
                if wavelengths[0] > wavelengths[values.len() - 1] { 0 } else { values.len() - 1 };
            let is_hinted = rows.iter().any(|row| Unit::hinted(row.get(index)).is_some());
            let has_baseline = rows.is_empty() && values[red_end] < BASELINE;
            if unit == Unit::Unstated && (is_hinted || has_baseline || is_alone && name == "A") {
                unit = Unit::Doubtful;
            }
            to.add(Spectrum { name: &name, line, wavelengths, values, unit })?;
        }
        Ok(())
    }

    /// Takes out the columns that only go with a spectrum, as the raw counts that it came from.
    fn drop_auxiliary(
        &self,
        spectra: &mut Vec<(usize, usize)>,
        rows: &[&Cells],
        to: &mut Collector,
    ) {
        let heading = |index| rows.first().map_or("", |row| row.get(index));
        let has_result = spectra.iter().any(|&(_, index)| heading(index) != "[counts]");
        spectra.retain(|&(_, index)| {
            let key = words(heading(index)).replace(' ', "");
            let is_numbered = heading(index).ends_with(char::is_numeric);
            let is_auxiliary = AUXILIARY.split(' ').any(|known| known == key) && !is_numbered
                || has_result && heading(index) == "[counts]"
                || index == 0 && key.is_empty() && !is_numbered;
            if is_auxiliary {
                let column = format!("column {} {}", index + 1, excerpt(heading(index)));
                to.stated.note(format!("line {}: passed over {column}", self.lines[0]));
            }
            !is_auxiliary
        });
    }

    /// A name in a column of text, as where spectra stand one below another, or in a line of names.
    fn given_name(&self, rows: &[&Cells], index: usize) -> Option<String> {
        let heading = |at| rows.first().map_or("", |row| row.get(at));
        let is_named = |at| at < self.axis || heads_names(heading(at)) || heading(at) == "variable";
        let texts = self
            .texts
            .iter()
            .take(MAX_LEADING_COLUMNS)
            .filter(|&&at| is_named(at))
            .map(|&at| self.columns[at].text_at(0));
        let names = &self.headings.names;
        let listed = names.text(index);
        let fits = names.filled_len() + self.texts.len() == self.columns.len()
            && Unit::named(&listed).is_none();
        let mut all =
            texts.filter(|text| number::parse(text).is_none()).chain(fits.then_some(&*listed));
        all.find(|text| !text.is_empty()).map(str::to_owned)
    }

    /// A column's name and unit.
    fn describe(
        &self,
        rows: &[&Cells],
        axis: usize,
        index: usize,
        has_unit_row: bool,
    ) -> (String, Unit) {
        let (mut name, mut unit) = (self.given_name(rows, index), None);
        for row in rows {
            let heading = row.text(index);
            let named = Unit::named(&heading).filter(|_| has_unit_row || heading != "ABS");
            unit = unit.or(named).or(Unit::in_brackets(&heading));
            // A pair's name may stand over its wavelengths.
            let over_pair = row.text(axis);
            let is_unit = named.is_some() || heading.starts_with('[') && heading.ends_with(']');
            if !is_unit && heading.bytes().any(|byte| byte != b'-') {
                name.get_or_insert(heading.into());
            } else if heading.is_empty() && !over_pair.is_empty() && !heads_wavelengths(&over_pair)
            {
                name.get_or_insert(over_pair.into());
            }
        }
        // Blanks split a heading such as "Wavelength (nm) Abs" into more cells than columns.
        let last = &self.headings.last;
        if rows.is_empty() && self.columns.len() == 2 && heads_wavelengths(last.get(0)) {
            unit = Unit::named(last.get(last.filled_len().saturating_sub(1)));
        }
        (name.unwrap_or_default(), unit.unwrap_or(self.headings.unit))
    }
}
