//! From a sensor's counts to a color
//!
//! Calibrating folds the dark, the white tile or lamp, and any dead pixels into a table. That table
//! takes the sensor's own counts, and gives results in any number type.
//!
//! A light meter calibrates a table for lights, and gets lux and CCT from `tristim_reading_xyz` and
//! `tristim_xyz_to_cct`. For CRI and TM-30 it also keeps the first table and the sensor's arrays, and
//! calls `tristim_counts_to_spectrum`.

use super::build::table_storage;
use super::growth::{Growing, read_growing};
use super::pointer::{
    Opaque, apart, apart_regions, check, deliver, handle, output_slice, read, region, slice,
    status, table, typed,
};
use super::status::Status;
use crate::error::require;
use crate::sensor::{Count, Counts, Curve, Reading, Reference, Sensor, SensorResult, Sums};
use crate::{Error, Flags, Lab, Real, Result, Xyz};
use core::ffi::c_void;
use core::ops::Range;

/// One count for each band. Set one of the two pointers, and leave the other NULL.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CCounts {
    /// Counts of up to 16 bits.
    pub u16: *const u16,
    /// Counts of up to 32 bits.
    pub u32: *const u32,
}

/// A certificate or a response, with straight lines between its points. The sensor's bands beyond
/// its ends count as unmeasured.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CCurve {
    /// The values.
    pub values: *const f32,
    /// How many values there are.
    pub count: usize,
    /// The first value's wavelength. Leave this and `step` 0 to give one value for each band.
    pub first: f32,
    /// From one value's wavelength to the next.
    pub step: f32,
}

/// What is known of a sensor. Start from `TRISTIM_SENSOR_INIT`, set `bands` and `dark`, and then:
///
/// - for objects, `reference` and `certificate`;
/// - for lights by a standard lamp, `reference`, `certificate`, `lamp_dark`, `lamp_exposure` and `exposure`;
/// - for lights by the sensor's response, `response` and `exposure`.
///
/// Any other mix is `TRISTIM_ERROR_BAD_CALIBRATION`. An exposure is the time multiplied by the gain,
/// in any unit that is the same throughout.
#[repr(C)]
pub struct CSensor {
    /// The size of this struct.
    pub size: usize,
    /// The number of bands, or pixels.
    pub bands: usize,
    /// The counts with no light, at the exposure of the readings to come.
    pub dark: CCounts,
    /// The counts from the white tile or the standard lamp.
    pub reference: CCounts,
    /// The tile's factors, above 0 and below 2; or the lamp's spectral power. In W/(m2 nm), it gives Y in lux.
    pub certificate: CCurve,
    /// The counts above dark for a spectral power of 1 and an exposure of 1.
    pub response: CCurve,
    /// The counts with no light, at the lamp's exposure.
    pub lamp_dark: CCounts,
    /// The exposure with which the lamp was read.
    pub lamp_exposure: f32,
    /// The exposure of the readings to come.
    pub exposure: f32,
    /// A count of this or more is saturated. 0 means the largest count of the dark's type.
    pub saturation: u32,
    /// A band is dead if the reference is less than this above dark. 0 means about a 256th of the
    /// strongest band's signal. If the blue end is weaker than that, set this to several times the noise.
    pub least_span: u32,
    /// NULL, or one value for each band: a band that is not 0 here is not used.
    pub mask: *const u8,
    /// NULL for a linear detector. Otherwise a count x above dark is divided by
    /// `linearity[0] + linearity[1] x + ...`, which must stay within 0.5 to 2 up to saturation.
    pub linearity: *const f32,
    /// How many values `linearity` has, up to 16.
    pub linearity_count: usize,
}

// SAFETY: it starts with its size.
unsafe impl Growing for CSensor {}

/// A reading of a calibrated sensor. Its fields are private, and its table must outlast it.
#[repr(C)]
pub struct CReading {
    weights: *const Opaque,
    state: [u64; 4],
}

