"""Each array call declares what its arguments and its result are, for the sake of their labels.

The package's own call then warns of labels that it goes against. Its twin in `tristim.labeled`
obeys them, and labels the result.
"""

import enum
import functools
import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, ParamSpec, TypeAlias, TypeVar

import numpy as np

from ._components import XYZ, Space, space_doubt
from ._constants import Cause
from ._dressing import dress, dress_spectra
from ._errors import LabelError, LabelWarning, warn
from ._frames import Axis, axes_of, is_labeled
from ._labels import BY_POSITION
from ._pairing import Operand, broadcast_by_name, disagreements
from ._records import Record, axis_for

Parameters = ParamSpec("Parameters")
Result = TypeVar("Result")


class Role(enum.Enum):
    """What an argument holds, if not colors."""

    NUMBERS = enum.auto()
    SPECTRA = enum.auto()
    """The bands lie on the call's `axis`."""
    PAIR = enum.auto()
    """The X, Y and Z of a standard, a sample and a white."""


NUMBERS, SPECTRA, PAIR = Role


class NewSpectra(NamedTuple):
    """A result that is spectra."""

    wavelengths: Callable[[Mapping[str, Any]], Any] | None = None
    """Finds them among the call's arguments. Without it, the bands keep their labels."""


Gives: TypeAlias = Space | NewSpectra | None


@dataclass(frozen=True)
class ArrayCall:
    """A function with the roles of its arguments."""

    function: Callable[..., Any]
    gives: Gives
    roles: dict[str, Space | Role]

    @functools.cached_property
    def _signature(self) -> inspect.Signature:
        return inspect.signature(self.function)

    def warn_of_labels(self, args: Any, kwargs: Any) -> None:
        arguments = self._signature.bind(*args, **kwargs).arguments
        operands = list(self._operands(arguments).values())
        for doubt in self._space_doubts(arguments):
            warn(f"{doubt} {BY_POSITION}", LabelWarning)
        for doubt in disagreements(operands, reorder=False):
            advice = "They were paired by position; tristim.labeled pairs by label."
            warn(f"{doubt} {advice} {BY_POSITION}", LabelWarning)

    def by_labels(self, *args: Any, **kwargs: Any) -> Any:
        bound = self._signature.bind(*args, **kwargs)
        arguments = bound.arguments
        found = self._operands(arguments)
        operands = list(found.values())
        broadcast_by_name(operands)
        doubts = [*self._space_doubts(arguments), *disagreements(operands, reorder=True)]
        if any(each.is_reordered for each in operands):
            doubts += self._unlabeled_rows(arguments)
        for doubt in doubts:
            raise LabelError(Cause.BAD_GRID, f"{doubt} {BY_POSITION}")
        for (name, part), operand in found.items():
            if part is None:
                arguments[name] = operand.values
            else:
                arguments[name] = [*arguments[name]]
                arguments[name][part] = operand.values
        result = self.function(*bound.args, **bound.kwargs)
        # A labeled white or standard alone does not make a frame of an array of samples.
        has_rows = any(each.places for each in operands)
        is_first = bool(found) and next(iter(found))[0] == next(iter(self.roles))
        return self._dressed(result, operands, arguments) if has_rows or is_first else result

    def _dressed(self, result: Any, operands: list[Operand], arguments: Mapping[str, Any]) -> Any:
        if isinstance(self.gives, NewSpectra):
            first = operands[0]
            bands = axes_of(first.values)[first.inner or 0]
            if self.gives.wavelengths is not None:
                nm = np.asarray(self.gives.wavelengths(arguments))
                bands = Axis(len(nm), nm, bands.dim)
            return dress_spectra(result, operands, bands, arguments.get("axis", -1))
        if not isinstance(result, np.ndarray | Record):
            return result
        return dress(result, operands, [] if self.gives is None else [axis_for(self.gives)])

    def _parts(
        self, arguments: Mapping[str, Any]
    ) -> Iterator[tuple[str, int | None, str, Any, Space | Role]]:
        """Each array: its parameter, its place in a pair, a name for messages, and its role."""
        for name, role in self.roles.items():
            if role is not PAIR:
                yield name, None, name, arguments.get(name), role
            elif isinstance(pair := arguments[name], tuple | list) and len(pair) == 3:
                for part, field in ((1, "sample"), (0, "standard"), (2, "white")):
                    yield name, part, f"{name}.{field}", pair[part], XYZ

    def _operands(self, arguments: Mapping[str, Any]) -> dict[tuple[str, int | None], Operand]:
        inner = {NUMBERS: None, SPECTRA: arguments.get("axis", -1)}
        return {
            (name, part): Operand(title, values, inner[role] if isinstance(role, Role) else -1)
            for name, part, title, values, role in self._parts(arguments)
            if is_labeled(values)
        }

    def _unlabeled_rows(self, arguments: Mapping[str, Any]) -> Iterator[str]:
        for _, _, title, values, role in self._parts(arguments):
            if not is_labeled(values) and np.ndim(values) > (role is not NUMBERS):
                yield f"{title} has no labels, and the other arguments' rows differ in order."

    def _space_doubts(self, arguments: Mapping[str, Any]) -> Iterator[str]:
        for _, _, title, values, role in self._parts(arguments):
            if isinstance(role, Space) and (doubt := space_doubt(values, title, role)):
                yield doubt


def array_call(
    gives: Gives = None, /, **roles: Space | Role
) -> Callable[[Callable[Parameters, Result]], Callable[Parameters, Result]]:
    """Declares an array call. Its result's rows follow those of the argument that is named first.

    `gives` is not needed for a record, or for one number in each row.
    """

    def declare(function: Callable[Parameters, Result]) -> Callable[Parameters, Result]:
        call = ArrayCall(function, gives, roles)

        @functools.wraps(function)
        def by_position(*args: Parameters.args, **kwargs: Parameters.kwargs) -> Result:
            result = function(*args, **kwargs)
            if any(map(_may_have_labels, (*args, *kwargs.values()))):
                call.warn_of_labels(args, kwargs)
            return result

        vars(by_position)["_array_call"] = call
        return by_position

    return declare


def _may_have_labels(value: Any) -> bool:
    if isinstance(value, tuple | list):
        return len(value) == 3 and any(map(_may_have_labels, value))
    return hasattr(value, "shape") and not isinstance(value, np.ndarray | np.generic)
