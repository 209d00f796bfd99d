"""The fixes that no rule's expression shows: new bonds, and taller rods."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cached_property

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.fixes.mender import Predicate
from lpsaudit.auditing.fixes.plan import Setting, Work, new_row
from lpsaudit.auditing.fixes.trial import Trial
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import TableSchema
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import Selection
from lpsaudit.rules.language.scope import Scope
from lpsaudit.standards.protection.design.heights import lowest_heights
from lpsaudit.standards.protection.design.requirements import reads_margin
from lpsaudit.standards.protection.facts.bonding import connected

_ENDS_TRIED = 3


class ProtectionMender:
    """The `Mender` of lightning protection."""

    link_table = "bonds"

    def __init__(self, audit: Audit) -> None:
        self._audit = audit

    def fact_moves(self, call: Call, scope: Scope, fits: Predicate) -> Iterator[Work]:
        """New bonds, to the nearest few things that the fact asks about."""
        if call.name not in ("bonded_to", "bonds_between", "connected"):
            return
        context = scope.context
        starts, targets = (Selection.of(argument.evaluate(scope)) for argument in call.arguments)
        ends = targets.sure
        if call.name == "connected":
            # A terminal in the same building that leads to the target is nearer than the target itself.
            places = {place for start in starts.sure for place in _places(start)}
            nearby = (row for row in context.inventory.rows("terminals") if places.intersection(_places(row)))
            (conducting,) = (node.evaluate(scope) for node in call.implied)
            ends = [*(row for row in nearby if connected(context, row, targets, conducting) is True), *ends]
        elif call.name == "bonded_to":
            bonded = call.evaluate(scope).members
            ends = [end for end in ends if end not in bonded and fits(end)]
        for start in starts.sure[:1]:
            for end in _nearest_first(start, ends)[:_ENDS_TRIED]:
                to = Setting(end, "=" if len(ends) == 1 else "such_as")
                if bond := new_row(context.inventory, "bonds", {"from": Setting(start), "to": to}):
                    yield bond

    def breach_moves(self, trial: Trial, breach: Outcome) -> Iterator[list[Work]]:
        """For a breached margin, all the rods raised together."""
        if reads_margin(breach.rule.require) and self._raised_tips:
            rods = [(trial.inventory.by_id[id], top) for id, top in self._raised_tips.items()]
            yield [trial.plan.setting(rod, "top", Setting(top, "≥", top)) for rod, top in rods]

    def placement(self, table: TableSchema, served: Sequence[Row]) -> dict[str, Setting]:
        """A new row goes in the room or building of the thing that it serves."""
        places = [place for row in served for place in _places(row)]
        return {"location": Setting(places[0])} if places and "location" in table.fields else {}

    def may_be_consequence(self, breach: Outcome) -> bool:
        """A margin may be short only because the rods are not earthed."""
        return reads_margin(breach.rule.require)

    @cached_property
    def _raised_tips(self) -> dict[str, Fraction]:
        """The new height of each rod that must be taller, by id. No rod is lowered."""
        if (proposal := lowest_heights(self._audit)) is None:
            return {}
        tops = {rod.id: rod.values.get("top") for rod in proposal.audit.inventory.rows("rods")}
        rods = self._audit.inventory.rows("rods")
        return {rod.id: top for rod in rods if (top := tops.get(rod.id)) and top > rod.values.get("top", top)}


def _nearest_first(start: Row, ends: Iterable[Row]) -> list[Row]:
    def remoteness(end: Row) -> tuple[bool, bool, int]:
        own, other = _places(start), _places(end)
        shared = set(own) & set(other)
        is_elsewhere = own[:1] != other[:1]
        return start not in end.values.get("near", ()), is_elsewhere, -len(shared)

    return sorted((end for end in ends if end is not start), key=remoteness)


def _places(row: Row) -> list[Row]:
    """The row's room and its building, in that order."""
    place = row.values.get("location") or row.values.get("building")
    return [place, *_places(place)] if place else []
