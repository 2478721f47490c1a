"""Options, and long work that Ctrl-C can stop and a progress bar can show."""

from __future__ import annotations

import contextlib
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from . import _abi
from ._text import variables_text
from .options import Limits, Progress

if TYPE_CHECKING:
    from typing_extensions import Unpack

_STEP_MILLISECONDS = 50
_QUIET_SECONDS = 0.3


def describe_options() -> dict[str, str]:
    """The values and the meaning of each option, by its keyword."""
    rows = (line.split("\t") for line in _abi.options_describe().splitlines())
    return {name.replace("-", "_"): f"{values}: {meaning}" for name, values, meaning in rows}


def option_text(name: str, value: object) -> str:
    if isinstance(value, str):
        return value
    if name == "order":
        return variables_text(value, " < ")
    if name == "timeout":
        return str(value.total_seconds() if hasattr(value, "total_seconds") else value)
    if not isinstance(value, Iterable):
        return str(value)
    if name == "blocks":
        return " < ".join(map(variables_text, value))
    if isinstance(value, range) and name == "base_cells" and value.step == 1:
        value = (value.start, value.stop - 1)
    return (".." if name == "base_cells" else ",").join(map(str, value))


def options_handle(options: Mapping[str, object]) -> _abi.OptionsHandle:
    handle = _abi.options_new()
    for name, value in options.items():
        if value is not None and name != "progress":
            _abi.options_set(handle, name, option_text(name, value))
    return handle


@contextlib.contextmanager
def _bar() -> Iterator[Callable[[Progress], None]]:
    """tqdm's bar, which is a widget in a notebook, or else one line on standard error."""
    try:
        from tqdm.auto import tqdm
    except ImportError:
        visible = time.monotonic() + _QUIET_SECONDS

        def line(now: Progress) -> None:
            if time.monotonic() > visible:
                print(f"\r{now.phase} {now.done:.0%}, {now.cells} cells".ljust(60), end="", file=sys.stderr, flush=True)

        try:
            yield line
        finally:
            if time.monotonic() > visible:
                print("\r".ljust(60), end="\r", file=sys.stderr, flush=True)
        return
    layout = "{l_bar}{bar}| {elapsed}{postfix}"
    with tqdm(total=100, leave=False, delay=_QUIET_SECONDS, miniters=0, bar_format=layout) as bar:

        def show(now: Progress) -> None:
            bar.set_description_str(now.phase, refresh=False)
            bar.set_postfix_str(f"{now.cells} cells", refresh=False)
            bar.update(round(100 * now.done) - bar.n)

        yield show


def progress_display(progress: Any) -> contextlib.AbstractContextManager[Callable[[Progress], None] | None]:
    """What the keyword `progress` asks for: a bar, a function of the caller's, or nothing."""
    return _bar() if progress is True else contextlib.nullcontext(progress or None)


def run(start: Callable[..., _abi.JobHandle], *arguments: object, options: Mapping[str, Any]) -> _abi.JobHandle:
    """Runs a job to its end. It waits in short steps, between which Python handles signals."""
    job = start(*arguments, options_handle(options) if options else None)
    try:
        with progress_display(options.get("progress")) as show:
            while not _abi.job_wait(job, _STEP_MILLISECONDS):
                if show:
                    show(Progress(_abi.job_phase(job), _abi.job_progress(job), _abi.job_cell_count(job)))
    except BaseException:
        # A traceback may keep the handle alive for long, so freeing it would come too late.
        _abi.job_cancel(job)
        raise
    return job


def set_default_limits(**limits: Unpack[Limits]) -> None:
    """Sets the limits of calls that take no options or leave them unset. No arguments restore the first ones."""
    _abi.options_set_default_limits(options_handle(limits))
