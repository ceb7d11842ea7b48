//! One table of a block, and the checks of its points against the block's labels.

use super::labels::{Labels, XUnit};
use super::packed::{Packed, add_plain};
use crate::evidence::{Kind, Metadata};
use crate::fault::{Fault, Result, excerpt};
use crate::stated::Stated;

/// So many evenly spaced points are a spectrum, and no list of peaks.
const MANY_POINTS: usize = 16;

/// A table's spectrum. A value that is missing is NaN.
pub(super) struct Curve {
    pub title: String,
    pub line: u64,
    pub wavelengths: Vec<f64>,
    pub values: Vec<f64>,
    pub metadata: Metadata,
}

impl Curve {
    /// Whether it has many points, and no step is much wider than the next.
    pub fn is_evenly_spaced(&self) -> bool {
        self.wavelengths.len() >= MANY_POINTS && is_even(&self.wavelengths)
    }
}

fn is_even(xs: &[f64]) -> bool {
    xs.windows(3).all(|three| (0.7..1.4).contains(&((three[2] - three[1]) / (three[1] - three[0]))))
}

enum Points {
    Packed(Packed),
    /// X and Y in turn.
    Pairs(Vec<f64>),
}

pub(super) struct Table {
    labels: Labels,
    unit: XUnit,
    line: u64,
    points: Points,
    /// SpectraSuite follows the computer's language: `##FIRSTX= 176,36`, then `176,36, 32822,795`.
    has_decimal_commas: bool,
}

impl Table {
    /// `form` is the list of variables, without spaces: `(X++(Y..Y))` or `(XY..XY)`.
    pub fn new(labels: Labels, unit: XUnit, form: &str, line: u64) -> Result<Self> {
        let points = match form.chars().filter(char::is_ascii_alphabetic).count() {
            3 if form.contains("++") => Points::Packed(Packed::default()),
            2 | 4 if !form.contains("++") => Points::Pairs(Vec::new()),
            _ => {
                return Err(Fault::at(
                    line,
                    format!("the table's form is {}, not (X++(Y..Y)) or (XY..XY)", excerpt(form)),
                ));
            }
        };
        let has_decimal_commas = ["FIRSTX", "LASTX", "FIRSTY", "YFACTOR"]
            .iter()
            .any(|label| labels.text(label).contains(','));
        Ok(Self { labels, unit, line, points, has_decimal_commas })
    }

    pub fn add_line(&mut self, text: &str, line: u64) -> Result<()> {
        let respelled = self
            .has_decimal_commas
            .then(|| text.replace(", ", " ").replace(",\t", " ").replace(',', "."));
        let text = respelled.as_deref().unwrap_or(text);
        match &mut self.points {
            Points::Packed(packed) => packed.add_line(text, line),
            Points::Pairs(numbers) => {
                add_plain(text, line, numbers)?;
                match numbers.len() % 2 {
                    0 => Ok(()),
                    _ => Err(Fault::at(
                        line,
                        "the line has a wavelength without a value, or a value too many",
                    )),
                }
            }
        }
    }

    /// Whether the points so far show a spectrum, in which a fault is damage and must not be passed over.
    pub fn starts_evenly(&self) -> bool {
        let Points::Pairs(numbers) = &self.points else { return true };
        let xs: Vec<f64> = numbers.iter().step_by(2).take(MANY_POINTS).copied().collect();
        let stated = self.labels.number("NPOINTS").ok().flatten().unwrap_or(0.0);
        let has_many = xs.len() == MANY_POINTS || xs.len() >= 3 && stated >= MANY_POINTS as f64;
        has_many && is_even(&xs)
    }

    pub fn finish(self, stated: &mut Stated) -> Result<Curve> {
        let Self { labels, unit, line, .. } = &self;
        let (xs, mut values) = match &self.points {
            Points::Packed(packed) => {
                self.check_count(packed.values.len())?;
                (self.spaced(packed)?, packed.values.clone())
            }
            Points::Pairs(numbers) => {
                self.check_count(numbers.len() / 2)?;
                let factor = self.factor("XFACTOR")?;
                let (xs, values): (Vec<_>, _) =
                    numbers.chunks(2).map(|pair| (pair[0] * factor, pair[1])).unzip();
                self.check_ends(&xs)?;
                (xs, values)
            }
        };
        let factor = self.factor("YFACTOR")?;
        values.iter_mut().for_each(|value| *value *= factor);
        self.check_first_value(&values, factor, stated);
        let metadata = labels.metadata();
        if *unit == XUnit::Wavenumber
            && !matches!(metadata.claim.kind(), Kind::Factor | Kind::Absorbance)
        {
            let cause = "a spectrum by wavenumber must be stated to be reflectance, transmittance or absorbance; export it by nanometers";
            return Err(Fault::at(*line, cause));
        }
        let title = match labels.text("PAGE") {
            "" => labels.text("TITLE").into(),
            page => format!("{:.200} {page}", labels.text("TITLE")),
        };
        let wavelengths = xs.into_iter().map(|x| unit.to_nm(x)).collect();
        Ok(Curve { title, line: *line, wavelengths, values, metadata })
    }

