//! CRI and TM-30, against published values, a meter's own results and the methods' laws.

mod common;

use common::*;
use tristim::light::{Action, Cri, Tm30};
use tristim::{Bandpass, Config, Error, Flag, Flags, Grid, Illuminant, Observer, Weights};

fn light_table(grid: Grid) -> Weights<'static> {
    build(Config::light(Observer::CIE1931, grid)).unwrap()
}

fn rate(grid: Grid, power: &[f64]) -> (Cri, Tm30) {
    let table = light_table(grid);
    (table.cri(power).unwrap(), table.tm30(power).unwrap())
}

fn lamp(grid: Grid, source: Illuminant) -> Vec<f64> {
    spectrum(grid, |nm| source.power(nm as i32))
}

/// A made-up white LED, which is smooth enough for any grid.
fn led(nm: f64) -> f64 {
    (-((nm - 450.0) / 14.0).powi(2)).exp() + 0.9 * (-((nm - 580.0) / 80.0).powi(2)).exp()
}

fn numbers(cri: &Cri, tm30: &Tm30) -> Vec<f64> {
    let bins = [
        tm30.fidelity,
        tm30.chroma_shift,
        tm30.hue_shift,
        tm30.reference_x,
        tm30.reference_y,
        tm30.test_x,
        tm30.test_y,
    ];
    [&[cri.ra, cri.ra_whole, cri.dc, tm30.rf, tm30.rg, tm30.duv], &cri.ri[..], bins.as_flattened()]
        .concat()
}

fn differences(a: &(Cri, Tm30), b: &(Cri, Tm30)) -> Vec<f64> {
    numbers(&a.0, &a.1).iter().zip(numbers(&b.0, &b.1)).map(|(a, b)| a - b).collect()
}

#[test]
#[ignore = "needs the reference data"]
fn nineteen_cie_sources() {
    let limits = [
        ("CCT", 0.2),
        ("Duv", 1e-5),
        ("Ra", 0.02),
        ("whole Ra", 0.0),
        ("R9", 0.05),
        ("R15", 0.05),
        ("Rf", 0.01),
        ("Rg", 0.01),
        ("DER", 3e-4),
        ("S/P", 5e-4),
    ];
    let (mut double_gaps, mut single_gaps) = (Vec::new(), Vec::new());
    for line in reference_text("reference/vectors/lights.csv").lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let expected: Vec<f64> = cells[2..13].iter().map(|cell| cell.parse().unwrap()).collect();
        let grid = span(380.0, 780.0, expected[0]);
        let power = lamp(grid, Illuminant::named(cells[0]).unwrap());
        let tables = [
            light_table(grid),
            Action::Melanopic.build(grid, storage(401)).unwrap(),
            Action::Scotopic.build(grid, storage(401)).unwrap(),
        ];
        macro_rules! gaps {
            ($tables:expr, $power:expr) => {{
                let ([light, melanopic, scotopic], power) = ($tables, $power);
                let (cri, tm30) = (light.cri(power).unwrap(), light.tm30(power).unwrap());
                let (der, sp) = (
                    melanopic.weighted_light(power).unwrap().der,
                    scotopic.weighted_light(power).unwrap().per_lux,
                );
                let found = [
                    tm30.kelvin,
                    tm30.duv,
                    cri.ra,
                    cri.ra_whole,
                    cri.ri[8],
                    cri.ri[14],
                    tm30.rf,
                    tm30.rg,
                    der,
                    sp,
                ];
                std::array::from_fn::<f64, 10, _>(|at| f64::from(found[at]) - expected[at + 1])
            }};
        }
        double_gaps.push(gaps!(tables, &power));
        let power: Vec<f32> = power.iter().map(|&value| value as f32).collect();
        single_gaps.push(gaps!(tables.each_ref().map(single), &power));
    }
    assert_eq!(double_gaps.len(), 19);
    for (index, (name, limit)) in limits.into_iter().enumerate() {
        assert_worst(name, double_gaps.iter().map(|gaps| gaps[index]), limit);
        assert_worst(
            &format!("{name} in float"),
            single_gaps.iter().map(|gaps| gaps[index]),
            limit,
        );
    }
}

