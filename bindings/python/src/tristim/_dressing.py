"""Puts the labels of a call's arguments on its results."""

import dataclasses
from typing import Any

import numpy as np

from ._flags import FlagArray, LabeledFlags
from ._frames import Axis, is_xarray, to_pandas, to_xarray
from ._pairing import Operand, result_rows
from ._records import Record, inner_axes


def dress(result: Any, operands: list[Operand], inner: list[Axis], name: Any = None) -> Any:
    """`result` as the kind of object that the operands are. `inner` are its last axes."""
    if isinstance(result, Record):
        fields = vars(result).items()
        labeled = {key: dress(value, operands, inner_axes(key), key) for key, value in fields}
        return dataclasses.replace(result, **labeled)
    if not np.ndim(result):
        return result
    if isinstance(result, FlagArray):
        return LabeledFlags(dress(np.asarray(result), operands, inner, name))

    rows = result_rows(operands, result.shape[: result.ndim - len(inner)])
    lead = _lead(operands).values
    if is_xarray(lead):
        coords = _coords(operands, rows)
        # The rows may be laboratories, and so have taken the name "lab".
        taken = {axis.dim for axis in rows} | {key for key, each in coords.items() if each.ndim}
        inner = [axis._replace(dim=f"{axis.dim}_") if axis.dim in taken else axis for axis in inner]
        return to_xarray(result, [*rows, *inner], coords, name)
    # The name of a Series that is one spectrum or color is that of its sample.
    name = name if rows else getattr(lead, "name", None) if lead.ndim == 1 else None
    return to_pandas(result, rows, [axis._replace(dim=None) for axis in inner], name)


def dress_spectra(result: Any, operands: list[Operand], bands: Axis, axis: int) -> Any:
    """The same for spectra, whose bands stay on `axis`."""
    dressed = dress(np.moveaxis(result, axis, -1), operands, [bands])
    if is_xarray(dressed):
        *dims, last = dressed.dims
        dims.insert(axis % result.ndim, last)
        return dressed.transpose(*dims)
    if dressed.ndim == 2 and bands.labels is not None and not hasattr(bands.labels, "names"):
        dressed = dressed.rename_axis(columns="wavelength")
    return dressed.T if result.ndim == 2 and axis % 2 == 0 else dressed


def _lead(operands: list[Operand]) -> Operand:
    return max(operands, key=lambda each: len(each.places))


def _coords(operands: list[Operand], rows: list[Axis]) -> dict[Any, Any]:
    """The coordinates that still describe the rows, such as an image's latitudes."""
    sizes, lead = {axis.dim: axis.size for axis in rows}, _lead(operands)
    coords: dict[Any, Any] = {}
    for operand in [lead, *operands]:
        for key, each in operand.values.coords.items() if is_xarray(operand.values) else ():
            fits = all(sizes.get(dim) == size for dim, size in each.sizes.items())
            if fits and (each.ndim or operand is lead):
                coords.setdefault(key, each)
    return coords
