"""A table's results for lights."""

from numpy.typing import ArrayLike

from . import _abi
from ._each import faults, unpack
from ._lights import Cct, Cri, Peak, Tm30, WeightedLight
from ._measuring import Measuring
from ._options import ErrorsName
from ._roles import SPECTRA, array_call


class LightMethods(Measuring):
    """The part of `Table` that takes spectral power."""

    @array_call(spectra=SPECTRA)
    def cct(
        self,
        spectra: ArrayLike,
        *,
        axis: int = -1,
        full_scale: float | None = None,
        errors: ErrorsName = "raise",
    ) -> Cct:
        """Correlated color temperature and Duv. The table's observer must be 2."""
        structs = self._each(
            "measure_cct", _abi.Cct, spectra, axis, full_scale, faults=faults(errors)
        )
        return unpack(Cct, structs)

    @array_call(spectra=SPECTRA)
    def cri(self, spectra: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise") -> Cri:
        """Ra, and R1 to R15 on the last axis of `ri`, with a table for lights and observer 2."""
        structs = self._each("measure_cri", _abi.Cri, spectra, axis, None, faults=faults(errors))
        return unpack(Cri, structs)

    @array_call(spectra=SPECTRA)
    def tm30(self, spectra: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise") -> Tm30:
        """Rf, Rg and the 16 hue bins of TM-30-20. The table must be for lights and observer 2."""
        structs = self._each("measure_tm30", _abi.Tm30, spectra, axis, None, faults=faults(errors))
        return unpack(Tm30, structs)

    @array_call(spectra=SPECTRA)
    def peak(self, spectra: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise") -> Peak:
        """The peak and centroid wavelengths and the FWHM, with a table for lights."""
        structs = self._each("measure_peak", _abi.Peak, spectra, axis, None, faults=faults(errors))
        return unpack(Peak, structs)

    @array_call(spectra=SPECTRA)
    def weighted_light(self, spectra: ArrayLike, *, axis: int = -1) -> WeightedLight:
        """The weighted power, EDI and DER from W/(m2 nm), with a table from `for_action`."""
        return unpack(
            WeightedLight,
            self._each("measure_weighted_light", _abi.WeightedLight, spectra, axis, None),
        )
