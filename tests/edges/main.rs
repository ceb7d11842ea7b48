//! Each limit that sets a flag or causes a refusal, tried from both sides and apart from the others.

#[path = "../common/mod.rs"]
mod common;

mod bridges;
mod lights;
mod profiles;
mod scales;
mod sensor;
mod tiles;

use common::*;
use tristim::{Error, Flag, Flags, Result};

/// Whether each of two results has the flag: the one just inside a limit, then the one just outside.
#[track_caller]
fn assert_edge<T>(flag: Flag, sides: [T; 2], flags_of: impl Fn(T) -> Flags) {
    assert_eq!(sides.map(|side| flags_of(side).contains(flag)), [false, true]);
}

/// The same for a refusal.
#[track_caller]
fn assert_refusal<T, R>(error: Error, sides: [T; 2], call: impl Fn(T) -> Result<R>) {
    assert_eq!(sides.map(|side| call(side).err() == Some(error)), [false, true]);
}
