//! Finds, in `f32`, the few 1 nm chords of the spectrum locus that a line may cross.
//!
//! It drops only chords that lie clearly on one side, so it changes no result.

use crate::cie::{Observer, ObserverKind, Series};
use crate::grid::Span;
use crate::real::{Real, map3};
use crate::space::Xy;

/// A chord is named by the wavelength at which it starts.
const CHORDS: Span = Span::E308;

/// The chords in a stretch.
const STRETCH: i32 = 20;
const STRETCHES: usize = ((CHORDS.last - CHORDS.first) / STRETCH) as usize;

/// The distance in x, y beyond which rounding cannot have put a point on the wrong side.
const MARGIN: f32 = 1e-6;

/// The number that stands for an x or a y of 1.
const UNIT: f64 = 65535.0;

/// For each stretch, the least and the greatest x, then y.
type Boxes = [[[u16; 2]; 2]; STRETCHES];

static CIE1931: Boxes = boxes(&Observer::CIE1931);
static CIE1964: Boxes = boxes(&Observer::CIE1964);
static CIE2015_2: Boxes = boxes(&Observer::CIE2015_2);
static CIE2015_10: Boxes = boxes(&Observer::CIE2015_10);

#[expect(clippy::indexing_slicing, reason = "evaluated at compile time")]
const fn boxes(observer: &Observer) -> Boxes {
    let (mut boxes, mut stretch) = ([[[u16::MAX, 0]; 2]; STRETCHES], 0);
    while stretch < STRETCHES {
        let first = CHORDS.first + STRETCH * stretch as i32;
        let mut step = 0;
        while step < 2 * (STRETCH + 1) {
            let (response, axis) = (observer.tabulated(first + step / 2), step as usize % 2);
            let sum = response[0] + response[1] + response[2];
            if sum > 0.0 {
                let below = (response[axis] / sum * UNIT) as u16;
                let [least, greatest] = &mut boxes[stretch][axis];
                *least = if below < *least { below } else { *least };
                *greatest = if below >= *greatest { below + 1 } else { *greatest };
            }
            step += 1;
        }
        stretch += 1;
    }
    boxes
}

/// The chords that may meet the line through a white and a color, from violet to red.
pub(super) struct Sieve {
    /// The line is where a x + b y + c is 0.
    line: [f32; 3],
    /// A custom observer has none, and all its chords pass.
    tables: Option<(&'static [Series; 3], &'static Boxes)>,
    next: i32,
}

impl Sieve {
    pub fn new<T: Real>(white: Xy<T>, color: Xy<T>, observer: &Observer) -> Self {
        let (run, rise) = (color.x - white.x, color.y - white.y);
        let length = run.abs() + rise.abs();
        let (a, b) = ((-rise / length).to_single(), (run / length).to_single());
        let boxes = match observer.kind() {
            ObserverKind::Cie1931 => Some(&CIE1931),
            ObserverKind::Cie1964 => Some(&CIE1964),
            ObserverKind::Cie2015_2 => Some(&CIE2015_2),
            ObserverKind::Cie2015_10 => Some(&CIE2015_10),
            ObserverKind::None | ObserverKind::Custom => None,
        };
        let line = [a, b, -(a * white.x.to_single() + b * white.y.to_single())];
        Self { line, tables: observer.series().zip(boxes), next: CHORDS.first }
    }

    fn misses(&self, [x, y]: &[[u16; 2]; 2]) -> bool {
        let [a, b, c] = self.line;
        let middle_and_reach = |&[least, greatest]: &[u16; 2], factor: f32| {
            let (least, greatest) = (f32::from(least) * factor, f32::from(greatest) * factor);
            (greatest + least, (greatest - least).abs())
        };
        let (x, y, scale) = (middle_and_reach(x, a), middle_and_reach(y, b), 0.5 / UNIT as f32);
        ((x.0 + y.0) * scale + c).abs() > (x.1 + y.1) * scale + MARGIN
    }

    /// 1 or -1 for the side that a point of the locus is on, or 0 if it is too close to tell.
    #[inline(always)]
    fn side(&self, series: &[Series; 3], nm: i32) -> i32 {
        let [a, b, c] = self.line;
        let [x, y, z] = map3(series.each_ref(), |series| series.tabulated_in::<f32>(nm));
        let sum = x + y + z;
        let distance = a * x + b * y + c * sum;
        i32::from(distance > MARGIN * sum) - i32::from(distance < -MARGIN * sum)
    }
}

impl Iterator for Sieve {
    type Item = i32;

    #[inline(never)]
    fn next(&mut self) -> Option<i32> {
        let mut known_side = None;
        while self.next <= CHORDS.last {
            let nm = self.next;
            self.next += 1;
            let Some((series, boxes)) = self.tables else { return Some(nm) };
            let (stretch, place) = ((nm - CHORDS.first) / STRETCH, (nm - CHORDS.first) % STRETCH);
            if place == 0 && boxes.get(stretch as usize).is_some_and(|bounds| self.misses(bounds)) {
                (self.next, known_side) = (nm + STRETCH, None);
                continue;
            }
            let before = known_side.unwrap_or_else(|| self.side(series, nm));
            let after = self.side(series, nm + 1);
            if before * after <= 0 {
                return Some(nm);
            }
            known_side = Some(after);
        }
        None
    }
}
