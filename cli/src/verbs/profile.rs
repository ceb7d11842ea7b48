//! `profile`: fits an instrument to a reference, from tiles that both have read.

use crate::messages::{printable, tell};
use crate::options::{InputOptions, ObjectOptions};
use crate::output;
use crate::profile::describe_fit;
use crate::results::{Pairing, Use};
use crate::series::{self, Samples};
use crate::table::{self, Conditions, CustomCurves};
use anyhow::{Context, Result, anyhow, ensure};
use std::io::IsTerminal;
use std::path::PathBuf;
use tristim::profile::{MAX_TILES, Model, Profile, Tiles, WORKSPACE_PER_TILE};
use tristim::{Bandpass, Error, Grid, Weights};
use tristim_readers::{Purpose, Repeats, Scale, Series};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  tristim profile tiles.csv reference.csv --output meter.profile"
)]
pub struct ProfileArgs {
    /// About 12 tiles as the instrument read them, with a black, a white and strong colors
    pub readings: PathBuf,
    /// The same tiles as the reference read them, paired by name or else in order
    pub reference: PathBuf,
    /// The profile to write, which is changed only if the fit succeeds
    #[arg(long, short, value_name = "FILE")]
    pub output: PathBuf,
    /// Leave non-linearity uncorrected, so that the profile gives the same results folded into a table
    #[arg(long)]
    pub linear: bool,
    /// The scale of REFERENCE, where it is not that of --scale
    #[arg(long, value_name = "SCALE")]
    pub reference_scale: Option<Scale>,
    #[command(flatten)]
    pub conditions: ObjectOptions,
    #[command(flatten)]
    pub input: InputOptions,
}

pub fn run(args: &ProfileArgs) -> Result<()> {
    let is_stdout = output::is_stdout(Some(&args.output));
    ensure!(
        !is_stdout || !std::io::stdout().is_terminal(),
        "a profile is not text; give --output a file"
    );
    ensure!(
        args.conditions.observing.bandpass == Bandpass::None,
        "a profile is fitted to the readings as they are; give --bandpass when you use it"
    );
    let load = |path, scale| series::load_one(path, &args.input, scale, Purpose::Objects);
    let mut read = load(&args.readings, args.input.scale)?.averaged(args.input.average)?;
    let by_name = args.input.average.map(|_| Repeats::ByName);
    let mut known =
        load(&args.reference, args.reference_scale.or(args.input.scale))?.averaged(by_name)?;
    let pairs = pair(&mut read, &mut known)?;
    let [reading, reference] = pairs.first().context("there are no tiles")?;
    let custom = CustomCurves::for_objects(&args.conditions, &[&read])?;
    let weights = Conditions::for_objects(&args.conditions, &custom, &[&read])?
        .table(&reading.wavelengths)?;

    let values =
        |side: usize| pairs.iter().flat_map(|pair| pair[side].values.clone()).collect::<Vec<_>>();
    let reference_grid = Grid::listed(&reference.wavelengths)?;
    let tiles = Tiles { readings: &values(0), references: &values(1), reference_grid };
    let explain = |error| explain(error, &tiles, &weights, &pairs);
    let best = fit(&weights, &tiles, if args.linear { Model::Linear } else { Model::Best })
        .map_err(explain)?;
    let linear =
        (best.report().is_linear == 0).then(|| fit(&weights, &tiles, Model::Linear).ok()).flatten();
    output::deliver(Some(&args.output), |out| {
        [best].iter().chain(&linear).try_for_each(|profile| out.write_all(profile.as_bytes()))
    })?;

    let report = best.report();
    let worst = printable(&pairs[report.worst_tile as usize][0].name);
    let mut summary =
        format!("{} The worst is {:.3}, for {worst}.", describe_fit(&best), report.worst);
    summary.extend(linear.map(|linear| {
        format!(
            " Folded into a table, it cannot correct non-linearity, and the mean is {:.3}.",
            linear.report().after
        )
    }));
    if is_stdout {
        tell("note", summary);
        return Ok(());
    }
    output::deliver(None, |out| writeln!(out, "{summary}"))
}

/// Each reading with its reference.
fn pair(read: &mut Samples, known: &mut Samples) -> Result<Vec<[Series; 2]>> {
    ensure!(
        read.spectra.total() <= MAX_TILES as u64,
        "{} has more than {MAX_TILES} spectra",
        read.file
    );
    for Samples { file, spectra, .. } in [&*read, &*known] {
        ensure!(spectra.grids().len() == 1, "{file}: the tiles must all have the same wavelengths");
    }
    let (pairing, mut pairs) = (Pairing::new(known, read, Use::Tiles)?, Vec::<[Series; 2]>::new());
    while let Some(reading) = read.next()? {
        if let Some([first, _]) = pairs.first() {
            ensure!(
                !first.identity.mode.conflicts_with(&reading.identity.mode),
                "{:?} and {:?} were read in different modes, and each mode needs a profile of its own",
                first.name,
                reading.name
            );
        }
        pairing.standard_of(&reading).map(|position| known.spectra.seek(position)).transpose()?;
        let reference = known.next()?.context("a reference is missing")?;
        pairs.push([reading, reference]);
    }
    Ok(pairs)
}

fn fit(weights: &Weights, tiles: &Tiles, model: Model) -> tristim::Result<Profile<'static>> {
    let workspace = &mut [0.0; WORKSPACE_PER_TILE * MAX_TILES];
    weights.fit_profile(tiles, model, workspace, table::storage(weights.bands()))
}

fn explain(error: Error, tiles: &Tiles, weights: &Weights, pairs: &[[Series; 2]]) -> anyhow::Error {
    match (error, tiles.misplaced(&weights.table())) {
        (Error::MisplacedTile, Some([tile, other])) => anyhow!(
            "the reading {:?} looks like the reference {:?}; check that no tiles are swapped",
            pairs[tile][0].name,
            pairs[other][1].name
        ),
        (Error::NotFactors, _) => {
            anyhow!("a tile's factors are far outside 0 to 1; check --scale and --reference-scale")
        }
        _ => error.into(),
    }
}
