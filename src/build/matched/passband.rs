//! What each of an instrument's bands responds to.

use crate::error::{Error, Result, require};
use crate::grid::{Grid, Span, floor};
use crate::real::all_finite;

/// The shape of a passband that is centered on its band's wavelength.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// A monochromator with equal slits.
    Triangle,
    /// A monochromator with unequal slits.
    Trapezoid {
        /// The flat top's share of the width, from 0 (a triangle) up to but not including 1.
        top: f64,
    },
    /// Most array spectrometers.
    Gaussian,
}

/// Full widths at half maximum, from 0.01 to 300 nm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Widths<'a> {
    /// One for all bands.
    Same(f64),
    /// One for each band.
    Each(&'a [f64]),
}

/// The passbands of an instrument.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Passband<'a> {
    /// A shape and its width.
    Shaped(Shape, Widths<'a>),
    /// A response curve for each band in turn, each with a value for every wavelength of this
    /// grid, on any scale. A curve is linear between its points, and 0 outside them.
    Measured(Grid<'a>, &'a [f64]),
}

impl Shape {
    /// How far the passband reaches from its center, in widths. For a Gaussian, 5 sigma.
    fn reach(self) -> f64 {
        match self {
            Self::Triangle => 1.0,
            Self::Trapezoid { top } => 1.0 - top / 2.0,
            Self::Gaussian => 2.125,
        }
    }

    /// How far the response takes to rise, in widths.
    fn flank(self) -> f64 {
        if let Self::Trapezoid { top } = self { 1.0 - top } else { 1.0 }
    }

    /// The response at a distance from the center, in widths.
    fn response(self, distance: f64) -> f64 {
        if self == Self::Gaussian {
            return libm::exp(-4.0 * core::f64::consts::LN_2 * distance * distance);
        }
        let rising = (self.reach() - distance) / self.flank();
        if rising < 1.0 { rising } else { 1.0 }
    }
}

impl Widths<'_> {
    fn of(&self, band: usize) -> f64 {
        match self {
            Self::Same(width) => *width,
            Self::Each(widths) => widths.get(band).copied().unwrap_or_default(),
        }
    }
}

impl Passband<'_> {
    pub(super) fn check(&self, grid: &Grid) -> Result<()> {
        match self {
            Self::Shaped(shape, widths) => {
                let (widths, expected) = match widths {
                    Widths::Same(width) => (core::slice::from_ref(width), 1),
                    Widths::Each(widths) => (*widths, grid.bands()),
                };
                require(widths.len() == expected, Error::WrongLength)?;
                all_finite(widths)?;
                let is_sound = widths.iter().all(|width| (0.01..=300.0).contains(width))
                    && !matches!(shape, Shape::Trapezoid { top } if !(0.0..1.0).contains(top));
                require(is_sound, Error::BadPassband)
            }
            Self::Measured(points, curves) => {
                require(curves.len() == points.bands() * grid.bands(), Error::WrongLength)?;
                all_finite(curves)?;
                grid.ranks_in(Span::FULL).try_for_each(|rank| self.check_curve(grid, rank))
            }
        }
    }

    /// Noise may dip below zero, but the response must be mostly positive and within the range.
    fn check_curve(&self, grid: &Grid, rank: usize) -> Result<()> {
        let (mut inside, mut size) = (0.0, 0.0);
        self.sample(grid, rank, &mut |wavelength, response| {
            size += response.abs();
            if Span::FULL.contains(wavelength) {
                inside += response;
            }
        });
        require(size.is_normal() && inside > size / 4.0, Error::BadPassband)
    }

    /// The wavelengths between which a band responds.
    pub(super) fn extent(&self, grid: &Grid, rank: usize) -> [f64; 2] {
        let band = grid.band_of(rank);
        match self {
            Self::Shaped(shape, widths) => {
                let (center, reach) = (grid.ranked(rank), shape.reach() * widths.of(band));
                [center - reach, center + reach]
            }
            Self::Measured(points, curves) => {
                let responds = |&point: &usize| measured(points, curves, band, point) != 0.0;
                let low = (0..points.bands()).find(responds).unwrap_or_default();
                let high = (0..points.bands()).rfind(responds).unwrap_or_default();
                let last = points.bands() - 1;
                [points.ranked(low.saturating_sub(1)), points.ranked((high + 1).min(last))]
            }
        }
    }

    /// Visits wavelengths across a band's extent, each with its share of the response, on any scale.
    pub(super) fn sample(&self, grid: &Grid, rank: usize, visit: &mut dyn FnMut(f64, f64)) {
        let (band, [low, high]) = (grid.band_of(rank), self.extent(grid, rank));
        match self {
            Self::Shaped(shape, widths) => {
                let (center, width) = (grid.ranked(rank), widths.of(band));
                // Whole nanometers, as the standards sum, unless they would miss the shape.
                let is_steep = width * shape.flank() < 4.0;
                let (origin, step) = if is_steep { (center, width / 32.0) } else { (0.0, 1.0) };
                for index in floor((low - origin) / step) + 1..floor((high - origin) / step) + 1 {
                    let wavelength = origin + f64::from(index) * step;
                    visit(wavelength, shape.response((wavelength - center).abs() / width));
                }
            }
            Self::Measured(points, curves) => {
                for gap in points.gap_at(low)..points.gap_at(high) + 1 {
                    let ends = [gap, gap + 1].map(|point| measured(points, curves, band, point));
                    if ends != [0.0; 2] {
                        sample_gap(points.ranked(gap), points.gap(gap), ends, visit);
                    }
                }
            }
        }
    }
}

fn measured(points: &Grid, curves: &[f64], band: usize, point: usize) -> f64 {
    curves.get(band * points.bands() + points.band_of(point)).copied().unwrap_or_default()
}

/// The trapezoid rule over one straight piece of a curve, in steps of about 1 nm at most.
fn sample_gap(start: f64, length: f64, [left, right]: [f64; 2], visit: &mut dyn FnMut(f64, f64)) {
    let steps = (floor(length - 0.01) + 1).clamp(1, 500);
    for step in 0..steps + 1 {
        let fraction = f64::from(step) / f64::from(steps);
        let share = if step == 0 || step == steps { 0.5 } else { 1.0 } / f64::from(steps);
        visit(start + length * fraction, (left + (right - left) * fraction) * length * share);
    }
}
