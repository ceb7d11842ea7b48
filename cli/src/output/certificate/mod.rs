//! The page of `diff`: a lot's verdict, what it was judged by, and where each sample lies.

mod figures;
mod outline;

use super::markup::escaped;
use crate::options::{CompareOptions, scales, spellings};
use crate::results::{Comparison, Measurement, Swatch, screen_color};
use outline::Outline;
use std::io::{self, Write};
use tristim::tolerance::Outcome;
use tristim::{Difference, Info, Lab, ObserverKind};
use tristim_readers::{Identity, Mode};

const STYLE: &str = include_str!("style.css");

/// More than these make a page slow and a figure unreadable.
const MAX_SAMPLES: usize = 2000;

struct Sample {
    name: String,
    parts: Difference,
    delta_e: f64,
    used: Option<f64>,
    outcome: Option<Outcome>,
}

struct Standard {
    name: String,
    mode: Mode,
    lab: Lab,
    swatch: Swatch,
    spectrum: Vec<[f64; 2]>,
}

pub struct Certificate {
    standard_file: String,
    formula: String,
    /// The illuminant and the observer.
    conditions: String,
    /// The names of the illuminants of --also-under.
    also_under: Vec<String>,
    /// Each rule that a sample must meet, in words. With none, there is no verdict.
    rules: Vec<String>,
    /// The limit on the formula, if that is the only rule.
    only_tolerance: Option<f64>,
    warning: Option<f64>,
    /// The first sample's standard.
    standard: Option<Standard>,
    has_one_standard: bool,
    /// The name that all standards have, as one that was read in several modes does; or empty.
    shared_name: String,
    /// The rules around that standard. They are dropped if another standard gives them another shape.
    outlines: Vec<Outline>,
    samples: Vec<Sample>,
    count: u64,
    warned: u64,
    failed: u64,
    /// Samples that the lot should have, and has no spectrum for.
    missing: u64,
    /// The name of the sample with the largest difference, and that difference.
    worst: (String, f64),
    total_delta_e: f64,
}

fn short(name: &str) -> String {
    escaped(&name.chars().take(100).collect::<String>())
}

fn describe_conditions(info: &Info) -> String {
    let observer = match info.observer {
        ObserverKind::Cie1931 => "2 degree observer",
        ObserverKind::Cie1964 => "10 degree observer",
        _ => "observer as stated below",
    };
    format!("Illuminant {}, {observer}", spellings::describe_illuminant(info))
}

impl Certificate {
    pub fn new(
        standard_file: &str,
        options: &CompareOptions,
        also_under: &[String],
        missing: u64,
    ) -> Self {
        let (formula, limits) =
            (spellings::describe_metric(&options.formula), options.lot.limits());
        let by_formula = options.tolerance.map(|most| format!("{formula} up to {most}"));
        let by_limits = limits.map(|limits| format!("Inside {}", scales::describe_limits(&limits)));
        Self {
            standard_file: escaped(standard_file),
            rules: by_formula.into_iter().chain(by_limits).collect(),
            formula,
            conditions: String::new(),
            also_under: also_under.into(),
            only_tolerance: options.tolerance.filter(|_| limits.is_none() && also_under.is_empty()),
            warning: options.lot.warn,
            standard: None,
            has_one_standard: true,
            shared_name: String::new(),
            outlines: Vec::new(),
            samples: Vec::new(),
            count: 0,
            warned: 0,
            failed: 0,
            missing,
            worst: (String::new(), -1.0),
            total_delta_e: 0.0,
        }
    }

