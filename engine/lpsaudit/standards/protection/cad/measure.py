"""Drawn things as rows: their attributes, and their geometry in the station's coordinates.

A height is taken from an attribute or from geometry that has height. A block's own z is not, since flat
drawings are full of stray ones.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import Any

import shapely
from ezdxf.math import X_AXIS, Y_AXIS, BoundingBox2d, Vec2, Vec3

from lpsaudit.core.errors import refusal
from lpsaudit.core.i18n import pick
from lpsaudit.core.values.formatting import format_number
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.geometry import exact
from lpsaudit.standards.protection.cad.frame import Frame
from lpsaudit.standards.protection.cad.items import Item
from lpsaudit.standards.protection.cad.mapping import LENGTH, LENGTH_OR_TOP, LEVEL
from lpsaudit.standards.protection.cad.recognise import DrawnThing, position
from lpsaudit.standards.protection.cad.remarks import ImportRemarks
from lpsaudit.standards.protection.cad.shapes import Shape, middle, span

TOLERANCE = Fraction(1, 100)
"""Metres within which two lengths or places in a drawing are the same."""
_LARGEST_DOT = 1.0
"""Metres across. A larger circle is a fixture's own outline."""
_LARGEST_RADOME_SYMBOL = 2.0
_SAME_SIZE = Fraction(1, 50)
"""The share by which the drawn diameter of a block may differ from the written one."""
_CASING = 0.25
"""Metres by which the symbol of a fixture may exceed its written size."""
POINT_SYMBOL = "LPS-FIXTURES-"
"""How the names begin of the blocks in which `cad export` draws fixtures."""


@dataclass(eq=False)
class MeasuredThing:
    """`values` are as a row holds them, with ids for references. An end of a wire may lack its height."""

    table: str
    item: Item
    values: dict[str, Any]
    geometry: shapely.Geometry
    suffix: str = ""
    """What tells the spans of one polyline apart."""
    copies: list[Item] = field(default_factory=list)
    """The entities that lie on it and were merged into it."""
    written: frozenset[str] = frozenset()
    """The values of a point thing that texts give, and not its geometry."""

    @property
    def reference(self) -> str:
        return f"{self.item.layer} #{self.item.handle}{self.suffix}"

    def gives(self, name: str) -> bool:
        """Whether the drawing gives this field."""
        if self.table == "wires":
            return self.values[name][2] is not None
        return name in self.values or (name == "top" and bool(self.values.keys() & {LENGTH, LENGTH_OR_TOP}))


def measure(
    thing: DrawnThing, values: dict[str, Any], frame: Frame, remarks: ImportRemarks
) -> list[MeasuredThing]:
    """`values` are its attributes."""
    if thing.table == "wires":
        return list(_spans(thing, values, frame, remarks))
    if thing.table == "buildings":
        return [_building(thing, values, frame, remarks)]
    place, written = frame.plan(position(thing)), frozenset(values)
    if thing.table == "radome":
        _radome(thing, values, frame, remarks)
    elif thing.table == "rods":
        _rod(thing, values, frame, remarks)
    elif thing.table == "fixtures":
        place = _fixture(thing, values, frame, remarks) or place
    values["x"], values["y"] = _exactly(place)
    return [MeasuredThing(thing.table, thing.item, values, shapely.Point(place), written=written)]


def check_radome_size(radome: MeasuredThing, row: Row, remarks: ImportRemarks) -> None:
    """A radome that is only drawn, and smaller than the inventory's, may be a symbol or out of scale."""
    drawn, known = radome.values.get("diameter"), row.values.get("diameter")
    if drawn and known and "diameter" not in radome.written and drawn < known * (1 - _SAME_SIZE):
        radome.values["diameter"] = known
        sizes = {"drawn": format_number(drawn, "m"), "known": format_number(known, "m")}
        remarks.doubt("cad.doubt.radome_smaller", radome.item.source, row.id, ["diameter"], **sizes)


