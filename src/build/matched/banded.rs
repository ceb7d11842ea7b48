//! A symmetric positive definite band matrix, solved in place by Gaussian elimination.

use super::spline::SPLINES;
use crate::real::{add_scaled, map3};

pub(super) struct Banded<'a> {
    /// For each row, `width` cells from the diagonal rightward.
    cells: &'a mut [f64],
    width: usize,
}

impl<'a> Banded<'a> {
    /// `cells` must be zeroed.
    pub fn new(cells: &'a mut [f64], width: usize) -> Self {
        Self { cells, width }
    }

    fn row(&mut self, row: usize) -> &mut [f64] {
        self.cells.get_mut(row * self.width..(row + 1) * self.width).unwrap_or_default()
    }

    fn cell(&self, row: usize, offset: usize) -> f64 {
        self.cells.get(row * self.width + offset).copied().unwrap_or_default()
    }

    /// Adds `scale` v v', where v is `vector` from index `first` on, and 0 elsewhere.
    pub fn add_outer_product(&mut self, first: usize, vector: &[f64], scale: f64) {
        for (index, left) in vector.iter().enumerate() {
            for (cell, right) in self.row(first + index).iter_mut().zip(vector.iter().skip(index)) {
                *cell += scale * left * right;
            }
        }
    }

    /// Replaces the three right-hand sides with the solutions. False if the matrix is singular.
    pub fn solve(&mut self, sides: &mut [[f64; 3]]) -> bool {
        for row in 0..SPLINES {
            let pivot = self.cell(row, 0);
            let Some((side, below)) = sides.get_mut(row..).and_then(<[_]>::split_first_mut) else {
                return false;
            };
            if pivot.is_nan() || pivot <= 0.0 {
                return false;
            }
            for (offset, other_side) in (1..self.width).zip(below) {
                let factor = self.cell(row, offset) / pivot;
                add_scaled(other_side, *side, -factor);
                for column in offset..self.width {
                    let change = factor * self.cell(row, column);
                    if let Some(cell) = self.row(row + offset).get_mut(column - offset) {
                        *cell -= change;
                    }
                }
            }
        }
        for row in (0..SPLINES).rev() {
            if let Some((side, below)) = sides.get_mut(row..).and_then(<[_]>::split_first_mut) {
                for (offset, &solved) in (1..self.width).zip(below.iter()) {
                    add_scaled(side, solved, -self.cell(row, offset));
                }
                *side = map3(*side, |value| value / self.cell(row, 0));
            }
        }
        true
    }
}
