//! The samples of the files that a verb is given.

use crate::input;
use crate::messages::tell;
use crate::options::InputOptions;
use crate::profile::ProfileFile;
use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use tristim_readers::{Options, Purpose, Repeats, Scale, Series, Spectra};

const MOST_BLANKS_NAMED: u64 = 10;

/// A file that has been read to its end and found sound.
pub struct Samples {
    /// As the user named it.
    pub file: String,
    pub spectra: Spectra,
    pub profile: Option<ProfileFile>,
    /// How many samples so far had a reading of only zeros.
    blanks: u64,
}

impl Samples {
    /// Takes repeated readings together, if the user asked for that.
    pub fn averaged(mut self, repeats: Option<Repeats>) -> Result<Self> {
        let Some(repeats) = repeats else { return Ok(self) };
        let (file, readings) = (&self.file, self.spectra.total());
        self.spectra.average(repeats).with_context(|| file.clone())?;
        tell(
            "note",
            format_args!(
                "{file}: readings: {readings}; samples after averaging: {}",
                self.spectra.total()
            ),
        );
        Ok(self)
    }

    /// No instrument reads exactly 0 throughout, but a template's unused rows often do.
    fn warn_of_zeros(&mut self, sample: &Series) {
        let mut readings = std::iter::once(&sample.values).chain(&sample.readings);
        if sample.unit != "1" || !readings.any(|values| values.iter().all(|&value| value == 0.0)) {
            return;
        }
        self.blanks += 1;
        if self.blanks <= MOST_BLANKS_NAMED {
            let doubt = "a reading has only zeros, and is taken as black; if it was not measured, delete them";
            tell("warning", format_args!("{}: {doubt}", place(&self.file, sample)));
        } else {
            tell("warning", format_args!("{}: further readings have only zeros", self.file));
        }
    }

    /// The next sample, corrected by the profile if there is one.
    pub fn next(&mut self) -> Result<Option<Series>> {
        let mut sample = self.spectra.next().transpose().with_context(|| self.file.clone())?;
        sample.iter().for_each(|sample| self.warn_of_zeros(sample));
        if let Some((profile, sample)) = self.profile.as_ref().zip(sample.as_mut()) {
            let place = |sample: &Series| place(&self.file, sample);
            ensure!(
                sample.unit == "1",
                "{}: a profile corrects only reflectance or transmittance",
                place(sample)
            );
            let mut spectra = std::iter::once(&mut sample.values).chain(&mut sample.readings);
            spectra.try_for_each(|values| profile.best.apply(values)).with_context(|| {
                format!("{}: a profile corrects only factors from 0 to 1", place(sample))
            })?;
        }
        Ok(sample)
    }
}

/// Has the samples of these files corrected by the profile at `path`, if one is given.
pub fn correct_by(path: Option<&Path>, files: &mut [Samples]) -> Result<()> {
    let Some(profile) = path.map(ProfileFile::read).transpose()? else { return Ok(()) };
    for samples in files {
        for grid in samples.spectra.grids() {
            let place = || format!("{}: sample {:?}", samples.file, grid.first_sample);
            profile.expect_wavelengths(&grid.values).with_context(place)?;
        }
        samples.profile = Some(profile.clone());
    }
    Ok(())
}

/// Reads each file, and passes on the reader's remarks.
pub fn load(paths: &[PathBuf], options: &InputOptions, purpose: Purpose) -> Result<Vec<Samples>> {
    paths
        .iter()
        .map(|path| load_one(path, options, options.scale, purpose)?.averaged(options.average))
        .collect()
}

pub fn load_one(
    path: &Path,
    options: &InputOptions,
    scale: Option<Scale>,
    purpose: Purpose,
) -> Result<Samples> {
    load_as(path, options, Options { purpose, scale, ..Options::default() })
}

/// Reads a file as the user's `options` say, but for what `own` settles: the purpose, the scale,
/// the side and perhaps the sheet.
pub fn load_as(path: &Path, options: &InputOptions, own: Options) -> Result<Samples> {
    let wavelengths = options.grid.as_deref().map(input::grid).transpose()?;
    let (layout, all_series) = (options.layout, options.all_series);
    let options = Options {
        sheet: own.sheet.or(options.sheet.as_deref()),
        layout,
        all_series,
        mode: options.mode.as_ref(),
        wavelengths: wavelengths.as_deref(),
        ..own
    };
    Ok(Samples {
        file: input::name_of(path),
        spectra: input::read(path, options)?,
        profile: None,
        blanks: 0,
    })
}

pub fn count(files: &[Samples]) -> u64 {
    files.iter().map(|samples| samples.spectra.total()).sum()
}

/// The files, for the title of a report.
pub fn title(files: &[Samples]) -> String {
    match files {
        [first, _, _, _, ..] => format!("{} and {} more files", first.file, files.len() - 1),
        _ => files.iter().map(|samples| samples.file.as_str()).collect::<Vec<_>>().join(", "),
    }
}

/// Where a sample is, for a message.
pub fn place(file: &str, sample: &Series) -> String {
    format!("{file}: line {}: sample {:?}", sample.line, sample.name)
}
