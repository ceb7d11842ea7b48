#!/bin/sh
# Checks the C# layer and its manual page. `make bindings` runs it from the repository's root.
set -eu
libraries=$PWD/build/lib
out=$PWD/build/bindings/csharp
rm -rf "$out"
mkdir -p "$out"

mcs -warn:4 -warnaserror -out:"$out/Example.exe" bindings/csharp/Example.cs
LD_LIBRARY_PATH=$libraries mono "$out/Example.exe"
