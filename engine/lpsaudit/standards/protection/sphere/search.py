"""The closest approach, by an exchange method that closes in from the safe side.

A sphere that clears every obstacle also clears any few points ("pins") picked from them. So the closest
sphere among pins alone, which is found exactly, bounds the margin from below. If it clears the true
obstacles, it is the answer. If not, the point deepest inside it becomes the next pin.
"""

from collections.abc import Iterable
from functools import cache
from heapq import heappop, heappush
from math import inf

from lpsaudit.standards.protection.sphere.circles import Circle
from lpsaudit.standards.protection.sphere.envelope import Envelope, Seat
from lpsaudit.standards.protection.sphere.obstacles import LocalScene
from lpsaudit.standards.protection.sphere.shapes import Approach, Body, Point, Scene
from lpsaudit.standards.protection.sphere.targets import BoxTarget, Slab, SlabTarget, Target, localise
from lpsaudit.standards.protection.sphere.vectors import plus

PRECISION = 1e-6
"""Metres by which a margin ordinarily falls short of the true one, at most. Add it before rounding down."""

_PINS_BEFORE_SLIDING = 12
"""How many pins are added before sliding is tried. It affects the speed only."""


def closest_approach(scene: Scene, body: Body) -> Approach:
    """Of all spheres that clear the scene, the one that comes closest to the body or deepest into it."""
    origin, target = localise(body)
    centre = _closest(LocalScene(scene, origin), target, inf)
    assert centre is not None  # A sphere high enough above the scene is always allowed.
    margin = target.distance(centre) - scene.radius
    return Approach(margin, plus(centre, origin), plus(target.nearest(centre), origin))


def keeps_margin(scene: Scene, body: Body, margin: float) -> bool:
    """Whether the body's margin is at least `margin`, to `PRECISION`. Stops as soon as that is proved."""
    origin, target = localise(body)
    return _closest(LocalScene(scene, origin), target, scene.radius + margin - PRECISION) is None


def _closest(obstacles: LocalScene, target: Target, limit: float) -> Point | None:
    """The allowed centre closest to the target, or None if none is closer than `limit`."""
    envelope = Envelope(obstacles.radius, obstacles.ground)
    candidates = Candidates(envelope, target)
    while centre := candidates.pop_closest(limit):
        pin = _next_pin(obstacles, envelope, centre)
        if pin is None:
            return centre
        if isinstance(target, BoxTarget) and len(envelope.pins) >= _PINS_BEFORE_SLIDING:
            contacts = [pin, *envelope.contacts(centre)]
            for slab in target.slabs():
                if slab.holds(centre) and all(obstacles.spans(each, *slab) for each in contacts):
                    return _closest_by_sliding(obstacles, envelope, target, slab, limit)
        candidates.extend([pin], *envelope.add(pin))
    return None


def _closest_by_sliding(
    obstacles: LocalScene, envelope: Envelope, box: BoxTarget, slab: Slab, limit: float
) -> Point | None:
    """Finish the search for a box parallel to a wall, roof or wire, which would need pins all along it.

    The closest sphere can slide across the slab at no cost until it reaches an end of the box or a "stop":
    a pin whose obstacle does not span the slab. So only the ends, and spheres on stops, need searching.
    """
    best = None
    for end in box.ends(slab.axis):
        if centre := _closest(obstacles, end, limit):
            best, limit = centre, box.distance(centre)

    @cache
    def is_stop(pin: Point) -> bool:
        return not obstacles.spans(pin, *slab)

    candidates = Candidates(envelope, SlabTarget(box, slab))
    while centre := candidates.pop_closest(limit):
        if slab.holds(centre) and any(map(is_stop, envelope.contacts(centre))):
            pin = _next_pin(obstacles, envelope, centre)
            if pin is None:
                return centre
            candidates.extend([pin], *envelope.add(pin))
    return best


def _next_pin(obstacles: LocalScene, envelope: Envelope, centre: Point) -> Point | None:
    """The obstacle point deepest inside the sphere, unless it merely touches.

    Where very many places tie (on the axis of a round tower, say), each needs pins of its own. More
    overlap is then tolerated, which bounds the work and can only lower the margin.
    """
    count = len(envelope.pins)
    overlap = 1e-8 if count < 200 else 5e-4 * max(1.0, count / 1000) ** 8
    return obstacles.deepest_point(centre, obstacles.radius - overlap)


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

    def pop_closest(self, limit: float) -> Point | None:
        """The next centre that the envelope allows, if it is closer than `limit`."""
        while self._heap and self._heap[0][0] < limit:
            _, centre = heappop(self._heap)
            if self._envelope.allows(centre):
                return centre
        return None

    def _push(self, centres: Iterable[Point]) -> None:
        for centre in centres:
            heappush(self._heap, (self._target.distance(centre), centre))
