"""A calibrated sensor: from its own counts to colors."""

import ctypes
import itertools
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi, _storage
from ._batch import batch
from ._components import LAB, XYZ
from ._constants import Cause
from ._counts import level, whole_counts
from ._each import Faults, addresses, each, faults, row_addresses, run, spoil, unpack
from ._errors import TristimError
from ._frames import is_labeled
from ._info import Info
from ._inputs import Doubles, doubles, shaped, text
from ._labels import Bands
from ._options import ErrorsName
from ._results import Density, WeightedLight
from ._roles import SPECTRA, NewSpectra, array_call
from ._scanning import Reading
from ._table import Table

__all__ = ["Curve", "Detector", "Sensor"]

_BATCHES = {"reading_xyz": "sensor_batch_xyz", "reading_lab": "sensor_batch_lab"}


@dataclass(frozen=True, eq=False)
class Curve:
    """A certificate or a response at equally spaced wavelengths, with straight lines between."""

    wavelengths: ArrayLike
    values: ArrayLike


@dataclass(frozen=True, eq=False, kw_only=True)
class Detector:
    """What is known of the detector, apart from its readings."""

    saturation: int
    """A count of this or more is saturated: 4095 for a 12-bit converter."""
    least_span: int | None = None
    """A band is dead if the tile or the lamp is less than this above dark. None means about a
    256th of the strongest band's signal."""
    mask: ArrayLike | None = None
    """One bool for each band: True for a band that is not to be used."""
    linearity: ArrayLike = ()
    """A count x above dark is divided by linearity[0] + linearity[1] x + ..."""


