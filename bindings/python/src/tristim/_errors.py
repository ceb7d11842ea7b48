"""Statuses as exceptions, and flags as sentences."""

import inspect
import operator
import warnings
from typing import SupportsIndex

from ._abi import calls
from ._constants import Cause, Flag

__all__ = ["LabelError", "LabelWarning", "LevelWarning", "TristimError", "flag_messages"]


class TristimError(ValueError):
    """The input gives no valid result. `cause` and the message say why."""

    def __init__(self, cause: Cause, detail: str = "") -> None:
        super().__init__(cause, detail)
        self.cause = cause
        self.detail = detail

    def __str__(self) -> str:
        sentence = calls["status_message"](self.cause).decode()
        return f"{self.cause.name}: {sentence} {self.detail}".rstrip()


class LabelError(TristimError):
    """The labels of the values do not match the bands, the color space, or another argument's."""

    def __str__(self) -> str:
        # The C library's message is about grids, and would mislead here.
        return f"{self.cause.name}: {self.detail}"


class LevelWarning(UserWarning):
    """A spectrum is far outside the range of any real sample, so it is probably in percent."""


class LabelWarning(UserWarning):
    """Values were taken by position, although their labels suggest otherwise."""


def warn(message: str, category: type[Warning]) -> None:
    """Gives a warning that names the first line outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def check(status: int, detail: str = "") -> None:
    if status != 0:
        raise TristimError(Cause(status), detail)


def flag_messages(flags: SupportsIndex) -> list[str]:
    """A sentence for each flag of one table or one result."""
    return [calls["flag_message"](flag).decode() for flag in Flag(operator.index(flags))]
