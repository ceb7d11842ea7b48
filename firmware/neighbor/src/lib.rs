//! An ordinary Rust archive, with its own panic handler and its own copy of the core.
#![no_std]

use tristim::{Lab, Xyz};

/// L* of a gray with this Y.
#[unsafe(no_mangle)]
pub extern "C" fn neighbor_lightness(y: f32) -> f32 {
    let lab: Lab<f32> = Xyz::from([y; 3]).to_lab(Xyz::from([100.0; 3])).unwrap();
    lab.l
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
