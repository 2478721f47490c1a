"""Exact cylindrical algebraic decomposition.

>>> import cylcad
>>> len(cylcad.decompose("order x < y; x^2 + y^2 - 1;"))
13
"""

from . import _abi
from ._work import describe_options
from .algebraic import Algebraic
from .decomposition import Bounds, Cell, Decomposition, Picture, Projection, Root, decompose, plot, project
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
from .formulation import Clause, Formulation, Ranking, formulate, formulations, ndrr, sotd
from .options import Limits, Options, Progress
from .questions import Question, Script, Solution, eliminate, solve

__version__ = _abi.version()
__all__ = [
    "Algebraic",
    "BadFileError",
    "Bounds",
    "CancelledError",
    "Cell",
    "CellLimitError",
    "Clause",
    "Decomposition",
    "Error",
    "FileError",
    "Formula",
    "Formulation",
    "HandleError",
    "InternalError",
    "InvalidError",
    "LimitError",
    "MemoryLimitError",
    "NotWellOrientedError",
    "Limits",
    "Options",
    "ParseError",
    "Picture",
    "Polynomial",
    "Problem",
    "Progress",
    "Projection",
    "Question",
    "RangeError",
    "Ranking",
    "Root",
    "Script",
    "Solution",
    "TimeLimitError",
    "all_of",
    "any_of",
    "decompose",
    "describe_options",
    "eliminate",
    "exists",
    "forall",
    "formulate",
    "formulations",
    "ndrr",
    "plot",
    "project",
    "solve",
    "sotd",
    "variables",
]
