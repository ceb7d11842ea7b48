//! Bytes that are kept for later: in memory while they are few, then in a temporary file.

use std::io::{self, BufReader, BufWriter, Seek};
use tempfile::SpooledTempFile;

const IN_MEMORY: usize = 2 << 20;
const BUFFER: usize = 1 << 16;

pub type Scratch = BufWriter<SpooledTempFile>;
pub type Replay = BufReader<SpooledTempFile>;

pub fn new() -> Scratch {
    BufWriter::with_capacity(BUFFER, SpooledTempFile::new(IN_MEMORY))
}

/// Reads back what was written, from the start.
pub fn replay(scratch: Scratch) -> io::Result<Replay> {
    let mut file = scratch.into_inner()?;
    file.rewind()?;
    Ok(BufReader::with_capacity(BUFFER, file))
}
