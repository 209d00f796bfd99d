"""Under one rod the sphere rolls on the ground, so a roof's most exposed point is its farthest corner."""

import math

import pytest

from lpsaudit.standards.protection.sphere import Prism, Scene, Segment
from lpsaudit.standards.protection.sphere.roofs import ROOF_PRECISION, closest_to_roof

RADIUS, TOP, LEVEL = 45, 20, 5
ONE_ROD = Scene(RADIUS, (Segment((0, 0, 0), (0, 0, TOP)),))


def polygon(corners, size):
    turns = (0.3 + math.tau * corner / corners for corner in range(corners))
    return tuple((size * math.cos(turn), size * math.sin(turn)) for turn in turns)


@pytest.mark.parametrize(
    "outline",
    [
        ((-6, -4), (9, -4), (9, 4), (-6, 4)),
        ((0, 0), (12, 0), (12, 3), (3, 3), (3, 11), (0, 11)),
        polygon(4, 16),
        polygon(4, 18),
        polygon(16, 10),
    ],
)
def test_the_margin_is_that_of_the_farthest_corner(outline):
    centre_from_rod = math.sqrt(TOP * (2 * RADIUS - TOP))
    farthest = max(math.hypot(*corner) for corner in outline)
    exact = math.hypot(centre_from_rod - farthest, RADIUS - LEVEL) - RADIUS
    assert (
        exact - ROOF_PRECISION - 1e-5
        <= closest_to_roof(ONE_ROD, Prism(outline, LEVEL)).margin
        <= exact + 1e-9
    )


def test_the_sphere_sags_into_the_middle_of_a_roof_whose_corners_are_sheltered():
    outline = polygon(4, 20)
    rods = tuple(Segment((x, y, 0), (x, y, LEVEL + 3)) for x, y in polygon(4, 22))
    sag = RADIUS - math.sqrt(RADIUS**2 - 22**2)
    found = closest_to_roof(Scene(RADIUS, rods), Prism(outline, LEVEL))
    assert found.margin == pytest.approx(3 - sag, abs=ROOF_PRECISION)


def test_a_roof_with_nothing_near_is_exposed_to_its_whole_height():
    assert closest_to_roof(Scene(RADIUS), Prism(polygon(7, 9), LEVEL)).margin == pytest.approx(-LEVEL)
