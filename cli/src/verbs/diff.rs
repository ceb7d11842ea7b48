//! `diff`: each sample against its standard.

use crate::messages::tell;
use crate::options::scales::{ScaleOptions, describe_limits};
use crate::options::{CompareOptions, Format, MeasureOptions, ObjectOptions, spellings};
use crate::output::{Certificate, Chart, Listing, check_output, object_mark};
use crate::results::{
    ALSO_UNDER, Comparison, Doubts, Measurement, Measurements, Pairing, Selection, Setup, Use,
    Verb, help,
};
use crate::series::{self, Samples};
use crate::table::{Conditions, CustomCurves};
use anyhow::{Context, Result, bail, ensure};
use std::path::PathBuf;
use std::slice;
use tristim::Illuminant;
use tristim::tolerance::Outcome;
use tristim_readers::{Options, Position, Purpose, Repeats, Scale, Series, Side};

#[derive(clap::Args)]
#[command(after_help = help(Verb::Diff, "diff standard.csv lot.csv --tolerance 1"))]
pub struct DiffArgs {
    /// The standards: one spectrum for all samples, or one for each, paired by name or else in order
    pub standard: PathBuf,
    /// The samples, or - for standard input [default: the rest of STANDARD, beside --standard-name or --standard-sheet; or its batches, if it is QTX]
    pub file: Option<PathBuf>,
    /// Take the spectrum of this name from STANDARD
    #[arg(long, value_name = "NAME")]
    pub standard_name: Option<String>,
    #[command(flatten)]
    pub comparing: CompareOptions,
    /// The scale of STANDARD, where it is not that of --scale
    #[arg(long, value_name = "SCALE", help_heading = "Input")]
    pub standard_scale: Option<Scale>,
    /// The sheet of STANDARD, where it is not that of --sheet
    #[arg(long, value_name = "NAME", help_heading = "Input")]
    pub standard_sheet: Option<String>,
    /// Correct the samples, but not STANDARD, by this file from `tristim profile`
    #[arg(long, value_name = "FILE", help_heading = "Input")]
    pub profile: Option<PathBuf>,
    /// Correct STANDARD by this profile, if it was not read on the reference instrument
    #[arg(long, value_name = "FILE", help_heading = "Input")]
    pub standard_profile: Option<PathBuf>,
    #[command(flatten)]
    pub conditions: ObjectOptions,
    #[command(flatten)]
    pub measuring: MeasureOptions,
    #[command(flatten)]
    pub scales: ScaleOptions,
}

/// The standards and the lot.
fn load(args: &DiffArgs) -> Result<(Samples, Samples)> {
    let input = &args.measuring.input;
    let of = |side| Options {
        purpose: Purpose::Objects,
        side: Some(side),
        scale: input.scale,
        ..Options::default()
    };
    let (scale, sheet) = (args.standard_scale.or(input.scale), args.standard_sheet.as_deref());
    let standards =
        series::load_as(&args.standard, input, Options { scale, sheet, ..of(Side::Standards) })?;
    let mut lot =
        series::load_as(args.file.as_ref().unwrap_or(&args.standard), input, of(Side::Batches))?;
    if args.file.is_none() {
        let first = lot.spectra.next().transpose()?.unwrap_or_default();
        lot.spectra.seek(Position::default())?;
        if first.identity.standard.is_empty() {
            leave_out_standard(args, &mut lot)?;
        }
    }
    Ok((standards, lot))
}

fn has_sheets_apart(args: &DiffArgs) -> bool {
    let sheets = args.standard_sheet.as_ref().zip(args.measuring.input.sheet.as_ref());
    sheets.is_some_and(|(own, other)| own.to_lowercase() != other.to_lowercase())
}

