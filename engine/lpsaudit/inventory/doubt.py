"""Doubts: values and rows that cannot be relied on, because the inventory says so or contradicts itself."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from lpsaudit.core.i18n import LANGUAGES, Wording, wording

if TYPE_CHECKING:
    from lpsaudit.inventory.model import Row


class Entry(NamedTuple):
    """One field of a row; with no field, the row as a whole."""

    row: "Row"
    field: str | None = None


@dataclass(frozen=True, eq=False)
class Doubt:
    """Rules read a doubted field as unknown, and a doubted row as one that may not be there.

    `doubted` gives for each entry what else it may be, besides what was written; if nothing is listed, it may
    be anything. `evidence` are the entries that show the `cause`, and `advice` says how to settle it.
    """

    cause: Wording
    advice: Wording
    doubted: Mapping[Entry, Sequence[Any]]
    evidence: Sequence[Entry] = ()


def stated_doubt(row: "Row", station: "Row") -> Doubt:
    """The doubt that a row of the list `doubts` states."""
    thing, advice = row.values.get("thing") or station, row.values.get("advice")
    field = thing.schema.field_called(row.values.get("field", ""))
    return Doubt(
        cause=dict.fromkeys(LANGUAGES, row.values["cause"]),
        advice=dict.fromkeys(LANGUAGES, advice) if advice else wording("inventory.doubt_advice"),
        doubted={Entry(thing, field.name if field else None): ()},
    )
