"""The names of a color's components: those that are read from a frame, and those that it gets."""

import itertools
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._containers import labels


class Space(NamedTuple):
    """A color space, with the labels that a result's components get."""

    name: str
    """Also the name of an xarray's dimension."""
    labels: tuple[str, ...]


XYZ = Space("xyz", ("X", "Y", "Z"))
XY = Space("xy", ("x", "y"))
UV = Space("uv", ("u'", "v'"))
LAB = Space("lab", ("L*", "a*", "b*"))
LUV = Space("luv", ("L*", "u*", "v*"))
LCH_AB = Space("lch_ab", ("L*", "C*ab", "hab"))
LCH_UV = Space("lch_uv", ("L*", "C*uv", "huv"))
HUNTER_LAB = Space("hunter_lab", ("Hunter L", "Hunter a", "Hunter b"))
DIN99 = Space("din99", ("L99", "a99", "b99"))
DIN99O = Space("din99o", ("L99o", "a99o", "b99o"))

# No call takes the last two. They are known so that they are not mistaken for another.
_LETTERS = ("xyz", "lab", "luv", "lch", "xy", "uv", "xyy", "rgb")
_PREFIXED = re.compile(r"(?:[a-z]+_)?([a-z])[*']?(?:ab|uv)?")
_BARE = re.compile(r"(?:cie|d|delta)?([a-z])(?:ab|uv|star|deg)?|(l)ightness|(c)hroma|(h)ue")


def component_order(part: Any, axis: int) -> NDArray[np.intp] | None:
    """Where each component lies, if the labels along `axis` are those of a color space."""
    for series in labels(part, axis):
        if (found := _read(series)) is not None:
            space, letters = found
            return np.array([letters.index(letter) for letter in space]) if space != "xyy" else None
    return None


def space_doubt(values: Any, name: str, wanted: Space) -> str | None:
    """A sentence, if the labels say that `values` does not hold colors of the space `wanted`."""
    expected = ", ".join(wanted.labels)
    for series in labels(values, -1):
        if (found := _read(series)) is not None:
            if _is_space(series, found[0], wanted):
                return None
            return f"{name} is labeled {', '.join(map(str, series))}, but must hold {expected}."
    for axis in range(-len(getattr(values, "shape", ())), -1):
        for series in labels(values, axis):
            if (found := _read(series)) is not None and _is_space(series, found[0], wanted):
                return f"{name} needs {expected} on its last axis, but has them on another."
    return None


def _is_space(series: Iterable[Any], letters: str, wanted: Space) -> bool:
    """Several spaces share their letters, and differ only by a mark in the labels."""
    text = " ".join(map(str, series)).lower()
    if letters == "lch" and wanted in (LCH_AB, LCH_UV):
        return not re.search(r"c\*?_?" + ("uv" if wanted == LCH_AB else "ab"), text)
    return letters == wanted.name and not (wanted == LAB and re.search(r"hunter|l_?99", text))


def _read(series: Any) -> tuple[str, list[str]] | None:
    """The letters of a space in their usual order, and the letter of each label."""
    if len(series) not in (2, 3):
        return None
    texts = [str(label).strip().lower() for label in series]
    for pattern, words in ((_PREFIXED, texts), (_BARE, _distinctive(texts))):
        matches = map(pattern.fullmatch, words)
        letters = ["".join(match.groups("")) if match else "?" for match in matches]
        for space in _LETTERS:
            if sorted(letters) == sorted(space):
                return space, letters
    return None


def _distinctive(texts: list[str]) -> list[str]:
    """The letters that are left without what all share, such as the "(D65)" of "L*(D65)"."""
    for _ in ("starts", "ends"):
        columns = zip(*texts, strict=False)
        shared = len(list(itertools.takewhile(lambda letters: len(set(letters)) == 1, columns)))
        texts = [text[shared:][::-1] for text in texts]
    return [re.sub("[^a-z]", "", text) for text in texts]
