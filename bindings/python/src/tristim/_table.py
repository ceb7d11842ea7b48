"""The weight table: how it is built, stored and described. Its bases hold what it measures."""

import ctypes
from typing import Any, Literal, Self

from numpy.typing import ArrayLike

from . import _abi, _storage
from ._conditions import IlluminantLike, ObserverLike, PassbandLike, Structs, bands_at
from ._constants import (
    Action,
    ActionName,
    Bandpass,
    BandpassName,
    Cause,
    DensityStatus,
    DensityStatusName,
    Method,
    MethodName,
    Number,
    Viewing,
)
from ._each import each
from ._errors import TristimError
from ._inputs import option, text
from ._labels import Bands
from ._scanning import Accumulator
from ._table_lights import LightMethods
from ._table_objects import ObjectMethods

__all__ = ["Table"]


class Table(ObjectMethods, LightMethods):
    """Weights for one instrument, illuminant and observer. Threads may share a table.

    The measuring methods take one spectrum or an array of them, with the bands on `axis`. Factors
    are on the scale 0 to 1; uint16 spectra need `full_scale`, the value that means 1. Labels that
    are wavelengths, as in a pandas frame, must be the table's, in any order.

    Factors far outside the range of real samples, such as percent, give a LevelWarning.

    One spectrum with a NaN or an infinity raises TristimError. In an array, it gives NaN for its
    own results and leaves the others alone.
    """

    def __init__(
        self,
        wavelengths: ArrayLike,
        illuminant: IlluminantLike,
        observer: ObserverLike,
        *,
        method: MethodName = "auto",
        bandpass: BandpassName = "none",
        passband: PassbandLike | None = None,
    ) -> None:
        """Builds a table for object colors at `wavelengths`, in nm.

        `bandpass` folds a correction into the weights, which then conform to no standard.
        `passband` gives matched weights, for readings that are not corrected for bandpass.
        """
        structs, bands = Structs(), bands_at(wavelengths)
        config = _config(structs, bands, option(Method, method), bandpass)
        if config.method in (
            Method.LIGHT,
            Method.BRIGHTNESS,
            Method.DENSITY,
            Method.ACTION_SPECTRUM,
        ):
            others = "Table.for_lights, for_brightness, for_density or for_action"
            detail = f"For method {method!r}, use {others}."
            raise TristimError(Cause.UNKNOWN_OPTION, detail)
        config.illuminant = structs.illuminant(illuminant)
        config.observer = structs.observer(observer)
        matching = None if passband is None else structs.matching(passband, bands)
        self._build(config, bands, matching)

    @classmethod
    def for_lights(
        cls, wavelengths: ArrayLike, observer: ObserverLike = 2, *, bandpass: BandpassName = "none"
    ) -> Self:
        """A table for spectral power. With radiance in W/(sr m2 nm), Y is in cd/m2."""
        structs, bands = Structs(), bands_at(wavelengths)
        config = _config(structs, bands, Method.LIGHT, bandpass)
        config.observer = structs.observer(observer)
        return cls.__new__(cls)._build(config, bands)

    @classmethod
    def for_brightness(cls, wavelengths: ArrayLike, *, bandpass: BandpassName = "none") -> Self:
        """A table for R457 brightness (ISO 2470)."""
        structs, bands = Structs(), bands_at(wavelengths)
        config = _config(structs, bands, Method.BRIGHTNESS, bandpass)
        return cls.__new__(cls)._build(config, bands)

    @classmethod
    def for_density(cls, wavelengths: ArrayLike, status: DensityStatusName) -> Self:
        """A table for optical density (ISO 5-3). `status` is "t", "e", "a" or "visual"."""
        structs, bands = Structs(), bands_at(wavelengths)
        table = cls._holding(
            _storage.build_density(structs.grid(bands), option(DensityStatus, status))
        )
        table._bands = bands
        return table

    @classmethod
    def for_action(cls, wavelengths: ArrayLike, action: ActionName) -> Self:
        """A table for `weighted_light`: a receptor of CIE S 026, "scotopic" for S/P, or "ppfd"."""
        structs, bands = Structs(), bands_at(wavelengths)
        table = cls._holding(_storage.build_action(structs.grid(bands), option(Action, action)))
        table._bands = bands
        return table

    @classmethod
    def from_bytes(cls, data: bytes | bytearray | memoryview) -> Self:
        """Checks a stored table, and keeps a copy of it."""
        return cls._holding(_storage.open_copy(memoryview(data).tobytes()))

    @classmethod
    def _holding(cls, stored: _storage.Stored) -> Self:
        table = cls.__new__(cls)
        table._stored = stored
        return table

    def _build(
        self, config: _abi.Config, bands: Bands, matching: _abi.Matching | None = None
    ) -> Self:
        try:
            self._stored = _storage.build(config, matching)
        except TristimError as error:
            if error.cause not in (Cause.NARROW_RANGE, Cause.NO_VISIBLE_BAND):
                raise
            nm = bands.wavelengths
            detail = f"The bands run from {nm.min():g} to {nm.max():g} nm."
            raise TristimError(error.cause, detail) from None
        self._bands = bands
        return self

    def to_bytes(self) -> bytes:
        """The stored form, which `from_bytes` and C's tristim_weights_open take."""
        return _storage.stored_bytes("weights_size", self._stored.address)

    def to_c(self, name: str) -> str:
        """C source that defines the stored form as the array `name`."""
        return _storage.write_text("weights_to_c", self._stored.address, text(name))

    def convert(self, number_type: Literal["f32", "q15"]) -> Self:
        """The table in float or in integers, to store for firmware."""
        return self._holding(_storage.convert(self._stored, option(Number, number_type)))

    def report(
        self, geometry: str = "", backing: str = "", corrected: BandpassName = "none"
    ) -> str:
        """The statement for a test report (ISO 11664-3, clause 9).

        `corrected` is the bandpass correction that the spectra have had.
        """
        notes = (text(geometry), text(backing), option(Bandpass, corrected))
        return _storage.write_text("weights_report", self._stored.address, *notes)

    @property
    def viewing(self) -> tuple[str, Literal[2, 10]]:
        """The illuminant and the observer, as `xyz_to_whiteness(xyz, *table.viewing)` takes them.

        Only a table for objects under C, D50 or D65 has them.
        """
        code = each("weights_viewing", ctypes.c_uint32, self._stored.address)
        illuminant, degrees = Viewing(int(code)).name.split("_")
        return illuminant, 2 if degrees == "2" else 10

    def start(self) -> Accumulator:
        """Starts to measure one spectrum band by band."""
        return Accumulator(self._stored)

    def __reduce__(self) -> tuple[Any, ...]:
        # Default pickling would copy the table's address, which is valid only for this object.
        return type(self).from_bytes, (self.to_bytes(),)

    def __repr__(self) -> str:
        info = self.info
        conditions = f"{info.method}, {info.illuminant or 'no illuminant'}, {info.observer}"
        return f"<tristim.Table: {conditions}, {info.bands} bands, {info.first:g}-{info.last:g} nm>"


def _config(structs: Structs, bands: Bands, method: int, bandpass: str) -> _abi.Config:
    return _abi.Config(
        size=ctypes.sizeof(_abi.Config),
        grid=structs.grid(bands),
        method=method,
        bandpass=option(Bandpass, bandpass),
    )
