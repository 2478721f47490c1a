"""Projections, decompositions and their cells."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, overload

from . import _abi
from ._columns import column
from ._object import Object, View
from ._text import Rational, rational_text
from ._work import run
from .algebraic import Algebraic, Number, Point, PointLike, coordinates, number, number_list
from .errors import InvalidError, NotWellOrientedError, RangeError
from .expressions import Polynomial, PolynomialLike, Problem, ProblemLike, as_problem
from .options import Options, Work

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from .geometry import Adjacency, Components

Window: TypeAlias = str | Iterable[tuple[Rational, Rational]] | None

# A notebook draws no larger decomposition of the plane unless it is asked to.
_MOST_CELLS_SHOWN = 2000
# A cell of a larger decomposition is pickled without the others.
_MOST_CELLS_PICKLED = 2000
_OTHER_PICTURES = ("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "pdf", "eps", "ps", "svgz")


def decompose(problem: ProblemLike, **options: Unpack[Options]) -> Decomposition:
    """The cylindrical algebraic decomposition of a problem. `describe_options()` lists the options."""
    problem = as_problem(problem, options)
    job = run(_abi.problem_decompose_start, problem._handle, options=options)
    return Decomposition._of(_abi.job_decomposition(job), problem._symbols)


def project(problem: ProblemLike, **options: Unpack[Options]) -> Projection:
    """The projection factors of a problem."""
    problem = as_problem(problem, options)
    job = run(_abi.problem_project_start, problem._handle, options=options)
    return Projection._of(_abi.job_projection(job), problem._symbols)


def plot(problem: ProblemLike, window: Window = None, **options: Unpack[Options]) -> Picture:
    """Decomposes a problem and draws it, as `Decomposition.plot` does."""
    return decompose(problem, **options).plot(window, **options)


def window_text(window: Window) -> str:
    if isinstance(window, str):
        return window
    return ", ".join(f"{rational_text(low)}..{rational_text(high)}" for low, high in window or ())


class Picture(str):
    """The text of an SVG picture, which a notebook shows."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the picture to a file, whose name must not promise another format."""
        if (kind := Path(path).suffix[1:].lower()) in _OTHER_PICTURES:
            raise InvalidError(
                f"pictures are SVG, not {kind}; save as .svg and convert that, for example with cairosvg"
            )
        Path(path).write_text(self, "utf-8")

    def _repr_svg_(self) -> str:
        return str(self)


