"""Sorts labeled values by their labels, and refuses labels that do not match."""

import numbers
import re
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._components import component_order
from ._constants import Cause
from ._containers import labels, parts
from ._errors import LabelError, LabelWarning, warn

# The place of each wanted value among the given ones; None leaves them as they are.
Order: TypeAlias = NDArray[np.intp] | None
Nanometers: TypeAlias = NDArray[np.float64]

# Numbers outside this range, in nm, are taken to count rows or bands.
_SHORTEST, _LONGEST = 100, 3000
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
BY_POSITION = "To ignore the labels and go by position, pass np.asarray of the values."


class Bands:
    """The wavelengths of the bands, to which labeled values are matched."""

    def __init__(
        self, wavelengths: Nanometers, given_as: Any = None, by_name: bool = False
    ) -> None:
        """With `by_name`, any labels of `given_as` name the bands, as a sensor's channels do."""
        self.wavelengths, self._by_name = wavelengths, by_name
        # Columns of one frame share their row labels, whatever those look like.
        self._rows = _rows(given_as, -1)

    def arrange(self, array: NDArray[Any], values: Any, axis: int, name: str) -> NDArray[Any]:
        """`array`, which was made from `values`, with `axis` in the order of the wavelengths."""
        return _arrange(array, values, axis, lambda part, back: self._order(part, back, name))

    def _order(self, part: Any, axis: int, name: str) -> Order:
        found = self._stated(part, axis)
        for stated in found:
            if (order := self._match(stated)) is not None:
                return order
        if found and _rows(part, axis) != self._rows:
            raise LabelError(Cause.BAD_GRID, self._mismatch(found[0], name))
        rows = _rows(part, axis)
        if self._by_name and len(set(rows)) == len(rows) and set(rows) == set(self._rows):
            places = {row: place for place, row in enumerate(rows)}
            return np.array([places[row] for row in self._rows])
        if not found and (doubt := self._doubt(rows)):
            warn(f"The labels of {name} {doubt}. They were taken by position.", LabelWarning)
        return None

    def _doubt(self, rows: list[tuple[Any, ...]]) -> str | None:
        """Labels that are no wavelengths can still show that the bands are out of order."""
        if rows == self._rows:
            return None
        if set(rows) == set(self._rows):
            return "are in another order than those that the bands were given with"
        names = [row[-1] for row in rows if isinstance(row[-1], str)]
        if self._by_name and names and all(isinstance(row[-1], str) for row in self._rows):
            return "are not those of the dark reading"
        counted = [_numbers(name) for name in names]
        are_numbered = len({_NUMBER.sub("", name) for name in names}) == 1
        if are_numbered and len(set(names)) == len(rows) and counted != sorted(counted):
            return "are numbered, but not in rising order"
        return None

    def require_axis(self, values: Any, shape: tuple[int, ...], axis: int) -> None:
        """In a square frame, only the labels show that the bands lie on another axis."""
        backs = [back for back in range(-len(shape), 0) if shape[back] == len(self.wavelengths)]
        for _, part in parts(values) if len(backs) > 1 else ():
            marked = [
                back % len(shape)
                for back in backs
                if any(self._match(stated) is not None for stated in self._stated(part, back))
            ]
            if marked and axis % len(shape) not in marked:
                detail = f"The wavelengths label axis {marked[0]}, so pass axis={marked[0]}."
                raise LabelError(Cause.BAD_GRID, detail)

    def _stated(self, part: Any, axis: int) -> list[Nanometers]:
        kept = [series for series in labels(part, axis) if not self._counts_rows(series)]
        return [stated for series in kept for stated in _wavelengths(series)]

    def _counts_rows(self, series: Any) -> bool:
        """Whether these are the row numbers that a slice or a group of a long frame keeps."""
        if not _is_counter(series):
            return False
        first, wanted = min(series), np.sort(self.wavelengths)
        if not np.allclose(np.diff(wanted), 1):
            return True
        offset = abs(first - wanted[0])
        return bool(offset > 100 or (offset >= 1 and first % len(wanted) == 0))

    def _match(self, stated: Nanometers) -> Order:
        tolerance, places = _rounding(stated), np.arange(len(stated))
        orders = [places, places[::-1]]
        if len(np.unique(stated)) == len(stated):
            orders.append(np.argsort(stated)[np.argsort(np.argsort(self.wavelengths))])
        fits = (
            each for each in orders if (abs(stated[each] - self.wavelengths) <= tolerance).all()
        )
        return next(fits, None)

    def _mismatch(self, stated: Nanometers, name: str) -> str:
        wanted = self.wavelengths
        lacking = [nm for nm in wanted if not (abs(stated - nm) <= _rounding(stated)).any()]
        fault = f"lack {lacking[0]:g} nm" if lacking else "repeat a wavelength"
        return (
            f"The labels of {name} run from {np.nanmin(stated):g} to {np.nanmax(stated):g} nm, and "
            f"{fault}. The bands run from {wanted.min():g} to {wanted.max():g} nm. {BY_POSITION}"
        )


