//! How the core's options are spelled on the command line.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use tristim::light::Action;
use tristim::wavelengths::Lamp;
use tristim::{
    Bandpass, Correction, Formula, Illuminant, Info, Method, Metric, NumberType, Observer, Pair,
    Passband, Shape, Widths,
};
use tristim_readers::{Layout, illuminant_named};

type Spellings<T> = &'static [(&'static str, T)];

/// What an exported table measures.
#[derive(Clone, Copy)]
pub enum Job {
    By(Method),
    Weighted(Action),
}

pub const METHODS: Spellings<Method> = &[
    ("auto", Method::Auto),
    ("e308", Method::E308),
    ("e308-table6", Method::E308Table6),
    ("e2022", Method::E2022),
    ("iso", Method::Iso),
    ("plain-sum", Method::PlainSum),
    ("least-squares", Method::LeastSquares),
    ("matched", Method::Matched),
];
pub const JOBS: Spellings<Job> = &[
    ("color", Job::By(Method::Auto)),
    ("light", Job::By(Method::Light)),
    ("brightness", Job::By(Method::Brightness)),
    ("density", Job::By(Method::Density)),
    ("melanopic", Job::Weighted(Action::Melanopic)),
    ("s-cone", Job::Weighted(Action::SCone)),
    ("m-cone", Job::Weighted(Action::MCone)),
    ("l-cone", Job::Weighted(Action::LCone)),
    ("rhodopic", Job::Weighted(Action::Rhodopic)),
    ("scotopic", Job::Weighted(Action::Scotopic)),
    ("ppfd", Job::Weighted(Action::Ppfd)),
];
pub const OBSERVERS: Spellings<Observer> = &[
    ("2", Observer::CIE1931),
    ("10", Observer::CIE1964),
    ("2015-2", Observer::CIE2015_2),
    ("2015-10", Observer::CIE2015_10),
];
pub const BANDPASSES: Spellings<Bandpass> =
    &[("none", Bandpass::None), ("e2729", Bandpass::E2729), ("stearns", Bandpass::Stearns)];
pub const NUMBER_TYPES: Spellings<NumberType> =
    &[("f64", NumberType::F64), ("f32", NumberType::F32), ("q15", NumberType::Q15)];
pub const CORRECTIONS: Spellings<Correction> =
    &[("multiplicative", Correction::Multiplicative), ("additive", Correction::Additive)];
pub const LAMPS: Spellings<Lamp> = &[("hg", Lamp::Hg), ("hg-ar", Lamp::HgAr), ("neon", Lamp::Neon)];
pub const LAYOUTS: Spellings<Layout> = &[("rows", Layout::Rows), ("columns", Layout::Columns)];

/// Each formula's spellings, then its name in a report.
const FORMULAS: [(&[&str], Formula, &str); 9] = [
    (&["cielab", "de76", "cie76"], Formula::Cielab, "CIELAB dE*ab"),
    (&["cie94", "de94"], Formula::Cie94, "CIE94 for graphic arts"),
    (&["cie94-textiles"], Formula::Cie94Textiles, "CIE94 for textiles"),
    (&["ciede2000", "de2000", "de00"], Formula::Ciede2000, "CIEDE2000"),
    (&["cmc"], Formula::Cmc, "CMC"),
    (&["din99"], Formula::Din99, "DIN99"),
    (&["din99o"], Formula::Din99o, "DIN99o"),
    (&["cieluv"], Formula::Cieluv, "CIELUV dE*uv"),
    (&["hunter"], Formula::Hunter, "Hunter Lab"),
];

pub fn find<T: Copy>(spellings: Spellings<T>, text: &str) -> Option<T> {
    spellings.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|&(_, value)| value)
}

pub fn one_of<T: Copy + Send + Sync>(spellings: Spellings<T>) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(spellings.iter().map(|&(name, _)| name))
        .try_map(|text| find(spellings, &text).ok_or("not one of the possible values"))
}

pub fn number(text: &str) -> Result<f64, String> {
    let number = text.trim().parse().ok().filter(|number: &f64| number.is_finite());
    number.ok_or_else(|| format!("{text:?} is not a number"))
}

