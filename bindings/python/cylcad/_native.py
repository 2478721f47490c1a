"""Loading the library, and everything that touches ctypes."""

import ctypes
import ctypes.util
import operator
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, ClassVar, NamedTuple, NoReturn, TypeAlias

from .errors import InvalidError, RangeError, from_status


class Handle(ctypes.c_void_p):
    """Owns a handle from the moment that ctypes makes it, so not even an interrupt can leak one."""

    free: ClassVar[Any]

    def __del__(self) -> None:
        if self.value:
            type(self).free(self.value)

    def __reduce__(self) -> NoReturn:
        raise TypeError("a handle of cylcad means nothing outside its process, and cannot be pickled or copied")


def _signed(bits: int) -> Callable[[int], int]:
    """ctypes would silently cut off an integer that is too large."""

    def convert(value: int) -> int:
        if (value := operator.index(value)).bit_length() >= bits:
            raise RangeError(f"an integer does not fit in {bits} bits")
        return value

    return convert


def _text(value: str) -> bytes:
    if not isinstance(value, str):
        raise TypeError(f"text is needed here, not {type(value).__name__}")
    if "\0" in value:
        raise InvalidError("text cannot hold the character U+0000")
    return value.encode(errors="surrogateescape")


def _array(values: Sequence[int]) -> object:
    return (ctypes.c_int64 * len(values))(*map(_signed(64), values))


Buffer: TypeAlias = memoryview


def _address(buffer: Buffer | None) -> int | None:
    return ctypes.addressof(ctypes.c_char.from_buffer(buffer)) if buffer else None


class Plain(NamedTuple):
    """A C type other than a handle, and how a Python value becomes one."""

    ctype: Any
    convert: Callable[[Any], object]


STATUS = Plain(ctypes.c_int32, _signed(32))
INT32 = Plain(ctypes.c_int32, _signed(32))
INT64 = Plain(ctypes.c_int64, _signed(64))
DOUBLE = Plain(ctypes.c_double, float)
TEXT = Plain(ctypes.c_char_p, _text)
INT64S = Plain(ctypes.POINTER(ctypes.c_int64), _array)
BUFFER = Plain(ctypes.c_void_p, _address)

# A returned string of more bytes than this is given back at once.
_LARGE = 1 << 20


def _find() -> str:
    if chosen := os.environ.get("CYLCAD_LIBRARY"):
        return chosen
    name = "libcylcad.dylib" if sys.platform == "darwin" else "libcylcad.so"
    package = Path(__file__).resolve().parent
    folders = [package]
    if package.match("bindings/python/cylcad"):
        folders.append(package.parents[2] / os.environ.get("CARGO_TARGET_DIR", "target") / "release")
    found = next((str(folder / name) for folder in folders if (folder / name).exists()), None)
    return found or ctypes.util.find_library("cylcad") or name


class Library:
    """The shared library."""

    def __init__(self, abi_version: int, failed: int) -> None:
        self.path, self._failed = _find(), failed
        try:
            self._library = ctypes.CDLL(self.path)
        except OSError as error:
            raise ImportError(f"{error}; install the wheel, or set CYLCAD_LIBRARY to the library's path") from None
        found = self._function("cylcad_abi_version", ctypes.c_int32)()
        if found != abi_version:
            raise ImportError(f"{self.path} has ABI version {found}, but this package needs {abi_version}")
        self._status = self._function("cylcad_error_status", ctypes.c_int32)
        self._message = self._function("cylcad_error_message", ctypes.c_char_p)
        self._release = self._function("cylcad_strings_release", ctypes.c_int32)

    def _function(self, name: str, result: Any, *parameters: Any) -> Callable[..., Any]:
        try:
            function = self._library[name]
        except AttributeError:
            raise ImportError(f"{self.path} lacks {name}: it is not cylcad, or older than this package") from None
        function.restype, function.argtypes = result, parameters
        return function

    def destructor(self, name: str) -> Callable[[int], object]:
        return self._function(name, ctypes.c_int32, ctypes.c_void_p)

    def _check(self) -> None:
        if status := self._status():
            raise from_status(status, self._message().decode(errors="replace"))

    def declare(self, name: str, result: Plain | type[Handle], *parameters: Plain | type[Handle]) -> Callable[..., Any]:
        """A function that converts its arguments and its result, and raises the library's errors."""
        ctypes_of = [kind.ctype if isinstance(kind, Plain) else kind for kind in (result, *parameters)]
        function = self._function(name, *ctypes_of)
        converters = [kind.convert if isinstance(kind, Plain) else None for kind in parameters]

        def call(*arguments: Any) -> Any:
            value = function(*[f(given) if f else given for f, given in zip(converters, arguments, strict=True)])
            if result is STATUS:
                return self._check() if value else None
            # These are what a function returns when it fails: null, empty, CYLCAD_FAILED and NaN.
            if not value or value == self._failed or value != value:
                self._check()
            if result is not TEXT:
                return value
            if len(value) > _LARGE:
                self._release()
            return value.decode()

        return call
