//! JCAMP-DX: blocks of labeled records, from `##TITLE=` to `##END=`. A link block holds others.

mod labels;
mod packed;
mod signals;
mod table;

use crate::collector::{Collector, Found};
use crate::fault::{Fault, Result, excerpt};
use crate::gaps::{self, Cell};
use crate::label::words;
use crate::number::bad_value;
use crate::text::Source;
use labels::{Labels, XUnit, plain};
use signals::Signals;
use table::{Curve, Table};

/// The standard has two levels. Files that were joined to one another may have a few more.
const MAX_DEPTH: usize = 8;

/// Splits `##DATA TYPE= LINK $$ comment` into its label and its value.
fn record(text: &str) -> Option<(&str, &str)> {
    let (label, value) = without_comment(text).strip_prefix("##")?.split_once('=')?;
    Some((label, value.trim()))
}

fn without_comment(text: &str) -> &str {
    text.split("$$").next().unwrap_or_default().trim()
}

/// Whether these first lines are those of JCAMP-DX, and not a table under comments with `##`.
pub(crate) fn starts(head: &[String]) -> bool {
    let mut labels = head.iter().filter_map(|text| record(text)).map(|(label, _)| plain(label));
    labels.next().is_some_and(|first| first == "TITLE" || first == "JCAMPDX")
        && labels.any(|label| {
            matches!(&*label, "XYDATA" | "XYPOINTS" | "PEAKTABLE" | "NTUPLES" | "BLOCKS")
        })
}

#[derive(Default)]
struct Block {
    line: u64,
    labels: Labels,
    has_table: bool,
    inner_blocks: u64,
    /// The line of a factor or a unit that follows a table without one, and has no table after it.
    late_label: Option<u64>,
}

#[derive(Default)]
struct Reader {
    /// From the outermost in.
    open: Vec<Block>,
    table: Option<Table>,
    /// A list of peaks is no spectrum, but some programs write every spectrum under that label.
    peaks: Option<Table>,
    signals: Signals,
    has_spectra: bool,
    /// Why the first block that gives no color gives none.
    first_left_out: Option<Fault>,
}

pub(crate) fn read(source: &mut Source, to: &mut Collector) -> Result<()> {
    let (mut lines, mut text, mut reader) = (source.lines()?, String::new(), Reader::default());
    let (mut last_line, mut without_value) = (0, None::<String>);
    while let Some(line) = lines.next(&mut text)? {
        match (record(&text), &mut reader.table, without_comment(&text)) {
            (Some((label, value)), ..) => {
                without_value = value.is_empty().then(|| label.into());
                reader.take_record(label, value, line, to)?
            }
            (None, _, "") => {}
            (None, Some(table), data) => table.add_line(data, line)?,
            // Text goes on over several lines, and so does a table that is passed over.
            (None, None, data) => match (without_value.take(), reader.open.last_mut()) {
                (Some(label), Some(block)) => {
                    block.labels.learn(&label, data, line, &mut to.stated)
                }
                _ => reader.take_peaks(data, line)?,
            },
        }
        last_line = line;
    }
    if let Some(block) = reader.open.last() {
        let cause =
            format!("the file is cut short: the block at line {} has no ##END=", block.line);
        return Err(Fault::at(last_line, cause));
    }
    reader.first_left_out.filter(|_| !reader.has_spectra).map_or(Ok(()), Err)
}

impl Reader {
    fn take_peaks(&mut self, data: &str, line: u64) -> Result<()> {
        let Some(peaks) = &mut self.peaks else { return Ok(()) };
        match peaks.add_line(data, line) {
            Err(fault) if peaks.starts_evenly() => return Err(fault),
            Err(_) => self.peaks = None,
            Ok(()) => {}
        }
        Ok(())
    }

