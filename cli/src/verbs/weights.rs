//! `weights`: a table to read, to compile or to store.

use crate::input;
use crate::messages::tell;
use crate::options::spellings::{self, Job, one_of};
use crate::options::{Format, ObjectOptions, OutputOptions};
use crate::output::{self, Chart, Mark, Report, Sheet};
use crate::profile::{ProfileFile, describe_fit};
use crate::results::{Heading, Swatch, Value};
use crate::table::{self, Conditions, CustomCurves, warn_of_table};
use anyhow::{Context, Result, ensure};
use std::io::IsTerminal;
use std::path::PathBuf;
use tristim::build::DensityStatus;
use tristim::{Bandpass, Method, NumberType, Table, Weights};

const STATUSES: &[(&str, DensityStatus)] = &[
    ("T", DensityStatus::T),
    ("E", DensityStatus::E),
    ("A", DensityStatus::A),
    ("visual", DensityStatus::Visual),
];

const SWATCHES: [Swatch; 3] = [Swatch([200, 50, 40]), Swatch([30, 140, 60]), Swatch([40, 80, 200])];

#[derive(clap::Args)]
#[command(after_help = "Example:\n  tristim weights --grid 400:700:10 --type f32 --format c")]
pub struct WeightsArgs {
    /// FIRST:LAST:STEP in nm, or a file of wavelengths or of spectra
    #[arg(long, default_value = "360:780:10")]
    pub grid: PathBuf,
    /// What the table measures
    #[arg(long = "for", value_name = "JOB", default_value = "color", value_parser = one_of(spellings::JOBS), ignore_case = true)]
    pub job: Job,
    /// For density: the status, or visual
    #[arg(long, value_parser = one_of(STATUSES), ignore_case = true)]
    pub status: Option<DensityStatus>,
    /// The type of the numbers in the table
    #[arg(long = "type", value_name = "TYPE", default_value = "f64", value_parser = one_of(spellings::NUMBER_TYPES), ignore_case = true)]
    pub number_type: NumberType,
    /// The array's name in C source
    #[arg(long, default_value = "weight_table")]
    pub name: String,
    /// Fold this file from `tristim profile` into the table
    #[arg(long, value_name = "FILE")]
    pub profile: Option<PathBuf>,
    #[command(flatten)]
    pub conditions: ObjectOptions,
    #[command(flatten)]
    pub output: OutputOptions,
}

pub fn run(args: &WeightsArgs) -> Result<()> {
    let wavelengths = input::grid(&args.grid)?;
    let custom = CustomCurves::for_objects(&args.conditions, &[])?;
    let place = format!("--grid {}", args.grid.display());
    let is_density = matches!(args.job, Job::By(Method::Density));
    ensure!(args.status.is_some() == is_density, "--for density and --status go together");
    let built = match args.job {
        Job::By(job) => {
            let conditions = choose_conditions(args, job, &custom)?;
            let is_plain = conditions.bandpass == Bandpass::None;
            ensure!(is_plain || !is_density, "--bandpass cannot be built into a table for density");
            match args.status {
                Some(status) => table::density_table(status, &wavelengths),
                None => conditions.folded_table(&wavelengths),
            }
        }
        Job::Weighted(action) => {
            let conditions = choose_conditions(args, Method::ActionSpectrum, &custom)?;
            let is_plain = conditions.bandpass == Bandpass::None;
            ensure!(is_plain, "--bandpass cannot be built into a table for an action spectrum");
            table::for_action(action, &wavelengths)
        }
    };
    let mut built = built.context(place.clone())?;
    warn_of_table(built, &wavelengths, &place)?;
    if let Some(path) = &args.profile {
        built = fold(built, &wavelengths, &ProfileFile::read(path)?).context(place)?;
    }
    let storage = table::storage(wavelengths.len());
    let table = match args.number_type {
        NumberType::F64 => built.table(),
        NumberType::F32 => built.to_f32(storage).context("--type f32")?.table(),
        NumberType::Q15 => built.to_q15(storage).context("--type q15")?.table(),
    };
    let path = args.output.output.as_deref();
    match args.output.format {
        Format::Bin => {
            let is_screen = output::is_stdout(path) && std::io::stdout().is_terminal();
            ensure!(
                !is_screen,
                "--format bin would write raw bytes to the terminal; give --output"
            );
            output::deliver(path, |out| out.write_all(table.as_bytes()))
        }
        Format::C => {
            let name = &args.name;
            ensure!(!output::is_reserved_in_c(name), "--name: {name} is reserved in C");
            let source = table::text_of(|buffer| table.to_c(args.name.as_bytes(), buffer));
            let source = source.context("--name")?;
            output::deliver(path, |out| out.write_all(source.as_bytes()))
        }
        _ => list(table, args),
    }
}

