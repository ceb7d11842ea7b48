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

mod lamp;
mod matching;
mod peaks;
mod polynomial;

pub use lamp::Lamp;

use crate::error::{Error, Result, require};
use crate::flag::{Flag, Flags};
use crate::grid::{Grid, Span, check_count, check_rising};
use crate::real::{Primitive, all_finite, finite, larger, smaller};
use lamp::{Line, Lines};
use matching::{LEAST_LINES, Match, Matcher, corrected};
use peaks::{Finder, Peak, Peaks, median, typical_width};
use polynomial::{Polynomial, TERMS, along};

/// The peaks that are not the lamp's may hold this share of the height.
const MAX_STRANGE_HEIGHT: f32 = 0.4;

/// Lines that are left out in turn may miss by this many widths, rms.
const MAX_MISS: f32 = 0.35;

/// Those two limits hold from this many lines up. Fewer match by chance, so they get less leeway.
const MANY_LINES: usize = 10;

/// A higher degree strays further beyond the lines, so it must cut their misses to this share.
const WORTH_A_DEGREE: f32 = 0.9;

/// A Gaussian's full width at half maximum, in standard deviations.
const WIDTH_PER_SPREAD: f32 = 2.3548;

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
        let found = &matcher.certain(matcher.best().ok_or(Error::WrongLamp)?);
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
        let (degree, miss) = fit.best_degree();
        let correction =
            &fit.matcher.correction(fit.found, degree, None).ok_or(Error::WrongLamp)?;
        require(miss <= MAX_MISS * fit.leeway() * fit.matcher.width, Error::WrongLamp)?;
        require(fit.holds_the_height(correction), Error::WrongLamp)?;
        curve.add(correction);
        require(fit.has_strong_lines(self.lamp, curve, correction), Error::WrongLamp)?;

        let matched = || fit.pairs().map(|(_, line)| f64::from(line.wavelength));
        let mut scale = WavelengthScale {
            coefficients: curve.in_pixels(self.counts.len()).0,
            width: fit.width(curve, correction).into(),
            left_out_error: miss.into(),
            rough_error: fit.rms(&|_, peak| Some(peak.rough)).into(),
            shortest_line: matched().fold(f64::INFINITY, smaller),
            longest_line: matched().fold(0.0, larger),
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

/// The best match, and what can be said of it.
struct Fit<'a> {
    matcher: &'a Matcher<'a>,
    found: &'a Match,
}

impl Fit<'_> {
    fn pairs(&self) -> impl Iterator<Item = (&Peak, &Line)> {
        (0..self.matcher.peaks.len()).filter_map(|index| self.matcher.pair(self.found, index))
    }

    /// From 0 for two lines, which always fit, to 1 for many.
    fn leeway(&self) -> f32 {
        (self.found.lines().min(MANY_LINES) - 2) as f32 / (MANY_LINES - 2) as f32
    }

    /// The rms distance of the lines from where `wavelength` puts their peaks.
    #[inline(never)]
    fn rms(&self, wavelength: &dyn Fn(usize, &Peak) -> Option<f32>) -> f32 {
        let mut sum = 0.0;
        for index in 0..self.matcher.peaks.len() {
            if let Some((peak, line)) = self.matcher.pair(self.found, index) {
                let miss = wavelength(index, peak).unwrap_or(f32::INFINITY) - line.wavelength;
                sum += miss * miss;
            }
        }
        Primitive::sqrt(sum / self.found.lines() as f32)
    }

    /// The correction's degree, and the rms miss of the lines when each is left out in turn.
    fn best_degree(&self) -> (usize, f32) {
        let mut best = (1, f32::INFINITY);
        for degree in 1..(self.found.lines() - 2).min(4) {
            let miss = self.rms(&|index, peak| {
                Some(corrected(peak, &self.matcher.correction(self.found, degree, Some(index))?))
            });
            if miss < WORTH_A_DEGREE * best.1 {
                best = (degree, miss);
            }
        }
        best
    }

    /// Whether the peaks are mostly the lamp's. One at a blend that cannot be used counts for neither side.
    fn holds_the_height(&self, correction: &Polynomial) -> bool {
        let (mut matched, mut strange) = (0.0, 0.0);
        for (index, peak) in self.matcher.peaks.iter().enumerate() {
            let wavelength = corrected(peak, correction);
            let is_its_blend =
                |line: &Line| !line.is_certain && line.covers(wavelength, self.matcher.width);
            if self.matcher.pair(self.found, index).is_some() {
                matched += peak.height;
            } else if !self.matcher.lines.iter().any(is_its_blend) {
                strange += peak.height;
            }
        }
        strange <= MAX_STRANGE_HEIGHT * self.leeway() * (matched + strange)
    }

    /// Whether each strong line has a peak, if it lies well within the scale.
    fn has_strong_lines(&self, lamp: Lamp, curve: &Polynomial, correction: &Polynomial) -> bool {
        let (ends, margin) =
            ([curve.at(-1.0) as f32, curve.at(1.0) as f32], 2.0 * self.matcher.width);
        let inside = smaller(ends[0], ends[1]) + margin..larger(ends[0], ends[1]) - margin;
        lamp.strong_lines().iter().filter(|strong| inside.contains(*strong)).all(|&strong| {
            let is_at =
                |peak| (corrected(peak, correction) - strong).abs() < self.matcher.width / 2.0;
            self.matcher.peaks.iter().any(is_at)
        })
    }

    /// The median width of the lines on the corrected scale, less what a blend adds.
    fn width(&self, curve: &Polynomial, correction: &Polynomial) -> f32 {
        median(self.matcher.peaks.len(), &|index| {
            let (peak, line) = self.matcher.pair(self.found, index)?;
            let (slope, added) =
                (curve.slope(peak.place.into()), correction.slope(peak.place.into()));
            let blend = WIDTH_PER_SPREAD * line.spread;
            let width = peak.width * (slope / (slope - added)).abs() as f32;
            let own = Primitive::sqrt(larger(width * width - blend * blend, width * width / 2.0));
            (!peak.is_saturated).then_some((own, 1.0))
        })
    }
}
