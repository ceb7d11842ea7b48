//! The verbs and their options.

use crate::columns::{self, Job};
use crate::output::Format;
use crate::scale::Scale;
use crate::spellings::{self, one_of};
use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;
use tristim::{Bandpass, Correction, Illuminant, Method, Metric, NumberType, Observer, Passband};
use tristim_readers::Layout;

const OVERVIEW: &str = "\
Examples:
  tristim color chart.cgats
  tristim color panels.csv --illuminant C --observer 2 --columns name,L,a,b,YI
  tristim light lamp.spdx
  tristim diff standard.csv lot.csv --formula ciede2000 --tolerance 1
  tristim weights --grid 400:700:10 --format c --output weights.h

Files are CGATS, CxF3, IES TM-27 or delimited text, told by their content; - is standard input.
Exit status: 0 done, 1 a sample out of tolerance, 2 bad input or usage.";

/// Colors from instrument files, and weight tables for firmware, by ASTM E308 and ISO 11664-3
#[derive(Parser)]
#[command(name = "tristim", version, after_help = OVERVIEW)]
pub struct Command {
    #[command(subcommand)]
    pub verb: Verb,
}

#[derive(Subcommand)]
pub enum Verb {
    /// Object colors, from reflectance or transmittance
    #[command(after_help = columns::help(Job::Color, "color panels.csv --columns name,L,a,b,YI"))]
    Color(ColorArgs),
    /// Light sources, from spectral power
    #[command(after_help = columns::help(Job::Light, "light lamp.csv --scale 0.001"))]
    Light(LightArgs),
    /// Differences from a standard, with pass or fail
    #[command(after_help = columns::help(Job::Diff, "diff standard.csv lot.csv --tolerance 1"))]
    Diff(DiffArgs),
    /// Print or export a weight table
    #[command(after_help = "Example:\n  tristim weights --grid 400:700:10 --type f32 --format c")]
    Weights(WeightsArgs),
}

#[derive(Args)]
pub struct ColorArgs {
    /// The spectra, or - for standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub conditions: Conditions,
    #[command(flatten)]
    pub measuring: Measuring,
}

#[derive(Args)]
pub struct LightArgs {
    /// The spectra, or - for standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub sensing: Sensing,
    #[command(flatten)]
    pub measuring: Measuring,
}

#[derive(Args)]
pub struct DiffArgs {
    /// One spectrum for all samples, or one for each
    pub standard: PathBuf,
    /// The samples, or - for standard input
    pub file: PathBuf,
    /// Take the spectrum of this name from STANDARD
    #[arg(long, value_name = "NAME")]
    pub standard_name: Option<String>,
    /// cielab, cie94, cie94-textiles, ciede2000, cmc, din99, cieluv or hunter; factors as in cmc:1:1
    #[arg(long, default_value = "cielab", value_parser = spellings::metric)]
    pub formula: Metric,
    /// The largest difference that passes
    #[arg(long, value_name = "DE", value_parser = spellings::not_negative)]
    pub tolerance: Option<f64>,
    /// The second illuminant of the metamerism index, MI [default: A]
    #[arg(long, value_name = "NAME", value_parser = spellings::illuminant)]
    pub test_illuminant: Option<Illuminant<'static>>,
    /// How MI discounts the difference in the first illuminant
    #[arg(long, default_value = "multiplicative", value_parser = one_of(spellings::CORRECTIONS), ignore_case = true)]
    pub correction: Correction,
    /// The scale of STANDARD, where it is not that of --scale
    #[arg(long, value_name = "SCALE", value_parser = Scale::parse)]
    pub standard_scale: Option<Scale>,
    #[command(flatten)]
    pub conditions: Conditions,
    #[command(flatten)]
    pub measuring: Measuring,
}

#[derive(Args)]
pub struct WeightsArgs {
    /// FIRST:LAST:STEP in nm, or a file of wavelengths or of spectra
    #[arg(long, default_value = "360:780:10")]
    pub grid: PathBuf,
    /// What the table measures
    #[arg(long = "for", value_name = "JOB", default_value = "color", value_parser = one_of(spellings::JOBS), ignore_case = true)]
    pub job: Method,
    /// The numbers that it holds
    #[arg(long = "type", value_name = "TYPE", default_value = "f64", value_parser = one_of(spellings::NUMBER_TYPES), ignore_case = true)]
    pub number_type: NumberType,
    /// The array's name in C source
    #[arg(long, default_value = "weight_table")]
    pub name: String,
    #[command(flatten)]
    pub conditions: Conditions,
    #[command(flatten)]
    pub output: Output,
}

