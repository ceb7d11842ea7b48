"""Color spaces. A color lies on the last axis, and the other axes broadcast."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from . import _abi
from ._abi import Three, Two
from ._each import Flags, Values, each, unpack
from ._inputs import Doubles, colors, numbers


@dataclass(frozen=True, eq=False)
class Srgb:
    """A color to show on a screen: gamma-encoded, from 0 to 1."""

    r: Doubles
    g: Doubles
    b: Doubles
    flags: Flags


def xyz_to_xy(xyz: ArrayLike, white: ArrayLike) -> Doubles:
    """x and y. Black gets the white's chromaticity."""
    return each("xyz_to_xy", Two, colors(xyz, "xyz"), colors(white, "white"))


def xy_to_xyz(xy: ArrayLike, luminance: ArrayLike) -> Doubles:
    """The color with this chromaticity and this Y."""
    return each("xy_to_xyz", Three, colors(xy, "xy", 2), Values(numbers(luminance, "luminance")))


def xyz_to_uv(xyz: ArrayLike, white: ArrayLike) -> Doubles:
    """u' and v'. Black gets the white's chromaticity."""
    return each("xyz_to_uv", Two, colors(xyz, "xyz"), colors(white, "white"))


def uv_to_xyz(uv: ArrayLike, luminance: ArrayLike) -> Doubles:
    """The color with this u', v' and Y."""
    return each("uv_to_xyz", Three, colors(uv, "uv", 2), Values(numbers(luminance, "luminance")))


def xyz_to_lab(xyz: ArrayLike, white: ArrayLike) -> Doubles:
    """CIELAB (E308 7.4.1)."""
    return each("xyz_to_lab", Three, colors(xyz, "xyz"), colors(white, "white"))


def lab_to_xyz(lab: ArrayLike, white: ArrayLike) -> Doubles:
    """The inverse of `xyz_to_lab`."""
    return each("lab_to_xyz", Three, colors(lab, "lab"), colors(white, "white"))


def xyz_to_luv(xyz: ArrayLike, white: ArrayLike) -> Doubles:
    """CIELUV (E308 7.4.2)."""
    return each("xyz_to_luv", Three, colors(xyz, "xyz"), colors(white, "white"))


def luv_to_xyz(luv: ArrayLike, white: ArrayLike) -> Doubles:
    """The inverse of `xyz_to_luv`."""
    return each("luv_to_xyz", Three, colors(luv, "luv"), colors(white, "white"))


def lab_to_lch(lab: ArrayLike) -> Doubles:
    """L*, C*ab and hab in degrees."""
    return each("lab_to_lch", Three, colors(lab, "lab"))


def lch_to_lab(lch: ArrayLike) -> Doubles:
    """The inverse of `lab_to_lch`."""
    return each("lch_to_lab", Three, colors(lch, "lch"))


def luv_to_lch(luv: ArrayLike) -> Doubles:
    """L*, C*uv and huv in degrees."""
    return each("luv_to_lch", Three, colors(luv, "luv"))


def lch_to_luv(lch: ArrayLike) -> Doubles:
    """The inverse of `luv_to_lch`."""
    return each("lch_to_luv", Three, colors(lch, "lch"))


def xyz_to_hunter_lab(xyz: ArrayLike, white: ArrayLike) -> Doubles:
    """Hunter L, a, b (ASTM D2244)."""
    return each("xyz_to_hunter_lab", Three, colors(xyz, "xyz"), colors(white, "white"))


def lab_to_din99(lab: ArrayLike) -> Doubles:
    """DIN99 (DIN 6176)."""
    return each("lab_to_din99", Three, colors(lab, "lab"))


def xyz_to_srgb(xyz: ArrayLike, white: ArrayLike) -> Srgb:
    """An sRGB swatch, adapted so that `white` is the screen's white, and clipped."""
    return unpack(Srgb, each("xyz_to_srgb", _abi.Srgb, colors(xyz, "xyz"), colors(white, "white")))