def require_sorted(values: Any, axis: int, ndim: int) -> None:
    """For a call that is given no wavelengths, but needs the bands in rising or falling order."""
    for _, part in parts(values):
        for series in labels(part, axis % ndim - ndim):
            for steps in map(np.diff, _wavelengths(series)):
                if not ((steps >= 0).all() or (steps <= 0).all()):
                    detail = f"The labels of spectra neither rise nor fall. {BY_POSITION}"
                    raise LabelError(Cause.BAD_GRID, detail)


def arrange_colors(array: NDArray[Any], values: Any) -> NDArray[Any]:
    """`array`, with components that are labeled Z, Y, X or the like in their usual order."""
    return _arrange(array, values, -1, component_order)


def arrange_named(array: NDArray[Any], values: Any, *patterns: str) -> NDArray[Any]:
    """`array`, with its last axis in the order of `patterns`, if each fits a label of its own."""

    def order_of(part: Any, axis: int) -> Order:
        for series in labels(part, axis):
            texts = [str(label).lower() for label in series]
            fits = np.array([[bool(re.search(one, text)) for text in texts] for one in patterns])
            if (fits.sum(0) == 1).all() and (fits.sum(1) == 1).all():
                return np.asarray(fits.argmax(1))
        return None

    return _arrange(array, values, -1, order_of)


def _arrange(
    array: NDArray[Any], values: Any, axis: int, order_of: Callable[[Any, int], Order]
) -> NDArray[Any]:
    back = axis % array.ndim - array.ndim
    for place, part in parts(values):
        order = order_of(part, back) if labels(part, back) else None
        if order is None or (np.diff(order) > 0).all():
            continue
        if not place:
            return array.take(order, back)
        # An array that was made from a list is a copy.
        array[place] = array[place].take(order, back)
    return array


def _rows(values: Any, axis: int) -> list[tuple[Any, ...]]:
    return list(zip(*labels(values, axis), strict=True))


def _is_counter(series: Any) -> bool:
    if getattr(series, "name", None) is not None:
        return False
    if not all(isinstance(label, numbers.Integral) for label in series):
        return False
    return set(np.diff(series).tolist()) in ({1}, {-1})


def _wavelengths(series: Any) -> list[Nanometers]:
    """Each way to read labels as wavelengths. A label that holds none gives NaN."""
    found = [_numbers(label) for label in series]
    readings = []
    # A label such as "run2_400nm" holds several numbers.
    for place in range(max(map(len, found), default=0)):
        column = np.array([each[place] if place < len(each) else np.nan for each in found])
        known = column[np.isfinite(column)]
        # Fractions may be micrometers or meters. Small whole numbers are only band numbers.
        for scale in (1, 1e3, 1e9) if (known % 1).any() else (1,):
            if len(known) > len(column) / 2 and _are_wavelengths(known * scale):
                readings.append(column * scale)
    return readings


def _are_wavelengths(nm: Nanometers) -> bool:
    strays = np.count_nonzero((nm < _SHORTEST) | (nm > _LONGEST))
    # Allow one label out of range, unless the steps are equal, as those of row numbers are.
    allowed = len(set(np.diff(nm))) > 1
    return bool(strays <= allowed and len(set(nm)) > len(nm) / 4 and np.ptp(nm) > 0)


def _numbers(label: Any) -> list[float]:
    if isinstance(label, str):
        return [float(number.replace(",", ".")) for number in _NUMBER.findall(label)]
    return [float(label)] if isinstance(label, numbers.Real) else []


def _rounding(stated: Nanometers) -> float:
    """How far a label may lie from its wavelength: half of its last digit, or 0.005 nm."""
    for step in (1, 0.1):
        if np.allclose(stated / step, np.round(stated / step), rtol=0, atol=1e-3):
            return step / 2 + 1e-4
    return 0.005 + 1e-4
