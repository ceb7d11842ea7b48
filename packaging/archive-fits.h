/* Defines a macro for each archive that can run on the core, and has the float ABI, that the compiler's
 * flags name. The fastest comes first. rust-target.cmake reads the list. */
#if __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
/* None fits. */

#elif defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M'
#  if defined(__ARM_ARCH_8M_MAIN__) || defined(__ARM_ARCH_8_1M_MAIN__)
#    define TRISTIM_V8_MAIN
#  endif
#  ifdef __ARM_FP
#    define TRISTIM_FPU_FLOAT (__ARM_FP & 4)
#    define TRISTIM_FPU_DOUBLE (__ARM_FP & 8)
#  else
#    define TRISTIM_FPU_FLOAT 0
#    define TRISTIM_FPU_DOUBLE 0
#  endif

#  ifdef __ARM_PCS_VFP
#    if defined(__ARM_ARCH_7EM__) && TRISTIM_FPU_DOUBLE
#      define TRISTIM_FITS_thumbv7em_none_eabihf_dp "thumbv7em-none-eabihf-dp"
#    endif
#    if defined(TRISTIM_V8_MAIN) && TRISTIM_FPU_FLOAT
#      define TRISTIM_FITS_thumbv8m_main_none_eabihf "thumbv8m.main-none-eabihf"
#    endif
#    if defined(__ARM_FEATURE_DSP) && TRISTIM_FPU_FLOAT
#      define TRISTIM_FITS_thumbv7em_none_eabihf "thumbv7em-none-eabihf"
#    endif
#  else
#    if defined(TRISTIM_V8_MAIN) && defined(__ARM_FEATURE_DSP) && TRISTIM_FPU_FLOAT
#      define TRISTIM_FITS_thumbv8m_main_none_eabi_softfp "thumbv8m.main-none-eabi-softfp"
#    endif
#    if defined(__ARM_FEATURE_DSP) && TRISTIM_FPU_FLOAT
#      define TRISTIM_FITS_thumbv7em_none_eabi_softfp "thumbv7em-none-eabi-softfp"
#    endif
#    ifdef TRISTIM_V8_MAIN
#      define TRISTIM_FITS_thumbv8m_main_none_eabi "thumbv8m.main-none-eabi"
#    endif
#    ifdef __ARM_FEATURE_DSP
#      define TRISTIM_FITS_thumbv7em_none_eabi "thumbv7em-none-eabi"
#    endif
#    if __ARM_ARCH_ISA_THUMB == 2
#      define TRISTIM_FITS_thumbv7m_none_eabi "thumbv7m-none-eabi"
#    endif
#    if __ARM_ARCH >= 8
#      define TRISTIM_FITS_thumbv8m_base_none_eabi "thumbv8m.base-none-eabi"
#    endif
#    define TRISTIM_FITS_thumbv6m_none_eabi "thumbv6m-none-eabi"
#  endif

#elif defined(__riscv_div) && defined(__riscv_compressed) && __riscv_xlen == 32 && !defined(__riscv_abi_rve)
#  if defined(__riscv_atomic) && defined(__riscv_float_abi_single)
#    define TRISTIM_FITS_riscv32imafc_unknown_none_elf "riscv32imafc-unknown-none-elf"
#  endif
#  if defined(__riscv_atomic) && defined(__riscv_float_abi_soft)
#    define TRISTIM_FITS_riscv32imac_unknown_none_elf "riscv32imac-unknown-none-elf"
#  endif
#  ifdef __riscv_float_abi_soft
#    define TRISTIM_FITS_riscv32imc_unknown_none_elf "riscv32imc-unknown-none-elf"
#  endif

#elif defined(__aarch64__) && defined(__gnu_linux__)
#  define TRISTIM_FITS_aarch64_unknown_linux_gnu "aarch64-unknown-linux-gnu"
#endif
