//! Chooses the correction that the matched lines support, and judges whether they are the lamp's.

use super::lamp::{Lamp, Line};
use super::matching::{LEAST_LINES, Match, Matcher, corrected};
use super::peaks::{Peak, median};
use super::polynomial::{Polynomial, along, square};
use crate::real::{Primitive, larger, mix, smaller};

/// The peaks that are not the lamp's may hold this share of the height.
const MAX_STRANGE_HEIGHT: f32 = 0.4;

/// Lines that are left out in turn may miss by this many widths, rms.
const MAX_MISS: f32 = 0.35;

/// Those two limits hold from this many lines up. Fewer match by chance, so they get less leeway.
const MANY_LINES: usize = 10;

/// A higher degree strays further beyond the lines, so it must cut their scatter to this share.
const WORTH_A_DEGREE: f32 = 0.9;

/// The same for few lines, whose scatter falls by chance more often.
const WORTH_A_DEGREE_TO_FEW: f32 = 0.3;

/// A bend magnifies the lines' errors by the square of the sensor's span over theirs. So it is tried
/// only if their scatter is over this many widths, times that square, over their number.
const LEAST_BEND: f32 = 0.04;

/// A line's place is no surer than this many widths, so a smaller scatter shows no stray.
const LEAST_SCATTER: f32 = 0.01;

/// The same for the miss of lines that are left out, which is larger.
const LEAST_MISS: f32 = 0.08;

/// A line is a stray if the scatter or the miss of the others falls to this share without it.
const WORTH_A_LINE: f32 = 0.4;

/// The rough scale is within 3 % of the span. The rest is room for the fit's own error.
const MAX_CORRECTION: f32 = 0.035;

/// The correction is held to that at the ends of this many equal steps along the sensor.
const STEPS: usize = 16;

/// A Gaussian's full width at half maximum, in standard deviations.
const WIDTH_PER_SPREAD: f32 = 2.3548;

/// The best match, and what can be said of it.
#[derive(Clone, Copy)]
pub(super) struct Fit<'a> {
    pub matcher: &'a Matcher<'a>,
    pub found: Match,
}

