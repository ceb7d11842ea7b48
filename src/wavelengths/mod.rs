//! The wavelength scale and the passband width of an instrument, from its scan of a line lamp.
//!
//! The scan's peaks are matched to the lamp's lines, and a polynomial of low degree corrects a rough
//! scale to fit them. `docs/wavelengths.md` gives the rules, and what they reach.
//!
//! ```
//! use tristim::Grid;
//! use tristim::wavelengths::{Lamp, Scan};
//!
//! // A mercury lamp, on a sensor whose first pixel lies at 342 nm and not at 340 nm.
//! let counts: [f64; 256] = core::array::from_fn(|pixel| {
//!     let line = |nm: f64| (-((342.0 + 2.0 * pixel as f64 - nm) / 6.0).powi(2)).exp();
//!     [365.25, 404.98, 435.83, 546.07, 578.01].map(line).iter().sum()
//! });
//! let scale = Scan::new(Lamp::Hg, Grid::regular(340.0, 2.0, 256)?, &counts).fit()?;
//! assert!((scale.wavelength(0.0) - 342.0).abs() < 0.1 && (scale.width - 10.0).abs() < 0.3);
//! # Ok::<(), tristim::Error>(())
//! ```

mod finder;
mod fit;
mod lamp;
mod matching;
mod mending;
mod peaks;
mod polynomial;

pub use lamp::Lamp;

use crate::error::{Error, Result, require};
use crate::flag::{Flag, Flags};
use crate::grid::{Grid, Span, check_count, check_rising};
use crate::real::{all_finite, finite, larger, smaller};
use finder::Finder;
use fit::Fit;
use lamp::Lines;
use matching::{LEAST_LINES, Matcher};
use peaks::{Peaks, typical_width};
use polynomial::{Polynomial, TERMS, along};

/// Heights are kept in `f32`.
const MAX_COUNT: f64 = 1e30;

/// The lists of one fit. The C layer keeps them off the stack.
/// cbindgen:ignore
pub(crate) struct Workspace {
    peaks: Peaks,
    lines: Lines,
}

impl Workspace {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self { peaks: Peaks::new(), lines: Lines::new() }
    }
}

/// An instrument's reading of a line lamp.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Scan<'a> {
    /// The lamp that was read.
    pub lamp: Lamp,
    /// Each pixel's wavelength to within 3 % of the span: the stored scale, or that of the sensor's type.
    pub rough: Grid<'a>,
    /// Each pixel's reading of the lamp.
    pub counts: &'a [f64],
    /// Each pixel's reading with no light, unless that has been subtracted.
    pub dark: Option<&'a [f64]>,
    /// A count of this or more is saturated. With 0, saturation is told by a flat top.
    pub saturation: f64,
}

/// The wavelength of each pixel and the width of its passband, as a lamp's lines give them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct WavelengthScale {
    /// Pixel p, counted from 0, lies at `c[0] + c[1] p + ... + c[5] p^5` nm.
    pub coefficients: [f64; 6],
    /// The passband's full width at half maximum: the median of the lines that are not saturated.
    pub width: f64,
    /// The rms error at the lines, when each is left out of the fit in turn.
    pub left_out_error: f64,
    /// The rough scale's rms error at the lines. If that is the smaller, keep the rough scale.
    pub rough_error: f64,
    /// The shortest matched line. Below it the scale is extrapolated, and its error is unknown.
    pub shortest_line: f64,
    /// The longest matched line. Above it the same holds.
    pub longest_line: f64,
    /// The highest power that has a coefficient.
    pub degree: u32,
    /// The number of matched lines.
    pub lines: u32,
    /// How many of them are saturated. Those give a place, but no width.
    pub saturated_lines: u32,
    /// `TRISTIM_FLAG_EXTRAPOLATED`, if pixels within 380 to 780 nm lie outside the matched lines.
    pub flags: Flags,
}

impl WavelengthScale {
    /// The wavelength at a pixel, counted from 0.
    pub fn wavelength(&self, pixel: f64) -> f64 {
        Polynomial(self.coefficients).at(pixel)
    }

    /// Whether a wavelength lies outside the matched lines.
    pub fn is_extrapolated(&self, wavelength: f64) -> bool {
        wavelength < self.shortest_line || wavelength > self.longest_line
    }

    /// Writes each pixel's wavelength, for [`Grid::listed`]. Fails, and writes nothing, unless they
    /// rise or fall throughout.
    pub fn write_wavelengths(&self, wavelengths: &mut [f64]) -> Result<()> {
        self.range(wavelengths.len())?;
        for (pixel, place) in wavelengths.iter_mut().enumerate() {
            *place = self.wavelength(pixel as f64);
        }
        Ok(())
    }

    /// The lowest and the highest wavelength of this many pixels, if they make a grid.
    fn range(&self, pixels: usize) -> Result<(f64, f64)> {
        check_count(pixels)?;
        all_finite(&self.coefficients)?;
        finite([
            self.width,
            self.left_out_error,
            self.rough_error,
            self.shortest_line,
            self.longest_line,
        ])?;
        let descending = self.wavelength(1.0) < self.wavelength(0.0);
        let pixel = |rank| if descending { pixels - 1 - rank } else { rank };
        check_rising(pixels, |rank| self.wavelength(pixel(rank) as f64))
    }
}

