"""Solving, and eliminating quantifiers."""

from __future__ import annotations

import json
import os
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from . import _abi, _sympy
from ._object import Object
from ._text import variable_name
from ._work import run
from .algebraic import Algebraic, Point, number
from .errors import InvalidError, LimitError, RangeError
from .expressions import Formula, FormulaLike, Problem, ProblemLike, require_text
from .options import Choices, Options, Work
from .solved import SolvedForm

if TYPE_CHECKING:
    from typing_extensions import Unpack

QuestionLike: TypeAlias = "Question | ProblemLike"


def solve(question: QuestionLike, assuming: FormulaLike | None = None, **options: Unpack[Options]) -> Solution:
    """Whether a formula, or all of several, can be satisfied. At a limit the answer is "unknown"."""
    return Question(question, assuming, **options).solve(**options)


def eliminate(question: QuestionLike, assuming: FormulaLike | None = None, **options: Unpack[Options]) -> Formula:
    """A short formula without quantifiers that is equivalent wherever the assumption holds."""
    return Question(question, assuming, **options).eliminate(**options)


def solutions(
    question: QuestionLike, assuming: FormulaLike | None = None, **options: Unpack[Options]
) -> list[Point] | None:
    """All solutions in ascending order, or `None` if there are infinitely many."""
    return Question(question, assuming, **options).solutions(**options)


def solved_form(question: QuestionLike, assuming: FormulaLike | None = None, **options: Unpack[Options]) -> SolvedForm:
    """The set where a formula holds, as bounds on each variable in terms of those before it in `order`."""
    return Question(question, assuming, **options).solved_form(**options)


def solution_set(question: QuestionLike, variable: object, **options: Unpack[Choices]) -> Any:
    """The values of one variable that satisfy a formula, as a SymPy set with exact ends.

    If other variables are free, it is a `Piecewise` of such sets.
    """
    question, name = Question(question, None, **options), variable_name(variable)
    others = [other for other in question._variables() if other != name]
    form = question.solved_form(order=[*others, name] if name in question._variables() else None, **options)
    return form._as_set(name, _sympy.merged([question._symbols, _sympy.symbols_in([variable])]))


class Script(Object[_abi.ScriptHandle]):
    """A .cad file, an SMT-LIB 2 script or a QEPCAD B script, from its text or a `pathlib.Path`."""

    def __init__(self, source: str | os.PathLike[str], format: str = "auto", **options: Unpack[Options]) -> None:
        if isinstance(source, str):
            job = run(_abi.script_parse_start, require_text(source), format, options=options)
        else:
            job = run(_abi.script_read_start, os.fspath(source), format, options=options)
        self._handle, self._symbols = _abi.job_script(job), {}

    @property
    def format(self) -> str:
        """One of "cad", "smtlib" and "qepcad"."""
        return _abi.script_format(self._handle)

    @property
    def notes(self) -> list[str]:
        """What was passed over in reading."""
        return _abi.script_notes(self._handle).splitlines()

    @property
    def questions(self) -> list[Question]:
        """One for each `check-sat` of an SMT-LIB script; otherwise just one."""
        count = _abi.script_question_count(self._handle)
        return [Question._of(_abi.script_question(self._handle, question), {}) for question in range(count)]


class Question(Object[_abi.QuestionHandle]):
    """A formula to solve or to eliminate quantifiers from, and perhaps an assumption."""

    def __init__(self, source: QuestionLike, assuming: FormulaLike | None = None, **options: Unpack[Options]) -> None:
        if isinstance(source, str | os.PathLike):
            questions = Script(source, **options).questions
            if len(questions) != 1:
                raise InvalidError(f"the script asks {len(questions)} questions; take them from Script(...).questions")
            source = questions[0]
        if isinstance(source, Question):
            self._handle, self._symbols = source._handle, source._symbols
        else:
            problem = Problem(source)
            for constraint in map(Formula, _sympy.constraints(problem._symbols)):
                _abi.problem_add_formula(problem._handle, constraint._handle)
            self._handle, self._symbols = _abi.question_from_problem(problem._handle), problem._symbols
        if assuming is not None:
            assumption = Formula(assuming)
            for constraint in map(Formula, _sympy.constraints(assumption._symbols)):
                assumption &= constraint
            self._handle = _abi.question_assuming(self._handle, assumption._handle)
            self._symbols = _sympy.merged([self._symbols, assumption._symbols])

    @property
    def formula(self) -> Formula:
        """The formula, without the assumption."""
        return Formula._of(_abi.question_formula(self._handle), self._symbols)

    @property
    def assumption(self) -> Formula:
        """What is assumed; `true` if nothing is."""
        return Formula._of(_abi.question_assumption(self._handle), self._symbols)

    def solve(self, **options: Unpack[Options]) -> Solution:
        """As `cylcad.solve`."""
        job = run(_abi.question_solve_start, self._handle, options=options)
        return Solution._of(_abi.job_solution(job), self._symbols)

    def eliminate(self, **options: Unpack[Options]) -> Formula:
        """As `cylcad.eliminate`."""
        job = run(_abi.question_eliminate_start, self._handle, options=options)
        return Formula._of(_abi.job_formula(job), self._symbols)

    def solutions(self, **options: Unpack[Options]) -> list[Point] | None:
        """As `cylcad.solutions`."""
        job = run(_abi.question_solutions_start, self._handle, options=options)
        try:
            listed = _abi.job_list(job)
        except RangeError:
            return None
        return [
            Solution._of(_abi.list_solution(listed, k), self._symbols).witness for k in range(_abi.list_count(listed))
        ]

    def solved_form(self, **options: Unpack[Options]) -> SolvedForm:
        """As `cylcad.solved_form`."""
        job = run(_abi.question_solved_form_start, self._handle, "json", options=options)
        return SolvedForm(json.loads(_abi.job_text(job)), self._symbols)

    def _variables(self) -> list[str]:
        return [_abi.question_variable(self._handle, k) for k in range(_abi.question_variable_count(self._handle))]

    def cylindrical(self, format: str = "infix", **options: Unpack[Options]) -> str:
        """An equivalent formula that bounds each free variable by indexed roots: "infix", "maple" or "qepcad".

        The format "solved" gives the text of `solved_form`, which is far shorter.
        """
        if format == "solved":
            return str(self.solved_form(**options))
        return _abi.job_text(run(_abi.question_cylindrical_start, self._handle, format, options=options)).rstrip()

    def __repr__(self) -> str:
        return f"Question({str(self.formula)!r}, assuming={str(self.assumption)!r})"


