"""Decides by their labels which rows of a call's arguments belong together."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._frames import Axis, axes_of, is_xarray, take


@dataclass
class Operand:
    """A pandas or xarray argument. Its rows are all axes but that of its bands or components."""

    name: str
    values: Any
    inner_axis: int | None
    """The axis of the bands or components, as the caller counts it; None for plain numbers."""
    is_reordered: bool = False

    @property
    def inner(self) -> int | None:
        if self.inner_axis is None or not self.values.ndim:
            return None
        return int(self.inner_axis % self.values.ndim)

    @property
    def places(self) -> list[int]:
        return [place for place in range(self.values.ndim) if place != self.inner]

    @property
    def rows(self) -> list[Axis]:
        axes = axes_of(self.values)
        return [axes[place] for place in self.places]


def broadcast_by_name(operands: list[Operand]) -> None:
    """Gives all xarrays the same dimensions, so that positions pair them as their names do."""
    named = [each for each in operands if is_xarray(each.values) and each.places]
    dims = list(dict.fromkeys(axis.dim for each in named for axis in each.rows))
    for each in named:
        order = list(dims)
        if each.inner is not None and each.inner_axis is not None:
            order.insert(each.inner_axis % (len(dims) + 1), each.values.dims[each.inner])
        missing = [dim for dim in dims if dim not in each.values.dims]
        each.values = each.values.expand_dims(missing).transpose(*order)


def disagreements(operands: list[Operand], *, reorder: bool) -> Iterator[str]:
    """A sentence for each axis that positions would pair against its labels.

    With `reorder`, an operand that has the labels of an earlier one in another order is sorted.
    """
    for back in range(-max((len(each.places) for each in operands), default=0), 0):
        # An axis with one row is paired with every row, whatever its label.
        long = [e for e in operands if len(e.places) >= -back and e.rows[back].size != 1]
        dims = {e.rows[back].dim: e.name for e in long if e.rows[back].dim is not None}
        if len(dims) > 1:
            (one, first), (other, second) = list(dims.items())[:2]
            yield f"{first} has the dimension {one!r} where {second} has {other!r}."
            continue
        labeled = [each for each in long if each.rows[back].labels is not None]
        for each in labeled[1:]:
            wanted, given = labeled[0].rows[back].labels, each.rows[back].labels
            if wanted.equals(given):
                continue
            if reorder and (order := order_of(wanted, given)) is not None:
                each.values = take(each.values, order, each.places[back])
                each.is_reordered = True
            else:
                yield difference(labeled[0].name, wanted, each.name, given)


def order_of(wanted: Any, given: Any) -> NDArray[np.intp] | None:
    """The place in one pandas Index of each label of another, if both have each label once."""
    if len(wanted) != len(given) or not (wanted.is_unique and given.is_unique):
        return None
    order: NDArray[np.intp] = given.to_flat_index().get_indexer(wanted.to_flat_index())
    return order if (order >= 0).all() else None


def difference(first: str, wanted: Any, second: str, given: Any) -> str:
    start = f"The labels of {first} and {second} disagree"
    for place, (one, other) in enumerate(zip(wanted, given, strict=False)):
        if str(one) != str(other):
            return f"{start}: at position {place}, {one!r} meets {other!r}."
    if len(wanted) == len(given):
        return f"{start}: their types are {wanted.dtype} and {given.dtype}."
    return f"{start}: there are {len(wanted)} and {len(given)}."


def result_rows(operands: list[Operand], shape: tuple[int, ...]) -> list[Axis]:
    """The labels for the leading `shape` of a result, from the first operand that has them."""
    rows = []
    for back in range(-len(shape), 0):
        axes = [each.rows[back] for each in operands if len(each.places) >= -back]
        fitting = [axis for axis in axes if axis.size == shape[back]]
        labels = next((axis.labels for axis in fitting if axis.labels is not None), None)
        dim = next((axis.dim for axis in axes if axis.dim is not None), None)
        rows.append(Axis(shape[back], labels, dim))
    return rows
