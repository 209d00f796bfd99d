"""Nodes that fetch a value: literals, variables, tables, and the properties of rows."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lpsaudit.core.i18n import Wording
from lpsaudit.core.values.kinds import Bound, Number
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.logic import Gap, Selection, Unknown, settled, unsurveyed
from lpsaudit.rules.language.node import Node, nothing_of
from lpsaudit.rules.language.properties import Definition, Property, Stored
from lpsaudit.rules.language.scope import EvaluationContext, Scope


@dataclass(eq=False)
class Literal(Node):
    value: Any

    def evaluate(self, scope: Scope) -> Any:
        return self.value


@dataclass(eq=False)
class This(Node):
    def evaluate(self, scope: Scope) -> Row:
        return scope.this


@dataclass(eq=False)
class Variable(Node):
    """The `x` of `all(x in source: ...)`."""

    name: str
    source: Node

    def evaluate(self, scope: Scope) -> Any:
        return scope.variables[self.name]


@dataclass(eq=False)
class SingleRow(Node):
    """A table of one row, such as `station`."""

    table: str
    label: Wording

    def evaluate(self, scope: Scope) -> Row | Unknown:
        row = scope.context.inventory.record(self.table)
        if row is None:
            return unsurveyed(self.table)
        is_there = scope.context.is_there(row)
        return is_there if isinstance(is_there, Unknown) else row


@dataclass(eq=False)
class Rows(Node):
    """All rows of a table."""

    label: Wording
    fetch: Callable[[EvaluationContext], Selection]

    def evaluate(self, scope: Scope) -> Selection:
        return scope.context.memoized(self.fetch)


@dataclass(eq=False)
class Member(Node):
    """`base.name`. `properties` has it for each table that knows the name; other rows have none."""

    base: Node
    name: str
    properties: Mapping[str, Property]

    def evaluate(self, scope: Scope) -> Any:
        row = self.base.evaluate(scope)
        if isinstance(row, Unknown):
            base = self.base
            # If the whole record is absent, the finding asks for this field of it.
            unknown = (
                unsurveyed(base.table, self.property_of(None).name)
                if isinstance(base, SingleRow) and not self.definitions and row == unsurveyed(base.table)
                else row
            )
            return Selection.of(unknown) if self.type.many else unknown
        read = None if row is None else self.properties.get(row.table)
        if read is None:
            return nothing_of(self.type)
        value = read.read(scope.context, row)
        return Selection.of(value) if self.type.many else value

    def property_of(self, row: object) -> Property:
        """The property that is read from `row`, or any of them where no row is known."""
        read = self.properties.get(row.table) if isinstance(row, Row) else None
        return read or next(iter(self.properties.values()))

    def property_in(self, scope: Scope) -> Property:
        return self.property_of(self.base.evaluate(scope))

    @property
    def children(self) -> Iterable[Node]:
        return (self.base, *(each.node for each in self.definitions))

    def steps(self, scope: Scope) -> Iterable[tuple[Node, Scope]]:
        yield self.base, scope
        yield from ((each.node, Scope(scope.context, row)) for each, row in self.definitions_read(scope))

    def definitions_read(self, scope: Scope) -> Iterator[tuple[Definition, Row]]:
        if self.definitions:
            for row in Selection.of(self.base.evaluate(scope)).members:
                if isinstance(read := self.properties.get(row.table), Definition):
                    yield read, row

    def origin(self, scope: Scope) -> Gap | None:
        row = self.base.evaluate(scope)
        if isinstance(row, Row) and isinstance(read := self.properties.get(row.table), Stored):
            return Gap(row.table, row, read.name)
        return None

    @cached_property
    def definitions(self) -> list[Definition]:
        return [each for each in self.properties.values() if isinstance(each, Definition)]


class StationValue(Member):
    """A definition of the station, named from anywhere. It is read without evaluating `base`."""

    def evaluate(self, scope: Scope) -> Any:
        return self.definitions[0].read(scope.context, scope.context.station)


class MemberOfEach(Member):
    """`list.name`: the values of every row in the list, together."""

    def evaluate(self, scope: Scope) -> Selection:
        base: Selection = self.base.evaluate(scope)
        parts = [
            (Selection.of(read.read(scope.context, row)), truth)
            for row, truth in base.members.items()
            if (read := self.properties.get(row.table))
        ]
        return Selection.union([*parts, (Selection({}, base.rest), True)])


@dataclass(eq=False)
class Aspect(Node):
    """A figure of a section or a voltage, such as `section.area`."""

    base: Node
    name: str
    measure: Callable[[Any], Number | None]

    def evaluate(self, scope: Scope) -> Any:
        whole = self.base.evaluate(scope)
        if whole is None or isinstance(whole, Unknown):
            return whole
        figure = self.measure(whole)
        if isinstance(figure, Bound):
            return settled(figure, inexact(scope, self))
        return figure

    @property
    def children(self) -> Iterable[Node]:
        return (self.base,)

    def origin(self, scope: Scope) -> Gap | None:
        return self.base.origin(scope)


def reads_assumption(node: Node) -> bool:
    return isinstance(node, Member) and any(each.assumed for each in node.definitions)


def inexact(scope: Scope, *nodes: Node) -> Unknown:
    """An unknown that more exact values in the fields behind `nodes` would settle."""
    return Unknown(frozenset(gap for node in nodes if (gap := node.origin(scope))))
