//! Why a call can fail.

use bytemuck::Contiguous;
use core::ffi::CStr;

/// The result of every call that can fail.
pub type Result<T> = core::result::Result<T, Error>;

/// Why a call failed. Later releases may add causes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Contiguous)]
#[repr(i32)]
#[non_exhaustive]
pub enum Error {
    /// A required pointer is NULL.
    NullPointer = 1,
    /// A pointer is not aligned for its type. Tables need 8 bytes.
    Misaligned = 2,
    /// An output buffer overlaps an input.
    Overlap = 3,
    /// A struct's `size` is not one that this release knows.
    StructSize = 4,
    /// An option has a value that is not one of its constants.
    UnknownOption = 5,
    /// No illuminant has this name.
    UnknownName = 6,
    /// The number of values is not the number of bands, or does not fit the layout.
    WrongLength = 7,
    /// The output buffer is too small.
    SmallBuffer = 8,
    /// A value is NaN or infinite, or so large that the result overflows.
    NotFinite = 9,
    /// A value is outside the range that the call states.
    OutOfRange = 10,
    /// Fewer than 3 bands lie in the method's range, or E2729 was given fewer than 4.
    TooFewBands = 11,
    /// There are more than 8192 bands.
    TooManyBands = 12,
    /// The wavelengths do not rise or fall throughout, or are not within 1 to 1e6 nm.
    BadGrid = 13,
    /// No band lies within 380 to 780 nm.
    NoVisibleBand = 14,
    /// The method does not cover this interval.
    UnsupportedInterval = 15,
    /// The method or the bandpass correction needs equally spaced bands.
    IrregularGrid = 16,
    /// E308 needs bands at multiples of the interval (of 10 nm at 20 nm).
    OffsetGrid = 17,
    /// The illuminant is not set.
    NoIlluminant = 18,
    /// The observer is not set.
    NoObserver = 19,
    /// The source and the observer give no white with positive X, Y and Z.
    UnusableSource = 20,
    /// Weights for these bands would multiply the noise, or miss most of the light.
    UnusableWeights = 21,
    /// Bandpass correction cannot be folded into this table.
    CannotFold = 22,
    /// The memory does not hold a weight table.
    NotATable = 23,
    /// The stored table is cut short.
    TruncatedTable = 24,
    /// The stored table fails its CRC or contradicts itself.
    DamagedTable = 25,
    /// The stored table has a newer format version.
    NewerTable = 26,
    /// The table holds another number type than the call takes.
    WrongNumberType = 27,
    /// The table is of a kind that the call does not take, such as one for lights.
    WrongTableKind = 28,
    /// The white's X, Y and Z are not all positive.
    BadWhite = 29,
    /// The index, scale, CCT or color rendering is not defined for this illuminant and observer.
    UnsupportedViewing = 30,
    /// The result is not defined for black.
    Black = 31,
    /// A passband is missing, its width is out of range, or it has no response in the visible.
    BadPassband = 32,
    /// The workspace is too small.
    SmallWorkspace = 33,
    /// A reading reached the saturation level.
    SaturatedBand = 34,
    /// A band's white reading is too close to its dark reading.
    DeadBand = 35,
    /// This processor cannot run the kernel asked for.
    KernelUnavailable = 36,
    /// The self-test got a wrong answer.
    SelfTestFailed = 37,
    /// A text is longer than 1023 bytes, or a name is not a C identifier.
    BadText = 38,
    /// The CIELUV and Hunter differences need tristimulus values and a white.
    NeedsWhite = 39,
    /// The bands cover less than 1 % of the weight of each of X, Y and Z. Lights are never refused.
    NarrowRange = 40,
    /// The calibration lacks a reading, a curve or an exposure, or has one that does not belong.
    BadCalibration = 41,
    /// Over 10 % of the weight lies in bands that are dead, masked or beyond the certificate's range.
    TooManyDeadBands = 42,
    /// The tiles are too few or too alike. Use about 12, with a black, a white and strong colors.
    NarrowTiles = 43,
    /// A tile's reading resembles the reference of another tile. Check their order.
    MisplacedTile = 44,
    /// A profile would not help: on tiles left out of the fit, the error does not fall.
    NoGain = 45,
    /// The memory does not hold a profile, or the profile is damaged or cut short.
    BadProfile = 46,
    /// The profile has a newer format than this library reads.
    NewerProfile = 47,
    /// The profile was fitted for other wavelengths.
    OtherGrid = 48,
    /// Only a linear profile can be folded into a table. Fit one, or apply this one to each spectrum.
    NonlinearProfile = 49,
    /// The table already holds a profile, and would be corrected twice.
    AlreadyProfiled = 50,
    /// The reference's wavelengths miss over 5 % of the weight of the instrument's bands.
    ShortReference = 51,
    /// A lamp's scan has fewer than 4 peaks, or the passband is too wide to part 4 of its lines.
    TooFewLines = 52,
    /// A scan's peaks do not match the lamp's lines beyond doubt.
    WrongLamp = 53,
    /// The color lies beyond the Munsell renotation.
    BeyondMunsell = 54,
    /// The text is not a Munsell notation.
    BadNotation = 55,
    /// The solid does not differ from the paper, or the standard for strength absorbs no light.
    NoContrast = 56,
    /// The table is calibrated and takes counts, but the call needs one that takes spectra.
    TakesCounts = 57,
    /// The call takes counts, but the table is not calibrated.
    NotCalibrated = 58,
    /// A tile's certificate, or a spectrum for a profile, is not in factors from 0 to 1.
    NotFactors = 59,
}

