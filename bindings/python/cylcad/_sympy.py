"""SymPy expressions in and out. SymPy is imported only once it is asked for."""

import sys
from collections.abc import Iterable
from typing import Any

from ._object import Symbols
from ._text import quoted, rational_text
from .errors import InvalidError

_JOINED = {"Add": "+", "Mul": "*", "And": " and ", "Or": " or ", "Xor": " xor ", "Implies": " implies "}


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
    return symbols[name] if name in symbols else module().Symbol(name)


def merged(all_symbols: Iterable[Symbols]) -> Symbols:
    """The library knows variables by name, so two symbols of one name would silently become one."""
    known: dict[str, Any] = {}
    for symbols in all_symbols:
        for name, value in symbols.items():
            if known.setdefault(name, value) != value:
                raise InvalidError(f"two different SymPy symbols are both called `{name}`")
    return known


def read(expression: Any) -> tuple[str, Symbols]:
    """The expression in the library's syntax, and its symbols."""
    sympy, found = module(), []

    def text(node: Any) -> str:
        kind = type(node).__name__
        if isinstance(node, sympy.Poly):
            if node.domain.is_FiniteField:
                raise InvalidError(f"`{node}` is over a finite field")
            return text(node.as_expr())
        if isinstance(node, sympy.Symbol | sympy.Indexed):
            found.append({str(node): node})
            return quoted(str(node))
        if node.is_Rational:
            return f"({rational_text(node)})"
        if node.is_Float:
            return f"({rational_text(sympy.Rational(str(node)))})"
        if node is sympy.true or node is sympy.false:
            return str(node).lower()
        if node.is_Pow and node.exp.is_Integer and node.exp >= 0:
            return f"({text(node.base)}^{node.exp})"
        if node.is_Relational:
            return f"({text(node.lhs)} {node.rel_op} {text(node.rhs)})"
        if kind not in (*_JOINED, "Not", "Equivalent", "ITE"):
            raise InvalidError(f"`{node}` is not a polynomial with rational coefficients")
        parts = [text(part) for part in node.args]
        if kind == "Not":
            return f"(not {parts[0]})"
        if kind == "Equivalent":
            return "(" + " and ".join(f"({parts[0]} iff {part})" for part in parts[1:]) + ")"
        if kind == "ITE":
            return f"({parts[0]} and {parts[1]} or not {parts[0]} and {parts[2]})"
        return "(" + _JOINED[kind].join(parts) + ")"

    return text(expression), merged(found)
