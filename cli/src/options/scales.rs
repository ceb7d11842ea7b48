//! The options of tolerances and of the trades' scales.

use super::spellings::{self, number, one_of};
use clap::Args;
use tristim::build::DensityStatus;
use tristim::scale::{PtCoStandard, Saunderson, platinum_cobalt};
use tristim::tolerance::{Axes, Boundary, ShadeBoxes, Tolerance};

const STATUSES: &[(&str, DensityStatus)] =
    &[("T", DensityStatus::T), ("E", DensityStatus::E), ("A", DensityStatus::A)];

#[derive(Args)]
#[command(next_help_heading = "Scales")]
pub struct ScaleOptions {
    /// The status of density_R, density_G and density_B
    #[arg(long, default_value = "T", value_parser = one_of(STATUSES), ignore_case = true)]
    pub status: DensityStatus,
    /// Saunderson's correction for K/S and strength, such as 0.04:0.6 [default: none]
    #[arg(long, value_name = "K1:K2", value_parser = saunderson)]
    pub saunderson: Option<Saunderson>,
    /// The length of a liquid's cell, for EBC and SRM
    #[arg(long = "path-mm", value_name = "MM", default_value = "10", value_parser = positive)]
    pub path: f64,
    /// For EBC and SRM: 2 for equal parts of beer and water
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = dilution)]
    pub dilution: f64,
    /// Each standard solution's Pt-Co number and yellowness, such as 0:0.02,50:2.5
    #[arg(long, value_name = "LIST", value_parser = pt_co_standards)]
    pub pt_co: Option<Box<[PtCoStandard]>>,
}

impl ScaleOptions {
    /// For a verb that has no such columns.
    pub const UNUSED: &Self = &Self {
        status: DensityStatus::T,
        saunderson: None,
        path: 10.0,
        dilution: 1.0,
        pt_co: None,
    };
}

/// What only `diff` takes.
#[derive(Args)]
#[command(next_help_heading = "Limits and scales of a difference")]
pub struct LotOptions {
    /// Limits on dL*, da* and db*, or on dL*, dC* and dH*: L=-0.5:1,a=0.8,b=0.8 or L=1,C=0.8,H=0.5
    #[arg(long = "box", value_name = "LIMITS", value_parser = limits)]
    pub box_limits: Option<Tolerance>,
    /// The ellipsoid that just fits in such a box
    #[arg(long, value_name = "LIMITS", value_parser = limits, conflicts_with = "box_limits")]
    pub ellipsoid: Option<Tolerance>,
    /// Warn of a sample that uses more than this share of its tolerance, such as 0.8
    #[arg(long = "warning", value_name = "SHARE", value_parser = share)]
    pub warn: Option<f64>,
    /// The whole width of a box of sort_555, such as L=0.5,C=0.5,H=0.3 [default: L=1,a=1,b=1]
    #[arg(long = "sort-555", value_name = "WIDTHS", value_parser = shade_boxes)]
    pub sort: Option<ShadeBoxes>,
    /// Find strength from absorbance, as for liquids [default: if the files state transmittance]
    #[arg(long, conflicts_with = "saunderson")]
    pub solution: bool,
    /// For tone values: the paper's name in STANDARD. The standard is then the solid
    #[arg(long, value_name = "NAME", requires = "standard_name")]
    pub paper: Option<String>,
    /// For haze: what the instrument reads with the light trap and no specimen, in percent
    #[arg(long, value_name = "PERCENT", default_value = "0", value_parser = spellings::not_negative)]
    pub instrument_scatter: f64,
}

impl LotOptions {
    /// The box or the ellipsoid.
    pub fn limits(&self) -> Option<Tolerance> {
        let ellipsoid =
            self.ellipsoid.map(|limits| Tolerance { boundary: Boundary::Ellipsoid, ..limits });
        let warning = self.warn.unwrap_or_default();
        self.box_limits.or(ellipsoid).map(|limits| Tolerance { warning, ..limits })
    }

    pub fn shade_boxes(&self) -> ShadeBoxes {
        self.sort.unwrap_or(ShadeBoxes { axes: Axes::Lab, widths: [1.0; 3] })
    }
}

