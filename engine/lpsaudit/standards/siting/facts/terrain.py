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
from lpsaudit.standards.geometry import exact, floats, merge_gaps
from lpsaudit.standards.siting.facts.blockage import HALF_DEGREE
from lpsaudit.standards.siting.terrain import TerrainHorizon, Wedge, find_horizon


def tile_paths(inventory: Inventory) -> list[Path]:
    """The tiles that the inventory names. An upload has none: it must never read a local file."""
    siting = inventory.record("siting")
    names = siting.values.get("tiles", ()) if siting else ()
    return [path for name in names if (path := inventory.named_file(name))]


def missing_position(context: EvaluationContext, siting: Row) -> Unknown | None:
    """Those of the fields that place the feed among the tiles which are absent or doubted."""
    return merge_gaps(
        context.lacks(context.station, "latitude", "longitude", "altitude"),
        context.lacks(siting, "feed_height"),
    )


def terrain_within(context: EvaluationContext, reach_km: Fraction, earth_km: Fraction) -> Selection:
    """One row for each degree; none if no tiles are named. Behind a gap the elevation is a lower bound."""
    siting, horizon = context.inventory.record("siting"), context.memoized(_horizon, reach_km, earth_km)
    if siting is None or horizon is None:
        return Selection({})
    if isinstance(horizon, Unknown):
        return Selection.of(horizon)
    bearings = {_bearing_row(siting, wedge): True for wedge in horizon.wedges[float(reach_km)]}
    return Selection(bearings, None if ground_above_feed(context, reach_km, earth_km) is None else Unknown())


def ground_above_feed(context: EvaluationContext, reach_km: Fraction, earth_km: Fraction) -> float | None:
    """By how many metres the tiles bury the feed, if they do. Such tiles cannot prove a clear horizon."""
    siting, horizon = context.inventory.record("siting"), context.memoized(_horizon, reach_km, earth_km)
    if siting is None or not isinstance(horizon, TerrainHorizon) or horizon.ground_altitude_m is None:
        return None
    depth = round(horizon.ground_altitude_m - _feed_altitude(context, siting), 1)
    return depth if depth > 0 else None


def covered_km(context: EvaluationContext, reach_km: Fraction, earth_km: Fraction) -> float | None:
    """How far the tiles have data at every bearing, if that is short of the reach."""
    horizon = context.memoized(_horizon, reach_km, earth_km)
    wedges = horizon.wedges[float(reach_km)] if isinstance(horizon, TerrainHorizon) else ()
    return min((wedge.gap_km for wedge in wedges if wedge.gap_km is not None), default=None)


def _feed_altitude(context: EvaluationContext, siting: Row) -> float:
    return float(context.value(context.station, "altitude") + context.value(siting, "feed_height"))


def _horizon(
    context: EvaluationContext, reach_km: Fraction, earth_km: Fraction
) -> TerrainHorizon | Unknown | None:
    """None if the inventory names no tiles."""
    siting, paths = context.inventory.record("siting"), tile_paths(context.inventory)
    if siting is None or not siting.values.get("tiles"):
        return None
    crs = context.value(siting, "tiles_crs", default=None)
    gaps = merge_gaps(missing_position(context, siting), context.lacks(siting, "tiles"))
    if gaps is not None or isinstance(crs, Unknown) or not paths:
        return merge_unknowns([gaps, crs])
    latitude, longitude = floats(context.station, "latitude", "longitude")
    try:
        return find_horizon(
            paths,
            latitude=latitude,
            longitude=longitude,
            feed_altitude_m=_feed_altitude(context, siting),
            ranges_km=[float(reach_km)],
            earth_radius_km=float(earth_km),
            crs=crs,
        )
    except InputError as error:
        raise InputError(*_located(error, siting)) from None


def _located(error: InputError, siting: Row) -> Iterator[Problem]:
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
        {
            "feed_elevation": ("siting.fact.terrain_bearings.feed_elevation", number("°")),
            "distance": ("siting.fact.terrain_bearings.distance", number("m")),
        },
    ),
}
