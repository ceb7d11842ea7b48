"""Munsell hue, value and chroma (ASTM D1535), for illuminant C and 2 degrees."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _abi
from ._components import XYZ
from ._constants import Cause
from ._each import Faults, Values, each, faults, unpack
from ._indices import viewing
from ._inputs import colors, numbers, text
from ._options import ErrorsName
from ._results import Munsell
from ._roles import NUMBERS, array_call

__all__ = ["Munsell", "munsell_from_numbers", "munsell_from_text", "xyz_to_munsell"]


@array_call(xyz=XYZ)
def xyz_to_munsell(
    xyz: ArrayLike, illuminant: str, observer: Literal[2, 10], *, errors: ErrorsName = "raise"
) -> Munsell:
    """The Munsell color of tristimulus values, which must be for illuminant C and 2 degrees."""
    arguments = (colors(xyz, "xyz"), viewing(illuminant, observer))
    return unpack(Munsell, each("xyz_to_munsell", _abi.Munsell, *arguments, faults=faults(errors)))


@array_call(hue=NUMBERS, value=NUMBERS, chroma=NUMBERS)
def munsell_from_numbers(
    hue: ArrayLike, value: ArrayLike, chroma: ArrayLike, *, errors: ErrorsName = "raise"
) -> Munsell:
    """The color with a hue from 0 to 100, a value and a chroma. The result has its x, y and Y."""
    named = {"hue": hue, "value": value, "chroma": chroma}
    arguments = [Values(numbers(part, name)) for name, part in named.items()]
    structs = each("munsell_from_numbers", _abi.Munsell, *arguments, faults=faults(errors))
    return unpack(Munsell, structs)


@array_call(notation=NUMBERS)
def munsell_from_text(notation: ArrayLike, *, errors: ErrorsName = "raise") -> Munsell:
    """The color with a notation such as "5.4YR 8.8/7.6" or "N 5/", or the colors of many."""
    notations = np.asarray(notation, object)
    # One call checks that all are strings, and that none holds a NUL.
    text("".join(notations.flat))
    encoded = np.char.encode(notations.astype(np.str_), "utf-8")
    width = encoded.itemsize + 1
    rows = np.array(encoded, f"S{width}", order="C")[..., None].view(np.uint8)
    causes = (Cause.BAD_NOTATION, *faults(errors).causes)
    allowed = Faults(causes, faults(errors).give_nan, notations)
    # ctypes takes a single text only as bytes.
    texts = rows if notations.ndim else rows.tobytes()
    return unpack(Munsell, each("munsell_from_text", _abi.Munsell, texts, faults=allowed))
