"""Building, describing and storing tables."""

import copy
import pickle
import re

import numpy as np
import pytest
from worked import (
    GRAY,
    GRAY_LAB,
    RAMP,
    RAMP_XYZ,
    ROOT,
    TABLE,
    WAVELENGTHS,
    WHITE,
    assert_near,
    fails_with,
    ramp,
)

import tristim
from tristim import Flag, Table

FINE = np.arange(360, 831)


def cie_columns(name):
    return np.loadtxt(ROOT / "data/cie" / name, delimiter=",", skiprows=1, unpack=True)


@pytest.mark.parametrize(
    ("step", "illuminant", "observer", "expected"),
    [
        (1, "D65", 10, [32.23759, 29.35805, 13.44835]),
        (5, "D65", 10, [32.23726, 29.35781, 13.45105]),
        (10, "d65", 10, RAMP_XYZ),
        (20, "D65", 10, RAMP_XYZ),
        (10, "F11", 2, [37.06750, 32.14554, 8.03328]),
    ],
)
@pytest.mark.parametrize("direction", [1, -1])
def test_worked_values(step, illuminant, observer, expected, direction):
    wavelengths = np.arange(400, 701, step)[::direction]
    assert_near(Table(wavelengths, illuminant, observer).xyz(ramp(wavelengths)), expected)


@pytest.mark.parametrize(
    ("method", "step"),
    [
        ("e308", 10),
        ("e308-table6", 10),
        ("e2022", 7),
        ("iso", 2),
        ("plain-sum", 10),
        ("least-squares", 10),
    ],
)
def test_each_method_keeps_gray_neutral(method, step):
    wavelengths = range(380, 781, step)
    table = Table(wavelengths, "D50", 2, method=method)
    assert table.info.method == method
    assert_near(table.lab([0.5] * len(wavelengths)), GRAY_LAB, 1e-9)


def test_every_named_illuminant_builds():
    names = tristim.illuminant_names()
    assert {"A", "D65", "FL11", "LED-B3"} <= set(names)
    assert [Table(WAVELENGTHS, name, 2).info.illuminant for name in names] == names


def test_illuminants_by_temperature():
    # A is a Planckian radiator. D65 is daylight, but for the rounding of its table.
    for illuminant, white, tolerance in [
        (tristim.Planckian(2848 * 1.4388 / 1.435), [109.850, 100, 35.585], 0.002),
        (tristim.Daylight(6500 * 1.4388 / 1.438), [95.047, 100, 108.883], 0.01),
    ]:
        table = Table(FINE, illuminant, 2)
        assert table.info.kelvin == pytest.approx(illuminant.kelvin)
        assert_near(table.white, white, tolerance)


def test_custom_source_and_observer():
    source = tristim.CustomSource(*cie_columns("illuminant-d65.csv"))
    observer = tristim.CustomObserver(*cie_columns("observer-1964.csv"))
    table = Table(WAVELENGTHS, source, observer, method="e308")
    assert (table.info.illuminant, table.info.observer) == ("custom", "custom")
    assert_near(table.xyz(RAMP), RAMP_XYZ)


def gaussians(width):
    return 0.5 ** ((2 * (FINE - WAVELENGTHS[:, None]) / width) ** 2)


def trapezoids(width, top):
    distance = np.abs(FINE - WAVELENGTHS[:, None]) / width
    return np.clip((1 - top / 2 - distance) / (1 - top), 0, 1)


WIDTHS = np.linspace(18, 26, 31)


@pytest.mark.parametrize(
    ("passband", "curves"),
    [
        (tristim.Gaussian(25), gaussians(25)),
        (tristim.Gaussian(WIDTHS), gaussians(WIDTHS[:, None])),
        (tristim.Triangle(20), trapezoids(20, 0)),
        (tristim.Trapezoid(20, top=0.5), trapezoids(20, 0.5)),
        (tristim.MeasuredPassbands(FINE, gaussians(25)), gaussians(25)),
    ],
)
def test_matched_weights_undo_the_passband(passband, curves):
    spectrum = 0.1 + 0.7 * np.exp(-(((FINE - 540) / 35) ** 2))
    reading = curves @ spectrum / curves.sum(axis=1)
    truth = Table(FINE, "D65", 10, method="iso").lab(spectrum)
    matched = Table(WAVELENGTHS, "D65", 10, passband=passband)
    assert matched.info.method == "matched"
    assert np.linalg.norm(matched.lab(reading) - truth) < 0.02
    assert np.linalg.norm(TABLE.lab(reading) - truth) > 0.5


def test_smoothing_lowers_the_noise_gain():
    passbands = [tristim.Gaussian(25, smoothing=smoothing) for smoothing in (None, 10)]
    usual, smooth = (Table(WAVELENGTHS, "FL11", 10, passband=each).info for each in passbands)
    assert smooth.noise_gain < usual.noise_gain


def test_info():
    info = TABLE.info
    assert (info.bands, info.rows, info.first, info.last, info.interval) == (31, 31, 400, 700, 10)
    assert (info.method, info.standard, info.illuminant) == ("e308", "e308", "D65")
    assert (info.observer, info.bandpass, info.number_type) == ("cie1964", "none", "f64")
    assert (info.kelvin, info.noise_gain, info.flags) == (None, None, Flag.SHORT_RANGE)
    assert all(0 < share < 0.01 for share in info.truncation)
    assert_near(TABLE.white, WHITE)
    assert "D65" in repr(TABLE)
    assert Table([467, 495, 532, 570, 580, 590, 630], "D65", 2).info.interval is None


