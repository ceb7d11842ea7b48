//! The vector kernels: one source, for any [`Vector`].

mod across;
#[cfg(target_arch = "aarch64")]
mod neon;
mod register;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(target_arch = "aarch64")]
pub(super) use neon::run;
#[cfg(target_arch = "x86_64")]
pub(super) use x86::run;

use super::{Finish, Job, Sample, TILE_BYTES};
use crate::real::Real;
use core::mem::MaybeUninit;
use register::{Vector, load, vector};

/// The most lanes that a vector has.
const MAX_LANES: usize = 16;

/// Spectra summed at once in rows, and bands in planes. With three channels that makes twelve
/// vectors, which leaves AVX2 four registers for loads.
const GROUP: usize = 4;

/// How far ahead of its reading the kernel for rows asks for memory, in bytes.
const PREFETCH_DISTANCE: usize = 4096;

/// Whether a vector of `lanes` suits the job.
fn suits<T: Real, S>(job: &Job<T, S>, lanes: usize) -> bool {
    let layout = job.layout;
    let has_few_bands = layout.bands <= across::MAX_BANDS && layout.count >= lanes;
    (job.rows.midpoints.is_empty() || has_few_bands)
        && if layout.band_stride == 1 {
            layout.bands >= lanes || has_few_bands
        } else {
            layout.spectrum_stride == 1 && layout.count >= lanes
        }
}

/// Runs a job with whichever of two vector types holds `T`.
///
/// # Safety
/// The processor has the vector unit, and [`suits`] holds.
#[inline(always)]
unsafe fn run_with<Single: Vector, Double: Vector, T: Real, S: Sample<T>>(
    job: &Job<T, S>,
    results: &mut [[T; 3]],
    finish: impl Fn(&Finish<T>, &mut [[T; 3]]) -> usize,
) -> usize {
    let lanes = if T::IS_DOUBLE { Double::LANES } else { Single::LANES };
    let is_narrow = job.layout.band_stride == 1 && job.layout.bands < lanes;
    let mut room = [MaybeUninit::uninit(); across::MAX_BANDS];
    let is_across = is_narrow || !job.rows.midpoints.is_empty();
    let across = is_across.then(|| across::linear_rows(job.rows, &mut room));
    job.for_each_tile(
        results,
        #[inline(always)]
        |values, results, next| {
            // SAFETY: the caller's promise; the vector's lanes are of type `T`.
            unsafe {
                if T::IS_DOUBLE {
                    tile::<Double, T, S>(job, across, values, results, next)
                } else {
                    tile::<Single, T, S>(job, across, values, results, next)
                }
            }
        },
        finish,
    )
}

/// Writes the sums of a tile, whose first spectrum starts `values`. `across` has the weights of a job
/// for that kernel.
///
/// # Safety
/// As for [`run_with`], and `T` is the lane type.
#[inline(always)]
unsafe fn tile<V: Vector, T: Real, S: Sample<T>>(
    job: &Job<T, S>,
    across: Option<&[[T; 3]]>,
    values: &[S],
    results: &mut [[T; 3]],
    next: usize,
) {
    let (layout, mut count) = (job.layout, results.len());
    let is_rows = layout.band_stride == 1;
    if is_rows && layout.bands < V::LANES {
        // A whole vector is read from each row, so the last few may be too close to the end.
        let room = values.len().checked_sub(V::LANES);
        count = room.map_or(0, |room| count.min(room / layout.spectrum_stride.max(1) + 1));
    }
    if count < V::LANES && (across.is_some() || !is_rows) {
        return job.portable_sums(values, results);
    }
    if let Some(rest @ [_, ..]) = results.get_mut(count..) {
        job.portable_sums(values.get(count * layout.spectrum_stride..).unwrap_or_default(), rest);
    }
    let [x, y, z] = job.rows.columns;
    let tile = Tile::<V, S> {
        columns: [x.as_ptr().cast(), y.as_ptr().cast(), z.as_ptr().cast()],
        bands: layout.bands,
        values: values.as_ptr(),
        stride: if is_rows { layout.spectrum_stride } else { layout.band_stride },
        results: results.as_mut_ptr().cast(),
        count,
        next,
    };
    // SAFETY: `Job::start` has checked that the columns and the values cover the layout.
    unsafe {
        if let Some(rows) = across {
            let midpoints = bytemuck::try_cast_slice(job.rows.extra_rows()).unwrap_or_default();
            tile.across(is_rows, rows.as_ptr().cast(), midpoints, job.rows.midpoint_start)
        } else if !is_rows {
            tile.planes()
        } else if count >= GROUP {
            tile.rows()
        } else {
            // Each of a few rows stands for a whole group.
            let mut sums = [[T::ZERO; 3]; GROUP];
            for (index, result) in results.iter_mut().enumerate() {
                let values = tile.values.add(index * tile.stride);
                Tile { values, stride: 0, results: sums.as_mut_ptr().cast(), count: GROUP, ..tile }
                    .rows();
                *result = sums[0];
            }
        }
    }
}

