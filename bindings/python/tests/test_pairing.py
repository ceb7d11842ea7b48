"""The labels that results get, and labels that could lead to a wrong number."""

import io
import pickle
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from worked import (
    GRAY,
    GRAY_LAB,
    RAMP,
    RAMP_XYZ,
    TABLE,
    WAVELENGTHS,
    WHITE,
    assert_near,
    fails_with,
)

import tristim
from tristim import Flag, LabelWarning, labeled

LABELED = labeled.Table(WAVELENGTHS, "D65", 10)
SPECTRA = pd.DataFrame([RAMP, GRAY], ["ramp", "gray"], WAVELENGTHS)
LAB = ["L*", "a*", "b*"]
GRAYS = pd.DataFrame([[50, 0, 0], [60, 0, 0], [80, 0, 0]], ["dark", "mid", "light"], LAB)


def test_a_frame_gives_a_frame():
    for xyz in (LABELED.xyz(SPECTRA), LABELED.xyz(SPECTRA.T, axis=0)):
        assert list(xyz.columns) == ["X", "Y", "Z"]
        assert_near(xyz.loc[["ramp", "gray"]], [RAMP_XYZ, WHITE / 2])
    one = LABELED.lab(SPECTRA.loc["gray"])
    assert (one.name, list(one.index)) == ("gray", LAB)
    assert LABELED.lab(SPECTRA[:0]).shape == (0, 3)
    assert_near(pickle.loads(pickle.dumps(LABELED)).lab(SPECTRA).loc["gray"], GRAY_LAB)
    assert pickle.loads(pickle.dumps(labeled.delta_e)) is labeled.delta_e


def test_a_program_for_release_1_0_gets_arrays():
    assert_near(TABLE.xyz(SPECTRA)[:, 1], [RAMP_XYZ[1], 50])
    with pytest.warns(LabelWarning):
        assert_near(tristim.delta_e(GRAYS[1:], GRAYS[:-1]), [10, 20])


def test_spectra_keep_their_axis():
    for result in (
        labeled.resample(WAVELENGTHS, SPECTRA.T, [500, 520, 540], axis=0),
        labeled.resample(WAVELENGTHS, xr.DataArray(SPECTRA.T), [500, 520, 540], axis=0).to_pandas(),
    ):
        assert list(result.index) == [500, 520, 540]
        assert_near(result["gray"], [0.5] * 3)


def test_an_image_keeps_its_coordinates():
    coords = {"band": WAVELENGTHS, "y": [7, 8], "depth": (("y", "x"), np.eye(2, 3)), "day": 5}
    cube = xr.DataArray(np.full((2, 31, 3), 0.5), coords, ("y", "band", "x"))
    lab = LABELED.lab(cube, axis=1)
    assert (lab.dims, set(lab.coords)) == (("y", "x", "lab"), {"y", "depth", "day", "lab"})
    assert_near(lab.sel(y=8, lab="L*"), [GRAY_LAB[0]] * 3)
    assert labeled.bandpass_correct(cube, "e2729", axis=1).dims == cube.dims
    assert LABELED.whiteness(cube, axis=1).to_frame().loc[(8, 2), "flags"].count("TOO_DARK") == 1
    xyz = LABELED.xyz(cube, axis=1)
    back = labeled.xy_to_xyz(labeled.xyz_to_xy(xyz, WHITE), xyz.sel(xyz="Y"))
    xr.testing.assert_allclose(back, xyz)


def test_rows_that_are_named_like_a_space():
    assert LABELED.lab(xr.DataArray(SPECTRA, dims=("lab", "nm"))).dims == ("lab", "lab_")


def test_dimensions_are_paired_by_name():
    square = xr.DataArray([[10, 20], [30, 40]], dims=("y", "x"))
    assert_near(labeled.opacity(square, square.T), np.full((2, 2), 100))
    with pytest.warns(LabelWarning, match="dimension"):
        tristim.opacity(square, square.T)
    standards, samples = (xr.DataArray(GRAYS, dims=(dim, "lab")) for dim in ("standard", "lot"))
    assert_near(labeled.delta_e(standards, samples).sel(standard="dark"), [0, 10, 30])
    spectra = xr.DataArray(SPECTRA.T, dims=("nm", "lot"))
    strength = LABELED.strength(spectra.rename(lot="standard"), spectra, axis=0).sum
    assert strength.dims == ("lot", "standard")
    assert_near(np.diag(strength), [100, 100])


