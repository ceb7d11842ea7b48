"""Color spaces. A color lies on the last axis, and the other axes broadcast."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi, _results
from ._abi import Three, Two
from ._components import DIN99, DIN99O, HUNTER_LAB, LAB, LCH_AB, LCH_UV, LUV, UV, XY, XYZ
from ._constants import Conversion
from ._each import NO_FAULTS, Faults, Values, batched, each, faults
from ._flags import as_flags
from ._inputs import Doubles, colors, numbers
from ._options import ErrorsName
from ._roles import NUMBERS, array_call

__all__ = [
    "Srgb",
    "lab_to_din99",
    "lab_to_din99o",
    "lab_to_lch",
    "lab_to_xyz",
    "lch_to_lab",
    "lch_to_luv",
    "luv_to_lch",
    "luv_to_xyz",
    "uv_to_xyz",
    "xy_to_xyz",
    "xyz_to_hunter_lab",
    "xyz_to_lab",
    "xyz_to_luv",
    "xyz_to_srgb",
    "xyz_to_uv",
    "xyz_to_xy",
]


class Srgb(_results.Srgb):
    """A color to show on a screen."""

    @property
    def rgb(self) -> Doubles:
        """A plain array with red, green and blue on the last axis, as Matplotlib shows it."""
        return np.stack([self.r, self.g, self.b], axis=-1)


@array_call(XY, xyz=XYZ, white=XYZ)
def xyz_to_xy(xyz: ArrayLike, white: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """x and y. Black gets the white's chromaticity."""
    return _with_white("xyz_to_xy", Two, colors(xyz, "xyz"), white, errors)


@array_call(XYZ, xy=XY, luminance=NUMBERS)
def xy_to_xyz(xy: ArrayLike, luminance: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """The color with this chromaticity and this Y."""
    arguments = (colors(xy, "xy", 2), Values(numbers(luminance, "luminance")))
    return each("xy_to_xyz", Three, *arguments, faults=faults(errors))


@array_call(UV, xyz=XYZ, white=XYZ)
def xyz_to_uv(xyz: ArrayLike, white: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """u' and v'. Black gets the white's chromaticity."""
    return _with_white("xyz_to_uv", Two, colors(xyz, "xyz"), white, errors)


@array_call(XYZ, uv=UV, luminance=NUMBERS)
def uv_to_xyz(uv: ArrayLike, luminance: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """The color with this u', v' and Y."""
    arguments = (colors(uv, "uv", 2), Values(numbers(luminance, "luminance")))
    return each("uv_to_xyz", Three, *arguments, faults=faults(errors))


@array_call(LAB, xyz=XYZ, white=XYZ)
def xyz_to_lab(xyz: ArrayLike, white: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """CIELAB (E308 7.4.1)."""
    return _with_white("xyz_to_lab", Three, colors(xyz, "xyz"), white, errors)


@array_call(XYZ, lab=LAB, white=XYZ)
def lab_to_xyz(lab: ArrayLike, white: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """The inverse of `xyz_to_lab`."""
    return _with_white("lab_to_xyz", Three, colors(lab, "lab"), white, errors)


@array_call(LUV, xyz=XYZ, white=XYZ)
def xyz_to_luv(xyz: ArrayLike, white: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """CIELUV (E308 7.4.2)."""
    return _with_white("xyz_to_luv", Three, colors(xyz, "xyz"), white, errors)


@array_call(XYZ, luv=LUV, white=XYZ)
def luv_to_xyz(luv: ArrayLike, white: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """The inverse of `xyz_to_luv`."""
    return _with_white("luv_to_xyz", Three, colors(luv, "luv"), white, errors)


@array_call(LCH_AB, lab=LAB)
def lab_to_lch(lab: ArrayLike) -> Doubles:
    """L*, C*ab and hab in degrees."""
    return _converted("lab_to_lch", colors(lab, "lab"), NO_FAULTS)


@array_call(LAB, lch=LCH_AB)
def lch_to_lab(lch: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """The inverse of `lab_to_lch`."""
    return _converted("lch_to_lab", colors(lch, "lch"), faults(errors))


@array_call(LCH_UV, luv=LUV)
def luv_to_lch(luv: ArrayLike) -> Doubles:
    """L*, C*uv and huv in degrees."""
    return _converted("luv_to_lch", colors(luv, "luv"), NO_FAULTS)


@array_call(LUV, lch=LCH_UV)
def lch_to_luv(lch: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """The inverse of `luv_to_lch`."""
    return _converted("lch_to_luv", colors(lch, "lch"), faults(errors))


@array_call(HUNTER_LAB, xyz=XYZ, white=XYZ)
def xyz_to_hunter_lab(xyz: ArrayLike, white: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """Hunter L, a, b (ASTM D2244)."""
    return _with_white("xyz_to_hunter_lab", Three, colors(xyz, "xyz"), white, errors)


@array_call(DIN99, lab=LAB)
def lab_to_din99(lab: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """DIN99 (DIN 6176)."""
    return _converted("lab_to_din99", colors(lab, "lab"), faults(errors))


@array_call(DIN99O, lab=LAB)
def lab_to_din99o(lab: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """DIN99o, the optimized form of DIN99."""
    return _converted("lab_to_din99o", colors(lab, "lab"), faults(errors))


@array_call(xyz=XYZ, white=XYZ)
def xyz_to_srgb(xyz: ArrayLike, white: ArrayLike, *, errors: ErrorsName = "raise") -> Srgb:
    """An sRGB swatch, adapted so that `white` is the screen's white, and clipped."""
    structs = _with_white("xyz_to_srgb", _abi.Srgb, colors(xyz, "xyz"), white, errors)
    # Copying the fields apart, as `unpack` does, would take as long as computing them.
    return Srgb(structs["r"], structs["g"], structs["b"], as_flags(structs["flags"]))


def _with_white(
    name: str, output: Any, color: Doubles, white: ArrayLike, errors: ErrorsName
) -> NDArray[Any]:
    whites = colors(white, "white")
    allowed, shape, results = faults(errors, whites), color.shape[:-1], None
    if whites.ndim == 1 and name == "xyz_to_srgb":
        results = batched("batch_srgb", output, shape, whites, color)
    elif whites.ndim == 1 and name.upper() in Conversion.__members__:
        results = batched("batch_convert", output, shape, Conversion[name.upper()], whites, color)
    return each(name, output, color, whites, faults=allowed) if results is None else results


def _converted(name: str, color: Doubles, allowed: Faults) -> Doubles:
    # CIELUV has the same polar form as CIELAB.
    conversion = Conversion[name.replace("luv", "lab").upper()]
    results = batched("batch_convert", Three, color.shape[:-1], conversion, None, color)
    return each(name, Three, color, faults=allowed) if results is None else results
