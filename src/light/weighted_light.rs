//! A light's power weighted by an action spectrum: CIE S 026, the S/P ratio and PPFD.

use super::spectrum::{Balance, grid_flags};
use crate::error::Result;
use crate::flag::{Flag, Flags};
use crate::real::{Real, finite};
use crate::sensor::Reading;
use crate::table::{Header, Kind, Weights};

/// What a light does to one receptor. The units are for a spectrum in W/(m2 nm).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct WeightedLight<T = f64> {
    /// The weighted power: an irradiance in W/m2 for CIE S 026, scotopic lx, or PPFD in umol/(m2 s).
    pub weighted: T,
    /// The ordinary illuminance in lx.
    pub illuminance: T,
    /// The equivalent daylight illuminance in lx: that of D65 with the same weighted power.
    pub edi: T,
    /// The daylight efficacy ratio: EDI over the illuminance.
    pub der: T,
    /// The weighted power over the illuminance: ELR in W/lm for CIE S 026, or the S/P ratio.
    pub per_lux: T,
    /// `TRISTIM_FLAG_BLACK` if there is no illuminance, so that the two ratios are given as 0. Also
    /// `_NEGATIVE_POWER`, `_SHORT_RANGE` and `_WIDE_INTERVAL`.
    pub flags: Flags,
}

impl<T: Real> WeightedLight<T> {
    /// From the three sums of a table for an action spectrum.
    fn from_sums(header: &Header, [weighted, illuminance, edi]: [T; 3]) -> Result<Self> {
        header.expect_kind(|kind| kind == Kind::ActionSpectrum)?;
        let is_lit = illuminance > T::ZERO;
        let ratios =
            if is_lit { [edi / illuminance, weighted / illuminance] } else { [T::ZERO; 2] };
        let [der, per_lux] = finite(ratios)?;
        let flags = grid_flags(header)
            .with(Flag::Black, !is_lit)
            .with(Flag::NegativePower, weighted < T::ZERO || illuminance < T::ZERO);
        Ok(Self { weighted, illuminance, edi, der, per_lux, flags })
    }
}

impl<T: Real> Weights<'_, T> {
    /// The weighted power of a spectrum, from a table that [`Action::build`](super::Action::build) made.
    ///
    /// ```
    /// use tristim::light::Action;
    /// use tristim::{Grid, Illuminant, storage_words};
    ///
    /// let mut storage = [0; storage_words(401)];
    /// let weights = Action::Melanopic.build(Grid::regular(380.0, 1.0, 401)?, &mut storage)?;
    /// let lamp: [f64; 401] = core::array::from_fn(|band| Illuminant::D65.power(380 + band as i32));
    ///
    /// // CIE S 026 defines the ratio to be 1 for D65.
    /// assert!((weights.weighted_light(&lamp)?.der - 1.0).abs() < 1e-4);
    /// # Ok::<(), tristim::Error>(())
    /// ```
    pub fn weighted_light(&self, spectrum: &[T]) -> Result<WeightedLight<T>> {
        let mut weighted_light =
            WeightedLight::from_sums(self.table.header, self.shared_sums(spectrum)?)?;
        for column in self.rows.columns.iter().take(2) {
            let mut balance = Balance::default();
            column.iter().zip(spectrum).for_each(|(&weight, &power)| balance.add(weight * power));
            weighted_light.flags = weighted_light.flags.and(balance.flags());
        }
        Ok(weighted_light)
    }
}

impl Reading<'_> {
    /// The weighted power of a sensor's reading, once every band is added. The table that was
    /// calibrated must be one that [`Action::build`](super::Action::build) made.
    ///
    /// Only the sums are known here, so [`Flag::NegativePower`] means that one of them is below zero.
    pub fn weighted_light<T: Real>(&self) -> Result<WeightedLight<T>> {
        WeightedLight::from_sums(self.rows.header, self.sums.results::<T>(&self.rows, |_| true)?)
    }
}
