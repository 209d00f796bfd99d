"""An import as plain data: how the drawing was read, and what it changed in each row."""

from collections.abc import Iterator

from lpsaudit.core.i18n import pick, t
from lpsaudit.inventory.formatting import format_field, serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.standards.protection.cad.importing import DrawingImport
from lpsaudit.standards.protection.cad.result_types import FieldChange, ImportedRow, ImportResult

_MOST_CORNERS = 6
_GEOMETRY = ("x", "y", "outline", "start", "end", "height", "z", "diameter", "base", "top", "size")
_INFERRED = (
    "building",
    "location",
    "purpose",
    "near",
    "roof_mesh",
    "down_conductors",
    "down_conductor_spacing",
    "links_evenly_spread",
    "count",
)


def import_result(imported: DrawingImport) -> ImportResult:
    frame, remarks = imported.frame, imported.remarks
    return {
        "unit": frame.unit,
        "ground_m": float(frame.ground),
        "origin": (frame.origin.x, frame.origin.y),
        "origin_from": frame.origin_from,
        "north_deg": frame.north,
        "north_from": frame.north_from,
        "rows": [_row(row, imported.before) for row in (*imported.taken, *_worked_out(imported))],
        "passed_over": remarks.passed_over,
        "notes": list(map(str, remarks.notes)),
        "cautions": list(map(str, remarks.cautions)),
        "doubts": [str(each.problem) for each in remarks.doubts],
    }


def _worked_out(imported: DrawingImport) -> Iterator[Row]:
    """The rows that the drawing does not show, but whose values its conductors changed."""
    taken = {row.id for row in imported.taken}
    for table in ("buildings", "electrodes", "bonds"):
        for row in imported.inventory.rows(table):
            old = imported.before.by_id.get(row.id)
            if row.id not in taken and (old is None or any(_changes(row, old))):
                yield row


def _row(row: Row, before: Inventory) -> ImportedRow:
    old = next((each for each in before.rows(row.table) if each.id == row.id), None)
    return {
        "id": row.id,
        "kind": pick(row.schema.label),
        "drawing": row.values.get("drawing") or t("cad.worked_out"),
        "is_new": old is None,
        "changes": list(_changes(row, old)),
    }


def _changes(row: Row, old: Row | None) -> Iterator[FieldChange]:
    """For a new row, its geometry and what was inferred; for an old one, every field that differs."""
    for name, field in row.schema.fields.items():
        if old is None:
            is_listed = name in row.values and name in (*_GEOMETRY, *_INFERRED)
        else:
            is_listed = name != "drawing" and _serialized(row, name) != _serialized(old, name)
        if is_listed:
            yield {"label": pick(field.label), "before": _text(old, name), "after": _text(row, name)}


def _serialized(row: Row, name: str) -> object:
    """A value that can be compared between two inventories."""
    return serialize(row.schema.fields[name], row.values[name]) if name in row.values else None


def _text(row: Row | None, name: str) -> str:
    if row is None or name not in row.values:
        return ""
    if name == "outline" and len(row.values[name]) > _MOST_CORNERS:
        return t("cad.corners", count=len(row.values[name]))
    return format_field(row.schema.fields[name], row.values[name])
