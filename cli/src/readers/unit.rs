//! What a spectrum's values are.

use crate::label::words;

/// What a file says about the scale of a spectrum.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    /// Nothing.
    #[default]
    Unstated,
    /// Factors from 0 to 1.
    Fraction,
    /// Factors from 0 to 100.
    Percent,
    /// Minus the decimal logarithm of a factor.
    Absorbance,
    /// The spectral power of a light.
    Power,
    /// There are signs that the values are not factors, so their size must not be used to guess.
    Doubtful,
}

/// The words for a factor, which say nothing of its scale.
const FACTORS: &str = "r t refl reflectance reflection reflectivity trans transmittance \
    transmission spectral spec spectrum data nm factor value sci sce";

impl Unit {
    /// The unit, if `text` names one and nothing else. `Cyan 50%` is a sample, not a unit.
    pub(crate) fn named(text: &str) -> Option<Self> {
        if text.contains(|c: char| c.is_ascii_digit()) {
            return None;
        }
        if text.eq_ignore_ascii_case("k/s") {
            return Some(Self::Doubtful);
        }
        let mut unit = text.contains('%').then_some(Self::Percent);
        for word in words(text).split_whitespace() {
            match word {
                "percent" | "pct" => unit = Some(Self::Percent),
                "abs" | "absorbance" | "od" => unit = Some(Self::Absorbance),
                "au" if text.len() > 2 => {}
                "absorptance" | "absorption" => return Some(Self::Doubtful),
                _ if FACTORS.split(' ').any(|factor| factor == word) => {}
                _ => return None,
            }
        }
        unit
    }

    /// The unit in brackets at the end of a name, as in `Filter 3 (%T)`.
    pub(crate) fn in_brackets(text: &str) -> Option<Self> {
        let (_, inside) = text.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
        // In capitals it is the plastic.
        Self::named(inside).filter(|_| inside != "ABS")
    }
}
