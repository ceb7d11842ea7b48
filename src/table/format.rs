//! The stored form of a table, which `docs/table-format.md` describes. Released versions never change.

use super::{Method, Rows, Table, Weights, crc32};
use crate::cie::ObserverKind;
use crate::error::{Error, Result, require};
use crate::factor::{Arithmetic, NumberType};
use crate::grid::{MAX_BANDS, MIN_BANDS};
use bytemuck::{Contiguous, Pod, Zeroable, try_cast_slice, try_cast_slice_mut};

/// The format in which a table is written whenever that can hold it, so that release 1.0 opens it.
pub const FORMAT_VERSION: u32 = 1;

/// The newest format that this release writes and opens.
pub const NEWEST_FORMAT_VERSION: u32 = 2;

/// What format 2 adds to a tag of format 1.
const SECOND_FORMAT: u32 = 1 << 16;

/// Set in the tag of a table that takes a sensor's counts, so that no call for spectra takes it.
const TAKES_COUNTS: u32 = 1 << 31;

const MAGIC: [u8; 2] = *b"TW";

/// E308's 20 nm procedure has at most 22 bands, from 360 to 780 nm.
const MAX_MIDPOINTS: usize = 21;

/// How many `u64` of storage hold any table with this many bands.
pub const fn storage_words(bands: usize) -> usize {
    bands.saturating_mul(4).saturating_add(84)
}

const _: () = assert!(block_size(3, MAX_MIDPOINTS, NumberType::F64) <= 8 * storage_words(3));

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    /// The magic, the version and the number type, so that a reading checks all in one compare.
    pub tag: u32,
    pub size: u32,
    pub bands: u16,
    /// The rows after the bands'. Two or more are midpoints, and one holds the constants.
    pub midpoints: u16,
    /// The band that comes before the first midpoint.
    pub midpoint_start: u16,
    pub method: u8,
    pub standard: u8,
    pub observer: u8,
    pub bandpass: u8,
    pub low_flags: u16,
    /// Padded with NUL, of which there is at least one.
    pub illuminant: [u8; 10],
    /// Release 1.0 writes 0 here, and reads past it as the name's padding.
    pub high_flags: u16,
    pub kelvin: f64,
    pub first: f64,
    pub last: f64,
    /// Positive; 0 for an irregular grid.
    pub interval: f64,
    pub white: [f64; 3],
    pub truncation: [f64; 3],
    pub noise_gain: f64,
    pub summation: [u16; 2],
    /// 0 when the sum runs over the bands themselves.
    pub summation_interval: u32,
}

const fn tag(number_type: NumberType) -> u32 {
    u32::from_le_bytes([MAGIC[0], MAGIC[1], FORMAT_VERSION as u8, number_type as u8])
}

/// Whether it is the tag of a table for spectra of this number type, in either format.
#[inline(always)]
const fn is_tag(found: u32, number_type: NumberType) -> bool {
    found.wrapping_sub(tag(number_type)) & !SECOND_FORMAT == 0
}

pub(super) const SENSOR_TAG: u32 = tag(NumberType::Q15) + SECOND_FORMAT + TAKES_COUNTS;

/// The white, then the columns of x, y and z, then the midpoints' rows.
const fn weight_count(bands: usize, midpoints: usize) -> usize {
    3 * (1 + bands + midpoints)
}

const fn wavelengths_offset(bands: usize, midpoints: usize, number_type: NumberType) -> usize {
    let weight_size = if matches!(number_type, NumberType::F64) { 8 } else { 4 };
    size_of::<Header>() + weight_size * weight_count(bands, midpoints)
}

pub(super) const fn block_size(bands: usize, midpoints: usize, number_type: NumberType) -> usize {
    (wavelengths_offset(bands, midpoints, number_type) + 4 * bands + 4).next_multiple_of(8)
}

/// The table at the start of `bytes`, if it is whole and of a known version.
pub(super) fn intact_table(bytes: &[u8]) -> Result<&[u8]> {
    intact_block(bytes, MAGIC, NEWEST_FORMAT_VERSION)
}

