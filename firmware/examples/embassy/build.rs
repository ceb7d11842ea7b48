//! Builds the sensor's table on the host, so that the firmware only has to open it.

use std::{env, fs, path::Path};
use tristim::build::{Matching, Passband, Shape, Widths};
use tristim::{Config, Grid, Illuminant, Observer, storage_words};

/// ams OSRAM's centers and widths of channels F1 to F8, in nanometers. For a real instrument, match
/// the weights to its measured curves and train them: see docs/calibration.md.
const CENTERS: [f64; 8] = [415.0, 445.0, 480.0, 515.0, 555.0, 590.0, 630.0, 680.0];
const WIDTHS: [f64; 8] = [26.0, 30.0, 36.0, 39.0, 39.0, 40.0, 50.0, 52.0];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let grid = Grid::listed(&CENTERS)?;
    let matching = Matching::new(Passband::Shaped(Shape::Gaussian, Widths::Each(&WIDTHS)));
    let mut workspace = vec![0.0; matching.workspace_len(&grid)?];
    let mut storage = [0; storage_words(CENTERS.len())];
    let config = Config::new(Illuminant::D65, Observer::CIE1964, grid);
    let weights = config.build_matched(&matching, &mut workspace, &mut storage)?;
    fs::write(Path::new(&env::var("OUT_DIR")?).join("table.bin"), weights.table().as_bytes())?;

    println!("cargo::rustc-link-search={}", env::var("CARGO_MANIFEST_DIR")?);
    println!("cargo::rustc-link-arg=-Tlink.x");
    println!("cargo::rerun-if-changed=memory.x");
    Ok(())
}
