"""A document as text, mappings and lists that know where they were written."""

from collections.abc import Iterable, Mapping
from typing import Any, Self

from lpsaudit.core.errors import Source


class Scalar(str):
    """A scalar exactly as typed: `6.10` and `NO` are text until a schema says what they mean."""

    __slots__ = ("source",)
    source: Source

    def __new__(cls, value: str, source: Source) -> Self:
        text = str.__new__(cls, value)
        text.source = source
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.source)


class DoubtfulScalar(Scalar):
    """A scalar that may not mean what it reads as, such as a cell with struck-out text.

    `cause` and `advice` are in the user's language. A doubtful `id` puts its whole row in doubt.
    """

    __slots__ = ("advice", "cause")
    cause: str
    advice: str

    def __new__(cls, value: str, source: Source, cause: str, advice: str = "") -> Self:
        text = super().__new__(cls, value, source)
        text.cause, text.advice = cause, advice
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.source, self.cause, self.advice)


class Map(dict[str, "TreeNode"]):
    """A mapping. Its keys are `Scalar` too."""

    __slots__ = ("source",)

    def __init__(
        self, items: "Mapping[str, TreeNode] | Iterable[tuple[str, TreeNode]]", source: Source
    ) -> None:
        super().__init__(items)
        self.source = source


class Seq(list["TreeNode"]):
    __slots__ = ("source",)

    def __init__(self, items: Iterable["TreeNode"], source: Source) -> None:
        super().__init__(items)
        self.source = source


TreeNode = Scalar | Map | Seq


def is_true(written: Mapping[str, object], key: str) -> bool:
    """Whether a mapping sets an optional flag."""
    return written.get(key) == "true"


def as_tree(data: object, source: Source) -> TreeNode:
    """Plain data as if it had been typed at `source`. What is already a tree keeps its own sources."""
    if isinstance(data, Scalar | Map | Seq):
        return data
    if isinstance(data, Mapping):
        return Map(
            ((Scalar(str(key), source), as_tree(value, source)) for key, value in data.items()), source
        )
    if isinstance(data, list | tuple):
        return Seq([as_tree(item, source) for item in data], source)
    if isinstance(data, bool):
        return Scalar(str(data).lower(), source)
    return Scalar("" if data is None else str(data), source)
