"""Real algebraic numbers. A result that is rational is a `Fraction`."""

from __future__ import annotations

import math
import numbers
import operator
import struct
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from . import _abi, _sympy
from ._object import Object, Symbols
from ._text import Rational, as_fraction, fraction, variable_name
from ._work import run
from .errors import InvalidError

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from .options import Work
    from .terms import Polynomial, PolynomialLike

Number: TypeAlias = "Fraction | Algebraic"
Real: TypeAlias = "Rational | Algebraic"
NumberLike: TypeAlias = "Real | str | _sympy.Expression"


def _arithmetic(operation: Callable[..., _abi.NumberHandle], reflected: bool = False) -> Any:
    def method(self: Algebraic, other: object) -> Any:
        if not is_real(other):
            return NotImplemented
        handles = [self._handle, number_handle(other)]
        return number(operation(*(handles[::-1] if reflected else handles)), {})

    return method


def _comparison(holds: Callable[[Any, Any], bool]) -> Any:
    def method(self: Algebraic, other: Any) -> Any:
        if isinstance(other, float | Decimal):
            # As with a Fraction, a float is compared by its exact value.
            if other != other or other in (math.inf, -math.inf):
                return holds(0, float(other))
            other = Fraction(other)
        return holds(_abi.number_compare(self._handle, number_handle(other)), 0) if is_real(other) else NotImplemented

    return method


