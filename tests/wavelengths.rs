//! The wavelength scale from a line lamp: on real scans, and on simulated ones whose truth is known.

mod common;

use common::{assert_near, column, numeric_rows, reference_text};
use std::ops::RangeInclusive;
use tristim::wavelengths::{Lamp, Scan, WavelengthScale};
use tristim::{Error, Flag, Grid, Result};

const LAMPS: [Lamp; 3] = [Lamp::Hg, Lamp::HgAr, Lamp::Neon];

/// Made-up strengths, and some lines that the library does not list.
#[rustfmt::skip]
const MERCURY: &[(f64, f64)] = &[
    (253.652, 1.2), (289.36, 0.004), (296.728, 0.05), (302.150, 0.008), (312.567, 0.07), (313.17, 0.1),
    (334.148, 0.01), (365.015, 0.2), (365.484, 0.04), (366.328, 0.03), (404.656, 0.3), (407.783, 0.025),
    (435.833, 0.65), (491.6, 0.003), (546.074, 1.0), (576.960, 0.12), (579.066, 0.14),
];
#[rustfmt::skip]
const ARGON: &[(f64, f64)] = &[
    (696.543, 0.08), (706.722, 0.05), (727.29, 0.02), (738.398, 0.07), (750.387, 0.15), (751.465, 0.09),
    (763.511, 0.3), (772.4, 0.12), (794.818, 0.07), (800.616, 0.04), (801.479, 0.08), (810.369, 0.08),
    (811.531, 0.25), (826.452, 0.09), (840.821, 0.07), (842.465, 0.11), (852.14, 0.03), (912.297, 0.1),
];
#[rustfmt::skip]
const NEON: &[(f64, f64)] = &[
    (540.056, 0.02), (576.44, 0.01), (585.249, 1.0), (588.190, 0.1), (594.483, 0.2), (597.553, 0.05),
    (603.000, 0.05), (607.434, 0.15), (609.616, 0.25), (614.306, 0.4), (616.359, 0.1), (621.728, 0.1),
    (626.650, 0.2), (630.479, 0.1), (633.443, 0.3), (638.299, 0.4), (640.225, 0.7), (650.653, 0.3),
    (653.288, 0.1), (659.895, 0.15), (667.828, 0.25), (671.704, 0.15), (692.947, 0.2), (703.241, 0.4),
    (717.39, 0.03), (724.52, 0.15), (743.89, 0.04),
];

/// An instrument's wavelengths, and its reading of a lamp less the dark.
#[derive(Clone)]
struct Reading {
    scale: Vec<f64>,
    counts: Vec<f64>,
}

impl Reading {
    /// Through a Gaussian passband. The green line has 50,000 counts, and the noise is about 10.
    fn simulated(scale: Vec<f64>, width: f64, lamp: Lamp) -> Self {
        let lines = match lamp {
            Lamp::Hg => MERCURY.to_vec(),
            Lamp::HgAr => [MERCURY, ARGON].concat(),
            _ => NEON.to_vec(),
        };
        Self::of_lines(scale, width, &lines)
    }

    /// The same for any wavelengths and strengths.
    fn of_lines(scale: Vec<f64>, width: f64, lines: &[(f64, f64)]) -> Self {
        let mut state = width.to_bits();
        let mut uniform = || {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (state >> 40) as f64 / f64::from(1 << 24) - 0.5
        };
        let count = |nm: &f64| {
            let seen = |line: &(f64, f64)| line.1 * (-4.0 * ((nm - line.0) / width).powi(2)).exp2();
            50000.0 * lines.iter().map(seen).sum::<f64>()
                + 20.0 * (uniform() + uniform() + uniform())
        };
        Self { counts: scale.iter().map(count).collect(), scale }
    }

    /// A scale whose ends are off by these shares of the span.
    fn rough(&self, first: f64, last: f64) -> Vec<f64> {
        let (span, end) =
            (self.scale[self.scale.len() - 1] - self.scale[0], self.scale.len() as f64);
        let error = |pixel: usize| span * (first + (last - first) * pixel as f64 / end);
        self.scale.iter().enumerate().map(|(pixel, nm)| nm + error(pixel)).collect()
    }

    fn fit_from(&self, rough: &[f64], lamp: Lamp) -> Result<WavelengthScale> {
        Scan::new(lamp, Grid::listed(rough)?, &self.counts).fit()
    }

