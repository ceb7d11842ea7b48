//! A table's weights times a spectrum. This knows no method, but for E308's 20 nm midpoints.

use crate::factor::{Arithmetic, LANES, join_lanes, lane_of};
use crate::real::{Real, map3};
use bytemuck::{Pod, Zeroable};

/// The weights of a table.
#[derive(Clone, Copy)]
pub struct Rows<'a, F: Arithmetic> {
    pub(crate) white: &'a [F::Weight; 3],
    pub(crate) columns: [&'a [F::Weight]; 3],
    /// Three weights for each value that E308 7.3.3 interpolates between 20 nm bands. There are
    /// never just one's, so three numbers alone are the table's constants. A reading then tests
    /// for both at once.
    pub(crate) midpoints: &'a [F::Weight],
    /// The band that comes before the first midpoint.
    pub(crate) midpoint_start: usize,
}

impl<F: Arithmetic> Rows<'_, F> {
    #[inline(always)]
    pub(crate) const fn bands(&self) -> usize {
        self.columns[0].len()
    }

    /// The midpoints' rows, or that of the constants.
    pub(crate) fn extra_rows(&self) -> &[[F::Weight; 3]] {
        self.midpoints.as_chunks().0
    }

    pub(crate) fn midpoint_rows(&self) -> &[[F::Weight; 3]] {
        if self.constants().is_some() { &[] } else { self.extra_rows() }
    }

    pub(crate) fn constants(&self) -> Option<[F::Weight; 3]> {
        self.midpoints.try_into().ok()
    }

    pub(crate) fn apart_from_constants(&self) -> (Self, Option<[F::Weight; 3]>) {
        let constants = self.constants();
        (if constants.is_some() { Self { midpoints: &[], ..*self } } else { *self }, constants)
    }

    /// A band's weights with its share of the midpoints', as if E308 set no negative midpoint to 0.
    #[inline(always)]
    pub(crate) fn linear_row(&self, band: usize) -> [F::Sum; 3] {
        if self.midpoints.len() > 3 {
            return self.sensitivity(&[], band);
        }
        map3(self.row(band), |weight| F::UNITY.times(weight))
    }

    #[inline(always)]
    pub(crate) fn row(&self, band: usize) -> [F::Weight; 3] {
        map3(self.columns, |column| column.get(band).copied().unwrap_or(Zeroable::zeroed()))
    }

    /// Adds the products of a spectrum with one value for each band to zeroed `sums`. Returning
    /// them would cost a microcontroller a second copy on its stack.
    #[inline(always)]
    pub(crate) fn sum_into(&self, sums: &mut [F::Sum; 3], spectrum: &[F]) {
        if !self.midpoints.is_empty() {
            let window = spectrum.get(self.midpoint_start..).unwrap_or_default();
            add_midpoints(sums, self.extra_rows(), window);
        }
        F::add_dots(sums, self.columns, spectrum);
    }

    /// The same bits as [`Self::sum_into`], for values that are not side by side.
    #[inline(never)]
    pub(crate) fn sums_of(&self, spectrum: &mut dyn Iterator<Item = F>) -> [F::Sum; 3] {
        let mut progress = Progress::new();
        spectrum.take(self.bands()).for_each(|value| progress.add(self, value));
        progress.sums()
    }

    /// How much the sums change for a change of 1 in one band of `spectrum`.
    #[inline(never)]
    pub(crate) fn sensitivity(&self, spectrum: &[F], band: usize) -> [F::Sum; 3] {
        let window = spectrum.get(self.midpoint_start..).unwrap_or_default();
        let mut sums = map3(self.row(band), |weight| F::UNITY.times(weight));
        let count = self.midpoint_rows().len();
        for (index, weights) in self.midpoint_rows().iter().enumerate() {
            let at = |place: usize| window.get(place).copied().unwrap_or_default();
            if interpolate(index, count, &at) >= 0.into() {
                let is_band = |place: usize| self.midpoint_start + place == band;
                let unit = |place| if is_band(place) { F::UNITY } else { F::default() };
                add_products::<F>(&mut sums, interpolate(index, count, &unit), weights);
            }
        }
        sums
    }
}

