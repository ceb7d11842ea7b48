//! Finds the peaks of a scan, with the place, height and width of each.

use super::Scan;
use super::mending::Mended;
use super::peaks::{Peak, Peaks, typical_width};
use super::polynomial::{Polynomial, along};
use crate::real::{larger, mix};

/// A peak stands this many times the noise above its surroundings.
const LEAST_PROMINENCE: f64 = 10.0;

/// In a scan with little or no noise, ripples below this share of the tallest peak are no lines.
const LEAST_SHARE: f32 = 5e-4;

/// In pixels. A hot pixel or a cosmic ray is 1 wide.
const LEAST_WIDTH: f64 = 1.25;

/// In pixels. Two hot pixels side by side make a peak no wider than this.
const HOT_PAIR_WIDTH: f64 = 2.1;

/// A line's foot is sought within this many widths of its top.
const FOOT: f64 = 1.5;

pub(super) struct Finder<'a> {
    mended: Mended<'a>,
    rough: &'a Polynomial,
    least_height: f64,
    /// The count from which a pixel is saturated.
    saturation: f64,
}

impl<'a> Finder<'a> {
    /// Adds the scan's most prominent peaks.
    #[inline(never)]
    pub fn add_peaks(scan: &'a Scan<'a>, rough: &'a Polynomial, peaks: &mut Peaks) {
        let least_height = LEAST_PROMINENCE * noise(scan);
        let saturation = if scan.saturation > 0.0 { scan.saturation } else { f64::INFINITY };
        let mut finder = Self { mended: Mended::new(scan), rough, least_height, saturation };
        // One bad pixel hardly moves the typical width, which tells how smooth the scan must be.
        finder.find(peaks);
        let (width, pixels) = (f64::from(typical_width(peaks)), scan.counts.len());
        finder.mended.mend(peaks, least_height, &|pixel| width / pixel_width(rough, pixel, pixels));
        finder.find(peaks);
        // The first widths hold some of the continuum, so the second round has better ones.
        for _ in 0..2 {
            let width = typical_width(peaks);
            peaks.retain_mut(|peak| {
                finder.above_its_foot(peak, width).map(|new| *peak = new).is_some()
            });
        }
    }

    #[inline(never)]
    fn find(&mut self, peaks: &mut Peaks) {
        peaks.clear();
        for top in 1..self.pixels() - 1 {
            if let Some(peak) = self.prominent(top) {
                keep_if_tall(peaks, peak);
            }
        }
        let least = peaks.first().map_or(0.0, |tallest| LEAST_SHARE * tallest.height);
        peaks.truncate(peaks.iter().take_while(|peak| peak.height >= least).count());
        self.mark_saturated(peaks);
    }

    fn pixels(&self) -> usize {
        self.mended.scan.counts.len()
    }

    /// The peak that has its top at this pixel, measured from the higher of the valleys beside it.
    fn prominent(&self, top: usize) -> Option<Peak> {
        let (level, pixels) = (self.mended.net(top), self.pixels());
        let reach = pixels / 8 + 8;
        let below = (top.saturating_sub(reach)..top).rev();
        let below = self.lowest(&mut below.take_while(|&pixel| self.mended.net(pixel) < level))?;
        let above = top + 1..pixels.min(top + reach);
        let above = self.lowest(&mut above.take_while(|&pixel| self.mended.net(pixel) <= level))?;
        let base = larger(self.mended.net(below), self.mended.net(above));
        self.measure([below, top, above], [base, base])
    }

    /// The same peak above the straight line between its feet, which takes a continuum away.
    fn above_its_foot(&self, peak: &Peak, typical_width: f32) -> Option<Peak> {
        let (top, pixels) = (usize::from(peak.top), self.pixels());
        let width = if peak.is_saturated { peak.width } else { typical_width };
        let width = f64::from(width) / pixel_width(self.rough, top, self.pixels());
        // The end of the sensor would cut off one of its flanks.
        if (top.min(pixels - 1 - top) as f64) < width {
            return None;
        }
        let reach = ((FOOT * width) as u32 as usize).min(pixels) + 2;
        let below = self.lowest(&mut (top.saturating_sub(reach)..top).rev())?;
        let above = self.lowest(&mut (top + 1..pixels.min(top + reach + 1)))?;
        let new =
            self.measure([below, top, above], [self.mended.net(below), self.mended.net(above)])?;
        Some(Peak { is_saturated: peak.is_saturated, ..new })
    }

    fn lowest(&self, pixels: &mut dyn Iterator<Item = usize>) -> Option<usize> {
        pixels.reduce(
            |low, pixel| if self.mended.net(pixel) < self.mended.net(low) { pixel } else { low },
        )
    }

