//! The ways in which one sample can be measured.

use crate::label::words;
use crate::number;
use std::fmt;

/// Whether a sphere instrument took in the specular reflection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Specular {
    /// SCI, or di:8.
    Included,
    /// SCE, or de:8.
    Excluded,
}

/// What tells a sample's spectra apart. It prints as `SCI`, `M1` or `45as15`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Mode {
    /// The specular mode.
    pub specular: Option<Specular>,
    /// The measurement condition of ISO 13655: 0 for M0, up to 3.
    pub condition: Option<u8>,
    /// Such as `45as15` or `110°`, or empty.
    pub angle: String,
    /// Whatever else the file gives to tell them apart, or empty.
    pub part: String,
}

impl Mode {
    /// Whether nothing is stated.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Whether both state a specular mode, an M condition or an angle, and these differ.
    pub fn conflicts_with(&self, other: &Self) -> bool {
        let aspecular = |angle: &'_ str| {
            angle.rsplit("as").next().and_then(|text| number::parse(text.trim_end_matches('°')))
        };
        let are_spelled_alike = self.angle.contains("as") == other.angle.contains("as");
        let angles_differ = match are_spelled_alike {
            true => self.angle != other.angle,
            false => aspecular(&self.angle) != aspecular(&other.angle),
        };
        self.specular.zip(other.specular).is_some_and(|(own, other)| own != other)
            || self.condition.zip(other.condition).is_some_and(|(own, other)| own != other)
            || !self.angle.is_empty() && !other.angle.is_empty() && angles_differ
    }

    /// Whether this states each kind of thing that `other` does, if perhaps differently.
    pub(crate) fn states_as_much_as(&self, other: &Self) -> bool {
        (self.specular.is_some() || other.specular.is_none())
            && (self.condition.is_some() || other.condition.is_none())
            && (!self.angle.is_empty() || other.angle.is_empty())
    }

    /// What it adds to a statement of the geometry. Either text may be empty.
    pub(crate) fn geometries(&self) -> [&str; 2] {
        let specular = self.specular.map(|specular| match specular {
            Specular::Included => "specular included",
            Specular::Excluded => "specular excluded",
        });
        [specular.unwrap_or_default(), &self.angle]
    }

    /// Takes what `other` states.
    pub(crate) fn adopt(&mut self, other: &Self) {
        self.specular = other.specular.or(self.specular);
        self.condition = other.condition.or(self.condition);
        for (own, other) in [(&mut self.angle, &other.angle), (&mut self.part, &other.part)] {
            if !other.is_empty() {
                own.clone_from(other);
            }
        }
    }

    /// The mode, if `text` names one and nothing else: `SCI`, `Specular_Excluded`, `M1`, `45as15`.
    pub(crate) fn named(text: &str) -> Option<Self> {
        let (text, mut mode) = (text.to_lowercase(), Self::default());
        let parts = text.split([' ', '_', ',', '(', ')', '[', ']']);
        for part in parts.filter(|part| !part.is_empty()) {
            let specular = match part {
                "sci" | "spin" | "spi" | "rsin" | "di:8" | "di:8°" => Some(Specular::Included),
                "sce" | "spex" | "spe" | "rsex" | "de:8" | "de:8°" => Some(Specular::Excluded),
                "included" if text.contains("spec") => Some(Specular::Included),
                "excluded" if text.contains("spec") => Some(Specular::Excluded),
                _ => None,
            };
            match part.as_bytes() {
                _ if specular.is_some() => {
                    if mode.specular.is_some_and(|first| Some(first) != specular) {
                        return None;
                    }
                    mode.specular = specular;
                }
                [b'm', digit @ b'0'..=b'3'] => mode.condition = Some(digit - b'0'),
                b"specular" | b"spec" | b"component" => {}
                _ => mode.angle = angle(part)?,
            }
        }
        Some(mode).filter(|mode| !mode.is_empty())
    }

    /// The mode that some words of `text` name, as in `SAV SCI d/8` or `M1_Daylight`.
    pub(crate) fn among_words(text: &str) -> Option<Self> {
        let mut modes = text.split([' ', '_', ',', ';']).filter_map(Self::named);
        let first = modes.next()?;
        modes.try_fold(first, |mut all, mode| {
            (!all.conflicts_with(&mode)).then(|| all.adopt(&mode)).map(|()| all)
        })
    }

    /// Whether [`Self::of_field`] has a use for this key.
    pub(crate) fn is_key(key: &str) -> bool {
        let key = words(key);
        key.starts_with("specular")
            || matches!(
                key.trim_start_matches("measurement").trim_start_matches("meas ").trim(),
                "sci sce"
                    | "condition"
                    | "m condition"
                    | "mode"
                    | "filter"
                    | "geometry"
                    | "group traits"
                    | "angle"
                    | "angle deg"
                    | "aspecular"
                    | "aspecular angle"
            )
    }

    /// The mode in a field such as `Specular: included`, `Condition: M1` or `Angle: 15`.
    pub(crate) fn of_field(key: &str, value: &str) -> Option<Self> {
        if !Self::is_key(key) {
            return None;
        }
        let key = words(key);
        match number::parse(value) {
            Some(degrees) if key.contains("angle") || key.contains("aspecular") => {
                Self::named(&format!("{degrees}°"))
            }
            _ if key.starts_with("specular") => Self::named(&format!("specular {value}")),
            // In `8°` or `45° annular`, the angle is that of the instrument.
            _ if key.contains("geometry") => {
                Self::among_words(value).filter(|mode| !mode.angle.ends_with('°'))
            }
            _ => Self::named(value).or_else(|| Self::among_words(value)),
        }
    }

    /// Splits `red SCI`, `red_45as15` or `paper (M1)` into the length of the name, and the mode.
    pub(crate) fn after_name(name: &str) -> Option<(usize, Self)> {
        let (start, end) = match name.strip_suffix([')', ']']) {
            Some(open) => open.rsplit_once(['(', '['])?,
            None => name.rsplit_once([' ', '_', '-']).filter(|(_, end)| {
                // Outside brackets, M1 and 45° are more likely part of the name.
                let is = |word: &&str| end.eq_ignore_ascii_case(word);
                ["sci", "sce", "spin", "spex"].iter().any(is) || end.contains("as")
            })?,
        };
        Some((start.trim_end_matches([' ', '_', '-']).len(), Self::named(end)?))
    }
}