pub fn not_negative(text: &str) -> Result<f64, String> {
    number(text).and_then(|n| if n >= 0.0 { Ok(n) } else { Err("it must not be negative".into()) })
}

/// Splits `word:1:2`.
fn word_and_numbers(text: &str) -> Result<(String, Vec<f64>), String> {
    let mut parts = text.split(':');
    let word = parts.next().unwrap_or_default().to_ascii_lowercase();
    Ok((word, parts.map(number).collect::<Result<_, _>>()?))
}

pub fn illuminant(text: &str) -> Result<Illuminant<'static>, String> {
    if text.split_once(',').is_some_and(|(first, _)| illuminant_named(first).is_some()) {
        return Err(
            "give one illuminant; `tristim diff` takes further ones with --also-under".into()
        );
    }
    let (word, numbers) = word_and_numbers(text)?;
    match (word.as_str(), numbers.as_slice()) {
        ("daylight", &[kelvin]) => Illuminant::daylight(kelvin)
            .or(Err("the temperature must be from 4000 to 25000 K".into())),
        ("planckian", &[kelvin]) => Illuminant::planckian(kelvin)
            .or(Err("the temperature must be from 500 to 1000000 K".into())),
        _ => illuminant_named(text).ok_or_else(|| {
            let names: Vec<_> = Illuminant::all().map(|i| i.name().to_string_lossy()).collect();
            format!(
                "the illuminants are {}, TL84 (FL11), CWF (FL2), daylight:KELVIN and planckian:KELVIN",
                names.join(", ")
            )
        }),
    }
}

/// Such as "FL11", or "daylight at 5000 K".
pub fn describe_illuminant(info: &Info) -> String {
    let kelvin = if info.kelvin > 0.0 { format!(" at {} K", info.kelvin) } else { String::new() };
    format!("{}{kelvin}", String::from_utf8_lossy(info.illuminant))
}

pub fn passband(text: &str) -> Result<Passband<'static>, String> {
    let (word, numbers) = word_and_numbers(text)?;
    let (shape, width) = match (word.as_str(), numbers.as_slice()) {
        ("triangle", &[width]) => (Shape::Triangle, width),
        ("gaussian", &[width]) => (Shape::Gaussian, width),
        ("trapezoid", &[width, top]) => (Shape::Trapezoid { top }, width),
        _ => return Err("give triangle:WIDTH, gaussian:WIDTH or trapezoid:WIDTH:TOP".into()),
    };
    Ok(Passband::Shaped(shape, Widths::Same(width)))
}

pub fn metric(text: &str) -> Result<Metric, String> {
    let (word, numbers) = word_and_numbers(text)?;
    let Some(&(_, formula, _)) = FORMULAS.iter().find(|(names, ..)| names.contains(&&*word)) else {
        return Err(format!(
            "the formulas are {}",
            FORMULAS.map(|(names, ..)| names[0]).join(", ")
        ));
    };
    let mut metric = Metric::from(formula);
    metric.factors.iter_mut().zip(&numbers).for_each(|(factor, given)| *factor = *given);
    let white = [100.0; 3].into();
    let is_taken = metric.of_pair(&Pair { standard: white, sample: white, white }).is_ok();
    let expected = if formula == Formula::Cmc { 2 } else { 3 };
    let is_whole = numbers.len() == expected && !numbers.contains(&0.0);
    if is_taken && (numbers.is_empty() || is_whole) {
        return Ok(metric);
    }
    Err("cmc takes two positive factors, cie94 and ciede2000 take three, and the others none"
        .into())
}

pub fn describe_metric(metric: &Metric) -> String {
    let name = FORMULAS.iter().find(|(_, formula, _)| *formula == metric.formula);
    let name = name.map_or("", |(.., name)| name);
    let given = metric.factors.iter().filter(|&&factor| factor != 0.0);
    match given.map(f64::to_string).collect::<Vec<_>>().join(":") {
        factors if !factors.is_empty() => format!("{name} ({factors})"),
        _ if metric.formula == Formula::Cmc => format!("{name} (2:1)"),
        _ => name.into(),
    }
}
