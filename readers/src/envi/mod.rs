//! The header of a hyperspectral image in ENVI's format. The values are in a second file.
//!
//! ```
//! use tristim_readers::envi::Header;
//!
//! let text = "ENVI\nsamples = 4\nlines = 2\nbands = 3\ndata type = 12\ninterleave = bil\n\
//!     byte order = 0\nwavelength units = Micrometers\nwavelength = {0.45,\n0.55, 0.65}\n";
//! let header = Header::read(text.as_bytes())?;
//! assert_eq!(header.wavelengths, Some(vec![450.0, 550.0, 650.0]));
//! assert_eq!(header.file_length, 4 * 2 * 3 * 2);
//! # Ok::<(), tristim_readers::Fault>(())
//! ```

mod fields;

use crate::fault::{Fault, Result};
use crate::length::Length;
use fields::Fields;
use std::io::Read;

/// The most pixels in a line. It is also the widest PNG that libpng opens by default.
pub const MAX_SAMPLES: usize = 1_000_000;
/// The most lines, which is PNG's limit.
pub const MAX_LINES: usize = i32::MAX as usize;
const MAX_HEADER_BYTES: usize = 4 << 20;

const EXPOSURE_KEYS: [&str; 5] =
    ["tint", "integration time", "exposure time", "exposure", "shutter"];
const MAP_KEYS: [&str; 8] = [
    "map info",
    "projection info",
    "coordinate system string",
    "geo points",
    "rpc info",
    "pixel size",
    "x start",
    "y start",
];

/// The order of the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interleave {
    /// One pixel's spectrum after another.
    Bip,
    /// Within each line, one band after another.
    Bil,
    /// One band of the whole image after another.
    Bsq,
}

/// The type of the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum DataType {
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    F32,
    F64,
}

impl DataType {
    /// The bytes of one value.
    pub const fn size(self) -> usize {
        match self {
            Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::I64 | Self::U64 | Self::F64 => 8,
        }
    }

    /// Whether the values are whole numbers.
    pub const fn is_integer(self) -> bool {
        !matches!(self, Self::F32 | Self::F64)
    }
}

/// What a stored value is multiplied by, and what is then added, for each band.
#[derive(Clone, Debug, PartialEq)]
pub struct Gains {
    /// The gain and the offset of each band.
    pub of_bands: Vec<[f64; 2]>,
    /// Whether the result is stated to be reflectance. Otherwise it is often radiance.
    pub give_reflectance: bool,
}

