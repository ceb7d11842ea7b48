//! Converts and compares many colors in one call, by the formulas of the single calls.
//!
//! Each function returns how many colors have no result, and gives NaN for those.

use super::branchless::Branchless;
use super::kernel::vectorized;
use crate::difference::{Formula, Metric};
use crate::error::{Error, Result, require};
use crate::real::{Primitive, add_scaled, finite, map3};
use crate::space::{Lab, Lch, Srgb, Xyz, srgb};
use bytemuck::Contiguous;

type Number = Branchless<f64>;

/// The colors that are taken at a time, where a buffer on the stack is needed.
const CHUNK: usize = if cfg!(target_os = "none") { 4 } else { 128 };

/// From which color space to which.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Contiguous)]
#[repr(u32)]
#[non_exhaustive]
pub enum Conversion {
    /// Tristimulus values to CIELAB. It needs the white.
    XyzToLab = 0,
    /// CIELAB to tristimulus values. It needs the white.
    LabToXyz = 1,
    /// Tristimulus values to CIELUV. It needs the white.
    XyzToLuv = 2,
    /// Tristimulus values to Hunter L, a, b. It needs the white.
    XyzToHunterLab = 3,
    /// CIELAB or CIELUV to lightness, chroma and hue angle.
    LabToLch = 4,
    /// Lightness, chroma and hue angle back to CIELAB or CIELUV.
    LchToLab = 5,
    /// CIELAB to DIN99.
    LabToDin99 = 6,
    /// CIELAB to DIN99o.
    LabToDin99o = 7,
}

impl Conversion {
    /// Whether it needs the white.
    pub const fn needs_white(self) -> bool {
        matches!(self, Self::XyzToLab | Self::LabToXyz | Self::XyzToLuv | Self::XyzToHunterLab)
    }
}

/// Converts each color. `white` is ignored where the conversion does not need it.
///
/// ```
/// use tristim::batch::{Conversion, convert};
///
/// let mut polar = [[0.0; 3]; 2];
/// convert(Conversion::LabToLch, None, &[[50.0, 3.0, 4.0], [50.0, 0.0, -2.0]], &mut polar)?;
/// assert_eq!((polar[0][1], polar[1][2]), (5.0, 270.0));
/// # Ok::<(), tristim::Error>(())
/// ```
pub fn convert(
    conversion: Conversion,
    white: Option<Xyz>,
    colors: &[[f64; 3]],
    results: &mut [[f64; 3]],
) -> Result<usize> {
    require(results.len() == colors.len(), Error::WrongLength)?;
    let white = || white.ok_or(Error::NeedsWhite)?.as_white().map(lift::<Xyz<Number>>);
    macro_rules! each {
        ($type:ident, $method:ident $(, $white:ident)?) => {{
            $(let $white = $white()?;)?
            vectorized(#[inline(always)] || {
                fill(results, [colors; 2], #[inline(always)] |color, _| {
                    let result: [Number; 3] = lift::<$type<Number>>(color).$method($($white)?)?.into();
                    Ok(map3(result, |value| value.0))
                })
            })
        }};
    }
    Ok(match conversion {
        Conversion::XyzToLab => each!(Xyz, to_lab, white),
        Conversion::LabToXyz => each!(Lab, to_xyz, white),
        Conversion::XyzToLuv => each!(Xyz, to_luv, white),
        Conversion::XyzToHunterLab => each!(Xyz, to_hunter_lab, white),
        Conversion::LabToLch => each!(Lab, to_lch),
        Conversion::LchToLab => each!(Lch, to_lab),
        Conversion::LabToDin99 => each!(Lab, to_din99),
        Conversion::LabToDin99o => each!(Lab, to_din99o),
    })
}

