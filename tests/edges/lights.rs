use super::*;
use tristim::light::{Action, Quadrangle};
use tristim::{Config, Grid, Illuminant, Observer, Uv, Weights};

fn table(grid: Grid) -> Weights<'static> {
    build(Config::light(Observer::CIE1931, grid)).unwrap()
}

fn radiator(kelvin: f64) -> impl Fn(f64) -> f64 {
    move |nm| (560.0 / nm).powi(5) * (1.4388e7 / kelvin * (1.0 / 560.0 - 1.0 / nm)).exp()
}

/// C78.377's target Duv.
fn target_duv(kelvin: f64) -> f64 {
    if kelvin < 2870.0 { 0.0 } else { 57700.0 / kelvin.powi(2) - 44.6 / kelvin + 0.00854 }
}

#[test]
fn a_quadrangle_lies_0_006_either_side_of_its_target_duv() {
    let edges =
        [2136.0, 2340.0, 2580.0, 2870.0, 3220.0, 3710.0, 4260.0, 4746.0, 5312.0, 6022.0, 7042.0];
    for (quadrangle, ends) in Quadrangle::ALL.iter().zip(edges.windows(2)) {
        let corners = [(ends[0], 0.006), (ends[1], 0.006), (ends[1], -0.006), (ends[0], -0.006)];
        for (found, (kelvin, off)) in quadrangle.corners().unwrap().into_iter().zip(corners) {
            assert_near(found, Uv::from_cct(kelvin, target_duv(kelvin) + off).unwrap(), 1e-12);
        }
        for kelvin in [ends[0] + 1.0, ends[1] - 1.0] {
            let is_inside = |off: f64| {
                let light = Uv::from_cct(kelvin, target_duv(kelvin) + off).unwrap();
                light.to_xyz(1.0).unwrap().to_ansi_bin(None).unwrap().nominal != 0
            };
            let found = [-0.006001, -0.005999, 0.005999, 0.006001].map(is_inside);
            assert_eq!(found, [false, true, true, false], "{kelvin}");
        }
    }
}

/// A light that is its own reference has an Ra of 100. The other kind of reference gives under 99.
#[test]
fn the_reference_of_cri_turns_to_daylight_at_5000_k() {
    let grid = span(380.0, 780.0, 5.0);
    let is_reference = |source: Result<Illuminant>| {
        let power = spectrum(grid, |nm| source.unwrap().power(nm as i32));
        table(grid).cri(&power).unwrap().ra > 99.9
    };
    assert_eq!([4980.0, 5020.0].map(Illuminant::planckian).map(is_reference), [true, false]);
    assert_eq!([4980.0, 5020.0].map(Illuminant::daylight).map(is_reference), [false, true]);
}

#[test]
fn cri_is_flagged_from_a_dc_of_0_0054() {
    let (grid, mut flagged) = (span(380.0, 780.0, 5.0), Vec::new());
    let table = table(grid);
    for step in 0..100 {
        let green = |nm: f64| 0.003 * f64::from(step) * (-((nm - 530.0) / 40.0).powi(2)).exp();
        let cri = table.cri(&spectrum(grid, |nm| radiator(3000.0)(nm) + green(nm))).unwrap();
        assert_eq!(cri.flags.contains(Flag::FarFromReference), cri.dc >= 0.0054);
        flagged.extend((cri.dc >= 0.0054).then_some(cri.dc));
    }
    assert!((0.0054..0.0056).contains(&flagged[0]), "{flagged:?}");
}

/// Bands count by their widths, so thinning out those of the negative part changes nothing.
#[test]
fn negative_power_is_flagged_above_a_hundredth_of_the_positive() {
    let is_dip = |nm: f64| (600.0..640.0).contains(&nm);
    let thinned: Vec<f64> =
        (380..=780).map(f64::from).filter(|&nm| !is_dip(nm) || nm % 4.0 == 0.0).collect();
    let grid = Grid::listed(&thinned).unwrap();
    let power = |share: f64, weights: &[f64]| {
        let sum = |side: bool| -> f64 {
            thinned
                .iter()
                .zip(weights)
                .filter(|(nm, _)| is_dip(**nm) == side)
                .map(|pair| pair.1)
                .sum()
        };
        let depth = share * sum(false) / sum(true);
        spectrum(grid, |nm| if is_dip(nm) { -depth } else { 1.0 })
    };
    let (light, sides) = (table(grid), [0.0098, 0.0102]);
    let seen: Vec<f64> = rows(&light).iter().map(|row| row[1..].iter().sum()).collect();
    assert_edge(Flag::NegativePower, sides, |share| light.cri(&power(share, &seen)).unwrap().flags);

    // The dip is in the red, where it takes more from the illuminance than from the melanopic sum.
    let action = Action::Melanopic.build(grid, storage(grid.bands())).unwrap();
    let luminous: Vec<f64> = rows(&light).iter().map(|row| row[2]).collect();
    let flags = |share| action.weighted_light(&power(share, &luminous)).unwrap().flags;
    assert_edge(Flag::NegativePower, sides, flags);
}

