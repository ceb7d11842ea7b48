//! The weight table: one flat, pointer-free block that is the same in RAM, in flash and on disk.

mod claim;
mod convert;
mod crc;
mod format;
mod info;
mod kind;
mod method;
mod report;
pub(crate) mod rows;
mod sensor_rows;
mod source;

pub(crate) use claim::e308_covers;
pub(crate) use crc::crc32;
pub(crate) use format::{Dimensions, Draft, Header, blank_block, intact_block, seal};
pub use format::{FORMAT_VERSION, NEWEST_FORMAT_VERSION, storage_words};
pub use info::{Info, Row};
pub use kind::Kind;
pub use method::{Method, Standard};
pub use report::ReportNotes;
pub(crate) use rows::{Progress, Rows};
pub(crate) use sensor_rows::{KNOTS, Scaling, SensorDraft, SensorRows};

use crate::error::{Error, Result, require};
use crate::factor::Arithmetic;

/// A sound weight table of any number type. [`Table::weights`] gives the form that measures.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    pub(crate) header: &'a Header,
    /// The whole block, from the header to the CRC.
    bytes: &'a [u8],
}

impl<'a> Table<'a> {
    /// Checks a stored table, and uses it in place. `bytes` must be aligned to 8 bytes, and may
    /// go on past the table's end.
    ///
    /// ```
    /// # use tristim::{Config, Grid, Illuminant, Observer, storage_words};
    /// let mut storage = [0; storage_words(31)];
    /// let config = Config::new(Illuminant::C, Observer::CIE1931, Grid::regular(400.0, 10.0, 31)?);
    /// let weights = config.build(&mut storage)?;
    /// let stored: &[u8] = weights.table().as_bytes();
    ///
    /// // ASTM E308 prints this white as 98.074, 100.000, 118.232.
    /// let white = tristim::table::Table::open(stored)?.weights::<f64>()?.white();
    /// assert!((white.z - 118.232).abs() < 0.001);
    /// # Ok::<(), tristim::Error>(())
    /// ```
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        require(bytes.as_ptr().addr().is_multiple_of(8), Error::Misaligned)?;
        let bytes = format::intact_table(bytes)?;
        let table = Self::trusted(bytes).ok_or(Error::DamagedTable)?;
        require(table.header.is_consistent(), Error::DamagedTable).map(|()| table)
    }

    /// A block that was built or opened before.
    #[inline(always)]
    pub(crate) fn trusted(bytes: &'a [u8]) -> Option<Self> {
        let header = bytemuck::try_from_bytes(bytes.get(..size_of::<Header>())?).ok()?;
        Some(Self { header, bytes })
    }

    /// The bytes to store.
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The table, for measuring spectra of type `F`: `f64`, `f32` or `u16`.
    #[inline(always)]
    pub fn weights<F: Arithmetic>(&self) -> Result<Weights<'a, F>> {
        self.header.expect(F::NUMBER_TYPE)?;
        let view = |offset: usize, count: usize| {
            bytemuck::try_cast_slice(
                self.bytes.get(offset..offset + count * size_of::<F::Weight>())?,
            )
            .ok()
        };
        let rows = Rows::locate(self.header, view).ok_or(Error::DamagedTable)?;
        Weights { table: *self, rows }.with_finite_white()
    }
}

/// A weight table for spectra of type `F`. It is only read, so threads can share it.
#[derive(Clone, Copy)]
pub struct Weights<'a, F: Arithmetic = f64> {
    pub(crate) table: Table<'a>,
    pub(crate) rows: Rows<'a, F>,
}

impl<'a, F: Arithmetic> Weights<'a, F> {
    /// Itself, if its white is a number.
    pub(crate) fn with_finite_white(self) -> Result<Self> {
        let is_finite = self.rows.white.iter().all(|&white| F::is_finite_weight(white));
        require(is_finite, Error::DamagedTable).map(|()| self)
    }

    /// The table, to describe, convert or store.
    pub const fn table(&self) -> Table<'a> {
        self.table
    }

    /// The number of values in a spectrum.
    pub const fn bands(&self) -> usize {
        self.rows.bands()
    }
}

impl core::fmt::Debug for Table<'_> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.info().fmt(formatter)
    }
}

impl<F: Arithmetic> core::fmt::Debug for Weights<'_, F> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.table.fmt(formatter)
    }
}
