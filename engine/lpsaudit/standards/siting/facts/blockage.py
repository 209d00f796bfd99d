"""The bearings that things take up round a radar, and the arcs that they block together."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.formatting import format_number
from lpsaudit.core.values.kinds import Bound
from lpsaudit.core.values.units import unit
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.arithmetic import MaybeNumber
from lpsaudit.rules.language.functions import DerivedRow, DerivedTable, Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, every, merge_unknowns, settled
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import BOOLEAN, Type, number, row, rows
from lpsaudit.standards.geometry import absent, exact
from lpsaudit.standards.siting.arcs import TURN, Arc, joined, left_open, total_width
from lpsaudit.standards.siting.beam import raised_elevation

Sectors = Sequence[tuple[Fraction, Fraction]]

HALF_DEGREE = Fraction(1, 2)
"""A reading of the bearing record, like a bearing of the terrain, stands for this much on either side."""

_SPREAD = ("obstacles", "skyline", "unrecorded_arcs", "terrain_bearings")


def extent(context: EvaluationContext, thing: Row) -> Arc | Unknown:
    if thing.table == "skyline":
        return _reading_extent(context, thing)
    gap = absent(thing, "from_bearing", "to_bearing")
    return Arc.between(thing.values["from_bearing"], thing.values["to_bearing"]) if gap is None else gap


def arc_text(arc: Arc) -> str:
    first, last = (format_number(end, "°") for end in (arc.start, arc.last))
    return f"{first}～{last}" if arc.width else first


def _reading_extent(context: EvaluationContext, reading: Row) -> Arc | Unknown:
    """Where readings are closer than a degree, each reaches halfway to the next."""
    if (gap := absent(reading, "bearing")) is not None:
        return gap
    first = reading.values["bearing"]
    run = Arc.between(first, reading.values.get("last_bearing", first))
    marks = context.memoized(_recorded_bearings)
    before = run.start - marks[bisect_left(marks, run.start) - 1]
    after = marks[bisect_left(marks, run.end % TURN) + 1] - run.end % TURN
    back, on = min(before / 2, HALF_DEGREE), min(after / 2, HALF_DEGREE)
    return Arc((run.start - back) % TURN, min(back + run.width + on, TURN))


def _recorded_bearings(context: EvaluationContext) -> list[Fraction]:
    """In order, with a neighbour from across north at either end."""
    marks = sorted(
        {
            reading.values[name] % TURN
            for reading in context.inventory.rows("skyline")
            for name in ("bearing", "last_bearing")
            if name in reading.values
        }
    )
    return [marks[-1] - TURN, *marks, marks[0] + TURN]


def _unrecorded_arcs(context: EvaluationContext) -> Selection:
    """What a bearing record leaves out."""
    extents = (context.memoized(extent, reading) for reading in context.inventory.rows("skyline"))
    station = context.inventory.station
    gaps = (
        DerivedRow(
            table="unrecorded_arcs",
            id=arc_text(arc),
            values={"from_bearing": arc.start, "to_bearing": arc.end},
            source=station.source,
            members=[station],
        )
        for arc in left_open(each for each in extents if isinstance(each, Arc))
    )
    return Selection(dict.fromkeys(gaps, True))


def angle_off(context: EvaluationContext, thing: Row, bearing: Fraction) -> Fraction | Unknown:
    own = context.memoized(extent, thing)
    return own.angle_to(bearing) if isinstance(own, Arc) else own


def lies_in(context: EvaluationContext, thing: Row, sectors: Sectors) -> Truth:
    own = context.memoized(extent, thing)
    return bool(_clipped(own, sectors)) if isinstance(own, Arc) else own


def seen_from_above(
    context: EvaluationContext, elevation: MaybeNumber, distance: MaybeNumber, rise: MaybeNumber
) -> MaybeNumber:
    """With no distance it is still known that a higher eye sees a thing lower."""
    if not isinstance(elevation, Fraction) or not isinstance(rise, Fraction):
        return merge_unknowns([elevation, distance, rise])
    if not rise:
        return elevation
    if isinstance(distance, Fraction) and distance > 0:
        return exact(raised_elevation(float(elevation), float(distance), float(rise)))
    return settled(Bound(None, elevation) if rise > 0 else Bound(elevation, None), merge_unknowns([distance]))


class _Cover(NamedTuple):
    """What a selection takes up in some sectors. `anywhere` is set if more may lie at any bearing."""

    sure: list[tuple[Arc, Row]]
    doubtful: list[tuple[Arc, Unknown]]
    anywhere: list[Unknown]

    @property
    def doubts(self) -> list[Unknown]:
        return [*(cause for _, cause in self.doubtful), *self.anywhere]


def _cover(context: EvaluationContext, things: Selection, sectors: Sectors) -> _Cover:
    cover = _Cover([], [], [] if things.rest is None else [things.rest])
    for thing, belongs in things.members.items():
        own = context.memoized(extent, thing)
        if isinstance(own, Unknown):
            cover.anywhere.append(merge_unknowns([every([belongs, own])]))
        elif isinstance(belongs, Unknown):
            cover.doubtful.extend((part, belongs) for part in _clipped(own, sectors))
        else:
            cover.sure.extend((part, thing) for part in _clipped(own, sectors))
    return cover


def _clipped(arc: Arc, sectors: Sectors) -> list[Arc]:
    return list(arc.within(Arc.between(*sector) for sector in sectors))


def arcs_of(context: EvaluationContext, things: Selection, sectors: Sectors) -> Selection:
    """An arc that a doubtful thing may widen has only a least width."""
    cover, found = context.memoized(_cover, things, sectors), []
    for arc in joined(part for part, _ in cover.sure):
        makers = tuple(dict.fromkeys(thing for part, thing in cover.sure if arc.holds(part.start)))
        doubts = [*cover.anywhere, *(cause for part, cause in cover.doubtful if arc.touches(part))]
        width = settled(Bound(arc.width, None), merge_unknowns(doubts)) if doubts else arc.width
        found.append(_arc_row(arc, makers, {"width": width, "things": makers}))
    return Selection(dict.fromkeys(found, True), merge_unknowns(cover.doubts) if cover.doubts else None)


def angle_covered(context: EvaluationContext, things: Selection, sectors: Sectors) -> Fraction | Unknown:
    cover = context.memoized(_cover, things, sectors)
    least = total_width(part for part, _ in cover.sure)
    most = None if cover.anywhere else total_width(part for part, _ in (*cover.sure, *cover.doubtful))
    return least if least == most else settled(Bound(least, most), merge_unknowns(cover.doubts))


def _arc_row(arc: Arc, makers: Sequence[Row], values: dict[str, Any]) -> DerivedRow:
    names = dict.fromkeys(map(origin_of, makers))
    return DerivedRow(
        table="arcs",
        id=arc_text(arc),
        values={"name": t("siting.arc", bearings=arc_text(arc), things=listed(names)), **values, "arc": arc},
        source=makers[0].source,
        members=list(dict.fromkeys(_listed_rows(makers))),
    )


def origin_of(thing: Row) -> str:
    """An obstacle goes by its name; a mere bearing by where it comes from."""
    return t(f"siting.origin.{thing.table}") if thing.table in _SPREAD[1:] else thing.name


def _listed_rows(things: Iterable[Row]) -> Iterable[Row]:
    return (
        each for thing in things for each in (thing.members if isinstance(thing, DerivedRow) else [thing])
    )


_ANGLE, _LENGTH, _SECTORS = number("°"), number("m"), Type("sectors", unit("°"))
FUNCTIONS = {
    "angle_off": Function("siting.fact.angle_off", [row(*_SPREAD), _ANGLE], _ANGLE, angle_off),
    "lies_in": Function("siting.fact.lies_in", [row(*_SPREAD), _SECTORS], BOOLEAN, lies_in),
    "seen_from_above": Function(
        "siting.fact.seen_from_above", [_ANGLE, _LENGTH, _LENGTH], _ANGLE, seen_from_above, sees_unknowns=True
    ),
    "arcs_of": Function("siting.fact.arcs_of", [rows(*_SPREAD), _SECTORS], rows("arcs"), arcs_of),
    "angle_covered": Function("siting.fact.angle_covered", [rows(*_SPREAD), _SECTORS], _ANGLE, angle_covered),
}
TABLES = {
    "arcs": DerivedTable("siting.fact.arcs", {"width": _ANGLE, "things": rows(*_SPREAD)}),
    "unrecorded_arcs": DerivedTable("siting.fact.unrecorded_arcs", {}, _unrecorded_arcs),
}
