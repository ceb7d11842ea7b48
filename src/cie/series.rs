//! A published column of numbers, with all its digits in half the flash of `f64`.

use super::resample;
use crate::grid::Grid;

const POWERS_OF_TEN: [f64; 16] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// Values at equal steps of whole nanometers.
#[derive(Debug)]
pub struct Series {
    first: i32,
    step: i32,
    /// Each value's digits as a signed 28-bit number, above four bits that count its decimals.
    packed: &'static [u32],
}

impl Series {
    pub const fn new(first: i32, step: i32, packed: &'static [u32]) -> Self {
        Self { first, step, packed }
    }

    /// Both operands are exact, so the quotient is the `f64` nearest the printed number.
    #[expect(clippy::indexing_slicing, reason = "`get` is not const, and both are in range")]
    #[inline]
    const fn value(&self, index: usize) -> f64 {
        let packed = if index < self.packed.len() { self.packed[index] } else { 0 };
        (packed as i32 >> 4) as f64 / POWERS_OF_TEN[packed as usize % 16]
    }

    /// The value of a 1 nm series; 0 outside it.
    #[inline]
    pub const fn tabulated(&self, nm: i32) -> f64 {
        self.value(nm.wrapping_sub(self.first) as usize)
    }

    /// The value by Lagrange interpolation; 0 outside the series.
    #[inline]
    pub fn lagrange(&self, nm: i32) -> f64 {
        if self.step == 1 {
            return self.tabulated(nm);
        }
        let grid = Grid::lattice(self.first.into(), self.step.into(), self.packed.len());
        resample::at_nm(&grid, nm, |index| self.value(index))
    }

    /// The value by linear interpolation; 0 outside the series.
    pub fn linear(&self, nm: i32) -> f64 {
        let place = f64::from(nm - self.first) / f64::from(self.step);
        if place < 0.0 || place > (self.packed.len() - 1) as f64 {
            return 0.0;
        }
        resample::between_nm(place, |index| self.value(index as usize))
    }
}
