//! Calibrated tables. The law behind most tests: reading a sensor's counts gives what the plain table
//! gives for the factors that the counts stand for.

mod common;

use common::*;
use tristim::sensor::{Curve, Reading, Reference, Sensor};
use tristim::{Config, Error, Flag, Grid, Method, Observer, Standard, Table, Weights, Xyz};

/// A simulated detector whose dark and sensitivity differ from band to band.
struct Detector {
    grid: Grid<'static>,
    dark: Vec<u32>,
    white: Vec<u32>,
    certificate: Vec<f32>,
}

impl Detector {
    fn new(grid: Grid<'static>, dark: f64, span: f64) -> Self {
        let mut random = Random(7);
        let dark: Vec<u32> =
            grid.wavelengths().map(|_| (dark * (1.0 + 0.1 * random.uniform())) as u32).collect();
        let white =
            dark.iter().map(|dark| dark + (span * (0.2 + 0.8 * random.uniform())) as u32).collect();
        let certificate = grid.wavelengths().map(|nm| (0.85 + nm / 10_000.0) as f32).collect();
        Self { grid, dark, white, certificate }
    }

    fn sensor(&self) -> Sensor<'_> {
        let certificate = Curve::EachBand(&self.certificate);
        Sensor::new(
            self.dark[..].into(),
            Reference::Tile { white: self.white[..].into(), certificate },
        )
    }

    fn span(&self, band: usize) -> f64 {
        f64::from(self.white[band] - self.dark[band])
    }

    fn counts(&self, factor: impl Fn(f64) -> f64) -> Vec<u32> {
        let count = |(band, nm)| {
            f64::from(self.dark[band])
                + self.span(band) * factor(nm) / f64::from(self.certificate[band])
        };
        self.grid.wavelengths().enumerate().map(|band| count(band).round() as u32).collect()
    }

    fn factors(&self, counts: &[u32]) -> Vec<f64> {
        let above_dark = |band: usize| f64::from(counts[band]) - f64::from(self.dark[band]);
        (0..counts.len())
            .map(|band| above_dark(band) / self.span(band) * f64::from(self.certificate[band]))
            .collect()
    }
}

fn calibrate(weights: &Weights, sensor: &Sensor) -> tristim::Result<Table<'static>> {
    weights.calibrate(sensor, storage(weights.bands()))
}

fn xyz(table: &Table, counts: &[u32]) -> Xyz {
    table.read(counts).unwrap().xyz::<f64>().unwrap()
}

fn pixel_grid() -> Grid<'static> {
    Grid::listed(pixels().leak()).unwrap()
}

fn ten_nm() -> (Weights<'static>, Detector) {
    let grid = span(400.0, 700.0, 10.0);
    (d65(grid, Method::Auto).unwrap(), Detector::new(grid, 900.0, 50_000.0))
}

#[test]
fn counts_give_the_color_of_their_factors_in_every_type() {
    let grids = [
        span(400.0, 700.0, 10.0),
        span(400.0, 700.0, 20.0),
        span(780.0, 380.0, -5.0),
        pixel_grid(),
        span(200.0, 1100.0, 0.25),
    ];
    // A 12-bit converter, a 16-bit one, a 24-bit one with a huge offset, and sums that fill 32 bits.
    let levels = [(60.0, 3500.0), (900.0, 50_000.0), (8e6, 1e5), (1e8, 4e9)];
    for (grid, (dark, span)) in grids.into_iter().flat_map(|grid| levels.map(|level| (grid, level)))
    {
        let (weights, detector) =
            (d65(grid, Method::Auto).unwrap(), Detector::new(grid, dark, span));
        let from_single =
            single(&weights).calibrate(&detector.sensor(), storage(grid.bands())).unwrap();
        for table in [calibrate(&weights, &detector.sensor()).unwrap(), from_single] {
            let table = Table::open(table.as_bytes()).unwrap();
            for level in [1.0, 0.01] {
                let counts = detector.counts(|nm| level * parabola(nm.clamp(400.0, 700.0)));
                let (reading, factors) = (table.read(&counts).unwrap(), detector.factors(&counts));
                let (xyz, lab) = (weights.xyz(&factors).unwrap(), weights.lab(&factors).unwrap());
                assert_near(reading.xyz::<f64>().unwrap(), xyz, 2e-4 * level);
                assert_near(reading.lab::<f64>().unwrap(), lab, 5e-4);
                assert_near(reading.lab::<f32>().unwrap(), lab, 5e-4);
                let integers = <[i32; 3]>::from(reading.lab::<u16>().unwrap());
                assert_near(integers.map(|value| f64::from(value) / 65536.0), lab, 0.002);

                let mut by_band = Reading::new(&table).unwrap();
                counts.iter().for_each(|&count| by_band.add(count).unwrap());
                assert_eq!(by_band.lab::<f32>(), reading.lab::<f32>());
                if let Ok(short) =
                    counts.iter().map(|&count| u16::try_from(count)).collect::<Result<Vec<_>, _>>()
                {
                    assert_eq!(table.read(&short).unwrap().xyz::<f64>(), reading.xyz::<f64>());
                }
            }
            assert_near(xyz(&table, &detector.dark), [0.0; 3], 0.0);
        }
    }
}

