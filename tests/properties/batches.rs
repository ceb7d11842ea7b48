//! The batches that take paths of their own give what the single calls give.

use super::folding::{Detector, linearity, profile};
use super::*;
use tristim::profile::Model;

fn spectra(grid: Grid, seed: u64, count: usize) -> Vec<Vec<f64>> {
    (0..count as u64).map(|index| spectrum(grid, smooth(seed ^ index))).collect()
}

/// Lays spectra out as rows with gaps, as planes or as lines of planes.
fn laid_out<S: Copy + Default>(spectra: &[Vec<S>], order: usize) -> (Layout, Vec<S>) {
    let (bands, count) = (spectra[0].len(), spectra.len());
    let layout = match order {
        0 => Layout { spectrum_stride: bands + count % 3, ..Layout::rows(bands, count) },
        1 if count.is_multiple_of(2) => Layout::lines(bands, count / 2, 2),
        _ => Layout::planes(bands, count),
    };
    let mut values = vec![S::default(); (bands + 2) * count];
    for (index, spectrum) in spectra.iter().enumerate() {
        let start = index / layout.count * layout.line_stride
            + index % layout.count * layout.spectrum_stride;
        (0..bands).for_each(|band| values[start + band * layout.band_stride] = spectrum[band]);
    }
    (layout, values)
}

fn with_each_kernel(layout: Layout) -> impl Iterator<Item = Layout> {
    let kernels = KERNELS.into_iter().filter(|kernel| kernel.is_available());
    kernels.map(move |kernel| Layout { kernel, ..layout })
}

fn assert_batch_agrees(table: &Weights, spectra: &[Vec<f64>], order: usize) {
    let ((layout, values), float) = (laid_out(spectra, order), single(table));
    for layout in with_each_kernel(layout) {
        let (mut doubles, mut floats) =
            (vec![[0.0; 3]; spectra.len()], vec![[0.0; 3]; spectra.len()]);
        assert_eq!(table.batch_xyz(&layout, &values, 1.0, &mut doubles), Ok(0));
        assert_eq!(float.batch_xyz(&layout, &narrow(&values), 1.0, &mut floats), Ok(0));
        for (index, spectrum) in spectra.iter().enumerate() {
            assert_near(doubles[index], table.xyz(spectrum).unwrap(), 1e-10);
            assert_near(floats[index], table.xyz(spectrum).unwrap(), 2e-4);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    /// One spike on a dark color makes the midpoints beside it negative. The kernels look for those in many
    /// spectra at once, so it matters which spectrum has it and in which band, and whether any does.
    #[test]
    fn at_20_nm_with_and_without_negative_midpoints(
        (first, last, descends) in (17..22, 34..42, any::<bool>()),
        spikes in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 0..3),
        (seed, count, order) in (any::<u64>(), 1..70usize, 0..3usize),
    ) {
        let (first, last) = (20.0 * f64::from(first), 20.0 * f64::from(last));
        let grid = if descends { span(last, first, -20.0) } else { span(first, last, 20.0) };
        let mut spectra = spectra(grid, seed, count);
        for [spectrum, band] in spikes {
            let spectrum = &mut spectra[spectrum.index(count)];
            spectrum.iter_mut().for_each(|factor| *factor /= 20.0);
            spectrum[band.index(grid.bands())] = 1.0;
        }
        assert_batch_agrees(&d65(grid, Method::Auto).unwrap(), &spectra, order);
    }

    #[test]
    fn of_fewer_bands_than_a_vector_has_lanes(bands in 3..18usize, seed: u64, count in 1..70usize, order in 0..3usize) {
        let grid = Grid::regular(400.0, 300.0 / (bands - 1) as f64, bands).unwrap();
        // So dim a light has a Y of about 50.
        let dim = |spectrum: Vec<f64>| spectrum.iter().map(|power| power * 1e-3).collect();
        let spectra: Vec<_> = spectra(grid, seed, count).into_iter().map(dim).collect();
        assert_batch_agrees(&build(Config::light(Observer::CIE1931, grid)).unwrap(), &spectra, order);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn with_the_constants_of_a_profile((config, plain) in recipe(), seed: u64, count in 1..40usize, order in 0..3usize) {
        let folded = plain.with_profile(&profile(config, seed, 0.0, Model::Linear), storage(plain.bands()));
        assert_batch_agrees(&folded.unwrap(), &spectra(config.grid, seed, count), order);
    }

    /// A saturated band spoils a reading unless it has no weight.
    #[test]
    fn of_calibrated_counts(
        (config, plain) in recipe(),
        linearity in linearity(),
        saturated in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 0..3),
        (seed, count, order) in (any::<u64>(), 1..40usize, 0..3usize),
    ) {
        let detector = Detector::new(plain.bands(), seed);
        let table = detector.calibrate(&plain, &linearity);
        let read = |factors: &Vec<f64>| detector.read(factors, &[]).0;
        let mut readings: Vec<_> = spectra(config.grid, seed, count).iter().map(read).collect();
        for [reading, band] in saturated {
            readings[reading.index(count)][band.index(plain.bands())] = Detector::SATURATION;
        }
        let alone: Vec<_> = readings.iter().map(|counts| table.read(counts)).collect();
        let spoiled = alone.iter().filter(|reading| reading.is_err()).count();
        let (layout, counts) = laid_out(&readings, order);
        for layout in with_each_kernel(layout) {
            let (mut xyz, mut lab) = (vec![[0.0; 3]; count], vec![[0.0; 3]; count]);
            prop_assert_eq!(table.read_batch_xyz(&layout, &counts, &mut xyz), Ok(spoiled));
            prop_assert_eq!(table.read_batch_lab(&layout, &counts, &mut lab), Ok(spoiled));
            for (index, reading) in alone.iter().enumerate() {
                let Ok(reading) = reading else {
                    prop_assert!(xyz[index].iter().chain(&lab[index]).all(|value| value.is_nan()));
                    continue;
                };
                assert_near(xyz[index], reading.xyz::<f64>().unwrap(), 1e-10);
                assert_near(lab[index], reading.lab::<f64>().unwrap(), 1e-9);
            }
        }
    }
}
