//! A table for an action spectrum. Its three sums are the weighted power, the illuminance, and the
//! illuminance of D65 that has the same weighted power (CIE S 026).

use super::Config;
use super::plan::Plan;
use super::stimulus::share;
use crate::cie::{Action, Observer};
use crate::error::Result;
use crate::flag::{Flag, Flags};
use crate::grid::{Grid, Span};
use crate::table::{Draft, Method, Weights};

impl Action {
    /// Builds the table that [`Weights::weighted_light`] takes, in `storage`, which
    /// [`storage_words`](crate::storage_words) sizes. On failure the storage is untouched.
    pub fn build<'s>(self, grid: Grid, storage: &'s mut [u64]) -> Result<Weights<'s>> {
        let config = Config::light(Observer::CIE1931, grid);
        let plan = Plan::new(&config, Method::Light)?;
        Draft::write(plan.dimensions(), storage, &mut |draft| {
            for rank in grid.ranks_in(Span::FULL) {
                let weight = self.band_weight(&grid, rank);
                let [_, y, _] = plan.stimulus.at(Span::FULL.nearest_inside(grid.ranked(rank)));
                let lumens = y * grid.width(rank) * Observer::CIE1931.definition.efficacy;
                let row = [weight, lumens, weight / self.of_daylight()];
                for (column, weight) in draft.columns.iter_mut().zip(row) {
                    column.get_mut(grid.band_of(rank)).into_iter().for_each(|to| *to = weight);
                }
            }
            plan.describe(draft.header);
            (draft.header.method, draft.header.illuminant) =
                (Method::ActionSpectrum as u8, self.name());
            let unmeasured = self.unmeasured(&grid);
            draft.header.truncation = [unmeasured, plan.truncation(None)[1], unmeasured];
            let flags = Flags::default()
                .with(Flag::ShortRange, !grid.covers(self.span()))
                .with(Flag::WideInterval, plan.is_wide);
            draft.header.settle_claim(flags);
            plan.finish(draft);
        })
    }

    fn band_weight(self, grid: &Grid, rank: usize) -> f64 {
        let (wavelength, span) = (grid.ranked(rank), self.span());
        if self != Self::Ppfd {
            // A band that is at the range's end only within the tolerance gets that end's value.
            let weight = self.weight(span.nearest_inside(wavelength)) * grid.width(rank);
            return if span.contains(wavelength) { weight } else { 0.0 };
        }
        // The weight ends at full height, so only the part of a band within the range counts.
        let from = wavelength - grid.gap(rank.saturating_sub(1)) / 2.0;
        let inside = span.nearest_inside(from + grid.width(rank)) - span.nearest_inside(from);
        self.weight(wavelength) * inside
    }

    /// The share of the weight that lies beyond the bands.
    fn unmeasured(self, grid: &Grid) -> f64 {
        let wavelengths = || self.span().each_nm().map(f64::from);
        let beyond = wavelengths().filter(|&nm| !grid.reaches(nm)).map(|nm| self.weight(nm));
        share(beyond.sum(), wavelengths().map(|nm| self.weight(nm)).sum())
    }
}
