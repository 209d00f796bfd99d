"""The plan: distances and bearings between things. Bearings run clockwise from north."""

import math
from fractions import Fraction
from itertools import combinations

import shapely

from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import DerivedRow, DerivedTable, Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, both, merge_unknowns
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import BOOLEAN, number, row, rows
from lpsaudit.standards.geometry import exact, floats, merge_gaps, outline

_PLACED = ("rods", "fixtures", "radome")
_TURN = 360


def _offset(context: EvaluationContext, thing: Row, centre: Row) -> tuple[Fraction, Fraction] | Unknown:
    """How far east and north of `centre` the thing is."""
    if (gaps := merge_gaps(context.lacks(thing, "x", "y"), context.lacks(centre, "x", "y"))) is not None:
        return gaps
    return thing.values["x"] - centre.values["x"], thing.values["y"] - centre.values["y"]


def horizontal_distance(context: EvaluationContext, thing: Row, centre: Row) -> Fraction | Unknown:
    offset = _offset(context, thing, centre)
    return offset if isinstance(offset, Unknown) else exact(math.hypot(*offset))


def bearing(context: EvaluationContext, thing: Row, centre: Row) -> Fraction | Unknown | None:
    """None for a thing right above or below `centre`."""
    offset = _offset(context, thing, centre)
    if isinstance(offset, Unknown):
        return offset
    return exact(math.degrees(math.atan2(*offset))) % _TURN if any(offset) else None


def angle_between(context: EvaluationContext, a: Fraction, b: Fraction) -> Fraction:
    return min((a - b) % _TURN, (b - a) % _TURN)


def angle_to_next(
    context: EvaluationContext, thing: Row, among: Selection, centre: Row
) -> Fraction | Unknown | None:
    """The angle clockwise around `centre` to the next of `among`; a full turn if there is no other."""
    own = context.memoized(bearing, thing, centre)
    others = [context.memoized(bearing, other, centre) for other in among.members if other is not thing]
    if any(isinstance(each, Unknown) for each in (own, *others, among.uncertainty())):
        return merge_unknowns([own, *others, among.uncertainty()])
    if not isinstance(own, Fraction):
        return None
    return min(
        ((other - own) % _TURN for other in others if isinstance(other, Fraction)), default=Fraction(_TURN)
    )


def stands_within(context: EvaluationContext, thing: Row, building: Row) -> Truth:
    distance = distance_outside(context, thing, building)
    return distance if isinstance(distance, Unknown) else distance <= 0


def distance_outside(context: EvaluationContext, thing: Row, building: Row) -> Fraction | Unknown:
    """The distance in plan from the building's outline; negative within it."""
    if (gaps := merge_gaps(context.lacks(thing, "x", "y"), context.lacks(building, "outline"))) is not None:
        return gaps
    footprint, position = context.memoized(_footprint, building), shapely.Point(floats(thing, "x", "y"))
    return exact(footprint.distance(position) or -footprint.exterior.distance(position))


def perimeter(context: EvaluationContext, building: Row) -> Fraction | Unknown:
    gaps = context.lacks(building, "outline")
    return exact(context.memoized(_footprint, building).length) if gaps is None else gaps


def overlap(context: EvaluationContext, a: Row, b: Row, width: Fraction) -> Truth:
    """Whether the ground that both buildings cover is anywhere wider than `width`."""
    if (gaps := merge_gaps(context.lacks(a, "outline"), context.lacks(b, "outline"))) is not None:
        return gaps
    shared = context.memoized(_footprint, a) & context.memoized(_footprint, b)
    return exact(shared.buffer(-float(width) / 2).area) > 0


def encloses(context: EvaluationContext, outer: Row, inner: Row, reach: Fraction) -> Truth:
    """Whether the outline of `inner` lies within that of `outer`, or at most `reach` beyond its sides."""
    if (gaps := merge_gaps(context.lacks(outer, "outline"), context.lacks(inner, "outline"))) is not None:
        return gaps
    widened = context.memoized(_footprint, outer).buffer(float(reach), join_style="mitre")
    return exact((context.memoized(_footprint, inner) - widened).area) == 0


def _footprint(context: EvaluationContext, building: Row) -> shapely.Polygon:
    return shapely.Polygon(outline(building))


def _distance_apart(context: EvaluationContext, a: Row, b: Row) -> Fraction | Unknown:
    if (gaps := merge_gaps(context.lacks(a, "outline"), context.lacks(b, "outline"))) is not None:
        return gaps
    return exact(context.memoized(_footprint, a).distance(context.memoized(_footprint, b)))


def _building_pairs(context: EvaluationContext) -> Selection:
    buildings = context.rows("buildings")
    pairs = [
        DerivedRow(
            table="building_pairs",
            id=f"{a.id}+{b.id}",
            values={
                "name": f"{a.site_name} — {b.site_name}",
                "first": a,
                "second": b,
                "distance": _distance_apart(context, a, b),
            },
            source=b.source,
            members=[a, b],
        )
        # By id, so that a pair is the same pair next year, whatever the order of the rows.
        for a, b in combinations(sorted(buildings.members, key=lambda building: building.id), 2)
    ]
    return Selection({pair: both(*map(context.is_there, pair.members)) for pair in pairs}, buildings.rest)


_TWO_THINGS = [row(*_PLACED), row(*_PLACED)]
FUNCTIONS = {
    "horizontal_distance": Function(
        "facts.horizontal_distance", _TWO_THINGS, number("m"), horizontal_distance
    ),
    "bearing": Function("facts.bearing", _TWO_THINGS, number("°"), bearing),
    "angle_between": Function("facts.angle_between", [number("°"), number("°")], number("°"), angle_between),
    "angle_to_next": Function(
        "facts.angle_to_next", [row(*_PLACED), rows(*_PLACED), row(*_PLACED)], number("°"), angle_to_next
    ),
    "stands_within": Function(
        "facts.stands_within", [row(*_PLACED), row("buildings")], BOOLEAN, stands_within
    ),
    "distance_outside": Function(
        "geometry.distance_outside", [row(*_PLACED), row("buildings")], number("m"), distance_outside
    ),
    "perimeter": Function("geometry.perimeter", [row("buildings")], number("m"), perimeter),
    "overlap": Function(
        "geometry.overlap", [row("buildings"), row("buildings"), number("m")], BOOLEAN, overlap
    ),
    "encloses": Function(
        "geometry.encloses", [row("buildings"), row("buildings"), number("m")], BOOLEAN, encloses
    ),
}
TABLES = {
    "building_pairs": DerivedTable(
        "facts.building_pairs",
        {
            "first": ("facts.building_pairs.first", row("buildings")),
            "second": ("facts.building_pairs.second", row("buildings")),
            "distance": ("facts.building_pairs.distance", number("m")),
        },
        _building_pairs,
    ),
}
