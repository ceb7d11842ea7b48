//! Each rule by which a peak, a line or a match is kept or dropped, from both sides.

use super::*;

/// Ten of neon's lines that stand well apart. Their strengths add up to 6.
#[rustfmt::skip]
const TEN_LINES: [(f64, f64); 10] = [
    (540.056, 1.0), (585.249, 1.0), (594.483, 0.2), (603.000, 0.2), (614.306, 0.2),
    (640.225, 1.0), (650.653, 0.2), (659.895, 1.0), (692.947, 0.2), (703.241, 1.0),
];

/// On a sensor with 6 pixels to the nm.
fn neon(width: f64, lines: &[(f64, f64)]) -> Reading {
    Reading::of_lines(bowed(1201, 520.0, 720.0, 0.0), width, lines)
}

fn lines_used(reading: Reading) -> Result<u32> {
    reading.fit(Lamp::Neon).map(|scale| scale.lines)
}

/// Each line has a ghost beside it. A peak scores 1 and its share of the tallest, so the lines score
/// 10 + 6, and ghosts of the strength s score 10 + 6 s. That is 80 % at s = 0.467.
#[test]
fn a_scan_is_refused_if_another_match_scores_80_percent() {
    let with_ghosts = |share: f64| {
        let ghosts = TEN_LINES.map(|(nm, strength)| (nm + 1.4, share * strength));
        lines_used(neon(0.6, &[TEN_LINES, ghosts].concat()))
    };
    assert_eq!([0.45, 0.485].map(with_ghosts), [Ok(10), Err(Error::WrongLamp)]);
}

/// A middle line of ten that is off by d leaves a scatter of d times the root of 0.9 / 8, or d / 3.
#[test]
fn a_stray_line_is_dropped_if_it_scatters_the_lines_by_a_hundredth_of_a_width() {
    let fit = |widths: f64| {
        let mut lines = TEN_LINES;
        lines[5].0 += 1.5 * widths;
        let reading = neon(1.5, &lines);
        let scale = reading.fit(Lamp::Neon).unwrap();
        (scale.lines, reading.error_of(&scale) < 0.002)
    };
    assert_eq!([0.027, 0.033, -0.3].map(fit), [(10, false), (9, true), (9, true)]);
}

/// A parabola meets the lone line wherever it lies, but the others miss it. An error of d there is
/// an rms miss of d over the root of 8, which is 0.08 widths at d = 0.226.
#[test]
fn a_lone_line_is_dropped_if_the_others_miss_it() {
    let longest = |widths: f64| {
        let lone = 703.241 + widths;
        let lines = [603.0, 607.434, 614.306, 621.728, 626.65, 633.443, 640.225, lone];
        let reading =
            Reading::of_lines(bowed(700, 595.0, 715.0, 0.0), 1.0, &lines.map(|nm| (nm, 1.0)));
        reading.fit(Lamp::Neon).unwrap().longest_line.round()
    };
    assert_eq!([0.215, 0.24].map(longest), [703.0, 640.0]);
}

/// The limit is 0.04 widths, times the square of the sensor's span over the lines', over their number.
#[test]
fn a_slight_bow_is_left_straight() {
    let limit = 0.04 * 1.5 * (200.0_f64 / (703.241 - 540.056)).powi(2) / 10.0;
    // The lines' scatter about the straight line that comes nearest to a parabola.
    let mean = TEN_LINES.iter().map(|line| line.0).sum::<f64>() / 10.0;
    let [second, third, fourth] = [2, 3, 4]
        .map(|power| TEN_LINES.iter().map(|line| (line.0 - mean).powi(power)).sum::<f64>());
    let scatter = ((fourth - second * second / 10.0 - third * third / second) / 8.0).sqrt();
    let degree = |share: f64| {
        let moved = |nm: f64| nm + share * limit / scatter * (nm - mean).powi(2);
        neon(1.5, &TEN_LINES.map(|(nm, _)| (moved(nm), 1.0))).fit(Lamp::Neon).unwrap().degree
    };
    assert_eq!([0.96, 1.04].map(degree), [1, 2]);
}

