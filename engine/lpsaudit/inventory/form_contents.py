"""What a form for one station holds: its values, and the tables and fields that it offers."""

from collections.abc import Mapping, Sequence
from typing import Any

from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import DOUBTS, DRAWN_CONDUCTORS, Field, Schema, TableSchema, tables

Values = Mapping[str, Any]
FormContents = Mapping[str, Sequence[Values]]
"""The values of each row of each table that is present. Unlike an inventory, it may lack what is required."""


def type_field() -> Field:
    return tables()["station"].fields["type"]


def contents_of(inventory: Inventory) -> FormContents:
    return {name: [row.values for row in rows] for name, rows in inventory.tables.items()}


def blank_contents(station_type: str, schema: Schema) -> FormContents:
    preselected = {
        field.name: field.preselected[station_type]
        for field in schema["station"].fields.values()
        if station_type in field.preselected
    }
    return {"station": [{"type": station_type, **preselected}]}


def form_layout(contents: FormContents, schema: Schema) -> dict[TableSchema, list[Field]]:
    """The tables and fields for the station's type, and any others that it has a value for."""
    station_type = contents["station"][0].get("type", type_field().default)

    def serves(each: TableSchema | Field) -> bool:
        return not each.stations or station_type in each.stations

    layout = {}
    for table in schema.values():
        if (serves(table) and table.name not in (DOUBTS, DRAWN_CONDUCTORS)) or table.name in contents:
            given = {name for values in contents.get(table.name, ()) for name in values}
            layout[table] = [field for field in table.fields.values() if serves(field) or field.name in given]
    return layout
