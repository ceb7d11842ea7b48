//! Decides which of a lamp's lines each peak is.

use super::lamp::Line;
use super::peaks::{MAX_PEAKS, Peak};
use super::polynomial::Polynomial;

pub(super) const LEAST_LINES: usize = 4;

/// Each three of this many of the tallest peaks are tried as a start.
const STARTING_PEAKS: usize = 8;

/// The rough scale may be off by this share of its span.
const MAX_OFFSET: f32 = 0.06;

/// And its nanometers between two peaks by this share.
const MAX_STRETCH: f32 = 0.15;

/// A cubic through fewer lines than this bends to their errors.
const LINES_FOR_A_CUBIC: usize = 8;

/// A peak that misses its line by this many widths scores half.
const USUAL_MISS: f32 = 0.15;

const MAX_REFITS: usize = 4;

/// A rival that scores more than this share of the best match puts it in doubt.
const MAX_RIVAL: f32 = 0.8;

const UNMATCHED: u8 = u8::MAX;

/// For each peak, the index of its line.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Match([u8; MAX_PEAKS]);

impl Match {
    const NONE: Self = Self([UNMATCHED; MAX_PEAKS]);

    pub fn lines(&self) -> usize {
        self.0.iter().filter(|&&line| line != UNMATCHED).count()
    }

    /// The highest that so many lines support.
    pub fn degree(&self) -> usize {
        if self.lines() < LINES_FOR_A_CUBIC { 2 } else { 3 }
    }

    pub fn without(mut self, peak: usize) -> Self {
        self.set(peak, UNMATCHED.into());
        self
    }

    fn set(&mut self, peak: usize, line: usize) {
        if let Some(place) = self.0.get_mut(peak) {
            *place = line as u8;
        }
    }
}

/// The peak and the line that are tried next.
#[derive(Default)]
struct Trial {
    peak: usize,
    line: usize,
}

impl Trial {
    fn of_next_peak(&self) -> Self {
        Self { peak: self.peak + 1, line: 0 }
    }
}

pub(super) struct Matcher<'a> {
    pub peaks: &'a [Peak],
    pub lines: &'a [Line],
    /// The typical peak's.
    pub width: f32,
    /// The rough scale's, from end to end.
    pub span: f32,
}

