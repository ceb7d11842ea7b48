"""Readings that come band by band, as those of a scanning instrument do."""

from ctypes import byref
from typing import Any

import numpy as np

from . import _abi
from ._abi import calls
from ._constants import Cause
from ._counts import whole_counts
from ._each import each
from ._errors import TristimError, check
from ._inputs import Doubles, shaped
from ._level import warn_of_level
from ._storage import Stored

__all__ = ["Accumulator", "Reading"]


class _InProgress:
    def __reduce__(self) -> Any:
        raise TypeError("A reading in progress points to its table, so it cannot be copied.")


class Accumulator(_InProgress):
    """A spectrum in progress, from `Table.start`. Its results need every band."""

    def __init__(self, table: Stored) -> None:
        self._table, self._struct = table, _abi.Accumulator()
        self._values: list[float] = []
        check(calls["accumulator_start"](table.address, byref(self._struct)))

    def add(self, value: float) -> None:
        """Adds the next band's value, in the order of the table's wavelengths."""
        number = shaped(value, "value", ()).item()
        check(calls["accumulator_add"](byref(self._struct), number))
        self._values.append(number)

    def xyz(self) -> Doubles:
        return self._color("accumulator_xyz")

    def lab(self) -> Doubles:
        return self._color("accumulator_lab")

    def _color(self, name: str) -> Doubles:
        color = each(name, _abi.Three, self._struct)
        warn_of_level(self._table, np.array(self._values), color, None)
        return color


class Reading(_InProgress):
    """A sensor's reading in progress, from `Sensor.start`. Its results need every band."""

    def __init__(self, calibrated: Stored) -> None:
        self._table, self._struct = calibrated, _abi.Reading()
        check(calls["reading_start"](calibrated.address, byref(self._struct)))

    def add(self, count: int) -> None:
        """Adds the next band's count. If that is saturated, the same band can be added again."""
        whole = whole_counts(count, "count")
        if whole.ndim:
            raise TristimError(Cause.WRONG_LENGTH, "count must be one number.")
        check(calls["reading_add"](byref(self._struct), int(whole)))

    def xyz(self) -> Doubles:
        return each("reading_xyz", _abi.Three, self._struct)

    def lab(self) -> Doubles:
        return each("reading_lab", _abi.Three, self._struct)
