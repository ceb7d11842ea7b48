//! The C API. Its doc comments become `include/tristim.h`, whose conventions are in `cbindgen.toml`.
//!
//! Each call checks its pointers through [`pointer`], then makes one safe call. What cannot be
//! checked is the same for all of them: a pointer that is not NULL leads to as much memory as its
//! type or its count says, and no other thread writes that memory during the call.
#![allow(unsafe_op_in_unsafe_fn, reason = "the one contract above covers every call")]

mod pointer;

// The blank lines keep these in the header's order.
mod status;

mod grid;

mod illuminant;

mod observer;

mod build;

mod table;

mod measure;

mod accumulator;

mod batch;

mod space;

mod index;

mod difference;

mod readings;

mod uncertainty;
