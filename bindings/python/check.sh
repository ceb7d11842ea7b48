#!/bin/sh
# Checks the Python layer and its manual page. `make bindings` runs it from the repository's root.
set -eu
python=$PWD/build/venv/bin/python
out=$PWD/build/bindings/python
rm -rf "$out"
mkdir -p "$out/egg"

# The wheel's build runs in another folder, so it needs absolute paths.
mkdir -p "${CARGO_TARGET_DIR:=build/cargo}"
CARGO_TARGET_DIR=$(cd "$CARGO_TARGET_DIR" && pwd)
export CARGO_TARGET_DIR PYTHONDONTWRITEBYTECODE=1
printf '[build]\nbuild_base = %s\n[egg_info]\negg_base = %s\n' "$out/setuptools" "$out/egg" > "$out/setup.cfg"
DIST_EXTRA_CONFIG=$out/setup.cfg "$python" -m build --wheel --no-isolation --outdir "$out/dist" \
    bindings/python > "$out/wheel.log" 2>&1 || { cat "$out/wheel.log" >&2; exit 1; }
"$python" -m pip install --quiet --no-index --no-deps --target "$out/site" "$out"/dist/*.whl
PYTHONPATH=$out/site "$python" -m pytest -q -p no:cacheprovider bindings/python
"$python" bindings/coverage.py python
"$python" -m ruff check --no-cache bindings/python
"$python" -m ruff format --no-cache --check bindings/python
# The installed package is checked, since it also has the modules that are made from tristim.h.
"$python" -m mypy --strict --cache-dir "$out/mypy" "$out/site/tristim" bindings/python/examples
