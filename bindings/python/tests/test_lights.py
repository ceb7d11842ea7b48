"""Light quality. The expected values are laws, and luxpy's for illuminant A."""

import pickle

import numpy as np
import pytest

import tristim
from tristim import Cause, Flag, Table, TristimError

NM = np.arange(380.0, 781.0, 5.0)
A = (560 / NM) ** 5 / np.expm1(1.435e7 / 2848 / NM)
LIGHT = Table.for_lights(NM)


def test_a_radiator_is_its_own_reference():
    cri, tm30 = LIGHT.cri(A), LIGHT.tm30(A)
    assert cri.ri == pytest.approx([100] * 15, abs=0.01)
    assert tm30.fidelity == pytest.approx([100] * 16, abs=0.01)
    assert (tm30.samples.sum(), tm30.fidelity_level, tm30.flags) == (99, 1, 0)


def test_darkness_spoils_only_its_own_row():
    lights = np.array([A, 0 * A, NM == 590])
    with pytest.raises(TristimError, match=r"index \(1,\)"):
        LIGHT.tm30(lights)
    cri, tm30 = LIGHT.cri(lights, errors="nan"), LIGHT.tm30(lights.T, axis=0, errors="nan")
    for values in (cri.ri, tm30.test_x):
        assert np.isnan(values).all(axis=1).tolist() == [False, True, False]
    assert tm30.flags.has(Flag.FAR_FROM_LOCUS).tolist() == [False, False, True]
    assert LIGHT.peak(lights, errors="nan").fwhm == pytest.approx([0, np.nan, 5], nan_ok=True)


@pytest.mark.filterwarnings("error")
def test_action_spectra_take_power_at_any_level():
    melanopic = pickle.loads(pickle.dumps(Table.for_action(NM, "melanopic")))
    assert melanopic.weighted_light([A, 1e6 * A]).der == pytest.approx([0.4957] * 2, abs=3e-4)
    assert Table.for_action(NM, "scotopic").weighted_light(A).per_lux == pytest.approx(
        1.4122, abs=5e-4
    )
    assert Flag.BLACK in melanopic.weighted_light(0 * A).flags
    with pytest.raises(TristimError, match="s-cone, m-cone"):
        Table.for_action(NM, "cone")
    with pytest.raises(TristimError) as refusal:
        melanopic.xyz(A)
    assert refusal.value.cause == Cause.WRONG_TABLE_KIND


def test_a_sensor_counts_photons():
    """A flat 1 W/(m2 nm) has 165000 / 119.6266 umol/(m2 s) from 400 to 700 nm."""
    sensor = tristim.Sensor.with_response(
        Table.for_action(NM, "ppfd"),
        tristim.Detector(saturation=65535),
        dark=[100] * 81,
        exposure=10,
        response=[500] * 81,
    )
    found = sensor.weighted_light([[5100] * 81, [100] * 81])
    assert found.weighted == pytest.approx([1379.29, 0], abs=0.01)
    assert found.flags.has(Flag.BLACK).tolist() == [False, True]
    power = sensor.spectra([[5100] * 81, [65535] * 81], errors="nan")
    assert power[0] == pytest.approx([1] * 81)
    assert np.isnan(power[1]).all()


def test_ansi_bins():
    # ANSI C78.377 lists x = 0.3818, y = 0.3797 as the center of 4000 K.
    colors = tristim.xy_to_xyz([[0.3818, 0.3797], [0.3, 0.6]], 100)
    found = tristim.xyz_to_ansi_bin(colors, 4000)
    assert found.nominal.tolist() == [4000, 0]
    assert found.steps[0] < 0.1
    for center in (0, 3100, 2**32 + 4000):
        with pytest.raises(TristimError):
            tristim.xyz_to_ansi_bin(colors, center)


@pytest.mark.parametrize(
    ("observer", "white"), [("2015-2", [0.31345, 0.33080]), ("2015-10", [0.31379, 0.33127])]
)
def test_the_cie_2015_observers(observer, white):
    xyz = Table(np.arange(360, 831), "D65", observer).white
    assert xyz[:2] / xyz.sum() == pytest.approx(white, abs=1e-5)
    with pytest.raises(TristimError) as refusal:
        Table.for_lights(NM, observer).cri(A)
    assert refusal.value.cause == Cause.UNSUPPORTED_VIEWING