    fn fit(&self, lamp: Lamp) -> Result<WavelengthScale> {
        self.fit_from(&self.scale, lamp)
    }

    /// The largest distance from this reading's own scale, between the matched lines.
    fn error_of(&self, scale: &WavelengthScale) -> f64 {
        self.error_within(scale, scale.shortest_line..=scale.longest_line)
    }

    fn error_within(&self, scale: &WavelengthScale, range: RangeInclusive<f64>) -> f64 {
        let inside = self.scale.iter().enumerate().filter(|(_, nm)| range.contains(nm));
        inside.map(|(pixel, nm)| (scale.wavelength(pixel as f64) - nm).abs()).fold(0.0, f64::max)
    }

    fn with_reversed_counts(&self) -> Self {
        Self { counts: self.counts.iter().rev().copied().collect(), ..self.clone() }
    }
}

fn bowed(pixels: usize, first: f64, last: f64, bow: f64) -> Vec<f64> {
    let along = (0..pixels).map(|pixel| pixel as f64 / (pixels - 1) as f64);
    along.map(|x| first + (last - first) * x + bow * x * (1.0 - x) * (3.5 + x)).collect()
}

/// As small spectrometers have it: 2.7 nm a pixel at the blue end, and 1.2 at the red.
fn small_sensor() -> Vec<f64> {
    bowed(288, 310.0, 885.0, 52.0)
}

fn starts() -> impl Iterator<Item = (f64, f64)> {
    let offsets = [-0.03, -0.011, 0.0, 0.017, 0.03];
    offsets.into_iter().flat_map(move |first| offsets.map(|last| (first, last)))
}

fn is_refusal(outcome: Result<WavelengthScale>) -> bool {
    matches!(outcome, Err(Error::WrongLamp | Error::TooFewLines))
}

/// Each with its lamp, its width, and how close its scale must come.
fn simulated_readings() -> Vec<(Reading, Lamp, f64, f64)> {
    [
        (small_sensor(), Lamp::Hg, 10.0, 0.35),
        (small_sensor(), Lamp::HgAr, 10.0, 0.35),
        (bowed(2048, 200.0, 1100.0, 15.0), Lamp::HgAr, 1.5, 0.1),
        (bowed(1024, 350.0, 800.0, 8.0), Lamp::Neon, 1.3, 0.05),
        (bowed(2048, 530.0, 690.0, 5.0), Lamp::Neon, 0.25, 0.01),
        (bowed(8192, 340.0, 800.0, 5.0), Lamp::Hg, 5.0, 0.1),
        (bowed(512, 380.0, 780.0, 5.0), Lamp::Hg, 3.0, 0.1),
    ]
    .map(|(scale, lamp, width, limit)| (Reading::simulated(scale, width, lamp), lamp, width, limit))
    .into()
}

#[test]
fn simulated_scales_are_found_from_rough_ones_3_percent_off() {
    for (reading, lamp, width, limit) in simulated_readings() {
        let mut worst = [0.0_f64; 2];
        for (first, last) in starts() {
            let case = format!("{lamp:?} {width} from {first} {last}");
            let scale = reading.fit_from(&reading.rough(first, last), lamp).expect(&case);
            let errors = [reading.error_of(&scale), (scale.width / width - 1.0).abs()];
            assert!(errors[0] < limit && errors[1] < 0.04, "{case}: {errors:?} {scale:?}");
            assert_eq!(scale.saturated_lines, 0, "{case}");
            worst = [worst[0].max(errors[0]), worst[1].max(errors[1])];
        }
        println!("{lamp:?} at {width} nm: scale within {:.3} nm, width {:.3}", worst[0], worst[1]);
    }
}

#[test]
fn a_descending_scale_gives_the_same_wavelengths() {
    let rising = Reading::simulated(small_sensor(), 10.0, Lamp::HgAr);
    let mut falling = rising.with_reversed_counts();
    falling.scale.reverse();
    let [up, down] = [&rising, &falling].map(|reading| {
        let rough: Vec<f64> = reading.scale.iter().map(|nm| nm + 9.0).collect();
        let mut wavelengths = vec![0.0; 288];
        reading.fit_from(&rough, Lamp::HgAr).unwrap().write_wavelengths(&mut wavelengths).unwrap();
        wavelengths
    });
    assert!(up.iter().zip(down.iter().rev()).all(|(up, down)| (up - down).abs() < 0.001));
}

