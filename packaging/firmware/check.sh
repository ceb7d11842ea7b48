#!/bin/sh
# Uses the firmware bundle as a newcomer would, outside the checkout and with no Rust on the PATH.
#
#     packaging/firmware/check.sh ZIP
set -eu
[ $# -eq 1 ] || { echo "usage: $0 ZIP" >&2; exit 2; }
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() { echo "FAILED: $*" >&2; exit 1; }
quietly() { "$@" > "$work/log" 2>&1 < /dev/null || { cat "$work/log" >&2; fail "$*"; }; }
# CMake wraps its messages.
logged() { tr -s ' \n' ' ' < "$work/log" | grep -qF -- "$1" || { cat "$work/log" >&2; fail "expected: $1"; }; }
refused() {
    message=$1
    shift
    if "$@" > "$work/log" 2>&1; then fail "accepted: $*"; fi
    logged "$message"
}

unzip -q "$1" -d "$work/with space"
bundle=$(echo "$work/with space"/tristim-*-firmware)
cp -R "$root/packaging/firmware/consumer" "$work"
cd "$work"

# Debian's Rust lies beside the other programs, so the PATH is a folder of links to all but Rust's.
mkdir bin
for folder in $(echo "$PATH" | tr : ' '); do
    [ ! -d "$folder" ] || find "$folder/" -maxdepth 1 ! -type d ! -name 'rust*' ! -name 'cargo*' \
        -exec sh -c 'ln -s "$@" bin 2> /dev/null || true' sh {} +
done
PATH=$work/bin
unset CFLAGS CXXFLAGS LDFLAGS MAKEFLAGS
if command -v cargo || command -v rustc; then fail "Rust is on the PATH"; fi

color=$(grep -oE 'L\* [0-9.]+  a\* [0-9.]+  b\* [0-9.]+' "$bundle/README.md")
grep -qF "$color" "$root/README.md" || fail "the page's color is not the host's"
color=$(echo "$color" | tr -s ' ')

echo "The page's commands and links"
awk '/^```/ { inside = 0; if ($0 == "```sh") { inside = 1; block++ }; next } inside { print > "block" block ".sh" }' "$bundle/README.md"
for block in block*.sh; do
    (cd "$bundle" && quietly timeout 120 sh -e "$work/$block")
    logged "$color"
done
for link in $(grep -oE '\]\([^)]+' "$bundle/README.md" | cut -c3-); do
    [ -e "$bundle/$link" ] || fail "the page links to $link"
done
sed -n '/^```cmake/,/^```$/p' "$bundle/README.md" | grep -v '```' | while read -r line; do
    grep -qFx "$line" consumer/CMakeLists.txt || fail "no test has the page's $line"
done

echo "The example on every core"
awk '!/^#/ { print $1, $3 }' "$root/firmware/cores.txt" | while read -r core archive; do
    grep -q "^| \`$core\` |.*| \`$archive\` |\$" "$bundle/README.md" || fail "the page has no row for $core"
    quietly cmake -S "$bundle/example" -B "$core" -DCORE="$core"
    logged "tristim: archive $archive "
    quietly timeout 120 cmake --build "$core" --target run
    logged "$color"
done
refused "There is no core m5" cmake -S "$bundle/example" -B m5 -DCORE=m5
refused "Use a new one" cmake -S "$bundle/example" -B cortex-m0 -DCORE=rv32imc

echo "The archive for other flags, or a refusal"
configure() {
    compiler=$1 flags=$2
    shift 2
    rm -rf app
    CC=$compiler CXX=$compiler CFLAGS=$flags CXXFLAGS=$flags cmake -S consumer -B app -Dtristim_DIR="$bundle/cmake" \
        -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY "$@"
}
picks() {
    archive=$1
    shift
    quietly configure "$@"
    logged "tristim: archive $archive "
    quietly cmake --build app
}
none_fits() { refused "No archive in the bundle fits" configure "$@"; }
arm=arm-none-eabi-gcc
riscv=riscv64-unknown-elf-gcc
picks thumbv6m-none-eabi $arm -mcpu=cortex-m0plus
picks thumbv6m-none-eabi $arm -mcpu=cortex-m23
picks thumbv7m-none-eabi $arm "-mcpu=cortex-m4 -mfloat-abi=soft -mfpu=fpv4-sp-d16"
picks thumbv7m-none-eabi $arm "-mcpu=cortex-m33+nodsp -mfloat-abi=softfp"
picks thumbv7m-none-eabi $arm "-mcpu=cortex-m33+nofp -mfloat-abi=softfp"
picks thumbv7em-none-eabihf $arm "-mcpu=cortex-m7 -mfloat-abi=hard -mfpu=fpv5-sp-d16"
picks thumbv7em-none-eabi-softfp $arm "-mcpu=cortex-m7 -mfloat-abi=softfp"
picks thumbv8m.main-none-eabihf $arm "-mcpu=cortex-m55 -mfloat-abi=hard"
picks riscv32imac-unknown-none-elf $riscv "-march=rv32imafc -mabi=ilp32"
none_fits cc ""
none_fits $arm ""
none_fits $arm "-mcpu=cortex-m4 -mbig-endian"
none_fits $arm "-mcpu=cortex-r5 -mfloat-abi=hard"
none_fits $arm "-mcpu=cortex-m55+nofp -mfloat-abi=hard"
none_fits $riscv "-march=rv64imac -mabi=lp64"
none_fits $riscv "-march=rv32ima -mabi=ilp32"
none_fits $riscv "-march=rv32iac -mabi=ilp32"
none_fits $riscv "-march=rv32emac -mabi=ilp32e"
none_fits $riscv "-march=rv32imafdc -mabi=ilp32d"

echo "Flags from elsewhere, Clang, and C++"
single="-mcpu=cortex-m7;-mfloat-abi=hard;-mfpu=fpv5-sp-d16"
picks thumbv7em-none-eabihf $arm "" -DFOLDER_OPTIONS="$single"
picks thumbv7em-none-eabihf $arm "" -DTARGET_OPTIONS="$single" -DTRISTIM_RUST_TARGET=thumbv7em-none-eabihf
picks thumbv7m-none-eabi clang -mcpu=cortex-m3 -DCMAKE_C_COMPILER_TARGET=arm-none-eabi
picks thumbv7m-none-eabi $arm -mcpu=cortex-m3 -DLANGUAGE=CXX
refused "no archive named thumbv9" configure $arm -mcpu=cortex-m3 -DTRISTIM_RUST_TARGET=thumbv9
# The linker would accept both of these.
quietly configure $arm "-mcpu=cortex-m7 -mfloat-abi=hard" -DTARGET_OPTIONS="$single"
refused "thumbv7em-none-eabihf-dp does not fit" cmake --build app
quietly configure $arm -mcpu=cortex-m0 -DTRISTIM_RUST_TARGET=thumbv7m-none-eabi
refused "thumbv7m-none-eabi does not fit" cmake --build app
