"""What must hold in any scene."""

from dataclasses import replace
from math import cos, sin

import numpy as np
import pytest
from tests.standards.protection.sphere.brute_force import (
    brute_margin,
    clearance,
    distance_to,
    random_case,
    rod,
)

from lpsaudit.standards.protection.sphere import (
    PRECISION,
    Ball,
    Box,
    Prism,
    Scene,
    Segment,
    closest_approach,
    keeps_margin,
)


@pytest.fixture(params=range(25))
def rng(request):
    return np.random.default_rng(request.param)


def test_the_sphere_is_allowed_and_brute_force_finds_none_closer(rng):
    scene, body = random_case(rng)
    found = closest_approach(scene, body)
    assert clearance(scene, found.centre)[0] >= scene.radius - PRECISION
    assert distance_to(body, found.centre)[0] - scene.radius == pytest.approx(found.margin, abs=1e-9)
    assert distance_to(body, found.point)[0] < 1e-9
    assert found.margin - 1e-9 <= brute_margin(scene, body, rng, rounds=40) < found.margin + 0.5


def test_yes_or_no_agrees_with_the_margin(rng):
    scene, body = random_case(rng)
    margin = closest_approach(scene, body).margin
    assert keeps_margin(scene, body, margin)
    assert not keeps_margin(scene, body, margin + 1e-5)


def test_another_rod_never_lowers_a_margin(rng):
    scene, body = random_case(rng)
    before = closest_approach(scene, body)
    in_the_way = rod(before.centre[0] + 1, before.centre[1] + 2, before.centre[2])
    after = closest_approach(replace(scene, segments=(*scene.segments, in_the_way)), body)
    assert after.margin >= before.margin - PRECISION


def test_turning_moving_and_reordering_change_nothing(rng):
    scene, body = random_case(rng)
    centre = body.centre if isinstance(body, Ball) else body.high
    angle = rng.uniform(0, 7)

    def surveyed(point):
        x, y, *z = point
        return (
            39_512_345.678 + x * cos(angle) - y * sin(angle),
            3_081_234.5 + x * sin(angle) + y * cos(angle),
            *z,
        )

    other = Scene(
        scene.radius,
        tuple(Segment(surveyed(each.end), surveyed(each.start)) for each in reversed(scene.segments)),
        tuple(Prism(tuple(map(surveyed, each.outline[::-1])), each.height) for each in scene.prisms[::-1]),
        scene.ground,
    )
    expected = closest_approach(scene, Ball(centre)).margin
    assert closest_approach(other, Ball(surveyed(centre))).margin == pytest.approx(expected, abs=PRECISION)


def test_a_box_along_wires_is_no_safer_than_any_of_its_points(rng):
    """Rods at the ends of the box keep the sphere from sliding to its corners."""
    wires = [Segment((-60, y, 20), (60, y, 20)) for y in (-9, 9)]
    rods = [rod(x, rng.uniform(-3, 3), rng.uniform(19, 21)) for x in (-14, 14)]
    scene = Scene(45, (*wires, *rods))
    box = Box((-15, -1, 0), (15, rng.uniform(1, 9), 15))
    found = closest_approach(scene, box)
    assert clearance(scene, found.centre)[0] >= 45 - PRECISION
    for x in (-15, -5, 0, 5, 15):
        for y in (0, box.high[1]):
            assert keeps_margin(scene, Ball((x, y, 15)), found.margin)
