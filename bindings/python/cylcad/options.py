"""The options, as typed keywords. `describe_options()` gives the meaning of each."""

from collections.abc import Callable, Iterable
from datetime import timedelta
from typing import Literal, NamedTuple, TypedDict


class Progress(NamedTuple):
    """How far long work has come. `done` is the part of the phase, from 0 to 1; 0 where that is not known."""

    phase: str
    done: float
    cells: int


class Limits(TypedDict, total=False):
    """The options that bound any work."""

    threads: int | str | None
    timeout: float | timedelta | str | None
    max_cells: float | str | None
    max_memory: float | str | None


class Work(Limits, total=False):
    """The limits, and how to show progress."""

    progress: bool | Callable[[Progress], object] | None


class Choices(Work, total=False):
    """Every option but `order`, which some functions take as a parameter."""

    invariance: Literal["auto", "sign", "order", "ec", "tti", "rescad"] | str | None
    projection: Literal["auto", "mccallum", "lazard", "collins", "hong", "none"] | str | None
    designate: Literal["auto", "first"] | str | int | Iterable[int] | None
    on_fail: Literal["fallback", "error"] | str | None
    blocks: str | Iterable[object] | None
    heuristic: str | None
    weights: tuple[int, int] | str | None
    split: bool | str | None
    modular: bool | str | None
    exhaustive: bool | str | None
    show: Literal["all", "ties", "best"] | str | None
    level: int | str | None
    steps: int | str | None
    lift_all: bool | str | None
    cells: Literal["all", "full-dimensional", "constraint", "true"] | str | None
    layers: int | str | None
    base_cells: tuple[int, int] | range | int | str | None
    digits: int | str | None


class Options(Choices, total=False):
    """The keywords that every function with `**options` takes. `None` stands for the default."""

    order: object