impl CCounts {
    #[inline(never)]
    unsafe fn checked<'a>(&self, bands: usize) -> Result<Option<Counts<'a>>> {
        match (self.u16.is_null(), self.u32.is_null()) {
            (true, true) => Ok(None),
            (false, true) => slice(self.u16, bands).map(|counts| Some(counts.into())),
            (true, false) => slice(self.u32, bands).map(|counts| Some(counts.into())),
            (false, false) => Err(Error::BadCalibration),
        }
    }

    unsafe fn apart(&self, output: &Range<usize>, bands: usize) -> Result<()> {
        match self.checked(bands)? {
            Some(Counts::U16(counts)) => apart(output, counts),
            Some(Counts::U32(counts)) => apart(output, counts),
            None => Ok(()),
        }
    }
}

/// An array that may be left out.
#[inline(never)]
unsafe fn optional<'a, T>(start: *const T, count: usize) -> Result<&'a [T]> {
    if start.is_null() && count == 0 {
        return Ok(&[]);
    }
    require((1..=crate::MAX_BANDS).contains(&count), Error::WrongLength)?;
    slice(start, count)
}

impl CCurve {
    #[inline(never)]
    unsafe fn checked<'a>(&self) -> Result<Option<Curve<'a>>> {
        let (values, first, step) = (optional(self.values, self.count)?, self.first, self.step);
        match (values, first == 0.0 && step == 0.0) {
            ([], true) => Ok(None),
            ([], false) => Err(Error::BadCalibration),
            (_, true) => Ok(Some(Curve::EachBand(values))),
            (_, false) => Ok(Some(Curve::Regular { first, step, values })),
        }
    }
}

impl CSensor {
    #[inline(never)]
    unsafe fn checked<'a>(given: *const Self, bands: usize) -> Result<Sensor<'a>> {
        let given = read_growing(given)?;
        require(given.bands == bands && given.linearity_count <= 16, Error::WrongLength)?;
        let (lamp_exposure, exposure) = (given.lamp_exposure, given.exposure);
        let counts = (given.reference.checked(bands)?, given.lamp_dark.checked(bands)?);
        let reference = match (counts, given.certificate.checked()?, given.response.checked()?) {
            ((Some(white), None), Some(certificate), None)
                if lamp_exposure == 0.0 && exposure == 0.0 =>
            {
                Reference::Tile { white, certificate }
            }
            ((Some(counts), Some(dark)), Some(certificate), None) => {
                Reference::Lamp { counts, dark, certificate, lamp_exposure, exposure }
            }
            ((None, None), None, Some(curve)) if lamp_exposure == 0.0 => {
                Reference::Response { curve, exposure }
            }
            _ => return Err(Error::BadCalibration),
        };
        Ok(Sensor {
            dark: given.dark.checked(bands)?.ok_or(Error::BadCalibration)?,
            reference,
            saturation: given.saturation,
            least_span: given.least_span,
            mask: optional(given.mask, if given.mask.is_null() { 0 } else { bands })?,
            linearity: optional(given.linearity, given.linearity_count)?,
        })
    }

    #[inline(never)]
    unsafe fn apart(given: *const Self, sensor: &Sensor, output: &Range<usize>) -> Result<()> {
        let given = read_growing(given)?;
        for counts in [&given.dark, &given.reference, &given.lamp_dark] {
            counts.apart(output, given.bands)?;
        }
        for curve in [&given.certificate, &given.response] {
            apart(output, optional(curve.values, curve.count)?)?;
        }
        apart(output, sensor.mask).and(apart(output, sensor.linearity))
    }
}

unsafe fn calibrate<T: Real>(
    weights: *const Opaque,
    given: *const CSensor,
    storage: (*mut c_void, usize),
    calibrated: *mut *const Opaque,
) -> Status {
    deliver(calibrated, || {
        let weights = typed::<T>(weights)?;
        let sensor = CSensor::checked(given, weights.bands())?;
        let storage = table_storage(storage, weights.bands(), calibrated, |output| {
            apart(output, weights.table().as_bytes()).and(CSensor::apart(given, &sensor, output))
        })?;
        weights.calibrate(&sensor, storage).map(handle)
    })
}

