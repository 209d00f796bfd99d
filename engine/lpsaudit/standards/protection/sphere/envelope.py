"""Where a sphere may be among finitely many points ("pins") above the ground, known exactly.

The allowed centres are bounded by a plane over the ground and a sphere around each pin. Two of these
surfaces meet in a *track*, along which the sphere rolls on two contacts; three meet in a *seat*.
"""

from math import dist
from typing import NamedTuple

from lpsaudit.standards.protection.sphere.circles import Circle, touching_both, touching_ground
from lpsaudit.standards.protection.sphere.shapes import Point

GROUND = -1
"""Stands for the ground where a contact is otherwise the index of a pin."""

_ROUNDING = 1e-9
"""Rounding may admit a centre, which is safe, but must never rule one out."""

Pair = tuple[int, int]


class Seat(NamedTuple):
    """An allowed centre, and its contacts in ascending order."""

    centre: Point
    contacts: tuple[int, int, int]


class Envelope:
    def __init__(self, radius: float, ground: float) -> None:
        self.radius = radius
        self.ground = ground
        self.pins: list[Point] = []
        self.seats: list[Seat] = []
        self.tracks: dict[Pair, Circle] = {}
        """Only circles with an allowed part. That part ends in seats or is the whole circle."""
        self._likely_blocker: Point | None = None

    def allows(self, centre: Point) -> bool:
        reach = self.radius - _ROUNDING
        if centre[2] < self.ground + reach:
            return False
        if self._likely_blocker and dist(centre, self._likely_blocker) < reach:
            return False
        for pin in reversed(self.pins):
            if dist(centre, pin) < reach:
                self._likely_blocker = pin
                return False
        return True

    def contacts(self, centre: Point) -> list[Point]:
        """The pins that an allowed sphere touches."""
        return [pin for pin in self.pins if dist(centre, pin) < self.radius + _ROUNDING]

    def add(self, pin: Point) -> tuple[list[Seat], list[Circle]]:
        """Add a pin unlike any before, and return the seats and tracks that it makes."""
        index = len(self.pins)
        circles = self._circles_with(pin)
        self.pins.append(pin)
        # A seat on the new pin lies on a track of its two other contacts, which was open until now.
        seats = [
            Seat(centre, (*pair, index))
            for pair, track in self.tracks.items()
            for centre in track.meets_sphere(pin, self.radius)
            if self.allows(centre)
        ]
        reach = self.radius - _ROUNDING
        self.seats = [seat for seat in self.seats if dist(seat.centre, pin) >= reach] + seats
        seated = {pair for _, (a, b, c) in self.seats for pair in ((a, b), (a, c), (b, c))}
        self.tracks = {
            pair: circle
            for pair, circle in (self.tracks | circles).items()
            if pair in seated or self.allows(circle.at(0.0))
        }
        return seats, [circle for pair, circle in circles.items() if pair in self.tracks]

    def _circles_with(self, pin: Point) -> dict[Pair, Circle]:
        circles = [touching_ground(pin, self.ground, self.radius)]
        circles += [touching_both(other, pin, self.radius) for other in self.pins]
        return {(other, len(self.pins)): circle for other, circle in enumerate(circles, GROUND) if circle}
