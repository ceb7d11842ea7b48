//! Measuring a color

use super::pointer::{Opaque, deliver, measured, table, typed};
use super::status::Status;
use crate::{Error, Factor, Flags, Lab, Xyz};

/// The tristimulus values of a spectrum with one value for each of the table's bands (E308 7.3.4).
/// For a light they are absolute: with radiance in W/(sr m2 nm), Y is in cd/m2 (ISO 11664-3, 4.2).
/// With irradiance in W/(m2 nm), Y is in lux.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_xyz(
    weights: *const Opaque,
    spectrum: *const f64,
    bands: usize,
    xyz: *mut Xyz<f64>,
) -> Status {
    measured(weights, spectrum, bands, xyz, |weights, spectrum| weights.xyz(spectrum))
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_xyz_f32(
    weights: *const Opaque,
    spectrum: *const f32,
    bands: usize,
    xyz: *mut Xyz<f32>,
) -> Status {
    measured(weights, spectrum, bands, xyz, |weights, spectrum| weights.xyz(spectrum))
}

/// The same for 16-bit factors, where `TRISTIM_Q15_ONE` means 1. In the result, `TRISTIM_Q16_ONE` does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_xyz_q15(
    weights: *const Opaque,
    spectrum: *const u16,
    bands: usize,
    xyz: *mut Xyz<i32>,
) -> Status {
    measured(weights, spectrum, bands, xyz, |weights, spectrum| weights.xyz(spectrum))
}

/// The CIELAB color of a spectrum of factors, with the table's own white.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_lab(
    weights: *const Opaque,
    spectrum: *const f64,
    bands: usize,
    lab: *mut Lab<f64>,
) -> Status {
    measured(weights, spectrum, bands, lab, |weights, spectrum| weights.lab(spectrum))
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_lab_f32(
    weights: *const Opaque,
    spectrum: *const f32,
    bands: usize,
    lab: *mut Lab<f32>,
) -> Status {
    measured(weights, spectrum, bands, lab, |weights, spectrum| weights.lab(spectrum))
}

/// The same for 16-bit factors. Within 0.01 dE*ab of `double`, and it cannot overflow.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_measure_lab_q15(
    weights: *const Opaque,
    spectrum: *const u16,
    bands: usize,
    lab: *mut Lab<i32>,
) -> Status {
    measured(weights, spectrum, bands, lab, |weights, spectrum| weights.lab(spectrum))
}

/// Checks that a spectrum is in factors from 0 to 1, which XYZ and CIELAB results cannot tell you.
/// Writes `TRISTIM_FLAG_IMPLAUSIBLE_LEVEL` if no sample is that bright or that dark, else 0. It takes
/// as long as `tristim_measure_xyz`. A table for lights is `TRISTIM_ERROR_WRONG_TABLE_KIND`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_check_level(
    weights: *const Opaque,
    spectrum: *const f64,
    bands: usize,
    flags: *mut Flags,
) -> Status {
    measured(weights, spectrum, bands, flags, |weights, spectrum| weights.check_level(spectrum))
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_check_level_f32(
    weights: *const Opaque,
    spectrum: *const f32,
    bands: usize,
    flags: *mut Flags,
) -> Status {
    measured(weights, spectrum, bands, flags, |weights, spectrum| weights.check_level(spectrum))
}

unsafe fn white_of<F: Factor>(weights: *const Opaque, white: *mut Xyz<F::Weight>) -> Status {
    deliver(white, || match typed::<F>(weights) {
        Err(Error::TakesCounts) => table(weights)?.sensor_rows()?.white_in::<F>(),
        typed => Ok(typed?.with_finite_white()?.white()),
    })
}

/// The table's white: the tristimulus values of a spectrum of ones, to the last bit. For a light that
/// is an equal-energy source; for brightness all three are 100. A calibrated table gives the white of
/// the table that it was made from, in any number type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_weights_white(
    weights: *const Opaque,
    white: *mut Xyz<f64>,
) -> Status {
    white_of::<f64>(weights, white)
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_weights_white_f32(
    weights: *const Opaque,
    white: *mut Xyz<f32>,
) -> Status {
    white_of::<f32>(weights, white)
}

/// The same for an integer table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_weights_white_q15(
    weights: *const Opaque,
    white: *mut Xyz<i32>,
) -> Status {
    white_of::<u16>(weights, white)
}
