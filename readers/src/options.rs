//! What a caller can say about a file. It outweighs all that the file says.

use crate::evidence::LightUnit;
use crate::mode::Mode;
use std::fmt;
use std::str::FromStr;

/// What the caller knows about a file. The default leaves everything to its content.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options<'a> {
    /// What the spectra are wanted for.
    pub purpose: Purpose,
    /// The scale of the values.
    pub scale: Option<Scale>,
    /// The family of the file, or of the text in a workbook's sheets.
    pub format: Option<Format>,
    /// Which way the spectra of delimited text run.
    pub layout: Option<Layout>,
    /// The wavelengths of delimited text that has none of its own.
    pub wavelengths: Option<&'a [f64]>,
    /// Whether to keep the series that look like a dark, a reference or a statistic.
    pub all_series: bool,
    /// The one sheet to read, if the file is a workbook.
    pub sheet: Option<&'a str>,
    /// Which samples to read, if the file holds both standards and their batches.
    pub side: Option<Side>,
    /// The one mode to keep, such as SCI. A sample that has only other modes counts as unmeasured.
    pub mode: Option<&'a Mode>,
}

/// One side of a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The standards.
    Standards,
    /// The batches.
    Batches,
}

/// What the spectra are wanted for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Purpose {
    /// Objects or lights, as the file says. Where it does not say, values up to 250 are factors.
    #[default]
    Any,
    /// Object colors. Every series comes out as factors from 0 to 1.
    Objects,
    /// Lights. Every series comes out as spectral power, in SI units if its unit is known.
    Lights,
    /// A source whose level does not matter. Photons become energy, and nothing else is refused.
    Source,
    /// Curves and raw readings. The values stay as the file has them, unless a scale is given.
    AsWritten,
}

/// The scale of a file's values. It parses from `percent`, `0.001` or `mW/m2/nm`, for example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale {
    /// Factors from 0 to 1.
    Fraction,
    /// Factors from 0 to 100.
    Percent,
    /// Minus the decimal logarithm of a factor.
    Absorbance,
    /// A number to multiply by.
    Factor(f64),
    /// A unit of spectral power or of photons.
    Light(LightUnit),
}

impl FromStr for Scale {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let factor = text.trim().parse().ok().filter(|n: &f64| n.is_finite() && *n > 0.0);
        match text.to_ascii_lowercase().as_str() {
            "fraction" => Ok(Self::Fraction),
            "percent" => Ok(Self::Percent),
            "absorbance" => Ok(Self::Absorbance),
            _ => factor.map(Self::Factor).or_else(|| LightUnit::parse(text).map(Self::Light)).ok_or(
                "give fraction, percent, absorbance, a positive factor, or a unit such as mW/m2/nm",
            ),
        }
    }
}

impl fmt::Display for Scale {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fraction => formatter.write_str("fractions"),
            Self::Percent => formatter.write_str("percent"),
            Self::Absorbance => formatter.write_str("absorbance"),
            Self::Factor(factor) => write!(formatter, "multiples of {factor}"),
            Self::Light(unit) => unit.fmt(formatter),
        }
    }
}

/// Which way the spectra of delimited text run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// A spectrum in each row, under a header of wavelengths.
    Rows,
    /// A spectrum in each column, beside a column of wavelengths.
    Columns,
}

/// A family of files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// CGATS.17 and ISO 28178, with ArgyllCMS's dialect.
    Cgats,
    /// CxF3 (ISO 17972).
    Cxf,
    /// IES TM-27.
    Tm27,
    /// JCAMP-DX.
    Jcamp,
    /// Datacolor QTX.
    Qtx,
    /// Text in rows and columns.
    Delimited,
}
