//! Links the core as a C library for a microcontroller, which may have no C library of its own.
#![no_std]

extern crate tristim_core;

#[cfg(target_arch = "arm")]
core::arch::global_asm!(include_str!("aeabi.s"), options(raw));

/// Required of every `no_std` library. A release build holds no path to it.
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
