//! The two floating-point types, and the maths that gives the same bits on every target.

use crate::error::{Error, Result, require};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// `f64` or `f32`. Every formula is written once over this trait, and in `f32` uses no `f64`.
pub trait Real:
    Primitive
    + bytemuck::Pod
    + Default
    + PartialOrd
    + From<i16>
    + From<u16>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
}

impl Real for f64 {}
impl Real for f32 {}

/// What differs between the two types. Not nameable outside the crate, which seals [`Real`].
pub trait Primitive: Copy {
    const ZERO: Self;
    const ONE: Self;
    const IS_DOUBLE: bool = size_of::<Self>() == 8;
    /// Whether the compiler's helpers do this type's arithmetic, as on most microcontrollers. Code
    /// for it is then laid out for a small stack, not for speed. The results are the same.
    const IS_EMULATED: bool = cfg!(target_os = "none")
        && !cfg!(tristim_fpu = "double")
        && (Self::IS_DOUBLE || !cfg!(any(target_abi = "eabihf", tristim_fpu = "single")));
    /// A constant, rounded at compile time.
    fn of(constant: f64) -> Self;
    fn from_count(count: u32) -> Self;
    fn from_signed(value: i32) -> Self;
    fn from_single(value: f32) -> Self;
    fn to_single(self) -> f32;
    /// Toward zero, saturating.
    fn truncated(self) -> i32;
    fn bits(self) -> u64;
    fn with_bits(bits: u64) -> Self;
    fn is_finite(self) -> bool;
    fn abs(self) -> Self;
    fn sqrt(self) -> Self;
    fn exp(self) -> Self;
    fn ln(self) -> Self;
    fn atan2(self, x: Self) -> Self;
    /// `sums + a * b` in four lanes, each product rounded.
    fn add_products(sums: [Self; 4], a: [Self; 4], b: [Self; 4]) -> [Self; 4];
    /// Within 6 % of a positive normal number's cube root, by dividing its exponent by three.
    fn rough_cbrt(self) -> Self;
    /// In place of [`cbrt`], for the type that batches compute in.
    #[inline(always)]
    fn own_cbrt(self) -> Option<Self> {
        None
    }
    /// The same for [`sin_cos_degrees`].
    #[inline(always)]
    fn own_sin_cos(self) -> Option<(Self, Self)> {
        None
    }
}

macro_rules! primitive {
    ($type:ty, $vector:ident, $bits:ty, $shift:literal) => {
        impl Primitive for $type {
            const ZERO: Self = 0.0;
            const ONE: Self = 1.0;
            #[inline(always)]
            fn of(constant: f64) -> Self {
                constant as Self
            }
            #[inline(always)]
            fn from_count(count: u32) -> Self {
                count as Self
            }
            #[inline(always)]
            fn from_signed(value: i32) -> Self {
                value as Self
            }
            #[inline(always)]
            fn from_single(value: f32) -> Self {
                value.into()
            }
            #[inline(always)]
            fn to_single(self) -> f32 {
                self as f32
            }
            #[inline(always)]
            fn truncated(self) -> i32 {
                self as i32
            }
            #[inline(always)]
            fn bits(self) -> u64 {
                self.to_bits().into()
            }
            #[inline(always)]
            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as $bits)
            }
            #[inline(always)]
            fn is_finite(self) -> bool {
                <$type>::is_finite(self)
            }
            #[inline(always)]
            fn abs(self) -> Self {
                <$type>::abs(self)
            }
            fn sqrt(self) -> Self {
                #[cfg(all(target_os = "none", any(target_abi = "eabihf", tristim_fpu = "single")))]
                if !Self::IS_DOUBLE {
                    return hardware_sqrt(self as f32).into();
                }
                libm::Libm::<$type>::sqrt(self)
            }
            fn exp(self) -> Self {
                libm::Libm::<$type>::exp(self)
            }
            fn ln(self) -> Self {
                libm::Libm::<$type>::log(self)
            }
            fn atan2(self, x: Self) -> Self {
                libm::Libm::<$type>::atan2(self, x)
            }
            #[cfg(target_os = "none")]
            #[inline(always)]
            fn add_products(s: [Self; 4], a: [Self; 4], b: [Self; 4]) -> [Self; 4] {
                [s[0] + a[0] * b[0], s[1] + a[1] * b[1], s[2] + a[2] * b[2], s[3] + a[3] * b[3]]
            }
            /// Left to itself, the compiler would vectorize across the three channels, which is slower.
            #[cfg(not(target_os = "none"))]
            #[inline(always)]
            fn add_products(sums: [Self; 4], a: [Self; 4], b: [Self; 4]) -> [Self; 4] {
                use wide::$vector as Vector;
                (Vector::from(sums) + Vector::from(a) * Vector::from(b)).to_array()
            }
            #[inline(always)]
            fn rough_cbrt(self) -> Self {
                const ONE: u32 = (<$type>::to_bits(1.0) >> $shift) as u32;
                let top = (self.to_bits() >> $shift) as u32;
                Self::from_bits(<$bits>::from(top / 3 + (ONE - ONE / 3)) << $shift)
            }
        }
    };
}