impl Matcher<'_> {
    /// The match with the best score, unless the peaks make other lines nearly as well.
    #[inline(never)]
    pub fn best(&self) -> Option<Match> {
        let (mut best, mut its_correction, mut top) = (None, Polynomial::default(), 0.0);
        self.each_match(&mut |found, correction| {
            // A curve can bend to a wrong line at its end, so the other lines must vouch for each.
            let by_the_others = |index, peak: &Peak| {
                Some(corrected(peak, &self.correction(found, found.degree(), Some(index))?))
            };
            // Leaving lines out is slow, and lowers a score.
            if self.score(found, &|_, peak| Some(corrected(peak, correction))) > top {
                let score = self.score(found, &by_the_others);
                if score > top {
                    (best, its_correction, top) = (Some(*found), *correction, score);
                }
            }
        });
        let top = self.score(&best?, &|_, peak| Some(corrected(peak, &its_correction)));
        self.each_match(&mut |found, correction| {
            let if_elsewhere = |_, peak: &Peak| {
                let (here, there) = (corrected(peak, correction), corrected(peak, &its_correction));
                ((here - there).abs() > self.width / 2.0).then_some(here)
            };
            if self.score(found, &if_elsewhere) > MAX_RIVAL * top {
                best = None;
            }
        });
        best
    }

    /// A peak and its line, if it has one.
    pub fn pair(&self, found: &Match, peak: usize) -> Option<(&Peak, &Line)> {
        Some((self.peaks.get(peak)?, self.lines.get(usize::from(*found.0.get(peak)?))?))
    }

    /// What must be added to the rough scale, by the matched lines less the one `left_out`.
    #[inline(never)]
    pub fn correction(
        &self,
        found: &Match,
        degree: usize,
        left_out: Option<usize>,
    ) -> Option<Polynomial> {
        Polynomial::fit(&mut [0.0; 4 * 4], degree, self.peaks.len(), &|index| {
            let (peak, line) = self.pair(found, index).filter(|_| left_out != Some(index))?;
            Some((peak.place.into(), (line.wavelength - peak.rough).into()))
        })
    }

    /// The match without the peaks whose place is not certain: blends of unknown strengths, and
    /// peaks so wide that they hold the next line too.
    pub fn certain(&self, mut found: Match) -> Match {
        for index in 0..self.peaks.len() {
            if let Some((peak, line)) = self.pair(&found, index) {
                let is_within =
                    |other: &&Line| (other.wavelength - line.wavelength).abs() < 0.75 * peak.width;
                if !line.is_certain || self.lines.iter().filter(is_within).count() > 1 {
                    found = found.without(index);
                }
            }
        }
        found
    }

    /// The broad blend that lies at this wavelength.
    fn blend_at(&self, wavelength: f32) -> Option<&Line> {
        self.lines.iter().find(|line| !line.is_sharp && line.covers(wavelength, self.width))
    }

    /// Each peak counts 1 and the tallest 2, less for a miss, and less in a broad blend, which is
    /// easy to hit. `place` gives the wavelength of each peak that is to count.
    #[inline(never)]
    fn score(&self, found: &Match, place: &dyn Fn(usize, &Peak) -> Option<f32>) -> f32 {
        let tallest = self.peaks.first().map_or(1.0, |peak| peak.height);
        let (usual, mut score) = (USUAL_MISS * self.width, 0.0);
        for (index, peak) in self.peaks.iter().enumerate() {
            let line = self.pair(found, index).map(|(_, line)| line);
            if let Some(wavelength) = place(index, peak)
                && let Some(line) = line.or_else(|| self.blend_at(wavelength))
            {
                let play = if line.is_certain { usual } else { usual + line.spread / 2.0 };
                let miss = (wavelength - line.wavelength) / play;
                score += (1.0 + peak.height / tallest) * (usual / play) / (1.0 + miss * miss);
            }
        }
        score
    }

    /// Visits the match that grows from each three tall peaks and each three lines that they may be.
    fn each_match(&self, visit: &mut dyn FnMut(&Match, &Polynomial)) {
        let mut first = Trial::default();
        while let Some(one) = &self.extended(&Match::NONE, &mut first) {
            let mut second = first.of_next_peak();
            while let Some(two) = &self.extended(one, &mut second) {
                let mut third = second.of_next_peak();
                while let Some(three) = self.extended(two, &mut third) {
                    self.grow(three, visit);
                }
            }
        }
    }

    /// A start with one more peak: the next from `trial` on that may join it.
    #[inline(never)]
    fn extended(&self, start: &Match, trial: &mut Trial) -> Option<Match> {
        loop {
            let peak = self.peaks.get(trial.peak).filter(|_| trial.peak < STARTING_PEAKS)?;
            let Some(line) = self.lines.get(trial.line) else {
                *trial = trial.of_next_peak();
                continue;
            };
            trial.line += 1;
            if self.may_join(start, peak, line) {
                let mut longer = *start;
                longer.set(trial.peak, trial.line - 1);
                return Some(longer);
            }
        }
    }

    #[inline(never)]
    fn may_join(&self, start: &Match, peak: &Peak, line: &Line) -> bool {
        let offset = line.wavelength - peak.rough;
        let agrees = |(other, its_line): (&Peak, &Line)| {
            let stretch = (offset - (its_line.wavelength - other.rough)).abs();
            its_line.wavelength != line.wavelength
                && stretch <= MAX_STRETCH * (peak.rough - other.rough).abs() + self.width / 2.0
        };
        line.is_sharp
            && offset.abs() <= MAX_OFFSET * self.span
            && (0..STARTING_PEAKS).filter_map(|index| self.pair(start, index)).all(agrees)
    }

    /// Fits the matched lines and matches the peaks again, until nothing changes.
    #[inline(never)]
    fn grow(&self, mut found: Match, visit: &mut dyn FnMut(&Match, &Polynomial)) {
        for refit in 0..MAX_REFITS + 1 {
            let Some(correction) = &self.correction(&found, found.degree(), None) else { return };
            let next = self.nearest_lines(correction);
            if next.lines() < LEAST_LINES {
                return;
            }
            if next == found || refit == MAX_REFITS {
                return visit(&next, correction);
            }
            found = next;
        }
    }

    /// Gives each peak the line within half a width of it, unless a taller peak has that line.
    #[inline(never)]
    fn nearest_lines(&self, correction: &Polynomial) -> Match {
        let mut found = Match::NONE;
        for (index, peak) in self.peaks.iter().enumerate() {
            let wavelength = corrected(peak, correction);
            let is_near = |line: &Line| {
                line.is_sharp && (line.wavelength - wavelength).abs() < self.width / 2.0
            };
            let is_in_reach = (wavelength - peak.rough).abs() <= MAX_OFFSET * self.span;
            if let Some(line) = self.lines.iter().position(is_near)
                && is_in_reach
                && found.0.iter().all(|&taken| taken != line as u8)
            {
                found.set(index, line);
            }
        }
        found
    }
}

/// A peak's wavelength on the corrected scale.
pub(super) fn corrected(peak: &Peak, correction: &Polynomial) -> f32 {
    peak.rough + correction.at(peak.place.into()) as f32
}