unsafe fn to_spectrum<T: Real>(
    weights: *const Opaque,
    given: *const CSensor,
    (counts, bands): (*const CCounts, usize),
    spectrum: *mut T,
    flags: *mut Flags,
) -> Status {
    deliver(flags, || {
        let (weights, counts) = (typed::<T>(weights)?, read(counts)?);
        require(bands == weights.bands(), Error::WrongLength)?;
        let sensor = CSensor::checked(given, bands)?;
        let reading = counts.checked(bands)?.ok_or(Error::NullPointer)?;
        let spectrum = output_slice(spectrum, bands, |output| {
            CSensor::apart(given, &sensor, output).and(counts.apart(output, bands))?;
            apart(output, weights.table().as_bytes()).and(apart_regions(output, &region(flags, 1)?))
        })?;
        weights.counts_to_spectrum(&sensor, reading, spectrum)
    })
}

impl CReading {
    #[inline(always)]
    fn new(weights: *const Opaque, sums: Sums) -> Self {
        const { assert!(size_of::<Sums>() <= size_of::<[u64; 4]>()) };
        let mut reading = Self { weights, state: [0; 4] };
        // SAFETY: the state is large enough, and aligned.
        unsafe { (&raw mut reading.state).cast::<Sums>().write(sums) };
        reading
    }

    /// The reading, with its table. Every bit pattern is a valid state.
    #[inline(always)]
    pub(super) unsafe fn checked<'a>(reading: *const Self) -> Result<Reading<'a>> {
        check(reading)?;
        let sums = (&raw const (*reading).state).cast::<Sums>().read();
        Ok(Reading { rows: table((*reading).weights)?.sensor_rows()?, sums })
    }
}

#[inline(always)]
unsafe fn read_counts<C: Count>(
    weights: *const Opaque,
    counts: *const C,
    bands: usize,
    reading: *mut CReading,
) -> Status {
    deliver(
        reading,
        #[inline(always)]
        || {
            let table = table(weights)?;
            require(bands == table.header.bands.into(), Error::WrongLength)?;
            Ok(CReading::new(weights, table.read(slice(counts, bands)?)?.sums))
        },
    )
}

unsafe fn xyz_of<F: SensorResult>(reading: *const CReading, xyz: *mut Xyz<F::Weight>) -> Status {
    deliver(xyz, || CReading::checked(reading)?.xyz::<F>())
}

unsafe fn lab_of<F: SensorResult>(reading: *const CReading, lab: *mut Lab<F::Weight>) -> Status {
    deliver(lab, || CReading::checked(reading)?.lab::<F>())
}

/// Writes a table into `storage` that gives the results of the `double` table `weights` from a sensor's
/// counts. Call it again for each new dark, white or exposure. If it fails, the storage is untouched, so
/// the table that was in it still holds.
///
/// Dead and masked bands are bridged from their neighbors. `tristim_weights_info` then gives
/// `TRISTIM_FLAG_BRIDGED_BANDS`, and bands that are lost at the ends add to its `truncation`. Dead bands are
/// found only here, so calibrate again or mask a band that fails later. A saturated reference is
/// `TRISTIM_ERROR_SATURATED_BAND`, unless the band is masked, has no weight, or is saturated in the dark too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_weights_calibrate(
    weights: *const Opaque,
    sensor: *const CSensor,
    storage: *mut c_void,
    size: usize,
    calibrated: *mut *const Opaque,
) -> Status {
    calibrate::<f64>(weights, sensor, (storage, size), calibrated)
}

/// The same from a `float` table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_weights_calibrate_f32(
    weights: *const Opaque,
    sensor: *const CSensor,
    storage: *mut c_void,
    size: usize,
    calibrated: *mut *const Opaque,
) -> Status {
    calibrate::<f32>(weights, sensor, (storage, size), calibrated)
}

