"""Munsell, tolerances and the scales, by published examples, worked values and laws."""

import numpy as np
import pytest
from worked import GRAY, RAMP, ROOT, TABLE, WAVELENGTHS, assert_near, fails_with

import tristim
from tristim import Flag

DAYLIGHT_C = tristim.Table(WAVELENGTHS, "C", 2)


def test_munsell_both_ways():
    xyz = tristim.xy_to_xyz([[0.4183, 0.3790], [0.7, 0.29], [np.nan, 0.3]], [72.22, 90, 50])
    found = tristim.xyz_to_munsell(xyz, "C", 2, errors="nan")
    assert found.notation.tolist() == ["5.4YR 8.8/7.6", "", ""]
    assert np.isnan(found.hue).tolist() == [False, True, True]
    with fails_with("BEYOND_MUNSELL", r"index \(1,\)"):
        tristim.xyz_to_munsell(xyz, "C", 2)
    with fails_with("UNSUPPORTED_VIEWING"):
        TABLE.munsell(GRAY)

    assert_near(tristim.munsell_from_text("5R 4/14").x, 0.5734, 1e-9)
    assert_near(tristim.munsell_from_numbers(5, 4, [0, 14]).x, [0.31006, 0.5734], 1e-9)
    assert tristim.munsell_from_text([["n5"], ["5r4/2"]]).notation.tolist() == [
        ["N 5.0/"],
        ["5.0R 4.0/2.0"],
    ]
    with fails_with("BAD_NOTATION", "'red'"):
        tristim.munsell_from_text(["N 5/", "red"])

    gray = DAYLIGHT_C.munsell(np.full(31, 0.1927))
    assert gray.notation == "N 5.0/"
    assert Flag.WHITE_VALUE_LIMIT in gray.e313_flags


def test_density_and_tone():
    table = tristim.Table.for_density(WAVELENGTHS, "t")
    densities = table.density(np.outer([1, 0.1, 0.01], np.ones(31)))
    assert_near(densities.red, [0, 1, 2], 1e-12)
    ramp = tristim.Table.from_bytes(table.to_bytes()).density(RAMP)
    assert ramp.red < ramp.green < ramp.blue
    with pytest.warns(tristim.LevelWarning):
        table.density([GRAY, 100 * GRAY])
    with fails_with("WRONG_TABLE_KIND"):
        TABLE.density(GRAY)
    with fails_with("UNKNOWN_OPTION", "for_density"):
        tristim.Table(WAVELENGTHS, "D65", 10, method="density")

    tone = tristim.tone_murray_davies(0.07, 0.55, [1.45, 0.07], errors="nan")
    assert_near(tone.value, [69.796, np.nan])
    assert_near(
        tristim.tone_sctv([95, 1, -4], [72, -16, -27], [55, -37, -50], "D50", 2).value, 56.928
    )


def test_density_from_counts():
    table = tristim.Table.for_density(WAVELENGTHS, "e")
    dark, white, certificate = (np.full(31, level) for level in (1000, 46000, 0.9))
    detector = tristim.Detector(saturation=65535)
    sensor = tristim.Sensor.with_tile(
        table, detector, dark=dark, white=white, certificate=certificate
    )
    counts = np.outer([6000, 1500, 65535], np.ones(31))
    assert_near(sensor.density(counts, errors="nan").blue, [1, 2, np.nan], 1e-6)
    assert_near(sensor.density(counts[0]).red, 1, 1e-6)


def test_strength_refuses_a_table_that_holds_a_profile():
    tiles = np.loadtxt(
        ROOT / "data/samples/colorchecker.csv", delimiter=",", skiprows=1, usecols=range(5, 66, 2)
    )
    trained, _ = tristim.train(TABLE, 0.01 + 0.95 * tiles, TABLE.xyz(tiles))
    with fails_with("WRONG_TABLE_KIND"):
        trained.strength(RAMP, GRAY)


@pytest.mark.parametrize("surface", [(0, 0), (0.04, 0.6)])
def test_strength_follows_ks(surface):
    ks = tristim.reflectance_to_ks(RAMP, surface).value
    samples = tristim.ks_to_reflectance(np.outer(ks, [0.9, 1.2]), surface)
    strength = TABLE.strength(RAMP, samples, surface=surface, axis=0)
    for rule in (strength.swl, strength.sum, strength.wsum):
        assert_near(rule, [90, 120], 1e-9)


