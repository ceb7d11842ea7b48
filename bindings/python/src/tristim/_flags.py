"""The flags of many results."""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._constants import Flag

__all__ = ["FlagArray", "LabeledFlags"]


class FlagArray(np.ndarray[Any, np.dtype[np.uint32]]):
    """The bits of a `Flag` for each result. `flag in flags` tells whether any result has it."""

    def has(self, flag: Flag) -> NDArray[np.bool_]:
        """For each result, whether it has `flag`, or all of several that are joined by `|`."""
        found: NDArray[np.bool_] = np.asarray(self) & int(flag) == int(flag)
        return found

    def __contains__(self, value: object) -> bool:
        # NumPy compares whole elements, and so misses a flag that has another beside it.
        if isinstance(value, Flag) and value:
            return bool(self.has(value).any())
        return super().__contains__(value)

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        # The result of comparing or counting flags is a plain array.
        plain = np.asarray(array)
        is_bitwise = context is not None and context[0].__name__.startswith("bitwise_")
        are_flags = plain.dtype == np.uint32 or (is_bitwise and plain.dtype == np.int64)
        return plain.view(FlagArray) if are_flags and plain.ndim else plain[()]

    def __repr__(self) -> str:
        return repr(np.asarray(self))


@dataclass(frozen=True, eq=False)
class LabeledFlags:
    """The flags of labeled results. On a Series, `flag in flags` would search the labels."""

    bits: Any
    """A Series, DataFrame or DataArray of uint32."""

    def has(self, flag: Flag) -> Any:
        """As `FlagArray.has`, with the labels of the results."""
        return self.bits & int(flag) == int(flag)

    def __contains__(self, flag: Flag) -> bool:
        return flag in np.asarray(self.bits).view(FlagArray)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self.bits, dtype)


Flags: TypeAlias = Flag | FlagArray


def as_flags(bits: Any) -> Flags:
    return np.array(bits, np.uint32).view(FlagArray) if np.ndim(bits) else Flag(int(bits))
