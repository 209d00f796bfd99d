"""The terrain round a station, from the elevation tiles that its inventory names."""

from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

from lpsaudit.core.errors import InputError, Problem
from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.language.functions import DerivedRow, DerivedTable, Function
from lpsaudit.rules.language.logic import Selection, Unknown, merge_unknowns, settled
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number, rows
from lpsaudit.standards.geometry import absent, exact, floats
from lpsaudit.standards.siting.facts.blockage import HALF_DEGREE
from lpsaudit.standards.siting.terrain import Horizon, Wedge, find_horizon


def tile_paths(inventory: Inventory) -> list[Path]:
    """There are none for an upload, which must never cause a local file to be read."""
    siting = inventory.record("siting")
    names = siting.values.get("tiles", ()) if siting else ()
    return [path for name in names if (path := inventory.named_file(name))]


def unplaced(station: Row, siting: Row) -> Unknown | None:
    """What is lacking to place the feed among tiles, if anything is."""
    lack = merge_unknowns(
        [absent(station, "latitude", "longitude", "altitude"), absent(siting, "feed_height")]
    )
    return lack if lack.gaps else None


def terrain_within(context: EvaluationContext, reach_km: Fraction, earth_km: Fraction) -> Selection:
    """One row for each degree; none if no tiles are named. Where data lack, the elevation is a least one."""
    siting = context.inventory.record("siting")
    if siting is None or not siting.values.get("tiles"):
        return Selection({})
    horizon = context.memoized(_horizon, siting, reach_km, earth_km)
    if isinstance(horizon, Unknown):
        return Selection.of(horizon)
    bearings = {_bearing_row(siting, wedge): True for wedge in horizon.wedges[float(reach_km)]}
    return Selection(bearings, None if ground_above_feed(context, reach_km, earth_km) is None else Unknown())


def ground_above_feed(context: EvaluationContext, reach_km: Fraction, earth_km: Fraction) -> float | None:
    """By how many metres the tiles bury the feed, if they do. Such tiles cannot prove a clear horizon."""
    siting = context.inventory.record("siting")
    horizon = context.memoized(_horizon, siting, reach_km, earth_km) if siting else None
    if siting is None or not isinstance(horizon, Horizon) or horizon.ground_altitude_m is None:
        return None
    depth = round(horizon.ground_altitude_m - _feed_altitude(context, siting), 1)
    return depth if depth > 0 else None


def covered_km(context: EvaluationContext, reach_km: Fraction, earth_km: Fraction) -> float | None:
    """How far the tiles have data at every bearing, if that is short of the reach."""
    siting = context.inventory.record("siting")
    horizon = context.memoized(_horizon, siting, reach_km, earth_km) if siting else None
    wedges = horizon.wedges[float(reach_km)] if isinstance(horizon, Horizon) else ()
    return min((wedge.gap_km for wedge in wedges if wedge.gap_km is not None), default=None)


def _feed_altitude(context: EvaluationContext, siting: Row) -> float:
    return float(context.inventory.station.values["altitude"] + siting.values["feed_height"])


def _horizon(
    context: EvaluationContext, siting: Row, reach_km: Fraction, earth_km: Fraction
) -> Horizon | Unknown:
    station, paths = context.inventory.station, tile_paths(context.inventory)
    if (gap := unplaced(station, siting)) is not None or not paths:
        return merge_unknowns([gap])
    latitude, longitude = floats(station, "latitude", "longitude")
    try:
        return find_horizon(
            paths,
            latitude=latitude,
            longitude=longitude,
            feed_altitude_m=_feed_altitude(context, siting),
            ranges_km=[float(reach_km)],
            earth_radius_km=float(earth_km),
            crs=siting.values.get("tiles_crs"),
        )
    except InputError as error:
        raise InputError(*_placed(error, siting)) from None


def _placed(error: InputError, siting: Row) -> Iterator[Problem]:
    return (Problem(each.message, each.source or siting.source_of("tiles")) for each in error.problems)


def _bearing_row(siting: Row, wedge: Wedge) -> DerivedRow:
    elevation: Fraction | Unknown = Unknown()
    distance: Fraction | Unknown = Unknown()
    if wedge.peak:
        seen, distance = exact(wedge.peak.elevation_deg), exact(wedge.peak.distance_km * 1000)
        elevation = seen if wedge.covered else settled(Bound(seen, None), Unknown())
    return DerivedRow(
        table="terrain_bearings",
        id=f"{wedge.bearing}°",
        values={
            "from_bearing": wedge.bearing - HALF_DEGREE,
            "to_bearing": wedge.bearing + HALF_DEGREE,
            "feed_elevation": elevation,
            "distance": distance,
        },
        source=siting.source_of("tiles"),
        members=[siting],
    )


FUNCTIONS = {
    "terrain_within": Function(
        "siting.fact.terrain_bearings", [number("km")] * 2, rows("terrain_bearings"), terrain_within
    ),
}
TABLES = {
    "terrain_bearings": DerivedTable(
        "siting.fact.terrain_bearings",
        {"feed_elevation": number("°"), "distance": number("m")},
    ),
}