/// Tables and profiles share their first eight bytes and their last four.
#[inline(always)]
pub(crate) fn intact_block(bytes: &[u8], magic: [u8; 2], newest: u32) -> Result<&[u8]> {
    let &[m0, m1, version, _, s0, s1, s2, s3] = bytes.first_chunk().ok_or(Error::TruncatedTable)?;
    require([m0, m1] == magic, Error::NotATable)?;
    let block = bytes.get(..u32::from_le_bytes([s0, s1, s2, s3]) as usize);
    let block = block.ok_or(Error::TruncatedTable)?;
    let (content, crc) = block.split_last_chunk().ok_or(Error::DamagedTable)?;
    // Every version keeps the size and the CRC in place, so damage is never taken for a new version.
    require(crc32(content) == u32::from_le_bytes(*crc), Error::DamagedTable)?;
    require(u32::from(version) <= newest, Error::NewerTable).map(|()| block)
}

/// The first `size` bytes of the storage, zeroed.
#[inline(always)]
pub(crate) fn blank_block(size: usize, storage: &mut [u64]) -> Result<&mut [u8]> {
    let words = storage.get_mut(..size / 8).ok_or(Error::SmallBuffer)?;
    words.fill(0);
    try_cast_slice_mut(words).or(Err(Error::Misaligned))
}

/// Writes a block's CRC.
#[inline(always)]
pub(crate) fn seal(block: &mut [u8]) {
    if let Some((content, crc)) = block.split_last_chunk_mut() {
        *crc = crc32(content).to_le_bytes();
    }
}

impl Header {
    pub fn number_type(&self) -> Option<NumberType> {
        let for_spectra = self.tag & !TAKES_COUNTS;
        NumberType::from_integer(for_spectra >> 24).filter(|&found| is_tag(for_spectra, found))
    }

    pub fn takes_counts(&self) -> bool {
        self.tag & TAKES_COUNTS != 0
    }

    #[inline(always)]
    pub fn expect_counts(&self) -> Result<()> {
        require(self.tag == SENSOR_TAG, Error::NotCalibrated)
    }

    /// Whether it holds anything that release 1.0 does not know.
    fn needs_second_format(&self) -> bool {
        self.midpoints == 1
            || self.method > Method::Brightness as u8
            || self.observer > ObserverKind::Custom as u8
    }

    #[inline(always)]
    pub fn expect(&self, number_type: NumberType) -> Result<()> {
        if is_tag(self.tag, number_type) { Ok(()) } else { Err(self.tag_error()) }
    }

    #[cold]
    fn tag_error(&self) -> Error {
        match self.number_type() {
            None => Error::NotATable,
            Some(_) if self.takes_counts() => Error::TakesCounts,
            Some(_) => Error::WrongNumberType,
        }
    }

    /// The size in bytes that a table of these dimensions has in a number type.
    #[inline(always)]
    pub fn size_in(&self, number_type: NumberType) -> usize {
        block_size(self.bands.into(), self.midpoints.into(), number_type)
    }

    pub(super) fn is_consistent(&self) -> bool {
        let (bands, midpoints) = (usize::from(self.bands), usize::from(self.midpoints));
        self.number_type()
            .is_some_and(|number_type| self.size_in(number_type) == self.size as usize)
            && (MIN_BANDS..=MAX_BANDS).contains(&bands)
            && (self.tag == SENSOR_TAG
                || (midpoints != 1 || (self.tag >> 16) as u8 == 2)
                    && midpoints <= MAX_MIDPOINTS
                    && usize::from(self.midpoint_start) + midpoints < bands)
    }
}

impl<'a, F: Arithmetic> Rows<'a, F> {
    /// Finds the rows in a block. `view` gives a count of weights at an offset in bytes.
    #[inline(always)]
    pub(crate) fn locate(
        header: &Header,
        view: impl Fn(usize, usize) -> Option<&'a [F::Weight]>,
    ) -> Option<Self> {
        let (bands, midpoints) = (usize::from(header.bands), usize::from(header.midpoints));
        let part =
            |first: usize, count| view(size_of::<Header>() + first * size_of::<F::Weight>(), count);
        Some(Self {
            white: part(0, 3)?.first_chunk()?,
            columns: [part(3, bands)?, part(3 + bands, bands)?, part(3 + 2 * bands, bands)?],
            midpoints: part(3 + 3 * bands, 3 * midpoints)?,
            midpoint_start: header.midpoint_start.into(),
        })
    }
}

