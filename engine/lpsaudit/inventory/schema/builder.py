"""Adds the units, tables and fields that one pack declares to those declared before it."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from lpsaudit.core.errors import InputError, Problem, collecting, refusal
from lpsaudit.core.i18n import LANGUAGES, wording
from lpsaudit.core.reading.tree import Scalar, is_true
from lpsaudit.core.values.normalizing import fold
from lpsaudit.core.values.units import Units
from lpsaudit.inventory.schema.field_declarations import (
    common_fields,
    field_from,
    one_of,
    plain_wording,
    spellings_of,
)
from lpsaudit.inventory.schema.first_release import first_names
from lpsaudit.inventory.schema.model import DOUBTS, Field, Schema, TableSchema, tables_by_key
from lpsaudit.inventory.schema.unit_declarations import unit_from

_Part = TypeVar("_Part", Field, TableSchema)

_SECTIONS = ("units", "tables", "fields")
_SHEET_TITLE = re.compile(r"(?![#＃'])[^\[\]:*?/\\]{1,31}(?<!')")
# These have a meaning of their own: at the top of an inventory, and in a row that an example adds.
_RESERVED_KEYS = ("format", "like")


class Declared(NamedTuple):
    """All that has been declared so far."""

    schema: Schema
    units: Units


class Declarations(NamedTuple):
    """The files of one pack, as trees whose shape has been checked."""

    documents: Sequence[Any]
    built_in: bool

    @property
    def header(self) -> Any:
        return next((document["pack"] for document in self.documents if "pack" in document), None)

    def entries(self, section: str) -> Iterator[tuple[Scalar, Any]]:
        for document in self.documents:
            yield from document.get(section, {}).items()


def declare(before: Declared, pack: Declarations, derived_tables: Collection[str] = ()) -> Declared:
    """`derived_tables` are the tables that facts compute. An InputError holds every fault."""
    if not pack.built_in and pack.header is None:
        for section in _SECTIONS:
            for key, _ in pack.entries(section):
                raise refusal("declarations.no_header", key.source)
        return before
    builder = _Builder(before, pack, derived_tables)
    builder.add_all()
    if builder.problems:
        raise InputError(*builder.problems)
    return Declared(builder.tables, builder.units)


class _Builder:
    def __init__(self, before: Declared, pack: Declarations, derived_tables: Collection[str]) -> None:
        self.tables, self.units = dict(before.schema), dict(before.units)
        self.problems: list[Problem] = []
        self._pack = pack
        self._added_id = None if pack.built_in else str(pack.header["id"])
        self._derived_tables = derived_tables

    def add_all(self) -> None:
        for symbol, size in self._pack.entries("units"):
            with collecting(self.problems):
                self.units[str(symbol)] = unit_from(symbol, size, self.units)
        # Every table comes before any field, since a field may refer to a table that is declared later.
        new_tables: dict[str, Any] = {}
        for key, written in self._pack.entries("tables"):
            with collecting(self.problems):
                name = self._add_table(key, written, next(reversed(new_tables), None))
                new_tables[name] = written
        for name, written in new_tables.items():
            self._add_fields(name, written["fields"], is_new=True)
        for key, fields in self._pack.entries("fields"):
            with collecting(self.problems):
                self._add_fields(self._table_name(key), fields, is_new=False)
        if self._pack.header:
            with collecting(self.problems):
                self._offer_as_standard(self._pack.header)
            self._allow_as_thing("acceptances", [name for name in new_tables if not self.tables[name].single])
        if DOUBTS in self.tables:
            self._allow_as_thing(DOUBTS, self.tables.keys() - {DOUBTS})

    def _add_table(self, key: Scalar, written: Any, previous: str | None) -> str:
        for title in written["label"].values():
            if not _SHEET_TITLE.fullmatch(title):
                raise refusal("declarations.bad_sheet_title", title.source, label=title)
        if key in self._derived_tables and key in first_names():
            raise refusal("declarations.name_taken", key.source, name=key)
        self._check_station_types(written)
        table = TableSchema(
            name=self._qualified(key) if key in self._derived_tables else str(key),
            key=str(key),
            pack=self._added_id,
            label=plain_wording(written["label"]),
            hint=plain_wording(written.get("hint", written["label"])),
            single=is_true(written, "single"),
            unnamed=is_true(written, "unnamed"),
            paperwork=is_true(written, "paperwork"),
            addable=is_true(written, "addable"),
            stations=frozenset(map(str, written.get("stations", ()))),
        )
        after = self._table_name(written["after"]) if "after" in written else previous
        self.tables, name = self._with_part(self.tables, table, key, after, first_names())
        return name

    def _add_fields(self, table_name: str, declared: Any, *, is_new: bool) -> None:
        table = self.tables[table_name]
        fields = self._common_fields(table, declared) if is_new else dict(table.fields)
        previous = [name for name in fields if name != "note"][-1]
        for key, written in declared.items():
            if is_new and key in common_fields():
                continue
            with collecting(self.problems):
                field = replace(self._field(key, written), pack=self._added_id)
                if field.required and not is_new:
                    raise refusal("declarations.newly_required", key.source, name=key)
                if "after" in written:
                    names = {each.key: each.name for each in fields.values()}
                    previous = names[one_of(names, written["after"])]
                protected = [*common_fields(), *first_names().get(table_name, ())]
                fields, previous = self._with_part(fields, field, key, previous, protected)
        self.tables[table_name] = replace(table, fields=fields)

    def _common_fields(self, table: TableSchema, declared: Any) -> dict[str, Field]:
        """`id`, `name` and `note`, with whatever the table's own declaration says of them."""
        fields = {}
        for key, common in common_fields().items():
            if key == "id" and table.single and key not in declared:
                continue
            fields[str(key)] = self._field(key, common)
            own = declared.get(key, {})
            with collecting(self.problems):
                for other in own if self._added_id else ():
                    if other not in ("label", "hint") and (other, own[other]) not in common.items():
                        raise refusal("declarations.common_field", other.source, name=key)
                field = self._field(key, {**common, **own})
                fields[str(key)] = replace(field, required=field.required and not field.has_default)
        return fields

    def _field(self, key: Scalar, written: Any) -> Field:
        if "kind" not in written:
            raise refusal("declarations.field_lacks", key.source, name=key, keys="kind")
        self._check_station_types(written)
        return field_from(key, written, {each.key: each.name for each in self.tables.values()}, self.units)

    def _with_part(
        self,
        parts: Mapping[str, _Part],
        new: _Part,
        key: Scalar,
        after: str | None,
        protected: Collection[str],
    ) -> tuple[dict[str, _Part], str]:
        """The tables or fields with a new one placed `after` another, and the name that the new one got.

        A built-in one that is not `protected` may be younger than the pack, so it gives up its key or label.
        It keeps its name, by which built-in rules and facts read it.
        """
        if key in _RESERVED_KEYS:
            raise refusal("declarations.name_taken", key.source, name=key)
        placed = []
        for old in parts.values():
            same_key, same_label = key in (old.key, old.name), _share_a_label(old, new)
            may_give_way = self._added_id and old.pack is None and old.name not in protected
            if same_key and not may_give_way:
                raise refusal("declarations.name_taken", key.source, name=key)
            if same_label and not may_give_way:
                raise refusal("declarations.label_taken", key.source, name=key, other=old.key)
            kept = replace(old, key=f"built_in_{old.name}") if same_key else old
            placed.append(replace(kept, label=_marked_as_built_in(old)) if same_label else kept)
        if new.name in parts:
            new = replace(new, name=self._qualified(key))
        if new.name in parts:
            raise refusal("declarations.name_taken", key.source, name=new.name)
        placed.insert(list(parts).index(after) + 1 if after else len(placed), new)
        return {each.name: each for each in placed}, new.name

    def _qualified(self, key: str) -> str:
        return re.sub(r"\W", "_", f"{self._added_id}_{key}")

    def _table_name(self, key: Scalar) -> str:
        known = tables_by_key(self.tables)
        return known[one_of(known, key)].name

    @property
    def _station_types(self) -> Collection[str]:
        return self.tables["station"].fields["type"].choices

    def _check_station_types(self, written: Any) -> None:
        if self._pack.header:  # the common tables are what declares the types
            for word in written.get("stations", ()):
                one_of(self._station_types, word)

    def _offer_as_standard(self, header: Any) -> None:
        """Lets `station.standards` name the pack. A word that already names another pack stays with it."""
        field, id = self.tables["station"].fields["standards"], str(header["id"])
        if fold(id) in field.spellings:
            return
        entry = header.get("choice") or dict.fromkeys(LANGUAGES, header["standard"])
        if any(fold(label) in field.spellings for label in plain_wording(entry).values()):
            entry = dict.fromkeys(LANGUAGES, id)
        spellings = dict.fromkeys(map(fold, [*spellings_of(id, entry), header["standard"]]), id)
        choices = {**field.choices, id: plain_wording(entry)}
        preselected = dict(field.preselected)
        for word in header.get("preselected_for", ()):
            station_type = one_of(self._station_types, word)
            preselected[station_type] = (*preselected.get(station_type, ()), id)
        spellings |= field.spellings
        self._change("station", replace(field, choices=choices, spellings=spellings, preselected=preselected))

    def _allow_as_thing(self, table_name: str, targets: Collection[str]) -> None:
        """Lets an acceptance or a doubt be about a row of the `targets`."""
        field = self.tables[table_name].fields["thing"]
        self._change(table_name, replace(field, targets=field.targets.union(targets)))

    def _change(self, table_name: str, field: Field) -> None:
        table = self.tables[table_name]
        self.tables[table_name] = replace(table, fields={**table.fields, field.name: field})


def _share_a_label(one: _Part, other: _Part) -> bool:
    """A workbook finds its sheets and columns by their labels, in either language."""
    return not set(map(fold, one.label.values())).isdisjoint(map(fold, other.label.values()))


def _marked_as_built_in(part: _Part) -> dict[str, str]:
    marks = wording("declarations.built_in_label")
    return {code: marks[code].format(label=label) for code, label in part.label.items()}
