"""The horizon of a site, degree by degree: obstacles, the bearing record and the terrain together."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil, floor
from pathlib import Path
from typing import Any, NamedTuple

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.logic import Selection, known_range
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.siting.arcs import Arc, joined
from lpsaudit.standards.siting.facts.blockage import HALF_DEGREE, arc_text, extent, origin_of
from lpsaudit.standards.siting.facts.terrain import covered_km, ground_above_feed, terrain_within, unplaced
from lpsaudit.standards.siting.site import X_BAND, Site, tile_entries

FORMAT = 1
DEGREES = 360
_SOURCES = {"obstacles": "obstacle", "skyline": "record", "terrain_bearings": "terrain"}


class Sight(NamedTuple):
    """The highest thing from half a degree before `bearing` to half a degree after it.

    Unless it is `known`, something higher may stand there. With no `thing`, nothing is listed at the bearing.
    """

    bearing: int
    known: bool
    elevation: Fraction | None = None
    distance_km: Fraction | None = None
    thing: Row | None = None


class SiteHorizon(NamedTuple):
    reach_km: Fraction
    sights: Sequence[Sight]
    cautions: Sequence[str]


def with_tiles(site: Site, tiles: Sequence[Path], crs: str | None) -> Site:
    """The site with these tiles and this coordinate system, where given, in place of its own."""
    given = {"siting.tiles": [str(tile.absolute()) for tile in dict.fromkeys(tiles)], "siting.tiles_crs": crs}
    inventory = amend(site.inventory, set={path: value for path, value in given.items() if value})
    siting = inventory.record("siting")
    if siting and siting.values.get("tiles") and (gap := unplaced(inventory.station, siting)) is not None:
        fields = sorted(pick(tables()[each.table].fields[each.field or ""].label) for each in gap.gaps)
        raise refusal("siting.error.unplaced", Source(inventory.file), fields=listed(fields))
    return Site(site.rules, EvaluationContext(inventory))


def site_horizon(site: Site, reach_km: Fraction | None = None) -> SiteHorizon:
    """Out to the standard's range, unless another is given."""
    reach_km = reach_km or Fraction(standard_table(X_BAND, "charts")["rings_km"][-1])
    earth_km = site.parameter("effective_earth_radius", "km")
    terrain = terrain_within(site.context, reach_km, earth_km)
    surveyed = Selection.union((site.value(name), True) for name in ("listed_obstacles", "recorded_bearings"))
    unread = terrain.rest is not None and not terrain.members
    nothing_to_go_on = surveyed.rest is not None and not terrain.members
    sights = [Sight(bearing, not unread and not nothing_to_go_on) for bearing in range(DEGREES)]
    for thing in (*surveyed.members, *terrain.members):
        _enter(sights, site, thing, reach_km)
    cautions = [*_unknown_bearings(sights)]
    if covered := floor(covered_km(site.context, reach_km, earth_km) or 0):
        cautions.append(t("siting.caution.short_tiles", covered=covered))
    if surveyed.rest is not None:
        cautions.append(t("siting.caution.no_obstacles"))
    if unread:
        cautions.append(
            t("siting.caution.upload" if site.inventory.folder is None else "siting.caution.unplaced")
        )
    elif not terrain.members:
        cautions.append(t("siting.caution.no_tiles"))
    if depth := ground_above_feed(site.context, reach_km, earth_km):
        cautions.append(t("siting.caution.buried", depth=depth))
    return SiteHorizon(reach_km, sights, cautions)


def horizon_document(site: Site, horizon: SiteHorizon) -> dict[str, Any]:
    station = site.inventory.station
    return {
        "format": FORMAT,
        "station": {"id": station.id, "name": station.name},
        "range_km": float(horizon.reach_km),
        "cautions": list(horizon.cautions),
        "tiles": tile_entries(site.inventory),
        "horizon": [_entry(sight) for sight in horizon.sights],
    }


def source_text(sight: Sight) -> str:
    return origin_of(sight.thing) if sight.thing else ""


def _enter(sights: list[Sight], site: Site, thing: Row, reach_km: Fraction) -> None:
    elevation, distance_km, known = None, None, False
    if thing.table in _SOURCES:
        distance_km = site.figure("distance", "km", thing)
        if thing.table == "obstacles" and distance_km is not None and distance_km > reach_km:
            return
        elevation, known = _least(known_range(site.value("feed_elevation", thing)))
    own = site.context.memoized(extent, thing)
    if not isinstance(own, Arc):
        own, elevation, known = Arc(Fraction(0), Fraction(DEGREES)), None, False
    for bearing in _degrees_of(own):
        sight = sights[bearing]._replace(known=known and sights[bearing].known)
        if elevation is not None and (sight.elevation is None or elevation > sight.elevation):
            sight = sight._replace(elevation=elevation, distance_km=distance_km, thing=thing)
        sights[bearing] = sight


def _least(elevation: Fraction | Bound | None) -> tuple[Fraction | None, bool]:
    """What can be drawn of an elevation, and whether that is all. Below the horizontal, a bound will do."""
    if not isinstance(elevation, Bound):
        return elevation, elevation is not None
    if elevation.high is not None and elevation.high <= 0:
        return elevation.high, True
    return elevation.low, False


def _degrees_of(arc: Arc) -> Iterator[int]:
    first = floor(arc.start + HALF_DEGREE)
    last = max(first, ceil(arc.end - HALF_DEGREE))
    return (bearing % DEGREES for bearing in range(first, last + 1))


def _unknown_bearings(sights: Sequence[Sight]) -> Iterator[str]:
    if unknown := [Arc(Fraction(sight.bearing), Fraction(1)) for sight in sights if not sight.known]:
        runs = (arc_text(arc._replace(width=arc.width - 1)) for arc in joined(unknown))
        yield t("siting.caution.unknown", count=len(unknown), bearings=listed(runs))


def _entry(sight: Sight) -> dict[str, Any]:
    elevation = None if sight.elevation is None else round(float(sight.elevation), 4) + 0.0
    distance = None if sight.distance_km is None else round(float(sight.distance_km), 4)
    thing = sight.thing
    if sight.known:
        elevation = elevation or 0.0
    elif elevation is not None and elevation <= 0:
        elevation = distance = thing = None  # what was seen is clear, but the bearing may not be
    return {
        "bearing": sight.bearing,
        "status": "known" if sight.known else "unknown",
        "elevation_deg": elevation,
        "distance_km": distance,
        "source": _SOURCES[thing.table] if thing else None,
        "id": thing.id if thing and thing.table != "terrain_bearings" else None,
    }