#[test]
#[ignore = "needs the reference data"]
fn the_hue_bins_of_the_ies_calculator() {
    let grid = span(380.0, 780.0, 1.0);
    let joined = spectrum(grid, |nm| {
        let (knot, fraction) = (nm as i32 / 5 * 5, nm % 5.0 / 5.0);
        Illuminant::FL12.power(knot) * (1.0 - fraction)
            + Illuminant::FL12.power(knot + 5) * fraction
    });
    let (tm30, published) = (rate(grid, &joined).1, reference_rows("vectors/tm30_fl12_bins.csv"));
    assert_eq!(published.len(), 16);
    let gaps = |found: [f64; 16], at: usize| {
        published.iter().zip(found).map(move |(row, found)| row[at] - found)
    };
    assert_worst("Rf,h", gaps(tm30.fidelity, 1), 0.01);
    assert_worst("Rcs,h", gaps(tm30.chroma_shift, 2), 0.01);
    assert_worst("Rhs,h", gaps(tm30.hue_shift, 3), 1e-4);
}

#[test]
#[ignore = "needs the reference data"]
fn a_sekonic_meters_own_results() {
    let text = reference_text("instrument-files/sekonic_c7000.csv");
    let stated = |label: &str| -> Vec<f64> {
        let lines = text.lines().filter(|line| line.starts_with(label));
        lines
            .flat_map(|line| line.split(',').skip(1).filter_map(|cell| cell.trim().parse().ok()))
            .collect()
    };
    let power = stated("Spectral Data");
    let blocks = [(span(380.0, 780.0, 5.0), &power[..81]), (span(380.0, 780.0, 1.0), &power[81..])];
    let [coarse, fine] = blocks.map(|(grid, power)| rate(grid, power));
    // The meter's indices agree best with its 5 nm block, and its vector graphic with its 1 nm one.
    let (indices, expected) = ([&[coarse.0.ra][..], &coarse.0.ri].concat(), stated("CRI R"));
    assert_eq!((expected.len(), stated("bin").len()), (16, 64));
    assert_worst("Ra and Ri", indices.iter().zip(expected).map(|(a, b)| a - b), 0.05);
    for tm30 in [coarse.1, fine.1] {
        assert_eq!([tm30.rf.round(), tm30.rg.round()], stated("TM-30 R")[..]);
    }
    let Tm30 { reference_x, reference_y, test_x, test_y, .. } = fine.1;
    let arrows = (0..16).flat_map(|bin| [reference_x, reference_y, test_x, test_y].map(|a| a[bin]));
    assert_worst("vector graphic", arrows.zip(stated("bin")).map(|(a, b)| a - b), 2e-4);
    assert_eq!(light_table(blocks[1].0).peak(blocks[1].1).unwrap().wavelength, stated("Peak")[0]);
}

/// Whole numbers that CIE 15 prints.
#[test]
fn fluorescent_lamps_have_their_published_ra() {
    let grid = span(380.0, 780.0, 5.0);
    for (source, ra) in
        [(Illuminant::FL1, 76.0), (Illuminant::FL2, 64.0), (Illuminant::FL3_11, 78.0)]
    {
        assert_eq!(rate(grid, &lamp(grid, source)).0.ra_whole, ra);
    }
    // FL5 lies 0.0108 above the locus, and daylight 0.003.
    assert_eq!(rate(grid, &lamp(grid, Illuminant::FL5)).0.flags, flags(&[Flag::FarFromReference]));
    assert_eq!(rate(grid, &lamp(grid, Illuminant::FL2)).0.flags, flags(&[]));
}