#[test]
fn what_lies_outside_the_lines_is_flagged() {
    let fit = |lamp| Reading::simulated(small_sensor(), 10.0, lamp).fit(lamp).unwrap();
    let (mercury, with_argon) = (fit(Lamp::Hg), fit(Lamp::HgAr));
    assert!((mercury.longest_line - 578.01).abs() < 0.01);
    assert!(mercury.flags.contains(Flag::Extrapolated) && mercury.is_extrapolated(600.0));
    assert!(!with_argon.flags.contains(Flag::Extrapolated) && !with_argon.is_extrapolated(780.0));
    assert!(with_argon.is_extrapolated(320.0) && with_argon.is_extrapolated(880.0));
}

#[test]
fn saturated_lines_give_a_place_but_no_width() {
    let mut reading = Reading::simulated(small_sensor(), 10.0, Lamp::Hg);
    reading.counts.iter_mut().for_each(|count| *count = (*count + 900.0).min(20000.0));
    let (rough, dark) = (reading.rough(0.01, 0.0), [900.0; 288]);
    let mut scan = Scan::new(Lamp::Hg, Grid::listed(&rough).unwrap(), &reading.counts);
    scan.dark = Some(&dark);
    for saturation in [0.0, 20000.0] {
        scan.saturation = saturation;
        let scale = scan.fit().unwrap();
        assert_eq!(scale.saturated_lines, 2);
        assert!(reading.error_of(&scale) < 0.35 && (scale.width - 10.0).abs() < 0.4, "{scale:?}");
    }
    scan.saturation = 1000.0;
    assert_eq!(scan.fit(), Err(Error::SaturatedBand));
}

#[test]
fn a_dark_with_peaks_of_its_own_is_subtracted() {
    let reading = Reading::simulated(small_sensor(), 10.0, Lamp::Hg);
    let dark: Vec<f64> = reading.scale.iter().map(|nm| 9000.0 * (1.0 + (nm / 4.0).sin())).collect();
    let counts: Vec<f64> = reading.counts.iter().zip(&dark).map(|(net, dark)| net + dark).collect();
    let mut scan = Scan::new(Lamp::Hg, Grid::listed(&reading.scale).unwrap(), &counts);
    scan.dark = Some(&dark);
    assert!(reading.error_of(&scan.fit().unwrap()) < 0.35);
    scan.saturation = -1.0;
    assert_eq!(scan.fit(), Err(Error::OutOfRange));
}

/// The widths of the lines are measured on the rough scale, which is 4 % too short here.
#[test]
fn the_width_and_the_errors_are_those_of_the_true_scale() {
    let reading = Reading::simulated(bowed(2048, 340.0, 850.0, 8.0), 1.0, Lamp::HgAr);
    let [exact, short, shifted] = [(0.0, 0.0), (0.02, -0.02), (0.01, 0.01)]
        .map(|(first, last)| reading.fit_from(&reading.rough(first, last), Lamp::HgAr).unwrap());
    assert_near([short.width, shifted.width], [exact.width; 2], 0.002);
    assert_near([exact.rough_error, shifted.rough_error], [0.0, 0.01 * 510.0], 0.05);
}

/// Mercury's first strong line in this range is at 405 nm, and argon's lines go on past 780 nm.
#[test]
fn a_scale_is_flagged_for_its_blue_end_too() {
    let scale = Reading::simulated(bowed(1500, 385.0, 850.0, 8.0), 2.0, Lamp::HgAr)
        .fit(Lamp::HgAr)
        .unwrap();
    assert!(scale.longest_line > 780.0 && scale.flags.contains(Flag::Extrapolated));
}

/// Every mercury lamp shows its line at 436 nm, so a match without it is a coincidence.
#[test]
fn a_scan_without_a_strong_line_is_refused() {
    let mut reading = Reading::simulated(bowed(1500, 340.0, 850.0, 8.0), 2.0, Lamp::HgAr);
    for (count, nm) in reading.counts.iter_mut().zip(&reading.scale) {
        *count *= f64::from(!(428.0..444.0).contains(nm));
    }
    assert_eq!(reading.fit(Lamp::HgAr), Err(Error::WrongLamp));
}