def _building(
    thing: DrawnThing, values: dict[str, Any], frame: Frame, remarks: ImportRemarks
) -> MeasuredThing:
    closed = [shape for shape in thing.shapes if shape.is_closed]
    if not closed:
        raise refusal("cad.no_outline", thing.item.source)
    shape = max(closed, key=lambda each: span(each.points))
    corners = [frame.plan(point) for point in shape.points[:-1]]
    # Points along an arc are not design values, and need no more than millimetres.
    values["outline"] = tuple(_exactly(each.round(3) if shape.is_curved else each) for each in corners)
    if levels := _levels(thing, frame):
        _set_or_check(thing, values, "height", levels[1], remarks)
    return MeasuredThing(thing.table, thing.item, values, shapely.make_valid(shapely.Polygon(corners)))


def _radome(thing: DrawnThing, values: dict[str, Any], frame: Frame, remarks: ImportRemarks) -> None:
    circles = [shape for shape in thing.shapes if shape.diameter]
    if not circles:
        return
    circle = max(circles, key=lambda shape: shape.diameter or 0)
    diameter = exact((circle.diameter or 0) * frame.metres_per_unit)
    is_symbol = diameter <= _LARGEST_RADOME_SYMBOL
    is_written = "diameter" in values
    written = values.setdefault("diameter", diameter)
    if is_symbol and not is_written:
        remarks.doubt(
            "cad.doubt.radome_symbol",
            thing.item.source,
            thing.item,
            ["diameter"],
            size=format_number(diameter, "m"),
        )
    elif not (is_symbol and written > 2 * diameter) and abs(written - diameter) > written * _SAME_SIZE:
        _disagree(thing, ["diameter"], written, diameter, remarks)
    if _is_lifted(circle, frame) and not thing.is_block:
        _set_or_check(thing, values, "z", frame.height(circle.centre.z), remarks)


def _rod(thing: DrawnThing, values: dict[str, Any], frame: Frame, remarks: ImportRemarks) -> None:
    if levels := _levels(thing, frame):
        _set_or_check(thing, values, "base", levels[0], remarks)
        _set_or_check(thing, values, "top", levels[1], remarks)
    if LENGTH_OR_TOP in values and "top" in values and values[LENGTH_OR_TOP] != values["top"]:
        values.setdefault(LENGTH, values[LENGTH_OR_TOP])
    if {LENGTH, "base", "top"} <= values.keys():
        _set_or_check(thing, values, "top", values["base"] + values[LENGTH], remarks)


def _fixture(thing: DrawnThing, values: dict[str, Any], frame: Frame, remarks: ImportRemarks) -> Vec2 | None:
    """The middle of a fixture that has a size, written or drawn. Any other is a symbol for a point."""
    levels = _levels(thing, frame)
    if levels:
        _set_or_check(thing, values, "z", levels[1], remarks)
    elif thing.item.kind == "POINT" and _is_lifted(thing.shapes[0], frame):
        _set_or_check(thing, values, "z", frame.height(thing.points[0].z), remarks)
    box, is_symbol = BoundingBox2d(map(frame.plan, thing.points)), _is_symbol(thing, frame)
    if thing.is_block and "size" in values:
        values["size"] = _turned(thing, values["size"], frame)
        for written, drawn in zip(values["size"], () if is_symbol else _exactly(box.size), strict=False):
            if drawn > written + _CASING:
                _disagree(thing, ["size"], written, drawn, remarks)
                break
        return frame.plan(middle(thing.points)) if thing.points else None
    if not span(thing.points) or (is_symbol and not levels):
        return None
    height = levels[1] - levels[0] if levels else values.get("size", [None])[-1]
    values["size"] = (*_exactly(box.size), height)
    return box.center


def _is_symbol(thing: DrawnThing, frame: Frame) -> bool:
    """Whether a fixture is a mark of no true size. A rectangle, or whatever is large, is drawn to scale."""
    if not span(thing.points) or (thing.item.block or "").startswith(POINT_SYMBOL):
        return True
    largest = max(thing.shapes, key=lambda shape: span(shape.points))
    is_outline = (
        largest.is_closed and not largest.diameter and (not thing.is_block or len(largest.points) == 5)
    )
    return not is_outline and span(thing.points) * frame.metres_per_unit <= _LARGEST_DOT


