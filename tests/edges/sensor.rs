use super::*;
use tristim::sensor::{Curve, Reference, Sensor};
use tristim::{Config, Grid, Layout, Method, Observer, Table};

fn calibrated(grid: Grid, is_masked: impl Fn(f64) -> bool) -> Table<'static> {
    let bands = grid.bands();
    let (dark, white) = (vec![100_u16; bands], vec![50_100_u16; bands]);
    let certificate = Curve::EachBand(&vec![0.9; bands]);
    let mask: Vec<u8> = grid.wavelengths().map(|nm| is_masked(nm).into()).collect();
    let mut sensor =
        Sensor::new(dark[..].into(), Reference::Tile { white: white[..].into(), certificate });
    sensor.mask = &mask;
    d65(grid, Method::Auto).unwrap().calibrate(&sensor, storage(bands)).unwrap()
}

#[test]
fn a_bridge_is_flagged_only_from_380_to_780_nm() {
    let flags =
        |dead: f64| calibrated(span(360.0, 800.0, 4.0), |nm| nm == dead).info().unwrap().flags;
    assert_edge(Flag::BridgedBands, [376.0, 380.0], flags);
    assert_edge(Flag::BridgedBands, [784.0, 780.0], flags);
}

#[test]
fn a_batch_must_fit_its_table_and_its_counts() {
    let table = calibrated(span(400.0, 700.0, 10.0), |_| false);
    let read = |(bands, counts): (usize, usize)| {
        table.read_batch_xyz(&Layout::rows(bands, 9), &vec![500; counts], &mut [[0.0; 3]; 9])
    };
    assert_refusal(Error::WrongLength, [(31, 279), (30, 279)], read);
    assert_refusal(Error::WrongLength, [(31, 279), (31, 278)], read);
}

/// The bands are taken 512 at a time, and the vector kernels need one of the strides to be 1.
#[test]
fn a_batch_of_many_bands_in_any_layout() {
    let (table, mut random) = (calibrated(span(380.0, 780.0, 0.5), |_| false), Random(4));
    let counts: Vec<u16> = (0..801 * 20).map(|_| (50_000.0 * random.uniform()) as u16).collect();
    let spread = Layout { band_stride: 2, spectrum_stride: 1602, ..Layout::rows(801, 10) };
    for layout in [Layout::rows(801, 10), Layout::planes(801, 10), spread] {
        let mut results = [[0.0; 3]; 10];
        assert_eq!(table.read_batch_xyz(&layout, &counts, &mut results), Ok(0));
        for (index, found) in results.into_iter().enumerate() {
            let own = counts[index * layout.spectrum_stride..].iter().step_by(layout.band_stride);
            let own: Vec<u16> = own.take(801).copied().collect();
            assert_near(found, table.read(&own).unwrap().xyz::<f64>().unwrap(), 1e-10);
        }
    }
}

const RESPONSE: Reference =
    Reference::Response { curve: Curve::EachBand(&[100.0; 31]), exposure: 1.0 };

/// A sensor of 31 bands, for lights unless it has a tile.
fn calibrate(sensor: &Sensor) -> Result<Table<'static>> {
    let grid = span(400.0, 700.0, 10.0);
    let weights = match sensor.reference {
        Reference::Tile { .. } => d65(grid, Method::Auto),
        _ => build(Config::light(Observer::CIE1931, grid)),
    };
    weights.unwrap().calibrate(sensor, storage(31))
}

fn with(reference: Reference) -> Result<Table<'static>> {
    calibrate(&Sensor::new([100_u16; 31][..].into(), reference))
}

fn with_tile(certificate: Curve) -> Result<Table<'static>> {
    with(Reference::Tile { white: [50_100_u16; 31][..].into(), certificate })
}

#[test]
fn each_part_of_a_lamps_calibration_is_checked() {
    let lamp = |[counts, dark]: [usize; 2], [lamp_exposure, exposure]: [f32; 2]| {
        let (counts, dark) = ([9000_u16; 32][..counts].into(), [100_u16; 32][..dark].into());
        let certificate = Curve::EachBand(&[1.0; 31]);
        with(Reference::Lamp { counts, dark, certificate, lamp_exposure, exposure })
    };
    for lengths in [[32, 31], [31, 32]] {
        assert_refusal(Error::WrongLength, [[31; 2], lengths], |lengths| lamp(lengths, [1.0; 2]));
    }
    for times in [[-1.0, 1.0], [1.0, -1.0]] {
        assert_refusal(Error::BadCalibration, [[1.0; 2], times], |times| lamp([31; 2], times));
    }
    let dark = |bands: usize| calibrate(&Sensor::new([100_u16; 32][..bands].into(), RESPONSE));
    assert_refusal(Error::WrongLength, [31, 32], dark);
}

#[test]
fn a_certificate_is_checked() {
    let regular = |(step, count): (f32, usize)| {
        with_tile(Curve::Regular { first: 400.0, step, values: &[0.9; 2][..count] })
    };
    assert_refusal(Error::BadGrid, [(300.0, 2), (0.0, 2)], regular);
    assert_refusal(Error::WrongLength, [(300.0, 2), (300.0, 1)], regular);
    assert_refusal(Error::NotFactors, [1.99, 2.0], |top| with_tile(Curve::EachBand(&[top; 31])));
}

