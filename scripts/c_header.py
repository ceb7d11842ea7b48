"""Reads the calls, structs and constants of include/tristim.h."""

import re
from dataclasses import dataclass
from pathlib import Path

TEXT = re.sub(r"//.*", "", (Path(__file__).parent.parent / "include" / "tristim.h").read_text())


@dataclass(frozen=True)
class Item:
    """A parameter or a field."""

    type: str
    name: str
    dimensions: str

    @staticmethod
    def parse(declaration: str) -> "Item":
        match = re.fullmatch(r"(.*?)(\w+)((?:\[\d+\])*)", " ".join(declaration.split()))
        if not match:
            raise ValueError(declaration)
        return Item(match[1].strip(), match[2], match[3])


@dataclass(frozen=True)
class Call:
    returns: str
    name: str
    parameters: list[Item]


def items(declarations: str, separator: str) -> list[Item]:
    parts = declarations.split(separator)
    return [Item.parse(part) for part in parts if part.strip() not in ("", "void")]


CALLS = [
    Call(returns.strip(), name, items(parameters, ","))
    for returns, name, parameters in re.findall(
        r"^TRISTIM_API\s+([\w *]+?)(tristim_\w+)\((.*?)\);", TEXT, re.MULTILINE | re.DOTALL
    )
]

STRUCTS = {
    name: items(fields, ";")
    for fields, name in re.findall(r"typedef struct \{(.*?)\} (\w+);", TEXT, re.DOTALL)
}

CONSTANTS = re.findall(r"(TRISTIM_\w+) (?:= )?(?:0x[0-9a-f]+|\d+),?$", TEXT, re.MULTILINE)
