//! The three number types in which a spectrum can be measured, and their arithmetic.

use crate::error::{Error, Result};
use crate::real::{Real, finite_value, map3, zip3};
use bytemuck::{Contiguous, Pod};
use core::ops::{Add, Mul, Sub};

/// The 16-bit factor that means 1. The largest, 65535, is just under 2.
pub const Q15_ONE: u16 = 32768;

/// The integer X, Y, Z, L*, a* or b* that means 1.
pub const Q16_ONE: i32 = 65536;

/// An integer table's weights sum to 1 in each channel, with this many fraction bits.
pub(crate) const WEIGHT_BITS: u32 = 27;

/// The numbers that a table holds, and so the calls that take it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Contiguous)]
#[repr(u32)]
pub enum NumberType {
    /// `double`: the calls without a suffix.
    F64 = 0,
    /// `float`: the `_f32` calls.
    F32 = 1,
    /// 16-bit factors and integer weights: the `_q15` calls.
    Q15 = 2,
}

/// The arithmetic of a spectral value: `f64`, `f32` or a 16-bit factor. Not nameable outside.
pub trait Arithmetic: Pod + Default {
    const NUMBER_TYPE: NumberType;
    const UNITY: Self;
    /// A weight, and also a result.
    type Weight: Pod;
    /// A sum of weights times values.
    type Sum: Pod + Default + Add<Output = Self::Sum>;
    /// Holds a value times a coefficient of up to a few thousand.
    type Wide: Copy
        + PartialOrd
        + From<i16>
        + Add<Output = Self::Wide>
        + Sub<Output = Self::Wide>
        + Mul<Output = Self::Wide>;

    /// Neither NaN nor infinite.
    fn is_number(self) -> bool;
    fn widen(self) -> Self::Wide;
    fn from_thousandths(wide: Self::Wide) -> Result<Self>;
    fn times(self, weight: Self::Weight) -> Self::Sum;
    fn sixteenths_times(wide: Self::Wide, weight: Self::Weight) -> Self::Sum;
    /// `self` times (reading - dark) / span.
    fn times_ratio(self, reading: u32, dark: u32, span: core::num::NonZeroU32) -> Result<Self>;
    /// The three dot products, summed in the order that [`join_lanes`] completes.
    fn dot(columns: [&[Self::Weight]; 3], values: &[Self]) -> [Self::Sum; 3];
}

/// Band i is summed in lane i mod 4. That order is fixed, so every target gives the same bits,
/// and it lets those with vector units use them.
pub(crate) const LANES: usize = 4;

#[inline(always)]
pub(crate) fn join_lanes<S: Add<Output = S>>([a, b, c, d]: [S; LANES]) -> S {
    (a + c) + (b + d)
}

impl<T: Real> Arithmetic for T {
    const NUMBER_TYPE: NumberType = if T::IS_DOUBLE { NumberType::F64 } else { NumberType::F32 };
    const UNITY: T = T::ONE;
    type Weight = T;
    type Sum = T;
    type Wide = T;

    fn is_number(self) -> bool {
        self.is_finite()
    }

    #[inline(always)]
    fn widen(self) -> T {
        self
    }

    fn from_thousandths(wide: T) -> Result<T> {
        finite_value(wide / T::of(1000.0))
    }

    #[inline(always)]
    fn times(self, weight: T) -> T {
        self * weight
    }

    #[inline(always)]
    fn sixteenths_times(wide: T, weight: T) -> T {
        wide * T::of(0.0625) * weight
    }

    fn times_ratio(self, reading: u32, dark: u32, span: core::num::NonZeroU32) -> Result<T> {
        let ratio = T::from_count(reading.abs_diff(dark)) / T::from_count(span.get());
        finite_value(self * if reading < dark { -ratio } else { ratio })
    }

    #[inline(always)]
    fn dot(columns: [&[T]; 3], values: &[T]) -> [T; 3] {
        let [x, y, z] = map3(columns, |column| column.as_chunks::<LANES>());
        let (chunks, tail) = values.as_chunks::<LANES>();
        let mut lanes = [[T::ZERO; LANES]; 3];
        for (((v, x), y), z) in chunks.iter().zip(x.0).zip(y.0).zip(z.0) {
            lanes = zip3(lanes, [x, y, z], |s, w| {
                [s[0] + w[0] * v[0], s[1] + w[1] * v[1], s[2] + w[2] * v[2], s[3] + w[3] * v[3]]
            });
        }
        // Written out for each length, so that the lanes stay in registers.
        let with_tail = |s: [T; LANES], weights: &[T]| match (weights, tail) {
            (&[a], &[u]) => [s[0] + a * u, s[1], s[2], s[3]],
            (&[a, b], &[u, v]) => [s[0] + a * u, s[1] + b * v, s[2], s[3]],
            (&[a, b, c], &[u, v, w]) => [s[0] + a * u, s[1] + b * v, s[2] + c * w, s[3]],
            _ => s,
        };
        map3(zip3(lanes, [x.1, y.1, z.1], with_tail), join_lanes)
    }
}

/// No table or spectrum overflows a sum: a product is below 2^31 * 2^16, and there are at most
/// 2^13 of them, with 21 midpoints below 2^31 * 2^17. So a sum stays below 2^61.
impl Arithmetic for u16 {
    const NUMBER_TYPE: NumberType = NumberType::Q15;
    const UNITY: u16 = Q15_ONE;
    type Weight = i32;
    type Sum = i64;
    type Wide = i32;

    fn is_number(self) -> bool {
        true
    }

    fn widen(self) -> i32 {
        self.into()
    }

    fn from_thousandths(wide: i32) -> Result<u16> {
        ((wide.max(0).unsigned_abs() + 500) / 1000).try_into().or(Err(Error::OutOfRange))
    }

    /// In two halves, because a Cortex-M0 multiplies only to 32 bits.
    #[inline(always)]
    fn times(self, weight: i32) -> i64 {
        let high = (weight >> 16) * i32::from(self);
        let low = u32::from(weight as u16) * u32::from(self);
        (i64::from(high) << 16) + i64::from(low)
    }

    fn sixteenths_times(wide: i32, weight: i32) -> i64 {
        (i64::from(wide) * i64::from(weight)) >> 4
    }

    fn times_ratio(self, reading: u32, dark: u32, span: core::num::NonZeroU32) -> Result<u16> {
        let product = u64::from(reading.saturating_sub(dark)) * u64::from(self);
        let rounded = (product + u64::from(span.get() / 2)) / core::num::NonZeroU64::from(span);
        rounded.try_into().or(Err(Error::OutOfRange))
    }

    /// Integer sums are exact, so their order does not matter.
    fn dot(columns: [&[i32]; 3], values: &[u16]) -> [i64; 3] {
        #[inline(never)]
        fn channel(column: &[i32], values: &[u16]) -> i64 {
            column.iter().zip(values).map(|(&weight, value)| value.times(weight)).sum()
        }
        map3(columns, |column| channel(column, values))
    }
}
