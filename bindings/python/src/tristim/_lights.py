"""What describes a light: its color temperature and its dominant wavelength."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from . import _abi
from ._conditions import ObserverLike, Structs
from ._each import Flags, each, unpack
from ._inputs import Doubles, colors


@dataclass(frozen=True, eq=False)
class Cct:
    """A light's place beside the Planckian locus."""

    kelvin: Doubles
    duv: Doubles
    """The distance from the locus, positive above it (greenish)."""
    flags: Flags


@dataclass(frozen=True, eq=False)
class Dominant:
    """Where a color lies between the white and the spectrum locus."""

    wavelength: Doubles
    """In nm; 0 for a purple or a neutral color, which `flags` tells apart."""
    complementary: Doubles
    """In nm; 0 for a green or a neutral color."""
    purity: Doubles
    flags: Flags


def xyz_to_relative(xyz: ArrayLike) -> Doubles:
    """Tristimulus values scaled so that Y is 100."""
    return each("xyz_to_relative", _abi.Three, colors(xyz, "xyz"))


def xyz_to_cct(xyz: ArrayLike) -> Cct:
    """Correlated color temperature and Duv. `xyz` must be for the 2 degree observer."""
    return unpack(Cct, each("xyz_to_cct", _abi.Cct, colors(xyz, "xyz")))


def xyz_to_dominant(xyz: ArrayLike, white: ArrayLike, observer: ObserverLike) -> Dominant:
    """Dominant wavelength and excitation purity, for the observer that `xyz` was measured with."""
    structs = Structs()
    arguments = (colors(xyz, "xyz"), colors(white, "white"), structs.observer(observer))
    return unpack(Dominant, each("xyz_to_dominant", _abi.Dominant, *arguments))
