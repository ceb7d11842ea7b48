//! The reader for workbooks. Most changes to an archive only break its checksums, so XML is tried
//! as the content of a sound `.ods` or `.xlsx` archive.
#![no_main]

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

/// An input that starts with a sheet holds these parts, with a form feed between them.
const XLSX_PARTS: [&str; 6] = [
    "xl/worksheets/sheet1.xml",
    "xl/sharedStrings.xml",
    "xl/styles.xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "_rels/.rels",
];

fn packed<'a>(parts: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, part) in parts {
        archive.start_file(name, stored).unwrap();
        archive.write_all(part).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// libFuzzer's hook aborts at any panic, but the reader turns those of `calamine` into refusals.
fn allow_calamine_to_panic() {
    let abort = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("calamine")) {
            abort(panic);
        }
    }));
}

libfuzzer_sys::fuzz_target!(init: allow_calamine_to_panic(), |bytes: &[u8]| {
    let file = if bytes.starts_with(b"<worksheet") {
        let parts = XLSX_PARTS.into_iter().zip(bytes.split(|&byte| byte == b'\x0c'));
        packed(parts.chain([("[Content_Types].xml", &b"<Types/>"[..])]))
    } else if bytes.starts_with(b"<") {
        packed([
            ("mimetype", &b"application/vnd.oasis.opendocument.spreadsheet"[..]),
            ("META-INF/manifest.xml", b"<manifest:manifest/>"),
            ("content.xml", bytes),
        ])
    } else {
        bytes.to_vec()
    };
    tristim_fuzz::read(&file, Default::default());
});