class Algebraic(Object[_abi.NumberHandle]):
    """A real algebraic number, with exact arithmetic and comparison. `float()` gives it as a double.

    `Algebraic("x^3 - 2*x", root=3)` counts the distinct real roots from 1 on the left, or from -1 on the right.
    `Algebraic("x^2 - 2", (1, 2))` is the one root in an interval. Without either, the first argument is the number
    itself: a rational, a SymPy constant, or text such as "1 + sqrt(2)".
    """

    def __init__(
        self,
        polynomial: PolynomialLike | NumberLike,
        interval: tuple[NumberLike, NumberLike] | None = None,
        approx: float | None = None,
        *,
        root: int | None = None,
    ) -> None:
        from .terms import Polynomial

        self._symbols = {}
        if root is not None and interval is not None:
            raise InvalidError("give a root's number or an interval, not both")
        if root is not None:
            self._handle = _abi.number_from_root(Polynomial(polynomial)._handle, root)
        elif interval is not None:
            lower, upper = map(number_handle, interval)
            self._handle = _abi.number_from_interval(Polynomial(polynomial)._handle, lower, upper)
        else:
            self._handle = number_handle(polynomial)

    @cached_property
    def _given(self) -> tuple[Polynomial, tuple[Fraction, Fraction]]:
        from .terms import Polynomial

        lower, upper = (fraction(_abi.number_end(self._handle, side)) for side in (_abi.LOWER, _abi.UPPER))
        if _abi.number_is_rational(self._handle):
            return Polynomial("x") * lower.denominator - lower.numerator, (lower - 1, upper + 1)
        return Polynomial._of(_abi.number_poly(self._handle), self._symbols), (lower, upper)

    @property
    def polynomial(self) -> Polynomial:
        """The minimal polynomial, except in `Cell.sample`: there it may use earlier coordinates by their variables."""
        return self._given[0]

    @property
    def interval(self) -> tuple[Fraction, Fraction]:
        """Rational ends, strictly between which the number is the only root of `polynomial`."""
        return self._given[1]

    @property
    def approx(self) -> float:
        """The number as a double."""
        return _abi.number_approx(self._handle)

    @property
    def root(self) -> int:
        """Which real root of its minimal polynomial the number is, from the left and from 1."""
        return _abi.number_root(self._handle)

    @property
    def sign(self) -> int:
        """-1, 0 or 1."""
        return _abi.number_sign(self._handle)

    def minimal_polynomial(self, variable: object = "x") -> Polynomial:
        """The irreducible polynomial with coprime integer coefficients that has this root."""
        least = Algebraic._of(_abi.number_minimal(self._handle), {}).polynomial
        return least.from_terms([variable_name(variable)], least.terms())._named(_sympy.symbols_in([variable]))

    def bounds(self, bits: int) -> tuple[Fraction, Fraction]:
        """Rationals below and above that are at most 2^-`bits` apart."""
        lower, upper = (_rational(_abi.number_bound(self._handle, side, bits)) for side in (_abi.LOWER, _abi.UPPER))
        return lower, upper

    def decimal(self, digits: int, **options: Unpack[Work]) -> str:
        """The number, correctly rounded to `digits` significant digits."""
        return _abi.job_text(run(_abi.number_decimal_start, self._handle, digits, options=options))

    def to_sympy(self) -> Any:
        """The number in radicals if its degree is 2, and else as a `CRootOf`."""
        sympy = _sympy.module()
        return sympy.rootof(sympy.Poly.from_dict(self.minimal_polynomial().terms(), sympy.Symbol("x")), self.root - 1)

    _sympy_ = to_sympy

    __add__: Callable[[Algebraic, Real], Number] = _arithmetic(_abi.number_add)
    __sub__: Callable[[Algebraic, Real], Number] = _arithmetic(_abi.number_subtract)
    __mul__: Callable[[Algebraic, Real], Number] = _arithmetic(_abi.number_multiply)
    __truediv__: Callable[[Algebraic, Real], Number] = _arithmetic(_abi.number_divide)
    __radd__: Callable[[Algebraic, Real], Number] = __add__
    __rmul__: Callable[[Algebraic, Real], Number] = __mul__
    __rsub__: Callable[[Algebraic, Real], Number] = _arithmetic(_abi.number_subtract, reflected=True)
    __rtruediv__: Callable[[Algebraic, Real], Number] = _arithmetic(_abi.number_divide, reflected=True)

    def __pow__(self, power: Rational) -> Number:
        """Unless the power is whole, the number must not be negative. `surd` gives real odd roots."""
        exponent, base = as_fraction(power), self._handle
        if exponent.denominator > 1:
            if self.sign < 0:
                raise InvalidError("a negative number has no power that is not whole; for a real odd root use surd")
            base = _abi.number_nth_root(base, exponent.denominator)
        return number(_abi.number_power(base, exponent.numerator), {})

    def __neg__(self) -> Number:
        return number(_abi.number_negate(self._handle), {})

    def __pos__(self) -> Number:
        return self

    def __abs__(self) -> Number:
        return -self if self.sign < 0 else self

    def __floor__(self) -> int:
        return int(_rational(_abi.number_floor(self._handle)))

    def __ceil__(self) -> int:
        return -math.floor(-self)

    def __trunc__(self) -> int:
        return math.ceil(self) if self.sign < 0 else math.floor(self)

    __int__ = __trunc__

    @overload
    def __round__(self) -> int: ...
    @overload
    def __round__(self, places: int) -> Fraction: ...
    def __round__(self, places: int | None = None) -> int | Fraction:
        scale = Fraction(10) ** (places or 0)
        scaled = self * scale
        nearest = round(scaled) if isinstance(scaled, Fraction) else math.floor(scaled + Fraction(1, 2))
        return nearest if places is None else nearest / scale

    def __float__(self) -> float:
        return self.approx

    def __bool__(self) -> bool:
        return self.sign != 0

    __lt__: Callable[[Algebraic, Real], bool] = _comparison(operator.lt)
    __le__: Callable[[Algebraic, Real], bool] = _comparison(operator.le)
    __gt__: Callable[[Algebraic, Real], bool] = _comparison(operator.gt)
    __ge__: Callable[[Algebraic, Real], bool] = _comparison(operator.ge)
    __eq__: Callable[[Any, object], bool] = _comparison(operator.eq)

    def __hash__(self) -> int:
        text = str(self)
        return hash(text if text.startswith("root") else fraction(text))

    def __str__(self) -> str:
        """Text that `Algebraic` and every reader of terms take, and that equal numbers share."""
        return _abi.number_text(self._handle)

    def __format__(self, layout: str) -> str:
        return format(self.approx, layout) if layout else str(self)

    def __repr__(self) -> str:
        return f"Algebraic({self.approx!r}, root of {self.polynomial})"

    def __reduce__(self) -> tuple[object, ...]:
        return Algebraic, (str(self),), {"_given": self._given}


