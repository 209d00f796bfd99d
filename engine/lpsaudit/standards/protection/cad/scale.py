"""Checks that the unit gives a station of believable size, since a template's unit is often left set."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely

from lpsaudit.core.i18n import listed, t
from lpsaudit.inventory.model import Row
from lpsaudit.standards.protection.cad.frame import UNITS, Frame
from lpsaudit.standards.protection.cad.items import Item
from lpsaudit.standards.protection.cad.mapping import RADIUS, DrawingMap
from lpsaudit.standards.protection.cad.recognise import DrawnThing, footprint, position
from lpsaudit.standards.protection.cad.shapes import placed, span

_RADOME = (0.5, 40.0)
_LARGEST_BUILDING = (2.0, 400.0)
_NEAREST_ROD = (0.3, 150.0)
_BESIDE_PLAN = 3.0
_ROUNDED_FIGURE = 0.03
_SHRINKING_OF_RADOME = 3
"""How many times smaller than the inventory's the drawn radome may be.

A wrong unit can shrink a station to a size that is believable, and far easier to protect.
"""


class _Size(NamedTuple):
    """`label` is a message key, and `metres_per_unit` what the drawing gives for that size."""

    label: str
    metres_per_unit: float
    bounds: tuple[float, float]

    def fits(self, scale: float = 1.0) -> bool:
        return self.bounds[0] <= self.metres_per_unit * scale <= self.bounds[1]


def scale_problem(
    things: list[DrawnThing], drawing_map: DrawingMap, frame: Frame, radome: Row | None
) -> str | None:
    """What is wrong and which units would fit; None if all is believable."""
    sizes = list(_sizes(things, drawing_map, frame, radome))
    wrong = next((size for size in sizes if not size.fits()), None)
    if wrong is None:
        return None
    fitting = [
        name for name in ("mm", "cm", "m") if all(s.fits(UNITS[name] / frame.metres_per_unit) for s in sizes)
    ]
    hint = t("cad.units_that_fit", units=listed(fitting)) if fitting else ""
    return t(
        "cad.absurd", unit=frame.unit, what=t(wrong.label), size=f"{wrong.metres_per_unit:.6g}", hint=hint
    )


def drawn_scale(dimensions: Sequence[Item], things: Sequence[DrawnThing], frame: Frame) -> float | None:
    """Drawn length over written length, if most of the plan's dimensions say that it is not true size."""
    roofs = shapely.union_all([footprint(each) for each in things if each.table in ("buildings", "radome")])
    ratios = []
    for item in dimensions:
        if item.entity.dimtype not in (0, 1):  # only linear and aligned dimensions give a length
            continue
        start = shapely.Point(placed(item, item.entity.dxf.defpoint2).vec2)
        length = item.entity.get_measurement()
        typed = re.fullmatch(r"(\d+(?:\.\d+)?) ?(?:mm|m)?", item.entity.dxf.get("text", "").strip())
        said = float(typed[1]) if typed else length * abs(item.entity.override().get("dimlfac", 1))
        if said and length and roofs.distance(start) * frame.metres_per_unit <= _BESIDE_PLAN:
            metres = length * item.matrix.ux.magnitude * frame.metres_per_unit
            # Its figure is in millimetres, centimetres or metres, whichever is nearest the truth.
            ratios.append(
                min(
                    (metres / said / UNITS[unit] for unit in ("mm", "cm", "m")),
                    key=lambda each: max(each, 1 / each),
                )
            )
    wrong = sorted(each for each in ratios if abs(each - 1) > _ROUNDED_FIGURE)
    return wrong[len(wrong) // 2] if wrong and 2 * len(wrong) >= len(ratios) else None


def _sizes(
    things: list[DrawnThing], drawing_map: DrawingMap, frame: Frame, radome: Row | None
) -> Iterator[_Size]:
    def of(table: str) -> list[DrawnThing]:
        return [thing for thing in things if thing.table == table]

    # A block that states its diameter may be a symbol that is not to scale.
    radomes = [
        each
        for each in of("radome")
        if all(drawing_map.field("radome", tag) not in ("diameter", RADIUS) for tag, _ in each.texts)
    ]
    if across := max((span(thing.points) for thing in radomes), default=0):
        known = float(radome.values.get("diameter", 0)) if radome else 0
        bounds = (max(known / _SHRINKING_OF_RADOME, _RADOME[0]), _RADOME[1])
        yield _Size("cad.size.radome", across * frame.metres_per_unit, bounds)
    if across := max((span(thing.points) for thing in of("buildings")), default=0):
        yield _Size("cad.size.building", across * frame.metres_per_unit, _LARGEST_BUILDING)
    distances = (frame.plan(position(rod)).magnitude for rod in of("rods"))
    if nearest := min((each for each in distances if each > frame.metres_per_unit / 1000), default=0):
        yield _Size("cad.size.rod", nearest, _NEAREST_ROD)
