#!/bin/sh
# Runs the C tests on AArch64 under qemu-user, and against the Windows DLL under Wine.
# `make cross` builds the libraries first.
set -eu
flags="-std=c99 -O2 -Wall -Wextra -pedantic -Werror -Iinclude"
arm=build/aarch64-unknown-linux-gnu
windows=build/x86_64-pc-windows-gnu
WINEPREFIX=$(mktemp -d)
export WINEPREFIX WINEDEBUG=-all
trap 'wineserver -k || true; rm -rf "$WINEPREFIX"' EXIT

for source in c-tests/*.c; do
    name=$(basename "$source" .c)
    echo "$name: AArch64, Windows"
    aarch64-linux-gnu-gcc $flags -static "$source" $arm/libtristim.a -lm -pthread -o "$arm/$name"
    qemu-aarch64 "$arm/$name" > "$arm/$name.txt"
    cat "$arm/$name.txt"
    x86_64-w64-mingw32-gcc $flags -DTRISTIM_DLL -static "$source" $windows/libtristim.dll.a -pthread -o "$windows/$name.exe"
    wine "$windows/$name.exe"
done
grep -q NEON $arm/batch.txt
x86_64-w64-mingw32-objdump -p $windows/main_job.exe | grep -q 'DLL Name: tristim.dll'
