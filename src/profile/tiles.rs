//! The tiles that a profile is fitted to, and what makes a set of them unfit.

use crate::error::{Error, Result, require};
use crate::flag::Flag;
use crate::grid::Grid;
use crate::lagrange::Basis;
use crate::real::{Real, all_finite, cbrt, larger, smaller};
use crate::table::{Kind, Table};

/// The most tiles that a fit takes.
pub const MAX_TILES: usize = 512;

const MIN_TILES: usize = 6;

/// Some tile must be this dark, and some tile this light, on average over the bands. Leaving tiles out
/// cannot see a narrow set, since those left out are as narrow as the rest.
const RANGE: [f64; 2] = [0.15, 0.5];

/// Some tile's factor must change this much across the bands, or shift and bandwidth do not show.
const LEAST_COLOR: f64 = 0.2;

/// Tiles are compared at this many bands at most.
const COMPARED_BANDS: usize = 16;

/// Tiles whose cube roots differ by this much (rms) are plainly different colors.
const PLAINLY_DIFFERENT: f64 = 0.1;

/// Tiles as the instrument and the reference read them, in the same order, as factors from 0 to 1.
#[derive(Clone, Copy, Debug)]
pub struct Tiles<'a> {
    /// The instrument's spectra, one after another, each with a value for each of the table's bands.
    pub readings: &'a [f64],
    /// The reference's spectra, one after another.
    pub references: &'a [f64],
    /// The reference's wavelengths, which may differ from the instrument's.
    pub reference_grid: Grid<'a>,
}

impl Tiles<'_> {
    /// A tile's reference at a wavelength, by the cubic of ASTM E2022.
    pub(super) fn reference_at(&self, wavelength: f64) -> impl Fn(usize) -> f64 {
        let grid = &self.reference_grid;
        let basis = Basis::new(grid, grid.gap_at(wavelength));
        let (shares, ranks) = (basis.coefficients(wavelength), basis.ranks);
        move |tile| {
            let values = self.references.get(tile * grid.bands()..).unwrap_or_default();
            ranks.clone().zip(shares).map(|(rank, share)| share * grid.value(values, rank)).sum()
        }
    }

    /// A tile whose reading resembles the reference of another tile, and that other tile, counted
    /// from 0. This is what [`Error::MisplacedTile`] means.
    pub fn misplaced(&self, table: &Table) -> Option<[usize; 2]> {
        let bands = usize::from(table.header.bands);
        let compared = || {
            let middle = (0..bands).filter_map(|band| Some((band, table.wavelength(band)?)));
            middle
                .filter(|&(_, nm)| (420.0..=700.0).contains(&nm) && self.reference_grid.reaches(nm))
        };
        // Each place holds a band, and the reference's band that is nearest to it.
        let mut places = heapless::Vec::<(u16, u16), COMPARED_BANDS>::new();
        for (band, nm) in compared().step_by(compared().count().div_ceil(COMPARED_BANDS).max(1)) {
            let (grid, gap) = (&self.reference_grid, self.reference_grid.gap_at(nm));
            let rank = gap + usize::from(nm - grid.ranked(gap) > grid.gap(gap) / 2.0);
            places.push((band as u16, grid.band_of(rank) as u16)).ok()?;
        }
        let width = self.reference_grid.bands();
        let value = |values: &[f64], index: usize| values.get(index).copied().unwrap_or_default();
        misplaced(
            self.references.len() / width.max(1),
            places.len(),
            &|is_reference, tile, place| {
                let (band, nearest) = places.get(place).copied().unwrap_or_default();
                if is_reference {
                    value(self.references, tile * width + usize::from(nearest))
                } else {
                    value(self.readings, tile * bands + usize::from(band))
                }
            },
        )
    }
}

/// `value` gives a tile's reference, or else its reading, at one of `places`.
#[inline(never)]
pub(super) fn misplaced(
    tiles: usize,
    places: usize,
    value: &dyn Fn(bool, usize, usize) -> f64,
) -> Option<[usize; 2]> {
    let root =
        |is_reference, tile, place| cbrt(larger(value(is_reference, tile, place), 0.0) + 0.01);
    let from_reference = |is_reference: bool, tile: usize, other: usize| {
        let square = |place| {
            let difference = root(is_reference, tile, place) - root(true, other, place);
            difference * difference
        };
        (0..places).map(square).sum::<f64>() / places as f64
    };
    // Squares are compared: the other tile is less than half as far as the tile's own reference.
    let resembles =
        |tile, other| 4.0 * from_reference(false, tile, other) < from_reference(false, tile, tile);
    // Among many tiles, a poor instrument's reading may lie nearer to a neighbor's reference than to
    // its own. So unless the two have changed places, the reading must be plainly another color.
    let is_plain = |square: f64| square > PLAINLY_DIFFERENT * PLAINLY_DIFFERENT;
    (0..tiles).find_map(|tile| {
        let is_taken_for = |&other: &usize| {
            resembles(tile, other)
                && (resembles(other, tile) || is_plain(from_reference(false, tile, tile)))
        };
        (0..tiles).find(is_taken_for).map(|other| [tile, other])
    })
}

/// Refuses too few tiles, or a set without dark, light and colorful ones. `value` gives a tile's
/// reference at one of `places`.
pub(super) fn expect_variety(
    tiles: usize,
    places: usize,
    value: &dyn Fn(usize, usize) -> f64,
) -> Result<()> {
    let range = |count: usize, value: &dyn Fn(usize) -> f64| {
        (0..count).map(value).fold([f64::MAX, f64::MIN], |[low, high], value| {
            [smaller(low, value), larger(high, value)]
        })
    };
    let [mut darkest, mut lightest] = [0.0; 2];
    for place in 0..places {
        let [low, high] = range(tiles, &|tile| value(tile, place));
        (darkest, lightest) = (darkest + low / places as f64, lightest + high / places as f64);
    }
    let is_colorful = |tile| {
        let [low, high] = range(places, &|place| value(tile, place));
        high - low >= LEAST_COLOR
    };
    let is_varied = tiles >= MIN_TILES
        && darkest <= RANGE[0]
        && lightest >= RANGE[1]
        && (0..tiles).any(is_colorful);
    require(is_varied, Error::NarrowTiles)
}

/// The number of tiles in `values`, each of which has `bands` of them.
pub(super) fn count(values: &[f64], bands: usize) -> Result<usize> {
    let tiles = values.len().checked_div(bands).unwrap_or_default();
    require(tiles * bands == values.len() && tiles <= MAX_TILES, Error::WrongLength)?;
    all_finite(values).map(|()| tiles)
}

/// The mean of a spectrum. Out of range unless its values are factors, and not percent or counts.
pub(super) fn mean_factor<T: Real>(spectrum: &[T]) -> Result<T> {
    let sum = spectrum.iter().fold(T::ZERO, |sum, &value| sum + value);
    let mean = sum / T::from_count(spectrum.len() as u32);
    let is_bounded = spectrum.iter().all(|value| value.abs() < T::of(1e6));
    require(is_bounded && crate::space::is_plausible(mean, T::ONE), Error::NotFactors)
        .map(|()| mean)
}

pub(super) fn expect_unprofiled(table: &Table) -> Result<()> {
    table.header.expect_kind(Kind::takes_factors)?;
    require(!table.header.takes_counts(), Error::TakesCounts)?;
    require(!table.header.flags().contains(Flag::Profiled), Error::AlreadyProfiled)
}