impl Fit<'_> {
    pub fn pairs(&self) -> impl Iterator<Item = (&Peak, &Line)> {
        (0..self.matcher.peaks.len()).filter_map(|index| self.matcher.pair(&self.found, index))
    }

    /// From 0 for two lines, which always fit, to 1 for many.
    fn leeway(&self) -> f32 {
        (self.found.lines().min(MANY_LINES) - 2) as f32 / (MANY_LINES - 2) as f32
    }

    /// The rms distance of the lines from where `wavelength` puts their peaks.
    #[inline(never)]
    pub fn rms(&self, wavelength: &dyn Fn(usize, &Peak) -> Option<f32>) -> f32 {
        let mut sum = 0.0;
        for index in 0..self.matcher.peaks.len() {
            if let Some((peak, line)) = self.matcher.pair(&self.found, index) {
                let miss = wavelength(index, peak).unwrap_or(f32::INFINITY) - line.wavelength;
                sum += miss * miss;
            }
        }
        Primitive::sqrt(sum / self.found.lines() as f32)
    }

    /// The shortest and the longest line.
    #[inline(never)]
    pub fn range(&self) -> (f32, f32) {
        self.pairs().fold((f32::INFINITY, 0.0), |(shortest, longest), (_, line)| {
            (smaller(shortest, line.wavelength), larger(longest, line.wavelength))
        })
    }

    /// The rms miss of the lines when each is left out in turn.
    pub fn left_out_error(&self, degree: usize) -> f32 {
        self.rms(&|index, peak| {
            Some(corrected(peak, &self.matcher.correction(&self.found, degree, Some(index))?))
        })
    }

    /// The correction's degree, and the lines' scatter about it. That is infinite if no degree will do.
    #[inline(never)]
    pub fn best_degree(&self) -> (usize, f32) {
        let (lines, (shortest, longest)) = (self.found.lines(), self.range());
        let worth = mix(WORTH_A_DEGREE_TO_FEW, WORTH_A_DEGREE, square(self.leeway()));
        let reach = self.matcher.span / (longest - shortest);
        let least = LEAST_BEND * self.matcher.width * square(reach) / lines as f32;
        let mut best = (1, f32::INFINITY);
        for degree in 1..(lines - 2).min(self.found.degree() + 1) {
            let scatter = self.scatter(degree);
            if best.1 > least && scatter < worth * best.1 {
                best = (degree, scatter);
            }
        }
        best
    }

    /// The standard deviation of the lines about a correction, or infinity if that is not tame.
    #[inline(never)]
    fn scatter(&self, degree: usize) -> f32 {
        let (lines, correction) =
            (self.found.lines(), self.matcher.correction(&self.found, degree, None));
        let correction = correction.as_ref().filter(|correction| self.is_tame(correction));
        let rms = self.rms(&|_, peak| Some(corrected(peak, correction?)));
        rms * Primitive::sqrt(lines as f32 / (lines - degree - 1) as f32)
    }

    /// Whether a correction stays as small as the rough scale's error can be, from end to end.
    fn is_tame(&self, correction: &Polynomial) -> bool {
        let most = f64::from(MAX_CORRECTION * self.matcher.span);
        (0..STEPS + 1).all(|step| correction.at(along(step as f64, STEPS + 1)).abs() <= most)
    }

    /// The same without the one line that the others disagree with, if there is one. A bad pixel
    /// that could not be mended moves a line so, and the curve must not bend to it.
    /// Of several such lines, it is the one that leaves the lowest degree, and then the least scatter.
    #[inline(never)]
    pub fn without_a_stray(&self) -> Self {
        let (degree, scatter) = self.best_degree();
        let (miss, width) = (self.left_out_error(degree), self.matcher.width);
        let (mut best, mut least) = (*self, (degree, f32::INFINITY));
        if self.found.lines() == LEAST_LINES || scatter == f32::INFINITY {
            return best;
        }
        for index in 0..self.matcher.peaks.len() {
            let others = Self { found: self.found.without(index), ..*self };
            let (their_degree, their_scatter) = others.best_degree();
            let scatters =
                scatter > LEAST_SCATTER * width && their_scatter < WORTH_A_LINE * scatter;
            // The curve meets a lone line far from the others, wherever it lies.
            let is_missed = || {
                miss > LEAST_MISS * width
                    && others.left_out_error(their_degree) < WORTH_A_LINE * miss
            };
            // Among many lines, a true bend shows in more than one.
            let bends =
                self.found.lines() > MANY_LINES && their_degree < degree && their_scatter < scatter;
            if (their_degree, their_scatter) < least && (scatters || bends || is_missed()) {
                (best, least) = (others, (their_degree, their_scatter));
            }
        }
        best
    }

    /// Whether left-out lines that miss by this much are the lamp's beyond doubt.
    pub fn allows(&self, miss: f32) -> bool {
        miss <= MAX_MISS * self.leeway() * self.matcher.width
    }

    /// Whether the peaks are mostly the lamp's. One at a blend that cannot be used counts for neither side,
    /// and nor does the tallest that may be hot pixels.
    pub fn holds_the_height(&self, correction: &Polynomial) -> bool {
        let (mut matched, mut strange, mut hot) = (0.0, 0.0, 0.0);
        for (index, peak) in self.matcher.peaks.iter().enumerate() {
            let wavelength = corrected(peak, correction);
            let is_its_blend =
                |line: &Line| !line.is_certain && line.covers(wavelength, self.matcher.width);
            if self.matcher.pair(&self.found, index).is_some() {
                matched += peak.height;
            } else if !self.matcher.lines.iter().any(is_its_blend) {
                if peak.may_be_hot && hot == 0.0 {
                    hot = peak.height;
                } else {
                    strange += peak.height;
                }
            }
        }
        strange <= MAX_STRANGE_HEIGHT * self.leeway() * (matched + strange)
    }

    /// Whether each strong line has a peak, if it lies well within the scale.
    pub fn has_strong_lines(
        &self,
        lamp: Lamp,
        curve: &Polynomial,
        correction: &Polynomial,
    ) -> bool {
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
    pub fn width(&self, curve: &Polynomial, correction: &Polynomial) -> f32 {
        median(self.matcher.peaks.len(), &|index| {
            let (peak, line) = self.matcher.pair(&self.found, index)?;
            let (slope, added) =
                (curve.slope(peak.place.into()), correction.slope(peak.place.into()));
            let blend = WIDTH_PER_SPREAD * line.spread;
            let width = peak.width * (slope / (slope - added)).abs() as f32;
            let own = Primitive::sqrt(larger(width * width - blend * blend, width * width / 2.0));
            (!peak.is_saturated).then_some((own, 1.0))
        })
    }
}
