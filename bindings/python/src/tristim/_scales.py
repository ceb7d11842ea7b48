"""The scales of textiles, coatings, print and clear materials.

A function that takes an illuminant and an observer must be told those that its colors were measured
with. It refuses any that its scale is not defined for.
"""

from ctypes import c_double
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _abi
from ._components import LAB, XYZ
from ._conditions import Structs, bands_at
from ._constants import Cause
from ._each import Values, each, faults, unpack
from ._errors import TristimError
from ._indices import viewing
from ._inputs import Doubles, colors, doubles, factors, numbers, shaped, spectra
from ._labels import arrange_named
from ._options import ErrorsName
from ._results import BeerColor, Blackness, Density, GrayScale, Haze, ScaleValue, Strength
from ._roles import NUMBERS, SPECTRA, array_call

__all__ = [
    "BeerColor",
    "Blackness",
    "Density",
    "GrayScale",
    "Haze",
    "Strength",
    "gray_scale_change",
    "gray_scale_staining",
    "haze_from_readings",
    "ks_to_reflectance",
    "reflectance_to_ks",
    "spectrum_to_beer_color",
    "tone_murray_davies",
    "tone_sctv",
    "xyz_to_blackness",
    "xyz_to_gardner",
    "yellowness_to_pt_co",
]


@array_call(reflectance=NUMBERS)
def reflectance_to_ks(
    reflectance: ArrayLike,
    surface: tuple[float, float] = (0.0, 0.0),
    *,
    errors: ErrorsName = "raise",
) -> ScaleValue:
    """Kubelka and Munk's K/S of an opaque layer. `surface` is Saunderson's k1 and k2."""
    arguments = (saunderson(surface), *_values(reflectance=reflectance))
    return _scale_value("reflectance_to_ks", *arguments, errors=errors)


@array_call(ks=NUMBERS)
def ks_to_reflectance(
    ks: ArrayLike, surface: tuple[float, float] = (0.0, 0.0), *, errors: ErrorsName = "raise"
) -> Doubles:
    """The inverse of `reflectance_to_ks`."""
    arguments = (saunderson(surface), *_values(ks=ks))
    return each("ks_to_reflectance", c_double, *arguments, faults=faults(errors))


@array_call(sample=LAB, standard=LAB)
def gray_scale_staining(
    standard: ArrayLike, sample: ArrayLike, illuminant: str, observer: Literal[2, 10]
) -> GrayScale:
    """Staining (ISO 105-A04) from CIELAB, for D65 and 10 degrees or C and 2 degrees."""
    arguments = (*_colors(standard=standard, sample=sample), viewing(illuminant, observer))
    return unpack(GrayScale, each("gray_scale_staining", _abi.GrayScale, *arguments))


@array_call(sample=LAB, standard=LAB)
def gray_scale_change(
    standard: ArrayLike, sample: ArrayLike, illuminant: str, observer: Literal[2, 10]
) -> GrayScale:
    """Change in color (ISO 105-A05) from CIELAB, for D65 and 10 degrees or C and 2 degrees."""
    arguments = (*_colors(standard=standard, sample=sample), viewing(illuminant, observer))
    return unpack(GrayScale, each("gray_scale_change", _abi.GrayScale, *arguments))


@array_call(xyz=XYZ)
def xyz_to_blackness(
    xyz: ArrayLike, illuminant: str, observer: Literal[2, 10], *, errors: ErrorsName = "raise"
) -> Blackness:
    """Blackness (DIN 55979), for D65 or C with 10 degrees."""
    arguments = (colors(xyz, "xyz"), viewing(illuminant, observer))
    return unpack(
        Blackness, each("xyz_to_blackness", _abi.Blackness, *arguments, faults=faults(errors))
    )


@array_call(tint=NUMBERS, paper=NUMBERS, solid=NUMBERS)
def tone_murray_davies(
    paper: ArrayLike, tint: ArrayLike, solid: ArrayLike, *, errors: ErrorsName = "raise"
) -> ScaleValue:
    """Tone value in percent, from absolute densities through the solid's densest filter."""
    arguments = _values(paper=paper, tint=tint, solid=solid)
    return _scale_value("tone_murray_davies", *arguments, errors=errors)


