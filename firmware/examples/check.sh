#!/bin/sh
# Builds and lints the FreeRTOS and Embassy examples, runs them on an emulated Cortex-M4F, and checks
# their colors.
set -eu
cd "$(dirname "$0")/../.."
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}"
examples=firmware/examples
target=thumbv7em-none-eabihf
out=build/firmware/examples
mkdir -p $out

fail() { echo "FAILED: $*" >&2; exit 1; }
# Takes an image, and the dE*ab by which its colors may be off.
check_colors() {
    timeout 120 qemu-system-arm -M mps2-an386 -nographic -semihosting -icount shift=0 -kernel "$1" \
        < /dev/null > $out/printed.txt 2>&1 || { cat $out/printed.txt; fail "$1 did not finish"; }
    cat $out/printed.txt
    python3 $examples/expect.py "$2" < $out/printed.txt
}

echo "FreeRTOS"
scripts/archive.sh $target build/$target/libtristim.a
kernel=$(cargo metadata --quiet --locked --format-version 1 --manifest-path $examples/freertos/kernel/Cargo.toml |
    grep -o '[^"]*/freertos-next-[^"/]*/Cargo.toml' | sed 's/Cargo.toml$/FreeRTOS-Kernel/')
port=$kernel/portable/GCC/ARM_CM4F
arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -std=gnu99 -O2 -Wall -Wextra -Werror \
    -Iinclude -Iexamples-c -I$examples/freertos -isystem "$kernel/include" -isystem "$port" \
    $examples/freertos/main.c "$kernel/tasks.c" "$kernel/list.c" "$port/port.c" build/$target/libtristim.a \
    --specs=rdimon.specs -nostartfiles -T firmware/boards/cortex_m.ld firmware/boards/cortex_m.c \
    -Wl,--gc-sections,--fatal-warnings -o $out/freertos.elf
check_colors $out/freertos.elf 0.005
[ "$(grep -cE '\([1-9][0-9]+ readings were interrupted by the other task, 0 differed\)' $out/printed.txt)" -eq 2 ] ||
    fail "each task must be interrupted ten times or more, and always get the same bits"

echo "Embassy"
manifest=$examples/embassy/Cargo.toml
cargo fmt --check --manifest-path $manifest
# For the host, which needs no further Rust target.
cargo clippy --quiet --locked --manifest-path $manifest -- -D warnings
scripts/cargo-for.sh $target rustc --quiet --locked --profile firmware --manifest-path $manifest \
    -- -D warnings -C linker=arm-none-eabi-ld
# Eight wide channels leave some of the spectrum to be guessed.
check_colors "$CARGO_TARGET_DIR/$target/firmware/embassy-example" 0.3
grep -q '^glint: .*saturat' $out/printed.txt || fail "a saturated reading was not refused"
