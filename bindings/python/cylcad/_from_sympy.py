"""A SymPy expression as text in the library's syntax."""

from typing import Any

from . import _sympy
from ._object import Symbols
from ._text import quoted, rational_text
from .errors import InvalidError

_JOINED = {"Add": "+", "Mul": "*", "And": " and ", "Or": " or ", "Xor": " xor ", "Implies": " implies "}
_FUNCTIONS = {"Abs": "abs", "sign": "signum", "Min": "min", "Max": "max", "Not": "not"}
_SIGNS = {"positive": ">", "negative": "<", "nonnegative": ">=", "nonpositive": "<=", "zero": "=", "nonzero": "<>"}
_COMPARISONS = {"eq": "=", "ne": "<>", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}
_UNDEFINED = "sqrt(-1)"


def read(expression: Any) -> tuple[str, Symbols]:
    """The text, and the symbols in it."""
    reader = _Reader()
    text = reader.conjunct(expression)
    symbols = _sympy.merged(reader.found)
    for symbol in symbols.values():
        _sympy.check_assumptions(symbol)
    return text, symbols


class _Reader:
    def __init__(self) -> None:
        self.sympy = _sympy.module()
        self.found: list[Symbols] = []

    def conjunct(self, node: Any) -> str:
        """Only at the top can a predicate such as `Q.integer` be dropped, which weakens the formula."""
        if isinstance(node, self.sympy.And):
            return "(" + " and ".join(map(self.conjunct, node.args)) + ")"
        if isinstance(node, self.sympy.AppliedPredicate) and self.predicate(node) is None:
            _sympy.warn(f"the assumption `{node}` is ignored: cylcad's variables range over real numbers")
            return "true"
        return self.text(node)

    def predicate(self, node: Any) -> str | None:
        name, parts = str(node.function.name).removeprefix("extended_"), node.arguments
        if name in _SIGNS:
            return f"({self.text(parts[0])} {_SIGNS[name]} 0)"
        if name in _COMPARISONS:
            return self.relation(parts[0], _COMPARISONS[name], parts[1])
        if name in ("real", "finite"):
            return self.relation(parts[0], "<", self.sympy.oo)
        return self.text(parts[0]) if name == "is_true" else None

    def relation(self, left: Any, symbol: str, right: Any) -> str:
        """SymPy writes an unbounded interval with `oo`, which a term stays short of wherever it is defined."""
        ends = (-self.sympy.oo, self.sympy.oo)
        if left not in ends and right not in ends:
            return f"({self.text(left)} {symbol} {self.text(right)})"
        if not self.sympy.Rel(*(side if side in ends else 0 for side in (left, right)), symbol.replace("<>", "!=")):
            return "false"
        finite = [self.text(side) for side in (left, right) if side not in ends]
        return f"({finite[0]} = {finite[0]})" if finite else "true"

    def constant(self, node: Any) -> str | None:
        """A real algebraic number in any spelling, such as cos(pi/7). Floats propose a root, which is then proved."""
        sympy = self.sympy
        x = sympy.Symbol("x")
        try:
            minimal = sympy.minimal_polynomial(node, x, polys=True)
        except (sympy.polys.polyerrors.BasePolynomialError, NotImplementedError):
            return None
        value, roots = node.evalf(50), list(enumerate(minimal.real_roots(), 1))
        for position, root in sorted(roots, key=lambda each: abs(each[1].evalf(50) - value)):
            if sympy.minimal_polynomial(node - root, x) == x:
                return self.root(minimal, position)
        return None

    def root(self, polynomial: Any, position: int) -> str:
        terms = (f"({rational_text(coefficient)})*x^{power}" for (power,), coefficient in polynomial.terms())
        return f"root({'+'.join(terms)}, x, {position})"

    def text(self, node: Any) -> str:
        sympy = self.sympy
        if isinstance(node, sympy.Expr) and node.args and node.is_number and not isinstance(node, sympy.CRootOf):
            # A real constant may have parts that are not real, as Cardano's formula has.
            parts = sympy.preorder_traversal(node)
            if any(
                part is sympy.I or (part.is_Pow and not part.exp.is_integer and part.base.is_negative) for part in parts
            ):
                return self.constant(node) or self.refuse(node)
        return self.operation(node) or (node.is_number and self.constant(node)) or self.refuse(node)

    def refuse(self, node: Any) -> str:
        raise InvalidError(f"`{node}` is not a polynomial, nor any other real semi-algebraic term or formula")

    def operation(self, node: Any) -> str | None:
        sympy, kind = self.sympy, type(node).__name__
        if isinstance(node, sympy.Poly):
            if node.domain.is_FiniteField:
                raise InvalidError(f"`{node}` is over a finite field")
            return self.text(node.as_expr())
        if isinstance(node, sympy.Symbol | sympy.Indexed):
            self.found.append({str(node): node})
            return quoted(str(node))
        if node.is_Rational or node.is_Float:
            return f"({rational_text(node if node.is_Rational else sympy.Rational(str(node)))})"
        if node is sympy.true or node is sympy.false:
            return str(node).lower()
        if node is sympy.nan:
            return _UNDEFINED
        if node.is_Pow and (node.exp.is_Rational or node.exp.is_Float):
            return f"({self.text(node.base)}^{self.text(node.exp)})"
        if node.is_Relational:
            return self.relation(node.lhs, node.rel_op, node.rhs)
        if isinstance(node, sympy.AppliedPredicate):
            return self.predicate(node)
        if isinstance(node, sympy.CRootOf):
            # The polynomial is irreducible, and its real roots come first, from the left.
            return self.root(node.poly, node.index + 1) if node.is_real else self.refuse(node)
        if kind == "RealRoot":
            function, position = node.args
            inner = sympy.Symbol(f"root of {function}")
            polynomial = self.text(function(inner))
            self.found = [each for each in self.found if inner.name not in each]
            return f"root({polynomial}, {quoted(inner.name)}, {position})"
        if kind == "Piecewise":
            cases = [f"{self.text(condition)}, {self.text(value)}" for value, condition in node.args]
            return f"piecewise({', '.join(cases)}, {_UNDEFINED})"
        if kind == "Heaviside":
            return self.text(node.rewrite(sympy.Piecewise))
        if kind == "Contains" and hasattr(node.args[1], "as_relational"):
            return self.text(node.args[1].as_relational(node.args[0]))
        if kind in ("re", "conjugate", "im") and node.args[0].is_polynomial():
            part = self.text(node.args[0])
            return f"(0*{part})" if kind == "im" else part
        if kind == "UnevaluatedExpr":
            return self.text(node.args[0])
        if kind not in (*_JOINED, *_FUNCTIONS, "Equivalent", "ITE"):
            return None
        parts = [self.text(part) for part in node.args]
        if kind in _FUNCTIONS:
            return f"({_FUNCTIONS[kind]}({', '.join(parts)}))"
        if kind == "Equivalent":
            return "(" + " and ".join(f"({parts[0]} iff {part})" for part in parts[1:]) + ")"
        if kind == "ITE":
            return f"({parts[0]} and {parts[1]} or not {parts[0]} and {parts[2]})"
        return "(" + _JOINED[kind].join(parts) + ")"
