"""What changed between the inventories that two results hold."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import pick
from lpsaudit.inventory.schema import Field, tables

_REMARKS = ("id", "name", "note")
_CLASSES = ("kind", "role", "purpose", "use")
"""The fields that say what a thing is, and so which rules it falls under."""
_PAPERWORK = ("station", "instruments", "report", "acceptances", "test_points", "spd_poles")
"""Tables in which no change is work done on the installation."""


class StoredInventory(NamedTuple):
    """A row as it is spelt in a result."""

    table: str
    values: dict[str, Any]

    def fields(self) -> Iterator[Field]:
        """Those that are given and bear on an audit. A later release may have written others."""
        known = tables()[self.table].fields
        return (known[name] for name in self.values if name in known and name not in _REMARKS)

    def label(self, name: str) -> str:
        field = tables()[self.table].fields.get(name)
        return pick(field.label) if field else name

    def links(self) -> list[str]:
        named = (self.values[field.name] for field in self.fields() if field.kind == "reference")
        return [str(id) for each in named for id in (each if isinstance(each, list) else [each])]

    def classes(self) -> list[object]:
        return [self.table, *map(self.values.get, _CLASSES)]


class Changes:
    """Rows go by id, and the station by the word `station`."""

    def __init__(self, old: AuditResult, new: AuditResult) -> None:
        self.before, self.after = _records(old), _records(new)
        self.worked_on = {id for id in self.after if self._shows_work(id)}

    def is_gone(self, id: str) -> bool:
        return id in self.before and id not in self.after

    def is_reclassified(self, id: str) -> bool:
        return (
            id in self.before and id in self.after and self.before[id].classes() != self.after[id].classes()
        )

    def is_rewritten(self, id: str, field: str) -> bool:
        """Whether the field now has a value that it did not have."""
        now = self.after[id].values.get(field) if id in self.after else None
        return now is not None and (id not in self.before or self.before[id].values.get(field) != now)

    def blanked(self, id: str, fields: list[str]) -> list[str]:
        """The labels of those of `fields` that have lost their value."""
        if id not in self.before or id not in self.after:
            return []
        old, new = self.before[id], self.after[id]
        return [old.label(name) for name in fields if name in old.values and name not in new.values]

    def lasting_fields(self, id: str) -> list[str]:
        """The fields that were given, apart from those that are measured anew each year."""
        return (
            [field.name for field in self.before[id].fields() if not field.yearly]
            if id in self.before
            else []
        )

    def new_id(self, id: str) -> str | None:
        """The new row that is most like one that is gone: of its kind, and in its place or of its name."""
        old = self.before[id]

        def is_like(new: StoredInventory) -> bool:
            named_alike = "name" in old.values and old.values["name"] == new.values.get("name")
            return new.classes() == old.classes() and (named_alike or new.links() == old.links())

        likely = [key for key, new in self.after.items() if key not in self.before and is_like(new)]
        return max(likely, key=lambda key: _in_common(old, self.after[key]), default=None)

    def cut_off(self, id: str) -> list[str]:
        """The rows that no longer refer to a thing, unless one that does was added or changed."""
        now = _referrers(self.after, id)
        return (
            []
            if self.worked_on & set(now)
            else [key for key in _referrers(self.before, id) if key not in now]
        )

    def _shows_work(self, id: str) -> bool:
        """Every year brings new readings and dates, so they do not."""
        record = self.after[id]
        return record.table not in _PAPERWORK and any(
            self.is_rewritten(id, field.name)
            for field in record.fields()
            if not (field.yearly and field.kind in ("quantity", "date"))
            and (field.name not in _CLASSES or id not in self.before)
            and not self._is_shortened(id, field.name)
        )

    def _is_shortened(self, id: str, field: str) -> bool:
        old, new = (
            self.before[id].values.get(field) if id in self.before else None,
            self.after[id].values[field],
        )
        return isinstance(old, list) and isinstance(new, list) and all(each in old for each in new)


def _records(document: AuditResult) -> dict[str, StoredInventory]:
    records = {}
    for table, content in document["inventory"].items():
        if table in tables():
            for values in content if isinstance(content, list) else [content]:
                records[table if table == "station" else values.get("id", table)] = StoredInventory(
                    table, values
                )
    return records


def _referrers(records: dict[str, StoredInventory], id: str) -> list[str]:
    return [key for key, record in records.items() if record.table not in _PAPERWORK and id in record.links()]


def _in_common(one: StoredInventory, other: StoredInventory) -> int:
    return sum(other.values.get(name) == value for name, value in one.values.items())
