//! Measures one spectrum. The same input gives the same bits on every target.

mod accumulator;
mod integer;

pub use accumulator::Accumulator;

use crate::error::{Error, Result, require};
use crate::factor::Arithmetic;
use crate::real::{Real, finite};
use crate::space::{Lab, Xyz, lab_from_ratios};
use crate::table::{Method, Weights};

/// A value of a spectrum: `f64`, `f32`, or `u16` with [`Q15_ONE`](crate::Q15_ONE) for 1.
///
/// Results have the same type, but for `u16`: they are `i32`, with [`Q16_ONE`](crate::Q16_ONE) for 1.
pub trait Factor: Arithmetic {
    #[doc(hidden)]
    fn xyz(sums: [Self::Sum; 3], white: &[Self::Weight; 3]) -> Result<[Self::Weight; 3]>;
    #[doc(hidden)]
    fn lab(sums: [Self::Sum; 3], white: &[Self::Weight; 3]) -> Result<[Self::Weight; 3]>;
}

/// A NaN or an infinity anywhere in a spectrum reaches its results, so only they are checked.
impl<T: Real> Factor for T {
    #[inline(always)]
    fn xyz(sums: [T; 3], _: &[T; 3]) -> Result<[T; 3]> {
        finite(sums)
    }

    #[inline(always)]
    fn lab([x, y, z]: [T; 3], white: &[T; 3]) -> Result<[T; 3]> {
        finite(lab_from_ratios([x / white[0], y / white[1], z / white[2]]))
    }
}

impl<F: Factor> Weights<'_, F> {
    /// The tristimulus values of a spectrum of ones: the white that goes with this table's colors.
    pub fn white(&self) -> Xyz<F::Weight> {
        (*self.rows.white).into()
    }

    /// The tristimulus values of a spectrum. For a light they are absolute: with radiance in
    /// W/(sr m2 nm), Y is in cd/m2.
    #[inline(always)]
    pub fn xyz(&self, spectrum: &[F]) -> Result<Xyz<F::Weight>> {
        self.expect_tristimulus()?;
        F::xyz(self.sums(spectrum)?, self.rows.white).map(Xyz::from)
    }

    /// The CIELAB color of a spectrum of factors.
    #[inline(always)]
    pub fn lab(&self, spectrum: &[F]) -> Result<Lab<F::Weight>> {
        self.table.header.expect_object_colors()?;
        F::lab(self.sums(spectrum)?, self.rows.white).map(Lab::from)
    }

    /// R457 brightness in percent, from a table for [`Method::Brightness`].
    pub fn brightness(&self, spectrum: &[F]) -> Result<F::Weight> {
        require(self.table.header.method == Method::Brightness as u8, Error::WrongTableKind)?;
        F::xyz(self.sums(spectrum)?, self.rows.white).map(|[_, brightness, _]| brightness)
    }

    #[inline(always)]
    pub(crate) fn expect_tristimulus(&self) -> Result<()> {
        require(self.table.header.method <= Method::Light as u8, Error::WrongTableKind)
    }

    #[inline(always)]
    fn sums(&self, spectrum: &[F]) -> Result<[F::Sum; 3]> {
        require(spectrum.len() == self.bands(), Error::WrongLength)?;
        Ok(self.rows.sums(spectrum))
    }
}
