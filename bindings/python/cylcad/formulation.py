"""Orders of the variables and designated constraints: listing, measuring and ranking them."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _abi
from ._object import Symbols, View
from ._work import run
from .expressions import Polynomial, Problem, ProblemLike, as_problem
from .options import Options

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Clause(NamedTuple):
    """The `others` keep their signs where the product of `constraint` vanishes; without any, everywhere."""

    constraint: tuple[Polynomial, ...]
    others: tuple[Polynomial, ...]


@dataclass(frozen=True)
class Formulation:
    """One way to pose a problem. `decompose(problem, **formulation.options)` takes it."""

    variables: tuple[str, ...]
    invariance: str
    clauses: tuple[Clause, ...]
    options: Options = field(repr=False, hash=False)
    rank: int | None
    sotd: int | None
    ndrr: int | None
    full_cells: int | None


class Ranking(View[Formulation]):
    """Formulations, best first if they are ranked. `complete` is false if the bound on work left some out."""

    def __init__(self, table: dict[str, Any], symbols: Symbols, summary: Callable[[], str]) -> None:
        self._table, self._symbols, self._summary = table, symbols, summary
        self.complete: bool = table["complete"]
        self.notes: list[str] = table["notes"]

        def polynomials(texts: list[str]) -> tuple[Polynomial, ...]:
            return tuple(Polynomial._of(_abi.poly_parse(text), symbols) for text in texts)

        def formulation(position: int) -> Formulation:
            row = table["candidates"][position]
            clauses = (Clause(polynomials(each["constraint"]), polynomials(each["others"])) for each in row["clauses"])
            plain = {name: row[name] for name in ("invariance", "options", "rank", "sotd", "ndrr", "full_cells")}
            return Formulation(variables=tuple(row["variables"]), clauses=tuple(clauses), **plain)

        super().__init__(len(table["candidates"]), formulation)

    def __repr__(self) -> str:
        return self._summary().rstrip()

    def __reduce__(self) -> tuple[object, ...]:
        return Ranking, (self._table, self._symbols, partial(str, self._summary()))


def _ranking(start: Callable[..., _abi.JobHandle], source: ProblemLike, options: Options) -> Ranking:
    problem = as_problem(source, options)
    handle = _abi.job_ranking(run(start, problem._handle, options=options))

    def text(format: str, options: Options) -> str:
        return _abi.job_text(run(_abi.ranking_text_start, handle, format, options=options))

    return Ranking(json.loads(text("json", options)), problem._symbols, partial(text, "summary", {}))


def formulate(problem: ProblemLike, **options: Unpack[Options]) -> Ranking:
    """Ranks the formulations that the problem and the options leave open."""
    return _ranking(_abi.problem_formulate_start, problem, options)


def formulations(problem: ProblemLike = (), **options: Unpack[Options]) -> Ranking:
    """Lists the formulations that `formulate` would rank, without measuring them."""
    return _ranking(_abi.problem_formulations_start, problem, options)


def sotd(polynomials: ProblemLike) -> int:
    """The sum of the total degrees of all terms of the polynomials."""
    return _abi.problem_sotd(Problem(polynomials)._handle)


def ndrr(polynomials: ProblemLike, **options: Unpack[Options]) -> int:
    """The number of distinct real roots of polynomials in one variable."""
    return _abi.job_integer(run(_abi.problem_ndrr_start, as_problem(polynomials, options)._handle, options=options))