#[test]
fn a_reference_renders_perfectly() {
    let grid = span(380.0, 780.0, 1.0);
    let radiators = [1500.0, 2700.0, 3900.0].map(Illuminant::planckian);
    for source in radiators.into_iter().chain([5500.0, 9000.0].map(Illuminant::daylight)) {
        let (cri, tm30) = rate(grid, &lamp(grid, source.unwrap()));
        assert_near(cri.ri, [100.0; 15], 0.1);
        assert_near([tm30.rf, tm30.rg], [100.0; 2], 0.05);
        assert_near(tm30.test_x, tm30.reference_x, 0.001);
        assert_eq!((cri.flags, tm30.flags, tm30.fidelity_level), (flags(&[]), flags(&[]), 1));
        assert_eq!(tm30.samples.iter().sum::<u8>(), 99);
    }
}

#[test]
fn the_pixels_their_order_and_the_level_do_not_matter() {
    let (regular, rising) = (span(380.0, 780.0, 1.0), pixels());
    let falling: Vec<f64> = rising.iter().rev().copied().collect();
    let of = |grid: Grid, level: f64| rate(grid, &spectrum(grid, |nm| level * led(nm)));
    let (expected, unequal) = (of(regular, 1.0), of(Grid::listed(&rising).unwrap(), 1.0));
    assert_worst("unequal pixels", differences(&unequal, &expected), 0.02);
    assert_worst("0.3 nm", differences(&of(span(340.1, 850.1, 0.3), 1.0), &expected), 0.02);
    assert_eq!(of(Grid::listed(&falling).unwrap(), 1.0), unequal);
    for level in [1e-200, 1e200] {
        assert_worst("level", differences(&of(regular, level), &expected), 1e-9);
    }
}

#[test]
fn a_short_spectrum_is_filled_with_zeros_and_flagged() {
    let (short, whole) = (span(400.0, 700.0, 5.0), span(380.0, 780.0, 5.0));
    let filled = spectrum(whole, |nm| if (400.0..=700.0).contains(&nm) { led(nm) } else { 0.0 });
    let (found, expected) = (rate(short, &spectrum(short, led)), rate(whole, &filled));
    assert_worst("filled", differences(&found, &expected), 1e-9);
    assert_eq!((found.1.flags, expected.1.flags), (flags(&[Flag::ShortRange]), flags(&[])));
    assert!(found.0.flags.contains(Flag::ShortRange));

    let coarse = span(380.0, 780.0, 10.0);
    let (cri, tm30) = rate(coarse, &spectrum(coarse, led));
    assert!(cri.flags.contains(Flag::WideInterval) && tm30.flags.contains(Flag::WideInterval));
}

/// What a spectrum that is no white light must give: a flag with finite numbers, or darkness.
#[track_caller]
fn assert_doubted(table: &Weights, power: &[f64]) {
    let narrow: Vec<f32> = power.iter().map(|&value| value as f32).collect();
    let in_float = single(table);
    let outcomes = [
        table.cri(power).and_then(|cri| Ok((cri, table.tm30(power)?))).map(|(cri, tm30)| {
            assert!(numbers(&cri, &tm30).iter().all(|number| number.is_finite()));
            [cri.flags, tm30.flags]
        }),
        in_float.cri(&narrow).and_then(|cri| Ok((cri, in_float.tm30(&narrow)?))).map(|both| {
            assert!(!["NaN", "inf"].iter().any(|word| format!("{both:?}").contains(word)));
            [both.0.flags, both.1.flags]
        }),
    ];
    for outcome in outcomes {
        assert!(
            outcome.map_or_else(|error| error == Error::Black, |both| !both.contains(&Flags(0))),
            "{outcome:?} {power:?}"
        );
    }
}

