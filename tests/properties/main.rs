//! Laws that hold for any table and spectrum, tried on seeded random ones.

#[path = "../common/mod.rs"]
mod common;

mod batches;
mod folding;
mod levels;
mod round_trips;

use common::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tristim::{
    Accumulator, Config, Factor, Formula, Grid, Illuminant, Kernel, Lab, Layout, Method, Metric,
    Observer, Q15_ONE, Weights, Xyz,
};

const KERNELS: [Kernel; 4] = [Kernel::Portable, Kernel::Avx2, Kernel::Avx512, Kernel::Neon];

fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(308);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

fn table() -> impl Strategy<Value = Weights<'static>> {
    recipe().prop_map(|(_, table)| table)
}

/// A table for object colors, on an E308 grid, another regular one or an irregular one.
fn recipe() -> impl Strategy<Value = (Config<'static>, Weights<'static>)> {
    let step = prop_oneof![Just(1.0), Just(5.0), Just(10.0), Just(20.0), 0.3..25.0];
    let methods = prop::sample::select(vec![
        Method::Auto,
        Method::Auto,
        Method::E2022,
        Method::PlainSum,
        Method::LeastSquares,
    ]);
    let grid = (34..43, 66..86, step, prop_oneof![3 => Just(0.0), 1 => 0.0..0.3], any::<bool>());
    (grid, prop::sample::select(Illuminant::all().collect::<Vec<_>>()), any::<bool>(), methods)
        .prop_filter_map(
            "the method must cover the grid",
            |((first, last, step, jitter, descends), illuminant, is_wide, method)| {
                let regular = span(10.0 * f64::from(first), 10.0 * f64::from(last), step);
                let mut wavelengths = spectrum(regular, |nm| nm + jitter * step * nm.sin());
                if descends {
                    wavelengths.reverse();
                }
                let observer = if is_wide { Observer::CIE1964 } else { Observer::CIE1931 };
                let grid = Grid::listed(wavelengths.leak()).unwrap();
                let config = config(illuminant, observer, grid, method);
                Some((config, build(config).ok()?))
            },
        )
}

/// 16-bit factors up to 2, a third of them dark throughout and a third of them all or nothing.
fn counts(bands: usize, seed: u64) -> Vec<u16> {
    let mut random = Random(seed);
    let top = if seed.is_multiple_of(3) { 600.0 * random.uniform() } else { 65535.0 };
    let mut level = || if seed % 3 == 1 { random.uniform().round() } else { random.uniform() };
    (0..bands).map(|_| (top * level()) as u16).collect()
}

/// A smooth reflectance from 0.05 to 0.95, for which E308 has no midpoint to clamp at 20 nm.
fn smooth(seed: u64) -> impl Fn(f64) -> f64 {
    let mut random = Random(seed);
    let [level, swing, period, phase] = [(); 4].map(|()| random.uniform());
    let middle = 0.05 + 0.9 * level;
    let swing = swing * (middle - 0.05).min(0.95 - middle);
    move |nm| middle + swing * (nm / (30.0 + 60.0 * period) + 7.0 * phase).sin()
}

fn narrow(values: &[f64]) -> Vec<f32> {
    values.iter().map(|&value| value as f32).collect()
}

fn factors<T: From<f32>>(counts: &[u16]) -> Vec<T> {
    counts.iter().map(|&count| (f32::from(count) / f32::from(Q15_ONE)).into()).collect()
}

fn band_by_band<F: Factor>(table: Weights<F>, values: &[F]) -> bool
where
    F::Weight: PartialEq,
{
    let mut reading = Accumulator::new(table);
    values.iter().for_each(|&value| reading.add(value).unwrap());
    reading.xyz().is_ok()
        && reading.xyz() == table.xyz(values)
        && reading.lab() == table.lab(values)
}

