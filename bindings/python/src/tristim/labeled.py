"""All of tristim, with a labeled result for a pandas or xarray argument.

    import tristim.labeled as tristim

Rows are paired by their labels, and labels that disagree raise `LabelError`. For other arguments,
each call gives what it gives in `tristim`. That module always returns plain arrays, as programs
written for release 1.0 expect.
"""

import functools
import inspect
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import tristim


def _twin(function: Any) -> Callable[..., Any]:
    call = function._array_call

    @functools.wraps(call.function)
    def by_labels(*args: Any, **kwargs: Any) -> Any:
        return call.by_labels(*args, **kwargs)

    # Pickle finds a function by its module and its name.
    by_labels.__module__ = __name__
    return by_labels


def _labeled(public: Any) -> Any:
    """The twin of an array call, a subclass with twins for methods, or else the same object."""
    if not inspect.isclass(public):
        return _twin(public) if hasattr(public, "_array_call") else public
    twins: dict[str, Any] = {}
    for name, member in inspect.getmembers_static(public):
        if isinstance(member, classmethod) and hasattr(member.__func__, "_array_call"):
            twins[name] = classmethod(_twin(member.__func__))
        elif hasattr(member, "_array_call"):
            twins[name] = _twin(member)
    if not twins:
        return public
    described = {"__module__": __name__, "__doc__": public.__doc__}
    return type(public.__name__, (public,), twins | described)


if TYPE_CHECKING:
    # What a call returns depends on what it is given.
    def __getattr__(name: str) -> Any: ...
else:
    __all__ = list(tristim.__all__)
    __version__ = tristim.__version__
    globals().update({name: _labeled(getattr(tristim, name)) for name in __all__})
