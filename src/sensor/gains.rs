//! What one count above dark means in each band: a factor, or a spectral power.

use super::{Count, Counts, Curve, Reference, Sensor, linearity};
use crate::error::{Error, Result, require};
use crate::real::{Primitive, all_finite, mix};
use crate::table::{KNOTS, Kind};

/// A band this far beyond a curve's end, in steps, still counts as on it.
const END_MARGIN: f32 = 0.01;

/// The bands whose gains are found together. A core with no FPU has little stack, and gains
/// nothing from more.
pub(super) const CHUNK: usize = if <f32 as Primitive>::IS_EMULATED { 4 } else { 20 };

/// In place of the gain of a band whose reference is saturated.
pub(super) const SATURATED: f32 = f32::NEG_INFINITY;

/// Some neighboring bands. Working on them together keeps each choice of type outside its loop.
#[derive(Default)]
pub(super) struct Chunk {
    pub rows: [[f32; 3]; CHUNK],
    pub gains: [f32; CHUNK],
    darks: [u32; CHUNK],
    counts: [u32; CHUNK],
}

/// The ways to calibrate, in one form: a curve, over the counts that it gave if there are any.
pub(super) struct Gains<'a> {
    pub sensor: &'a Sensor<'a>,
    wavelengths: &'a [f32],
    curve: Curve<'a>,
    /// The tile's or the lamp's counts, and their dark.
    counts: Option<[Counts<'a>; 2]>,
    scale: f32,
    least_span: u32,
    pub saturation: u32,
    /// 0 for a linear detector.
    pub count_bits: u32,
    pub knots: [u32; KNOTS],
}

impl<'a> Gains<'a> {
    #[inline(always)]
    pub fn new(sensor: &'a Sensor, kind: Kind, wavelengths: &'a [f32]) -> Result<Self> {
        let (curve, counts, [above, below]) = match sensor.reference {
            Reference::Tile { white, certificate } => {
                (certificate, Some([white, sensor.dark]), [1.0, 1.0])
            }
            Reference::Lamp { counts, dark, certificate, lamp_exposure, exposure } => {
                (certificate, Some([counts, dark]), [lamp_exposure, exposure])
            }
            Reference::Response { curve, exposure } => (curve, None, [1.0, exposure]),
        };
        let is_tile = matches!(sensor.reference, Reference::Tile { .. });
        require(is_tile == kind.takes_factors(), Error::WrongTableKind)?;
        all_finite(&[above, below])?;
        require(above > 0.0 && below > 0.0, Error::BadCalibration)?;
        all_finite(sensor.linearity)?;

        let bands = wavelengths.len();
        let fits = sensor.dark.bands() == bands
            && counts.is_none_or(|[counts, dark]| counts.bands() == bands && dark.bands() == bands)
            && (sensor.mask.is_empty() || sensor.mask.len() == bands);
        require(fits, Error::WrongLength)?;
        curve.check(bands, is_tile)?;

        let saturation = match (sensor.saturation, sensor.dark) {
            (0, Counts::U16(_)) => u16::MAX.into(),
            (0, Counts::U32(_)) => u32::MAX,
            (given, _) => given,
        };
        let count_bits =
            if sensor.linearity.is_empty() { 0 } else { linearity::count_bits(saturation) };
        let (scale, knots) = (above / below, [0; KNOTS]);
        let least_span = match (sensor.least_span, &counts) {
            (0, Some(counts)) => usual_least_span(counts),
            (given, _) => given,
        };
        Ok(Self {
            sensor,
            wavelengths,
            curve,
            counts,
            scale,
            least_span,
            saturation,
            count_bits,
            knots,
        })
    }

    pub fn tabulate_linearity(&mut self) -> Result<()> {
        if self.count_bits == 0 {
            return Ok(());
        }
        linearity::tabulate(self.sensor.linearity, self.saturation, &mut self.knots)
    }

    /// The gains of the bands from `first` on, for a count as the table's reading takes it. A gain is
    /// not above 0 if the band cannot be used, and [`SATURATED`] if the tile or the lamp saturated it.
    #[inline(never)]
    pub fn fill(&self, first: usize, Chunk { gains, darks, counts, .. }: &mut Chunk) {
        self.curve.fill(first, self.wavelengths, gains);
        let masks = self.sensor.mask.get(first..).unwrap_or_default();
        for (gain, &mask) in gains.iter_mut().zip(masks) {
            if mask != 0 {
                *gain = 0.0;
            }
        }
        // A pixel that is saturated in the dark is stuck. A tile shares its dark with the readings.
        let saturation = self.saturation;
        if !matches!(self.sensor.reference, Reference::Tile { .. }) {
            self.sensor.dark.fill(first, darks);
            for (gain, _) in gains.iter_mut().zip(&*darks).filter(|&(_, &dark)| dark >= saturation)
            {
                *gain = 0.0;
            }
        }
        let Some([reference, reference_dark]) = &self.counts else {
            let scale = self.scale / self.corrected_unit();
            gains.iter_mut().filter(|gain| **gain > 0.0).for_each(|gain| *gain = scale / *gain);
            return;
        };
        reference.fill(first, counts);
        reference_dark.fill(first, darks);
        let (least_span, scale, bits) = (self.least_span, self.scale, self.count_bits);
        for ((gain, &count), &dark) in gains.iter_mut().zip(&*counts).zip(&*darks) {
            let span = count.saturating_sub(dark);
            *gain = if span < least_span {
                0.0
            } else if count >= saturation {
                if *gain > 0.0 && dark < saturation { SATURATED } else { 0.0 }
            } else if bits == 0 {
                scale * *gain / span as f32
            } else {
                scale * *gain / self.corrected_span(count, dark)
            };
        }
    }

