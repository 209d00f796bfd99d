"""A radar beam over the effective earth: annexes A to C of QX/T 722. Angles are in degrees."""

from math import asin, degrees, radians, sin, sqrt


def beam_height_km(range_km: float, elevation: float, feed_altitude_km: float, earth_km: float) -> float:
    """Formula A.1: how far above the feed's level a ray is, at a range."""
    feed = earth_km + feed_altitude_km
    return sqrt(feed**2 + range_km**2 + 2 * range_km * feed * sin(radians(elevation))) - feed


def raised_elevation(elevation: float, distance: float, rise: float) -> float:
    """Formula B.1: an elevation as seen from `rise` higher up. The two lengths are in one unit."""
    # The formula leaves its domain for a thing nearer than the rise; that is straight below or above.
    return degrees(asin(max(-1, min(1, sin(radians(elevation)) - rise / distance))))


def reach_km(height_km: float, elevation: float, earth_km: float) -> float:
    """Formula C.1: the range at which a ray is `height_km` above the feed; 0 for a level below the feed.

    The standard prints 1700 for twice the earth's radius of 8500 km.
    """
    lift = earth_km * sin(radians(elevation))
    return sqrt(2 * earth_km * height_km + lift**2) - lift if height_km > 0 else 0.0
