"""A new drawing. Its methods take metres, and the file is in millimetres."""

import io
from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import ezdxf
import shapely
from ezdxf import units
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Vec2, Vec3
from shapely import MultiPolygon

from lpsaudit.core.i18n import t
from lpsaudit.standards.protection.cad.text import escape_text
from lpsaudit.standards.protection.sphere.zones import Window

MM = 1000
STYLE = "LPS"

Coordinates: TypeAlias = Sequence[float] | Vec2

_COLOURS = {
    "buildings": 8,
    "radome": 5,
    "rods": 7,
    "wires": 7,
    "fixtures": 6,
    "terminals": 34,
    "roof_tape": 192,
    "down_conductor": 192,
    "earth_ring": 34,
    "ring_link": 34,
    "test_point": 170,
    "marks": 7,
    "dimensions": 8,
    "section": 7,
    "section_zone": 3,
    "sphere": 30,
    "breaches": 1,
    "notes": 7,
}
_CHORD = 0.005


class Canvas:
    """`text_height` is the height of text, in metres, by which symbols are sized too."""

    def __init__(self, text_height: float) -> None:
        # R2007 is the oldest release that stores text as Unicode.
        self.drawing = ezdxf.new("R2007", setup=["linetypes"], units=units.MM)  # type: ignore[attr-defined]
        self.space: Any = self.drawing.modelspace()
        self.text_height = text_height
        self.drawing.styles.add(STYLE, font="simhei.ttf").set_extended_font_data("SimHei")
        self.drawing.header["$LTSCALE"] = text_height * MM
        size = text_height * MM
        self.drawing.dimstyles.add(
            STYLE,
            dxfattribs={"dimtxsty": STYLE, "dimtxt": size, "dimtsz": size / 3, "dimdec": 0, "dimtad": 1}
            | {"dimgap": size / 4, "dimexo": size / 2, "dimexe": size / 2, "dimtih": 0, "dimtoh": 0},
        )

    def layer(self, name: str, colour: int | None = None, **values: object) -> dict[str, Any]:
        """The attributes that put an entity on the layer that the catalogue calls `name`."""
        called = t(f"cad_export.layer.{name}", **values)
        if called not in self.drawing.layers:
            self.drawing.layers.add(called, color=colour or _COLOURS[name])
        return {"layer": called}

    def line(self, points: Iterable[Coordinates], layer: dict[str, Any], *, close: bool = False) -> None:
        self.space.add_lwpolyline([mm(point).vec2 for point in points], close=close, dxfattribs=layer)

    def circle(self, centre: Coordinates, radius: float, layer: dict[str, Any]) -> None:
        self.space.add_circle(mm(centre), radius * MM, dxfattribs=layer)

    def zone(
        self, zone: MultiPolygon, window: Window, layer: dict[str, Any], offset: Coordinates = (0, 0)
    ) -> None:
        """Draw the zone's edge, except where the window cuts it off."""
        inside = shapely.box(*window).buffer(-_CHORD, join_style="mitre")
        for polygon in zone.geoms:
            edge = shapely.line_merge((polygon.boundary & inside).simplify(_CHORD / 5))
            for part in shapely.get_parts(edge):
                self.line((Vec2(each) + Vec2(offset) for each in part.coords), layer)

    def text(
        self, text: str, at: Coordinates, layer: dict[str, Any], align: str = "LEFT", size: float = 1
    ) -> None:
        attributes = layer | {"style": STYLE, "height": self.text_height * size * MM}
        entity = self.space.add_text(escape_text(text), dxfattribs=attributes)
        entity.set_placement(mm(at), align=TextEntityAlignment[align])

    def dimension(self, start: Coordinates, end: Coordinates, aside: float, layer: dict[str, Any]) -> None:
        """`aside` is how far to the left of the way from `start` to `end` its line lies."""
        if Vec2(end).round(3) < Vec2(start).round(3):
            # Left to right, or its text would be upside down.
            start, end, aside = end, start, -aside
        if Vec2(start).distance(Vec2(end)) > _CHORD:
            self.space.add_aligned_dim(
                mm(start), mm(end), aside * MM, dimstyle=STYLE, dxfattribs=layer
            ).render()

    def to_bytes(self) -> bytes:
        stream = io.StringIO()
        self.drawing.write(stream)
        return stream.getvalue().encode()


def mm(point: Coordinates) -> Vec3:
    return Vec3(point) * MM
