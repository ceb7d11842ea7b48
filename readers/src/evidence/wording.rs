//! The words by which labels name a quantity or a unit.

use super::claim::{Claim, Doubt, Kind, Unit};
use super::languages::{english_words, is_garbled};
use super::light_unit::LightUnit;
use super::quantity::Quantity;
use crate::label::words;

/// Words that may stand beside a quantity, and say nothing of it.
const FILLERS: &str = "r t spectral spec spectrum spectra data nm factor value values sci sce \
    total diffuse absolute measured mean average avg y of in unit units mode au arb norm \
    intensity power flux ee le e sample target tgt ref reference dark raw hemispherical \
    directional bidirectional degree tr corrected for subtracted";

/// How the words for other quantities start. A final space makes the word whole.
const NOT_FACTORS: [&str; 20] = [
    "abs ",
    "absorban",
    "absorpt",
    "extinct",
    "extinkt",
    "optical dens",
    "log r ",
    "log t ",
    "k s ",
    "kubelka",
    "derivative",
    "t db ",
    "attenuation",
    "insertion loss",
    "refractive ind",
    "molar abs",
    "quantum eff",
    "responsivity",
    "eqe ",
    "吸光度",
];

fn quantity_of(word: &str) -> Option<Quantity> {
    let starts = |starts: &[&str]| starts.iter().any(|start| word.starts_with(start));
    Some(match word {
        "refl" | "rfl" | "reflexion" | "remission" | "albedo" | "反射率" => {
            Quantity::Reflectance
        }
        "reflector" | "reflective" | "reflex" => return None,
        _ if starts(&["reflect", "réflect", "reflekt", "reflexions", "riflett"]) => {
            Quantity::Reflectance
        }
        "trans" | "透过率" | "透過率" | "透射率" => Quantity::Transmittance,
        _ if starts(&["transm", "trasmit"]) => Quantity::Transmittance,
        "abs" | "od" | "extinktion" | "吸光度" => Quantity::Absorbance,
        _ if starts(&["absorban", "absorbân", "assorban"]) => Quantity::Absorbance,
        "rad" | "radiance" | "strahldichte" => Quantity::Radiance,
        "irr" | "irrad" | "irradiance" | "ambient" | "bestrahlungsstärke" => Quantity::Irradiance,
        "emission" | "emissive" | "spd" | "radiant" => Quantity::Power,
        "photon" | "photons" | "quantum" | "qntm" | "quanta" | "pfd" | "ppfd" => {
            Quantity::PhotonFlux
        }
        "counts" | "count" | "cts" | "dn" | "adu" | "adc" | "scope" => Quantity::Counts,
        "absorptance" | "emissivity" | "emittance" | "kubelka" | "munk" => Quantity::Other,
        _ => return None,
    })
}