def test_one_standard_serves_all_rows():
    for standard in (GRAYS.loc["dark"], GRAYS[:1], xr.DataArray(GRAYS[:1]), [50, 0, 0]):
        assert labeled.delta_e(standard, GRAYS).to_dict() == {"dark": 0, "mid": 10, "light": 30}
    assert labeled.delta_e(GRAYS[:1], GRAYS[2:]).to_dict() == {"light": 30}
    assert type(labeled.delta_e(GRAYS.loc["dark"], GRAYS.to_numpy())) is np.ndarray


def test_rows_that_cannot_be_matched():
    repeated = GRAYS.set_axis(["a", "a", "b"])
    assert_near(labeled.delta_e(repeated, repeated), [0, 0, 0])
    for standard, sample in [
        (repeated[::-1], repeated),
        (GRAYS[:2], GRAYS),
        (GRAYS.reset_index(drop=True), GRAYS),
        (xr.DataArray(GRAYS[1:]), GRAYS[:2]),
    ]:
        with fails_with("BAD_GRID", "sample and standard disagree"):
            labeled.delta_e(standard, sample)
    with fails_with("BAD_GRID", "solid has no labels"):
        labeled.tone_murray_davies(GRAYS["L*"][::-1] / 500, GRAYS["L*"] / 100, [1, 2, 3])
    nested = pd.concat({"first": GRAYS, "second": GRAYS + 1})
    assert_near(labeled.delta_e(nested[::-1], nested), [0] * 6)
    assert labeled.delta_lab(nested, nested).to_frame().index.equals(nested.index)


def test_a_frame_of_numbers():
    ks = labeled.reflectance_to_ks(SPECTRA)
    assert_near(ks.value.loc["gray", 550], 0.25)
    assert_near(ks.to_frame().loc[("gray", 550), "value"], 0.25)


def test_flags_and_verdicts():
    flags = LABELED.whiteness(pd.DataFrame([GRAY, GRAY * 1.8], ["gray", "white"])).flags
    assert flags.has(Flag.TOO_DARK).to_dict() == {"gray": True, "white": False}
    assert Flag.TOO_DARK in flags
    assert Flag.PURPLE not in flags
    with pytest.raises(ValueError, match="ambiguous"):
        bool(labeled.inspect(GRAYS, GRAYS, tristim.Tolerance([-1] * 3, [1] * 3)))


@pytest.mark.parametrize(
    "columns",
    [
        ["b*(D65)", "L*(D65)", "a*(D65)"],
        ["CIE b*", "CIE L*", "CIE a*"],
        ["b_std", "L_std", "a_std"],
        ["stdB", "stdL", "stdA"],
        ["b* (C/2)", "L* (C/2)", "a* (C/2)"],
        ["bstar", "Lstar", "astar"],
        ["b10", "L10", "a10"],
    ],
)
def test_spellings_of_components(columns):
    assert_near(tristim.lab_to_lch(pd.DataFrame([[5, 50, 0]], columns=columns)), [[50, 5, 90]])


@pytest.mark.parametrize(
    ("name", "colors"),
    [
        ("lab_to_lch", GRAYS.set_axis(["X", "Y", "Z"], axis=1)),
        ("lab_to_lch", GRAYS.T),
        ("lab_to_lch", labeled.lab_to_din99o(GRAYS)),
        ("lab_to_lch", labeled.xyz_to_hunter_lab(pd.Series(WHITE), WHITE)),
        ("lch_to_luv", labeled.lab_to_lch(GRAYS)),
        ("xyz_to_relative", pd.Series({"x": 0.3, "y": 0.3, "Y": 50})),
    ],
)
def test_colors_of_another_space(name, colors):
    with fails_with("BAD_GRID", "(must hold|last axis)"):
        getattr(labeled, name)(colors)
    with pytest.warns(LabelWarning):
        getattr(tristim, name)(colors)


