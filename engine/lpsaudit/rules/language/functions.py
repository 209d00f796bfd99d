"""The types by which Python offers functions and tables to rules, and the node that calls a function."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from types import NoneType
from typing import Any

from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import TableSchema
from lpsaudit.rules.language.logic import Selection, Unknown, merge_unknowns
from lpsaudit.rules.language.node import Node, nothing_of
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.language.types import Type

_NOT_A_VALUE = frozenset([NoneType, Unknown])
_NO_SCHEMA = TableSchema(name="", key="", pack=None, label={}, hint={})


@dataclass(frozen=True)
class Function:
    """`run(context, *arguments)` gets known values in the units of `parameters`, and Selections for lists.

    `result` may be the position of the parameter whose type the result has. `label` is the catalogue key
    of its wording, where `{a}`, `{b}`, … stand for the arguments. `trace` takes what `run` takes, and says
    how the answer was reached. With `sees_unknowns`, arguments come as they are, unknown or None.

    `implied` names definitions of the station in a built-in pack, such as which bonds conduct. Their values
    follow the arguments, as they are. So a fact can rest on a limit that stands in the rules.
    """

    label: str
    parameters: Sequence[Type]
    result: Type | int
    run: Callable[..., Any]
    trace: Callable[..., str | None] | None = None
    sees_unknowns: bool = False
    implied: Sequence[str] = ()


@dataclass(eq=False, slots=True)
class DerivedRow(Row):
    """A row that no inventory lists, such as a pair of buildings. A finding on it is about its `members`."""

    members: Sequence[Row] = ()
    schema: TableSchema = field(default=_NO_SCHEMA, kw_only=True, repr=False)


@dataclass(frozen=True)
class DerivedTable:
    """`label` is a catalogue key. `fields` gives the catalogue key and the type of each field.

    Without `rows`, rules cannot name the table: it only describes the rows that a function returns.
    """

    label: str
    fields: Mapping[str, tuple[str, Type]]
    rows: Callable[[EvaluationContext], Selection] | None = None


@dataclass(frozen=True)
class Facts:
    """All that Python offers to rules, by the names that rules use."""

    functions: Mapping[str, Function]
    tables: Mapping[str, DerivedTable]


@dataclass(eq=False)
class Call(Node):
    name: str
    function: Function
    arguments: Sequence[Node]
    implied: Sequence[Node] = ()

    def evaluate(self, scope: Scope) -> Any:
        values = [argument.evaluate(scope) for argument in self.arguments]
        if self.function.sees_unknowns or _NOT_A_VALUE.isdisjoint(map(type, values)):
            answer = self.function.run(scope.context, *values, *self._implied_values(scope))
        else:
            answer = (
                nothing_of(self.type) if any(value is None for value in values) else merge_unknowns(values)
            )
        return Selection.of(answer) if self.type.many else answer

    def trace(self, scope: Scope) -> str | None:
        if self.function.trace is None:
            return None
        values = [argument.evaluate(scope) for argument in self.arguments]
        if not _NOT_A_VALUE.isdisjoint(map(type, values)):
            return None
        return self.function.trace(scope.context, *values, *self._implied_values(scope))

    @property
    def children(self) -> Iterable[Node]:
        return (*self.arguments, *self.implied)

    def steps(self, scope: Scope) -> Iterable[tuple[Node, Scope]]:
        # The implied definitions cover the whole station, and would crowd out what this call read.
        return ((argument, scope) for argument in self.arguments)

    def _implied_values(self, scope: Scope) -> list[Any]:
        return [node.evaluate(scope) for node in self.implied]
