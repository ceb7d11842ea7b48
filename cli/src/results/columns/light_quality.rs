//! Color rendering, action spectra, the peak and the ANSI bin of a light.

use super::temperature::CCT;
use crate::options::Format;
use crate::results::column::{Cell, Column, LIGHT, Row, column, flagged};
use crate::results::need::{Need, Setup};
use crate::results::value::Value;
use crate::table;
use tristim::light::{Action, AnsiBin, Cri, Peak, Tm30, WeightedLight};
use tristim::{Error, Flag, Flags, ObserverKind, Result};
use tristim_readers::{Quantity, Series};

pub static OWN_OBSERVERS: Need = Need {
    statement: |setup| {
        let text = "Color rendering, action spectra and ANSI bins are computed for the observers \
            of their own standards.";
        (setup.conditions.observer.kind() != ObserverKind::Cie1931).then(|| text.into())
    },
    ..Need::NOTHING
};

pub const IRRADIANCE_UNIT: &str = "W/(m2 nm)";

static IRRADIANCE: Need = Need {
    statement: |_| {
        let text = "Irradiances, EDI and PPFD take the spectrum to be in W/(m2 nm). They are left \
            out where a file states another quantity, such as radiance.";
        Some(text.into())
    },
    ..Need::NOTHING
};

static LIST: Need = Need { missing: needs_json, ..Need::NOTHING };

fn needs_json(setup: &Setup) -> Option<&'static str> {
    (setup.options.output.format != Format::Json).then_some("--format json, since it is a list")
}

macro_rules! actions {
    ($($need:ident: $action:ident),*) => {$(
        pub static $need: Need =
            Need { table: Some(|_, bands| table::for_action(Action::$action, bands)), ..Need::NOTHING };
    )*};
}
actions!(MELANOPIC: Melanopic, RHODOPIC: Rhodopic, S_CONE: SCone, M_CONE: MCone, L_CONE: LCone);
actions!(SCOTOPIC: Scotopic, PPFD: Ppfd);

/// What a column needs if it is computed from the table for the 1931 observer.
static STANDARD: &[&Need] = &[&CCT, &OWN_OBSERVERS];
static BY_BIN: &[&Need] = &[&CCT, &OWN_OBSERVERS, &LIST];

