//! How much of its tolerance a sample uses, and the shade that it is sorted into.

use super::differences::TOLERANCE;
use crate::options::scales::axis_names;
use crate::results::column::{Cell, Column, DIFF, Row, column, flagged};
use crate::results::need::Need;
use crate::results::value::Value;
use tristim::Flags;

/// Beside a plain --tolerance, dE already says as much.
static SHARE: Need = Need {
    is_only_by_name: |setup| {
        setup
            .comparing
            .is_none_or(|options| options.lot.limits().is_none() && options.also_under.is_empty())
    },
    ..Need::NOTHING
};

static SORTING: Need = Need {
    is_only_by_name: |setup| setup.comparing.is_none_or(|options| options.lot.sort.is_none()),
    statement: |setup| {
        let boxes = setup.comparing?.lot.shade_boxes();
        let widths = axis_names(boxes.axes).into_iter().zip(boxes.widths);
        let widths: Vec<_> = widths.map(|(name, width)| format!("{name} {width}")).collect();
        Some(format!("The boxes of sort_555 have these whole widths: {}.", widths.join(", ")))
    },
    ..Need::NOTHING
};

#[rustfmt::skip]
pub static COLUMNS: &[Column] = &[
    column("used", 2, DIFF, &[&TOLERANCE, &SHARE], |row| Ok((row.compared()?.used.map_or(Value::Missing, Value::Number), Flags(0)))),
    column("sort_555", 0, DIFF, &[&SORTING], |row| shade(row)),
];

fn shade(row: &Row) -> Cell<'static> {
    let compared = row.compared()?;
    let shade = compared.options.lot.shade_boxes().sort(compared.standard.lab, row.measured.lab)?;
    flagged(shade.code.into(), shade.flags)
}
