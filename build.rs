//! Compiles each column of the CSV files in `data/` into a `Series` (see `src/cie/series.rs`).

use std::{env, error::Error, fmt::Write, fs, path::PathBuf};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=data");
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
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("data.rs"), source)?)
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
        let packed = rows.iter().map(|row| pack(row[column])).collect::<Result<Vec<u32>>>()?;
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
