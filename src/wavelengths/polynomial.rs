//! Polynomials along the sensor, in a coordinate that runs from -1 at one end to 1 at the other.

use crate::real::Real;
use crate::solve::Banded;

pub(super) const TERMS: usize = 6;

/// The coefficients, from the constant up.
#[derive(Clone, Copy, Default)]
pub(super) struct Polynomial(pub [f64; TERMS]);

/// The coordinate of a pixel, which may be fractional.
pub(super) fn along(pixel: f64, pixels: usize) -> f64 {
    2.0 * pixel / (pixels - 1) as f64 - 1.0
}

pub(super) fn square<T: Real>(value: T) -> T {
    value * value
}

impl Polynomial {
    /// The least-squares fit to those of `count` points that `point` gives. `cells` holds the
    /// normal equations, and starts as zeros. The caller sizes it, to keep the stack small.
    #[inline(never)]
    pub fn fit(
        cells: &mut [f64],
        degree: usize,
        count: usize,
        point: &dyn Fn(usize) -> Option<(f64, f64)>,
    ) -> Option<Self> {
        let (terms, mut sides) = (degree + 1, [[0.0]; TERMS]);
        let mut matrix = Banded::new(cells.get_mut(..terms * terms)?, terms);
        for (x, y) in (0..count).filter_map(point) {
            let (mut powers, mut power) = ([0.0; TERMS], 1.0);
            for (place, [side]) in powers.iter_mut().zip(&mut sides).take(terms) {
                (*place, *side, power) = (power, *side + power * y, power * x);
            }
            matrix.add_outer_product(0, powers.get(..terms)?, 1.0);
        }
        matrix.factor(terms).then_some(())?;
        matrix.solve(sides.get_mut(..terms)?);
        Some(Self(bytemuck::cast(sides)))
    }

    #[inline(never)]
    pub fn at(&self, x: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
    }

    pub fn slope(&self, x: f64) -> f64 {
        let terms = self.0.iter().enumerate().skip(1).rev();
        terms.fold(0.0, |sum, (power, coefficient)| sum * x + power as f64 * coefficient)
    }

    pub fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(sum, term)| *sum += term);
    }

    /// The same curve as a polynomial in the pixel's number.
    pub fn in_pixels(&self, pixels: usize) -> Self {
        let (scale, mut result) = (2.0 / (pixels - 1) as f64, [0.0; TERMS]);
        // Horner's rule, where each step multiplies by the polynomial (scale pixel - 1).
        for &coefficient in self.0.iter().rev() {
            let mut carried = coefficient;
            for term in &mut result {
                (*term, carried) = (carried - *term, *term * scale);
            }
        }
        Self(result)
    }
}
