//! Writes an image: sRGB as PNG, or L*a*b* as ENVI.
//!
//! The pixels wait in a temporary file, so that a long run can be interrupted and leaves nothing.

use super::destination::{deliver, refuse_if_input};
use super::png_file;
use crate::scratch;
use anyhow::{Result, bail, ensure};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tristim_readers::envi::Header;

pub enum Picture<'a> {
    Png(&'a Path),
    Envi { header: &'a Path, data: PathBuf },
}

impl<'a> Picture<'a> {
    /// Tells the format from the name. All inputs must be known by now.
    pub fn at(path: &'a Path) -> Result<Self> {
        refuse_if_input(path)?;
        match path.extension().map(|ending| ending.to_ascii_lowercase()) {
            Some(ending) if ending == "png" => Ok(Self::Png(path)),
            Some(ending) if ending == "hdr" => {
                let (data, bare) = (path.with_extension("img"), path.with_extension(""));
                refuse_if_input(&data)?;
                ensure!(
                    !bare.is_file(),
                    "other programs would take the file {} for the data of {}; give --output another name",
                    bare.display(),
                    path.display()
                );
                let rival = path.with_extension("img.hdr");
                ensure!(
                    !rival.is_file(),
                    "other programs would take the file {} for the header of {}; give --output another name",
                    rival.display(),
                    data.display()
                );
                ensure!(
                    data.is_file() || !data.exists(),
                    "{} is not an ordinary file",
                    data.display()
                );
                Ok(Self::Envi { header: path, data })
            }
            _ => bail!("--output must end in .png for sRGB, or in .hdr for L*a*b* as ENVI"),
        }
    }

    /// `draw` writes all pixels in reading order: RGBA for PNG, and three `f32` for ENVI.
    pub fn write(
        &self,
        source: &Header,
        statement: &str,
        draw: impl FnOnce(&mut dyn Write) -> Result<()>,
    ) -> Result<()> {
        let mut content = scratch::new();
        match self {
            Self::Png(_) => {
                png_file::write([source.samples, source.lines], statement, &mut content, draw)?
            }
            Self::Envi { .. } => draw(&mut content)?,
        }
        let mut content = scratch::replay(content)?;
        let copy = |out: &mut dyn Write| io::copy(&mut content, out).map(drop);
        match self {
            Self::Png(path) => deliver(Some(path), copy),
            // The header is drafted first and put in place last, so that both files change or neither.
            Self::Envi { header, data } => deliver(Some(header), |out| {
                out.write_all(envi_header(source, statement).as_bytes())?;
                out.flush()?;
                deliver(Some(data), copy).map_err(|error| io::Error::other(format!("{error:#}")))
            }),
        }
    }
}

fn envi_header(source: &Header, statement: &str) -> String {
    let description = statement.replace('{', "(").replace('}', ")").replace(char::is_control, " ");
    let field = |(key, value): &(&str, String)| match value.parse::<f64>() {
        Ok(_) => format!("{key} = {value}\n"),
        Err(_) => format!("{key} = {{{value}}}\n"),
    };
    let map: String = source.map.iter().map(field).collect();
    let byte_order = u8::from(cfg!(target_endian = "big"));
    format!(
        "ENVI\ndescription = {{{description}}}\nsamples = {}\nlines = {}\nbands = 3\nheader offset = 0\n\
        file type = ENVI Standard\ndata type = 4\ninterleave = bip\nbyte order = {byte_order}\n\
        band names = {{L*, a*, b*}}\n{map}",
        source.samples, source.lines
    )
}