/// Makes a lot of a file that holds its standard too.
fn leave_out_standard(args: &DiffArgs, lot: &mut Samples) -> Result<()> {
    let file = &lot.file;
    if has_sheets_apart(args) {
        return Ok(());
    }
    ensure!(
        args.standard_sheet.is_none() || args.measuring.input.sheet.is_some(),
        "give the lot's sheet with --sheet, beside --standard-sheet"
    );
    let Some(name) = &args.standard_name else {
        bail!(
            "{file} holds no batches of its standards; give a second file, with the samples, or \
            tell the standard by --standard-name, or by --standard-sheet and --sheet"
        )
    };
    let is_sample = |found: &Series| found.name != *name && found.identity.name != *name;
    ensure!(
        lot.spectra.retain(is_sample)?,
        "{file} holds only the standard; give a second file, with the samples"
    );
    Ok(())
}

/// Returns whether every sample is there, and passed.
pub fn run(args: &DiffArgs) -> Result<bool> {
    let (options, comparing) = (&args.measuring, &args.comparing);
    check_output(&options.output)?;
    ensure!(
        comparing.lot.warn.is_none() || comparing.has_limits(),
        "--warning needs --tolerance, --box or --ellipsoid"
    );
    ensure!(
        comparing.also_under.len() <= ALSO_UNDER.len(),
        "--also-under takes one or two illuminants"
    );
    let (mut standards, mut lot) = load(args)?;
    // Standards with different names are different colors, however the lot's readings are counted.
    standards = standards.averaged(options.input.average.map(|_| Repeats::ByName))?;
    lot = lot.averaged(options.input.average)?;
    series::correct_by(args.standard_profile.as_deref(), slice::from_mut(&mut standards))?;
    series::correct_by(args.profile.as_deref(), slice::from_mut(&mut lot))?;
    if args.profile.is_some() && args.standard_profile.is_none() {
        let advice = "if it was read on the same instrument, give --standard-profile too";
        tell("warning", format_args!("the standard is not corrected by the profile; {advice}"));
    }
    let custom = CustomCurves::for_objects(&args.conditions, &[&standards, &lot])?;
    let conditions = Conditions::for_objects(&args.conditions, &custom, &[&standards, &lot])?;
    let setup = Setup {
        conditions,
        options,
        has_several_files: false,
        scales: &args.scales,
        comparing: Some(comparing),
        ansi_center: None,
    };
    let columns = Selection::new(Verb::Diff, setup)?;
    let pairing = Pairing::new(&mut standards, &mut lot, Use::Lot(args.standard_name.as_deref()))?;
    let needs = columns.needs_and(ALSO_UNDER.iter().take(comparing.also_under.len()));
    let mut standards = Measurements::new(vec![standards], setup, &needs)?;
    let mut samples = Measurements::new(vec![lot], setup, &needs)?;
    let also_under = comparing.also_under.iter().map(|&illuminant| {
        let table = Conditions { illuminant, ..conditions }.coarse_table()?;
        Ok(spellings::describe_illuminant(&table.table().info()?))
    });
    let also_under = also_under.collect::<Result<Vec<_>>>()?;
    let mut doubts = Doubts::default();

    let mut listing = Listing::new(&samples, &columns, Chart::Differences);
    let (count, missing, mut failed) = (samples.count, pairing.missing, 0_u64);
    let papers = find_papers(&mut standards, comparing.lot.paper.as_deref())?;
    let is_page = options.output.format == Format::Html;
    let mut certificate =
        is_page.then(|| Certificate::new(&standards.title, comparing, &also_under, missing));
    let mut last: Option<(Option<Position>, Measurement)> = None;
    for _ in 0..count {
        let measured = &samples.next()?;
        let position = pairing.standard_of(&measured.sample);
        let standard = match last.take().filter(|(known, _)| known.is_some() && *known == position)
        {
            Some((_, standard)) => standard,
            None => {
                position.map(|position| standards.seek(position)).transpose()?;
                standards.next()?
            }
        };
        let (_, standard) = last.insert((position, standard));
        let paper = paper_of(measured, &papers).with_context(|| measured.place())?;
        let comparison = Comparison::new(standard, paper, measured, comparing)
            .with_context(|| measured.place())?;
        doubts.add(standard, measured);
        failed += u64::from(comparison.outcome == Some(Outcome::Fail));
        if let Some(certificate) = &mut certificate {
            certificate.add(measured, &comparison).with_context(|| measured.place())?;
        }
        let point = [comparison.parts.da, comparison.parts.db];
        listing.add(measured, Some(&comparison), || object_mark(measured, point))?;
    }

    let test_illuminant = columns.has("MI").then(|| setup.test_illuminant());
    let mut statements = vec![summary(comparing, test_illuminant, failed, count)];
    if missing > 0 {
        statements[0] += &format!(" Samples without a spectrum: {missing}.");
    }
    for (name, column) in also_under.iter().zip(["dE_2", "dE_3"]) {
        statements[0] += &format!(" Also under illuminant {name} ({column}).");
    }
    let white = |illuminant| {
        Conditions { illuminant, ..conditions }.coarse_table().map(|table| table.white())
    };
    if let Some(test) = test_illuminant {
        doubts.has_one_illuminant = white(test)? == white(conditions.illuminant)?;
    }
    for doubt in doubts.sentences(count) {
        tell("warning", &doubt);
        statements.push(doubt);
    }
    if standards.statements != samples.statements {
        let about = |text| format!("The standard, {}: {text}", standards.title);
        samples.statements.extend(standards.statements.iter().map(about));
    }
    statements.append(&mut samples.statements);
    listing.certify(certificate);
    listing.finish(statements)?;
    if failed > 0 {
        tell("note", format_args!("{failed} of {count} samples are out of tolerance"));
    }
    let is_incomplete = missing > 0 && comparing.has_limits();
    if is_incomplete {
        tell(
            "warning",
            format_args!("the lot does not pass; samples without a spectrum: {missing}"),
        );
    }
    Ok(failed == 0 && !is_incomplete)
}

