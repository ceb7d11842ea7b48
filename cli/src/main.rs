//! The `tristim` command. It reads, arranges and prints; every number comes from the core.
#![deny(unsafe_code)]

mod args;
mod columns;
mod input;
mod meter;
mod output;
mod recipe;
mod samples;
mod scale;
mod scratch;
mod spellings;
mod verbs;

use args::{Command, Verb};
use clap::Parser;
use std::io::Write;
use std::process::ExitCode;

const OUT_OF_TOLERANCE: u8 = 1;
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let all_passed = match Command::parse().verb {
        Verb::Color(args) => verbs::color(&args).map(|()| true),
        Verb::Light(args) => verbs::light(&args).map(|()| true),
        Verb::Diff(args) => verbs::diff(&args),
        Verb::Weights(args) => verbs::weights(&args).map(|()| true),
    };
    match all_passed {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(OUT_OF_TOLERANCE),
        Err(error) => {
            tell("error", format_args!("{error:#}"));
            ExitCode::from(BAD_INPUT)
        }
    }
}

/// Writes a note, a warning or an error. A closed standard error must not change the exit status.
fn tell(kind: &str, message: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "{kind}: {}", output::printable(&message.to_string()));
}