/// No kernel reads or writes past a buffer's end: a last partial step moves back to overlap the one before.
struct Tile<V: Vector, S> {
    columns: [*const V::Lane; 3],
    bands: usize,
    values: *const S,
    /// Between spectra in rows, between bands in planes.
    stride: usize,
    results: *mut V::Lane,
    count: usize,
    /// From these values to those of the next tile.
    next: usize,
}

#[allow(
    clippy::indexing_slicing,
    clippy::needless_range_loop,
    reason = "constant bounds, unrolled into registers"
)]
impl<V: Vector, S> Tile<V, S> {
    /// # Safety
    /// The pointers cover `count >= GROUP` spectra of `bands >= V::LANES` values each.
    #[inline(always)]
    unsafe fn rows(&self) {
        // SAFETY: each load starts at most at `last`, and no group goes past `count`.
        unsafe {
            let last = self.bands - V::LANES;
            // The last vector's weights, with zeros for the bands that the others have taken.
            let mut tail = [V::splat(Default::default()); 3];
            let taken = last.next_multiple_of(V::LANES) - last;
            for channel in 0..3 {
                let mut lanes = [V::Lane::default(); MAX_LANES];
                for lane in taken..V::LANES {
                    lanes[lane] = self.columns[channel].add(last + lane).read();
                }
                tail[channel] = load(lanes.as_ptr());
            }

            let mut next = 0;
            while next < self.count {
                let first = next.min(self.count - GROUP);
                let values = self.values.add(first * self.stride);
                let mut sums = [tail[0]; 3 * GROUP];
                for row in 0..GROUP {
                    let value: V = Self::fetch(values.add(row * self.stride + last));
                    for channel in 0..3 {
                        sums[3 * row + channel] = value.mul(tail[channel]);
                    }
                }
                let mut band = 0;
                while band < last {
                    let [x, y, z] = self.columns;
                    let weights: [V; 3] = [load(x.add(band)), load(y.add(band)), load(z.add(band))];
                    for row in 0..GROUP {
                        let value: V = Self::fetch(values.add(row * self.stride + band));
                        for channel in 0..3 {
                            let sum = &mut sums[3 * row + channel];
                            *sum = value.mul_add(weights[channel], *sum);
                        }
                    }
                    band += V::LANES;
                }
                let (totals, to) = (Self::totals(sums), self.results.add(3 * first));
                to.copy_from_nonoverlapping(totals.as_ptr().cast(), 3 * GROUP);
                next += GROUP;
            }
        }
    }

    /// # Safety
    /// As for [`load`].
    #[inline(always)]
    unsafe fn fetch(values: *const S) -> V {
        // SAFETY: the caller's promise.
        unsafe {
            V::prefetch(values.cast::<u8>().wrapping_add(PREFETCH_DISTANCE));
            load(values)
        }
    }