def is_real(value: object) -> bool:
    """Whether the value is one of Python's numbers or ours. SymPy's are left to SymPy."""
    return isinstance(value, Algebraic | numbers.Rational | float | Decimal) and not _sympy.is_expression(value)


def _integer(value: int) -> _abi.NumberHandle:
    if value.bit_length() < 64:
        return _abi.number_from_integer(value)
    count = (value.bit_length() + 63) // 64
    words = struct.unpack(f"<{count}q", abs(value).to_bytes(8 * count, "little"))
    return _abi.number_from_words(1 if value > 0 else -1, words, count)


def number_handle(value: Any) -> _abi.NumberHandle:
    """Any constant as a number of the library's."""
    if isinstance(value, Algebraic):
        return value._handle
    if is_real(value):
        rational = as_fraction(int(value) if isinstance(value, bool) else value)
        top = _integer(rational.numerator)
        return top if rational.denominator == 1 else _abi.number_divide(top, _integer(rational.denominator))
    from .terms import Term

    return _abi.term_value(Term(value)._term, "", _abi.list_new(), None)


def number_list(values: Iterable[object]) -> _abi.ListHandle:
    listed = _abi.list_new()
    for value in values:
        _abi.list_add_number(listed, number_handle(value))
    return listed


def _rational(handle: _abi.NumberHandle) -> Fraction:
    return fraction(_abi.number_end(handle, _abi.LOWER))


def number(handle: _abi.NumberHandle, symbols: Symbols) -> Number:
    return _rational(handle) if _abi.number_is_rational(handle) else Algebraic._of(handle, symbols)


def numbers_in(listed: _abi.ListHandle) -> list[Number]:
    return [number(_abi.list_number(listed, item), {}) for item in range(_abi.list_count(listed))]


def rational_between(lower: NumberLike, upper: NumberLike) -> Fraction:
    """The rational strictly between two numbers that has the least denominator, and then is nearest to zero."""
    return _rational(_abi.number_between(number_handle(lower), number_handle(upper)))


class Point(dict[str, Any]):
    """Exact values by variable: a `Fraction`, an `Algebraic`, or a bool for a Bool variable of SMT-LIB.

    The keys are names. To look a value up, a SymPy symbol or one of `variables` serves as well.
    """

    def __init__(self, values: Iterable[tuple[str, Number | bool]] = (), symbols: Symbols | None = None) -> None:
        super().__init__(values)
        self._symbols = symbols or {}

    def __getitem__(self, variable: object) -> Number:
        value: Number = super().__getitem__(_key(variable))
        return value

    def __contains__(self, variable: object) -> bool:
        return super().__contains__(_key(variable))

    def get(self, variable: object, default: Any = None) -> Any:
        return super().get(_key(variable), default)

    def to_sympy(self) -> dict[Any, Any]:
        """The values as exact SymPy numbers by symbol, ready for `subs`."""
        return {_sympy.symbol(name, self._symbols): _sympy.module().S(value) for name, value in self.items()}


def _key(variable: Any) -> Any:
    try:
        return variable_name(variable)
    except (TypeError, InvalidError):
        return variable


PointLike: TypeAlias = "str | Iterable[NumberLike] | Mapping[Any, NumberLike]"


def coordinates(point: Iterable[NumberLike] | Mapping[Any, NumberLike], variables: tuple[str, ...]) -> list[NumberLike]:
    """A point that is given in order or by variable, in the order of the first few `variables`."""
    if not isinstance(point, Mapping):
        return list(point)
    given = {variable_name(variable): value for variable, value in point.items()}
    if strange := [name for name in given if name not in variables]:
        raise InvalidError(f"`{strange[0]}` is not among the variables {', '.join(variables)}")
    if missing := [name for name in variables[: len(given)] if name not in given]:
        raise InvalidError(f"the point has no value for `{missing[0]}`")
    return [given[name] for name in variables[: len(given)]]
