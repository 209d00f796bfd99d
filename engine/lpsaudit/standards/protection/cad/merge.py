"""Merges drawn things into an inventory. What the drawing gives replaces a row's values; the rest stay."""

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any

import shapely

from lpsaudit.core.reading.tree import as_tree
from lpsaudit.core.values.formatting import format_number
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.protection.cad.attributes import UNTAGGED
from lpsaudit.standards.protection.cad.identify import plan_geometry
from lpsaudit.standards.protection.cad.mapping import LENGTH, LENGTH_OR_TOP, TABLES
from lpsaudit.standards.protection.cad.measure import MeasuredThing
from lpsaudit.standards.protection.cad.remarks import ImportRemarks

_NOT_COPIED = (UNTAGGED, "id", LENGTH, LENGTH_OR_TOP)
_FLOAT_ERROR = Fraction(2, 10**6)
OVERHANG = 1.0
"""Metres beyond a roof's edge within which a fixture is taken to be fixed to it, and so is checked."""


def merge(inventory: Inventory, things: Mapping[str, MeasuredThing], remarks: ImportRemarks) -> Inventory:
    """Buildings go in first and the radome next, since what follows is placed by them."""
    for stage in (TABLES[:1], TABLES[1:2], TABLES[2:]):
        batch = {id: thing for id, thing in things.items() if thing.table in stage}
        added: dict[str, list[Any]] = {}
        written: dict[tuple[str, str], Any] = {}
        for id, thing in batch.items():
            row = next((row for row in inventory.rows(thing.table) if row.id == id), None)
            texts = _serialized_changes(thing.table, _completed(id, thing, row, inventory, remarks), row)
            tree: Any = as_tree({"id": id} | texts, thing.item.source)
            if row or thing.table == "radome":
                owner = id if row else "radome"
                written |= {(owner, name): node for name, node in tree.items() if not (row and name == "id")}
            else:
                added.setdefault(thing.table, []).append(tree)
        inventory = amend(inventory, add=added, set=written)
    return inventory


def _completed(
    id: str, thing: MeasuredThing, row: Row | None, inventory: Inventory, remarks: ImportRemarks
) -> dict[str, Any]:
    """Its values, with what follows from them and from the row that it updates."""
    old = row.values if row else {}
    values = {name: value for name, value in thing.values.items() if name not in _NOT_COPIED}
    values["drawing"] = thing.reference
    if "top" not in values and thing.values.keys() & {LENGTH, LENGTH_OR_TOP}:
        values["top"] = _top(id, thing, values.get("base", old.get("base")), old.get("top"), remarks)
    if "size" in values and values["size"][2] is None:
        values["size"] = (*values["size"][:2], old["size"][2] if old.get("size") else Fraction(0))
    if thing.table == "wires":
        values |= dict(_ends(values, old))
    elif thing.table != "buildings":
        values = dict(_inferred_fields(id, thing, row, inventory, remarks)) | values
    return values


def _top(
    id: str, rod: MeasuredThing, base: Fraction | None, known: Fraction | None, remarks: ImportRemarks
) -> Fraction | None:
    if base is None:
        remarks.doubt("cad.doubt.length_without_base", rod.item.source, id, ["top"], id=id)
        return None
    number: Fraction = rod.values[LENGTH if LENGTH in rod.values else LENGTH_OR_TOP]
    if LENGTH not in rod.values and 0 < base < number and known != base + number:
        # 杆高 can mean the length or the top. The lower reading cannot overstate the protection.
        remarks.doubt(
            "cad.doubt.length_or_top", rod.item.source, id, ["top"], id=id, top=format_number(number, "m")
        )
        return number
    return base + number


def _ends(values: Mapping[str, Any], old: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """A wire drawn flat keeps the heights it had. With none, it is not placed at all."""
    known = [old[name] for name in ("start", "end") if name in old]
    for name in ("start", "end"):
        x, y, height = values[name]
        if height is None and len(known) == 2:
            height = min(known, key=lambda end: math.dist(end[:2], (x, y)))[2]
        yield name, None if height is None else (x, y, height)


def _inferred_fields(
    id: str, thing: MeasuredThing, row: Row | None, inventory: Inventory, remarks: ImportRemarks
) -> Iterator[tuple[str, str]]:
    """The building under a thing that is new or has moved, and the purpose of a rod beside the radome."""
    field = "location" if thing.table == "terminals" else "building"
    old = row.values if row else {}
    under = _building_under(thing, inventory)
    was = plan_geometry(row) if row else None
    has_moved = was is None or float(shapely.distance(was, thing.geometry)) > _FLOAT_ERROR
    if thing.table == "terminals":
        has_moved = field not in old
    if has_moved and under:
        yield field, under.id
    elif has_moved and field not in thing.values and (named := old.get(field)) and "outline" in named.values:
        remarks.doubt("cad.doubt.left_building", thing.item.source, id, [field], id=id, building=named.name)
    radome = inventory.record("radome")
    is_beside_radome = under is not None and radome is not None and radome.values.get("building") is under
    if thing.table == "rods" and "purpose" not in old and is_beside_radome:
        yield "purpose", "radar"


def _building_under(thing: MeasuredThing, inventory: Inventory) -> Row | None:
    """The highest building under the thing. A rod whose foot is below a roof does not stand on it."""
    reach = OVERHANG if thing.table in ("fixtures", "terminals") else float(_FLOAT_ERROR)
    foot = thing.values.get("base", math.inf)
    near = [
        building
        for building in inventory.rows("buildings")
        if (geometry := plan_geometry(building)) is not None
        and shapely.distance(geometry, thing.geometry) <= reach
        and foot >= building.values.get("height", 0) / 2
    ]
    return max(near, key=lambda building: building.values.get("height", 0), default=None)


def _serialized_changes(table: str, values: Mapping[str, Any], row: Row | None) -> dict[str, Any]:
    """The changed values, serialized. A number that differs only by float error is left as it was."""
    fields, old = tables()[table].fields, row.values if row else {}
    return {
        name: value if fields[name].kind == "reference" else serialize(fields[name], value)
        for name, value in values.items()
        if not _is_same(value, old.get(name, ...))
    }


def _is_same(new: Any, old: Any) -> bool:
    if isinstance(new, tuple) and isinstance(old, tuple):
        return len(new) == len(old) and all(map(_is_same, new, old))
    return isinstance(new, Fraction) and isinstance(old, Fraction) and abs(new - old) <= _FLOAT_ERROR
