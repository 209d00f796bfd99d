"""Finds the things that a drawing shows, still in its own coordinates and with unread attributes."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import shapely
from ezdxf.math import Vec3

from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import listed, pick
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.protection.cad.items import Item, ModelSpace
from lpsaudit.standards.protection.cad.mapping import AXIS, IGNORED, NORTH, DrawingMap, Meaning
from lpsaudit.standards.protection.cad.remarks import ImportRemarks
from lpsaudit.standards.protection.cad.shapes import SAGITTA, Shape, insertion, shape_of, span

_LARGEST_SYMBOL = 3.0
"""Metres across. A larger circle is no rod, and a larger unnamed block is a group of things."""
_ANNOTATION = ("ATTDEF", "DIMENSION", "HATCH", "LEADER", "MULTILEADER", "MLEADER", "SOLID", "WIPEOUT")
_SOLIDS = ("3DSOLID", "BODY", "MESH", "SURFACE", "3DFACE", "POLYLINE")


@dataclass(eq=False)
class DrawnThing:
    """One thing. `texts` are tags with their values; an untagged label has the tag `""`."""

    meaning: Meaning
    item: Item
    shapes: list[Shape]
    texts: list[tuple[str, str]] = field(default_factory=list)
    has_solids: bool = False

    @property
    def table(self) -> str:
        return self.meaning.what

    @property
    def is_block(self) -> bool:
        return self.item.kind == "INSERT"

    @property
    def points(self) -> list[Vec3]:
        return [point for shape in self.shapes for point in shape.points]


@dataclass
class RecognisedItems:
    things: list[DrawnThing] = field(default_factory=list)
    labels: list[tuple[str, Item]] = field(default_factory=list)
    """Texts, each with the table that its layer is for."""
    marks: dict[str, list[Item]] = field(default_factory=lambda: {AXIS: [], NORTH: []})


def recognise(
    model_space: ModelSpace, drawing_map: DrawingMap, metres_per_unit: float, remarks: ImportRemarks
) -> RecognisedItems:
    reader = _Reader(drawing_map, metres_per_unit, remarks)
    reader.read(model_space.items())
    reader.join_walls()
    if reader.hidden:
        remarks.caution(
            "cad.caution.hidden", layers=listed(dict.fromkeys(item.layer for item in reader.hidden))
        )
    if reader.custom:
        layers = listed(dict.fromkeys(item.layer for item in reader.custom))
        remarks.caution("cad.caution.custom", count=len(reader.custom), layers=layers)
    if model_space.repaired:
        remarks.caution("cad.caution.repaired", Source(model_space.file))
    if count := model_space.paper_entities():
        remarks.note("cad.note.paper", count=count)
    return reader.found


class _Reader:
    def __init__(self, drawing_map: DrawingMap, metres_per_unit: float, remarks: ImportRemarks) -> None:
        self.found = RecognisedItems()
        self.hidden: list[Item] = []
        self.custom: list[Item] = []
        self._drawing_map, self._metres_per_unit, self._remarks = drawing_map, metres_per_unit, remarks
        self._walls: list[DrawnThing] = []

    def read(self, items: Iterable[Item]) -> None:
        for item in items:
            meaning = self._drawing_map.meaning(item.layer, item.block)
            if meaning and meaning.what == IGNORED:
                self._remarks.pass_over("ignored", item)
            elif item.kind == "INSERT":
                self._read_block(item, meaning)
            elif item.is_hidden:
                self._hide(item, meaning)
            elif item.is_custom:
                self.custom.append(item)
            elif meaning is None or meaning.what in self.found.marks:
                self._remarks.pass_over("unmatched", item)
            else:
                self._read_entity(item, meaning)

    def join_walls(self) -> None:
        """Loose lines and arcs make a building where they close round it."""
        grid = SAGITTA / 5 / self._metres_per_unit
        lines = [shapely.LineString([point.vec2 for point in wall.points]) for wall in self._walls]
        network = shapely.get_parts(shapely.union_all(lines, grid_size=grid))
        faces = shapely.get_parts(shapely.polygonize(network))
        index, used = shapely.STRtree(lines), set()
        for face in faces:
            around = sorted(index.query(face.exterior, "dwithin", 2 * grid))
            used.update(around)
            first = self._walls[around[0]]
            points = [Vec3(corner) for corner in face.simplify(grid).exterior.coords]
            shape = Shape(points, True, False, 0.0, None, Vec3(face.centroid.coords[0]))
            self.found.things.append(DrawnThing(first.meaning, first.item, [shape]))
        for number, wall in enumerate(self._walls):
            if number not in used:
                self._remarks.caution("cad.caution.open_outline", wall.item.source)

    def _read_block(self, item: Item, meaning: Meaning | None) -> None:
        if item.is_external and not item.is_hidden:
            self._remarks.caution("cad.caution.external", item.source, block=item.block)
        if meaning is None or self._is_group(item, meaning):
            self.read(item.children())
        elif item.is_hidden:
            self._hide(item, meaning)
        elif meaning.what in self.found.marks:
            self.found.marks[meaning.what].append(item)
        else:
            thing = DrawnThing(meaning, item, [], item.attributes())
            self._gather(thing, item)
            self.found.things.append(thing)

    def _is_group(self, item: Item, meaning: Meaning) -> bool:
        """Whether the block holds things, and is not one itself."""
        inner = (self._drawing_map.meaning(None, each.block) for each in item.descendants() if each.block)
        named = [each for each in inner if each and each.what != IGNORED]
        if item.attributes():
            return sum(each.what == meaning.what for each in named) > 1
        if any(each.what == meaning.what for each in named):
            return True
        if meaning.what in ("buildings", "wires"):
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
            if meaning and meaning.what != thing.table:
                self.read([item])
            elif item.kind == "INSERT":
                self._gather(thing, item)
            elif shape := shape_of(item, self._metres_per_unit):
                thing.shapes.append(shape)
            else:
                thing.has_solids |= item.kind.endswith(_SOLIDS) or item.is_custom

    def _read_entity(self, item: Item, meaning: Meaning) -> None:
        if item.kind in ("TEXT", "MTEXT"):
            self.found.labels.append((meaning.what, item))
        elif item.kind in _ANNOTATION:
            self._remarks.pass_over("decoration", item)
        elif (shape := shape_of(item, self._metres_per_unit)) is None:
            what = pick(tables()[meaning.what].label)
            self._remarks.caution("cad.caution.unreadable", item.source, kind=item.kind, table=what)
        elif self._shows(meaning.what, shape):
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
            self.hidden.append(item)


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
