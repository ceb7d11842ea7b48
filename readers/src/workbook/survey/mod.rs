//! What `calamine` does not tell of `.xls` and `.ods`: which cells show percent, the merged cells and
//! the errors of `.ods`, and how much it is about to hold in memory, blank cells included.

mod ods;
mod xls;

use super::Budget;
use super::sheet::Place;
use crate::fault::Result;
use calamine::{Data, Dimensions};
pub(super) use ods::of_ods;
use std::collections::{HashMap, HashSet};
pub(super) use xls::of_xls;

#[derive(Default)]
pub(super) struct Survey {
    pub percent: HashSet<Place>,
    pub merged: Vec<Dimensions>,
    /// What the formulas show that store 0 but have no number for a result.
    pub false_zeros: HashMap<Place, Data>,
}

/// Whether a number format multiplies by 100. In `0.0"%"` and `0.0\%`, the sign is only text.
pub(super) fn shows_percent(format: &str) -> bool {
    let (mut characters, mut is_quoted) = (format.chars(), false);
    while let Some(character) = characters.next() {
        match character {
            '"' => is_quoted = !is_quoted,
            '\\' | '_' | '*' if !is_quoted => drop(characters.next()),
            '%' if !is_quoted => return true,
            _ => {}
        }
    }
    false
}

/// The rectangle from A1 that holds a sheet's cells.
#[derive(Default)]
struct Extent {
    rows: usize,
    columns: usize,
}

impl Extent {
    fn include(&mut self, rows: usize, columns: usize, budget: &mut Budget) -> Result<()> {
        let before = self.rows * self.columns;
        (self.rows, self.columns) = (self.rows.max(rows), self.columns.max(columns));
        budget.spend(self.rows.saturating_mul(self.columns) - before, 0)
    }
}
