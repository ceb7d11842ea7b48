//! The spectrum that a sensor's counts stand for, for a display and for the calls that are not linear.

use super::gains::{CHUNK, Chunk, Gains, SATURATED};
use super::{Counts, Sensor, bridge};
use crate::error::{Error, Result, require};
use crate::flag::Flags;
use crate::real::{Real, finite_value, mix};
use crate::table::Weights;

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
        let (kind, wavelengths) = (self.table.header.kind(), self.table.wavelengths());
        let mut gains = Gains::new(sensor, kind, wavelengths)?;
        gains.tabulate_linearity()?;
        require(
            counts.bands() == self.bands() && spectrum.len() == self.bands(),
            Error::WrongLength,
        )?;
        let losses = bridge::for_each_usable(self, &gains, &mut |_, _, _| ())?;
        let (_, flags) = losses.judged(self.single_white()?)?;
        each_usable(&gains, counts, &mut |_, _| ())?;

        let nm = |band: usize| T::from_single(wavelengths.get(band).copied().unwrap_or_default());
        let beyond = |end: T| if kind.takes_factors() { end } else { T::ZERO };
        let mut last = None;
        each_usable(&gains, counts, &mut |band, value| {
            let (value, gap) = (T::from_single(value), last.map_or(0, |(last, _)| last + 1));
            for (at, place) in spectrum.iter_mut().enumerate().take(band + 1).skip(gap) {
                *place = match last {
                    _ if at == band => value,
                    Some((from, low)) => {
                        mix(low, value, (nm(at) - nm(from)) / (nm(band) - nm(from)))
                    }
                    None => beyond(value),
                };
            }
            last = Some((band, value));
        })?;
        let (end, value) = last.ok_or(Error::TooManyDeadBands)?;
        spectrum.iter_mut().skip(end + 1).for_each(|place| *place = beyond(value));
        Ok(flags)
    }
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