/// The swatch of each color, as [`Xyz::to_srgb`] gives it.
pub fn to_srgb(white: Xyz, colors: &[[f64; 3]], results: &mut [Srgb]) -> Result<usize> {
    require(results.len() == colors.len(), Error::WrongLength)?;
    let from = |x, y, z| Xyz { x, y, z }.to_linear_srgb(white);
    let matrix = [from(1.0, 0.0, 0.0)?, from(0.0, 1.0, 0.0)?, from(0.0, 0.0, 1.0)?];
    let (mut linear, mut encoded, mut spoiled) = ([[0.0; 3]; CHUNK], [[0.0; 3]; CHUNK], 0);
    for (colors, results) in colors.chunks(CHUNK).zip(results.chunks_mut(CHUNK)) {
        let linear = linear.get_mut(..colors.len()).unwrap_or_default();
        vectorized(
            #[inline(always)]
            || {
                spoiled += fill(
                    linear,
                    [colors; 2],
                    #[inline(always)]
                    |[x, y, z], _| {
                        let mut sum = [0.0; 3];
                        add_scaled(&mut sum, matrix[0], x);
                        add_scaled(&mut sum, matrix[1], y);
                        add_scaled(&mut sum, matrix[2], z);
                        finite(map3(sum, Branchless)).map(|_| sum)
                    },
                );
                for (to, &from) in encoded.as_flattened_mut().iter_mut().zip(linear.as_flattened())
                {
                    // Adding 0 times the value keeps a NaN.
                    *to = srgb::encode(Branchless(from)).0 + 0.0 * from;
                }
            },
        );
        for (((result, &color), &linear), encoded) in
            results.iter_mut().zip(colors).zip(&*linear).zip(&encoded)
        {
            *result = Xyz::from(color).swatch(white, linear, *encoded);
            if linear[0].is_nan() {
                result.flags = Default::default();
            }
        }
    }
    Ok(spoiled)
}

/// The difference of each CIELAB sample from its standard. There is one standard for each sample, or
/// one for all.
pub fn delta_e(
    metric: &Metric,
    standards: &[[f64; 3]],
    samples: &[[f64; 3]],
    results: &mut [f64],
) -> Result<usize> {
    require(results.len() == samples.len(), Error::WrongLength)?;
    let factors = map3(metric.factors()?, Branchless);
    // Even with no samples, a formula that needs the white is refused.
    let compare = |standards: &_, samples: &_, results: &mut _| {
        compare(metric.formula, factors, standards, samples, results)
    };
    compare(&[], &[], &mut [])?;
    let &[standard] = standards else {
        require(standards.len() == samples.len(), Error::WrongLength)?;
        return compare(standards, samples, results);
    };
    let standards = [standard; CHUNK];
    let chunks = samples.chunks(CHUNK).zip(results.chunks_mut(CHUNK));
    chunks.map(|(samples, results)| compare(&standards, samples, results)).sum()
}

#[inline(never)]
fn compare(
    formula: Formula,
    factors: [Number; 3],
    standards: &[[f64; 3]],
    samples: &[[f64; 3]],
    results: &mut [f64],
) -> Result<usize> {
    macro_rules! each {
        ($formula:expr) => {
            vectorized(
                #[inline(always)]
                || {
                    fill(
                        results.as_chunks_mut().0,
                        [standards, samples],
                        #[inline(always)]
                        |standard, sample| {
                            let (standard, sample) = (lift(standard), lift(sample));
                            Ok([Metric::by_formula($formula, factors, standard, sample)?.0])
                        },
                    )
                },
            )
        };
    }
    Ok(match formula {
        Formula::Cielab => each!(Formula::Cielab),
        Formula::Cie94 => each!(Formula::Cie94),
        Formula::Cie94Textiles => each!(Formula::Cie94Textiles),
        Formula::Cmc => each!(Formula::Cmc),
        Formula::Ciede2000 => each!(Formula::Ciede2000),
        Formula::Din99 => each!(Formula::Din99),
        Formula::Din99o => each!(Formula::Din99o),
        Formula::Cieluv | Formula::Hunter => return Err(Error::NeedsWhite),
    })
}

#[inline(always)]
fn lift<Color: From<[Number; 3]>>(color: [f64; 3]) -> Color {
    map3(color, Branchless).into()
}

/// Applies a formula to each pair of colors, and counts the results that are NaN. The loop has no
/// early exit and no count of its own, so that it can be vectorized.
#[inline(always)]
fn fill<const N: usize>(
    results: &mut [[f64; N]],
    [first, second]: [&[[f64; 3]]; 2],
    formula: impl Fn([f64; 3], [f64; 3]) -> Result<[f64; N]>,
) -> usize {
    let mut spoiled = 0;
    for (results, (first, second)) in
        results.chunks_mut(CHUNK).zip(first.chunks(CHUNK).zip(second.chunks(CHUNK)))
    {
        for (place, (&first, &second)) in results.iter_mut().zip(first.iter().zip(second)) {
            *place = formula(first, second).unwrap_or([f64::NAN; N]);
        }
        let values = results.as_flattened().iter();
        spoiled += values.filter(|&&value| !Branchless(value).is_finite()).count() / N;
    }
    spoiled
}
