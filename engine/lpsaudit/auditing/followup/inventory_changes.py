"""What changed between the inventories that two results hold."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import pick
from lpsaudit.inventory.schema import Field, Schema, TableSchema, tables_by_key

_NOT_AUDITED = ("id", "name", "note")


class StoredRow(NamedTuple):
    """A row of a result's inventory. `values` are serialized, and go by the names that findings use."""

    table: TableSchema
    values: dict[str, Any]

    def fields(self) -> list[Field]:
        """Those that are given, are declared and bear on an audit."""
        declared = self.table.fields
        return [declared[name] for name in self.values if name in declared and name not in _NOT_AUDITED]

    def label(self, name: str) -> str:
        return pick(self.table.fields[name].label) if name in self.table.fields else name

    def referred_ids(self) -> list[str]:
        named = (self.values[field.name] for field in self.fields() if field.kind == "reference")
        return [str(id) for each in named for id in (each if isinstance(each, list) else [each])]

    def classification(self) -> tuple[str, dict[str, Any]]:
        """What kind of thing it is, and so which rules it falls under."""
        return self.table.name, {
            each.name: self.values[each.name] for each in self.fields() if each.classifies
        }


class InventoryChanges:
    """Rows go by id, and the station by the word `station`, as in a finding's `read`."""

    def __init__(self, old: AuditResult, new: AuditResult, schema: Schema) -> None:
        self.before, self.after = _stored_rows(old, schema), _stored_rows(new, schema)
        self.worked_on = {id for id in self.after if self._shows_work(id)}

    def is_gone(self, id: str) -> bool:
        return id in self.before and id not in self.after

    def is_reclassified(self, id: str) -> bool:
        in_both = id in self.before and id in self.after
        return in_both and self.before[id].classification() != self.after[id].classification()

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
        fields = self.before[id].fields() if id in self.before else []
        return [field.name for field in fields if not field.yearly]

    def undeclared(self, ids: Iterable[str]) -> list[str]:
        """The fields of these rows that the schema lacks, as `table.field`: their pack was not given."""
        rows = (year[id] for id in ids for year in (self.before, self.after) if id in year)
        unknown = ((row, row.values.keys() - row.table.fields.keys() - set(_NOT_AUDITED)) for row in rows)
        return sorted({f"{row.table.key}.{name}" for row, names in unknown for name in names})

    def new_id(self, id: str) -> str | None:
        """The new row that is most like one that is gone: of its kind, and in its place or of its name."""
        old = self.before[id]

        def is_like(new: StoredRow) -> bool:
            same_name = "name" in old.values and old.values["name"] == new.values.get("name")
            same_place = new.referred_ids() == old.referred_ids()
            return new.classification() == old.classification() and (same_name or same_place)

        likely = [key for key, new in self.after.items() if key not in self.before and is_like(new)]
        return max(likely, key=lambda key: _values_in_common(old, self.after[key]), default=None)

    def lost_referrers(self, id: str) -> list[str]:
        """The rows that no longer refer to a thing, unless one that does was added or changed."""
        now = _referrers(self.after, id)
        if self.worked_on.intersection(now):
            return []
        return [key for key in _referrers(self.before, id) if key not in now]

    def _shows_work(self, id: str) -> bool:
        """Whether the row is new or changed. Yearly readings and dates change anyway, and do not count."""
        row = self.after[id]
        return not row.table.paperwork and any(
            self.is_rewritten(id, field.name)
            for field in row.fields()
            if not (field.yearly and field.kind in ("quantity", "date"))
            and not (field.classifies and id in self.before)
            and not self._is_shortened(id, field.name)
        )

    def _is_shortened(self, id: str, field: str) -> bool:
        old = self.before[id].values.get(field) if id in self.before else None
        new = self.after[id].values[field]
        return isinstance(old, list) and isinstance(new, list) and all(each in old for each in new)


def _stored_rows(result: AuditResult, schema: Schema) -> dict[str, StoredRow]:
    """A table that the schema lacks is read as one with no declared fields."""
    rows, known = {}, tables_by_key(schema)
    for key, content in result["inventory"].items():
        if key == "format":
            continue
        table = known.get(key) or TableSchema(name=key, key=key, pack=None, label={}, hint={})
        names = {field.key: field.name for field in table.fields.values()}
        for written in content if isinstance(content, list) else [content]:
            id = key if key == "station" else written.get("id", table.name)
            rows[id] = StoredRow(table, {names.get(each, each): value for each, value in written.items()})
    return rows


def _referrers(rows: dict[str, StoredRow], id: str) -> list[str]:
    return [key for key, row in rows.items() if not row.table.paperwork and id in row.referred_ids()]


def _values_in_common(one: StoredRow, other: StoredRow) -> int:
    return sum(other.values.get(name) == value for name, value in one.values.items())
