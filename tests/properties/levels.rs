//! A light's level changes none of its qualities. One near the limits of its number type may be
//! refused, but gives no other result.

use super::*;
use tristim::light::Action;
use tristim::{Cct, Flags, Real, Result};

/// A white light of three bells, on a regular or an irregular grid.
fn light() -> impl Strategy<Value = (Grid<'static>, Vec<f64>)> {
    let irregular = Grid::listed(pixels().leak()).unwrap();
    let grids = vec![span(380.0, 780.0, 5.0), span(830.0, 360.0, -2.0), irregular];
    let bell = |center: f64| (center - 15.0..center + 15.0, 15.0..50.0, 0.4..1.0);
    let bells = [bell(455.0), bell(540.0), bell(615.0)];
    (prop::sample::select(grids), bells).prop_map(|(grid, bells)| {
        let of = |(center, width, height): (f64, f64, f64), nm: f64| {
            height * (-((nm - center) / width).powi(2)).exp()
        };
        (grid, spectrum(grid, |nm| 0.02 + bells.iter().map(|&bell| of(bell, nm)).sum::<f64>()))
    })
}

/// A table for lights, and one for an action spectrum.
fn tables(grid: Grid) -> [Weights<'static>; 2] {
    let action = Action::Melanopic.build(grid, storage(grid.bands()));
    [build(Config::light(Observer::CIE1931, grid)).unwrap(), action.unwrap()]
}

/// Each call's numbers, on scales of about 100, and its flags.
type Qualities = [Result<(Vec<f64>, Flags)>; 6];

fn qualities<T: Real + Into<f64>>(
    [light, action]: &[Weights<T>; 2],
    power: &[T],
    cct: Result<Cct<T>>,
) -> Qualities {
    let scaled = |parts: &[(&[T], f64)]| -> Vec<f64> {
        let part = |&(numbers, scale): &(&[T], f64)| -> Vec<f64> {
            numbers.iter().map(|&number| scale * number.into()).collect()
        };
        parts.iter().flat_map(part).collect()
    };
    let bin = light.xyz(power).and_then(|xyz| xyz.to_ansi_bin(None));
    [
        cct.map(|cct| (scaled(&[(&[cct.kelvin], 0.01), (&[cct.duv], 1e3)]), cct.flags)),
        bin.map(|bin| (vec![bin.steps.into(), bin.nominal.into()], bin.flags)),
        light
            .cri(power)
            .map(|cri| (scaled(&[(&cri.ri, 1.0), (&[cri.ra], 1.0), (&[cri.dc], 1e3)]), cri.flags)),
        light.tm30(power).map(|tm30| {
            let bins = [tm30.fidelity, tm30.chroma_shift, tm30.hue_shift];
            (scaled(&[(&[tm30.rf, tm30.rg], 1.0), (bins.as_flattened(), 1.0)]), tm30.flags)
        }),
        light.peak(power).map(|peak| {
            (scaled(&[(&[peak.wavelength, peak.centroid, peak.fwhm], 1.0)]), peak.flags)
        }),
        action.weighted_light(power).map(|found| (scaled(&[(&[found.der], 100.0)]), found.flags)),
    ]
}

fn assert_alike(found: Qualities, expected: Qualities, is_extreme: bool, tolerance: f64) {
    for (call, (found, expected)) in found.into_iter().zip(expected).enumerate() {
        if found.is_err() && is_extreme {
            continue;
        }
        let (found, expected) = (found.unwrap(), expected.unwrap());
        assert_eq!(found.1, expected.1, "call {call}");
        let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= tolerance;
        assert!(
            found.0.iter().zip(&expected.0).all(is_near),
            "call {call}: {found:?} {expected:?}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn in_double((grid, power) in light(), decade in prop_oneof![-290.0..290.0f64, 298.0..307.9, -306.0..-298.0]) {
        let tables = tables(grid);
        let at = |level: f64| {
            let power: Vec<f64> = power.iter().map(|power| power * level).collect();
            qualities(&tables, &power, tables[0].cct(&power))
        };
        assert_alike(at(10f64.powf(decade)), at(1.0), decade.abs() > 290.0, 1e-6);
    }

    #[test]
    fn in_float((grid, power) in light(), decade in prop_oneof![-30.0..30.0f64, 30.0..38.1, -36.2..-30.0]) {
        let tables = tables(grid).map(|table| single(&table));
        let at = |level: f64| {
            let power: Vec<f32> = power.iter().map(|power| (power * level) as f32).collect();
            qualities(&tables, &power, tables[0].cct_f32(&power))
        };
        assert_alike(at(10f64.powf(decade)), at(1.0), decade.abs() > 30.0, 0.02);
    }
}
