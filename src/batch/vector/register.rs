//! What the kernels need of a vector unit.

use crate::real::{Primitive, Real};
use core::slice::from_raw_parts;

/// A register of `f32` or `f64`.
///
/// # Safety
/// Every call needs a processor with the vector unit, and each pointer `LANES` values.
pub(super) trait Vector: Copy {
    type Lane: Real;
    const LANES: usize = size_of::<Self>() / size_of::<Self::Lane>();
    unsafe fn splat(value: Self::Lane) -> Self;
    unsafe fn load_u16(values: *const u16) -> Self;
    unsafe fn mul(self, other: Self) -> Self;
    unsafe fn add(self, other: Self) -> Self;
    /// `self * factor + sum`, rounded once.
    unsafe fn mul_add(self, factor: Self, sum: Self) -> Self;
    unsafe fn min(self, other: Self) -> Self;
    /// Whether any lane is below 0.
    #[inline(always)]
    unsafe fn has_negative(self) -> bool {
        // SAFETY: a register is its lanes.
        let lanes = unsafe { from_raw_parts((&raw const self).cast::<Self::Lane>(), Self::LANES) };
        lanes.iter().fold(false, |any, &lane| any | (lane < Primitive::ZERO))
    }
    /// The even lanes and the odd ones. In each 128-bit block, those of `self` come before those of `other`.
    unsafe fn split_lanes(self, other: Self) -> [Self; 2];
    /// The even blocks and the odd ones: those of `self`, then those of `other`.
    unsafe fn split_blocks(self, other: Self) -> [Self; 2] {
        [self, other]
    }
    #[inline(always)]
    unsafe fn pair_sums(self, other: Self) -> Self {
        // SAFETY: the trait's contract.
        unsafe {
            let [even, odd] = self.split_lanes(other);
            even.add(odd)
        }
    }
    #[inline(always)]
    unsafe fn block_sums(self, other: Self) -> Self {
        // SAFETY: the trait's contract.
        unsafe {
            let [even, odd] = self.split_blocks(other);
            even.add(odd)
        }
    }
    /// A hint, for any address.
    unsafe fn prefetch(_: *const u8) {}
}

/// # Safety
/// As for [`Vector`]; `S` is `u16` or the lane type.
#[inline(always)]
pub(super) unsafe fn load<V: Vector, S>(values: *const S) -> V {
    // SAFETY: the caller's promise.
    unsafe {
        if size_of::<S>() == 2 {
            V::load_u16(values.cast())
        } else {
            values.cast::<V>().read_unaligned()
        }
    }
}

/// Implements [`Vector`] from one expression for each operation.
macro_rules! vector {
    ($type:ty, $lane:ty, $splat:ident, $mul:ident, $add:ident, $min:ident,
     load_u16: |$values:ident| $load_u16:expr,
     mul_add: |$a:ident, $b:ident, $sum:ident| $mul_add:expr,
     split_lanes: |$left:ident, $right:ident| $split_lanes:expr
     $(, split_blocks: |$low:ident, $high:ident| $split_blocks:expr)?
     $(; prefetch: |$address:ident| $prefetch:expr)?) => {
        #[allow(unsafe_op_in_unsafe_fn, reason = "each body is one intrinsic, under the trait's contract")]
        impl Vector for $type {
            type Lane = $lane;
            #[inline(always)]
            unsafe fn splat(value: $lane) -> Self { $splat(value) }
            #[inline(always)]
            unsafe fn load_u16($values: *const u16) -> Self { $load_u16 }
            #[inline(always)]
            unsafe fn mul(self, other: Self) -> Self { $mul(self, other) }
            #[inline(always)]
            unsafe fn add(self, other: Self) -> Self { $add(self, other) }
            #[inline(always)]
            unsafe fn mul_add(self, $b: Self, $sum: Self) -> Self { let $a = self; $mul_add }
            #[inline(always)]
            unsafe fn min(self, other: Self) -> Self { $min(self, other) }
            #[inline(always)]
            unsafe fn split_lanes(self, $right: Self) -> [Self; 2] { let $left = self; $split_lanes }
            $(#[inline(always)]
            unsafe fn split_blocks(self, $high: Self) -> [Self; 2] { let $low = self; $split_blocks })?
            $(#[inline(always)]
            unsafe fn prefetch($address: *const u8) { $prefetch })?
        }
    };
}
pub(super) use vector;
