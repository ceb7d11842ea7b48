//! Trains a table for a sensor of few channels: what its colors miss of the reference's is regressed
//! on the readings and a constant. The ridge draws the result toward the table that it started from.

use super::ridge::{RIDGES, left_out_factor, weight_of};
use super::{FitReport, tiles};
use crate::error::{Error, Result, require};
use crate::real::{add_scaled, map3, zip3};
use crate::solve::Banded;
use crate::space::{Xyz, is_plausible};
use crate::table::Weights;

/// More channels than this make a spectrum, which a profile suits better.
pub(crate) const MAX_CHANNELS: usize = 48;

/// The values of workspace that training needs for a table of this many bands.
pub const fn training_workspace_len(bands: usize) -> usize {
    bands.saturating_add(1).saturating_mul(bands.saturating_add(6))
}

struct Training<'a> {
    weights: &'a Weights<'a>,
    readings: &'a [f64],
    references: &'a [Xyz],
    cells: &'a mut [f64],
    /// For each band, and last for the constant.
    changes: &'a mut [[f64; 3]],
    terms: &'a mut [f64],
    spare: &'a mut [f64],
}

impl Weights<'_, f64> {
    /// Writes a table into `storage` that takes a sensor's readings toward the reference's colors.
    /// Start from weights that are matched to the sensor's curves, with at most 48 bands.
    ///
    /// `readings` holds the tiles' factors, one tile after another. `references` holds their colors,
    /// for this table's illuminant and observer. Use about 24 tiles. They are refused as by
    /// [`Self::fit_profile`], and the storage is then untouched.
    pub fn train<'s>(
        &self,
        readings: &[f64],
        references: &[Xyz],
        workspace: &mut [f64],
        storage: &'s mut [u64],
    ) -> Result<(Weights<'s>, FitReport)> {
        self.table.header.expect_object_colors()?;
        tiles::expect_unprofiled(&self.table)?;
        require(self.bands() <= MAX_CHANNELS, Error::OutOfRange)?;
        require(tiles::count(readings, self.bands())? == references.len(), Error::WrongLength)?;
        let mut training =
            Training::new(self, readings, references, workspace).ok_or(Error::SmallWorkspace)?;
        let (mut report, mut best) = (training.unfitted()?, RIDGES[0]);
        for &ridge in &RIDGES {
            if report.keep_better(training.fit(ridge)) {
                best = ridge;
            }
        }
        report.expect_gain()?;
        training.fit(best)?;
        let change = |band: usize| training.changes.get(band).copied().unwrap_or_default();
        Ok((self.corrected(change(self.bands()), storage, &change)?, report))
    }
}

impl<'a> Training<'a> {
    fn new(
        weights: &'a Weights,
        readings: &'a [f64],
        references: &'a [Xyz],
        workspace: &'a mut [f64],
    ) -> Option<Self> {
        let size = weights.bands() + 1;
        let (cells, rest) = workspace.split_at_mut_checked(size * size)?;
        let (changes, rest) = rest.split_at_mut_checked(3 * size)?;
        let (terms, rest) = rest.split_at_mut_checked(size)?;
        let (changes, spare) = (changes.as_chunks_mut().0, rest.get_mut(..size)?);
        Some(Self { weights, readings, references, cells, changes, terms, spare })
    }

    /// Checks the tiles, and reports the error without training.
    #[inline(never)]
    fn unfitted(&self) -> Result<FitReport> {
        let (tiles, white) = (self.references.len(), *self.weights.rows.white);
        let tile = |index| colors(self.weights, self.readings, self.references, index);
        for color in (0..tiles).flat_map(tile) {
            crate::real::finite(color)?;
            require(zip3(color, white, is_plausible) == [true; 3], Error::OutOfRange)?;
        }
        let ratio = |is_reference: bool, index: usize, channel: usize| {
            let [reference, reading] = tile(index);
            let ratios = zip3(if is_reference { reference } else { reading }, white, |a, b| a / b);
            ratios.get(channel).copied().unwrap_or_default()
        };
        tiles::expect_variety(tiles, 3, &|index, channel| ratio(true, index, channel))?;
        require(tiles::misplaced(tiles, 3, &ratio).is_none(), Error::MisplacedTile)?;
        FitReport::of(tiles, self.weights.white(), &mut { tile }).map(FitReport::unfitted)
    }

    /// Leaves the changes for this ridge, and reports their error on tiles left out.
    #[inline(never)]
    fn fit(&mut self, ridge: f64) -> Result<FitReport> {
        let Self { weights, readings, references, cells, changes, terms, spare } = self;
        let (bands, white) = (weights.bands(), weights.white());
        // Fills in a tile's terms, and gives its weight and its two colors.
        let load = |index: usize, terms: &mut [f64]| {
            let reading = readings.iter().skip(index * bands).take(bands);
            terms.iter_mut().zip(reading.chain(&[1.0])).for_each(|(to, from)| *to = *from);
            let [reference, color] = colors(weights, readings, references, index);
            (weight_of(reference[1] / white.y), reference, zip3(reference, color, |a, b| a - b))
        };
        cells.fill(0.0);
        changes.fill([0.0; 3]);
        let mut normal = Banded::new(cells, bands + 1);
        for index in 0..references.len() {
            let (weight, _, error) = load(index, terms);
            normal.add_outer_product(0, terms, weight);
            changes
                .iter_mut()
                .zip(&**terms)
                .for_each(|(sum, term)| add_scaled(sum, error, weight * term));
        }
        normal.add_to_diagonal(RIDGE_SCALE * ridge);
        require(normal.factor(bands + 1), Error::NoGain)?;
        normal.solve(changes);
        FitReport::of(references.len(), white, &mut |index| {
            let (weight, reference, mut error) = load(index, terms);
            changes
                .iter()
                .zip(&**terms)
                .for_each(|(change, term)| add_scaled(&mut error, *change, -term));
            let factor = left_out_factor(&normal, terms, weight, spare);
            [reference, zip3(reference, map3(error, |error| error * factor), |a, b| a - b)]
        })
    }
}

/// A profile's terms are scaled to their usual sizes, and readings are not.
const RIDGE_SCALE: f64 = 100.0;

/// A tile's reference color, and that of its reading.
#[inline(never)]
fn colors(weights: &Weights, readings: &[f64], references: &[Xyz], index: usize) -> [[f64; 3]; 2] {
    let mut color = [0.0; 3];
    for (band, &value) in
        readings.iter().skip(index * weights.bands()).take(weights.bands()).enumerate()
    {
        add_scaled(&mut color, weights.rows.linear_row(band), value);
    }
    [references.get(index).copied().unwrap_or_default().into(), color]
}
