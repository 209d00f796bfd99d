"""Loose text such as `R1 杆顶标高+45.000（共4支）`, given to the thing that it is about."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from lpsaudit.standards.protection.cad.attributes import HEIGHTS, UNTAGGED
from lpsaudit.standards.protection.cad.mapping import TABLES, DrawingMap
from lpsaudit.standards.protection.cad.recognise import (
    DrawnThing,
    Label,
    RecognisedItems,
    footprint,
    position,
)
from lpsaudit.standards.protection.cad.remarks import ImportRemarks

_TAG = re.compile(r"(?:^|(?<=[\s;；,，(（]))([^\s;；,，=:：＝(（]{1,40})\s*[=:：＝]")
_REMARK = re.compile(r"[(（][^()（）=]*[)）]|[(（;；].*|[)）]")
_UNIT_AFTER_TAG = re.compile(r"[(（](?:m|米)[)）](?=\s*[=:：＝])")
_FIGURE = re.compile(
    r"(?:H ?= ?)?(?:[▽▼∇]|EL\.?)? ?[+＋±-]?\d+(?:\.\d+)?(?: ?(?:mm|cm|m|毫米|米))?"
    r"(?=$|\s|[,，。、]\D|[。\u4e00-\u9fff])",
    re.I,
)
_LEVEL = re.compile(r"(?<![\w.-])[▽▼∇]? ?\+?\d+\.\d{2,3}(?![\d×x*])|[+▽▼∇]\d+(?:\.\d+)?")
_OF_ROOF_OR_RADOME = re.compile("屋|平台|建筑|球心|中心|天线|网格|ROOF|CENT", re.I)
_WALL = 1.0
_REACH = 3.0
"""Metres from a thing within which a text may be its label."""

_Pairs = list[tuple[str, str]]


def attach_labels(
    found: RecognisedItems,
    drawing_map: DrawingMap,
    known: Mapping[str, Collection[str]],
    metres_per_unit: float,
    remarks: ImportRemarks,
) -> None:
    """`known` are the inventory's ids and names, by table."""
    geometries = {thing: _geometry(thing) for thing in found.things if thing.table in TABLES}
    for label in found.labels:
        readings = _readings(label, drawing_map, known)
        is_level = label.table == "rods" and _LEVEL.fullmatch(label.text.removeprefix("标高").strip())
        candidates = {
            thing: geometry
            for thing, geometry in geometries.items()
            if thing.table in readings or (is_level and thing.table == "rods")
        }
        owner = _named(candidates, readings, drawing_map) or _owner(label, candidates, metres_per_unit)
        if owner:
            _give(label, readings.get(owner.table, []), owner, drawing_map, remarks)
        elif is_level or _gives_height(label, readings, drawing_map):
            remarks.doubt("cad.doubt.stray_label", label.item.source, text=label.text[:60])
        elif label.table in readings:
            remarks.caution("cad.caution.stray_label", label.item.source, text=label.text[:60])
        else:
            remarks.pass_over("decoration", label.item)


def _readings(
    label: Label, drawing_map: DrawingMap, known: Mapping[str, Collection[str]]
) -> dict[str, _Pairs]:
    """What the text says of a thing of each table that it may be about."""
    readings = {table: _pairs(label.text, table, drawing_map, known[table]) for table in TABLES}
    scores = {
        table: sum(not tag or drawing_map.field(table, tag) is not None for tag, _ in pairs)
        for table, pairs in readings.items()
    }
    named = [table for table, pairs in readings.items() if any(text in known[table] for _, text in pairs)]
    if label.table and scores[label.table] and (label.table in named or not named):
        return {label.table: readings[label.table]}
    # Any text lies within some outline, so only one that says so is about a building or the radome.
    return {
        table: readings[table]
        for table in named or TABLES
        if scores[table]
        and (named or scores[table] == max(scores.values()))
        and (
            named
            or table not in ("buildings", "radome")
            or any(_OF_ROOF_OR_RADOME.search(tag) for tag, _ in readings[table])
        )
    }


def _pairs(text: str, table: str, drawing_map: DrawingMap, known: Collection[str]) -> _Pairs:
    def tagged(match: re.Match[str]) -> str:
        # 避雷针顶标高 is the top of a rod, but 女儿墙顶标高 is not.
        before = match["before"]
        meanings = (drawing_map.meaning(each) for each in (before, before + match["tag"][0]))
        if before and before not in known and all(not each or each.what != table for each in meanings):
            return match[0]
        return f"{before} {'_'.join(match['tag'].split())}="

    pairs = []
    for line in text.splitlines():
        line = drawing_map.tags_in_words(table).sub(tagged, _UNIT_AFTER_TAG.sub("", line))
        lead, *rest = (part.strip(" \t;；,，(（") for part in _TAG.split(line))
        pairs += [(UNTAGGED, word) for word in (lead, *re.split(r"[\s,，:：(（]", lead)) if word in known][:1]
        pairs += [(tag, value) for tag, value in zip(rest[::2], rest[1::2], strict=True) if value]
    return pairs


def _give(
    label: Label, pairs: _Pairs, owner: DrawnThing, drawing_map: DrawingMap, remarks: ImportRemarks
) -> None:
    """Add the values without the remarks after them."""
    for tag, text in pairs:
        name = drawing_map.field(owner.table, tag)
        figure = _FIGURE.match(text) if name in HEIGHTS else None
        if figure and _LEVEL.search(text, figure.end()):
            # As in "+44.300 改为 +43.000".
            remarks.doubt("cad.doubt.two_levels", label.item.source, owner.item, text=label.text[:60])
        is_text = not tag or name in ("name", "note")
        owner.texts.append((tag, figure[0] if figure else text if is_text else _REMARK.sub("", text).strip()))
    if owner.table == "rods" and all(not tag for tag, _ in pairs):
        owner.levels += _LEVEL.findall(label.text)


def _gives_height(label: Label, readings: Mapping[str, _Pairs], drawing_map: DrawingMap) -> bool:
    """On a layer for any text, only the top of a thing counts: other heights are written everywhere."""
    return any(
        drawing_map.field(table, tag) in (HEIGHTS if table == label.table else ("top", "z"))
        for table, pairs in readings.items()
        for tag, _ in pairs
    )


def _named(
    things: Collection[DrawnThing], readings: Mapping[str, _Pairs], drawing_map: DrawingMap
) -> DrawnThing | None:
    """The one thing that already has the id that the label gives."""

    def ids(table: str, pairs: Sequence[tuple[str, str]]) -> Iterator[str]:
        return (text for tag, text in pairs if not tag or drawing_map.field(table, tag) == "id")

    same = [
        thing
        for thing in things
        if set(ids(thing.table, thing.item.attributes()))
        & set(ids(thing.table, readings.get(thing.table, ())))
    ]
    return same[0] if len(same) == 1 else None


def _geometry(thing: DrawnThing) -> BaseGeometry:
    is_point = thing.table in ("rods", "terminals") or (thing.table == "fixtures" and thing.is_block)
    return shapely.Point(position(thing).vec2) if is_point else footprint(thing)


def _owner(
    label: Label, geometries: dict[DrawnThing, BaseGeometry], metres_per_unit: float
) -> DrawnThing | None:
    """The smallest outline round it; else the nearest thing, if every other is much farther."""
    point = label.anchor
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
