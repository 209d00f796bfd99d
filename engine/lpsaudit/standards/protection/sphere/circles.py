"""The circle that a sphere's centre runs along while the sphere keeps two contacts."""

from math import acos, atan2, cos, dist, hypot, sin, sqrt
from typing import NamedTuple

from lpsaudit.standards.protection.sphere.shapes import Point
from lpsaudit.standards.protection.sphere.vectors import between, dot, minus


class Circle(NamedTuple):
    centre: Point
    radius: float
    u: Point
    """With `v`, unit vectors at right angles in the circle's plane; angles run from `u` to `v`."""
    v: Point

    def at(self, angle: float) -> Point:
        (x, y, z), radius, u, v = self
        a, b = radius * cos(angle), radius * sin(angle)
        return x + a * u[0] + b * v[0], y + a * u[1] + b * v[1], z + a * u[2] + b * v[2]

    def angle_of(self, point: Point) -> float:
        offset = minus(point, self.centre)
        return atan2(dot(offset, self.v), dot(offset, self.u))

    def nearest(self, point: Point) -> Point:
        return self.at(self.angle_of(point))

    def meets_sphere(self, centre: Point, radius: float) -> tuple[Point, ...]:
        (x, y, z), own, u, v = self  # Written out, for this is the innermost loop of the search.
        x, y, z = centre[0] - x, centre[1] - y, centre[2] - z
        return self._solve(
            2 * own * (x * u[0] + y * u[1] + z * u[2]),
            2 * own * (x * v[0] + y * v[1] + z * v[2]),
            x * x + y * y + z * z + own * own - radius * radius,
        )

    def meets_plane(self, axis: int, level: float) -> tuple[Point, ...]:
        return self._solve(self.radius * self.u[axis], self.radius * self.v[axis], level - self.centre[axis])

    def _solve(self, a: float, b: float, c: float) -> tuple[Point, ...]:
        """The points where a·cos + b·sin = c. A tangent counts, even if rounding has just parted it."""
        amplitude = hypot(a, b)
        if abs(c) > amplitude + 1e-9:
            return ()
        middle = atan2(b, a)
        spread = acos(max(-1.0, min(1.0, c / amplitude))) if amplitude else 0.0
        return self.at(middle - spread), self.at(middle + spread)


def touching_both(a: Point, b: Point, radius: float) -> Circle | None:
    """Centres of the spheres through two distinct points; None if the sphere passes between them."""
    apart = dist(a, b)
    if apart > 2 * radius:
        return None
    x, y, z = (b[0] - a[0]) / apart, (b[1] - a[1]) / apart, (b[2] - a[2]) / apart
    level = hypot(x, y)
    east, north = (x / level, y / level) if level else (1.0, 0.0)
    upwards, sideways = (-z * east, -z * north, level), (-north, east, 0.0)
    return Circle(between(a, b, 0.5), sqrt(radius * radius - apart * apart / 4), upwards, sideways)


def touching_ground(point: Point, ground: float, radius: float) -> Circle | None:
    """Centres of the spheres that stand on the ground and pass through a point."""
    height = point[2] - ground
    if not 0 <= height <= 2 * radius:
        return None
    centre = point[0], point[1], ground + radius
    return Circle(centre, sqrt(height * (2 * radius - height)), (1.0, 0.0, 0.0), (0.0, 1.0, 0.0))
