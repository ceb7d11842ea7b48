//! The units in which a file may give wavelengths.

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Length {
    #[default]
    Nanometers,
    Micrometers,
    Angstroms,
}

impl Length {
    /// The word must be in lower case.
    pub fn named(word: &str) -> Option<Self> {
        match word {
            "nm" => Some(Self::Nanometers),
            "um" | "µm" | "μm" | "âµm" => Some(Self::Micrometers),
            "å" | "aa" => Some(Self::Angstroms),
            _ if word.starts_with("nanom") => Some(Self::Nanometers),
            _ if ["microm", "micron", "mikrom"].iter().any(|start| word.starts_with(start)) => {
                Some(Self::Micrometers)
            }
            _ => ["angstr", "ångstr"]
                .iter()
                .any(|start| word.starts_with(start))
                .then_some(Self::Angstroms),
        }
    }

    /// Rounded, so that 0.57 µm is exactly 570 nm.
    pub fn in_nanometers(self, number: f64) -> f64 {
        match self {
            Self::Nanometers => number,
            Self::Micrometers => (number * 1e9).round() / 1e6,
            Self::Angstroms => (number * 1e5).round() / 1e6,
        }
    }
}
