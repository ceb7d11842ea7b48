//! What a table says that it conforms to, and the grids that a method refuses.

mod common;

use common::*;
use tristim::{
    Bandpass, Config, Error, Flag, Flags, Grid, Illuminant, Method, Observer, ReportNotes, Standard,
};

#[test]
fn every_table_says_what_it_conforms_to() {
    let (pixels, lamp) = (pixels(), [1.0; 41]);
    let (ten, pixels) = (span(380.0, 780.0, 10.0), Grid::listed(&pixels).unwrap());
    let of = |grid, method| config(Illuminant::D65, Observer::CIE1964, grid, method);
    let custom =
        |method| config(Illuminant::custom(ten, &lamp).unwrap(), Observer::CIE1964, ten, method);
    let holed: Vec<f64> = ten.wavelengths().filter(|&nm| nm != 540.0 && nm != 550.0).collect();
    let holed = Grid::listed(&holed).unwrap();
    let mut folded = of(ten, Method::Auto);
    folded.bandpass = Bandpass::E2729;
    for (config, method, standard, flag) in [
        (of(ten, Method::Auto), Method::E308, Standard::E308, None),
        (
            of(span(400.0, 700.0, 20.0), Method::Auto),
            Method::E308,
            Standard::E308,
            Some(Flag::ShortRange),
        ),
        (of(span(375.0, 785.0, 10.0), Method::Auto), Method::E2022, Standard::E2022, None),
        (of(span(379.5, 780.5, 1.0), Method::Auto), Method::E2022, Standard::E2022, None),
        (of(pixels, Method::Auto), Method::E2022, Standard::E2022, None),
        (of(pixels, Method::Iso), Method::Iso, Standard::Iso, None),
        (of(span(380.0, 780.0, 0.5), Method::Auto), Method::Iso, Standard::Iso, None),
        (
            of(span(400.0, 700.0, 5.0), Method::Iso),
            Method::Iso,
            Standard::None,
            Some(Flag::ShortRange),
        ),
        (
            of(ten, Method::PlainSum),
            Method::PlainSum,
            Standard::None,
            Some(Flag::NonstandardMethod),
        ),
        (
            of(ten, Method::LeastSquares),
            Method::LeastSquares,
            Standard::None,
            Some(Flag::NonstandardMethod),
        ),
        (
            of(ten, Method::E308Table6),
            Method::E308Table6,
            Standard::None,
            Some(Flag::WithdrawnMethod),
        ),
        (custom(Method::Auto), Method::E2022, Standard::E2022, None),
        (of(holed, Method::Auto), Method::E2022, Standard::E2022, Some(Flag::WideInterval)),
        (custom(Method::E308), Method::E308, Standard::None, Some(Flag::CustomData)),
        (folded, Method::E308, Standard::None, Some(Flag::FoldedBandpass)),
        (of(pixels, Method::Light), Method::Light, Standard::Iso, None),
        (of(ten, Method::Light), Method::Light, Standard::None, Some(Flag::WideInterval)),
    ] {
        let info = build(config).unwrap().table().info().unwrap();
        assert_eq!(
            (info.method, info.standard, info.flags),
            (method, standard, Flags(flag.map_or(0, |flag| flag as u32)))
        );
    }
}

