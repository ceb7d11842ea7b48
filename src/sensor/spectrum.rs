//! The spectrum that a sensor's counts stand for, for a display and for the calls that are not linear.

use super::bridge::{self, Losses};
use super::gains::{CHUNK, Chunk, Gains, SATURATED};
use super::{Counts, Sensor};
use crate::error::{Error, Result, require};
use crate::flag::Flags;
use crate::real::{Real, finite_value, mix};
use crate::table::Weights;
use core::ops::Range;

impl<T: Real> Weights<'_, T> {
    /// Writes the factors or the spectral power of a sensor's counts, to the precision of `f32`.
    /// Measured with this table, they give what the [calibrated](Self::calibrate) table gives for the counts.
    ///
    /// Unusable bands are bridged as there, and the flags say so. A saturated band is refused unless it
    /// is unusable anyway. On failure the spectrum is untouched.
    pub fn counts_to_spectrum(
        &self,
        sensor: &Sensor,
        counts: Counts,
        spectrum: &mut [T],
    ) -> Result<Flags> {
        let mut gains = Gains::new(sensor, self.table.header.kind(), self.table.wavelengths())?;
        gains.tabulate_linearity()?;
        require(
            counts.bands() == self.bands() && spectrum.len() == self.bands(),
            Error::WrongLength,
        )?;
        let losses = bridge::for_each_usable(self, &gains, &mut |_, _, _| ())?;
        let (_, flags) = losses.judged(self.single_white()?)?;
        each_usable(&gains, counts, &mut |_, _| ())?;

        spectrum.fill(T::of(f64::INFINITY));
        each_usable(&gains, counts, &mut |band, value| {
            spectrum.iter_mut().skip(band).take(1).for_each(|place| *place = T::from_single(value));
        })?;
        self.fill_gaps(spectrum);
        Ok(flags)
    }

    /// Bridges the dead bands of a spectrum, which are marked by infinity, as a calibration does.
    /// If too much weight is lost with them, it fails and leaves the spectrum as it is.
    pub fn bridge(&self, spectrum: &mut [T]) -> Result<Flags> {
        require(spectrum.len() == self.bands(), Error::WrongLength)?;
        let (mut losses, mut from) = (Losses::default(), 0);
        while let Some((gap, ends)) = next_gap(spectrum, from) {
            losses.share_out(self, ends);
            from = gap.end;
        }
        let (_, flags) = losses.judged(self.single_white()?)?;
        self.fill_gaps(spectrum);
        Ok(flags)
    }

    fn fill_gaps(&self, spectrum: &mut [T]) {
        let (wavelengths, mut from) = (self.table.wavelengths(), 0);
        let nm = |band: usize| T::from_single(wavelengths.get(band).copied().unwrap_or_default());
        while let Some((gap, ends)) = next_gap(spectrum, from) {
            let point = |end: Option<usize>| Some((nm(end?), *spectrum.get(end?)?));
            let (before, after) = (point(ends[0]), point(ends[1]));
            from = gap.end;
            for (band, place) in spectrum.iter_mut().enumerate().take(gap.end).skip(gap.start) {
                *place = match (before, after) {
                    (Some((a, low)), Some((b, high))) => mix(low, high, (nm(band) - a) / (b - a)),
                    (Some((_, end)), _) | (_, Some((_, end)))
                        if self.table.header.kind().takes_factors() =>
                    {
                        end
                    }
                    _ => T::ZERO,
                };
            }
        }
    }
}

/// The next run of dead bands, and the bands on each side of it.
fn next_gap<T: Real>(spectrum: &[T], from: usize) -> Option<(Range<usize>, [Option<usize>; 2])> {
    let is_dead = |value: &T| *value == T::of(f64::INFINITY);
    let start = from + spectrum.get(from..)?.iter().position(is_dead)?;
    let end = start + spectrum.get(start..)?.iter().take_while(|value| is_dead(value)).count();
    Some((start..end, [start.checked_sub(1), (end < spectrum.len()).then_some(end)]))
}

/// Gives each usable band and its value to `take`.
#[inline(never)]
fn each_usable(gains: &Gains, counts: Counts, take: &mut dyn FnMut(usize, f32)) -> Result<()> {
    let (mut chunk, mut readings, mut darks) = (Chunk::default(), [0; CHUNK], [0; CHUNK]);
    for first in (0..counts.bands()).step_by(CHUNK) {
        gains.fill(first, &mut chunk);
        counts.fill(first, &mut readings);
        gains.sensor.dark.fill(first, &mut darks);
        let bands = (first..counts.bands()).zip(chunk.gains).zip(readings).zip(darks);
        for (((band, gain), count), dark) in bands {
            let is_usable = gain > 0.0;
            require(
                gain != SATURATED && !(is_usable && count >= gains.saturation),
                Error::SaturatedBand,
            )?;
            if is_usable {
                take(band, finite_value(gain * gains.signal(count, dark))?);
            }
        }
    }
    Ok(())
}
