//! Brings a tabulated curve to whole nanometers.

use crate::grid::{Grid, TOLERANCE};
use crate::lagrange::Basis;

/// A curve's value at `nm`, given its value for each band; 0 outside its range.
///
/// Where its points are 1 nm apart or more this is Lagrange interpolation (E2022 6.1). Where they
/// are closer it is the mean over 1 nm, so that a narrow line keeps its power.
#[inline(never)]
pub(super) fn at_nm(grid: &Grid, values: &[f64], nm: i32) -> f64 {
    let wavelength = f64::from(nm);
    if !grid.reaches(wavelength) {
        return 0.0;
    }
    let ranked = |rank: usize| values.get(grid.band_of(rank)).copied().unwrap_or_default();
    let basis = Basis::new(grid, grid.gap_at(wavelength));
    let is_fine = |gap: f64| gap < 1.0 - 2.0 * TOLERANCE;
    let is_finer = match grid.interval() {
        Some(interval) => is_fine(interval),
        None => (basis.ranks.start..basis.ranks.end - 1).any(|rank| is_fine(grid.gap(rank))),
    };
    if is_finer {
        return mean_over_bin(grid, wavelength, &ranked);
    }
    let coefficients = basis.coefficients(wavelength);
    basis.ranks.zip(coefficients).map(|(rank, coefficient)| ranked(rank) * coefficient).sum()
}

/// The mean of the straight lines between the points, over the part of the bin that they cover.
fn mean_over_bin(grid: &Grid, center: f64, ranked: &dyn Fn(usize) -> f64) -> f64 {
    let (mut area, mut covered) = (0.0, 0.0);
    for rank in grid.gap_at(center - 0.5)..grid.gap_at(center + 0.5) + 1 {
        let (left, right) = (grid.ranked(rank), grid.ranked(rank + 1));
        let from = if left > center - 0.5 { left } else { center - 0.5 };
        let to = if right < center + 0.5 { right } else { center + 0.5 };
        let middle = ((from + to) / 2.0 - left) / (right - left);
        area += (to - from) * mix(ranked(rank), ranked(rank + 1), middle);
        covered += to - from;
    }
    area / covered
}

/// Linear interpolation.
pub(crate) fn mix(low: f64, high: f64, fraction: f64) -> f64 {
    low + (high - low) * fraction
}
