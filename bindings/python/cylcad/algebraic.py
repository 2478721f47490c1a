"""Real algebraic numbers. A rational one is always a `Fraction`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

from . import _abi, _sympy
from ._object import Symbols
from ._text import fraction
from .errors import InvalidError
from .expressions import Polynomial


@dataclass(frozen=True)
class Algebraic:
    """The one root of `polynomial` strictly inside `interval`. `float()` gives it as a double.

    In a sample point the polynomial may use earlier variables, which stand for their coordinates.
    """

    polynomial: Polynomial
    interval: tuple[Fraction, Fraction]
    approx: float

    def __float__(self) -> float:
        return self.approx

    def __repr__(self) -> str:
        return f"Algebraic({self.approx!r}, root of {self.polynomial})"

    def to_sympy(self) -> Any:
        """The number in radicals if its degree is 2, and else as a `CRootOf`."""
        if len(self.polynomial.variables) != 1:
            raise InvalidError("this number is given over earlier coordinates; take it from Cell.minimal()")
        sympy = _sympy.module()
        polynomial = sympy.Poly.from_dict(self.polynomial.terms(), sympy.Symbol("x")).sqf_part()
        return sympy.rootof(polynomial, int(polynomial.count_roots(sup=sympy.Rational(self.interval[0]))))


Number: TypeAlias = Fraction | Algebraic


def number(handle: _abi.NumberHandle, symbols: Symbols) -> Number:
    lower, upper = (fraction(_abi.number_end(handle, side)) for side in (_abi.LOWER, _abi.UPPER))
    if _abi.number_is_rational(handle):
        return lower
    return Algebraic(Polynomial._of(_abi.number_poly(handle), symbols), (lower, upper), _abi.number_approx(handle))


def point_to_sympy(point: Mapping[str, Number | bool], symbols: Symbols) -> dict[Any, Any]:
    return {
        _sympy.symbol(name, symbols): value.to_sympy() if isinstance(value, Algebraic) else _sympy.module().S(value)
        for name, value in point.items()
    }
