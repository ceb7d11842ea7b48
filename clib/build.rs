//! Names the shared library's one dependency, which `no_std` would leave out.

fn main() {
    if std::env::var("CARGO_CFG_UNIX").is_ok() {
        println!("cargo::rustc-link-lib=c");
    }
}