#[rustfmt::skip]
pub static COLUMNS: &[Column] = &[
    column("Ra", 1, LIGHT, STANDARD, |row| of_cri(row, |cri| cri.ra)),
    column("R1", 1, LIGHT, STANDARD, special::<1>),
    column("R2", 1, LIGHT, STANDARD, special::<2>),
    column("R3", 1, LIGHT, STANDARD, special::<3>),
    column("R4", 1, LIGHT, STANDARD, special::<4>),
    column("R5", 1, LIGHT, STANDARD, special::<5>),
    column("R6", 1, LIGHT, STANDARD, special::<6>),
    column("R7", 1, LIGHT, STANDARD, special::<7>),
    column("R8", 1, LIGHT, STANDARD, special::<8>),
    column("R9", 1, LIGHT, STANDARD, special::<9>),
    column("R10", 1, LIGHT, STANDARD, special::<10>),
    column("R11", 1, LIGHT, STANDARD, special::<11>),
    column("R12", 1, LIGHT, STANDARD, special::<12>),
    column("R13", 1, LIGHT, STANDARD, special::<13>),
    column("R14", 1, LIGHT, STANDARD, special::<14>),
    column("R15", 1, LIGHT, STANDARD, special::<15>),
    column("Ra_whole", 0, LIGHT, STANDARD, |row| of_cri(row, |cri| cri.ra_whole)),
    column("DC", 4, LIGHT, STANDARD, |row| of_cri(row, |cri| cri.dc)),
    column("Rf", 1, LIGHT, STANDARD, |row| of_tm30(row, |tm30| Value::Number(tm30.rf))),
    column("Rg", 1, LIGHT, STANDARD, |row| of_tm30(row, |tm30| Value::Number(tm30.rg))),
    column("Rf_h1", 1, LIGHT, STANDARD, |row| of_tm30(row, |tm30| Value::Number(tm30.fidelity[0]))),
    column("Rcs_h1", 1, LIGHT, STANDARD, |row| of_tm30(row, |tm30| Value::Number(tm30.chroma_shift[0]))),
    column("Rf_h", 0, LIGHT, BY_BIN, |row| of_tm30(row, |tm30| list(&tm30.fidelity))),
    column("Rcs_h", 0, LIGHT, BY_BIN, |row| of_tm30(row, |tm30| list(&tm30.chroma_shift))),
    column("Rhs_h", 0, LIGHT, BY_BIN, |row| of_tm30(row, |tm30| list(&tm30.hue_shift))),
    column("TM30_levels", 0, LIGHT, STANDARD, |row| of_tm30(row, |tm30| Value::Text(levels(tm30).into()))),
    column("melanopic_EDI", 2, LIGHT, &[&MELANOPIC, &OWN_OBSERVERS, &IRRADIANCE], |row| amount(row, &MELANOPIC, |of| of.edi)),
    column("melanopic_DER", 3, LIGHT, &[&MELANOPIC, &OWN_OBSERVERS], |row| ratio(row, &MELANOPIC, |of| of.der)),
    column("rhodopic_EDI", 2, LIGHT, &[&RHODOPIC, &OWN_OBSERVERS, &IRRADIANCE], |row| amount(row, &RHODOPIC, |of| of.edi)),
    column("rhodopic_DER", 3, LIGHT, &[&RHODOPIC, &OWN_OBSERVERS], |row| ratio(row, &RHODOPIC, |of| of.der)),
    column("S_cone_EDI", 2, LIGHT, &[&S_CONE, &OWN_OBSERVERS, &IRRADIANCE], |row| amount(row, &S_CONE, |of| of.edi)),
    column("S_cone_DER", 3, LIGHT, &[&S_CONE, &OWN_OBSERVERS], |row| ratio(row, &S_CONE, |of| of.der)),
    column("M_cone_EDI", 2, LIGHT, &[&M_CONE, &OWN_OBSERVERS, &IRRADIANCE], |row| amount(row, &M_CONE, |of| of.edi)),
    column("M_cone_DER", 3, LIGHT, &[&M_CONE, &OWN_OBSERVERS], |row| ratio(row, &M_CONE, |of| of.der)),
    column("L_cone_EDI", 2, LIGHT, &[&L_CONE, &OWN_OBSERVERS, &IRRADIANCE], |row| amount(row, &L_CONE, |of| of.edi)),
    column("L_cone_DER", 3, LIGHT, &[&L_CONE, &OWN_OBSERVERS], |row| ratio(row, &L_CONE, |of| of.der)),
    column("melanopic_irradiance", 5, LIGHT, &[&MELANOPIC, &IRRADIANCE], |row| amount(row, &MELANOPIC, |of| of.weighted)),
    column("rhodopic_irradiance", 5, LIGHT, &[&RHODOPIC, &IRRADIANCE], |row| amount(row, &RHODOPIC, |of| of.weighted)),
    column("S_cone_irradiance", 5, LIGHT, &[&S_CONE, &IRRADIANCE], |row| amount(row, &S_CONE, |of| of.weighted)),
    column("M_cone_irradiance", 5, LIGHT, &[&M_CONE, &IRRADIANCE], |row| amount(row, &M_CONE, |of| of.weighted)),
    column("L_cone_irradiance", 5, LIGHT, &[&L_CONE, &IRRADIANCE], |row| amount(row, &L_CONE, |of| of.weighted)),
    column("SP", 3, LIGHT, &[&SCOTOPIC, &OWN_OBSERVERS], |row| ratio(row, &SCOTOPIC, |of| of.per_lux)),
    column("PPFD", 3, LIGHT, &[&PPFD, &IRRADIANCE], |row| amount(row, &PPFD, |of| of.weighted)),
    column("peak", 1, LIGHT, &[], |row| of_peak(row, |peak| peak.wavelength)),
    column("centroid", 1, LIGHT, &[], |row| of_peak(row, |peak| peak.centroid)),
    column("FWHM", 1, LIGHT, &[], |row| peak(row).map(|peak| (unless_zero(peak.fwhm), peak.flags))),
    column("ANSI_bin", 0, LIGHT, STANDARD, |row| ansi_bin(row).map(|bin| (unless_zero(bin.nominal.into()), bin.flags))),
    column("ANSI_center", 0, LIGHT, STANDARD, |row| ansi_bin(row).and_then(|bin| flagged(bin.center.into(), bin.flags))),
    column("SDCM", 1, LIGHT, STANDARD, |row| ansi_bin(row).and_then(|bin| flagged(bin.steps, bin.flags))),
];