pub fn axis_names(axes: Axes) -> [&'static str; 3] {
    if axes == Axes::Lch { ["dL*", "dC*", "dH*"] } else { ["dL*", "da*", "db*"] }
}

/// Such as "a box of dL* -0.5 to 1, da* -0.8 to 0.8, db* -0.8 to 0.8".
pub fn describe_limits(limits: &Tolerance) -> String {
    let Tolerance { lower, upper, .. } = limits;
    let names = axis_names(limits.axes);
    let parts = [0, 1, 2].map(|at| format!("{} {} to {}", names[at], lower[at], upper[at]));
    let shape = if limits.boundary == Boundary::Box { "a box of" } else { "an ellipsoid within" };
    format!("{shape} {}", parts.join(", "))
}

fn checked(text: &str, is_valid: fn(f64) -> bool, rule: &str) -> Result<f64, String> {
    number(text).and_then(|found| if is_valid(found) { Ok(found) } else { Err(rule.into()) })
}

fn positive(text: &str) -> Result<f64, String> {
    checked(text, |found| found > 0.0, "it must be above 0")
}

fn dilution(text: &str) -> Result<f64, String> {
    checked(text, |found| found >= 1.0, "it must be 1 or more")
}

fn share(text: &str) -> Result<f64, String> {
    checked(
        text,
        |found| found > 0.0 && found <= 1.0,
        "give a share above 0 and up to 1, such as 0.8",
    )
}

fn two_numbers(text: &str) -> Result<(f64, f64), String> {
    let (first, second) =
        text.split_once(':').ok_or(format!("{text:?} is not two numbers with a colon"))?;
    Ok((number(first)?, number(second)?))
}

fn saunderson(text: &str) -> Result<Saunderson, String> {
    let surface = two_numbers(text).map(|(k1, k2)| Saunderson { k1, k2 })?;
    surface
        .ks_to_reflectance(0.0)
        .map(|_| surface)
        .or(Err("k1 and k2 must be at least 0, and below 1".into()))
}

fn pt_co_standards(text: &str) -> Result<Box<[PtCoStandard]>, String> {
    let standard =
        |text| two_numbers(text).map(|(pt_co, yellowness)| PtCoStandard { pt_co, yellowness });
    let standards: Box<[_]> = text.split(',').map(standard).collect::<Result<_, _>>()?;
    platinum_cobalt(&standards, 0.0)
        .or(Err("give two or more standards, rising in both numbers"))?;
    Ok(standards)
}

/// The three values of `L=..,a=..,b=..` or `L=..,C=..,H=..`, which may come in any order.
fn by_axis(text: &str) -> Result<(Axes, [&str; 3]), String> {
    let parts: Vec<_> =
        text.split(',').map(|part| part.split_once('=').unwrap_or_default()).collect();
    let value = |letter: &str| {
        let is_named = |name: &str| {
            name.trim().trim_start_matches('d').trim_end_matches('*').eq_ignore_ascii_case(letter)
        };
        parts.iter().find(|(name, _)| is_named(name)).map(|&(_, value)| value)
    };
    let with = |axes, [first, second]: [&str; 2]| {
        Some((axes, [value("L")?, value(first)?, value(second)?]))
    };
    let found =
        with(Axes::Lab, ["a", "b"]).or(with(Axes::Lch, ["C", "H"])).filter(|_| parts.len() == 3);
    found.ok_or("name each of L, a and b, or each of L, C and H, as in L=1,a=0.8,b=0.8".into())
}

fn limits(text: &str) -> Result<Tolerance, String> {
    let (axes, parts) = by_axis(text)?;
    let mut limits = Tolerance { axes, ..Tolerance::default() };
    for (axis, part) in parts.into_iter().enumerate() {
        let (lower, upper) = if part.contains(':') {
            two_numbers(part)?
        } else {
            positive(part).map(|most| (-most, most))?
        };
        if lower >= upper {
            return Err(format!("in {part:?}, the lower limit must come first"));
        }
        (limits.lower[axis], limits.upper[axis]) = (lower, upper);
    }
    Ok(limits)
}

fn shade_boxes(text: &str) -> Result<ShadeBoxes, String> {
    let (axes, [l, first, second]) = by_axis(text)?;
    Ok(ShadeBoxes { axes, widths: [positive(l)?, positive(first)?, positive(second)?] })
}
