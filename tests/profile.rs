//! Profiles and training, on simulated instruments and on real readings.

mod common;

use common::simulation::{Instrument, Optics, build_matched, true_colors};
use common::*;
use tristim::profile::{Model, Profile, Tiles};
use tristim::sensor::{Curve, Reference, Sensor};
use tristim::{
    Accumulator, Config, Error, ErrorSources, Flag, Formula, Grid, Illuminant, Lab, Layout,
};
use tristim::{Matching, Method, Metric, Observer, Passband, Result, Standard, Table, Weights};

/// Spectra of the same samples from an instrument and from a reference.
struct Pairs {
    grid: Grid<'static>,
    readings: Vec<Vec<f64>>,
    reference_grid: Grid<'static>,
    references: Vec<Vec<f64>>,
}

fn real_spectra(name: &str) -> (Grid<'static>, Vec<Vec<f64>>) {
    let text = reference_text(&format!("calibration-data/{name}.csv"));
    let values = |line: &str| line.split(',').skip(1).map(|cell| cell.parse().unwrap()).collect();
    let mut rows: Vec<Vec<f64>> = text.lines().map(values).collect();
    (Grid::listed(rows.remove(0).leak()).unwrap(), rows)
}

impl Pairs {
    fn real(readings: &str, references: &str) -> Self {
        let ((grid, readings), (reference_grid, references)) =
            (real_spectra(readings), real_spectra(references));
        Self { grid, readings, reference_grid, references }
    }

    /// The CIE's 99 samples, read 1.5 nm off, with an offset, a gain, stray light and a `bend`.
    fn simulated(grid: Grid<'static>, bend: f64) -> Self {
        let read = |centers: Vec<f64>| {
            let instrument =
                Instrument { name: "", centers, optics: Optics::Triangle, width: 10.0 };
            let mut samples = samples("cie-99-samples");
            samples.extend([vec![0.02; 401], vec![0.9; 401]]);
            instrument.read(&samples, 0.0)
        };
        let spoil = |spectrum: Vec<f64>| {
            let mean = spectrum.iter().sum::<f64>() / spectrum.len() as f64;
            spectrum.iter().map(|r| 0.006 + 0.95 * r + 0.02 * mean + bend * r * (1.0 - r)).collect()
        };
        let readings =
            read(grid.wavelengths().map(|nm| nm + 1.5).collect()).into_iter().map(spoil).collect();
        let reference_grid = span(380.0, 780.0, 5.0);
        Self {
            grid,
            readings,
            reference_grid,
            references: read(reference_grid.wavelengths().collect()),
        }
    }

    /// The lightest, then always the one farthest from those picked, in cube roots of reflectance.
    fn pick(&self, count: usize) -> Vec<usize> {
        let best = |score: &dyn Fn(usize) -> f64| {
            (0..self.references.len()).max_by(|&a, &b| score(a).total_cmp(&score(b))).unwrap()
        };
        let distance = |a: usize, b: usize| -> f64 {
            self.references[a]
                .iter()
                .zip(&self.references[b])
                .map(|(a, b)| (a.cbrt() - b.cbrt()).powi(2))
                .sum()
        };
        let mut picked = vec![best(&|tile| self.references[tile].iter().sum())];
        while picked.len() < count {
            picked.push(best(&|tile| {
                picked.iter().map(|&other| distance(tile, other)).fold(f64::MAX, f64::min)
            }));
        }
        picked
    }

