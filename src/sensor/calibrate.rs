//! Folds a sensor's calibration into a table. All of it is in `f32`, which a count never outgrows
//! by enough to matter, so that a microcontroller can repeat it for every new dark.

use super::gains::Gains;
use super::{Sensor, bridge};
use crate::error::{Error, Result, require};
use crate::factor::Q16_ONE;
use crate::flag::Flag;
use crate::real::{Real, finite, finite_value, map3, zip3};
use crate::table::{Scaling, SensorDraft, Standard, Table, Weights};

/// The weights' sizes add up to less than 2^30, and those of all terms of a sum to less than 2^61.
const WEIGHT_BITS: i32 = 30;
const SUM_BITS: i32 = 61;

impl<T: Real> Weights<'_, T> {
    /// Writes a table into `storage` that gives this table's results from a sensor's counts.
    /// [`storage_words`](crate::storage_words) sizes it, and on failure it is untouched.
    ///
    /// Dead and masked bands are bridged from their neighbors. E308's rule for 20 nm, that a
    /// negative midpoint counts as 0, is not linear and is left out.
    pub fn calibrate<'s>(&self, sensor: &Sensor, storage: &'s mut [u64]) -> Result<Table<'s>> {
        let white = self.single_white()?;
        let mut gains = Gains::new(sensor, self.table.header.kind(), self.table.wavelengths());
        let gains = gains.as_mut().map_err(|error| *error)?;
        gains.tabulate_linearity()?;

        let mut sizes = [0.0; 3];
        let losses = bridge::for_each_usable(self, gains, &mut |_, rows, gains| {
            sizes = rows.iter().zip(gains).fold(sizes, |sizes, (&row, gain)| {
                zip3(sizes, row, |size, weight| size + weight.abs() * gain)
            });
        })?;
        let (lost, flags) = losses.judged(white)?;
        let constants = self.rows.constants().map_or([0.0; 3], |row| map3(row, T::to_single));
        let constants = zip3(constants, white, |constant, white| constant / white);
        let exponent = exponent(zip3(sizes, white, |size, white| size / white), constants, gains)?;

        let is_linear = gains.count_bits == 0;
        SensorDraft::write(&self.table, is_linear, storage, &mut |draft| {
            let scales = map3(white, |white| power_of_two(exponent + 1) / white);
            // The dry run above had the same bands, and did not fail.
            let _ = bridge::for_each_usable(self, gains, &mut |first, rows, gains| {
                let (places, scales) = (draft.rows.get_mut(first..).unwrap_or_default(), scales);
                for ((place, &row), gain) in places.iter_mut().zip(rows).zip(gains) {
                    let halves = zip3(row, scales, |weight, scale| (weight * gain * scale) as i32);
                    *place = zip3(*place, halves, |sum, halves| sum.wrapping_add(nearest(halves)));
                }
            });
            let mut constants = map3(constants, |constant| wide(constant, exponent));
            if is_linear {
                subtract_dark(&mut constants, draft.rows, sensor);
            }
            if let Some((knots, darks)) = draft.linearity.split_first_chunk_mut() {
                *knots = gains.knots;
                sensor.dark.fill(0, darks);
            }

            *draft.white = map3(white, |white| nearest((2.0 * white * Q16_ONE as f32) as i32));
            *draft.scaling = Scaling {
                constants: map3(constants, bytemuck::cast),
                white,
                lost,
                exponent: exponent as u32,
                saturation: gains.saturation,
                count_bits: gains.count_bits,
            };
            let flags = (draft.header.flags().and(flags))
                .with(Flag::NonstandardMethod, !self.rows.midpoint_rows().is_empty());
            draft.header.set_flags(flags);
            // Describing the table settles its claim from the flags, in `f64`.
            draft.header.standard = Standard::None as u8;
        })
    }

    #[inline(always)]
    pub(super) fn single_white(&self) -> Result<[f32; 3]> {
        let white = finite(map3(*self.rows.white, T::to_single))?;
        require(white.iter().all(|&white| white > 0.0), Error::BadWhite).map(|()| white)
    }
}

/// The largest power of two by which the weights can be multiplied so that no sum overflows.
fn exponent(sizes: [f32; 3], constants: [f32; 3], gains: &Gains) -> Result<i32> {
    let size = finite_value(sizes.iter().sum::<f32>())?;
    // A corrected count stays within 2^30. Otherwise the dark, too, is below saturation.
    let largest =
        if gains.count_bits == 0 { 2.0 * gains.saturation as f32 } else { power_of_two(30) };
    let sum = finite_value(constants.iter().fold(size * largest, |sum, value| sum + value.abs()))?;
    let bits = |value: f32| (value.to_bits() >> 23) as i32 - 126;
    let exponent = (WEIGHT_BITS - bits(size)).min(SUM_BITS - bits(sum));
    require((1..=110).contains(&exponent), Error::OutOfRange).map(|()| exponent)
}

fn subtract_dark(constants: &mut [i64; 3], rows: &[[i32; 3]], sensor: &Sensor) {
    let mut sums = [0; 3];
    match sensor.dark {
        super::Counts::U16(dark) => super::reading::add_products(&mut sums, rows, dark, u32::MAX),
        super::Counts::U32(dark) => super::reading::add_products(&mut sums, rows, dark, u32::MAX),
    };
    *constants = zip3(*constants, sums, i64::wrapping_sub);
}

fn power_of_two(exponent: i32) -> f32 {
    f32::from_bits(((127 + exponent) as u32) << 23)
}

/// The whole number nearest to a number of halves.
#[inline(always)]
const fn nearest(halves: i32) -> i32 {
    halves.wrapping_sub(halves >> 1)
}

/// `value` times 2^`exponent`, which is below 2^61. The compiler's own conversion works in `f64`.
fn wide(value: f32, exponent: i32) -> i64 {
    let high = value * power_of_two(exponent - 31);
    let low = (high - high as i32 as f32) * power_of_two(31);
    (i64::from(high as i32) << 31) + i64::from(low as i32)
}
