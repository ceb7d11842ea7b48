//! The kernel with one spectrum in each lane. It takes rows that are shorter than a vector, and
//! E308 at 20 nm, whose clamp needs a spectrum's neighboring bands.
//!
//! The midpoints' weights are shared out to the bands beforehand. That is exact until a midpoint is
//! negative, which is rare, and only then is what the clamp adds worked out.

use super::{MAX_LANES, Tile, Vector, load};
use crate::real::{Primitive, Real, add_scaled};
use crate::table::rows::{Rows, midpoint_shares};
use core::mem::MaybeUninit;

/// At 20 nm, these reach from the ultraviolet to 2700 nm.
pub(super) const MAX_BANDS: usize = 128;

/// Two vectors of spectra are taken at once, so that they share each load of a weight.
type Two<T> = [T; 2];

/// Each band's weights, with its share of the midpoints'.
#[inline(always)]
pub(super) fn linear_rows<'a, T: Real>(
    table: &Rows<T>,
    room: &'a mut [MaybeUninit<[T; 3]>; MAX_BANDS],
) -> &'a [[T; 3]] {
    let places = room.iter_mut().take(table.bands()).enumerate();
    let written = places.map(|(band, place)| place.write(table.row(band))).fold(0, |n, _| n + 1);
    // SAFETY: so many rows have just been written.
    let rows = unsafe { core::slice::from_raw_parts_mut(room.as_mut_ptr().cast(), written) };
    let window = rows.get_mut(table.midpoint_start..).unwrap_or_default();
    share_out(table.extra_rows(), window);
    rows
}

#[inline(always)]
fn share_out<T: Real>(midpoints: &[[T; 3]], rows: &mut [[T; 3]]) {
    let [end, inner] = midpoint_shares::<T>();
    let mut give = |band: usize, weights: [T; 3], sixteenths: T| {
        if let Some(row) = rows.get_mut(band) {
            add_scaled(row, weights, sixteenths * T::of(1.0 / 16.0));
        }
    };
    let [first, others @ .., last] = midpoints else { return };
    for (place, &share) in end.iter().take(3).enumerate() {
        give(place, *first, share);
        give(midpoints.len() - place, *last, share);
    }
    for (place, &share) in inner.iter().enumerate() {
        others.iter().enumerate().for_each(|(index, &weights)| give(index + place, weights, share));
    }
}

#[allow(
    clippy::indexing_slicing,
    clippy::needless_range_loop,
    reason = "constant bounds, unrolled into registers"
)]
impl<V: Vector, S> Tile<V, S> {
    /// # Safety
    /// The pointers cover `count >= V::LANES` spectra of `bands <= MAX_BANDS` values, and in rows a
    /// whole vector can be read from each. The midpoints are none, or two or more between the bands,
    /// and `rows` are the [`linear_rows`].
    #[inline(always)]
    pub(super) unsafe fn across(
        &self,
        is_rows: bool,
        rows: *const [V::Lane; 3],
        midpoints: &[[V::Lane; 3]],
        start: usize,
    ) {
        let mut buffer = [MaybeUninit::<Two<V>>::uninit(); MAX_BANDS];
        let bands = buffer.as_mut_ptr().cast::<Two<V>>();
        // SAFETY: the caller's promise. Each band of the buffer is written before it is read.
        unsafe {
            let mut next = 0;
            while next < self.count {
                let last = self.count - V::LANES;
                let firsts = [next.min(last), (next + V::LANES).min(last)];
                for half in 0..2 {
                    self.gather(is_rows, firsts[half], bands.cast::<V>().add(half));
                }
                let mut sums = [[Self::constant(0.0); 3]; 2];
                let mut lowest = [Self::constant(0.0); 2];
                // In one loop with the sums, the search for a negative midpoint costs no time.
                Self::each_midpoint(
                    midpoints.len(),
                    bands.add(start),
                    #[inline(always)]
                    |index, left, value| {
                        Self::add(&mut sums, left, rows.add(start + index).read());
                        lowest = [lowest[0].min(value[0]), lowest[1].min(value[1])];
                    },
                );
                for others in [0..start, start + midpoints.len()..self.bands] {
                    for band in others {
                        Self::add(&mut sums, bands.add(band).read(), rows.add(band).read());
                    }
                }
                // Not the lesser of the two, in which one spectrum's NaN would hide another's value.
                if lowest[0].has_negative() | lowest[1].has_negative() {
                    Self::add_clamps(&mut sums, midpoints, bands.add(start));
                }
                for half in 0..2 {
                    self.write(firsts[half], sums[half]);
                }
                next += 2 * V::LANES;
            }
        }
    }

