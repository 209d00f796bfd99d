"""For each kind of body, the sphere centres at which the distance to it can be least.

`above` lists those on the ground or free, `around` those on one pin, and `along` those on a track.
A list may hold centres that are no minimum or are not allowed, but it must not omit a minimum.
Three contacts leave no freedom, so seats do not depend on the body.
"""

from itertools import product
from math import atan2, dist, pi, sqrt
from typing import NamedTuple

import numpy as np

from lpsaudit.standards.protection.sphere.circles import Circle
from lpsaudit.standards.protection.sphere.shapes import Ball, Body, Point
from lpsaudit.standards.protection.sphere.vectors import minus, towards, with_coordinate


class BallTarget:
    def __init__(self, centre: Point, radius: float) -> None:
        self._centre = centre
        self._radius = radius

    def distance(self, centre: Point) -> float:
        return max(dist(centre, self._centre) - self._radius, 0.0)

    def nearest(self, centre: Point) -> Point:
        return towards(self._centre, centre, min(self._radius, dist(centre, self._centre)))

    def above(self, level: float) -> list[Point]:
        return [with_coordinate(self._centre, 2, max(self._centre[2], level))]

    def around(self, pin: Point, radius: float) -> list[Point]:
        return [towards(pin, self._centre, radius)]

    def along(self, track: Circle) -> list[Point]:
        return [track.nearest(self._centre)]


class Slab(NamedTuple):
    """The space between two opposite faces of a box."""

    axis: int
    low: float
    high: float

    def holds(self, point: Point) -> bool:
        return self.low - 1e-9 <= point[self.axis] <= self.high + 1e-9


class BoxTarget:
    """A sphere with one contact is nearest at a corner of a box, and with two at a corner or an edge.

    Anywhere else it could roll closer. Where the distance is constant over a stretch (zero, say, for
    centres inside the box), the stretch ends on the planes of the faces, so their crossings are listed too.
    """

    def __init__(self, low: Point, high: Point) -> None:
        self.low, self.high = low, high
        self._levels = [sorted(set(ends)) for ends in zip(low, high, strict=True)]
        self._corners = [(x, y, z) for x, y, z in product(*self._levels)]
        self._edges = [
            (axis, corner) for axis in range(3) for corner in self._corners if corner[axis] < self.high[axis]
        ]

    def slabs(self) -> list[Slab]:
        return [Slab(axis, *levels) for axis, levels in enumerate(self._levels) if len(levels) == 2]

    def ends(self, axis: int) -> list["Target"]:
        ends = [
            (with_coordinate(self.low, axis, level), with_coordinate(self.high, axis, level))
            for level in self._levels[axis]
        ]
        return [BallTarget(low, 0.0) if low == high else BoxTarget(low, high) for low, high in ends]

    def distance(self, centre: Point) -> float:
        return dist(centre, self.nearest(centre))

    def nearest(self, centre: Point) -> Point:
        (x, y, z), (x0, y0, z0), (x1, y1, z1) = centre, self.low, self.high
        return (
            x0 if x < x0 else x1 if x > x1 else x,
            y0 if y < y0 else y1 if y > y1 else y,
            z0 if z < z0 else z1 if z > z1 else z,
        )

    def above(self, level: float) -> list[Point]:
        return [(x, y, max(z, level)) for x, y, z in self._corners]

    def around(self, pin: Point, radius: float) -> list[Point]:
        centres = [towards(pin, corner, radius) for corner in self._corners]
        for axis, corner in self._edges:
            foot = with_coordinate(corner, axis, pin[axis])
            if (square := radius**2 - dist(foot, pin) ** 2) >= 0:
                centres += [with_coordinate(foot, axis, pin[axis] + sign * sqrt(square)) for sign in (-1, 1)]
        return centres

    def along(self, track: Circle) -> list[Point]:
        centres = [track.nearest(corner) for corner in self._corners]
        for axis, levels in enumerate(self._levels):
            for level in levels:
                centres += track.meets_plane(axis, level)
        if edges := [edge for edge in self._edges if self._passes(track, edge[0])]:
            centres += map(track.at, _stationary_angles(track, edges))
        return centres

    def _passes(self, track: Circle, axis: int) -> bool:
        """Whether some of the track is abreast of the edges that run along `axis`."""
        swing = track.radius * sqrt(track.u[axis] ** 2 + track.v[axis] ** 2)
        return self.low[axis] - swing <= track.centre[axis] <= self.high[axis] + swing


class SlabTarget(BoxTarget):
    """A box, for a sphere that is held on a pin and within a slab, so that it cannot always roll closer."""

    def __init__(self, box: BoxTarget, slab: Slab) -> None:
        super().__init__(box.low, box.high)
        self._slab = slab

    def around(self, pin: Point, radius: float) -> list[Point]:
        levels = [(*levels, own) for levels, own in zip(self._levels, pin, strict=True)]
        centres = super().around(pin, radius)
        centres += [towards(pin, (x, y, z), radius) for x, y, z in product(*levels)]
        axis, low, high = self._slab
        u, v = (with_coordinate((0.0, 0.0, 0.0), other, 1.0) for other in range(3) if other != axis)
        for level in (low, high):
            if (square := radius**2 - (level - pin[axis]) ** 2) >= 0:
                centres += self.along(Circle(with_coordinate(pin, axis, level), sqrt(square), u, v))
        return centres

    def along(self, track: Circle) -> list[Point]:
        steepest = [atan2(v, u) for u, v in zip(track.u, track.v, strict=True)]
        return super().along(track) + [track.at(angle + half) for angle in steepest for half in (0, pi)]


Target = BallTarget | BoxTarget


def localise(body: Body) -> tuple[Point, Target]:
    """An origin under the body, and the body measured from it: survey coordinates then cost no precision."""
    if isinstance(body, Ball):
        origin = with_coordinate(body.centre, 2, 0.0)
        return origin, BallTarget(minus(body.centre, origin), body.radius)
    origin = with_coordinate(body.low, 2, 0.0)
    return origin, BoxTarget(minus(body.low, origin), minus(body.high, origin))


def _stationary_angles(track: Circle, lines: list[tuple[int, Point]]) -> list[float]:
    """Angles that include all at which the track's distance to one of the lines is stationary.

    With w = exp(i·angle) the squared distance is a constant plus Re(p·w + q·w²), so its derivative
    vanishes at the roots of 2q·w⁴ + p·w³ − p̄·w − 2q̄: the eigenvalues of the companion matrix.
    """
    spin = [complex(u, -v) for u, v in zip(track.u, track.v, strict=True)]
    companions = np.tile(np.eye(4, k=-1, dtype=complex), (len(lines), 1, 1))
    for companion, (axis, point) in zip(companions, lines, strict=True):
        p = 2 * sum((track.centre[k] - point[k]) * spin[k] for k in range(3) if k != axis)
        q = -track.radius * spin[axis] ** 2 / 2
        # A track square to the line has q = 0; a trace of q keeps the degree and moves no minimum.
        if abs(q) <= 1e-10 * abs(p):
            q = 1e-10 * abs(p) or 1.0
        companion[0] = -p / (2 * q), 0, p.conjugate() / (2 * q), q.conjugate() / q
    angles: list[float] = np.angle(np.linalg.eigvals(companions)).ravel().tolist()
    return angles
