//! Where every reader delivers: the checks that do not depend on the format.

use crate::fault::{Fault, Result};
use crate::number::Notation;
use crate::stated::Stated;
use crate::unit::Unit;
use tristim::{Grid, MAX_BANDS};

/// One spectrum as the file gives it.
#[derive(Clone, Copy, Debug)]
pub struct Spectrum<'a> {
    /// Empty when the file gives none.
    pub name: &'a str,
    /// The line on which it starts.
    pub line: u64,
    /// In nanometers; they make a valid [`Grid`].
    pub wavelengths: &'a [f64],
    /// One finite value for each wavelength.
    pub values: &'a [f64],
    /// What the file says the values are.
    pub unit: Unit,
}

pub(crate) struct Collector<'a> {
    pub stated: Stated,
    pub notation: Notation,
    take: &'a mut dyn FnMut(Spectrum) -> Result<()>,
    /// The last wavelengths that passed the check; empty before the first spectrum.
    checked: Vec<f64>,
}

impl<'a> Collector<'a> {
    pub fn new(take: &'a mut dyn FnMut(Spectrum) -> Result<()>) -> Self {
        Self { stated: Stated::default(), notation: Notation::default(), take, checked: Vec::new() }
    }

    pub fn add(&mut self, mut spectrum: Spectrum) -> Result<()> {
        if self.checked.is_empty() || self.checked != spectrum.wavelengths {
            Grid::listed(spectrum.wavelengths)
                .map_err(|error| Fault::at(spectrum.line, error.to_string()))?;
            spectrum.wavelengths.clone_into(&mut self.checked);
        }
        if self.notation.has_percent_signs() {
            spectrum.unit = Unit::Percent;
        }
        (self.take)(spectrum)
    }

    pub fn finish(self) -> Result<Stated> {
        self.notation.check()?;
        if self.checked.is_empty() {
            return Err(Fault::whole("the file holds no spectra"));
        }
        Ok(self.stated)
    }
}

/// Stops a spectrum that is still being read from growing without end.
pub(crate) fn check_band_count(bands: usize, line: u64) -> Result<()> {
    if bands > MAX_BANDS {
        return Err(Fault::at(line, format!("a spectrum has more than {MAX_BANDS} bands")));
    }
    Ok(())
}
