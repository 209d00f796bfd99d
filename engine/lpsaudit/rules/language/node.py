"""The base class of the typed nodes of an expression."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.logic import Gap, Selection
from lpsaudit.rules.language.scope import Scope
from lpsaudit.rules.language.types import Type


@dataclass(eq=False)
class Node:
    """`text` is the part of the rule that the node was made from.

    Abstract for the type checker only: as an ABC, every `match` on a node would be several times slower.
    """

    type: Type
    text: str

    @abstractmethod
    def evaluate(self, scope: Scope) -> Any:
        """A Selection if the type is a list, a Truth if it is boolean; else a value, None or an Unknown."""

    @property
    def children(self) -> Iterable["Node"]:
        """Every node that this one may evaluate."""
        return ()

    def steps(self, scope: Scope) -> Iterable[tuple["Node", Scope]]:
        """The evaluations that this one's value in `scope` rests on."""
        return ((child, scope) for child in self.children)

    def origin(self, scope: Scope) -> Gap | None:
        """The one inventory field that the value was read from, if there is one."""
        return None

    def reads(self, scope: Scope) -> Iterator[tuple[Row, str | None]]:
        """The fields that the value was worked out from, and with None, the rows that it looked at."""
        if (origin := self.origin(scope)) and origin.row:
            yield origin.row, origin.field
        if self.type.kind == "row":
            # How rows were picked is left out: that may involve every row of the inventory.
            yield from ((row, None) for row in Selection.of(self.evaluate(scope)).members)
        else:
            for node, inner in self.steps(scope):
                yield from node.reads(inner)

    def contains(self, test: Callable[["Node"], bool]) -> bool:
        """Whether this node or one below passes `test`. Lets a search skip what cannot hold anything."""
        if test not in self._contained:
            self._contained[test] = test(self) or any(child.contains(test) for child in self.children)
        return self._contained[test]

    @cached_property
    def _contained(self) -> dict[Callable[["Node"], bool], bool]:
        return {}


def nothing_of(type: Type) -> Any:
    """The value of `nothing` in this type: an empty list, False or None."""
    if type.many:
        return Selection({})
    return False if type.kind == "boolean" else None