/// The lines are moved up and down in turn. Each still matches, but the others do not vouch for it.
#[test]
fn lines_that_fit_no_smooth_scale_are_refused() {
    let truth = bowed(1500, 340.0, 620.0, 0.0);
    let fit = |off: f64| {
        let shift = |nm: f64| match nm {
            385.0..420.0 | 490.0..562.0 => nm + off,
            _ => nm - off,
        };
        let bent = truth.iter().map(|&nm| shift(nm)).collect();
        Reading::simulated(bent, 8.0, Lamp::Hg).fit_from(&truth, Lamp::Hg)
    };
    let slight = fit(0.2).unwrap();
    assert!((0.2..0.6).contains(&slight.left_out_error), "{slight:?}");
    assert_eq!(fit(1.0), Err(Error::WrongLamp));
}

/// With 10 lines or more, peaks that are not the lamp's may hold 40 % of the height.
#[test]
fn a_tall_strange_peak_is_refused() {
    let fit = |height: f64| {
        let mut reading = Reading::simulated(bowed(1500, 340.0, 850.0, 8.0), 2.0, Lamp::HgAr);
        for (count, nm) in reading.counts.iter_mut().zip(&reading.scale) {
            *count += height * (-(nm - 620.0).powi(2)).exp2();
        }
        reading.fit(Lamp::HgAr).err()
    };
    // The lines that are matched have about 150,000 counts together.
    assert_eq!([7e4, 14e4].map(fit), [None, Some(Error::WrongLamp)]);
}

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

#[test]
fn a_line_that_the_sensors_end_cuts_is_not_used() {
    let longest = |last: f64| {
        let reading = Reading::simulated(bowed(1500, 290.0, last, 0.0), 6.0, Lamp::Hg);
        reading.fit(Lamp::Hg).unwrap().longest_line.round()
    };
    assert_eq!([590.0, 583.0].map(longest), [578.0, 546.0]);
}

/// A correction is a cubic at most, so a fourth power can only come from the rough scale.
#[test]
fn the_rough_scale_is_followed_to_a_twentieth_of_a_pixel() {
    let has_fourth_power = |pixels_off: f64| {
        // No cubic follows Legendre's quartic, which is 1 at its ends. A pixel is 0.25 nm wide.
        let quartic = |x: f64| (35.0 * x.powi(4) - 30.0 * x * x + 3.0) / 8.0;
        let along = (0..2041).map(|pixel| f64::from(pixel) / 1020.0 - 1.0);
        let scale = along.map(|x| 595.0 + 255.0 * x + 0.25 * pixels_off * quartic(x)).collect();
        Reading::simulated(scale, 2.0, Lamp::HgAr).fit(Lamp::HgAr).unwrap().degree == 4
    };
    assert_eq!([0.049, 0.051].map(has_fourth_power), [false, true]);
}

#[test]
fn hot_pixels_and_a_continuum_change_little() {
    let mut reading = Reading::simulated(small_sensor(), 10.0, Lamp::Hg);
    for (count, nm) in reading.counts.iter_mut().zip(&reading.scale) {
        *count += 15000.0 * (-((nm - 590.0) / 80.0).powi(2)).exp();
    }
    [70, 150, 200].into_iter().for_each(|pixel| reading.counts[pixel] += 60000.0);
    let scale = reading.fit(Lamp::Hg).unwrap();
    assert!(reading.error_of(&scale) < 0.35 && (scale.width - 10.0).abs() < 0.4, "{scale:?}");
}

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

/// Mercury's lines cover a third of this sensor, so they hardly show a bow in the rough scale's error.
#[test]
fn a_bowed_error_remains_beyond_the_lines_but_never_grows_wild() {
    for lamp in [Lamp::Hg, Lamp::HgAr] {
        let reading = Reading::simulated(small_sensor(), 10.0, lamp);
        for bow in [0.0, 0.5, 1.0, -1.0, 2.0, -2.0, 5.0, -5.0, 15.0, -15.0, 40.0, -40.0] {
            let rough = bowed(288, 310.0, 885.0, 52.0 + bow);
            let Ok(scale) = reading.fit_from(&rough, lamp) else {
                println!("{lamp:?}, bowed by {bow} nm: refused");
                assert!(bow.abs() > 15.0);
                continue;
            };
            let errors = [579.0, 700.0, 780.0].map(|to| reading.error_within(&scale, 380.0..=to));
            println!("{lamp:?}, bowed by {bow} nm: {errors:.2?} nm to 579, 700 and 780 nm");
            let change = |pixel: usize| (scale.wavelength(pixel as f64) - rough[pixel]).abs();
            assert!((0..288).all(|pixel| change(pixel) < 0.035 * 575.0), "{scale:?}");
            assert!(errors[2] < 0.5 + 2.0 * bow.abs(), "{bow}: {errors:?}");
        }
    }
}

