//! Profiles: making an instrument agree with a reference
//!
//! Both read the same tiles: about 12, with a black, a white and strong colors. A profile then corrects
//! each spectrum, or is folded into a table. A sensor with a few broad channels is trained instead.

use super::build::table_storage;
use super::grid::CGrid;
use super::pointer::{
    Opaque, apart, apart_regions, check, deliver, handle, option, output_slice, read, region,
    slice, status, table, typed,
};
use super::status::Status;
use crate::error::require;
use crate::profile::{
    FitReport, MAX_CHANNELS, MAX_TILES, Profile, Tiles, WORKSPACE_PER_TILE, training_workspace_len,
};
use crate::{Error, Real, Result, Xyz};
use core::ffi::c_void;
use core::ops::Range;

/// A profile, in storage that the caller owns and keeps.
pub struct CProfile {
    _private: [u8; 0],
}

/// Tiles as the instrument and the reference read them, in the same order, as factors from 0 to 1.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CTiles {
    /// The number of tiles, from 6 to `TRISTIM_MAX_TILES`.
    pub count: usize,
    /// The number of values in each of the instrument's spectra: the table's bands.
    pub bands: usize,
    /// The instrument's spectra, one after another.
    pub readings: *const f64,
    /// The reference's spectra, one after another.
    pub references: *const f64,
    /// The reference's wavelengths, which may differ from the instrument's.
    pub reference_grid: CGrid,
}

/// A profile that was fitted or opened before. Its tag is checked again, but not its CRC.
unsafe fn known<'a>(profile: *const CProfile) -> Result<Profile<'a>> {
    check(profile.cast::<u64>())?;
    Profile::trusted(slice(profile.cast(), Profile::size_from(profile.cast::<[u8; 8]>().read())?)?)
}

fn profile_handle(profile: Profile) -> *const CProfile {
    profile.as_bytes().as_ptr().cast()
}

/// The workspace and the storage, apart from each other and from every input.
unsafe fn work_and_storage<'a>(
    (workspace, workspace_size, needed): (*mut c_void, usize, usize),
    (storage, bands, result): ((*mut c_void, usize), usize, *mut *const Opaque),
    check_inputs: &dyn Fn(&Range<usize>) -> Result<()>,
) -> Result<(&'a mut [f64], &'a mut [u64])> {
    let workspace =
        output_slice(workspace.cast::<f64>(), needed.min(workspace_size / 8), |output| {
            check_inputs(output).and(apart_regions(output, &region(result, 1)?))
        })?;
    let storage = table_storage(storage, bands, result, |output| {
        check_inputs(output).and(apart(output, workspace))
    })?;
    Ok((workspace, storage))
}

unsafe fn apply<T: Real>(profile: *const CProfile, spectrum: *mut T, bands: usize) -> Status {
    status(|| {
        let profile = known(profile)?;
        require(bands == profile.wavelengths().len(), Error::WrongLength)?;
        profile.apply(output_slice(spectrum, bands, |output| apart(output, profile.as_bytes()))?)
    })
}

/// Fits a profile in `storage`, which is as large as a table's, and points `*profile` at it. `weights` is
/// the instrument's `double` table for object colors. It only judges the fit: the profile serves other
/// illuminants too. `model` is a `TRISTIM_MODEL_` constant.
///
/// The workspace is aligned to 8, and holds `TRISTIM_WORKSPACE_PER_TILE` doubles for each tile. It may be
/// overwritten even on failure. Tiles are refused with `TRISTIM_ERROR_MISPLACED_TILE`, `_NARROW_TILES` or
/// `_NO_GAIN`, and with `_NOT_FACTORS` if they are in percent. Both sizes are in bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_profile_fit(
    weights: *const Opaque,
    tiles: *const CTiles,
    model: u32,
    workspace: *mut c_void,
    workspace_size: usize,
    storage: *mut c_void,
    size: usize,
    profile: *mut *const CProfile,
) -> Status {
    deliver(profile, || {
        let (weights, given, model) = (typed::<f64>(weights)?, read(tiles)?, option(model)?);
        require(given.bands == weights.bands() && given.count <= MAX_TILES, Error::WrongLength)?;
        let reference_grid = given.reference_grid.checked()?;
        let tiles = Tiles {
            readings: slice(given.readings, given.count * given.bands)?,
            references: slice(given.references, given.count * reference_grid.bands())?,
            reference_grid,
        };
        let (workspace, storage) = work_and_storage(
            (workspace, workspace_size, WORKSPACE_PER_TILE * given.count),
            ((storage, size), given.bands, profile.cast()),
            &|output| {
                apart(output, tiles.readings).and(apart(output, tiles.references))?;
                apart(output, tiles.reference_grid.list())
                    .and(apart(output, weights.table().as_bytes()))
            },
        )?;
        weights.fit_profile(&tiles, model, workspace, storage).map(profile_handle)
    })
}

