"""Bandpass correction of spectra."""

import itertools

import numpy as np
from numpy.typing import ArrayLike

from . import _inputs
from ._constants import Bandpass, BandpassName, Cause
from ._each import addresses, run, spoil
from ._errors import TristimError
from ._inputs import Doubles, factors, option
from ._roles import SPECTRA, NewSpectra, array_call

__all__ = ["bandpass_correct"]


@array_call(NewSpectra(), spectra=SPECTRA)
def bandpass_correct(
    spectra: ArrayLike, bandpass: BandpassName, *, axis: int = -1, full_scale: float | None = None
) -> Doubles:
    """A corrected copy of the spectra in float64, with the bands still on `axis`.

    The bands must be equally spaced and as wide as their interval, which this cannot check.
    The bands stay in the order given.
    """
    array = _inputs.spectra(spectra, None, axis, full_scale, of_objects=False)
    corrected = factors(array, full_scale).copy()
    bands = corrected.shape[-1]
    if bands == 0:
        raise TristimError(Cause.TOO_FEW_BANDS)
    kind = itertools.repeat(option(Bandpass, bandpass))
    rows = addresses(corrected, bands * corrected.itemsize)
    spoil(
        corrected,
        run("bandpass_correct", corrected.shape[:-1], kind, rows, itertools.repeat(bands)),
    )
    return np.moveaxis(corrected, -1, axis)
