//! Table building by every method, matched weights included.
#![no_main]

use libfuzzer_sys::arbitrary::{Error, Result, Unstructured};
use tristim::{
    Bandpass, Config, Grid, Illuminant, Matching, Method, Observer, Passband, Q15_ONE, Q16_ONE,
    Shape, Weights, Widths, storage_words,
};
use tristim_fuzz::{assert_finite, describe};

const MOST_BANDS: usize = 96;

/// Mostly a multiple of `unit`, which gets past the checks; sometimes any bits at all.
fn number(input: &mut Unstructured, unit: f64) -> Result<f64> {
    Ok(match input.arbitrary::<u8>()? {
        255 => input.arbitrary()?,
        steps => f64::from(steps) * unit,
    })
}

fn numbers(input: &mut Unstructured, count: usize, unit: f64) -> Result<Vec<f64>> {
    (0..count).map(|_| number(input, unit)).collect()
}

fn wavelengths(input: &mut Unstructured, most: usize) -> Result<Vec<f64>> {
    let mut list = vec![200.0 + number(input, 2.5)?];
    let (is_regular, unit) = (input.arbitrary()?, *input.choose(&[1.0, -1.0, 0.25, 0.001])?);
    let step = number(input, unit)?;
    for band in 0..input.int_in_range(2..=most - 1)? {
        list.push(list[band] + if is_regular { step } else { number(input, unit)? });
    }
    Ok(list)
}

fn accepted<T>(result: tristim::Result<T>) -> Result<T> {
    result.or(Err(Error::IncorrectFormat))
}

fn build(input: &mut Unstructured) -> Result<()> {
    let (bands, points) = (wavelengths(input, MOST_BANDS)?, wavelengths(input, 8)?);
    let (grid, curve_grid) = (accepted(Grid::listed(&bands))?, accepted(Grid::listed(&points))?);
    let mut config = Config::new(
        *input.choose(&Illuminant::all().collect::<Vec<_>>())?,
        Observer::CIE1931,
        grid,
    );
    config.method = option(input, 9)?;
    config.bandpass = option::<Bandpass>(input, 2)?;
    let (source, observer, shape) = input.arbitrary::<(u8, u8, u8)>()?;
    let (width, smoothing) = (number(input, 0.5)?, 1e-3 * (1.0 + number(input, 1.0)?));
    let kelvin = number(input, 100.0)?;
    let top = number(input, 1.0 / 256.0)?;
    let curves = numbers(input, points.len() * bands.len().max(4), 0.01)?;
    let curve = |index: usize| &curves[index * points.len()..][..points.len()];
    match source % 8 {
        1 => config.illuminant = Illuminant::daylight(kelvin).ok(),
        2 => config.illuminant = Illuminant::planckian(kelvin).ok(),
        3 => config.illuminant = Illuminant::custom(curve_grid, curve(0)).ok(),
        _ => {}
    }
    match observer % 4 {
        1 => config.observer = Some(Observer::CIE1964),
        2 => config.observer = Observer::custom(curve_grid, [1, 2, 3].map(curve)).ok(),
        _ => {}
    }
    let widths: Vec<f64> = curves[..bands.len()].iter().map(|extra| width + extra).collect();
    let mut matching = Matching::new(match shape % 4 {
        0 => Passband::Shaped(Shape::Triangle, Widths::Same(width)),
        1 => Passband::Shaped(Shape::Gaussian, Widths::Each(&widths)),
        2 => Passband::Shaped(Shape::Trapezoid { top }, Widths::Same(width)),
        _ => Passband::Measured(curve_grid, &curves[..points.len() * bands.len()]),
    });
    matching.smoothing = smoothing;

    let mut storage = vec![0; storage_words(bands.len())];
    let built = if config.method == Method::Matched {
        let mut workspace = vec![0.0; accepted(matching.workspace_len(&grid))?];
        config.build_matched(&matching, &mut workspace, &mut storage)
    } else {
        config.build(&mut storage)
    };
    match built {
        Ok(weights) => check(weights, config.method),
        Err(_) => assert!(storage.iter().all(|&word| word == 0), "a failure touched the storage"),
    }
    Ok(())
}

fn option<T: bytemuck::Contiguous<Int = u32>>(input: &mut Unstructured, last: u32) -> Result<T> {
    T::from_integer(input.int_in_range(0..=last)?).ok_or(Error::IncorrectFormat)
}

fn check(weights: Weights, method: Method) {
    describe(tristim::Table::open(weights.table().as_bytes()).expect("a new table opens"));
    assert_finite(<[f64; 3]>::from(weights.white()));
    if matches!(method, Method::Light | Method::Brightness) {
        return;
    }
    let (bands, mut storage) = (weights.bands(), [0; storage_words(MOST_BANDS)]);
    assert_eq!(weights.lab(&vec![1.0; bands]), Ok([100.0, 0.0, 0.0].into()));
    if let Ok(float) = weights.to_f32(&mut storage) {
        assert_eq!(float.lab(&vec![1.0; bands]), Ok([100.0, 0.0, 0.0].into()));
    }
    if let Ok(integer) = weights.to_q15(&mut storage) {
        assert_eq!(integer.lab(&vec![Q15_ONE; bands]), Ok([100 * Q16_ONE, 0, 0].into()));
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // An input that describes no grid is of no interest.
    let _ = build(&mut Unstructured::new(bytes));
});
