//! `calamine` panics on some damaged workbooks, such as one whose last text is cut short.

use super::damaged;
use crate::fault::{Fault, Result};
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

thread_local! {
    static IS_DECODING: Cell<bool> = const { Cell::new(false) };
}

fn undecodable() -> Fault {
    damaged("its records cannot be decoded")
}

/// Turns a panic into a refusal, where panics unwind.
pub(super) fn refused<T>(decode: impl FnOnce() -> Result<T>) -> Result<T> {
    IS_DECODING.set(true);
    let outcome = catch_unwind(AssertUnwindSafe(decode));
    IS_DECODING.set(false);
    outcome.unwrap_or_else(|_| Err(undecodable()))
}

/// For the panic hook of a program in which panics abort: the refusal that this thread's panic
/// stands for, if it comes from decoding a workbook.
pub fn fault_of_panic() -> Option<Fault> {
    IS_DECODING.get().then(undecodable)
}
