"""One decomposition on a `dask.distributed` cluster, in slices over the cells of the line."""

from __future__ import annotations

import hashlib
import json
import os
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _abi
from ._text import Rational
from ._work import option_text, options_handle, progress_display
from .decomposition import Cell, Decomposition, Projection, project
from .errors import BadFileError, CancelledError, Error, FileError, InvalidError, NotWellOrientedError, RangeError
from .expressions import Problem, ProblemLike, as_problem
from .options import Options, Progress

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = ["Slice", "Sliced", "decompose"]

_PROJECTION = "projection.json"
# Its presence says that the projection beside it is not well oriented, and its text says why.
_ABANDONED = "abandoned.txt"
# Options that change no cell.
_LIMITS = ("threads", "timeout", "max_cells", "max_memory")


@dataclass(frozen=True)
class Slice:
    """The cells over those of the line from `first` to `last`. `reused` says that an earlier run made them."""

    first: int
    last: int
    cells_per_level: tuple[int, ...]
    path: Path
    exported: Path | None
    reused: bool

    def load(self, **options: Unpack[Options]) -> Decomposition:
        """The cells of this slice, with their indices in the whole."""
        return Decomposition.load(self.path, **options)


@dataclass(frozen=True)
class Sliced:
    """A decomposition that lies in `folder`. Its cells are loaded one slice at a time."""

    folder: Path
    projection: Projection
    slices: tuple[Slice, ...]
    fallback: str | None

    @property
    def cells_per_level(self) -> tuple[int, ...]:
        """The number of cells at each level, the line first."""
        return tuple(map(sum, zip(*(part.cells_per_level for part in self.slices), strict=True)))

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables, base first."""
        return self.projection.variables[: len(self.cells_per_level)]

    def __len__(self) -> int:
        return self.cells_per_level[-1]

    def __iter__(self) -> Iterator[Cell]:
        for part in self.slices:
            yield from part.load()

    @cached_property
    def _line(self) -> Decomposition:
        return self.projection.lift(level=1)

    def _over(self, base: int) -> Decomposition:
        for part in self.slices:
            if part.first <= base <= part.last:
                return part.load()
        raise RangeError(f"no slice lies over cell {base} of the line")

    def find(self, index: Sequence[int]) -> Cell:
        """The cell with this index, of any level."""
        return self._over(index[0]).find(index)

    def locate(self, point: Iterable[Rational | str] | Mapping[Any, Rational | str]) -> Cell:
        """The cell that holds a rational point, given base first or by variable."""
        if isinstance(point, Mapping):
            base = [value for name, value in point.items() if str(name) == self.variables[0]]
        else:
            point = list(point.split(",") if isinstance(point, str) else point)
            base = point[:1]
        return self._over(self._line.locate(base).index[0]).locate(point)

    def __repr__(self) -> str:
        return f"<Sliced decomposition of {len(self)} cells in {len(self.slices)} slices, in {self.folder}>"


def _write(path: Path, text: str) -> None:
    """The file appears whole or not at all."""
    staged = path.with_name(f".{uuid.uuid4().hex}.part")
    staged.write_text(text, "utf-8")
    staged.replace(path)


def _digest(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()


@dataclass(frozen=True)
class _Task:
    """What a worker is sent. It holds no handle, only paths and text."""

    folder: Path
    projection_digest: str
    first: int
    last: int
    export: str | None
    options: Mapping[str, str]

    def _path(self, suffix: str) -> Path:
        return self.folder / f"{self.first:06}-{self.last:06}.{suffix}"

    def _slice(self, counts: Iterable[int], reused: bool) -> Slice:
        exported = self._path(f"cells.{self.export}") if self.export else None
        return Slice(self.first, self.last, tuple(counts), self._path("saved.json"), exported, reused)

    def _receipt(self, part: Slice) -> dict[str, object]:
        files = {path.name: _digest(path) for path in (part.path, part.exported) if path}
        source = [self.folder.name, self.projection_digest]
        return {"source": source, "files": files, "cells_per_level": list(part.cells_per_level)}

    def _finished(self) -> Slice | None:
        """The receipt is written last, and ties the files to the request and the projection that they came from."""
        try:
            receipt = json.loads(self._path("receipt.json").read_text("utf-8"))
            part = self._slice(receipt["cells_per_level"], reused=True)
            return part if receipt == self._receipt(part) else None
        except (OSError, ValueError, LookupError, TypeError):
            return None

    def _stop_if_abandoned(self, _: object = None) -> None:
        if (self.folder / _ABANDONED).exists():
            raise CancelledError("another slice is not well oriented")

    def __call__(self) -> Slice | Error:
        """An error of the library's is returned, since Dask would log it as a fault of the task."""
        try:
            return self._finished() or self._lift()
        except Error as error:
            return error.with_traceback(None)

    def _lift(self) -> Slice:
        saved = self.folder / _PROJECTION
        if not saved.exists() or _digest(saved) != self.projection_digest:
            raise FileError(f"a worker does not see the client's {saved}; the folder must be shared, under one path")
        # Dask already runs one task for each of a worker's threads.
        options: Any = {"threads": 1, **self.options, "progress": self._stop_if_abandoned}
        cells = Projection.load(saved, **options).lift(**{**options, "base_cells": (self.first, self.last)})
        part = self._slice(cells.cells_per_level, reused=False)
        cells.save(part.path, **options)
        if self.export and part.exported:
            cells.write(part.exported, self.export, **options)
        _write(self._path("receipt.json"), json.dumps(self._receipt(part)))
        return part


