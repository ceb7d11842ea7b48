"""Sensors and profiles. Each must give the color of the factors that a reading stands for."""

import pickle

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from tristim import Cause, Curve, Detector, Flag, Profile, Sensor, Table, TristimError, train

NM = np.arange(400, 701, 10)
TABLE = Table(NM, "D65", 10)
DETECTOR = Detector(saturation=65535)
DARK = 900 + np.arange(31)
WHITE = DARK + 30_000 + 500 * np.arange(31)
COUNTS = DARK + np.random.default_rng(1).integers(100, 30_000, (4, 5, 31))
FACTORS = 0.95 * (COUNTS - DARK) / (WHITE - DARK)

ENDS = [(3, 3), (90, 90), (4, 80), (80, 4), (30, 30), (6, 35), (40, 8), (50, 85)]
TILES = np.array([np.linspace(*ends, 31) / 100 for ends in ENDS])
READINGS = 0.012 + 0.94 * TILES


def tile_sensor(table=TABLE, detector=DETECTOR, **changes):
    inputs = {"dark": DARK, "white": WHITE, "certificate": [0.95] * 31, **changes}
    return Sensor.with_tile(table, detector, **inputs)


def cause(function, *arguments, **named):
    with pytest.raises(TristimError) as raised:
        function(*arguments, **named)
    return raised.value.cause


def test_counts_give_the_colors_of_their_factors():
    on_a_grid = tile_sensor(TABLE.convert("f32"), certificate=Curve([780, 380], [0.95, 0.95]))
    for sensor in (tile_sensor(), on_a_grid, pickle.loads(pickle.dumps(on_a_grid))):
        assert_allclose(sensor.lab(COUNTS), TABLE.lab(FACTORS), atol=1e-3)
        assert_allclose(sensor.xyz(COUNTS[0].T, axis=0), TABLE.xyz(FACTORS[0]), atol=1e-3)
        assert_array_equal(sensor.lab(COUNTS[0, 0].astype(np.uint16)), sensor.lab(COUNTS)[0, 0])
        assert_allclose(sensor.lab(COUNTS.astype(np.uint16)), sensor.lab(COUNTS), atol=1e-9)
        assert sensor.lab(COUNTS[:0]).shape == (0, 5, 3)
    paper = Table.for_brightness(NM)
    assert_allclose(tile_sensor(paper).brightness(COUNTS), paper.brightness(FACTORS), atol=1e-3)


def test_labeled_counts_are_matched_to_the_bands():
    backward = pd.Series(WHITE, NM)[::-1]
    frame = pd.DataFrame(COUNTS[0], columns=NM).iloc[:, ::-1]
    assert_array_equal(tile_sensor(white=backward).lab(frame), tile_sensor().lab(COUNTS[0]))


def test_a_light_by_lamp_or_by_response():
    table, lamp = Table.for_lights(NM), NM / 1e4
    response = (WHITE - DARK) / lamp / 10
    common = {"dark": DARK, "exposure": 40}
    by_lamp = Sensor.with_lamp(
        table, DETECTOR, lamp=WHITE, lamp_dark=DARK, lamp_exposure=10, certificate=lamp, **common
    )
    for sensor in (by_lamp, Sensor.with_response(table, DETECTOR, response=response, **common)):
        assert_allclose(sensor.xyz(COUNTS), table.xyz((COUNTS - DARK) / response / 40), rtol=1e-5)
        assert cause(sensor.lab, COUNTS) == Cause.WRONG_TABLE_KIND


def test_saturation_masks_and_non_linearity():
    glint = COUNTS[0].astype(np.uint16)
    glint[2, 15] = 65535
    assert cause(tile_sensor().lab, glint) == Cause.SATURATED_BAND
    assert_array_equal(np.isnan(tile_sensor().lab(glint, errors="nan")[:, 0]), np.arange(5) == 2)
    masked = tile_sensor(detector=Detector(saturation=65535, mask=NM == 550))
    assert_array_equal(masked.lab(glint), masked.lab(COUNTS[0].astype(np.uint16)))
    assert Flag.BRIDGED_BANDS in masked.info.flags

    def linear(counts):
        return (counts - DARK) / (1 - 2e-6 * (counts - DARK))

    bent = tile_sensor(detector=Detector(saturation=65535, linearity=[1, -2e-6]))
    assert_allclose(bent.lab(COUNTS), TABLE.lab(0.95 * linear(COUNTS) / linear(WHITE)), atol=2e-3)


def test_doubtful_counts_and_curves_are_refused():
    for counts in (COUNTS + 0.5, -COUNTS, COUNTS + 2**32):
        assert cause(tile_sensor().lab, counts) == Cause.OUT_OF_RANGE
    assert cause(tile_sensor().lab, COUNTS[..., 1:]) == Cause.WRONG_LENGTH
    assert cause(tile_sensor, dark=COUNTS) == Cause.WRONG_LENGTH
    assert cause(tile_sensor, certificate=[95] * 31) == Cause.NOT_FACTORS
    assert cause(tile_sensor, certificate=Curve([380, 500, 780], [0.9] * 3)) == Cause.BAD_GRID
    assert cause(tile_sensor, detector=Detector(saturation=2**32)) == Cause.OUT_OF_RANGE
    assert cause(tile_sensor, detector=Detector(saturation=9, mask=[3])) == Cause.WRONG_LENGTH
    assert cause(Sensor.from_bytes, TABLE.to_bytes()) == Cause.NOT_CALIBRATED
    assert cause(Table.from_bytes(tile_sensor().to_bytes()).lab, FACTORS) == Cause.TAKES_COUNTS


def test_a_profile_removes_an_offset_and_a_gain():
    sample = np.linspace(0.2, 0.6, 31)
    coarse = Profile.fit(TABLE, READINGS, TILES[:, ::2], NM[::2], model="linear")
    for profile in (Profile.fit(TABLE, READINGS, TILES), pickle.loads(pickle.dumps(coarse))):
        assert_allclose(profile.apply(0.012 + 0.94 * sample), sample, atol=1e-4)
        assert_allclose(profile.apply(READINGS.T, axis=0), TILES.T, atol=1e-4)
        assert profile.report.tiles == 8
        assert profile.report.after < 0.01 < 1 < profile.report.before
    other = Table(NM, "A", 2)
    assert_allclose(coarse.fold_into(other).lab(READINGS), other.lab(TILES), atol=0.01)
    assert cause(Profile.from_bytes, coarse.to_bytes(), Table(NM + 10, "A", 2)) == Cause.OTHER_GRID
    assert cause(Profile.fit, TABLE, READINGS, TILES[::-1]) == Cause.MISPLACED_TILE
    assert cause(Profile.fit, TABLE, READINGS, TILES[1:]) == Cause.WRONG_LENGTH


def test_training_removes_them_too():
    trained, report = train(TABLE, READINGS, TABLE.xyz(TILES))
    assert_allclose(trained.lab(READINGS), TABLE.lab(TILES), atol=0.01)
    assert report.after < 0.01
    assert cause(train, TABLE, READINGS, TABLE.xyz(TILES[1:])) == Cause.WRONG_LENGTH
