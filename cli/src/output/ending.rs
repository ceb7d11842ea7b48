//! The ending of the output's name does not choose the format, though a user may expect it to.

use crate::messages::tell;
use clap::ArgMatches;
use clap::parser::ValueSource;
use std::path::PathBuf;

/// Warns if a plain table goes to a file that is named like another format.
pub fn check_ending(arguments: &ArgMatches) {
    let has_format = arguments.ids().any(|id| id == "format");
    if !has_format || arguments.value_source("format") != Some(ValueSource::DefaultValue) {
        return;
    }
    let Ok(Some(path)) = arguments.try_get_one::<PathBuf>("output") else { return };
    let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let advice = match ending.as_str() {
        "csv" | "json" | "cgats" | "html" | "c" | "bin" => format!("give --format {ending}"),
        "htm" => "give --format html".into(),
        "h" => "give --format c".into(),
        "xlsx" | "xls" | "ods" => {
            "for a spreadsheet, give --format csv and a name that ends so".into()
        }
        "pdf" => "for a PDF, give --format html and print the page".into(),
        _ => return,
    };
    let fact = "gets a table in plain text, whatever its name";
    tell("warning", format_args!("{} {fact}; {advice}", path.display()));
}