/// `45as15`, `r45as-15`, `110°` or `25deg`, spelled one way.
fn angle(text: &str) -> Option<String> {
    if let Some((incidence, aspecular)) = text.trim_start_matches('r').split_once("as") {
        let degrees = |text: &str| number::parse(text.trim_end_matches('°'));
        return Some(format!("{}as{}", degrees(incidence)?, degrees(aspecular)?));
    }
    let degrees = text.strip_suffix('°').or(text.strip_suffix("deg"))?;
    Some(format!("{}°", number::parse(degrees)?))
}

impl std::str::FromStr for Mode {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = || text.split([' ', ',']).filter_map(Self::named);
        let is_one = parts().all(|part| parts().all(|other| !part.conflicts_with(&other)));
        Self::named(text)
            .filter(|_| is_one)
            .ok_or("give one mode: SCI, SCE, M0 to M3, or an angle such as 45as15")
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let specular = self.specular.map(|specular| match specular {
            Specular::Included => "SCI",
            Specular::Excluded => "SCE",
        });
        let condition = self.condition.map(|number| format!("M{number}")).unwrap_or_default();
        let parts = [specular.unwrap_or_default(), &condition, &self.angle, &self.part];
        let stated: Vec<&str> = parts.into_iter().filter(|part| !part.is_empty()).collect();
        formatter.write_str(&stated.join(" "))
    }
}
