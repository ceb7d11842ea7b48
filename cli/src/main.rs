//! The `tristim` command. It reads, arranges and prints; every number comes from the core.
//!
//! Data runs one way, and a module imports only from those before it:
//! `options`, `input`, `profile`, `series`, `table`, `image`, `results`, `output`. Each of the `verbs` joins them up.
#![deny(unsafe_code)]

mod help_files;
mod image;
mod input;
mod messages;
mod options;
mod output;
mod profile;
mod results;
mod scratch;
mod series;
mod table;
mod verbs;

use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser};
use std::process::ExitCode;

const OUT_OF_TOLERANCE: u8 = 1;

const OVERVIEW: &str = "\
Examples:
  tristim color chart.cgats
  tristim color panels.csv --illuminant C --observer 2 --columns name,L,a,b,YI
  tristim light lamp.spdx
  tristim diff standard.csv lot.csv --formula ciede2000 --tolerance 1
  tristim spectra export.txt
  tristim profile tiles.csv reference.csv --output meter.profile
  tristim wavelengths scan.csv --lamp hg-ar
  tristim image cube.hdr --output picture.png
  tristim weights --grid 400:700:10 --format c --output weights.h

Files are CGATS, CxF3, IES TM-27, QTX, JCAMP-DX, workbooks or delimited text, told by their
content; - is standard input.
Exit status: 0 done, 1 a sample out of tolerance or missing, 2 bad input or usage.";

/// Colors from instrument files, and weight tables for firmware, by ASTM E308 and ISO 11664-3
#[derive(Parser)]
#[command(name = "tristim", version, after_help = OVERVIEW)]
struct Command {
    #[command(subcommand)]
    verb: verbs::Invocation,
}

/// Returns false if a sample is out of tolerance.
fn run(command_line: &ArgMatches) -> anyhow::Result<bool> {
    if let Some(arguments) = command_line.subcommand_matches(help_files::VERB) {
        return help_files::write(Command::command(), arguments).map(|()| true);
    }
    let command = Command::from_arg_matches(command_line).unwrap_or_else(|error| error.exit());
    output::prepare(command_line)?;
    command_line.subcommand().inspect(|(_, arguments)| output::check_ending(arguments));
    command.verb.run()
}

fn main() -> ExitCode {
    match run(&Command::command().subcommand(help_files::verb()).get_matches()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(OUT_OF_TOLERANCE),
        Err(error) => {
            messages::tell("error", format_args!("{error:#}"));
            ExitCode::from(messages::BAD_INPUT)
        }
    }
}
