"""Yellowness, whiteness and opacity."""

from ctypes import c_double
from typing import Literal

from numpy.typing import ArrayLike

from . import _abi
from ._components import XYZ
from ._constants import Cause, Viewing
from ._each import Values, each, faults, unpack
from ._errors import TristimError
from ._inputs import Doubles, colors, numbers
from ._options import ErrorsName
from ._results import OlderIndices, ScaleValue, Whiteness, Yellowness
from ._roles import NUMBERS, array_call

__all__ = [
    "OlderIndices",
    "ScaleValue",
    "Whiteness",
    "Yellowness",
    "opacity",
    "xyz_to_berger_xyz_whiteness",
    "xyz_to_hunter_lab_whiteness",
    "xyz_to_older_indices",
    "xyz_to_whiteness",
    "xyz_to_yellowness",
]


@array_call(xyz=XYZ)
def xyz_to_yellowness(xyz: ArrayLike, illuminant: str, observer: Literal[2, 10]) -> Yellowness:
    """E313 yellowness of a color that was measured under C or D65."""
    arguments = _arguments(xyz, illuminant, observer)
    return unpack(Yellowness, each("xyz_to_yellowness", _abi.Yellowness, *arguments))


@array_call(xyz=XYZ)
def xyz_to_whiteness(xyz: ArrayLike, illuminant: str, observer: Literal[2, 10]) -> Whiteness:
    """E313 whiteness and tint of a color that was measured under C, D50 or D65."""
    arguments = _arguments(xyz, illuminant, observer)
    return unpack(Whiteness, each("xyz_to_whiteness", _abi.Whiteness, *arguments))


@array_call(xyz=XYZ)
def xyz_to_older_indices(xyz: ArrayLike, illuminant: str, observer: Literal[2, 10]) -> OlderIndices:
    """The older indices of a color. They are valid only for illuminant C and 2 degrees."""
    arguments = _arguments(xyz, illuminant, observer)
    return unpack(OlderIndices, each("xyz_to_older_indices", _abi.OlderIndices, *arguments))


@array_call(xyz=XYZ)
def xyz_to_berger_xyz_whiteness(
    xyz: ArrayLike, illuminant: str, observer: Literal[2, 10]
) -> ScaleValue:
    """Berger whiteness as Konica Minolta computes it, for D65 and 10 degrees."""
    arguments = _arguments(xyz, illuminant, observer)
    return unpack(ScaleValue, each("xyz_to_berger_xyz_whiteness", _abi.ScaleValue, *arguments))


@array_call(xyz=XYZ)
def xyz_to_hunter_lab_whiteness(
    xyz: ArrayLike, illuminant: str, observer: Literal[2, 10]
) -> ScaleValue:
    """Hunter whiteness as Konica Minolta computes it, for illuminant C and 2 degrees."""
    arguments = _arguments(xyz, illuminant, observer)
    return unpack(ScaleValue, each("xyz_to_hunter_lab_whiteness", _abi.ScaleValue, *arguments))


@array_call(y_over_black=NUMBERS, y_over_white=NUMBERS)
def opacity(
    y_over_black: ArrayLike, y_over_white: ArrayLike, *, errors: ErrorsName = "raise"
) -> Doubles:
    """Opacity in percent, from a sheet's Y over a black backing and over a white one."""
    over_black = Values(numbers(y_over_black, "y_over_black"))
    over_white = Values(numbers(y_over_white, "y_over_white"))
    return each("opacity", c_double, over_black, over_white, faults=faults(errors))


def viewing(illuminant: str, observer: int) -> int:
    found = Viewing.__members__.get(f"{illuminant}_{observer}".upper())
    if found is None:
        raise TristimError(Cause.UNSUPPORTED_VIEWING, f"Got {illuminant!r} and {observer!r}.")
    return found


def _arguments(xyz: ArrayLike, illuminant: str, observer: int) -> tuple[Doubles, int]:
    return colors(xyz, "xyz"), viewing(illuminant, observer)