class Solution(Object[_abi.SolutionHandle]):
    """What `solve` found. It is true for "sat" and false for "unsat"; testing an "unknown" raises `LimitError`."""

    @property
    def answer(self) -> Literal["sat", "unsat", "unknown"]:
        """Whether the formula can be satisfied."""
        code = _abi.solution_answer(self._handle)
        return "sat" if code == _abi.SAT else "unsat" if code == _abi.UNSAT else "unknown"

    @property
    def reason(self) -> str | None:
        """With "unknown", the limit that was reached."""
        return _abi.solution_reason(self._handle) or None

    def _names(self) -> list[str]:
        return [_abi.solution_variable(self._handle, k) for k in range(_abi.solution_variable_count(self._handle))]

    @property
    def witness(self) -> Point:
        """With "sat", exact values of the free variables and of those of leading existential quantifiers."""

        def value(variable: int) -> Any:
            if (truth := _abi.solution_truth(self._handle, variable)) != _abi.UNKNOWN:
                return bool(truth)
            return number(_abi.solution_value(self._handle, variable), self._symbols)

        return Point(((name, value(variable)) for variable, name in enumerate(self._names())), self._symbols)

    def decimal(self, digits: int, **options: Unpack[Work]) -> dict[str, str]:
        """The witness, correctly rounded to `digits` significant digits."""
        return {
            name: _abi.job_text(run(_abi.solution_decimal_start, self._handle, variable, digits, options=options))
            for variable, name in enumerate(self._names())
        }

    def to_sympy(self) -> dict[Any, Any]:
        """The witness as exact SymPy numbers by symbol, ready for `subs`."""
        return self.witness.to_sympy()

    def text(self, format: str = "text", **options: Unpack[Options]) -> str:
        """The answer and its witness as "text", "json", "maple" or "smtlib"."""
        return _abi.job_text(run(_abi.solution_text_start, self._handle, format, options=options))

    def __bool__(self) -> bool:
        if self.answer == "unknown":
            raise LimitError(f"the answer is unknown: {self.reason}")
        return self.answer == "sat"

    def __str__(self) -> str:
        return self.text().rstrip()

    def __repr__(self) -> str:
        return f"<Solution {self.answer} {self.witness or self.reason or ''}".rstrip() + ">"

    def __reduce__(self) -> tuple[object, ...]:
        def written(format: str) -> str | InvalidError:
            try:
                return self.text(format)
            except InvalidError as error:
                return error

        texts = {format: written(format) for format in ("auto", "text", "json", "maple", "smtlib")}
        return _SentSolution, (self.answer, self.reason, self.witness, texts)


class _SentSolution(Solution):
    """A solution that was unpickled. It has its values, and no handle."""

    def __init__(
        self,
        answer: Literal["sat", "unsat", "unknown"],
        reason: str | None,
        witness: Point,
        texts: dict[str, str | InvalidError],
    ) -> None:
        self._answer, self._reason, self._witness, self._texts = answer, reason, witness, texts

    @property
    def answer(self) -> Literal["sat", "unsat", "unknown"]:
        return self._answer

    @property
    def reason(self) -> str | None:
        return self._reason

    @property
    def witness(self) -> Point:
        return Point(self._witness.items(), self._witness._symbols)

    def decimal(self, digits: int, **options: Unpack[Work]) -> dict[str, str]:
        return {name: Algebraic(value).decimal(digits, **options) for name, value in self._witness.items()}

    def text(self, format: str = "text", **options: Unpack[Options]) -> str:
        if options.get("digits") is not None:
            raise InvalidError("a solution that was pickled gives more digits by `decimal` only")
        text = self._texts.get(format.lower(), InvalidError(f"there is no format `{format}` for a solution"))
        if isinstance(text, InvalidError):
            raise text
        return text
