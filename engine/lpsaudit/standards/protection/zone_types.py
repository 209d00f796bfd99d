"""The types of a view of the protected zone. A view is slow to make, so it is no part of the result."""

from typing import TypedDict

Ring = list[tuple[float, float]]


class ZoneCut(TypedDict):
    """The zone in one plane, within a window: left, bottom, right, top.

    Each polygon is its outer ring, anticlockwise, and then its holes.
    """

    window: tuple[float, float, float, float]
    polygons: list[list[Ring]]


class ZoneView(TypedDict):
    """A plan and a vertical section round the thing `id`, in metres.

    The section runs through `pivot` along `bearing`, and both cuts reach `reach` to either side.
    `building_cuts` are the left end, right end and height of each building in the section.
    """

    id: str
    pivot: tuple[float, float]
    bearing: float
    reach: float
    plan: ZoneCut
    section: ZoneCut
    building_cuts: list[tuple[float, float, float]]
