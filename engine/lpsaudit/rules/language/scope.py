"""The context and the scope in which an expression is evaluated."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple, TypeVar

from lpsaudit.core.values import ranges
from lpsaudit.core.values.kinds import Area, Bound, Compound
from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.inventory.meaning import GeneralWord, meaning
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.language.logic import (
    Gap,
    Selection,
    Truth,
    Unknown,
    lacking,
    merge_unknowns,
    settled,
    unsurveyed,
)

T = TypeVar("T")

NO_DEFAULT: Any = object()


class EvaluationContext:
    """One inventory under audit, the doubts about it, and all that has been worked out about it so far.

    Facts read the inventory through `rows`, `value` and `lacks`, which take the doubts into account.
    """

    def __init__(
        self, inventory: Inventory, doubts: Sequence[Doubt] = (), taken: Mapping[Entry, Any] | None = None
    ) -> None:
        self.inventory = inventory
        self.station = inventory.station
        self.doubts = doubts
        self.taken = taken or {}
        """For a cell that holds a compound, the one of its values that this context reads."""
        self.memo: dict[Any, Any] = {}
        self._doubts_on: dict[tuple[Row, str | None], list[Doubt]] = defaultdict(list)
        for each in doubts:
            for entry in each.doubted:
                self._doubts_on[entry].append(each)

    def afresh(self) -> "EvaluationContext":
        """A context with the same doubts and an empty memo, for use after a value has been changed."""
        return EvaluationContext(self.inventory, self.doubts, self.taken)

    def compound(self, entry: Entry) -> Compound | None:
        """What the entry holds, if that is more than one value and is not in doubt."""
        if entry.field not in entry.row.values or entry in self._doubts_on:
            return None
        value = self.taken[entry] if entry in self.taken else meaning(entry.row, entry.field)
        return value if isinstance(value, Compound) and len(value.values) > 1 else None

    def taking(self, entry: Entry, value: Any) -> "EvaluationContext":
        """A context in which the entry holds just this one of its values."""
        return self.memoized(_taking, entry, value)

    def memoized(self, work: Callable[..., T], *arguments: Any) -> T:
        """`work(self, *arguments)`, done at most once for this inventory."""
        key = (work, *arguments)
        try:
            result: T = self.memo[key]
        except KeyError:
            result = self.memo[key] = work(self, *arguments)
        return result

    def rows(self, table: str) -> Selection:
        """A doubted row is a member that may not belong."""
        return self.memoized(_listed_rows, table)

    def is_there(self, row: Row) -> Truth:
        return self._doubted(row, None) if (row, None) in self._doubts_on else True

    def value(self, row: Row, field: str, default: Any = NO_DEFAULT) -> Any:
        """A field as rules see it: an Unknown if it is absent, doubted, a range or one of several."""
        value = row.values.get(field, default)
        if (row, field) in self._doubts_on:
            return self._doubted_value(Entry(row, field), value)
        if value is NO_DEFAULT:
            return lacking(row, field)
        if self.taken and (row, field) in self.taken:
            value = self.taken[Entry(row, field)]
        elif field in row.values:
            value = meaning(row, field)
        return (
            _loose(value, lacking(row, field)) if isinstance(value, Bound | Compound | GeneralWord) else value
        )

    def lacks(self, row: Row, *fields: str) -> Unknown | None:
        """An unknown for those of the fields that are absent or doubted; None if all can be relied on."""
        gaps = [
            self._doubted(row, field) if (row, field) in self._doubts_on else lacking(row, field)
            for field in fields
            if field not in row.values or (row, field) in self._doubts_on
        ]
        return merge_unknowns(gaps) if gaps else None

    def _doubted(self, row: Row, field: str | None) -> Unknown:
        return Unknown(frozenset(Gap(row.table, row, field, each) for each in self._doubts_on[row, field]))

    def _doubted_value(self, entry: Entry, written: Any) -> Unknown:
        gaps = self._doubted(*entry).gaps
        others = [each.doubted[entry] for each in self._doubts_on[entry]]
        if not all(others):
            return Unknown(gaps)
        possible = [written, *(value for values in others for value in values)]
        if all(isinstance(value, str) for value in possible):
            return Unknown(gaps, among=frozenset(possible))
        if all(isinstance(value, Fraction | Bound) for value in possible):
            span = ranges.hull(possible)
            return Unknown(gaps, span if isinstance(span, Bound) else Bound(span, span))
        return Unknown(gaps)


class Scope(NamedTuple):
    """`this` is the row that bare field names are read from."""

    context: EvaluationContext
    this: Row
    variables: Mapping[str, Any] = {}

    def binding(self, name: str, value: Any) -> "Scope":
        return Scope(self.context, self.this, {**self.variables, name: value})


def _taking(context: EvaluationContext, entry: Entry, value: Any) -> EvaluationContext:
    return EvaluationContext(context.inventory, context.doubts, {**context.taken, entry: value})


def _loose(value: Bound | Compound | GeneralWord, cause: Unknown) -> Any:
    """As much as is sure of a value that is not one plain figure or word."""
    if isinstance(value, GeneralWord):
        return Unknown(cause.gaps, among=value.kinds, general=value.word)
    possible: list[Any] = value.plain_values if isinstance(value, Compound) else [value]
    if all(isinstance(each, Fraction | Bound) for each in possible):
        return settled(ranges.hull(possible), cause)
    if all(isinstance(each, Area) for each in possible):
        return Area(ranges.hull(each.area for each in possible))
    if len(possible) == 1 and possible[0] is not None:
        return possible[0]
    if all(isinstance(each, str) for each in possible):
        return Unknown(cause.gaps, among=frozenset(possible))
    return cause


def _listed_rows(context: EvaluationContext, table: str) -> Selection:
    if table not in context.inventory.tables:
        return Selection({}, unsurveyed(table), rest_is_unlisted=True)
    return Selection({row: context.is_there(row) for row in context.inventory.tables[table]})
