"""Which drawn things are one and the same, and which row of the inventory each is."""

import re
from collections.abc import Callable, Sequence

import shapely

from lpsaudit.core.errors import InputError, Problem
from lpsaudit.core.i18n import t
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.standards.geometry import absent_fields, floats, outline
from lpsaudit.standards.protection.cad.attributes import UNTAGGED
from lpsaudit.standards.protection.cad.measure import TOLERANCE, MeasuredThing
from lpsaudit.standards.protection.cad.remarks import ImportRemarks
from lpsaudit.standards.protection.cad.terminals import rods_near

_PLACES = ("x", "y", "outline", "start", "end")
_UNMOVED = 0.1
"""Metres within which a thing without an id is the row that stands there."""


def without_duplicates(things: Sequence[MeasuredThing], remarks: ImportRemarks) -> list[MeasuredThing]:
    """Copies lying on each other, and the strokes of one symbol, are one thing."""
    index = shapely.STRtree([thing.geometry for thing in things])
    kept: dict[int, MeasuredThing] = {}
    for number, thing in enumerate(things):
        near = sorted(index.query(thing.geometry, "dwithin", float(TOLERANCE)))
        original = next((kept[each] for each in near if each in kept and _are_one(kept[each], thing)), None)
        if original is None:
            kept[number] = thing
            if thing.table == "rods" and any(things[each].table == "rods" for each in near if each < number):
                remarks.doubt("cad.doubt.overlap", thing.item.source, thing.item)
            continue
        # Of a radome's concentric circles, the outermost is its skin.
        diameters = [each.values["diameter"] for each in (original, thing) if "diameter" in each.values]
        original.values = thing.values | original.values | ({"diameter": max(diameters)} if diameters else {})
        original.written |= thing.written
        original.copies.append(thing.item)
        remarks.pass_over("duplicate", thing.item)
    return list(kept.values())


def identify(
    things: Sequence[MeasuredThing], inventory: Inventory, remarks: ImportRemarks
) -> dict[str, MeasuredThing]:
    """The things by row id: their own, or else that of the row with the same name, handle or place."""
    ids = _known_ids(things, inventory)
    found: dict[str, MeasuredThing] = {}
    problems = []
    for thing in things:
        if thing not in ids and _is_inner_line(thing, things):
            remarks.pass_over("inner", thing.item)
            continue
        id = ids.get(thing) or _new_id(thing, {*inventory.by_id, *found})
        if thing not in ids and thing.table in ("rods", "wires") and inventory.rows(thing.table):
            # It may be a symbol in a legend or a section, which would protect where nothing stands.
            remarks.doubt("cad.doubt.unidentified", thing.item.source, id, id=id)
        if (first := found.setdefault(id, thing)) is not thing:
            problems.append(Problem(t("cad.drawn_twice", id=id, first=first.reference), thing.item.source))
    if problems:
        raise InputError(*problems)
    return found


def _known_ids(things: Sequence[MeasuredThing], inventory: Inventory) -> dict[MeasuredThing, str]:
    ids = {thing: id for thing in things if (id := _own_id(thing, inventory))}

    def serves_same_rod(thing: MeasuredThing, row: Row) -> bool:
        served = {each.id for each in row.values.get("near") or ()}
        return bool(served) and not served.isdisjoint(
            rods_near(thing, {id: each for each, id in ids.items()})
        )

    for is_same in (_same_name, _same_handle, _same_place, serves_same_rod):
        for thing in things:
            if thing not in ids and (row := _only_row(thing, inventory, set(ids.values()), is_same)):
                ids[thing] = row.id
    return ids


def _are_one(a: MeasuredThing, b: MeasuredThing) -> bool:
    shared = (a.values.keys() & b.values.keys()) - {*_PLACES, "diameter"}
    heights = [[each.values[end][2] for end in ("start", "end") if end in each.values] for each in (a, b)]
    return (
        a.table == b.table
        and float(shapely.hausdorff_distance(a.geometry, b.geometry)) <= TOLERANCE
        and all(a.values[name] == b.values[name] for name in shared)
        and heights[0] == heights[1]
    )


def _own_id(thing: MeasuredThing, inventory: Inventory) -> str | None:
    if thing.table != "radome":
        return thing.values.get("id")
    radome = inventory.record("radome")
    return radome.id if radome else thing.values.get("id", "radome")


def _only_row(
    thing: MeasuredThing, inventory: Inventory, taken: set[str], is_same: Callable[[MeasuredThing, Row], bool]
) -> Row | None:
    rows = [row for row in inventory.rows(thing.table) if row.id not in taken and is_same(thing, row)]
    return rows[0] if len(rows) == 1 else None


def _same_name(thing: MeasuredThing, row: Row) -> bool:
    return thing.values.get(UNTAGGED, thing.values.get("name")) in (row.id, row.name)


def _same_handle(thing: MeasuredThing, row: Row) -> bool:
    return row.values.get("drawing") == thing.reference


def _same_place(thing: MeasuredThing, row: Row) -> bool:
    geometry = plan_geometry(row)
    return geometry is not None and float(shapely.hausdorff_distance(geometry, thing.geometry)) <= _UNMOVED


def plan_geometry(row: Row) -> shapely.Geometry | None:
    """The row's outline, line or point in plan; None if it has no place."""
    if "outline" in row.values:
        return shapely.Polygon(outline(row))
    if "start" in row.values and "end" in row.values:
        return shapely.LineString(
            [[float(number) for number in row.values[end][:2]] for end in ("start", "end")]
        )
    return shapely.Point(floats(row, "x", "y")) if absent_fields(row, "x", "y") is None else None


def _is_inner_line(thing: MeasuredThing, things: Sequence[MeasuredThing]) -> bool:
    """Whether it is an unlabelled outline inside another, such as the inner face of a parapet."""
    others = (each for each in things if each.table == "buildings" and each is not thing)
    return thing.values.keys() == {"outline"} and any(
        shapely.covers(each.geometry, thing.geometry) for each in others
    )


def _new_id(thing: MeasuredThing, taken: set[str]) -> str:
    handle = re.sub(r"\W", "-", thing.item.handle)
    id = f"{thing.table.removesuffix('s')}-{handle}{thing.suffix}"
    while id in taken:
        id += "x"
    return id
