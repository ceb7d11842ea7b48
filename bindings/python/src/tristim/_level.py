"""Warns of spectra in percent. Of an array, only the brightest are checked."""

import ctypes
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._abi import calls
from ._each import addresses
from ._errors import LevelWarning, flag_messages, warn
from ._inputs import factors
from ._storage import Stored


def level_call(
    table: Stored, spectra: NDArray[Any], full_scale: float | None
) -> tuple[str, NDArray[Any]]:
    """The call that checks a level with this table, and the spectra in its number type."""
    rows = factors(spectra, full_scale)
    if table.info.number_type == "f64":
        return "check_level", rows
    return "check_level_f32", rows.astype(np.float32)


def warn_of_level(
    table: Stored, spectra: NDArray[Any], results: NDArray[Any], full_scale: float | None
) -> None:
    if not table.is_for_objects:
        return
    name, rows = level_call(table, _brightest(spectra, results), full_scale)
    flags, bands = ctypes.c_uint32(), table.info.bands
    # These are three rows at most, and `each` would take longer than measuring one does.
    for row in addresses(rows, bands * rows.itemsize):
        if calls[name](table.address, row, bands, ctypes.byref(flags)) == 0 and flags.value:
            advice = "Table.check_level tells which spectra are affected."
            warn(" ".join([*flag_messages(flags.value), advice]), LevelWarning)
            return


def _brightest(spectra: NDArray[Any], results: NDArray[Any]) -> NDArray[Any]:
    """The spectra that give the highest value of each component of `results`."""
    if spectra.ndim == 1 or not spectra.size:
        return spectra.reshape(-1, spectra.shape[-1])
    rows = results.reshape(-1, results.shape[-1])
    places = np.arange(len(rows)) if len(rows) < 256 else _candidates(rows)
    chosen = places[_highest(rows[places])]
    found: NDArray[Any] = spectra[np.unravel_index(chosen, spectra.shape[:-1])]
    return found


def _candidates(rows: NDArray[Any]) -> NDArray[np.intp]:
    """The indices of a few rows, among which is the highest value of each column."""
    # NumPy reduces long rows with vector instructions, and rows of three one number at a time.
    block = 2 * math.isqrt(len(rows))
    whole = len(rows) - len(rows) % block
    offsets = _highest(np.fmax.reduce(rows[:whole].reshape(-1, block, rows.shape[-1])))
    strided = np.add.outer(np.arange(0, whole, block), offsets)
    return np.append(strided, np.arange(whole, len(rows)))


def _highest(rows: NDArray[Any]) -> NDArray[np.intp]:
    places: NDArray[np.intp] = np.fmax(rows, -np.inf).argmax(0)
    return places