/// Whatever is not refused must be right: there is no third outcome.
#[test]
fn no_lamp_width_or_start_gives_a_wrong_scale() {
    let (mut accepted, mut refused, mut worst, mut wrong) = (0, 0, 0.0_f64, Vec::new());
    let sensors = [small_sensor(), bowed(700, 380.0, 780.0, 6.0), bowed(1500, 200.0, 1000.0, 15.0)];
    for truth in sensors {
        let straight = bowed(truth.len(), truth[0], truth[truth.len() - 1], 0.0);
        for width in [1.5, 1.8, 2.2, 2.6, 3.0, 3.6, 4.5, 6.0, 7.0, 8.0, 10.0, 12.0, 15.0, 20.0] {
            for (real, named) in LAMPS.iter().flat_map(|&real| LAMPS.map(|named| (real, named))) {
                let reading = Reading::simulated(truth.clone(), width, real);
                let is_another_gas = (real == Lamp::Neon) != (named == Lamp::Neon);
                let offsets = [(0.02, -0.01), (-0.03, -0.02), (0.1, 0.08), (-0.07, 0.0)];
                let starts = offsets.map(|(first, last)| reading.rough(first, last));
                for (start, rough) in starts.iter().chain([&straight]).enumerate() {
                    let case = format!(
                        "{real:?} as {named:?}, {width} nm, {} pixels, start {start}",
                        truth.len()
                    );
                    if let Ok(scale) = reading.with_reversed_counts().fit_from(rough, named) {
                        wrong.push(format!("reversed {case}: {scale:.2?}"));
                    }
                    let Ok(scale) = reading.fit_from(rough, named) else {
                        refused += 1;
                        continue;
                    };
                    let error = reading.error_of(&scale) / width;
                    if is_another_gas || error > 0.15 {
                        wrong.push(format!("{case}: {error:.2} widths, {scale:.2?}"));
                    }
                    (accepted, worst) = (accepted + 1, worst.max(error));
                }
            }
        }
    }
    println!("{accepted} accepted, within {worst:.2} widths; {refused} refused");
    assert!(wrong.is_empty() && accepted > 300, "{}", wrong.join("\n"));
}

#[test]
fn the_right_lamp_is_accepted_at_every_usual_width() {
    let mut refused = Vec::new();
    for width in
        [1.0, 1.3, 1.6, 1.8, 2.0, 2.3, 2.6, 3.0, 3.5, 4.0, 5.0, 6.0, 7.0, 8.0, 10.0, 12.0, 15.0]
    {
        for lamp in LAMPS.into_iter().filter(|&lamp| lamp != Lamp::Neon || width <= 3.0) {
            let reading = Reading::simulated(bowed(1500, 340.0, 850.0, 8.0), width, lamp);
            for (first, last) in [(0.0, 0.0), (0.02, -0.01)] {
                if let Err(error) = reading.fit_from(&reading.rough(first, last), lamp) {
                    refused.push((lamp, width, error));
                }
            }
        }
    }
    assert_eq!(refused, []);
}

#[test]
fn bad_input_names_its_cause() {
    let good = Reading::simulated(small_sensor(), 10.0, Lamp::Hg);
    let with = |counts: Vec<f64>| Reading { counts, ..good.clone() }.fit(Lamp::Hg);
    assert_eq!(with(vec![0.0; 288]), Err(Error::TooFewLines));
    assert_eq!(with(vec![0.0; 287]), Err(Error::WrongLength));
    assert_eq!(with(vec![f64::NAN; 288]), Err(Error::NotFinite));
    assert_eq!(
        Reading::simulated(small_sensor(), 10.0, Lamp::Neon).fit(Lamp::Neon),
        Err(Error::TooFewLines)
    );
    let stepped: Vec<f64> =
        good.scale.iter().map(|&nm| if nm > 600.0 { nm + 20.0 } else { nm }).collect();
    assert_eq!(good.fit_from(&stepped, Lamp::Hg), Err(Error::OutOfRange));

    // Far beyond its sensor, the polynomial turns back.
    let mut wavelengths = [0.0; 2000];
    assert_eq!(
        good.fit(Lamp::Hg).unwrap().write_wavelengths(&mut wavelengths),
        Err(Error::BadGrid)
    );
    assert_eq!(wavelengths, [0.0; 2000]);
}

