"""Color differences, against Sharma's CIEDE2000 data and the formulas' definitions."""

import numpy as np
import pytest
from worked import RAMP_XYZ, WHITE, assert_near, fails_with

import tristim
from tristim import Metric, Pair

# L* is 100 and 42.
GRAYS = Pair(WHITE, WHITE / 8, WHITE)


def test_ciede2000():
    samples = [[50, 0.001, -2.49], [50, 0.0011, -2.49]]
    assert_near(tristim.delta_e([50, -0.001, 2.49], samples, "ciede2000"), [4.8045, 4.7461], 1e-4)


def test_parts_are_the_sample_minus_the_standard():
    parts = tristim.delta_lab([50, 3, 0], [62, 0, 4])
    assert_near([parts.de, parts.dl, parts.da, parts.db], [13, 12, -3, 4], 1e-12)
    assert_near([parts.dc, parts.dh], [1, np.sqrt(24)], 1e-12)


@pytest.mark.parametrize(
    ("metric", "expected"),
    [
        ("cielab", 58),
        ("cieluv", 58),
        ("cie94", 58),
        ("cie94-textiles", 29),
        (Metric("cie94", kl=4), 14.5),
        ("cmc", 58 / 2 / (4.0975 / 2.765)),
        (Metric("cmc", kl=1, kc=1), 58 / (4.0975 / 2.765)),
        ("din99", 105.51 * np.log(2.58 / (1 + 0.0158 * 42))),
        ("hunter", 100 - 100 / np.sqrt(8)),
    ],
)
def test_a_difference_in_lightness(metric, expected):
    assert_near(tristim.delta_e_xyz(GRAYS, metric), expected)


def test_chroma_and_hue_factors():
    metric = Metric("cie94", kc=2, kh=4)
    differences = tristim.delta_e([50, 20, 0], [[50, 30, 0], [50, -20, 0]], metric)
    assert_near(differences, [10 / 2 / (1 + 0.045 * 20), 40 / 4 / (1 + 0.015 * 20)], 1e-9)


def test_verdicts():
    assert tristim.judge(GRAYS, 58.1)
    assert not tristim.judge(GRAYS, 57.9)
    verdict = tristim.judge(Pair(WHITE, [WHITE, WHITE / 8, WHITE * np.nan], WHITE), 30)
    assert_near(verdict.delta_e, [0, 58, np.nan], 1e-9)
    assert verdict.passed.tolist() == [True, False, False]
    with pytest.raises(ValueError, match="ambiguous"):
        bool(verdict)


def test_metamerism():
    assert_near(tristim.metamerism_index(Pair(RAMP_XYZ, RAMP_XYZ, WHITE), GRAYS), 58, 1e-9)
    # The same ratio in both lights, but L* falls by 58 in one and by 29 in the other.
    darker = Pair(WHITE / 8, WHITE / 64, WHITE)
    assert_near(tristim.metamerism_index(GRAYS, darker), 0, 1e-9)
    assert_near(tristim.metamerism_index(GRAYS, darker, correction="additive"), 29, 1e-9)


@pytest.mark.parametrize(
    ("metric", "cause"),
    [
        ("de2000", "UNKNOWN_OPTION"),
        ("hunter", "NEEDS_WHITE"),
        (Metric("cmc", kl=0), "OUT_OF_RANGE"),
        (Metric("cmc", kh=1), "OUT_OF_RANGE"),
        (Metric("cmc", kl=np.nan), "NOT_FINITE"),
    ],
)
def test_bad_metrics(metric, cause):
    with fails_with(cause):
        tristim.delta_e([50, 0, 0], [[51, 0, 0]], metric)


def test_bad_tolerance():
    with fails_with("NOT_FINITE", "tolerance"):
        tristim.judge(Pair(WHITE, [WHITE], WHITE), np.nan)
