#!/bin/sh
# Uses the bundles as their pages say, outside the checkout and without Rust.
#
#     scripts/test-dist.sh FOLDER VERSION [CHECK...]
set -eu
. scripts/consumer.sh
dist=$(cd "$1" && pwd)
name=tristim-$2
shift 2
color=$(sed -n 's/.*It prints `\(L\* [^`]*\)`.*/\1/p' README.md)
[ -n "$color" ] || fail "the README does not say what its example prints"

# Debian's Rust is in /usr/bin, so the PATH is a folder of links to all the rest.
mkdir "$work/bin"
ln -s /usr/bin/* "$work/bin"
rm -f "$work"/bin/cargo* "$work"/bin/rust*
with_rust=$PATH
export PATH="$work/bin"
unset LD_LIBRARY_PATH PKG_CONFIG_PATH PYTHONPATH
cd "$work"

blocks() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`/!p}" "$2"; }
# follows PAGE COUNT COMMAND...: the command prints the color that many times, as the page says it will.
follows() {
    page=$1
    count=$2
    shift 2
    grep -qF "$color" "$page" && ! grep -q '@[A-Z]*@' "$page" || fail "$page is not filled in"
    quietly "$@"
    [ "$(grep -cF "$color" "$work/log")" -eq "$count" ] || fail "$page: $(cat "$work/log")"
}
# has_licenses FOLDER LINKED ABSENT: the notices have the text for each of the first crates, and none of the others.
has_licenses() {
    for file in "$1"/LICENSE-MIT "$1"/LICENSE-APACHE "$1"/DATA*.md "$1"/RUST-LIBRARY.*; do
        [ -s "$file" ] || fail "there is no $file"
    done
    for crate in $2; do grep -q "^======== $crate [0-9]" "$1/THIRD-PARTY.txt" || fail "$1 lacks $crate"; done
    for crate in $3; do ! grep -q "^$crate [0-9]" "$1/THIRD-PARTY.txt" || fail "$1 names $crate"; done
}

checksums() (
    cd "$dist"
    sha256sum --check --quiet SHA256SUMS
    [ "$(cut -c 67- SHA256SUMS | sort)" = "$(ls | grep -vx SHA256SUMS | sort)" ] || fail "a file has no checksum"
)

linux() (
    tar -xzf "$dist/$name"-linux-*.tar.gz
    mv "$name"-linux-* moved
    cd moved
    has_licenses share/doc/tristim "libm wide calamine clap png" "proptest syn"
    diff -r "$root/include" include
    blocks sh README.md > ../page.sh
    follows README.md 5 sh -e ../page.sh
    grep -q 'orange.*59\.55' "$work/log" || fail "the command"
    readelf -d build/color | grep -q "RUNPATH.*$work/moved/lib" || fail "CMake found another tristim"
    cc "$root/examples-c/files/colors.c" -o colors \
        $(PKG_CONFIG_LIBDIR=lib/pkgconfig pkg-config --cflags --libs tristim-readers tristim)
    reads_the_chart env LD_LIBRARY_PATH=lib ./colors
    cd "$root"
    scripts/test-help.sh "$work/moved"
)

windows() (
    export WINEPREFIX="$work/wine" WINEDEBUG=-all
    trap 'wineserver -k || true' EXIT
    unzip -q "$dist/$name-windows-x86_64.zip"
    cd "$name-windows-x86_64"
    has_licenses licenses "libm wide" "calamine clap"
    [ -s licenses/MINGW-W64.txt ] || fail "there is no license of MinGW-w64"
    ! objdump -p bin/tristim.dll | grep 'DLL Name' | grep -vi -e kernel32 -e msvcrt || fail "the DLL needs others"
    blocks bat README.md | sed 's/^gcc/x86_64-w64-mingw32-&/; s|^bin\\|wine bin/|' > ../page.sh
    follows README.md 1 sh -e ../page.sh
    c++ -std=c++17 -fsyntax-only -Iinclude "$root/packaging/linux/example/main.cpp"

    clang --target=x86_64-pc-windows-msvc -ffreestanding -O1 -Wall -Wextra -Werror -DTRISTIM_DLL -Iinclude \
        -c "$root/tests/consumer/msvc.c" -o msvc.obj
    lld-link /nodefaultlib /entry:start /subsystem:console msvc.obj lib/tristim.lib /out:bin/msvc.exe
    wine bin/msvc.exe && status=0 || status=$?
    [ $status -eq 76 ] || fail "the program linked with tristim.lib ended with $status"
)

python_uses() {
    [ -d venv ] || python3 -m venv venv
    quietly venv/bin/pip uninstall --yes tristim
    quietly venv/bin/pip install --no-cache-dir "$1"
    cat venv/lib/*/site-packages/tristim-*.dist-info/METADATA > page.md
    blocks python page.md > page.py
    follows page.md 1 venv/bin/python page.py
    venv/bin/python -c "import tristim; assert len(tristim.read('$root/data/samples/colorchecker.csv')) == 24"
    has_licenses venv/lib/*/site-packages/tristim "libm calamine" clap
}
wheel() { python_uses "$dist/$name"-py3-none-manylinux*.whl; }
sdist() (
    PATH=$with_rust
    # Spares compiling the dependencies again.
    export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}"
    python_uses "$dist/$name.tar.gz"
)

csharp() (
    export NUGET_PACKAGES="$work/nuget"
    # The script finds or installs .NET with the programs on the usual PATH.
    dotnet() { PATH=$with_rust "$root/bindings/csharp/dotnet.sh" "$@"; }
    cp "$root/bindings/csharp/nuget.config" .
    quietly dotnet new console --name Colors
    quietly dotnet add Colors package Tristim --source "$dist"
    has_licenses nuget/tristim/*/licenses "libm wide" calamine
    awk '/^```$/ && inside { exit } inside; /^```csharp$/ { inside = 1 }' nuget/tristim/*/README.md > Colors/Program.cs
    quietly dotnet run --project Colors
    grep -q '^L\* ' "$work/log" && grep -qF "// $(cat "$work/log")" Colors/Program.cs || fail "C#: $(cat "$work/log")"
)

firmware() (
    unzip -q "$dist/$name-firmware.zip"
    has_licenses "$name-firmware/licenses" libm "wide calamine"
    cd "$root"
    PATH=$with_rust packaging/firmware/check.sh "$dist/$name-firmware.zip"
)

[ $# -gt 0 ] || set -- checksums linux windows wheel sdist csharp firmware
for check; do
    $check
    echo "$check: passed"
done