def test_rows_are_the_weights():
    rows = TABLE.rows()
    assert_near(rows[:, 0], WAVELENGTHS, 0)
    assert_near(RAMP @ rows[:, 1:], RAMP_XYZ)


def test_report():
    report = TABLE.report("45°:0°", "black tile", corrected="e2729")
    assert all(part in report for part in ("E308", "D65", "45°:0°", "black tile", "E2729"))


def test_flag_messages():
    messages = tristim.flag_messages(np.uint32(Flag.SHORT_RANGE | Flag.PURPLE))
    assert ["range" in messages[0], "purple" in messages[1], len(messages)] == [True, True, 2]
    assert tristim.flag_messages(0) == []


@pytest.mark.parametrize(
    "duplicate",
    [
        lambda table: Table.from_bytes(table.to_bytes()),
        lambda table: Table.from_bytes(memoryview(b"?" + table.to_bytes())[1:]),
        lambda table: pickle.loads(pickle.dumps(table)),
        copy.deepcopy,
    ],
)
def test_a_copy_outlives_its_original(duplicate):
    table = duplicate(Table(WAVELENGTHS, "D65", 10))
    Table(WAVELENGTHS, "A", 2)
    assert_near(table.xyz(RAMP), RAMP_XYZ)


def test_a_stored_table_is_checked():
    stored = bytearray(TABLE.to_bytes())
    for data, cause in [(stored[:-1], "TRUNCATED_TABLE"), (bytes(999), "NOT_A_TABLE")]:
        with fails_with(cause):
            Table.from_bytes(data)
    stored[len(stored) // 2] ^= 1
    with fails_with("DAMAGED_TABLE"):
        Table.from_bytes(stored)


def test_tables_for_firmware():
    narrow = Table.from_bytes(TABLE.convert("f32").to_bytes())
    assert_near(narrow.lab(GRAY.astype(np.float32)), GRAY_LAB)
    with fails_with("WRONG_NUMBER_TYPE"):
        narrow.lab(GRAY)
    integer = TABLE.convert("q15")
    assert integer.info.number_type == "q15"
    assert_near(integer.white, WHITE)
    words = re.findall(r"0x([0-9a-fA-F]{16})", integer.to_c("weights"))
    assert b"".join(bytes.fromhex(word)[::-1] for word in words) == integer.to_bytes()


@pytest.mark.parametrize(
    ("changes", "cause", "detail"),
    [
        ({"illuminant": "D66"}, "UNKNOWN_NAME", "D66"),
        ({"illuminant": "TL84"}, "UNKNOWN_NAME", "FL11"),
        ({"illuminant": "D65\0x"}, "BAD_TEXT", "NUL"),
        ({"illuminant": tristim.Daylight(100)}, "OUT_OF_RANGE", ""),
        ({"illuminant": tristim.CustomSource(FINE, [1, 2])}, "WRONG_LENGTH", "power"),
        ({"observer": 5}, "UNKNOWN_OPTION", "5"),
        ({"observer": tristim.CustomObserver(FINE, FINE, FINE, [1])}, "WRONG_LENGTH", "z has"),
        ({"method": "e309"}, "UNKNOWN_OPTION", "least-squares"),
        ({"method": "light"}, "UNKNOWN_OPTION", "for_lights"),
        ({"method": "iso"}, "UNSUPPORTED_INTERVAL", ""),
        ({"method": "matched"}, "BAD_PASSBAND", ""),
        ({"wavelengths": []}, "TOO_FEW_BANDS", ""),
        ({"wavelengths": [400, 500, 450, 600]}, "BAD_GRID", ""),
        ({"wavelengths": [WAVELENGTHS]}, "WRONG_LENGTH", "wavelengths"),
        ({"wavelengths": np.linspace(400, 700, 9000)}, "TOO_MANY_BANDS", ""),
        ({"passband": tristim.Gaussian([10, 10])}, "WRONG_LENGTH", "width"),
        ({"passband": tristim.Gaussian(-1)}, "BAD_PASSBAND", ""),
        ({"passband": tristim.Gaussian(10, smoothing=0)}, "OUT_OF_RANGE", "smoothing"),
        ({"passband": tristim.MeasuredPassbands(FINE, gaussians(25).T)}, "WRONG_LENGTH", "curves"),
    ],
)
def test_bad_conditions(changes, cause, detail):
    with fails_with(cause, detail):
        Table(**{"wavelengths": WAVELENGTHS, "illuminant": "D65", "observer": 10, **changes})


def test_an_error_survives_pickling():
    error = pickle.loads(pickle.dumps(tristim.TristimError(tristim.Cause.BLACK, "Here.")))
    with fails_with("BLACK", "Here"):
        raise error


def test_a_table_knows_its_viewing():
    for viewing in (("D65", 10), ("C", 2), ("D50", 2)):
        assert tristim.Table(WAVELENGTHS, *viewing).viewing == viewing
    with fails_with("UNSUPPORTED_VIEWING"):
        _ = tristim.Table(WAVELENGTHS, "A", 2).viewing


def test_the_library_tests_itself(monkeypatch):
    assert tristim.kernel_name().isascii()
    tristim.self_test()
    monkeypatch.setitem(tristim._abi.calls, "self_test_q15", lambda: tristim.Cause.SELF_TEST_FAILED)
    with fails_with("SELF_TEST_FAILED"):
        tristim.self_test()
