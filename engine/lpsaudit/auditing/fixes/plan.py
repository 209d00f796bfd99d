"""A plan: the changes that work on site would make to an inventory."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import Field, TableSchema
from lpsaudit.rules.model import Rule

SET_ALONE = "set"
"""The `job` of a field that changes alone. Fields that share any other are replaced together."""

Relation = Literal["=", "≥", ">", "≤", "<", "such_as"]

_NUMERIC_KINDS = ("quantity", "voltage", "section", "mesh")


@dataclass(frozen=True)
class Setting:
    """A field's new value. `value` is what is audited; `relation` and `limit` say what else would do.

    `such_as` marks a usual value where the rules leave the choice. `limit` is the value itself unless the
    relation is strict. `other_end` is the other end of a range, and `rule` the one that last moved the value.
    """

    value: Any
    relation: Relation = "="
    limit: Any = None
    other_end: Any = None
    rule: Rule | None = None


@dataclass(frozen=True)
class Work:
    """All that is done to one row. `renewed` are the `job` groups that are replaced as a whole."""

    schema: TableSchema
    id: str
    settings: Mapping[str, Setting]
    is_new: bool = False
    renewed: frozenset[str] = frozenset()

    @property
    def table(self) -> str:
        return self.schema.name

    @property
    def fields(self) -> Mapping[str, Field]:
        return self.schema.fields

    def is_to_specify(self, name: str) -> bool:
        """Whether the field belongs to a new row or a replaced part."""
        return self.is_new or self.fields[name].job in self.renewed

    def written(self) -> dict[str, object]:
        """The values as `amend` takes them. A replaced part's fields are blank until a rule asks for them."""
        gone = {
            name: None
            for name, each in self.fields.items()
            if each.job in self.renewed and name not in self.settings
        }
        return gone | {name: serialize(self.fields[name], each.value) for name, each in self.settings.items()}


@dataclass(frozen=True)
class Plan:
    works: Mapping[str, Work] = field(default_factory=dict)
    """By the id of the row."""

    def is_to_specify(self, id: str | None, name: str | None) -> bool:
        """Whether a field belongs to a new row or a replaced part, and so is chosen rather than measured."""
        work = self.works.get(id or "")
        return work is not None and name is not None and work.is_to_specify(name)

    def with_works(self, works: Iterable[Work]) -> "Plan":
        return Plan({**self.works, **{work.id: work for work in works}})

    def applied_to(self, inventory: Inventory) -> Inventory:
        added: dict[str, list[dict[str, object]]] = {}
        changed: dict[tuple[str, str], object] = {}
        for work in self.works.values():
            if work.id in inventory.by_id:
                changed |= {(work.id, name): value for name, value in work.written().items()}
            else:
                added.setdefault(work.table, []).append(
                    {"id": work.id, "name": _name(work), **work.written()}
                )
        return amend(inventory, add=added, set=changed)

    def value_of(self, row: Row, name: str) -> Any:
        """What the plan has put in a field so far, if anything."""
        setting = self.works[row.id].settings.get(name) if row.id in self.works else None
        return setting.value if setting else None

    def may_write(self, row: Row, name: str) -> bool:
        """Whether a plan may set the field. It never sets an optional flag, since those relax rules."""
        field = row.schema.fields.get(name)
        if field is None or (field.has_default and field.kind == "boolean"):
            return False
        is_new = row.id in self.works and self.works[row.id].is_new
        return field.job is not None or (is_new and name not in row.values and not field.has_default)

    def setting(self, row: Row, name: str, setting: Setting) -> Work:
        """The work on `row` once it also has this setting."""
        work = self.works.get(row.id) or Work(row.schema, row.id, {})
        group = work.fields[name].job
        if group not in (None, SET_ALONE) and not work.is_to_specify(name):
            kept = {each.name: Setting(row.values[each.name]) for each in _kept_fields(row, group)}
            work = replace(work, settings={**kept, **work.settings}, renewed=work.renewed | {group})
        return replace(work, settings={**work.settings, name: setting})


def new_row(inventory: Inventory, table: str, values: Mapping[str, Setting]) -> Work | None:
    """None if the table takes no new rows, or was not surveyed: one row would make it look complete."""
    if table not in inventory.tables or not inventory.schema[table].addable:
        return None
    id = stem = "-".join(["new", table, *(row.id for row in rows_named(values))])
    copies = 1
    while id in inventory.by_id:
        copies += 1
        id = f"{stem}-{copies}"
    return Work(inventory.schema[table], id, values, is_new=True)


def rows_named(settings: Mapping[str, Setting]) -> list[Row]:
    values = (each.value if isinstance(each.value, tuple) else (each.value,) for each in settings.values())
    return [row for several in values for row in several if isinstance(row, Row)]


def _name(work: Work) -> str:
    named = listed(row.name for row in rows_named(work.settings))
    return t("fixes.new", kind=pick(work.schema.label), named=named)


def _kept_fields(row: Row, group: str) -> list[Field]:
    """The fields that a replacement keeps from the old part: all but its numbers and attested answers."""
    return [
        each
        for each in row.schema.fields.values()
        if each.job == group
        and row.values.get(each.name)
        and each.kind not in _NUMERIC_KINDS
        and (each.kind != "boolean" or each.has_default)
    ]
