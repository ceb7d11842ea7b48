#!/bin/sh
# Builds build/wasm32-unknown-unknown/tristim.wasm, which exports every call of tristim.h.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
target=wasm32-unknown-unknown
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}"
# Debian's Rust, which may have to build the target's core library, comes without rust-lld.
PATH=$PATH:$(rustc --print target-libdir)/../bin

"$root/scripts/cargo-for.sh" $target rustc --quiet --locked --release \
    --manifest-path "$root/clib/Cargo.toml" --crate-type cdylib
mkdir -p "$root/build/$target"
cp "$CARGO_TARGET_DIR/$target/release/tristim.wasm" "$root/build/$target"
