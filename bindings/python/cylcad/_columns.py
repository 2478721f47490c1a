"""Arrays that the library fills with a row for each cell."""

import array
from collections.abc import Callable
from typing import Any

from .errors import InvalidError

# So many cells are read in one call, between which Python handles Ctrl-C.
_STEP = 1 << 18


def column(read: Callable[..., int], code: str, cells: range) -> Any:
    """`read` takes the first cell, a count, an array and its capacity. `code` is the type of an entry."""
    if cells.step != 1:
        raise InvalidError("a range of cells must have step 1")
    size = read(cells.start, len(cells), None, 0)
    entries, width = array.array(code, [0]) * size, size // max(len(cells), 1)
    for done in range(0, len(cells) if size else 0, _STEP):
        count = min(_STEP, len(cells) - done)
        read(cells.start + done, count, memoryview(entries)[done * width :], count * width)
    try:
        import numpy
    except ImportError:
        view: Any = memoryview(entries)
        return view.cast("B").cast(code, (len(cells), width)) if size else view
    return numpy.frombuffer(entries, code).reshape(len(cells), width)
