#!/bin/sh
# Packs the C# layer, and tests the package and its manual page outside the checkout.
# `make test-csharp` runs it from the repository's root.
set -eu
root=$PWD
here=$root/bindings/csharp
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export NUGET_PACKAGES="$work/packages"
export PYTHONPATH="$root/scripts:$here/generator" PYTHONDONTWRITEBYTECODE=1
dotnet() { "$here/dotnet.sh" "$@"; }

make --silent dll
"$here/pack.sh" "$work/feed"
python3 bindings/coverage.py csharp

cd "$work"
cp -r "$here/nuget.config" "$here/tests" .
python3 -m zipfile -e feed/*.nupkg unpacked
cmp unpacked/runtimes/win-x64/native/tristim.dll "$root/build/x86_64-pc-windows-gnu/tristim.dll"
ls unpacked/README.md unpacked/licenses/LICENSE-MIT > /dev/null

# The package's documentation names each public member, with the types of its parameters.
sed -n 's/.*<member name="\([^"]*\)".*/\1/p' unpacked/lib/netstandard2.1/Tristim.Managed.xml |
    LC_ALL=C sort -u > "$root/build/csharp/members.txt"
for released in "$root"/compat/*/csharp/members.txt; do
    gone=$(LC_ALL=C comm -23 "$released" "$root/build/csharp/members.txt")
    [ -z "$gone" ] || { printf 'These members of a release are gone:\n%s\n' "$gone" >&2; exit 1; }
done

# As the manual tells a newcomer.
(
    dotnet new console --name Colors
    cd Colors
    dotnet add package Tristim --source ../feed
) > log.txt || { cat log.txt; exit 1; }
cp "$here/Example.cs" Colors/Program.cs
dotnet run --project Colors --property TreatWarningsAsErrors=true > printed.txt || { cat printed.txt; exit 1; }
python3 tests/manual.py < printed.txt

dotnet build tests --source "$work/feed" --verbosity quiet -maxCpuCount:1 -consoleLoggerParameters:NoSummary
dotnet tests/bin/Debug/net[0-9]*/Tests.dll
dotnet tests/bin/Debug/net[0-9]*/Tests.dll layouts | python3 tests/layouts.py > layouts.c
for compiler in "${CC:-cc}" x86_64-w64-mingw32-gcc; do
    $compiler -std=c11 -fsyntax-only -I"$root/include" layouts.c
done

# Mono stands in for .NET Framework, and is what release 1.0's example was written for.
export LD_LIBRARY_PATH="$work/unpacked/runtimes/linux-x64/native"
mono tests/bin/Debug/netstandard2.0/Tests.dll
mcs -warn:4 -warnaserror -out:Release.exe tests/ExampleOfRelease1.0.cs
mono Release.exe > /dev/null
