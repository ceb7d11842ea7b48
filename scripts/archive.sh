#!/bin/sh
# Builds a sealed libtristim.a: one object whose only global symbols are tristim_*.
#
#     scripts/archive.sh NAME OUTPUT
#
# NAME is "host", a Rust target, or one of the three names below, which add an FPU to a Rust target.
#
# Cargo's own archive also holds Rust's compiler_builtins, which would take over __aeabi_dmul,
# cbrt and others from the program's libgcc and libm.
set -eu
[ $# -eq 2 ] || { echo "usage: $0 NAME OUTPUT" >&2; exit 2; }
root=$(cd "$(dirname "$0")/.." && pwd)
target=$1
output=$2
cpu=
case $target in
host) target=$(rustc -vV | sed -n 's/^host: //p') ;;
thumbv7em-none-eabihf-dp) target=${target%-dp} cpu=cortex-m7 fpu=double ;;
thumbv7em-none-eabi-softfp) target=${target%-softfp} cpu=cortex-m4 fpu=single ;;
thumbv8m.main-none-eabi-softfp) target=${target%-softfp} cpu=cortex-m33 fpu=single ;;
esac
case $target in
*-none-*) crate=firmware/archive profile=firmware ;;
*) crate=clib profile=release ;;
esac

export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}"
if [ -n "$cpu" ]; then
    # Cargo would write this archive over that of the plain target.
    CARGO_TARGET_DIR=$CARGO_TARGET_DIR/fpu
    export RUSTFLAGS="${RUSTFLAGS:-} -Ctarget-cpu=$cpu --cfg=tristim_fpu=\"$fpu\""
    # Where this is set, Cargo ignores RUSTFLAGS.
    [ -z "${CARGO_ENCODED_RUSTFLAGS:-}" ] ||
        CARGO_ENCODED_RUSTFLAGS=$CARGO_ENCODED_RUSTFLAGS$(printf '\037%s' "-Ctarget-cpu=$cpu" "--cfg=tristim_fpu=\"$fpu\"")
    [ -n "${CARGO_ENCODED_RUSTFLAGS:-}" ] || unset CARGO_ENCODED_RUSTFLAGS
fi
# Cargo runs one build at a time in a folder, so this lets Arm and RISC-V build side by side.
case $target in riscv32*) CARGO_TARGET_DIR=$CARGO_TARGET_DIR/riscv ;; esac

"$root/scripts/cargo-for.sh" "$target" rustc --quiet --locked --profile "$profile" \
    --manifest-path "$root/$crate/Cargo.toml" --crate-type staticlib

# Arm's GNU linker warns when some objects have this section and others, such as libgcc's, do not.
remove_stack_note() {
    set -- --remove-section .note.GNU-stack "$1"
    arm-none-eabi-objcopy "$@" 2> /dev/null || llvm-objcopy "$@" 2> /dev/null ||
        LD_LIBRARY_PATH="$(rustc --print sysroot)/lib" "$(rustc --print target-libdir)/../bin/rust-objcopy" "$@" ||
        echo "Found no objcopy for Arm. If the linker warns of an executable stack, pass it -z noexecstack." >&2
}

unsealed=$(cd "$CARGO_TARGET_DIR" && pwd)/$target/$profile/libtristim.a
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
(
    cd "$work"
    object=$("${AR:-ar}" t "$unsealed" | grep '^tristim-')
    "${AR:-ar}" x "$unsealed" "$object"
    mv "$object" tristim.o
    case $target in thumb*-none-*) remove_stack_note tristim.o ;; esac
    "${AR:-ar}" rcsD libtristim.a tristim.o
)
mkdir -p "$(dirname "$output")"
cmp -s "$work/libtristim.a" "$output" || cp "$work/libtristim.a" "$output"
