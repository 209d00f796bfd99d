"""Finds the things that a drawing shows, still in its own coordinates and with unread attributes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import shapely
from ezdxf.math import Vec3
from shapely.geometry.base import BaseGeometry

from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import listed
from lpsaudit.standards.protection.cad.faces import GAP, faces_of, outer_edges
from lpsaudit.standards.protection.cad.items import MULTILEADERS, Item, ModelSpace
from lpsaudit.standards.protection.cad.mapping import (
    AXIS,
    BACKGROUND,
    CONDUCTORS,
    IGNORED,
    NORTH,
    RING,
    TABLES,
    TAPE,
    DrawingMap,
    Meaning,
    label_of,
)
from lpsaudit.standards.protection.cad.remarks import ImportRemarks
from lpsaudit.standards.protection.cad.shapes import (
    SAGITTA,
    Shape,
    anchors,
    insertion,
    shape_of,
    span,
    visible_parts,
)

_LARGEST_SYMBOL = 3.0
"""Metres across. A larger circle is no rod, and a larger unnamed block is a group of things."""
_LEADER_TAIL = 1.0
"""Metres from the end of a leader within which its text begins."""
_ANNOTATION = ("ATTDEF", "DIMENSION", "HATCH", "SOLID", "WIPEOUT")
_SOLIDS = ("3DSOLID", "BODY", "MESH", "SURFACE", "3DFACE", "POLYLINE")


@dataclass(eq=False)
class DrawnThing:
    """One thing. `texts` are tags with their values; an untagged label has the tag `""`."""

    meaning: Meaning
    item: Item
    shapes: list[Shape]
    texts: list[tuple[str, str]] = field(default_factory=list)
    has_solids: bool = False
    levels: list[str] = field(default_factory=list)
    """Levels that are written beside it without a tag."""

    @property
    def table(self) -> str:
        return self.meaning.what

    @property
    def is_block(self) -> bool:
        return self.item.kind == "INSERT"

    @property
    def points(self) -> list[Vec3]:
        return [point for shape in self.shapes for point in shape.points]


class Label(NamedTuple):
    """A text at `anchor`, or pointing at it. `table` is what its layer is for, if for anything."""

    item: Item
    text: str
    anchor: shapely.Point
    table: str | None


@dataclass
class RecognisedItems:
    """`things` include the strokes of conductors. `unknown` are the blocks that the map says nothing of."""

    things: list[DrawnThing] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    unknown: list[DrawnThing] = field(default_factory=list)
    dimensions: list[Item] = field(default_factory=list)
    marks: dict[str, list[Item]] = field(default_factory=lambda: {AXIS: [], NORTH: []})


def recognise(
    model_space: ModelSpace, drawing_map: DrawingMap, metres_per_unit: float, remarks: ImportRemarks
) -> RecognisedItems:
    reader = _Reader(drawing_map, metres_per_unit, remarks)
    reader.read(model_space.items())
    reader.follow_leaders()
    reader.join_walls()
    if reader.hidden:
        remarks.caution("cad.caution.hidden", layers=_layers(item for item, _ in reader.hidden))
    # A hidden rod only protects less, but a hidden fixture would go unchecked.
    if fixtures := [item for item, table in reader.hidden if table == "fixtures"]:
        remarks.doubt("cad.doubt.hidden", layers=_layers(fixtures))
    if reader.custom:
        remarks.doubt("cad.doubt.custom", count=len(reader.custom), layers=_layers(reader.custom))
    if model_space.repaired:
        remarks.doubt("cad.doubt.repaired", Source(model_space.file))
    if count := model_space.paper_entities():
        remarks.note("cad.note.paper", count=count)
    return reader.found


def _layers(items: Iterable[Item]) -> str:
    return listed(dict.fromkeys(item.layer for item in items))


class _Reader:
    def __init__(self, drawing_map: DrawingMap, metres_per_unit: float, remarks: ImportRemarks) -> None:
        self.found = RecognisedItems()
        self.hidden: list[tuple[Item, str]] = []
        self.custom: list[Item] = []
        self._drawing_map, self._metres_per_unit, self._remarks = drawing_map, metres_per_unit, remarks
        self._walls: list[DrawnThing] = []
        self._leaders: list[Item] = []

    def read(self, items: Iterable[Item]) -> None:
        for item in items:
            said = self._drawing_map.meaning(item.layer, item.block)
            meaning = None if said and said.what == BACKGROUND else said
            if item.is_bound_reference and not _is_ignored(self._drawing_map.meaning(item.layer)):
                self.read(item.children())
            elif item.kind == "DIMENSION" and not item.is_hidden and item.clip is None:
                self.found.dimensions.append(item)
                self._remarks.pass_over("decoration", item)
            elif _is_ignored(meaning):
                self._remarks.pass_over("ignored", item)
            elif item.kind == "INSERT":
                self._read_block(item, meaning, is_background=said is not meaning)
            else:
                self._read_other(item, meaning)

    def _read_other(self, item: Item, meaning: Meaning | None) -> None:
        if item.is_hidden:
            self._hide(item, meaning)
        elif item.is_custom:
            self.custom.append(item)
        elif item.kind in ("TEXT", "MTEXT", *MULTILEADERS):
            self._read_text(item, meaning)
        elif item.kind == "LEADER":
            self._leaders.append(item)
        elif meaning is None or meaning.what in self.found.marks:
            self._remarks.pass_over("unmatched", item)
        else:
            self._read_entity(item, meaning)

    def follow_leaders(self) -> None:
        """A text at the tail of a leader is about what its arrow points at."""
        labels = self.found.labels
        index = shapely.STRtree([label.anchor for label in labels])
        for leader in self._leaders:
            points = [shapely.Point(leader.matrix.transform(each).vec2) for each in leader.entity.vertices]
            if points:
                for number in index.query_nearest(points[-1], _LEADER_TAIL / self._metres_per_unit):
                    labels[number] = labels[number]._replace(anchor=points[0])

    def join_walls(self) -> None:
        """Loose lines and arcs make a building where they close round it. Its outer edge is its outline."""
        gap = GAP / self._metres_per_unit
        lines = [shapely.LineString([point.vec2 for point in wall.points]) for wall in self._walls]
        index, faces, used = shapely.STRtree(lines), faces_of(lines, gap), set[int]()
        for whole in outer_edges(faces, gap):
            used.update(index.query(whole, "dwithin", gap))
            for part in self._roofs(whole, faces):
                first = self._walls[min(index.query(part.exterior, "dwithin", 2 * gap))]
                points = [Vec3(corner) for corner in part.exterior.coords]
                # As a curve it is rounded to millimetres, which closing the gaps calls for.
                shape = Shape(points, True, True, 0.0, None, Vec3(part.centroid.coords[0]))
                self.found.things.append(DrawnThing(first.meaning, first.item, [shape]))
        if loose := [wall.item for number, wall in enumerate(self._walls) if number not in used]:
            self._remarks.caution("cad.caution.open_outline", loose[0].source, count=len(loose))

    def _roofs(self, whole: shapely.Polygon, faces: list[shapely.Polygon]) -> list[shapely.Polygon]:
        """The whole; but each face, if their labels give different heights, as for a tower and its annex."""
        parts = [face for face in faces if whole.contains(face.representative_point())]
        heights = [label for label in self.found.labels if self._gives_roof_height(label)]
        said = {frozenset(each.text for each in heights if part.contains(each.anchor)) for part in parts}
        return parts if len(said - {frozenset()}) > 1 else [whole]

    def _gives_roof_height(self, label: Label) -> bool:
        tags = (match["tag"] for match in self._drawing_map.tags_in_words("buildings").finditer(label.text))
        return any(self._drawing_map.field("buildings", tag) == "height" for tag in tags)

    def _read_text(self, item: Item, meaning: Meaning | None) -> None:
        table = meaning.what if meaning and meaning.what in TABLES else None
        for point in (shapely.Point(each.vec2) for each in anchors(item)):
            if item.clip is None or item.clip.covers(point):
                self.found.labels.append(Label(item, item.text, point, table))

    def _read_block(self, item: Item, meaning: Meaning | None, *, is_background: bool) -> None:
        if item.is_external and not item.is_hidden:
            self._remarks.doubt("cad.doubt.external", item.source, block=item.block)
        if meaning is None:
            self._read_unknown_block(item, is_background)
        elif self._is_group(item, meaning):
            self.read(item.children())
        elif item.is_hidden:
            self._hide(item, meaning)
        elif meaning.what in self.found.marks:
            self.found.marks[meaning.what].append(item)
        else:
            thing = DrawnThing(meaning, item, [], item.attributes())
            self._gather(thing, item)
            if item.clip is None or item.clip.intersects(footprint(thing)):
                self.found.things.append(thing)
            else:
                self._remarks.pass_over("clipped", item)

    def _read_unknown_block(self, item: Item, is_background: bool) -> None:
        """It is either a group of things that the map knows, or something that nobody has placed."""
        before = len(self.found.things), len(self._walls), len(self.found.unknown)
        self.read(item.children())
        texts = item.attributes()
        has_top = any(self._drawing_map.field("fixtures", tag) == "z" for tag, _ in texts)
        if item.is_hidden or item.is_external or before[:2] != (len(self.found.things), len(self._walls)):
            return
        if is_background and not has_top:
            return
        shapes = [shape for each in item.descendants() for shape in self._shapes(each)]
        if has_top or (shapes and len(self.found.unknown) == before[2]):
            self.found.unknown.append(DrawnThing(Meaning("fixtures", {}), item, shapes, texts))

    def _shapes(self, item: Item) -> Iterator[Shape]:
        if not item.is_hidden and (shape := shape_of(item, self._metres_per_unit)):
            yield from visible_parts(shape, item.clip)

    def _is_group(self, item: Item, meaning: Meaning) -> bool:
        """Whether the block holds things, and is not one itself."""
        inner = (self._drawing_map.meaning(None, each.block) for each in item.descendants() if each.block)
        named = [each for each in inner if each and each.what not in (IGNORED, BACKGROUND)]
        if item.attributes():
            return sum(each.what == meaning.what for each in named) > 1
        if any(each.what == meaning.what for each in named):
            return True
        if meaning.what in ("buildings", "wires", TAPE, RING):
            return True
        if self._drawing_map.meaning(None, item.block):
            return False
        shapes = (shape_of(each, self._metres_per_unit) for each in item.descendants())
        size = span(point for shape in shapes if shape for point in shape.points) * self._metres_per_unit
        return bool(named) or (meaning.what != "radome" and size > _LARGEST_SYMBOL)

    def _gather(self, thing: DrawnThing, block: Item) -> None:
        """Collect the thing's shapes. Another kind of thing inside it, such as a light, is read apart."""
        for item in block.children():
            meaning = self._drawing_map.meaning(item.layer if item.layer != block.layer else None, item.block)
            if meaning and meaning.what not in (thing.table, BACKGROUND):
                self.read([item])
            elif item.kind == "INSERT":
                self._gather(thing, item)
            elif shape := shape_of(item, self._metres_per_unit):
                thing.shapes += visible_parts(shape, item.clip) if thing.table == "wires" else [shape]
            else:
                thing.has_solids |= item.kind.endswith(_SOLIDS) or item.is_custom

    def _read_entity(self, item: Item, meaning: Meaning) -> None:
        if item.kind in _ANNOTATION:
            self._remarks.pass_over("decoration", item)
        elif (shape := shape_of(item, self._metres_per_unit)) is None:
            self._remarks.doubt(
                "cad.doubt.unreadable", item.source, kind=item.kind, table=label_of(meaning.what)
            )
        elif parts := visible_parts(shape, item.clip):
            for part in parts:
                self._read_shape(item, meaning, part)
        else:
            self._remarks.pass_over("clipped", item)

    def _read_shape(self, item: Item, meaning: Meaning, shape: Shape) -> None:
        if meaning.what in CONDUCTORS or self._shows(meaning.what, shape):
            self.found.things.append(DrawnThing(meaning, item, [shape]))
        elif meaning.what == "buildings" and span(shape.points):
            self._walls.append(DrawnThing(meaning, item, [shape]))
        else:
            self._remarks.pass_over("shapeless", item)

    def _shows(self, table: str, shape: Shape) -> bool:
        """Whether a bare shape is how such a thing is drawn."""
        size = span(shape.points) * self._metres_per_unit
        match table:
            case "buildings":
                return shape.is_closed
            case "radome":
                return shape.diameter is not None
            case "wires":
                return size > 0 and not shape.is_curved
            case "fixtures":
                return shape.is_closed or size < SAGITTA
        return size < SAGITTA or (shape.is_closed and size <= _LARGEST_SYMBOL)

    def _hide(self, item: Item, meaning: Meaning | None) -> None:
        self._remarks.pass_over("hidden", item)
        if meaning:
            self.hidden.append((item, meaning.what))