impl Error {
    /// A sentence that names the cause.
    pub const fn message(self) -> &'static CStr {
        match self {
            Self::NullPointer => c"A required pointer is NULL.",
            Self::Misaligned => c"A pointer is not aligned for its type; tables need 8 bytes.",
            Self::Overlap => c"An output buffer overlaps an input.",
            Self::StructSize => c"A struct's size field is wrong; start from its _INIT macro.",
            Self::UnknownOption => c"An option has an unknown value.",
            Self::UnknownName => c"No illuminant has this name.",
            Self::WrongLength => c"The number of values does not match the bands or the layout.",
            Self::SmallBuffer => c"The output buffer is too small. The size of storage is given in bytes.",
            Self::NotFinite => c"A value is NaN or infinite, or so large that the result overflows.",
            Self::OutOfRange => c"A value is outside the range that the call accepts.",
            Self::TooFewBands => c"Too few bands are in range: 3 are needed, and 4 for E2729.",
            Self::TooManyBands => c"There are more than 8192 bands.",
            Self::BadGrid => {
                c"Wavelengths must rise or fall throughout, by 0.001 nm or more, within 1 to 1e6 nm."
            }
            Self::NoVisibleBand => c"No band lies within 380 to 780 nm.",
            Self::UnsupportedInterval => c"The method does not cover this wavelength interval.",
            Self::IrregularGrid => c"The method or bandpass correction needs equally spaced bands.",
            Self::OffsetGrid => c"E308 needs bands at multiples of the interval; E2022 does not.",
            Self::NoIlluminant => c"The illuminant is not set. To measure a light source, set the method for lights instead.",
            Self::NoObserver => c"The observer is not set.",
            Self::UnusableSource => c"The source and observer give no white with positive X, Y, Z.",
            Self::UnusableWeights => {
                c"Weights for these bands would multiply the noise, or miss most of the light."
            }
            Self::CannotFold => c"Bandpass correction cannot be folded into this table, or into one for CRI, TM-30 or a peak.",
            Self::NotATable => c"The memory does not hold a weight table.",
            Self::TruncatedTable => c"The stored table is cut short.",
            Self::DamagedTable => c"The stored table is damaged.",
            Self::NewerTable => c"The stored table has a newer format than this library reads.",
            Self::WrongNumberType => c"The table holds another number type than this call takes. Convert the table, or use the call for its type.",
            Self::WrongTableKind => c"The table is of a kind that this call does not take, such as one for lights or for density.",
            Self::BadWhite => c"The white's X, Y and Z must be positive.",
            Self::UnsupportedViewing => c"Not defined for this illuminant and observer: YI needs C or D65, WI those or D50, and CCT and color rendering the 2 degree observer of 1931. Munsell and the other scales each name their own.",
            Self::Black => c"The result is not defined for black.",
            Self::BadPassband => c"A passband is missing, has a bad width, or has no visible response.",
            Self::SmallWorkspace => c"The workspace is too small. Its size is given in bytes.",
            Self::SaturatedBand => c"A reading reached the saturation level.",
            Self::DeadBand => c"A band's white reading is too close to its dark reading.",
            Self::KernelUnavailable => c"This processor cannot run the kernel asked for.",
            Self::SelfTestFailed => c"The self-test got a wrong answer.",
            Self::BadText => c"A text is longer than 1023 bytes, or a name is not a C identifier.",
            Self::NeedsWhite => c"This formula needs tristimulus values and a white, not CIELAB.",
            Self::NarrowRange => c"The wavelength range holds less than 1 % of the weight. A color needs about 400 to 700 nm.",
            Self::BadCalibration => c"The calibration is incomplete or mixed. Objects need a dark, a white and a certificate, and no exposure. Lights need a dark and an exposure, with a response or with a lamp's counts, dark, exposure and certificate.",
            Self::TooManyDeadBands => c"Over 10 % of the weight lies in bands that are dead, masked or beyond the certificate's range. Check that the lamp is on, and that dark and white are not swapped.",
            Self::NarrowTiles => c"The tiles are too few or too alike. Use about 12, with a black, a white and strong colors.",
            Self::MisplacedTile => c"A tile's reading resembles the reference of another tile. Check their order.",
            Self::NoGain => c"A profile would not help: on tiles left out of the fit, the error does not fall.",
            Self::BadProfile => c"The memory does not hold a profile, or the profile is damaged or cut short.",
            Self::NewerProfile => c"The profile has a newer format than this library reads.",
            Self::OtherGrid => c"The profile was fitted for other wavelengths.",
            Self::NonlinearProfile => c"Only a linear profile can be folded into a table. Fit one, or apply this one to each spectrum.",
            Self::AlreadyProfiled => c"The table already holds a profile, and would be corrected twice.",
            Self::ShortReference => c"The reference's wavelengths miss over 5 % of the weight of the instrument's bands.",
            Self::TooFewLines => c"The scan shows fewer than 4 separate lines. Check the lamp, the exposure and bad pixels; neon needs a narrow passband.",
            Self::WrongLamp => c"The peaks do not match this lamp's lines. Check the lamp, the order of the pixels, the rough wavelengths and bad pixels.",
            Self::BeyondMunsell => c"The color lies beyond the Munsell renotation.",
            Self::BadNotation => c"The text is not a Munsell notation, such as 5.4YR 8.8/7.6 or N 5/.",
            Self::NoContrast => c"There is nothing to compare with: the solid is no darker than the paper, or the standard absorbs no light.",
            Self::TakesCounts => c"The table is calibrated, so it takes only counts. Use the table that it was made from, and counts_to_spectrum.",
            Self::NotCalibrated => c"The table takes spectra. Calibrate it before you give it counts.",
            Self::NotFactors => c"The values must be factors from 0 to 1, and a certificate's above 0. Divide percent by 100.",
        }
    }
}

impl core::fmt::Display for Error {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter.write_str(self.message().to_str().unwrap_or_default())
    }
}

impl core::error::Error for Error {}

#[cfg(feature = "std")]
impl From<Error> for no_std_compat::io::Error {
    fn from(error: Error) -> Self {
        Self::new(no_std_compat::io::ErrorKind::InvalidData, error)
    }
}

/// Fails with `error` unless `condition` holds.
#[inline(always)]
pub(crate) fn require(condition: bool, error: Error) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}
