#!/bin/sh
# Fills a folder with the firmware bundle, less its licenses:  packaging/firmware/stage.sh FOLDER
set -eu
[ $# -eq 1 ] || { echo "usage: $0 FOLDER" >&2; exit 2; }
mkdir -p "$1"
bundle=$(cd "$1" && pwd)
cd "$(dirname "$0")/../.."
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

archives=$(firmware/archives.sh)
for archive in $archives; do
    mkdir -p "$bundle/lib/$archive"
    cp "build/$archive/libtristim.a" "$bundle/lib/$archive"
done

cp -R include packaging/firmware/example "$bundle"
rm "$bundle/include/tristim_readers.h"
cp examples-c/minimal.c "$bundle/example/main.c"
cp firmware/cores.txt firmware/boards/* "$bundle/example"

mkdir -p "$bundle/cmake"
cp packaging/firmware/tristim-config.cmake packaging/rust-target.cmake packaging/archive-fits.h "$bundle/cmake"
sed "s/@VERSION@/$version/" packaging/tristim-config-version.cmake.in > "$bundle/cmake/tristim-config-version.cmake"
sed "s/@VERSION@/$version/" packaging/firmware/README.md > "$bundle/README.md"
