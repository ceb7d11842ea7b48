//! `image`: the colors of a hyperspectral cube.

use crate::image::{self, Bands, Calibration, Cube, Meter, Order, Product, Reference};
use crate::input;
use crate::messages::tell;
use crate::options::{Format, ObjectOptions, OutputOptions};
use crate::output::{self, Picture};
use crate::profile::ProfileFile;
use crate::table::{self, Conditions, CustomCurves};
use anyhow::{Context, Result, bail, ensure};
use std::path::PathBuf;
use tristim::{Bandpass, Weights};
use tristim_readers::Scale;

const EXAMPLES: &str = "\
Examples:
  tristim image reflectance.hdr -o picture.png
  tristim image scan.hdr --white white.hdr --dark dark.hdr --certified 0.99 -o lab.hdr";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct ImageArgs {
    /// The cube's ENVI header, or its data file
    #[arg(value_name = "CUBE")]
    pub cube: PathBuf,
    /// NAME.png for sRGB, or NAME.hdr for L*a*b* as ENVI, with the values in NAME.img
    #[arg(long, short, value_name = "FILE")]
    pub output: PathBuf,
    /// The camera's reading of a white: some lines, or a cube of the same size
    #[arg(long, value_name = "CUBE")]
    pub white: Option<PathBuf>,
    /// The camera's reading with no light, in the same form
    #[arg(long, value_name = "CUBE", requires = "white")]
    pub dark: Option<PathBuf>,
    /// The white's own reflectance: a factor such as 0.99, or a file with its spectrum [default: 1]
    #[arg(long, value_name = "FACTOR|FILE", requires = "white")]
    pub certified: Option<PathBuf>,
    /// Average the lines of the white and the dark, even if they are as many as the cube's
    #[arg(long, requires = "white")]
    pub per_column: bool,
    /// fraction, percent, or a factor to multiply by [default: the header's reflectance scale factor]
    #[arg(long, conflicts_with = "white")]
    pub scale: Option<Scale>,
    /// For a header without wavelengths: FIRST:LAST:STEP in nm, or a file of wavelengths
    #[arg(long)]
    pub grid: Option<PathBuf>,
    /// Correct each pixel's spectrum by this file from `tristim profile`
    #[arg(long, value_name = "FILE")]
    pub profile: Option<PathBuf>,
    #[command(flatten)]
    pub conditions: ObjectOptions,
}

pub fn run(args: &ImageArgs) -> Result<()> {
    let cube = Cube::open(&args.cube)?;
    let open = |path: &Option<PathBuf>| path.as_deref().map(Cube::open).transpose();
    let (white, dark) = (open(&args.white)?, open(&args.dark)?);
    let references: Vec<&Cube> = white.iter().chain(&dark).collect();
    references
        .iter()
        .chain([&&cube])
        .flat_map(|cube| &cube.paths)
        .for_each(|path| output::protect(path));
    let picture = Picture::at(&args.output)?;
    references.iter().try_for_each(|reference| Reference::check(reference, &cube))?;

    let (name, options) = (&cube.name, &args.conditions);
    let profile = args.profile.as_deref().map(ProfileFile::read).transpose()?;
    let needs_all = profile.is_some() || options.passband_file.is_some();
    let bands =
        wavelengths(args, &cube).and_then(|all| Bands::choose(&cube, &references, &all, needs_all));
    let bands = bands.context(name.clone())?;
    let full_scale = full_scale(args, &cube).context(name.clone())?;
    if let Some(profile) = &profile {
        profile.expect_wavelengths(&bands.wavelengths).context(name.clone())?;
    }
    let custom = CustomCurves::for_objects(options, &[])?;
    let conditions = Conditions::for_objects(options, &custom, &[])?;
    let (built, bandpass) =
        (conditions.table(&bands.wavelengths).context(name.clone())?, conditions.bandpass);
    table::warn_of_table(built, &bands.wavelengths, name)?;
    let weights = built.to_f32(table::storage(built.bands()))?;

    let is_corrected = profile.is_some() || bandpass != Bandpass::None;
    let order = if is_corrected { Order::Spectra } else { cube.order() };
    let calibrate = |white: Cube| {
        let certified = certified(args, &white, &bands)?;
        let prepare = |reference| Reference::new(reference, &cube, &bands, order, args.per_column);
        Calibration::new(
            prepare(white)?,
            dark.map(prepare).transpose()?,
            certified,
            &bands,
            weights,
            (&cube, order),
        )
    };
    let meter = Meter {
        cube: &cube,
        bands: &bands,
        order,
        calibration: white.map(calibrate).transpose()?,
        full_scale,
        profile: profile.as_ref().map(|file| file.best),
        bandpass,
        weights,
        product: if matches!(picture, Picture::Png(_)) { Product::Srgb } else { Product::Lab },
    };
    let is_scale_given = args.scale.is_some() || args.white.is_some();
    picture.write(&cube.header, &statement(built, bandpass, profile.as_ref())?, |out| {
        image::stream(&meter, out)?.judge(name, is_scale_given)
    })
}