    /// The centroid and the width of what lies above half height, with straight lines between pixels.
    #[inline(never)]
    fn measure(&self, [below, top, above]: [usize; 3], base: [f64; 2]) -> Option<Peak> {
        let above_base = |pixel: usize| {
            let fraction = (pixel - below) as f64 / (above - below) as f64;
            self.mended.net(pixel) - mix(base[0], base[1], fraction)
        };
        let height = above_base(top);
        if height <= self.least_height {
            return None;
        }
        let excess = |pixel: usize| above_base(pixel) / height - 0.5;
        let first = (below..top).rfind(|&pixel| excess(pixel) <= 0.0)?;
        let last = (top + 1..above + 1).find(|&pixel| excess(pixel) <= 0.0)?;

        let (mut area, mut moment, mut ends) = (0.0, 0.0, [0.0; 2]);
        for pixel in first..last {
            let (mut left, mut right) = (excess(pixel), excess(pixel + 1));
            let (mut from, mut to) = (pixel as f64, (pixel + 1) as f64);
            if pixel == first {
                (from, left) = (from + left / (left - right), 0.0);
                ends[0] = from;
            } else if pixel + 1 == last {
                (to, right) = (from + left / (left - right), 0.0);
                ends[1] = to;
            }
            area += (to - from) * (left + right) / 2.0;
            moment += (to - from) * (left * (2.0 * from + to) + right * (from + 2.0 * to)) / 6.0;
        }
        let place = along(moment / area, self.pixels());
        (ends[1] - ends[0] >= LEAST_WIDTH).then(|| Peak {
            place: place as f32,
            rough: self.rough.at(place) as f32,
            height: height as f32,
            width: span(self.rough, ends, self.pixels()) as f32,
            top: top as u16,
            is_saturated: false,
            may_be_hot: ends[1] - ends[0] <= HOT_PAIR_WIDTH,
        })
    }

    /// With no level given, a flat top at the scan's highest count shows where it saturates.
    fn mark_saturated(&mut self, peaks: &mut [Peak]) {
        let counts = self.mended.scan.counts;
        let top_count =
            |peak: &Peak| counts.get(usize::from(peak.top)).copied().unwrap_or_default();
        let highest = peaks.iter().map(top_count).fold(0.0, larger);
        let is_clipped = |peak: &Peak| top_count(peak) >= 0.98 * highest && self.is_flat(peak);
        if self.saturation == f64::INFINITY && peaks.iter().any(is_clipped) {
            self.saturation = 0.98 * highest;
        }
        peaks.iter_mut().for_each(|peak| peak.is_saturated = top_count(peak) >= self.saturation);
    }

    /// A Gaussian stays within 1 % of its height for 0.12 of its width. Two pixels may tie by chance.
    fn is_flat(&self, peak: &Peak) -> bool {
        let top = usize::from(peak.top);
        let level = self.mended.net(top) - 0.01 * f64::from(peak.height);
        let is_high = |&pixel: &usize| self.mended.net(pixel) >= level;
        let flat = (0..top).rev().take_while(is_high).count()
            + (top..self.pixels()).take_while(is_high).count();
        let width = f64::from(peak.width) / pixel_width(self.rough, top, self.pixels());
        flat >= 3 && flat as f64 > 1.0 + 0.2 * width
    }
}

/// The nanometers between two places, on the rough scale.
fn span(rough: &Polynomial, [from, to]: [f64; 2], pixels: usize) -> f64 {
    (rough.at(along(to, pixels)) - rough.at(along(from, pixels))).abs()
}

#[inline(never)]
fn pixel_width(rough: &Polynomial, pixel: usize, pixels: usize) -> f64 {
    span(rough, [pixel as f64 - 0.5, pixel as f64 + 0.5], pixels)
}

fn keep_if_tall(peaks: &mut Peaks, peak: Peak) {
    let rank = peaks.iter().take_while(|other| other.height >= peak.height).count();
    let mut moving = peak;
    peaks.iter_mut().skip(rank).for_each(|place| core::mem::swap(place, &mut moving));
    // When the list is full, its lowest peak falls off.
    let _ = peaks.push(moving);
}

/// The standard deviation of one pixel, from the median second difference, which peaks hardly move.
fn noise(scan: &Scan) -> f64 {
    let inner = 1..scan.counts.len() - 1;
    let bend = |pixel| (scan.net(pixel - 1) - 2.0 * scan.net(pixel) + scan.net(pixel + 1)).abs();
    // With no memory to sort in, the median's exponent and first 5 bits are found one at a time.
    let mut bits = 0;
    for bit in (47..63).rev() {
        let trial = f64::from_bits(bits | 1 << bit);
        if 2 * inner.clone().filter(|&pixel| bend(pixel) >= trial).count() > inner.len() {
            bits = trial.to_bits();
        }
    }
    // The median of a normal distribution's sizes, times the root of 1 + 4 + 1.
    f64::from_bits(bits) / (0.6745 * 2.4495)
}