/// Sixteen times the value halfway between bands `index` and `index + 1` of the `count + 1`
/// that take part (E308 7.3.3.1, Eq 8 to 10).
#[inline(always)]
fn interpolate<F: Arithmetic>(index: usize, count: usize, at: &impl Fn(usize) -> F) -> F::Wide {
    let (left, right) = (at(index).widen(), at(index + 1).widen());
    let extrapolate = |end, next, third: usize| F::Wide::from(3) * (end - next) + at(third).widen();
    let before = if index > 0 { at(index - 1).widen() } else { extrapolate(left, right, 2) };
    let after = if index + 1 < count {
        at(index + 2).widen()
    } else {
        extrapolate(right, left, index.wrapping_sub(1))
    };
    F::Wide::from(9) * (left + right) - (before + after)
}

/// The same rule as sixteenths of four neighboring bands: for the first midpoint, which lies
/// between the first two, and for one that lies between the middle two. The last mirrors the first.
#[inline(always)]
#[allow(dead_code, reason = "only the vector kernels use it")]
pub(crate) fn midpoint_shares<T: Real>() -> [[T; 4]; 2] {
    let share =
        |index, band| interpolate(index, 3, &|place| if place == band { T::ONE } else { T::ZERO });
    let shares = |index| [share(index, 0), share(index, 1), share(index, 2), share(index, 3)];
    [shares(0), shares(1)]
}

#[inline(always)]
fn add_products<F: Arithmetic>(sums: &mut [F::Sum; 3], value: F::Wide, weights: &[F::Weight; 3]) {
    for (sum, &weight) in sums.iter_mut().zip(weights) {
        *sum = *sum + F::sixteenths_times(value, weight);
    }
}

#[inline(always)]
fn add_midpoint<F: Arithmetic>(
    sums: &mut [F::Sum; 3],
    midpoints: &[[F::Weight; 3]],
    index: usize,
    at: &impl Fn(usize) -> F,
) {
    let value = match midpoints.len() {
        1 => F::Wide::from(16) * F::UNITY.widen(),
        count => interpolate(index, count, at),
    };
    // E308 7.3.3.1 sets a negative value to zero: the one step of any method that is not linear.
    let value = if value < 0.into() { 0.into() } else { value };
    if let Some(weights) = midpoints.get(index) {
        add_products::<F>(sums, value, weights);
    }
}

#[inline(never)]
fn add_midpoints<F: Arithmetic>(
    sums: &mut [F::Sum; 3],
    midpoints: &[[F::Weight; 3]],
    window: &[F],
) {
    let at = |place: usize| window.get(place).copied().unwrap_or_default();
    (0..midpoints.len()).for_each(|index| add_midpoint(sums, midpoints, index, &at));
}

/// Sums that grow band by band. All zeros is the start, and every bit pattern is valid.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Progress<F: Arithmetic> {
    lanes: [[F::Sum; LANES]; 3],
    midpoint_sums: [F::Sum; 3],
    /// The last four values, each at its band modulo 4.
    recent: [F; 4],
    pub bands_done: usize,
}

impl<F: Arithmetic + Pod> Progress<F> {
    pub fn new() -> Self {
        let zero = F::Sum::default();
        let recent = [F::default(); 4];
        Self { lanes: [[zero; LANES]; 3], midpoint_sums: [zero; 3], recent, bands_done: 0 }
    }

    #[expect(clippy::indexing_slicing, reason = "each index is taken modulo the length")]
    pub fn add(&mut self, rows: &Rows<F>, value: F) {
        let band = self.bands_done;
        self.bands_done += 1;
        for (lanes, column) in self.lanes.iter_mut().zip(&rows.columns) {
            if let (Some(lane), Some(&weight)) =
                (lanes.get_mut(lane_of(band, column.len())), column.get(band))
            {
                *lane = *lane + value.times(weight);
            }
        }

        if let (0, Some(constants)) = (band, rows.constants()) {
            self.midpoint_sums = map3(constants, |constant| F::UNITY.times(constant));
        }
        self.recent[band % 4] = value;
        let (place, count) = (band.wrapping_sub(rows.midpoint_start), rows.midpoint_rows().len());
        if place >= 2 && place <= count {
            // A midpoint waits for the second band after it, but the last has only one.
            let at = |place: usize| self.recent[(rows.midpoint_start + place) % 4];
            for index in place - 2..if place == count { place } else { place - 1 } {
                add_midpoint(&mut self.midpoint_sums, rows.midpoint_rows(), index, &at);
            }
        }
    }

    pub fn sums(&self) -> [F::Sum; 3] {
        let mut sums = self.midpoint_sums;
        sums.iter_mut().zip(&self.lanes).for_each(|(sum, &lanes)| *sum = join_lanes(lanes) + *sum);
        sums
    }
}
