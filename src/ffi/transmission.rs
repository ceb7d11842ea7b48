//! Clear materials: haze, Gardner, beer and platinum-cobalt

use super::grid::CGrid;
use super::pointer::{deliver, option, read, slice};
use super::status::Status;
use crate::error::{Error, require};
use crate::scale::{self, BeerColor, Haze, HazeReadings, PtCoStandard, ScaleValue};
use crate::{Viewing, Xyz};

/// Haze and luminous transmittance (ASTM D1003). Incident or transmitted light of 0 or less is
/// `TRISTIM_ERROR_BLACK`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_haze_from_readings(
    readings: *const HazeReadings,
    haze: *mut Haze,
) -> Status {
    deliver(haze, || read(readings)?.haze())
}

/// The Gardner color (ASTM D6166) of a liquid in 10 mm against water. `viewing` must be
/// `TRISTIM_VIEWING_C_2`. Beyond 1 to 18 the nearer end is given, with `TRISTIM_FLAG_OUTSIDE_SCALE`.
/// A liquid that is not yellow to brown has that flag too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_xyz_to_gardner(
    xyz: *const Xyz<f64>,
    viewing: u32,
    gardner: *mut ScaleValue,
) -> Status {
    deliver(gardner, || option::<Viewing>(viewing)?.gardner(read(xyz)?))
}

/// EBC and SRM from a transmittance against water, in a cell of `path_mm`. `dilution` is 1 for
/// undiluted beer, and 2 for equal parts of beer and water. The grid must reach 430 nm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_spectrum_to_beer_color(
    grid: *const CGrid,
    spectrum: *const f64,
    bands: usize,
    path_mm: f64,
    dilution: f64,
    color: *mut BeerColor,
) -> Status {
    deliver(color, || {
        let grid = read(grid)?.checked()?;
        require(bands == grid.bands(), Error::WrongLength)?;
        scale::beer_color(&grid, slice(spectrum, bands)?, path_mm, dilution)
    })
}

/// The platinum-cobalt color (ASTM D5386) of a liquid with this E313 yellowness, on straight lines
/// between `count` standards that were measured in the same cell. There must be two or more, rising
/// in both numbers. A result beyond them, or beyond 0 to 100, has `TRISTIM_FLAG_OUTSIDE_SCALE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_yellowness_to_pt_co(
    standards: *const PtCoStandard,
    count: usize,
    yellowness: f64,
    pt_co: *mut ScaleValue,
) -> Status {
    deliver(pt_co, || scale::platinum_cobalt(slice(standards, count)?, yellowness))
}
