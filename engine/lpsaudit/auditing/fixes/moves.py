"""From a condition that is not met to single changes that bring it nearer, the most direct first.

A move need not be enough: the solver evaluates again after each, and goes on from there.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from lpsaudit.auditing.fixes.links import beside, link_moves
from lpsaudit.auditing.fixes.plan import Plan, Setting, Work, new_row, rows_named
from lpsaudit.auditing.fixes.values import Place, usual_moves, value_moves, writable
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.conditions import Case, Cases, Comparison, Junction, Membership, Not
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Stored
from lpsaudit.rules.language.reads import Literal, Member
from lpsaudit.rules.language.scope import Scope
from lpsaudit.rules.language.selections import ListOf, Lookup, Over

_Fits = Callable[[Any], bool]


def _anything(member: object) -> bool:
    return True


@dataclass(frozen=True)
class Moves:
    plan: Plan

    def meet(self, node: Node, scope: Scope, wanted: bool = True) -> Iterator[Work]:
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
                operands = sorted(node.operands, key=lambda each: one_is_enough and _is_excuse(each))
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
            case Member() if place := writable(self.plan, node, scope):
                yield self.plan.setting(place[0], place[1].name, Setting(wanted))
            case _:
                for inner in _meanings(node, scope):
                    yield from self.meet(*inner, wanted)

    def _parts(self, parts: list[tuple[Node, Scope]], wanted: bool, *, one_is_enough: bool) -> Iterator[Work]:
        """Of alternatives, the moves of each. Of parts that must all hold, those of the first with any."""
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
            yield from self._grow(node.source, scope, _fitting(node, scope, wanted))

    def _compared(self, node: Comparison, scope: Scope, wanted: bool) -> Iterator[Work]:
        yield from value_moves(self.plan, node, scope, wanted)
        if node.relation in ((">", ">=") if wanted else ("<", "<=")):
            for counted in _counted(node.left, scope):
                yield from self._grow(*counted, _anything)

    def _membership(self, node: Membership, scope: Scope, wanted: bool) -> Iterator[Work]:
        if not isinstance(node.thing, Literal):
            yield from value_moves(self.plan, node, scope, wanted)
            if wanted and isinstance(thing := node.thing.evaluate(scope), Row):
                yield from self._admit(node.among, scope, thing)
        elif wanted:
            yield from self._include(node.among, scope, node.thing.value)
        else:
            yield from self._exclude(node.among, scope, node.thing.value)

    def _call(self, node: Call, scope: Scope, wanted: bool) -> Iterator[Work]:
        if node.name == "exists" and wanted:
            yield from self._grow(node.arguments[0], scope, _anything)
        elif node.name == "exists":
            place = writable(self.plan, node.arguments[0], scope)
            if place and place[1].many and place[1].name not in place[0].values:
                yield self.plan.setting(place[0], place[1].name, Setting(()))
            for member in list(Selection.of(node.arguments[0].evaluate(scope)).members)[:1]:
                yield from self._exclude(node.arguments[0], scope, member)
        elif wanted:
            yield from link_moves(node, scope, _anything)

    def _grow(self, node: Node, scope: Scope, fits: _Fits) -> Iterator[Work]:
        """Toward one more member, which must be one that `fits`."""
        match node:
            case Lookup():
                yield from self._supply(node, scope)
            case Over():
                for inner in node.scopes(scope):
                    if fits(inner.variables[node.variable]):
                        yield from self.meet(node.body, inner)
                also = _fitting(node, scope, True)
                yield from self._grow(node.source, scope, lambda each: fits(each) and also(each))
            case Call():
                yield from link_moves(node, scope, fits)
            case Member() if writable(self.plan, node, scope):
                yield from self._usual_lists(node, scope, lambda values: any(map(fits, values)))
            case _:
                for inner_node, inner in _meanings(node, scope):
                    yield from self._grow(inner_node, inner, fits)

    def _supply(self, node: Lookup, scope: Scope) -> Iterator[Work]:
        """Change a row that is in the right place but of the wrong sort; or else add one."""
        wanted = {read.name: Selection.of(value.evaluate(scope)).sure for read, value in node.criteria}
        if not all(isinstance(read, Stored) and wanted[read.name] for read, _ in node.criteria):
            return
        members = node.evaluate(scope).members
        for row in node.table.evaluate(scope).members:
            amiss = [name for name, values in wanted.items() if row.values.get(name) not in values]
            if members.get(row) is not True and len(amiss) == 1 and self.plan.may_write(row, amiss[0]):
                yield from (self.plan.setting(row, amiss[0], Setting(each)) for each in wanted[amiss[0]])
        values = {
            read.name: Setting((wanted[read.name][0],) if read.type.many else wanted[read.name][0])
            for read, _ in node.criteria
        }
        (table,) = node.type.tables
        if work := new_row(scope.context.inventory, table, values):
            yield replace(work, settings=beside(table, rows_named(values)) | values)

    def _include(self, node: Node, scope: Scope, value: Any) -> Iterator[Work]:
        for row, field in self._lists(node, scope):
            # Free text names one sort of thing, where choices such as modes add up.
            if field.kind == "text":
                yield self.plan.setting(row, field.name, Setting((value,)))
            if value not in (present := row.values.get(field.name) or ()):
                yield self.plan.setting(row, field.name, Setting((*present, value)))

    def _admit(self, node: Node, scope: Scope, row: Row) -> Iterator[Work]:
        """Toward making a row a member, as by putting a new terminal on the right floor."""
        if isinstance(node, Over):
            yield from self.meet(node.body, scope.binding(node.variable, row))
            yield from self._admit(node.source, scope, row)
        else:
            for inner in _meanings(node, scope):
                yield from self._admit(*inner, row)

    def _exclude(self, node: Node, scope: Scope, member: Any) -> Iterator[Work]:
        if isinstance(node, Over):
            yield from self.meet(node.body, scope.binding(node.variable, member), False)
            yield from self._exclude(node.source, scope, member)
        elif writable(self.plan, node, scope):
            yield from self._usual_lists(node, scope, lambda values: member not in values)
        else:
            for inner in _meanings(node, scope):
                yield from self._exclude(*inner, member)

    def _usual_lists(self, node: Node, scope: Scope, suits: _Fits) -> Iterator[Work]:
        place = writable(self.plan, node, scope)
        if place and place[1].many:
            for values in filter(suits, place[1].usual):
                yield self.plan.setting(place[0], place[1].name, Setting(values, "such_as"))

    def _lists(self, node: Node, scope: Scope) -> Iterator[Place]:
        """The stored lists that a selection is made of."""
        if isinstance(node, Member):
            for row in Selection.of(node.base.evaluate(scope)).members:
                if self.plan.may_write(row, node.name) and row.schema.fields[node.name].many:
                    yield row, row.schema.fields[node.name]
        for inner in _meanings(node, scope):
            yield from self._lists(*inner)


def _is_excuse(node: Node) -> bool:
    """`entry != overhead or arrester` asks for an arrester, not for another entry."""
    return isinstance(node, Not) or (isinstance(node, Comparison) and node.relation == "!=")


def _meanings(node: Node, scope: Scope) -> Iterator[tuple[Node, Scope]]:
    """What a name, a table of cases or a gathering stands for."""
    if isinstance(node, Member):
        for definition, row in node.definitions_read(scope):
            yield definition.node, Scope(scope.context, row)
    elif isinstance(node, Cases) and isinstance(case := node.chosen(scope), Case):
        yield case.then, scope
    elif isinstance(node, ListOf):
        yield from ((item, scope) for item in node.items)


def _counted(node: Node, scope: Scope) -> Iterator[tuple[Node, Scope]]:
    """The selections whose growth would raise a figure."""
    if isinstance(node, Over) and node.name == "sum":
        yield node.source, scope
    elif isinstance(node, Call) and node.name == "count":
        yield node.arguments[0], scope
    else:
        for inner in _meanings(node, scope):
            yield from _counted(*inner)


def _fitting(node: Over, scope: Scope, wanted: bool) -> _Fits:
    return lambda member: node.body.evaluate(scope.binding(node.variable, member)) is not (not wanted)
