//! The body of a table that takes a sensor's counts, as `docs/table-format.md` describes it.
//!
//! Its weights are integers, so that subtracting the dark through a constant is exact however large
//! the dark is, and one table serves results in `f64`, `f32` and integers.

use super::crc::crc32_of_words;
use super::format::{SENSOR_TAG, block_size};
use super::{Header, Table, blank_block};
use crate::error::{Error, Result};
use crate::factor::NumberType;
use crate::real::{Real, map3, zip3};
use bytemuck::{Pod, Zeroable, try_cast_slice, try_cast_slice_mut};

/// The points at which a detector's non-linearity is tabulated.
pub(crate) const KNOTS: usize = 65;

/// What turns sums of weights times counts into results.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Scaling {
    /// Three `i64` in halves, since the rows before them leave no better alignment.
    pub constants: [[u32; 2]; 3],
    pub white: [f32; 3],
    /// The share of the weight in bands that could not be calibrated or bridged.
    pub lost: [f32; 3],
    /// A sum of 2 to this power means the table's white.
    pub exponent: u32,
    pub saturation: u32,
    /// 0 for a linear detector. Otherwise the counts span this many bits.
    pub count_bits: u32,
}

const SCALING_WORDS: usize = size_of::<Scaling>() / 4;

#[derive(Clone, Copy)]
pub(crate) struct SensorRows<'a> {
    pub header: &'a Header,
    /// With 16 fraction bits.
    pub white: &'a [i32; 3],
    pub rows: &'a [[i32; 3]],
    pub scaling: &'a Scaling,
    /// For a detector that is not linear: the gain at each knot, then each band's dark.
    pub linearity: &'a [u32],
}

impl<'a> Table<'a> {
    #[inline(never)]
    pub(crate) fn sensor_rows(&self) -> Result<SensorRows<'a>> {
        self.header.expect_counts()?;
        let (header, bands) = (self.header, usize::from(self.header.bands));
        let locate = || {
            let words: &[i32] = try_cast_slice(self.bytes.get(size_of::<Header>()..)?).ok()?;
            let (white, rest) = words.split_first_chunk()?;
            let (rows, rest) = rest.split_at_checked(3 * bands)?;
            let extra = rest.get(..3 * usize::from(header.midpoints))?;
            let (scaling, rest) = extra.split_first_chunk::<SCALING_WORDS>()?;
            let scaling: &Scaling = bytemuck::try_cast_ref(scaling).ok()?;
            let words = if scaling.count_bits == 0 { 0 } else { KNOTS + bands };
            let linearity = try_cast_slice(rest.get(..words)?).ok()?;
            (scaling.exponent < 127 && scaling.count_bits <= 32).then_some(SensorRows {
                header,
                white,
                rows: rows.as_chunks().0,
                scaling,
                linearity,
            })
        };
        locate().ok_or(Error::DamagedTable)
    }
}

#[cfg(feature = "ffi")]
impl SensorRows<'_> {
    /// Only an object's white fits the integers.
    #[inline(always)]
    pub fn white_in<F: crate::factor::Arithmetic>(&self) -> Result<crate::Xyz<F::Weight>> {
        use crate::NumberType::{F32, F64, Q15};
        let white: core::result::Result<[F::Weight; 3], _> = match F::NUMBER_TYPE {
            F64 => bytemuck::try_cast(self.header.white),
            F32 => bytemuck::try_cast(self.scaling.white),
            Q15 => {
                self.header.expect_kind(super::Kind::takes_factors)?;
                bytemuck::try_cast(*self.white)
            }
        };
        white
            .ok()
            .filter(|white| white.iter().all(|&value| F::is_finite_weight(value)))
            .map(Into::into)
            .ok_or(Error::DamagedTable)
    }
}

impl Scaling {
    #[inline(always)]
    pub fn constants(&self) -> [i64; 3] {
        map3(self.constants, bytemuck::cast)
    }

