"""A sensor's counts, and the factors that they give with a dark and a white reading."""

import itertools
from ctypes import sizeof
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi, _inputs
from ._constants import Band, Cause
from ._containers import labels
from ._each import Faults, addresses, faults, row_addresses, run, spoil
from ._errors import LabelError, TristimError
from ._frames import is_labeled
from ._inputs import Doubles
from ._labels import BY_POSITION
from ._options import ErrorsName
from ._pairing import difference, order_of
from ._roles import SPECTRA, NewSpectra, array_call

__all__ = ["counts_check", "counts_to_factors"]


@array_call(NewSpectra(), counts=SPECTRA, dark=SPECTRA, white=SPECTRA)
def counts_to_factors(
    counts: ArrayLike,
    *,
    dark: ArrayLike,
    white: ArrayLike,
    certified: ArrayLike,
    saturation: int | None = None,
    least_span: int = 1,
    axis: int = -1,
    errors: ErrorsName = "raise",
) -> Doubles:
    """(counts - dark) / (white - dark) x certified, with the bands still on `axis`.

    `dark` and `white` are one reading each, or arrays that broadcast against `counts`, such as one
    line of a camera. `certified` is the white tile's factor: one for all bands, or one for each.
    With errors="nan", a reading with a saturated or a dead band gives NaN.
    """
    readings = _Readings(counts, dark, white, saturation, least_span, axis)
    bands = readings.shape[-1]
    tile = _inputs.doubles(certified, "certified")
    tile = _inputs.shaped(np.full(bands, tile) if tile.ndim == 0 else tile, "certified", (bands,))
    tile = readings.in_order(tile, certified, "certified", -1)
    if (tile <= 0).any() or (tile >= 2).any():
        _inputs.require_finite(tile, "certified")
        detail = "certified must be above 0 and below 2, such as 0.99 for 99 %."
        raise TristimError(Cause.OUT_OF_RANGE, detail)
    factors = np.zeros(readings.shape)
    spoiled = run(
        "counts_to_factors",
        readings.shape[:-1],
        readings.calibrations,
        itertools.repeat(tile.ctypes.data),
        readings.counts,
        itertools.repeat(bands),
        addresses(factors, bands * factors.itemsize),
        faults=Faults((Cause.SATURATED_BAND, Cause.DEAD_BAND), faults(errors).give_nan),
    )
    spoil(factors, spoiled)
    return np.moveaxis(factors, -1, axis)


@array_call(NewSpectra(), counts=SPECTRA, dark=SPECTRA, white=SPECTRA)
def counts_check(
    counts: ArrayLike,
    *,
    dark: ArrayLike,
    white: ArrayLike,
    saturation: int | None = None,
    least_span: int = 1,
    axis: int = -1,
) -> NDArray[np.str_]:
    """For each count, whether its band is "good", "saturated" or "dead"."""
    readings = _Readings(counts, dark, white, saturation, least_span, axis)
    bands, states = readings.shape[-1], np.zeros(readings.shape, np.uint8)
    bad_bands = np.zeros(1, np.uintp)
    inputs = (readings.calibrations, readings.counts, itertools.repeat(bands))
    outputs = (addresses(states, bands), itertools.repeat(bad_bands.ctypes.data))
    run("counts_check", readings.shape[:-1], *inputs, *outputs)
    return np.moveaxis(np.array([member.label for member in Band])[states], -1, axis)


def whole_counts(values: ArrayLike, name: str) -> NDArray[Any]:
    """The counts in uint16 if they come so, and otherwise in uint32."""
    array = _inputs.real_array(values, name)
    if array.dtype.type is np.uint16:
        return array.astype(np.uint16, copy=False)
    _inputs.require_finite(array, name)
    if array.size and (array.min() < 0 or int(array.max()) >= 2**32 or (array % 1).any()):
        detail = f"{name} must be whole numbers from 0 to 2**32 - 1. Round an average first."
        raise TristimError(Cause.OUT_OF_RANGE, detail)
    return array.astype(np.uint32, copy=False)


def level(count: int, name: str) -> int:
    """Checks a setting in counts, which ctypes would cut to 32 bits."""
    if not 1 <= count < 2**32:
        raise TristimError(Cause.OUT_OF_RANGE, f"{name} must be from 1 to 2**32 - 1.")
    return count


class _Readings:
    """A tristim_calibration for each reading, and the arrays that these point to."""

    def __init__(
        self,
        counts: ArrayLike,
        dark: ArrayLike,
        white: ArrayLike,
        saturation: int | None,
        least_span: int,
        axis: int,
    ) -> None:
        self._labels: tuple[str, list[Any]] | None = None
        own = self._bands_last(counts, "counts", axis, None)
        others = {"dark": dark, "white": white}
        self._arrays = {
            name: self._bands_last(one, name, axis, own) for name, one in others.items()
        }
        shapes = [one.shape for one in (own, *self._arrays.values())]
        try:
            self.shape = np.broadcast_shapes(*shapes)
        except ValueError:
            detail = (
                f"With the bands last, counts, dark and white have the shapes {shapes}. "
                "For a line camera, give the rounded mean of each reference's lines."
            )
            raise TristimError(Cause.WRONG_LENGTH, detail) from None

        self._structs = np.zeros(self.shape[:-1], np.dtype(_abi.Calibration))
        for name, array in self._arrays.items():
            self._structs[name] = row_addresses(array)
        self._structs["saturation"] = 0 if saturation is None else level(saturation, "saturation")
        self._structs["least_span"] = level(least_span, "least_span")
        self._counts = np.ascontiguousarray(np.broadcast_to(own, self.shape))
        self.calibrations = addresses(self._structs, sizeof(_abi.Calibration))
        self.counts = addresses(self._counts, self.shape[-1] * self._counts.itemsize)

    def _bands_last(
        self, values: ArrayLike, name: str, axis: int, counts: NDArray[Any] | None
    ) -> NDArray[Any]:
        array = whole_counts(values, name)
        if counts is not None and array.ndim != counts.ndim:
            if array.ndim > 1 and axis != -1:
                detail = f"With axis={axis}, {name} is one reading, or has as many axes as counts."
                raise TristimError(Cause.WRONG_LENGTH, detail)
            axis = -1
        bands = np.moveaxis(array, axis, -1).shape[-1] if array.ndim else 0
        if bands == 0 or (counts is not None and bands != counts.shape[-1]):
            detail = f"{name} has shape {array.shape}, but needs each band on axis {axis}."
            raise TristimError(Cause.WRONG_LENGTH, detail)
        array = self.in_order(array, values, name, axis % array.ndim - array.ndim)
        return np.require(np.moveaxis(array, axis, -1), np.uint32, ["C", "ALIGNED"])

    def in_order(self, array: NDArray[Any], values: Any, name: str, back: int) -> NDArray[Any]:
        """No wavelengths are given, so the first labeled argument sets the order of the bands."""
        found = labels(values, back) if is_labeled(values) else []
        if not found:
            return array
        self._labels = first, wanted = self._labels or (name, found)
        if wanted[-1].equals(found[-1]):
            return array
        # Counts without labels could be in the order of either.
        order = order_of(wanted[-1], found[-1]) if first == "counts" else None
        if order is None:
            detail = difference(first, wanted[-1], name, found[-1])
            raise LabelError(Cause.BAD_GRID, f"{detail} {BY_POSITION}")
        return array.take(order, back)
