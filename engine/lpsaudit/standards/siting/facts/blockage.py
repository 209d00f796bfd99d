"""The bearings that things take up round a radar, and the arcs that they block together."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.kinds import Bound
from lpsaudit.core.values.units import unit
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.arithmetic import MaybeNumber
from lpsaudit.rules.language.functions import DerivedRow, DerivedTable, Function
from lpsaudit.rules.language.logic import (
    Selection,
    Truth,
    Unknown,
    every,
    known_range,
    merge_unknowns,
    settled,
)
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import BOOLEAN, Type, number, row, rows
from lpsaudit.standards.geometry import exact
from lpsaudit.standards.siting.arcs import FULL_CIRCLE, Arc, format_arc, gaps_between, merge_arcs, total_width
from lpsaudit.standards.siting.beam import raised_elevation

Sectors = Sequence[tuple[Fraction, Fraction]]

HALF_DEGREE = Fraction(1, 2)
"""A reading of the bearing record, like a bearing of the terrain, stands for this much on either side."""

_TABLES_WITH_BEARINGS = ("obstacles", "skyline", "unrecorded_arcs", "terrain_bearings")


def arc_of(context: EvaluationContext, thing: Row) -> Arc | Unknown:
    """The bearings that an obstacle, a reading or a piece of terrain takes up."""
    if thing.table == "skyline":
        return _reading_arc(context, thing)
    if (gaps := context.lacks(thing, "from_bearing", "to_bearing")) is not None:
        return gaps
    return Arc.between(thing.values["from_bearing"], thing.values["to_bearing"])


def _reading_arc(context: EvaluationContext, reading: Row) -> Arc | Unknown:
    """Where readings are closer than a degree, each reaches halfway to the next."""
    first = context.value(reading, "bearing")
    last = context.value(reading, "last_bearing", default=first)
    if isinstance(first, Unknown) or isinstance(last, Unknown):
        return merge_unknowns([first, last])
    run = Arc.between(first, last)
    bearings = context.memoized(_recorded_bearings)
    before = run.start - bearings[bisect_left(bearings, run.start) - 1]
    after = bearings[bisect_left(bearings, run.end % FULL_CIRCLE) + 1] - run.end % FULL_CIRCLE
    back, on = min(before / 2, HALF_DEGREE), min(after / 2, HALF_DEGREE)
    return Arc((run.start - back) % FULL_CIRCLE, min(back + run.width + on, FULL_CIRCLE))


def _recorded_bearings(context: EvaluationContext) -> list[Fraction]:
    """The record's bearings in order, with the neighbour from across north added at either end."""
    values = (
        context.value(reading, name)
        for reading in context.rows("skyline").members
        for name in ("bearing", "last_bearing")
    )
    bearings = sorted({value % FULL_CIRCLE for value in values if isinstance(value, Fraction)})
    return [bearings[-1] - FULL_CIRCLE, *bearings, bearings[0] + FULL_CIRCLE]


def _unrecorded_arcs(context: EvaluationContext) -> Selection:
    """The arcs that no reliable reading of the bearing record covers."""
    arcs = (context.memoized(arc_of, reading) for reading in context.rows("skyline").sure)
    station = context.station
    gaps = (
        DerivedRow(
            table="unrecorded_arcs",
            id=format_arc(arc),
            values={"from_bearing": arc.start, "to_bearing": arc.end},
            source=station.source,
            members=[station],
        )
        for arc in gaps_between(each for each in arcs if isinstance(each, Arc))
    )
    return Selection(dict.fromkeys(gaps, True))


def angle_off(context: EvaluationContext, thing: Row, bearing: Fraction) -> Fraction | Unknown:
    arc = context.memoized(arc_of, thing)
    return arc.angle_to(bearing) if isinstance(arc, Arc) else arc


def lies_in(context: EvaluationContext, thing: Row, sectors: Sectors) -> Truth:
    arc = context.memoized(arc_of, thing)
    return bool(_clipped(arc, sectors)) if isinstance(arc, Arc) else arc


def seen_from_above(
    context: EvaluationContext, elevation: MaybeNumber, distance: MaybeNumber, rise: MaybeNumber
) -> MaybeNumber:
    """Formula B.1. Without the distance the answer is a bound: from higher up, any elevation is lower."""
    span, cause = (
        None if elevation is None else known_range(elevation),
        merge_unknowns([elevation, distance, rise]),
    )
    if span is None or not isinstance(rise, Fraction):
        return cause
    if not rise:
        return elevation
    low, high = (span.low, span.high) if isinstance(span, Bound) else (span, span)
    if not isinstance(distance, Fraction) or distance <= 0:
        return settled(Bound(None, high) if rise > 0 else Bound(low, None), cause)
    low, high = (
        None if end is None else exact(raised_elevation(float(end), float(distance), float(rise)))
        for end in (low, high)
    )
    return low if isinstance(span, Fraction) else settled(Bound(low, high), cause)


