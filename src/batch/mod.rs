//! Measures many spectra, or converts and compares many colors, in one call, with the processor's vector unit.
//!
//! Spectra are taken a tile at a time. A kernel writes the tile's sums into the output, and a
//! second pass finishes them there, while they are still in the first-level cache.

mod branchless;
mod colors;
mod kernel;
mod layout;
#[cfg(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon")
))]
#[allow(unsafe_code)]
mod vector;

pub use colors::{Conversion, convert, delta_e, to_srgb};
pub use kernel::Kernel;
pub(crate) use kernel::vectorized;
pub use layout::Layout;

use crate::error::{Error, Result, require};
use crate::real::{Primitive, Real, finite, finite_value, map3, zip3};
use crate::space::lab_from_ratios;
use crate::table::{Rows, Weights};
use branchless::Branchless;

/// The size of a tile's sums in one channel: 512 spectra in `f64`, and 1024 in `f32`.
const TILE_BYTES: usize = 4096;

/// A value in a batch for a table of `T`: `T` itself, or `u16`.
///
/// The vector kernels read no other type, so no other can implement this:
///
/// ```compile_fail,E0277
/// #[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
/// #[repr(C)]
/// struct Byte(u8);
/// impl From<Byte> for f64 {
///     fn from(byte: Byte) -> f64 { byte.0.into() }
/// }
/// impl tristim::Sample<f64> for Byte { const IS_INTEGER: bool = true; }
/// ```
pub trait Sample<T: Real>: Sealed + bytemuck::Pod + Into<T> {
    #[doc(hidden)]
    const IS_INTEGER: bool;
}

/// Not nameable outside the crate.
pub trait Sealed {}

impl<T: Real> Sealed for T {}
impl Sealed for u16 {}

impl<T: Real> Sample<T> for T {
    const IS_INTEGER: bool = false;
}

impl<T: Real> Sample<T> for u16 {
    const IS_INTEGER: bool = true;
}

/// A batch whose buffers are known to fit its layout.
struct Job<'a, T: Real, S> {
    rows: &'a Rows<'a, T>,
    layout: &'a Layout,
    values: &'a [S],
    finish: Finish<T>,
}

/// What turns sums into results. It does not depend on the type of the values.
struct Finish<T> {
    full_scale: T,
    constants: Option<[T; 3]>,
    /// Set for CIELAB.
    white: Option<[T; 3]>,
}

impl<T: Real> Weights<'_, T> {
    /// Writes X, Y and Z for each spectrum, line after line, and returns how many spectra held NaN
    /// or infinity.
    ///
    /// `full_scale` is the value that means a factor of 1, from 1e-9 to 1e9. The three results of a
    /// spectrum that held NaN or infinity are NaN. The others agree with [`Self::xyz`] within the bound
    /// that `docs/performance.md` states.
    ///
    /// ```
    /// # use tristim::{Config, Grid, Illuminant, Observer, storage_words};
    /// let mut storage = [0; storage_words(31)];
    /// let config = Config::new(Illuminant::D55, Observer::CIE1931, Grid::regular(400.0, 10.0, 31)?);
    /// let weights = config.build(&mut storage)?;
    /// let (spectra, mut colors) = ([[1.0; 31], [0.5; 31]], [[0.0; 3]; 2]);
    /// let layout = tristim::batch::Layout::rows(31, 2);
    /// weights.batch_xyz(&layout, spectra.as_flattened(), 1.0, &mut colors)?;
    ///
    /// // ASTM E308 prints the perfect white as 95.682, 100.000, 92.149.
    /// assert!((colors[0][0] - 95.682).abs() < 0.001 && (colors[1][1] - 50.0).abs() < 0.001);
    /// # Ok::<(), tristim::Error>(())
    /// ```
    pub fn batch_xyz<S: Sample<T>>(
        &self,
        layout: &Layout,
        values: &[S],
        full_scale: T,
        results: &mut [[T; 3]],
    ) -> Result<usize> {
        self.expect_tristimulus()?;
        let (rows, constants) = self.rows.apart_from_constants();
        let finish = Finish { full_scale, constants, white: None };
        Job { rows: &rows, layout, values, finish }.start(results)
    }

    /// The same as [`Self::batch_xyz`], but for L*, a* and b*.
    pub fn batch_lab<S: Sample<T>>(
        &self,
        layout: &Layout,
        values: &[S],
        full_scale: T,
        results: &mut [[T; 3]],
    ) -> Result<usize> {
        self.table.header.expect_object_colors()?;
        let (rows, constants) = self.rows.apart_from_constants();
        let finish = Finish { full_scale, constants, white: Some(*self.rows.white) };
        Job { rows: &rows, layout, values, finish }.start(results)
    }
}

/// Writes the sums of three columns times each spectrum of counts, or NaN if the layout does not fit.
pub(crate) fn sums_of_counts(
    columns: [&[f64]; 3],
    layout: &Layout,
    values: &[u16],
    results: &mut [[f64; 3]],
) {
    let rows = Rows { white: &[1.0; 3], columns, midpoints: &[], midpoint_start: 0 };
    let finish = Finish { full_scale: 1.0, constants: None, white: None };
    if (Job { rows: &rows, layout, values, finish }).start(results).is_err() {
        results.fill([f64::NAN; 3]);
    }
}

/// Adds the constants to sums, and with a white turns them into CIELAB. NaN is counted and kept.
pub(crate) fn finish_sums(
    constants: [f64; 3],
    white: Option<[f64; 3]>,
    sums: &mut [[f64; 3]],
) -> usize {
    let finish = Finish { full_scale: 1.0, constants: Some(constants), white };
    vectorized(
        #[inline(always)]
        || finish.vectorizable(sums),
    )
}