    /// Writes a vector for each band, of the spectra from `first` on, to every other place.
    #[inline(always)]
    unsafe fn gather(&self, is_rows: bool, first: usize, bands: *mut V) {
        // SAFETY: as for `across`.
        unsafe {
            if !is_rows {
                for band in 0..self.bands {
                    let at = self.values.add(band * self.stride + first);
                    V::prefetch(at.wrapping_add(4 * V::LANES).cast());
                    bands.add(2 * band).write(load(at));
                }
                return;
            }
            let mut next = 0;
            while next < self.bands {
                let band = next.min(self.bands.saturating_sub(V::LANES));
                let mut square = [V::splat(Primitive::ZERO); MAX_LANES];
                for row in 0..V::LANES {
                    square[row] = Self::fetch(self.values.add((first + row) * self.stride + band));
                }
                // Each step sorts the vectors by one more bit of the band's number.
                square = Self::split(square, false);
                if size_of::<V::Lane>() == 4 {
                    square = Self::split(square, false);
                }
                if size_of::<V>() >= 32 {
                    square = Self::split(square, true);
                }
                if size_of::<V>() == 64 {
                    square = Self::split(square, true);
                }
                for lane in 0..V::LANES {
                    bands.add(2 * (band + lane)).write(square[lane]);
                }
                next += V::LANES;
            }
        }
    }

    #[inline(always)]
    unsafe fn split(square: [V; MAX_LANES], by_blocks: bool) -> [V; MAX_LANES] {
        let mut sorted = square;
        for pair in 0..V::LANES / 2 {
            let (a, b) = (square[2 * pair], square[2 * pair + 1]);
            // SAFETY: as for `across`.
            let halves = unsafe { if by_blocks { a.split_blocks(b) } else { a.split_lanes(b) } };
            (sorted[pair], sorted[pair + V::LANES / 2]) = (halves[0], halves[1]);
        }
        sorted
    }

    /// Visits each midpoint's number, the band before it, and its value over an inner band's share in it.
    #[inline(always)]
    unsafe fn each_midpoint(
        count: usize,
        bands: *const Two<V>,
        mut visit: impl FnMut(usize, Two<V>, Two<V>),
    ) {
        if count == 0 {
            return;
        }
        let [[end, next, third, _], [outer, inner, ..]] = midpoint_shares::<V::Lane>();
        let at_end = [end / inner, next / inner, third / inner];
        // SAFETY: as for `across`.
        unsafe {
            let [mut before, mut left, mut right] = bands.cast::<[Two<V>; 3]>().read();
            visit(0, before, Self::mixed([before, left, right], at_end));
            for index in 1..count - 1 {
                let (after, mut value) = (bands.add(index + 2).read(), left);
                for half in 0..2 {
                    let (far, near) = (before[half].add(after[half]), left[half].add(right[half]));
                    value[half] = far.mul_add(V::splat(outer / inner), near);
                }
                visit(index, left, value);
                (before, left, right) = (left, right, after);
            }
            visit(count - 1, left, Self::mixed([right, left, before], at_end));
        }
    }

    #[inline(always)]
    unsafe fn mixed([mut a, b, c]: [Two<V>; 3], shares: [V::Lane; 3]) -> Two<V> {
        for half in 0..2 {
            // SAFETY: as for `across`.
            a[half] = unsafe {
                let rest = b[half].mul_add(V::splat(shares[1]), c[half].mul(V::splat(shares[2])));
                a[half].mul_add(V::splat(shares[0]), rest)
            };
        }
        a
    }

    /// E308 7.3.3.1 sets a negative midpoint to 0, so what it has added to the sums is taken back.
    #[inline(always)]
    unsafe fn add_clamps(sums: &mut Two<[V; 3]>, midpoints: &[[V::Lane; 3]], bands: *const Two<V>) {
        let [_, [_, inner, ..]] = midpoint_shares::<V::Lane>();
        // SAFETY: as for `across`.
        unsafe {
            let (zero, back) = (Self::constant(0.0), V::splat(inner * Primitive::of(-1.0 / 16.0)));
            Self::each_midpoint(
                midpoints.len(),
                bands,
                #[inline(always)]
                |index, _, [a, b]| {
                    let lacks = [a.min(zero).mul(back), b.min(zero).mul(back)];
                    Self::add(sums, lacks, *midpoints.get_unchecked(index));
                },
            );
        }
    }

    #[inline(always)]
    unsafe fn constant(value: f64) -> V {
        // SAFETY: as for `across`.
        unsafe { V::splat(Primitive::of(value)) }
    }

    #[inline(always)]
    unsafe fn add(sums: &mut Two<[V; 3]>, value: Two<V>, weights: [V::Lane; 3]) {
        for channel in 0..3 {
            for half in 0..2 {
                let sum = &mut sums[half][channel];
                // SAFETY: as for `across`.
                *sum = unsafe { value[half].mul_add(V::splat(weights[channel]), *sum) };
            }
        }
    }
}
