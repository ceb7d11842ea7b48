//! Any file, as the command reads it: the encoding and the format are told from the content.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| tristim_fuzz::read(bytes, Default::default()));
