"""Polynomials, formulae and problems."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, cast

from . import _abi, _from_sympy, _sympy
from ._object import Object
from ._text import variables_text
from ._work import run
from .errors import InvalidError
from .options import Choices, Options
from .terms import Polynomial as Polynomial
from .terms import PolynomialLike as PolynomialLike
from .terms import variables as variables

if TYPE_CHECKING:
    from typing_extensions import Unpack

FormulaLike: TypeAlias = "Formula | str | _sympy.Expression"
ProblemLike: TypeAlias = "Problem | Polynomial | FormulaLike | os.PathLike[str] | Iterable[PolynomialLike | Formula]"

_BOOL = "a Python bool is no formula; `==` and `!=` compare at once, so write p.eq(q), p.ne(q) or sympy.Eq(p, q)"


class Formula(Object[_abi.FormulaHandle]):
    """A formula over the real numbers, from text or a SymPy expression. `&`, `|`, `^` and `~` combine formulae."""

    def __init__(self, value: FormulaLike) -> None:
        if isinstance(value, Formula):
            self._handle, self._symbols = value._handle, value._symbols
            return
        if isinstance(value, bool):
            raise TypeError(_BOOL)
        text, self._symbols = (value, {}) if not _sympy.is_expression(value) else _from_sympy.read(value)
        self._handle = _abi.formula_parse(cast(str, text))

    def _with(self, operation: Callable[..., _abi.FormulaHandle], other: FormulaLike) -> Formula:
        other = Formula(other)
        return Formula._of(operation(self._handle, other._handle), _sympy.merged([self._symbols, other._symbols]))

    def __and__(self, other: FormulaLike) -> Formula:
        return self._with(_abi.formula_and, other)

    def __or__(self, other: FormulaLike) -> Formula:
        return self._with(_abi.formula_or, other)

    def __xor__(self, other: FormulaLike) -> Formula:
        return self._with(_abi.formula_xor, other)

    def __rand__(self, other: FormulaLike) -> Formula:
        return Formula(other) & self

    def __ror__(self, other: FormulaLike) -> Formula:
        return Formula(other) | self

    def __rxor__(self, other: FormulaLike) -> Formula:
        return Formula(other) ^ self

    def __invert__(self) -> Formula:
        return Formula._of(_abi.formula_not(self._handle), self._symbols)

    def implies(self, other: FormulaLike) -> Formula:
        """The formula that `other` holds wherever this one does."""
        return self._with(_abi.formula_implies, other)

    def iff(self, other: FormulaLike) -> Formula:
        """The formula that holds where both or neither do."""
        return self._with(_abi.formula_iff, other)

    @property
    def kind(self) -> str:
        """The outermost part: "true", "false", a relation's symbol, "not", "and", "or", "iff", "exists" or "forall"."""
        return _abi.formula_kind(self._handle)

    @property
    def operands(self) -> tuple[Formula, ...]:
        """The formulae that the outermost connective or quantifier applies to."""
        count = _abi.formula_operand_count(self._handle)
        return tuple(Formula._of(_abi.formula_operand(self._handle, k), self._symbols) for k in range(count))

    @property
    def polynomial(self) -> Polynomial:
        """The polynomial that a relation compares with zero."""
        return Polynomial._of(_abi.formula_poly(self._handle), self._symbols)

    @property
    def bound(self) -> tuple[str, ...]:
        """The variables that the outermost quantifier binds."""
        return tuple(_abi.formula_bound(self._handle, k) for k in range(_abi.formula_bound_count(self._handle)))

    def to_sympy(self) -> Any:
        """The formula as a SymPy expression."""
        sympy, kind = _sympy.module(), self.kind
        connectives = {"not": sympy.Not, "and": sympy.And, "or": sympy.Or, "iff": sympy.Equivalent}
        if kind in ("exists", "forall"):
            raise InvalidError("SymPy has no quantifiers; eliminate them first")
        if kind in ("true", "false"):
            return sympy.S(kind == "true")
        if kind in connectives:
            return connectives[kind](*(operand.to_sympy() for operand in self.operands))
        return _sympy.relation(self.polynomial.to_sympy(), kind, 0)

    def text(self, format: str = "infix", **options: Unpack[Options]) -> str:
        """The formula as "infix", "maple", "smtlib" or "qepcad"."""
        return _abi.job_text(run(_abi.formula_export_start, self._handle, format, options=options)).rstrip()

    def __bool__(self) -> bool:
        if self.kind in ("true", "false"):
            return self.kind == "true"
        raise TypeError("a formula has no truth value in Python; write (a < x) & (x < b), and | and ~ for or and not")

    def __eq__(self, other: object) -> bool:
        """Whether the two are written alike, which is more than being equivalent."""
        return str(self) == str(other) if isinstance(other, Formula) else NotImplemented

    def __hash__(self) -> int:
        return hash(str(self))

    def __str__(self) -> str:
        return _abi.formula_text(self._handle)

    def __repr__(self) -> str:
        return f"Formula({str(self)!r})"

    def __reduce__(self) -> tuple[object, ...]:
        return Formula, (str(self),), {"_symbols": self._symbols}


