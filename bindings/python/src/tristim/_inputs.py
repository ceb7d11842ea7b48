"""Checks what callers pass, and brings it to the form that the C calls take."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._constants import Cause, Option
from ._errors import TristimError

# Where the input is one color or one spectrum, a result of one number is a NumPy scalar.
Doubles: TypeAlias = NDArray[np.float64]


def option(kind: type[Option], name: str) -> int:
    for member in kind:
        if member.label == str(name).lower():
            return member
    known = ", ".join(member.label for member in kind)
    raise TristimError(Cause.UNKNOWN_OPTION, f"{kind.__name__} {name!r} is not one of: {known}.")


def text(value: str) -> bytes:
    if not isinstance(value, str):
        raise TypeError(f"Expected a str, not {type(value).__name__}.")
    if "\0" in value:
        raise TristimError(Cause.BAD_TEXT, f"{value!r} holds a NUL.")
    return value.encode()


def positive_or_default(value: float | None, name: str) -> float:
    """C reads 0 as "the default", which a caller who writes 0 does not mean."""
    if value is None:
        return 0.0
    require_finite(value, name)
    if value <= 0:
        raise TristimError(Cause.OUT_OF_RANGE, f"{name} must be positive, or None.")
    return value


def require_finite(values: ArrayLike, name: str) -> None:
    if not np.isfinite(values).all():
        raise TristimError(Cause.NOT_FINITE, f"See {name}.")


def real_array(values: ArrayLike, name: str) -> NDArray[Any]:
    array = np.asarray(values)
    if array.dtype.kind not in "fiu":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}.")
    # asarray drops a mask, which would turn the values under it into results.
    if isinstance(values, np.ma.MaskedArray) and values.mask.any():
        return np.where(values.mask, np.array(np.nan, np.float32), array)
    return array


def doubles(values: ArrayLike, name: str) -> Doubles:
    return np.require(real_array(values, name), np.float64, ["C", "ALIGNED"])


def shaped(values: ArrayLike, name: str, shape: tuple[int, ...]) -> Doubles:
    """For a setting that C takes as an array with no length."""
    array = doubles(values, name)
    if array.shape != shape:
        raise TristimError(Cause.WRONG_LENGTH, f"{name} has shape {array.shape}, not {shape}.")
    require_finite(array, name)
    return array


def numbers(values: ArrayLike, name: str) -> Doubles:
    """One number, which must be finite, or an array of them."""
    array = doubles(values, name)
    if array.ndim == 0:
        require_finite(array, name)
    return array


def colors(values: ArrayLike, name: str, width: int = 3) -> Doubles:
    """One color, which must be finite, or an array of them."""
    array = doubles(values, name)
    if array.shape[-1:] != (width,):
        detail = f"{name} has shape {array.shape}, but needs a last axis of {width}."
        raise TristimError(Cause.WRONG_LENGTH, detail)
    if array.ndim == 1:
        require_finite(array, name)
    return array


def spectra(
    values: ArrayLike, bands: int | None, axis: int, full_scale: float | None
) -> NDArray[Any]:
    """Spectra in float64, float32 or uint16 with the bands last: a view, if they come so."""
    array = real_array(values, "spectra")
    given = values.dtype if isinstance(values, np.ndarray) else array.dtype
    is_counts = given.type is np.uint16
    if is_counts != (full_scale is not None):
        raise TypeError(
            "full_scale, the value that means 1, goes with uint16 spectra and no others."
        )
    is_literal = given == np.int_ and not isinstance(values, np.ndarray)
    if given.kind != "f" and not is_counts and not is_literal:
        raise TypeError(f"Spectra in {given} have no known scale. Use floats or uint16.")
    positive_or_default(full_scale, "full_scale")
    if full_scale is not None and array.dtype.kind == "f":
        raise TypeError("uint16 cannot hold the NaN of a masked value. Use floats.")
    if array.ndim == 0:
        raise TristimError(Cause.WRONG_LENGTH, "One number is not a spectrum.")
    moved = np.moveaxis(array, axis, -1)
    if bands is not None and moved.shape[-1] != bands:
        detail = f"The table has {bands} bands, but axis {axis} of {array.shape} does not."
        raise TristimError(Cause.WRONG_LENGTH, detail)
    kept = moved.dtype.type if moved.dtype.type in (np.float32, np.uint16) else np.float64
    return moved.astype(kept, copy=False)


def factors(values: ArrayLike, bands: int | None, axis: int, full_scale: float | None) -> Doubles:
    """Spectra in float64 with the bands last, for the calls that take one at a time."""
    array = doubles(spectra(values, bands, axis, full_scale), "spectra")
    return array if full_scale is None else array / full_scale
