"""What stops the sphere, what it must not reach, and how near it comes."""

from dataclasses import dataclass
from math import isfinite

Point = tuple[float, float, float]
PlanPoint = tuple[float, float]


def _validate(shape: object, *numbers: float, is_valid: bool = True) -> None:
    # NaN compares false with everything, so an obstacle or body holding one could pass unseen.
    if not (is_valid and all(map(isfinite, numbers))):
        raise ValueError(repr(shape))


@dataclass(frozen=True, slots=True)
class Segment:
    """A rod or a wire, in any direction."""

    start: Point
    end: Point

    def __post_init__(self) -> None:
        _validate(self, *self.start, *self.end)


@dataclass(frozen=True, slots=True)
class Prism:
    """A solid building from z = 0, on any simple polygon of either winding."""

    outline: tuple[PlanPoint, ...]
    height: float

    def __post_init__(self) -> None:
        numbers = (number for corner in self.outline for number in corner)
        _validate(self, self.height, *numbers, is_valid=len(self.outline) >= 3 and self.height >= 0)


@dataclass(frozen=True, slots=True)
class Scene:
    """The sphere's radius and all that it must clear. `ground` is the height of an endless plane."""

    radius: float
    segments: tuple[Segment, ...] = ()
    prisms: tuple[Prism, ...] = ()
    ground: float = 0.0

    def __post_init__(self) -> None:
        _validate(self, self.radius, self.ground, is_valid=self.radius > 0)


@dataclass(frozen=True, slots=True)
class Ball:
    """A round body; with radius 0, a point."""

    centre: Point
    radius: float = 0.0

    def __post_init__(self) -> None:
        _validate(self, *self.centre, self.radius, is_valid=self.radius >= 0)


@dataclass(frozen=True, slots=True)
class Box:
    """A body with its edges along the axes."""

    low: Point
    high: Point

    def __post_init__(self) -> None:
        ordered = all(low <= high for low, high in zip(self.low, self.high, strict=True))
        _validate(self, *self.low, *self.high, is_valid=ordered)


Body = Ball | Box


@dataclass(frozen=True, slots=True)
class Approach:
    """The sphere that comes closest to a body."""

    margin: float
    """Distance from the body to that sphere; negative is the depth of exposure, at most the radius."""
    centre: Point
    """The sphere's centre."""
    point: Point
    """The body's point nearest to that centre."""