#[test]
fn the_report_states_what_iso_clause_9_lists() {
    let report = |config, notes: &ReportNotes| {
        let mut buffer = [0; 1024];
        let length = build(config).unwrap().table().report(notes, Some(&mut buffer)).unwrap();
        String::from_utf8(buffer[..length].to_vec()).unwrap()
    };
    let notes = ReportNotes { geometry: b"di:8", backing: b"black", corrected: Bandpass::E2729 };
    assert_eq!(
        report(
            config(
                Illuminant::daylight(6000.0).unwrap(),
                Observer::CIE1931,
                span(380.0, 780.0, 2.5),
                Method::Iso
            ),
            &notes
        ),
        "Method: ISO 11664-3 summation. Illuminant: daylight at 6000 K. Observer: CIE 1931, 2 degrees. \
         Geometry: di:8. Backing: black. Measured: 380 to 780 nm at 2.5 nm, 161 bands. \
         Summed: 380 to 780 nm at the measured intervals. Bandpass correction: ASTM E2729, on the spectra. \
         The calculation conforms to ISO 11664-3."
    );
    let twice =
        config(Illuminant::A, Observer::CIE1931, span(400.0, 700.0, 10.0), Method::LeastSquares);
    assert!(report(twice, &notes).contains("corrected twice"));
    let short = report(
        Config::new(Illuminant::D65, Observer::CIE1964, span(400.0, 700.0, 20.0)),
        &ReportNotes::default(),
    );
    for part in [
        "Geometry: not stated.",
        "360 to 780 nm at 10 nm.",
        "unmeasured wavelengths: X 0.",
        "E308 if the data are corrected",
        "do not cover",
    ] {
        assert!(short.contains(part), "{short}");
    }
}

#[test]
fn grids_that_a_method_does_not_cover_are_refused() {
    let (pixels, bunched) = (pixels(), [400.0, 400.01, 400.02, 550.0, 700.0]);
    for (grid, method, error) in [
        (span(400.0, 700.0, 2.0), Method::E308, Error::UnsupportedInterval),
        (span(405.0, 705.0, 10.0), Method::E308, Error::OffsetGrid),
        (span(405.0, 705.0, 20.0), Method::E308, Error::OffsetGrid),
        (span(400.0, 700.0, 20.0), Method::E308Table6, Error::UnsupportedInterval),
        (span(400.0, 700.0, 6.0), Method::Iso, Error::UnsupportedInterval),
        (span(400.0, 700.0, 0.5), Method::LeastSquares, Error::UnsupportedInterval),
        (Grid::listed(&pixels).unwrap(), Method::LeastSquares, Error::IrregularGrid),
        (span(790.0, 900.0, 10.0), Method::Auto, Error::NoVisibleBand),
        (span(760.0, 900.0, 20.0), Method::E308, Error::TooFewBands),
        (span(300.0, 900.0, 200.0), Method::Auto, Error::TooFewBands),
        (Grid::listed(&bunched).unwrap(), Method::E2022, Error::UnusableWeights),
        (span(400.0, 700.0, 10.0), Method::Matched, Error::BadPassband),
    ] {
        assert_eq!(d65(grid, method).unwrap_err(), error, "{grid:?}");
    }
    for (grid, method, error) in [
        (span(400.0, 700.0, 20.0), Method::E308, Error::CannotFold),
        (span(400.0, 700.0, 10.0), Method::LeastSquares, Error::CannotFold),
        (Grid::listed(&pixels).unwrap(), Method::E2022, Error::IrregularGrid),
    ] {
        let mut config = config(Illuminant::D65, Observer::CIE1964, grid, method);
        config.bandpass = Bandpass::Stearns;
        assert_eq!(build(config).unwrap_err(), error);
    }
    assert_eq!(Grid::listed(&[400.0, 410.0, 410.0]).unwrap_err(), Error::BadGrid);
    assert_eq!(Grid::listed(&[400.0, 420.0, 410.0]).unwrap_err(), Error::BadGrid);
    assert_eq!(Grid::regular(400.0, 0.01, 8193).unwrap_err(), Error::TooManyBands);
}

#[test]
fn limits_of_range_and_interval_are_sharp() {
    for (first, last) in [(390.0, 780.0), (380.0, 770.0)] {
        let info = d65(span(first, last, 10.0), Method::Auto).unwrap().table().info().unwrap();
        assert_eq!(info.flags, flags(&[Flag::ShortRange]));
    }
    assert_eq!(d65(span(380.0, 780.8, 5.01), Method::Iso).unwrap_err(), Error::UnsupportedInterval);
}
