"""Moves: single changes that bring an unmet condition nearer to holding, the most direct first.

A move need not be enough: the solver evaluates again after each, and goes on from there.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from lpsaudit.auditing.fixes.mender import Mender, Predicate
from lpsaudit.auditing.fixes.plan import Plan, Setting, Work, new_row, rows_named
from lpsaudit.auditing.fixes.values import RowField, usual_moves, value_moves, writable
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.conditions import Case, Cases, Comparison, Junction, Membership, Not
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Stored
from lpsaudit.rules.language.reads import Literal, Member
from lpsaudit.rules.language.scope import Scope
from lpsaudit.rules.language.selections import ListOf, Lookup, Over


def _anything(member: object) -> bool:
    return True


@dataclass(frozen=True)
class Moves:
    """Walks a rule's expression to find the moves that could follow `plan`."""

    plan: Plan
    menders: Sequence[Mender]

    def meet(self, node: Node, scope: Scope, wanted: bool = True) -> Iterator[Work]:
        """Moves toward making the condition come out as `wanted`."""
        truth = node.evaluate(scope)
        if truth is not wanted:
            yield from self._meet(node, scope, wanted)
        if isinstance(truth, Unknown) and isinstance(node, Comparison):
            yield from usual_moves(self.plan, truth)

    def _meet(self, node: Node, scope: Scope, wanted: bool) -> Iterator[Work]:
        match node:
            case Not():
                yield from self.meet(node.operand, scope, not wanted)
            case Junction():
                one_is_enough = node.decided_by is wanted
                operands = sorted(node.operands, key=lambda each: one_is_enough and _is_precondition(each))
                yield from self._parts(
                    [(each, scope) for each in operands], wanted, one_is_enough=one_is_enough
                )
            case Over():
                yield from self._quantified(node, scope, wanted)
            case Comparison():
                yield from self._compared(node, scope, wanted)
            case Membership():
                yield from self._membership(node, scope, wanted)
            case Call():
                yield from self._call(node, scope, wanted)
            case Member() if stored := writable(self.plan, node, scope):
                yield self.plan.setting(stored[0], stored[1].name, Setting(wanted))
            case _:
                for inner in _expansions(node, scope):
                    yield from self.meet(*inner, wanted)

    def _parts(self, parts: list[tuple[Node, Scope]], wanted: bool, *, one_is_enough: bool) -> Iterator[Work]:
        """The moves of each alternative; or, if all parts must hold, of the first that has any."""
        for node, scope in parts:
            moved = False
            for move in self.meet(node, scope, wanted):
                moved = True
                yield move
            if not one_is_enough and (moved or node.evaluate(scope) is (not wanted)):
                return

    def _quantified(self, node: Over, scope: Scope, wanted: bool) -> Iterator[Work]:
        one_is_enough = (node.name == "any") is wanted
        parts = [(node.body, inner) for inner in node.scopes(scope)]
        yield from self._parts(parts, wanted, one_is_enough=one_is_enough)
        if one_is_enough:
            yield from self._add_member(node.source, scope, _body_predicate(node, scope, wanted))

    def _compared(self, node: Comparison, scope: Scope, wanted: bool) -> Iterator[Work]:
        yield from value_moves(self.plan, node, scope, wanted)
        if node.relation in ((">", ">=") if wanted else ("<", "<=")):
            for counted in _counted(node.left, scope):
                yield from self._add_member(*counted, _anything)

    def _membership(self, node: Membership, scope: Scope, wanted: bool) -> Iterator[Work]:
        if not isinstance(node.thing, Literal):
            yield from value_moves(self.plan, node, scope, wanted)
            if wanted and isinstance(thing := node.thing.evaluate(scope), Row):
                yield from self._include_row(node.among, scope, thing)
        elif wanted:
            yield from self._include_value(node.among, scope, node.thing.value)
        else:
            yield from self._exclude(node.among, scope, node.thing.value)

    def _call(self, node: Call, scope: Scope, wanted: bool) -> Iterator[Work]:
        if node.name == "exists" and wanted:
            yield from self._add_member(node.arguments[0], scope, _anything)
        elif node.name == "exists":
            stored = writable(self.plan, node.arguments[0], scope)
            if stored and stored[1].many and stored[1].name not in stored[0].values:
                yield self.plan.setting(stored[0], stored[1].name, Setting(()))
            for member in list(Selection.of(node.arguments[0].evaluate(scope)).members)[:1]:
                yield from self._exclude(node.arguments[0], scope, member)
        elif wanted:
            yield from self._fact_moves(node, scope, _anything)

    def _fact_moves(self, node: Call, scope: Scope, fits: Predicate) -> Iterator[Work]:
        for mender in self.menders:
            yield from mender.fact_moves(node, scope, fits)

    def _add_member(self, node: Node, scope: Scope, fits: Predicate) -> Iterator[Work]:
        """Moves that would add to the list a member that `fits`."""
        match node:
            case Lookup():
                yield from self._satisfy_lookup(node, scope)
            case Over():
                for inner in node.scopes(scope):
                    if fits(inner.variables[node.variable]):
                        yield from self.meet(node.body, inner)
                also = _body_predicate(node, scope, True)
                yield from self._add_member(node.source, scope, lambda each: fits(each) and also(each))
            case Call():
                yield from self._fact_moves(node, scope, fits)
            case Member() if writable(self.plan, node, scope):
                yield from self._usual_lists(node, scope, lambda values: any(map(fits, values)))
            case _:
                for inner_node, inner in _expansions(node, scope):
                    yield from self._add_member(inner_node, inner, fits)

    def _satisfy_lookup(self, node: Lookup, scope: Scope) -> Iterator[Work]:
        """Correct a row that fails just one of the lookup's criteria, or add a row that meets them all."""
        wanted = {read.name: Selection.of(value.evaluate(scope)).sure for read, value in node.criteria}
        if not all(isinstance(read, Stored) and wanted[read.name] for read, _ in node.criteria):
            return
        members = node.evaluate(scope).members
        for row in node.table.evaluate(scope).members:
            unmet = [name for name, values in wanted.items() if row.values.get(name) not in values]
            if members.get(row) is not True and len(unmet) == 1 and self.plan.may_write(row, unmet[0]):
                yield from (self.plan.setting(row, unmet[0], Setting(each)) for each in wanted[unmet[0]])
        values = {
            read.name: Setting((wanted[read.name][0],) if read.type.many else wanted[read.name][0])
            for read, _ in node.criteria
        }
        (table,) = node.type.tables
        if work := new_row(scope.context.inventory, table, values):
            for mender in self.menders:
                values = mender.placement(work.schema, rows_named(values)) | values
            yield replace(work, settings=values)

    def _include_value(self, node: Node, scope: Scope, value: Any) -> Iterator[Work]:
        for row, field in self._lists(node, scope):
            # Try replacing a list of free texts first. A list of choices is only added to.
            if field.kind == "text":
                yield self.plan.setting(row, field.name, Setting((value,)))
            if value not in (present := row.values.get(field.name) or ()):
                yield self.plan.setting(row, field.name, Setting((*present, value)))

    def _include_row(self, node: Node, scope: Scope, row: Row) -> Iterator[Work]:
        """Moves that would make the row pass the list's filters."""
        if isinstance(node, Over):
            yield from self.meet(node.body, scope.binding(node.variable, row))
            yield from self._include_row(node.source, scope, row)
        else:
            for inner in _expansions(node, scope):
                yield from self._include_row(*inner, row)

    def _exclude(self, node: Node, scope: Scope, member: Any) -> Iterator[Work]:
        if isinstance(node, Over):
            yield from self.meet(node.body, scope.binding(node.variable, member), False)
            yield from self._exclude(node.source, scope, member)
        elif writable(self.plan, node, scope):
            yield from self._usual_lists(node, scope, lambda values: member not in values)
        else:
            for inner in _expansions(node, scope):
                yield from self._exclude(*inner, member)

    def _usual_lists(self, node: Node, scope: Scope, suits: Predicate) -> Iterator[Work]:
        stored = writable(self.plan, node, scope)
        if stored and stored[1].many:
            for values in filter(suits, stored[1].usual):
                yield self.plan.setting(stored[0], stored[1].name, Setting(values, "such_as"))

    def _lists(self, node: Node, scope: Scope) -> Iterator[RowField]:
        """The stored lists that a selection is made of."""
        if isinstance(node, Member):
            for row in Selection.of(node.base.evaluate(scope)).members:
                if self.plan.may_write(row, node.name) and row.schema.fields[node.name].many:
                    yield row, row.schema.fields[node.name]
        for inner in _expansions(node, scope):
            yield from self._lists(*inner)


