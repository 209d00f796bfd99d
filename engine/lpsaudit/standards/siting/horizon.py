"""The horizon of a site, degree by degree: obstacles, the bearing record and the terrain together."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil, floor
from pathlib import Path
from statistics import median
from typing import NamedTuple

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Row
from lpsaudit.rules.contradictions import context_with_doubts
from lpsaudit.rules.language.logic import Selection, known_range
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.siting.arcs import FULL_CIRCLE, Arc, format_arc, merge_arcs
from lpsaudit.standards.siting.facts.blockage import HALF_DEGREE, arc_of, source_name
from lpsaudit.standards.siting.facts.terrain import (
    covered_km,
    ground_above_feed,
    missing_position,
    terrain_within,
)
from lpsaudit.standards.siting.result_types import FORMAT, BearingEntry, HorizonResult
from lpsaudit.standards.siting.site import X_BAND_PACK, Site, tile_entries

_DEGREES = 360
_SOURCES = {"obstacles": "obstacle", "skyline": "record", "terrain_bearings": "terrain"}


class _Highest(NamedTuple):
    """The highest thing found so far at one bearing. Unless it is `known`, something higher may be there."""

    known: bool
    elevation: Fraction | None = None
    distance_km: Fraction | None = None
    thing: Row | None = None


def with_tiles(site: Site, tiles: Sequence[Path], crs: str | None) -> Site:
    """The site with these tiles and this coordinate system, where given, in place of its own."""
    given = {"siting.tiles": [str(tile.absolute()) for tile in dict.fromkeys(tiles)], "siting.tiles_crs": crs}
    inventory = amend(site.inventory, set={path: value for path, value in given.items() if value})
    context, siting = context_with_doubts(inventory, site.rules.rules), inventory.record("siting")
    if siting and siting.values.get("tiles") and (missing := missing_position(context, siting)) is not None:
        absent = [
            inventory.schema[gap.table].fields[gap.field or ""] for gap in missing.gaps if not gap.doubt
        ]
        if labels := sorted(pick(field.label) for field in absent):
            raise refusal("siting.error.unplaced", Source(inventory.file), fields=listed(labels))
    return Site(site.rules, context)


def chart_range_km() -> Fraction:
    """The last ring of the standard's chart."""
    return Fraction(standard_table(X_BAND_PACK, "charts")["rings_km"][-1])


def short_terrain_km(site: Site) -> int | None:
    """How far the terrain can be charted, if the tiles end before the chart does.

    Bearings whose data end within the range of the clearance stay unknown, unless all do.
    """
    covered = covered_km(site.context, chart_range_km(), site.parameter("effective_earth_radius", "km"))
    needed = site.parameter("clearance_range", "km")
    reach = floor(min((km for km in covered if km >= needed), default=median(covered or [0])))
    return reach if 0 < reach < chart_range_km() else None


def horizon_result(
    site: Site, reach_km: Fraction | None = None, terrain_km: int | None = None
) -> HorizonResult:
    """Out to the chart's range, unless another is given. The terrain alone may stop sooner."""
    reach_km = reach_km or chart_range_km()
    earth_km = site.parameter("effective_earth_radius", "km")
    terrain = terrain_within(site.context, Fraction(terrain_km or reach_km), earth_km)
    surveyed = Selection.union((site.value(name), True) for name in ("listed_obstacles", "recorded_bearings"))
    has_data = bool(terrain.members) or (terrain.rest is None and surveyed.rest is None)
    highest = [_Highest(known=has_data)] * _DEGREES
    for thing, belongs in (*surveyed.members.items(), *terrain.members.items()):
        _add_thing(highest, site, thing, reach_km, is_there=belongs is True)
    station = site.context.station
    return {
        "format": FORMAT,
        "station": {"id": station.id, "name": station.name},
        "range_km": float(reach_km),
        "cautions": [
            *_unknown_bearings(highest, site),
            *_short_tiles(site, reach_km, terrain_km),
            *_data_cautions(site, surveyed, terrain),
        ],
        "tiles": tile_entries(site.inventory),
        "horizon": [_entry(bearing, each) for bearing, each in enumerate(highest)],
    }