/// How well a profile did on tiles that were left out of its fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_profile_report(
    profile: *const CProfile,
    report: *mut FitReport,
) -> Status {
    deliver(report, || Ok(known(profile)?.report()))
}

/// Corrects a spectrum of factors in place. One in percent is `TRISTIM_ERROR_NOT_FACTORS`. Measure the
/// result with a table that holds no profile, or it is corrected twice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_profile_apply(
    profile: *const CProfile,
    spectrum: *mut f64,
    bands: usize,
) -> Status {
    apply(profile, spectrum, bands)
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_profile_apply_f32(
    profile: *const CProfile,
    spectrum: *mut f32,
    bands: usize,
) -> Status {
    apply(profile, spectrum, bands)
}

/// Writes a table into `storage` that gives, from the instrument's own spectra, what the `double` table
/// `weights` gives once the profile is applied. It can be converted and calibrated like any other.
/// The profile must be linear, and for the table's wavelengths.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_weights_with_profile(
    weights: *const Opaque,
    profile: *const CProfile,
    storage: *mut c_void,
    size: usize,
    profiled: *mut *const Opaque,
) -> Status {
    deliver(profiled, || {
        let (weights, profile) = (typed::<f64>(weights)?, known(profile)?);
        let storage = table_storage((storage, size), weights.bands(), profiled, |output| {
            apart(output, weights.table().as_bytes()).and(apart(output, profile.as_bytes()))
        })?;
        Ok(handle(weights.with_profile(&profile, storage)?.table()))
    })
}

/// The profile as bytes to store: they start at `profile`, and this is how many there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_profile_size(
    profile: *const CProfile,
    size: *mut usize,
) -> Status {
    deliver(size, || Ok(known(profile)?.as_bytes().len()))
}

/// Checks a stored profile and points `*profile` at it, with no copy. `bytes` is aligned to 8, and `size`
/// may go past the profile's end. It opens every version up to `TRISTIM_PROFILE_VERSION`.
///
/// `weights` is the table, of any number type, that will measure the corrected spectra, and so not a
/// calibrated one. If the profile was fitted for other wavelengths, the status is `TRISTIM_ERROR_OTHER_GRID`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_profile_open(
    bytes: *const c_void,
    size: usize,
    weights: *const Opaque,
    profile: *mut *const CProfile,
) -> Status {
    deliver(profile, || {
        let opened = Profile::open(slice(bytes.cast(), size)?)?;
        opened.expect_table(&table(weights)?).map(|()| profile_handle(opened))
    })
}

/// The doubles of workspace that are enough to train a table for any sensor.
pub const TRAINING_WORKSPACE: usize = 2646;
const _: () = assert!(TRAINING_WORKSPACE == training_workspace_len(MAX_CHANNELS));

/// Writes a table into `storage` that takes the readings of a sensor with up to 48 channels toward a
/// reference's colors. `weights` is a `double` table that is matched to the sensor's curves.
///
/// `readings` holds `bands` factors for each of about 24 tiles, and `references` their colors for the
/// table's illuminant and observer. The workspace holds `TRISTIM_TRAINING_WORKSPACE` doubles, of
/// which (bands + 1) (bands + 6) are needed. It and the refusals are otherwise as for `tristim_profile_fit`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_weights_train(
    weights: *const Opaque,
    readings: *const f64,
    bands: usize,
    references: *const Xyz<f64>,
    tile_count: usize,
    workspace: *mut c_void,
    workspace_size: usize,
    storage: *mut c_void,
    size: usize,
    trained: *mut *const Opaque,
    report: *mut FitReport,
) -> Status {
    deliver(trained, || {
        let (weights, reported) = (typed::<f64>(weights)?, region(report, 1)?);
        apart_regions(&reported, &region(trained, 1)?)?;
        require(bands == weights.bands() && tile_count <= MAX_TILES, Error::WrongLength)?;
        let (readings, references) =
            (slice(readings, tile_count * bands)?, slice(references, tile_count)?);
        let (workspace, storage) = work_and_storage(
            (workspace, workspace_size, training_workspace_len(bands)),
            ((storage, size), bands, trained),
            &|output| {
                apart(output, readings).and(apart(output, references))?;
                apart_regions(output, &reported).and(apart(output, weights.table().as_bytes()))
            },
        )?;
        let (weights, found) = weights.train(readings, references, workspace, storage)?;
        report.write(found);
        Ok(handle(weights.table()))
    })
}
