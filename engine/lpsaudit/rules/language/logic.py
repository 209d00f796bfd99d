"""Three-valued logic. A value is known, None ("there is none"), or Unknown with what would settle it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from lpsaudit.core.values.kinds import Bound, Number
from lpsaudit.inventory.doubt import Doubt
from lpsaudit.inventory.model import Row


class Gap(NamedTuple):
    """Something to go and measure: a field of a row, or a whole table. With a `doubt`, to go and check."""

    table: str
    row: Row | None = None
    field: str | None = None
    doubt: Doubt | None = None


@dataclass(frozen=True, slots=True)
class Unknown:
    """An unknown figure may be known to lie `within` a range, and an unknown word to be `among` a few.

    If it was written as a `general` word, such as copper, a condition that names that word itself holds.
    """

    gaps: frozenset[Gap] = frozenset()
    within: Bound | None = None
    among: frozenset[str] | None = None
    general: str | None = None

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")


Truth = bool | Unknown


def lacking(row: Row, field: str) -> Unknown:
    return Unknown(frozenset([Gap(row.table, row, field)]))


def unsurveyed(table: str, field: str | None = None) -> Unknown:
    return Unknown(frozenset([Gap(table, None, field)]))


def merge_unknowns(values: Iterable[object]) -> Unknown:
    """An unknown with the gaps of all the unknowns among `values`."""
    return Unknown(frozenset().union(*(value.gaps for value in values if isinstance(value, Unknown))))


def every(truths: Iterable[Truth]) -> Truth:
    """And: one False decides."""
    return _decided_by(False, truths)


def both(a: Truth, b: Truth) -> Truth:
    """`every` for two truths. It is quicker, for loops over rows."""
    if a is False or b is True:
        return a
    return b if a is True or b is False else merge_unknowns((a, b))


def some(truths: Iterable[Truth]) -> Truth:
    """Or: one True decides."""
    return _decided_by(True, truths)


def agreed(truths: Iterable[Truth], cause: Unknown) -> Truth:
    """The common value of the truths if they are all the same; else an unknown with this `cause`."""
    truths = list(truths)
    for answer in (True, False):
        if all(truth is answer for truth in truths):
            return answer
    return merge_unknowns([cause, *truths])


def negate(truth: Truth) -> Truth:
    return truth if isinstance(truth, Unknown) else not truth


def known_range(value: Fraction | Unknown) -> Number | None:
    """The figure, the range that an unknown lies within, or None."""
    return value.within if isinstance(value, Unknown) else value


def settled(number: Number, cause: Unknown) -> Fraction | Unknown:
    """An exact figure as it is; a range as an unknown that `cause` would settle."""
    return number if isinstance(number, Fraction) else Unknown(cause.gaps, number)


@dataclass(frozen=True, eq=False, slots=True)
class Selection:
    """Some things, in a fixed order. Each member surely belongs (True) or may (Unknown).

    `rest` is set when there may be further members. If `rest_is_unlisted`, they can only be rows that
    the inventory does not have, so a row that it has and that is no member surely does not belong.
    """

    members: Mapping[Any, Truth]
    rest: Unknown | None = None
    rest_is_unlisted: bool = False

    @staticmethod
    def of(value: Any) -> "Selection":
        """Any value as a selection: one thing is a selection of one, and None is an empty one."""
        if isinstance(value, Selection):
            return value
        if isinstance(value, Unknown):
            return Selection({}, value)
        return Selection({} if value is None else {value: True})

    @staticmethod
    def union(parts: Iterable[tuple["Selection", Truth]]) -> "Selection":
        """The members of all the parts. A member belongs only as surely as its part's truth."""
        members: dict[Any, Truth] = {}
        open_parts = []
        for part, counts in parts:
            for member, belongs in part.members.items():
                truth = both(belongs, counts)
                members[member] = some([members[member], truth]) if member in members else truth
            if part.rest is not None:
                open_parts.append(part)
        rest = merge_unknowns(part.rest for part in open_parts) if open_parts else None
        return Selection(members, rest, all(part.rest_is_unlisted for part in open_parts))

    @property
    def sure(self) -> list[Any]:
        return [member for member, belongs in self.members.items() if belongs is True]

    def contains(self, thing: Any) -> Truth:
        truth = self.members.get(thing, False)
        if truth is False and self.rest is not None and not self.rest_is_unlisted:
            return self.rest
        return truth

    def exists(self) -> Truth:
        found = some(self.members.values())
        return found if found is True or self.rest is None else some([found, self.rest])

    def uncertainty(self) -> Unknown | None:
        """What keeps the selection from being exactly known, if anything does."""
        doubts = [truth for truth in (*self.members.values(), self.rest) if isinstance(truth, Unknown)]
        return merge_unknowns(doubts) if doubts else None


def _decided_by(decisive: bool, truths: Iterable[Truth]) -> Truth:
    doubts = []
    for truth in truths:
        if truth is decisive:
            return decisive
        if isinstance(truth, Unknown):
            doubts.append(truth)
    return merge_unknowns(doubts) if doubts else not decisive
