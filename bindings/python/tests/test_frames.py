"""Every array call of tristim.labeled, with pandas and with xarray.

Labels must change no number, so the same call on plain arrays gives the expected values.
"""

import dataclasses
import inspect
import operator

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal
from worked import RAMP, TABLE, WAVELENGTHS, WHITE

import tristim
from tristim import labeled

NAMES = ["north", "east", "south", "west"]
GAINS = np.array([1, 0.9, 0.8, 0.7])
FACTORS = np.array([RAMP**power for power in GAINS])
XYZ, LAB = TABLE.xyz(FACTORS), TABLE.lab(FACTORS)
COUNTS = (100 + 3000 * FACTORS).astype(np.uint16)
ENDS = [(3, 3), (90, 90), (4, 80), (80, 4), (30, 30), (6, 35), (40, 8), (50, 85)]
TILES = np.array([np.linspace(*ends, 31) / 100 for ends in ENDS])

COLUMNS = {
    "nm": list(WAVELENGTHS),
    "xyz": ["X", "Y", "Z"],
    "lab": ["L*", "a*", "b*"],
    "luv": ["L*", "u*", "v*"],
    "lch": ["L*", "C*", "h"],
    "xy": ["x", "y"],
    "uv": ["u'", "v'"],
}


@dataclasses.dataclass
class Rows:
    """An argument with a row for each of NAMES."""

    values: np.ndarray
    inner: str | None = None


def pair(gain=1):
    return Rows(XYZ * gain, "xyz"), Rows(XYZ[:, ::-1] ** 0.1 * XYZ, "xyz"), WHITES


