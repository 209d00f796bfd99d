"""The plan: distances and bearings between things. Bearings run clockwise from north."""

import math
from fractions import Fraction
from itertools import combinations

import shapely

from lpsaudit.facts.fields import exact, floats, outline, together
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import DerivedRow, DerivedTable, Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, both, doubt
from lpsaudit.rules.language.scope import Survey
from lpsaudit.rules.language.types import BOOLEAN, number, row, rows

_PLACED = ("rods", "fixtures", "radome")
_TURN = 360


def _offset(survey: Survey, thing: Row, centre: Row) -> tuple[Fraction, Fraction] | Unknown:
    """How far east and north of `centre` the thing is."""
    if (gaps := together(survey.lacks(thing, "x", "y"), survey.lacks(centre, "x", "y"))) is not None:
        return gaps
    return thing.values["x"] - centre.values["x"], thing.values["y"] - centre.values["y"]


def horizontal_distance(survey: Survey, thing: Row, centre: Row) -> Fraction | Unknown:
    offset = _offset(survey, thing, centre)
    return offset if isinstance(offset, Unknown) else exact(math.hypot(*offset))


def bearing(survey: Survey, thing: Row, centre: Row) -> Fraction | Unknown | None:
    """None for a thing right above or below `centre`."""
    offset = _offset(survey, thing, centre)
    if isinstance(offset, Unknown):
        return offset
    return exact(math.degrees(math.atan2(*offset))) % _TURN if any(offset) else None


def angle_between(survey: Survey, a: Fraction, b: Fraction) -> Fraction:
    return min((a - b) % _TURN, (b - a) % _TURN)


def angle_to_next(survey: Survey, thing: Row, among: Selection, centre: Row) -> Fraction | Unknown | None:
    """Clockwise around `centre`, from the thing to the next of `among`; a full turn if it is alone."""
    own = survey.once(bearing, thing, centre)
    others = [survey.once(bearing, other, centre) for other in among.members if other is not thing]
    if any(isinstance(each, Unknown) for each in (own, *others, among.uncertainty())):
        return doubt([own, *others, among.uncertainty()])
    if not isinstance(own, Fraction):
        return None
    return min(
        ((other - own) % _TURN for other in others if isinstance(other, Fraction)), default=Fraction(_TURN)
    )


def stands_within(survey: Survey, thing: Row, building: Row) -> Truth:
    distance = distance_outside(survey, thing, building)
    return distance if isinstance(distance, Unknown) else distance <= 0


def distance_outside(survey: Survey, thing: Row, building: Row) -> Fraction | Unknown:
    """From the building's outline, in plan; negative within it."""
    if (gaps := together(survey.lacks(thing, "x", "y"), survey.lacks(building, "outline"))) is not None:
        return gaps
    footprint, position = survey.once(_footprint, building), shapely.Point(floats(thing, "x", "y"))
    return exact(footprint.distance(position) or -footprint.exterior.distance(position))


def perimeter(survey: Survey, building: Row) -> Fraction | Unknown:
    gaps = survey.lacks(building, "outline")
    return exact(survey.once(_footprint, building).length) if gaps is None else gaps


def overlap(survey: Survey, a: Row, b: Row, width: Fraction) -> Truth:
    """Whether the ground that both buildings cover is anywhere wider than `width`."""
    if (gaps := together(survey.lacks(a, "outline"), survey.lacks(b, "outline"))) is not None:
        return gaps
    shared = survey.once(_footprint, a) & survey.once(_footprint, b)
    return exact(shared.buffer(-float(width) / 2).area) > 0


def encloses(survey: Survey, outer: Row, inner: Row, reach: Fraction) -> Truth:
    """Whether the outline of `inner` lies within that of `outer`, or at most `reach` beyond its sides."""
    if (gaps := together(survey.lacks(outer, "outline"), survey.lacks(inner, "outline"))) is not None:
        return gaps
    widened = survey.once(_footprint, outer).buffer(float(reach), join_style="mitre")
    return exact((survey.once(_footprint, inner) - widened).area) == 0


def _footprint(survey: Survey, building: Row) -> shapely.Polygon:
    return shapely.Polygon(outline(building))


def _distance_apart(survey: Survey, a: Row, b: Row) -> Fraction | Unknown:
    if (gaps := together(survey.lacks(a, "outline"), survey.lacks(b, "outline"))) is not None:
        return gaps
    return exact(survey.once(_footprint, a).distance(survey.once(_footprint, b)))


def _building_pairs(survey: Survey) -> Selection:
    buildings = survey.rows("buildings")
    pairs = [
        DerivedRow(
            table="building_pairs",
            id=f"{a.id}+{b.id}",
            values={
                "name": f"{a.name} — {b.name}",
                "first": a,
                "second": b,
                "distance": _distance_apart(survey, a, b),
            },
            source=b.source,
            members=[a, b],
        )
        # By id, so that a pair is the same pair next year, whatever the order of the rows.
        for a, b in combinations(sorted(buildings.members, key=lambda building: building.id), 2)
    ]
    return Selection({pair: both(*map(survey.is_there, pair.members)) for pair in pairs}, buildings.rest)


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
        {"first": row("buildings"), "second": row("buildings"), "distance": number("m")},
        _building_pairs,
    ),
}
