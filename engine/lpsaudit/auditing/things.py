"""How a result names a row, says where it is, and gives its fields as text."""

from lpsaudit.auditing.result_types import Position, RowEntry, TableEntry, ThingEntry
from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import pick, t
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.site_names import HOSTS
from lpsaudit.rules.language.functions import DerivedRow


def thing_entry(row: Row) -> ThingEntry:
    entry = ThingEntry(table=row.table, name=row.site_name, place=place_of(row), source=position(row.source))
    if "drawing" in row.values:
        entry["drawing"] = row.values["drawing"]
    return entry


def table_entries(inventory: Inventory) -> dict[str, TableEntry]:
    """Every table that the inventory may have, in the order of a site visit."""
    return {
        name: {
            "label": str(pick(table.label)),
            "labels": {field.name: str(pick(field.label)) for field in table.fields.values()},
            "rows": [_row_entry(row) for row in inventory.rows(name)],
        }
        for name, table in inventory.schema.items()
    }


def _row_entry(row: Row) -> RowEntry:
    texts = {
        name: format_field(field, row.values[name])
        for name, field in row.schema.fields.items()
        if name in row.values and name != "id"
    }
    return {"id": row.id, "name": row.site_name, "place": place_of(row), "texts": texts}


def name_of(row: Row) -> str:
    """For drawings and designs, which go by id: its name with its id, or its kind with its id."""
    if isinstance(row, DerivedRow):
        return row.name
    table = row.schema
    if "name" in row.values:
        return t("result.named", name=row.name, id=row.id)
    return (
        pick(table.label) if row.id == table.name else t("result.unnamed", kind=pick(table.label), id=row.id)
    )


def position(source: Source) -> Position:
    """The source without its file, so that a result does not depend on where its input lay."""
    if source.sheet is not None:
        return {"sheet": source.sheet, "cell": source.cell}
    return {} if source.line is None else {"line": source.line}


def place_of(row: Row) -> str:
    """Where it is; for a conductor, its two ends."""
    if isinstance(row, DerivedRow):
        return ""
    fields, values = row.schema.fields, row.values
    if "from" in values and "to" in values:
        return f"{format_field(fields['from'], values['from'])} — {format_field(fields['to'], values['to'])}"
    return next((values[name].site_name for name in HOSTS if isinstance(values.get(name), Row)), "")
