//! The part of a page that is about one light. Each prints on a sheet of its own.

mod chromaticity;
mod rendering;
mod spectrum;

use super::markup::escaped;
use crate::results::{Measurement, Rating, Value, levels};
use anyhow::Result;
use std::io::{self, Write};
use tristim::Xyz;

const STYLE: &str = include_str!("report.css");

const EQUAL_ENERGY: Xyz = Xyz { x: 1.0, y: 1.0, z: 1.0 };

/// In pixels, the widths of the frames in the left and the right column, and their height.
const WIDE: f64 = 430.0;
const NARROW: f64 = 300.0;
const HEIGHT: f64 = 205.0;

/// The sheet for the light with this index. A dark one has no rating.
pub fn light_sheet(index: u64, light: &Measurement, rating: Option<&Rating>) -> Result<String> {
    let mut text = Vec::new();
    let out = &mut text;
    if index == 0 {
        writeln!(out, "<style>\n{STYLE}</style>")?;
    }
    // A light without a name has only its number.
    let prefix = if light.sample.identity.name.is_empty() { "Spectrum " } else { "" };
    writeln!(out, "<section class=light>\n<h2>{prefix}{}</h2>", escaped(&light.sample.name))?;
    match rating {
        Some(rating) => write_results(index, light, rating, out)?,
        None => writeln!(out, "<p>The spectrum is dark, so there is nothing to rate.</p>")?,
    }
    writeln!(out, "</section>")?;
    Ok(String::from_utf8(text)?)
}

fn write_results(
    index: u64,
    light: &Measurement,
    rating: &Rating,
    out: &mut dyn Write,
) -> Result<()> {
    writeln!(out, "<dl>")?;
    for (name, value) in key_figures(light.sample.unit, rating) {
        writeln!(out, "<div><dt>{name}</dt><dd>{value}</dd></div>")?;
    }
    writeln!(out, "</dl>")?;
    for (_, message) in rating.flags.explained() {
        writeln!(out, "<p class=remark>{}</p>", escaped(&message.to_string_lossy()))?;
    }
    writeln!(out, "<div class=figures>")?;
    spectrum::write(index, &light.sample, out)?;
    chromaticity::write(rating.xyz, out)?;
    if let Some((cri, tm30)) = &rating.rendering {
        rendering::write_indices(cri, out)?;
        rendering::write_vectors(tm30, out)?;
        rendering::write_bins(tm30, out)?;
    }
    write_receptors(rating, out)?;
    Ok(writeln!(out, "</div>")?)
}

fn fixed(number: f64, decimals: usize) -> String {
    let mut text = String::new();
    Value::Number(number).push_rounded(decimals, &mut text);
    text
}

/// Four digits of an amount that may have any size.
fn amount(number: f64) -> String {
    match number.abs() {
        0.0 => "0".into(),
        size if (1e-3..1e7).contains(&size) => {
            fixed(number, (3.0 - size.log10().floor()).max(0.0) as usize)
        }
        _ => format!("{number:.3e}"),
    }
}

fn key_figures(unit: &str, rating: &Rating) -> Vec<(String, String)> {
    let mut figures = Vec::new();
    let mut add = |name: &str, value: String| figures.push((name.to_owned(), value));
    let (name, unit) = match unit {
        "W/(m2 nm)" => ("Illuminance", " lx"),
        "W/(sr m2 nm)" => ("Luminance", " cd/m²"),
        "W/nm" => ("Luminous flux", " lm"),
        "W/(sr nm)" => ("Intensity", " cd"),
        _ => ("Y, unit not stated", ""),
    };
    add(name, amount(rating.xyz.y) + unit);
    if let Some((cct, _)) = rating.white {
        add("CCT", fixed(cct.kelvin, 0) + " K");
        add("Duv", fixed(cct.duv, 4));
    }
    if let (Ok(xy), Ok(uv)) = (rating.xyz.to_xy(EQUAL_ENERGY), rating.xyz.to_uv(EQUAL_ENERGY)) {
        add("x, y", format!("{}, {}", fixed(xy.x, 4), fixed(xy.y, 4)));
        add("u′, v′", format!("{}, {}", fixed(uv.u, 4), fixed(uv.v, 4)));
    }
    if let Some((_, bin)) = rating.white {
        add(
            "ANSI bin",
            if bin.nominal == 0 { "none".into() } else { format!("{} K", bin.nominal) },
        );
        add(&format!("Steps from {} K", bin.center), fixed(bin.steps, 1));
    }
    if let Some((cri, tm30)) = &rating.rendering {
        add("Ra; R9", format!("{}; {}", fixed(cri.ra, 1), fixed(cri.ri[8], 1)));
        add("Rf; Rg", format!("{}; {}", fixed(tm30.rf, 0), fixed(tm30.rg, 0)));
        add("TM-30 levels", levels(tm30));
    }
    if let Some(place) = rating.dominant {
        if place.wavelength > 0.0 {
            add("Dominant", fixed(place.wavelength, 1) + " nm");
        } else if place.complementary > 0.0 {
            add("Complementary", fixed(place.complementary, 1) + " nm");
        }
        add("Purity", fixed(100.0 * place.purity, 1) + " %");
    }
    if let Some(peak) = rating.peak {
        add("Peak", fixed(peak.wavelength, 1) + " nm");
        add("Centroid", fixed(peak.centroid, 1) + " nm");
        if peak.fwhm > 0.0 {
            add("FWHM", fixed(peak.fwhm, 1) + " nm");
        }
    }
    figures
}

fn write_receptors(rating: &Rating, out: &mut dyn Write) -> io::Result<()> {
    let amounts = if rating.is_irradiance { "<th>W/m²</th><th>EDI, lx</th>" } else { "" };
    writeln!(out, "<div class=receptors><table>")?;
    writeln!(out, "<tr><th scope=row>CIE S 026</th>{amounts}<th>DER</th></tr>")?;
    for (name, weighted_light) in &rating.receptors {
        write!(out, "<tr><th scope=row>{name}</th>")?;
        if rating.is_irradiance {
            write!(
                out,
                "<td>{}</td><td>{}</td>",
                amount(weighted_light.weighted),
                amount(weighted_light.edi)
            )?;
        }
        writeln!(out, "<td>{}</td></tr>", fixed(weighted_light.der, 3))?;
    }
    write!(out, "</table><p>S/P ratio {}.", fixed(rating.scotopic.per_lux, 3))?;
    if rating.is_irradiance {
        write!(out, " PPFD {} µmol/(m² s).", amount(rating.photons.weighted))?;
    } else {
        write!(out, " The spectrum is not stated as irradiance, so only ratios are given.")?;
    }
    writeln!(out, "</p></div>")
}