def _from_saved(load: Callable[[Path], object], text: str) -> object:
    """Unpickles. The library loads from files only."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "saved.json")
        path.write_text(text, "utf-8")
        return load(path)


class Projection(Object[_abi.ProjectionHandle]):
    """The projection factors of a problem. Level k is the space of the first k variables."""

    @classmethod
    def load(cls, path: str | os.PathLike[str], **options: Unpack[Options]) -> Projection:
        """Loads what `save` wrote."""
        return cls._of(_abi.job_projection(run(_abi.projection_load_start, os.fspath(path), options=options)), {})

    def save(self, path: str | os.PathLike[str], **options: Unpack[Options]) -> None:
        """Saves the projection with its problem. The file is replaced whole or not at all."""
        _abi.job_status(run(_abi.projection_save_start, self._handle, os.fspath(path), options=options))

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables, base first."""
        count = _abi.projection_variable_count(self._handle)
        return tuple(_abi.projection_variable(self._handle, variable) for variable in range(count))

    @property
    def operator(self) -> str:
        """The name of the projection operator."""
        return _abi.projection_operator(self._handle)

    @property
    def invariance(self) -> str:
        """What a lifting keeps constant on each cell."""
        return _abi.projection_invariance(self._handle)

    @property
    def problem(self) -> Problem:
        """The problem that was projected."""
        return Problem._of(_abi.projection_problem(self._handle), self._symbols)

    def factors(self, level: int) -> list[Polynomial]:
        """The irreducible factors whose last variable is at `level`."""
        count = _abi.projection_factor_count(self._handle, level)
        return [Polynomial._of(_abi.projection_factor(self._handle, level, k), self._symbols) for k in range(count)]

    def origins(self, level: int, factor: int) -> list[str]:
        """The inputs, coefficients, discriminants and resultants that `factors(level)[factor]` divides."""
        return _abi.projection_origins(self._handle, level, factor).splitlines()

    def sotd(self) -> int:
        """The sum of the total degrees of all terms of all factors."""
        return _abi.projection_sotd(self._handle)

    def ndrr(self, **options: Unpack[Options]) -> int:
        """The number of distinct real roots of the factors at level 1."""
        return _abi.job_integer(run(_abi.projection_ndrr_start, self._handle, options=options))

    def lift(self, **options: Unpack[Options]) -> Decomposition:
        """Builds the cells; with `base_cells=(first, last)` only those over some cells of the line."""
        job = run(_abi.projection_lift_start, self._handle, options=options)
        return Decomposition._of(_abi.job_decomposition(job), self._symbols)

    def text(self, format: str = "summary", **options: Unpack[Options]) -> str:
        """The factors as "summary", "json" or "list"."""
        return _abi.job_text(run(_abi.projection_text_start, self._handle, format, options=options))

    def __str__(self) -> str:
        return self.text().rstrip()

    def __repr__(self) -> str:
        return f"<Projection by {self.operator} in {' < '.join(self.variables)}>"

    def __reduce__(self) -> tuple[object, ...]:
        return _from_saved, (Projection.load, self.text("saved")), {"_symbols": self._symbols}


