//! What the fuzz targets assert.

use std::io::Cursor;
use tristim::{Grid, ReportNotes, Table};
use tristim_readers::{Format, Hints};

/// A reader may refuse any file, but what it hands over must be a whole spectrum.
pub fn read(bytes: &[u8], hints: Hints) {
    let mut count = 0;
    let result = tristim_readers::read(&mut Cursor::new(bytes), hints, &mut |spectrum| {
        assert_eq!(spectrum.wavelengths.len(), spectrum.values.len());
        assert!(Grid::listed(spectrum.wavelengths).is_ok());
        assert!(spectrum.values.iter().all(|value| value.is_finite()));
        assert!((1..=bytes.len() as u64).contains(&spectrum.line));
        count += 1;
        Ok(())
    });
    match result {
        Ok(_) => assert!(count > 0),
        Err(fault) => assert!(!fault.cause.is_empty()),
    }
}

pub fn read_as(format: Format, bytes: &[u8]) {
    read(bytes, Hints { format: Some(format), ..Hints::default() });
}

#[track_caller]
pub fn assert_finite(numbers: impl IntoIterator<Item = f64>) {
    assert!(numbers.into_iter().all(f64::is_finite), "success with NaN or infinity");
}

/// Calls all that describes a table. What succeeds must be finite, and as long as announced.
pub fn describe(table: Table) {
    if let Ok(info) = table.info() {
        let numbers = [info.kelvin, info.interval, info.noise_gain];
        assert_finite([&numbers[..], &info.range, &info.white, &info.truncation].concat());
        for row in (0..info.rows).filter_map(|row| table.row(row).ok()) {
            assert_finite([row.wavelength, row.wx, row.wy, row.wz]);
        }
        assert!(table.row(info.rows).is_err());
    }
    check_text(|buffer| table.report(&ReportNotes::default(), buffer));
    check_text(|buffer| table.to_c(b"table", buffer));
}

fn check_text(write: impl Fn(Option<&mut [u8]>) -> tristim::Result<usize>) {
    let Ok(length) = write(None) else { return };
    let mut text = vec![1; length + 1];
    assert_eq!(write(Some(&mut text)), Ok(length));
    assert_eq!(text[length], 0);
}