def test_textiles_and_coatings():
    assert_near(TABLE.strength(RAMP, RAMP**2, surface="solution").sum, 200, 1e-9)
    with fails_with("OUT_OF_RANGE", "k1"):
        tristim.reflectance_to_ks(RAMP, (4, 60), errors="nan")
    assert_near(tristim.gray_scale_staining([92, 0, 2], [86, 8, -1], "D65", 10).rating, 3.274)
    assert_near(tristim.gray_scale_change([35, 10, -45], [37, 6, -38], "D65", 10).rating, 3.061)
    assert_near(tristim.xyz_to_blackness([5.27, 5.55, 6.10], "D65", 10).mc, 126.547)
    assert_near(tristim.lab_to_din99o([50, 10, 10]), [54.0978, 12.2149, 10.9789])
    assert_near(
        tristim.xyz_to_berger_xyz_whiteness([68.22, 71.77, 73.61], "D65", 10).value, 59.25, 0.02
    )
    assert_near(tristim.xyz_to_hunter_lab_whiteness(DAYLIGHT_C.white, "C", 2).value, 100, 0.01)


def test_clear_materials():
    assert_near(tristim.haze_from_readings(100, [91, 100], 0.2, [4, 0.2]).haze, [4.196, 0])
    assert_near(tristim.xyz_to_gardner(tristim.xy_to_xyz([0.39, 0.42], 60), "C", 2).value, 6.479)
    beer = tristim.spectrum_to_beer_color(WAVELENGTHS, [np.full(31, 0.01)], dilution=2)
    assert_near(beer.srm, [50.8], 1e-9)
    with fails_with("OUT_OF_RANGE"):
        tristim.spectrum_to_beer_color(WAVELENGTHS, [GRAY], path_mm=0, errors="nan")
    pt_co = tristim.yellowness_to_pt_co([1, 3], [(0, 0), (50, 2.5)])
    assert_near(pt_co.value, [20, 60], 1e-9)
    assert pt_co.flags.has(Flag.OUTSIDE_SCALE).tolist() == [False, True]


def test_tolerances():
    standard, box = [50, 0, 0], tristim.Tolerance([-0.5, -1, -1], [1, 1, 1], warning=0.8)
    lot = [[50.5, 0, 0], [50, 0, 0.9], [49.4, 0, 0], [np.nan, 0, 0]]
    found = tristim.inspect(standard, lot, box)
    assert found.outcome.tolist() == ["pass", "warn", "fail", "fail"]
    assert found.passed.tolist() == [True, True, False, False]
    assert_near(found.used, [0.5, 0.9, 1.2, np.nan], 1e-9)
    assert [bool(tristim.inspect(standard, sample, box)) for sample in lot[:3]] == [
        True,
        True,
        False,
    ]
    assert not tristim.inspect(
        standard, [50.9, 0.9, 0], tristim.Tolerance([-1] * 3, [1] * 3, "ellipsoid")
    )
    assert tristim.sort_555(standard, lot, [0.5] * 3).code.tolist() == [655, 557, 455, 0]


def test_average():
    readings = np.random.default_rng(1).normal([50, 20, -30], 0.1, (20, 3))
    found = tristim.average(readings)
    assert found.count == 20
    assert_near(found.mean, readings.mean(0), 1e-12)
    assert_near(found.deviation, readings.std(0, ddof=1), 1e-12)
    with fails_with("NOT_FINITE", "reading 1"):
        tristim.average([[50, 0, 0], [np.nan, 0, 0]])
    with fails_with("WRONG_LENGTH"):
        tristim.average([50, 0, 0])


def test_many_notations():
    notations = np.array([["5R 4/6", "red"], ["", "N 5/"]]).T
    assert_near(
        tristim.munsell_from_text(notations, errors="nan").value, [[4, np.nan], [np.nan, 5]]
    )
    assert tristim.munsell_from_text([]).value.shape == (0,)
    with fails_with("BAD_TEXT"):
        tristim.munsell_from_text(["5R 4/6\0 and more"])
    with pytest.raises(TypeError):
        tristim.munsell_from_text(["5R 4/6", None])
