//! Simulated scans of each lamp, from rough scales that are right and wrong.

use super::*;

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
