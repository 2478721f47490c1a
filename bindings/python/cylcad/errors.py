"""One exception for each status of the C interface."""


class Error(Exception):
    """What every error from the library derives from. `status` is its number in the C interface."""

    status = -1


class ParseError(Error, ValueError):
    """Text could not be read. The message gives the line and the column."""

    status = 1


class InvalidError(Error, ValueError):
    """An argument, an option or their combination makes no sense."""

    status = 2


class NotWellOrientedError(Error):
    """The input is not well oriented (FAIL). The message names the polynomial and the cell."""

    status = 3


class LimitError(Error):
    """A limit ended the work."""


class TimeLimitError(LimitError, TimeoutError):
    """The option `timeout` ended the work."""

    status = 4


class CellLimitError(LimitError):
    """The option `max_cells` ended the work."""

    status = 5


class MemoryLimitError(LimitError):
    """The option `max_memory` ended the work."""

    status = 6


class CancelledError(Error):
    """The work was cancelled."""

    status = 7


class RangeError(Error, IndexError):
    """A position, a level or a count is out of range."""

    status = 8


class HandleError(Error):
    """A handle is null, freed or of another kind."""

    status = 9


class FileError(Error, OSError):
    """A file could not be read or written."""

    status = 10


class BadFileError(Error, ValueError):
    """A saved file is cut off, edited or of a newer format."""

    status = 11


class InternalError(Error):
    """A fault in cylcad itself. Other objects stay valid."""

    status = 12


class AssumptionWarning(UserWarning):
    """A SymPy assumption, such as `integer=True`, cannot be honoured."""


_BY_STATUS = {kind.status: kind for kind in Error.__subclasses__() + LimitError.__subclasses__()}


def from_status(status: int, message: str) -> Error:
    """The exception for a status, which may be one that only a later library knows."""
    error = _BY_STATUS.get(status, Error)(message)
    error.status = status
    return error
