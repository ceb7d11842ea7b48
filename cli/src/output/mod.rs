//! The output formats. Rows are kept aside until the last is known to be good.

mod c_name;
mod certificate;
mod cgats;
mod csv;
mod destination;
mod ending;
mod html;
mod json;
mod light_report;
mod listing;
mod markup;
mod number;
mod picture;
mod plot;
mod png_file;
mod svg;
mod table;

pub use c_name::is_reserved_in_c;
pub use certificate::Certificate;
pub use destination::{deliver, is_stdout, prepare, protect};
pub use ending::check_ending;
pub use light_report::light_sheet;
pub use listing::{Listing, check_output, list, object_mark};
pub use picture::Picture;
pub use plot::{Chart, Mark, spectrum_locus};

use crate::options::{Format, OutputOptions};
use crate::results::{Heading, Swatch, Value};
use crate::scratch::{self, Replay, Scratch};
use anyhow::Result;
use plot::Plots;
use std::io::{self, IsTerminal, Write};
use tristim::Info;

/// What stands around the rows.
pub struct Report<'a> {
    pub title: &'a str,
    pub statements: Vec<String>,
    /// What the rows' flags mean.
    pub remarks: Vec<String>,
}

/// What a format is given once all rows are in.
struct Page<'a> {
    report: &'a Report<'a>,
    headings: &'a [Heading],
    count: u64,
    plots: &'a Plots,
    /// HTML about single samples.
    sections: &'a [String],
    rows: &'a mut Replay,
}

struct Row<'a> {
    /// From 0.
    index: u64,
    headings: &'a [Heading],
    values: &'a [Value<'a>],
    swatch: Option<Swatch>,
}

impl Row<'_> {
    fn write_cells(
        &self,
        out: &mut Scratch,
        separator: &[u8],
        mut write: impl FnMut(&Heading, &Value, &mut Scratch) -> io::Result<()>,
    ) -> io::Result<()> {
        for (index, (heading, value)) in self.headings.iter().zip(self.values).enumerate() {
            if index > 0 {
                out.write_all(separator)?;
            }
            write(heading, value, out)?;
        }
        Ok(())
    }
}

trait Form {
    fn row(&mut self, row: &Row, rows: &mut Scratch) -> io::Result<()>;
    fn state(&mut self, _conditions: &Info) {}
    fn page(&self, page: Page, out: &mut dyn Write) -> io::Result<()>;
}

pub struct Sheet<'a> {
    options: &'a OutputOptions,
    form: Box<dyn Form>,
    headings: Vec<Heading>,
    rows: Scratch,
    count: u64,
    plots: Plots,
    sections: Vec<String>,
    shows_colors: bool,
}

/// Follows the conventions NO_COLOR and CLICOLOR_FORCE.
fn is_color_allowed(options: &OutputOptions) -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    let is_forced = std::env::var_os("CLICOLOR_FORCE").is_some_and(|v| v != "0" && !v.is_empty());
    let is_able = is_forced || io::stdout().is_terminal() && !is_dumb;
    is_stdout(options.output.as_deref()) && is_able && !is_set("NO_COLOR")
}

impl<'a> Sheet<'a> {
    pub fn new(options: &'a OutputOptions, headings: Vec<Heading>, chart: Chart) -> Self {
        let (form, shows_colors): (Box<dyn Form>, _) = match options.format {
            Format::Csv => (Box::new(csv::Csv::default()), false),
            Format::Json => (Box::new(json::Json), false),
            Format::Cgats => (Box::new(cgats::Cgats::default()), false),
            Format::Html => (Box::new(html::Html::default()), true),
            Format::Table | Format::C | Format::Bin => {
                (Box::new(table::Table::new(&headings)), is_color_allowed(options))
            }
        };
        let (rows, plots) = (scratch::new(), Plots::new(chart));
        Self { options, form, headings, rows, count: 0, plots, sections: Vec::new(), shows_colors }
    }

    pub fn shows_colors(&self) -> bool {
        self.shows_colors
    }

    pub fn plot(&mut self, name: &str, mark: Mark, wavelengths: &[f64], values: &[f64]) {
        self.plots.add(name, mark, wavelengths, values);
    }

    pub fn add(&mut self, values: &[Value], swatch: Option<Swatch>) -> Result<()> {
        let row = Row { index: self.count, headings: &self.headings, values, swatch };
        self.count += 1;
        Ok(self.form.row(&row, &mut self.rows)?)
    }

    /// Gives the illuminant and the observer to a format that has keywords for them.
    pub fn state(&mut self, conditions: &Info) {
        self.form.state(conditions);
    }

    pub fn finish(self, report: &Report) -> Result<()> {
        let rows = &mut scratch::replay(self.rows)?;
        let page = Page {
            report,
            headings: &self.headings,
            count: self.count,
            plots: &self.plots,
            sections: &self.sections,
            rows,
        };
        deliver(self.options.output.as_deref(), |out| self.form.page(page, out))
    }
}
