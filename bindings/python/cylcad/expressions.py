"""Polynomials, formulae and problems."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeAlias

from . import _abi, _sympy
from ._object import Object
from ._text import Rational, fraction, rational_text, variables_text
from ._work import run
from .errors import InvalidError
from .options import Choices, Options

if TYPE_CHECKING:
    from typing_extensions import Unpack

# Wherever one of these is taken, so is a SymPy expression, which has no type to name here.
PolynomialLike: TypeAlias = "Polynomial | str | Rational"
FormulaLike: TypeAlias = "Formula | str"
ProblemLike: TypeAlias = "Problem | Polynomial | Formula | str | os.PathLike[str] | Iterable[PolynomialLike | Formula]"

_BOOL = "a Python bool is no formula; `==` and `!=` compare at once, so write p.eq(q), p.ne(q) or sympy.Eq(p, q)"


class Polynomial(Object[_abi.PolyHandle]):
    """A polynomial with rational coefficients, from text, a number or a SymPy expression.

    `<`, `<=`, `>`, `>=`, `eq` and `ne` make formulae. As in SymPy, `==` says whether two polynomials are the same.
    """

    def __init__(self, value: PolynomialLike = 0) -> None:
        if isinstance(value, Polynomial):
            self._handle, self._symbols = value._handle, value._symbols
            return
        if _sympy.is_expression(value):
            text, self._symbols = _sympy.read(value)
        else:
            text, self._symbols = value if isinstance(value, str) else rational_text(value), {}
        self._handle = _abi.poly_parse(text)

    @classmethod
    def from_terms(cls, variables: Sequence[object], terms: Mapping[tuple[int, ...], Rational]) -> Polynomial:
        """The polynomial with these coefficients, each under its exponents of the `variables`."""
        names = _names(variables) if isinstance(variables, str) else variables
        if any(len(exponents) != len(names) for exponents in terms):
            raise InvalidError(f"each term needs {len(names)} exponents, one for each variable")
        exponents = [exponent for term in terms for exponent in term]
        coefficients = ", ".join(map(rational_text, terms.values()))
        return cls._of(_abi.poly_from_terms(variables_text(names), len(terms), exponents, coefficients), {})

    def _monomials(self) -> list[tuple[dict[str, int], Fraction]]:
        poly = self._handle
        names = [_abi.poly_variable(poly, variable) for variable in range(_abi.poly_variable_count(poly))]
        return [
            (
                {name: power for place, name in enumerate(names) if (power := _abi.poly_exponent(poly, term, place))},
                fraction(_abi.poly_coefficient(poly, term)),
            )
            for term in range(_abi.poly_term_count(poly))
        ]

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables that occur, sorted."""
        return tuple(sorted({name for powers, _ in self._monomials() for name in powers}))

    def terms(self) -> dict[tuple[int, ...], Fraction]:
        """The coefficients, each under its exponents of `variables`."""
        names = self.variables
        return {tuple(powers.get(name, 0) for name in names): value for powers, value in self._monomials()}

    def to_sympy(self) -> Any:
        """The polynomial as a SymPy expression."""
        sympy = _sympy.module()

        def term(powers: dict[str, int], value: Fraction) -> Any:
            factors = (_sympy.symbol(name, self._symbols) ** power for name, power in powers.items())
            return sympy.Mul(sympy.Rational(value.numerator, value.denominator), *factors)

        return sympy.Add(*(term(*monomial) for monomial in self._monomials()))

    def _with(self, operation: Callable[..., _abi.PolyHandle], other: PolynomialLike) -> Polynomial:
        other = Polynomial(other)
        return Polynomial._of(operation(self._handle, other._handle), _sympy.merged([self._symbols, other._symbols]))

    def __add__(self, other: PolynomialLike) -> Polynomial:
        return self._with(_abi.poly_add, other)

    def __sub__(self, other: PolynomialLike) -> Polynomial:
        return self._with(_abi.poly_subtract, other)

    def __mul__(self, other: PolynomialLike) -> Polynomial:
        return self._with(_abi.poly_multiply, other)

    def __truediv__(self, other: PolynomialLike) -> Polynomial:
        return self._with(_abi.poly_divide, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other: PolynomialLike) -> Polynomial:
        return Polynomial(other) - self

    def __rtruediv__(self, other: PolynomialLike) -> Polynomial:
        return Polynomial(other) / self

    def __pow__(self, power: int) -> Polynomial:
        return Polynomial._of(_abi.poly_power(self._handle, power), self._symbols)

    def __neg__(self) -> Polynomial:
        return Polynomial._of(_abi.poly_negate(self._handle), self._symbols)

    def __pos__(self) -> Polynomial:
        return self

    def _compare(self, symbol: str, other: PolynomialLike) -> Formula:
        other = Polynomial(other)
        handle = _abi.formula_compare(self._handle, symbol, other._handle)
        return Formula._of(handle, _sympy.merged([self._symbols, other._symbols]))

    def __lt__(self, other: PolynomialLike) -> Formula:
        return self._compare("<", other)

    def __le__(self, other: PolynomialLike) -> Formula:
        return self._compare("<=", other)

    def __gt__(self, other: PolynomialLike) -> Formula:
        return self._compare(">", other)

    def __ge__(self, other: PolynomialLike) -> Formula:
        return self._compare(">=", other)

    def eq(self, other: PolynomialLike = 0) -> Formula:
        """The equation `self = other`."""
        return self._compare("=", other)

    def ne(self, other: PolynomialLike = 0) -> Formula:
        """The formula `self <> other`."""
        return self._compare("<>", other)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial | int | Fraction) or isinstance(other, bool):
            return NotImplemented
        return bool(_abi.poly_equal(self._handle, Polynomial(other)._handle))

    def __hash__(self) -> int:
        terms = self.terms()
        return hash(frozenset(terms.items()) if any(terms) else sum(terms.values()))

    def __bool__(self) -> bool:
        return _abi.poly_term_count(self._handle) > 0

    def __str__(self) -> str:
        return _abi.poly_text(self._handle)

    def __repr__(self) -> str:
        return f"Polynomial({str(self)!r})"

    def __reduce__(self) -> tuple[object, ...]:
        return Polynomial, (str(self),), {"_symbols": self._symbols}


