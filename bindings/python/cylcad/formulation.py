"""Orders of the variables and designated constraints: listing, measuring and ranking them."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from . import _abi
from ._object import View
from ._work import run
from .expressions import Polynomial, Problem, ProblemLike, as_problem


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
    options: dict[str, str] = field(repr=False, hash=False)
    rank: int | None
    sotd: int | None
    ndrr: int | None
    full_cells: int | None


class Ranking(View[Formulation]):
    """Formulations, best first if they are ranked. `complete` is false if the bound on work left some out."""

    def __init__(self, start: Callable[..., _abi.JobHandle], problem: Problem, options: Mapping[str, Any]) -> None:
        handle = self._handle = _abi.job_ranking(run(start, problem._handle, options=options))
        table = json.loads(_abi.job_text(run(_abi.ranking_text_start, handle, "json", options=options)))
        self.complete: bool = table["complete"]
        self.notes: list[str] = table["notes"]

        def polynomials(texts: list[str]) -> tuple[Polynomial, ...]:
            return tuple(Polynomial._of(_abi.poly_parse(text), problem._symbols) for text in texts)

        def formulation(position: int) -> Formulation:
            row = table["candidates"][position]
            clauses = (Clause(polynomials(each["constraint"]), polynomials(each["others"])) for each in row["clauses"])
            plain = {name: row[name] for name in ("invariance", "options", "rank", "sotd", "ndrr", "full_cells")}
            return Formulation(variables=tuple(row["variables"]), clauses=tuple(clauses), **plain)

        super().__init__(len(table["candidates"]), formulation)

    def __repr__(self) -> str:
        return _abi.job_text(run(_abi.ranking_text_start, self._handle, "summary", options={})).rstrip()


def formulate(problem: ProblemLike, **options: Any) -> Ranking:
    """Ranks the formulations that the problem and the options leave open."""
    return Ranking(_abi.problem_formulate_start, as_problem(problem, options), options)


def formulations(problem: ProblemLike = (), **options: Any) -> Ranking:
    """Lists the formulations that `formulate` would rank, without measuring them."""
    return Ranking(_abi.problem_formulations_start, as_problem(problem, options), options)


def sotd(polynomials: ProblemLike) -> int:
    """The sum of the total degrees of all terms of the polynomials."""
    return _abi.problem_sotd(Problem(polynomials)._handle)


def ndrr(polynomials: ProblemLike, **options: Any) -> int:
    """The number of distinct real roots of polynomials in one variable."""
    return _abi.job_integer(run(_abi.problem_ndrr_start, as_problem(polynomials, options)._handle, options=options))
