"""Makes a C call that takes one color or spectrum for each one in an array."""

import ctypes
import dataclasses
import itertools
import math
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._abi import calls
from ._constants import Cause, Flag
from ._errors import check
from ._inputs import Doubles

# A Flag for one result, and an array of the same bits for many.
Flags: TypeAlias = Flag | NDArray[np.uint32]
Record = TypeVar("Record")


class Values(NamedTuple):
    """An argument whose numbers are passed by value, one to each call."""

    array: Doubles


def each(name: str, output: Any, *arguments: Any) -> NDArray[Any]:
    """Calls `name` with `arguments` and then a pointer to an `output`, which is a ctypes type.

    An ndarray is passed as a pointer to each of its rows, and a struct as a pointer to itself.
    The leading shapes broadcast.
    """
    shape = np.broadcast_shapes(*map(_leading_shape, arguments))
    # Rebinding keeps any copies alive until the calls are done.
    arguments = tuple(_spread(argument, shape) for argument in arguments)
    results = np.zeros(shape, np.dtype(output))
    columns = [_column(argument) for argument in arguments]
    outputs = addresses(results, ctypes.sizeof(output))
    spoil(results, run(name, shape, *columns, outputs))
    return results[()]


def run(name: str, shape: tuple[int, ...], *columns: Iterable[Any]) -> NDArray[np.bool_]:
    """Marks the elements of an array that are not finite. Any other failure is raised."""
    statuses = np.fromiter(map(calls[name], *columns), np.int32, math.prod(shape)).reshape(shape)
    if not shape:
        check(int(statuses))
    spoiled: NDArray[np.bool_] = statuses == Cause.NOT_FINITE
    failures = np.argwhere((statuses != 0) & ~spoiled)
    if len(failures):
        place = tuple(failures[0].tolist())
        check(int(statuses[place]), f"First at index {place}.")
    return spoiled


def spoil(results: NDArray[Any], spoiled: NDArray[np.bool_]) -> None:
    for part in [results[name] for name in results.dtype.names or ()] or [results]:
        if part.dtype.kind == "f":
            part[spoiled] = np.nan


def addresses(array: NDArray[Any], step: int) -> range:
    return range(array.ctypes.data, array.ctypes.data + array.nbytes, step)


def unpack(kind: type[Record], structs: Any) -> Record:
    """Fills a dataclass from the fields of the same names."""
    names = [field.name for field in dataclasses.fields(kind)]  # type: ignore[arg-type]
    parts = {name: np.array(structs[name])[()] for name in names}
    if "flags" in parts and structs.ndim == 0:
        return kind(**{**parts, "flags": Flag(int(parts["flags"]))})
    return kind(**parts)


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


def _column(argument: Any) -> Iterable[Any]:
    if isinstance(argument, Values):
        return map(float, argument.array.flat)
    if isinstance(argument, ctypes.Structure):
        return itertools.repeat(ctypes.addressof(argument))
    if not isinstance(argument, np.ndarray):
        return itertools.repeat(argument)
    if argument.ndim == 1:
        return itertools.repeat(argument.ctypes.data)
    return addresses(argument, argument.shape[-1] * argument.itemsize)
