"""What a solver builds on: contexts, and the parts of a model-constructing search."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from . import _abi, _sympy
from ._object import Object
from ._text import variable_name
from ._work import run
from .algebraic import Number, NumberLike, number, number_handle, numbers_in
from .errors import RangeError
from .expressions import Formula, FormulaLike, all_of
from .options import Options
from .questions import Solution
from .terms import Polynomial, PolynomialLike, Term, TermLike

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _integers(lists: _abi.ListHandle, item: int) -> list[int]:
    listed = _abi.list_list(lists, item)
    return [_abi.list_integer(listed, place) for place in range(_abi.list_count(listed))]


def _constrained(formula: FormulaLike) -> Formula:
    """The formula, with what its SymPy symbols assume."""
    formula = Formula(formula)
    constraints = _sympy.constraints(formula._symbols)
    return all_of([formula, *constraints]) if constraints else formula


class _Changing:
    """A copy would share its state with the original."""

    def __copy__(self) -> object:
        raise TypeError(f"a cylcad.{type(self).__name__} cannot be copied; use push and pop")

    def __deepcopy__(self, memo: object) -> object:
        return self.__copy__()

    def __reduce__(self) -> tuple[object, ...]:
        raise TypeError(f"a cylcad.{type(self).__name__} cannot be pickled; send what it was made from")


class Core(NamedTuple):
    """What contradicts each other: numbers that `Context.add` gave, and places among the assumptions."""

    constraints: list[int]
    assumptions: list[int]


class Context(_Changing):
    """A stack of constraints that is checked again and again. It keeps what it has learnt."""

    def __init__(self) -> None:
        self._handle = _abi.context_new()
        self._symbols = _sympy.merged([])

    def __len__(self) -> int:
        return _abi.context_count(self._handle)

    @property
    def depth(self) -> int:
        """The number of pushes that have not been popped."""
        return _abi.context_depth(self._handle)

    def _handle_of(self, formula: FormulaLike) -> _abi.FormulaHandle:
        formula = _constrained(formula)
        if formula._symbols:
            self._symbols = _sympy.merged([self._symbols, formula._symbols])
        return formula._handle

    def add(self, constraint: FormulaLike) -> int:
        """Adds a constraint, and gives its number: how many there were before."""
        return _abi.context_add(self._handle, self._handle_of(constraint))

    def push(self) -> None:
        """Marks the present constraints, for `pop`."""
        _abi.context_push(self._handle)

    def pop(self, count: int = 1) -> None:
        """Undoes the last pushes, and removes the constraints added since."""
        _abi.context_pop(self._handle, count)

    def check(self, *assumptions: FormulaLike, **options: Unpack[Options]) -> Solution:
        """Whether the constraints and the assumptions can hold together. At a limit the answer is "unknown"."""
        listed = _abi.list_new()
        for assumption in assumptions:
            _abi.list_add_formula(listed, self._handle_of(assumption))
        job = run(_abi.context_check_start, self._handle, listed, options=options)
        return Solution._of(_abi.job_solution(job), self._symbols)

    def core(self, minimal: bool = False, **options: Unpack[Options]) -> Core:
        """After "unsat", what the refutation used. From a `minimal` core no member can be dropped."""
        if minimal:
            lists = _abi.job_list(run(_abi.context_minimal_core_start, self._handle, options=options))
        else:
            lists = _abi.context_core(self._handle)
        return Core(_integers(lists, 0), _integers(lists, 1))

    def value(self, term: TermLike) -> Number | None:
        """After "sat", the value of a term in the model; `None` where it is undefined."""
        try:
            return number(_abi.context_value(self._handle, Term(term)._term), {})
        except RangeError:
            return None

    def truth(self, formula: FormulaLike) -> bool:
        """After "sat", the truth of a formula in the model."""
        return bool(_abi.context_truth(self._handle, Formula(formula)._handle))


class Constraint(Object[_abi.ConstraintHandle]):
    """A polynomial compared with zero, or a bound: a variable compared with an indexed root. `~` negates it."""

    def __init__(self, relation: Constraint | FormulaLike) -> None:
        if isinstance(relation, Constraint):
            self._handle, self._symbols = relation._handle, relation._symbols
        else:
            formula = Formula(relation)
            self._handle, self._symbols = _abi.constraint_from_formula(formula._handle), formula._symbols

    @property
    def polynomial(self) -> Polynomial:
        """The polynomial that is compared with zero, or whose root is the bound."""
        return Polynomial._of(_abi.constraint_poly(self._handle), self._symbols)

    @property
    def relation(self) -> str:
        """How the polynomial compares with zero, or the variable with the root."""
        return _abi.constraint_relation(self._handle)

    @property
    def root(self) -> tuple[str, int] | None:
        """Of a bound, its variable and the number of the distinct real root, from 1."""
        root = _abi.constraint_root(self._handle)
        return (_abi.constraint_variable(self._handle), root) if root else None

    @property
    def is_negated(self) -> bool:
        """Whether this is the negation of a bound, which also holds where the root does not exist."""
        return bool(_abi.constraint_is_negated(self._handle))

    def __invert__(self) -> Constraint:
        return Constraint._of(_abi.constraint_negate(self._handle), self._symbols)

    def __str__(self) -> str:
        return _abi.constraint_text(self._handle)

    def __repr__(self) -> str:
        return f"<Constraint {self}>"


class Interval(NamedTuple):
    """An interval that is not empty. An end that is `None` is infinite."""

    lower: Number | None
    upper: Number | None
    includes_lower: bool
    includes_upper: bool


class FeasibleSet(Object[_abi.FeasibleHandle]):
    """A finite union of intervals, at first the whole line. It has `&`, `~` and `in`, and is false if it is empty."""

    def __init__(self) -> None:
        self._handle, self._symbols = _abi.feasible_all(), {}

    @property
    def intervals(self) -> list[Interval]:
        """The maximal intervals, from the left."""

        def end(interval: int, side: int) -> tuple[Number | None, bool]:
            kind = _abi.feasible_end_kind(self._handle, interval, side)
            value = None if kind == _abi.END_INFINITE else number(_abi.feasible_end(self._handle, interval, side), {})
            return value, kind == _abi.END_CLOSED

        ends = ((end(k, _abi.LOWER), end(k, _abi.UPPER)) for k in range(_abi.feasible_interval_count(self._handle)))
        return [Interval(lower[0], upper[0], lower[1], upper[1]) for lower, upper in ends]

    def pick(self) -> Number:
        """A simple number of the set, rational if it has one."""
        return number(_abi.feasible_pick(self._handle), {})

    def __and__(self, other: FeasibleSet) -> FeasibleSet:
        return FeasibleSet._of(_abi.feasible_intersect(self._handle, other._handle), {})

    def __invert__(self) -> FeasibleSet:
        return FeasibleSet._of(_abi.feasible_complement(self._handle), {})

    def __contains__(self, value: NumberLike) -> bool:
        return bool(_abi.feasible_contains(self._handle, number_handle(value)))

    def __bool__(self) -> bool:
        return not _abi.feasible_is_empty(self._handle)

    def __repr__(self) -> str:
        return f"<FeasibleSet {self.intervals}>"


class Explanation(NamedTuple):
    """The places of the needed constraints, and a cell around the assignment on which those leave no value."""

    constraints: list[int]
    cell: list[Constraint]


class Assignment(_Changing):
    """Values for some variables, as a stack."""

    def __init__(self) -> None:
        self._handle = _abi.assignment_new()

    def __len__(self) -> int:
        return _abi.assignment_count(self._handle)

    def __getitem__(self, variable: object) -> Number:
        return number(_abi.assignment_value(self._handle, variable_name(variable)), {})

    def push(self, variable: object, value: NumberLike) -> None:
        """Gives a value to a variable that has none."""
        _abi.assignment_push(self._handle, variable_name(variable), number_handle(value))

    def pop(self, count: int = 1) -> None:
        """Takes back the last values."""
        _abi.assignment_pop(self._handle, count)

    def sign(self, polynomial: PolynomialLike) -> int:
        """The sign of a polynomial whose variables all have values."""
        return _abi.assignment_sign(self._handle, Polynomial(polynomial)._handle)

    def truth(self, constraint: Constraint | FormulaLike) -> bool:
        """The truth of a constraint whose variables all have values."""
        return bool(_abi.assignment_truth(self._handle, Constraint(constraint)._handle))

    def roots(self, polynomial: PolynomialLike, variable: object) -> list[Number]:
        """The distinct real roots in one variable, from the left. All others have values."""
        return numbers_in(_abi.assignment_roots(self._handle, Polynomial(polynomial)._handle, variable_name(variable)))

    def feasible(self, constraint: Constraint | FormulaLike, variable: object) -> FeasibleSet:
        """The values of one variable that satisfy a constraint. All others have values."""
        handle = _abi.assignment_feasible(self._handle, Constraint(constraint)._handle, variable_name(variable))
        return FeasibleSet._of(handle, {})

    def explain(
        self, constraints: Iterable[Constraint | FormulaLike], variable: object, **options: Unpack[Options]
    ) -> Explanation:
        """Why no value of a variable satisfies all constraints."""
        listed = _abi.list_new()
        for constraint in constraints:
            _abi.list_add_constraint(listed, Constraint(constraint)._handle)
        job = run(_abi.assignment_explain_start, self._handle, listed, variable_name(variable), options=options)
        lists = _abi.job_list(job)
        cell = _abi.list_list(lists, 1)
        bounds = [Constraint._of(_abi.list_constraint(cell, item), {}) for item in range(_abi.list_count(cell))]
        return Explanation(_integers(lists, 0), bounds)