/// The standards that are the paper, which has a spectrum for each mode.
fn find_papers(standards: &mut Measurements, name: Option<&str>) -> Result<Vec<Measurement>> {
    let Some(name) = name else { return Ok(Vec::new()) };
    let mut papers = Vec::new();
    for _ in 0..standards.count {
        let is_paper =
            |found: &Measurement| found.sample.name == name || found.sample.identity.name == name;
        papers.extend(Some(standards.next()?).filter(is_paper));
    }
    ensure!(!papers.is_empty(), "--paper: {} has no spectrum named {name:?}", standards.title);
    standards.seek(Position::default()).map(|()| papers)
}

fn paper_of<'a>(tint: &Measurement, papers: &'a [Measurement]) -> Result<Option<&'a Measurement>> {
    let mode = &tint.sample.identity.mode;
    let mut fitting =
        papers.iter().filter(|paper| !paper.sample.identity.mode.conflicts_with(mode));
    let paper = fitting.next();
    ensure!(
        papers.is_empty() || paper.is_some() && fitting.next().is_none(),
        "--paper must name one spectrum in this sample's mode; for repeated readings, give --average name"
    );
    Ok(paper)
}

fn summary(
    args: &CompareOptions,
    test_illuminant: Option<Illuminant>,
    failed: u64,
    count: u64,
) -> String {
    let formula = spellings::describe_metric(&args.formula);
    let mut text = format!("Differences are sample minus standard. dE: {formula}.");
    if let Some(tolerance) = args.tolerance {
        text += &format!(" Tolerance: {tolerance}.");
    }
    if let Some(limits) = args.lot.limits() {
        text += &format!(" Limits: {}.", describe_limits(&limits));
    }
    if let Some(share) = args.lot.warn {
        text += &format!(" Warning level: {share} of the tolerance.");
    }
    if args.has_limits() {
        text += &format!(" Passed: {} of {count}.", count - failed);
    }
    if let Some(illuminant) = test_illuminant {
        let (name, correction) = (illuminant.name().to_string_lossy(), args.correction);
        let correction = format!("{correction:?}").to_lowercase();
        text += &format!(" MI: test illuminant {name}, {correction} correction.");
    }
    text
}