@array_call(tint=LAB, paper=LAB, solid=LAB)
def tone_sctv(
    paper: ArrayLike,
    tint: ArrayLike,
    solid: ArrayLike,
    illuminant: str,
    observer: Literal[2, 10],
    *,
    errors: ErrorsName = "raise",
) -> ScaleValue:
    """The spot color tone value (ISO 20654) in percent, from CIELAB for D50 and 2 degrees."""
    arguments = (*_colors(paper=paper, tint=tint, solid=solid), viewing(illuminant, observer))
    return _scale_value("tone_sctv", *arguments, errors=errors)


@array_call(transmitted=NUMBERS, scatter=NUMBERS, incident=NUMBERS, instrument_scatter=NUMBERS)
def haze_from_readings(
    incident: ArrayLike,
    transmitted: ArrayLike,
    instrument_scatter: ArrayLike,
    scatter: ArrayLike,
    *,
    errors: ErrorsName = "raise",
) -> Haze:
    """Haze from the readings T1 to T4 of ASTM D1003, each a Y for C or A and 2 degrees."""
    parts = _values(
        incident=incident,
        transmitted=transmitted,
        instrument_scatter=instrument_scatter,
        scatter=scatter,
    )
    readings = np.stack(np.broadcast_arrays(*(part.array for part in parts)), axis=-1)
    return unpack(Haze, each("haze_from_readings", _abi.Haze, readings, faults=faults(errors)))


@array_call(xyz=XYZ)
def xyz_to_gardner(
    xyz: ArrayLike, illuminant: str, observer: Literal[2, 10], *, errors: ErrorsName = "raise"
) -> ScaleValue:
    """The Gardner color (ASTM D6166) of a liquid in 10 mm, for illuminant C and 2 degrees."""
    arguments = (colors(xyz, "xyz"), viewing(illuminant, observer))
    return _scale_value("xyz_to_gardner", *arguments, errors=errors)


@array_call(transmittances=SPECTRA)
def spectrum_to_beer_color(
    wavelengths: ArrayLike,
    transmittances: ArrayLike,
    *,
    path_mm: float = 10.0,
    dilution: float = 1.0,
    axis: int = -1,
    errors: ErrorsName = "raise",
) -> BeerColor:
    """EBC and SRM from spectra against water. `dilution` is 2 for equal parts of beer and water."""
    structs, bands = Structs(), bands_at(wavelengths)
    count, grid = len(bands.wavelengths), structs.grid(bands)
    cell = (count, float(path_mm), float(dilution))
    # Raise now for a bad cell, or errors="nan" would hide it as NaN.
    each("spectrum_to_beer_color", _abi.BeerColor, grid, np.ones(count), *cell)
    rows = factors(spectra(transmittances, bands, axis, None, True), None)
    results = each(
        "spectrum_to_beer_color", _abi.BeerColor, grid, rows, *cell, faults=faults(errors)
    )
    return unpack(BeerColor, results)


@array_call(yellowness=NUMBERS)
def yellowness_to_pt_co(yellowness: ArrayLike, standards: ArrayLike) -> ScaleValue:
    """The platinum-cobalt color (ASTM D5386) of liquids with this E313 yellowness.

    `standards` has two or more rows, each with a solution's Pt-Co number and then its yellowness.
    """
    count = len(np.atleast_1d(doubles(standards, "standards")))
    pairs = shaped(standards, "standards", (count, 2))
    rows = arrange_named(pairs, standards, "pt.?co|hazen|apha", "yi|yellow").ravel()
    return _scale_value(
        "yellowness_to_pt_co", rows, count, *_values(yellowness=yellowness), errors="raise"
    )


def saunderson(surface: Any) -> _abi.Saunderson:
    k1, k2 = arrange_named(shaped(surface, "surface", (2,)), surface, "k_?1", "k_?2")
    # Raise now, or errors="nan" would hide it as NaN.
    if not (0 <= k1 < 1 and 0 <= k2 < 1):
        raise TristimError(Cause.OUT_OF_RANGE, "k1 and k2 must be at least 0, and below 1.")
    return _abi.Saunderson(k1, k2)


def _values(**named: ArrayLike) -> list[Values]:
    return [Values(numbers(values, name)) for name, values in named.items()]


def _colors(**named: ArrayLike) -> list[Doubles]:
    return [colors(values, name) for name, values in named.items()]


def _scale_value(name: str, *arguments: Any, errors: ErrorsName) -> ScaleValue:
    return unpack(ScaleValue, each(name, _abi.ScaleValue, *arguments, faults=faults(errors)))