    /// A sum as a share of the white. The compiler's own conversion from `i64` takes more flash.
    #[inline(never)]
    pub fn ratio<T: Real>(&self, sum: i64) -> T {
        let size = sum.unsigned_abs();
        let size = T::from_count((size >> 32) as u32) * T::of(4_294_967_296.0)
            + T::from_count(size as u32);
        let ratio = size * T::from_single(f32::from_bits(127u32.wrapping_sub(self.exponent) << 23));
        if sum < 0 { -ratio } else { ratio }
    }

    /// The fraction bits that a count has once it is corrected for non-linearity; may be negative.
    pub fn fraction_bits(count_bits: u32) -> i32 {
        if count_bits == 0 { 0 } else { 29 - count_bits as i32 }
    }
}

impl SensorRows<'_> {
    /// What one count in a band adds to the results; without a band, the constants.
    pub fn in_double(&self, band: Option<usize>) -> [f64; 3] {
        let (sums, scale) = match band.and_then(|band| self.rows.get(band)) {
            Some(&row) => {
                let bits = Scaling::fraction_bits(self.scaling.count_bits);
                (map3(row, i64::from), f64::from_bits(((1023 + bits) as u64) << 52))
            }
            None => (self.scaling.constants(), 1.0),
        };
        zip3(sums, self.header.white, |sum, white| self.scaling.ratio::<f64>(sum) * scale * white)
    }
}

/// The parts of a sensor's table that is being written, all zero at first but for the header.
pub(crate) struct SensorDraft<'a> {
    pub header: &'a mut Header,
    pub white: &'a mut [i32; 3],
    pub rows: &'a mut [[i32; 3]],
    pub scaling: &'a mut Scaling,
    pub linearity: &'a mut [u32],
}

impl<'a> SensorDraft<'a> {
    /// Writes a table with the conditions and bands of `source`, lets `fill` complete it, and
    /// seals it. Too small a storage is left untouched.
    pub fn write(
        source: &Table,
        is_linear: bool,
        storage: &'a mut [u64],
        fill: &mut dyn FnMut(SensorDraft),
    ) -> Result<Table<'a>> {
        let bands = usize::from(source.header.bands);
        let linearity = if is_linear { 0 } else { KNOTS + bands };
        let extra_rows = (SCALING_WORDS + linearity).div_ceil(3);
        let size = block_size(bands, extra_rows, NumberType::Q15);
        let block = blank_block(size, storage)?;
        let mut write = || {
            let (header, words) = block.split_at_mut_checked(size_of::<Header>())?;
            let header: &mut Header = bytemuck::try_from_bytes_mut(header).ok()?;
            *header = *source.header;
            (header.tag, header.size) = (SENSOR_TAG, size as u32);
            (header.midpoints, header.midpoint_start) = (extra_rows as u16, 0);

            let (white, rest) = try_cast_slice_mut(words).ok()?.split_first_chunk_mut()?;
            let (rows, rest) = rest.split_at_mut_checked(3 * bands)?;
            let (extra, wavelengths) = rest.split_at_mut_checked(3 * extra_rows)?;
            let (scaling, rest) = extra.split_first_chunk_mut::<SCALING_WORDS>()?;
            for (to, from) in wavelengths.iter_mut().zip(source.wavelengths()) {
                *to = from.to_bits() as i32;
            }
            fill(SensorDraft {
                header,
                white,
                rows: rows.as_chunks_mut().0,
                scaling: bytemuck::try_cast_mut(scaling).ok()?,
                linearity: try_cast_slice_mut(rest.get_mut(..linearity)?).ok()?,
            });
            Some(())
        };
        write().ok_or(Error::SmallBuffer)?;
        if let Ok([content @ .., crc]) = try_cast_slice_mut(block) {
            *crc = crc32_of_words(content);
        }
        Table::trusted(block).ok_or(Error::SmallBuffer)
    }
}
