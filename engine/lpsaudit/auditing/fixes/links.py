"""New conductors: what would make the facts of the bonding graph come out otherwise."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from lpsaudit.auditing.fixes.plan import Setting, Work, new_row
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import Selection
from lpsaudit.rules.language.scope import Scope
from lpsaudit.standards.protection.facts.bonding import connected

_ENDS_TRIED = 3


def link_moves(call: Call, scope: Scope, fits: Callable[[object], bool]) -> Iterator[Work]:
    """`fits` says whether a thing would count, once it is bonded."""
    if call.name not in ("bonded_to", "bonds_between", "connected"):
        return
    context = scope.context
    starts, targets = (Selection.of(argument.evaluate(scope)) for argument in call.arguments)
    ends = targets.sure
    if call.name == "connected":
        # A terminal in the same building that leads there is nearer than the electrode itself.
        places = {place for start in starts.sure for place in _places(start)}
        nearby = (each for each in context.inventory.rows("terminals") if places.intersection(_places(each)))
        (conducting,) = (node.evaluate(scope) for node in call.implied)
        ends = [*(each for each in nearby if connected(context, each, targets, conducting) is True), *ends]
    elif call.name == "bonded_to":
        bonded = call.evaluate(scope).members
        ends = [end for end in ends if end not in bonded and fits(end)]
    for start in starts.sure[:1]:
        for end in islice(_nearest_first(start, ends), _ENDS_TRIED):
            to = Setting(end, "=" if len(ends) == 1 else "such_as")
            if bond := new_row(context.inventory, "bonds", {"from": Setting(start), "to": to}):
                yield bond


def beside(table: str, served: Iterable[Row]) -> dict[str, Setting]:
    """A new row that has a location stands where the thing it serves does."""
    if "location" not in tables()[table].fields:
        return {}
    return next(({"location": Setting(place)} for row in served for place in _places(row)), {})


def _nearest_first(start: Row, ends: Iterable[Row]) -> list[Row]:
    def remoteness(end: Row) -> tuple[bool, bool, int]:
        own, other = _places(start), _places(end)
        shared = set(own) & set(other)
        is_elsewhere = own[:1] != other[:1]
        return start not in end.values.get("near", ()), is_elsewhere, -len(shared)

    return sorted((end for end in ends if end is not start), key=remoteness)


def _places(row: Row) -> list[Row]:
    """Its room and its building, the smaller first."""
    place = row.values.get("location") or row.values.get("building")
    return [place, *_places(place)] if place else []
