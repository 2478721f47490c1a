"""What the classes that own a handle share."""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, Generic, TypeAlias, TypeVar, overload

from ._native import Handle
from .errors import RangeError

H = TypeVar("H", bound=Handle)
T = TypeVar("T")
Self = TypeVar("Self", bound="Object[Any]")

# The SymPy symbols that went in, by name, so that the same ones come out.
Symbols: TypeAlias = Mapping[str, Any]


class Object(Generic[H]):
    """An immutable value in the library."""

    _handle: H
    _symbols: Symbols

    @classmethod
    def _of(cls: type[Self], handle: H, symbols: Symbols) -> Self:
        made = cls.__new__(cls)
        made._handle, made._symbols = handle, symbols
        return made

    def __copy__(self: Self) -> Self:
        return self

    def __deepcopy__(self: Self, memo: object) -> Self:
        return self

    def __reduce__(self) -> tuple[object, ...]:
        """A class that can be rebuilt from its value says how."""
        raise TypeError(f"a cylcad.{type(self).__name__} cannot be pickled; send what it was made from")


class View(Sequence[T]):
    """A sequence whose elements are made when they are asked for."""

    def __init__(self, length: int, element: Callable[[int], T]) -> None:
        self._length, self._element = length, element

    def __len__(self) -> int:
        return self._length

    def __iter__(self) -> Iterator[T]:
        return map(self._element, range(self._length))

    @overload
    def __getitem__(self, position: int) -> T: ...
    @overload
    def __getitem__(self, position: slice) -> list[T]: ...
    def __getitem__(self, position: int | slice) -> T | list[T]:
        if isinstance(position, slice):
            return list(map(self._element, range(self._length)[position]))
        if not -self._length <= operator.index(position) < self._length:
            raise RangeError(f"there is no position {position} among {self._length}")
        return self._element(position % self._length)

    def __repr__(self) -> str:
        return f"<sequence of {self._length}>"

    def __copy__(self) -> "View[T]":
        return self

    def __deepcopy__(self, memo: object) -> "View[T]":
        return self

    def __reduce__(self) -> tuple[object, ...]:
        return list, (list(self),)
