# What the checks that act as another project share. They source it from the repository's root.
root=$(pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() { echo "FAILED: $*" >&2; exit 1; }
quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }
prints_the_color() {
    printed=$("$@" < /dev/null 2>&1) || fail "$*: $printed"
    [ -n "$printed" ] && grep -qF "$printed" "$root/README.md" || fail "$* printed $printed"
}
reads_the_chart() {
    "$@" "$root/data/samples/colorchecker.csv" | grep -qFx 'orange: L* 59.55  a* 33.75  b* 54.93' || fail "$*"
}