impl Claim {
    /// What `text` says, if it names a quantity or a unit and nothing else. `Cyan 50%` is a sample.
    pub fn named(text: &str) -> Option<Self> {
        if matches!(text, "mW" | "µW" | "uW" | "µmol" | "umol") {
            return LightUnit::parse(&format!("({text})")).map(Self::light);
        }
        if is_in_thousandths(text) && words(text).split(' ').count() == 1 {
            return Some(Self::new(Quantity::Absorbance, Unit::Thousandths));
        }
        if matches!(text.replace(' ', "").as_str(), "1-R" | "1-T" | "100-R" | "100-T") {
            return Some(Self::of(Quantity::Other));
        }
        if let Some(found) = LightUnit::find(text) {
            let is_known = |word| is_filler(word) || quantity_of(word).is_some();
            let is_alone = english_words(&found.rest).split_whitespace().all(is_known);
            return is_alone.then(|| Self::of_unit(found.unit));
        }
        if is_in_thousandths(text) || text.contains('‰') {
            return None;
        }
        let mut text = text.to_lowercase().replace("a.u", "au");
        let mut unit = if text.contains('%') { Unit::Percent } else { Unit::Unstated };
        for (range, stated) in RANGES {
            if text.contains(range) {
                (text, unit) = (text.replace(range, " "), stated);
            }
        }
        let plain = english_words(&text);
        match plain.as_str() {
            // A path length is the only other number that belongs to a unit.
            "mm absorbance" => return Some(Self::of(Quantity::Absorbance)),
            _ if text.contains(|c: char| c.is_ascii_digit()) => return None,
            // Alone, these are more likely the names of samples.
            "radiant" | "quantum" | "photon" => return None,
            "dark subtracted" | "raw data" => return Some(Self::of(Quantity::Counts)),
            "s q irrad" => return Some(Self::of(Quantity::PhotonFlux)),
            "o d" => return Some(Self::of(Quantity::Absorbance)),
            "power" | "flux" => return Some(Self::of(Quantity::Power)),
            "k s" | "f r" => return Some(Self::of(Quantity::Other)),
            "absorption" => return Some(Self::doubting(Doubt::Strong)),
            "tgt ref" | "target reference" => return Some(Self::new(Quantity::Reflectance, unit)),
            "r" if unit != Unit::Unstated => return Some(Self::new(Quantity::Reflectance, unit)),
            "t" if unit != Unit::Unstated => return Some(Self::new(Quantity::Transmittance, unit)),
            "a" | "abs" if unit == Unit::Percent => return Some(Self::of(Quantity::Other)),
            "relative intensity"
            | "relative power"
            | "relative spectral power"
            | "spectral power"
            | "spectral power distribution" => return Some(Self::of(Quantity::Power)),
            _ => {}
        }
        let mut claim = Self::new(Quantity::Unknown, unit);
        for word in plain.split_whitespace() {
            match (word, quantity_of(word)) {
                ("percent" | "percentage" | "pct" | "prozent", _) => claim.unit = Unit::Percent,
                ("fraction" | "fractions" | "dec" | "decimal", _) => claim.unit = Unit::Fraction,
                (_, Some(quantity)) => claim = claim.and(quantity),
                ("relative" | "rel" | "normalized", _) => {}
                _ if is_filler(word) => {}
                _ => return None,
            }
        }
        if claim.quantity == Quantity::Absorbance && claim.unit == Unit::Percent {
            claim = Self::of(Quantity::Other);
        }
        if claim.doubt == Doubt::Strong {
            claim = Self::doubting(Doubt::Strong);
        }
        Some(claim).filter(|claim| *claim != Self::default())
    }

    /// Adds a word of the same label, as in `Irradiance (counts)` or `Photon irradiance`.
    fn and(self, quantity: Quantity) -> Self {
        let both = [self.quantity, quantity];
        let quantity = match both {
            [Quantity::Unknown, _] => quantity,
            _ if both.contains(&Quantity::Counts) => Quantity::Counts,
            [first, second] if Self::of(first).kind() != Self::of(second).kind() => {
                return Self { doubt: Doubt::Strong, ..self };
            }
            _ if both.contains(&Quantity::PhotonFlux) => Quantity::PhotonFlux,
            [first, _] => first,
        };
        Self { quantity, ..self }
    }

    fn of_unit(unit: Option<LightUnit>) -> Self {
        unit.map_or(Self::new(Quantity::Power, Unit::Unclear), Self::light)
    }

    /// What a cell of unknown purpose says, if it cannot be meant otherwise, as `Ambient` can.
    pub fn in_any_cell(text: &str) -> Option<Self> {
        let is_plain =
            text.contains(['%', '/']) || text == "Abs" || Self::spelled_out(text).is_some();
        Self::named(text).filter(|claim| is_plain && claim.quantity != Quantity::Unknown)
    }