#[test]
fn its_rows_and_constants_describe_the_reading() {
    let (weights, detector) = ten_nm();
    let table = calibrate(&weights, &detector.sensor()).unwrap();
    let (info, counts) = (table.info().unwrap(), detector.counts(parabola));
    let term = |band: usize| table.row(band).unwrap().wy * f64::from(counts[band]);
    assert_near(
        [(0..31).map(term).sum::<f64>() + info.constants[1]],
        [xyz(&table, &counts).y],
        1e-9,
    );
    assert_eq!((info.rows, info.saturation, info.standard), (31, u32::MAX, Standard::E308));
    assert_eq!(table.row(31), Err(Error::OutOfRange));
}

#[test]
fn a_certificate_on_its_own_grid_is_interpolated() {
    let (weights, detector) =
        (d65(pixel_grid(), Method::Auto).unwrap(), Detector::new(pixel_grid(), 900.0, 50_000.0));
    let counts = detector.counts(parabola);
    for (first, step) in [(380.0, 10.0), (780.0, -10.0)] {
        let values: Vec<f32> =
            (0..41).map(|index| 0.85 + (first + step * index as f32) / 10_000.0).collect();
        let mut sensor = detector.sensor();
        let certificate = Curve::Regular { first, step, values: &values };
        sensor.reference = Reference::Tile { white: detector.white[..].into(), certificate };
        let expected = weights.xyz(&detector.factors(&counts)).unwrap();
        assert_near(xyz(&calibrate(&weights, &sensor).unwrap(), &counts), expected, 1e-4);
    }
}

#[test]
fn dead_masked_and_stuck_pixels_are_bridged() {
    let (weights, mut detector) =
        (d65(pixel_grid(), Method::Auto).unwrap(), Detector::new(pixel_grid(), 900.0, 4e6));
    let line = |nm: f64| nm / 1000.0;
    let mut counts = detector.counts(line);
    let mut mask = vec![0; 184];
    (mask[30], mask[31], mask[32], counts[31], detector.white[32]) = (1, 1, 1, u32::MAX, u32::MAX);
    (detector.white[70], counts[70]) = (detector.dark[70] + 99, 0);
    (detector.dark[90], detector.white[90], counts[90]) = (5_000_000, 5_000_000, 5_000_000);
    let mut sensor = detector.sensor();
    (sensor.mask, sensor.least_span, sensor.saturation) = (&mask, 100, 5_000_000);
    let table = calibrate(&weights, &sensor).unwrap();
    assert_near(xyz(&table, &counts), weights.xyz(&spectrum(pixel_grid(), line)).unwrap(), 1e-4);
    let info = table.info().unwrap();
    assert_eq!((info.flags, info.standard), (flags(&[Flag::BridgedBands]), Standard::None));

    counts[33] = 5_000_000;
    assert_eq!(table.read(&counts).err(), Some(Error::SaturatedBand));
}

