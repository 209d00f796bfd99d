"""The terrain round a station, from the elevation tiles that its inventory names."""

from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from pathlib import Path

from lpsaudit.core.errors import InputError, Problem
from lpsaudit.core.i18n import t
from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.language.functions import DerivedRow, DerivedTable, Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, merge_unknowns, settled
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number, rows
from lpsaudit.standards.geometry import exact, floats, merge_gaps
from lpsaudit.standards.siting.arcs import Arc
from lpsaudit.standards.siting.facts.blockage import HALF_DEGREE
from lpsaudit.standards.siting.terrain import TerrainHorizon, Wedge, find_ground, find_horizon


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
    return _terrain(context, reach_km, earth_km, None)


def terrain_above(
    context: EvaluationContext, elevation: Fraction, reach_km: Fraction, earth_km: Fraction
) -> Selection:
    """The ground that rises above an elevation, at its true bearings. A degree with a gap may do so."""
    return _terrain(context, reach_km, earth_km, elevation)


def _terrain(
    context: EvaluationContext, reach_km: Fraction, earth_km: Fraction, above: Fraction | None
) -> Selection:
    siting, horizon = (
        context.inventory.record("siting"),
        context.memoized(_horizon, reach_km, earth_km, above),
    )
    if siting is None or not isinstance(horizon, TerrainHorizon):
        return Selection.of(horizon)
    members: dict[DerivedRow, Truth] = {}
    for wedge in horizon.wedges[float(reach_km)]:
        members.update(
            [(_whole_degree(siting, wedge), True)] if above is None else _raised_parts(siting, wedge)
        )
    return Selection(members, None if ground_above_feed(context) is None else Unknown())


def ground_above_feed(context: EvaluationContext) -> float | None:
    """By how many metres the tiles bury the feed, if they do. Such tiles cannot prove a clear horizon."""
    siting, grounds = context.inventory.record("siting"), context.memoized(_tile_ground).sure
    if siting is None or not grounds:
        return None
    depth = round(float(grounds[0].values["ground_altitude"]) - _feed_altitude(context, siting), 1)
    return depth if depth > 0 else None


def covered_km(context: EvaluationContext, reach_km: Fraction, earth_km: Fraction) -> list[float]:
    """For each degree, how far the tiles have data within the reach; nothing if no tiles were read."""
    horizon = context.memoized(_horizon, reach_km, earth_km, None)
    wedges = horizon.wedges[float(reach_km)] if isinstance(horizon, TerrainHorizon) else ()
    return [float(reach_km) if wedge.gap_km is None else wedge.gap_km for wedge in wedges]


def _feed_altitude(context: EvaluationContext, siting: Row) -> float:
    return float(context.value(context.station, "altitude") + context.value(siting, "feed_height"))


def _horizon(
    context: EvaluationContext, reach_km: Fraction, earth_km: Fraction, above: Fraction | None
) -> TerrainHorizon | Unknown | None:
    """None if the inventory names no tiles."""
    siting = context.inventory.record("siting")
    if siting is None or not siting.values.get("tiles"):
        return None
    if (gaps := _unreadable(context, siting)) is not None:
        return gaps
    sea = context.value(siting, "open_sea", default=())
    sea_arcs = [] if isinstance(sea, Unknown) else [Arc.between(*sector) for sector in sea]
    latitude, longitude = floats(context.station, "latitude", "longitude")
    with _errors_located(siting):
        return find_horizon(
            tile_paths(context.inventory),
            latitude=latitude,
            longitude=longitude,
            feed_altitude_m=_feed_altitude(context, siting),
            ranges_km=[float(reach_km)],
            earth_radius_km=float(earth_km),
            crs=siting.values.get("tiles_crs"),
            above_deg=None if above is None else float(above),
            sea_bearings=[
                each for each in range(360) if any(arc.contains(Fraction(each)) for arc in sea_arcs)
            ],
        )


