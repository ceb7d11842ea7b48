"""Reads the files that instruments export."""

import ctypes
import importlib
import os
import sys
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO, Any, Literal, NamedTuple, TypeAlias, get_args, overload

import numpy as np
from numpy.typing import ArrayLike

from . import _readers_abi as abi
from ._conditions import CustomSource
from ._inputs import Doubles, doubles

__all__ = ["Identity", "ReadError", "ReadWarning", "Series", "Spectra", "StatedConditions", "read"]

# Each in the order of its enum in tristim_readers.h.
PurposeName = Literal["any", "objects", "lights", "source", "as-written"]
LayoutName = Literal["auto", "rows", "columns"]
QuantityName = Literal[
    "unknown",
    "factor",
    "reflectance",
    "transmittance",
    "absorbance",
    "radiance",
    "irradiance",
    "power",
    "photon-flux",
    "counts",
    "statistic",
    "other",
]
QUANTITIES: tuple[QuantityName, ...] = get_args(QuantityName)
FilePath: TypeAlias = str | os.PathLike[str] | os.PathLike[bytes]


class ReadError(ValueError):
    """A file is damaged, or could mean two things. `line` is None if no one line is at fault."""

    def __init__(self, path: str, line: int | None, cause: str) -> None:
        super().__init__(path, line, cause)
        self.path, self.line, self.cause = path, line, cause

    def __str__(self) -> str:
        place = f"{self.path}: line {self.line}" if self.line else self.path
        return f"{place}: {self.cause}"


class ReadWarning(UserWarning):
    """Something in a file may make a result wrong or incomplete."""


class Identity(NamedTuple):
    """Which sample a series belongs to, and how and when it was measured. Each may be empty."""

    name: str
    mode: str
    """The specular mode, the M condition and the angle, such as "SCI", "M1" or "45as15"."""
    time: str


class StatedConditions(NamedTuple):
    """The conditions that a file states for one series. Each may be empty."""

    illuminant: str
    observer: str
    geometry: str
    backing: str


@dataclass(frozen=True, eq=False)
class Series:
    """A sample's spectrum, ready to measure."""

    name: str
    """With the mode if the file has several: "red (SCI)". A sample without one gets its number."""
    wavelengths: Doubles = field(repr=False)
    """In nanometers. Series with the same wavelengths share one array, which is read-only."""
    values: Doubles = field(repr=False)
    quantity: QuantityName
    """What the values are now. Absorbance has become transmittance, and photons energy."""
    unit: str
    """It is "1" for factors from 0 to 1, an SI unit for lights, or empty if it is not known."""
    identity: Identity
    conditions: StatedConditions
    written_as: QuantityName
    """What the values were in the file."""
    reason: str
    """How the file's values were read, and on what evidence."""
    line: int


