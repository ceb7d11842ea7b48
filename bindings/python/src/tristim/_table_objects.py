"""A table's indices and scales for objects."""

import ctypes
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _abi, _inputs
from ._each import each, faults, unpack
from ._indices import OlderIndices, Whiteness, Yellowness
from ._inputs import Doubles
from ._measuring import Measuring
from ._options import ErrorsName
from ._results import Density, Munsell, Strength
from ._roles import SPECTRA, array_call
from ._scales import saunderson


class ObjectMethods(Measuring):
    """The part of `Table` that takes reflectance or transmittance."""

    @array_call(spectra=SPECTRA)
    def yellowness(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> Yellowness:
        """E313 yellowness. The table's illuminant must be C or D65."""
        structs = self._each("measure_yellowness", _abi.Yellowness, spectra, axis, full_scale)
        return unpack(Yellowness, structs)

    @array_call(spectra=SPECTRA)
    def whiteness(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> Whiteness:
        """E313 whiteness and tint. The table's illuminant must be C, D50 or D65."""
        structs = self._each("measure_whiteness", _abi.Whiteness, spectra, axis, full_scale)
        return unpack(Whiteness, structs)

    @array_call(spectra=SPECTRA)
    def older_indices(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> OlderIndices:
        """The indices that preceded E313's. They are valid only for illuminant C and 2 degrees."""
        structs = self._each("measure_older_indices", _abi.OlderIndices, spectra, axis, full_scale)
        return unpack(OlderIndices, structs)

    @array_call(spectra=SPECTRA)
    def brightness(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> Doubles:
        """R457 brightness in percent, with a table from `for_brightness`."""
        return self._each("measure_brightness", ctypes.c_double, spectra, axis, full_scale)

    @array_call(spectra=SPECTRA)
    def density(
        self, spectra: ArrayLike, *, axis: int = -1, full_scale: float | None = None
    ) -> Density:
        """Absolute densities, with a table from `for_density`."""
        return unpack(
            Density, self._each("measure_density", _abi.Density, spectra, axis, full_scale)
        )

    @array_call(spectra=SPECTRA)
    def munsell(
        self,
        spectra: ArrayLike,
        *,
        axis: int = -1,
        full_scale: float | None = None,
        errors: ErrorsName = "raise",
    ) -> Munsell:
        """The Munsell color (ASTM D1535). The table must be for illuminant C and 2 degrees."""
        inputs = (spectra, axis, full_scale)
        return unpack(
            Munsell, self._each("measure_munsell", _abi.Munsell, *inputs, faults=faults(errors))
        )

    @array_call(samples=SPECTRA, standard=SPECTRA)
    def strength(
        self,
        standard: ArrayLike,
        samples: ArrayLike,
        *,
        surface: tuple[float, float] | Literal["solution"] = (0.0, 0.0),
        axis: int = -1,
        full_scale: float | None = None,
        errors: ErrorsName = "raise",
    ) -> Strength:
        """The strength of samples in percent of their standard's, from K/S.

        `surface` is Saunderson's k1 and k2, or "solution" to compare the absorbance of liquids.
        """
        is_solution = isinstance(surface, str) and surface == "solution"
        name = "measure_solution_strength" if is_solution else "measure_strength"
        settings = () if is_solution else (saunderson(surface),)
        pair = [
            _inputs.factors(
                self._spectra(spectra, axis if np.ndim(spectra) > 1 else -1, full_scale), full_scale
            )
            for spectra in (standard, samples)
        ]
        arguments = (self._stored.address, *settings, *pair, self.info.bands)
        return unpack(Strength, each(name, _abi.Strength, *arguments, faults=faults(errors)))