    /// What a sample's name says in so many words: `Filter 3 (%T)`, `red %R`, `lamp mW/m2/nm`.
    pub fn in_name(text: &str) -> Self {
        if !text.contains(['%', '(', '[', '/', '⁻']) && !text.contains("nm") {
            return Self::default();
        }
        if let Some(found) = LightUnit::find(text).filter(|found| found.is_per_wavelength) {
            return Self::of_unit(found.unit);
        }
        let in_brackets =
            text.strip_suffix([')', ']']).and_then(|open| open.rsplit_once(['(', '[']));
        // In capitals it is the plastic.
        let named = in_brackets
            .filter(|(_, inside)| *inside != "ABS")
            .and_then(|(_, inside)| Self::named(inside));
        let mut parts =
            text.split([' ', '_', '.', ':']).filter(|part| part.len() > 1 && part.contains('%'));
        named.or_else(|| parts.find_map(Self::named)).unwrap_or_default()
    }

    /// What a column's heading says, even among other words.
    pub fn in_heading(text: &str) -> Self {
        let claim = Self::in_words(text);
        let has = |units: &[&str]| runs(text).any(|run| units.contains(&run));
        match (claim.kind(), claim.unit) {
            // A molar coefficient has the mole in its unit, as photons do.
            (Kind::Light, Unit::Unclear) if Self::hinted(text).doubt == Doubt::Strong => {
                Self::of(Quantity::Other)
            }
            // A percent sign alone does not say of what.
            (Kind::Factor, _)
                if claim.quantity == Quantity::Unknown
                    && Self::hinted(text).doubt == Doubt::Strong =>
            {
                Self::doubting(Doubt::Strong)
            }
            _ if has(&["dB", "dBm", "dBW"]) => Self::of(Quantity::Other),
            _ if is_in_thousandths(text) => Self::new(Quantity::Absorbance, Unit::Thousandths),
            (Kind::Factor | Kind::Absorbance | Kind::Light, Unit::Unstated)
                if has_multiplier(text) =>
            {
                Self { unit: Unit::Unclear, ..claim }
            }
            (Kind::Light, Unit::Unstated) if has_strange_unit(text) => {
                Self { unit: Unit::Unclear, ..claim }
            }
            (Kind::Unknown | Kind::Light, Unit::Unstated) if names_photons(text) => {
                Self::of(Quantity::PhotonFlux)
            }
            (Kind::Unknown, _) if is_quotient_by_wavelength(text) => Self::of_unit(None),
            (Kind::Unknown, _) if is_per_length(text) => Self::doubting(Doubt::Strong),
            // AU is absorbance units or arbitrary units, and n the index of refraction.
            (Kind::Unknown, _)
                if has(&["AU"]) || text == "n" || ends_in_density(text) || is_garbled(text) =>
            {
                claim.or(Self::doubting(Doubt::Slight))
            }
            _ => claim,
        }
    }

    fn in_words(text: &str) -> Self {
        let in_name = Self::in_name(text);
        let unit = LightUnit::find(text).map(|found| Self::of_unit(found.unit));
        let spelled_out = Self::spelled_out(text).filter(|claim| claim.quantity != Quantity::Power);
        let whole =
            Self::named(text).or(unit).or_else(|| spelled_out.map(|claim| claim.or(in_name)));
        // `Absorbance 1 (%)` must not pass for a factor.
        let is_torn = spelled_out.is_some_and(|claim| claim.quantity == Quantity::Absorbance)
            && in_name.unit == Unit::Percent;
        if is_torn {
            Self::doubting(Doubt::Strong)
        } else {
            whole.unwrap_or(in_name).or(Self::hinted(text))
        }
    }

    /// The one quantity that `text` names by a whole word, as `Absorbance of lot 7` does.
    pub fn spelled_out(text: &str) -> Option<Self> {
        let plain = english_words(text);
        let is_whole =
            |word: &&str| word.chars().count() >= 10 || *word == "radiance" || !word.is_ascii();
        let quantities = plain.split(' ').filter(is_whole).filter_map(quantity_of);
        let claim = quantities.fold(Self::default(), Self::and);
        match claim.doubt {
            Doubt::Strong => Some(Self::doubting(Doubt::Strong)),
            _ => Some(claim).filter(|claim| claim.quantity != Quantity::Unknown),
        }
    }

