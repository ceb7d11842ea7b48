"""Reads the axes of pandas and xarray objects, and makes new objects from labeled axes.

Neither library is imported until one of its objects has to be made.
"""

import importlib
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray


class Axis(NamedTuple):
    """One axis of an argument or a result."""

    size: int
    labels: Any = None
    """A pandas Index or a sequence, if the axis has labels."""
    dim: Hashable | None = None
    """Its name in an xarray."""


def is_xarray(values: Any) -> bool:
    return hasattr(values, "dims") and hasattr(values, "coords") and hasattr(values, "shape")


def is_labeled(values: Any) -> bool:
    return is_xarray(values) or (hasattr(values, "axes") and hasattr(values, "iloc"))


def axes_of(values: Any) -> list[Axis]:
    if is_xarray(values):
        return [Axis(size, _index(values, dim), dim) for dim, size in values.sizes.items()]
    if is_labeled(values):
        return [Axis(len(index), index) for index in values.axes]
    return [Axis(size) for size in np.shape(values)]


def _index(array: Any, dim: Hashable) -> Any:
    along = [each for each in array.coords.values() if each.dims == (dim,)]
    along.sort(key=lambda each: each.name != dim)
    return along[0].to_index() if along else None


def take(values: Any, order: NDArray[np.intp], axis: int) -> Any:
    if is_xarray(values):
        return values.isel({values.dims[axis]: order})
    return values.take(order, axis=axis)


def to_pandas(array: Any, rows: Sequence[Axis], columns: Sequence[Axis], name: Any) -> Any:
    """A Series or a DataFrame. With more than two axes, they are nested in a MultiIndex."""
    pandas, axes = importlib.import_module("pandas"), [*rows, *columns]
    groups = [[axis] for axis in axes] if len(axes) <= 2 else [rows, columns]
    indexes = [nested_index(group) for group in groups if group]
    values = np.asarray(array).reshape([len(index) for index in indexes])
    if len(indexes) == 1:
        return pandas.Series(values, indexes[0], name=name)
    return pandas.DataFrame(values, *indexes, copy=False)


def nested_index(axes: Sequence[Axis]) -> Any:
    """A pandas Index with an entry for each element of these axes, in C order."""
    pandas = importlib.import_module("pandas")
    indexes = []
    for size, labels, dim in axes:
        index = pandas.RangeIndex(size) if labels is None else labels
        index = index if isinstance(index, pandas.Index) else pandas.Index(index)
        indexes.append(index.rename(dim) if index.names == [None] and dim else index)
    if len(indexes) == 1:
        return indexes[0]
    return pandas.MultiIndex.from_product([index.to_flat_index() for index in indexes])


def to_xarray(array: Any, axes: Sequence[Axis], coords: Mapping[Any, Any], name: Any) -> Any:
    """A DataArray. An axis that has labels gets them, unless `coords` has its own for it."""
    dims = [f"dim_{place}" if axis.dim is None else axis.dim for place, axis in enumerate(axes)]
    covered = {dim for each in coords.values() if each.ndim == 1 for dim in each.dims}
    own = {
        dim: (dim, np.asarray(axis.labels))
        for dim, axis in zip(dims, axes, strict=True)
        if axis.labels is not None and dim not in covered
    }
    kept = {key: each for key, each in coords.items() if each.ndim or key not in dims}
    xarray = importlib.import_module("xarray")
    return xarray.DataArray(np.asarray(array), {**kept, **own}, dims, name)