def _projected(problem: Problem, root: Path, options: Any, progress: Any) -> tuple[Path, Projection]:
    """Each problem, with its options and the library's version, has a folder of its own."""
    choices = {name: value for name, value in options.items() if name not in _LIMITS}
    request = json.dumps({"problem": str(problem), "options": choices, "version": _abi.version()}, sort_keys=True)
    folder = root / hashlib.sha256(request.encode()).hexdigest()[:32]
    folder.mkdir(parents=True, exist_ok=True)
    try:
        return folder, Projection.load(folder / _PROJECTION, **options, progress=progress)
    except (FileError, BadFileError):
        projection = project(problem, **options, progress=progress)
    _write(folder / "request.json", request)
    projection.save(folder / _PROJECTION, **options)
    return folder, projection


def _gather(client: Any, tasks: list[_Task], show: Callable[[Progress], None] | None) -> tuple[Slice, ...]:
    from distributed import as_completed

    futures = [client.submit(task, key=f"cylcad-slice-{uuid.uuid4().hex}") for task in tasks]
    parts: list[Slice] = []
    try:
        for future in as_completed(futures, loop=client.loop):
            if isinstance(outcome := future.result(), Error):
                raise outcome
            parts.append(outcome)
            if show:
                show(Progress("slices", len(parts) / len(tasks), sum(part.cells_per_level[-1] for part in parts)))
    finally:
        client.cancel(futures)
    return tuple(sorted(parts, key=lambda part: part.first))


def decompose(
    problem: ProblemLike,
    client: Any,
    folder: str | os.PathLike[str],
    *,
    slices: int = 64,
    export: str | None = None,
    **options: Unpack[Options],
) -> Sliced:
    """Projects here, and lifts in at most `slices` tasks on the cluster of a `distributed.Client`.

    Every worker must see `folder` under the same path. A rerun skips the slices that are finished there.
    With `export`, such as "json", each worker also writes its cells in that format. Limits hold for each slice.
    """
    if slices < 1:
        raise InvalidError("`slices` must be at least 1")
    progress = options.pop("progress", False)
    given = {name.replace("-", "_"): value for name, value in options.items() if value is not None}
    texts: Any = {name: option_text(name, value) for name, value in given.items()}
    options_handle(texts)
    problem, root = as_problem(problem, texts), Path(folder).resolve()

    def lift(own: Path, projection: Projection, fallback: str | None) -> Sliced:
        line = projection.lift(**{name: texts[name] for name in (*_LIMITS, "base_cells") if name in texts}, level=1)
        if not line:
            raise InvalidError("`base_cells` names no cell of the line")
        if export:
            projection.lift(level=1, base_cells=1).text(export)
        count, digest = min(slices, len(line)), _digest(own / _PROJECTION)
        cuts = [line[0].index[0] + len(line) * part // count for part in range(count + 1)]
        tasks = [_Task(own, digest, cuts[part], cuts[part + 1] - 1, export, texts) for part in range(count)]
        with progress_display(progress) as show:
            return Sliced(own, projection, _gather(client, tasks, show), fallback)

    own, projection = _projected(problem, root, texts, progress)
    if not (own / _ABANDONED).exists():
        try:
            return lift(own, projection, None)
        except NotWellOrientedError as error:
            if projection.invariance == "order" or texts.get("on_fail", "").lower() == "error":
                raise
            _write(own / _ABANDONED, str(error).partition(";")[0])
    # Indices join only over one projection, so no slice of the first can be kept.
    texts.pop("blocks", None)
    texts.update(projection="lazard", order=option_text("order", projection.variables))
    return lift(*_projected(problem, root, texts, progress), (own / _ABANDONED).read_text("utf-8"))
