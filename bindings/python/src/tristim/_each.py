"""Repeats a C call for each color or spectrum of an array."""

import ctypes
import dataclasses
import functools
import itertools
import math
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._abi import calls
from ._constants import Cause
from ._errors import TristimError, check
from ._flags import as_flags
from ._inputs import Doubles
from ._loops import Column, loop
from ._options import ErrorsName

Kind = TypeVar("Kind")


class Values(NamedTuple):
    """An argument whose numbers are passed by value, one to each call."""

    array: Doubles


class Faults(NamedTuple):
    """The errors that one element of an array can cause, and whether to give NaN for them."""

    causes: tuple[Cause, ...] = ()
    give_nan: bool = False
    texts: NDArray[Any] | None = None
    """What each element was written as, to be quoted in its error."""

    def quote(self, place: tuple[int, ...]) -> str:
        return "" if self.texts is None else f"Got {self.texts[place]!r}. "


NO_FAULTS = Faults()


def faults(errors: ErrorsName, *whites: Doubles) -> Faults:
    """A bad white that all elements share always raises, whatever `errors` says."""
    if errors not in ("raise", "nan"):
        raise TristimError(Cause.UNKNOWN_OPTION, f"errors {errors!r} is not one of: raise, nan.")
    own_white = (Cause.BAD_WHITE,) if any(white.ndim > 1 for white in whites) else ()
    causes = (Cause.BLACK, Cause.OUT_OF_RANGE, Cause.BEYOND_MUNSELL, Cause.NO_CONTRAST)
    return Faults((*causes, *own_white), errors == "nan")


def each(name: str, output: Any, *arguments: Any, faults: Faults = NO_FAULTS) -> NDArray[Any]:
    """Calls `name` with `arguments` and then a pointer to an `output`, which is a ctypes type.

    An ndarray is passed as a pointer to each of its rows, and a struct as a pointer to itself.
    The leading shapes broadcast.
    """
    shape = np.broadcast_shapes(*map(_leading_shape, arguments))
    # Rebinding keeps any copies alive until the calls are done.
    arguments = tuple(_spread(argument, shape) for argument in arguments)
    results = np.zeros(shape, np.dtype(output))
    if getattr(output, "_fields_", ())[:1] == (("size", ctypes.c_size_t),):
        results["size"] = ctypes.sizeof(output)
    columns = [_column(argument) for argument in arguments]
    outputs = addresses(results, ctypes.sizeof(output))
    spoil(results, run(name, shape, *columns, outputs, faults=faults))
    return results[()]


def run(
    name: str, shape: tuple[int, ...], *columns: Column, faults: Faults = NO_FAULTS
) -> NDArray[np.bool_]:
    """Makes the calls, and returns which elements must get NaN. Other failures raise."""
    if not shape:
        check(calls[name](*(next(iter(column)) for column in columns)), faults.quote(()))
        return np.zeros((), np.bool_)
    statuses = loop(name, math.prod(shape), columns).reshape(shape)
    spoiled: NDArray[np.bool_] = statuses == Cause.NOT_FINITE
    if faults.give_nan:
        spoiled |= np.isin(statuses, faults.causes)
    failures = np.argwhere((statuses != 0) & ~spoiled)
    if len(failures):
        place = tuple(failures[0].tolist())
        status = int(statuses[place])
        advice = ' Pass errors="nan" to get NaN for such elements.' * (status in faults.causes)
        check(status, f"{faults.quote(place)}First at index {place}.{advice}")
    return spoiled


def batched(name: str, output: Any, shape: tuple[int, ...], *inputs: Any) -> NDArray[Any] | None:
    """The results of a batch call for colors; None if one has no result, for `each` to say why."""
    results, spoiled = np.empty(shape, np.dtype(output)), ctypes.c_size_t()
    if not shape or not results.size:
        return None
    arguments = (item.ctypes.data if isinstance(item, np.ndarray) else item for item in inputs)
    status = calls[name](*arguments, math.prod(shape), results.ctypes.data, ctypes.byref(spoiled))
    if status == 0 and spoiled.value:
        # A NaN or an infinity in a color gives NaN, and raises nothing.
        arrays = (item for item in inputs if isinstance(item, np.ndarray))
        is_finite = functools.reduce(np.logical_and, (np.isfinite(a).all(-1) for a in arrays))
        return results if spoiled.value == np.count_nonzero(~is_finite) else None
    return results if status == 0 else None


def spoil(results: NDArray[Any], spoiled: NDArray[np.bool_]) -> None:
    for part in [results[name] for name in results.dtype.names or ()] or [results]:
        if part.dtype.kind == "f":
            part[spoiled] = np.nan


def addresses(array: NDArray[Any], step: int) -> range:
    return range(array.ctypes.data, array.ctypes.data + array.nbytes, step)


def row_addresses(array: NDArray[Any]) -> NDArray[np.uintp]:
    """The address of each row of a contiguous array, in the shape of its leading axes."""
    places = np.arange(math.prod(array.shape[:-1]), dtype=np.uintp).reshape(array.shape[:-1])
    step = np.uintp(array.shape[-1] * array.itemsize)
    return np.asarray(places * step + np.uintp(array.ctypes.data))


def unpack(kind: type[Kind], structs: Any) -> Kind:
    """Fills a dataclass from the fields of the same names."""
    names = [field.name for field in dataclasses.fields(kind)]  # type: ignore[arg-type]
    parts = {name: _field(np.array(structs[name]))[()] for name in names}
    flags = {name: as_flags(part) for name, part in parts.items() if name.endswith("flags")}
    return kind(**{**parts, **flags})


def _field(values: NDArray[Any]) -> NDArray[Any]:
    """Turns C's arrays of char into strings, and leaves numbers as they are."""
    if values.dtype.kind != "S":
        return values
    # The texts are ASCII, and NumPy drops the NULs at the end of each.
    codes = values.view(np.uint8)
    codes = np.where(np.logical_and.accumulate(codes != 0, axis=-1), codes, 0).astype(
        np.uint32, order="C"
    )
    return codes.view(f"U{values.shape[-1]}")[..., 0]


def _leading_shape(argument: Any) -> tuple[int, ...]:
    if isinstance(argument, Values):
        return argument.array.shape
    return argument.shape[:-1] if isinstance(argument, np.ndarray) else ()


def _spread(argument: Any, shape: tuple[int, ...]) -> Any:
    if isinstance(argument, Values):
        return Values(np.broadcast_to(argument.array, shape))
    if isinstance(argument, np.ndarray) and argument.ndim > 1:
        return np.ascontiguousarray(np.broadcast_to(argument, (*shape, argument.shape[-1])))
    return argument


def _column(argument: Any) -> Column:
    if isinstance(argument, Values):
        return np.ascontiguousarray(argument.array).ravel()
    if isinstance(argument, ctypes.Structure):
        return itertools.repeat(ctypes.addressof(argument))
    if not isinstance(argument, np.ndarray):
        return itertools.repeat(argument)
    if argument.ndim == 1:
        return itertools.repeat(argument.ctypes.data)
    return addresses(argument, argument.shape[-1] * argument.itemsize)