class Sensor:
    """A table that takes a sensor's counts. Make a new one for each dark, white or exposure.

    Counts are whole numbers from 0 to 2**32 - 1. A certificate or a response is a `Curve`, or one
    value for each band. An exposure is the time multiplied by the gain, in any one unit.
    """

    def __init__(self, stored: _storage.Stored, parts: "_Parts | None" = None) -> None:
        """Use `with_tile`, `with_lamp`, `with_response` or `from_bytes`."""
        if stored.info.saturation is None:
            raise TristimError(Cause.NOT_CALIBRATED, "Open it as a Table.")
        self._stored, self._parts = stored, parts
        self._bands = parts.bands if parts else Table._holding(stored)._bands

    @classmethod
    def with_tile(
        cls,
        table: Table,
        detector: Detector,
        *,
        dark: ArrayLike,
        white: ArrayLike,
        certificate: Curve | ArrayLike,
    ) -> Self:
        """For objects, from the counts of a white tile and its certified factors."""
        parts = _Parts(table, detector, dark)
        parts.struct.reference = parts.counts(white, "white")
        parts.struct.certificate = parts.curve(certificate, "certificate")
        return cls(parts.calibrate(), parts)

    @classmethod
    def with_lamp(
        cls,
        table: Table,
        detector: Detector,
        *,
        dark: ArrayLike,
        exposure: float,
        lamp: ArrayLike,
        lamp_dark: ArrayLike,
        lamp_exposure: float,
        certificate: Curve | ArrayLike,
    ) -> Self:
        """For lights, from the counts of a standard lamp and its certified spectral power."""
        parts = _Parts(table, detector, dark)
        parts.struct.reference = parts.counts(lamp, "lamp")
        parts.struct.lamp_dark = parts.counts(lamp_dark, "lamp_dark")
        parts.struct.certificate = parts.curve(certificate, "certificate")
        parts.struct.lamp_exposure, parts.struct.exposure = lamp_exposure, exposure
        return cls(parts.calibrate(), parts)

    @classmethod
    def with_response(
        cls,
        table: Table,
        detector: Detector,
        *,
        dark: ArrayLike,
        exposure: float,
        response: Curve | ArrayLike,
    ) -> Self:
        """For lights, from the counts above dark for a spectral power and an exposure of 1."""
        parts = _Parts(table, detector, dark)
        parts.struct.response, parts.struct.exposure = parts.curve(response, "response"), exposure
        return cls(parts.calibrate(), parts)

    @classmethod
    def from_bytes(cls, data: bytes | bytearray | memoryview) -> Self:
        """Checks a stored calibration, and keeps a copy of it."""
        return cls(_storage.open_copy(memoryview(data).tobytes()))

    def to_bytes(self) -> bytes:
        """The stored form, which `from_bytes` and C's tristim_weights_open take."""
        return _storage.stored_bytes("weights_size", self._stored.address)

    def to_c(self, name: str) -> str:
        """C source that defines the stored form as the array `name`."""
        return _storage.write_text("weights_to_c", self._stored.address, text(name))

    @property
    def info(self) -> Info:
        return self._stored.info

    @array_call(XYZ, counts=SPECTRA)
    def xyz(self, counts: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise") -> Doubles:
        """X, Y and Z on the last axis. With errors="nan", a saturated reading gives NaN."""
        return self._results("reading_xyz", ctypes.c_double * 3, counts, axis, errors)

    @array_call(LAB, counts=SPECTRA)
    def lab(self, counts: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise") -> Doubles:
        """L*, a* and b*, in the form that `xyz` gives."""
        return self._results("reading_lab", ctypes.c_double * 3, counts, axis, errors)

    @array_call(counts=SPECTRA)
    def brightness(
        self, counts: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise"
    ) -> Doubles:
        """R457 brightness in percent, if the table was from `Table.for_brightness`."""
        return self._results("reading_brightness", ctypes.c_double, counts, axis, errors)

    @array_call(counts=SPECTRA)
    def density(
        self, counts: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise"
    ) -> Density:
        """Absolute densities, if the table was from `Table.for_density`."""
        return unpack(Density, self._results("reading_density", _abi.Density, counts, axis, errors))

    @array_call(counts=SPECTRA)
    def weighted_light(
        self, counts: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise"
    ) -> WeightedLight:
        """Melanopic light, the S/P ratio or PPFD, if the table was from `Table.for_action`."""
        structs = self._results("reading_weighted_light", _abi.WeightedLight, counts, axis, errors)
        return unpack(WeightedLight, structs)

    @array_call(NewSpectra(lambda given: given["self"]._bands.wavelengths), counts=SPECTRA)
    def spectra(
        self, counts: ArrayLike, *, axis: int = -1, errors: ErrorsName = "raise"
    ) -> Doubles:
        """The factors or the spectral power of the counts, on `axis` in the order of the table.

        Dead bands are bridged. Give the result to the table's `cri`, `tm30` or `uncertainty`.
        """
        if self._parts is None:
            detail = (
                "A stored or copied sensor has only its table. Make it again from its readings."
            )
            raise TristimError(Cause.BAD_CALIBRATION, detail)
        array = _counts(counts, "counts", self._bands, axis)
        spectra = self._parts.spectra(np.require(array, np.uint32, ["C", "ALIGNED"]), errors)
        return np.moveaxis(spectra, -1, axis)

    def start(self) -> Reading:
        """Starts to take one reading band by band."""
        return Reading(self._stored)

    def _results(
        self, name: str, output: Any, counts: ArrayLike, axis: int, errors: ErrorsName
    ) -> Doubles:
        array = _counts(counts, "counts", self._bands, axis)
        if array.dtype == np.uint16 and array.ndim > 1 and name in _BATCHES:
            colors = batch(_BATCHES[name], self._stored.address, array, None)[0]
            # Otherwise the calls below say which reading is saturated.
            if faults(errors).give_nan or not np.isnan(colors[..., 0]).any():
                return colors
        array = np.require(array, np.uint32, ["C", "ALIGNED"])
        shape, size = array.shape[:-1], ctypes.sizeof(_abi.Reading)
        readings = np.zeros((*shape, size // 8), np.uint64)
        saturated = run(
            "sensor_read_u32",
            shape,
            itertools.repeat(self._stored.address),
            addresses(array, 4 * self.info.bands),
            itertools.repeat(self.info.bands),
            addresses(readings, size),
            faults=Faults((Cause.SATURATED_BAND,), faults(errors).give_nan),
        )
        results = np.zeros(shape, np.dtype(output))
        spoil(results, saturated)
        results[~saturated] = each(name, output, readings[~saturated])
        return results[()]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_bytes, (self.to_bytes(),), {"_bands": self._bands}


def _counts(values: ArrayLike, name: str, bands: Bands, axis: int) -> NDArray[Any]:
    """Counts with the bands last, in the order of the table."""
    array = whole_counts(values, name)
    if array.ndim == 0 or array.shape[axis] != len(bands.wavelengths):
        detail = f"{name} has shape {array.shape}, for {len(bands.wavelengths)} bands."
        raise TristimError(Cause.WRONG_LENGTH, detail)
    bands.require_axis(values, array.shape, axis)
    return np.moveaxis(bands.arrange(array, values, axis, name), axis, -1)


class _Parts:
    """Fills C's tristim_sensor, and keeps the arrays that it points to."""

    def __init__(self, table: Table, detector: Detector, dark: ArrayLike) -> None:
        self._table, self.bands = table, table._bands
        self._arrays: list[NDArray[Any]] = []
        self.struct = _abi.Sensor(ctypes.sizeof(_abi.Sensor), table.info.bands)
        self.struct.saturation = level(detector.saturation, "saturation")
        if detector.least_span is not None:
            self.struct.least_span = level(detector.least_span, "least_span")
        self.struct.dark = self.counts(dark, "dark")
        if is_labeled(dark):
            self.bands = Bands(table._bands.wavelengths, dark, by_name=True)
        if detector.mask is not None:
            mask = np.asarray(detector.mask)
            if mask.dtype != np.bool_ or mask.shape != (table.info.bands,):
                raise TristimError(Cause.WRONG_LENGTH, "mask needs one bool for each band.")
            mask = self.bands.arrange(mask, detector.mask, -1, "mask")
            self.struct.mask = self._kept(mask, np.uint8)
        if (linearity := doubles(detector.linearity, "linearity")).size:
            self.struct.linearity = self._kept(linearity, np.float32)
            self.struct.linearity_count = linearity.size

    def _kept(self, array: NDArray[Any], number_type: type) -> int:
        self._arrays.append(np.array(array, number_type, order="C"))
        return self._arrays[-1].ctypes.data

    def counts(self, values: ArrayLike, name: str) -> _abi.Counts:
        array = _counts(values, name, self.bands, -1)
        if array.ndim != 1:
            raise TristimError(Cause.WRONG_LENGTH, f"{name} must be one reading.")
        return _abi.Counts(u32=self._kept(array, np.uint32))

    def curve(self, curve: Curve | ArrayLike, name: str) -> _abi.Curve:
        if not isinstance(curve, Curve):
            values = shaped(curve, name, (self.struct.bands,))
            values = self.bands.arrange(values, curve, -1, name)
            return _abi.Curve(self._kept(values, np.float32), len(values))
        nm = doubles(curve.wavelengths, "wavelengths")
        values = shaped(curve.values, name, (nm.size,))
        if nm.shape != values.shape or nm.size < 2 or not np.ptp(np.diff(nm)) <= 1e-3:
            detail = f"The wavelengths of {name} must be two or more, and equally spaced."
            raise TristimError(Cause.BAD_GRID, detail)
        values = Bands(nm, curve.wavelengths).arrange(values, curve.values, -1, name)
        step = (nm[-1] - nm[0]) / (nm.size - 1)
        return _abi.Curve(self._kept(values, np.float32), nm.size, nm[0], step)

    def spectra(self, counts: NDArray[np.uint32], errors: ErrorsName) -> Doubles:
        shape, bands = counts.shape[:-1], counts.shape[-1]
        is_single = self._table.info.number_type == "f32"
        spectra = np.zeros(counts.shape, np.float32 if is_single else np.float64)
        readings, flags = np.zeros(shape, np.dtype(_abi.Counts)), ctypes.c_uint32()
        readings["u32"] = row_addresses(counts)
        spoiled = run(
            "counts_to_spectrum" + "_f32" * is_single,
            shape,
            itertools.repeat(self._table._stored.address),
            itertools.repeat(ctypes.addressof(self.struct)),
            addresses(readings, readings.itemsize),
            itertools.repeat(bands),
            addresses(spectra, bands * spectra.itemsize),
            itertools.repeat(ctypes.addressof(flags)),
            faults=Faults((Cause.SATURATED_BAND,), faults(errors).give_nan),
        )
        spoil(spectra, spoiled)
        return spectra.astype(np.float64, copy=False)

    def calibrate(self) -> _storage.Stored:
        info = self._table.info
        name = "weights_calibrate" + "_f32" * (info.number_type == "f32")
        inputs = (self._table._stored.address, ctypes.byref(self.struct))
        return _storage.written_by(name, _storage.for_bands(info.bands), *inputs)
