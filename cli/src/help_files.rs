//! The man pages and shell completions, made from the options. `make install` asks for them.

use anyhow::{Context, Result};
use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::{Generator, Shell};
use std::fs;
use std::path::{Path, PathBuf};

pub const VERB: &str = "write-help";
const FOLDER: &str = "FOLDER";

/// Where each shell looks, under a prefix's `share`.
const COMPLETIONS: [(Shell, &str, &str); 3] = [
    (Shell::Bash, "bash-completion/completions", "tristim"),
    (Shell::Zsh, "zsh/site-functions", "_tristim"),
    (Shell::Fish, "fish/vendor_completions.d", "tristim.fish"),
];

pub fn verb() -> Command {
    Command::new(VERB)
        .about("Write the man pages and shell completions under a folder such as ~/.local/share")
        .arg(Arg::new(FOLDER).required(true).value_parser(value_parser!(PathBuf)))
        .hide(true)
}

/// `described` must not have [`verb`], since completions would offer it although it is hidden.
pub fn write(mut described: Command, arguments: &ArgMatches) -> Result<()> {
    let share = arguments.get_one::<PathBuf>(FOLDER).context("no folder is named")?;
    write_in(&share.join("man/man1"), |folder| {
        clap_mangen::generate_to(described.clone(), folder)
    })?;

    described.set_bin_name(described.get_name().to_owned());
    described.build();
    for (shell, folder, name) in COMPLETIONS {
        write_in(&share.join(folder), |folder| {
            let mut script = Vec::new();
            shell.try_generate(&described, &mut script)?;
            fs::write(folder.join(name), script)
        })?;
    }
    Ok(())
}

fn write_in(folder: &Path, write: impl FnOnce(&Path) -> std::io::Result<()>) -> Result<()> {
    let written = fs::create_dir_all(folder).and_then(|()| write(folder));
    written.with_context(|| folder.display().to_string())
}
