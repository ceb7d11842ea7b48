#!/bin/sh
# Builds the library for wasm32, and tests it and its manual page in Node. Run it from the repository's root.
set -eu
bindings/wasm/build.sh
node bindings/wasm/test.mjs
