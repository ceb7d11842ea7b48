//! Lagrange interpolation: cubic, and quadratic in the first and last interval (ASTM E2022, 6.1).

use crate::grid::Grid;
use core::ops::Range;

/// The interpolating polynomials for one gap of a grid.
pub(crate) struct Basis {
    /// The three or four bands that take part.
    pub ranks: Range<usize>,
    nodes: [f64; 4],
    denominators: [f64; 4],
}

impl Basis {
    /// The basis for the gap that starts at `rank`.
    #[inline(never)]
    pub fn new(grid: &Grid, rank: usize) -> Self {
        let ranks = rank.saturating_sub(1)..(rank + 3).min(grid.bands());
        Self::through(core::array::from_fn(|node| grid.ranked(ranks.start + node)), ranks)
    }

    /// The basis for bands at these wavelengths. Of three bands, the fourth node is not used.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn through(nodes: [f64; 4], ranks: Range<usize>) -> Self {
        let mut basis = Self { ranks, nodes, denominators: [1.0; 4] };
        let [a, b, c, d] = nodes;
        basis.denominators = [
            basis.numerators(a)[0],
            basis.numerators(b)[1],
            basis.numerators(c)[2],
            if basis.is_cubic() { basis.numerators(d)[3] } else { 1.0 },
        ];
        basis
    }

    /// What each of the bands contributes at `wavelength` (E2022 Eq 1); 0 for an unused fourth.
    #[inline]
    pub fn coefficients(&self, wavelength: f64) -> [f64; 4] {
        let (n, d) = (self.numerators(wavelength), self.denominators);
        [n[0] / d[0], n[1] / d[1], n[2] / d[2], n[3] / d[3]]
    }

    fn is_cubic(&self) -> bool {
        self.ranks.end - self.ranks.start == 4
    }

    #[inline]
    fn numerators(&self, wavelength: f64) -> [f64; 4] {
        let [a, b, c, d] = self.nodes;
        let [a, b, c, d] = [wavelength - a, wavelength - b, wavelength - c, wavelength - d];
        let (d, last) = if self.is_cubic() { (d, a * b * c) } else { (1.0, 0.0) };
        [b * (c * d), a * (c * d), a * b * d, last]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coefficients_are_those_of_e2022_tables_1_and_2() {
        let grid = Grid::lattice(360.0, 10.0, 5);
        for (rank, wavelength, printed) in [
            (0, 361.0, [0.855, 0.190, -0.045, 0.0]),
            (1, 371.0, [-0.0285, 0.9405, 0.1045, -0.0165]),
            (3, 399.0, [-0.045, 0.190, 0.855, 0.0]),
        ] {
            let computed = Basis::new(&grid, rank).coefficients(wavelength);
            assert!(computed.iter().zip(printed).all(|(a, b)| (a - b).abs() < 1e-12));
        }
    }
}
