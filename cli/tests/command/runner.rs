//! Runs the command in a folder of its own, and makes small inputs.

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

pub const TRISTIM: &str = env!("CARGO_BIN_EXE_tristim");

/// 116 times the cube root of 0.5, less 16.
pub const GRAY_L: f64 = 76.069_261;

/// E308's X, Y and Z of [`ramp`] for D65 and 10 degrees, from an independent implementation.
pub const RAMP_XYZ: [f64; 3] = [32.23784, 29.35814, 13.44839];

pub fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub fn reference(path: &str) -> PathBuf {
    Path::new(&std::env::var_os("TRISTIM_REFERENCE").expect("set TRISTIM_REFERENCE")).join(path)
}

pub fn ramp(nm: f64) -> f64 {
    0.1 + 0.7 * ((nm - 400.0) / 300.0).powi(2)
}

/// A piece of text for each of 400 to 700 nm by 10.
pub fn each_band(separator: &str, text: impl Fn(f64) -> String) -> String {
    (40..=70).map(|band| text(f64::from(band * 10))).collect::<Vec<_>>().join(separator)
}

pub fn row(name: &str, value: impl Fn(f64) -> f64) -> String {
    format!("{name},{}\n", each_band(",", |nm| value(nm).to_string()))
}

/// A ramp and a gray, in rows.
pub fn rows() -> String {
    row("name", |nm| nm) + &row("ramp", ramp) + &row("gray", |_| 0.5)
}

/// The same in columns.
pub fn columns() -> String {
    format!("nm,ramp,gray\n{}\n", each_band("\n", |nm| format!("{nm},{},0.5", ramp(nm))))
}

/// The same in CGATS, with the rows on lines 7 and 8.
pub fn cgats() -> String {
    let fields = each_band("\t", |nm| format!("SPECTRAL_{nm}"));
    let data = (row("\"ramp\"", ramp) + &row("\"gray\"", |_| 0.5)).replace(',', "\t");
    format!(
        "CGATS.17\nBEGIN_DATA_FORMAT\nSAMPLE_NAME\t{fields}\nEND_DATA_FORMAT\n\
        NUMBER_OF_SETS 2\nBEGIN_DATA\n{data}END_DATA\n"
    )
}

/// The same in CxF3, with the objects on lines 2 and 3.
pub fn cxf() -> String {
    let object = |name: &str, value: fn(f64) -> f64| {
        let values = each_band(" ", |nm| value(nm).to_string());
        format!(
            "<c:Object Name=\"{name}\"><c:ReflectanceSpectrum ColorSpecification=\"s\">{values}\
            </c:ReflectanceSpectrum></c:Object>\n"
        )
    };
    format!(
        "<c:CxF xmlns:c=\"x\">\n{}{}<c:ColorSpecification Id=\"s\"><c:WavelengthRange \
        StartWL=\"400\" Increment=\"10\"/></c:ColorSpecification></c:CxF>",
        object("ramp", ramp),
        object("gray", |_| 0.5)
    )
}

pub struct Folder(TempDir);

pub struct Outcome {
    pub status: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Folder {
    /// A folder in which `in` holds this content.
    pub fn new(content: impl AsRef<[u8]>) -> Self {
        Self(TempDir::new().unwrap()).and("in", content)
    }

    pub fn and(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Runs a line of shell, in which `tristim` is the command under test.
    pub fn shell(&self, line: &str) -> Outcome {
        let script = format!("tristim() {{ '{TRISTIM}' \"$@\"; }}\n{line}");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script]).current_dir(self.0.path());
        let output = shell.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE").output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        Outcome { status: output.status.code().unwrap(), stdout: output.stdout, stderr }
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        self.shell(&format!("tristim {arguments}"))
    }

    #[track_caller]
    pub fn rows(&self, arguments: &str) -> Vec<Value> {
        let outcome = self.run(&format!("{arguments} --format json"));
        assert_eq!(outcome.status, 0, "{arguments}: {}", outcome.stderr);
        outcome.json()["rows"].as_array().unwrap().clone()
    }

    #[track_caller]
    pub fn assert_refuses(&self, arguments: &str, cause: &str) {
        let outcome = self.run(arguments);
        assert!(outcome.stderr.contains(cause), "no {cause:?} in {:?}", outcome.stderr);
        assert_eq!((outcome.status, outcome.text()), (2, ""), "{cause}");
    }
}

impl Outcome {
    pub fn text(&self) -> &str {
        str::from_utf8(&self.stdout).unwrap()
    }

    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.stdout).unwrap()
    }
}

#[track_caller]
pub fn numbers<const N: usize>(row: &Value, columns: [&str; N]) -> [f64; N] {
    columns.map(|column| row[column].as_f64().unwrap_or_else(|| panic!("no {column} in {row}")))
}

#[track_caller]
pub fn assert_near<const N: usize>(found: [f64; N], expected: [f64; N], bound: f64) {
    let is_near = found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= bound);
    assert!(is_near, "{found:?} is not within {bound} of {expected:?}");
}
