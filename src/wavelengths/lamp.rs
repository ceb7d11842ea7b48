//! The lines of each lamp, and what an instrument of a given width makes of them.

use super::polynomial::square;
use crate::real::{Primitive, larger};
use bytemuck::Contiguous;
use core::ops::Range;

/// A lamp whose lines give the wavelength scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Contiguous)]
#[repr(u32)]
#[non_exhaustive]
pub enum Lamp {
    /// Low-pressure mercury, from 254 to 579 nm. A halophosphate fluorescent tube will do.
    Hg = 1,
    /// Mercury and argon, from 254 to 912 nm.
    HgAr = 2,
    /// Neon, from 533 to 703 nm. It needs a passband of about 3 nm or less.
    Neon = 3,
}

/// In air, in nm, with a strength that counts only against near neighbors. 313.17 is a close pair.
const MERCURY: [(f32, f32); 15] = [
    (253.652, 1.0),
    (296.728, 1.0),
    (302.150, 0.2),
    (312.567, 0.6),
    (313.17, 1.0),
    (334.148, 0.1),
    (365.015, 1.0),
    (365.484, 0.25),
    (366.328, 0.17),
    (404.656, 1.0),
    (407.783, 0.115),
    (435.833, 1.0),
    (546.074, 1.0),
    (576.960, 1.0),
    (579.066, 1.0),
];

/// 772.4 is a close pair.
const ARGON: [f32; 16] = [
    696.543, 706.722, 738.398, 750.387, 751.465, 763.511, 772.4, 794.818, 800.616, 801.479,
    810.369, 811.531, 826.452, 840.821, 842.465, 912.297,
];

const NEON: [f32; 25] = [
    533.078, 534.109, 540.056, 585.249, 588.190, 594.483, 597.553, 603.000, 607.434, 609.616,
    614.306, 616.359, 621.728, 626.650, 630.479, 633.443, 638.299, 640.225, 650.653, 653.288,
    659.895, 667.828, 671.704, 692.947, 703.241,
];

/// Lines closer than this many widths make one peak.
const RESOLVED: f32 = 1.1;

/// A blend makes no single peak if its rms spread is more than this many widths.
const MAX_SPREAD: f32 = 0.2;

/// Mercury's close groups span no more than this many nm. Their shape is known at any width.
const CLOSE_MERCURY: f32 = 3.2;

/// One line, or several that the instrument sees as one.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub wavelength: f32,
    /// The rms distance of a blend's lines from its center.
    pub spread: f32,
    /// Whether it makes one peak, which can be matched.
    pub is_sharp: bool,
    /// Whether that peak's place is certain. That of an argon or neon blend depends on the lamp.
    pub is_certain: bool,
}

impl Line {
    /// Whether a peak at this wavelength may be the line, or a part of the blend.
    pub fn covers(&self, wavelength: f32, width: f32) -> bool {
        (self.wavelength - wavelength).abs() < width / 2.0 + self.spread
    }
}

/// cbindgen:ignore
pub(super) type Lines = heapless::Vec<Line, { MERCURY.len() + ARGON.len() }>;

impl Lamp {
    /// Lines that are strong in every such lamp. A match that lacks one is a coincidence.
    pub(super) fn strong_lines(self) -> [f32; 2] {
        if self == Self::Neon { [585.249, 640.225] } else { [435.833, 546.074] }
    }

    /// A line's wavelength, and its strength if that is known.
    fn listed(self, index: usize) -> Option<(f32, Option<f32>)> {
        let gas = match (self, MERCURY.get(index)) {
            (Self::Neon, _) => NEON.get(index),
            (_, Some(&(wavelength, strength))) => return Some((wavelength, Some(strength))),
            (Self::Hg, None) => None,
            (Self::HgAr, None) => ARGON.get(index - MERCURY.len()),
        };
        gas.map(|&wavelength| (wavelength, None))
    }

    /// Adds the lines as a passband of this width shows them, from the shortest.
    #[inline(never)]
    pub(super) fn add_lines(self, width: f32, lines: &mut Lines) {
        let mut index = 0;
        while let Some((start, known)) = self.listed(index) {
            let (first, mut last) = (index, start);
            index += 1;
            while let Some((next, _)) =
                self.listed(index).filter(|line| line.0 - last <= RESOLVED * width)
            {
                (last, index) = (next, index + 1);
            }
            let (mut offset, mut spread) = self.center(first..index, start, &|_| 1.0);
            let is_close_mercury = known.is_some() && last - start <= CLOSE_MERCURY;
            let is_sharp = is_close_mercury || spread <= MAX_SPREAD * width;
            if is_close_mercury {
                // A weak line on the flank hardly moves the part of a peak above half height.
                let mean = offset;
                let seen = |at: f32| 1.0 / (1.0 + square(square((at - mean) / (0.6 * width))));
                (offset, spread) = self.center(first..index, start, &seen);
            }
            let is_certain = last == start || (known.is_some() && is_sharp);
            // There is room for every listed line.
            let _ = lines.push(Line { wavelength: start + offset, spread, is_sharp, is_certain });
        }
    }

    /// The weighted mean of some lines' distances from `start`, and their rms spread about it.
    #[inline(never)]
    fn center(self, lines: Range<usize>, start: f32, seen: &dyn Fn(f32) -> f32) -> (f32, f32) {
        let (mut total, mut moment, mut squares) = (0.0, 0.0, 0.0);
        for (wavelength, strength) in lines.filter_map(|index| self.listed(index)) {
            let offset = wavelength - start;
            let weight = strength.unwrap_or(1.0) * seen(offset);
            total += weight;
            moment += weight * offset;
            squares += weight * square(offset);
        }
        let mean = moment / total;
        (mean, Primitive::sqrt(larger(squares / total - square(mean), 0.0)))
    }
}
