//! Where each value of a batch lies.

use super::Kernel;
use crate::error::{Error, Result, require};

/// Where each value of a batch lies: band b of spectrum s in line l is at index
/// `l * line_stride + s * spectrum_stride + b * band_stride`.
///
/// The vector kernels take layouts in which the band stride or the spectrum stride is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// Values in a spectrum.
    pub bands: usize,
    /// Spectra in a line.
    pub count: usize,
    /// Lines.
    pub lines: usize,
    /// From one band to the next; at least 1.
    pub band_stride: usize,
    /// From one spectrum to the next.
    pub spectrum_stride: usize,
    /// From one line to the next.
    pub line_stride: usize,
    /// Which code runs the batch.
    pub kernel: Kernel,
}

impl Layout {
    /// One spectrum after another; for an image, band-interleaved by pixel (BIP).
    pub const fn rows(bands: usize, count: usize) -> Self {
        let kernel = Kernel::Auto;
        Self {
            bands,
            count,
            lines: 1,
            band_stride: 1,
            spectrum_stride: bands,
            line_stride: 0,
            kernel,
        }
    }

    /// One band of all spectra after another; for an image, band-sequential (BSQ).
    pub const fn planes(bands: usize, count: usize) -> Self {
        Self::lines(bands, count, 1)
    }

    /// Planes within each line of an image: band-interleaved by line (BIL).
    pub const fn lines(bands: usize, count: usize, lines: usize) -> Self {
        let band_stride = if count == 0 { 1 } else { count };
        let line_stride = bands.saturating_mul(count);
        Self { lines, band_stride, spectrum_stride: 1, line_stride, ..Self::rows(bands, count) }
    }

    pub(crate) fn spectra(&self) -> Result<usize> {
        self.count.checked_mul(self.lines).ok_or(Error::WrongLength)
    }

    /// Visits each line's results in tiles of at most `size`, with the index of the tile's first value
    /// and the distance from there to the next tile's. Returns the sum of what `visit` returns.
    #[inline(always)]
    pub(crate) fn for_each_tile<R>(
        &self,
        size: usize,
        results: &mut [R],
        mut visit: impl FnMut(usize, usize, &mut [R]) -> usize,
    ) -> usize {
        let (mut total, step) = (0, size.wrapping_mul(self.spectrum_stride));
        for (line, results) in results.chunks_mut(self.count.max(1)).enumerate() {
            for (tile, results) in results.chunks_mut(size.max(1)).enumerate() {
                let is_last = (tile + 1) * size >= self.count;
                let next = if is_last { self.line_stride.wrapping_sub(tile * step) } else { step };
                total += visit(line * self.line_stride + tile * step, next, results);
            }
        }
        total
    }

    /// How many values a buffer needs for this layout.
    pub(crate) fn extent(&self) -> Result<usize> {
        require(self.band_stride > 0 && self.bands > 0, Error::WrongLength)?;
        if self.spectra()? == 0 {
            return Ok(0);
        }
        let axes = [
            (self.bands, self.band_stride),
            (self.count, self.spectrum_stride),
            (self.lines, self.line_stride),
        ];
        let reach = |extent: usize, &(count, stride): &(usize, usize)| {
            // A stride of 0 would repeat one spectrum, which is a field left unset.
            (count - 1)
                .checked_mul(stride)
                .filter(|_| count == 1 || stride > 0)?
                .checked_add(extent)
        };
        axes.iter().try_fold(1, reach).ok_or(Error::WrongLength)
    }
}
