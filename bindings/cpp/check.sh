#!/bin/sh
# Checks the C++ layer and its manual page. `make bindings` runs it from the repository's root.
set -eu
library=$PWD/build/lib/libtristim.a
out=$PWD/build/bindings/cpp
rm -rf "$out"
mkdir -p "$out"
cxx=${CXX:-c++}
strict="-Wall -Wextra -pedantic -Wshadow -Wconversion -Werror -Iinclude"
bare="-std=c++17 -fno-exceptions -fno-rtti"

fail() {
    echo "$1" >&2
    exit 1
}

python3 bindings/coverage.py cpp

awk -v out="$out" '/^```/ { file = $0 == "```cpp" ? out "/manual" ++count ".cpp" : ""; next }
                   file { print > file }' docs/cpp.md
for source in bindings/cpp/*.cpp bindings/cpp/tests/*.cpp "$out"/manual*.cpp; do
    program=$out/$(basename "$source" .cpp)
    $cxx $bare $strict -O2 "$source" "$library" -lm -o "$program"
    "$program" > "$program.txt"
done
grep '^A-101 .* pass$' "$out/quality_control.txt"
grep '^A-102 .* FAIL$' "$out/quality_control.txt"

$cxx -std=c++20 $strict -fsanitize=address,undefined -fno-sanitize-recover=all bindings/cpp/tests/any_bands.cpp \
    "$library" -lm -o "$out/sanitized"
"$out/sanitized"

# Firmware gets no heap, no exception support, and none of the calls that only find a size at run time.
for mode in "" -ffreestanding; do
    arm-none-eabi-g++ $bare $strict $mode -mcpu=cortex-m0plus -mthumb -Os \
        -c bindings/cpp/compile/firmware.cpp -o "$out/firmware.o"
    arm-none-eabi-nm --undefined-only "$out/firmware.o" > "$out/needed.txt"
    grep -q ' tristim_weights_build_e308$' "$out/needed.txt"
    if grep -vE ' (tristim_.*|mem(cpy|set)|abort)$' "$out/needed.txt" ||
        grep -E ' tristim_weights_(info|storage_size)$' "$out/needed.txt"; then
        fail "Tables of a fixed size must not need the symbols above."
    fi
done

$cxx $bare -Iinclude -fsyntax-only bindings/cpp/compile/refused.cpp 2>&1 | grep 'error:' > "$out/errors.txt" || true
sed -n 's|.*; *// error: ||p' bindings/cpp/compile/refused.cpp | while read -r words; do
    grep -qF "$words" "$out/errors.txt" || fail "refused.cpp must fail to compile with: $words"
done

for language in "c -std=c99" "c++ -std=c++98" "c++ -std=c++11" "c++ -std=c++14"; do
    echo '#include "tristim.hpp"' | $cxx -Iinclude -fsyntax-only -x $language - 2>&1 |
        grep 'error:' > "$out/errors.txt" || true
    [ "$(wc -l < "$out/errors.txt")" -eq 1 ] && grep -q 'needs C++17' "$out/errors.txt" ||
        fail "As $language, tristim.hpp must stop with one error that names C++17."
done
