"""Exact cylindrical algebraic decomposition.

>>> import cylcad
>>> len(cylcad.decompose("order x < y; x^2 + y^2 - 1;"))
13
"""

from . import _abi
from ._work import Progress, describe_options
from .algebraic import Algebraic
from .decomposition import Bounds, Cell, Decomposition, Projection, Root, decompose, project
from .errors import (
    BadFileError,
    CancelledError,
    CellLimitError,
    Error,
    FileError,
    HandleError,
    InternalError,
    InvalidError,
    LimitError,
    MemoryLimitError,
    NotWellOrientedError,
    ParseError,
    RangeError,
    TimeLimitError,
)
from .expressions import Formula, Polynomial, Problem, all_of, any_of, exists, forall, variables

__version__ = _abi.version()
__all__ = [
    "Algebraic",
    "BadFileError",
    "Bounds",
    "CancelledError",
    "Cell",
    "CellLimitError",
    "Decomposition",
    "Error",
    "FileError",
    "Formula",
    "HandleError",
    "InternalError",
    "InvalidError",
    "LimitError",
    "MemoryLimitError",
    "NotWellOrientedError",
    "ParseError",
    "Polynomial",
    "Problem",
    "Progress",
    "Projection",
    "RangeError",
    "Root",
    "TimeLimitError",
    "all_of",
    "any_of",
    "decompose",
    "describe_options",
    "exists",
    "forall",
    "project",
    "variables",
]
