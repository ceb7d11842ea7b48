//! A sample against its standard.

use crate::results::column::{Cell, Column, DIFF, Row, column, flagged, plain, text};
use crate::results::comparison::{ALSO_UNDER, pair_under};
use crate::results::need::Need;
use crate::table::Conditions;
use tristim::tolerance::Outcome;

pub static TOLERANCE: Need = Need {
    missing: |setup| {
        (!setup.comparing?.has_limits()).then_some("--tolerance, --box or --ellipsoid")
    },
    ..Need::NOTHING
};

static METAMERISM: Need = Need {
    is_only_by_name: |setup| {
        setup.comparing.is_none_or(|options| options.test_illuminant.is_none())
    },
    table: Some(|setup, wavelengths| {
        Conditions { illuminant: setup.test_illuminant(), ..setup.conditions }.table(wavelengths)
    }),
    ..Need::NOTHING
};

#[rustfmt::skip]
pub static COLUMNS: &[Column] = &[
    column("dL", 2, DIFF, &[], |row| plain(row.compared()?.parts.dl)),
    column("da", 2, DIFF, &[], |row| plain(row.compared()?.parts.da)),
    column("db", 2, DIFF, &[], |row| plain(row.compared()?.parts.db)),
    column("dC", 2, DIFF, &[], |row| plain(row.compared()?.parts.dc)),
    column("dH", 2, DIFF, &[], |row| plain(row.compared()?.parts.dh)),
    column("dE", 3, DIFF, &[], |row| plain(row.compared()?.delta_e)),
    column("dE_2", 3, DIFF, &[&ALSO_UNDER[0]], |row| plain(row.compared()?.further_delta_e[0])),
    column("dE_3", 3, DIFF, &[&ALSO_UNDER[1]], |row| plain(row.compared()?.further_delta_e[1])),
    column("MI", 2, DIFF, &[&METAMERISM], |row| metamerism(row)),
    column("opacity", 2, DIFF, &[], |row| plain(tristim::opacity(row.measured.xyz.y, row.compared()?.standard.xyz.y)?)),
    column("result", 0, DIFF, &[&TOLERANCE], |row| text(outcome_name(row.compared()?.outcome))),
];

fn outcome_name(outcome: Option<Outcome>) -> &'static str {
    match outcome {
        Some(Outcome::Pass) => "pass",
        Some(Outcome::Warn) => "warn",
        Some(Outcome::Fail) | None => "fail",
    }
}

fn metamerism(row: &Row) -> Cell<'static> {
    let (compared, table) = (row.compared()?, row.table(&METAMERISM)?);
    let in_test_light = pair_under(&METAMERISM, compared.standard, row.measured)?;
    let options = compared.options;
    let index = options.formula.metamerism(&compared.pair, &in_test_light, options.correction)?;
    flagged(index, row.further_flags(table)?)
}
