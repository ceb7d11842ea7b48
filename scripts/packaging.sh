#!/bin/sh
# Uses the last commit as other projects would: from source, then installed, with the source removed.
set -eu
. scripts/consumer.sh
clone=$work/clone
prefix=$work/prefix

# Cargo tells changed files by their dates. So if every clone gets the dates of the same files in the
# working tree, the two can share what is compiled. Cargo still fails on a file that a clone lacks.
if [ -z "$(git status --porcelain)" ]; then
    export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}" TRISTIM_DATES="$root"
    mkdir "$work/hooks"
    cp scripts/copy-dates.sh "$work/hooks/post-checkout"
    count=${GIT_CONFIG_COUNT:-0}
    export GIT_CONFIG_COUNT=$((count + 1)) "GIT_CONFIG_KEY_$count=core.hooksPath" "GIT_CONFIG_VALUE_$count=$work/hooks"
else
    export CARGO_TARGET_DIR="$work/target"
fi

with_cmake() {
    name=$1
    shift
    quietly cmake -S "$work/app" -B "$work/$name" --no-warn-unused-cli "$@"
    quietly cmake --build "$work/$name"
}
on_cortex_m4() { qemu-system-arm -M mps2-an386 -nographic -semihosting -kernel "$1"; }

git clone --quiet "$root" "$clone"
cp -r "$clone/tests/consumer" "$work/app"
cp "$clone/examples-c/minimal.c" "$work/app/main.c"
cp "$clone/examples-c/files/colors.c" "$work/app"
cd "$work"

echo "From source: add_subdirectory, FetchContent, and Make"
with_cmake subdirectory -DWAY=subdirectory -DTRISTIM_SOURCE="$clone"
prints_the_color subdirectory/app
prints_the_color subdirectory/app_static
reads_the_chart subdirectory/colors
reads_the_chart subdirectory/colors_static
board=$root/firmware/boards/cortex_m
board_flags="--specs=rdimon.specs -nostartfiles -T $board.ld"
export LDFLAGS="$board_flags"
with_cmake fetched -DWAY=fetch -DTRISTIM_SOURCE="$clone" -DTRISTIM_COMMIT="$(git -C "$clone" rev-parse HEAD)" \
    --toolchain "$work/app/cortex-m4f.cmake" -DBOARD_SOURCES="$board.c"
prints_the_color on_cortex_m4 fetched/app
quietly make -C app -f firmware.mk TRISTIM="$clone" BOARD_SOURCES="$board.c"
prints_the_color on_cortex_m4 app/firmware.elf
unset LDFLAGS

echo "The versions that find_package accepts"
quietly cmake -S app/versions -B versions -DTRISTIM_SOURCE="$clone"

echo "Installing, with make and with pip"
quietly make -C "$clone" install PREFIX="$prefix"
quietly make -C "$clone" install PREFIX="$prefix" DESTDIR="$work/staged"
diff -r "$prefix" "$work/staged$prefix"
python3 -m venv venv
quietly venv/bin/pip install "git+file://$clone#subdirectory=bindings/python"
(cd "$clone" && quietly cargo package --locked -p tristim)
cp "$clone/data/samples/colorchecker.csv" .
rm -rf "$clone"

echo "Installed: pkg-config, CMake, Python and the command"
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
cc app/main.c $(pkg-config --cflags --libs tristim) -o shared
cc app/main.c $(pkg-config --cflags --libs --static tristim) -static -o static
readelf -d shared | grep -q 'NEEDED.*libtristim\.so\.1\]' || fail "no versioned SONAME"
prints_the_color env LD_LIBRARY_PATH="$prefix/lib" ./shared
prints_the_color ./static
with_cmake package -DWAY=package -DCMAKE_PREFIX_PATH="$prefix"
prints_the_color package/app
prints_the_color package/app_static
prints_the_color venv/bin/python app/main.py
"$prefix/bin/tristim" color colorchecker.csv | grep -q 'orange.*59\.55' || fail "the command"

echo "Installed: the readers"
cc app/colors.c $(pkg-config --cflags --libs tristim-readers tristim) -o colors
cc app/colors.c $(pkg-config --cflags --libs --static tristim-readers tristim) -static -o colors_static
readelf -d colors | grep -q 'NEEDED.*libtristim_readers\.so\.1\]' || fail "the readers have no versioned SONAME"
reads_the_chart env LD_LIBRARY_PATH="$prefix/lib" ./colors
reads_the_chart ./colors_static
reads_the_chart package/colors
reads_the_chart package/colors_static
venv/bin/python -c 'import tristim; assert len(tristim.read("colorchecker.csv")) == 24'

echo "Symbols and size"
for library in "$prefix"/lib/libtristim*.a "$prefix"/lib/libtristim*.so; do
    exported=$(nm --extern-only --defined-only --format=just-symbols "$library" | grep -v -e '^tristim_' -e ':$' -e '^$' || true)
    [ -z "$exported" ] || fail "$library exposes $exported"
done
strip -o stripped.so "$prefix/lib/libtristim.so"
echo "The stripped shared library is $(wc -c < stripped.so) bytes"
