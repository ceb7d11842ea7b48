//! Agreement with the published tables of the CIE, ASTM, the ICC and others.

mod common;

use common::*;
use tristim::{Config, Formula, Illuminant, Lab, Method, Metric, Observer, Xy};

fn observer(degrees: &str) -> Observer<'static> {
    if degrees.starts_with("10") { Observer::CIE1964 } else { Observer::CIE1931 }
}

fn cell_gaps(computed: &[[f64; 4]], printed: &[Vec<f64>]) -> Vec<f64> {
    assert_eq!(computed.len(), printed.len());
    computed.iter().flatten().zip(printed.iter().flatten()).map(|(a, b)| a - b).collect()
}

/// Each printed table's illuminant and its cells' gaps from ours.
fn e308_tables(prefix: &str, method: Method) -> Vec<(String, Vec<f64>)> {
    let files = std::fs::read_dir(reference_path("reference/e308")).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    let compare = |name: String| {
        let parts: Vec<&str> = name.split('_').collect();
        let illuminant = Illuminant::named(parts[1]).unwrap();
        let weights =
            build(config(illuminant, observer(parts[2]), span(360.0, 780.0, 10.0), method));
        (
            parts[1].to_owned(),
            cell_gaps(&rows(&weights.unwrap()), &reference_rows(&format!("e308/{name}"))),
        )
    };
    let tables: Vec<_> = names.filter(|name| name.starts_with(prefix)).map(compare).collect();
    assert_eq!(tables.len(), 18);
    tables
}

fn assert_e308_tables(prefix: &str, method: Method, fl11_bound: f64) {
    let (fl11, others): (Vec<_>, Vec<_>) =
        e308_tables(prefix, method).into_iter().partition(|(name, _)| name == "F11");
    assert_worst(prefix, others.into_iter().flat_map(|(_, gaps)| gaps), 0.002);
    assert_worst(
        &format!("{prefix}, FL11"),
        fl11.into_iter().flat_map(|(_, gaps)| gaps),
        fl11_bound,
    );
}

/// The printed FL11 table is anomalous near 425 nm.
#[test]
#[ignore = "needs the reference data"]
fn e308_tables_5() {
    assert_e308_tables("table5", Method::E308, 0.013);
}

#[test]
#[ignore = "needs the reference data"]
fn e308_tables_6() {
    assert_e308_tables("table6", Method::E308Table6, 0.002);
}

#[test]
#[ignore = "needs the reference data"]
fn e308_white_points() {
    let text = reference_text("reference/e308/white_points.csv");
    let white_gap = |line: &str| {
        let cells: Vec<&str> = line.split(',').collect();
        let config = Config::new(
            Illuminant::named(cells[0]).unwrap(),
            observer(cells[1]),
            span(400.0, 700.0, 10.0),
        );
        gap(
            build(config).unwrap().white(),
            [2, 3, 4].map(|cell| cells[cell].parse::<f64>().unwrap()),
        )
    };
    assert_eq!(text.lines().count(), 19);
    assert_worst("white points", text.lines().skip(1).map(white_gap), 0.001);
}

#[test]
#[ignore = "needs the reference data"]
fn least_squares_tables() {
    let mut gaps = Vec::new();
    for (table, source, index, observer) in [
        ("D65-1964", "std_illum_D65", 1, Observer::CIE1964),
        ("D50-1931", "std_illum_D50", 1, Observer::CIE1931),
        ("F11-1931", "illum_FLs_1nm", 11, Observer::CIE1931),
        ("LED-B1-1931", "illum_LEDs_1nm", 1, Observer::CIE1931),
    ] {
        let source = reference_rows(&format!("cie/CIE_{source}.csv"));
        let (wavelengths, power) = (column(&source, 0), column(&source, index));
        let source =
            Illuminant::custom(tristim::Grid::listed(&wavelengths).unwrap(), &power).unwrap();
        let weights =
            build(config(source, observer, span(380.0, 780.0, 10.0), Method::LeastSquares));
        let printed = reference_rows(&format!("least-squares/Wts-{table}-380-10-780nm.csv"));
        gaps.extend(cell_gaps(&rows(&weights.unwrap()), &printed));
    }
    assert_worst("least squares", gaps, 1e-6);
}

