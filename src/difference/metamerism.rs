//! The metamerism index for a change of illuminant (CIE 15).

use super::{Metric, Pair};
use crate::error::{Error, Result, require};
use crate::real::{Real, finite, zip3};
use crate::space::{Lab, Xyz};
use bytemuck::Contiguous;

/// How the metamerism index discounts a mismatch that the pair has already in the reference light.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Contiguous)]
#[repr(u32)]
#[non_exhaustive]
pub enum Correction {
    /// The sample's X, Y and Z are multiplied by the ratios that make it match there.
    #[default]
    Multiplicative = 0,
    /// The CIELAB difference there is subtracted.
    Additive = 1,
}

impl<T: Real> Metric<T> {
    /// The difference of a pair in a test light, less what it has in a reference light.
    pub fn metamerism(
        &self,
        reference: &Pair<T>,
        test: &Pair<T>,
        correction: Correction,
    ) -> Result<T> {
        let lab = |xyz: Xyz<T>, pair: &Pair<T>| xyz.to_lab(pair.white).map(<[T; 3]>::from);
        let (standard, sample) =
            (lab(reference.standard, reference)?, lab(reference.sample, reference)?);
        let sample = match correction {
            Correction::Multiplicative => {
                require(reference.sample.as_white().is_ok(), Error::Black)?;
                let ratios = reference.standard.ratios(reference.sample)?;
                finite(zip3(test.sample.into(), ratios, |value: T, ratio| value * ratio))?.into()
            }
            Correction::Additive => {
                let offset = zip3(standard, sample, |standard, sample| standard - sample);
                Lab::from(zip3(lab(test.sample, test)?, offset, |a, b| a + b)).to_xyz(test.white)?
            }
        };
        self.of_pair(&Pair { sample, ..*test })
    }
}
