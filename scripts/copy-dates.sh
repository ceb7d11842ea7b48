#!/bin/sh
# A Git hook for scripts/packaging.sh: gives a clone's files and folders the dates of those in TRISTIM_DATES.
git ls-tree -rtz --name-only HEAD | xargs -0 -I {} touch -c -r "$TRISTIM_DATES/{}" {}