/// The scan is so bright that the faint line stands far above the noise.
#[test]
fn a_peak_under_a_two_thousandth_of_the_tallest_is_no_line() {
    let with_faint = |share: f64| {
        let mut lines = TEN_LINES;
        lines[4].1 = share;
        lines_used(neon(1.5, &lines.map(|(nm, strength)| (nm, 1000.0 * strength))))
    };
    assert_eq!([5.2e-4, 4.8e-4].map(with_faint), [Ok(10), Ok(9)]);
}

/// Neon's next line is 2.05 nm from 614.3 nm, which is three quarters of 2.74 nm.
#[test]
fn a_peak_so_wide_that_it_holds_the_next_line_is_not_used() {
    let widened = |width: f64| {
        let mut lines = TEN_LINES;
        let wide = neon(width, &[lines[4]]);
        lines[4].1 = 0.0;
        let mut reading = neon(1.7, &lines);
        reading.counts.iter_mut().zip(wide.counts).for_each(|(count, more)| *count += more);
        lines_used(reading)
    };
    assert_eq!([2.7, 2.95].map(widened), [Ok(10), Ok(9)]);
}

#[test]
fn a_strong_line_may_be_missing_within_two_widths_of_an_end() {
    for (strong, other_end) in [(585.249_f64, 720.0), (640.225, 520.0)] {
        let lines: Vec<_> = TEN_LINES.into_iter().filter(|line| line.0 != strong).collect();
        let refusal = |widths: f64| {
            let end = strong + (1.5 * widths).copysign(strong - other_end);
            lines_used(Reading::of_lines(bowed(600, end, other_end, 0.0), 1.5, &lines)).err()
        };
        assert_eq!([1.95, 2.05].map(refusal), [None, Some(Error::WrongLamp)], "{strong}");
    }
}

#[test]
fn a_cubic_correction_takes_eight_lines() {
    let is_cubic = |lines: usize| {
        let kept = [0, 1, 4, 5, 7, 8, 9, 3].map(|index| TEN_LINES[index]);
        let reading = neon(1.5, &kept[..lines]);
        let bent = |nm: &f64| nm + 0.5 * ((nm - 620.0) / 100.0).powi(3);
        let rough: Vec<f64> = reading.scale.iter().map(bent).collect();
        // The rough scale is a cubic itself, and only a cubic correction takes that power away.
        let cubic = reading.fit_from(&rough, Lamp::Neon).unwrap().coefficients[3];
        (cubic * 600.0_f64.powi(3)).abs() < 0.25
    };
    assert_eq!([7, 8].map(is_cubic), [false, true]);
}

/// Lines of 1.8 pixels are too narrow for mending. Each fault is as tall as all the lines together.
#[test]
fn single_hot_pixels_and_one_hot_pair_are_no_strange_peaks() {
    let with_hot = |pixels: &[usize]| {
        let mut reading = neon(0.3, &TEN_LINES);
        pixels.iter().for_each(|&pixel| reading.counts[pixel] += 3e5);
        lines_used(reading)
    };
    assert_eq!(with_hot(&[200, 250, 300]), Ok(10));
    assert_eq!(with_hot(&[200, 201]), Ok(10));
    assert_eq!(with_hot(&[200, 201, 300, 301]), Err(Error::WrongLamp));
}

#[test]
fn a_weak_pixel_is_mended_on_any_pedestal() {
    let good = neon(1.5, &TEN_LINES);
    for pedestal in [0.0, 1e6] {
        let mut bad = good.clone();
        // On the flank of the line at 640 nm.
        bad.counts[724] *= 0.7;
        bad.counts.iter_mut().for_each(|count| *count += pedestal);
        let scale = bad.fit(Lamp::Neon).unwrap();
        assert!(scale.lines == 10 && good.error_of(&scale) < 0.002, "{pedestal}: {scale:?}");
    }
}

/// The dead pixel on a line is the worst fault and comes last. The others lie between the lines.
#[test]
fn the_worst_of_more_than_24_bad_pixels_is_mended() {
    let good = neon(1.5, &TEN_LINES);
    let mut bad = good.clone();
    bad.counts[150..360].iter_mut().step_by(7).for_each(|count| *count += 2000.0);
    bad.counts[724] = 0.0;
    let scale = bad.fit(Lamp::Neon).unwrap();
    assert!(scale.lines == 10 && good.error_of(&scale) < 0.002, "{scale:?}");
}
