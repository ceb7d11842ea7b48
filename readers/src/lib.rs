//! Readers for the files that spectrophotometers and spectroradiometers export.
//!
//! [`read`] tells the format from the content, finds the series, and decides what each one is from
//! what the file says about it. Factors come out on a scale of 0 to 1, and lights in SI units. A
//! series that is no sample is left out with a note. A file that is damaged, or that could mean
//! two things, is refused with a [`Fault`].
//!
//! ```
//! use tristim_readers::{Options, Quantity, read};
//!
//! let file = "nm,Filter (%T),SD\n400,10,0.1\n500,50,0.2\n600,90,0.1\n";
//! let mut spectra = read(&mut std::io::Cursor::new(file), Options::default())?;
//! assert_eq!(spectra.total(), 1);
//! let filter = spectra.next().unwrap()?;
//! assert_eq!(filter.quantity, Quantity::Transmittance);
//! assert_eq!(filter.values, [0.1, 0.5, 0.9]);
//! # Ok::<(), tristim_readers::Fault>(())
//! ```
//!
//! The crate `tristim` measures the series:
//!
//! ```
//! # let path = "../data/samples/colorchecker.csv";
//! # let mut colors = Vec::new();
//! use tristim::{Config, Grid, Illuminant, Observer, storage_words};
//! use tristim_readers::{Options, Purpose, read};
//!
//! let options = Options { purpose: Purpose::Objects, ..Options::default() };
//! let spectra = read(&mut std::fs::File::open(path)?, options)?;
//! spectra.stated().warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
//! for series in spectra {
//!     let series = series?;
//!     let grid = Grid::listed(&series.wavelengths)?;
//!     let mut storage = vec![0; storage_words(series.wavelengths.len())];
//!     let weights = Config::new(Illuminant::D65, Observer::CIE1964, grid).build(&mut storage)?;
//!     println!("{}: {:.2?}", series.name, weights.lab(&series.values)?);
//! #   colors.push(weights.lab(&series.values)?);
//! }
//! # assert!((colors[6].l - 59.55).abs() < 0.005, "orange, by colour-science 0.4.7");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![deny(missing_docs, unsafe_code)]

mod cells;
mod cgats;
mod choice;
mod collector;
mod cxf;
mod dates;
mod delimited;
pub mod envi;
mod evidence;
mod fault;
mod gaps;
mod header;
mod jcamp;
mod label;
mod length;
mod mode;
mod number;
mod options;
mod qtx;
mod repeats;
mod row_fields;
mod series;
mod spectra;
mod stated;
mod store;
mod text;
mod tm27;
mod weigh;
mod workbook;
mod xml;

pub use delimited::wavelength_list;
pub use evidence::{LightUnit, Quantity};
pub use fault::{Fault, Result};
pub use mode::{Mode, Specular};
pub use options::{Format, Layout, Options, Purpose, Scale, Side};
pub use repeats::Repeats;
pub use series::{Identity, Series};
pub use spectra::{Position, Spectra, Wavelengths};
pub use stated::{Conditions, CustomIlluminant, Stated, illuminant_named};
pub use text::{MAX_LINE, check_start};
pub use workbook::fault_of_panic;

use collector::Collector;
use std::io::{Read, Seek};
use text::Source;

/// Reads a whole file, and returns its samples.
pub fn read(input: &mut (impl Read + Seek), options: Options) -> Result<Spectra> {
    let mut spectra = read_all(input, options)?;
    options.mode.map(|mode| spectra.keep_mode(mode)).transpose()?;
    Ok(spectra)
}

fn read_all(input: &mut (impl Read + Seek), options: Options) -> Result<Spectra> {
    let mut start = Vec::new();
    input.take(8).read_to_end(&mut start)?;
    input.rewind()?;
    if text::is_workbook(&start) {
        let texts = workbook::TextReader { detector: detect, reader: read_text };
        return workbook::read(input, &start, options, &texts);
    }
    let source = &mut Source::new(input)?;
    let mut collector = Collector::new(options);
    if source.is_legacy_encoded() {
        collector.stated.note("the text is not UTF-8, and is read as Windows-1252".into());
    }
    read_text(source, options, &mut collector)?;
    collector.finish()
}

fn read_text(source: &mut Source, options: Options, to: &mut Collector) -> Result<()> {
    let format = options.format.map_or_else(|| detect(source), Ok)?;
    if format != Format::Delimited && options.wavelengths.is_some() {
        return Err(Fault::whole("the file states its own wavelengths; leave out --grid"));
    }
    match format {
        Format::Cgats => cgats::read(source, to),
        Format::Cxf => cxf::read(source, to),
        Format::Tm27 => tm27::read(source, to),
        Format::Jcamp => jcamp::read(source, to),
        Format::Qtx => qtx::read(source, options.side, to),
        Format::Delimited => delimited::read(source, options, to),
    }
}

fn detect(source: &mut Source) -> Result<Format> {
    if source.is_xml() {
        let root = xml::root(source)?;
        return match root.to_ascii_lowercase() {
            name if name == "cxf" => Ok(Format::Cxf),
            name if name.starts_with("iestm27") => Ok(Format::Tm27),
            _ => Err(Fault::whole(format!("XML with the root <{root}> is not CxF3 or IES TM-27"))),
        };
    }
    let head = source.head()?;
    if head.first().is_some_and(|line| line.trim() == "ENVI") {
        return Err(Fault::whole(
            "this is the header of an ENVI image, which `tristim image` reads",
        ));
    }
    if qtx::starts(&head) {
        return Ok(Format::Qtx);
    }
    if jcamp::starts(&head) {
        return Ok(Format::Jcamp);
    }
    let opening: String = head.iter().flat_map(|line| line.split_whitespace()).take(2).collect();
    if ["{\"", "[{", "[["].iter().any(|mark| opening.starts_with(mark)) {
        return Err(Fault::whole("JSON is not read; save the spectra as CSV"));
    }
    let is_cgats = head.iter().any(|line| cgats::is_marker(line));
    Ok(if is_cgats { Format::Cgats } else { Format::Delimited })
}
