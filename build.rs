//! Compiles each column of the CSV files in `data/` into a `Series` (see `src/cie/series.rs`),
//! and the Munsell and density tables into arrays of their own. The modules in `data/compile/` write
//! the tables for lights.

#[path = "data/compile/locus.rs"]
mod locus;
#[path = "data/compile/samples.rs"]
mod samples;

use std::{env, error::Error, fmt::Write, fs, path::PathBuf};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const MUNSELL: &str = "data/munsell-renotation.csv";
const DENSITY: &str = "data/density-products.csv";

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=data");
    // scripts/archive.sh sets this for an Arm FPU that the Rust target does not imply.
    println!(r#"cargo::rustc-check-cfg=cfg(tristim_fpu, values("single", "double"))"#);
    let mut files = vec![PathBuf::from("data/brightness-r457.csv")];
    for entry in fs::read_dir("data/cie")? {
        files.push(entry?.path());
    }
    files.retain(|file| file.extension().is_some_and(|extension| extension == "csv"));
    files.sort();

    let mut source = String::new();
    for file in files {
        compile(&fs::read_to_string(&file)?, &mut source)
            .map_err(|cause| format!("{}: {cause}", file.display()))?;
    }
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(folder.join("munsell.rs"), munsell(&fs::read_to_string(MUNSELL)?)?)?;
    fs::write(folder.join("density.rs"), density(&fs::read_to_string(DENSITY)?)?)?;
    fs::write(folder.join("locus.rs"), locus::source()?)?;
    fs::write(folder.join("samples.rs"), samples::source()?)?;
    Ok(fs::write(folder.join("data.rs"), source)?)
}

/// The arrays of `src/munsell/renotation.rs`.
fn munsell(csv: &str) -> Result<String> {
    let (mut rays, mut real) = (Vec::new(), Vec::new());
    for line in csv.lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let numbers = cells[3..].iter().map(|cell| Ok((cell.parse::<f64>()? * 1e4).round() as i16));
        rays.push(numbers.collect::<Result<Vec<i16>>>()?.as_chunks::<2>().0.to_vec());
        real.push(cells[2].parse::<u8>()? / 2);
    }
    let (mut points, mut starts) = (Vec::new(), vec![0]);
    for (index, ray) in rays.iter().enumerate() {
        points.extend(ray);
        // The renotation has no 10Y 0.2/2. It is put halfway between its neighbors.
        if ray.is_empty() {
            points.push(
                [0, 1].map(|axis| rays[index - 1][0][axis].midpoint(rays[index + 1][0][axis])),
            );
        }
        starts.push(points.len());
    }
    Ok(format!(
        "static POINTS: [[i16; 2]; {}] = {points:?};
        static RAY_STARTS: [u16; {}] = {starts:?};
        static REAL_POINTS: [u8; {}] = {real:?};",
        points.len(),
        starts.len(),
        real.len()
    ))
}

/// The products of `src/cie/density.rs`.
fn density(csv: &str) -> Result<String> {
    let mut source = String::new();
    for line in csv.lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let (name, first) = (cells[0].to_uppercase(), cells[1]);
        let logarithms = cells[2..].iter().map(|cell| Ok(cell.parse()?));
        let logarithms = logarithms.collect::<Result<Vec<f64>>>()?;
        let knots = logarithms.iter().zip(curvatures(&logarithms));
        let knots: Vec<_> =
            knots.map(|(&value, bend)| [value as i16, bend.round() as i16]).collect();
        writeln!(
            source,
            "const {name}: Product = Product {{ first: {first}, knots: &{knots:?} }};"
        )?;
    }
    Ok(source)
}

/// The second derivatives of the not-a-knot cubic spline through values that are 1 apart.
fn curvatures(values: &[f64]) -> Vec<f64> {
    let last = values.len() - 1;
    let bend = |at: usize| values[at - 1] - 2.0 * values[at] + values[at + 1];
    let mut found = vec![0.0; last + 1];
    (found[1], found[last - 1]) = (bend(1), bend(last - 1));
    // Each sweep at least halves the error.
    for at in (0..50).flat_map(|_| 2..last - 1) {
        found[at] = (6.0 * bend(at) - found[at - 1] - found[at + 1]) / 4.0;
    }
    (found[0], found[last]) = (2.0 * found[1] - found[2], 2.0 * found[last - 1] - found[last - 2]);
    found
}

fn compile(csv: &str, source: &mut String) -> Result<()> {
    let rows: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
    let [names, rows @ ..] = &rows[..] else { return Err("the file is empty".into()) };
    let first: i32 = rows[0][0].parse()?;
    let step = rows[1][0].parse::<i32>()? - first;
    for (row, wavelength) in rows.iter().zip((first..).step_by(step.try_into()?)) {
        if row.len() != names.len() || row[0].parse() != Ok(wavelength) {
            return Err(format!("the row for {wavelength} nm is missing or incomplete").into());
        }
    }
    for (column, name) in names.iter().enumerate().skip(1) {
        let name = name.to_uppercase().replace(['.', '-'], "_");
        let mut packed = rows.iter().map(|row| pack(row[column])).collect::<Result<Vec<u32>>>()?;
        // A series is 0 beyond its end, so of the zeros that end one at 1 nm, the first is enough.
        while step == 1 && matches!(packed[..], [.., 0..16, 0..16]) {
            packed.pop();
        }
        let count = packed.len();
        writeln!(source, "static {name}_PACKED: [u32; {count}] = {packed:?};")?;
        writeln!(
            source,
            "pub const {name}: Series = Series::new({first}, {step}, &{name}_PACKED);"
        )?;
    }
    Ok(())
}

/// The digits as a signed 28-bit number, above four bits that count the decimals.
fn pack(number: &str) -> Result<u32> {
    let decimals = number.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let digits: i32 = number.replace('.', "").parse()?;
    match digits.checked_mul(16) {
        Some(shifted) if decimals < 16 => Ok(shifted as u32 | decimals as u32),
        _ => Err(format!("{number} has too many digits").into()),
    }
}
