//! Calibrating a sensor builds a table that takes its counts.
//!
//! The dark, the white tile or the lamp, and the bridging of dead pixels all go into the weights.
//! A reading is then three dot products on the sensor's own integers.
//!
//! ```
//! use tristim::sensor::{Curve, Reference, Sensor};
//! use tristim::{Config, Grid, Illuminant, Observer, storage_words};
//!
//! let (mut storage, mut calibrated) = ([0; storage_words(31)], [0; storage_words(31)]);
//! let config = Config::new(Illuminant::D65, Observer::CIE1964, Grid::regular(400.0, 10.0, 31)?);
//! let (dark, white) = ([1000_u16; 31], [46000_u16; 31]);
//! let tile = Reference::Tile { white: white[..].into(), certificate: Curve::EachBand(&[0.9; 31]) };
//! let sensor = Sensor::new(dark[..].into(), tile);
//! let table = config.build(&mut storage)?.calibrate(&sensor, &mut calibrated)?;
//!
//! // These counts mean a factor of 0.5, whose L* is 76.069.
//! let gray = table.read(&[26000_u16; 31])?.lab::<f32>()?;
//! assert!((gray.l - 76.069).abs() < 0.001);
//! # Ok::<(), tristim::Error>(())
//! ```

mod batch;
mod bridge;
mod calibrate;
mod gains;
mod linearity;
mod reading;
mod spectrum;

#[cfg(feature = "ffi")]
pub(crate) use reading::Sums;
pub use reading::{Count, Reading, SensorResult};

/// One count for each band.
#[derive(Clone, Copy, Debug)]
pub enum Counts<'a> {
    /// Of up to 16 bits.
    U16(&'a [u16]),
    /// Of up to 32 bits.
    U32(&'a [u32]),
}

/// A certificate or a response, with straight lines between its points.
#[derive(Clone, Copy, Debug)]
pub enum Curve<'a> {
    /// One value for each of the sensor's bands.
    EachBand(&'a [f32]),
    /// Values on a grid of their own. The sensor's bands beyond it count as unmeasured.
    Regular {
        /// The first value's wavelength.
        first: f32,
        /// From one value to the next.
        step: f32,
        /// Two or more.
        values: &'a [f32],
    },
}

/// What gives the counts their meaning. An exposure is the time multiplied by the gain, in any unit
/// that is the same throughout.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Reference<'a> {
    /// For objects: a white tile, read with the same exposure as the dark and the samples.
    Tile {
        /// The tile's counts.
        white: Counts<'a>,
        /// Its factors, above 0 and below 2.
        certificate: Curve<'a>,
    },
    /// For lights: a standard lamp.
    Lamp {
        /// The lamp's counts.
        counts: Counts<'a>,
        /// The counts with no light, at the lamp's exposure.
        dark: Counts<'a>,
        /// Its spectral power for each nanometer, in the unit that results are to have.
        certificate: Curve<'a>,
        /// The exposure with which the lamp was read.
        lamp_exposure: f32,
        /// The exposure of the readings to come.
        exposure: f32,
    },
    /// For lights: the sensor's response.
    Response {
        /// The counts above dark for a spectral power of 1 and an exposure of 1. A band with a
        /// response of 0 is dead.
        curve: Curve<'a>,
        /// The exposure of the readings to come.
        exposure: f32,
    },
}

/// What is known of a sensor. Start from [`Sensor::new`], then set what differs.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Sensor<'a> {
    /// The counts with no light, at the exposure of the readings to come.
    pub dark: Counts<'a>,
    /// The white tile, the lamp or the response.
    pub reference: Reference<'a>,
    /// A count of this or more is saturated. 0 means the largest count of the dark's type.
    pub saturation: u32,
    /// A band is dead if the tile or the lamp is less than this above dark. 0 means about a
    /// 256th of the strongest band's signal.
    pub least_span: u32,
    /// Empty, or one value for each band: a band that is not 0 here is not used.
    pub mask: &'a [u8],
    /// Empty for a linear detector. Otherwise a count x above dark is divided by
    /// c0 + c1 x + c2 x^2 + ..., which must stay within 0.5 to 2 up to saturation.
    pub linearity: &'a [f32],
}

/// Unless told otherwise, a band is dead if the strongest band's signal is this many times its own.
/// A dead pixel's noise can put it a few counts above its dark, and its gain would then be huge.
///
/// cbindgen:ignore
pub const USUAL_SIGNAL_RANGE: u32 = 256;

impl<'a> Sensor<'a> {
    /// A linear detector with no masked band.
    pub const fn new(dark: Counts<'a>, reference: Reference<'a>) -> Self {
        Self { dark, reference, saturation: 0, least_span: 0, mask: &[], linearity: &[] }
    }
}

impl<'a> From<&'a [u16]> for Counts<'a> {
    fn from(counts: &'a [u16]) -> Self {
        Self::U16(counts)
    }
}

impl<'a> From<&'a [u32]> for Counts<'a> {
    fn from(counts: &'a [u32]) -> Self {
        Self::U32(counts)
    }
}

impl Counts<'_> {
    fn bands(&self) -> usize {
        match self {
            Self::U16(counts) => counts.len(),
            Self::U32(counts) => counts.len(),
        }
    }
}
