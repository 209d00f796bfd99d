"""The things of an inventory in plan, as blocks whose attributes `cad import` reads back."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import shapely
from ezdxf.math import Vec2

from lpsaudit.core.values.serializing import serialize_decimal
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import DRAWN_CONDUCTORS
from lpsaudit.standards.geometry import absent_fields, floats, outline
from lpsaudit.standards.protection.cad.canvas import MM, STYLE, Canvas, mm
from lpsaudit.standards.protection.cad.mapping import DOWN, RING, TEST_POINT, label_of
from lpsaudit.standards.protection.cad.text import escape_text

_SHOWN = {
    "buildings": "height",
    "radome": "z",
    "rods": "top",
    "wires": None,
    "fixtures": "z",
    "terminals": None,
}
"""The height that is written beside each thing, under its id."""
_HIDDEN = ("name", "purpose", "kind", "base", "diameter", "size", "antenna_lower_edge", "roof_mesh")


def draw_things(canvas: Canvas, inventory: Inventory) -> list[Row]:
    """Returns the rows that have no place, and so could not be drawn."""
    unplaced = []
    for table in _SHOWN:
        for row in inventory.rows(table):
            if (place := plan_position(row)) is None:
                # Most terminals are indoors, and have no place on a roof plan.
                unplaced += [] if table == "terminals" else [row]
            else:
                _draw(canvas, row, place)
    return unplaced


def draw_conductors(canvas: Canvas, inventory: Inventory, key_at: Vec2) -> None:
    """The tape, down conductors, earth ring and test points that an import stored, with a key to them."""
    kinds: dict[str, None] = {}
    for row in inventory.rows(DRAWN_CONDUCTORS):
        if absent_fields(row, "kind", "start", "end") is None:
            kinds[row.values["kind"]] = None
            ends = _plan(row.values["start"]), _plan(row.values["end"])
            _conductor(canvas, row.values["kind"], *ends, canvas.layer(row.values["kind"]))
    for number, kind in enumerate(kinds):
        start = key_at - Vec2(0, 1.6 * number * canvas.text_height)
        # On a layer that an import ignores, in the colour of the kind's own.
        colour = canvas.drawing.layers.get(canvas.layer(kind)["layer"]).color
        _conductor(
            canvas,
            kind,
            start,
            start + Vec2(3 * canvas.text_height, 0),
            canvas.layer("notes") | {"color": colour},
        )
        canvas.text(
            label_of(kind), start + Vec2(4 * canvas.text_height, 0), canvas.layer("notes"), "MIDDLE_LEFT"
        )


def _conductor(canvas: Canvas, kind: str, start: Vec2, end: Vec2, layer: dict[str, Any]) -> None:
    size = canvas.text_height / 2
    if kind == DOWN:
        canvas.circle(start, size, layer)
    elif kind == TEST_POINT:
        corners = ((-size, -size), (size, -size), (0, size))
        canvas.line((start + Vec2(corner) for corner in corners), layer, close=True)
    else:
        canvas.line(
            [start, end], layer | ({"linetype": "DASHED"} if kind == RING else {}) | {"lineweight": 50}
        )


def draw_marks(canvas: Canvas, north_at: Vec2) -> None:
    """The radar axis and the north arrow, which fix the coordinates for an import."""
    size, layer = canvas.text_height * MM, canvas.layer("marks")
    axis = canvas.drawing.blocks.new("LPS-RADAR-AXIS")
    axis.add_line((-size, 0), (size, 0))
    axis.add_line((0, -size), (0, size))
    canvas.space.add_blockref(axis.name, (0, 0), dxfattribs=layer)
    arrow = canvas.drawing.blocks.new("LPS-NORTH-ARROW")
    arrow.add_lwpolyline([(0, 2 * size), (size, -2 * size), (0, -size), (-size, -2 * size)], close=True)
    canvas.space.add_blockref(arrow.name, mm(north_at), dxfattribs=layer)
    canvas.text("N", north_at + Vec2(0, 2.4 * canvas.text_height), layer, "CENTER")


def plan_position(row: Row) -> Vec2 | None:
    """One point in plan that stands for the row."""
    if "outline" in row.values:
        return Vec2(shapely.Polygon(outline(row)).representative_point().coords[0])
    if row.table == "wires" and absent_fields(row, "start", "end") is None:
        return (_plan(row.values["start"]) + _plan(row.values["end"])) / 2
    is_placed = row.table in _SHOWN and absent_fields(row, "x", "y") is None
    return Vec2(floats(row, "x", "y")) if is_placed else None


def level(height: Fraction) -> str:
    """As a drawing writes a level: `+45.000`, and more places if it has them."""
    whole, _, places = serialize_decimal(abs(height)).partition(".")
    return f"{'±' if not height else '+' if height > 0 else '-'}{whole}.{places:0<3}"


def _draw(canvas: Canvas, row: Row, place: Vec2) -> None:
    """Every thing has a block of its own, so that an unnamed one can be edited by itself."""
    block = canvas.drawing.blocks.new(f"LPS-{row.table.upper()}-{len(canvas.drawing.blocks)}")
    label = _strokes(block, row, place, canvas.text_height)
    texts = _attributes(row)
    for line, name in enumerate(texts):
        style = {"style": STYLE, "height": 0.8 * canvas.text_height * MM, "flags": int(name in _HIDDEN)}
        block.add_attdef(name.upper(), mm(label - Vec2(0, 1.1 * canvas.text_height * line)), dxfattribs=style)
    layer = canvas.layer(row.table)
    insert = canvas.space.add_blockref(block.name, mm(place), dxfattribs=layer)
    insert.add_auto_attribs({name.upper(): escape_text(text) for name, text in texts.items()})
    for attribute in insert.attribs:
        attribute.dxf.layer = layer["layer"]


def _strokes(block: Any, row: Row, place: Vec2, text_height: float) -> Vec2:
    """Draws the thing about the block's origin, and returns where its label goes."""
    values = row.values
    if row.table == "buildings":
        corners = [Vec2(corner) - place for corner in outline(row)]
        block.add_lwpolyline([mm(corner).vec2 for corner in corners], close=True)
        return max(corners, key=lambda corner: corner.y - corner.x) + Vec2(0, 1.6 * text_height)
    if row.table == "wires":
        block.add_line(
            *(mm([float(number) for number in values[end]]) - mm(place) for end in ("start", "end"))
        )
    elif row.table == "radome" and "diameter" in values:
        radius = float(values["diameter"]) / 2
        block.add_circle((0, 0), radius * MM)
        return Vec2(-2 * text_height, -radius / 2)
    elif values.get("size"):
        east, north = _plan(values["size"]) * MM / 2
        block.add_lwpolyline([(-east, -north), (east, -north), (east, north), (-east, north)], close=True)
        return Vec2(east / MM + text_height / 2, 0)
    elif row.table == "terminals":
        half = text_height * MM / 3
        block.add_lwpolyline([(-half, -half), (half, -half), (half, half), (-half, half)], close=True)
        return Vec2(-2 * text_height, -1.3 * text_height)
    elif row.table == "rods":
        for radius in (text_height / 2, text_height / 8):
            block.add_circle((0, 0), radius * MM)
    else:
        half = text_height * MM / 2
        block.add_lwpolyline([(half, 0), (0, half), (-half, 0), (0, -half)], close=True)
    return Vec2(0.9 * text_height, 1.5 * text_height)


def _attributes(row: Row) -> Mapping[str, str]:
    """The visible ones first. One that the row lacks is left blank, to be filled in in CAD."""
    fields = row.schema.fields
    names = [name for name in ("id", _SHOWN[row.table], *_HIDDEN) if name and name in fields]
    return {name: _text(row, name) for name in names}


def _text(row: Row, name: str) -> str:
    if name not in row.values:
        return row.id if name == "id" else ""
    value = row.values[name]
    is_level = isinstance(value, Fraction) and name != "diameter"
    return level(value) if is_level else str(serialize(row.schema.fields[name], value))


def _plan(numbers: tuple[Fraction, ...]) -> Vec2:
    return Vec2(float(numbers[0]), float(numbers[1]))
