"""Making an instrument agree with a reference, from tiles that both have read."""

import ctypes
import itertools
from ctypes import byref, c_void_p
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from . import _abi, _inputs, _storage
from ._abi import calls
from ._components import XYZ
from ._conditions import Structs, bands_at
from ._constants import TRAINING_WORKSPACE, WORKSPACE_PER_TILE, Cause, Model, ModelName
from ._each import addresses, run, spoil, unpack
from ._errors import TristimError, check
from ._inputs import Doubles, option
from ._labels import Bands
from ._results import FitReport
from ._roles import SPECTRA, NewSpectra, array_call
from ._table import Table

__all__ = ["FitReport", "Profile", "train"]


class Profile:
    """The corrections that make one instrument's spectra agree with a reference's."""

    def __init__(self, memory: Any, table: Table) -> None:
        """Use `fit` or `from_bytes`."""
        self._memory, self._table = memory, table

    @classmethod
    @array_call(readings=SPECTRA, references=SPECTRA)
    def fit(
        cls,
        table: Table,
        readings: ArrayLike,
        references: ArrayLike,
        reference_wavelengths: ArrayLike | None = None,
        *,
        model: ModelName = "best",
    ) -> Self:
        """Fits the instrument that `table` is for, from about 12 tiles with one in each row.

        Both sets are factors from 0 to 1. Give `reference_wavelengths` if they are not the table's.
        Only a profile with model="linear" is sure to fold into a table.
        """
        bands = table._bands if reference_wavelengths is None else bands_at(reference_wavelengths)
        read, known = _tiles(readings, table._bands), _tiles(references, bands)
        _require_pairs(read, known)
        structs, memory = Structs(), _storage.for_bands(table.info.bands)
        tiles = _abi.Tiles(*read.shape, read.ctypes.data, known.ctypes.data, structs.grid(bands))
        workspace = np.empty(WORKSPACE_PER_TILE * len(read))
        inputs = (table._stored.address, byref(tiles), option(Model, model))
        outputs = (memory, ctypes.sizeof(memory), byref(c_void_p()))
        check(calls["profile_fit"](*inputs, workspace.ctypes.data, workspace.nbytes, *outputs))
        return cls(memory, table)

    @classmethod
    def from_bytes(cls, data: bytes | bytearray | memoryview, table: Table) -> Self:
        """Checks a stored profile, and that it was fitted for the wavelengths of `table`."""
        stored = memoryview(data).tobytes()
        memory = _storage.aligned_copy(stored)
        check(calls["profile_open"](memory, len(stored), table._stored.address, byref(c_void_p())))
        return cls(memory, table)

    def to_bytes(self) -> bytes:
        """The stored form, which `from_bytes`, C's tristim_profile_open and the command take."""
        return _storage.stored_bytes("profile_size", ctypes.addressof(self._memory))

    @property
    def report(self) -> FitReport:
        """How well it did on tiles that were left out of its fit."""
        report = np.zeros((), np.dtype(_abi.FitReport))
        check(calls["profile_report"](self._memory, report.ctypes.data))
        return unpack(FitReport, report)

    @array_call(NewSpectra(lambda given: given["self"]._table._bands.wavelengths), spectra=SPECTRA)
    def apply(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> Doubles:
        """A corrected copy in float64, with the bands on `axis` in the order of the table."""
        array = _inputs.spectra(spectra, self._table._bands, axis, full_scale, of_objects=True)
        corrected = _inputs.factors(array, full_scale).copy()
        shape, bands = corrected.shape[:-1], corrected.shape[-1]
        profile, rows = itertools.repeat(self._memory), addresses(corrected, 8 * bands)
        spoil(corrected, run("profile_apply", shape, profile, rows, itertools.repeat(bands)))
        return np.moveaxis(corrected, -1, axis)

    def fold_into(self, table: Table) -> Table:
        """A table that gives, from uncorrected spectra, what `table` gives from corrected ones."""
        memory = _storage.for_bands(table.info.bands)
        inputs = (table._stored.address, self._memory)
        return table._holding(_storage.written_by("weights_with_profile", memory, *inputs))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_bytes, (self.to_bytes(), self._table)


@array_call(readings=SPECTRA, references=XYZ)
def train(table: Table, readings: ArrayLike, references: ArrayLike) -> tuple[Table, FitReport]:
    """Trains the table of a sensor with up to 48 channels, from about 24 tiles, one in each row.

    `references` are the tiles' X, Y and Z, for the table's illuminant and observer.
    """
    read, colors = _tiles(readings, table._bands), _inputs.colors(references, "references")
    _require_pairs(read, colors)
    (count, bands), report = read.shape, np.zeros((), np.dtype(_abi.FitReport))
    workspace, memory = np.empty(TRAINING_WORKSPACE), _storage.for_bands(bands)
    inputs = (table._stored.address, read.ctypes.data, bands, colors.ctypes.data, count)
    outputs = (memory, ctypes.sizeof(memory), byref(c_void_p()), report.ctypes.data)
    check(calls["weights_train"](*inputs, workspace.ctypes.data, workspace.nbytes, *outputs))
    return table.from_bytes(memoryview(memory)), unpack(FitReport, report)


def _tiles(spectra: ArrayLike, bands: Bands) -> Doubles:
    return _inputs.factors(_inputs.spectra(spectra, bands, -1, None, of_objects=True), None)


def _require_pairs(readings: Doubles, references: Doubles) -> None:
    if readings.ndim != 2 or readings.shape[:-1] != references.shape[:-1]:
        shapes = f"{readings.shape} and {references.shape}"
        detail = f"The readings and the references need one row for each tile, but are {shapes}."
        raise TristimError(Cause.WRONG_LENGTH, detail)
