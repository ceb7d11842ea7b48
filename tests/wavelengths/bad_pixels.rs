//! Dead, weak and hot pixels, swept over a scan.

use super::*;

/// Dead, weak, a little weak, warm, hot, and struck by a cosmic ray.
const FAULTS: [fn(f64) -> f64; 6] = [
    |_| 0.0,
    |count| 0.5 * count,
    |count| 0.85 * count,
    |count| count + 2000.0,
    |count| count + 15000.0,
    |_| 65535.0,
];

/// What the fit makes of one reading's faults.
#[derive(Debug, Default)]
struct Sweep {
    accepted: usize,
    refused: usize,
    /// The largest errors in nm: between the lines, from 380 to 780 nm, and of the width.
    between: f64,
    visible: f64,
    width: f64,
}

impl Sweep {
    /// Tries each fault on one pixel and on two: every `stride`th such case on the lines, and an
    /// eleventh as many between them.
    fn of(good: &Reading, lamp: Lamp, width: f64, stride: usize) -> Self {
        let (rough, mut sweep) = (good.rough(0.005, -0.003), Self::default());
        let places = (0..good.counts.len() - 1).flat_map(|at| [at..at + 1, at..at + 2]);
        let cases = places.flat_map(|pixels| FAULTS.map(|fault| (pixels.clone(), fault)));
        let is_tried = |case, count| case % (stride * if count > 300.0 { 1 } else { 11 }) == 0;
        for (case, (pixels, fault)) in cases.enumerate() {
            if !is_tried(case, good.counts[pixels.start]) {
                continue;
            }
            let mut bad = good.clone();
            bad.counts[pixels].iter_mut().for_each(|count| *count = fault(*count));
            let outcome = bad.fit_from(&rough, lamp);
            let Ok(scale) = outcome else {
                assert!(is_refusal(outcome), "{outcome:?}");
                sweep.refused += 1;
                continue;
            };
            sweep.accepted += 1;
            sweep.between = sweep.between.max(good.error_of(&scale));
            sweep.visible = sweep.visible.max(good.error_within(&scale, 380.0..=780.0));
            sweep.width = sweep.width.max((scale.width - width).abs());
        }
        println!("{lamp:?}, {} pixels, {width} nm: {sweep:.2?}", good.counts.len());
        sweep
    }
}

#[test]
fn bad_pixels_are_mended_where_lines_are_wide() {
    for (truth, lamp, width, stride) in [
        (small_sensor(), Lamp::Hg, 10.0, 1),
        (small_sensor(), Lamp::Hg, 15.0, 1),
        (small_sensor(), Lamp::HgAr, 10.0, 5),
        (bowed(128, 380.0, 780.0, 5.0), Lamp::Hg, 12.0, 1),
        (bowed(512, 340.0, 780.0, 5.0), Lamp::Hg, 10.0, 5),
        (bowed(1024, 350.0, 800.0, 8.0), Lamp::Neon, 2.0, 17),
    ] {
        let sweep = Sweep::of(&Reading::simulated(truth, width, lamp), lamp, width, stride);
        let worst = sweep.between.max(sweep.visible).max(sweep.width);
        assert!(sweep.refused == 0 && worst < 0.1 * width, "{sweep:?}");
    }
}

#[test]
fn bad_pixels_on_narrow_lines_cost_under_a_pixel_or_are_refused() {
    for (truth, lamp, width, stride) in [
        (small_sensor(), Lamp::Hg, 6.0, 1),
        (bowed(256, 380.0, 780.0, 5.0), Lamp::Hg, 4.5, 1),
        (bowed(512, 340.0, 780.0, 5.0), Lamp::Hg, 1.5, 1),
        (bowed(700, 340.0, 850.0, 8.0), Lamp::HgAr, 1.5, 13),
        (bowed(512, 500.0, 760.0, 3.0), Lamp::Neon, 1.0, 17),
    ] {
        let pixel = (truth[truth.len() - 1] - truth[0]) / truth.len() as f64;
        let sweep = Sweep::of(&Reading::simulated(truth, width, lamp), lamp, width, stride);
        assert!(sweep.between < 0.5 * pixel && sweep.visible < pixel, "{sweep:?}");
        assert!(sweep.accepted > 2 * sweep.refused, "{sweep:?}");
    }
}

#[test]
fn bad_pixels_are_mended_in_a_dim_scan_and_in_a_saturated_one() {
    // Saturation leaves corners that a weak pixel can hide in, so there the limit is a pixel.
    for (gain, most, limit) in [(0.1, f64::INFINITY, 1.0), (1.0, 30000.0, 2.0)] {
        let mut reading = Reading::simulated(small_sensor(), 10.0, Lamp::Hg);
        reading.counts.iter_mut().for_each(|count| *count = (gain * *count).min(most));
        let sweep = Sweep::of(&reading, Lamp::Hg, 10.0, 1);
        assert!(sweep.refused == 0 && sweep.between.max(sweep.visible) < limit, "{sweep:?}");
    }
}

#[test]
fn several_bad_pixels_are_mended_at_once() {
    let good = Reading::simulated(small_sensor(), 10.0, Lamp::Hg);
    for first in 0..41 {
        let mut bad = good.clone();
        for (count, fault) in bad.counts[first..].iter_mut().step_by(41).zip([0, 4, 0, 5, 1, 4]) {
            *count = FAULTS[fault](*count);
        }
        let scale = bad.fit_from(&good.rough(0.005, -0.003), Lamp::Hg).unwrap();
        assert!(good.error_within(&scale, 380.0..=780.0) < 1.0, "{first}: {scale:?}");
    }
}