SPECTRA, READINGS = Rows(FACTORS, "nm"), Rows(COUNTS, "nm")
XYZS, WHITES = Rows(XYZ, "xyz"), Rows(np.outer(GAINS, WHITE), "xyz")
LABS, OTHERS = Rows(LAB, "lab"), Rows(LAB * GAINS[:, None] - 1, "lab")
LUVS, LCHS, NUMBERS = Rows(LAB, "luv"), Rows(abs(LAB), "lch"), Rows(GAINS)
DARK_AND_WHITE = {"dark": Rows(COUNTS // 10, "nm"), "white": Rows(COUNTS * 2, "nm")}

CASES = [
    *(
        (f"xyz_to_{space}", [XYZS, WHITES])
        for space in ("xy", "uv", "lab", "luv", "hunter_lab", "srgb")
    ),
    ("xy_to_xyz", [Rows(XYZ[:, :2] / 150, "xy"), NUMBERS]),
    ("uv_to_xyz", [Rows(XYZ[:, :2] / 150, "uv"), NUMBERS]),
    ("lab_to_xyz", [LABS, WHITES]),
    ("luv_to_xyz", [LUVS, WHITES]),
    *((f"lab_to_{space}", [LABS]) for space in ("lch", "din99", "din99o")),
    ("luv_to_lch", [LUVS]),
    *((f"lch_to_{space}", [LCHS]) for space in ("lab", "luv")),
    *((f"xyz_to_{result}", [XYZS]) for result in ("relative", "cct", "ansi_bin")),
    ("xyz_to_dominant", [XYZS, WHITES, 10]),
    *(
        (f"xyz_to_{index}", [XYZS, "D65", 10])
        for index in ("yellowness", "whiteness", "berger_xyz_whiteness", "blackness")
    ),
    *(
        (f"xyz_to_{index}", [XYZS, "C", 2])
        for index in ("older_indices", "hunter_lab_whiteness", "munsell", "gardner")
    ),
    ("opacity", [NUMBERS, Rows(GAINS + 1)]),
    *((name, [LABS, OTHERS]) for name in ("delta_e", "delta_lab")),
    ("delta_e_xyz", [pair()]),
    ("judge", [pair(), Rows(GAINS * 20)]),
    ("metamerism_index", [pair(), pair(0.5)]),
    ("inspect", [LABS, OTHERS, tristim.Tolerance([-9, -9, -9], [9, 9, 9])]),
    ("sort_555", [LABS, OTHERS, [4, 5, 6]]),
    ("munsell_from_numbers", [Rows(GAINS * 50), Rows(GAINS * 5), NUMBERS]),
    ("munsell_from_text", [Rows(np.array(["5R 4/6", "N 5/", "2.5GY 7/4", "5PB 3/2"], object))]),
    *((name, [NUMBERS]) for name in ("reflectance_to_ks", "ks_to_reflectance")),
    *((f"gray_scale_{kind}", [LABS, OTHERS, "D65", 10]) for kind in ("staining", "change")),
    ("tone_murray_davies", [Rows(GAINS / 10), NUMBERS, Rows(GAINS * 2)]),
    ("tone_sctv", [LABS, OTHERS, Rows(LAB / 3, "lab"), "D50", 2]),
    ("haze_from_readings", [Rows(GAINS + 1), NUMBERS, Rows(GAINS / 99), Rows(GAINS**2 / 9)]),
    ("yellowness_to_pt_co", [NUMBERS, [[0, 0], [50, 2]]]),
    ("spectrum_to_beer_color", [WAVELENGTHS, SPECTRA]),
    ("resample", [WAVELENGTHS, SPECTRA, WAVELENGTHS[2:-2:2]]),
    ("bandpass_correct", [SPECTRA, "e2729"]),
    ("counts_to_factors", [READINGS, DARK_AND_WHITE | {"certified": 0.9}]),
    ("counts_check", [READINGS, DARK_AND_WHITE | {"saturation": 4000}]),
    *(
        (f"Table.{method}", [SPECTRA])
        for method in (
            *("xyz", "lab", "yellowness", "whiteness", "older_indices", "brightness", "density"),
            *("munsell", "check_level", "cct", "cri", "tm30", "peak", "weighted_light"),
        )
    ),
    ("Table.uncertainty", [SPECTRA, {"noise": 0.01}]),
    ("Table.strength", [SPECTRA, Rows(FACTORS / 2, "nm")]),
    *(
        (f"Sensor.{one}", [READINGS])
        for one in ("xyz", "lab", "brightness", "density", "weighted_light")
    ),
    ("Sensor.spectra", [READINGS]),
    ("Profile.apply", [SPECTRA]),
]
# These give one result for all rows, and have tests of their own.
REDUCING = {"average", "train", "Profile.fit"}


def table_for(package, method):
    if method in ("cct", "cri", "tm30", "peak"):
        return package.Table.for_lights(WAVELENGTHS)
    others = {
        "brightness": lambda: package.Table.for_brightness(WAVELENGTHS),
        "density": lambda: package.Table.for_density(WAVELENGTHS, "t"),
        "weighted_light": lambda: package.Table.for_action(WAVELENGTHS, "melanopic"),
    }
    return others.get(method, lambda: package.Table(WAVELENGTHS, "C", 2))()


def find(package, name):
    owner, _, method = name.rpartition(".")
    if not owner:
        return getattr(package, name)
    found = table_for(package, method)
    if owner == "Profile":
        found = package.Profile.fit(found, 0.01 + 0.9 * TILES, TILES)
    if owner == "Sensor":
        common = {"table": found, "detector": package.Detector(saturation=4095), "dark": [90] * 31}
        found = (
            package.Sensor.with_response(**common, exposure=1, response=[5] * 31)
            if method == "weighted_light"
            else package.Sensor.with_tile(**common, white=[4000] * 31, certificate=[0.9] * 31)
        )
    return getattr(found, method)


def call(package, name, arguments, convert):
    def converted(value):
        if isinstance(value, dict):
            return {key: converted(part) for key, part in value.items()}
        if isinstance(value, tuple):
            return tristim.Pair(*map(converted, value))
        return convert(value) if isinstance(value, Rows) else value

    given = [converted(value) for value in arguments]
    named = given.pop() if isinstance(given[-1], dict) else {}
    return find(package, name)(*given, **named)


def in_pandas(rows):
    if rows.inner is None:
        return pd.Series(rows.values, pd.Index(NAMES, name="lot"))
    return pd.DataFrame(rows.values, pd.Index(NAMES, name="lot"), COLUMNS[rows.inner])


def in_xarray(rows):
    coords = {"lot": NAMES} | ({rows.inner: COLUMNS[rows.inner]} if rows.inner else {})
    return xr.DataArray(rows.values, coords, list(coords))


def scrambled(convert):
    """Gives each argument its rows in an order of its own, and its columns backward."""
    shifts = iter(range(1, 99))

    def scramble(rows):
        values, order = convert(rows), np.roll(np.arange(4), next(shifts))
        place = (order, slice(None, None, -1)) if rows.inner else order
        return values.iloc[place] if convert is in_pandas else values[place]

    return scramble


def fields(result):
    found = vars(result).values() if dataclasses.is_dataclass(result) else [result]
    return [getattr(value, "bits", value) for value in found]


def assert_same(actual, expected):
    assert np.shape(actual) == np.shape(expected)
    if np.asarray(expected).dtype.kind == "f":
        assert_allclose(actual, expected, rtol=1e-9, atol=1e-9)
    else:
        assert_array_equal(np.asarray(actual), np.asarray(expected))


every_call = pytest.mark.parametrize(("name", "arguments"), CASES, ids=[name for name, _ in CASES])


@every_call
@pytest.mark.parametrize("convert", [in_pandas, in_xarray])
def test_rows_and_columns_in_any_order(name, arguments, convert):
    expected = call(tristim, name, arguments, operator.attrgetter("values"))
    result = call(labeled, name, arguments, scrambled(convert))
    for actual, plain in zip(fields(result), fields(expected), strict=True):
        ordered = actual.loc[NAMES]
        if name in ("bandpass_correct", "counts_to_factors", "counts_check"):
            ordered = ordered.loc[:, WAVELENGTHS]
        assert isinstance(actual, pd.Series | pd.DataFrame) == (convert is in_pandas)
        assert_same(np.asarray(ordered).reshape(plain.shape), plain)
    if hasattr(result, "to_frame") and dataclasses.is_dataclass(result):
        frame, plain = result.to_frame().loc[NAMES], expected.to_frame()
        assert frame.index.name == "lot"
        pd.testing.assert_frame_equal(frame.reset_index(drop=True), plain, atol=1e-9)


@every_call
@pytest.mark.parametrize("convert", [in_pandas, in_xarray])
def test_one_row(name, arguments, convert):
    expected = call(tristim, name, arguments, lambda rows: rows.values[2])
    result = call(labeled, name, arguments, lambda rows: convert(rows).loc["south"])
    for actual, plain in zip(fields(result), fields(expected), strict=True):
        assert_same(actual, plain)
        assert isinstance(actual, pd.Series | pd.DataFrame | xr.DataArray) == bool(np.ndim(plain))


@every_call
@pytest.mark.parametrize("convert", [in_pandas, in_xarray])
def test_the_package_itself_gives_arrays(name, arguments, convert):
    expected = call(tristim, name, arguments, operator.attrgetter("values"))
    for package, given in ((tristim, convert), (labeled, operator.attrgetter("values"))):
        result = call(package, name, arguments, given)
        for actual, plain in zip(fields(result), fields(expected), strict=True):
            assert type(actual) is type(plain)
            assert_same(actual, plain)


def count_rows(value):
    if isinstance(value, dict | tuple | list):
        return sum(map(count_rows, value.values() if isinstance(value, dict) else value))
    return isinstance(value, Rows)


@pytest.mark.parametrize(
    ("name", "arguments", "odd"),
    [
        pytest.param(name, arguments, odd, id=f"{name}-{odd}")
        for name, arguments in CASES
        for odd in range(count_rows(arguments))
        if count_rows(arguments) > 1
    ],
)
@pytest.mark.parametrize("convert", [in_pandas, in_xarray])
def test_no_argument_is_silently_paired_against_its_labels(name, arguments, odd, convert):
    def with_one_renamed():
        places = iter(range(99))

        def rename(rows):
            values, others = convert(rows), [*NAMES[:3], "center"]
            if next(places) != odd:
                return values
            is_pandas = convert is in_pandas
            return values.set_axis(others) if is_pandas else values.assign_coords(lot=others)

        return rename

    with pytest.raises(tristim.LabelError, match=r"position 3.*'center'"):
        call(labeled, name, arguments, with_one_renamed())
    with pytest.warns(tristim.LabelWarning, match="paired by position") as caught:
        call(tristim, name, arguments, with_one_renamed())
    assert caught[0].filename == __file__


def test_no_array_call_is_left_out():
    found = {name: getattr(tristim, name) for name in tristim.__all__}
    for owner in ("Table", "Sensor", "Profile"):
        members = inspect.getmembers(found[owner], inspect.isroutine)
        found |= {f"{owner}.{name}": member for name, member in members if name[0] != "_"}
    with_arrays = {
        name
        for name, member in found.items()
        if inspect.isroutine(member)
        and any(
            word in str(inspect.signature(member))
            for word in ("_SupportsArray", "ArrayLike", "Pair")
        )
    }
    of_settings = {name for name in with_arrays if ".for_" in name or ".with_" in name}
    others = {"read", "wavelengths_fit"}
    assert with_arrays - of_settings - others == {name for name, _ in CASES} | REDUCING
