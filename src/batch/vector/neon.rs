//! NEON, which every AArch64 processor has.

use super::super::kernel::{Available, Kernel};
use super::{Finish, Job, Sample, Vector, run_with, suits, vector};
use crate::real::Real;
use core::arch::aarch64::*;

/// Runs the job with vectors, if they suit it.
pub fn run<T: Real, S: Sample<T>>(
    available: &Available,
    job: &Job<T, S>,
    results: &mut [[T; 3]],
) -> Option<usize> {
    let is_suited = available.kernel() == Kernel::Neon && suits(job, 16 / size_of::<T>());
    // SAFETY: this module is built only for targets with NEON, and the job suits it.
    is_suited.then(|| unsafe {
        run_with::<float32x4_t, float64x2_t, T, S>(job, results, Finish::vectorizable)
    })
}

vector! { float32x4_t, f32, vdupq_n_f32, vmulq_f32, vaddq_f32, vminq_f32,
    load_u16: |values| vcvtq_f32_u32(vmovl_u16(vld1_u16(values))),
    mul_add: |a, b, sum| vfmaq_f32(sum, a, b),
    split_lanes: |a, b| [vuzp1q_f32(a, b), vuzp2q_f32(a, b)]
}

vector! { float64x2_t, f64, vdupq_n_f64, vmulq_f64, vaddq_f64, vminq_f64,
    load_u16: |values| vld1q_f64([values.read().into(), values.add(1).read().into()].as_ptr()),
    mul_add: |a, b, sum| vfmaq_f64(sum, a, b),
    split_lanes: |a, b| [vuzp1q_f64(a, b), vuzp2q_f64(a, b)]
}