impl<'a> Table<'a> {
    /// Each band's wavelength, to the precision of `f32`.
    pub(crate) fn wavelengths(&self) -> &'a [f32] {
        let (bands, midpoints) = (self.header.bands.into(), self.header.midpoints.into());
        let bytes = self.header.number_type().and_then(|number_type| {
            self.bytes.get(wavelengths_offset(bands, midpoints, number_type)..)?.get(..4 * bands)
        });
        try_cast_slice(bytes.unwrap_or_default()).unwrap_or_default()
    }
}

/// What a table's size depends on.
#[derive(Clone, Copy)]
pub(crate) struct Dimensions {
    pub bands: u16,
    pub midpoints: u16,
}

/// The parts of a table that is being written, all zero at first.
pub(crate) struct Draft<'a, F: Arithmetic> {
    pub header: &'a mut Header,
    pub white: &'a mut [F::Weight; 3],
    pub columns: [&'a mut [F::Weight]; 3],
    pub midpoints: &'a mut [[F::Weight; 3]],
    pub wavelengths: &'a mut [f32],
}

impl<'a, F: Arithmetic> Draft<'a, F> {
    /// Writes a table into `storage`, lets `fill` complete it, and seals it.
    /// Too small a storage is left untouched.
    pub fn write(
        Dimensions { bands, midpoints }: Dimensions,
        storage: &'a mut [u64],
        fill: &mut dyn FnMut(&mut Draft<F>),
    ) -> Result<Weights<'a, F>> {
        let size = block_size(bands.into(), midpoints.into(), F::NUMBER_TYPE);
        let block = blank_block(size, storage)?;
        let mut draft =
            Draft::split(block, bands.into(), midpoints.into()).ok_or(Error::SmallBuffer)?;
        (draft.header.bands, draft.header.midpoints) = (bands, midpoints);
        fill(&mut draft);
        let format = if draft.header.needs_second_format() { SECOND_FORMAT } else { 0 };
        (draft.header.tag, draft.header.size) = (tag(F::NUMBER_TYPE) + format, size as u32);
        seal(block);
        Table::trusted(block).ok_or(Error::SmallBuffer)?.weights()
    }

    fn split(block: &'a mut [u8], bands: usize, midpoints: usize) -> Option<Self> {
        let end = wavelengths_offset(bands, midpoints, F::NUMBER_TYPE);
        let (front, wavelengths) = block.split_at_mut_checked(end)?;
        let (header, weights) = front.split_at_mut_checked(size_of::<Header>())?;
        let weights: &mut [F::Weight] = try_cast_slice_mut(weights).ok()?;
        let (white, rest) = weights.split_first_chunk_mut()?;
        let (x, rest) = rest.split_at_mut_checked(bands)?;
        let (y, rest) = rest.split_at_mut_checked(bands)?;
        let (z, rest) = rest.split_at_mut_checked(bands)?;
        Some(Self {
            header: bytemuck::try_from_bytes_mut(header).ok()?,
            white,
            columns: [x, y, z],
            midpoints: rest.as_chunks_mut().0,
            wavelengths: try_cast_slice_mut(wavelengths.get_mut(..4 * bands)?).ok()?,
        })
    }

    /// What the weights written so far give for a spectrum of ones, to the last bit.
    #[inline(never)]
    pub fn response_to_unity(&self) -> [F::Sum; 3] {
        let [x, y, z] = &self.columns;
        let rows = Rows::<F> {
            white: self.white,
            columns: [x, y, z],
            midpoints: self.midpoints.as_flattened(),
            midpoint_start: self.header.midpoint_start.into(),
        };
        rows.sums_of(&mut core::iter::repeat(F::UNITY))
    }
}
