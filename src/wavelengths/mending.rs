//! Finds dead, weak and hot pixels by how they break a scan's smoothness, and mends them.

use super::Scan;
use super::peaks::{Peak, median};
use super::polynomial::square;
use crate::real::{clamped, larger, smaller};

/// The worst are mended first.
const MAX_MENDS: usize = 24;

/// A scan's roughness is half the sum of its squared fourth differences. These weights give the
/// slope of that, as the middle pixel rises.
const ROUGHNESS: [f64; 9] = [1.0, -8.0, 28.0, -56.0, 70.0, -56.0, 28.0, -8.0, 1.0];
const REACH: usize = ROUGHNESS.len() / 2;

/// A line this many pixels wide may pass for one bad pixel. The likeness falls with the width's fourth power.
const LIKE_A_PIXEL: f64 = 1.8;

/// However wide the lines, a good pixel may be off by this share of the rise around it.
const LEAST_SHARE: f64 = 0.03;

/// Some passbands are jagged, which shows on most of this many tallest peaks.
const TELLING_PEAKS: usize = 7;

/// A bad pixel is then this many times as far off as their usual worst, or half the rise around it.
const JAGGED: f64 = 3.0;
const MAX_JAGGED_SHARE: f64 = 0.5;

/// Two pixels side by side are foretold this many times worse than one.
const PAIR: f64 = 2.6;

/// A scan's counts less its dark, with what has been mended.
pub(super) struct Mended<'a> {
    pub scan: &'a Scan<'a>,
    /// A pixel, and what is added to it.
    mends: heapless::Vec<(u16, f32), MAX_MENDS>,
}

/// How the scan's roughness depends on one pixel.
#[derive(Clone, Copy, Default)]
struct Around {
    slope: f64,
    /// How that slope grows with the pixel's own count, and with the next pixel's.
    own: f64,
    next: f64,
    /// The range of the counts within reach.
    rise: f64,
}

/// The changes that make a pixel and the next smoothest, and twice the roughness that they take away.
#[derive(Clone, Copy, Default)]
struct Fault {
    pixel: usize,
    changes: [f64; 2],
    roughness: f64,
}

impl<'a> Mended<'a> {
    pub const fn new(scan: &'a Scan<'a>) -> Self {
        Self { scan, mends: heapless::Vec::new() }
    }

    #[inline(never)]
    pub fn net(&self, pixel: usize) -> f64 {
        let own = self.mends.iter().filter(|mend| usize::from(mend.0) == pixel);
        own.fold(self.scan.net(pixel), |net, mend| net + f64::from(mend.1))
    }

    /// Mends each pixel, or pair, that is further off than `least` and than a line can make it.
    /// `width` gives a line's width in pixels, at a pixel.
    #[inline(never)]
    pub fn mend(&mut self, peaks: &[Peak], least: f64, width: &dyn Fn(usize) -> f64) {
        let usual = median(TELLING_PEAKS, &|index| Some((self.jaggedness(peaks.get(index)?), 1.0)));
        let jagged = clamped(JAGGED * f64::from(usual), LEAST_SHARE, MAX_JAGGED_SHARE);
        let share = |pixel| larger(square(square(LIKE_A_PIXEL / width(pixel))), jagged);
        let pixels = self.scan.counts.len();
        while self.mends.len() + 2 <= MAX_MENDS {
            // A fault makes its neighbors look bad too, but less so.
            let (mut worst, mut here) = (Fault::default(), self.around(0));
            for pixel in 0..pixels {
                let next = self.around(pixel + 1);
                let limit = larger(share(pixel) * here.rise, least);
                let pair =
                    Fault::of_pair(pixel, [&here, &next], limit).filter(|_| pixel + 1 < pixels);
                if let Some(fault) = pair.or_else(|| Fault::of_one(pixel, &here, limit))
                    && fault.roughness > worst.roughness
                {
                    worst = fault;
                }
                here = next;
            }
            if worst.roughness == 0.0 {
                return;
            }
            for (pixel, change) in (worst.pixel..).zip(worst.changes).filter(|each| each.1 != 0.0) {
                let _ = self.mends.push((pixel as u16, change as f32));
            }
        }
    }

    /// How far the pixels at a peak's top are off at worst, as a share of the rise around them.
    #[inline(never)]
    fn jaggedness(&self, peak: &Peak) -> f32 {
        let top = usize::from(peak.top);
        let around = (top.saturating_sub(1)..top + 2).map(|pixel| self.around(pixel));
        around.map(|around| (around.slope / (around.own * around.rise)).abs()).fold(0.0, larger)
            as f32
    }

    #[inline(never)]
    fn around(&self, pixel: usize) -> Around {
        let last = self.scan.counts.len() - 1;
        let (mut around, mut lowest, mut highest) = (Around::default(), f64::MAX, f64::MIN);
        // Beyond its ends the scan is mirrored, which gives every pixel a twin but those at the ends.
        let part = if pixel == 0 || pixel == last { 0.5 } else { 1.0 };
        for (index, weight) in ROUGHNESS.iter().enumerate() {
            let other = last.abs_diff(last.abs_diff((pixel + index).abs_diff(REACH)));
            let (net, weight) = (self.net(other), part * weight);
            around.slope += weight * net;
            if other == pixel {
                around.own += weight;
            } else if other == pixel + 1 {
                around.next += weight;
            }
            (lowest, highest) = (smaller(lowest, net), larger(highest, net));
        }
        Around { rise: highest - lowest, ..around }
    }
}

impl Fault {
    /// A pair counts as a fault if both of its changes are over `limit`, and one is well over it.
    fn of_pair(pixel: usize, [first, second]: [&Around; 2], limit: f64) -> Option<Self> {
        let determinant = first.own * second.own - square(first.next);
        let changes = [
            (first.next * second.slope - second.own * first.slope) / determinant,
            (first.next * first.slope - first.own * second.slope) / determinant,
        ];
        let (one, other) = (changes[0].abs(), changes[1].abs());
        let roughness = -changes[0] * first.slope - changes[1] * second.slope;
        (larger(one, other) > PAIR * limit && smaller(one, other) > limit).then_some(Self {
            pixel,
            changes,
            roughness,
        })
    }

    fn of_one(pixel: usize, around: &Around, limit: f64) -> Option<Self> {
        let change = -around.slope / around.own;
        let roughness = -change * around.slope;
        (change.abs() > limit).then_some(Self { pixel, changes: [change, 0.0], roughness })
    }
}
