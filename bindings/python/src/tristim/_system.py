"""What the library does on this computer."""

import ctypes

from . import _storage
from ._abi import calls
from ._errors import check

__all__ = ["kernel_name", "self_test"]


def kernel_name() -> str:
    """The name of the vector code that measures arrays on this processor."""
    return str(calls["kernel_name"]().decode())


def self_test() -> None:
    """Builds a table and measures in each number type, and raises if an answer is wrong."""
    check(calls["self_test"]() or calls["self_test_f32"]() or calls["self_test_q15"]())
    memory = _storage.for_bands(31)
    check(calls["self_test_build"](memory, ctypes.sizeof(memory)))
