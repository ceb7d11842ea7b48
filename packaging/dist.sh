#!/bin/sh
# Writes the bundles to build/dist/. `make dist` builds their libraries first.
#
#     packaging/dist.sh VERSION VENV
set -eu
version=$1
python=$PWD/$2/bin/python
umask 022
# build/dist changes only once every bundle is whole.
work=$(mktemp -d "$PWD/build/partial-dist.XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
out=$work/dist
mkdir "$out"

fail() { echo "FAILED: $*" >&2; exit 1; }
quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }
zip_up() { (cd "$work" && zip -qrX9 "$out/${1##*/}.zip" "${1##*/}"); }

firmware() {
    folder=$work/tristim-$version-firmware
    packaging/firmware/stage.sh "$folder"
    # Every bare-metal target links the same crates.
    WORKSPACE=firmware packaging/licenses.sh "$folder/licenses" thumbv7em-none-eabihf tristim-archive
    zip_up "$folder"
}

linux() {
    machine=$(uname -m)
    folder=$work/tristim-$version-linux-$machine
    quietly "${MAKE:-make}" install PREFIX="$folder" LIBDIR=lib DESTDIR=
    sed -i 's|^prefix=.*|prefix=${pcfiledir}/../..|' "$folder"/lib/pkgconfig/*.pc
    cp -R packaging/linux/example "$folder"
    cp examples-c/minimal.c "$folder/example/main.c"
    cp data/samples/colorchecker.csv "$folder/example"
    glibc=$(objdump -p "$folder/bin/tristim" "$folder"/lib/*.so | sed -n 's/.* GLIBC_\([0-9]\)/\1/p' | sort -V | tail -n 1)
    [ -n "$glibc" ] || fail "the Linux bundle is for glibc, which this build does not use"
    sed "s/@VERSION@/$version/; s/@MACHINE@/$machine/; s/@GLIBC@/$glibc/" packaging/linux/README.md > "$folder/README.md"
    tar -czf "$out/${folder##*/}.tar.gz" --sort=name --owner=0 --group=0 --numeric-owner -C "$work" "${folder##*/}"
}

windows() {
    folder=$work/tristim-$version-windows-x86_64
    built=build/x86_64-pc-windows-gnu
    mkdir "$folder" "$folder/bin" "$folder/lib" "$folder/example"
    cp $built/tristim.dll "$folder/bin"
    cp $built/libtristim.dll.a $built/tristim.def "$folder/lib"
    lld-link /machine:x64 /def:$built/tristim.def /out:"$folder/lib/tristim.lib"
    cp -R include "$folder"
    rm "$folder/include/tristim_readers.h"
    cp examples-c/minimal.c "$folder/example/main.c"
    sed "s/@VERSION@/$version/" packaging/windows/README.md > "$folder/README.md"
    packaging/licenses.sh "$folder/licenses" x86_64-pc-windows-gnu tristim-clib
    zip_up "$folder"
}

python_packages() {
    printf '[build]\nbuild_base = %s\n[egg_info]\negg_base = %s\n' "$work/setuptools" "$work" > "$work/setup.cfg"
    quietly env DIST_EXTRA_CONFIG="$work/setup.cfg" \
        "$python" -m build --sdist --wheel --no-isolation --outdir "$out" bindings/python
    # The tag says which glibc the wheel's libraries need.
    quietly "$python" -m auditwheel show "$out"/*.whl
    tag=$(tr '\n' ' ' < "$work/log" | sed -n 's/.*following platform tag: *"\(manylinux[^"]*\)".*/\1/p')
    [ -n "$tag" ] || fail "the wheel fits no manylinux tag: $(cat "$work/log")"
    quietly "$python" -m wheel tags --remove --platform-tag "$tag" "$out"/*.whl
}

csharp() { quietly bindings/csharp/pack.sh "$out"; }

for bundle in firmware linux windows python_packages csharp; do
    $bundle
done
(cd "$out" && sha256sum -- * > "$work/SHA256SUMS")
mv "$work/SHA256SUMS" "$out"
[ ! -e build/dist ] || mv build/dist "$work/previous"
mv "$out" build/dist
du -h build/dist/*
