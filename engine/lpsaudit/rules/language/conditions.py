"""Nodes that are true, false or unknown, and the choice between cases."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from lpsaudit.core.i18n import Wording
from lpsaudit.core.values import measures, ranges
from lpsaudit.rules.language.logic import (
    Selection,
    Truth,
    Unknown,
    agreed,
    known_range,
    merge_unknowns,
    negate,
    settled,
)
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import inexact
from lpsaudit.rules.language.scope import Scope


@dataclass(eq=False)
class Junction(Node):
    """`and` or `or`. One operand that equals `decided_by` decides: False for `and`, True for `or`."""

    decided_by: bool
    operands: Sequence[Node]

    def evaluate(self, scope: Scope) -> Truth:
        doubts = []
        for operand in self.operands:
            truth = operand.evaluate(scope)
            if isinstance(truth, Unknown):
                doubts.append(truth)
            elif truth == self.decided_by:
                return self.decided_by
        return merge_unknowns(doubts) if doubts else not self.decided_by

    @property
    def children(self) -> Iterable[Node]:
        return self.operands

    def steps(self, scope: Scope) -> Iterable[tuple[Node, Scope]]:
        deciding = (operand for operand in self.operands if operand.evaluate(scope) is self.decided_by)
        first = next(deciding, None)
        return ((operand, scope) for operand in (self.operands if first is None else [first]))


@dataclass(eq=False)
class Not(Node):
    operand: Node

    def evaluate(self, scope: Scope) -> Truth:
        return negate(self.operand.evaluate(scope))

    @property
    def children(self) -> Iterable[Node]:
        return (self.operand,)


@dataclass(eq=False)
class Comparison(Node):
    """Both sides are in one unit. With a side that is None, only `==` and `!=` can be true."""

    left: Node
    relation: str
    right: Node

    def evaluate(self, scope: Scope) -> Truth:
        left, right = self.left.evaluate(scope), self.right.evaluate(scope)
        if (left is None or right is None) and self.relation not in ("==", "!="):
            return False
        if isinstance(left, Unknown) or isinstance(right, Unknown):
            return self._compare_unknown(left, right)
        if self.left.type.kind not in ("section", "mesh"):
            return ranges.ORDERINGS[self.relation](left, right)
        answer = measures.at_least(left, right) if self.relation == ">=" else measures.at_least(right, left)
        return inexact(scope, self.left, self.right) if answer is None else answer

    @property
    def children(self) -> Iterable[Node]:
        return (self.left, self.right)

    def _compare_unknown(self, left: Any, right: Any) -> Truth:
        if self.left.type.kind != "number":
            lefts, rights = _possible_words(left, right), _possible_words(right, left)
            ordering = ranges.ORDERINGS[self.relation]
            answers = [ordering(a, b) for a in lefts for b in rights]
            return (
                agreed(answers, merge_unknowns([left, right])) if answers else merge_unknowns([left, right])
            )
        a, b = known_range(left), known_range(right)
        answer = None if a is None or b is None else ranges.compare(a, self.relation, b)
        return merge_unknowns([left, right]) if answer is None else answer


def _possible_words(value: Any, other: Any) -> Iterable[Any]:
    """The possible values of a choice that is compared with `other`; empty if it may be anything."""
    if not isinstance(value, Unknown):
        return [value]
    named = other.general if isinstance(other, Unknown) else other
    return [named] if value.general and value.general == named else value.among or ()


@dataclass(eq=False)
class Membership(Node):
    thing: Node
    among: Node

    def evaluate(self, scope: Scope) -> Truth:
        thing = self.thing.evaluate(scope)
        among: Selection = self.among.evaluate(scope)
        if thing is None:
            return False
        if isinstance(thing, Unknown) and thing.general and among.contains(thing.general) is True:
            return True
        if isinstance(thing, Unknown) and thing.among:
            return agreed(map(among.contains, thing.among), thing)
        if isinstance(thing, Unknown):
            return False if among.exists() is False else merge_unknowns([thing, among.uncertainty()])
        return among.contains(thing)

    @property
    def children(self) -> Iterable[Node]:
        return (self.thing, self.among)


class Case(NamedTuple):
    when: Node
    then: Node
    note: Wording | None


@dataclass(eq=False)
class Cases(Node):
    """A table of the standard: the first case that holds gives the value. With none, the value is unknown."""

    cases: Sequence[Case]

    def evaluate(self, scope: Scope) -> Any:
        chosen = self.chosen(scope)
        if isinstance(chosen, Case):
            return chosen.then.evaluate(scope)
        if self.type.is_one("number"):
            return self._span(scope, chosen)
        return Selection.of(chosen) if self.type.many else chosen

    def chosen(self, scope: Scope) -> Case | Unknown:
        doubts: list[Truth] = []
        for case, truth in self._tried(scope):
            if truth is True and not doubts:
                return case
            if truth is not False:
                doubts.append(truth)
        return merge_unknowns(doubts)

    @property
    def children(self) -> Iterable[Node]:
        return (node for case in self.cases for node in (case.when, case.then))

    def steps(self, scope: Scope) -> Iterable[tuple[Node, Scope]]:
        yield from ((case.when, scope) for case, _ in self._tried(scope))
        if isinstance(chosen := self.chosen(scope), Case):
            yield chosen.then, scope

    def _span(self, scope: Scope, undecided: Unknown) -> Any:
        """The range of the figures of all cases that may hold, provided that one of them must."""
        possible = [(case, truth) for case, truth in self._tried(scope) if truth is not False]
        if not possible or possible[-1][1] is not True:
            return undecided
        values = [case.then.evaluate(scope) for case, _ in possible]
        figures = [figure for value in values if (figure := known_range(value)) is not None]
        if len(figures) < len(values):
            return undecided
        return settled(ranges.hull(figures), merge_unknowns([undecided, *values]))

    def _tried(self, scope: Scope) -> Iterator[tuple[Case, Truth]]:
        for case in self.cases:
            truth = case.when.evaluate(scope)
            yield case, truth
            if truth is True:
                return
