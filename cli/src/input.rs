//! Opens what the user names: files, standard input, grids and curves.

use crate::messages::{BAD_INPUT, progress, tell};
use crate::options::spellings;
use crate::scratch;
use anyhow::{Context, Result, bail, ensure};
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use tristim::{Grid, MAX_BANDS};
use tristim_readers::{Fault, MAX_LINE, Options, Purpose, Spectra};

/// A smaller file is done before a progress bar could be read.
const LONG_FILE: u64 = 20 << 20;

trait Input: Read + Seek {}
impl<T: Read + Seek> Input for T {}

pub fn name_of(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

fn open(path: &Path) -> Result<Box<dyn Input>> {
    static IS_STDIN_TAKEN: AtomicBool = AtomicBool::new(false);
    if path == Path::new("-") {
        ensure!(
            !IS_STDIN_TAKEN.swap(true, Ordering::Relaxed),
            "only one of the files can be standard input"
        );
        return stored(io::stdin().lock());
    }
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    if !metadata.is_file() {
        return stored(file);
    }
    Ok(Box::new(progress("reading", metadata.len(), metadata.len() > LONG_FILE).wrap_read(file)))
}

/// The readers look at a file more than once, which a pipe does not allow.
fn stored(mut stream: impl Read) -> Result<Box<dyn Input>> {
    let (mut start, mut copy) = (Vec::new(), scratch::new());
    stream.by_ref().take(MAX_LINE as u64 + 8).read_to_end(&mut start)?;
    tristim_readers::check_start(&start)?;
    copy.write_all(&start)?;
    io::copy(&mut stream, &mut copy)?;
    Ok(Box::new(scratch::replay(copy)?))
}

/// The start of a binary file, aligned as the core needs it. It is used until the command ends.
pub fn aligned_bytes(path: &Path, most_words: usize) -> Result<&'static [u8]> {
    let mut bytes = Vec::new();
    File::open(path)?.take(8 * most_words as u64).read_to_end(&mut bytes)?;
    let words = vec![0_u64; bytes.len().div_ceil(8)].leak();
    let aligned = &mut bytemuck::cast_slice_mut(words)[..bytes.len()];
    aligned.copy_from_slice(&bytes);
    Ok(aligned)
}

/// A panic aborts this program, so one that a damaged workbook causes is reported where it arises.
fn decode(path: &Path, input: &mut impl Input, options: Options) -> Result<Spectra, Fault> {
    let name = name_of(path);
    std::panic::set_hook(Box::new(move |panic| match tristim_readers::fault_of_panic() {
        Some(fault) => {
            tell("error", format_args!("{name}: {fault}"));
            std::process::exit(BAD_INPUT.into())
        }
        None => tell("error", format_args!("{name}: the reader has a defect: {panic}")),
    }));
    let spectra = tristim_readers::read(input, options);
    drop(std::panic::take_hook());
    spectra
}

/// Reads a file's spectra, and passes on the reader's remarks.
pub fn read(path: &Path, options: Options) -> Result<Spectra> {
    let name = name_of(path);
    let spectra = open(path).and_then(|mut input| Ok(decode(path, &mut input, options)?));
    let spectra = spectra.with_context(|| name.clone())?;
    let stated = spectra.stated();
    for (kind, remarks) in [("note", &stated.notes), ("warning", &stated.warnings)] {
        remarks.iter().for_each(|remark| tell(kind, format_args!("{name}: {remark}")));
    }
    if stated.further_notes > 0 {
        tell("note", format_args!("{name}: and {} more such remarks", stated.further_notes));
    }
    Ok(spectra)
}

/// Spectra on one grid that serve as conditions: a source, an observer or passbands.
pub struct Curves {
    pub wavelengths: Vec<f64>,
    /// One curve after another.
    pub values: Vec<f64>,
}

impl Curves {
    pub fn read(path: &Path) -> Result<Self> {
        Self::read_for(path, Purpose::AsWritten)
    }

    /// A light source, with photons turned into energy.
    pub fn read_source(path: &Path) -> Result<Self> {
        Self::read_for(path, Purpose::Source)?.exactly(1, path)
    }

    pub fn read_exactly(path: &Path, count: usize) -> Result<Self> {
        Self::read(path)?.exactly(count, path)
    }

    fn read_for(path: &Path, purpose: Purpose) -> Result<Self> {
        let (name, spectra) =
            (name_of(path), read(path, Options { purpose, ..Options::default() })?);
        ensure!(spectra.stated().unmeasured == 0, "{name}: a curve has no values");
        ensure!(
            spectra.total() <= MAX_BANDS as u64,
            "{name}: the file has more than {MAX_BANDS} spectra"
        );
        let (wavelengths, mut values) = (spectra.grids()[0].values.to_vec(), Vec::new());
        for series in spectra {
            let series = series.with_context(|| name.clone())?;
            let line = series.line;
            ensure!(
                series.grid == 0,
                "{name}: line {line}: this spectrum has other wavelengths than the first"
            );
            values.extend(series.values);
        }
        Ok(Self { wavelengths, values })
    }

    fn exactly(self, count: usize, path: &Path) -> Result<Self> {
        let found = self.values.len() / self.wavelengths.len();
        ensure!(
            found == count,
            "{}: the number of spectra must be {count}, and it is {found}",
            name_of(path)
        );
        Ok(self)
    }

    pub fn grid(&self) -> tristim::Result<Grid<'_>> {
        Grid::listed(&self.wavelengths)
    }
}

/// The wavelengths of `--grid`.
pub fn grid(option: &Path) -> Result<Vec<f64>> {
    let text = option.to_string_lossy();
    let wavelengths = if text.contains(':') && !option.exists() {
        regular_grid(&text)
    } else {
        listed_grid(option)
    };
    let checked = wavelengths.and_then(|list| Ok(Grid::listed(&list).map(drop).map(|()| list)?));
    checked.with_context(|| format!("--grid {text}"))
}

fn regular_grid(text: &str) -> Result<Vec<f64>> {
    let numbers: Result<Vec<f64>, _> = text.split(':').map(spellings::number).collect();
    let Ok(&[first, last, step]) = numbers.as_deref() else { bail!("give FIRST:LAST:STEP") };
    let steps = ((last - first) / step).abs().round();
    // A step such as 3.333 stands for a third of 10.
    let exact = (last - first) / steps;
    ensure!((exact.abs() - step.abs()).abs() < 0.001, "the steps do not end at {last} nm");
    Ok(Grid::regular(first, exact, (steps as usize).saturating_add(1))?.wavelengths().collect())
}

fn listed_grid(path: &Path) -> Result<Vec<f64>> {
    let mut input = open(path)?;
    tristim_readers::wavelength_list(&mut input).or_else(|as_list| {
        input.rewind()?;
        let options = Options { purpose: Purpose::AsWritten, ..Options::default() };
        let spectra = decode(path, &mut input, options);
        match spectra.map_err(|fault| if fault.line.is_some() { fault } else { as_list })?.grids() {
            [only] => Ok(only.values.to_vec()),
            _ => bail!("the file's spectra have different wavelengths"),
        }
    })
}