def _quantified(is_universal: bool, variables: object, body: FormulaLike) -> Formula:
    """A SymPy symbol ranges over the signs that it assumes."""
    body, text = Formula(body), variables_text(variables)
    quantify = _abi.formula_forall if is_universal else _abi.formula_exists
    names = Formula._of(quantify(text, _abi.formula_parse("x > 0")), {}).bound if body._symbols else ()
    bound = {name: body._symbols[name] for name in names if name in body._symbols}
    for constraint in map(Formula, _sympy.constraints(bound)):
        body = constraint.implies(body) if is_universal else constraint & body
    marked = {name: _sympy.Bound(_sympy.symbol(name, bound)) for name in bound}
    return Formula._of(quantify(text, body._handle), {**body._symbols, **marked})


def exists(variables: object, body: FormulaLike) -> Formula:
    """The formula that `body` holds for some value of a variable, or of a list of them."""
    return _quantified(False, variables, body)


def forall(variables: object, body: FormulaLike) -> Formula:
    """The formula that `body` holds for all values of a variable, or of a list of them."""
    return _quantified(True, variables, body)


def all_of(formulae: Iterable[FormulaLike]) -> Formula:
    """The conjunction of any number of formulae."""
    problem = Problem(map(Formula, formulae))
    return Formula._of(_abi.problem_conjunction(problem._handle), problem._symbols)


def any_of(formulae: Iterable[FormulaLike]) -> Formula:
    """The disjunction of any number of formulae."""
    problem = Problem(map(Formula, formulae))
    return Formula._of(_abi.problem_disjunction(problem._handle), problem._symbols)


def require_text(source: str) -> str:
    if re.fullmatch(r"[^\n#]*\.(cad|smt2|qepcad)", source):
        raise InvalidError(f"a string is a problem's text; to read the file, give pathlib.Path({source!r})")
    return source


def _items(value: Any) -> Sequence[Polynomial | Formula]:
    if isinstance(value, str):
        return Problem(value).items
    if isinstance(value, Formula | bool) or (_sympy.is_expression(value) and _sympy.is_formula(value)):
        return [Formula(value)]
    return [Polynomial(value)]


class Problem(Object[_abi.ProblemHandle]):
    """Polynomials and formulae, and perhaps an order of their variables, base first.

    `source` is one of them, several, the text of a .cad file, or a `pathlib.Path` to one.
    """

    def __init__(self, source: ProblemLike = (), order: object = None, **options: Unpack[Choices]) -> None:
        self._symbols = {}
        if isinstance(source, Problem):
            self._handle, self._symbols = _abi.problem_copy(source._handle), source._symbols
        elif isinstance(source, str):
            self._handle = _abi.job_problem(run(_abi.problem_parse_start, require_text(source), options=options))
        elif isinstance(source, os.PathLike):
            self._handle = _abi.job_problem(run(_abi.problem_read_start, os.fspath(source), options=options))
        elif isinstance(source, bytes):
            raise TypeError("a problem's text is a str, not bytes")
        else:
            items = [item for value in (source if isinstance(source, Iterable) else [source]) for item in _items(value)]
            self._handle, self._symbols = _abi.problem_new(), _sympy.merged(item._symbols for item in items)
            for item in items:
                if isinstance(item, Formula):
                    _abi.problem_add_formula(self._handle, item._handle)
                else:
                    _abi.problem_add_poly(self._handle, item._handle)
        if order is not None:
            _abi.problem_set_order(self._handle, variables_text(order))

    @classmethod
    def read(cls, path: str | os.PathLike[str], **options: Unpack[Options]) -> Problem:
        """Reads a .cad file."""
        return cls._of(_abi.job_problem(run(_abi.problem_read_start, os.fspath(path), options=options)), {})

    @property
    def items(self) -> tuple[Polynomial | Formula, ...]:
        """The polynomials and formulae, in their sequence."""
        return tuple(
            Formula._of(_abi.problem_formula(self._handle, item), self._symbols)
            if _abi.problem_is_formula(self._handle, item)
            else Polynomial._of(_abi.problem_poly(self._handle, item), self._symbols)
            for item in range(_abi.problem_item_count(self._handle))
        )

    def __str__(self) -> str:
        return _abi.problem_text(self._handle)

    def __repr__(self) -> str:
        return f"Problem({str(self)!r})"

    def __reduce__(self) -> tuple[object, ...]:
        return Problem, (str(self) or (),), {"_symbols": self._symbols}


def as_problem(source: ProblemLike, options: Mapping[str, Any]) -> Problem:
    """What to decompose. A file may be of any format, and is read under the limits of the work that follows."""
    if isinstance(source, os.PathLike):
        script = _abi.job_script(run(_abi.script_read_start, os.fspath(source), "auto", options=options))
        return Problem._of(_abi.script_problem(script), {})
    return Problem(source, **{name: value for name, value in options.items() if name != "order"})
