//! Chooses the code that runs a batch.

use crate::error::{Error, Result, require};
use bytemuck::Contiguous;
use core::ffi::CStr;

/// The code that runs a batch. A vector kernel hands on what does not suit it: fewer spectra
/// than a vector holds, and layouts with no stride of 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Contiguous)]
#[repr(u32)]
#[non_exhaustive]
pub enum Kernel {
    /// The fastest that this processor has.
    #[default]
    Auto = 0,
    /// The single-spectrum code, with its bits, on any processor.
    Portable = 1,
    /// x86-64 with AVX2 and FMA.
    Avx2 = 2,
    /// x86-64 with AVX-512F.
    Avx512 = 3,
    /// AArch64.
    Neon = 4,
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
cpufeatures::new!(avx2, "avx2", "fma");
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
cpufeatures::new!(avx512, "avx512f", "avx2", "fma");

impl Kernel {
    /// The kernel that [`Self::Auto`] means on this processor.
    pub fn best() -> Self {
        let vector = [Self::Avx512, Self::Avx2, Self::Neon];
        vector.into_iter().find(|kernel| kernel.is_available()).unwrap_or(Self::Portable)
    }

    /// Whether this processor can run it.
    pub fn is_available(self) -> bool {
        match self {
            Self::Auto | Self::Portable => true,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx2 => avx2::get(),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx512 => avx512::get(),
            _ => self == Self::Neon && cfg!(all(target_arch = "aarch64", target_feature = "neon")),
        }
    }

    /// Its name, for a log.
    pub const fn name(self) -> &'static CStr {
        match self {
            Self::Auto => c"auto",
            Self::Portable => c"portable",
            Self::Avx2 => c"AVX2",
            Self::Avx512 => c"AVX-512",
            Self::Neon => c"NEON",
        }
    }

    pub(super) fn resolved(self) -> Result<Available> {
        require(self.is_available(), Error::KernelUnavailable)?;
        Ok(Available(if self == Self::Auto { Self::best() } else { self }))
    }
}

/// A kernel that this processor can run.
pub(super) struct Available(Kernel);

impl Available {
    #[allow(dead_code, reason = "targets without a vector unit have one kernel")]
    pub fn kernel(&self) -> Kernel {
        self.0
    }
}

/// Runs `work` compiled for the widest vectors that this processor has. It must be always inlined.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    {
        cpufeatures::new!(whole_avx512, "avx512f", "avx512bw", "avx512dq", "avx512vl");
        #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl")]
        fn with_avx512<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        #[target_feature(enable = "avx2,fma")]
        fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        if avx2::get() {
            // SAFETY: the processor has the features.
            return unsafe {
                if whole_avx512::get() { with_avx512(work) } else { with_avx2(work) }
            };
        }
    }
    #[inline(never)]
    fn apart<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    apart(work)
}
