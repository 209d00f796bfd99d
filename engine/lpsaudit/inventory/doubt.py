"""Doubts: values and rows that cannot be relied on, because the inventory contradicts itself."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from lpsaudit.core.i18n import Wording
from lpsaudit.inventory.model import Row


class Entry(NamedTuple):
    """One field of a row; with no field, the row as a whole."""

    row: Row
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
