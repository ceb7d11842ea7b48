"""An array sensor's pixels: their wavelengths from a line lamp, and resampling to a grid."""

import ctypes
import dataclasses
import importlib
import itertools
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi, _results
from ._conditions import Structs, bands_at
from ._constants import LAMP_WORKSPACE_WORDS, Cause, Lamp, LampName
from ._each import addresses, each, run, spoil, unpack
from ._errors import TristimError, check
from ._inputs import Doubles, doubles, option, positive_or_default, shaped
from ._roles import SPECTRA, NewSpectra, array_call

__all__ = ["WavelengthScale", "resample", "wavelengths_fit"]


@dataclasses.dataclass(frozen=True, eq=False)
class WavelengthScale(_results.WavelengthScale):
    """The wavelength of each pixel and the width of its passband, as a lamp's lines give them."""

    wavelengths: Doubles
    """One for each pixel, as `Table` takes them."""

    def to_frame(self) -> Any:
        """A pandas DataFrame with each pixel's wavelength, and whether that is extrapolated."""
        columns = {"wavelength": self.wavelengths, "extrapolated": self.extrapolated}
        return importlib.import_module("pandas").DataFrame(columns).rename_axis("pixel")

    @property
    def extrapolated(self) -> NDArray[np.bool_]:
        """For each pixel, whether it lies outside the matched lines."""
        return (self.wavelengths < self.shortest_line) | (self.wavelengths > self.longest_line)


def wavelengths_fit(
    rough: ArrayLike,
    counts: ArrayLike,
    lamp: LampName,
    *,
    dark: ArrayLike | None = None,
    saturation: float | None = None,
) -> WavelengthScale:
    """The true scale, from one scan of a line lamp.

    `rough` gives each pixel's wavelength to within 3 % of the span. A count of `saturation` or
    more is saturated; without it, that is told by a flat top.
    """
    structs, pixels = Structs(), bands_at(rough)
    wavelengths, workspace = (
        np.zeros_like(pixels.wavelengths),
        np.zeros(LAMP_WORKSPACE_WORDS, np.uint64),
    )

    def of_each_pixel(values: ArrayLike, name: str) -> Doubles:
        return doubles(
            pixels.arrange(shaped(values, name, wavelengths.shape), values, 0, name), name
        )

    struct = each(
        "wavelengths_fit",
        _abi.WavelengthScale,
        option(Lamp, lamp),
        structs.grid(pixels),
        of_each_pixel(counts, "counts"),
        None if dark is None else of_each_pixel(dark, "dark"),
        wavelengths.size,
        float(positive_or_default(saturation, "saturation")),
        workspace.ctypes.data,
        workspace.nbytes,
    )
    scale = ctypes.byref(_abi.WavelengthScale.from_buffer_copy(struct.tobytes()))
    check(_abi.calls["wavelengths_list"](scale, wavelengths.ctypes.data, wavelengths.size))
    fields = vars(unpack(_results.WavelengthScale, struct))
    return WavelengthScale(**fields, wavelengths=wavelengths)


@array_call(NewSpectra(lambda given: given["to"]), spectra=SPECTRA)
def resample(
    wavelengths: ArrayLike, spectra: ArrayLike, to: ArrayLike, *, axis: int = -1
) -> Doubles:
    """The spectra at the equally spaced wavelengths `to`, with the bands still on `axis`.

    Narrow lines keep their power and their center. The values are factors, or power per
    nanometer.
    """
    pixels, wanted = bands_at(wavelengths), bands_at(to).wavelengths
    count, array = len(pixels.wavelengths), doubles(spectra, "spectra")
    if array.ndim == 0 or np.moveaxis(array, axis, -1).shape[-1] != count:
        detail = f"There are {count} wavelengths, but not as many on axis {axis} of {array.shape}."
        raise TristimError(Cause.WRONG_LENGTH, detail)
    if min(count, len(wanted)) < 3:
        raise TristimError(Cause.TOO_FEW_BANDS)
    regular, step = np.linspace(wanted[0], wanted[-1], len(wanted), retstep=True)
    if abs(wanted - regular).max() > 0.001:
        raise TristimError(Cause.IRREGULAR_GRID, "See the wavelengths in `to`.")

    pixels.require_axis(spectra, array.shape, axis)
    array = doubles(
        np.moveaxis(pixels.arrange(array, spectra, axis, "spectra"), axis, -1), "spectra"
    )
    result = np.zeros((*array.shape[:-1], len(wanted)))
    spoiled = run(
        "resample",
        array.shape[:-1],
        itertools.repeat(pixels.wavelengths.ctypes.data),
        addresses(array, count * array.itemsize),
        *map(itertools.repeat, (count, float(wanted[0]), float(step))),
        addresses(result, len(wanted) * result.itemsize),
        itertools.repeat(len(wanted)),
    )
    spoil(result, spoiled)
    return np.moveaxis(result, -1, axis)