/// Each light below is far from the other sum's range.
#[test]
fn either_sum_of_a_sensor_flags_negative_power() {
    use tristim::sensor::{Curve, Reference, Sensor};
    let grid = span(380.0, 780.0, 5.0);
    let response = Reference::Response { curve: Curve::EachBand(&[100.0; 81]), exposure: 1.0 };
    let action = Action::Melanopic.build(grid, storage(81)).unwrap();
    let sensor = Sensor::new([1000_u16; 81][..].into(), response);
    let table = action.calibrate(&sensor, storage(81)).unwrap();
    for [blue, red] in [[900_u16, 1100], [1100, 900]] {
        let count = |nm| {
            if nm == 470.0 {
                blue
            } else if nm == 600.0 {
                red
            } else {
                1000
            }
        };
        let counts: Vec<u16> = grid.wavelengths().map(count).collect();
        let light = table.read(&counts).unwrap().weighted_light::<f64>().unwrap();
        assert!(
            light.weighted * light.illuminance < 0.0 && light.flags.contains(Flag::NegativePower)
        );
    }
}

/// A radiator's light from 4000 to 5000 K has a mixed reference, whose parts count by their Y.
#[test]
fn unequal_bands_do_not_change_a_mixed_reference() {
    let thinned: Vec<f64> =
        (380..=780).filter(|nm| *nm < 560 || nm % 2 == 0).map(f64::from).collect();
    let [even, uneven] = [span(380.0, 780.0, 1.0), Grid::listed(&thinned).unwrap()]
        .map(|grid| table(grid).tm30(&spectrum(grid, radiator(4500.0))).unwrap());
    assert_near(uneven.fidelity, even.fidelity, 0.005);
}

#[test]
fn a_short_spectrum_of_fine_bands_is_filled_to_both_ends() {
    let (short, whole) = (span(450.0, 650.0, 1.0), span(380.0, 780.0, 1.0));
    let lamp = |nm| if (450.0..=650.0).contains(&nm) { radiator(3000.0)(nm) } else { 0.0 };
    let [found, expected] =
        [short, whole].map(|grid| table(grid).cri(&spectrum(grid, lamp)).unwrap());
    assert_near(found.ri, expected.ri, 1e-9);
}

/// Its negative lobe outweighs the rest in Y, while X + 15Y + 3Z stays positive.
#[test]
fn a_light_with_a_chromaticity_but_no_luminance_is_black() {
    let grid = span(380.0, 780.0, 5.0);
    let lines =
        |green: f64| spectrum(grid, |nm| f64::from(nm == 445.0) + green * f64::from(nm == 555.0));
    assert_refusal(Error::Black, [-0.02, -0.04], |green| table(grid).tm30(&lines(green)));
}

/// A radiator behind ever deeper amber filters, none of which takes it far from the locus.
#[test]
fn a_light_is_flagged_with_under_a_quarter_of_its_references_z() {
    let grid = span(380.0, 780.0, 5.0);
    let z_over_y = |power: &dyn Fn(f64) -> f64| {
        let seen =
            |nm: f64, channel: usize| power(nm) * Observer::CIE1931.response(nm as i32)[channel];
        let [y, z] =
            [1, 2].map(|channel| grid.wavelengths().map(|nm| seen(nm, channel)).sum::<f64>());
        z / y
    };
    let (table, mut shares) = (table(grid), Vec::new());
    for step in 0..60 {
        let passed = 0.05 + 0.003 * f64::from(step);
        let amber = |nm: f64| radiator(2000.0)(nm) * if nm < 520.0 { passed } else { 1.0 };
        let cri = table.cri(&spectrum(grid, amber)).unwrap();
        let share = z_over_y(&amber) / z_over_y(&radiator(cri.kelvin));
        assert_eq!(cri.flags.contains(Flag::FarFromLocus), share < 0.25, "{share}");
        shares.push(share);
    }
    for side in [0.246..0.25, 0.25..0.254] {
        assert!(shares.iter().any(|share| side.contains(share)), "{shares:?}");
    }
}
