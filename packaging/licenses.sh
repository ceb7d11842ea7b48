#!/bin/sh
# Fills a folder with the licenses that go with built libraries or programs: ours, the data's,
# those of the crates that they link, and that of Rust's own library.
#
#     packaging/licenses.sh FOLDER TARGETS PACKAGE...     TARGETS is a list of Rust targets, or "host"
#
# WORKSPACE names the folder of the packages' workspace, if that is not the repository's root.
set -eu
[ $# -ge 3 ] || { echo "usage: $0 FOLDER TARGETS PACKAGE..." >&2; exit 2; }
root=$(cd "$(dirname "$0")/.." && pwd)
folder=$1
targets=$2
shift 2
[ "$targets" != host ] || targets=$(rustc --print host-tuple)
export LC_ALL=C
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
fail() { echo "$0: $*" >&2; exit 1; }
ask_cargo() { "${CARGO:-cargo}" "$@" --quiet --locked --manifest-path "$root/${WORKSPACE:-.}/Cargo.toml"; }

# One package at a time, as they are built: together they would share their features.
for package; do
    ask_cargo tree --package "$package" $(printf ' --target %s' $targets) \
        --edges normal,no-proc-macro --prefix none --no-dedupe --color never --format '{p}|{l}'
done > "$work/tree"
grep -v -e '^tristim[ -]' -e '^$' "$work/tree" | sed 's/ v/ /; s/|/ /' | sort -u > "$work/crates"

# A line for each crate: its name, its version and its manifest.
ask_cargo metadata --format-version 1 $(printf ' --filter-platform %s' $targets) > "$work/metadata"
grep -oE '\{"name":"[^"]*","version":"[^"]*"|"manifest_path":"[^"]*"' "$work/metadata" |
    awk -F '"' '$2 == "name" { crate = $4 " " $8; next } { print crate, $4 }' > "$work/manifests"

heading() { printf '\n======== %s ========\n\n' "$*"; }
mkdir "$work/texts" "$work/licenses"
{
    echo "Besides its own code, tristim as built here links the software below."
    heading "Rust's standard library"
    echo "Copyright The Rust Project Developers. MIT OR Apache-2.0, with some parts under other terms."
    echo "RUST-LIBRARY, beside this file, holds the Rust project's own notices."
    heading Crates
    cat "$work/crates"
    while read -r name version _; do
        source=$(dirname "$(sed -n "s/^$name $version //p" "$work/manifests")")
        [ "$source" != . ] || fail "Cargo does not say where $name $version is"
        find "$source" -maxdepth 1 -type f | grep -iE '/((un)?licen[cs]e|copying|copyright|notice)[^/]*$' |
            sort > "$work/files"
        [ -s "$work/files" ] || fail "$name $version has no license file"
        while read -r file; do
            title="$name $version: ${file##*/}"
            heading "$title"
            first=$work/texts/$(cksum < "$file")
            if [ -f "$first" ] && cmp -s "$file" "$first"; then
                echo "The same text as $(cat "$first.title")."
            else
                tee "$first" < "$file"
                echo "$title" > "$first.title"
            fi
        done < "$work/files"
    done < "$work/crates"
} > "$work/licenses/THIRD-PARTY.txt"

cp "$root/LICENSE-MIT" "$root/LICENSE-APACHE" "$work/licenses"
cp "$root/data/README.md" "$work/licenses/DATA.md"
docs=$(rustc --print sysroot)/share/doc
for notices in "$docs"/rust*/COPYRIGHT-library.html "$docs"/rustc*/copyright ""; do
    [ ! -f "$notices" ] || break
done
case $notices in
*.html) cp "$notices" "$work/licenses/RUST-LIBRARY.html" ;;
?*) cp "$notices" "$work/licenses/RUST-LIBRARY.txt" ;;
*) echo "$0: warning: this Rust has no notices in $docs. Add them before you pass this build on." >&2 ;;
esac
case $targets in
*-windows-gnu*)
    # The DLL holds MinGW-w64's startup code.
    notices=${MINGW_NOTICES:-/usr/share/doc/mingw-w64-common/copyright}
    [ -f "$notices" ] || fail "there is no $notices: set MINGW_NOTICES to the license of MinGW-w64's runtime"
    cp "$notices" "$work/licenses/MINGW-W64.txt" ;;
esac

mkdir -p "$folder"
install -m 644 "$work"/licenses/* "$folder"
