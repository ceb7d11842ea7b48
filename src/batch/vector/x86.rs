//! AVX2 and AVX-512.

use super::super::kernel::{Available, Kernel};
use super::{Finish, Job, Sample, Vector, run_with, suits, vector};
use crate::real::Real;
use core::arch::x86_64::*;

/// Runs the job with the widest vectors that suit it, if any do.
pub fn run<T: Real, S: Sample<T>>(
    available: &Available,
    job: &Job<T, S>,
    results: &mut [[T; 3]],
) -> Option<usize> {
    // SAFETY: the kernel is available, and AVX-512 counts as available only with AVX2 and FMA.
    unsafe {
        match available.kernel() {
            Kernel::Avx512 if suits(job, 64 / size_of::<T>()) => Some(avx512::run(job, results)),
            Kernel::Avx512 | Kernel::Avx2 if suits(job, 32 / size_of::<T>()) => {
                Some(avx2::run(job, results))
            }
            _ => None,
        }
    }
}

/// Compiles the kernel for one vector unit.
macro_rules! unit {
    ($name:ident, $features:literal, $single:ty, $double:ty) => {
        mod $name {
            use super::*;

            #[target_feature(enable = $features)]
            pub unsafe fn run<T: Real, S: Sample<T>>(
                job: &Job<T, S>,
                results: &mut [[T; 3]],
            ) -> usize {
                // SAFETY: the caller has checked the processor and the job.
                unsafe {
                    run_with::<$single, $double, T, S>(job, results, |with, tile| {
                        finish(with, tile)
                    })
                }
            }

            #[target_feature(enable = $features)]
            #[inline(never)]
            fn finish<T: Real>(with: &Finish<T>, tile: &mut [[T; 3]]) -> usize {
                with.vectorizable(tile)
            }
        }
    };
}

unit!(avx2, "avx2,fma", __m256, __m256d);
unit!(avx512, "avx512f", __m512, __m512d);

vector! { __m256, f32, _mm256_set1_ps, _mm256_mul_ps, _mm256_add_ps, _mm256_min_ps,
    load_u16: |values| _mm256_cvtepi32_ps(_mm256_cvtepu16_epi32(_mm_loadu_si128(values.cast()))),
    mul_add: |a, b, sum| _mm256_fmadd_ps(a, b, sum),
    split_lanes: |a, b| [_mm256_shuffle_ps::<0x88>(a, b), _mm256_shuffle_ps::<0xdd>(a, b)],
    split_blocks: |a, b|
        [_mm256_permute2f128_ps::<0x20>(a, b), _mm256_permute2f128_ps::<0x31>(a, b)];
    prefetch: |address| _mm_prefetch::<_MM_HINT_T0>(address.cast())
}

vector! { __m256d, f64, _mm256_set1_pd, _mm256_mul_pd, _mm256_add_pd, _mm256_min_pd,
    load_u16: |values| _mm256_cvtepi32_pd(_mm_cvtepu16_epi32(_mm_loadu_si64(values.cast()))),
    mul_add: |a, b, sum| _mm256_fmadd_pd(a, b, sum),
    split_lanes: |a, b| [_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b)],
    split_blocks: |a, b|
        [_mm256_permute2f128_pd::<0x20>(a, b), _mm256_permute2f128_pd::<0x31>(a, b)];
    prefetch: |address| _mm_prefetch::<_MM_HINT_T0>(address.cast())
}

vector! { __m512, f32, _mm512_set1_ps, _mm512_mul_ps, _mm512_add_ps, _mm512_min_ps,
    load_u16: |values| _mm512_cvtepi32_ps(_mm512_cvtepu16_epi32(_mm256_loadu_si256(values.cast()))),
    mul_add: |a, b, sum| _mm512_fmadd_ps(a, b, sum),
    split_lanes: |a, b| [_mm512_shuffle_ps::<0x88>(a, b), _mm512_shuffle_ps::<0xdd>(a, b)],
    split_blocks: |a, b|
        [_mm512_shuffle_f32x4::<0x88>(a, b), _mm512_shuffle_f32x4::<0xdd>(a, b)];
    prefetch: |address| _mm_prefetch::<_MM_HINT_T0>(address.cast())
}

vector! { __m512d, f64, _mm512_set1_pd, _mm512_mul_pd, _mm512_add_pd, _mm512_min_pd,
    load_u16: |values| _mm512_cvtepi32_pd(_mm256_cvtepu16_epi32(_mm_loadu_si128(values.cast()))),
    mul_add: |a, b, sum| _mm512_fmadd_pd(a, b, sum),
    split_lanes: |a, b| [_mm512_unpacklo_pd(a, b), _mm512_unpackhi_pd(a, b)],
    split_blocks: |a, b|
        [_mm512_shuffle_f64x2::<0x88>(a, b), _mm512_shuffle_f64x2::<0xdd>(a, b)];
    prefetch: |address| _mm_prefetch::<_MM_HINT_T0>(address.cast())
}