    /// Sums each vector's lanes, leaving the twelve totals side by side at the start. Shuffles
    /// within a block are the quickest, so they come first, while the vectors are many.
    ///
    /// # Safety
    /// As for [`Vector`].
    #[inline(always)]
    unsafe fn totals([a, b, c, d, e, f, g, h, i, j, k, l]: [V; 3 * GROUP]) -> [V; 6] {
        // SAFETY: the caller's promise.
        unsafe {
            let [a, b, c] = [a.pair_sums(b), c.pair_sums(d), e.pair_sums(f)];
            let [d, e, f] = [g.pair_sums(h), i.pair_sums(j), k.pair_sums(l)];
            let mut sums = [a, b, c, d, e, f];
            if size_of::<V::Lane>() == 4 {
                let last = e.pair_sums(f);
                sums = [a.pair_sums(b), c.pair_sums(d), last, last, last, last];
            }
            for _ in 0..size_of::<V>() / 32 {
                let [a, b, c, d, e, f] = sums;
                let last = e.block_sums(f);
                sums = [a.block_sums(b), c.block_sums(d), last, last, last, last];
            }
            sums
        }
    }

    /// Sweeps the whole tile for a few bands at a time, so that memory is read in long runs.
    ///
    /// # Safety
    /// The pointers cover `bands` planes of `count` values, which fill a vector and fit a tile.
    #[inline(always)]
    unsafe fn planes(&self) {
        #[repr(align(64))]
        struct Sums(MaybeUninit<[u8; 3 * TILE_BYTES]>);
        let mut sums = Sums(MaybeUninit::uninit());
        let sums = sums.0.as_mut_ptr().cast::<V>();
        let steps = self.count.div_ceil(V::LANES);
        let start = |step: usize| (step * V::LANES).min(self.count - V::LANES);

        // SAFETY: `sums` holds three vectors for each step, zeroed here before they are read.
        // Each load starts at most at `count - LANES` in a plane below `bands`.
        unsafe {
            let zero = V::splat(Default::default());
            sums.write_bytes(0, 3 * steps);
            let mut first = 0;
            while first < self.bands {
                // Past the last band, that band is read again with a weight of zero.
                let (mut planes, mut weights) = ([self.values; GROUP], [[zero; 3]; GROUP]);
                for offset in 0..GROUP {
                    let band = first + offset;
                    planes[offset] = self.values.add(band.min(self.bands - 1) * self.stride);
                    for channel in 0..if band < self.bands { 3 } else { 0 } {
                        weights[offset][channel] = V::splat(self.columns[channel].add(band).read());
                    }
                }
                // The last bands ask for the next tile's first.
                let ahead = if first + GROUP < self.bands {
                    GROUP * self.stride
                } else {
                    self.next.wrapping_sub(first * self.stride)
                };
                for step in 0..steps {
                    let mut terms = [zero; 3];
                    for offset in 0..GROUP {
                        let at = planes[offset].add(start(step));
                        V::prefetch(at.wrapping_add(ahead).cast());
                        let value: V = load(at);
                        for channel in 0..3 {
                            terms[channel] =
                                value.mul_add(weights[offset][channel], terms[channel]);
                        }
                    }
                    for channel in 0..3 {
                        let sum = sums.add(3 * step + channel);
                        sum.write(sum.read().add(terms[channel]));
                    }
                }
                first += GROUP;
            }

            for step in 0..steps {
                self.write(start(step), sums.add(3 * step).cast::<[V; 3]>().read());
            }
        }
    }

    /// Writes the X, Y and Z of a vector of spectra, from spectrum `first` on.
    ///
    /// # Safety
    /// `first + V::LANES <= count`.
    #[inline(always)]
    unsafe fn write(&self, first: usize, sums: [V; 3]) {
        // SAFETY: the caller's promise.
        unsafe {
            let (from, to) = (sums.as_ptr().cast::<V::Lane>(), self.results.add(3 * first));
            for lane in 0..V::LANES {
                for channel in 0..3 {
                    to.add(3 * lane + channel).write(from.add(channel * V::LANES + lane).read());
                }
            }
        }
    }
}
