"""The closest approach, by an exchange method that closes in from the safe side.

A sphere that clears every obstacle also clears any few points ("pins") picked from them. So the closest
sphere among pins alone, which is found exactly, bounds the margin from below. If it clears the true
obstacles, it is the answer. If not, the point deepest inside it becomes the next pin.
"""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush

from lpsaudit.sphere.circles import Circle
from lpsaudit.sphere.envelope import Envelope, Seat
from lpsaudit.sphere.obstacles import Obstacles
from lpsaudit.sphere.shapes import Approach, Body, Point, Scene
from lpsaudit.sphere.targets import Target, target_for
from lpsaudit.sphere.vectors import plus

PRECISION = 1e-6
"""Metres by which a computed margin may fall short of the true one. Add it before rounding down."""

_OVERLAP = 1e-8
"""An obstacle that enters a sphere by less than this only touches it."""


def closest_approach(scene: Scene, body: Body) -> Approach:
    """Of all spheres that clear the scene, the one that comes closest to the body or deepest into it."""
    target = target_for(body)
    *_, centre = _ever_farther_centres(scene, target)
    shift = (*target.origin, 0.0)
    margin = target.distance(centre) - scene.radius
    return Approach(margin, plus(centre, shift), plus(target.nearest(centre), shift))


def keeps_margin(scene: Scene, body: Body, margin: float) -> bool:
    """Whether the body's margin is at least `margin`, to `PRECISION`. Stops as soon as that is proved."""
    target = target_for(body)
    needed = scene.radius + margin - PRECISION
    return any(target.distance(centre) >= needed for centre in _ever_farther_centres(scene, target))


def _ever_farther_centres(scene: Scene, target: Target) -> Iterator[Point]:
    """The closest centre among ever more pins; the last one clears the whole scene."""
    obstacles = Obstacles(scene, target.origin)
    envelope = Envelope(scene.radius, scene.ground)
    candidates = Candidates(envelope, target)
    while True:
        centre = candidates.pop_closest()
        yield centre
        pin = obstacles.intruder(centre, scene.radius - _OVERLAP)
        if pin is None:
            return
        candidates.extend([pin], *envelope.add(pin))


class Candidates:
    """Every centre at which the distance from an envelope to a target can be least, nearest first."""

    def __init__(self, envelope: Envelope, target: Target) -> None:
        self._envelope = envelope
        self._target = target
        self._heap: list[tuple[float, Point]] = []
        self._push(target.above(envelope.ground + envelope.radius))
        self.extend(envelope.pins, envelope.seats, envelope.tracks.values())

    def extend(self, pins: Iterable[Point], seats: Iterable[Seat], tracks: Iterable[Circle]) -> None:
        for pin in pins:
            self._push(self._target.around(pin, self._envelope.radius))
        for track in tracks:
            self._push(self._target.along(track))
        self._push(seat.centre for seat in seats)

    def pop_closest(self) -> Point:
        while True:
            _, centre = heappop(self._heap)
            if self._envelope.allows(centre):
                return centre

    def _push(self, centres: Iterable[Point]) -> None:
        for centre in centres:
            heappush(self._heap, (self._target.distance(centre), centre))
