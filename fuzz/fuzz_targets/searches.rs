//! The core's calls that search or fit. Each must end, and what succeeds must be finite.
#![no_main]

use libfuzzer_sys::arbitrary::{Error, Result, Unstructured};
use tristim::sensor::{Curve, Reference, Sensor};
use tristim::wavelengths::{Lamp, Scan};
use tristim::{
    Config, Grid, Illuminant, Observer, Real, Table, Viewing, Weights, Xyz, storage_words,
};
use tristim_fuzz::assert_finite;

const MOST_BANDS: usize = 128;

/// Mostly a multiple of `unit`, which gets past the checks; sometimes negative, or any bits at all.
fn number(input: &mut Unstructured, unit: f64) -> Result<f64> {
    Ok(match input.arbitrary::<u8>()? {
        255 => input.arbitrary()?,
        254 => -unit * f64::from(input.arbitrary::<u8>()?),
        steps => unit * f64::from(steps),
    })
}

fn accepted<T>(result: tristim::Result<T>) -> Result<T> {
    result.or(Err(Error::IncorrectFormat))
}

fn narrow(values: &[f64]) -> Vec<f32> {
    values.iter().map(|&value| value as f32).collect()
}

fn check<T: Into<f64> + Copy>(numbers: tristim::Result<Vec<T>>) {
    assert_finite(numbers.unwrap_or_default().into_iter().map(Into::into));
}

fn rate<T: Real + Into<f64>>(table: Weights<T>, power: &[T]) {
    check(table.cri(power).map(|cri| [&cri.ri[..], &[cri.ra, cri.ra_whole, cri.dc]].concat()));
    check(table.peak(power).map(|peak| vec![peak.centroid, peak.fwhm]));
    check(table.tm30(power).map(|tm30| {
        let bins = [tm30.fidelity, tm30.chroma_shift, tm30.hue_shift, tm30.test_x, tm30.test_y];
        [bins.as_flattened(), &[tm30.rf, tm30.rg, tm30.kelvin, tm30.duv]].concat()
    }));
}

fn place<T: Real + Into<f64>>(xyz: Xyz<T>) {
    check(Viewing::C_2.munsell(xyz).map(|color| vec![color.hue, color.value, color.chroma]));
    check(xyz.to_ansi_bin(None).map(|bin| vec![bin.steps]));
}

fn calibrate(input: &mut Unstructured, grid: Grid, values: &[f64]) -> Result<()> {
    let [mut first, mut second] = [[0; storage_words(MOST_BANDS)]; 2];
    let white: Vec<u32> = values.iter().map(|&value| (1e4 * value) as u32).collect();
    let dark = vec![input.arbitrary::<u8>()?.into(); grid.bands()];
    let linearity = narrow(&[number(input, 0.01)?, number(input, 1e-8)?]);
    let (curve, exposure) = (narrow(values), number(input, 1.0)? as f32);
    let (config, reference) = if input.arbitrary()? {
        let certificate = Curve::Regular { first: 300.0, step: 2.0 * exposure, values: &[0.9; 4] };
        let tile = Reference::Tile { white: white[..].into(), certificate };
        (Config::new(Illuminant::D65, Observer::CIE1931, grid), tile)
    } else {
        let response = Reference::Response { curve: Curve::EachBand(&curve), exposure };
        (Config::light(Observer::CIE1931, grid), response)
    };
    let mut sensor = Sensor::new(<&[u32]>::into(&dark), reference);
    (sensor.saturation, sensor.linearity) =
        (input.arbitrary()?, &linearity[input.int_in_range(0..=2)?..]);
    let table = accepted(accepted(config.build(&mut first))?.calibrate(&sensor, &mut second))?;
    let reading = accepted(Table::open(table.as_bytes()).expect("a new table opens").read(&white))?;
    check(reading.xyz::<f32>().map(|xyz| vec![xyz.x, xyz.y, xyz.z]));
    Ok(())
}

fn search(input: &mut Unstructured) -> Result<()> {
    let (call, level) = (input.int_in_range(0..=4)?, number(input, 1e-4)? + 0.01);
    let (first, step) = (200.0 + number(input, 2.0)?, number(input, 0.25)?);
    let bands = input.int_in_range(3..=MOST_BANDS)?;
    let values = (0..bands).map(|_| Ok(level * number(input, 1.0)?)).collect::<Result<Vec<_>>>()?;
    let grid = accepted(Grid::regular(first, step, bands))?;
    match call {
        0 => {
            let [mut first, mut second] = [[0; storage_words(MOST_BANDS)]; 2];
            let table = accepted(Config::light(Observer::CIE1931, grid).build(&mut first))?;
            rate(table, &values);
            rate(accepted(table.to_f32(&mut second))?, &narrow(&values));
        }
        1 => {
            let xyz = [values[0], values[1], values[2]];
            place(xyz.into());
            place(xyz.map(|value| value as f32).into());
        }
        2 => {
            let scan =
                Scan::new(*input.choose(&[Lamp::Hg, Lamp::HgAr, Lamp::Neon])?, grid, &values);
            check(scan.fit().map(|scale| [&scale.coefficients[..], &[scale.width]].concat()));
        }
        3 => {
            let (first, step) = (first + number(input, 1.0)?, number(input, 0.125)?);
            let wavelengths: Vec<f64> = grid.wavelengths().collect();
            let (mut double, mut float) = (vec![0.0; 4], vec![0.0; 4]);
            let done = tristim::resample::resample(&wavelengths, &values, first, step, &mut double);
            check(done.map(|()| double));
            let (wavelengths, values) = (narrow(&wavelengths), narrow(&values));
            let (first, step) = (first as f32, step as f32);
            let done = tristim::resample::resample(&wavelengths, &values, first, step, &mut float);
            check(done.map(|()| float));
        }
        _ => calibrate(input, grid, &values)?,
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // An input that describes no grid is of no interest.
    let _ = search(&mut Unstructured::new(bytes));
});