def _tile_ground(context: EvaluationContext) -> Selection:
    """One row, if the tiles can be read and have ground under the radar."""
    siting = context.inventory.record("siting")
    if siting is None or _unreadable(context, siting) is not None:
        return Selection({})
    latitude, longitude = floats(context.station, "latitude", "longitude")
    with _errors_located(siting):
        paths, crs = tile_paths(context.inventory), siting.values.get("tiles_crs")
        ground = find_ground(paths, latitude=latitude, longitude=longitude, crs=crs)
    if ground is None:
        return Selection({})
    values = {
        "name": t("siting.tile_ground", altitude=round(ground.altitude_m)),
        "ground_altitude": exact(ground.altitude_m),
        "cell_size": exact(ground.cell_size_m),
    }
    source = siting.source_of("tiles")
    return Selection.of(
        DerivedRow(table="tile_ground", id="ground", values=values, source=source, members=[siting])
    )


def _unreadable(context: EvaluationContext, siting: Row) -> Unknown | None:
    """What keeps the tiles from being read, if anything does."""
    gaps = merge_gaps(missing_position(context, siting), context.lacks(siting, "tiles"))
    crs = context.value(siting, "tiles_crs", default=None)
    if gaps is not None or isinstance(crs, Unknown) or not tile_paths(context.inventory):
        return merge_unknowns([gaps, crs])
    return None


@contextmanager
def _errors_located(siting: Row) -> Iterator[None]:
    """A fault that names no file of its own is shown at the field `tiles`."""
    try:
        yield
    except InputError as error:
        source = siting.source_of("tiles")
        raise InputError(*(Problem(each.message, each.source or source) for each in error.problems)) from None


def _whole_degree(siting: Row, wedge: Wedge) -> DerivedRow:
    return _terrain_row(siting, wedge, wedge.bearing - HALF_DEGREE, wedge.bearing + HALF_DEGREE)


def _raised_parts(siting: Row, wedge: Wedge) -> Iterator[tuple[DerivedRow, Truth]]:
    for first, last in wedge.raised:
        yield _terrain_row(siting, wedge, exact(first), exact(last)), True
    if not wedge.covered:
        yield _whole_degree(siting, wedge), Unknown()


def _terrain_row(siting: Row, wedge: Wedge, first: Fraction, last: Fraction) -> DerivedRow:
    elevation: Fraction | Unknown = Unknown()
    distance: Fraction | Unknown = Unknown()
    if wedge.peak:
        seen, distance = exact(wedge.peak.elevation_deg), exact(wedge.peak.distance_km * 1000)
        elevation = seen if wedge.covered else settled(Bound(seen, None), Unknown())
    return DerivedRow(
        table="terrain_bearings",
        id=f"{wedge.bearing}°",
        values={"from_bearing": first, "to_bearing": last, "feed_elevation": elevation, "distance": distance},
        source=siting.source_of("tiles"),
        members=[siting],
    )


FUNCTIONS = {
    "terrain_within": Function(
        "siting.fact.terrain_bearings", [number("km")] * 2, rows("terrain_bearings"), terrain_within
    ),
    "terrain_above": Function(
        "siting.fact.terrain_above",
        [number("°"), number("km"), number("km")],
        rows("terrain_bearings"),
        terrain_above,
    ),
}
TABLES = {
    "tile_ground": DerivedTable(
        "siting.fact.tile_ground",
        {
            "ground_altitude": ("siting.fact.tile_ground.ground_altitude", number("m")),
            "cell_size": ("siting.fact.tile_ground.cell_size", number("m")),
        },
        lambda context: context.memoized(_tile_ground),
    ),
    "terrain_bearings": DerivedTable(
        "siting.fact.terrain_bearings",
        {
            "feed_elevation": ("siting.fact.terrain_bearings.feed_elevation", number("°")),
            "distance": ("siting.fact.terrain_bearings.distance", number("m")),
        },
    ),
}