/// The values are finite, so a result overflows only if it divides by next to no light.
fn as_darkness(error: Error) -> Error {
    if error == Error::NotFinite { Error::Black } else { error }
}

pub fn cri(row: &Row) -> Result<Cri> {
    row.once(|| row.table(&CCT)?.cri(row.spectrum()).map_err(as_darkness))
}

pub fn tm30(row: &Row) -> Result<Tm30> {
    row.once(|| row.table(&CCT)?.tm30(row.spectrum()).map_err(as_darkness))
}

pub fn peak(row: &Row) -> Result<Peak> {
    row.once(|| row.measured.tables.main.peak(row.spectrum()).map_err(as_darkness))
}

pub fn ansi_bin(row: &Row) -> Result<AnsiBin> {
    row.once(|| row.table(&CCT)?.xyz(row.spectrum())?.to_ansi_bin(row.setup.ansi_center))
}

pub fn weighted_light(row: &Row, action: &Need) -> Result<WeightedLight> {
    row.table(action)?.weighted_light(row.spectrum()).map_err(as_darkness)
}

/// False if the file states another quantity or unit.
fn may_be_irradiance(series: &Series) -> bool {
    matches!(series.unit, "" | IRRADIANCE_UNIT) && series.quantity != Quantity::Radiance
}

/// The levels of Annex E as reports spell them, such as `P2 V- F3`.
pub fn levels(tm30: &Tm30) -> String {
    let levels =
        [('P', tm30.preference_level), ('V', tm30.vividness_level), ('F', tm30.fidelity_level)];
    let spell = |(intent, level): (char, u32)| match level {
        0 => format!("{intent}-"),
        _ => format!("{intent}{level}"),
    };
    levels.map(spell).join(" ")
}

/// The core gives 0 for a width or a bin that a light does not have.
fn unless_zero(number: f64) -> Value<'static> {
    if number == 0.0 { Value::Missing } else { Value::Number(number) }
}

fn list(numbers: &[f64]) -> Value<'static> {
    Value::Numbers(numbers.to_vec().into())
}

fn of_cri(row: &Row, pick: fn(&Cri) -> f64) -> Cell<'static> {
    cri(row).and_then(|cri| flagged(pick(&cri), cri.flags))
}

fn special<'a, const SAMPLE: usize>(row: &Row<'a>) -> Cell<'a> {
    of_cri(row, |cri| cri.ri[SAMPLE - 1])
}

fn of_tm30(row: &Row, pick: fn(&Tm30) -> Value<'static>) -> Cell<'static> {
    tm30(row).map(|tm30| (pick(&tm30), tm30.flags))
}

/// A peak's short range concerns only its width.
fn of_peak(row: &Row, pick: fn(&Peak) -> f64) -> Cell<'static> {
    let peak = peak(row)?;
    flagged(pick(&peak), Flags(peak.flags.0 & !(Flag::ShortRange as u32)))
}

fn amount(row: &Row, action: &Need, pick: fn(&WeightedLight) -> f64) -> Cell<'static> {
    if !may_be_irradiance(&row.measured.sample) {
        return Ok((Value::Missing, Flags(0)));
    }
    weighted_light(row, action)
        .and_then(|weighted_light| flagged(pick(&weighted_light), weighted_light.flags))
}

fn ratio(row: &Row, action: &Need, pick: fn(&WeightedLight) -> f64) -> Cell<'static> {
    let weighted_light = weighted_light(row, action)?;
    let is_dark = weighted_light.flags.contains(Flag::Black);
    Ok((
        if is_dark { Value::Missing } else { Value::Number(pick(&weighted_light)) },
        weighted_light.flags,
    ))
}