#[test]
fn the_bands_beyond_a_certificate_count_as_masked() {
    let grid = span(400.0, 700.0, 10.0);
    let counts: Vec<u16> = grid.wavelengths().map(|nm| (5e4 * parabola(nm)) as u16).collect();
    let xyz = |table: Table| table.read(&counts).unwrap().xyz::<f64>().unwrap();
    let short = with_tile(Curve::Regular { first: 410.0, step: 5.0, values: &[0.9; 55] });
    let masked = calibrated(grid, |nm| !(410.0..=680.0).contains(&nm));
    assert_near(xyz(short.unwrap()), xyz(masked), 1e-9);
}

#[test]
fn a_pixel_that_is_stuck_or_has_no_response_is_bridged() {
    let (mut dark, mut response, mut counts) = ([100_u16; 31], [100.0; 31], [600_u16; 31]);
    (dark[10], counts[10], response[20], counts[20]) = (u16::MAX, u16::MAX, 0.0, 0);
    let reference = Reference::Response { curve: Curve::EachBand(&response), exposure: 1.0 };
    let found = calibrate(&Sensor::new(dark[..].into(), reference)).unwrap().read(&counts).unwrap();
    let expected = with(RESPONSE).unwrap().read(&[600_u16; 31]).unwrap().xyz::<f64>().unwrap();
    assert_near(found.xyz::<f64>().unwrap(), expected, 1e-6 * expected.y);
    assert_eq!(found.brightness::<f64>(), Err(Error::WrongTableKind));
}

#[test]
fn non_linearity_must_hold_only_up_to_saturation() {
    let with_linearity = |polynomial: [f32; 2]| {
        let mut sensor = Sensor::new([30_000_u16; 31][..].into(), RESPONSE);
        (sensor.linearity, sensor.saturation) = (&polynomial, 40_000);
        calibrate(&sensor)
    };
    // The last polynomial that is accepted falls to 0.5 at 41,700, and the next at 39,700.
    for sides in
        [[[0.51, 0.0], [0.49, 0.0]], [[1.99, 0.0], [2.01, 0.0]], [[1.0, -1.2e-5], [1.0, -1.26e-5]]]
    {
        assert_refusal(Error::OutOfRange, sides, with_linearity);
    }
    // Below the dark, the gain is that at 0.
    let y = |polynomial| {
        with_linearity(polynomial).unwrap().read(&[0_u16; 31]).unwrap().xyz::<f64>().unwrap().y
    };
    assert_near([y([1.0, 1e-5]) / y([1.0, 0.0])], [1.0], 1e-6);
}

#[test]
fn integers_give_the_tristimulus_values_too() {
    let reading = with_tile(Curve::EachBand(&[0.9; 31])).unwrap().read(&[50_100_u16; 31]).unwrap();
    let found =
        <[i32; 3]>::from(reading.xyz::<u16>().unwrap()).map(|value| f64::from(value) / 65536.0);
    // ASTM E308 prints this white.
    assert_near(found, [94.811, 100.0, 107.304].map(|white| 0.9 * white), 0.001);
}

/// The share that is lost is that of the dead bands' weights, and half that of the first usable one.
#[test]
fn much_is_unmeasured_from_a_hundredth_on() {
    let grid = span(360.0, 780.0, 1.0);
    let weights = d65(grid, Method::Auto).unwrap();
    let z: Vec<f64> = rows(&weights).iter().map(|row| row[3] / weights.white().z).collect();
    for dead in 40..55 {
        let info = calibrated(grid, |nm| nm < 360.0 + dead as f64).info().unwrap();
        let lost = z[..dead].iter().sum::<f64>() + z[dead] / 2.0;
        assert_eq!(info.flags.contains(Flag::MuchUnmeasured), lost > 0.01, "{dead}");
        assert_near([info.truncation[2]], [lost], 1e-6);
    }
}

/// A band without weight may be saturated or dead: E308 gives none beyond 780 nm.
#[test]
fn a_tile_may_saturate_only_bands_that_are_stuck_or_count_for_nothing() {
    let weights = d65(span(400.0, 800.0, 10.0), Method::Auto).unwrap();
    let saturated = |(band, its_dark): (usize, u16)| {
        let (mut dark, mut white) = ([100_u16; 41], [50_000_u16; 41]);
        (dark[band], white[band]) = (its_dark, u16::MAX);
        let certificate = Curve::EachBand(&[0.9; 41]);
        let tile = Reference::Tile { white: white[..].into(), certificate };
        let mut sensor = Sensor::new(dark[..].into(), tile);
        sensor.saturation = 60_000;
        weights.calibrate(&sensor, storage(41))
    };
    assert_refusal(Error::SaturatedBand, [(40, 100), (20, 100)], saturated);
    assert_refusal(Error::SaturatedBand, [(20, 60_000), (20, 59_999)], saturated);
}

#[test]
fn a_spectrum_needs_its_own_length_and_a_tile_that_is_nowhere_saturated() {
    let weights = d65(span(400.0, 800.0, 10.0), Method::Auto).unwrap();
    let convert = |(last_white, length): (u16, usize)| {
        let mut white = [50_000_u16; 41];
        white[40] = last_white;
        let certificate = Curve::EachBand(&[0.9; 41]);
        let tile = Reference::Tile { white: white[..].into(), certificate };
        let (sensor, counts) = (Sensor::new([100_u16; 41][..].into(), tile), [9000_u16; 41]);
        weights.counts_to_spectrum(&sensor, counts[..].into(), &mut vec![0.0; length])
    };
    assert_refusal(Error::WrongLength, [(50_000, 41), (50_000, 42)], convert);
    assert_refusal(Error::SaturatedBand, [(50_000, 41), (u16::MAX, 41)], convert);
}