def _add_thing(
    highest: list[_Highest], site: Site, thing: Row, reach_km: Fraction, *, is_there: bool
) -> None:
    """Raise the bearings that the thing takes up, or mark them unknown. With no bearings it may be at any."""
    elevation, distance_km, known = None, None, False
    if thing.table in _SOURCES:
        distance_km = site.number("distance", "km", thing)
        if thing.table == "obstacles" and distance_km is not None and distance_km > reach_km:
            return
        if is_there:
            elevation, known = _drawable(known_range(site.value("feed_elevation", thing)))
        if thing.table == "obstacles" and site.value("hides_unsurveyed", thing) is True:
            known = False
    arc = site.context.memoized(arc_of, thing)
    if not isinstance(arc, Arc):
        arc, elevation, known = Arc(Fraction(0), FULL_CIRCLE), None, False
    for bearing in _degrees_of(arc):
        so_far = highest[bearing]._replace(known=known and highest[bearing].known)
        if elevation is not None and (so_far.elevation is None or elevation > so_far.elevation):
            so_far = _Highest(so_far.known, elevation, distance_km, thing)
        highest[bearing] = so_far


def _drawable(elevation: Fraction | Bound | None) -> tuple[Fraction | None, bool]:
    """The elevation to draw, and whether it is known. A bound below the horizontal counts as known."""
    if not isinstance(elevation, Bound):
        return elevation, elevation is not None
    if elevation.high is not None and elevation.high <= 0:
        return elevation.high, True
    return elevation.low, False


def _degrees_of(arc: Arc) -> Iterator[int]:
    first = floor(arc.start + HALF_DEGREE)
    last = max(first, ceil(arc.end - HALF_DEGREE))
    return (bearing % _DEGREES for bearing in range(first, last + 1))


def _unknown_bearings(highest: Sequence[_Highest], site: Site) -> Iterator[str]:
    """Which bearings are unknown, and the doubts that may be the reason."""
    unknown = [Arc(Fraction(bearing), Fraction(1)) for bearing, each in enumerate(highest) if not each.known]
    if unknown:
        runs = (format_arc(arc._replace(width=arc.width - 1)) for arc in merge_arcs(unknown))
        yield t("siting.caution.unknown", count=len(unknown), bearings=listed(runs))
        doubts = (
            each
            for each in site.context.doubts
            if any(row.table in (*_SOURCES, "station") for row, _ in each.doubted)
        )
        for cause in dict.fromkeys(pick(doubt.cause) for doubt in doubts):
            yield t("siting.caution.doubted", cause=cause)


def _short_tiles(site: Site, reach_km: Fraction, terrain_km: int | None) -> Iterator[str]:
    earth_km = site.parameter("effective_earth_radius", "km")
    if terrain_km:
        yield t("siting.caution.terrain_range", covered=terrain_km)
    elif (
        0 < (covered := floor(min(covered_km(site.context, reach_km, earth_km), default=0))) < floor(reach_km)
    ):
        yield t("siting.caution.short_tiles", covered=covered)


def _data_cautions(site: Site, surveyed: Selection, terrain: Selection) -> Iterator[str]:
    if surveyed.rest is not None:
        yield t("siting.caution.no_obstacles")
    if not terrain.members and terrain.rest is None:
        yield t("siting.caution.no_tiles")
    elif not terrain.members:
        yield t("siting.caution.upload" if site.inventory.folder is None else "siting.caution.unplaced")
    if depth := ground_above_feed(site.context):
        yield t("siting.caution.buried", depth=depth)


def _entry(bearing: int, highest: _Highest) -> BearingEntry:
    # Adding 0.0 turns -0.0 into 0.0.
    elevation = None if highest.elevation is None else round(float(highest.elevation), 4) + 0.0
    distance = None if highest.distance_km is None else round(float(highest.distance_km), 4)
    thing = highest.thing
    if highest.known:
        elevation = elevation or 0.0
    elif elevation is not None and elevation <= 0:
        elevation = distance = thing = None  # what was seen is clear, but the bearing may not be
    return {
        "bearing": bearing,
        "status": "known" if highest.known else "unknown",
        "elevation_deg": elevation,
        "distance_km": distance,
        "source": _SOURCES[thing.table] if thing else None,
        "source_name": source_name(thing) if thing else None,
        "id": thing.id if thing and thing.table != "terrain_bearings" else None,
    }
