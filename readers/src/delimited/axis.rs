//! The column of wavelengths: where it is, and what its numbers mean.

use crate::cells::{Cells, Separator};
use crate::label::{Label, PLAUSIBLE, heads_wavelengths, words};
pub(super) use crate::length::Length;
use crate::number;

/// How many other columns may come before a column of wavelengths.
pub(super) const MAX_LEADING_COLUMNS: usize = 8;

/// A line that is not blank, with its number.
pub(super) type Line<'a> = (u64, &'a str);

impl Length {
    /// The unit that the lines give for wavelengths, as `Wavelength (µm)` or `X units: microns`.
    /// Of several, the last is the nearest to the data.
    pub(super) fn stated_in(lines: &[Line]) -> Option<Self> {
        let in_line = |(_, text): &Line| {
            let plain = words(text.get(..200).unwrap_or(text));
            let mut rest = plain.split(' ');
            let first =
                rest.clone().next().and_then(Self::named).filter(|_| {
                    !text.starts_with(char::is_numeric) && number::digit_runs(text) <= 4
                });
            rest.find(|word| heads_wavelengths(word) || matches!(*word, "x" | "xunits"));
            let is_between = |word: &&str| {
                matches!(*word, "in" | "unit" | "units" | "axis" | "wavelength" | "length")
            };
            first.or(rest.find(|word| !is_between(word)).and_then(Self::named))
        };
        let is_text = |(_, text): &&Line| text.contains(char::is_alphabetic);
        lines.iter().take(300).filter(is_text).rev().find_map(in_line)
    }

    /// A cell as a wavelength in nanometers.
    pub(super) fn label(self, text: &str) -> Option<Label> {
        if self == Self::Nanometers {
            return Label::parse(text);
        }
        let digits = text.trim_end_matches(|c: char| c.is_alphabetic() || c == ' ');
        let nm = self.in_nanometers(number::parse(digits)?);
        // Libraries of minerals reach far into the infrared.
        (*PLAUSIBLE.start()..1e6).contains(&nm).then(|| Label {
            nm,
            family: String::new(),
            is_explicit: false,
        })
    }
}

/// The first column of wavelengths.
#[derive(Clone, Default)]
pub(super) struct Axis {
    pub column: usize,
    pub family: String,
    pub length: Length,
    /// The values stand before it, not after.
    pub is_last: bool,
    /// Each wavelength has a row for every sample.
    pub is_interleaved: bool,
    /// The lines at its start that are too far in the ultraviolet to pass for wavelengths.
    pub skipped: std::ops::Range<u64>,
    /// For a column that only counts the bands: its first number, and the bands' wavelengths.
    pub counted: Option<(f64, Vec<f64>)>,
}

impl Axis {
    pub fn wavelength(&self, cells: &Cells) -> Option<f64> {
        let text = cells.get(self.column);
        match &self.counted {
            Some((first, wavelengths)) => {
                wavelengths.get(text.parse::<usize>().ok()?.checked_sub(*first as usize)?).copied()
            }
            None => self
                .length
                .label(text)
                .filter(|label| label.family == self.family)
                .map(|label| label.nm),
        }
    }

    /// The column in which the first three lines have ordered wavelengths, each with a value after it.
    pub fn starting(
        lines: &[Line],
        separator: Separator,
        length: Length,
        first: usize,
    ) -> Option<Self> {
        let rows = lines.first_chunk::<3>()?.map(|(_, text)| Cells::of(text, separator));
        (first..=MAX_LEADING_COLUMNS).find_map(|column| {
            let label = |row: &Cells| {
                let has_value = (column + 1..column + 4).any(|column| row.is_number(column));
                length.label(row.get(column)).filter(|_| has_value)
            };
            let [a, b, c] = [label(&rows[0])?, label(&rows[1])?, label(&rows[2])?];
            let is_ordered = (b.nm - a.nm) * (c.nm - b.nm) > 0.0;
            let is_one_family = a.family == b.family && b.family == c.family;
            // A header may be followed by values that are large enough to pass for wavelengths.
            let widest =
                if length == Length::Micrometers { 100_f64.max(0.05 * a.nm) } else { 100.0 };
            let is_even = (b.nm - a.nm).abs() <= widest && (c.nm - b.nm).abs() <= widest;
            let is_plain = a.is_explicit || a.family.len() <= 2;
            (is_ordered && is_one_family && is_even && is_plain).then(|| Self {
                column,
                family: a.family,
                length,
                ..Self::default()
            })
        })
    }

    /// The column further right that a heading gives to the wavelengths, as after a frame's index.
    pub fn named_later(
        &self,
        above: &[Line],
        lines: &[Line],
        separator: Separator,
    ) -> Option<Self> {
        let width = Cells::of(lines.first()?.1, separator).filled_len();
        let headings = Cells::of(above.last()?.1, separator);
        let column = (0..width).find(|&at| heads_wavelengths(headings.get(at)))?;
        let is_later =
            column > self.column && headings.filled_len() == width && headings.get(0) != "#";
        Self::starting(lines, separator, self.length, column)
            .filter(|axis| is_later && axis.column == column)
    }

    /// The column under a heading for wavelengths, if its cells are blank beside it or repeat.
    pub fn headed(
        headings: &Cells,
        below: &[Line],
        separator: Separator,
        length: Length,
    ) -> Option<Self> {
        let column = (0..=MAX_LEADING_COLUMNS).find(|&at| heads_wavelengths(headings.get(at)))?;
        let rows = below.first_chunk::<3>()?.map(|(_, text)| Cells::of(text, separator));
        let [a, b, c] = [0, 1, 2].map(|at| length.label(rows[at].get(column)));
        let (a, b, c) = (a?, b?, c?);
        let has_values = rows.iter().any(|row| (column + 1..row.len()).any(|at| row.is_number(at)));
        let is_ordered = (b.nm - a.nm) * (c.nm - b.nm) >= 0.0 && (c.nm - a.nm).abs() <= 200.0;
        let is_interleaved = a.nm == b.nm;
        (has_values && is_ordered && a.family.is_empty() && headings.filled_len() > column + 1)
            .then(|| Self { column, length, is_interleaved, ..Self::default() })
    }

    /// The first number of a run that leads up to the line `at` from below 100, and its place.
    pub fn run_from_below(
        &self,
        lines: &[Line],
        at: usize,
        separator: Separator,
    ) -> Option<(usize, f64)> {
        let number = |at: usize| {
            let cells = Cells::of(lines.get(at)?.1, separator);
            let digits = cells.get(self.column).trim_matches(|c: char| !c.is_ascii_digit());
            number::parse(digits).filter(|_| cells.filled_len() > self.column + 1)
        };
        let step = number(at + 1)? - number(at)?;
        let leads_up = |&before: &usize| {
            number(before)
                .zip(number(before + 1))
                .is_some_and(|(low, high)| low < high && high - low <= 2.0 * step)
        };
        let start = (0..at).rev().take_while(leads_up).last()?;
        Some((start, number(start)?))
            .filter(|&(_, first)| first < 100.0 && self.length == Length::Nanometers)
    }
}
