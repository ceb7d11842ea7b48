//! Action spectra, peaks, ANSI bins and the CIE 2015 observers.

mod common;

use common::*;
use tristim::light::{Action, Quadrangle, WeightedLight};
use tristim::sensor::{Curve, Reference, Sensor};
use tristim::{
    Config, Error, Flag, Grid, Illuminant, Method, Observer, Standard, Table, Uv, Weights, Xy,
};

const RECEPTORS: [Action; 5] =
    [Action::SCone, Action::MCone, Action::LCone, Action::Rhodopic, Action::Melanopic];

fn table_for(action: Action, grid: Grid) -> Weights<'static> {
    action.build(grid, storage(grid.bands())).unwrap()
}

fn exposure(action: Action, grid: Grid, power: impl Fn(f64) -> f64) -> WeightedLight {
    table_for(action, grid).weighted_light(&spectrum(grid, power)).unwrap()
}

#[test]
#[ignore = "needs the reference data"]
fn the_tables_are_the_cies() {
    let grid = span(380.0, 780.0, 1.0);
    let compare = |action: Action, published: Vec<f64>, scale: f64| {
        let weights = rows(&table_for(action, grid));
        assert_eq!(published.len(), weights.len());
        let gaps =
            weights.iter().zip(published).map(|(row, value)| row[1] / scale - value.max(0.0));
        assert_worst(&format!("{action:?}"), gaps, 1e-12);
    };
    let alpha_opic = reference_rows("cie/CIE_a-opic_action_spectra.csv");
    for (index, action) in RECEPTORS.into_iter().enumerate() {
        compare(action, column(&alpha_opic, index + 1), 1.0);
    }
    compare(Action::Scotopic, column(&reference_rows("cie/CIE_sle_scotopic.csv"), 1), 1700.06);

    for (file, observer) in [("2deg", Observer::CIE2015_2), ("10deg", Observer::CIE2015_10)] {
        let published = reference_rows(&format!("cie/CIE_cfb_stv_{file}.csv"));
        let gaps = published
            .iter()
            .map(|row| gap(observer.response(row[0] as i32), [row[1], row[2], row[3]]));
        // Five values differ in their seventh digit.
        assert_worst(file, gaps, 1.001e-7);
    }
}

#[test]
fn daylight_is_its_own_equivalent() {
    let (grid, d65) = (span(360.0, 830.0, 1.0), |nm: f64| Illuminant::D65.power(nm as i32));
    let lux =
        build(Config::light(Observer::CIE1931, grid)).unwrap().xyz(&spectrum(grid, d65)).unwrap().y;
    for action in RECEPTORS.into_iter().chain([Action::Scotopic, Action::Ppfd]) {
        let found = exposure(action, grid, d65);
        assert_near([found.der, found.edi / lux], [1.0; 2], 1e-4);
        assert_near(
            [found.illuminance / lux, found.per_lux * lux / found.weighted],
            [1.0; 2],
            1e-12,
        );
        assert_eq!(found.flags, flags(&[]));
    }
    // CIE S 026 prints 1.3262 mW/lm.
    assert_near([exposure(Action::Melanopic, grid, d65).per_lux], [1.3262e-3], 5e-8);
}

/// 1 W/(m2 nm) from 400 to 700 nm is the integral of the wavelength over N h c.
#[test]
fn ppfd_counts_only_what_lies_from_400_to_700_nm() {
    let exact = (700.0 * 700.0 - 400.0 * 400.0) / 2.0 * 1e-3
        / (6.02214076e23 * 6.62607015e-34 * 299792458.0);
    let mut falling = pixels();
    falling.reverse();
    for grid in [
        span(400.0, 700.0, 10.0),
        span(380.0, 780.0, 5.0),
        span(351.3, 801.3, 3.0),
        Grid::listed(&falling).unwrap(),
    ] {
        let found = exposure(Action::Ppfd, grid, |_| 1.0);
        assert_near([found.weighted / exact], [1.0], 2e-5);
        assert!(!found.flags.contains(Flag::ShortRange));
    }
    let found = exposure(Action::Ppfd, span(410.0, 700.0, 10.0), |_| 1.0);
    assert_eq!(found.flags, flags(&[Flag::ShortRange, Flag::WideInterval]));
}

#[test]
fn darkness_and_noise_have_flags() {
    let grid = span(380.0, 780.0, 5.0);
    let dark = WeightedLight { flags: flags(&[Flag::Black]), ..WeightedLight::default() };
    assert_eq!(exposure(Action::Melanopic, grid, |_| 0.0), dark);
    let below = exposure(Action::Melanopic, grid, |_| -1.0);
    assert_eq!((below.der, below.flags), (0.0, flags(&[Flag::Black, Flag::NegativePower])));
    let noisy = exposure(Action::Scotopic, grid, |nm| if nm % 10.0 == 0.0 { 1.0 } else { -0.5 });
    assert_eq!(noisy.flags, flags(&[Flag::NegativePower]));
}