def test_labeled_limits_and_standards():
    upper = pd.Series({"db*": 1, "dL*": 20, "da*": 1})
    assert_near(tristim.inspect([50, 0, 0], [60, 0, 0], tristim.Tolerance(-upper, upper)).used, 0.5)
    assert tristim.sort_555([50, 0, 0], [70, 0, 0], upper).code == 655
    with fails_with("BAD_GRID", "axes"):
        tristim.sort_555([50, 0, 0], [70, 0, 0], upper, "lch")
    standards = pd.DataFrame({"YI E313": [0, 2], "Pt-Co": [0, 50]})
    assert_near(tristim.yellowness_to_pt_co(1, standards).value, 25)
    assert_near(tristim.ks_to_reflectance(1e9, pd.Series({"k2": 0.6, "k1": 0.04})), 0.04)


def test_bands_out_of_order_without_wavelengths():
    numbered = pd.Series(RAMP, [f"band{number}" for number in range(31)])
    with pytest.warns(LabelWarning, match="not in rising order"):
        TABLE.xyz(numbered.sort_index())
    frame = pd.DataFrame({"nm": WAVELENGTHS, "factor": RAMP})
    with pytest.warns(LabelWarning, match="another order"):
        tristim.Table(frame.nm, "D65", 10).xyz(frame.factor[::-1])


def test_a_sensor_knows_its_channels_by_the_dark():
    dark = pd.Series(range(100, 131), [f"F{number}" for number in range(31)])
    inputs = {"dark": dark, "white": (dark + 2000)[::-1], "certificate": [1] * 31}
    sensor = tristim.Sensor.with_tile(TABLE, tristim.Detector(saturation=4095), **inputs)
    for same in (sensor, pickle.loads(pickle.dumps(sensor))):
        assert_near(same.lab((dark + 1000).sort_index()), GRAY_LAB, 1e-3)
    with pytest.warns(LabelWarning, match="not those of the dark"):
        sensor.lab((dark + 1000).rename({"F0": "NIR"}))


def test_tiles_are_paired_by_name():
    ends = [(3, 3), (90, 90), (4, 80), (80, 4), (30, 30), (6, 35), (40, 8), (50, 85)]
    tiles = pd.DataFrame([np.linspace(*two, 31) / 100 for two in ends], list("abcdefgh"))
    readings = 0.012 + 0.94 * tiles
    profile = labeled.Profile.fit(LABELED, readings, tiles[::-1], model="linear")
    trained, _ = labeled.train(LABELED, readings, LABELED.xyz(tiles)[::-1])
    for table in (trained, profile.fold_into(LABELED)):
        assert_near(table.lab(readings).loc["e"], TABLE.lab(np.full(31, 0.3)), 0.01)


def test_an_average():
    average = labeled.average(GRAYS[:2].iloc[:, ::-1])
    assert average.mean.to_dict() == {"L*": 55, "a*": 0, "b*": 0}
    assert average.to_frame().loc[0, ["mean L*", "count"]].tolist() == [55, 2]


def test_a_file_as_a_frame():
    export = b"nm,a (%R),b (%R)\n400,10,20\n500,50,60\n600,90,80\n"
    assert_near(tristim.read(io.BytesIO(export)).to_frame().loc["b (%R)", 500], 0.6)


def test_the_package_works_without_pandas_and_xarray():
    script = """
import sys
sys.modules["pandas"] = sys.modules["xarray"] = None
import tristim.labeled as tristim
table = tristim.Table(range(400, 701, 10), "D65", 10)
assert abs(table.whiteness([[1] * 31]).index[0] - 100) < 0.1
assert tristim.delta_e([50, 0, 0], [[53, 4, 0]]).tolist() == [5]
"""
    subprocess.run([sys.executable, "-c", script], check=True)
