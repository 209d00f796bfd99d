"""Makes changed copies of an inventory, for rule examples, proposed fixes and edits on the page."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tree import Map, as_tree
from lpsaudit.inventory.draft import Draft, quoted
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import Schema, tables_by_key

FieldPath = str | tuple[str, str]
"""`id.key`, `id+id.key` or `record.key`, as a rule's example has it; or `(id, name)`, which takes any id."""


def amend(
    inventory: Inventory,
    *,
    set: Mapping[FieldPath, object] | Mapping[str, object] | Mapping[tuple[str, str], object] | None = None,
    unset: Iterable[FieldPath] = (),
    remove: Iterable[str] = (),
    add: Mapping[str, Sequence[Mapping[str, object]]] | None = None,
) -> Inventory:
    """A new, checked inventory after `remove`, `add`, `set` and `unset`, in that order.

    Values are written as in a file. Removing a row removes every row that refers to it. An added row may be
    `like` another. `remove` with the name of a list empties it. `unset` takes a field, or the name of a
    table, which is then not surveyed; nor is a list that only details its rows, as the poles of SPDs do.
    """
    unset, remove = list(unset), list(remove)
    copy = _Amendment(inventory)
    copy.remove(remove)
    for table, rows in (add or {}).items():
        copy.add(table, rows)
    for path, value in (set or {}).items():
        copy.write(path, value, create=True)
    for path in unset:
        if isinstance(path, str) and path in copy.tables:
            copy.mark_unsurveyed(copy.tables[path].name)
        else:
            copy.write(path, None, create=False)
    # The result of an audit records this hash, and must not pass for the result of the untouched file.
    changes = ascii((inventory.sha256, remove, add, set, unset))
    return copy.draft.finish(hashlib.sha256(changes.encode()).hexdigest(), inventory.folder)


def with_schema(inventory: Inventory, schema: Schema) -> Inventory:
    """The same inventory under a schema that has all its tables and fields, and more."""
    draft = Draft(inventory.file, schema)
    for name, rows in inventory.tables.items():
        draft.tables[name] = [replace(_unlinked(row), schema=schema[name]) for row in rows]
    return draft.finish(inventory.sha256, inventory.folder)


class _Amendment:
    def __init__(self, inventory: Inventory) -> None:
        self.schema = inventory.schema
        self.tables = tables_by_key(inventory.schema)
        self.draft = Draft(inventory.file, inventory.schema)
        self.draft.tables = {
            name: [_unlinked(row) for row in rows] for name, rows in inventory.tables.items()
        }
        self._file = Source(inventory.file)
        # The station is the first table, so a row that shares its id takes the id over.
        self._by_id = {row.id: row for rows in self.draft.tables.values() for row in rows}

    def remove(self, names: list[str]) -> None:
        gone = [row for name in names for row in self._rows_named(name)]
        while gone:
            ids = {row.id for row in gone if row.table != "station"}
            for row in gone:
                self._by_id.pop(row.id, None)
            self._drop(frozenset(gone))
            gone = [row for rows in self.draft.tables.values() for row in rows if _drop_references(row, ids)]

    def mark_unsurveyed(self, name: str) -> None:
        self.draft.tables.pop(name, None)
        for other, rows in list(self.draft.tables.items()):
            references = self.schema[other].references
            refers_only_to_it = all(field.targets == {name} for field in references)
            if refers_only_to_it and any(row.values.get(field.name) for row in rows for field in references):
                del self.draft.tables[other]

    def add(self, name: str, rows: Sequence[Mapping[str, object]]) -> None:
        table = self.tables.get(name)
        if table is None or table.single:
            lists = [each.key for each in self.schema.values() if not each.single]
            self.draft.report(
                "inventory.cannot_add",
                self._source(name),
                name=quoted(name),
                guess=self.draft.guess(name, lists),
            )
            return
        self.draft.tables.setdefault(table.name, [])
        for given in rows:
            entries = as_tree(given, self._file)
            if not isinstance(entries, Map):
                self.draft.report("inventory.not_a_row", entries.source, table=name, typed=quoted(entries))
                continue
            like = self._like(entries, table.name)
            own = Map({key: node for key, node in entries.items() if key != "like"}, entries.source)
            row = self.draft.add_row(table, own, like)
            self._by_id.setdefault(row.id, row)

    def write(self, path: FieldPath, value: object, *, create: bool) -> None:
        """An absent record is made if `create`, and otherwise has nothing to change."""
        owner, _, field = path.rpartition(".") if isinstance(path, str) else (path[0], "", path[1])
        if not owner:
            self.draft.report(
                "inventory.bad_path",
                self._source(path),
                path=quoted(field),
                guess=self.draft.guess(field, self.tables),
            )
            return
        whole = owner in self._by_id or not isinstance(path, str)
        for name in [owner] if whole else owner.split("+"):
            table = self.tables.get(name)
            if table and table.single and table.name not in self.draft.tables:
                if not create:
                    continue
                self.draft.add_row(table, Map((), self._file))
            if row := self._find(name, self._source(path)):
                named = None if isinstance(path, str) else row.schema.fields.get(field)
                self.draft.write(row, named.key if named else field, as_tree(value, row.source_of(field)))

    def _rows_named(self, name: str) -> list[Row]:
        table = self.tables.get(name)
        if table and table.name in self.draft.tables and name not in self._by_id:
            return self.draft.tables[table.name]
        return [row] if (row := self._find(name)) else []

    def _like(self, entries: Map, table: str) -> Row | None:
        like = self._find(str(entries["like"]), entries.source) if "like" in entries else None
        if like and like.table != table:
            self.draft.report("inventory.unlike", entries.source, id=quoted(like.id), table=table)
            return None
        return like

    def _find(self, name: str, source: Source | None = None) -> Row | None:
        table = self.tables.get(name)
        if table and table.single and table.name in self.draft.tables:
            return self.draft.tables[table.name][0]
        if name not in self._by_id:
            guess = self.draft.guess(name, self._by_id)
            self.draft.report(
                "inventory.no_such_row", source or self._source(name), id=quoted(name), guess=guess
            )
        return self._by_id.get(name)

    def _drop(self, gone: frozenset[Row]) -> None:
        for name in {row.table for row in gone}:
            self.draft.tables[name] = [row for row in self.draft.tables[name] if row not in gone]
            if self.schema[name].single:
                del self.draft.tables[name]

    def _source(self, name: object) -> Source:
        """A name that was read from a file, such as a rule's example, knows its line."""
        return getattr(name, "source", self._file)


def _unlinked(row: Row) -> Row:
    """A copy of the row that names other rows by id, as a draft's rows do."""
    values = dict(row.values)
    for field in row.schema.references:
        if target := values.get(field.name):
            values[field.name] = tuple(each.id for each in target) if field.many else target.id
    return replace(row, values=values, sources=dict(row.sources))


def _drop_references(row: Row, gone: set[str]) -> bool:
    """Take the ids that are `gone` out of the row's lists. True if a single reference names one of them."""
    for field in row.schema.references:
        named = row.values.get(field.name)
        if field.many and named:
            row.values[field.name] = tuple(each for each in named if each not in gone)
        elif named in gone:
            return True
    return False