#[test]
fn a_table_for_an_action_spectrum_serves_nothing_else() {
    let (grid, ones) = (span(380.0, 780.0, 5.0), [1.0; 81]);
    let table = Table::open(table_for(Action::Melanopic, grid).table().as_bytes()).unwrap();
    let (info, weights) = (table.info().unwrap(), table.weights::<f64>().unwrap());
    assert_eq!((info.method, info.illuminant), (Method::ActionSpectrum, &b"melanopic"[..]));
    assert!(statement(&weights, &Default::default()).contains("Action spectrum: melanopic."));
    let refusals = [
        weights.xyz(&ones).err(),
        weights.brightness(&ones).err(),
        weights.peak(&ones).err(),
        weights.check_level(&ones).err(),
        weights.to_q15(storage(81)).err(),
    ];
    assert_eq!(refusals, [Some(Error::WrongTableKind); 5]);

    let mut config = Config::light(Observer::CIE1931, grid);
    assert_eq!(build(config).unwrap().weighted_light(&ones), Err(Error::WrongTableKind));
    config.method = Method::ActionSpectrum;
    assert_eq!(build(config).err(), Some(Error::UnknownOption));
}

/// A Gaussian's width is 2.3548 standard deviations, and its centroid is its middle.
#[test]
fn the_peak_of_a_gaussian() {
    let peak = |grid: Grid, power: &dyn Fn(f64) -> f64| {
        build(Config::light(Observer::CIE1964, grid)).unwrap().peak(&spectrum(grid, power))
    };
    let bell = |nm: f64| (-0.5 * ((nm - 527.3) / 12.0).powi(2)).exp();
    let mut falling = pixels();
    falling.reverse();
    for (grid, step) in [(span(450.0, 600.0, 0.1), 1e-9), (Grid::listed(&falling).unwrap(), 1.2)] {
        let found = peak(grid, &bell).unwrap();
        assert_near([found.wavelength], [527.3], step);
        assert_near([found.centroid, found.fwhm], [527.3, 2.35482 * 12.0], step / 20.0 + 1e-3);
        assert_eq!(found.flags, flags(&[]));
    }
    let grid = span(380.0, 780.0, 5.0);
    let rising = peak(grid, &|nm| nm).unwrap();
    assert_eq!(
        (rising.wavelength, rising.fwhm, rising.flags),
        (780.0, 0.0, flags(&[Flag::ShortRange]))
    );
    assert_eq!(peak(grid, &|nm| f64::from(nm == 530.0)).unwrap().fwhm, 5.0);
    assert_eq!(peak(grid, &|nm| bell(nm) - 0.01).unwrap().flags, flags(&[Flag::NegativePower]));
    assert_eq!([peak(grid, &|_| 0.0), peak(grid, &|nm| bell(nm) - 0.5)], [Err(Error::Black); 2]);
}

#[test]
fn ansi_bins_have_sharp_edges() {
    let bin = |kelvin: f64, duv: f64| {
        Uv::from_cct(kelvin, duv).unwrap().to_xyz(1.0).unwrap().to_ansi_bin(None).unwrap()
    };
    let edges = [2136, 2340, 2580, 2870, 3220, 3710, 4260, 4746, 5312, 6022, 7042];
    let nominals = [0, 2200, 2500, 2700, 3000, 3500, 4000, 4500, 5000, 5700, 6500, 0];
    for (edge, either_side) in edges.into_iter().zip(nominals.windows(2)) {
        assert_eq!([-0.01, 0.01].map(|by| bin(f64::from(edge) + by, 0.0).nominal), either_side);
    }
    // The standard's target Duv is 0 at 2700 K, and 0.0031 at 6532 K.
    for (kelvin, target, nominal) in [(2725.0, 0.0, 2700), (6532.0, 0.0031, 6500)] {
        let found = [-0.0061, -0.0059, 0.0059, 0.0061].map(|duv| bin(kelvin, target + duv));
        assert_eq!(found.map(|bin| bin.nominal), [0, nominal, nominal, 0]);
        assert_eq!(found.map(|bin| bin.center), [nominal; 4]);
    }
    assert_eq!([1500.0, 20000.0].map(|kelvin| bin(kelvin, 0.0).center), [2200, 6500]);
}

#[test]
fn steps_are_counted_from_the_named_center() {
    let center = Quadrangle::ALL[3].center::<f64>().unwrap();
    let light = Uv { u: center.u + 0.0033, v: center.v - 0.0044 }.to_xyz(1.0).unwrap();
    assert_near([light.to_ansi_bin(Some(3000)).unwrap().steps], [5.0], 1e-9);
    let from_afar = light.to_ansi_bin(Some(6500)).unwrap();
    assert!(from_afar.center == 6500 && from_afar.nominal == 3000 && from_afar.steps > 50.0);
    assert_eq!(light.to_ansi_bin(Some(3100)), Err(Error::UnknownOption));
    let green = Xy { x: 0.3_f32, y: 0.6 }.to_xyz(1.0).unwrap().to_ansi_bin(None).unwrap();
    assert_eq!((green.nominal, green.flags), (0, flags(&[Flag::FarFromLocus])));
}

