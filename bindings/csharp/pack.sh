#!/bin/sh
# Writes Tristim.VERSION.nupkg, after `make libraries dll`:  bindings/csharp/pack.sh OUTDIR
set -eu
[ $# -eq 1 ] || { echo "usage: $0 OUTDIR" >&2; exit 2; }
here=$(cd "$(dirname "$0")" && pwd)
for library in lib/libtristim.so x86_64-pc-windows-gnu/tristim.dll; do
    [ -f "$here/../../build/$library" ] ||
        { echo "There is no build/$library. Run: make libraries dll" >&2; exit 1; }
done
licenses=$here/../../build/csharp/licenses
rm -rf "$licenses"
"$here/../../packaging/licenses.sh" "$licenses" "x86_64-unknown-linux-gnu x86_64-pc-windows-gnu" tristim-clib
mkdir -p "$1"
"$here/dotnet.sh" pack "$here/Tristim.csproj" --configuration Release --verbosity quiet \
    -maxCpuCount:1 --output "$(cd "$1" && pwd)"
