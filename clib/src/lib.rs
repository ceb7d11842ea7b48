//! Links the core as a C library. Cargo builds every crate type of a dependency, so
//! `staticlib` and `cdylib` cannot be on the core itself.
#![no_std]

extern crate tristim_core;

// When the whole workspace is built at once, the readers' dependencies bring in `std` and its handler.
tristim_core::unless_std! {
    /// Required of every `no_std` library. A release build holds no path to it.
    #[cfg(not(test))]
    #[panic_handler]
    fn halt(_: &core::panic::PanicInfo) -> ! {
        #[cfg(not(any(target_os = "none", target_arch = "wasm32")))]
        // SAFETY: `abort` has no preconditions.
        unsafe {
            libc::abort()
        }
        #[cfg(target_arch = "wasm32")]
        core::arch::wasm32::unreachable();
        #[cfg(target_os = "none")]
        loop {}
    }
}
