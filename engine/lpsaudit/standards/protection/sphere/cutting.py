"""The spheres that bound the protected zone where a plane cuts it.

The zone of any set of pins lies within the true zone, and its surface is made of the ground, of seated
spheres, and of spheres that roll on the ground around one pin. (A sphere on two pins alone can roll
off to either side, and reaches deeper when it does.) Pins are added until the spheres that shape the
cut clear the true obstacles.
"""

from collections.abc import Iterator
from itertools import combinations, pairwise
from math import ceil, dist, hypot, sqrt, tau
from typing import NamedTuple

from lpsaudit.standards.protection.sphere.envelope import GROUND, Envelope
from lpsaudit.standards.protection.sphere.obstacles import LocalScene
from lpsaudit.standards.protection.sphere.shapes import Point
from lpsaudit.standards.protection.sphere.vectors import between, dot, minus, towards, with_coordinate

TOLERANCE = 0.01
"""Metres of protection that each approximation in a drawing may give away."""


class CuttingPlane(NamedTuple):
    """A rectangle in space: its middle, the unit vectors of its axes, and its size."""

    middle: Point
    right: Point
    up: Point
    normal: Point
    width: float
    height: float

    def view(self, point: Point) -> Point:
        """A point's place in the plane, from its middle, and its signed distance off it."""
        offset = minus(point, self.middle)
        return dot(offset, self.right), dot(offset, self.up), dot(offset, self.normal)

    def at(self, across: float, along: float) -> Point:
        x, y, z = (m + across * r + along * u for m, r, u in zip(*self[:3], strict=True))
        return x, y, z

    def distance(self, point: Point) -> float:
        across, along, off = self.view(point)
        return hypot(max(abs(across) - self.width / 2, 0), max(abs(along) - self.height / 2, 0), off)


def envelope_near(obstacles: LocalScene, plane: CuttingPlane) -> Envelope:
    """An envelope that stands for the obstacles, to `TOLERANCE`, where the plane cuts its zone."""
    envelope = Envelope(obstacles.radius, obstacles.ground)
    for seed in sorted(_seeds(obstacles, plane), key=lambda point: -point[2]):
        within_reach = seed[2] > obstacles.ground and plane.distance(seed) < 2 * obstacles.radius
        if within_reach and all(dist(seed, pin) > TOLERANCE for pin in envelope.pins):
            envelope.add(seed)
    seen: set[Point] = set()
    while unseen := [sphere for sphere in _bounding_spheres(envelope) if sphere[0] not in seen]:
        for centre, contacts in unseen:
            seen.add(centre)
            if plane.distance(centre) < obstacles.radius and envelope.allows(centre):
                pin = obstacles.deepest_point(centre, obstacles.radius - TOLERANCE)
                if (
                    pin
                    and _may_shape_cut(plane, centre, contacts, pin)
                    and not _only_dents_building(obstacles, contacts)
                ):
                    envelope.add(pin)
    return envelope


def ground_runs(envelope: Envelope) -> Iterator[tuple[Point, list[Point]]]:
    """Each stretch that a sphere can roll on the ground around a pin: the pin, and centres along it.

    The chord between neighbouring centres is within `TOLERANCE` of the track.
    """
    for (first, index), track in envelope.tracks.items():
        if first != GROUND:
            continue
        ends = [
            seat.centre for seat in envelope.seats if seat.contacts[0] == GROUND and index in seat.contacts
        ]
        angles = sorted(map(track.angle_of, ends)) or [0.0]
        for start, end in pairwise([*angles, angles[0] + tau]):
            if envelope.allows(track.at((start + end) / 2)):
                count = ceil((end - start) * sqrt(track.radius / (8 * TOLERANCE))) or 1
                centres = [track.at(start + (end - start) * k / count) for k in range(count + 1)]
                yield envelope.pins[index], centres


def _bounding_spheres(envelope: Envelope) -> Iterator[tuple[Point, list[Point]]]:
    """Each sphere's centre, and the points that it touches."""
    for centre, contacts in envelope.seats:
        foot = with_coordinate(centre, 2, envelope.ground)
        yield centre, [foot if index == GROUND else envelope.pins[index] for index in contacts]
    for pin, centres in ground_runs(envelope):
        for centre in centres:
            yield centre, [with_coordinate(centre, 2, envelope.ground), pin]


def _may_shape_cut(plane: CuttingPlane, centre: Point, contacts: list[Point], pin: Point) -> bool:
    """Whether the plane may cross the sphere between its contacts, or between them and the new pin."""
    radius = dist(centre, contacts[0])
    x, y, z = (sum(values) / len(contacts) for values in zip(*contacts, strict=True))
    axis = minus(towards(centre, (x, y, z), 1.0), centre)
    depth = min(dot(minus(contact, centre), axis) for contact in contacts)
    if depth < TOLERANCE:
        return True
    # The patch lies between the contacts' flat triangle and that triangle enlarged from the centre.
    bulge = [between(centre, contact, radius / depth) for contact in contacts]
    offsets = [plane.view(point)[2] for point in (pin, *contacts, *bulge)]
    return min(offsets) < -1e-6 and max(offsets) > 1e-6


def _only_dents_building(obstacles: LocalScene, contacts: list[Point]) -> bool:
    """Whether the sphere only dents a flat wall or roof, which the drawing fills in anyway."""
    chords = list(combinations(contacts, 2))
    return any(all(building.holds(*chord) for chord in chords) for building in obstacles.buildings)


def _seeds(obstacles: LocalScene, plane: CuttingPlane) -> Iterator[Point]:
    """A first, sparse set of pins, so that no part of the zone is overlooked altogether."""
    for start, end in _edges(obstacles):
        count = ceil(8 * dist(start, end) / obstacles.radius) or 1
        yield from (between(start, end, k / count) for k in range(count + 1))
        near, far = plane.view(start)[2], plane.view(end)[2]
        if near * far < 0:
            yield between(start, end, near / (near - far))


def _edges(obstacles: LocalScene) -> Iterator[tuple[Point, Point]]:
    """Rods, wires, roof edges, and a belt around tall walls where a sphere on the ground touches them."""
    yield from obstacles.segments
    for building in obstacles.buildings:
        for level in sorted({building.height, min(building.height, obstacles.ground + obstacles.radius)}):
            for start, end in building.walls:
                yield (*start, level), (*end, level)
