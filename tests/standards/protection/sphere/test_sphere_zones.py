"""Drawings of the protected zone, against closed forms and the margins of single points."""

from math import cos, pi, radians, sin, sqrt

import numpy as np
import pytest
import shapely
from tests.standards.protection.sphere.brute_force import block, random_case, rod

from lpsaudit.standards.protection.sphere import Ball, Scene, keeps_margin
from lpsaudit.standards.protection.sphere.zones import zone_plan, zone_section

WINDOW = (-70, -70, 70, 70)


def protected_radius(top, height):
    return sqrt(top * (90 - top)) - sqrt(height * (90 - height))


@pytest.mark.parametrize("height", [0, 0.1, 6, 19])
@pytest.mark.parametrize("east", [0, 39_500_000])
def test_the_plan_of_one_rod_is_a_circle(height, east):
    zone = zone_plan(Scene(45, (rod(east + 5, 7, 20),)), height, (east - 70, -70, east + 70, 70))
    radius = protected_radius(20, height)
    assert radius - 0.03 < sqrt(zone.area / pi) < radius
    assert zone.centroid.coords[0] == pytest.approx((east + 5, 7), abs=0.01)


def test_a_section_runs_along_its_bearing():
    scene = Scene(45, (rod(31, 2, 20),))
    cut = zone_section(scene, (1, 2), 90, WINDOW).intersection(shapely.LineString([(-70, 6), (70, 6)]))
    radius = protected_radius(20, 6)
    assert cut.bounds[::2] == pytest.approx((30 - radius, 30 + radius), abs=0.05)


def test_a_building_is_in_its_own_zone():
    scene = Scene(45, (), (block(-8, -8, 8, 8, 80),))
    assert zone_plan(scene, 80, WINDOW).area == pytest.approx(256)
    assert zone_section(scene, (8, 0), 180, (-20, 50, 20, 90)).area == pytest.approx(16 * 30)


def test_nothing_protected_is_an_empty_zone():
    scene = Scene(45, (rod(0, 0, 20),))
    assert zone_plan(scene, 21, WINDOW).is_empty
    assert zone_plan(scene, -1, WINDOW).is_empty
    assert zone_section(scene, (0, 0), 0, (-9, -9, 9, 0)).is_empty
    assert zone_section(Scene(45), (0, 0), 0, WINDOW).is_empty


def test_a_window_inside_the_zone_is_filled():
    assert zone_plan(Scene(45, (rod(0, 0, 20),)), 1, (1, 1, 3, 4)).area == pytest.approx(6)


def assert_true_to_margins(scene, zone, window, place, rng):
    points = list(rng.uniform(window[:2], window[2:], (20, 2)))
    if not zone.is_empty:
        edge = shapely.get_coordinates(zone.boundary.interpolate(rng.random(30), normalized=True))
        points += list(edge + rng.normal(scale=0.05, size=edge.shape))
    for u, v in points:
        if shapely.contains_xy(zone, u, v):
            assert keeps_margin(scene, Ball(place(u, v)), 0)
        elif shapely.contains_xy(shapely.box(*window), u, v):
            assert not keeps_margin(scene, Ball(place(u, v)), 0.03)


@pytest.mark.parametrize("seed", range(6))
def test_random_plans_and_sections(seed):
    rng = np.random.default_rng(seed)
    scene, _ = random_case(rng)
    height, bearing = rng.uniform(5, 15), rng.uniform(0, 360)
    assert_true_to_margins(scene, zone_plan(scene, height, WINDOW), WINDOW, lambda x, y: (x, y, height), rng)
    window = (-70, scene.ground, 70, 120)
    east, north = sin(radians(bearing)), cos(radians(bearing))
    section = zone_section(scene, (0, 0), bearing, window)
    assert_true_to_margins(scene, section, window, lambda s, z: (s * east, s * north, z), rng)
