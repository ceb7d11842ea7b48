"""What all records of results share: the names along their fields' axes, and their frame."""

import dataclasses
import importlib
from typing import Any

import numpy as np

from ._components import LAB, XY, XYZ, Space
from ._constants import Flag
from ._flags import LabeledFlags
from ._frames import Axis, axes_of, nested_index

_HUE_BINS = Space("hue_bin", tuple(f"h{number}" for number in range(1, 17)))
# For each field with several numbers for one result, what they are. TM-30's others are hue bins.
_INNER = {
    "xyz": [XYZ],
    "xy": [XY],
    "lab": [LAB],
    "mean": [LAB],
    "deviation": [LAB],
    "covariance": [XYZ, XYZ._replace(name="other_xyz")],
    "ri": [Space("test_color", tuple(f"R{number}" for number in range(1, 16)))],
    **dict.fromkeys(("fidelity", "chroma_shift", "hue_shift", "samples"), (_HUE_BINS,)),
    **dict.fromkeys(("reference_x", "reference_y", "test_x", "test_y"), (_HUE_BINS,)),
}


def axis_for(space: Space) -> Axis:
    return Axis(len(space.labels), list(space.labels), space.name)


def inner_axes(field: str) -> list[Axis]:
    return [axis_for(space) for space in _INNER.get(field, ())]


@dataclasses.dataclass(frozen=True, eq=False)
class Record:
    """Named results, with the same leading axes in each field."""

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each result and a column for each number.

        Flags are given by their names, with spaces between.
        """
        fields = vars(self)
        # The labels of the rows are those of any field with one number for each result.
        plain = next(value for name, value in fields.items() if not inner_axes(name))
        axes = axes_of(plain.bits if isinstance(plain, LabeledFlags) else plain)
        index = nested_index(axes or [Axis(1)])
        columns: dict[str, Any] = {}
        for name, value in fields.items():
            inner = inner_axes(name)
            values = np.asarray(value).reshape(len(index), *(axis.size for axis in inner))
            for place in np.ndindex(values.shape[1:]):
                parts = [axis.labels[at] for axis, at in zip(inner, place, strict=True)]
                column = values[:, *place]
                columns[" ".join([name, *parts])] = _names(column) if "flags" in name else column
        return importlib.import_module("pandas").DataFrame(columns, index)


def _names(bits: Any) -> Any:
    distinct, places = np.unique(bits, return_inverse=True)
    texts = [" ".join(str(flag.name) for flag in Flag(int(each))) for each in distinct]
    return np.array(texts, object)[places]
