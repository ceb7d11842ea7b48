"""The uncertainty of a measured color (JCGM 100, clause 5)."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _abi
from ._constants import Cause
from ._each import unpack
from ._errors import TristimError
from ._inputs import Doubles, require_finite
from ._records import Record

__all__ = ["Uncertainty"]


@dataclass(frozen=True, eq=False)
class Uncertainty(Record):
    """Standard uncertainties. Near black, those of `xy` and the indices are NaN."""

    covariance: Doubles
    """Of X, Y and Z, on the last two axes."""
    xyz: Doubles
    xy: Doubles
    lab: Doubles
    """NaN for a light."""
    yellowness: Doubles
    """This, `whiteness` and `tint` are NaN if not defined for the illuminant and observer."""
    whiteness: Doubles
    tint: Doubles


def error_sources(noise: Doubles, scale: float, shift: float) -> _abi.ErrorSources:
    """The struct points to `noise`, so the caller must keep that array alive."""
    if noise.ndim > 1 or noise.size == 0:
        detail = f"noise has shape {noise.shape}, but must be one number, or one for each band."
        raise TristimError(Cause.WRONG_LENGTH, detail)
    # C would report a NaN here as it does a NaN in the spectrum.
    require_finite(np.append(noise, (scale, shift)), "noise, scale and shift")
    return _abi.ErrorSources(noise.ctypes.data, noise.size, scale, shift)


def unpack_uncertainty(structs: NDArray[Any]) -> Uncertainty:
    structs = np.array(structs)
    for name in ("xy", "lab", "yellowness", "whiteness", "tint"):
        # C gives -1 for "none", which arithmetic on an array would take for a number.
        structs[name] = np.where(structs[name] < 0, np.nan, structs[name])
    return unpack(Uncertainty, structs)