/// Writes the factors or the spectral power that a sensor's counts stand for: to show or export, and for
/// the calls that need a spectrum, such as CRI, TM-30 and uncertainty. `weights` is the table that takes
/// spectra, not the calibrated one. The values have the precision of `float`.
///
/// Dead and masked bands are bridged as in `tristim_weights_calibrate`, and `flags` gets
/// `TRISTIM_FLAG_BRIDGED_BANDS`, `_SHORT_RANGE` or `_MUCH_UNMEASURED`. Any other band that is saturated is
/// `TRISTIM_ERROR_SATURATED_BAND`, even outside the visible range. Keep the flags, since the calls that
/// measure the spectrum cannot know of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_counts_to_spectrum(
    weights: *const Opaque,
    sensor: *const CSensor,
    counts: *const CCounts,
    bands: usize,
    spectrum: *mut f64,
    flags: *mut Flags,
) -> Status {
    to_spectrum(weights, sensor, (counts, bands), spectrum, flags)
}

/// The same in `float`, with a `float` table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_counts_to_spectrum_f32(
    weights: *const Opaque,
    sensor: *const CSensor,
    counts: *const CCounts,
    bands: usize,
    spectrum: *mut f32,
    flags: *mut Flags,
) -> Status {
    to_spectrum(weights, sensor, (counts, bands), spectrum, flags)
}

/// Reads one count for each band, using only integers. Fails with `TRISTIM_ERROR_SATURATED_BAND` if a
/// band that has weight is saturated. The `tristim_reading_` calls then give the results.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_sensor_read_u16(
    calibrated: *const Opaque,
    counts: *const u16,
    bands: usize,
    reading: *mut CReading,
) -> Status {
    read_counts(calibrated, counts, bands, reading)
}

/// The same for 32-bit counts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_sensor_read_u32(
    calibrated: *const Opaque,
    counts: *const u32,
    bands: usize,
    reading: *mut CReading,
) -> Status {
    read_counts(calibrated, counts, bands, reading)
}

/// Starts a reading band by band, for a scanning instrument. Its results have the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_start(
    calibrated: *const Opaque,
    reading: *mut CReading,
) -> Status {
    deliver(reading, || Ok(CReading::new(calibrated, Reading::new(&table(calibrated)?)?.sums)))
}

/// Adds the next band's count. After `TRISTIM_ERROR_SATURATED_BAND` the same band can be added again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_add(reading: *mut CReading, count: u32) -> Status {
    status(|| {
        let mut known = CReading::checked(reading)?;
        known.add(count).map(|()| reading.write(CReading::new((*reading).weights, known.sums)))
    })
}

/// The CIELAB color of a reading; `TRISTIM_ERROR_WRONG_LENGTH` until every band is added.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_lab(
    reading: *const CReading,
    lab: *mut Lab<f64>,
) -> Status {
    lab_of::<f64>(reading, lab)
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_lab_f32(
    reading: *const CReading,
    lab: *mut Lab<f32>,
) -> Status {
    lab_of::<f32>(reading, lab)
}

/// The same in integers, for objects only. Beyond 9 times the white it is out of range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_lab_q15(
    reading: *const CReading,
    lab: *mut Lab<i32>,
) -> Status {
    lab_of::<u16>(reading, lab)
}

/// The tristimulus values of a reading. Their white is that of the table that was calibrated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_xyz(
    reading: *const CReading,
    xyz: *mut Xyz<f64>,
) -> Status {
    xyz_of::<f64>(reading, xyz)
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_xyz_f32(
    reading: *const CReading,
    xyz: *mut Xyz<f32>,
) -> Status {
    xyz_of::<f32>(reading, xyz)
}

/// The same in integers, for objects only. Beyond 9 times the white it is out of range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_xyz_q15(
    reading: *const CReading,
    xyz: *mut Xyz<i32>,
) -> Status {
    xyz_of::<u16>(reading, xyz)
}

/// R457 brightness in percent, from a table that was built with `TRISTIM_METHOD_BRIGHTNESS`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_brightness(
    reading: *const CReading,
    brightness: *mut f64,
) -> Status {
    deliver(brightness, || CReading::checked(reading)?.brightness::<f64>())
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_reading_brightness_f32(
    reading: *const CReading,
    brightness: *mut f32,
) -> Status {
    deliver(brightness, || CReading::checked(reading)?.brightness::<f32>())
}