@dataclass(frozen=True, eq=False)
class Spectra(Sequence[Series]):
    """The series of a file in its order, and what the file states as a whole."""

    _series: tuple[Series, ...] = field(repr=False)
    unmeasured: int
    """How many samples the file names without a spectrum. Do not pass a lot unless this is 0."""
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    """Remarks such as how values were scaled, and which series were left out."""
    custom_illuminants: dict[str, CustomSource]
    """The illuminants whose spectra are in the file, by their names in a series' conditions."""
    is_bandpass_corrected: bool

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each series, and a column for each wavelength."""
        wavelengths = self[0].wavelengths if self else np.empty(0)
        for series in self:
            if not np.array_equal(series.wavelengths, wavelengths):
                names = f"{self[0].name!r} and {series.name!r}"
                raise ValueError(f"{names} have different wavelengths, so no frame holds both.")
        values, rows = [series.values for series in self], [series.name for series in self]
        frame = importlib.import_module("pandas").DataFrame(values, rows, wavelengths)
        return frame.rename_axis(index="name", columns="wavelength")

    def __len__(self) -> int:
        return len(self._series)

    def __iter__(self) -> Iterator[Series]:
        return iter(self._series)

    @overload
    def __getitem__(self, index: int) -> Series: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Series]: ...
    def __getitem__(self, index: int | slice) -> Series | Sequence[Series]:
        return self._series[index]


def read(
    path: FilePath | IO[bytes],
    *,
    purpose: PurposeName = "any",
    scale: str | float | None = None,
    layout: LayoutName = "auto",
    wavelengths: ArrayLike | None = None,
    all_series: bool = False,
    sheet: str | None = None,
) -> Spectra:
    """Reads the spectra at a path, or in a file that is open in binary mode.

    Factors come out from 0 to 1, and lights in SI units. A file that is damaged, or could mean two
    things, raises `ReadError`. Each of the reader's warnings is given as a `ReadWarning`.

    `scale` is "fraction", "percent", "absorbance", a factor, or a unit such as "mW/m2/nm".
    `wavelengths` are for text that has none of its own. `all_series` keeps the series that look
    like a dark, a reference or a statistic. `sheet` names the one sheet to read from a workbook.
    """
    options = abi.FileOptions(
        size=ctypes.sizeof(abi.FileOptions),
        purpose=_number("purpose", purpose, get_args(PurposeName)),
        layout=_number("layout", layout, get_args(LayoutName)),
        scale=None if scale is None else _without_nul(str(scale).encode(), "scale"),
        all_series=bool(all_series),
        sheet=None if sheet is None else _without_nul(sheet.encode(), "sheet"),
    )
    if wavelengths is not None:
        listed = doubles(wavelengths, "wavelengths")
        if listed.ndim != 1:
            raise ValueError(f"wavelengths must have one axis, not the shape {listed.shape}.")
        options.wavelengths, options.bands = listed.ctypes.data, listed.size

    calls, file, error = abi.calls(), ctypes.c_void_p(), abi.FileError()
    try:
        if isinstance(path, str | os.PathLike):
            name = os.fsdecode(path)
            encoded = _without_nul(os.fsencode(path), "path")
            status = calls["file_read"](encoded, options, file, error)
        else:
            name, content = str(getattr(path, "name", "the file")), _content(path)
            status = calls["file_read_bytes"](content, len(content), options, file, error)
        _check(status, error, name)
        spectra = _spectra(calls["file_stated"](file).contents, tuple(_each_series(file, name)))
    finally:
        calls["file_close"](file)
    for warning in spectra.warnings:
        warnings.warn(f"{name}: {warning}", ReadWarning, stacklevel=2)
    return spectra


def _number(option: str, name: str, names: tuple[str, ...]) -> int:
    if str(name).lower() not in names:
        raise ValueError(f"{option} {name!r} is not one of: {', '.join(names)}.")
    return names.index(name.lower())


def _without_nul(text: bytes, name: str) -> bytes:
    if b"\0" in text:
        raise ValueError(f"{name} contains a NUL character.")
    return text


def _content(file: IO[bytes]) -> bytes:
    content = file.read() if hasattr(file, "read") else None
    if not isinstance(content, bytes):
        raise TypeError("Give a path, or a file in binary mode. For bytes, use io.BytesIO.")
    return content


def _check(status: int, error: abi.FileError, name: str) -> None:
    if status == 0:
        return
    cause = error.cause.decode()
    if status == abi.BAD_ARGUMENT:
        raise ValueError(cause)
    if status != abi.CANNOT_OPEN:
        raise ReadError(name, error.line or None, cause)
    if not error.os_error:
        raise OSError(f"{name}: {cause}")
    if sys.platform == "win32":
        raise OSError(0, cause, name, error.os_error)
    raise OSError(error.os_error, os.strerror(error.os_error), name)


def _copied(address: int, count: int) -> Doubles:
    array = np.empty(count, np.float64)
    ctypes.memmove(array.ctypes.data, address, array.nbytes)
    return array


def _each_series(file: ctypes.c_void_p, name: str) -> Iterator[Series]:
    pointer, error = ctypes.POINTER(abi.Series)(), abi.FileError()
    grids: dict[int, Doubles] = {}
    while True:
        _check(abi.calls()["file_next"](file, pointer, error), error, name)
        if not pointer:
            return
        found = pointer.contents
        if found.grid not in grids:
            grids[found.grid] = _copied(found.wavelengths, found.bands)
            grids[found.grid].flags.writeable = False
        yield Series(
            name=found.name.decode(),
            wavelengths=grids[found.grid],
            values=_copied(found.values, found.bands),
            quantity=QUANTITIES[found.quantity],
            unit=found.unit.decode(),
            identity=Identity(*_decoded(found.identity, Identity._fields)),
            conditions=StatedConditions(*_decoded(found.conditions, StatedConditions._fields)),
            written_as=QUANTITIES[found.written_as],
            reason=found.reason.decode(),
            line=found.line,
        )


def _decoded(struct: ctypes.Structure, fields: tuple[str, ...]) -> list[str]:
    return [getattr(struct, name).decode() for name in fields]


def _texts(texts: abi.Texts) -> tuple[str, ...]:
    return tuple(text.decode() for text in texts.items[: texts.count])


def _spectra(stated: abi.Stated, series: tuple[Series, ...]) -> Spectra:
    further = (f"and {stated.further_remarks} more remarks",) if stated.further_remarks else ()
    return Spectra(
        series,
        unmeasured=stated.unmeasured,
        warnings=_texts(stated.warnings),
        notes=_texts(stated.notes) + further,
        custom_illuminants={
            source.name.decode(): CustomSource(
                _copied(source.wavelengths, source.bands), _copied(source.values, source.bands)
            )
            for source in stated.custom_illuminants[: stated.custom_illuminant_count]
        },
        is_bandpass_corrected=bool(stated.is_bandpass_corrected),
    )