#[test]
fn the_cie_2015_observers() {
    let grid = span(360.0, 830.0, 1.0);
    let daylight = spectrum(grid, |nm| Illuminant::D65.power(nm as i32));
    for (observer, white, efficacy) in [
        (Observer::CIE2015_2, [0.31345, 0.33080], 683.358),
        (Observer::CIE2015_10, [0.31379, 0.33127], 683.144),
    ] {
        let table = build(Config::light(observer, grid)).unwrap();
        let xyz = table.xyz(&daylight).unwrap();
        assert_near(xyz.to_xy(xyz).unwrap(), white, 1e-5);
        assert_near([rows(&table)[195][2] / observer.response(555)[1]], [efficacy], 1e-9);
        assert_eq!(table.cct(&daylight), Err(Error::UnsupportedViewing));
        assert_eq!(table.table().info().unwrap().standard, Standard::None);

        // E308 has no tables for them, and E2022 takes any observer.
        let object =
            build(Config::new(Illuminant::D65, observer, span(400.0, 700.0, 10.0))).unwrap();
        assert_eq!(object.table().info().unwrap().standard, Standard::E2022);
        assert_eq!(object.yellowness(&[0.5; 31]), Err(Error::UnsupportedViewing));
    }
}

/// A made-up detector reads a smooth light. Its counts must give what the light's power gives.
#[test]
fn a_calibrated_sensor_gives_every_exposure_from_its_counts() {
    let wavelengths = pixels();
    let grid = Grid::listed(&wavelengths).unwrap();
    let response = |nm: f64| 2e5 * (-((nm - 600.0) / 260.0).powi(2)).exp();
    let (lamp, light) = (|nm: f64| nm / 4e4, |nm: f64| 0.01 + 0.008 * (nm / 40.0).sin());
    let each = |value: &dyn Fn(f64) -> f64| grid.wavelengths().map(value).collect::<Vec<_>>();
    let counts = |power: &dyn Fn(f64) -> f64, exposure: f64| -> Vec<u32> {
        let above_dark = each(&|nm| power(nm) * response(nm) * exposure);
        above_dark.iter().zip(900..).map(|(count, dark)| count.round() as u32 + dark).collect()
    };
    let singles = |value| each(value).iter().map(|&value| value as f32).collect::<Vec<_>>();
    let (dark, lamp_counts) = (counts(&|_| 0.0, 1.0), counts(&lamp, 100.0));
    let (responses, certificate) = (singles(&response), singles(&lamp));
    let references = [
        Reference::Response { curve: Curve::EachBand(&responses), exposure: 250.0 },
        Reference::Lamp {
            counts: lamp_counts[..].into(),
            dark: dark[..].into(),
            certificate: Curve::EachBand(&certificate),
            lamp_exposure: 100.0,
            exposure: 250.0,
        },
    ];
    let numbers = |of: WeightedLight| [of.weighted, of.illuminance, of.edi, of.der, of.per_lux];
    let mut gaps = Vec::new();
    for action in RECEPTORS.into_iter().chain([Action::Scotopic, Action::Ppfd]) {
        for reference in references {
            let sensor = Sensor::new(dark[..].into(), reference);
            let table = table_for(action, grid).calibrate(&sensor, storage(184)).unwrap();
            let reading = table.read(&counts(&light, 250.0)).unwrap();
            let (found, rough) =
                (reading.weighted_light().unwrap(), reading.weighted_light::<f32>().unwrap());
            let pairs = numbers(found).into_iter().zip(numbers(exposure(action, grid, light)));
            gaps.extend(pairs.map(|(found, expected)| found / expected - 1.0));
            gaps.push(f64::from(rough.edi) / found.edi - 1.0);
            assert_eq!(found.flags, flags(&[]));
            assert_eq!(reading.xyz::<f64>(), Err(Error::WrongTableKind));

            let of = |counts: &[u32]| table.read(counts).unwrap().weighted_light::<f64>().unwrap();
            assert_eq!(
                of(&dark),
                WeightedLight { flags: flags(&[Flag::Black]), ..WeightedLight::default() }
            );
            assert_eq!(of(&[0; 184]).flags, flags(&[Flag::Black, Flag::NegativePower]));
        }
    }
    assert_worst("exposure from counts, relative", gaps, 2e-6);

    let sensor = Sensor::new(dark[..].into(), references[0]);
    let for_xyz = build(Config::light(Observer::CIE1931, grid)).unwrap();
    let reading = for_xyz.calibrate(&sensor, storage(184)).unwrap().read(&dark).unwrap();
    assert_eq!(reading.weighted_light::<f64>(), Err(Error::WrongTableKind));
}
