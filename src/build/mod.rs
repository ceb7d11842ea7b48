//! Turns an illuminant, an observer, a grid and a method into a weight table.
//!
//! A method emits terms, each for one row. They are run twice: once to check that the table will
//! be sound, and only then into the caller's storage.

mod e2022;
mod e308;
mod least_squares;
mod matched;
mod plan;
mod sink;
mod stimulus;
mod summation;

pub use matched::{Matching, Passband, Shape, Widths};

use crate::bandpass::Bandpass;
use crate::cie::{Illuminant, Observer};
use crate::error::{Error, Result, require};
use crate::grid::Grid;
use crate::real::{finite, map3, zip3};
use crate::table::{Draft, Header, Method, Weights};
use plan::Plan;
use sink::{Emit, Sink, Tally};

/// How many whites the weights' sizes may add up to. Interpolating over very unequal gaps can give
/// huge weights that nearly cancel.
const MAX_MAGNITUDE: f64 = 16.0;

/// What a table is built from. Start from a constructor, then set what differs.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Config<'a> {
    /// Needed for object colors.
    pub illuminant: Option<Illuminant<'a>>,
    /// Needed for all but brightness.
    pub observer: Option<Observer<'a>>,
    /// The instrument's wavelengths.
    pub grid: Grid<'a>,
    /// How the weights are found.
    pub method: Method,
    /// A correction to fold into the weights, which then conform to no standard (E2022 6.9).
    /// [`Bandpass::correct`] on each spectrum gives the same XYZ, and conforms.
    pub bandpass: Bandpass,
}

impl<'a> Config<'a> {
    /// For object colors, by [`Method::Auto`].
    pub const fn new(illuminant: Illuminant<'a>, observer: Observer<'a>, grid: Grid<'a>) -> Self {
        Self { illuminant: Some(illuminant), method: Method::Auto, ..Self::light(observer, grid) }
    }

    /// For light sources.
    pub const fn light(observer: Observer<'a>, grid: Grid<'a>) -> Self {
        Self { observer: Some(observer), method: Method::Light, ..Self::brightness(grid) }
    }

    /// For R457 brightness.
    pub const fn brightness(grid: Grid<'a>) -> Self {
        let (method, bandpass) = (Method::Brightness, Bandpass::None);
        Self { illuminant: None, observer: None, grid, method, bandpass }
    }

    /// Builds the table in `storage`, which [`storage_words`](crate::storage_words) sizes.
    /// On failure the storage is untouched.
    pub fn build<'s>(&self, storage: &'s mut [u64]) -> Result<Weights<'s>> {
        require(self.method != Method::Matched, Error::BadPassband)?;
        let plan = Plan::new(self, self.method)?;
        let terms = |emit: Emit| plan.terms(emit);
        write(&plan, &terms, &mut plan.header(), storage)
    }
}

/// Checks the table that `terms` make, then writes it.
fn write<'s>(
    plan: &Plan,
    terms: &dyn Fn(Emit),
    header: &mut Header,
    storage: &'s mut [u64],
) -> Result<Weights<'s>> {
    let tally = Tally::of(terms, plan.rows);
    let scale = plan.stimulus.scale(tally.total);
    check_source(plan, &tally)?;
    let is_tame = zip3(tally.magnitude, tally.total, |size, total| size <= MAX_MAGNITUDE * total);
    require(is_tame == [true; 3] || plan.method == Method::Light, Error::UnusableWeights)?;
    if header.truncation == [0.0; 3] {
        header.truncation = tally.unmeasured_share();
    }
    Draft::write(header, storage, &mut |draft| {
        let [x, y, z] = &mut draft.columns;
        Sink { plan, columns: [x, y, z], first_band: 0, midpoints: draft.midpoints }
            .fill(terms, scale);
        for (place, wavelength) in draft.wavelengths.iter_mut().zip(plan.grid.wavelengths()) {
            *place = wavelength as f32;
        }
        *draft.white = draft.response_to_unity();
        draft.header.white = *draft.white;
    })
}

/// Refuses a source and observer that give no white to divide by.
fn check_source(plan: &Plan, tally: &Tally) -> Result<()> {
    let scale = plan.stimulus.scale(tally.total);
    finite(tally.magnitude)?;
    require(tally.total[1] > 0.0 && scale.is_finite(), Error::UnusableSource)?;
    finite(map3(tally.magnitude, |magnitude| magnitude * scale * MAX_MAGNITUDE))?;
    let is_usable = tally.total.iter().all(|total| (1e-9..1e9).contains(&(total * scale)));
    require(is_usable || plan.method == Method::Light, Error::UnusableSource)
}