    fn take_record(
        &mut self,
        label: &str,
        value: &str,
        line: u64,
        to: &mut Collector,
    ) -> Result<()> {
        let key = plain(label);
        // `##=` is a comment.
        if key.is_empty() {
            return Ok(());
        }
        if let Some(table) = self.table.take()
            && let Some(curve) = self.signals.keep(table.finish(&mut to.stated)?)?
        {
            self.deliver(curve, to)?;
        }
        let peaks = self.peaks.take().filter(Table::starts_evenly);
        let peaks = peaks.map(|peaks| peaks.finish(&mut to.stated)).transpose()?;
        if let Some(curve) = peaks.filter(Curve::is_evenly_spaced) {
            self.open.last_mut().into_iter().for_each(|block| block.has_table = true);
            self.deliver(curve, to)?;
        }
        self.open_block(&key, line)?;
        let Some(block) = self.open.last_mut() else { return Ok(()) };
        let form = plain(value.split(',').next().unwrap_or_default());
        let labels = match key.as_str() {
            "END" => return self.end_block(line, to),
            "XYDATA" | "XYPOINTS" => block.labels.clone(),
            "DATATABLE" if !plain(value).ends_with("PEAKS") => block.labels.of_page(&form),
            _ => {
                let is_first = |label: &&str| *label == key && !block.labels.has(label);
                if key == "PEAKTABLE" {
                    block.late_label = None;
                } else if block.has_table && ["XFACTOR", "YFACTOR", "YUNITS"].iter().any(is_first) {
                    block.late_label = Some(line);
                }
                block.labels.learn(label, value, line, &mut to.stated);
                let unit = (key == "PEAKTABLE" && !block.has_table).then(|| block.labels.x_unit());
                self.peaks = unit
                    .flatten()
                    .filter(|unit| *unit != XUnit::Wavenumber)
                    .and_then(|unit| Table::new(block.labels.clone(), unit, &form, line).ok());
                return Ok(());
            }
        };
        (block.has_table, block.late_label) = (true, None);
        let is_infrared = ["infrared", "ir", "ftir"]
            .iter()
            .any(|word| words(labels.text("DATATYPE")).split(' ').any(|own| own == *word));
        let cause = match (labels.x_unit(), labels.number("FIRSTX")?.zip(labels.number("LASTX")?)) {
            (Some(unit), Some((first, last)))
                if is_infrared && [first, last].iter().all(|&x| unit.to_nm(x) > 780.0) =>
            {
                "it is an infrared spectrum, with no visible wavelengths".into()
            }
            (Some(unit), _) => {
                self.table = Some(Table::new(labels, unit, &form, line)?);
                return Ok(());
            }
            (None, _) => format!(
                "it is {} by {}, and not by wavelength in nanometers",
                excerpt(labels.text("DATATYPE")),
                excerpt(labels.text("XUNITS"))
            ),
        };
        self.leave_out(&labels, &cause, line, to);
        Ok(())
    }

    /// Starts a block at a title. A file may also start with another label.
    fn open_block(&mut self, key: &str, line: u64) -> Result<()> {
        let depth = self.open.len();
        match self.open.last_mut() {
            None if key == "END" => return Ok(()),
            None => {}
            Some(outer) if key != "TITLE" || !outer.labels.has("TITLE") => return Ok(()),
            Some(outer) if outer.has_table || depth == MAX_DEPTH => {
                return Err(Fault::at(
                    line,
                    format!("the block at line {} has no ##END=", outer.line),
                ));
            }
            Some(outer) => outer.inner_blocks += 1,
        }
        self.open.push(Block { line, ..Block::default() });
        Ok(())
    }

    fn end_block(&mut self, line: u64, to: &mut Collector) -> Result<()> {
        let Block { line: start, labels, has_table, inner_blocks, late_label } =
            self.open.pop().unwrap_or_default();
        if let Some(line) = late_label {
            return Err(Fault::at(line, "a factor or a unit must come before its table"));
        }
        match labels.number("BLOCKS")? {
            Some(stated) if stated > inner_blocks as f64 && inner_blocks > 0 => {
                to.stated.miss(format!(
                    "line {line}: ##BLOCKS is {stated}, but there are only {inner_blocks}"
                ));
            }
            _ if has_table || inner_blocks > 0 || words(labels.text("DATATYPE")) == "link" => {}
            _ if labels.has("XUNITS") && labels.x_unit().is_some() && !labels.has("PEAKTABLE") => {
                to.stated.miss(format!(
                    "line {start}: the block {} has no spectrum",
                    excerpt(labels.text("TITLE"))
                ));
            }
            _ => {
                self.leave_out(&labels, "it holds peaks or other data, but no spectrum", start, to)
            }
        }
        if self.open.is_empty()
            && let Some(sample) = self.signals.finish(&mut to.stated)?
        {
            self.deliver(sample, to)?;
        }
        Ok(())
    }

    fn leave_out(&mut self, labels: &Labels, cause: &str, line: u64, to: &mut Collector) {
        let title = excerpt(labels.text("TITLE"));
        to.stated.note(format!("line {line}: left out {title}: {cause}"));
        self.first_left_out
            .get_or_insert(Fault::at(line, format!("the block {title} gives no color: {cause}")));
    }

    /// Each block is a table of its own, with its own scale.
    fn deliver(&mut self, curve: Curve, to: &mut Collector) -> Result<()> {
        let Curve { title, line, mut wavelengths, mut values, metadata } = curve;
        if values.iter().any(|value| !value.is_finite()) {
            let cell =
                |band: usize| if values[band].is_finite() { Cell::Value } else { Cell::Lost };
            let bands = gaps::measured(&wavelengths, cell, line, &mut to.stated);
            if let Some(&lost) = bands.iter().find(|&&band| cell(band) == Cell::Lost) {
                return Err(bad_value("", wavelengths[lost], line));
            }
            (wavelengths, values) =
                bands.iter().map(|&band| (wavelengths[band], values[band])).unzip();
        }
        self.has_spectra = true;
        to.add(Found {
            title: &title,
            ..Found::new(&title, line, &wavelengths, &values, &metadata)
        })?;
        to.end_table()
    }
}
