"""For each kind of body, the centres at which its distance can be least, by number of contacts.

A list may hold centres that are no minimum, or not allowed: the search sorts that out. It may omit none.
Three contacts leave no freedom, so seats do not depend on the body.
"""

from itertools import product
from math import dist, sqrt

import numpy as np

from lpsaudit.sphere.circles import Circle
from lpsaudit.sphere.shapes import Ball, Body, Box, PlanPoint, Point
from lpsaudit.sphere.vectors import minus, towards


class BallTarget:
    """A ball, measured from the origin under its centre."""

    def __init__(self, ball: Ball) -> None:
        self.origin: PlanPoint = ball.centre[0], ball.centre[1]
        self._centre = 0.0, 0.0, ball.centre[2]
        self._radius = ball.radius

    def distance(self, centre: Point) -> float:
        return max(dist(centre, self._centre) - self._radius, 0.0)

    def nearest(self, centre: Point) -> Point:
        return towards(self._centre, centre, min(self._radius, dist(centre, self._centre)))

    def above(self, level: float) -> list[Point]:
        return [(0.0, 0.0, max(self._centre[2], level))]

    def around(self, pin: Point, radius: float) -> list[Point]:
        return [towards(pin, self._centre, radius)]

    def along(self, track: Circle) -> list[Point]:
        return [track.nearest(self._centre)]


class BoxTarget:
    """A box, measured from the origin under its lowest corner.

    A sphere with one contact is nearest at a corner of the box, and with two at a corner or an edge:
    anywhere else it could roll closer. Where the distance is constant over a stretch (zero, say, for
    centres inside the box), the stretch ends on the planes of the faces, so their crossings are listed too.
    """

    def __init__(self, box: Box) -> None:
        self.origin: PlanPoint = box.low[0], box.low[1]
        shift = (*self.origin, 0.0)
        self._low, self._high = minus(box.low, shift), minus(box.high, shift)
        self._levels = [sorted({low, high}) for low, high in zip(self._low, self._high, strict=True)]
        self._corners = [(x, y, z) for x, y, z in product(*self._levels)]
        self._edges = [
            (axis, corner) for axis in range(3) for corner in self._corners if corner[axis] < self._high[axis]
        ]

    def distance(self, centre: Point) -> float:
        return dist(centre, self.nearest(centre))

    def nearest(self, centre: Point) -> Point:
        (x, y, z), (x0, y0, z0), (x1, y1, z1) = centre, self._low, self._high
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
            foot = _moved(corner, axis, pin[axis])
            if (square := radius**2 - dist(foot, pin) ** 2) >= 0:
                centres += [_moved(foot, axis, pin[axis] + sign * sqrt(square)) for sign in (-1, 1)]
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
        return self._low[axis] - swing <= track.centre[axis] <= self._high[axis] + swing


Target = BallTarget | BoxTarget


def target_for(body: Body) -> Target:
    return BallTarget(body) if isinstance(body, Ball) else BoxTarget(body)


def _moved(point: Point, axis: int, level: float) -> Point:
    x, y, z = point
    return (level, y, z) if axis == 0 else (x, level, z) if axis == 1 else (x, y, level)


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