fn lab() -> impl Strategy<Value = Lab> {
    (0.5..110.0, -120.0..120.0, -120.0..120.0).prop_map(|(l, a, b)| Lab { l, a, b })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_white_is_exact_in_every_number_type(table in table()) {
        let bands = table.bands();
        prop_assert_eq!(table.lab(&vec![1.0; bands]), Ok([100.0, 0.0, 0.0].into()));
        prop_assert_eq!(single(&table).lab(&vec![1.0; bands]), Ok([100.0, 0.0, 0.0].into()));
        prop_assert_eq!(integer(&table).lab(&vec![Q15_ONE; bands]), Ok([100 << 16, 0, 0].into()));
        assert_near([table.white().y], [100.0], 1e-11);
    }

    /// The offset keeps E308's 20 nm clamp from acting.
    #[test]
    fn xyz_is_linear(table in table(), seed: u64, gain in 0.0..3.0) {
        let [a, b] = [seed, !seed].map(|seed| factors::<f64>(&counts(table.bands(), seed)).iter().map(|v| v + 0.5).collect::<Vec<_>>());
        let mixed: Vec<f64> = a.iter().zip(&b).map(|(a, b)| a + gain * b).collect();
        let (a, b) = (table.xyz(&a).unwrap(), table.xyz(&b).unwrap());
        assert_near(table.xyz(&mixed).unwrap(), [a.x + gain * b.x, a.y + gain * b.y, a.z + gain * b.z], 1e-10);
    }

    #[test]
    fn band_by_band_gives_the_same_bits(table in table(), seed: u64) {
        let counts = counts(table.bands(), seed);
        prop_assert!(band_by_band::<f64>(table, &factors(&counts)));
        prop_assert!(band_by_band(single(&table), &factors(&counts)));
        prop_assert!(band_by_band(integer(&table), &counts));
    }

    #[test]
    fn a_batch_agrees_with_single_calls(table in table(), seed: u64, count in 1..40usize, in_planes: bool) {
        let bands = table.bands();
        let counts: Vec<u16> = counts(bands * count, seed).iter().map(|count| count / 2).collect();
        let mut layout = if in_planes { Layout::planes(bands, count) } else { Layout::rows(bands, count) };
        for kernel in KERNELS.into_iter().filter(|kernel| kernel.is_available()) {
            layout.kernel = kernel;
            let (mut double, mut lab, mut float) = (vec![[0.0; 3]; count], vec![[0.0; 3]; count], vec![[0.0; 3]; count]);
            prop_assert_eq!(table.batch_xyz(&layout, &factors::<f64>(&counts), 1.0, &mut double), Ok(0));
            prop_assert_eq!(table.batch_lab(&layout, &counts, 32768.0, &mut lab), Ok(0));
            prop_assert_eq!(single(&table).batch_xyz(&layout, &counts, 32768.0, &mut float), Ok(0));
            for index in 0..count {
                let own: Vec<u16> = (0..bands).map(|band| counts[index * layout.spectrum_stride + band * layout.band_stride]).collect();
                assert_near(double[index], table.xyz(&factors(&own)).unwrap(), if kernel == Kernel::Portable { 0.0 } else { 1e-10 });
                assert_near(lab[index], table.lab(&factors(&own)).unwrap(), 1e-10);
                let alone = <[f32; 3]>::from(single(&table).xyz(&factors(&own)).unwrap());
                assert_near(float[index], alone.map(f64::from), 2e-4);
            }
        }
    }

    #[test]
    fn spaces_round_trip(lab in lab(), white in (80.0..120.0, 30.0..130.0)) {
        let white = Xyz { x: white.0, y: 100.0, z: white.1 };
        let xyz = lab.to_xyz(white).unwrap();
        assert_near(xyz.to_lab(white).unwrap(), lab, 1e-11);
        assert_near(lab.to_lch().unwrap().to_lab().unwrap(), lab, 1e-11);
        if xyz.x > 0.0 && xyz.z > 0.0 {
            assert_near(xyz.to_luv(white).unwrap().to_lch().unwrap().to_luv().unwrap().to_xyz(white).unwrap(), xyz, 1e-9);
            assert_near(xyz.to_xy(white).unwrap().to_xyz(xyz.y).unwrap(), xyz, 1e-9);
            assert_near(xyz.to_uv(white).unwrap().to_xyz(xyz.y).unwrap(), xyz, 1e-9);
        }
    }

    #[test]
    fn differences_in_float_agree_with_double(standard in lab(), step in [-3.0..3.0f64, -3.0..3.0, -3.0..3.0]) {
        let narrow = |lab: Lab| Lab::from(<[f64; 3]>::from(lab).map(|value| value as f32));
        let sample = Lab { l: standard.l + step[0], a: standard.a + step[1], b: standard.b + step[2] };
        for formula in [Formula::Cielab, Formula::Cie94, Formula::Cmc, Formula::Ciede2000, Formula::Din99] {
            let double = Metric::from(formula).delta_e(standard, sample).unwrap();
            assert_near([Metric::from(formula).delta_e(narrow(standard), narrow(sample)).unwrap()], [double], 1e-4);
            prop_assert_eq!(Metric::from(formula).delta_e(standard, standard), Ok(0.0));
        }
    }
}

