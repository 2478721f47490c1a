"""Exact cylindrical algebraic decomposition.

>>> import cylcad
>>> len(cylcad.decompose("order x < y; x^2 + y^2 - 1;"))
13
"""

from . import _abi
from ._work import describe_options, set_default_limits
from .algebraic import Algebraic, Point, rational_between
from .decomposition import Bounds, Cell, Decomposition, Picture, Projection, Root, decompose, plot, project
from .errors import (
    AssumptionWarning,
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
from .expressions import Formula, Problem, all_of, any_of, exists, forall
from .formulation import Clause, Formulation, Ranking, formulate, formulations, ndrr, sotd
from .geometry import Adjacency, ChainCell, Component, Components, Connection, Shape, components
from .optima import Optimum, Piece, PiecewiseOptimum, maximize, minimize
from .options import Limits, Options, Progress
from .questions import Question, Script, Solution, eliminate, solution_set, solutions, solve, solved_form
from .solved import End, Restriction, SolvedForm
from .solver import Assignment, Constraint, Context, Core, Explanation, FeasibleSet, Interval
from .terms import Polynomial, Term, max_of, min_of, piecewise, root_of, signum, sqrt, surd, variables

__version__ = _abi.version()
__all__ = [
    "Adjacency",
    "Algebraic",
    "Assignment",
    "AssumptionWarning",
    "BadFileError",
    "Bounds",
    "CancelledError",
    "Cell",
    "CellLimitError",
    "ChainCell",
    "Clause",
    "Component",
    "Components",
    "Connection",
    "Constraint",
    "Context",
    "Core",
    "Decomposition",
    "End",
    "Error",
    "Explanation",
    "FeasibleSet",
    "FileError",
    "Formula",
    "Formulation",
    "HandleError",
    "InternalError",
    "Interval",
    "InvalidError",
    "LimitError",
    "Limits",
    "MemoryLimitError",
    "NotWellOrientedError",
    "Optimum",
    "Options",
    "ParseError",
    "Picture",
    "Piece",
    "PiecewiseOptimum",
    "Point",
    "Polynomial",
    "Problem",
    "Progress",
    "Projection",
    "Question",
    "RangeError",
    "Ranking",
    "Restriction",
    "Root",
    "Script",
    "Shape",
    "Solution",
    "SolvedForm",
    "Term",
    "TimeLimitError",
    "all_of",
    "any_of",
    "components",
    "decompose",
    "describe_options",
    "eliminate",
    "exists",
    "forall",
    "formulate",
    "formulations",
    "max_of",
    "maximize",
    "min_of",
    "minimize",
    "ndrr",
    "piecewise",
    "plot",
    "project",
    "rational_between",
    "root_of",
    "set_default_limits",
    "signum",
    "solution_set",
    "solutions",
    "solve",
    "solved_form",
    "sotd",
    "sqrt",
    "surd",
    "variables",
]