primitive!(f64, f64x4, u64, 32);
primitive!(f32, f32x4, u32, 0);

/// Rounded as libm's is, which would take a fifth of a small image's flash.
#[cfg(all(target_os = "none", any(target_abi = "eabihf", tristim_fpu = "single")))]
#[allow(unsafe_code)]
#[inline(always)]
fn hardware_sqrt(x: f32) -> f32 {
    let mut bits = x.to_bits();
    // SAFETY: either condition implies these instructions, and s0 is restored. It is borrowed
    // by hand because Rust 1.96 refuses `sreg` operands on a single-precision FPU.
    unsafe {
        core::arch::asm!(
            "vmov {saved}, s0; vmov s0, {bits}; vsqrt.f32 s0, s0; vmov {bits}, s0; vmov s0, {saved}",
            bits = inout(reg) bits,
            saved = out(reg) _,
            options(pure, nomem, nostack),
        );
    }
    f32::from_bits(bits)
}

/// The cube root of a positive normal number, within 2 ulp and exact at 1.
///
/// libm's `cbrtf` works in `f64`, which a Cortex-M4F emulates, and its branches do not vectorize.
#[inline(always)]
pub(crate) fn cbrt<T: Real>(x: T) -> T {
    if let Some(root) = x.own_cbrt() {
        return root;
    }
    let halley = |root: T| {
        let cube = root * root * root;
        root * ((cube + x + x) / (cube + x + cube))
    };
    let mut root = halley(x.rough_cbrt());
    if T::IS_DOUBLE {
        root = halley(root);
    }
    root + (x / (root * root) - root) * T::of(1.0 / 3.0)
}

/// The sine and cosine of an angle of at most a few hundred turns, in degrees.
///
/// Degrees reduce to a quadrant exactly, and libm's `sinf` works in `f64`.
#[inline(always)]
pub(crate) fn sin_cos_degrees<T: Real>(angle: T) -> (T, T) {
    match angle.own_sin_cos() {
        Some(own) => own,
        None => sin_cos_by_quadrant(angle),
    }
}

#[inline(always)]
pub(crate) fn sin_degrees<T: Real>(angle: T) -> T {
    sin_cos_degrees(angle).0
}

#[inline(always)]
pub(crate) fn cos_degrees<T: Real>(angle: T) -> T {
    sin_cos_degrees(angle).1
}

fn sin_cos_by_quadrant<T: Real>(angle: T) -> (T, T) {
    let quadrant = (angle.abs() / T::of(90.0) + T::of(0.5)).truncated().unsigned_abs();
    let x = (angle.abs() - T::from_count(quadrant) * T::of(90.0)) * T::of(1f64.to_radians());
    let (mut sin, mut cos) = (T::ONE, T::ONE);
    for term in (1..if T::IS_DOUBLE { 10 } else { 6 }).rev() {
        sin = T::ONE - sin * x * x / T::from_count(2 * term * (2 * term + 1));
        cos = T::ONE - cos * x * x / T::from_count(2 * term * (2 * term - 1));
    }
    let (sin, cos) = match quadrant % 4 {
        0 => (sin * x, cos),
        1 => (cos, -sin * x),
        2 => (-sin * x, -cos),
        _ => (-cos, sin * x),
    };
    (if angle < T::ZERO { -sin } else { sin }, cos)
}

/// The angle of the point (x, y), from 0 up to but not including 360 degrees; 0 at the origin.
#[cfg_attr(not(target_os = "none"), inline(always))]
pub(crate) fn angle_degrees<T: Real>(x: T, y: T) -> T {
    if x == T::ZERO && y == T::ZERO {
        return T::ZERO;
    }
    let angle = y.atan2(x) * T::of(1f64.to_degrees());
    let angle = if angle <= T::ZERO { angle + T::of(360.0) } else { angle };
    if angle >= T::of(360.0) { T::ZERO } else { angle }
}

/// Short arrays are written out, because no loop is unrolled when optimizing for size.
#[inline(always)]
fn sum_of<T: Real, const N: usize>(values: [T; N], term: impl Fn(T) -> T) -> T {
    match values[..] {
        [a] => term(a),
        [a, b] => term(a) + term(b),
        [a, b, c] => term(a) + term(b) + term(c),
        _ => values.iter().fold(T::ZERO, |sum, &value| sum + term(value)),
    }
}

/// The larger of two numbers. On a microcontroller, `f64::max` would need the C library's.
#[inline(always)]
pub(crate) fn larger<T: Real>(a: T, b: T) -> T {
    if b > a { b } else { a }
}