/// Prints the figures that `docs/firmware.md` gives.
#[test]
fn floats_and_integers_agree_with_double() {
    use proptest::strategy::ValueTree;
    let mut runner = proptest::test_runner::TestRunner::deterministic();
    let mut tables: Vec<Weights> =
        (0..300).map(|_| table().new_tree(&mut runner).unwrap().current()).collect();
    tables.push(d65(Grid::regular(380.0, 0.05, 8192).unwrap(), Method::Auto).unwrap());
    tables.push(simulation::instruments()[3].matched(Illuminant::FL11, 1.0).unwrap());
    let (mut float_gaps, mut integer_gaps) = (Vec::new(), Vec::new());
    for table in tables {
        let (float, integer) = (single(&table), integer(&table));
        // The last is the spectrum that drives X lowest and Y highest.
        let bands = rows(&table)
            .into_iter()
            .step_by(if table.table().info().unwrap().rows > table.bands() { 2 } else { 1 });
        let extreme = bands
            .map(|row| if row[2] > row[1] { u16::MAX } else { 0 })
            .chain([0; 9])
            .take(table.bands())
            .collect();
        for counts in (0..60).map(|seed| counts(table.bands(), seed)).chain([extreme]) {
            let double = table.lab(&factors(&counts)).unwrap();
            let from_float = <[f32; 3]>::from(float.lab(&factors(&counts)).unwrap()).map(f64::from);
            let from_integer = <[i32; 3]>::from(integer.lab(&counts).unwrap())
                .map(|value| f64::from(value) / 65536.0);
            float_gaps.push(double.delta_e(from_float.into()).unwrap());
            integer_gaps.push(double.delta_e(from_integer.into()).unwrap());
        }
    }
    // A sum is good to about 5e-7 of the white, and a* can change by 3900 times that.
    assert_worst("float against double, dE*ab", float_gaps, 0.002);
    assert_worst("integers against double, dE*ab", integer_gaps, 0.01);
}

#[test]
fn a_batch_of_the_most_bands_keeps_its_bound() {
    let table = single(&d65(Grid::regular(380.0, 0.05, 8192).unwrap(), Method::Auto).unwrap());
    let (values, mut results) = (vec![0.9f32; 8192 * 16], [[0.0; 3]; 16]);
    let alone = <[f32; 3]>::from(table.xyz(&values[..8192]).unwrap()).map(f64::from);
    for layout in [Layout::rows(8192, 16), Layout::planes(8192, 16)] {
        table.batch_xyz(&layout, &values, 1.0, &mut results).unwrap();
        assert_worst(
            "8192 bands, of the white",
            results.map(|result| gap(result, alone) / 100.0),
            1e-5,
        );
    }
}
