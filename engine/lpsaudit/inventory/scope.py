"""Which tables and fields a form for one station offers."""

from collections.abc import Mapping, Sequence
from typing import Any

from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import Field, TableSchema, tables
from lpsaudit.inventory.yearly_tests import YEARLY_TESTS

Values = Mapping[str, Any]
Contents = Mapping[str, Sequence[Values]]
"""The values of each row of each table that is present. Unlike an inventory, it may lack what is required."""


def type_field() -> Field:
    return tables()["station"].fields["type"]


def contents_of(inventory: Inventory) -> Contents:
    return {name: [row.values for row in rows] for name, rows in inventory.tables.items()}


def blank_contents(station_type: str) -> Contents:
    """A new record of a CINRAD station asks for the yearly tests."""
    standards = {"standards": (YEARLY_TESTS,)} if station_type == "cinrad" else {}
    return {"station": [{"type": station_type, **standards}]}


def scope(contents: Contents) -> dict[TableSchema, list[Field]]:
    """What serves the station's type, and whatever else it has a value for."""
    station_type = contents["station"][0].get("type", type_field().default)

    def serves(each: TableSchema | Field) -> bool:
        return not each.stations or station_type in each.stations

    layout = {}
    for table in tables().values():
        if serves(table) or table.name in contents:
            given = {name for values in contents.get(table.name, ()) for name in values}
            layout[table] = [field for field in table.fields.values() if serves(field) or field.name in given]
    return layout
