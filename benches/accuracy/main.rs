//! Simulates instruments on the CIE's 99 color evaluation samples, and prints each method's error.
//!
//! `make accuracy` runs it and redraws `docs/accuracy.svg`.

#[path = "../../tests/common/mod.rs"]
mod common;
mod plot;

use common::simulation::{Instrument, errors, instruments, true_colors};
use common::{build, config, samples};
use tristim::{Bandpass, Illuminant, Method, Observer, Weights};

/// The noise in each band of a noisy run, as a factor.
const NOISE: f64 = 0.001;

const ROUTES: [(&str, Method, Bandpass); 8] = [
    ("E308", Method::E308, Bandpass::None),
    ("E2729, E308", Method::E308, Bandpass::E2729),
    ("Stearns, E308", Method::E308, Bandpass::Stearns),
    ("Table 6", Method::E308Table6, Bandpass::None),
    ("E2022", Method::E2022, Bandpass::None),
    ("ISO", Method::Iso, Bandpass::None),
    ("Plain sum", Method::PlainSum, Bandpass::None),
    ("Least squares", Method::LeastSquares, Bandpass::None),
];

/// One instrument under one illuminant. Each error is a mean and a largest dE*ab.
struct Case {
    name: String,
    routes: Vec<Option<[f64; 2]>>,
    standard: [f64; 2],
    matched: [f64; 2],
    /// With the width declared 10 % too narrow, and too wide.
    misdeclared: [[f64; 2]; 2],
    /// The standard route and the matched one, with noise.
    noisy: [[f64; 2]; 2],
    noise_gain: f64,
}

fn simulate(instrument: &Instrument, illuminant: Illuminant, samples: &[Vec<f64>]) -> Case {
    let truth = true_colors(samples, illuminant);
    let (clean, noisy) = (instrument.read(samples, 0.0), instrument.read(samples, NOISE));
    let table =
        |method| build(config(illuminant, Observer::CIE1964, instrument.grid(), method)).ok();
    let error = |table: &Weights, bandpass, readings| errors(table, bandpass, readings, &truth);
    let matched = |declared| instrument.matched(illuminant, declared).unwrap();
    let (standard, correction) = match table(Method::E308) {
        Some(table) => (table, Bandpass::E2729),
        None => (table(Method::E2022).unwrap(), Bandpass::None),
    };
    Case {
        name: format!("{}; {}", instrument.name, illuminant.name().to_string_lossy()),
        routes: ROUTES
            .map(|(_, method, bandpass)| Some(error(&table(method)?, bandpass, &clean)))
            .into(),
        standard: error(&standard, correction, &clean),
        matched: error(&matched(1.0), Bandpass::None, &clean),
        misdeclared: [0.9, 1.1].map(|declared| error(&matched(declared), Bandpass::None, &clean)),
        noisy: [error(&standard, correction, &noisy), error(&matched(1.0), Bandpass::None, &noisy)],
        noise_gain: matched(1.0).table().info().unwrap().noise_gain,
    }
}

fn two_digits(value: f64) -> String {
    format!("{value:.*}", (1.0 - value.log10().floor()).clamp(0.0, 5.0) as usize)
}

fn print_table(headings: &[&str], cases: &[Case], cells: impl Fn(&Case) -> Vec<String>) {
    println!("| Instrument | {} |\n|{}", headings.join(" | "), "---|".repeat(headings.len() + 1));
    cases.iter().for_each(|case| println!("| {} | {} |", case.name, cells(case).join(" | ")));
    println!();
}

fn main() -> std::io::Result<()> {
    let (samples, mut cases) = (samples("cie-99-samples"), Vec::new());
    for illuminant in [Illuminant::D65, Illuminant::FL11] {
        cases.extend(
            instruments().iter().map(|instrument| simulate(instrument, illuminant, &samples)),
        );
    }
    let mean = |[mean, _]: [f64; 2]| two_digits(mean);
    let both =
        |[mean, largest]: [f64; 2]| format!("{} ({})", two_digits(mean), two_digits(largest));

    println!("Simulated dE*ab from the 1 nm truth: mean (largest).\n");
    print_table(&["Standard route", "Matched", "Noise gain"], &cases, |case| {
        vec![both(case.standard), both(case.matched), format!("{:.2}", case.noise_gain)]
    });
    println!("Mean, with the width declared wrongly, and with noise of {NOISE} in each band.\n");
    print_table(
        &["Matched, width -10 %", "Matched, width +10 %", "Standard, noisy", "Matched, noisy"],
        &cases,
        |case| case.misdeclared.into_iter().chain(case.noisy).map(mean).collect(),
    );
    println!("Mean, for every other method that applies.\n");
    print_table(&ROUTES.map(|(name, ..)| name), &cases, |case| {
        case.routes.iter().map(|error| error.map_or(String::new(), mean)).collect()
    });
    std::fs::write("docs/accuracy.svg", plot::svg(&cases))
}