def _turned(thing: DrawnThing, size: tuple[Fraction, ...], frame: Frame) -> tuple[Fraction, ...]:
    """The box along east and north that holds a box along the block's own axes."""
    sides = [
        thing.item.inner_matrix.transform_direction(axis).vec2.rotate_deg(-frame.north).normalize(float(side))
        for axis, side in zip((X_AXIS, Y_AXIS), size, strict=False)
    ]
    return (*_exactly(Vec2(sum(abs(side.x) for side in sides), sum(abs(side.y) for side in sides))), size[2])


def _spans(
    thing: DrawnThing, values: dict[str, Any], frame: Frame, remarks: ImportRemarks
) -> Iterator[MeasuredThing]:
    if not thing.shapes:
        raise refusal("cad.no_line", thing.item.source)
    shape = max(thing.shapes, key=lambda each: span(each.points))
    level = values.pop(LEVEL, None)
    is_lifted = _is_lifted(shape, frame) and _is_spatial(thing, shape)

    def end(point: Vec3) -> tuple[Fraction | None, ...]:
        height = frame.height(point.z) if is_lifted else level
        return (*_exactly(frame.plan(point)), height)

    drawn = [frame.height(point.z) for point in shape.points if is_lifted]
    if level is not None and (other := [each for each in drawn if abs(each - level) > TOLERANCE]):
        _disagree(thing, ["start", "end"], level, other[0], remarks)
    pairs = [(a, b) for a, b in pairwise(shape.points) if a != b]
    for number, (a, b) in enumerate(pairs, 1):
        suffix = f"-{number}" if len(pairs) > 1 else ""
        own = (
            values
            | {"start": end(a), "end": end(b)}
            | ({"id": values["id"] + suffix} if "id" in values else {})
        )
        yield MeasuredThing(
            "wires", thing.item, own, shapely.LineString([frame.plan(a), frame.plan(b)]), suffix
        )


def _is_spatial(thing: DrawnThing, shape: Shape) -> bool:
    """Whether a line's z was meant. One z for all of a flat line is as likely a stray elevation."""
    is_3d_polyline = thing.item.kind == "POLYLINE" and thing.item.entity.is_3d_polyline
    is_exported = (thing.item.block or "").startswith("LPS-WIRES-")
    return is_3d_polyline or is_exported or len({point.z for point in shape.points}) > 1


def _levels(thing: DrawnThing, frame: Frame) -> tuple[Fraction, Fraction] | None:
    """Foot and top of a thing that is drawn with height. ezdxf cannot give the extent of a solid."""
    rising = [
        each for each in thing.shapes if (each.levels[1] - each.levels[0]) * frame.metres_per_unit > TOLERANCE
    ]
    if thing.has_solids or not any(each.rise or not span(each.points) for each in rising):
        return None
    heights = [level for shape in rising for level in shape.levels]
    return frame.height(min(heights)), frame.height(max(heights))


def _is_lifted(shape: Shape, frame: Frame) -> bool:
    return shape.levels[1] * frame.metres_per_unit > TOLERANCE


def _set_or_check(
    thing: DrawnThing, values: dict[str, Any], name: str, drawn: Fraction, remarks: ImportRemarks
) -> None:
    """Take the drawn value, or doubt the one that an attribute gives if it is another."""
    if abs(values.setdefault(name, drawn) - drawn) > TOLERANCE:
        _disagree(thing, [name], values[name], drawn, remarks)


def _disagree(
    thing: DrawnThing, names: list[str], written: Fraction, drawn: Fraction, remarks: ImportRemarks
) -> None:
    what = pick(tables()[thing.table].fields[names[0]].label)
    texts = {"written": format_number(written, "m"), "drawn": format_number(drawn, "m")}
    remarks.doubt("cad.doubt.disagree", thing.item.source, thing.item, names, what=what, **texts)


def _exactly(point: Vec2) -> tuple[Fraction, Fraction]:
    return exact(point.x), exact(point.y)
