"""The shape of a set: its dimension, closure and connected components, and which cells touch."""

from __future__ import annotations

import array
import json
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _abi
from ._object import Object
from ._work import run
from .algebraic import Algebraic, Point, PointLike, coordinates, number, number_list
from .decomposition import Cell, Decomposition, Picture, Window, window_text
from .errors import InvalidError
from .expressions import Formula
from .options import Options
from .questions import Question, QuestionLike, Solution

if TYPE_CHECKING:
    from typing_extensions import Unpack


def components(question: QuestionLike, **options: Unpack[Options]) -> Components:
    """The connected components of the set where a formula holds."""
    return Shape(Question(question, **options)).components(**options)


class Shape(Object[_abi.QuestionHandle]):
    """The set of the values of its free variables where a formula holds. Each answer is computed on request."""

    def __init__(self, source: QuestionLike) -> None:
        question = Question(source)
        self._handle, self._symbols = question._handle, question._symbols

    def dimension(self, **options: Unpack[Options]) -> int:
        """The greatest dimension of any part of the set; -1 if it is empty."""
        return _abi.job_integer(run(_abi.question_dimension_start, self._handle, options=options))

    def _is(self, quality: str, options: Options) -> bool:
        return bool(_abi.job_integer(run(_abi.question_is_start, self._handle, quality, options=options)))

    def is_bounded(self, **options: Unpack[Options]) -> bool:
        """Whether the set lies within some ball."""
        return self._is("bounded", options)

    def is_open(self, **options: Unpack[Options]) -> bool:
        """Whether the set holds none of its boundary."""
        return self._is("open", options)

    def is_closed(self, **options: Unpack[Options]) -> bool:
        """Whether the set holds all of its boundary."""
        return self._is("closed", options)

    def _related(self, which: str, options: Options) -> Formula:
        job = run(_abi.question_shape_start, self._handle, which, options=options)
        return Formula._of(_abi.job_formula(job), self._symbols)

    def closure(self, **options: Unpack[Options]) -> Formula:
        """The set with its limit points."""
        return self._related("closure", options)

    def interior(self, **options: Unpack[Options]) -> Formula:
        """The points around which the set holds a whole ball."""
        return self._related("interior", options)

    def boundary(self, **options: Unpack[Options]) -> Formula:
        """The closure without the interior."""
        return self._related("boundary", options)

    def components(self, **options: Unpack[Options]) -> Components:
        """The connected components."""
        job = run(_abi.question_components_start, self._handle, options=options)
        return Components._of(_abi.job_components(job), self._symbols)


class Component(NamedTuple):
    """One connected component. `Components.formula(number)` describes it."""

    number: int
    dimension: int
    sample: Point


class ChainCell(NamedTuple):
    """One cell on the way between two points."""

    dimension: int
    sample: Point
    formula: Formula


class Connection(NamedTuple):
    """Adjacent cells of a set from one point to another, and in the plane the corners of a path through them."""

    cells: list[ChainCell]
    path: list[tuple[float, float]] | None


class Components(Object[_abi.ComponentsHandle]):
    """The connected components of a set: a sequence of `Component`. A point is given in order or by variable."""

    @property
    def variables(self) -> tuple[str, ...]:
        """The coordinates of a point."""
        count = _abi.components_variable_count(self._handle)
        return tuple(_abi.components_variable(self._handle, variable) for variable in range(count))

    @property
    def dimension(self) -> int:
        """The dimension of the set; -1 if it is empty."""
        return max((_abi.components_dimension(self._handle, k) for k in range(len(self))), default=-1)

    def __len__(self) -> int:
        return _abi.components_count(self._handle)

    def __getitem__(self, number: int) -> Component:
        number += len(self) if -len(self) <= number < 0 else 0
        sample = Solution._of(_abi.components_sample(self._handle, number), self._symbols).witness
        return Component(number, _abi.components_dimension(self._handle, number), sample)

    def __iter__(self) -> Iterator[Component]:
        return map(self.__getitem__, range(len(self)))

    def formula(self, number: int, **options: Unpack[Options]) -> Formula:
        """A formula that holds on just the component with this number."""
        job = run(_abi.components_formula_start, self._handle, number, options=options)
        return Formula._of(_abi.job_formula(job), self._symbols)

    def _point(self, point: PointLike) -> _abi.ListHandle:
        if isinstance(point, str):
            raise InvalidError("give this point as a sequence or a mapping of numbers, not as one text")
        return number_list(coordinates(point, self.variables))

    def locate(self, point: PointLike, **options: Unpack[Options]) -> int | None:
        """The number of the component that holds a point; `None` if that is not in the set."""
        found = _abi.job_integer(run(_abi.components_locate_start, self._handle, self._point(point), options=options))
        return None if found < 0 else found

    def connect(self, start: PointLike, goal: PointLike, **options: Unpack[Options]) -> Connection | None:
        """A way between two points of the set; `None` if they lie in different components."""
        job = run(
            _abi.components_connect_start, self._handle, self._point(start), self._point(goal), "json", options=options
        )
        data = json.loads(_abi.job_text(job))

        def value(entry: dict[str, Any]) -> Any:
            own = (
                Algebraic(entry["rational"])
                if "rational" in entry
                else Algebraic(entry["polynomial"], root=entry["root"])
            )
            return entry["variable"], number(own._handle, {})

        def cell(own: dict[str, Any]) -> ChainCell:
            formula = Formula._of(Formula(own["formula"])._handle, self._symbols)
            return ChainCell(own["dimension"], Point(map(value, own["sample"]), self._symbols), formula)

        path = data["path"] and [(x, y) for x, y in data["path"]]
        return Connection(list(map(cell, data["cells"])), path) if data["connected"] else None

    def plot(
        self, window: Window = None, start: PointLike = (), goal: PointLike = (), **options: Unpack[Options]
    ) -> Picture:
        """A picture with a colour for each component, and a path from `start` to `goal` if there is one."""
        arguments = self._handle, window_text(window), self._point(start), self._point(goal)
        return Picture(_abi.job_text(run(_abi.components_svg_start, *arguments, options=options)))

    def text(self, format: str = "text", **options: Unpack[Options]) -> str:
        """The components as "text", "json" or "maple"."""
        return _abi.job_text(run(_abi.components_text_start, self._handle, format, options=options))

    def __str__(self) -> str:
        return self.text().rstrip()

    def __repr__(self) -> str:
        return f"<{len(self)} components in {', '.join(self.variables)}>"


class Adjacency(Object[_abi.AdjacencyHandle]):
    """Which cells of a `decomposition` touch: the closure of one meets the other."""

    def __init__(self, decomposition: Decomposition, handle: _abi.AdjacencyHandle) -> None:
        self.decomposition, self._handle, self._symbols = decomposition, handle, decomposition._symbols

    def pairs(self, level: int | None = None) -> list[tuple[int, int]]:
        """Each adjacent pair of a level, by `Cell.number`. The closure of the first meets the second."""
        level = len(self.decomposition.variables) if level is None else level
        numbers = array.array("q", [0]) * _abi.adjacency_pairs(self._handle, level, None, 0)
        _abi.adjacency_pairs(self._handle, level, memoryview(numbers), len(numbers))
        return list(zip(numbers[::2], numbers[1::2], strict=True))

    def neighbours(self, cell: Cell) -> list[Cell]:
        """The cells of its level that touch a cell."""
        listed, cells = _abi.adjacency_neighbours(self._handle, cell._handle), self.decomposition.cells(cell.level)
        return [cells[_abi.list_integer(listed, item)] for item in range(_abi.list_count(listed))]