impl<T: Real, S: Sample<T>> Job<'_, T, S> {
    fn start(&self, results: &mut [[T; 3]]) -> Result<usize> {
        let full_scale = finite_value(self.finish.full_scale)?;
        require(full_scale >= T::of(1e-9) && full_scale <= T::of(1e9), Error::OutOfRange)?;
        require(self.layout.bands == self.rows.bands(), Error::WrongLength)?;
        require(self.layout.extent()? <= self.values.len(), Error::WrongLength)?;
        let results = results.get_mut(..self.layout.spectra()?).ok_or(Error::SmallBuffer)?;
        let _available = self.layout.kernel.resolved()?;
        #[cfg(any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon")
        ))]
        if let Some(spoiled) = vector::run(&_available, self, results) {
            return Ok(spoiled);
        }
        let sum = |values: &[S], results: &mut [[T; 3]], _| self.portable_sums(values, results);
        Ok(self.for_each_tile(results, sum, Finish::portable))
    }

    /// Runs `sum` on each tile's values, its results and the distance to the next tile, then `finish` on the results.
    #[inline(always)]
    fn for_each_tile(
        &self,
        results: &mut [[T; 3]],
        mut sum: impl FnMut(&[S], &mut [[T; 3]], usize),
        finish: impl Fn(&Finish<T>, &mut [[T; 3]]) -> usize,
    ) -> usize {
        self.layout.for_each_tile(
            TILE_BYTES / size_of::<T>(),
            results,
            #[inline(always)]
            |start, next, results| {
                sum(self.values.get(start..).unwrap_or_default(), results, next);
                finish(&self.finish, results)
            },
        )
    }

    /// The reference: the single-spectrum sums, bit for bit.
    #[inline(never)]
    fn portable_sums(&self, values: &[S], results: &mut [[T; 3]]) {
        let Layout { bands, band_stride, spectrum_stride, .. } = *self.layout;
        let mut gathered = [T::ZERO; if cfg!(target_os = "none") { 0 } else { 128 }];
        for (index, result) in results.iter_mut().enumerate() {
            let values = values.get(index * spectrum_stride..).unwrap_or_default();
            let side_by_side = values.get(..bands).filter(|_| band_stride == 1 && !S::IS_INTEGER);
            if let Some(spectrum) = side_by_side.and_then(|row| bytemuck::try_cast_slice(row).ok())
            {
                *result = [T::ZERO; 3];
                self.rows.sum_into(result, spectrum);
            } else {
                let at =
                    |band: usize| values.get(band * band_stride).map_or(T::ZERO, |&v| v.into());
                // Copying a short spectrum is quicker than adding it up band by band.
                match gathered.get_mut(..bands) {
                    Some(spectrum) => {
                        spectrum.iter_mut().enumerate().for_each(|(band, value)| *value = at(band));
                        *result = [T::ZERO; 3];
                        self.rows.sum_into(result, spectrum);
                    }
                    None => *result = self.rows.sums_of(&mut (0..bands).map(at)),
                }
            }
        }
    }
}

impl<T: Real> Finish<T> {
    #[inline(never)]
    fn portable(&self, results: &mut [[T; 3]]) -> usize {
        self.apply(results, |sum, white| sum / white)
    }

    /// The same with no division, for the vector kernels.
    #[inline(always)]
    fn vectorizable(&self, results: &mut [[T; 3]]) -> usize {
        let lift = |triple| map3(triple, Branchless);
        let finish = Finish {
            full_scale: Branchless(self.full_scale),
            constants: self.constants.map(lift),
            white: self.white.map(lift),
        };
        let results = bytemuck::try_cast_slice_mut(results).unwrap_or_default();
        finish.apply(results, |sum, white| sum * (Branchless::ONE / white))
    }

    /// Returns how many results are spoiled. Inlined into one function for each vector unit, where
    /// its loops, which have no early exits, vectorize.
    #[inline(always)]
    fn apply(&self, results: &mut [[T; 3]], divide: impl Fn(T, T) -> T + Copy) -> usize {
        if let Some(constants) = self.constants {
            let constants = map3(constants, |constant| constant * self.full_scale);
            // Runs that fill whole vectors need no shuffling, which single triples do.
            const RUN: usize = if cfg!(target_os = "none") { 1 } else { 16 };
            let (runs, rest) = results.as_chunks_mut::<RUN>();
            let add = |sums: &mut [[T; 3]]| {
                let pairs = sums.as_flattened_mut().iter_mut();
                for (sum, &constant) in pairs.zip([constants; RUN].as_flattened()) {
                    *sum = *sum + constant;
                }
            };
            runs.iter_mut().for_each(|sums| add(sums));
            add(rest);
        }
        if let Some(white) = self.white {
            let white = map3(white, |white| white * self.full_scale);
            for result in results.iter_mut() {
                *result = lab_from_ratios(zip3(*result, white, divide));
            }
        } else if self.full_scale != T::ONE {
            results
                .as_flattened_mut()
                .iter_mut()
                .for_each(|sum| *sum = divide(*sum, self.full_scale));
        }
        // Not `is_finite`, whose vector form Valgrind 3.19 gets wrong for NaN.
        if results
            .as_flattened()
            .iter()
            .fold(true, |all, value| all & (*value * T::ZERO == T::ZERO))
        {
            return 0;
        }
        let spoiled = results.iter_mut().filter(|result| finite(**result).is_err());
        spoiled.map(|result| *result = [T::of(f64::NAN); 3]).count()
    }
}
