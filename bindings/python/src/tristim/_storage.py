"""Builds, converts and opens tables in memory that Python owns."""

import ctypes
from ctypes import byref, c_size_t, c_void_p
from typing import Any, NamedTuple

from . import _abi
from ._abi import calls
from ._constants import Method
from ._errors import check
from ._info import Info, describe


class Stored(NamedTuple):
    """A table's address, with the memory that keeps it valid."""

    memory: Any
    address: int
    info: Info

    @property
    def is_for_objects(self) -> bool:
        return self.info.method not in (Method.LIGHT.label, Method.ACTION_SPECTRUM.label)


def build(config: _abi.Config, matching: _abi.Matching | None) -> Stored:
    memory = for_bands(config.grid.bands)
    if matching is None:
        return written_by("weights_build", memory, byref(config))
    size = c_size_t()
    check(calls["weights_workspace_size"](byref(config), byref(matching), byref(size)))
    inputs = (byref(config), byref(matching), aligned(size.value), size)
    return written_by("weights_build_matched", memory, *inputs)


def build_density(grid: _abi.Grid, response: int) -> Stored:
    return written_by("weights_build_density", for_bands(grid.bands), byref(grid), response)


def build_action(grid: _abi.Grid, action: int) -> Stored:
    return written_by("weights_build_action", for_bands(grid.bands), byref(grid), action)


def convert(table: Stored, number_type: int) -> Stored:
    return written_by("weights_convert", for_bands(table.info.bands), table.address, number_type)


def open_copy(data: bytes) -> Stored:
    return written_by("weights_open", aligned_copy(data), size=len(data))


def aligned_copy(data: bytes) -> Any:
    memory = aligned(len(data))
    ctypes.memmove(memory, data, len(data))
    return memory


def stored_bytes(size_call: str, address: int) -> bytes:
    size = c_size_t()
    check(calls[size_call](address, byref(size)))
    return ctypes.string_at(address, size.value)


def write_text(name: str, *inputs: Any) -> str:
    length = c_size_t()
    check(calls[name](*inputs, None, 0, byref(length)))
    buffer = ctypes.create_string_buffer(length.value + 1)
    check(calls[name](*inputs, buffer, len(buffer), byref(length)))
    return buffer.value.decode()


def aligned(size: int) -> Any:
    return (ctypes.c_uint64 * ((size + 7) // 8))()


def for_bands(bands: int) -> Any:
    return aligned(calls["weights_storage_size"](bands))


def written_by(name: str, memory: Any, *inputs: Any, size: int | None = None) -> Stored:
    table = c_void_p()
    check(
        calls[name](*inputs, memory, ctypes.sizeof(memory) if size is None else size, byref(table))
    )
    address = table.value or 0
    return Stored(memory, address, describe(address))
