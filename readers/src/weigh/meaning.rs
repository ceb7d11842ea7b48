//! The verdict on a group of series, and the conversion that follows from it.

use crate::evidence::Quantity;
use std::sync::Arc;

/// The energy of a mole of photons, in joules, times their wavelength in nanometers: N_A h c.
const MOLAR_PHOTON_ENERGY: f64 = 6.022_140_76e23 * 6.626_070_15e-34 * 299_792_458e9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Conversion {
    Multiply(f64),
    Percent,
    /// The factor gives absorbance.
    Absorbance(f64),
    /// The factor gives moles a second.
    Photons(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Meaning {
    pub conversion: Conversion,
    pub quantity: Quantity,
    pub unit: &'static str,
    pub written_as: Quantity,
    pub reason: Arc<str>,
}

impl Conversion {
    pub fn apply(self, wavelengths: &[f64], values: &mut [f64]) {
        let values = values.iter_mut();
        match self {
            Conversion::Multiply(1.0) => {}
            Conversion::Multiply(factor) => values.for_each(|value| *value *= factor),
            Conversion::Percent => values.for_each(|value| *value /= 100.0),
            Conversion::Absorbance(factor) => {
                values.for_each(|value| *value = 10_f64.powf(-*value * factor))
            }
            Conversion::Photons(factor) => values
                .zip(wavelengths)
                .for_each(|(value, nm)| *value *= factor * MOLAR_PHOTON_ENERGY / nm),
        }
    }
}

pub fn as_written(quantity: Quantity, reason: String) -> Meaning {
    let conversion = Conversion::Multiply(1.0);
    Meaning { conversion, quantity, unit: "", written_as: quantity, reason: reason.into() }
}
