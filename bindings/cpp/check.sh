#!/bin/sh
# Checks the C++ layer and its manual page. `make bindings` runs it from the repository's root.
set -eu
libraries=$PWD/build/lib
out=$PWD/build/bindings/cpp
rm -rf "$out"
mkdir -p "$out"

awk -v out="$out" '/^```/ { file = $0 == "```cpp" ? out "/manual" ++count ".cpp" : ""; next }
                   file { print > file }' docs/cpp.md
for source in bindings/cpp/*.cpp "$out"/manual*.cpp; do
    program=$out/$(basename "$source" .cpp)
    ${CXX:-c++} -std=c++17 -O2 -fno-exceptions -fno-rtti -Wall -Wextra -pedantic -Wshadow -Wconversion \
        -Werror -Iinclude "$source" "$libraries/libtristim.a" -lm -o "$program"
    "$program" > "$program.txt"
done
grep '^A-101 .* pass$' "$out/quality_control.txt"
grep '^A-102 .* FAIL$' "$out/quality_control.txt"
for language in "c -std=c99" "c++ -std=c++98" "c++ -std=c++11" "c++ -std=c++14"; do
    echo '#include "tristim.hpp"' | ${CXX:-c++} -Iinclude -fsyntax-only -x $language - 2>&1 |
        grep 'error:' > "$out/errors.txt" || true
    [ "$(wc -l < "$out/errors.txt")" -eq 1 ] && grep -q 'needs C++17' "$out/errors.txt" ||
        { echo "As $language, tristim.hpp must stop with one error that names C++17." >&2; exit 1; }
done
