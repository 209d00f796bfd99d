"""Loose text such as `编号=R1 杆顶标高=+45.000`, given to the thing that it stands in or beside."""

import re
from collections.abc import Collection

import shapely

from lpsaudit.standards.protection.cad.items import Item
from lpsaudit.standards.protection.cad.mapping import DrawingMap
from lpsaudit.standards.protection.cad.recognise import DrawnThing, RecognisedItems, position
from lpsaudit.standards.protection.cad.remarks import ImportRemarks
from lpsaudit.standards.protection.cad.shapes import insertion

_TAG = re.compile(r"(?:^|(?<=[\s;；,，]))([^\s;；,，=:：＝]{1,40})\s*[=:：＝]")
_WALL = 1.0
_REACH = 3.0
"""Metres from a thing within which a text may be its label."""


def attach_labels(
    found: RecognisedItems,
    drawing_map: DrawingMap,
    known: Collection[str],
    metres_per_unit: float,
    remarks: ImportRemarks,
) -> None:
    """Only a text on a layer for the thing's own table counts. `known` are the inventory's ids and names."""
    geometries = {thing: _geometry(thing) for thing in found.things}
    for table, item in found.labels:
        pairs = _pairs(item.text, known)
        if not any(not tag or drawing_map.field(table, tag) for tag, _ in pairs):
            remarks.pass_over("decoration", item)
        elif owner := _owner(
            item, {each: geometries[each] for each in geometries if each.table == table}, metres_per_unit
        ):
            owner.texts += pairs
        else:
            remarks.caution("cad.caution.stray_label", item.source, text=item.text[:60])


def _pairs(text: str, known: Collection[str]) -> list[tuple[str, str]]:
    pairs = []
    for line in text.splitlines():
        lead, *rest = (part.strip(" \t;；,，") for part in _TAG.split(line))
        pairs += [("", lead)] if lead in known else []
        pairs += [(tag, value) for tag, value in zip(rest[::2], rest[1::2], strict=True) if value]
    return pairs


def _geometry(thing: DrawnThing) -> shapely.Geometry:
    corners = [point.vec2 for point in thing.points]
    if thing.table in ("buildings", "radome") and len(corners) > 3:
        return shapely.Polygon(corners)
    if thing.table == "wires" and len(corners) > 1:
        return shapely.LineString(corners)
    return shapely.Point(position(thing).vec2)


def _owner(
    label: Item, geometries: dict[DrawnThing, shapely.Geometry], metres_per_unit: float
) -> DrawnThing | None:
    """The smallest outline round it; else the nearest thing, if every other is much farther."""
    point = shapely.Point(insertion(label).vec2)
    if around := [thing for thing, geometry in geometries.items() if shapely.contains(geometry, point)]:
        around.sort(key=lambda thing: shapely.area(geometries[thing]))
        # Of the two faces of a wall, the outer is the building's.
        inner = geometries[around[0]]
        faces = [
            each
            for each in around
            if shapely.hausdorff_distance(geometries[each], inner) * metres_per_unit <= _WALL
        ]
        return faces[-1]
    away = {
        thing: shapely.distance(geometry, point) * metres_per_unit for thing, geometry in geometries.items()
    }
    nearest = min(away, key=away.__getitem__, default=None)
    if nearest is None or away[nearest] > _REACH:
        return None
    # Strokes of one symbol are at one place, and do not count as other things.
    rivals = (
        each
        for each in away
        if shapely.distance(geometries[each], geometries[nearest]) * metres_per_unit > 0.01
    )
    return nearest if all(away[each] >= 2 * away[nearest] for each in rivals) else None
