"""Describes an array's strides to the batch calls, so that they read it without a copy."""

from ctypes import byref, c_size_t
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._abi import Layout, calls
from ._constants import Cause, Kernel
from ._errors import TristimError, check

_SUFFIXES = {np.float64: "", np.float32: "_f32", np.uint16: "_u16"}


def batch(
    name: str, table: int, spectra: NDArray[Any], full_scale: float | None
) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """Runs a call such as "batch_xyz" or "sensor_batch_lab" on spectra whose bands are last.

    Returns three arrays: the results, the spectra in memory order, and the results in that order.
    """
    if not _has_a_layout(spectra):
        spectra = spectra.copy()
    # A calibrated table takes only uint16, so its calls have no suffix.
    suffix = "" if name.startswith("sensor") else _SUFFIXES[spectra.dtype.type]
    function, real = calls[name + suffix], np.float32 if suffix else np.float64
    if spectra.ndim == 1:
        # The portable kernel gives the same bits as the single-spectrum calls.
        color = np.empty(3, real)
        if _fill(color, function, table, spectra[None, None], full_scale, Kernel.PORTABLE):
            raise TristimError(Cause.NOT_FINITE)
        return color, spectra, color

    # Walk the leading axes forward and in the order of memory, then undo that on the results.
    leading = range(spectra.ndim - 1)
    backward = tuple(axis for axis in leading if spectra.strides[axis] < 0)
    forward = np.flip(spectra, backward)
    order = [*sorted(leading, key=lambda axis: -forward.strides[axis]), spectra.ndim - 1]
    walked = forward.transpose(order)

    results = np.empty((*walked.shape[:-1], 3), real)
    if results.size:
        _fill(results, function, table, _merged(walked), full_scale, Kernel.AUTO)
    return np.flip(results.transpose(np.argsort(order)), backward), walked, results


def _has_a_layout(spectra: NDArray[Any]) -> bool:
    steps = [step for step, size in zip(spectra.strides, spectra.shape, strict=True) if size > 1]
    is_whole = all(step != 0 and step % spectra.itemsize == 0 for step in steps)
    return spectra.flags.aligned and is_whole and spectra.strides[-1] > 0


def _merged(spectra: NDArray[Any]) -> NDArray[Any]:
    """A view with as few leading axes as the strides allow, but at least lines and spectra."""
    sizes: list[int] = []
    outer_step = 0
    for size, step in zip(spectra.shape[:-1], spectra.strides, strict=False):
        if size == 1:
            continue
        if outer_step == size * step:
            sizes[-1] *= size
        else:
            sizes.append(size)
        outer_step = step
    return spectra.reshape(*[1] * (2 - len(sizes)), *sizes, spectra.shape[-1])


def _fill(
    results: NDArray[Any],
    function: Any,
    table: int,
    spectra: NDArray[Any],
    full_scale: float | None,
    kernel: Kernel,
) -> int:
    """Makes a call for each image of lines, and returns how many spectra held NaN or infinity."""
    shape = lines, count, bands = spectra.shape[-3:]
    strides = [abs(step) // spectra.itemsize for step in spectra.strides[-3:]]
    layout = Layout(bands, count, lines, *reversed(strides), kernel)
    extent = 1 + sum((size - 1) * stride for size, stride in zip(shape, strides, strict=True))
    scale = () if full_scale is None else (float(full_scale),)
    images = results.reshape(*spectra.shape[:-1], 3)
    spoiled, total = c_size_t(), 0
    for image in np.ndindex(spectra.shape[:-3]):
        source = (spectra[image].ctypes.data, extent, *scale)
        target = (images[image].ctypes.data, lines * count)
        check(function(table, byref(layout), *source, *target, byref(spoiled)))
        total += spoiled.value
    return total
