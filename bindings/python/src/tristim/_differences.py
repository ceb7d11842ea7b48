"""Color differences (ASTM D2244). The standard comes first, and the leading axes broadcast."""

from ctypes import byref, c_double
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi
from ._components import LAB
from ._constants import Cause, Formula, FormulaName, Metamerism
from ._each import Faults, Values, batched, each, faults, unpack
from ._errors import TristimError
from ._inputs import Doubles, colors, numbers, option, positive_or_default
from ._options import ErrorsName
from ._records import Record
from ._results import Difference
from ._roles import NUMBERS, PAIR, array_call

__all__ = [
    "Difference",
    "Metric",
    "Pair",
    "Verdict",
    "delta_e",
    "delta_e_xyz",
    "delta_lab",
    "judge",
    "metamerism_index",
]


@dataclass(frozen=True)
class Metric:
    """A formula with parametric factors other than its defaults. For CMC, kl is l and kc is c."""

    formula: FormulaName
    kl: float | None = None
    kc: float | None = None
    kh: float | None = None


class Pair(NamedTuple):
    """X, Y and Z of two colors, and the white of the table that measured both."""

    standard: ArrayLike
    sample: ArrayLike
    white: ArrayLike


@dataclass(frozen=True, eq=False)
class Verdict(Record):
    """A sample judged against a tolerance. One whose difference is NaN has not passed."""

    delta_e: Doubles
    passed: NDArray[np.bool_]

    def __bool__(self) -> bool:
        # Otherwise `if judge(...)` would accept every sample.
        return bool(self.passed)


@array_call(sample=LAB, standard=LAB)
def delta_e(
    standard: ArrayLike,
    sample: ArrayLike,
    metric: FormulaName | Metric = "cielab",
    *,
    errors: ErrorsName = "raise",
) -> Doubles:
    """The difference of CIELAB colors. "cieluv" and "hunter" need `delta_e_xyz`."""
    struct, allowed, results = _metric(metric), faults(errors), None
    standards, samples = _labs(standard, sample)
    if standards.ndim == 1 or standards.shape == samples.shape:
        inputs = (byref(struct), standards, standards.size // 3, samples)
        results = batched("batch_delta_e", c_double, samples.shape[:-1], *inputs)
    if results is None:
        return each("delta_e", c_double, struct, standards, samples, faults=allowed)
    return results


@array_call(sample=LAB, standard=LAB)
def delta_lab(standard: ArrayLike, sample: ArrayLike) -> Difference:
    """dE*ab of CIELAB colors, with dL*, da*, db*, dC*ab and signed dH*ab."""
    return unpack(Difference, each("delta_lab", _abi.Difference, *_labs(standard, sample)))


@array_call(pair=PAIR)
def delta_e_xyz(
    pair: Pair, metric: FormulaName | Metric = "cielab", *, errors: ErrorsName = "raise"
) -> Doubles:
    """The difference of colors given as tristimulus values, by any formula."""
    return each(
        "delta_e_xyz", c_double, _metric(metric), _pairs(pair), faults=_faults(errors, pair)
    )


@array_call(pair=PAIR, tolerance=NUMBERS)
def judge(
    pair: Pair,
    tolerance: ArrayLike,
    metric: FormulaName | Metric = "cielab",
    *,
    errors: ErrorsName = "raise",
) -> Verdict:
    """Passes a sample whose difference is no more than `tolerance`."""
    limits = Values(numbers(tolerance, "tolerance"))
    if limits.array.ndim == 0 and limits.array < 0:
        raise TristimError(Cause.OUT_OF_RANGE, "tolerance must not be negative.")
    arguments = (_metric(metric), _pairs(pair), limits)
    structs = each("judge", _abi.Verdict, *arguments, faults=_faults(errors, pair))
    return Verdict(structs["delta_e"].copy(), structs["passed"] != 0)


@array_call(reference=PAIR, test=PAIR)
def metamerism_index(
    reference: Pair,
    test: Pair,
    metric: FormulaName | Metric = "cielab",
    correction: Literal["multiplicative", "additive"] = "multiplicative",
    *,
    errors: ErrorsName = "raise",
) -> Doubles:
    """A pair's difference in a test light, corrected for that in a reference light (CIE 15)."""
    arguments = (_metric(metric), _pairs(reference), _pairs(test), option(Metamerism, correction))
    return each("metamerism_index", c_double, *arguments, faults=_faults(errors, reference, test))


def _metric(metric: FormulaName | Metric) -> _abi.Metric:
    chosen = metric if isinstance(metric, Metric) else Metric(metric)
    factors = (positive_or_default(getattr(chosen, name), name) for name in ("kl", "kc", "kh"))
    struct = _abi.Metric(option(Formula, chosen.formula), *factors)
    if struct.kl or struct.kc or struct.kh:
        # Raise now for a factor that the formula lacks, or errors="nan" would hide it as NaN.
        each("delta_e_xyz", c_double, struct, np.ones(9))
    return struct


def _faults(errors: ErrorsName, *pairs: Pair) -> Faults:
    return faults(errors, *(colors(white, "white") for _, _, white in pairs))


def _labs(standard: ArrayLike, sample: ArrayLike) -> tuple[Doubles, Doubles]:
    return colors(standard, "standard"), colors(sample, "sample")


def _pairs(pair: Pair) -> Doubles:
    """Rows of nine doubles, as in tristim_pair."""
    parts = [colors(part, name) for part, name in zip(pair, Pair._fields, strict=True)]
    return np.concatenate(np.broadcast_arrays(*parts), axis=-1)
