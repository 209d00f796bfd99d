"""Nodes that make selections, or run over one."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

from lpsaudit.core.values import ranges
from lpsaudit.core.values.kinds import Bound, Number
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.arithmetic import MaybeNumber, calculate, extreme
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, both, merge_unknowns, negate, some
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition, Property
from lpsaudit.rules.language.reads import Rows, reads_assumption
from lpsaudit.rules.language.scope import EvaluationContext, Scope


@dataclass(eq=False)
class ListOf(Node):
    """`[a, b]`: single things and the members of lists, together."""

    items: Sequence[Node]

    def evaluate(self, scope: Scope) -> Selection:
        return Selection.union((Selection.of(item.evaluate(scope)), True) for item in self.items)

    @property
    def children(self) -> Iterable[Node]:
        return self.items


class Criterion(NamedTuple):
    read: Property
    wanted: Node


@dataclass(eq=False)
class Lookup(Node):
    """`parts(kind: bar, location: this)`. It goes through indexes, so that big inventories stay linear."""

    table: Rows
    criteria: Sequence[Criterion]

    def evaluate(self, scope: Scope) -> Selection:
        rows = self.table.evaluate(scope)
        fewest, *others = sorted(
            (
                scope.context.memoized(_matching, rows, read, wanted.evaluate(scope))
                for read, wanted in self.criteria
            ),
            key=len,
        )
        for other in others:
            fewest = {row: both(truth, other[row]) for row, truth in fewest.items() if row in other}
        return Selection(fewest, rows.rest, rows.rest_is_unlisted)

    @property
    def children(self) -> Iterable[Node]:
        for read, wanted in self.criteria:
            yield wanted
            if isinstance(read, Definition):
                yield read.node

    def steps(self, scope: Scope) -> Iterable[tuple[Node, Scope]]:
        for read, wanted in self.criteria:
            yield wanted, scope
            if isinstance(read, Definition) and read.node.contains(reads_assumption):
                yield from ((read.node, Scope(scope.context, row)) for row in self.evaluate(scope).members)


class _Index(NamedTuple):
    position: dict[Row, int]
    by_value: dict[Any, dict[Row, Truth]]
    open_ended: dict[Row, Unknown]


def _index(context: EvaluationContext, rows: Selection, read: Property) -> _Index:
    index = _Index({}, defaultdict(dict), {})
    for position, row in enumerate(rows.members):
        index.position[row] = position
        values = Selection.of(read.read(context, row))
        for value, truth in values.members.items():
            index.by_value[value][row] = truth
        if values.rest is not None:
            index.open_ended[row] = values.rest
    return index


def _matching(context: EvaluationContext, rows: Selection, read: Property, value: Any) -> dict[Row, Truth]:
    index, wanted = context.memoized(_index, rows, read), Selection.of(value)
    parts = [(Selection(index.by_value.get(each, {})), truth) for each, truth in wanted.members.items()]
    if wanted.exists() is not False:
        parts.append((Selection(index.open_ended), True))
    if wanted.rest is not None and not wanted.rest_is_unlisted:
        parts.append((Selection(rows.members), wanted.rest))
    found = Selection.union(parts).members
    return {row: both(found[row], rows.members[row]) for row in sorted(found, key=index.position.__getitem__)}


@dataclass(eq=False)
class Over(Node):
    """`name(x in source: body)`, where `name` is one of FOLDS."""

    name: str
    variable: str
    source: Node
    body: Node

    def evaluate(self, scope: Scope) -> Any:
        source: Selection = self.source.evaluate(scope)
        results = (
            _MemberValue(member, belongs, self.body.evaluate(scope.binding(self.variable, member)))
            for member, belongs in source.members.items()
        )
        return FOLDS[self.name](results, source)

    def scopes(self, scope: Scope) -> Iterator[Scope]:
        """The scope of the body for each member."""
        return (scope.binding(self.variable, member) for member in self.source.evaluate(scope).members)

    @property
    def children(self) -> Iterable[Node]:
        return (self.source, self.body)

    def steps(self, scope: Scope) -> Iterable[tuple[Node, Scope]]:
        yield self.source, scope
        yield from ((self.body, inner) for inner in self.scopes(scope))


class _MemberValue(NamedTuple):
    member: Any
    belongs: Truth
    value: Any


def _any(results: Iterable[_MemberValue], source: Selection) -> Truth:
    found = some(both(belongs, value) for _, belongs, value in results)
    return found if source.rest is None else some([found, source.rest])


def _all(results: Iterable[_MemberValue], source: Selection) -> Truth:
    return negate(_any((result._replace(value=negate(result.value)) for result in results), source))


def _select(results: Iterable[_MemberValue], source: Selection) -> Selection:
    truths = ((member, both(belongs, value)) for member, belongs, value in results)
    kept = {member: truth for member, truth in truths if truth is not False}
    return Selection(kept, source.rest, source.rest_is_unlisted)


def _sum(results: Iterable[_MemberValue], source: Selection) -> MaybeNumber:
    # A member in doubt adds its figure or nothing.
    terms = [
        value
        if belongs is True
        else calculate(ranges.multiply, [value, Unknown(merge_unknowns([belongs]).gaps, _ZERO_TO_ONE)])
        for _, belongs, value in results
        if value is not None
    ]
    return calculate(lambda *numbers: reduce(ranges.add, numbers), [Fraction(0), *terms, *_rest(source)])


def _extreme(
    pick: Callable[[Iterable[Number]], Number],
) -> Callable[[Iterable[_MemberValue], Selection], MaybeNumber]:
    def fold(results: Iterable[_MemberValue], source: Selection) -> MaybeNumber:
        values = [
            value if belongs is True else merge_unknowns([belongs])
            for _, belongs, value in results
            if value is not None
        ]
        return extreme(pick, [*values, *_rest(source)])

    return fold


def _rest(source: Selection) -> list[Unknown]:
    return [] if source.rest is None else [source.rest]


_ZERO_TO_ONE = Bound(Fraction(0), Fraction(1))

FOLDS: dict[str, Callable[[Iterable[_MemberValue], Selection], Any]] = {
    "any": _any,
    "all": _all,
    "select": _select,
    "conforming": _select,
    "sum": _sum,
    "min": _extreme(ranges.least),
    "max": _extreme(ranges.greatest),
}
