//! Real scans of mercury, argon and neon lamps.

use super::*;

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
