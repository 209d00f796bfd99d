"""How far a site and its neighbours see at the levels that annex C of QX/T 722 charts."""

from collections.abc import Iterator, Sequence
from math import atan2, cos, degrees, hypot, radians, sin

from lpsaudit.core.i18n import t
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.geometry import floats
from lpsaudit.standards.siting.beam import beam_height_km, reach_km
from lpsaudit.standards.siting.result_types import BearingEntry, Coverage, CoverageLevel, NeighbourEntry
from lpsaudit.standards.siting.site import X_BAND_PACK, Site

_EARTH_KM = 6371
_EDGE_HEIGHT_STEPS = 5
_POSITION = ("latitude", "longitude")


def site_coverage(site: Site, horizon: Sequence[BearingEntry]) -> Coverage | None:
    """None if the feed's altitude is not known."""
    feed_km = site.siting_number("feed_altitude", "km")
    if feed_km is None:
        return None
    table, neighbours = standard_table(X_BAND_PACK, "charts"), list(_neighbours(site))
    earth_km = float(site.parameter("effective_earth_radius", "km"))
    above_feed, altitude = table["above_feed_km"], table["altitude_km"]
    feed_level: CoverageLevel = {
        "label": t("siting.chart.above_feed_km", height=above_feed),
        "reach_km": _reaches_km(site, horizon, above_feed, earth_km),
        "neighbour_reach_km": [reach_km(above_feed, 0, earth_km)] * len(neighbours),
    }
    sea_level: CoverageLevel = {
        "label": t("siting.chart.altitude_km", height=altitude),
        "reach_km": _reaches_km(site, horizon, altitude - float(feed_km), earth_km),
        "neighbour_reach_km": [
            reach_km(altitude - each["feed_altitude_m"] / 1000, 0, earth_km) for each in neighbours
        ],
    }
    return {
        "rings_km": table["rings_km"],
        "levels": [feed_level, sea_level],
        "edge_heights": _edge_heights(site, float(feed_km), earth_km),
        "neighbours": neighbours,
        "neighbours_left_out": len(site.inventory.rows("neighbours")) - len(neighbours),
    }


def _reaches_km(
    site: Site, horizon: Sequence[BearingEntry], height_km: float, earth_km: float
) -> list[float | None]:
    """No ray is lower than the horizon, the beam's lower edge or the horizontal."""
    lowest = float(max(site.siting_number("beam_edge", "°") or 0, 0))
    return [
        reach_km(height_km, max(each["elevation_deg"] or 0, lowest), earth_km)
        if each["status"] == "known"
        else None
        for each in horizon
    ]


def _edge_heights(site: Site, feed_km: float, earth_km: float) -> list[tuple[float, float]]:
    edge = site.siting_number("beam_edge", "°")
    if edge is None:
        return []
    step = site.parameter("clearance_range", "km") / _EDGE_HEIGHT_STEPS
    ranges = [float(step * count) for count in range(1, _EDGE_HEIGHT_STEPS + 1)]
    return [(each, 1000 * beam_height_km(each, float(edge), feed_km, earth_km)) for each in ranges]


def _neighbours(site: Site) -> Iterator[NeighbourEntry]:
    """Those whose position and feed altitude are known."""
    context = site.context
    if context.lacks(context.station, *_POSITION) is not None:
        return
    for row in context.rows("neighbours").sure:
        if context.lacks(row, *_POSITION, "feed_altitude") is None:
            bearing, km = _bearing_and_km(*floats(context.station, *_POSITION), *floats(row, *_POSITION))
            altitude = float(row.values["feed_altitude"])
            yield {"name": row.name, "bearing_deg": bearing, "distance_km": km, "feed_altitude_m": altitude}


def _bearing_and_km(
    latitude: float, longitude: float, to_latitude: float, to_longitude: float
) -> tuple[float, float]:
    """On a sphere, which is within 0.6% of the ellipsoid."""
    here, there, apart = radians(latitude), radians(to_latitude), radians(to_longitude - longitude)
    east = cos(there) * sin(apart)
    north = cos(here) * sin(there) - sin(here) * cos(there) * cos(apart)
    up = sin(here) * sin(there) + cos(here) * cos(there) * cos(apart)
    return degrees(atan2(east, north)) % 360, _EARTH_KM * atan2(hypot(east, north), up)
