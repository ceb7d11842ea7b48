"""Counts to factors, a camera's counts, and readings that come band by band."""

import copy
import tracemalloc

import numpy as np
import pandas as pd
import pytest
from worked import GRAY_LAB, RAMP, RAMP_XYZ, TABLE, WAVELENGTHS, WHITE, assert_near, fails_with

import tristim

DARK = 100 + np.arange(31)
TILE = {"dark": DARK, "white": DARK + 2000}
SENSOR = tristim.Sensor.with_tile(
    TABLE, tristim.Detector(saturation=4095), certificate=[1] * 31, **TILE
)


def test_counts_to_factors():
    counts = DARK + np.array([[0], [1000], [2000]])
    expected = np.outer([0, 0.5, 1], RAMP)
    assert_near(tristim.counts_to_factors(counts, certified=RAMP, **TILE), expected, 1e-12)
    assert_near(tristim.counts_to_factors(counts.T, certified=RAMP, axis=0, **TILE), expected.T)
    assert tristim.counts_to_factors(counts[:0], certified=1, **TILE).shape == (0, 31)


def test_each_pixel_of_a_line_has_its_own_white():
    white = (DARK[:, None] + [1000, 2000, 4000])[None]
    cube = np.stack([DARK[:, None] + [500] * 3] * 2)
    factors = tristim.counts_to_factors(cube, dark=DARK, white=white, certified=1, axis=1)
    assert_near(factors, np.broadcast_to([0.5, 0.25, 0.125], (2, 31, 3)))
    with fails_with("WRONG_LENGTH", "as many axes"):
        tristim.counts_to_factors(cube, dark=DARK, white=white[0], certified=1, axis=1)


def test_bad_bands():
    counts = np.array([DARK + 1000] * 2)
    counts[1, 3] = 4095
    with fails_with("SATURATED_BAND", r"\(1,\)"):
        tristim.counts_to_factors(counts, certified=1, saturation=4095, **TILE)
    factors = tristim.counts_to_factors(counts, certified=1, saturation=4095, errors="nan", **TILE)
    assert_near(factors[:, 0], [0.5, np.nan])
    white = np.where(np.arange(31) == 2, DARK + 5, DARK + 2000)
    states = tristim.counts_check(counts, dark=DARK, white=white, saturation=4095, least_span=9)
    assert states[:, 1:4].tolist() == [["good", "dead", "good"], ["good", "dead", "saturated"]]


def test_a_line_camera_is_told_what_is_wrong():
    cube, lines = np.full((4, 3, 31), 500), np.full((2, 3, 31), 900)
    with pytest.raises(tristim.TristimError, match="mean of each reference's lines"):
        tristim.counts_to_factors(cube, dark=lines // 9, white=lines, certified=1)
    with pytest.raises(tristim.TristimError, match="for 99 %"):
        tristim.counts_to_factors(cube, dark=lines[0] // 9, white=lines[0], certified=99)


def test_doubtful_inputs_are_refused():
    for cause, changes in [
        ("OUT_OF_RANGE", {"certified": 95}),
        ("OUT_OF_RANGE", {"dark": DARK + 0.5}),
        ("OUT_OF_RANGE", {"saturation": 2**32}),
        ("NOT_FINITE", {"certified": np.nan}),
        ("WRONG_LENGTH", {"white": DARK[1:]}),
        ("WRONG_LENGTH", {"dark": 100}),
        ("WRONG_LENGTH", {"certified": RAMP[1:]}),
        ("BAD_GRID", {"certified": pd.Series(RAMP, WAVELENGTHS + 10)}),
    ]:
        counts = pd.DataFrame([DARK], columns=WAVELENGTHS)
        with fails_with(cause):
            tristim.counts_to_factors(counts, **{"certified": 1, **TILE, **changes})


@pytest.mark.parametrize("axis", [0, 1, 2])
def test_a_camera_is_read_in_place(axis):
    counts = DARK + np.random.default_rng(2).integers(0, 2000, (200, 150, 31))
    cube = np.moveaxis(counts, -1, axis).astype(np.uint16, order="C")
    tracemalloc.start()
    lab = SENSOR.lab(cube, axis=axis)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < lab.nbytes + cube.nbytes / 2
    assert_near(lab, TABLE.lab((counts - DARK) / 2000), 1e-3)
    assert_near(SENSOR.lab(cube.astype(">u2"), axis=axis), lab, 1e-9)


def test_a_spectrum_band_by_band():
    scan = tristim.Table(WAVELENGTHS, "D65", 10).start()
    for value in RAMP:
        with fails_with("WRONG_LENGTH"):
            scan.lab()
        with fails_with("NOT_FINITE"):
            scan.add(np.nan)
        scan.add(value)
    with fails_with("WRONG_LENGTH"):
        scan.add(0.5)
    assert_near(scan.xyz(), RAMP_XYZ)
    assert_near(scan.lab(), TABLE.lab(RAMP), 0)
    with pytest.raises(TypeError, match="cannot be copied"):
        copy.deepcopy(scan)


def test_percent_band_by_band():
    scan = TABLE.start()
    for _ in WAVELENGTHS:
        scan.add(50)
    with pytest.warns(tristim.LevelWarning):
        scan.lab()


def test_counts_band_by_band():
    reading = SENSOR.start()
    for cause, count in (("SATURATED_BAND", 4095), ("OUT_OF_RANGE", 2**32), ("OUT_OF_RANGE", -1)):
        with fails_with(cause):
            reading.add(count)
    for count in DARK + 1000:
        reading.add(count)
    assert_near(reading.xyz(), WHITE / 2, 1e-3)
    assert_near(reading.lab(), GRAY_LAB, 1e-3)