def _is_ignored(meaning: Meaning | None) -> bool:
    return meaning is not None and meaning.what == IGNORED


def footprint(thing: DrawnThing) -> BaseGeometry:
    """What it covers in plan: its largest outline, or else its strokes."""
    drawn = [shape for shape in thing.shapes if span(shape.points)]
    if not drawn:
        return shapely.Point(position(thing).vec2)
    largest = max(drawn, key=lambda shape: span(shape.points))
    if largest.is_closed and thing.table not in ("wires", TAPE, RING):
        return shapely.make_valid(shapely.Polygon([point.vec2 for point in largest.points]))
    return shapely.MultiLineString([[point.vec2 for point in shape.points] for shape in drawn])


def position(thing: DrawnThing) -> Vec3:
    """A block's insertion point, unless that is off the symbol; for what has a size, its middle."""
    circles = [shape for shape in thing.shapes if shape.diameter]
    largest = max(circles, key=lambda shape: shape.diameter or 0, default=None)
    if not thing.is_block:
        return thing.shapes[0].centre
    if thing.table == "radome" and largest:
        return largest.centre
    point = insertion(thing.item)
    box = shapely.MultiPoint([each.vec2 for each in thing.points]).envelope
    if box.is_empty or (
        thing.table != "radome" and box.distance(shapely.Point(point.vec2)) <= box.length / 8
    ):
        return point
    return largest.centre if largest else Vec3(box.centroid.coords[0])
