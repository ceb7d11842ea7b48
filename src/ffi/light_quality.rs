//! Light quality: CRI, TM-30, melanopic light, peak and ANSI bin
//!
//! CRI, TM-30 and the peak take a table built with `TRISTIM_METHOD_LIGHT`, for its wavelengths. They
//! read the spectrum itself, so a table with a folded bandpass is `TRISTIM_ERROR_CANNOT_FOLD`.
//! Darkness is `TRISTIM_ERROR_BLACK`. Only a program that calls CRI or TM-30 links their samples.

use super::build::table_storage;
use super::grid::CGrid;
use super::pointer::{
    Opaque, apart, check, deliver, handle, measured, option, read, region, slice, status, typed,
};
use super::sensor::CReading;
use super::status::Status;
use crate::error::{Error, require};
use crate::light::{Action, AnsiBin, Cri, Peak, Tm30, WeightedLight};
use crate::{Real, Xyz};
use core::ffi::c_void;

/// The color rendering indices Ra and R1 to R15 (CIE 13.3). A table that is not for the CIE 1931
/// observer is `TRISTIM_ERROR_UNSUPPORTED_VIEWING`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_cri(
    weights: *const Opaque,
    spectrum: *const f64,
    bands: usize,
    cri: *mut Cri<f64>,
) -> Status {
    measured(weights, spectrum, bands, cri, |weights, spectrum| weights.cri(spectrum))
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_cri_f32(
    weights: *const Opaque,
    spectrum: *const f32,
    bands: usize,
    cri: *mut Cri<f32>,
) -> Status {
    measured(weights, spectrum, bands, cri, |weights, spectrum| weights.cri(spectrum))
}

/// Unlike `measured`, this keeps no copy of the large result on the stack.
#[inline(always)]
unsafe fn deliver_tm30<T: Real>(
    weights: *const Opaque,
    spectrum: *const T,
    bands: usize,
    output: *mut Tm30<T>,
) -> Status {
    status(|| {
        check(output)?;
        let weights = typed::<T>(weights)?;
        check(spectrum)?;
        require(bands == weights.bands(), Error::WrongLength)?;
        let (spectrum, place) = (slice(spectrum, bands)?, region(output, 1)?);
        apart(&place, spectrum).and(apart(&place, weights.table().as_bytes()))?;
        weights.fill_tm30(spectrum, || {
            output.write_bytes(0, 1);
            &mut *output
        })
    })
}

/// Rf, Rg, the 16 hue bins, the color vector graphic and the levels of Annex E (ANSI/IES TM-30-20;
/// CIE 224). It takes the same table as `tristim_measure_cri`, and uses the 1964 observer by itself.
/// The result must not overlap the spectrum or the table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_tm30(
    weights: *const Opaque,
    spectrum: *const f64,
    bands: usize,
    tm30: *mut Tm30<f64>,
) -> Status {
    deliver_tm30(weights, spectrum, bands, tm30)
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_tm30_f32(
    weights: *const Opaque,
    spectrum: *const f32,
    bands: usize,
    tm30: *mut Tm30<f32>,
) -> Status {
    deliver_tm30(weights, spectrum, bands, tm30)
}

/// Builds the table for `tristim_measure_weighted_light`, as `tristim_weights_build` does for colors.
/// `action` is a `TRISTIM_ACTION_` constant. The table can be converted to `float`, and stored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_weights_build_action(
    grid: *const CGrid,
    action: u32,
    storage: *mut c_void,
    size: usize,
    weights: *mut *const Opaque,
) -> Status {
    deliver(weights, || {
        let (action, grid) = (option::<Action>(action)?, read(grid)?.checked()?);
        let storage = table_storage((storage, size), grid.bands(), weights, |output| {
            apart(output, grid.list())
        })?;
        Ok(handle(action.build(grid, storage)?.table()))
    })
}

/// Melanopic EDI and DER or those of another receptor (CIE S 026), the S/P ratio or PPFD: whichever
/// `tristim_weights_build_action` built the table for. Darkness gives zeros and a flag.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_weighted_light(
    weights: *const Opaque,
    spectrum: *const f64,
    bands: usize,
    weighted_light: *mut WeightedLight<f64>,
) -> Status {
    measured(weights, spectrum, bands, weighted_light, |weights, spectrum| {
        weights.weighted_light(spectrum)
    })
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_weighted_light_f32(
    weights: *const Opaque,
    spectrum: *const f32,
    bands: usize,
    weighted_light: *mut WeightedLight<f32>,
) -> Status {
    measured(weights, spectrum, bands, weighted_light, |weights, spectrum| {
        weights.weighted_light(spectrum)
    })
}

/// The same from a sensor's counts, read with such a table after `tristim_weights_calibrate`. Only the
/// sums are known here, so `TRISTIM_FLAG_NEGATIVE_POWER` means that one of them is below zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_weighted_light(
    reading: *const CReading,
    weighted_light: *mut WeightedLight<f64>,
) -> Status {
    deliver(weighted_light, || CReading::checked(reading)?.weighted_light())
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_weighted_light_f32(
    reading: *const CReading,
    weighted_light: *mut WeightedLight<f32>,
) -> Status {
    deliver(weighted_light, || CReading::checked(reading)?.weighted_light())
}

/// The peak and centroid wavelengths, and the full width at half maximum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_peak(
    weights: *const Opaque,
    spectrum: *const f64,
    bands: usize,
    peak: *mut Peak<f64>,
) -> Status {
    measured(weights, spectrum, bands, peak, |weights, spectrum| weights.peak(spectrum))
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_peak_f32(
    weights: *const Opaque,
    spectrum: *const f32,
    bands: usize,
    peak: *mut Peak<f32>,
) -> Status {
    measured(weights, spectrum, bands, peak, |weights, spectrum| weights.peak(spectrum))
}

/// A light's quadrangle in ANSI C78.377-2017, and its steps from a center. `xyz` must be for the
/// CIE 1931 observer. `center` is 2200, 2500, 2700, 3000, 3500, 4000, 4500, 5000, 5700 or 6500; or 0
/// for the quadrangle that is nearest in CCT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_xyz_to_ansi_bin(
    xyz: *const Xyz<f64>,
    center: u32,
    bin: *mut AnsiBin<f64>,
) -> Status {
    deliver(bin, || read(xyz)?.to_ansi_bin((center != 0).then_some(center)))
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_xyz_to_ansi_bin_f32(
    xyz: *const Xyz<f32>,
    center: u32,
    bin: *mut AnsiBin<f32>,
) -> Status {
    deliver(bin, || read(xyz)?.to_ansi_bin((center != 0).then_some(center)))
}
