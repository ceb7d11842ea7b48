"""What describes a light: its color temperature, its dominant wavelength and its ANSI bin."""

import operator

from numpy.typing import ArrayLike

from . import _abi
from ._components import XYZ
from ._conditions import ObserverLike, Structs
from ._constants import Cause
from ._each import each, faults, unpack
from ._errors import TristimError
from ._inputs import Doubles, colors
from ._options import ErrorsName
from ._results import AnsiBin, Cct, Cri, Dominant, Peak, Tm30, WeightedLight
from ._roles import array_call

__all__ = [
    "AnsiBin",
    "Cct",
    "Cri",
    "Dominant",
    "Peak",
    "Tm30",
    "WeightedLight",
    "xyz_to_ansi_bin",
    "xyz_to_cct",
    "xyz_to_dominant",
    "xyz_to_relative",
]


@array_call(XYZ, xyz=XYZ)
def xyz_to_relative(xyz: ArrayLike, *, errors: ErrorsName = "raise") -> Doubles:
    """Tristimulus values scaled so that Y is 100."""
    return each("xyz_to_relative", _abi.Three, colors(xyz, "xyz"), faults=faults(errors))


@array_call(xyz=XYZ)
def xyz_to_cct(xyz: ArrayLike, *, errors: ErrorsName = "raise") -> Cct:
    """Correlated color temperature and Duv. `xyz` must be for the 2 degree observer."""
    return unpack(Cct, each("xyz_to_cct", _abi.Cct, colors(xyz, "xyz"), faults=faults(errors)))


@array_call(xyz=XYZ, white=XYZ)
def xyz_to_dominant(
    xyz: ArrayLike, white: ArrayLike, observer: ObserverLike, *, errors: ErrorsName = "raise"
) -> Dominant:
    """Dominant wavelength and excitation purity, for the observer that `xyz` was measured with."""
    structs, whites = Structs(), colors(white, "white")
    arguments = (colors(xyz, "xyz"), whites, structs.observer(observer))
    results = each("xyz_to_dominant", _abi.Dominant, *arguments, faults=faults(errors, whites))
    return unpack(Dominant, results)


@array_call(xyz=XYZ)
def xyz_to_ansi_bin(
    xyz: ArrayLike, center: int | None = None, *, errors: ErrorsName = "raise"
) -> AnsiBin:
    """A light's quadrangle in ANSI C78.377, and its steps from a center.

    `center` is a nominal CCT, such as 2700. Without it, the quadrangle nearest in CCT is taken.
    `xyz` must be for the 2 degree observer.
    """
    nominal = 0 if center is None else operator.index(center)
    # C reads 0 as no center, and ctypes would cut a larger number to 32 bits.
    if center is not None and not 0 < nominal < 2**32:
        raise TristimError(Cause.UNKNOWN_OPTION, f"No quadrangle has the nominal CCT {center}.")
    arguments = (colors(xyz, "xyz"), nominal)
    return unpack(AnsiBin, each("xyz_to_ansi_bin", _abi.AnsiBin, *arguments, faults=faults(errors)))
