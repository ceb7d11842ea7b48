//! What several tests share.
#![allow(dead_code, reason = "each test file uses a part")]

pub mod simulation;

use std::{env, fs, path::PathBuf};
use tristim::{Config, Grid, Illuminant, Method, Observer, Result, Weights, storage_words};

/// A file of the reference data, which `docs/testing.md` describes.
pub fn reference_path(name: &str) -> PathBuf {
    PathBuf::from(env::var_os("TRISTIM_REFERENCE").expect("TRISTIM_REFERENCE is not set"))
        .join(name)
}

pub fn reference_text(name: &str) -> String {
    fs::read_to_string(reference_path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// The rows of a CSV text that hold only numbers.
pub fn numeric_rows(text: &str) -> Vec<Vec<f64>> {
    let numbers = |line: &str| line.split(',').map(|cell| cell.trim().parse().ok()).collect();
    let rows: Vec<Vec<f64>> = text.lines().filter_map(numbers).collect();
    assert!(!rows.is_empty());
    rows
}

pub fn reference_rows(name: &str) -> Vec<Vec<f64>> {
    numeric_rows(&reference_text(&format!("reference/{name}")))
}

pub fn column(rows: &[Vec<f64>], index: usize) -> Vec<f64> {
    rows.iter().map(|row| row[index]).collect()
}

/// The spectra of a file in `data/samples`, which all start at 380 nm.
pub fn samples(name: &str) -> Vec<Vec<f64>> {
    let text = fs::read_to_string(format!("data/samples/{name}.csv")).unwrap();
    let values = |line: &str| line.split(',').skip(1).map(|cell| cell.parse().unwrap()).collect();
    text.lines().skip(1).map(values).collect()
}

/// Storage that lasts as long as the test.
pub fn storage(bands: usize) -> &'static mut [u64] {
    vec![0; storage_words(bands)].leak()
}

pub fn span(first: f64, last: f64, step: f64) -> Grid<'static> {
    Grid::regular(first, step, ((last - first) / step).round() as usize + 1).unwrap()
}

pub fn build(config: Config) -> Result<Weights<'static>> {
    config.build(storage(config.grid.bands()))
}

pub fn config<'a>(
    illuminant: Illuminant<'a>,
    observer: Observer<'a>,
    grid: Grid<'a>,
    method: Method,
) -> Config<'a> {
    let mut config = Config::new(illuminant, observer, grid);
    config.method = method;
    config
}

pub fn d65(grid: Grid, method: Method) -> Result<Weights<'static>> {
    build(config(Illuminant::D65, Observer::CIE1964, grid, method))
}

/// The tristimulus sums of ISO 11664-3, Eq 2, with k = 1.
pub fn sum_at_1_nm(
    source: Illuminant,
    observer: Observer,
    factor: impl Fn(i32) -> f64,
) -> [f64; 3] {
    let term = |nm, channel: usize| source.power(nm) * observer.response(nm)[channel] * factor(nm);
    [0, 1, 2].map(|channel| (360..=830).map(|nm| term(nm, channel)).sum())
}

pub fn info(config: Config) -> tristim::Info<'static> {
    build(config).unwrap().table().info().unwrap()
}

pub fn statement(weights: &Weights, notes: &tristim::ReportNotes) -> String {
    let mut buffer = [0; 2048];
    let length = weights.table().report(notes, Some(&mut buffer)).unwrap();
    String::from_utf8(buffer[..length].to_vec()).unwrap()
}

pub fn single(weights: &Weights) -> Weights<'static, f32> {
    weights.to_f32(storage(weights.bands())).unwrap()
}

pub fn integer(weights: &Weights) -> Weights<'static, u16> {
    weights.to_q15(storage(weights.bands())).unwrap()
}

/// Each row's wavelength and three weights.
pub fn rows(weights: &Weights) -> Vec<[f64; 4]> {
    let rows = (0..).map_while(|index| weights.table().row(index).ok());
    rows.map(|row| [row.wavelength, row.wx, row.wy, row.wz]).collect()
}

pub fn spectrum(grid: Grid, at: impl Fn(f64) -> f64) -> Vec<f64> {
    grid.wavelengths().map(at).collect()
}

pub fn parabola(wavelength: f64) -> f64 {
    0.1 + 0.7 * ((wavelength - 400.0) / 300.0).powi(2)
}

/// 184 pixels from 380 to 780 nm, ever closer, as an array spectrometer has them.
pub fn pixels() -> Vec<f64> {
    (0..184)
        .map(|pixel| f64::from(pixel) / 183.0)
        .map(|t| 380.0 + 440.0 * t - 40.0 * t * t)
        .collect()
}

/// The largest absolute difference, or NaN.
pub fn gap<T: Into<f64>, const N: usize>(
    actual: impl Into<[T; N]>,
    expected: impl Into<[f64; N]>,
) -> f64 {
    let gaps = actual.into().into_iter().zip(expected.into()).map(|(a, e)| (a.into() - e).abs());
    gaps.max_by(f64::total_cmp).unwrap()
}

#[track_caller]
pub fn assert_near<T: Into<f64> + Copy + std::fmt::Debug, const N: usize>(
    actual: impl Into<[T; N]>,
    expected: impl Into<[f64; N]>,
    tolerance: f64,
) {
    let (actual, expected) = (actual.into(), expected.into());
    assert!(
        gap::<T, N>(actual, expected) <= tolerance,
        "{actual:?} is not within {tolerance} of {expected:?}"
    );
}

/// Asserts a bound on the worst of some gaps, and prints it for `docs/conformance.md`.
#[track_caller]
pub fn assert_worst(what: &str, gaps: impl IntoIterator<Item = f64>, bound: f64) {
    let worst =
        gaps.into_iter().map(f64::abs).max_by(f64::total_cmp).expect("nothing was compared");
    println!("{what}: {worst:.2e}");
    assert!(worst <= bound, "{what}: {worst} is above {bound}");
}

/// A seeded generator (SplitMix64), the same on every machine.
pub struct Random(pub u64);

impl Random {
    /// From 0 up to 1.
    pub fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) >> 11) as f64 / (1u64 << 53) as f64
    }

    /// With mean 0 and deviation 1.
    pub fn normal(&mut self) -> f64 {
        (-2.0 * (1.0 - self.uniform()).ln()).sqrt() * (std::f64::consts::TAU * self.uniform()).cos()
    }
}

pub fn flags(set: &[tristim::Flag]) -> tristim::Flags {
    tristim::Flags(set.iter().map(|&flag| flag as u32).sum())
}

/// Writes a stored block's CRC, a bit at a time, as it is defined.
pub fn reseal(block: &mut [u8]) {
    let (content, crc) = block.split_last_chunk_mut::<4>().unwrap();
    let step = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xedb8_8320);
    *crc = (!content.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), step)))
        .to_le_bytes();
}