fn real(file: &str, scale: usize, counts: usize, dark: Option<usize>) -> Reading {
    let rows = numeric_rows(&reference_text(&format!("calibration-data/lamp-{file}.csv")));
    let counts = rows.iter().map(|row| row[counts] - dark.map_or(0.0, |dark| row[dark]));
    Reading { scale: column(&rows, scale), counts: counts.collect() }
}

/// Each with its lamp, the limit for its left-out lines, and the range of its lines' widths.
fn real_readings() -> Vec<(Reading, Lamp, f64, std::ops::Range<f64>)> {
    let mercury_argon = |first| real("mercury-argon", first, first + 1, Some(first + 2));
    let mut readings =
        Vec::from([1, 4, 7].map(|first| (mercury_argon(first), Lamp::HgAr, 0.25, 0.7..1.45)));
    readings.push((real("neon", 1, 2, Some(3)), Lamp::Neon, 0.01, 0.14..0.17));
    readings.push((real("fluorescent", 0, 3, None), Lamp::Hg, 0.25, 6.0..6.6));
    readings
}

#[test]
#[ignore = "needs the reference data"]
fn real_lines_that_are_left_out_are_met_from_every_start() {
    for (reading, lamp, limit, widths) in real_readings() {
        let stored = reading.fit(lamp).unwrap();
        println!("{stored:.3?}");
        for (first, last) in starts() {
            let scale = reading.fit_from(&reading.rough(first, last), lamp).unwrap();
            assert!(
                scale.left_out_error <= limit && widths.contains(&scale.width),
                "{first} {last} {scale:?}"
            );
            // The instrument's own scale is an independent check that the right lines were matched.
            assert!(reading.error_of(&scale) < 0.6 * scale.width, "{first} {last} {scale:?}");
        }
    }
}

#[test]
#[ignore = "needs the reference data"]
fn a_bad_pixel_on_a_real_line_hardly_moves_the_scale() {
    for (good, lamp, ..) in real_readings() {
        let clean = good.fit(lamp).unwrap();
        let scale = (0..good.counts.len()).map(|pixel| clean.wavelength(pixel as f64)).collect();
        let fitted = Reading { scale, ..good.clone() };
        let highest = good.counts.iter().copied().fold(0.0, f64::max);
        let bright = (0..good.counts.len()).filter(|&pixel| good.counts[pixel] > 0.3 * highest);
        let (mut worst, mut accepted, mut refused) = (0.0_f64, 0, 0);
        for (pixel, count) in bright.step_by(3).flat_map(|at| [(at, 0.0), (at, 1.5 * highest)]) {
            let mut bad = good.clone();
            bad.counts[pixel] = count;
            match bad.fit(lamp) {
                Ok(scale) => (worst, accepted) = (worst.max(fitted.error_of(&scale)), accepted + 1),
                Err(_) => refused += 1,
            }
        }
        println!("{lamp:?}: {accepted} moved by at most {worst:.3} nm; {refused} refused");
        assert!(worst < 0.25 * clean.width && accepted > 2 * refused);
    }
}

#[test]
#[ignore = "needs the reference data"]
fn real_scans_are_refused_when_reversed_or_of_another_lamp() {
    for (reading, lamp, ..) in real_readings() {
        for named in LAMPS {
            assert!(is_refusal(reading.with_reversed_counts().fit(named)), "{lamp:?} as {named:?}");
            if (lamp == Lamp::Neon) != (named == Lamp::Neon) {
                assert!(is_refusal(reading.fit(named)), "{lamp:?} as {named:?}");
            }
        }
    }
    // A triphosphor tube, a red tube and an incandescent lamp.
    for (lamp, named) in [1, 4, 5].into_iter().flat_map(|lamp| LAMPS.map(|named| (lamp, named))) {
        assert!(is_refusal(real("fluorescent", 0, lamp, None).fit(named)), "{lamp} as {named:?}");
    }
}

#[test]
#[ignore = "needs the reference data"]
fn two_real_tubes_give_one_instrument_the_same_scale() {
    for lamp in [Lamp::Hg, Lamp::HgAr] {
        let [first, second] =
            [2, 3].map(|tube| real("fluorescent", 0, tube, None).fit(lamp).unwrap());
        println!("{first:.3?}\n{second:.3?}");
        let distance =
            |nm: f64| (first.wavelength(nm - 300.0) - second.wavelength(nm - 300.0)).abs();
        assert!([365.0, 436.0, 546.0].into_iter().all(|nm| distance(nm) < 0.3));
    }
}
