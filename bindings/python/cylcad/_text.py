"""Numbers and names as the library reads and writes them."""

import numbers
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

from .errors import InvalidError

Rational: TypeAlias = int | Fraction | Decimal | float


def rational_text(value: object) -> str:
    """A float stands for the decimal that it prints as."""
    if isinstance(value, numbers.Rational) and not isinstance(value, bool):
        # Decimal has no limit on digits, as `str` of an int has.
        return f"{Decimal(int(value.numerator))}/{Decimal(int(value.denominator))}".removesuffix("/1")
    if isinstance(value, float | Decimal):
        decimal = Decimal(str(value))
        if not decimal.is_finite():
            raise InvalidError(f"{value} is not a rational number")
        return rational_text(Fraction(decimal))
    raise TypeError(f"a rational number is needed here, not {type(value).__name__}")


def as_fraction(value: object) -> Fraction:
    return value if isinstance(value, Fraction) else fraction(rational_text(value))


def fraction(text: str) -> Fraction:
    numerator, _, denominator = text.partition("/")
    return Fraction(int(Decimal(numerator)), int(Decimal(denominator or 1)))


def quoted(name: str) -> str:
    return "`" + name.replace("\\", "\\\\").replace("`", "``") + "`"


def variable_name(variable: Any) -> str:
    """The name of a string, of a SymPy symbol, or of a polynomial that is one variable."""
    if isinstance(variable, str) or getattr(variable, "is_symbol", False):
        return str(variable)
    if not hasattr(variable, "variables"):
        raise TypeError(f"a variable is needed here, not {type(variable).__name__}")
    if variable.terms() != {(1,): 1}:
        raise InvalidError(f"`{variable}` is not a variable")
    return str(variable.variables[0])


def variable_text(variable: object) -> str:
    """A string is a name as it is. So is a SymPy symbol's name; a polynomial prints its own."""
    return quoted(str(variable)) if isinstance(variable, str) or hasattr(variable, "is_Symbol") else str(variable)


def variables_text(variables: object, separator: str = ", ") -> str:
    """Text such as "x, y" or "x < y" passes as it is."""
    if isinstance(variables, str):
        return variables
    return separator.join(map(variable_text, variables if isinstance(variables, Iterable) else [variables]))
