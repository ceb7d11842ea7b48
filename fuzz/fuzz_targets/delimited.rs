//! The readers for delimited text, with each hint that the user can give.
#![no_main]

use tristim_readers::{Format, Hints, Layout, wavelength_list};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut hints = Hints { format: Some(Format::Delimited), ..Hints::default() };
    match bytes.len() % 8 {
        0 => hints.layout = Some(Layout::Rows),
        1 => hints.layout = Some(Layout::Columns),
        2 => hints.wavelengths = Some(&[400.0, 500.0, 600.0]),
        3 => tristim_fuzz::assert_finite(
            wavelength_list(&mut std::io::Cursor::new(bytes)).unwrap_or_default(),
        ),
        _ => {}
    }
    tristim_fuzz::read(bytes, hints);
});
