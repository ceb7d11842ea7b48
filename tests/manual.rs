//! The manual's code is quoted from files that other tests build and run, and its links lead somewhere.
//! The C++, C#, Python and console examples are run by `make bindings` and the command's tests.

use std::fs::read_to_string;
use std::path::{Path, PathBuf};

fn files_in(folder: &str) -> impl Iterator<Item = PathBuf> {
    std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_file())
}

fn pages() -> Vec<(PathBuf, String)> {
    let paths = files_in(".").chain(files_in("docs"));
    let pages = paths.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.map(|path| (path.clone(), read_to_string(path).unwrap())).collect()
}

fn unindented(text: &str) -> String {
    text.lines().map(|line| format!("{}\n", line.trim_start_matches("//!").trim())).collect()
}

#[test]
fn examples_are_quoted_from_tested_files() {
    let folders = ["examples-c", "examples-c/files", "tests/consumer", "firmware", "scripts"];
    let files = folders
        .into_iter()
        .flat_map(files_in)
        .chain(["src/lib.rs".into(), "readers/src/lib.rs".into()])
        .chain(["bindings/csharp/check.sh".into(), "bindings/wasm/check.sh".into()]);
    let tested: String = files.map(|path| unindented(&read_to_string(path).unwrap())).collect();
    let makefile = read_to_string("Makefile").unwrap();
    let is_target = |target: &str| makefile.contains(&format!("\n{target}:"));
    let mut count = 0;
    for (path, page) in pages() {
        for block in page.split("```").skip(1).step_by(2) {
            let (language, code) = block.split_once('\n').unwrap();
            let is_tested = match language {
                "c" | "cmake" | "make" | "rust" => tested.contains(&unindented(code)),
                "sh" => code.lines().all(|line| match line.strip_prefix("make ") {
                    Some(rest) => is_target(rest.split(' ').next().unwrap()),
                    None => tested.contains(line),
                }),
                "cpp" => path.ends_with("cpp.md"),
                "csharp" => path.ends_with("csharp.md"),
                "js" => path.ends_with("wasm.md"),
                "pycon" => path.ends_with("python.md"),
                "console" => path.ends_with("command.md"),
                _ => false,
            };
            assert!(is_tested, "{}: no test runs\n{code}", path.display());
            count += 1;
        }
    }
    assert!(count > 0);
}

fn has_heading(page: &Path, anchor: &str) -> bool {
    let text = read_to_string(page).unwrap();
    let mut headings = text.lines().filter(|line| line.starts_with('#'));
    headings
        .any(|line| line.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-") == anchor)
}

#[test]
fn links_lead_to_files_and_headings() {
    for (path, page) in pages() {
        let links = page.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.starts_with("https://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let exists = target.exists() && (anchor.is_empty() || has_heading(&target, anchor));
            assert!(exists, "{}: {link}", path.display());
        }
    }
}