#[test]
fn a_laser_line_and_noise_are_flagged() {
    let (grid, mut random) = (span(380.0, 780.0, 2.0), Random(5));
    let table = light_table(grid);
    for line in grid.wavelengths() {
        assert_doubted(&table, &spectrum(grid, |nm| f64::from(nm == line)));
        let noise: Vec<f64> = (0..grid.bands()).map(|_| random.normal()).collect();
        assert_doubted(&table, &noise);
    }
    let faint_noise: Vec<f64> =
        grid.wavelengths().map(|nm| led(nm) + 0.005 * random.normal()).collect();
    assert!(faint_noise.iter().any(|&power| power < 0.0));
    assert_eq!(table.tm30(&faint_noise).unwrap().flags, flags(&[]));

    let hot = table.tm30(&lamp(grid, Illuminant::planckian(40000.0).unwrap())).unwrap();
    assert_eq!(hot.flags, flags(&[Flag::CctLimit]));
    let ember = table.tm30(&lamp(grid, Illuminant::planckian(1100.0).unwrap())).unwrap();
    assert!(ember.samples.contains(&0) && ember.flags == flags(&[Flag::FarFromLocus]));
    assert_near([ember.rf, ember.rg], [100.0; 2], 0.1);
}

/// Huge and tiny values of either sign, on grids down to three bands.
#[test]
fn no_spectrum_gives_nan() {
    let mut random = Random(11);
    for grid in [span(380.0, 780.0, 10.0), span(500.0, 510.0, 5.0), span(360.0, 830.0, 235.0)] {
        let (table, mut rated) = (single(&light_table(grid)), 0);
        for _ in 0..1500 {
            let (decades, density) = (38.0 * random.uniform(), random.uniform());
            let mut any = |_| {
                let size = 10f64.powf(decades * (2.0 * random.uniform() - 1.0));
                (size * (random.uniform() - 0.3) * f64::from(random.uniform() < density)) as f32
            };
            let power: Vec<f32> = grid.wavelengths().map(&mut any).collect();
            let results = (table.cri(&power), table.tm30(&power), table.peak(&power));
            rated += usize::from(results.1.is_ok());
            let text = format!("{results:?}");
            assert!(!text.contains("NaN") && !text.contains("inf"), "{power:?} {text}");
        }
        assert!(rated > 300, "{rated}");
    }
}

#[test]
fn what_cannot_be_rated_is_refused() {
    let grid = span(380.0, 780.0, 5.0);
    let (white, table) = (spectrum(grid, led), light_table(grid));
    let mut folded = Config::light(Observer::CIE1931, grid);
    folded.bandpass = Bandpass::Stearns;
    let with = |observer| build(Config::light(observer, grid)).unwrap();
    let spoiled = spectrum(grid, |nm| if nm == 780.0 { f64::NAN } else { 1.0 });
    for (table, power, error) in [
        (table, &[0.0; 81][..], Error::Black),
        (table, &[-1.0; 81], Error::Black),
        (table, &white[1..], Error::WrongLength),
        (table, &spoiled, Error::NotFinite),
        (build(folded).unwrap(), &white, Error::CannotFold),
        (with(Observer::CIE1964), &white, Error::UnsupportedViewing),
        (with(Observer::CIE2015_2), &white, Error::UnsupportedViewing),
        (
            build(Config::new(Illuminant::A, Observer::CIE1931, grid)).unwrap(),
            &white,
            Error::WrongTableKind,
        ),
        (Action::Ppfd.build(grid, storage(81)).unwrap(), &white, Error::WrongTableKind),
    ] {
        assert_eq!((table.cri(power).err(), table.tm30(power).err()), (Some(error), Some(error)));
    }
}

#[test]
#[ignore = "needs the reference data"]
fn the_samples_are_the_cies() {
    let compare = |ours: &[Vec<f64>], step: usize, file: &str| {
        let rows = numeric_rows(
            reference_text(&format!("reference/cie/{file}.csv")).trim_start_matches('\u{feff}'),
        );
        let rows: Vec<_> = rows.iter().filter(|row| (380.0..=780.0).contains(&row[0])).collect();
        assert_eq!((rows.len(), rows[0].len()), (81, 1 + ours.len()));
        for (knot, row) in rows.iter().enumerate() {
            assert_eq!(column(ours, knot * step), row[1..]);
        }
    };
    compare(&samples("cie-15-samples")[..14], 1, "CIE_srf_cri");
    compare(&samples("cie-15-samples")[14..], 1, "CIE_srf_PS_5nm");
    compare(&samples("cie-99-samples"), 5, "CIE_srf_cfi");
}
