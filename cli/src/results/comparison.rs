//! A sample beside its standard.

use super::measurement::Measurement;
use super::need::{Need, Setup};
use crate::options::CompareOptions;
use crate::table::Conditions;
use anyhow::Context;
use tristim::tolerance::Outcome;
use tristim::{Difference, Illuminant, Lab, Pair, Result, Xyz};

/// The tables for the illuminants of --also-under. A verdict needs them, whatever the columns are.
pub static ALSO_UNDER: [Need; 2] = [also_under::<0>(), also_under::<1>()];

const fn also_under<const AT: usize>() -> Need {
    fn illuminant(setup: &Setup, at: usize) -> Option<Illuminant<'static>> {
        setup.comparing?.also_under.get(at).copied()
    }
    Need {
        missing: |setup| {
            let option = if AT == 0 { "--also-under" } else { "two illuminants in --also-under" };
            illuminant(setup, AT).is_none().then_some(option)
        },
        table: Some(|setup, wavelengths| {
            let illuminant = illuminant(setup, AT).context("--also-under")?;
            Conditions { illuminant, ..setup.conditions }.table(wavelengths)
        }),
        ..Need::NOTHING
    }
}

pub struct Comparison<'a> {
    pub standard: &'a Measurement,
    /// For tone values, where the standard is the solid.
    pub paper: Option<&'a Measurement>,
    pub options: &'a CompareOptions,
    pub pair: Pair,
    pub parts: Difference,
    pub delta_e: f64,
    /// Under each illuminant of --also-under.
    pub further_delta_e: Vec<f64>,
    /// The worst by any rule, under any illuminant; `None` if there is no rule.
    pub outcome: Option<Outcome>,
    /// The largest share that the sample uses of any rule; `None` too if it fails a tolerance of 0.
    pub used: Option<f64>,
}

impl<'a> Comparison<'a> {
    pub fn new(
        standard: &'a Measurement,
        paper: Option<&'a Measurement>,
        sample: &Measurement,
        options: &'a CompareOptions,
    ) -> Result<Self> {
        let pair = pair(standard.xyz, standard.white, sample.xyz, sample.white)?;
        let parts = standard.lab.difference(sample.lab)?;
        let mut rules = Vec::new();
        let delta_e = judge(&pair, [standard.lab, sample.lab], options, &mut rules)?;
        let mut further_delta_e = Vec::new();
        for need in ALSO_UNDER.iter().take(options.also_under.len()) {
            let there = pair_under(need, standard, sample)?;
            let labs = [there.standard.to_lab(there.white)?, there.sample.to_lab(there.white)?];
            further_delta_e.push(judge(&there, labs, options, &mut rules)?);
        }
        let outcome = rules.iter().map(|&(outcome, _)| outcome).max();
        let used =
            rules.iter().map(|&(_, used)| used).reduce(f64::max).filter(|used| used.is_finite());
        Ok(Self { standard, paper, options, pair, parts, delta_e, further_delta_e, outcome, used })
    }
}

/// Returns the difference under one illuminant, and adds each rule's outcome and the share used.
fn judge(
    pair: &Pair,
    [standard, sample]: [Lab; 2],
    options: &CompareOptions,
    rules: &mut Vec<(Outcome, f64)>,
) -> Result<f64> {
    let verdict = options.formula.judge(pair, options.tolerance.unwrap_or(f64::MAX))?;
    if let Some(most) = options.tolerance {
        let used = if verdict.delta_e == 0.0 { 0.0 } else { verdict.delta_e / most };
        let warning = options.lot.warn.unwrap_or_default();
        rules.push((
            if verdict.passed == 1 { Outcome::of(used, warning)? } else { Outcome::Fail },
            used,
        ));
    }
    if let Some(limits) = options.lot.limits() {
        let found = limits.inspect(standard, sample)?;
        rules.push((found.outcome, found.used));
    }
    Ok(verdict.delta_e)
}

/// The two colors by the tables that `need` built.
pub fn pair_under(need: &Need, standard: &Measurement, sample: &Measurement) -> Result<Pair> {
    let (first, second) = (standard.tables.of(need)?, sample.tables.of(need)?);
    pair(
        first.xyz(&standard.sample.values)?,
        first.white(),
        second.xyz(&sample.sample.values)?,
        second.white(),
    )
}

/// Tables for different wavelengths have slightly different whites. The standard keeps its L*a*b*.
fn pair(standard: Xyz, standard_white: Xyz, sample: Xyz, white: Xyz) -> Result<Pair> {
    let is_same = standard_white == white;
    let standard =
        if is_same { standard } else { standard.to_lab(standard_white)?.to_xyz(white)? };
    Ok(Pair { standard, sample, white })
}
