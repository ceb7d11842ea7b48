"""What a table is built from: illuminants, observers and passbands."""

import ctypes
import itertools
from dataclasses import dataclass, field
from typing import Literal, TypeAlias, cast

from numpy.typing import ArrayLike

from . import _abi
from ._abi import calls
from ._constants import Cause, Passband
from ._errors import TristimError, check
from ._inputs import Doubles, doubles, positive_or_default, shaped, text
from ._labels import Bands

__all__ = [
    "CustomObserver",
    "CustomSource",
    "Daylight",
    "Gaussian",
    "MeasuredPassbands",
    "Planckian",
    "Trapezoid",
    "Triangle",
    "illuminant_names",
]


@dataclass(frozen=True)
class Daylight:
    """CIE daylight at a correlated color temperature from 4000 to 25000 K."""

    kelvin: float


@dataclass(frozen=True)
class Planckian:
    """A Planckian radiator from 500 to 1000000 K."""

    kelvin: float


@dataclass(frozen=True, eq=False)
class CustomSource:
    """A relative power at each wavelength. Give a source with narrow lines at 1 nm or finer."""

    wavelengths: ArrayLike
    power: ArrayLike


@dataclass(frozen=True, eq=False)
class CustomObserver:
    """Color-matching functions, with no response outside their wavelengths."""

    wavelengths: ArrayLike
    x: ArrayLike
    y: ArrayLike
    z: ArrayLike


@dataclass(frozen=True, eq=False)
class _Fitted:
    smoothing: float | None = field(default=None, kw_only=True)
    """From 1e-9 to 1000; 0.001 unless set. A higher value passes less noise, but fits worse."""


@dataclass(frozen=True, eq=False)
class _Shaped(_Fitted):
    width: ArrayLike
    """The full width at half maximum in nm: one for all bands, or one for each."""


class Triangle(_Shaped):
    """The passband of a monochromator with equal slits."""


class Gaussian(_Shaped):
    """The passband of most array spectrometers."""


@dataclass(frozen=True, eq=False)
class Trapezoid(_Shaped):
    """The passband of a monochromator with unequal slits."""

    top: float
    """The flat top's share of the width, from 0 up to but not including 1."""


@dataclass(frozen=True, eq=False)
class MeasuredPassbands(_Fitted):
    """A response curve for each band, on any scale, in an array of shape (bands, wavelengths)."""

    wavelengths: ArrayLike
    curves: ArrayLike


IlluminantLike: TypeAlias = str | Daylight | Planckian | CustomSource
ObserverLike: TypeAlias = Literal[2, 10, "2015-2", "2015-10"] | CustomObserver
PassbandLike: TypeAlias = Triangle | Trapezoid | Gaussian | MeasuredPassbands

_OBSERVERS = {2: "cie1931", 10: "cie1964", "2015-2": "cie2015_2", "2015-10": "cie2015_10"}
_SHAPES = {Triangle: Passband.TRIANGLE, Trapezoid: Passband.TRAPEZOID, Gaussian: Passband.GAUSSIAN}


def illuminant_names() -> list[str]:
    """The names of the CIE illuminants."""
    names = map(calls["illuminant_name"], itertools.count())
    return [name.decode() for name in itertools.takewhile(bool, names)]


def bands_at(wavelengths: ArrayLike) -> Bands:
    count = doubles(wavelengths, "wavelengths").size
    return Bands(shaped(wavelengths, "wavelengths", (count,)).copy(), wavelengths)


class Structs:
    """Makes the C structs, and keeps the arrays that they point to for as long as it lives."""

    def __init__(self) -> None:
        self._arrays: list[Doubles] = []

    def _address(self, values: ArrayLike, name: str, *axes: Bands) -> int:
        array = shaped(values, name, tuple(len(bands.wavelengths) for bands in axes))
        for axis, bands in enumerate(axes):
            array = bands.arrange(array, values, axis, name)
        self._arrays.append(array)
        return array.ctypes.data

    def grid(self, bands: Bands) -> _abi.Grid:
        address = self._address(bands.wavelengths, "wavelengths", bands)
        return cast(_abi.Grid, calls["grid_listed"](address, len(bands.wavelengths)))

    def illuminant(self, illuminant: IlluminantLike) -> _abi.Illuminant:
        struct = _abi.Illuminant()
        if isinstance(illuminant, Daylight):
            struct = calls["illuminant_daylight"](float(illuminant.kelvin))
        elif isinstance(illuminant, Planckian):
            struct = calls["illuminant_planckian"](float(illuminant.kelvin))
        elif isinstance(illuminant, CustomSource):
            bands = bands_at(illuminant.wavelengths)
            power = self._address(illuminant.power, "power", bands)
            struct = calls["illuminant_custom"](self.grid(bands), power)
        else:
            status = calls["illuminant_named"](text(illuminant), ctypes.byref(struct))
            trade = "The trade's TL84 is FL11, and CWF is FL2."
            check(status, f"{illuminant!r} is not in tristim.illuminant_names(). {trade}")
        return struct

    def observer(self, observer: ObserverLike) -> _abi.Observer:
        if isinstance(observer, CustomObserver):
            bands = bands_at(observer.wavelengths)
            functions = [self._address(getattr(observer, name), name, bands) for name in "xyz"]
            return cast(_abi.Observer, calls["observer_custom"](self.grid(bands), *functions))
        if observer not in tuple(_OBSERVERS):
            known = ", ".join(map(repr, _OBSERVERS))
            detail = f"The observer is {known} or a CustomObserver, not {observer!r}."
            raise TristimError(Cause.UNKNOWN_OPTION, detail)
        return cast(_abi.Observer, calls[f"observer_{_OBSERVERS[observer]}"]())

    def matching(self, passband: PassbandLike, bands: Bands) -> _abi.Matching:
        if not isinstance(passband, PassbandLike):
            raise TypeError("passband is a Triangle, Trapezoid, Gaussian or MeasuredPassbands.")
        struct = _abi.Matching(ctypes.sizeof(_abi.Matching))
        struct.smoothing = positive_or_default(passband.smoothing, "smoothing")
        if isinstance(passband, MeasuredPassbands):
            struct.passband = Passband.MEASURED
            samples = bands_at(passband.wavelengths)
            struct.curve_grid = self.grid(samples)
            struct.curves = self._address(passband.curves, "curves", bands, samples)
            return struct
        struct.passband = _SHAPES[type(passband)]
        struct.top = passband.top if isinstance(passband, Trapezoid) else 0.0
        width = doubles(passband.width, "width")
        if width.ndim == 0:
            struct.width = float(width)
        else:
            struct.widths = self._address(passband.width, "width", bands)
        return struct