def _names(text: str) -> list[str]:
    return re.findall(r"[^\s,\[]+(?:\[[^\]]*\])?", text)


def variables(names: str | Iterable[str]) -> tuple[Polynomial, ...]:
    """One polynomial for each name: `x, y = variables("x y")`."""
    listed = _names(names) if isinstance(names, str) else names
    return tuple(Polynomial._of(_abi.poly_from_name(name), {}) for name in listed)


class Formula(Object[_abi.FormulaHandle]):
    """A formula over the real numbers, from text or a SymPy expression. `&`, `|`, `^` and `~` combine formulae."""

    def __init__(self, value: FormulaLike) -> None:
        if isinstance(value, Formula):
            self._handle, self._symbols = value._handle, value._symbols
            return
        if isinstance(value, bool):
            raise TypeError(_BOOL)
        text, self._symbols = _sympy.read(value) if _sympy.is_expression(value) else (value, {})
        self._handle = _abi.formula_parse(text)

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
        return sympy.Rel(self.polynomial.to_sympy(), 0, "==" if kind == "=" else kind)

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


def exists(variables: object, body: FormulaLike) -> Formula:
    """The formula that `body` holds for some value of a variable, or of a list of them."""
    body = Formula(body)
    return Formula._of(_abi.formula_exists(variables_text(variables), body._handle), body._symbols)


def forall(variables: object, body: FormulaLike) -> Formula:
    """The formula that `body` holds for all values of a variable, or of a list of them."""
    body = Formula(body)
    return Formula._of(_abi.formula_forall(variables_text(variables), body._handle), body._symbols)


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
