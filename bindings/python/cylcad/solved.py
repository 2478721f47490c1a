"""The solved form of a set: bounds on each variable in terms of the earlier ones."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from . import _sympy
from ._object import Symbols
from .algebraic import Algebraic
from .errors import InvalidError
from .expressions import Formula
from .terms import Polynomial, Term


@dataclass(frozen=True)
class End:
    """An end of an interval, in terms of earlier variables. `str()` gives its text."""

    _data: Mapping[str, Any]
    _symbols: Symbols

    @property
    def term(self) -> Term:
        """The end as a term, to evaluate or to use in the next question."""
        return Term._of(Term(str(self))._term, self._symbols)

    def to_sympy(self) -> Any:
        """The end in radicals or as a `CRootOf`. A root that depends on other variables is `RealRoot(Lambda, k)`."""
        sympy, data = _sympy.module(), self._data

        def part(name: str) -> Any:
            return Polynomial(data[name])._named(self._symbols).to_sympy()

        if "root" not in data:
            return (part("offset") + part("factor") * sympy.sqrt(part("radicand"))) / part("denominator")
        if len(Polynomial(data["polynomial"]).variables) == 1:
            return Algebraic(data["polynomial"], root=data["root"]).to_sympy()
        unknown = _sympy.symbol(data["variable"], self._symbols)
        return sympy.Function("RealRoot")(sympy.Lambda(unknown, part("polynomial")), data["root"])

    def __hash__(self) -> int:
        return hash(str(self))

    def __str__(self) -> str:
        return str(self._data["text"])

    def __repr__(self) -> str:
        return f"<End {self}>"


class Restriction(NamedTuple):
    """The interval in which one variable lies. An end that is `None` is infinite."""

    variable: str
    lower: End | None
    upper: End | None
    includes_lower: bool
    includes_upper: bool


def restrictions(chain: list[dict[str, Any]], symbols: Symbols) -> tuple[Restriction, ...]:
    def end(data: dict[str, Any] | None) -> End | None:
        return None if data is None else End(data, symbols)

    return tuple(
        Restriction(own["variable"], end(own["lower"]), end(own["upper"]), own["includes_lower"], own["includes_upper"])
        for own in chain
    )


def condition(chain: tuple[Restriction, ...], symbols: Symbols) -> Any:
    """The conjunction of restrictions, in SymPy."""
    relations = []
    for own in chain:
        sides = [(own.lower, ">=" if own.includes_lower else ">"), (own.upper, "<=" if own.includes_upper else "<")]
        for end, kind in [(own.lower, "=")] if own.lower == own.upper else sides:
            if end is not None:
                relations.append(_sympy.relation(_sympy.symbol(own.variable, symbols), kind, end.to_sympy()))
    return _sympy.module().And(*relations)


@dataclass(frozen=True, eq=False, repr=False)
class SolvedForm:
    """A set as a textbook writes it, such as `1 <= x <= 3 and y > sqrt(x)`. `str()` gives that text."""

    _data: Mapping[str, Any]
    _symbols: Symbols

    @property
    def variables(self) -> tuple[str, ...]:
        """The variables that matter, base first."""
        return tuple(self._data["variables"])

    @property
    def alternatives(self) -> list[tuple[Restriction, ...]]:
        """Disjoint sets whose union is the whole. Each restricts some variables, base first."""
        return [restrictions(chain, self._symbols) for chain in self._data["alternatives"]]

    @property
    def formula(self) -> Formula:
        """The set as a formula, for the next question."""
        return Formula._of(Formula(str(self))._handle, self._symbols)

    def text(self, format: str = "infix") -> str:
        """The set as "infix" or "maple"."""
        text = {"infix": self._data["text"], "maple": self._data["maple"]}.get(format)
        if text is None:
            raise InvalidError(f'this solved form cannot be written as `{format}`; use "infix"')
        return str(text)

    def to_sympy(self) -> Any:
        """The set as a SymPy condition."""
        sympy = _sympy.module()

        def convert(node: dict[str, Any]) -> Any:
            if "left" not in node:
                return sympy.And(*map(convert, node["and"])) if "and" in node else sympy.Or(*map(convert, node["or"]))
            left = Polynomial(node["left"])._named(self._symbols).to_sympy()
            return _sympy.relation(left, node["relation"], End(node["right"], self._symbols).to_sympy())

        return convert(self._data["formula"])

    def _as_set(self, name: str, symbols: Symbols) -> Any:
        """The values of the last variable."""
        sympy = _sympy.module()
        cases: dict[tuple[Restriction, ...], list[Any]] = {}
        for chain in (restrictions(chain, symbols) for chain in self._data["alternatives"]):
            if not chain or chain[-1].variable != name:
                cases[chain] = [sympy.Reals]
                continue
            own = chain[-1]
            lower = own.lower.to_sympy() if own.lower else -sympy.oo
            upper = own.upper.to_sympy() if own.upper else sympy.oo
            interval = sympy.Interval(lower, upper, not own.includes_lower, not own.includes_upper)
            cases.setdefault(chain[:-1], []).append(interval)
        pieces = [(sympy.Union(*sets), condition(chain, symbols)) for chain, sets in cases.items()]
        return sympy.Piecewise(*pieces, (sympy.EmptySet, True))

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"<SolvedForm {self}>"
