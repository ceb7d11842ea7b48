#!/bin/sh
# Builds build/ARCHIVE/libtristim.a for every core of cores.txt, and prints the archives' names.
set -eu
cd "$(dirname "$0")/.."
archives=$(awk '!/^#/ && !seen[$3]++ { print $3 }' firmware/cores.txt)
# All are started at once. Cargo's locks let three of them run at a time.
echo "$archives" | xargs -P 0 -I NAME scripts/archive.sh NAME build/NAME/libtristim.a
echo "$archives"