    /// A doubt, if `text` speaks of absorbance or its kin among other words.
    pub fn hinted(text: &str) -> Self {
        // In capitals it is the plastic.
        let words =
            format!(" {} ", english_words(&text.replace("ABSOR", "absor").replace("ABS", "")));
        let has = |sign: &&str| words.contains(&format!(" {sign}"));
        let is_whole = ["density", "dens", "ks", "km", "f r"].contains(&words.trim());
        let is_hinted = is_whole || NOT_FACTORS.iter().any(has);
        Self::doubting(if is_hinted { Doubt::Strong } else { Doubt::None })
    }
}

const RANGES: [(&str, Unit); 5] = [
    ("0-100", Unit::Percent),
    ("0..100", Unit::Percent),
    ("0-1", Unit::Fraction),
    ("0..1", Unit::Fraction),
    ("[1.0]", Unit::Fraction),
];

fn runs(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic())
}

fn is_in_thousandths(text: &str) -> bool {
    runs(text).any(|run| matches!(run, "mAU" | "mAbs" | "mOD"))
}

/// As in `Reflectance x10000`, which may mean that the values are multiplied, or are to be.
fn has_multiplier(text: &str) -> bool {
    let text = text.to_lowercase();
    let follows_sign = |(at, _): (usize, &str)| {
        let before = text[..at].trim_end();
        before.ends_with(['*', '×', '/'])
            || before.strip_suffix('x').is_some_and(|rest| !rest.ends_with(char::is_alphabetic))
    };
    text.match_indices("100").chain(text.match_indices("10^")).any(follows_sign)
        || ["‰", "per mil", "promille", "scaled by", "0-1000"]
            .iter()
            .any(|sign| text.contains(sign))
}

/// Whether brackets at the end hold one word or a quotient that says more than `a.u.` does.
fn has_strange_unit(text: &str) -> bool {
    let in_brackets = text.strip_suffix([')', ']']).and_then(|open| open.split_once(['(', '[']));
    in_brackets.is_some_and(|(_, inside)| {
        let is_plain = |word: &str| {
            word.len() == 1
                || is_filler(word)
                || word.starts_with("rel")
                || word.starts_with("norm")
        };
        let is_unit = inside.contains('/') || inside.chars().all(char::is_lowercase);
        is_unit
            && !words(inside).split_whitespace().all(|word| is_plain(word) || word == "arbitrary")
    })
}

/// As in `xy/cm2/nm`: a light's unit, though not a known one.
fn is_quotient_by_wavelength(text: &str) -> bool {
    text.matches('/').count() >= 2
        && (text.trim_end_matches([')', ']']).ends_with("/nm") || is_garbled(text))
}

/// The unit of a coefficient of absorption or scattering.
fn is_per_length(text: &str) -> bool {
    let inside = text.strip_suffix([')', ']']).and_then(|open| open.rsplit_once(['(', '[']));
    inside.is_some_and(|(_, unit)| {
        let unit = unit.replace('^', "").replace("⁻¹", "-1");
        matches!(unit.strip_prefix("1/").or(unit.strip_suffix("-1")), Some("m" | "cm" | "mm"))
    })
}

/// `Dye density` is absorbance, and `High density` is a plastic.
fn ends_in_density(text: &str) -> bool {
    let plain = words(text);
    let before = plain.strip_suffix("density").or(plain.strip_suffix("densities"));
    before.is_some_and(|before| {
        !["high ", "medium ", "low "].iter().any(|word| before.ends_with(word))
    })
}

/// `Photon` alone may be a product's name.
fn names_photons(text: &str) -> bool {
    let plain = words(text);
    plain.contains("photon")
        && ["irrad", "flux", "fluss", "radiance"].iter().any(|word| plain.contains(word))
}

fn is_filler(word: &str) -> bool {
    FILLERS.split(' ').any(|filler| filler == word)
}