fn fold(weights: Weights, wavelengths: &[f64], file: &ProfileFile) -> Result<Weights<'static>> {
    file.expect_wavelengths(wavelengths)?;
    let folded = weights.with_profile(&file.linear, table::storage(wavelengths.len()))?;
    if file.best.report().is_linear == 0 {
        let fit = describe_fit(&file.linear);
        tell(
            "note",
            format_args!(
                "a table cannot correct non-linearity, so it holds the profile's linear fit. {fit}"
            ),
        );
    }
    Ok(folded)
}

fn choose_conditions<'a>(
    args: &WeightsArgs,
    job: Method,
    custom: &'a CustomCurves,
) -> Result<Conditions<'a>> {
    let options = &args.conditions;
    let for_objects = Conditions::for_objects(options, custom, &[])?;
    if job == Method::Auto {
        return Ok(for_objects);
    }
    let has_illuminant = options.illuminant.is_some() || options.illuminant_file.is_some();
    let has_observer =
        options.observing.observer.is_some() || options.observing.observer_file.is_some();
    ensure!(
        !has_illuminant && for_objects.method == Method::Auto,
        "--illuminant, --method and --passband apply only to a table for color"
    );
    ensure!(
        !has_observer || job == Method::Light,
        "a table for brightness, density or an action spectrum has no observer to choose; leave out --observer"
    );
    Ok(Conditions { method: job, ..Conditions::for_lights(&options.observing, custom)? })
}

fn list(table: Table, args: &WeightsArgs) -> Result<()> {
    let info = table.info()?;
    let rows = (0..info.rows).map(|row| table.row(row)).collect::<Result<Vec<_>, _>>()?;
    let wavelengths: Vec<f64> = rows.iter().map(|row| row.wavelength).collect();
    let decimals = if wavelengths.iter().all(|nm| nm.fract() == 0.0) { 0 } else { 3 };
    let mut headings = vec![Heading { name: "wavelength", decimals }];
    let is_density = info.method == Method::Density;
    let names = if is_density { ["wr", "wg", "wb"] } else { ["wx", "wy", "wz"] };
    headings.extend(names.map(|name| Heading { name, decimals: 6 }));

    let mut sheet = Sheet::new(&args.output, headings, Chart::Weights);
    for row in &rows {
        sheet.add(&[row.wavelength, row.wx, row.wy, row.wz].map(Value::Number), None)?;
    }
    if info.constants != [0.0; 3] {
        let [x, y, z] = info.constants.map(Value::Number);
        sheet.add(&[Value::Text("constant".into()), x, y, z], None)?;
        tell("note", "the last row holds constants, which are added to the sums");
    }
    for (channel, (name, swatch)) in names.into_iter().zip(SWATCHES).enumerate() {
        let weights: Vec<f64> = rows.iter().map(|row| [row.wx, row.wy, row.wz][channel]).collect();
        sheet.plot(name, Mark { swatch, point: [0.0; 2] }, &wavelengths, &weights);
    }

    let [x, y, z] = info.white;
    let label = if info.constants == [0.0; 3] { "Sums" } else { "White" };
    let mut facts = format!("{label}: X {x:.4}, Y {y:.4}, Z {z:.4}.");
    if info.method == Method::ActionSpectrum {
        facts = "wx gives the weighted power, wy the illuminance, and wz the EDI.".into();
    }
    if is_density {
        facts = format!("{label}: wr {x:.4}, wg {y:.4}, wb {z:.4}. ");
        facts += match args.status {
            Some(DensityStatus::Visual) => "Each column is the visual filter.",
            _ => "These are the red, green and blue filters.",
        };
    }
    if info.noise_gain > 0.0 {
        facts += &format!(" Noise gain: {:.3}.", info.noise_gain);
    }
    if info.rows > info.bands {
        let midpoints = "the rows between the bands are for values interpolated as in E308 7.3.3";
        tell("note", midpoints);
    }
    let statement = table::statement(table, Bandpass::None, &args.output, &Default::default())?;
    sheet.state(&info);
    sheet.finish(&Report {
        title: "Weights",
        statements: vec![statement, facts],
        remarks: Vec::new(),
    })
}