def _is_precondition(node: Node) -> bool:
    """In `kind != a or b`, the first part only says when `b` is required, so it is changed last."""
    return isinstance(node, Not) or (isinstance(node, Comparison) and node.relation == "!=")


def _expansions(node: Node, scope: Scope) -> Iterator[tuple[Node, Scope]]:
    """The expressions that a definition's name, a table of cases or a written list stands for."""
    if isinstance(node, Member):
        for definition, row in node.definitions_read(scope):
            yield definition.node, Scope(scope.context, row)
    elif isinstance(node, Cases) and isinstance(case := node.chosen(scope), Case):
        yield case.then, scope
    elif isinstance(node, ListOf):
        yield from ((item, scope) for item in node.items)


def _counted(node: Node, scope: Scope) -> Iterator[tuple[Node, Scope]]:
    """The lists that a number counts or sums over."""
    if isinstance(node, Over) and node.name == "sum":
        yield node.source, scope
    elif isinstance(node, Call) and node.name == "count":
        yield node.arguments[0], scope
    else:
        for inner in _expansions(node, scope):
            yield from _counted(*inner)


def _body_predicate(node: Over, scope: Scope, wanted: bool) -> Predicate:
    return lambda member: node.body.evaluate(scope.binding(node.variable, member)) is not (not wanted)
