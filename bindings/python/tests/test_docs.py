"""The manual's examples run, and the installed package is whole."""

import doctest
import importlib.metadata
import re
import subprocess
import sys
import textwrap

import numpy as np
import pytest
from worked import GRAY, GRAY_LAB, RAMP, RAMP_XYZ, ROOT, WAVELENGTHS, WHITE, assert_near

import tristim


def blocks(page, language):
    found = re.findall(
        rf"^```{language}\n(.*?)^```", (ROOT / "docs" / page).read_text(), re.M | re.S
    )
    assert found
    return found


def run_examples(*, envi):
    """Runs the blocks that use Spectral Python, or else all the others. Returns their names."""
    chosen = [
        block for block in blocks("python.md", "pycon") if ("import spectral" in block) == envi
    ]
    names = {"tristim": tristim} if envi else {}
    examples = doctest.DocTestParser().get_doctest("\n".join(chosen), names, "python.md", None, 0)
    outcome = doctest.DocTestRunner().run(examples, clear_globs=False)
    assert outcome.attempted > 0
    assert outcome.failed == 0
    return examples.globs


def test_python_page():
    run_examples(envi=False)


@pytest.mark.filterwarnings(
    "ignore::ResourceWarning", "ignore::pytest.PytestUnraisableExceptionWarning"
)
@pytest.mark.parametrize("interleave", ["bip", "bil", "bsq"])
@pytest.mark.parametrize(("number_type", "scale"), [("f4", 1), ("u2", 50000), ("i2", 30000)])
def test_envi_recipe(interleave, number_type, scale, tmp_path, monkeypatch):
    envi = pytest.importorskip("spectral.io.envi")
    monkeypatch.chdir(tmp_path)
    cube = np.tile(GRAY, (2, 4, 1))
    cube[1, 2] = RAMP
    metadata = {"wavelength": list(WAVELENGTHS), "reflectance scale factor": scale}
    stored = (cube * scale + (scale > 1) / 2).astype(number_type)
    envi.save_image("scene.hdr", stored, interleave=interleave, byteorder=1, metadata=metadata)
    names = run_examples(envi=True)
    assert_near(names["lab"][0, 3], GRAY_LAB, 0.005)
    assert_near(tristim.lab_to_xyz(names["lab"][1, 2], WHITE), RAMP_XYZ, 0.005)
    # IEC 61966-2-1 encodes a linear 0.5 as this.
    assert_near(names["picture"][0, 3], [1.055 * 0.5 ** (1 / 2.4) - 0.055] * 3)


def test_the_page_names_everything():
    page = (ROOT / "docs/python.md").read_text()
    classes = (tristim.Table, tristim.Sensor, tristim.Profile, tristim.Accumulator, tristim.Reading)
    methods = [name for kind in classes for name in dir(kind) if not name.startswith("_")]
    assert [name for name in tristim.__all__ + methods if not re.search(rf"\b{name}\b", page)] == []


def test_csharp_page_quotes_the_example():
    source = (ROOT / "bindings/csharp/Example.cs").read_text()
    for block in blocks("csharp.md", "csharp"):
        assert any(textwrap.indent(block, " " * depth) in source for depth in (0, 4, 8))


def test_example_script():
    script = ROOT / "bindings/python/examples/colorchecker.py"
    command = [sys.executable, script, ROOT / "data/samples/colorchecker.csv"]
    _, *patches, report = subprocess.check_output(command, text=True).splitlines()
    assert len(patches) == 24
    assert "E308" in report
    lightness = [float(line.split()[-4]) for line in patches[-6:]]
    assert lightness == sorted(lightness, reverse=True), "the last row runs from white to black"


def test_the_wheel_is_typed_and_for_any_python():
    wheel = importlib.metadata.distribution("tristim")
    assert wheel.version == tristim.__version__
    assert {"py.typed", "LICENSE-MIT", "DATA-SOURCES.md"} <= {file.name for file in wheel.files}
    assert re.search(r"^Tag: py3-none-(?!any)", wheel.read_text("WHEEL"), re.M)
