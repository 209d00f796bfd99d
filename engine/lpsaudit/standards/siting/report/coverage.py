"""How far a site and its neighbours see at the levels that QX/T 722 charts."""

from math import atan2, cos, hypot, radians, sin
from typing import NamedTuple

from lpsaudit.core.i18n import t
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.geometry import absent, floats
from lpsaudit.standards.siting.beam import reach_km
from lpsaudit.standards.siting.horizon import SiteHorizon
from lpsaudit.standards.siting.site import X_BAND, Site

_EARTH_KM = 6371


class Level(NamedTuple):
    label: str
    height_km: float
    from_sea: bool

    def above(self, feed_km: float) -> float:
        return self.height_km - feed_km if self.from_sea else self.height_km


class Neighbour(NamedTuple):
    """`place` is east and north of the site, in km."""

    name: str
    place: tuple[float, float]
    feed_km: float


def levels() -> list[Level]:
    table = standard_table(X_BAND, "charts")
    return [
        Level(t(f"siting.chart.{name}", height=table[name]), table[name], from_sea)
        for name, from_sea in (("above_feed_km", False), ("altitude_km", True))
    ]


def feed_altitude_km(site: Site) -> float | None:
    altitude = site.setting("feed_altitude", "km")
    return None if altitude is None else float(altitude)


def reaches_km(site: Site, horizon: SiteHorizon, height_km: float) -> list[float]:
    """For each degree; 0 where it is not known. No ray is lower than the beam's edge or the horizontal."""
    lowest = max(site.setting("beam_edge", "°") or 0, 0)
    earth_km = float(site.parameter("effective_earth_radius", "km"))
    return [
        reach_km(height_km, float(max(sight.elevation or 0, lowest)), earth_km) if sight.known else 0.0
        for sight in horizon.sights
    ]


def placed_neighbours(site: Site) -> list[Neighbour]:
    """Those whose place and feed are given."""
    station, fields = site.inventory.station, ("latitude", "longitude")
    if absent(station, *fields) is not None:
        return []
    return [
        Neighbour(
            row.name,
            _offset_km(*floats(station, *fields), *floats(row, *fields)),
            float(row.values["feed_altitude"]) / 1000,
        )
        for row in site.inventory.rows("neighbours")
        if absent(row, *fields, "feed_altitude") is None
    ]


def _offset_km(
    latitude: float, longitude: float, to_latitude: float, to_longitude: float
) -> tuple[float, float]:
    """True distance and bearing on a sphere, which is within 0.6% of the ellipsoid."""
    here, there, apart = radians(latitude), radians(to_latitude), radians(to_longitude - longitude)
    east = cos(there) * sin(apart)
    north = cos(here) * sin(there) - sin(here) * cos(there) * cos(apart)
    up = sin(here) * sin(there) + cos(here) * cos(there) * cos(apart)
    distance, bearing = _EARTH_KM * atan2(hypot(east, north), up), atan2(east, north)
    return distance * sin(bearing), distance * cos(bearing)
