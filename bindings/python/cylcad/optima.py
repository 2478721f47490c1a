"""The least and the greatest value of a term over a set."""

from __future__ import annotations

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar, overload

from . import _abi, _sympy
from ._object import Symbols
from ._text import variables_text
from ._work import run
from .algebraic import Number, Point, number
from .errors import LimitError, RangeError
from .expressions import Formula
from .options import Options
from .questions import Question, QuestionLike, Solution
from .solved import End, Restriction, condition, restrictions
from .terms import Term, TermLike

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")
Answer = Literal["optimum", "unbounded", "unsat", "unknown"]
_ANSWERS: dict[int, Answer] = {
    _abi.SAT: "optimum",
    _abi.UNBOUNDED: "unbounded",
    _abi.UNSAT: "unsat",
    _abi.UNKNOWN: "unknown",
}


@dataclass(frozen=True)
class Optimum:
    """An infimum or a supremum. With the answer "unknown", `value` and `witness` are the best that was found."""

    answer: Answer
    value: Number | None
    attained: bool
    witness: Point | None
    bound: Number | None
    """A number that no value is proved to pass."""
    reason: str | None
    """With "unknown", the limit that was reached."""
    _text: str = field(repr=False, compare=False)

    def __str__(self) -> str:
        return self._text


class Piece(NamedTuple):
    """The optimum on one set of parameter values. A value that is `None` is infinite."""

    condition: tuple[Restriction, ...]
    value: End | None
    attained: bool


@dataclass(frozen=True)
class PiecewiseOptimum:
    """An optimum as a function of parameters. Outside its disjoint pieces no point satisfies the formula."""

    pieces: tuple[Piece, ...]
    is_maximum: bool
    _text: str = field(repr=False, compare=False)
    _symbols: Symbols = field(repr=False, compare=False)

    def to_sympy(self) -> Any:
        """The function as a `Piecewise`, which is `nan` outside the pieces."""
        sympy = _sympy.module()
        far = sympy.oo if self.is_maximum else -sympy.oo
        cases = [
            (own.value.to_sympy() if own.value else far, condition(own.condition, self._symbols)) for own in self.pieces
        ]
        return sympy.Piecewise(*cases, (sympy.nan, True))

    def __str__(self) -> str:
        return self._text


def _present(get: Callable[[], T]) -> T | None:
    with suppress(RangeError):
        return get()
    return None


def _piecewise(
    handle: _abi.OptimumHandle, parameters: object, is_maximum: bool, symbols: Symbols, options: Options
) -> PiecewiseOptimum:
    data = json.loads(
        _abi.job_text(run(_abi.optimum_piecewise_start, handle, variables_text(parameters), "json", options=options))
    )
    pieces = (
        Piece(restrictions(own["bounds"], symbols), own["value"] and End(own["value"], symbols), own["attained"])
        for own in data["pieces"]
    )
    return PiecewiseOptimum(tuple(pieces), is_maximum, data["text"].rstrip(), symbols)


def _optimize(
    is_maximum: bool, objective: TermLike, where: QuestionLike, parameters: object, options: Options
) -> Optimum | PiecewiseOptimum:
    term = Term(objective)
    question = Question(where, Formula._of(Formula("true")._handle, term._symbols), **options)
    handle = (_abi.question_maximum if is_maximum else _abi.question_minimum)(question._handle, term._term)
    if parameters is not None:
        return _piecewise(handle, parameters, is_maximum, question._symbols, options)
    reason = None
    try:
        _abi.job_status(run(_abi.optimum_search_start, handle, options=options))
    except LimitError as limit:
        reason = str(limit)
    # A point is read before its value. If a search that was abandoned still improves both, the value is its own.
    witness = _present(lambda: Solution._of(_abi.optimum_witness(handle), question._symbols).witness)
    answer = _ANSWERS[_abi.optimum_answer(handle)]
    value = term.value_at(witness) if witness and reason else _present(lambda: number(_abi.optimum_value(handle), {}))
    bound = _present(lambda: number(_abi.optimum_bound(handle), {}))
    text = _abi.optimum_text(handle, "text").rstrip()
    return Optimum(answer, value, bool(_abi.optimum_is_attained(handle)), witness, bound, reason, text)


@overload
def minimize(objective: TermLike, where: QuestionLike = ..., **options: Unpack[Options]) -> Optimum: ...
@overload
def minimize(
    objective: TermLike, where: QuestionLike = ..., *, parameters: object, **options: Unpack[Options]
) -> PiecewiseOptimum: ...
def minimize(
    objective: TermLike, where: QuestionLike = "true", *, parameters: object = None, **options: Unpack[Options]
) -> Optimum | PiecewiseOptimum:
    """The infimum of a term where a formula holds; with `parameters`, as a function of those variables."""
    return _optimize(False, objective, where, parameters, options)


@overload
def maximize(objective: TermLike, where: QuestionLike = ..., **options: Unpack[Options]) -> Optimum: ...
@overload
def maximize(
    objective: TermLike, where: QuestionLike = ..., *, parameters: object, **options: Unpack[Options]
) -> PiecewiseOptimum: ...
def maximize(
    objective: TermLike, where: QuestionLike = "true", *, parameters: object = None, **options: Unpack[Options]
) -> Optimum | PiecewiseOptimum:
    """The supremum, likewise."""
    return _optimize(True, objective, where, parameters, options)
