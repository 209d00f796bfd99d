"""The rolling sphere at a station: the scene that its inventory describes, and each thing's margin."""

import math
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache

from lpsaudit.facts.fields import absent, floats, outline
from lpsaudit.i18n import t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Unknown, doubt, lacking, settled
from lpsaudit.rules.language.scope import Survey
from lpsaudit.rules.language.types import number, row
from lpsaudit.sphere import (
    PRECISION,
    Approach,
    Ball,
    Body,
    Box,
    Point,
    Prism,
    Scene,
    Segment,
    closest_approach,
)
from lpsaudit.values.kinds import Bound

# Examples, fixes and the web page audit one geometry many times over.
_closest = lru_cache(maxsize=256)(closest_approach)


@dataclass
class Obstacles:
    """What stops the sphere. More of it can only raise a margin, so gaps leave a margin known from below.

    `doubtful` buildings may or may not have a roof mesh; `unplaced` is what could stand anywhere.
    """

    segments: list[Segment] = field(default_factory=list)
    prisms: list[Prism] = field(default_factory=list)
    doubtful: dict[Prism, Unknown] = field(default_factory=dict)
    unplaced: list[Unknown] = field(default_factory=list)

    def scene(self, radius: Fraction) -> Scene:
        """What is known for certain."""
        return Scene(float(radius), tuple(self.segments), tuple(self.prisms))


def obstacles(survey: Survey) -> Obstacles:
    found, inventory = Obstacles(), survey.inventory
    found.unplaced += [
        rest for name in ("rods", "wires", "buildings") if (rest := survey.rows(name).rest) is not None
    ]
    for conductor in (*inventory.rows("rods"), *inventory.rows("wires")):
        if isinstance(segment := _segment(conductor), Unknown):
            found.unplaced.append(segment)
        else:
            found.segments.append(segment)
    for building in inventory.rows("buildings"):
        if "roof_mesh" in building.values and building.values["roof_mesh"] is None:
            continue
        if (gaps := absent(building, "outline", "height")) is not None:
            found.unplaced.append(gaps)
            continue
        prism = Prism(outline(building), *floats(building, "height"))
        if "roof_mesh" in building.values:
            found.prisms.append(prism)
        else:
            found.doubtful[prism] = lacking(building, "roof_mesh")
    return found


def _segment(conductor: Row) -> Segment | Unknown:
    is_rod = conductor.table == "rods"
    if (gaps := absent(conductor, *(("x", "y", "base", "top") if is_rod else ("start", "end")))) is not None:
        return gaps
    if is_rod:
        x, y, base, top = floats(conductor, "x", "y", "base", "top")
        return Segment((x, y, base), (x, y, top))
    return Segment(_point(conductor.values["start"]), _point(conductor.values["end"]))


def _point(figures: tuple[Fraction, ...]) -> Point:
    x, y, z = map(float, figures)
    return x, y, z


def body(thing: Row) -> Body | Unknown:
    """The radome is a ball about its position; a fixture is a point, or a box whose top is centred there."""
    is_ball = thing.table == "radome"
    if (gaps := absent(thing, "x", "y", "z", *(["diameter"] if is_ball else []))) is not None:
        return gaps
    x, y, z = floats(thing, "x", "y", "z")
    if is_ball:
        return Ball((x, y, z), float(thing.values["diameter"]) / 2)
    if thing.values.get("size") is None:
        return Ball((x, y, z))
    east, north, height = _point(thing.values["size"])
    return Box((x - east / 2, y - north / 2, z - height), (x + east / 2, y + north / 2, z))


def approach(survey: Survey, thing: Row, radius: Fraction) -> Approach | Unknown:
    """The sphere that comes closest, among the obstacles known for certain."""
    shape = body(thing)
    return shape if isinstance(shape, Unknown) else _closest(survey.once(obstacles).scene(radius), shape)


def margin(survey: Survey, thing: Row, radius: Fraction) -> Fraction | Unknown:
    shape, known = body(thing), survey.once(obstacles)
    if isinstance(shape, Unknown):
        return shape
    scene = known.scene(radius)
    least = _millimetres(_closest(scene, shape))
    at_best = replace(scene, prisms=(*scene.prisms, *known.doubtful))
    most = None if known.unplaced else max(least, _millimetres(_closest(at_best, shape)))
    if most == least:
        return least
    return settled(Bound(least, most), doubt([*known.unplaced, *known.doubtful.values()]))


def margin_on_endless_plane(survey: Survey, thing: Row, radius: Fraction) -> Fraction | None:
    """What the usual closed forms give: they take the thing's roof for an endless plane. Never a verdict."""
    shape, building = body(thing), thing.values.get("building")
    if isinstance(shape, Unknown) or building is None or "height" not in building.values:
        return None
    scene = replace(survey.once(obstacles).scene(radius), prisms=(), ground=float(building.values["height"]))
    return _millimetres(_closest(scene, shape))


def _millimetres(closest: Approach) -> Fraction:
    """Rounded down, which is the safe side, once the search's own error is allowed for."""
    return Fraction(math.floor((closest.margin + PRECISION) * 1000), 1000)


def _nearest_sphere(survey: Survey, thing: Row, radius: Fraction) -> str | None:
    closest = approach(survey, thing, radius)
    if isinstance(closest, Unknown):
        return None
    centre, point = (
        ", ".join(f"{figure:z.2f}" for figure in place) for place in (closest.centre, closest.point)
    )
    return t("facts.nearest_sphere", centre=centre, point=point)


FUNCTIONS = {
    "margin": Function(
        "facts.margin", [row("radome", "fixtures"), number("m")], number("m"), margin, trace=_nearest_sphere
    ),
}
