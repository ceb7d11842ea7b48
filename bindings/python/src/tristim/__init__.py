"""Colorimetry by ASTM E308, E2022, E313 and ISO 11664-3, for NumPy arrays.

Build a `Table` once, then measure spectra with it. Bad input raises `TristimError`.
A single spectrum or color that holds a NaN raises it too. In an array, that element's results are
NaN instead. With `errors="nan"`, an element that has no result also gives NaN, as black does for
a color temperature.

Results are plain arrays. `tristim.labeled` has the same calls, with a frame out for a frame in.
"""

# Each module lists its public names in its own __all__.
# ruff: noqa: F403

import typing as _typing

from ._abi import calls as _calls
from ._bandpass import *
from ._conditions import *
from ._constants import Cause as Cause
from ._constants import Flag as Flag
from ._counts import *
from ._differences import *
from ._errors import *
from ._files import *
from ._flags import *
from ._indices import *
from ._info import *
from ._lights import *
from ._munsell import *
from ._pixels import *
from ._profiles import *
from ._scales import *
from ._scanning import *
from ._sensors import *
from ._spaces import *
from ._system import *
from ._table import *
from ._tolerances import *
from ._uncertainty import *

__version__: str = _calls["version"]().decode()

# Type checkers follow the imports above, and cannot read a list that is computed.
if not _typing.TYPE_CHECKING:
    __all__ = [name for name in dir() if not name.startswith("_")]

# It is made from the names above.
from . import labeled as labeled