    #[inline(never)]
    fn corrected_span(&self, count: u32, dark: u32) -> f32 {
        linearity::corrected(count, dark, self.count_bits, &self.knots).max(1) as f32
    }

    /// The counts above dark that a gain applies to.
    pub fn signal(&self, count: u32, dark: u32) -> f32 {
        if self.count_bits != 0 {
            return linearity::corrected(count, dark, self.count_bits, &self.knots) as f32;
        }
        let size = count.abs_diff(dark) as f32;
        if count < dark { -size } else { size }
    }

    /// What one count becomes when it is corrected for non-linearity with a gain of 1.
    fn corrected_unit(&self) -> f32 {
        let bits = crate::table::Scaling::fraction_bits(self.count_bits);
        f32::from_bits(((127 + bits) as u32) << 23)
    }
}

/// About 32 bands show how strong the signal is.
#[inline(never)]
fn usual_least_span([reference, dark]: &[Counts; 2]) -> u32 {
    let (mut band, mut largest) = (0, 0);
    while let (Some(count), Some(dark)) = (reference.get(band), dark.get(band)) {
        largest = count.saturating_sub(dark).max(largest);
        band += reference.bands() / 32 + 1;
    }
    largest / super::USUAL_SIGNAL_RANGE + 1
}

impl Curve<'_> {
    fn check(&self, bands: usize, is_tile: bool) -> Result<()> {
        let values = match *self {
            Self::EachBand(values) => {
                require(values.len() == bands, Error::WrongLength).map(|()| values)?
            }
            Self::Regular { first, step, values } => {
                all_finite(&[first, step])?;
                require(first >= 1.0 && step != 0.0, Error::BadGrid)?;
                require(values.len() >= 2, Error::WrongLength).map(|()| values)?
            }
        };
        // A tile's certificate in percent would give wrong colors without a word.
        let [least, limit] = if is_tile { [f32::MIN_POSITIVE, 2.0] } else { [0.0, f32::INFINITY] };
        if values.iter().all(|value| (least..limit).contains(value)) {
            return Ok(());
        }
        all_finite(values).and(Err(if is_tile { Error::NotFactors } else { Error::OutOfRange }))
    }

    /// Its values at the bands from `first` on; 0 beyond its ends.
    #[inline(never)]
    fn fill(&self, first_band: usize, wavelengths: &[f32], into: &mut [f32; CHUNK]) {
        match *self {
            Self::EachBand(values) => {
                let values = values.get(first_band..).unwrap_or_default();
                into.iter_mut().zip(values).for_each(|(to, from)| *to = *from);
            }
            Self::Regular { first, step, values } => {
                let Some(last_gap) = values.len().checked_sub(2) else { return };
                let middle = (last_gap + 1) as f32 / 2.0;
                let wavelengths = wavelengths.get(first_band..).unwrap_or_default();
                for (to, nm) in into.iter_mut().zip(wavelengths) {
                    let place = (nm - first) / step;
                    *to = 0.0;
                    if (place - middle).abs() <= middle + END_MARGIN {
                        let gap = (place as usize).min(last_gap);
                        if let Some(&[low, high, ..]) = values.get(gap..) {
                            *to = mix(low, high, place - gap as f32);
                        }
                    }
                }
            }
        }
    }
}

impl Counts<'_> {
    #[inline(always)]
    fn get(&self, band: usize) -> Option<u32> {
        match self {
            Self::U16(counts) => counts.get(band).map(|&count| count.into()),
            Self::U32(counts) => counts.get(band).copied(),
        }
    }

    #[inline(never)]
    pub(super) fn fill(&self, first: usize, into: &mut [u32]) {
        fn widen<C: Count>(counts: Option<&[C]>, into: &mut [u32]) {
            into.iter_mut()
                .zip(counts.unwrap_or_default())
                .for_each(|(to, &from)| *to = from.into());
        }
        match self {
            Self::U16(counts) => widen(counts.get(first..), into),
            Self::U32(counts) => widen(counts.get(first..), into),
        }
    }
}