    fn table(&self) -> Weights<'static> {
        d65(self.grid, Method::Auto).unwrap()
    }

    fn fit_crossed(
        &self,
        read: &[usize],
        known: &[usize],
        model: Model,
    ) -> Result<Profile<'static>> {
        let tiles = Tiles {
            readings: &chosen(&self.readings, read),
            references: &chosen(&self.references, known),
            reference_grid: self.reference_grid,
        };
        self.table().fit_profile(&tiles, model, &mut [f64::NAN; 4096], storage(self.grid.bands()))
    }

    fn fit(&self, tiles: &[usize], model: Model) -> Result<Profile<'static>> {
        self.fit_crossed(tiles, tiles, model)
    }

    /// The mean CIEDE2000 from the reference, on the samples that are not tiles.
    fn error(&self, tiles: &[usize], color: &dyn Fn(&[f64]) -> Lab) -> f64 {
        let reference = d65(self.reference_grid, Method::Auto).unwrap();
        let truth: Vec<Lab> =
            self.references.iter().map(|values| reference.lab(values).unwrap()).collect();
        mean_error(&truth, &self.readings, tiles, color)
    }

    /// The error before, with the best profile applied, and with the linear one folded in.
    fn errors(&self, tiles: &[usize]) -> [f64; 3] {
        let (table, best) = (self.table(), self.fit(tiles, Model::Best).unwrap());
        let folded = fold(&table, &self.fit(tiles, Model::Linear).unwrap());
        let errors = [
            self.error(tiles, &|values| table.lab(values).unwrap()),
            self.error(tiles, &|values| table.lab(&applied(&best, values)).unwrap()),
            self.error(tiles, &|values| folded.lab(values).unwrap()),
        ];
        println!("{errors:.3?} {best:?}");
        errors
    }
}

fn chosen(spectra: &[Vec<f64>], tiles: &[usize]) -> Vec<f64> {
    tiles.iter().flat_map(|&tile| spectra[tile].clone()).collect()
}

fn mean_error(
    truth: &[Lab],
    readings: &[Vec<f64>],
    tiles: &[usize],
    color: &dyn Fn(&[f64]) -> Lab,
) -> f64 {
    let error = |tile: usize| {
        Metric::from(Formula::Ciede2000).delta_e(truth[tile], color(&readings[tile])).unwrap()
    };
    (0..truth.len()).filter(|tile| !tiles.contains(tile)).map(error).sum::<f64>()
        / (truth.len() - tiles.len()) as f64
}

fn applied(profile: &Profile, values: &[f64]) -> Vec<f64> {
    let mut values = values.to_vec();
    profile.apply(&mut values).unwrap();
    values
}

fn fold(table: &Weights, profile: &Profile) -> Weights<'static> {
    table.with_profile(profile, storage(table.bands())).unwrap()
}

fn ten_nm() -> Pairs {
    Pairs::simulated(span(400.0, 700.0, 10.0), 0.0)
}

#[test]
fn modeled_errors_are_removed_on_any_grid() {
    let pixels = Grid::listed(pixels().leak()).unwrap();
    for grid in
        [span(400.0, 700.0, 10.0), span(730.0, 380.0, -10.0), pixels, span(360.0, 830.0, 5.0)]
    {
        let pairs = Pairs::simulated(grid, 0.08);
        let [before, best, linear] = pairs.errors(&pairs.pick(12));
        assert!(before > 1.0 && best < 0.1 && linear < 0.5 && best < linear);
    }
}

#[test]
fn the_report_is_what_leaving_each_tile_out_gives() {
    let pairs = Pairs::simulated(span(400.0, 700.0, 10.0), 0.08);
    let (tiles, table) = (pairs.pick(24), pairs.table());
    let report = pairs.fit(&tiles, Model::Linear).unwrap().report();
    let error = |&left_out: &usize| {
        let others: Vec<usize> = tiles.iter().copied().filter(|&tile| tile != left_out).collect();
        let color = fold(&table, &pairs.fit(&others, Model::Linear).unwrap())
            .lab(&pairs.readings[left_out]);
        let reference: Vec<f64> =
            pairs.references[left_out][4..65].iter().step_by(2).copied().collect();
        Metric::from(Formula::Ciede2000)
            .delta_e(table.lab(&reference).unwrap(), color.unwrap())
            .unwrap()
    };
    // The refits choose their own ridge, so they do not agree to the last digit.
    assert_near([tiles.iter().map(error).sum::<f64>() / 24.0], [report.after.into()], 0.03);
    assert!(report.tiles == 24 && report.worst > report.after && report.before > 1.0);
}