class Decomposition(Object[_abi.DecompositionHandle]):
    """A cylindrical algebraic decomposition: a sequence of cells in the order of their indices."""

    @classmethod
    def load(cls, path: str | os.PathLike[str], **options: Unpack[Options]) -> Decomposition:
        """Loads what `save` wrote, without projecting or lifting again."""
        job = run(_abi.decomposition_load_start, os.fspath(path), options=options)
        return cls._of(_abi.job_decomposition(job), {})

    def save(self, path: str | os.PathLike[str], **options: Unpack[Options]) -> None:
        """Saves the decomposition with its problem. The file is replaced whole or not at all."""
        _abi.job_status(run(_abi.decomposition_save_start, self._handle, os.fspath(path), options=options))

    @cached_property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables, base first."""
        return self.projection.variables[: _abi.decomposition_variable_count(self._handle)]

    @cached_property
    def polynomials(self) -> tuple[Polynomial, ...]:
        """The problem's polynomials in the sequence of `Cell.signs`; for a relation, `left - right`."""
        count = _abi.decomposition_poly_count(self._handle)
        return tuple(Polynomial._of(_abi.decomposition_poly(self._handle, k), self._symbols) for k in range(count))

    @property
    def invariance(self) -> str:
        """What is constant on each cell, such as "sign" or "tti"."""
        return _abi.decomposition_invariance(self._handle)

    @property
    def operator(self) -> str:
        """The name of the projection operator."""
        return _abi.decomposition_operator(self._handle)

    @property
    def fallback(self) -> str | None:
        """Why a complete method had to finish the work, if one had to."""
        return _abi.decomposition_fallback(self._handle) or None

    @property
    def notes(self) -> list[str]:
        """What was chosen automatically, and why."""
        return _abi.decomposition_notes(self._handle).splitlines()

    @cached_property
    def projection(self) -> Projection:
        """The projection that the cells were lifted from."""
        return Projection._of(_abi.decomposition_projection(self._handle), self._symbols)

    @property
    def cells_per_level(self) -> tuple[int, ...]:
        """The number of cells at each level, the line first."""
        return tuple(len(self.cells(level + 1)) for level in range(len(self.variables)))

    def cells(self, level: int | None = None) -> Sequence[Cell]:
        """The cells of the induced decomposition in the first `level` variables; by default in all."""
        level = len(self.variables) if level is None else level
        handle = partial(_abi.decomposition_cell, self._handle, level)
        return View(_abi.decomposition_cell_count(self._handle, level), lambda number: Cell(self, handle(number)))

    def __len__(self) -> int:
        return len(self.cells())

    def __iter__(self) -> Iterator[Cell]:
        return iter(self.cells())

    @overload
    def __getitem__(self, position: int) -> Cell: ...
    @overload
    def __getitem__(self, position: slice) -> Sequence[Cell]: ...
    def __getitem__(self, position: int | slice) -> Cell | Sequence[Cell]:
        return self.cells()[position]

    def find(self, index: Sequence[int]) -> Cell:
        """The cell with this index, of any level."""
        return Cell(self, _abi.decomposition_find(self._handle, index, len(index)))

    def locate(self, point: PointLike, **options: Unpack[Options]) -> Cell:
        """The cell that holds a point, given base first or by variable. Fewer coordinates give a lower one."""
        if not isinstance(point, str | Mapping):
            point = list(point)
        if isinstance(point, str):
            job = run(_abi.decomposition_locate_start, self._handle, point, options=options)
        elif isinstance(point, Mapping) or not any(isinstance(value, str) and "=" in value for value in point):
            numbers = number_list(coordinates(point, self.variables))
            job = run(_abi.decomposition_cell_at_start, self._handle, numbers, options=options)
        else:
            return self.locate(", ".join(v if isinstance(v, str) else str(Algebraic(v)) for v in point), **options)
        return Cell(self, _abi.job_cell(job))

    def _column(self, read: Callable[..., int], code: str, level: int | None, cells: range | None) -> Any:
        level = len(self.variables) if level is None else level
        return column(
            partial(read, self._handle, level), code, range(len(self.cells(level))) if cells is None else cells
        )

    def indices(self, level: int | None = None, cells: range | None = None) -> Any:
        """The index of each cell of a level, or of a range of them, as the rows of an array.

        This and the four methods below give a NumPy array if NumPy is installed, and else a `memoryview`.
        """
        return self._column(_abi.decomposition_indices, "q", level, cells)

    def dimensions(self, level: int | None = None, cells: range | None = None) -> Any:
        """The dimension of each cell."""
        rows = self._column(_abi.decomposition_dimensions, "q", level, cells)
        return rows.cast("B").cast("q") if isinstance(rows, memoryview) else rows.reshape(-1)

    def truths(self, level: int | None = None, cells: range | None = None) -> Any:
        """A row for each cell, with the truth of each formula: 0, 1, or 2 where it is open."""
        return self._column(_abi.decomposition_truths, "q", level, cells)

    def signs(self, level: int | None = None, cells: range | None = None) -> Any:
        """A row for each cell, with the sign of each polynomial: -1, 0, 1, or 2 where it is not invariant."""
        return self._column(_abi.decomposition_signs, "q", level, cells)

    def approximate_samples(self, level: int | None = None, cells: range | None = None) -> Any:
        """A row for each cell, with its sample point in doubles."""
        return self._column(_abi.decomposition_samples, "d", level, cells)

    def adjacency(self, **options: Unpack[Options]) -> Adjacency:
        """Which cells touch. With four or more variables there may be no proved answer; the error says why."""
        from .geometry import Adjacency

        return Adjacency(
            self, _abi.job_adjacency(run(_abi.decomposition_adjacency_start, self._handle, options=options))
        )

    def components(self, **options: Unpack[Options]) -> Components:
        """The connected components of the cells on which all formulae hold."""
        from .geometry import Components

        job = run(_abi.decomposition_components_start, self._handle, options=options)
        return Components._of(_abi.job_components(job), self._symbols)

    def text(self, format: str = "summary", **options: Unpack[Options]) -> str:
        """The cells as "summary", "json", "csv", or for Maple as "list", "listwithrep", "rootof" or "piecewise"."""
        return _abi.job_text(run(_abi.decomposition_text_start, self._handle, format, options=options))

    def write(self, path: str | os.PathLike[str], format: str = "json", **options: Unpack[Options]) -> None:
        """Streams what `text` gives to a file, which appears only when it is whole."""
        _abi.job_status(run(_abi.decomposition_write_start, self._handle, format, os.fspath(path), options=options))

    def plot(self, window: Window = None, **options: Unpack[Options]) -> Picture:
        """The cells of the line or the plane, or those induced on the plane. `window` is like [(-2, 2), (-1, 3)]."""
        return Picture(
            _abi.job_text(run(_abi.decomposition_svg_start, self._handle, window_text(window), options=options))
        )

    def _repr_svg_(self) -> str | None:
        return str(self.plot()) if self.cells_per_level[:2][-1] <= _MOST_CELLS_SHOWN else None

    def __str__(self) -> str:
        return self.text().rstrip()

    def __repr__(self) -> str:
        return f"<Decomposition of {len(self)} cells in {' < '.join(self.variables)}>"

    @cached_property
    def _cylinders(self) -> dict[tuple[int, bool], _Cylinder]:
        return {}

    def __reduce__(self) -> tuple[object, ...]:
        return _from_saved, (Decomposition.load, self.text("saved")), {"_symbols": self._symbols}


