//! What the labels of one block say: its axes, its factors and what its values are.

use super::packed::precision_of;
use crate::evidence::{Claim, Doubt, Metadata, Quantity};
use crate::fault::{Fault, Result, excerpt};
use crate::label::words;
use crate::length::Length;
use crate::number;
use crate::stated::Stated;
use std::collections::HashMap;

/// The labels that are looked up later. Those from `SYMBOL` on belong to NTUPLES.
#[rustfmt::skip]
const KEPT: [&str; 24] = [
    "TITLE", "DATATYPE", "BLOCKS", "XUNITS", "YUNITS", "XFACTOR", "YFACTOR", "FIRSTX", "LASTX",
    "DELTAX", "FIRSTY", "NPOINTS", "DATE", "LONGDATE", "TIME", "PEAKTABLE",
    "SYMBOL", "VARNAME", "UNITS", "FACTOR", "FIRST", "LAST", "VARDIM", "PAGE",
];

/// The standard ignores case, spaces, dashes, slashes and underscores in a label.
pub(super) fn plain(label: &str) -> String {
    label.replace([' ', '\t', '-', '/', '_'], "").to_ascii_uppercase()
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum XUnit {
    Length(Length),
    Wavenumber,
}

impl XUnit {
    pub fn to_nm(self, x: f64) -> f64 {
        let nm = match self {
            Self::Length(length) => length.in_nanometers(x),
            Self::Wavenumber => 1e7 / x,
        };
        // Steps of 0.1 nm must give 410 nm, and not 409.99999999999994.
        (nm * 1e9).round() / 1e9
    }
}

#[derive(Clone, Default)]
pub(super) struct Labels {
    /// Each with its line.
    values: HashMap<&'static str, (String, u64)>,
    metadata: Metadata,
}

impl Labels {
    pub fn learn(&mut self, label: &str, value: &str, line: u64, stated: &mut Stated) {
        let key = plain(label);
        match KEPT.iter().find(|kept| **kept == key) {
            Some(kept) => drop(self.values.insert(kept, (value.into(), line))),
            None => self.metadata.learn(label.trim_start_matches(['$', '.']), value, line, stated),
        }
    }

    pub fn has(&self, label: &str) -> bool {
        self.values.contains_key(label)
    }

    /// Empty if the block has no such label.
    pub fn text(&self, label: &str) -> &str {
        self.values.get(label).map_or("", |(text, _)| text)
    }

    pub fn number(&self, label: &str) -> Result<Option<f64>> {
        let Some((text, line)) = self.values.get(label).filter(|(text, _)| !text.is_empty()) else {
            return Ok(None);
        };
        let fault = || Fault::at(*line, format!("##{label} is {}, not a number", excerpt(text)));
        number::parse(text).map(Some).ok_or_else(fault)
    }

    /// What the last digit of a label's number is worth.
    pub fn precision(&self, label: &str) -> f64 {
        precision_of(self.text(label))
    }

    /// The labels of one page of NTUPLES, as a plain block would have them. `form` names its two
    /// variables, as `(X++(Y..Y))` or `(XA..XA)` does.
    pub fn of_page(&self, form: &str) -> Self {
        let mut symbols = form.chars().filter(char::is_ascii_alphabetic).map(|symbol| {
            self.text("SYMBOL").split(',').position(|known| plain(known) == symbol.to_string())
        });
        let (x, y, mut page) = (symbols.next().flatten(), symbols.next().flatten(), self.clone());
        for (label, list, place) in [
            ("XUNITS", "UNITS", x),
            ("YUNITS", "UNITS", y),
            ("XFACTOR", "FACTOR", x),
            ("YFACTOR", "FACTOR", y),
            ("FIRSTX", "FIRST", x),
            ("LASTX", "LAST", x),
            ("NPOINTS", "VARDIM", y),
            ("YNAME", "VARNAME", y),
        ] {
            if let Some(((list, line), place)) = self.values.get(list).zip(place) {
                let value = list.split(',').nth(place).unwrap_or_default().trim();
                page.values.entry(label).or_insert((value.into(), *line));
            }
        }
        page
    }

    /// `None` if the block is not a spectrum of light, as one of NMR or of Raman shifts is not.
    pub fn x_unit(&self) -> Option<XUnit> {
        let (unit, kind) = (words(self.text("XUNITS")), words(self.text("DATATYPE")));
        let has = |start| unit.split(' ').any(|word| word.starts_with(start));
        let is_unstated =
            matches!(unit.as_str(), "" | "wavelength") && (kind.is_empty() || kind.contains("vis"));
        match unit.split(' ').find_map(Length::named) {
            _ if kind.contains("raman") || unit.contains("shift") => None,
            Some(length) => Some(XUnit::Length(length)),
            None if has("wavenumber") || has("cm") && self.text("XUNITS").contains('1') => {
                Some(XUnit::Wavenumber)
            }
            None => is_unstated.then_some(XUnit::Length(Length::Nanometers)),
        }
    }

    /// What the block says of its series.
    pub fn metadata(&self) -> Metadata {
        let mut metadata = self.metadata.clone();
        let title = self.values.get("TITLE").cloned().unwrap_or_default();
        let (unit, line) = self.values.get("YUNITS").cloned().unwrap_or_default();
        let plain = words(&unit);
        let claim = match plain.as_str() {
            "" => Claim::in_heading(self.text("YNAME"))
                .or(Claim::hinted(&title.0))
                .or(metadata.claim)
                .or(Claim::hinted(self.text("DATATYPE"))),
            "a" | "au" if !unit.contains(['%', '.']) => Claim::of(Quantity::Absorbance),
            "t" if unit.len() == 1 => Claim::of(Quantity::Transmittance),
            "r" if unit.len() == 1 => Claim::of(Quantity::Reflectance),
            // NIST's "Logarithm epsilon" depends on no concentration, so it has no color.
            _ if ["epsilon", "coefficient", "molar"].iter().any(|word| plain.contains(word)) => {
                Claim::of(Quantity::Other)
            }
            _ => Some(Claim::in_heading(&unit))
                .filter(|claim| *claim != Claim::default())
                .unwrap_or(Claim::doubting(Doubt::Strong)),
        };
        metadata.state_plainly(claim, line.max(title.1));
        let date =
            [self.text("LONGDATE"), self.text("DATE")].into_iter().find(|date| !date.is_empty());
        metadata.time =
            format!("{:.30} {:.20}", date.unwrap_or_default(), self.text("TIME")).trim().into();
        metadata
    }
}