#[test]
fn folding_equals_correcting_in_every_way_to_measure() {
    for grid in [span(400.0, 700.0, 10.0), span(700.0, 400.0, -20.0), span(360.0, 830.0, 5.0)] {
        let pairs = Pairs::simulated(grid, 0.0);
        let profile = pairs.fit(&pairs.pick(12), Model::Linear).unwrap();
        let table = build(Config::new(Illuminant::A, Observer::CIE1931, grid)).unwrap();
        let folded = Table::open(fold(&table, &profile).table().as_bytes())
            .unwrap()
            .weights::<f64>()
            .unwrap();
        assert_eq!(folded.white(), table.white());
        let info = folded.table().info().unwrap();
        assert!(
            info.flags.contains(Flag::Profiled)
                && info.standard == Standard::None
                && info.rows == grid.bands()
        );

        let bands = grid.bands();
        let (dark, white, certificate) =
            (vec![100_u32; bands], vec![100 + 32768_u32; bands], vec![1.0; bands]);
        let tile =
            Reference::Tile { white: white[..].into(), certificate: Curve::EachBand(&certificate) };
        let calibrated =
            folded.calibrate(&Sensor::new(dark[..].into(), tile), storage(bands)).unwrap();
        let steps: Vec<u16> =
            spectrum(grid, |nm| 20_000.0 * parabola(nm)).iter().map(|&step| step as u16).collect();
        let values: Vec<f64> = steps.iter().map(|&step| f64::from(step) / 32768.0).collect();
        let singles: Vec<f32> = values.iter().map(|&value| value as f32).collect();
        let expected = table.lab(&applied(&profile, &values)).unwrap();

        assert_near(folded.lab(&values).unwrap(), expected, 1e-10);
        assert_near(single(&folded).lab(&singles).unwrap(), expected, 1e-3);
        let integers = <[i32; 3]>::from(integer(&folded).lab(&steps).unwrap());
        assert_near(integers.map(|value| f64::from(value) / 65536.0), expected, 0.01);
        let counts: Vec<u16> = steps.iter().map(|step| step + 100).collect();
        assert_near(calibrated.read(&counts).unwrap().lab::<f64>().unwrap(), expected, 1e-3);
        let mut accumulator = Accumulator::new(folded);
        values.iter().for_each(|&value| accumulator.add(value).unwrap());
        assert_eq!(accumulator.lab(), folded.lab(&values));
        let mut results = [[0.0; 3]; 20];
        folded
            .batch_lab(&Layout::rows(bands, 20), &steps.repeat(20), 32768.0, &mut results)
            .unwrap();
        assert_near(results[19], expected, 1e-10);
        let mut corrected = singles.clone();
        profile.apply(&mut corrected).unwrap();
        assert_near(single(&table).lab(&corrected).unwrap(), expected, 1e-3);

        // A scale error acts on the readings, and not on the constants.
        let scale = ErrorSources { scale: 0.01, ..Default::default() };
        let raised: Vec<f64> = values.iter().map(|value| 1.01 * value).collect();
        let change = folded.xyz(&raised).unwrap().y - folded.xyz(&values).unwrap().y;
        assert_near([folded.uncertainty(&values, &scale).unwrap().xyz.y], [change], 1e-10);
    }
}

