//! The wavelength scale, from a line lamp
//!
//! Finds each pixel's wavelength and the passband's width, which matched weights take.

use super::grid::CGrid;
use super::pointer::{apart, deliver, option, output_slice, read, slice, status};
use super::status::Status;
use crate::error::{Error, require};
use crate::grid::check_count;
use crate::wavelengths::{Scan, WavelengthScale, Workspace};
use core::ffi::c_void;
use core::mem::MaybeUninit;

/// The length of the `uint64_t` array that fitting a wavelength scale needs as workspace.
pub const LAMP_WORKSPACE_WORDS: usize = 128;
const _: () =
    assert!(size_of::<Workspace>() <= 8 * LAMP_WORKSPACE_WORDS && align_of::<Workspace>() <= 8);

/// Fits the wavelength scale to a scan of a line lamp. `lamp` is a `TRISTIM_LAMP_` constant.
///
/// `rough` gives each pixel's wavelength to within 3 % of the span: the stored scale, or that of the
/// sensor's type. One that is no smooth curve is `TRISTIM_ERROR_OUT_OF_RANGE`. `dark` is NULL if it has
/// been subtracted. A count of `saturation` or more is saturated; with 0, that is told by a flat top.
/// `workspace` is an array of `TRISTIM_LAMP_WORKSPACE_WORDS` or more `uint64_t`. One that serves matched weights will do.
///
/// Fails with `TRISTIM_ERROR_TOO_FEW_LINES` or `TRISTIM_ERROR_WRONG_LAMP` unless 4 or more lines match
/// beyond doubt, and with `TRISTIM_ERROR_SATURATED_BAND` if all of them are saturated. Dead and hot pixels
/// are mended. Where lines are under 3.5 pixels wide, one may cause either of the first two errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_wavelengths_fit(
    lamp: u32,
    rough: *const CGrid,
    counts: *const f64,
    dark: *const f64,
    pixels: usize,
    saturation: f64,
    workspace: *mut c_void,
    workspace_size: usize,
    scale: *mut WavelengthScale,
) -> Status {
    deliver(scale, || {
        let (lamp, rough) = (option(lamp)?, read(rough)?.checked()?);
        require(pixels == rough.bands(), Error::WrongLength)?;
        let counts = slice(counts, pixels)?;
        let dark = if dark.is_null() { None } else { Some(slice(dark, pixels)?) };
        let words = LAMP_WORKSPACE_WORDS.min(workspace_size / 8);
        let room = output_slice(workspace.cast::<MaybeUninit<u64>>(), words, |room| {
            let inputs = [counts, dark.unwrap_or_default(), rough.list()];
            inputs.iter().try_for_each(|input| apart(room, input))
        })?;
        require(words == LAMP_WORKSPACE_WORDS, Error::SmallWorkspace)?;
        let lists = room.as_mut_ptr().cast::<Workspace>();
        lists.write(Workspace::new());
        Scan { lamp, rough, counts, dark, saturation }.fit_in(&mut *lists)
    })
}

/// Writes each pixel's wavelength, for `tristim_grid_listed` or `tristim_resample`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_wavelengths_list(
    scale: *const WavelengthScale,
    wavelengths: *mut f64,
    pixels: usize,
) -> Status {
    status(|| {
        check_count(pixels)?;
        read(scale)?.write_wavelengths(output_slice(wavelengths, pixels, |_| Ok(()))?)
    })
}