impl<'a> Scan<'a> {
    /// A scan whose dark has been subtracted.
    pub const fn new(lamp: Lamp, rough: Grid<'a>, counts: &'a [f64]) -> Self {
        Self { lamp, rough, counts, dark: None, saturation: 0.0 }
    }

    /// Finds the scale. It is refused with [`Error::TooFewLines`] if the scan has under 4 peaks or
    /// the passband leaves the lamp under 4 lines, and with [`Error::WrongLamp`] if they do not match.
    /// Bad pixels are mended where lines are 3.5 pixels wide. On narrower lines they may cause either error.
    pub fn fit(&self) -> Result<WavelengthScale> {
        self.fit_in(&mut Workspace::new())
    }

    pub(crate) fn fit_in(
        &self,
        Workspace { peaks, lines }: &mut Workspace,
    ) -> Result<WavelengthScale> {
        self.check()?;
        let (mut curve, rough_degree) = self.rough_polynomial()?;
        Finder::add_peaks(self, &curve, peaks);
        let width = typical_width(peaks);
        self.lamp.add_lines(width, lines);
        let certain = lines.iter().filter(|line| line.is_certain).count();
        require(peaks.len().min(certain) >= LEAST_LINES, Error::TooFewLines)?;

        let span = (self.rough.highest() - self.rough.lowest()) as f32;
        let matcher = Matcher { peaks, lines, width, span };
        let found = matcher.certain(matcher.best().ok_or(Error::WrongLamp)?);
        require(found.lines() >= LEAST_LINES, Error::TooFewLines)?;
        self.describe(&Fit { matcher: &matcher, found }, &mut curve, rough_degree)
    }

    fn check(&self) -> Result<()> {
        for counts in [self.counts, self.dark.unwrap_or(self.counts)] {
            require(counts.len() == self.rough.bands(), Error::WrongLength)?;
            require(counts.iter().all(|count| count.abs() < MAX_COUNT), Error::NotFinite)?;
        }
        finite([self.saturation])?;
        require(self.saturation >= 0.0, Error::OutOfRange)
    }

    /// A pixel's count less its dark.
    #[inline(never)]
    fn net(&self, pixel: usize) -> f64 {
        let at = |counts: &[f64]| counts.get(pixel).copied().unwrap_or_default();
        at(self.counts) - self.dark.map_or(0.0, at)
    }

    /// The rough scale without its rounding, in the lowest degree that follows it to 0.05 pixels.
    /// One that the highest degree misses by a pixel has a step, as where two sensors are joined.
    #[inline(never)]
    fn rough_polynomial(&self) -> Result<(Polynomial, usize)> {
        let (grid, pixels) = (&self.rough, self.rough.bands());
        let point = |pixel: usize| (along(pixel as f64, pixels), grid.ranked(grid.band_of(pixel)));
        let pixel_width = (grid.highest() - grid.lowest()) / (pixels - 1) as f64;
        for degree in 1..TERMS {
            let Some(curve) =
                Polynomial::fit(&mut [0.0; TERMS * TERMS], degree, pixels, &|pixel| {
                    Some(point(pixel))
                })
            else {
                break;
            };
            let limit = pixel_width * if degree + 1 < TERMS { 0.05 } else { 1.0 };
            if (0..pixels).map(point).all(|(x, nm)| (curve.at(x) - nm).abs() <= limit) {
                return Ok((curve, degree));
            }
        }
        Err(Error::OutOfRange)
    }

    /// Corrects the rough `curve`, if the match is beyond doubt.
    #[inline(never)]
    fn describe(
        &self,
        fit: &Fit,
        curve: &mut Polynomial,
        rough_degree: usize,
    ) -> Result<WavelengthScale> {
        let (all, fit) = (fit, &fit.without_a_stray());
        let (degree, scatter) = fit.best_degree();
        require(scatter.is_finite(), Error::WrongLamp)?;
        let miss = fit.left_out_error(degree);
        let correction =
            &fit.matcher.correction(&fit.found, degree, None).ok_or(Error::WrongLamp)?;
        require(fit.allows(miss) && all.holds_the_height(correction), Error::WrongLamp)?;
        curve.add(correction);
        require(fit.has_strong_lines(self.lamp, curve, correction), Error::WrongLamp)?;

        let (shortest, longest) = fit.range();
        let mut scale = WavelengthScale {
            coefficients: curve.in_pixels(self.counts.len()).0,
            width: fit.width(curve, correction).into(),
            left_out_error: miss.into(),
            rough_error: fit.rms(&|_, peak| Some(peak.rough)).into(),
            shortest_line: shortest.into(),
            longest_line: longest.into(),
            degree: degree.max(rough_degree) as u32,
            lines: fit.found.lines() as u32,
            saturated_lines: fit.pairs().filter(|(peak, _)| peak.is_saturated).count() as u32,
            flags: Flags::default(),
        };
        require(scale.saturated_lines < scale.lines, Error::SaturatedBand)?;
        let (lowest, highest) = scale.range(self.counts.len()).or(Err(Error::WrongLamp))?;
        let (first, last) = (f64::from(Span::VISIBLE.first), f64::from(Span::VISIBLE.last));
        let is_extrapolated = larger(lowest, first) < scale.shortest_line
            || smaller(highest, last) > scale.longest_line;
        scale.flags = scale.flags.with(Flag::Extrapolated, is_extrapolated);
        Ok(scale)
    }
}
