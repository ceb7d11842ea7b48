//! The committed header is what cbindgen makes of `src/ffi`. `make header` rewrites it.

use std::{env, fs};

#[test]
fn the_header_is_current() {
    let config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
    let bindings = cbindgen::Builder::new().with_config(config).with_src("src/lib.rs").generate();
    let mut generated = Vec::new();
    bindings.unwrap().write(&mut generated);
    if env::var_os("TRISTIM_WRITE_HEADER").is_some() {
        fs::write("include/tristim.h", &generated).unwrap();
    }
    assert!(fs::read("include/tristim.h").unwrap() == generated, "stale header: run `make header`");
}
