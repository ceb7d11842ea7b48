#!/bin/sh
# Checks that installed man pages and completions load, and have each verb and option of --help.
#
#     scripts/test-help.sh PREFIX
set -eu
. scripts/consumer.sh
share=$1/share
export PATH="$1/bin:$PATH" MANWIDTH=500 LC_ALL=C

in_bash() {
    bash -c 'source "$1"; COMP_WORDS=($2); [[ $2 != *" " ]] || COMP_WORDS+=("")
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        complete -p tristim | grep -q -- "-F _tristim " &&
        _tristim tristim "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; printf "%s\n" "${COMPREPLY[@]}"' \
        bash "$share/bash-completion/completions/tristim" "$1"
}
in_zsh() { timeout 300 zsh -f tests/consumer/complete.zsh "$share/zsh/site-functions" "$1"; }
in_fish() {
    HOME=$work fish --no-config -c 'source $argv[1]; complete -C $argv[2]' \
        "$share/fish/vendor_completions.d/tristim.fish" "$1" | cut -f 1
}
page() { man --warnings "$1" 2> "$work/warnings" | tr -cs 'A-Za-z0-9-' '\n'; }

# has WORDS COMMAND...: the command prints each of the words on a line.
has() {
    words=$1
    shift
    : > "$work/warnings"
    "$@" > "$work/words"
    [ ! -s "$work/warnings" ] || fail "$*: $(cat "$work/warnings")"
    for word in $words; do grep -qFx -e "$word" "$work/words" || fail "$* lacks $word"; done
    ! grep -q write-help "$work/words" || fail "$* shows the hidden verb"
}
completes() { for shell in bash zsh fish; do has "$2" in_$shell "$1"; done; }

verbs=$(tristim --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p' | grep -vx help)
has "color diff" echo "$verbs"
has "$(printf 'tristim-%s ' $verbs)" page tristim
completes "tristim " "$verbs"
completes "tristim color --method " "e308 e2022 matched"
for verb in $verbs; do
    options=$(tristim "$verb" -h | sed -n 's/^  \(-., \|    \)\(--[a-z0-9-]*\).*/\2/p')
    has "--help --output" echo "$options"
    has "$options" page "tristim-$verb"
    completes "tristim $verb --" "$options"
done

touch "$work/file"
! tristim write-help "$work/file" 2> "$work/log" && grep -q 'file/man/man1: Not a directory' "$work/log" ||
    fail "write-help does not name the folder that it cannot make"
echo "The man pages, bash, zsh and fish have the options of" $verbs
