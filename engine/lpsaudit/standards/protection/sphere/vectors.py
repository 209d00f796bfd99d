"""Vectors as tuples: at these sizes plain Python is several times faster than numpy."""

from math import dist

from lpsaudit.standards.protection.sphere.shapes import Point


def plus(a: Point, b: Point) -> Point:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


def minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def between(a: Point, b: Point, share: float) -> Point:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])


def with_coordinate(point: Point, axis: int, level: float) -> Point:
    """The point with one coordinate replaced."""
    x, y, z = point
    return (level, y, z) if axis == 0 else (x, level, z) if axis == 1 else (x, y, level)


def towards(start: Point, target: Point, length: float) -> Point:
    """The point `length` from `start` in the direction of `target`; straight up if the two coincide."""
    apart = dist(start, target)
    if apart < 1e-12:
        return start[0], start[1], start[2] + length
    return between(start, target, length / apart)