/// What a header says. Each list has an entry for each band.
#[derive(Clone, Debug)]
pub struct Header {
    /// The pixels in a line.
    pub samples: usize,
    /// The lines.
    pub lines: usize,
    /// The values of a pixel.
    pub bands: usize,
    /// The bytes before the first value in the data file.
    pub offset: u64,
    /// The length that the data file must have.
    pub file_length: u64,
    /// The type of the values.
    pub data_type: DataType,
    /// Whether the most significant byte comes first.
    pub is_big_endian: bool,
    /// The order of the values.
    pub interleave: Interleave,
    /// In nm, in the file's order, which need not be rising.
    pub wavelengths: Option<Vec<f64>>,
    /// False for the bands that the bad band list marks.
    pub is_good: Vec<bool>,
    /// The value that means a reflectance of 1.
    pub reflectance_scale: Option<f64>,
    /// Set only if they change a value.
    pub gains: Option<Gains>,
    /// The stored value that means "no data".
    pub ignore_value: Option<f64>,
    /// The camera's exposure time, in a unit of its own.
    pub exposure: Option<f64>,
    /// The keys and values that place the image on a map.
    pub map: Vec<(&'static str, String)>,
    /// What had to be assumed.
    pub warnings: Vec<String>,
}

impl Header {
    /// Reads a header, and refuses one that is damaged, absurd or of a kind that is not supported.
    pub fn read(input: impl Read) -> Result<Self> {
        let text = text_of(input)?;
        let fields = Fields::parse(&text)?;
        refuse_other_kinds(&fields)?;
        let size = |key, most: usize| fields.required(key)?.whole_number(1, most as u64);
        let (samples, lines) = (size("samples", MAX_SAMPLES)?, size("lines", MAX_LINES)?);
        let bands = size("bands", tristim::MAX_BANDS)? as usize;
        let offset = fields.get("header offset")?;
        let offset = offset.map_or(Ok(0), |field| field.whole_number(0, i64::MAX as u64))?;
        let data_type = data_type(&fields)?;
        let file_length = (samples * lines)
            .checked_mul((bands * data_type.size()) as u64)
            .and_then(|length| length.checked_add(offset))
            .ok_or_else(|| Fault::whole("the header describes more data than a file can hold"))?;

        let mut warnings = Vec::new();
        let order = fields.get("byte order")?.map(|field| field.whole_number(0, 1)).transpose()?;
        if order.is_none() && data_type.size() > 1 {
            warnings.push("the header gives no byte order, so 0 (little-endian) is assumed".into());
        }
        let number = |key, what, is_valid: fn(&f64) -> bool| {
            let Some(field) = fields.get(key)? else { return Ok(None) };
            field.value.parse().ok().filter(is_valid).map(Some).ok_or_else(|| field.must_be(what))
        };
        let is_scale = |scale: &f64| (1e-9..=1e9).contains(scale);
        let remark = |key| fields.get(key).ok().flatten().map(|field| field.value);
        Ok(Self {
            samples: samples as usize,
            lines: lines as usize,
            bands,
            offset,
            file_length,
            data_type,
            is_big_endian: order == Some(1),
            interleave: interleave(&fields)?,
            wavelengths: wavelengths(&fields, bands, &mut warnings)?,
            is_good: good_bands(&fields, bands)?,
            reflectance_scale: number("reflectance scale factor", "from 1e-9 to 1e9", is_scale)?,
            gains: gains(&fields, bands)?,
            ignore_value: number("data ignore value", "a number", |_| true)?,
            exposure: EXPOSURE_KEYS.iter().find_map(|key| crate::number::parse(remark(key)?)),
            map: MAP_KEYS.iter().filter_map(|&key| Some((key, remark(key)?.into()))).collect(),
            warnings,
        })
    }
}

fn text_of(input: impl Read) -> Result<String> {
    let mut bytes = Vec::new();
    input.take(MAX_HEADER_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    let (text, ..) = encoding_rs::UTF_8.decode(&bytes);
    if !text.trim_start().get(..4).is_some_and(|start| start.eq_ignore_ascii_case("ENVI")) {
        return Err(Fault::whole("this is not an ENVI header, which starts with the word ENVI"));
    }
    if bytes.len() > MAX_HEADER_BYTES {
        return Err(Fault::whole("the header is longer than 4 MB"));
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// Read as a plain cube, each of these would give wrong colors.
fn refuse_other_kinds(fields: &Fields) -> Result<()> {
    for key in ["file compression", "major frame offsets", "minor frame offsets"] {
        if let Some(field) = fields.get(key)?.filter(|field| field.items().any(|item| item != "0"))
        {
            return Err(field.fault("is not supported; save the cube as plain values"));
        }
    }
    let is_other =
        |kind: &str| ["library", "tiff", "meta", "hdf", "mosaic"].iter().any(|w| kind.contains(w));
    match fields.get("file type")?.filter(|field| is_other(&field.value.to_lowercase())) {
        Some(field) => Err(field.must_be("ENVI Standard")),
        None => Ok(()),
    }
}

fn data_type(fields: &Fields) -> Result<DataType> {
    let field = fields.required("data type")?;
    Ok(match field.value.parse() {
        Ok(1_u8) => DataType::U8,
        Ok(2) => DataType::I16,
        Ok(3) => DataType::I32,
        Ok(4) => DataType::F32,
        Ok(5) => DataType::F64,
        Ok(12) => DataType::U16,
        Ok(13) => DataType::U32,
        Ok(14) => DataType::I64,
        Ok(15) => DataType::U64,
        _ => return Err(field.must_be("a type of real numbers: 1 to 5, or 12 to 15")),
    })
}

fn interleave(fields: &Fields) -> Result<Interleave> {
    let field = fields.required("interleave")?;
    match field.value.to_lowercase().as_str() {
        "bip" => Ok(Interleave::Bip),
        "bil" => Ok(Interleave::Bil),
        "bsq" => Ok(Interleave::Bsq),
        _ => Err(field.must_be("bip, bil or bsq")),
    }
}

fn wavelengths(
    fields: &Fields,
    bands: usize,
    warnings: &mut Vec<String>,
) -> Result<Option<Vec<f64>>> {
    let Some(listed) = fields.of_bands("wavelength", bands)? else { return Ok(None) };
    let unit = fields.get("wavelength units")?;
    // Windows-1252's micro sign is not valid UTF-8.
    let name = unit.map_or("", |field| field.value).to_lowercase().replace('\u{fffd}', "u");
    let is_numbering = listed[0] <= 1.0 && listed.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
    let length = match name.as_str() {
        "index" => return Ok(None),
        _ if is_numbering => return Ok(None),
        "" | "unknown" | "<unspecified>" if listed.iter().all(|&value| value < 30.0) => {
            warnings.push("the wavelengths have no unit, and are taken as micrometers".into());
            Length::Micrometers
        }
        "" | "unknown" | "<unspecified>" => Length::Nanometers,
        name => {
            let unit = fields.required("wavelength units")?;
            Length::named(name).ok_or_else(|| unit.must_be("nanometers or micrometers"))?
        }
    };
    if listed.iter().any(|value| !(0.0..1e9).contains(value)) {
        return Err(fields.required("wavelength")?.fault("holds a negative or absurd value"));
    }
    Ok(Some(listed.iter().map(|&value| length.in_nanometers(value)).collect()))
}

fn good_bands(fields: &Fields, bands: usize) -> Result<Vec<bool>> {
    let marks = fields.of_bands("bbl", bands)?.unwrap_or_else(|| vec![1.0; bands]);
    if marks.iter().any(|&mark| mark != 0.0 && mark != 1.0) {
        return Err(fields
            .required("bbl")?
            .fault("must hold 1 for a good band, and 0 for a bad one"));
    }
    Ok(marks.iter().map(|&mark| mark == 1.0).collect())
}

fn gains(fields: &Fields, bands: usize) -> Result<Option<Gains>> {
    for (kind, give_reflectance) in [("data reflectance", true), ("data", false)] {
        let list = |name, neutral| -> Result<Vec<f64>> {
            let values = fields.of_bands(&format!("{kind} {name} values"), bands)?;
            Ok(values.unwrap_or_else(|| vec![neutral; bands]))
        };
        let pairs = list("gain", 1.0)?.into_iter().zip(list("offset", 0.0)?);
        let of_bands: Vec<[f64; 2]> = pairs.map(Into::into).collect();
        if of_bands.iter().any(|&pair| pair != [1.0, 0.0]) {
            return Ok(Some(Gains { of_bands, give_reflectance }));
        }
    }
    Ok(None)
}
