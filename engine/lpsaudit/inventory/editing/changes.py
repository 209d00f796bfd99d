"""What differs between two inventories, table by table."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from lpsaudit.core.errors import Source
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import DOUBTS, Field, TableSchema


class RowChange(NamedTuple):
    old: Row
    new: Row
    fields: Sequence[Field]


class TableChange(NamedTuple):
    table: TableSchema
    rows: Sequence[Row] | None
    """All that it is to hold; None if it is no longer surveyed."""
    removed: Sequence[Row] = ()
    changed: Sequence[RowChange] = ()
    added: Sequence[Row] = ()


def table_changes(before: Inventory, after: Inventory) -> Iterator[TableChange]:
    settled = _doubted_cells(before) - _doubted_cells(after)
    for name, table in after.schema.items():
        old, new = _keyed(_own_rows(before, name)), _keyed(_own_rows(after, name))
        removed = [row for key, row in old.items() if key not in new]
        added = [row for key, row in new.items() if key not in old]
        changed = [
            RowChange(old[key], row, fields)
            for key, row in new.items()
            if key in old and (fields := _changed_fields(old[key], row, settled))
        ]
        # An empty list of doubts says what no list says.
        presence_differs = name != DOUBTS and (name in before.tables) != (name in after.tables)
        if removed or added or changed or presence_differs:
            yield TableChange(
                table, after.tables.get(name) if name != DOUBTS or new else None, removed, changed, added
            )


def given_fields(row: Row) -> list[Field]:
    return [field for field in row.schema.fields.values() if field.name in row.values]


def _keyed(rows: Sequence[Row]) -> Mapping[tuple[str, int], Row]:
    """Rows by what makes them the same row in another inventory. Those without an id go by their order."""
    seen: Counter[str] = Counter()
    keyed = {}
    for row in rows:
        name = "" if row.schema.single else row.id
        keyed[name, seen[name]] = row
        seen[name] += 1
    return keyed


def _changed_fields(old: Row, new: Row, settled: set[Source]) -> list[Field]:
    """A doubtful cell has no value, so it is changed too if its doubt is `settled`."""

    def written(row: Row, field: Field) -> object:
        return serialize(field, row.values[field.name]) if field.name in row.values else None

    return [
        field
        for field in new.schema.fields.values()
        if written(old, field) != written(new, field) or old.sources.get(field.name) in settled
    ]


def _own_rows(inventory: Inventory, table: str) -> Sequence[Row]:
    return [row for row in inventory.rows(table) if not is_cell_doubt(row)]


def _doubted_cells(inventory: Inventory) -> set[Source]:
    return {row.source for row in inventory.rows(DOUBTS) if is_cell_doubt(row)}


def is_cell_doubt(row: Row) -> bool:
    """Whether it is a doubt that the reader raised about a cell, and so no row of the file."""
    if row.table != DOUBTS or row.source.cell is None:
        return False
    return row.source_of("id") == row.source_of("cause")
