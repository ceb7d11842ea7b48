//! The series of a table that have the same evidence, and the range of their values.

use super::meaning::Conversion;
use crate::evidence::{Claim, Kind, Quantity, Role, Unit};
use crate::fault::excerpt;
use tristim::Observer;

/// Fluorescent samples reach factors of about 2.
pub const LARGEST_FRACTION: f64 = 2.0;
pub const LARGEST_PERCENT: f64 = 250.0;

/// What is said of a series, the strongest first.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Evidence {
    pub role: Role,
    pub label: Claim,
    pub heading: Claim,
    pub metadata: Claim,
    pub has_name: bool,
}

pub struct Group {
    pub evidence: Evidence,
    /// The line of the first series, and that of the metadata's claim.
    pub line: u64,
    pub metadata_line: u64,
    pub metadata_place: Option<std::rc::Rc<str>>,
    /// The labels of the first few.
    pub labels: Vec<String>,
    pub extent: Extent,
    /// The lx or cd/m2 that the file states for the first series, and what its values give.
    /// The last is what they give as micromoles of photons.
    pub levels: Option<[f64; 3]>,
    /// Radiance if that level is a luminance, and irradiance if it is an illuminance.
    pub level_quantity: Quantity,
    /// Whether the name or the shape of the first series is that of a light.
    pub is_like_light: bool,
}

impl Group {
    pub fn claim(&self) -> Claim {
        let Evidence { label, heading, metadata, .. } = self.evidence;
        label.or(heading.or(metadata))
    }

    /// Where the file states the unit, or else the quantity.
    pub fn source(&self) -> String {
        let Evidence { label, heading, .. } = self.evidence;
        let whole = self.claim();
        let decides = |claim: Claim| match (whole.unit, whole.kind()) {
            (_, Kind::Unknown) => claim.doubt == whole.doubt,
            (Unit::Unstated, _) => claim.kind() != Kind::Unknown,
            (unit, _) => claim.unit == unit,
        };
        match (decides(label), decides(heading)) {
            (true, _) if self.metadata_line == 0 && label == self.evidence.metadata => {
                "the format".into()
            }
            (true, _) => "its label".into(),
            (_, true) => "its heading".into(),
            _ => self
                .metadata_place
                .as_deref()
                .map_or_else(|| format!("line {}", self.metadata_line), str::to_owned),
        }
    }

    /// The series, for a message.
    pub fn names(&self) -> String {
        let spell =
            |label: &String| if label.is_empty() { "a series".into() } else { excerpt(label) };
        let listed = self.labels.iter().map(spell).collect::<Vec<_>>().join(", ");
        match self.extent.spectra - self.labels.len() as u64 {
            0 => listed,
            more => format!("{listed} and {more} more"),
        }
    }
}

/// The visible values of some spectra.
#[derive(Clone, Copy)]
pub struct Extent {
    pub peak: f64,
    pub peak_line: u64,
    pub trough: f64,
    pub sum: f64,
    pub values: u64,
    pub spectra: u64,
    /// The spectra, and the values, that are too large for fractions.
    pub large_spectra: u64,
    pub large_values: u64,
    /// The line of the first spectrum that is a color as fractions, and blacker than black as percent.
    pub like_fractions: Option<u64>,
    /// The line of the first that is above 1 and falls low in the red. No fluorescent sample does.
    pub like_absorbance: Option<u64>,
}

impl Extent {
    pub fn of(wavelengths: &[f64], values: &[f64], line: u64) -> Self {
        // Array spectrometers read noise at the ends of the visible range.
        let has = |range: std::ops::Range<f64>| wavelengths.iter().any(|nm| range.contains(nm));
        let range = match () {
            _ if has(400.0..690.0) => 400.0..=700.0,
            _ if has(380.0..780.0) => 380.0..=780.0,
            _ => 0.0..=f64::MAX,
        };
        let (mut peak, mut trough, mut sum) = (f64::NEG_INFINITY, f64::INFINITY, 0.0);
        let (mut count, mut large_values) = (0, 0);
        let mut red_end = (0.0, 0.0);
        for (&nm, &value) in wavelengths.iter().zip(values).filter(|(nm, _)| range.contains(*nm)) {
            peak = if value > peak { value } else { peak };
            trough = if value < trough { value } else { trough };
            sum += value;
            red_end = if nm > red_end.0 { (nm, value) } else { red_end };
            count += 1;
            large_values += u64::from(value > LARGEST_FRACTION);
        }
        let is_like_fractions =
            (0.3..=1.1).contains(&peak) && (0.0..0.2).contains(&trough) && trough < peak / 3.0;
        Self {
            peak,
            peak_line: line,
            trough,
            sum,
            values: count,
            spectra: 1,
            large_spectra: u64::from(large_values > 0),
            large_values,
            like_absorbance: (peak > 1.1 && red_end.1 < 0.25).then_some(line),
            like_fractions: is_like_fractions.then_some(line),
        }
    }

    pub fn mean(&self) -> f64 {
        self.sum / self.values.max(1) as f64
    }

    pub fn add(&mut self, other: &Self) {
        if other.peak > self.peak {
            (self.peak, self.peak_line) = (other.peak, other.peak_line);
        }
        self.trough = self.trough.min(other.trough);
        self.sum += other.sum;
        self.values += other.values;
        self.spectra += other.spectra;
        self.large_spectra += other.large_spectra;
        self.large_values += other.large_values;
        self.like_absorbance = self.like_absorbance.or(other.like_absorbance);
        self.like_fractions = self.like_fractions.or(other.like_fractions);
    }

    /// The stated level, then what the values give as watts and as micromoles of photons.
    pub fn levels(stated: f64, wavelengths: &[f64], values: &[f64]) -> [f64; 3] {
        let mut energy = values.to_vec();
        Conversion::Photons(1e-6).apply(wavelengths, &mut energy);
        [stated, Self::luminous(wavelengths, values), Self::luminous(wavelengths, &energy)]
    }

    /// Roughly, the lx or cd/m2 of values in SI units. It serves only to find a power of ten.
    fn luminous(wavelengths: &[f64], values: &[f64]) -> f64 {
        let weighted = |band: usize| {
            let nm = wavelengths[band].round();
            let is_seen = crate::gaps::has_weight(nm);
            if is_seen { values[band] * Observer::CIE1931.response(nm as _)[1] } else { 0.0 }
        };
        let strips = (1..values.len()).map(|band| {
            (weighted(band - 1) + weighted(band))
                * (wavelengths[band] - wavelengths[band - 1]).abs()
                / 2.0
        });
        683.0 * strips.sum::<f64>()
    }
}