def sectors_width(context: EvaluationContext, sectors: Sectors) -> Fraction:
    return total_width(Arc.between(*sector) for sector in sectors)


class _CoveredArcs(NamedTuple):
    """What a selection takes up in some sectors. `anywhere` is set if more may lie at any bearing."""

    sure: list[tuple[Arc, Row]]
    doubtful: list[tuple[Arc, Unknown]]
    anywhere: list[Unknown]

    @property
    def doubts(self) -> list[Unknown]:
        return [*(cause for _, cause in self.doubtful), *self.anywhere]


def _covered_arcs(context: EvaluationContext, things: Selection, sectors: Sectors) -> _CoveredArcs:
    cover = _CoveredArcs([], [], [] if things.rest is None else [things.rest])
    for thing, belongs in things.members.items():
        arc = context.memoized(arc_of, thing)
        if isinstance(arc, Unknown):
            cover.anywhere.append(merge_unknowns([every([belongs, arc])]))
        elif isinstance(belongs, Unknown):
            cover.doubtful.extend((part, belongs) for part in _clipped(arc, sectors))
        else:
            cover.sure.extend((part, thing) for part in _clipped(arc, sectors))
    return cover


def _clipped(arc: Arc, sectors: Sectors) -> list[Arc]:
    return list(arc.within(Arc.between(*sector) for sector in sectors))


def arcs_of(context: EvaluationContext, things: Selection, sectors: Sectors) -> Selection:
    """The things' merged arcs. The width is a lower bound if an uncertain thing may add to it."""
    cover, found = context.memoized(_covered_arcs, things, sectors), []
    for arc in merge_arcs(part for part, _ in cover.sure):
        blockers = tuple(dict.fromkeys(thing for part, thing in cover.sure if arc.contains(part.start)))
        doubts = [*cover.anywhere, *(cause for part, cause in cover.doubtful if arc.touches(part))]
        width = settled(Bound(arc.width, None), merge_unknowns(doubts)) if doubts else arc.width
        found.append(_arc_row(arc, blockers, {"width": width, "things": blockers}))
    return Selection(dict.fromkeys(found, True), merge_unknowns(cover.doubts) if cover.doubts else None)


def angle_covered(context: EvaluationContext, things: Selection, sectors: Sectors) -> Fraction | Unknown:
    cover = context.memoized(_covered_arcs, things, sectors)
    least = total_width(part for part, _ in cover.sure)
    most = None if cover.anywhere else total_width(part for part, _ in (*cover.sure, *cover.doubtful))
    return least if least == most else settled(Bound(least, most), merge_unknowns(cover.doubts))


def _arc_row(arc: Arc, blockers: Sequence[Row], values: dict[str, Any]) -> DerivedRow:
    names = dict.fromkeys(map(source_name, blockers))
    return DerivedRow(
        table="arcs",
        id=format_arc(arc),
        values={
            "name": t("siting.arc", bearings=format_arc(arc), things=listed(names)),
            **values,
            "arc": arc,
        },
        source=blockers[0].source,
        members=list(dict.fromkeys(_listed_rows(blockers))),
    )


def source_name(thing: Row) -> str:
    """An obstacle's name; for a mere bearing, whether it is from the record or the terrain."""
    return thing.name if thing.table == "obstacles" else t(f"siting.origin.{thing.table}")


def _listed_rows(things: Iterable[Row]) -> Iterable[Row]:
    return (
        each for thing in things for each in (thing.members if isinstance(thing, DerivedRow) else [thing])
    )


_ANGLE, _LENGTH, _SECTORS = number("°"), number("m"), Type("sectors", unit("°"))
_THING, _THINGS = row(*_TABLES_WITH_BEARINGS), rows(*_TABLES_WITH_BEARINGS)
FUNCTIONS = {
    "angle_off": Function("siting.fact.angle_off", [_THING, _ANGLE], _ANGLE, angle_off),
    "lies_in": Function("siting.fact.lies_in", [_THING, _SECTORS], BOOLEAN, lies_in),
    "seen_from_above": Function(
        "siting.fact.seen_from_above", [_ANGLE, _LENGTH, _LENGTH], _ANGLE, seen_from_above, sees_unknowns=True
    ),
    "sectors_width": Function("siting.fact.sectors_width", [_SECTORS], _ANGLE, sectors_width),
    "arcs_of": Function("siting.fact.arcs_of", [_THINGS, _SECTORS], rows("arcs"), arcs_of),
    "angle_covered": Function("siting.fact.angle_covered", [_THINGS, _SECTORS], _ANGLE, angle_covered),
}
TABLES = {
    "arcs": DerivedTable(
        "siting.fact.arcs",
        {"width": ("siting.fact.arcs.width", _ANGLE), "things": ("siting.fact.arcs.things", _THINGS)},
    ),
    "unrecorded_arcs": DerivedTable("siting.fact.unrecorded_arcs", {}, _unrecorded_arcs),
}