#[test]
fn dead_ends_count_as_unmeasured() {
    let grid = span(380.0, 780.0, 5.0);
    let (weights, detector) = (d65(grid, Method::Auto).unwrap(), Detector::new(grid, 900.0, 4e6));
    let counts = detector.counts(parabola);
    let from = |first: f64| {
        let mask: Vec<u8> =
            grid.wavelengths().map(|nm| (nm < first || nm > 700.0).into()).collect();
        let mut sensor = detector.sensor();
        sensor.mask = &mask;
        calibrate(&weights, &sensor)
    };
    for (first, is_much) in [(400.0, false), (420.0, true)] {
        // E308 holds the end values of a shorter grid.
        let (table, short) = (from(first).unwrap(), span(first, 700.0, 5.0));
        let expected = d65(short, Method::Auto).unwrap();
        assert_near(xyz(&table, &counts), expected.xyz(&spectrum(short, parabola)).unwrap(), 1e-4);
        let info = table.info().unwrap();
        assert_eq!(info.flags.contains(Flag::MuchUnmeasured), is_much);
        assert!(info.flags.contains(Flag::ShortRange));
        assert!(info.truncation[2] >= expected.table().info().unwrap().truncation[2]);
    }
    assert_eq!(from(450.0).err(), Some(Error::TooManyDeadBands));
}

#[test]
fn a_wide_gap_is_not_passed_off_as_measured() {
    let (weights, detector) = ten_nm();
    let masked = |bands: std::ops::Range<usize>| {
        let mask: Vec<u8> = (0..31).map(|band| bands.contains(&band).into()).collect();
        let mut sensor = detector.sensor();
        sensor.mask = &mask;
        calibrate(&weights, &sensor)
            .map(|table| table.info().unwrap().flags.contains(Flag::MuchUnmeasured))
    };
    assert_eq!(
        [masked(15..16), masked(24..26), masked(14..17)],
        [Ok(false), Ok(true), Err(Error::TooManyDeadBands)]
    );
}

#[test]
fn non_linearity_is_divided_out() {
    let weights = ten_nm().0;
    for full in [4095.0, 60_000.0, 65_535.0, 16_777_216.0, 4e9] {
        let detector = Detector::new(span(400.0, 700.0, 10.0), full / 50.0, 0.9 * full);
        let polynomial = [0.96, 0.2 / full, -0.35 / (full * full)].map(|term: f64| term as f32);
        let linear = |count: u32, band: usize| {
            let x = f64::from(count) - f64::from(detector.dark[band]);
            x / polynomial.iter().rev().fold(0.0, |sum, &term| sum * x.max(0.0) + f64::from(term))
        };
        let mut sensor = detector.sensor();
        (sensor.linearity, sensor.saturation) = (&polynomial, full as u32);
        let table = calibrate(&weights, &sensor).unwrap();
        for level in [1.0, 0.02, -0.005] {
            let counts = detector.counts(|nm| level * parabola(nm));
            let factor = |band| {
                linear(counts[band], band) / linear(detector.white[band], band)
                    * f64::from(detector.certificate[band])
            };
            let expected = weights.lab(&(0..31).map(factor).collect::<Vec<_>>()).unwrap();
            assert_near(table.read(&counts).unwrap().lab::<f64>().unwrap(), expected, 0.002);
            let mut by_band = Reading::new(&table).unwrap();
            counts.iter().for_each(|&count| by_band.add(count).unwrap());
            assert_eq!(by_band.xyz::<f64>().unwrap(), xyz(&table, &counts));
        }
        assert_eq!(table.read(&[full as u32; 31]).err(), Some(Error::SaturatedBand));
        sensor.linearity = &[1.0, -1e-3];
        assert_eq!(calibrate(&weights, &sensor).err(), Some(Error::OutOfRange));
    }
}

