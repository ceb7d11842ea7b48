//! What goes to standard error, and text made fit for a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::borrow::Cow;
use std::collections::BTreeSet;
use std::io::Write;
use std::sync::Mutex;
use unicode_width::UnicodeWidthStr;

/// The exit status that goes with an error.
pub const BAD_INPUT: u8 = 2;

const WIDEST_PARAGRAPH: usize = 96;

/// Writes a note, a warning or an error. A closed standard error must not change the exit status.
/// Each is written once, though a file may be read as both the standard and the lot.
pub fn tell(kind: &str, message: impl std::fmt::Display) {
    static TOLD: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let line = format!("{kind}: {}", printable(&message.to_string()));
    if TOLD.lock().map_or(true, |mut told| told.insert(line.clone())) {
        let _ = writeln!(std::io::stderr(), "{line}");
    }
}

/// A bar on standard error, which shows only on a terminal, and only if the job `is_long`.
pub fn progress(job: &'static str, length: u64, is_long: bool) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent} %").ok();
    let bar = style.filter(|_| is_long).map(|style| ProgressBar::new(length).with_style(style));
    bar.unwrap_or_else(ProgressBar::hidden).with_message(job).with_finish(ProgressFinish::AndClear)
}

/// Text without the characters that would end a line, steer a terminal or reorder what follows.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_control =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if text.contains(is_control) { text.replace(is_control, " ").into() } else { text.into() }
}

pub fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

/// A paragraph in lines, each after `indent`.
pub fn wrapped(text: &str, indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| width(line) + width(word) < WIDEST_PARAGRAPH) {
            Some(line) => line.extend([" ", word]),
            None => lines.push(format!("{indent}{word}")),
        }
    }
    lines.join("\n") + "\n"
}
