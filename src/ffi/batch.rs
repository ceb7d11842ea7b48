//! Measuring many spectra or an image in one call

use super::pointer::{
    Opaque, apart, apart_regions, deliver, option, output_slice, read, region, slice, table, typed,
};
use super::status::Status;
use crate::error::require;
use crate::{Error, Kernel, Lab, Layout, Real, Result, Sample, Table, Weights, Xyz};
use core::ffi::c_char;

/// Where each value of a batch lies: band b of spectrum s in line l is at index
/// `l * line_stride + s * spectrum_stride + b * band_stride`. Strides count values, not bytes.
/// Start from a `tristim_layout_` call, then change the strides for any padding. A stride that
/// is needed must not be 0. The vector kernels take a band or a spectrum stride of 1.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct CLayout {
    /// Values in a spectrum.
    pub bands: usize,
    /// Spectra in a line.
    pub count: usize,
    /// Lines.
    pub lines: usize,
    /// From one band to the next.
    pub band_stride: usize,
    /// From one spectrum to the next.
    pub spectrum_stride: usize,
    /// From one line to the next.
    pub line_stride: usize,
    /// A `TRISTIM_KERNEL_` constant; 0 for the fastest.
    pub kernel: u32,
}

impl From<Layout> for CLayout {
    fn from(layout: Layout) -> Self {
        let Layout { bands, count, lines, band_stride, spectrum_stride, line_stride, kernel } =
            layout;
        Self {
            bands,
            count,
            lines,
            band_stride,
            spectrum_stride,
            line_stride,
            kernel: kernel as u32,
        }
    }
}

impl CLayout {
    fn checked(self) -> Result<Layout> {
        let Self { bands, count, lines, band_stride, spectrum_stride, line_stride, kernel } = self;
        Ok(Layout {
            bands,
            count,
            lines,
            band_stride,
            spectrum_stride,
            line_stride,
            kernel: option(kernel)?,
        })
    }
}

type Run<'a, T, S> = fn(&Weights<'a, T>, &Layout, &[S], T, &mut [[T; 3]]) -> Result<usize>;

unsafe fn batch<'a, T: Real, S: Sample<T>>(
    weights: *const Opaque,
    layout: *const CLayout,
    (values, value_count, full_scale): (*const S, usize, T),
    (results, result_count): (*mut [T; 3], usize),
    spoiled: *mut usize,
    run: Run<'a, T, S>,
) -> Status {
    deliver(spoiled, || {
        let (weights, layout) = (typed(weights)?, read(layout)?.checked()?);
        let (values, results) = buffers(
            &weights.table(),
            &layout,
            (values, value_count),
            (results, result_count),
            spoiled,
        )?;
        run(&weights, &layout, values, full_scale, results)
    })
}

unsafe fn buffers<'a, S, T>(
    table: &Table,
    layout: &Layout,
    (values, value_count): (*const S, usize),
    (results, result_count): (*mut T, usize),
    spoiled: *mut usize,
) -> Result<(&'a [S], &'a mut [T])> {
    require(layout.extent()? <= value_count, Error::WrongLength)?;
    require(layout.spectra()? <= result_count, Error::SmallBuffer)?;
    let values = slice(values, layout.extent()?)?;
    let results = output_slice(results, layout.spectra()?, |output| {
        apart(output, values)?;
        apart(output, table.as_bytes())?;
        apart_regions(output, &region(spoiled, 1)?)
    })?;
    Ok((values, results))
}

/// One spectrum after another; for an image, band-interleaved by pixel (BIP).
#[unsafe(no_mangle)]
pub extern "C" fn tristim_layout_rows(bands: usize, count: usize) -> CLayout {
    Layout::rows(bands, count).into()
}

/// One band of all spectra after another; for an image, band-sequential (BSQ).
#[unsafe(no_mangle)]
pub extern "C" fn tristim_layout_planes(bands: usize, count: usize) -> CLayout {
    Layout::planes(bands, count).into()
}

/// Planes within each line of `count` spectra: band-interleaved by line (BIL).
#[unsafe(no_mangle)]
pub extern "C" fn tristim_layout_lines(bands: usize, count: usize, lines: usize) -> CLayout {
    Layout::lines(bands, count, lines).into()
}

/// The name of the kernel that `TRISTIM_KERNEL_AUTO` means on this processor.
#[unsafe(no_mangle)]
pub extern "C" fn tristim_kernel_name() -> *const c_char {
    Kernel::best().name().as_ptr()
}