fn wavelengths(args: &ImageArgs, cube: &Cube) -> Result<Vec<f64>> {
    match (&cube.header.wavelengths, &args.grid) {
        (Some(stated), None) => Ok(stated.clone()),
        (Some(_), Some(_)) => bail!("the header states its own wavelengths; leave out --grid"),
        (None, None) => bail!("the header gives no wavelengths; give --grid, as in 400:700:10"),
        (None, Some(option)) => {
            let (given, bands) = (input::grid(option)?, cube.header.bands);
            ensure!(
                given.len() == bands,
                "--grid has {} wavelengths for {bands} bands",
                given.len()
            );
            Ok(given)
        }
    }
}

/// The value that means a factor of 1.
fn full_scale(args: &ImageArgs, cube: &Cube) -> Result<f32> {
    let header = &cube.header;
    // Cameras write a scale factor of 1 beside their raw counts.
    let stated = header.reflectance_scale.filter(|&scale| scale != 1.0);
    let value = match (args.scale, &header.gains, stated) {
        _ if args.white.is_some() => 1.0,
        (Some(Scale::Fraction), ..) => 1.0,
        (Some(Scale::Percent), ..) => 100.0,
        (Some(Scale::Factor(factor)), ..) => 1.0 / factor,
        (Some(_), ..) => bail!("for an image, --scale must be fraction, percent or a factor"),
        (None, Some(gains), None) if gains.give_reflectance => 1.0,
        (None, Some(_), _) => bail!(
            "the header has gains or offsets, and it is not clear that they give reflectance. For radiance, \
            give --white. Otherwise give the --scale of the values after the gains, such as fraction"
        ),
        (None, None, Some(scale)) => scale,
        (None, None, None) if header.data_type.is_integer() => bail!(
            "the values are counts, with no reflectance scale factor. Give the camera's reading of a white with \
            --white, and of the dark with --dark. If the values are reflectance already, give --scale, \
            such as 0.0001 where 10000 means 100 %"
        ),
        (None, None, None) => {
            let text =
                "the header gives no scale, so the values are taken as reflectance from 0 to 1";
            if header.reflectance_scale.is_none() {
                tell("note", format_args!("{}: {text}", cube.name));
            }
            1.0
        }
    } as f32;
    ensure!((1e-9..=1e9).contains(&value), "--scale must be from 1e-9 to 1e9");
    Ok(value)
}

fn certified(args: &ImageArgs, white: &Cube, bands: &Bands) -> Result<Vec<f32>> {
    if args.dark.is_none() {
        tell("note", "without --dark, the camera is taken to read 0 with no light");
    }
    let Some(option) = &args.certified else {
        let text = "is taken as a perfect white; --certified gives its own reflectance";
        tell("note", format_args!("{} {text}", white.name));
        return Ok(vec![1.0; bands.places.len()]);
    };
    image::white_reflectance(option, &bands.wavelengths).context("--certified")
}

fn statement(
    weights: Weights,
    bandpass: Bandpass,
    profile: Option<&ProfileFile>,
) -> Result<String> {
    let unstated =
        OutputOptions { format: Format::Table, output: None, geometry: None, backing: None };
    let mut text = table::statement(weights.table(), bandpass, &unstated, &Default::default())?;
    text.extend(profile.map(|profile| format!(" {}", profile.statement())));
    Ok(text)
}
