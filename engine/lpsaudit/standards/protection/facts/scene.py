"""A station as the rolling sphere sees it: what stops the sphere, and the bodies that it must not reach."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, both, merge_unknowns, some
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import BOOLEAN, number, row, rows
from lpsaudit.standards.geometry import absent_fields, exact, floats, merge_gaps, outline
from lpsaudit.standards.protection.sphere import Ball, Body, Box, Point, Prism, Scene, Segment

AIR_TERMINATIONS = "air_terminations"
"""The definition that says which rods, wires and buildings stop the sphere."""

_SHAPE_FIELDS = {
    "rods": ("x", "y", "base", "top"),
    "wires": ("start", "end"),
    "buildings": ("outline", "height"),
    "radome": ("x", "y", "z", "diameter"),
    "fixtures": ("x", "y", "z"),
}


@dataclass(frozen=True)
class Obstacles:
    """What stops the sphere. More of it can only raise a margin, so missing data leave a lower bound.

    `shapes` has those whose place is known, and `unsure` those of them that may or may not stop the sphere.
    `unplaced` could stand anywhere, and so could the rows of a list that was not surveyed (`unlisted`).
    """

    shapes: Mapping[Row, Segment | Prism]
    unsure: Mapping[Row, Unknown]
    unplaced: Mapping[Row, Unknown]
    unlisted: Unknown | None

    @property
    def certain(self) -> dict[Row, Segment | Prism]:
        """The shapes that are known to stop the sphere."""
        return {thing: shape for thing, shape in self.shapes.items() if thing not in self.unsure}

    def scene(self, radius: Fraction) -> Scene:
        return _scene(radius, list(self.certain.values()))

    def scene_at_best(self, radius: Fraction) -> Scene:
        """With the shapes that may or may not stop the sphere too."""
        return _scene(radius, list(self.shapes.values()))

    def without(self, things: Iterable[Row]) -> "Obstacles":
        gone = set(things)
        return replace(
            self,
            shapes={thing: shape for thing, shape in self.shapes.items() if thing not in gone},
            unsure={thing: cause for thing, cause in self.unsure.items() if thing not in gone},
            unplaced={thing: cause for thing, cause in self.unplaced.items() if thing not in gone},
        )

    def uncertainty(self) -> Unknown | None:
        return merge_gaps(*self.unsure.values(), *self.unplaced.values(), self.unlisted)


def obstacles(context: EvaluationContext, air_terminations: Selection) -> Obstacles:
    shapes, unsure, unplaced = {}, {}, {}
    for thing, counts in air_terminations.members.items():
        if (gaps := shape_gaps(context, thing)) is not None:
            unplaced[thing] = merge_unknowns([gaps, counts])
            continue
        shapes[thing] = prism(thing) if thing.table == "buildings" else segment(thing)
        if isinstance(counts, Unknown):
            unsure[thing] = counts
    return Obstacles(shapes, unsure, unplaced, air_terminations.rest)


def shape_gaps(context: EvaluationContext, thing: Row) -> Unknown | None:
    """What is absent or doubted of the thing's place and size; None if its shape can be relied on."""
    size = ["size"] if "size" in thing.values else []
    return context.lacks(thing, *_SHAPE_FIELDS[thing.table], *size)


def body(thing: Row) -> Body | Unknown:
    """Its shape, doubted or not. The radome is a ball; a fixture is a point, or a box with its top at z."""
    if (gaps := absent_fields(thing, *_SHAPE_FIELDS[thing.table])) is not None:
        return gaps
    x, y, z = floats(thing, "x", "y", "z")
    if thing.table == "radome":
        return Ball((x, y, z), float(thing.values["diameter"]) / 2)
    if thing.values.get("size") is None:
        return Ball((x, y, z))
    east, north, height = _point(thing.values["size"])
    return Box((x - east / 2, y - north / 2, z - height), (x + east / 2, y + north / 2, z))


def reliable_body(context: EvaluationContext, thing: Row) -> Body | Unknown:
    gaps = shape_gaps(context, thing)
    return body(thing) if gaps is None else gaps


def prism(building: Row) -> Prism:
    return Prism(outline(building), *floats(building, "height"))


def segment(conductor: Row) -> Segment:
    if conductor.table == "wires":
        return Segment(_point(conductor.values["start"]), _point(conductor.values["end"]))
    x, y, base, top = floats(conductor, "x", "y", "base", "top")
    return Segment((x, y, base), (x, y, top))


def distance_to(conductor: Segment, point: Point) -> float:
    along, offset = np.subtract(conductor.end, conductor.start), np.subtract(point, conductor.start)
    share = np.clip(offset @ along / (along @ along), 0, 1)
    return float(np.linalg.norm(offset - share * along))


def hangs_from(context: EvaluationContext, wire: Row, carriers: Selection, reach: Fraction) -> Truth:
    """Whether an end of the wire is within `reach` of a carrier, or of a wire that hangs from one."""
    return context.memoized(_hanging, carriers, reach)[wire]


def _hanging(context: EvaluationContext, carriers: Selection, reach: Fraction) -> dict[Row, Truth]:
    wires = context.rows("wires")
    unlisted = [rest for rest in (carriers.rest, wires.rest) if rest is not None]
    hangs = {wire: some(unlisted) for wire in wires.members}
    waiting = list(carriers.members.items())
    while waiting:
        carrier, holds = waiting.pop()
        for wire, known in hangs.items():
            if known is not True and wire is not carrier:
                hangs[wire] = some([known, both(holds, _ends_on(context, wire, carrier, reach))])
                if hangs[wire] != known:
                    waiting.append((wire, both(hangs[wire], wires.members[wire])))
    return hangs


def _ends_on(context: EvaluationContext, wire: Row, carrier: Row, reach: Fraction) -> Truth:
    if (gaps := merge_gaps(shape_gaps(context, wire), shape_gaps(context, carrier))) is not None:
        return gaps
    span = segment(wire)
    return any(exact(distance_to(segment(carrier), end)) <= reach for end in (span.start, span.end))


def _scene(radius: Fraction, shapes: list[Segment | Prism]) -> Scene:
    return Scene(
        float(radius),
        tuple(shape for shape in shapes if isinstance(shape, Segment)),
        tuple(shape for shape in shapes if isinstance(shape, Prism)),
    )


def _point(numbers: tuple[Fraction, ...]) -> Point:
    x, y, z = map(float, numbers)
    return x, y, z


FUNCTIONS = {
    "hangs_from": Function(
        "geometry.hangs_from", [row("wires"), rows("rods", "wires"), number("m")], BOOLEAN, hangs_from
    ),
}