#[test]
fn a_light_is_the_same_by_response_or_lamp_at_any_exposure() {
    let weights = build(Config::light(Observer::CIE1931, pixel_grid())).unwrap();
    for (unit, linearity) in [(1.0, &[][..]), (1e-9, &[]), (1e6, &[1.0])] {
        let (lamp, light) = (|nm: f64| unit * nm / 4000.0, |nm: f64| unit * parabola(nm) / 10.0);
        let response = |nm: f64| (3e6 - 10.0 * (nm - 500.0).powi(2)) / unit;
        let counts = |power: &dyn Fn(f64) -> f64, exposure: f64| -> Vec<u32> {
            let count = |nm| 500.0 + 40.0 * exposure + exposure * response(nm) * power(nm);
            pixel_grid().wavelengths().map(|nm| count(nm).round() as u32).collect()
        };
        let in_single = |curve: &dyn Fn(f64) -> f64| -> Vec<f32> {
            pixel_grid().wavelengths().map(|nm| curve(nm) as f32).collect()
        };
        let (curve, certificate) = (in_single(&response), in_single(&lamp));
        let (lamp_counts, lamp_dark) = (counts(&lamp, 8.0), counts(&|_| 0.0, 8.0));
        let expected = <[f64; 3]>::from(weights.xyz(&spectrum(pixel_grid(), light)).unwrap());
        for exposure in [2.0, 50.0] {
            let dark = counts(&|_| 0.0, exposure.into());
            let by_lamp = Reference::Lamp {
                counts: lamp_counts[..].into(),
                dark: lamp_dark[..].into(),
                certificate: Curve::EachBand(&certificate),
                lamp_exposure: 8.0,
                exposure,
            };
            for reference in
                [by_lamp, Reference::Response { curve: Curve::EachBand(&curve), exposure }]
            {
                let mut sensor = Sensor::new(dark[..].into(), reference);
                (sensor.saturation, sensor.linearity) = (1 << 24, linearity);
                let reading = calibrate(&weights, &sensor)
                    .unwrap()
                    .read(&counts(&light, exposure.into()))
                    .unwrap();
                assert_near(reading.xyz::<f32>().unwrap(), expected, 5e-6 * expected[1]);
                assert_eq!(reading.lab::<f32>().err(), Some(Error::WrongTableKind));
                assert_eq!(reading.xyz::<u16>().err(), Some(Error::WrongTableKind));
                assert_eq!(calibrate(&ten_nm().0, &sensor).err(), Some(Error::WrongTableKind));
            }
        }
    }
}

#[test]
fn brightness_comes_from_counts_too() {
    let detector = ten_nm().1;
    let weights = build(Config::brightness(detector.grid)).unwrap();
    let counts = detector.counts(parabola);
    let reading = calibrate(&weights, &detector.sensor()).unwrap().read(&counts).unwrap();
    assert_near(
        [reading.brightness::<f64>().unwrap()],
        [weights.brightness(&detector.factors(&counts)).unwrap()],
        1e-4,
    );
    assert_eq!(reading.xyz::<f64>().err(), Some(Error::WrongTableKind));
}

#[test]
fn counts_and_factors_cannot_be_mixed_up() {
    let (weights, detector) = ten_nm();
    let table = calibrate(&weights, &detector.sensor()).unwrap();
    assert_eq!(table.weights::<u16>().err(), Some(Error::TakesCounts));
    assert_eq!(table.weights::<f64>().err(), Some(Error::TakesCounts));
    assert_eq!(integer(&weights).table().read(&[0_u16; 31]).err(), Some(Error::NotCalibrated));
    assert_eq!(table.read(&[0_u16; 30]).err(), Some(Error::WrongLength));
    assert_eq!(Reading::new(&table).unwrap().lab::<f32>().err(), Some(Error::WrongLength));
    assert_eq!(table.read(&[0_u16; 31]).unwrap().add(0), Err(Error::WrongLength));
    assert_eq!(
        table.read(&[4_000_000_u32; 31]).unwrap().lab::<u16>().err(),
        Some(Error::OutOfRange)
    );
}

