"""Boxes, ellipsoids, shade sorting and averages, all in CIELAB. The standard comes first."""

import ctypes
import itertools
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi
from ._components import (
    LAB,
    LCH_AB,
    space_doubt,
)
from ._constants import Axes, AxesName, Boundary, BoundaryName, Cause, Outcome
from ._each import addresses, each, run, unpack
from ._errors import LabelError, TristimError
from ._inputs import Doubles, colors, option, shaped
from ._labels import arrange_colors
from ._records import Record
from ._results import Average, Shade
from ._roles import array_call

__all__ = ["Average", "Inspection", "Shade", "Tolerance", "average", "inspect", "sort_555"]


@dataclass(frozen=True)
class Tolerance:
    """Limits on each side of a standard."""

    lower: ArrayLike
    """The least that each of the three parts of the difference may be; usually negative."""
    upper: ArrayLike
    """The most that each may be."""
    boundary: BoundaryName = "box"
    """A "box", or the "ellipsoid" that just fits in it."""
    axes: AxesName = "lab"
    """The parts: "lab" for dL*, da* and db*, or "lch" for dL*, dC* and dH*."""
    warning: float = 0.0
    """A sample that uses more than this share of the tolerance gets a warning; 0 for none."""


@dataclass(frozen=True, eq=False)
class Inspection(Record):
    """A sample judged against limits. One whose color is NaN has failed."""

    used: Doubles
    """The share of the tolerance that the sample uses, which is 1 on the boundary."""
    outcome: NDArray[np.str_]
    """One of "pass", "warn" and "fail"."""
    passed: NDArray[np.bool_]
    """Whether the sample is within the tolerance, with or without a warning."""
    axis: NDArray[np.integer[Any]]
    """The part that uses most of its limits: 0, 1 or 2."""

    def __bool__(self) -> bool:
        # Otherwise `if inspect(...)` would accept every sample.
        return bool(self.passed)


@array_call(sample=LAB, standard=LAB)
def inspect(standard: ArrayLike, sample: ArrayLike, tolerance: Tolerance) -> Inspection:
    """Judges samples against a box or an ellipsoid. One on the boundary is inside."""
    limits = _abi.Tolerance(
        option(Boundary, tolerance.boundary),
        option(Axes, tolerance.axes),
        _three(tolerance.lower, "lower", tolerance.axes),
        _three(tolerance.upper, "upper", tolerance.axes),
        shaped(tolerance.warning, "warning", ()).item(),
    )
    labs = (colors(standard, "standard"), colors(sample, "sample"))
    structs = each("inspect", _abi.Inspection, limits, *labs)
    codes = np.where(structs["outcome"] == 0, Outcome.FAIL, structs["outcome"])
    outcome = np.array([member.label for member in Outcome])[codes - 1]
    return Inspection(structs["used"].copy(), outcome, outcome != "fail", structs["axis"].copy())


@array_call(sample=LAB, standard=LAB)
def sort_555(
    standard: ArrayLike, sample: ArrayLike, widths: ArrayLike, axes: AxesName = "lab"
) -> Shade:
    """The 555 code, for boxes of these three widths. A color that is NaN has the code 0."""
    boxes = _abi.ShadeBoxes(option(Axes, axes), _three(widths, "widths", axes))
    labs = (colors(standard, "standard"), colors(sample, "sample"))
    return unpack(Shade, each("sort_555", _abi.Shade, boxes, *labs))


@array_call(readings=LAB)
def average(readings: ArrayLike) -> Average:
    """The mean and the spread of repeated readings, which are the rows of `readings`."""
    rows = np.ascontiguousarray(colors(readings, "readings"))
    if rows.ndim != 2 or not len(rows):
        detail = f"readings has shape {rows.shape}, but needs a row for each reading."
        raise TristimError(Cause.WRONG_LENGTH, detail)
    struct = np.zeros((), np.dtype(_abi.Average))
    readings_at = addresses(rows, ctypes.sizeof(_abi.Three))
    spoiled = run("average_add", (len(rows),), itertools.repeat(struct.ctypes.data), readings_at)
    if spoiled.any():
        raise TristimError(Cause.NOT_FINITE, f"At reading {spoiled.argmax()}.")
    return unpack(Average, struct[()])


def _three(values: ArrayLike, name: str, axes: AxesName) -> Any:
    if doubt := space_doubt(values, name, LAB if option(Axes, axes) == Axes.LAB else LCH_AB):
        raise LabelError(Cause.BAD_GRID, f"{doubt} See the option `axes`.")
    return _abi.Three(*arrange_colors(shaped(values, name, (3,)), values))
