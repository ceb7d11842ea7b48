"""Inputs that the tests share, with results from an independent implementation, good to 5e-4."""

from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

import tristim

ROOT = Path(__file__).resolve().parents[3]

WAVELENGTHS = np.arange(400, 701, 10)
RAMP_XYZ = np.array([32.23784, 29.35814, 13.44839])
WHITE = np.array([94.81090, 100, 107.30478])
GRAY_LAB = np.array([116 * 0.5 ** (1 / 3) - 16, 0, 0])
GRAY = np.full(31, 0.5)


def ramp(wavelengths):
    return 0.1 + 0.7 * ((wavelengths - 400) / 300) ** 2


RAMP = ramp(WAVELENGTHS)
TABLE = tristim.Table(WAVELENGTHS, "D65", 10)


def assert_near(actual, expected, tolerance=5e-4):
    assert np.shape(actual) == np.shape(expected)
    np.testing.assert_allclose(actual, expected, rtol=0, atol=tolerance)


@contextmanager
def fails_with(cause, detail=""):
    with pytest.raises(tristim.TristimError, match=f"^{cause}: .*{detail}") as caught:
        yield
    assert caught.value.cause is tristim.Cause[cause]