    fn factor(&self, label: &str) -> Result<f64> {
        let factor = self.labels.number(label)?.unwrap_or(1.0);
        (factor != 0.0)
            .then_some(factor)
            .ok_or_else(|| Fault::at(self.line, format!("##{label} is 0")))
    }

    fn check_count(&self, count: usize) -> Result<()> {
        let cause = match self.labels.number("NPOINTS")? {
            Some(stated) if stated != count as f64 => {
                format!("##NPOINTS is {stated}, but the table has {count} points")
            }
            _ if count < 3 => "the table has fewer than 3 points".into(),
            _ => return Ok(()),
        };
        Err(Fault::at(self.line, cause))
    }

    /// The X of each value, in equal steps. The X that starts each line must agree.
    fn spaced(&self, packed: &Packed) -> Result<Vec<f64>> {
        let (labels, count, factor) = (&self.labels, packed.values.len(), self.factor("XFACTOR")?);
        let lacks = |label| Fault::at(self.line, format!("the block has no ##{label}"));
        let first = labels.number("FIRSTX")?.ok_or_else(|| lacks("FIRSTX"))?;
        let step = match labels.number("LASTX")? {
            Some(last) => (last - first) / (count - 1) as f64,
            None => labels.number("DELTAX")?.ok_or_else(|| lacks("LASTX"))?,
        };
        let spaced = |index: usize| first + step * index as f64;
        let first_miss = |steps: f64| {
            packed.marks.iter().find(|mark| {
                let play = steps * step.abs() + mark.precision * factor.abs();
                (mark.x * factor - spaced(mark.index)).abs() > play
            })
        };
        // An array's pixels are not equally spaced, but may be written so, with one on each line.
        if packed.marks.iter().map(|mark| mark.index).eq(0..count) && first_miss(0.01).is_some() {
            let listed: Vec<f64> = packed.marks.iter().map(|mark| mark.x * factor).collect();
            return self.check_ends(&listed).map(|()| listed);
        }
        // Some programs start a line with the X of the point before it, or after it. Without
        // ##NPOINTS, such a miss is the only sign of a value that was lost.
        match first_miss(if labels.text("NPOINTS").is_empty() { 0.1 } else { 1.01 }) {
            Some(mark) => {
                let (found, expected) = (mark.x * factor, spaced(mark.index));
                Err(Fault::at(
                    mark.line,
                    format!(
                        "the file is damaged: this line starts at {found}, but by ##FIRSTX and ##LASTX its first value lies at {expected:.3}"
                    ),
                ))
            }
            None => Ok((0..count).map(spaced).collect()),
        }
    }

    /// Listed wavelengths must run from ##FIRSTX to ##LASTX, either way.
    fn check_ends(&self, xs: &[f64]) -> Result<()> {
        let (first, last) = (xs[0], xs[xs.len() - 1]);
        let step = (last - first).abs() / (xs.len() - 1) as f64;
        for label in ["FIRSTX", "LASTX"] {
            let is_at = |stated: f64, end: f64| {
                (stated - end).abs() <= step / 2.0 + self.labels.precision(label)
            };
            if let Some(stated) =
                self.labels.number(label)?.filter(|&x| !is_at(x, first) && !is_at(x, last))
            {
                return Err(Fault::at(
                    self.line,
                    format!("##{label} is {stated}, but the table runs from {first} to {last}"),
                ));
            }
        }
        Ok(())
    }

    /// ##FIRSTY checks ##YFACTOR. PerkinElmer's WinLab writes the last value there.
    fn check_first_value(&self, values: &[f64], factor: f64, stated: &mut Stated) {
        let Ok(Some(expected)) = self.labels.number("FIRSTY") else { return };
        let unit = if factor == 1.0 && values[0].fract() != 0.0 { 0.0 } else { factor.abs() };
        let play = self.labels.precision("FIRSTY") + unit + 0.01 * expected.abs();
        if [values[0], values[values.len() - 1]].iter().all(|value| (value - expected).abs() > play)
        {
            stated.warn(format!(
                "line {}: ##FIRSTY is {expected}, but the first value is {}; check ##YFACTOR",
                self.line, values[0]
            ));
        }
    }
}