/// The smaller of two numbers.
#[inline(always)]
pub(crate) fn smaller<T: Real>(a: T, b: T) -> T {
    if b < a { b } else { a }
}

/// The number, or the nearer end of a range that it is outside.
#[inline(always)]
pub(crate) fn clamped<T: Real>(value: T, least: T, most: T) -> T {
    smaller(larger(value, least), most)
}

/// Linear interpolation.
#[inline]
pub(crate) fn mix<T: Real>(low: T, high: T, fraction: T) -> T {
    low + (high - low) * fraction
}

/// The nearest whole number, with halves rounded up. The value must fit an `i32`.
pub(crate) fn rounded<T: Real>(value: T) -> T {
    let raised = value + T::of(0.5);
    let whole = T::from_signed(raised.truncated());
    if whole > raised { whole - T::ONE } else { whole }
}

/// Of a table that is kept in both types, the one in `T`. A program links only that one.
#[inline(always)]
pub(crate) fn in_type<T: Real>(double: &'static [f64], single: &'static [f32]) -> &'static [T] {
    use bytemuck::try_cast_slice;
    if T::IS_DOUBLE { try_cast_slice(double) } else { try_cast_slice(single) }.unwrap_or_default()
}

/// The length of a vector.
#[cfg_attr(not(target_os = "none"), inline(always))]
#[cfg_attr(target_os = "none", inline)]
pub(crate) fn norm<T: Real, const N: usize>(parts: [T; N]) -> T {
    sum_of(parts, |part| part * part).sqrt()
}

/// Passes the values on unless one is NaN or infinite, which their sum then is too.
#[inline(always)]
pub(crate) fn finite<T: Real, const N: usize>(values: [T; N]) -> Result<[T; N]> {
    require(sum_of(values, |value| value).is_finite(), Error::NotFinite).map(|()| values)
}

/// [`finite`] for one value.
#[inline(always)]
pub(crate) fn finite_value<T: Real>(value: T) -> Result<T> {
    finite([value]).map(|[value]| value)
}

/// Fails if any value is NaN or infinite.
#[inline(never)]
pub(crate) fn all_finite<T: Real>(values: &[T]) -> Result<()> {
    require(values.iter().all(|value| value.is_finite()), Error::NotFinite)
}

/// Combines two triples, channel by channel.
#[inline(always)]
pub(crate) fn zip3<A, B, C>([a, b, c]: [A; 3], [x, y, z]: [B; 3], f: impl Fn(A, B) -> C) -> [C; 3] {
    [f(a, x), f(b, y), f(c, z)]
}

/// `array::map` for a triple, which unlike that is inlined when optimizing for size.
#[inline(always)]
pub(crate) fn map3<A, B>([a, b, c]: [A; 3], f: impl Fn(A) -> B) -> [B; 3] {
    [f(a), f(b), f(c)]
}

/// Adds `scale` times `term` to `sum`.
#[inline(always)]
pub(crate) fn add_scaled<T: Real>(sum: &mut [T; 3], term: [T; 3], scale: T) {
    if T::IS_EMULATED {
        return add_scaled_in_less_code(sum, &term, scale);
    }
    *sum = zip3(*sum, term, |sum, term| sum + term * scale);
}

#[inline(never)]
fn add_scaled_in_less_code<T: Real>(sum: &mut [T; 3], term: &[T; 3], scale: T) {
    sum.iter_mut().zip(term).for_each(|(sum, &term)| *sum = *sum + term * scale);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cube_root_is_within_two_ulp_of_libm() {
        for step in 0..200_000 {
            let x = 0.008 * libm::exp(f64::from(step) * 1e-4);
            assert!((cbrt(x) / libm::cbrt(x) - 1.0).abs() <= 2.0 * f64::EPSILON, "{x}");
            let x = x as f32;
            assert!((cbrt(x) / libm::cbrtf(x) - 1.0).abs() <= 2.0 * f32::EPSILON, "{x}");
        }
        assert_eq!((cbrt(1f64), cbrt(1f32)), (1.0, 1.0));
    }

    #[test]
    fn sine_and_cosine_agree_with_libm() {
        for step in -6000..6000 {
            let angle = f64::from(step) * 0.25;
            let (sin, cos) = libm::sincos(angle.to_radians());
            let (double, single) = (sin_cos_degrees(angle), sin_cos_degrees(angle as f32));
            assert!((double.0 - sin).abs() < 4e-15 && (double.1 - cos).abs() < 4e-15, "{angle}");
            assert!((single.0 - sin as f32).abs() < 2e-7 && (single.1 - cos as f32).abs() < 2e-7);
        }
    }

    #[test]
    fn angles_stay_below_a_full_turn() {
        assert_eq!(angle_degrees(1.0, -1e-30), 0.0);
        assert_eq!(angle_degrees(-0.0, 0.0), 0.0);
        assert_eq!(angle_degrees(0.0, -1.0), 270.0);
    }
}
