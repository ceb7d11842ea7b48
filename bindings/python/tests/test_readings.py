"""Bandpass correction and uncertainty."""

import numpy as np
import pytest
from worked import GRAY, RAMP, RAMP_XYZ, TABLE, WAVELENGTHS, assert_near, fails_with

import tristim
from tristim import Table


@pytest.mark.parametrize(
    ("bandpass", "coefficients"),
    [("e2729", [0.01, -0.12, 1.22, -0.12, 0.01]), ("stearns", [0, -0.083, 1.166, -0.083, 0])],
)
def test_a_spike_gives_the_coefficients(bandpass, coefficients):
    spikes = np.zeros((9, 2))
    spikes[4] = [1, 2]
    corrected = tristim.bandpass_correct(spikes, bandpass, axis=0)
    assert_near(corrected[2:7], np.outer(coefficients, [1, 2]), 1e-12)


def test_folding_equals_correcting_and_the_input_is_kept():
    spectrum = np.random.default_rng(3).random(31)
    kept = spectrum.copy()
    corrected = tristim.bandpass_correct(spectrum, "e2729")
    assert_near(spectrum, kept, 0)
    folded = Table(WAVELENGTHS, "D65", 10, bandpass="e2729")
    assert tristim.Flag.FOLDED_BANDPASS in folded.info.flags
    assert_near(folded.xyz(spectrum), TABLE.xyz(corrected), 1e-10)


@pytest.mark.parametrize("bands", [0, 3])
def test_too_few_bands_to_correct(bands):
    with fails_with("TOO_FEW_BANDS"):
        tristim.bandpass_correct(np.ones(bands), "e2729")


@pytest.mark.parametrize("noise", [0.002, np.linspace(0.001, 0.004, 62)[::2]])
def test_noise_propagates_through_the_weights(noise):
    spread = TABLE.rows()[:, 1:].T * noise
    uncertainty = TABLE.uncertainty(RAMP, noise=noise)
    assert_near(uncertainty.covariance, spread @ spread.T, 1e-12)
    assert_near(uncertainty.xyz, np.linalg.norm(spread, axis=1), 1e-12)


def test_a_scale_error_leaves_chromaticity_alone():
    uncertainty = TABLE.uncertainty([RAMP, GRAY], scale=0.01)
    assert_near(uncertainty.xyz[0], 0.01 * RAMP_XYZ, 5e-6)
    assert_near(uncertainty.xy, np.zeros((2, 2)), 1e-9)
    assert_near(uncertainty.lab[1], [116 / 3 * 0.5 ** (1 / 3) * 0.01, 0, 0], 1e-6)
    assert_near(uncertainty.whiteness[1], 0.5, 1e-6)


def test_a_shift_acts_through_the_slope():
    assert_near(TABLE.uncertainty(WAVELENGTHS / 1000, shift=0.5).xyz[1], 100 * 0.5 / 1000)


def test_what_a_light_lacks_is_nan():
    uncertainty = Table.for_lights(WAVELENGTHS).uncertainty(GRAY, noise=0.01)
    assert np.isnan([*uncertainty.lab, uncertainty.yellowness, uncertainty.tint]).all()
    assert (uncertainty.xy > 0).all()


@pytest.mark.parametrize(
    ("sources", "cause"),
    [
        ({"noise": [0.1, 0.1]}, "WRONG_LENGTH"),
        ({"noise": []}, "WRONG_LENGTH"),
        ({"noise": np.ones((31, 1))}, "WRONG_LENGTH"),
        ({"shift": np.nan}, "NOT_FINITE"),
        ({"scale": -0.1}, "OUT_OF_RANGE"),
    ],
)
def test_bad_error_sources(sources, cause):
    with fails_with(cause):
        TABLE.uncertainty([RAMP], **sources)
