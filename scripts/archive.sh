#!/bin/sh
# Builds a sealed libtristim.a: one object whose only global symbols are tristim_*.
#
#     scripts/archive.sh TARGET OUTPUT     TARGET is a Rust target, or "host"
#
# Cargo's own archive also holds Rust's compiler_builtins, which would take over __aeabi_dmul,
# cbrt and others from the program's libgcc and libm.
set -eu
[ $# -eq 2 ] || { echo "usage: $0 TARGET OUTPUT" >&2; exit 2; }
root=$(cd "$(dirname "$0")/.." && pwd)
target=$1
output=$2
[ "$target" != host ] || target=$(rustc -vV | sed -n 's/^host: //p')
case $target in
*-none-*) profile=firmware ;;
*) profile=release ;;
esac
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}"

"$root/scripts/cargo-for.sh" "$target" rustc --quiet --locked --profile "$profile" \
    --manifest-path "$root/clib/Cargo.toml" --crate-type staticlib

unsealed=$(cd "$CARGO_TARGET_DIR" && pwd)/$target/$profile/libtristim.a
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
(
    cd "$work"
    object=$("${AR:-ar}" t "$unsealed" | grep '^tristim-')
    "${AR:-ar}" x "$unsealed" "$object"
    mv "$object" tristim.o
    "${AR:-ar}" rcsD libtristim.a tristim.o
)
mkdir -p "$(dirname "$output")"
cmp -s "$work/libtristim.a" "$output" || cp "$work/libtristim.a" "$output"
