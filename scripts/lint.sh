#!/bin/sh
# Formatters, linters and type checkers, and what the C library may link.
#
#     scripts/lint.sh VENV ARCHIVE
set -eu
venv=$1
archive=$2

# firmware/examples/check.sh lints the examples' crates.
for manifest in Cargo.toml firmware/Cargo.toml fuzz/Cargo.toml benches/lights/Cargo.toml; do
    cargo fmt --check --all --manifest-path $manifest
done
python3 scripts/import_circles.py src readers/src readers-clib/src cli/src
cargo clippy --locked --all-targets -- -D warnings
cargo clippy --locked -p tristim --features std -- -D warnings
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}"
cargo clippy --locked --manifest-path firmware/Cargo.toml --workspace -- -D warnings
cargo clippy --locked --manifest-path fuzz/Cargo.toml -- -D warnings
cargo build --locked --manifest-path fuzz/Cargo.toml
RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps -p tristim -p tristim-readers

# bindings/python/check.sh lints the Python package.
python="benches bindings/*.py bindings/csharp compat/*.py firmware packaging scripts tests"
"$venv/bin/ruff" format --check $python
"$venv/bin/ruff" check $python
MYPYPATH=scripts "$venv/bin/mypy" --strict bindings/*.py bindings/csharp
"$venv/bin/mypy" --strict compat/*.py firmware scripts

strict="-Wall -Wextra -pedantic -Werror -fsyntax-only"
cc -std=c99 $strict -x c include/tristim.h
for language in "c -std=c99" "c -std=c2x" "c++ -std=c++11" "c++ -std=c++20"; do
    printf '#include <tristim.h>\ntristim_config a = TRISTIM_CONFIG_INIT;\n%s\n%s\n%s\n' \
        'tristim_matching b = TRISTIM_MATCHING_INIT;' 'tristim_info c = TRISTIM_INFO_INIT;' \
        'tristim_sensor d = TRISTIM_SENSOR_INIT;' |
        cc -Iinclude $strict -x $language -
done

# No std, allocator or panic: the library needs nothing but mem*, and holds none of Rust's runtime.
nm --demangle "$archive" > build/symbols.txt
grep -q ' T tristim_measure_lab$' build/symbols.txt
if grep -E ' U | std(\[|::)|alloc|panic|unwind' build/symbols.txt | grep -vE ' U (mem[a-z]+|bcmp)$'; then
    echo "The C library must not hold or need the symbols above" >&2
    exit 1
fi