/// What only object colors need.
#[derive(Args)]
#[command(next_help_heading = "Conditions")]
pub struct Conditions {
    /// D65, A, C, FL11, LED-B3, ...; daylight:KELVIN or planckian:KELVIN [default: the file's, else D65]
    #[arg(long, value_name = "NAME", value_parser = spellings::illuminant)]
    pub illuminant: Option<Illuminant<'static>>,
    /// A source of your own: a file with one spectrum
    #[arg(long, value_name = "FILE", conflicts_with = "illuminant")]
    pub illuminant_file: Option<PathBuf>,
    /// How the weights are found
    #[arg(long, default_value = "auto", value_parser = one_of(spellings::METHODS), ignore_case = true)]
    pub method: Method,
    /// For matched: triangle:WIDTH, gaussian:WIDTH or trapezoid:WIDTH:TOP, at half maximum in nm
    #[arg(long, value_name = "SHAPE", value_parser = spellings::passband, group = "passbands")]
    pub passband: Option<Passband<'static>>,
    /// For matched: a file with the response curve of each band, the lowest wavelength first
    #[arg(long, value_name = "FILE", group = "passbands")]
    pub passband_file: Option<PathBuf>,
    /// For matched: more gives less noise gain [default: 0.001]
    #[arg(long, value_name = "NUMBER", requires = "passbands")]
    pub smoothing: Option<f64>,
    #[command(flatten)]
    pub sensing: Sensing,
}

/// What lights need as well.
#[derive(Args)]
#[command(next_help_heading = "Conditions")]
pub struct Sensing {
    /// In degrees [default: the file's, else 10; for lights, 2]
    #[arg(long, value_name = "DEGREES", value_parser = one_of(spellings::OBSERVERS))]
    pub observer: Option<Observer<'static>>,
    /// An observer of your own: a file with the three functions
    #[arg(long, value_name = "FILE", conflicts_with = "observer")]
    pub observer_file: Option<PathBuf>,
    /// Correct for a triangular passband as wide as the interval
    #[arg(long, value_name = "CORRECTION", default_value = "none", value_parser = one_of(spellings::BANDPASSES), ignore_case = true)]
    pub bandpass: Bandpass,
}

/// What every verb that reads spectra takes.
#[derive(Args)]
#[command(next_help_heading = "Input")]
pub struct Measuring {
    /// fraction, percent, absorbance, or a factor to multiply by [default: the file's, else judged]
    #[arg(long, value_parser = Scale::parse)]
    pub scale: Option<Scale>,
    /// Which way the spectra of delimited text run, where that is unclear
    #[arg(long, value_parser = one_of(spellings::LAYOUTS), ignore_case = true)]
    pub layout: Option<Layout>,
    /// For rows without a header: FIRST:LAST:STEP in nm, or a file of wavelengths
    #[arg(long)]
    pub grid: Option<PathBuf>,
    /// Of each band on its own, after scaling: 0.001 is 0.1 % reflectance
    #[arg(long, value_name = "NUMBER", value_parser = spellings::not_negative, help_heading = "Standard uncertainties")]
    pub noise: Option<f64>,
    /// Of a factor common to all bands: 0.005 is 0.5 %
    #[arg(long, value_name = "NUMBER", value_parser = spellings::not_negative, help_heading = "Standard uncertainties")]
    pub scale_error: Option<f64>,
    /// Of the wavelength scale
    #[arg(long, value_name = "NM", value_parser = spellings::not_negative, help_heading = "Standard uncertainties")]
    pub shift: Option<f64>,
    /// From the list below, with commas between; letter case matters. Or all
    #[arg(long, value_name = "LIST", value_delimiter = ',', help_heading = "Output")]
    pub columns: Vec<String>,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// c and bin are for weights
    #[arg(long, value_enum, default_value = "table", ignore_case = true)]
    pub format: Format,
    /// Write here, and only if all went well
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// For the report statement, such as di:8 or 45:0 [default: the file's]
    #[arg(long, value_name = "TEXT")]
    pub geometry: Option<String>,
    /// For the report statement: what was behind the specimen [default: the file's]
    #[arg(long, value_name = "TEXT")]
    pub backing: Option<String>,
}