/// Writes the tristimulus values of `layout->count * layout->lines` spectra, line after line.
/// `value_count` and `result_count` are the sizes of the two arrays, in elements.
///
/// A spectrum with a NaN or an infinity never fails the call. Its three results are NaN, and `spoiled`
/// gets the number of such spectra. The others agree with single-spectrum calls within 1e-12 of the white in
/// `double`, and 2e-6 in `float` (1e-5 above 1024 bands), for factors up to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_batch_xyz(
    weights: *const Opaque,
    layout: *const CLayout,
    values: *const f64,
    value_count: usize,
    results: *mut Xyz<f64>,
    result_count: usize,
    spoiled: *mut usize,
) -> Status {
    batch(
        weights,
        layout,
        (values, value_count, 1.0),
        (results.cast(), result_count),
        spoiled,
        Weights::batch_xyz,
    )
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_batch_xyz_f32(
    weights: *const Opaque,
    layout: *const CLayout,
    values: *const f32,
    value_count: usize,
    results: *mut Xyz<f32>,
    result_count: usize,
    spoiled: *mut usize,
) -> Status {
    batch(
        weights,
        layout,
        (values, value_count, 1.0),
        (results.cast(), result_count),
        spoiled,
        Weights::batch_xyz,
    )
}

/// The same for a camera's 16-bit values, with a `float` table. `full_scale` is the value that
/// means 1, from 1e-9 to 1e9.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_batch_xyz_u16(
    weights: *const Opaque,
    layout: *const CLayout,
    values: *const u16,
    value_count: usize,
    full_scale: f32,
    results: *mut Xyz<f32>,
    result_count: usize,
    spoiled: *mut usize,
) -> Status {
    batch(
        weights,
        layout,
        (values, value_count, full_scale),
        (results.cast(), result_count),
        spoiled,
        Weights::batch_xyz,
    )
}

/// The same as `tristim_batch_xyz`, but straight to CIELAB.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_batch_lab(
    weights: *const Opaque,
    layout: *const CLayout,
    values: *const f64,
    value_count: usize,
    results: *mut Lab<f64>,
    result_count: usize,
    spoiled: *mut usize,
) -> Status {
    batch(
        weights,
        layout,
        (values, value_count, 1.0),
        (results.cast(), result_count),
        spoiled,
        Weights::batch_lab,
    )
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_batch_lab_f32(
    weights: *const Opaque,
    layout: *const CLayout,
    values: *const f32,
    value_count: usize,
    results: *mut Lab<f32>,
    result_count: usize,
    spoiled: *mut usize,
) -> Status {
    batch(
        weights,
        layout,
        (values, value_count, 1.0),
        (results.cast(), result_count),
        spoiled,
        Weights::batch_lab,
    )
}

/// The same for a camera's 16-bit values, with a `float` table. `full_scale` is the value that
/// means 1, from 1e-9 to 1e9.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_batch_lab_u16(
    weights: *const Opaque,
    layout: *const CLayout,
    values: *const u16,
    value_count: usize,
    full_scale: f32,
    results: *mut Lab<f32>,
    result_count: usize,
    spoiled: *mut usize,
) -> Status {
    batch(
        weights,
        layout,
        (values, value_count, full_scale),
        (results.cast(), result_count),
        spoiled,
        Weights::batch_lab,
    )
}

type Read = fn(&Table<'static>, &Layout, &[u16], &mut [[f64; 3]]) -> Result<usize>;

unsafe fn sensor_batch(
    calibrated: *const Opaque,
    layout: *const CLayout,
    counts: (*const u16, usize),
    results: (*mut [f64; 3], usize),
    spoiled: *mut usize,
    run: Read,
) -> Status {
    deliver(spoiled, || {
        let (table, layout) = (table(calibrated)?, read(layout)?.checked()?);
        let (counts, results) = buffers(&table, &layout, counts, results, spoiled)?;
        run(&table, &layout, counts, results)
    })
}

/// The same as `tristim_batch_xyz` for a camera's counts, with a table from `tristim_weights_calibrate`.
/// The results of a saturated reading are NaN, and `spoiled` gets the number of such readings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_sensor_batch_xyz(
    calibrated: *const Opaque,
    layout: *const CLayout,
    values: *const u16,
    value_count: usize,
    results: *mut Xyz<f64>,
    result_count: usize,
    spoiled: *mut usize,
) -> Status {
    let results = (results.cast(), result_count);
    sensor_batch(calibrated, layout, (values, value_count), results, spoiled, Table::read_batch_xyz)
}

/// The same, but straight to CIELAB.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tristim_sensor_batch_lab(
    calibrated: *const Opaque,
    layout: *const CLayout,
    values: *const u16,
    value_count: usize,
    results: *mut Lab<f64>,
    result_count: usize,
    spoiled: *mut usize,
) -> Status {
    let results = (results.cast(), result_count);
    sensor_batch(calibrated, layout, (values, value_count), results, spoiled, Table::read_batch_lab)
}
