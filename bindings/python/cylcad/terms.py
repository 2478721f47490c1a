"""Terms, and the polynomials among them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from . import _abi, _from_sympy, _sympy
from ._object import Object, Symbols
from ._text import Rational, fraction, rational_text, variable_name, variables_text
from ._work import run
from .algebraic import Algebraic, Number, NumberLike, number, number_handle, number_list, numbers_in
from .errors import InvalidError, RangeError

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from .expressions import Formula, FormulaLike
    from .options import Options

PolynomialLike: TypeAlias = "Polynomial | str | Rational | _sympy.Expression"
TermLike: TypeAlias = "Term | Algebraic | PolynomialLike"


def _read(value: Any) -> tuple[str, Symbols]:
    if _sympy.is_expression(value):
        return _from_sympy.read(value)
    return value if isinstance(value, str) else rational_text(value), {}


def _made(handle: _abi.TermHandle, parts: Iterable[Object[Any]]) -> Term:
    """A result of an operation on `parts`. It is a `Polynomial` if it can be."""
    symbols = _sympy.merged(part._symbols for part in parts)
    try:
        return Polynomial._of(_abi.term_poly(handle), symbols)
    except InvalidError:
        return Term._of(handle, symbols)


def _apply(operation: Callable[..., _abi.TermHandle], *arguments: TermLike) -> Term:
    terms = [Term(argument) for argument in arguments]
    return _made(operation(*(term._term for term in terms)), terms)


class Term(Object[Any]):
    """A real function made of polynomials, quotients, roots and cases, from text, a number or a SymPy expression.

    `<`, `<=`, `>`, `>=`, `eq` and `ne` make formulae, which are false wherever a term is undefined.
    """

    def __init__(self, value: TermLike = 0) -> None:
        if isinstance(value, Term):
            self._handle, self._symbols = value._term, value._symbols
        elif isinstance(value, Algebraic):
            self._handle, self._symbols = _abi.term_from_number(number_handle(value)), {}
        else:
            text, self._symbols = _read(value)
            self._handle = _abi.term_parse(text)

    @property
    def _term(self) -> _abi.TermHandle:
        handle: _abi.TermHandle = self._handle
        return handle

    def value_at(self, point: Mapping[Any, NumberLike], **options: Unpack[Options]) -> Number | None:
        """The exact value at a point that is given by variable; `None` where the term is undefined."""
        job = run(
            _abi.term_value_start, self._term, variables_text(list(point)), number_list(point.values()), options=options
        )
        try:
            return number(_abi.job_number(job), {})
        except RangeError:
            return None

    def __add__(self, other: TermLike) -> Term:
        return _apply(_abi.term_add, self, other)

    def __sub__(self, other: TermLike) -> Term:
        return _apply(_abi.term_subtract, self, other)

    def __mul__(self, other: TermLike) -> Term:
        return _apply(_abi.term_multiply, self, other)

    def __truediv__(self, other: TermLike) -> Term:
        return _apply(_abi.term_divide, self, other)

    def __pow__(self, power: Rational) -> Term:
        return _apply(_abi.term_power, self, power)

    def __radd__(self, other: Algebraic | Rational | str) -> Term:
        return _apply(_abi.term_add, other, self)

    def __rsub__(self, other: Algebraic | Rational | str) -> Term:
        return _apply(_abi.term_subtract, other, self)

    def __rmul__(self, other: Algebraic | Rational | str) -> Term:
        return _apply(_abi.term_multiply, other, self)

    def __rtruediv__(self, other: Algebraic | Rational | str) -> Term:
        return _apply(_abi.term_divide, other, self)

    def __neg__(self) -> Term:
        return _apply(_abi.term_negate, self)

    def __pos__(self) -> Term:
        return self

    def __abs__(self) -> Term:
        return _apply(_abi.term_abs, self)

    def _compare(self, symbol: str, other: TermLike) -> Formula:
        from .expressions import Formula

        other = Term(other)
        handle = _abi.term_compare(self._term, symbol, other._term)
        return Formula._of(handle, _sympy.merged([self._symbols, other._symbols]))

    def __lt__(self, other: TermLike) -> Formula:
        return self._compare("<", other)

    def __le__(self, other: TermLike) -> Formula:
        return self._compare("<=", other)

    def __gt__(self, other: TermLike) -> Formula:
        return self._compare(">", other)

    def __ge__(self, other: TermLike) -> Formula:
        return self._compare(">=", other)

    def eq(self, other: TermLike = 0) -> Formula:
        """The equation `self = other`."""
        return self._compare("=", other)

    def ne(self, other: TermLike = 0) -> Formula:
        """The formula `self <> other`."""
        return self._compare("<>", other)

    def __eq__(self, other: object) -> bool:
        """Whether the two are written alike. `eq` makes an equation."""
        return str(self) == str(other) if isinstance(other, Term) else NotImplemented

    def __hash__(self) -> int:
        return hash(str(self))

    def __str__(self) -> str:
        return _abi.term_text(self._term)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (str(self),), {"_symbols": self._symbols}


def sqrt(term: TermLike) -> Term:
    """The square root that is not negative. It is undefined where the term is negative."""
    return surd(term, 2)


def surd(term: TermLike, degree: int) -> Term:
    """The real root of this degree. For an even degree it is undefined where the term is negative."""
    return _apply(lambda handle: _abi.term_surd(handle, degree), term)


def signum(term: TermLike) -> Term:
    """-1, 0 or 1, with the sign of the term."""
    return _apply(_abi.term_signum, term)


def min_of(first: TermLike, *others: TermLike) -> Term:
    """The least of the terms."""
    return reduce(lambda least, other: _apply(_abi.term_min, least, other), others, Term(first))


def max_of(first: TermLike, *others: TermLike) -> Term:
    """The greatest of the terms."""
    return reduce(lambda greatest, other: _apply(_abi.term_max, greatest, other), others, Term(first))


def piecewise(*cases: tuple[FormulaLike, TermLike], otherwise: TermLike = 0) -> Term:
    """The term of the first `(condition, term)` whose condition holds."""
    from .expressions import Formula

    result = Term(otherwise)
    for condition, term in ((Formula(condition), Term(term)) for condition, term in reversed(cases)):
        result = _made(_abi.term_piecewise(condition._handle, term._term, result._term), [condition, term, result])
    return result


def root_of(polynomial: TermLike, variable: object, root: int) -> Term:
    """A distinct real root in one variable, as a function of the others: from 1 on the left or -1 on the right."""
    return _apply(lambda handle: _abi.term_root(handle, variable_name(variable), root), polynomial)


def _is_plain(value: object) -> bool:
    return isinstance(value, Polynomial | int | Fraction)


class Polynomial(Term):
    """A polynomial with rational coefficients, from text, a number or a SymPy expression.

    As in SymPy, `==` says whether two polynomials are the same. A result that is no polynomial is a `Term`.
    """

    _handle: _abi.PolyHandle

    def __init__(self, value: PolynomialLike | NumberLike = 0) -> None:
        if isinstance(value, Polynomial):
            self._handle, self._symbols = value._handle, value._symbols
        elif isinstance(value, Term | Algebraic) or _sympy.is_expression(value):
            term = Term(value)
            self._handle, self._symbols = _abi.term_poly(term._term), term._symbols
        else:
            text, self._symbols = _read(value)
            self._handle = _abi.poly_parse(text)

    @cached_property
    def _term(self) -> _abi.TermHandle:
        return _abi.term_from_poly(self._handle)

    def _named(self, symbols: Symbols) -> Polynomial:
        return Polynomial._of(self._handle, symbols)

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

    def degree(self, variable: object) -> int:
        """The degree in one variable; 0 if that does not occur."""
        return _abi.poly_degree(self._handle, variable_name(variable))

    def coefficients(self, variable: object) -> list[Polynomial]:
        """The polynomials that multiply the powers of a variable, from power 0 up."""
        listed = _abi.poly_coefficients_in(self._handle, variable_name(variable))
        return [Polynomial._of(_abi.list_poly(listed, k), self._symbols) for k in range(_abi.list_count(listed))]

    def derivative(self, variable: object) -> Polynomial:
        """The partial derivative."""
        return Polynomial._of(_abi.poly_derivative(self._handle, variable_name(variable)), self._symbols)

    def substitute(self, variable: object, replacement: PolynomialLike) -> Polynomial:
        """The polynomial with `replacement` in place of a variable."""
        return self._with(lambda own, new: _abi.poly_substitute(own, variable_name(variable), new), replacement)

    def gcd(self, other: PolynomialLike, **options: Unpack[Options]) -> Polynomial:
        """The greatest common divisor, with coprime integer coefficients."""
        return self._with(lambda *pair: _abi.job_poly(run(_abi.poly_gcd_start, *pair, options=options)), other)

    def factors(self, **options: Unpack[Options]) -> tuple[Fraction, list[tuple[Polynomial, int]]]:
        """A constant, and the irreducible factors with their multiplicities."""
        listed = _abi.job_list(run(_abi.poly_factors_start, self._handle, options=options))
        places = range(1, _abi.list_count(listed), 2)
        factors = [
            (Polynomial._of(_abi.list_poly(listed, k), self._symbols), _abi.list_integer(listed, k + 1)) for k in places
        ]
        return fraction(_abi.poly_text(_abi.list_poly(listed, 0))), factors

    def resultant(self, other: PolynomialLike, variable: object, **options: Unpack[Options]) -> Polynomial:
        """The determinant of the Sylvester matrix in a variable, with this polynomial's rows first."""
        name = variable_name(variable)
        return self._with(
            lambda *pair: _abi.job_poly(run(_abi.poly_resultant_start, *pair, name, options=options)), other
        )

    def discriminant(self, variable: object, **options: Unpack[Options]) -> Polynomial:
        """The discriminant in a variable, such as b^2 - 4*a*c for degree 2."""
        job = run(_abi.poly_discriminant_start, self._handle, variable_name(variable), options=options)
        return Polynomial._of(_abi.job_poly(job), self._symbols)

    def real_roots(self, **options: Unpack[Options]) -> list[Number]:
        """The distinct real roots, from the left, of a polynomial in one variable."""
        return numbers_in(_abi.job_list(run(_abi.poly_real_roots_start, self._handle, options=options)))

    def _with(self, operation: Callable[..., _abi.PolyHandle], other: Any) -> Polynomial:
        other = Polynomial(other)
        return Polynomial._of(operation(self._handle, other._handle), _sympy.merged([self._symbols, other._symbols]))

    @overload
    def __add__(self, other: Polynomial | Rational) -> Polynomial: ...
    @overload
    def __add__(self, other: TermLike) -> Term: ...
    def __add__(self, other: TermLike) -> Term:
        return self._with(_abi.poly_add, other) if _is_plain(other) else super().__add__(other)

    @overload
    def __sub__(self, other: Polynomial | Rational) -> Polynomial: ...
    @overload
    def __sub__(self, other: TermLike) -> Term: ...
    def __sub__(self, other: TermLike) -> Term:
        return self._with(_abi.poly_subtract, other) if _is_plain(other) else super().__sub__(other)

    @overload
    def __mul__(self, other: Polynomial | Rational) -> Polynomial: ...
    @overload
    def __mul__(self, other: TermLike) -> Term: ...
    def __mul__(self, other: TermLike) -> Term:
        return self._with(_abi.poly_multiply, other) if _is_plain(other) else super().__mul__(other)

    @overload
    def __radd__(self, other: Rational) -> Polynomial: ...
    @overload
    def __radd__(self, other: Algebraic | str) -> Term: ...
    def __radd__(self, other: Algebraic | Rational | str) -> Term:
        return self + other if _is_plain(other) else _apply(_abi.term_add, other, self)

    @overload
    def __rsub__(self, other: Rational) -> Polynomial: ...
    @overload
    def __rsub__(self, other: Algebraic | str) -> Term: ...
    def __rsub__(self, other: Algebraic | Rational | str) -> Term:
        return _apply(_abi.term_subtract, other, self)

    @overload
    def __rmul__(self, other: Rational) -> Polynomial: ...
    @overload
    def __rmul__(self, other: Algebraic | str) -> Term: ...
    def __rmul__(self, other: Algebraic | Rational | str) -> Term:
        return self * other if _is_plain(other) else _apply(_abi.term_multiply, other, self)

    @overload
    def __truediv__(self, other: Rational) -> Polynomial: ...
    @overload
    def __truediv__(self, other: TermLike) -> Term: ...
    def __truediv__(self, other: TermLike) -> Term:
        return self._with(_abi.poly_divide, other) if isinstance(other, Rational) else super().__truediv__(other)

    @overload
    def __pow__(self, power: int) -> Polynomial: ...
    @overload
    def __pow__(self, power: Rational) -> Term: ...
    def __pow__(self, power: Rational) -> Term:
        if isinstance(power, int) and power >= 0:
            return Polynomial._of(_abi.poly_power(self._handle, power), self._symbols)
        return super().__pow__(power)

    def __neg__(self) -> Polynomial:
        return Polynomial._of(_abi.poly_negate(self._handle), self._symbols)

    def __pos__(self) -> Polynomial:
        return self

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


def _names(text: str) -> list[str]:
    return re.findall(r"[^\s,\[]+(?:\[[^\]]*\])?", text)


def variables(names: str | Iterable[str]) -> tuple[Polynomial, ...]:
    """One polynomial for each name: `x, y = variables("x y")`."""
    listed = _names(names) if isinstance(names, str) else names
    return tuple(Polynomial._of(_abi.poly_from_name(name), {}) for name in listed)