#[test]
#[ignore = "needs the reference data"]
fn cie_observers() {
    for (file, observer) in [("1931_2deg", Observer::CIE1931), ("1964_10deg", Observer::CIE1964)] {
        let published = reference_rows(&format!("cie/CIE_xyz_{file}.csv"));
        assert_eq!(published.len(), 471);
        let row_gap = |row: &Vec<f64>| {
            gap(
                observer.response(row[0] as i32),
                [row[1], row[2], if row[3].is_nan() { 0.0 } else { row[3] }],
            )
        };
        assert_worst(file, published.iter().map(row_gap), 1e-12);
    }
}

#[test]
#[ignore = "needs the reference data"]
fn cie_illuminants() {
    let family = |prefix: &str| -> Vec<Illuminant> {
        Illuminant::all().filter(|one| one.name().to_str().unwrap().starts_with(prefix)).collect()
    };
    for (file, illuminants, bound) in [
        ("std_illum_A_1nm", vec![Illuminant::A], 5e-4),
        ("std_illum_D65", vec![Illuminant::D65], 1e-12),
        ("std_illum_D50", vec![Illuminant::D50_CIE], 1e-3),
        ("illum_C", vec![Illuminant::C], 1e-12),
        ("illum_D55", vec![Illuminant::D55], 1e-3),
        ("illum_D75", vec![Illuminant::D75], 1e-3),
        ("illum_ID50", vec![Illuminant::ID50], 1e-12),
        ("illum_ID65", vec![Illuminant::ID65], 1e-12),
        ("illum_FLs", family("FL"), 1e-12),
        ("illum_HPs", family("HP"), 1e-12),
        ("illum_LEDs", family("LED"), 1e-12),
    ] {
        let published = reference_rows(&format!("cie/CIE_{file}.csv"));
        assert_eq!(published[0].len(), illuminants.len() + 1);
        let gaps = published.iter().filter(|row| row[0] >= 360.0).flat_map(|row| {
            illuminants.iter().zip(&row[1..]).map(|(one, value)| one.power(row[0] as i32) - value)
        });
        assert_worst(file, gaps, bound);
    }
}

#[test]
#[ignore = "needs the reference data"]
fn ciede2000_pairs() {
    let pairs = reference_rows("vectors/ciede2000_sharma.csv");
    assert_eq!(pairs.len(), 34);
    let gaps = pairs.iter().flat_map(|row| {
        let (first, second) = ([row[1], row[2], row[3]], [row[4], row[5], row[6]]);
        let double = |a: [f64; 3], b: [f64; 3]| {
            Metric::from(Formula::Ciede2000).delta_e(a.into(), b.into()).unwrap()
        };
        let narrow = |lab: [f64; 3]| Lab::from(lab.map(|value| value as f32));
        let single =
            Metric::from(Formula::Ciede2000).delta_e(narrow(first), narrow(second)).unwrap();
        [double(first, second), double(second, first), single.into()].map(|de| de - row[7])
    });
    assert_worst("CIEDE2000", gaps, 1e-4);
}

#[test]
#[ignore = "needs the reference data"]
fn din99_points() {
    let point_gap = |row: &Vec<f64>| {
        gap(Lab::from([row[0], row[1], row[2]]).to_din99().unwrap(), [row[3], row[4], row[5]])
    };
    assert_worst("DIN99", reference_rows("vectors/din99.csv").iter().map(point_gap), 0.005);
}

#[test]
#[ignore = "needs the reference data"]
fn brightness_weights() {
    let published = reference_rows("vectors/iso2470_R457.csv");
    let total: f64 = column(&published, 1).iter().sum();
    let weights = rows(&build(Config::brightness(span(400.0, 510.0, 5.0))).unwrap());
    assert_worst(
        "R457",
        weights.iter().zip(&published).map(|(ours, row)| ours[2] - 100.0 * row[1] / total),
        1e-12,
    );
}

/// Ohno, CORM 2011.
#[test]
fn cct_example() {
    let cct = Xy { x: 0.478420, y: 0.473737 }.to_xyz(1.0).unwrap().to_cct().unwrap();
    assert_near([cct.kelvin], [2900.0], 0.1);
    assert_near([cct.duv], [0.02], 1e-6);
}
