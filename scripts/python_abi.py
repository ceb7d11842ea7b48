"""Writes the modules of the Python package that come from include/tristim.h.

    python3 scripts/python_abi.py FOLDER

bindings/python/setup.py runs this for each build, so the modules are not in the repository.
"""

import keyword
import sys
from collections.abc import Iterator
from pathlib import Path

from c_header import CALLS, DEFINES, ENUMS, STRUCTS, Item, comment, plain_type, starts_with_size

ABI = """import ctypes
from typing import Any

from ._library import load

# The color structs are nothing but doubles in a row, which NumPy sees as a last axis.
Two = ctypes.c_double * 2
Three = ctypes.c_double * 3
"""
CONSTANTS = """from enum import IntEnum
from typing import Literal

from ._options import FlagBits, Option
"""
RESULTS = """from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._flags import Flags
from ._inputs import Doubles
from ._records import Record
"""
# Table has a constructor for each of these, and refuses them as its `method`.
NOT_CHOSEN_BY_NAME = (
    "TRISTIM_METHOD_LIGHT",
    "TRISTIM_METHOD_BRIGHTNESS",
    "TRISTIM_METHOD_DENSITY",
    "TRISTIM_METHOD_ACTION_SPECTRUM",
)


def class_name(c_name: str) -> str:
    words = c_name.removeprefix("tristim_").split("_")
    return "Cause" if words == ["error"] else "".join(map(str.capitalize, words))


def field_name(field: Item) -> str:
    return field.name + "_" * keyword.iskeyword(field.name)


def docstring(text: str) -> str:
    return f"    {text!r}" if text else ""


def row_type(struct: str) -> str | None:
    """The one floating-point type of a struct, such as a color, that holds nothing else."""
    kinds = {(field.type, field.dimensions) for field in STRUCTS.get(struct, [])}
    return next((real for real in ("double", "float") if kinds == {(real, "")}), None)


def ctypes_type(c_type: str) -> str:
    if c_type == "void":
        return "None"
    if c_type.endswith("*"):
        return "ctypes.c_char_p" if c_type == "const char *" else "ctypes.c_void_p"
    if c_type in STRUCTS:
        return class_name(c_type)
    plain = plain_type(c_type)
    return "ctypes.c_" + (plain.removesuffix("_t") if "int" in plain else plain)


def field_type(field: Item) -> str:
    real = row_type(field.type)
    lengths = field.shape + ([len(STRUCTS[field.type])] if real else [])
    return " * ".join([ctypes_type(real or field.type), *map(str, reversed(lengths))])


def abi() -> Iterator[str]:
    yield ABI
    for struct, fields in STRUCTS.items():
        yield f"\nclass {class_name(struct)}(ctypes.Structure):\n    _fields_ = ("
        yield from (f"        ({field_name(field)!r}, {field_type(field)})," for field in fields)
        yield "    )\n"
    yield "\n# The type of each call's result, and then those of its parameters."
    yield "SIGNATURES: dict[str, list[Any]] = {"
    for call in CALLS:
        types = [call.returns, *(parameter.type for parameter in call.parameters)]
        yield f"    {call.name.removeprefix('tristim_')!r}: [{', '.join(map(ctypes_type, types))}],"
    yield "}\n\ncalls = load(SIGNATURES)"


def constants() -> Iterator[str]:
    yield CONSTANTS
    yield from (f"{name.removeprefix('TRISTIM_')} = {value}" for name, value in DEFINES.items())
    for enum, members in ENUMS.items():
        name = class_name(enum)
        base = "IntEnum" if name == "Cause" else "FlagBits" if name.endswith("Flag") else "Option"
        yield f"\n\nclass {name}({base}):\n{docstring(comment(enum))}"
        labels = []
        for member, value in members.items():
            short = member.removeprefix(enum.upper() + "_").removeprefix("TRISTIM_")
            yield f"    {'_' * short[0].isdigit()}{short} = {value}"
            if member not in NOT_CHOSEN_BY_NAME:
                labels.append(short.lower().replace("_", "-"))
        if base == "Option":
            yield f"\n\n{name}Name = Literal{labels}"


def annotation(field: Item) -> str:
    if field.name.endswith("flags"):
        return "Flags"
    plain = row_type(field.type) or plain_type(field.type)
    scalar = {"float": "np.float32", "char": "np.str_"}.get(plain, "Any")
    if "int" in plain or plain == "size_t":
        scalar = "np.integer[Any]"
    return "Doubles" if plain == "double" else f"NDArray[{scalar}]"


def results() -> Iterator[str]:
    yield RESULTS
    written = {parameter.type for call in CALLS for parameter in call.parameters}
    for struct, fields in STRUCTS.items():
        if f"{struct} *" not in written or any("*" in field.type for field in fields):
            continue
        yield f"\n@dataclass(frozen=True, eq=False)\nclass {class_name(struct)}(Record):"
        yield docstring(comment(struct))
        for field in fields[starts_with_size(struct) :]:
            yield f"    {field_name(field)}: {annotation(field)}"
            yield docstring(comment(struct, field.name))


def main() -> None:
    for name, summary, lines in [
        ("_abi", "The structs and calls of tristim.h", abi()),
        ("_constants", "The constants of tristim.h, and the names that choose them", constants()),
        ("_results", "A record for each struct that a call of tristim.h fills", results()),
    ]:
        title = f'"""{summary}.\n\nWritten by scripts/python_abi.py.\n"""\n'
        Path(sys.argv[1], f"{name}.py").write_text("\n".join([title, *lines, ""]), "utf-8")


if __name__ == "__main__":
    main()