    pub fn add(&mut self, measured: &Measurement, compared: &Comparison) -> tristim::Result<()> {
        let (aim, options) = (compared.standard, compared.options);
        match &self.standard {
            None => {
                let points = aim.sample.wavelengths.iter().zip(&aim.sample.values);
                self.conditions = describe_conditions(&aim.tables.main.table().info()?);
                self.shared_name.clone_from(&aim.sample.identity.name);
                self.outlines = Outline::all(options, aim.lab, aim.white);
                self.standard = Some(Standard {
                    name: short(&aim.sample.name),
                    mode: Mode::clone(&aim.sample.identity.mode),
                    lab: aim.lab,
                    swatch: screen_color(aim.xyz.to_srgb(aim.white)?),
                    spectrum: points
                        .map(|(&nm, &value)| [nm, value])
                        .filter(|[nm, _]| (380.0..=780.0).contains(nm))
                        .collect(),
                });
            }
            Some(first) if first.lab != aim.lab => {
                self.has_one_standard = false;
                let Identity { name, mode, .. } = &aim.sample.identity;
                if self.shared_name != *name || first.mode == **mode {
                    self.shared_name.clear();
                }
                self.outlines.retain(|outline| outline.suits_any_standard);
            }
            Some(_) => {}
        }
        let &Comparison { parts, delta_e, used, outcome, .. } = compared;
        self.count += 1;
        self.warned += u64::from(outcome == Some(Outcome::Warn));
        self.failed += u64::from(outcome == Some(Outcome::Fail));
        self.total_delta_e += delta_e;
        if delta_e > self.worst.1 {
            self.worst = (short(&measured.sample.name), delta_e);
        }
        if self.samples.len() < MAX_SAMPLES {
            self.samples.push(Sample {
                name: short(&measured.sample.name),
                parts,
                delta_e,
                used,
                outcome,
            });
        }
        Ok(())
    }

    fn only_standard(&self) -> Option<&Standard> {
        self.standard.as_ref().filter(|_| self.has_one_standard)
    }

    /// The wavelengths and factors of the standard, if all samples have the same one.
    pub fn standard_spectrum(&self) -> Option<&[[f64; 2]]> {
        self.only_standard().map(|standard| &standard.spectrum[..])
    }

    fn write_verdict(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self { count, warned, failed, missing, .. } = *self;
        if self.rules.is_empty() {
            return writeln!(
                out,
                "<p class=verdict><b>Not judged.</b> No tolerance was given.</p>"
            );
        }
        let (class, word) = match (failed + missing, warned) {
            (0, 0) => ("pass", "The lot passes."),
            (0, _) => ("warn", "The lot passes, with warnings."),
            _ => ("fail", "The lot fails."),
        };
        let mut counts = format!("Within tolerance: {} of {count}.", count - failed);
        for (label, number) in [
            ("Of these, with a warning", warned),
            ("Out of tolerance", failed),
            ("Missing from the lot", missing),
        ] {
            if number > 0 {
                counts += &format!(" {label}: {number}.");
            }
        }
        writeln!(out, "<p class=\"verdict {class}\"><b>{word}</b> {counts}</p>")
    }

    /// The heading, the verdict, and the facts that it rests on.
    pub fn write_head(&self, lot_file: &str, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "<style>\n{STYLE}</style>\n<h1>Color certificate: {lot_file}</h1>")?;
        self.write_verdict(out)?;
        let file = &self.standard_file;
        let standard = match self.only_standard() {
            Some(Standard { name, lab: Lab { l, a, b }, swatch, .. }) => format!(
                "<span class=chip style=\"background:{swatch}\"></span>{name}, from {file}: \
                L* {l:.2}, a* {a:.2}, b* {b:.2}"
            ),
            None if !self.shared_name.is_empty() => {
                format!("{}, from {file}, in each sample's mode", short(&self.shared_name))
            }
            None => format!("Each sample has its own, from {file}"),
        };
        writeln!(out, "<dl>\n<dt>Standard<dd>{standard}\n<dt>Conditions<dd>{}", self.conditions)?;
        if !self.also_under.is_empty() {
            let names = self.also_under.join(" and ");
            let limit = "The verdict is the worst under any illuminant";
            writeln!(out, "<dt>Also under<dd>{names}. {limit}")?;
        }
        if !self.rules.is_empty() {
            let warning = self.warning.map(|share| {
                format!(". Past {} % of it there is a warning", (1e4 * share).round() / 100.0)
            });
            writeln!(
                out,
                "<dt>Tolerance<dd>{}{}",
                self.rules.join(". "),
                warning.unwrap_or_default()
            )?;
        }
        let whose = if self.also_under.is_empty() { "" } else { ", under the first illuminant" };
        let (mean, (name, most)) = (self.total_delta_e / self.count as f64, &self.worst);
        writeln!(
            out,
            "<dt>Difference<dd>{}: {mean:.2} on average, and at most {most:.2} ({name}){whose}\n</dl>",
            self.formula
        )
    }

    pub fn write_foot(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "<div class=signing><span>Checked by</span><span>Date</span></div>")
    }
}
