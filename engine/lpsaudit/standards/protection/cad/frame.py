"""From a drawing's coordinates to the station's: its unit, where the radar axis is, and where north is."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ezdxf.math import Y_AXIS, BoundingBox2d, Vec2, Vec3

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import listed
from lpsaudit.inventory.model import Row
from lpsaudit.standards.geometry import absent_fields, exact, floats
from lpsaudit.standards.protection.cad.items import Item, ModelSpace
from lpsaudit.standards.protection.cad.mapping import AXIS, NORTH
from lpsaudit.standards.protection.cad.recognise import RecognisedItems, position
from lpsaudit.standards.protection.cad.shapes import insertion

UNITS = {"mm": 0.001, "cm": 0.01, "dm": 0.1, "m": 1.0, "km": 1000.0, "in": 0.0254, "ft": 0.3048}
"""In metres."""
_INSUNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 7: "km", 14: "dm"}
_SAME_DIRECTION = 0.01
_SAME_PLACE = 0.01


class FrameOptions(NamedTuple):
    """The user's options. What is None is read from the drawing.

    `origin` is in the drawing's unit. `north` is in degrees anticlockwise from its +Y, as CAD turns a block.
    `ground` is the level (标高) of the ground, in metres. `window` is the part of the drawing to read.
    """

    unit: str | None = None
    origin: tuple[float, float] | None = None
    north: float | None = None
    ground: float = 0.0
    window: tuple[float, float, float, float] | None = None


@dataclass(frozen=True)
class Frame:
    """`origin_from` and `north_from` say where each came from, as the ends of `cad.from.*` keys."""

    unit: str
    origin: Vec2
    origin_from: str
    north: float
    north_from: str
    ground: Fraction

    @property
    def metres_per_unit(self) -> float:
        return UNITS[self.unit]

    def plan(self, point: Vec3) -> Vec2:
        """Metres east and north of the radar axis."""
        return (point.vec2 - self.origin).rotate_deg(-self.north) * self.metres_per_unit

    def height(self, z: float) -> Fraction:
        return exact(z * self.metres_per_unit) - self.ground


def declared_unit(model_space: ModelSpace) -> str | None:
    # DXF R12 has no such variable, and ezdxf makes up a header for a file that has none.
    if model_space.drawing.loaded_dxfversion in (None, "AC1009"):
        return None
    return _INSUNITS.get(model_space.drawing.header.get("$INSUNITS", 0))


def frame_of(
    model_space: ModelSpace, found: RecognisedItems, unit: str, options: FrameOptions, radome: Row | None
) -> Frame:
    """If the inventory's `radome` is off the axis, the drawn one is taken to be as far off."""
    north, north_from = _north(model_space, found.marks[NORTH], options.north)
    axes, radomes = found.marks[AXIS], [thing for thing in found.things if thing.table == "radome"]
    if options.origin:
        origin, origin_from = Vec2(options.origin), "option"
    elif axes:
        origin, origin_from = insertion(axes[0]).vec2, "axis"
        if any(insertion(each).vec2.distance(origin) * UNITS[unit] > _SAME_PLACE for each in axes):
            raise refusal("cad.several_axes", Source(model_space.file), handles=_handles(axes))
    elif radomes:
        offset = Vec2(
            floats(radome, "x", "y") if radome and absent_fields(radome, "x", "y") is None else (0, 0)
        )
        origin, origin_from = position(radomes[0]).vec2 - offset.rotate_deg(north) / UNITS[unit], "radome"
    elif _surround_zero(found):
        origin, origin_from = Vec2(), "zero"
    else:
        raise refusal("cad.no_origin", Source(model_space.file))
    return Frame(unit, origin, origin_from, north, north_from, exact(options.ground))


def _surround_zero(found: RecognisedItems) -> bool:
    """Whether the rods stand round the drawing's zero, which is then likely the radar axis."""
    box = BoundingBox2d(position(thing).vec2 for thing in found.things if thing.table == "rods")
    return box.has_data and box.center.magnitude < box.size.magnitude / 4


def _north(model_space: ModelSpace, arrows: Sequence[Item], options: float | None) -> tuple[float, str]:
    if options is not None:
        return options, "option"
    if arrows:
        first, *others = (arrow.inner_matrix.transform_direction(Y_AXIS).vec2 for arrow in arrows)
        if any(math.degrees(first.angle_between(other)) > _SAME_DIRECTION for other in others):
            raise refusal("cad.several_norths", Source(model_space.file), handles=_handles(arrows))
        return _from_y(first), "arrow"
    if (geodata := model_space.drawing.modelspace().get_geodata()) is not None:
        return _from_y(Vec2(geodata.dxf.north_direction)), "geodata"
    if model_space.drawing.header.get("$NORTHDIRECTION", 0):
        # Programs disagree on which way this angle runs.
        raise refusal("cad.north_unclear", Source(model_space.file))
    return 0.0, "assumed"


def _from_y(direction: Vec2) -> float:
    return math.degrees(math.atan2(-direction.x, direction.y))


def _handles(items: Sequence[Item]) -> str:
    return listed(f"#{item.handle}" for item in items)
