//! The groups of options that several verbs share. A verb's own options are in its file.

pub mod scales;
pub mod spellings;

use clap::Args;
use spellings::one_of;
use std::path::PathBuf;
use tristim::{Bandpass, Correction, Illuminant, Method, Metric, Observer, Passband};
use tristim_readers::{Layout, Mode, Repeats, Scale};

/// The conditions for object colors.
#[derive(Args)]
#[command(next_help_heading = "Conditions")]
pub struct ObjectOptions {
    /// D65, A, C, FL11 (TL84), LED-B3, ...; daylight:KELVIN or planckian:KELVIN [default: the file's, else D65]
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
    /// For matched: a larger number amplifies noise less [default: 0.001]
    #[arg(long, value_name = "NUMBER", requires = "passbands")]
    pub smoothing: Option<f64>,
    #[command(flatten)]
    pub observing: ObserverOptions,
}

/// The conditions that apply to lights as well as objects.
#[derive(Args)]
#[command(next_help_heading = "Conditions")]
pub struct ObserverOptions {
    /// The CIE standard observer in degrees, or one of CIE 2015 [default: the file's, else 10; for lights, 2]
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
pub struct InputOptions {
    /// fraction, percent, absorbance, a factor to multiply by, or a unit such as mW/m2/nm [default: the file's, else judged from the values]
    #[arg(long)]
    pub scale: Option<Scale>,
    /// Which way the spectra of delimited text run, where that is unclear
    #[arg(long, value_parser = one_of(spellings::LAYOUTS), ignore_case = true)]
    pub layout: Option<Layout>,
    /// For values without wavelengths: FIRST:LAST:STEP in nm, or a file of wavelengths
    #[arg(long)]
    pub grid: Option<PathBuf>,
    /// Keep the series that look like a dark, a reference or a statistic
    #[arg(long)]
    pub all_series: bool,
    /// Take the mean spectrum of repeated readings: those of one name, a number in a row, or all
    #[arg(long, value_name = "name|N|all")]
    pub average: Option<Repeats>,
    /// The one sheet to read from a workbook [default: every sheet that holds spectra]
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// The one mode to keep: SCI, SCE, M0 to M3, or an angle such as 45as15 [default: all]
    #[arg(long)]
    pub mode: Option<Mode>,
}

/// What every verb that measures spectra takes.
#[derive(Args)]
pub struct MeasureOptions {
    #[command(flatten)]
    pub input: InputOptions,
    /// The noise of each band, after scaling: 0.001 is 0.1 % reflectance
    #[arg(long, value_name = "NUMBER", value_parser = spellings::not_negative, help_heading = "Standard uncertainties")]
    pub noise: Option<f64>,
    /// The uncertainty of a factor common to all bands: 0.005 is 0.5 %
    #[arg(long, value_name = "NUMBER", value_parser = spellings::not_negative, help_heading = "Standard uncertainties")]
    pub scale_error: Option<f64>,
    /// The uncertainty of the wavelength scale
    #[arg(long, value_name = "NM", value_parser = spellings::not_negative, help_heading = "Standard uncertainties")]
    pub shift: Option<f64>,
    /// Names from the list below, with commas between, or all. Letter case matters
    #[arg(long, value_name = "LIST", value_delimiter = ',', help_heading = "Output")]
    pub columns: Vec<String>,
    #[command(flatten)]
    pub output: OutputOptions,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct OutputOptions {
    /// The form of the output; c and bin are only for weights
    #[arg(long, value_enum, default_value = "table", ignore_case = true)]
    pub format: Format,
    /// Write to this file, which is changed only if the whole run succeeds
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// For the report statement, such as di:8 or 45:0 [default: the file's]
    #[arg(long, value_name = "TEXT")]
    pub geometry: Option<String>,
    /// For the report statement: what was behind the specimen [default: the file's]
    #[arg(long, value_name = "TEXT")]
    pub backing: Option<String>,
}

impl MeasureOptions {
    pub fn has_uncertainty(&self) -> bool {
        self.noise.or(self.scale_error).or(self.shift).is_some()
    }
}

/// How a sample is compared with its standard.
#[derive(Args)]
pub struct CompareOptions {
    /// cielab, cie94, cie94-textiles, ciede2000, cmc, din99, din99o, cieluv or hunter; factors as in cmc:1:1
    #[arg(long, default_value = "cielab", value_parser = spellings::metric)]
    pub formula: Metric,
    /// The largest difference that passes
    #[arg(long, value_name = "DE", value_parser = spellings::not_negative)]
    pub tolerance: Option<f64>,
    /// One or two further illuminants, such as TL84,A. They give dE_2 and dE_3, and a sample must pass under all
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = spellings::illuminant)]
    pub also_under: Vec<Illuminant<'static>>,
    /// The second illuminant of the metamerism index, MI [default: A]
    #[arg(long, value_name = "NAME", value_parser = spellings::illuminant)]
    pub test_illuminant: Option<Illuminant<'static>>,
    /// How MI allows for a difference that is already there under the first illuminant
    #[arg(long, default_value = "multiplicative", value_parser = one_of(spellings::CORRECTIONS), ignore_case = true)]
    pub correction: Correction,
    #[command(flatten)]
    pub lot: scales::LotOptions,
}

impl CompareOptions {
    /// Whether samples get a verdict.
    pub fn has_limits(&self) -> bool {
        self.tolerance.is_some() || self.lot.limits().is_some()
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Table,
    Csv,
    Json,
    Cgats,
    Html,
    C,
    Bin,
}