#[test]
fn unfit_tiles_are_refused() {
    let pairs = ten_nm();
    let tiles = pairs.pick(12);
    for (a, b) in (0..12).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let mut swapped = tiles.clone();
        swapped.swap(a, b);
        assert_eq!(
            pairs.fit_crossed(&swapped, &tiles, Model::Best).err(),
            Some(Error::MisplacedTile)
        );
    }
    let rotated = [&tiles[1..], &tiles[..1]].concat();
    assert_eq!(pairs.fit_crossed(&rotated, &tiles, Model::Best).err(), Some(Error::MisplacedTile));
    assert_eq!(pairs.fit_crossed(&tiles[1..], &tiles, Model::Best).err(), Some(Error::WrongLength));

    let mut by_lightness: Vec<usize> = (0..101).collect();
    by_lightness.sort_by_key(|&tile| (1e6 * pairs.references[tile].iter().sum::<f64>()) as u64);
    for narrow in
        [&tiles[..5], &by_lightness[..12], &by_lightness[95..], &[99, 100, 99, 100, 99, 100]]
    {
        assert_eq!(pairs.fit(narrow, Model::Best).err(), Some(Error::NarrowTiles));
    }

    let mut random = Random(3);
    let mut changed = |change: &dyn Fn(f64, f64) -> f64| {
        let readings = pairs
            .references
            .iter()
            .map(|values| values.iter().map(|&r| change(r, random.normal())).collect());
        let (grid, references) = (pairs.reference_grid, pairs.references.clone());
        Pairs { grid, readings: readings.collect(), reference_grid: grid, references }
            .fit(&tiles, Model::Best)
            .err()
    };
    assert_eq!(changed(&|r, _| r), Some(Error::NoGain));
    assert_eq!(changed(&|r, noise| r + 0.002 * noise), Some(Error::NoGain));
    assert_eq!(changed(&|r, _| 100.0 * r), Some(Error::NotFactors));

    let references = pairs.references.iter().map(|values| values[14..].to_vec()).collect();
    let short = Pairs { reference_grid: span(450.0, 780.0, 5.0), references, ..ten_nm() };
    assert_eq!(short.fit(&tiles, Model::Best).err(), Some(Error::ShortReference));
}

#[test]
fn a_profile_is_refused_where_it_does_not_belong() {
    let pairs = Pairs::simulated(span(400.0, 700.0, 10.0), 0.08);
    let [best, linear] =
        [Model::Best, Model::Linear].map(|model| pairs.fit(&pairs.pick(12), model).unwrap());
    let refusal = |table: Weights, profile| table.with_profile(profile, storage(40)).err();
    assert_eq!(refusal(pairs.table(), &best), Some(Error::NonlinearProfile));
    assert_eq!(refusal(fold(&pairs.table(), &linear), &linear), Some(Error::AlreadyProfiled));
    for grid in [span(380.0, 680.0, 10.0), span(700.0, 400.0, -10.0), span(400.0, 710.0, 10.0)] {
        assert_eq!(refusal(d65(grid, Method::Auto).unwrap(), &linear), Some(Error::OtherGrid));
    }
    let light = build(Config::light(Observer::CIE1931, pairs.grid)).unwrap();
    assert_eq!(refusal(light, &linear), Some(Error::WrongTableKind));
    let mut percent = [50.0; 31];
    assert_eq!((best.apply(&mut percent), percent), (Err(Error::NotFactors), [50.0; 31]));
}

/// Trains on 24 tiles, and gives the mean error on the others before and after.
fn trained(table: &Weights, pairs: &Pairs, truth: &[Lab]) -> [f64; 2] {
    let tiles = pairs.pick(24);
    let colors: Vec<_> =
        tiles.iter().map(|&tile| truth[tile].to_xyz(table.white()).unwrap()).collect();
    let train = |readings: &[f64]| {
        table.train(readings, &colors, &mut [f64::NAN; 4096], storage(table.bands()))
    };
    let mut swapped = tiles.clone();
    swapped.swap(2, 3);
    assert_eq!(train(&chosen(&pairs.readings, &swapped)).err(), Some(Error::MisplacedTile));
    let (trained, report) = train(&chosen(&pairs.readings, &tiles)).unwrap();
    let errors = [table, &trained].map(|table| {
        mean_error(truth, &pairs.readings, &tiles, &|values| table.lab(values).unwrap())
    });
    println!("{errors:.3?} {report:?}");
    errors
}