class _Cylinder:
    """The cells over one cell of the line. It is pickled as the projection, and lifted again."""

    def __init__(self, projection: Projection, base: int, level: int, lift_all: bool) -> None:
        self.recipe = projection, base, level, lift_all
        self.cells = projection.lift(base_cells=(base, base), level=level, lift_all=lift_all)

    def find(self, index: Sequence[int]) -> Cell:
        return self.cells.find(index)

    def __reduce__(self) -> tuple[object, ...]:
        return _Cylinder, self.recipe


class Root(NamedTuple):
    """The `number`-th distinct real root of a polynomial in its last variable, from the left and from 1."""

    polynomial: Polynomial
    number: int


class Bounds(NamedTuple):
    """The roots between which a variable lies; `None` is infinite. On a section the two are the same."""

    lower: Root | None
    upper: Root | None


class Cell:
    """One cell, at any level of its `decomposition`."""

    def __init__(self, decomposition: Decomposition, handle: _abi.CellHandle) -> None:
        self.decomposition, self._handle = decomposition, handle

    @property
    def level(self) -> int:
        """The number of coordinates."""
        return _abi.cell_level(self._handle)

    @property
    def number(self) -> int:
        """The position among the cells of its level, from 0."""
        return _abi.cell_number(self._handle)

    @property
    def index(self) -> tuple[int, ...]:
        """The position in each stack, from 1. Even entries are sections."""
        return tuple(_abi.cell_index(self._handle, variable) for variable in range(self.level))

    @property
    def dimension(self) -> int:
        """The number of odd entries in the index."""
        return _abi.cell_dimension(self._handle)

    @property
    def parent(self) -> Cell | None:
        """The cell that this one lies over; `None` on the line."""
        return Cell(self.decomposition, _abi.cell_parent(self._handle)) if self.level > 1 else None

    @property
    def children(self) -> list[Cell]:
        """The cells over this one, from the lowest up."""
        count = _abi.cell_child_count(self._handle)
        return [Cell(self.decomposition, _abi.cell_child(self._handle, child)) for child in range(count)]

    @property
    def signs(self) -> tuple[int | None, ...]:
        """The sign of each of the decomposition's `polynomials`; `None` where it is not invariant."""
        signs = (_abi.cell_sign(self._handle, poly) for poly in range(len(self.decomposition.polynomials)))
        return tuple(None if sign == _abi.UNKNOWN else sign for sign in signs)

    @property
    def truth(self) -> tuple[bool | None, ...]:
        """The truth of each formula of the problem; below the last level `None` where it is open."""
        count = _abi.decomposition_formula_count(self.decomposition._handle)
        values = (_abi.cell_truth(self._handle, formula) for formula in range(count))
        return tuple(None if value == _abi.UNKNOWN else bool(value) for value in values)

    @property
    def bounds(self) -> tuple[Bounds, ...]:
        """What bounds each variable, over the whole cell below."""

        def root(variable: int, side: int) -> Root | None:
            if not (position := _abi.cell_bound_root(self._handle, variable, side)):
                return None
            poly = _abi.cell_bound_poly(self._handle, variable, side)
            return Root(Polynomial._of(poly, self.decomposition._symbols), position)

        return tuple(Bounds(root(variable, _abi.LOWER), root(variable, _abi.UPPER)) for variable in range(self.level))

    @property
    def sample(self) -> tuple[Number, ...]:
        """The exact sample point, base first."""
        symbols = self.decomposition._symbols
        return tuple(number(_abi.cell_sample(self._handle, variable), symbols) for variable in range(self.level))

    def minimal(self, **options: Unpack[Options]) -> tuple[Number, ...]:
        """The sample point, each irrational coordinate with its minimal polynomial over the rationals."""
        jobs = (run(_abi.cell_minimal_start, self._handle, k, options=options) for k in range(self.level))
        return tuple(number(_abi.job_number(job), self.decomposition._symbols) for job in jobs)

    def decimal(self, digits: int, **options: Unpack[Work]) -> tuple[str, ...]:
        """The sample point, correctly rounded to `digits` significant digits."""
        jobs = (run(_abi.cell_decimal_start, self._handle, k, digits, options=options) for k in range(self.level))
        return tuple(map(_abi.job_text, jobs))

    def to_sympy(self, **options: Unpack[Options]) -> dict[Any, Any]:
        """The sample point as exact SymPy numbers by symbol, ready for `subs`."""
        values = zip(self.decomposition.variables, self.minimal(**options), strict=False)
        return Point(values, self.decomposition._symbols).to_sympy()

    def sign_of(self, polynomial: PolynomialLike, **options: Unpack[Options]) -> int:
        """The sign of any polynomial at the sample point."""
        job = run(_abi.cell_sign_of_start, self._handle, Polynomial(polynomial)._handle, options=options)
        return _abi.job_integer(job)

    def stack(self, polynomials: ProblemLike, variable: object, **options: Unpack[Options]) -> Decomposition:
        """The stack in a further variable over the sample point. Delineability over the cell is not checked."""
        problem = as_problem(polynomials, options)
        name = variable.variables[0] if isinstance(variable, Polynomial) and variable.variables else str(variable)
        job = run(_abi.cell_stack_start, self._handle, problem._handle, name, options=options)
        return Decomposition._of(_abi.job_decomposition(job), {**self.decomposition._symbols, **problem._symbols})

    def text(self, format: str = "summary", **options: Unpack[Options]) -> str:
        """The cell as "summary", "json", "list", "listwithrep" or "rootof"."""
        return _abi.job_text(run(_abi.cell_text_start, self._handle, format, options=options))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cell) and self.decomposition is other.decomposition and self.index == other.index

    def __hash__(self) -> int:
        return hash(self.index)

    def __str__(self) -> str:
        return self.text().rstrip()

    def __repr__(self) -> str:
        return f"<Cell {self.index} of dimension {self.dimension}>"

    def __copy__(self) -> Cell:
        return self

    def __deepcopy__(self, memo: object) -> Cell:
        return self

    def __reduce__(self) -> tuple[object, ...]:
        whole, index = self.decomposition, self.index
        for lift_all in (False, True) if len(whole) > _MOST_CELLS_PICKLED else ():
            with suppress(InvalidError, RangeError, NotWellOrientedError):
                if (index[0], lift_all) not in whole._cylinders:
                    whole._cylinders[index[0], lift_all] = _Cylinder(
                        whole.projection, index[0], len(whole.variables), lift_all
                    )
                if whole._cylinders[index[0], lift_all].find(index).text("json") == self.text("json"):
                    return _Cylinder.find, (whole._cylinders[index[0], lift_all], index)
        return Decomposition.find, (whole, index)
