"""How a table measures spectra, and the results that a table of any kind gives."""

import ctypes
import itertools
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi, _inputs, _storage
from ._batch import batch
from ._components import LAB, XYZ
from ._constants import (
    Method,
    Number,
)
from ._each import NO_FAULTS, Faults, addresses, each, run
from ._flags import Flags, as_flags
from ._info import Info
from ._inputs import Doubles
from ._labels import Bands
from ._level import level_call, warn_of_level
from ._roles import SPECTRA, array_call
from ._uncertainty import Uncertainty, error_sources, unpack_uncertainty


class Measuring:
    """The base of `Table`."""

    _stored: _storage.Stored

    @property
    def info(self) -> Info:
        return self._stored.info

    @property
    def white(self) -> Doubles:
        """X, Y and Z of a spectrum of ones."""
        return np.array(self.info.white)

    def rows(self) -> Doubles:
        """A wavelength and its weights for X, Y and Z in each row."""
        rows = np.empty((self.info.rows, 4))
        table, outputs = itertools.repeat(self._stored.address), addresses(rows, rows[0].nbytes)
        run("weights_row", (len(rows),), table, range(len(rows)), outputs)
        return rows

    @array_call(XYZ, spectra=SPECTRA)
    def xyz(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> NDArray[np.floating[Any]]:
        """X, Y and Z on the last axis: in float32 for float32 and uint16 spectra, else float64."""
        return self._batch("batch_xyz", spectra, axis, full_scale)

    @array_call(LAB, spectra=SPECTRA)
    def lab(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> NDArray[np.floating[Any]]:
        """L*, a* and b* with the table's own white, in the form that `xyz` gives."""
        return self._batch("batch_lab", spectra, axis, full_scale)

    @array_call(spectra=SPECTRA)
    def uncertainty(
        self,
        spectra: ArrayLike,
        *,
        noise: ArrayLike = 0.0,
        scale: float = 0.0,
        shift: float = 0.0,
        axis: int = -1,
        full_scale: float | None = None,
    ) -> Uncertainty:
        """The uncertainty of a color, to first order, from standard uncertainties of the reading.

        `noise` is independent from band to band: one factor for all bands, or one for each.
        `scale` (relative, so 0.005 is 0.5 %) and `shift` (in nm) are common to all bands.
        """
        levels = _inputs.doubles(noise, "noise")
        if levels.shape == (self.info.bands,):
            levels = self._bands.arrange(levels, noise, -1, "noise")
        sources = error_sources(levels, scale, shift)
        inputs = (spectra, axis, full_scale, sources)
        return unpack_uncertainty(self._each("measure_uncertainty", _abi.Uncertainty, *inputs))

    @array_call(spectra=SPECTRA)
    def check_level(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> Flags:
        """Flag.IMPLAUSIBLE_LEVEL for each spectrum far out of range, such as one in percent.

        The other methods give a LevelWarning for such spectra. This one tells which they are.
        """
        name, factors = level_call(
            self._stored, self._spectra(spectra, axis, full_scale), full_scale
        )
        return as_flags(each(name, ctypes.c_uint32, self._stored.address, factors, self.info.bands))

    def _each(
        self,
        name: str,
        output: Any,
        spectra: ArrayLike,
        axis: int,
        full_scale: float | None,
        *settings: Any,
        faults: Faults = NO_FAULTS,
    ) -> NDArray[Any]:
        factors = _inputs.factors(self._spectra(spectra, axis, full_scale), full_scale)
        arguments = (self._stored.address, factors, self.info.bands, *settings)
        results = each(name, output, *arguments, faults=faults)
        if self.info.method == Method.BRIGHTNESS.label:
            warn_of_level(self._stored, factors, np.expand_dims(results, -1), None)
        elif self.info.method == Method.DENSITY.label:
            warn_of_level(self._stored, factors, -np.expand_dims(results["green"], -1), None)
        elif self._stored.is_for_objects:
            _, walked, colors = batch("batch_xyz", self._stored.address, factors, None)
            warn_of_level(self._stored, walked, colors, None)
        return results

    def _spectra(self, spectra: ArrayLike, axis: int, full_scale: float | None) -> NDArray[Any]:
        return _inputs.spectra(spectra, self._bands, axis, full_scale, self._stored.is_for_objects)

    def _batch(
        self, name: str, spectra: ArrayLike, axis: int, full_scale: float | None
    ) -> NDArray[Any]:
        array = self._spectra(spectra, axis, full_scale)
        stored = self._stored if array.dtype == np.float64 else self._in_float
        results, walked, colors = batch(name, stored.address, array, full_scale)
        warn_of_level(self._stored, walked, colors, full_scale)
        return results

    @cached_property
    def _bands(self) -> Bands:
        info = self.info
        has_midpoints = info.rows != info.bands
        regular = np.linspace(info.first, info.last, info.bands)
        return Bands(regular if has_midpoints else self.rows()[:, 0])

    @cached_property
    def _in_float(self) -> _storage.Stored:
        is_double = self.info.number_type == "f64"
        return _storage.convert(self._stored, Number.F32) if is_double else self._stored