/// Eight channels whose true centers are 3 nm rms off the nominal `curves`. Training must take away
/// most of the error that this adds to what a sensor with the nominal curves has.
fn assert_trainable(curves: &dyn Fn(usize, f64) -> f64) {
    let grid = Grid::listed(&[415.0, 445.0, 480.0, 515.0, 555.0, 590.0, 630.0, 680.0]).unwrap();
    let (points, references, mut random) =
        (span(380.0, 780.0, 1.0), samples("cie-99-samples"), Random(5));
    let lit = |band, miss| {
        spectrum(points, |nm| curves(band, nm - miss) * Illuminant::LED_B4.power(nm as i32))
    };
    let nominal: Vec<f64> = (0..8).flat_map(|band| lit(band, 0.0)).collect();
    let config = Config::new(Illuminant::D65, Observer::CIE1964, grid);
    let table =
        build_matched(config, &Matching::new(Passband::Measured(points, &nominal))).unwrap();
    let mut read_all = |misses: [f64; 8]| -> Vec<Vec<f64>> {
        let mut read = |sample: &[f64], band: usize| {
            let curve = lit(band, misses[band]);
            curve.iter().zip(sample).map(|(a, b)| a * b).sum::<f64>() / curve.iter().sum::<f64>()
                + 0.001 * random.normal()
        };
        references.iter().map(|sample| (0..8).map(|band| read(sample, band)).collect()).collect()
    };
    let readings = read_all([3.0, -2.0, 4.0, -3.0, 2.0, -4.0, 3.0, -2.0]);
    let truth = true_colors(&references, Illuminant::D65);
    let nominal =
        mean_error(&truth, &read_all([0.0; 8]), &[], &|values| table.lab(values).unwrap());
    let [before, after] =
        trained(&table, &Pairs { grid, readings, reference_grid: points, references }, &truth);
    println!("with the nominal curves: {nominal:.3}");
    assert!(after - nominal < (before - nominal) / 3.0 && after < 0.6);
}

#[test]
fn training_makes_up_for_channels_that_are_off() {
    let centers = [415.0, 445.0, 480.0, 515.0, 555.0, 590.0, 630.0, 680.0];
    assert_trainable(&|band, nm| 0.5f64.powf(((nm - centers[band]) / 18.0).powi(2)));
}

#[test]
#[ignore = "needs the reference data"]
fn training_suits_the_as7341s_curves() {
    let (_, curves) = real_spectra("as7341-curves");
    let at = |band: usize, nm: f64| {
        let place = (nm - 350.0) / 2.0;
        let [low, high] = [0, 1].map(|next| curves[band][place as usize + next]);
        (low + (high - low) * place.fract()).max(0.0)
    };
    assert_trainable(&at);
}

#[test]
#[ignore = "needs the reference data"]
fn real_instruments_come_to_agree() {
    let swatches = Pairs::real("swatches-16-channel", "swatches-reference");
    let [before, best, folded] = swatches.errors(&swatches.pick(12));
    assert!(before > 3.2 && best <= 0.55 && folded <= 0.8);
    let reference = d65(swatches.reference_grid, Method::Auto).unwrap();
    let truth: Vec<Lab> =
        swatches.references.iter().map(|values| reference.lab(values).unwrap()).collect();
    assert!(trained(&swatches.table(), &swatches, &truth)[1] < 0.8);

    let chips = Pairs::real("munsell-aotf", "munsell-reference");
    let [before, best, folded] = chips.errors(&chips.pick(12));
    assert!(before > 5.1 && best <= 1.5 && folded <= 1.5);

    // Noise and look-alike tiles are not taken for a wrong order.
    for pairs in [swatches, chips] {
        for count in [8, 24, 60] {
            pairs.fit(&pairs.pick(count), Model::Best).unwrap();
        }
        pairs.fit(&(0..pairs.readings.len()).collect::<Vec<_>>(), Model::Linear).unwrap();
    }
}

#[test]
#[ignore = "needs the reference data"]
fn one_instrument_read_twice_gets_no_profile() {
    let pairs = Pairs::real("print-first", "print-second");
    for count in [8, 12, 24, 120] {
        assert_eq!(pairs.fit(&pairs.pick(count), Model::Best).err(), Some(Error::NoGain));
    }
}