#[test]
fn a_bad_calibration_leaves_the_last_table_in_place() {
    let (weights, detector) = ten_nm();
    let tile = |certificate| Reference::Tile { white: detector.white[..].into(), certificate };
    let with = |change: &dyn Fn(&mut Sensor<'_>)| {
        let mut sensor = detector.sensor();
        change(&mut sensor);
        sensor
    };
    let sensor = |reference| Sensor::new(detector.dark[..].into(), reference);
    let (dark, certificate) = (detector.dark[..].into(), Curve::EachBand(&detector.certificate));
    for (sensor, error) in [
        (sensor(tile(Curve::EachBand(&[98.0; 31]))), Error::NotFactors),
        (sensor(tile(Curve::EachBand(&[f32::NAN; 31]))), Error::NotFinite),
        (sensor(tile(Curve::EachBand(&[0.9; 30]))), Error::WrongLength),
        (
            sensor(tile(Curve::Regular { first: 0.4, step: 0.01, values: &[0.9; 31] })),
            Error::BadGrid,
        ),
        (
            sensor(tile(Curve::Regular { first: 500.0, step: 10.0, values: &[0.9; 21] })),
            Error::TooManyDeadBands,
        ),
        // The lamp is off, and the dark and the white are swapped.
        (sensor(Reference::Tile { white: dark, certificate }), Error::TooManyDeadBands),
        (
            Sensor::new(detector.white[..].into(), Reference::Tile { white: dark, certificate }),
            Error::TooManyDeadBands,
        ),
        (with(&|sensor| sensor.saturation = 30_000), Error::SaturatedBand),
        (with(&|sensor| sensor.mask = &[0; 3]), Error::WrongLength),
    ] {
        let mut storage = [7; tristim::storage_words(31)];
        assert_eq!(weights.calibrate(&sensor, &mut storage).err(), Some(error));
        assert!(storage.iter().all(|&word| word == 7));
    }
    assert_eq!(weights.calibrate(&detector.sensor(), &mut [0; 40]).err(), Some(Error::SmallBuffer));
}

#[test]
fn a_batch_gives_what_single_readings_give() {
    use tristim::{Kernel, Layout};
    for (grid, linearity) in [
        (span(400.0, 700.0, 20.0), &[][..]),
        (span(350.0, 950.0, 1.0), &[]),
        (pixel_grid(), &[1.0, -1e-6]),
    ] {
        let (bands, detector) = (grid.bands(), Detector::new(grid, 900.0, 50_000.0));
        let mask: Vec<u8> = (0..bands).map(|band| (band == bands - 1).into()).collect();
        let mut sensor = detector.sensor();
        (sensor.saturation, sensor.mask, sensor.linearity) = (60_000, &mask, linearity);
        let table = calibrate(&d65(grid, Method::Auto).unwrap(), &sensor).unwrap();
        let padded = Layout { spectrum_stride: bands + 3, ..Layout::rows(bands, 600) };
        let portable = Layout { kernel: Kernel::Portable, ..Layout::planes(bands, 600) };
        for layout in [
            padded,
            portable,
            Layout::planes(bands, 600),
            Layout::lines(bands, 200, 3),
            Layout::lines(bands, 3, 200),
        ] {
            let (mut random, mut counts) = (Random(1), vec![u16::MAX; 600 * (bands + 3)]);
            let mut expected = Vec::new();
            for index in 0..600 {
                let mut reading: Vec<u16> =
                    (0..bands).map(|_| (40_000.0 * random.uniform()) as u16).collect();
                reading[bands - 1] = u16::MAX;
                reading[bands / 2] = if index % 70 == 5 { 60_000 } else { 59_999 };
                let start = index / layout.count * layout.line_stride
                    + index % layout.count * layout.spectrum_stride;
                (0..bands)
                    .for_each(|band| counts[start + band * layout.band_stride] = reading[band]);
                expected.push(table.read(&reading));
            }
            let (mut xyz, mut lab) = ([[0.0; 3]; 600], [[0.0; 3]; 600]);
            assert_eq!(table.read_batch_xyz(&layout, &counts, &mut xyz), Ok(9));
            assert_eq!(table.read_batch_lab(&layout, &counts, &mut lab), Ok(9));
            for ((xyz, lab), reading) in xyz.into_iter().zip(lab).zip(expected) {
                let Ok(reading) = reading else {
                    assert!(xyz.iter().chain(&lab).all(|value| value.is_nan()));
                    continue;
                };
                assert_near(xyz, reading.xyz::<f64>().unwrap(), 1e-10);
                assert_near(lab, reading.lab::<f64>().unwrap(), 1e-9);
            }
        }
    }
}
