"""SymPy's symbols, and their assumptions. SymPy is imported only once it is asked for."""

import sys
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from ._object import Symbols
from ._text import quoted
from .errors import AssumptionWarning, InvalidError

_SIGNS = ("negative", "zero", "positive")
# The relation to zero of a symbol that cannot have these signs.
_RELATIONS = {
    ("negative",): ">=",
    ("zero",): "<>",
    ("positive",): "<=",
    ("negative", "zero"): ">",
    ("zero", "positive"): "<",
    ("negative", "positive"): "=",
}


class Expression(Protocol):
    """Any object of SymPy's, to a type checker."""

    @property
    def free_symbols(self) -> Any: ...


class Bound(NamedTuple):
    """A symbol that occurs only under its quantifier, where its assumptions have been applied."""

    symbol: Any


def module() -> Any:
    try:
        import sympy
    except ImportError:
        raise ImportError("this needs SymPy: pip install sympy") from None
    return sympy


def is_expression(value: object) -> bool:
    return isinstance(value, getattr(sys.modules.get("sympy"), "Basic", ()))


def is_formula(value: Any) -> bool:
    return isinstance(value, module().logic.boolalg.Boolean) and not value.is_Symbol


def symbol(name: str, symbols: Symbols) -> Any:
    found = symbols[name] if name in symbols else module().Symbol(name)
    return found.symbol if isinstance(found, Bound) else found


def symbols_in(variables: object) -> Symbols:
    """The SymPy symbols among one or more variables."""
    listed = variables if isinstance(variables, Iterable) else [variables]
    return merged({str(each): each} if is_expression(each) else getattr(each, "_symbols", {}) for each in listed)


def merged(all_symbols: Iterable[Symbols]) -> Symbols:
    """The library knows variables by name, so two symbols of one name would silently become one."""
    known: dict[str, Any] = {}
    for symbols in all_symbols:
        for name, value in symbols.items():
            if isinstance(known.setdefault(name, value), Bound):
                known[name] = value
            elif known[name] != value and not isinstance(value, Bound):
                raise InvalidError(f"two different SymPy symbols are both called `{name}`")
    return known


def _excluded_signs(value: Any) -> tuple[str, ...]:
    excluded = tuple(sign for sign in _SIGNS if getattr(value, f"is_{sign}") is False)
    return excluded if excluded in _RELATIONS else ()


def constraints(symbols: Symbols) -> list[str]:
    """What the free symbols assume about their signs, as relations."""
    excluded = {name: _excluded_signs(value) for name, value in symbols.items() if not isinstance(value, Bound)}
    return [f"{quoted(name)} {_RELATIONS[signs]} 0" for name, signs in excluded.items() if signs]


def warn(message: str) -> None:
    """The warning points at the caller of the package."""
    frame, level, package = sys._getframe(), 1, Path(__file__).parent
    while frame.f_back and Path(frame.f_code.co_filename).parent == package:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, AssumptionWarning, stacklevel=level)


def check_assumptions(value: Any) -> None:
    """Warns of what a symbol assumes beyond being real and having some signs."""
    honoured = module().Symbol("x", real=True, **dict.fromkeys(_excluded_signs(value), False)).assumptions0
    extra = {name: truth for name, truth in value.assumptions0.items() if honoured.get(name) != truth}
    if extra:
        name = min(extra, key=lambda name: (not extra[name], name not in ("integer", "imaginary", "irrational"), name))
        warn(f"the assumption {name}={extra[name]} on `{value}` is ignored: cylcad's variables range over real numbers")


def relation(left: Any, kind: str, right: Any) -> Any:
    """SymPy would drop a relation that follows from what its symbols assume, and so hide a bound."""
    sympy = module()
    return sympy.Rel(left, right, "==" if kind == "=" else kind, evaluate=not sympy.S(left - right).free_symbols)
