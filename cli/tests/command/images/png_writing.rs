//! A disk that is full for a moment, which no run of the command can arrange.

#[path = "../../../src/output/png_file.rs"]
mod png_file;

use std::io::{self, ErrorKind, Write};

struct Disk {
    writes: usize,
    failing: usize,
}

impl Write for Disk {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writes += 1;
        if self.writes == self.failing {
            Err(ErrorKind::StorageFull.into())
        } else {
            Ok(bytes.len())
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn no_failed_write_goes_unreported() {
    let write = |failing| {
        let mut disk = Disk { writes: 0, failing };
        png_file::write([2, 2], "", &mut disk, |out| Ok(out.write_all(&[7; 16])?))
            .map(|()| disk.writes)
    };
    for failing in 1..=write(0).unwrap() {
        assert!(write(failing).is_err(), "write {failing}");
    }
}
