#!/bin/sh
# Runs a Cargo command for a target:  scripts/cargo-for.sh TARGET COMMAND [ARGUMENT...]
#
# Uses the target that rustup has installed. Failing that, builds Rust's core library from source
# with Debian's packages rustc-web, cargo-web and rust-web-src.
set -eu
target=$1
command=$2
shift 2
if [ -d "$(rustc --print target-libdir --target "$target")" ]; then
    exec cargo "$command" --target "$target" "$@"
fi
if [ -x /usr/bin/rustc ] && [ -d "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library" ]; then
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 exec /usr/bin/cargo "$command" -Zbuild-std=core --target "$target" "$@"
fi
echo "Rust has no target $target. Run: rustup target add $target" >&2
exit 1
