"""Margins that are known beforehand: closed forms, awkward layouts and the conformance cases."""

from math import dist, hypot, inf, nan, sqrt

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from tests.standards.protection.sphere.brute_force import block, clearance, rod
from tests.stations import CONFORMANCE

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

R = 45.0
TOWER = block(-10, -10, 10, 10, 80)


def reach(height):
    """How far from a point at this height a sphere on the ground has its centre, in plan."""
    return sqrt(R**2 - (R - height) ** 2)


def square(half, top):
    return tuple(rod(x, y, top) for x in (-half, half) for y in (-half, half))


def wires(half, height):
    return tuple(Segment((-80, y, height), (80, y, height)) for y in (-half, half))


def assert_margin(scene, body, expected):
    found = closest_approach(scene, body)
    assert expected - PRECISION <= found.margin <= expected + 1e-9
    assert clearance(scene, found.centre)[0] >= scene.radius - PRECISION
    assert dist(found.centre, found.point) - scene.radius == pytest.approx(found.margin, abs=1e-9)
    assert keeps_margin(scene, body, expected)
    assert not keeps_margin(scene, body, expected + 1e-5)


@given(top=st.floats(10, 120), x=st.floats(0, 20), z=st.floats(0, 5))
def test_one_rod(top, x, z):
    expected = hypot(reach(min(top, R)) - x, R - z) - R
    assert_margin(Scene(R, (rod(0, 0, top),)), Ball((x, 0, z)), expected)


@given(top=st.floats(10, 45), half=st.floats(0, 20), y=st.floats(0, 5), z=st.floats(0, 5))
def test_two_rods(top, half, y, z):
    expected = hypot(sqrt(reach(top) ** 2 - half**2) - y, R - z) - R
    assert_margin(Scene(R, (rod(-half, 0, top), rod(half, 0, top))), Ball((0, y, z)), expected)


@given(top=st.floats(20, 45), half=st.floats(3, 15), below=st.floats(0, 12))
def test_four_rods(top, half, below):
    from_above = below + sqrt(R**2 - 2 * half**2)
    from_the_side = hypot(half + sqrt(reach(top) ** 2 - half**2), R - top + below)
    expected = min(from_above, from_the_side) - R - 2
    assert_margin(Scene(R, square(half, top)), Ball((0, 0, top - below), 2), expected)


AWKWARD = {
    "nothing but the ground": (Scene(R), Ball((3, 4, 2), 1), -3),
    "under the ground": (Scene(R), Ball((0, 0, -2)), 2),
    "high in the open": (Scene(R), Box((0, 0, 100), (1, 1, 101)), -R),
    "on a rod's tip": (Scene(R, (rod(0, 0, 20),)), Ball((0, 0, 20)), 0),
    "on a tall rod's shaft": (Scene(R, (rod(0, 0, 90),)), Ball((0, 0, 60)), 0),
    "coincident rods": (Scene(R, (rod(0, 0, 20),) * 3), Ball((0, 0, 5)), hypot(reach(20), 40) - R),
    "a rod of no length": (Scene(R, (rod(0, 0, 20, 20),)), Ball((0, 0, 5)), hypot(reach(20), 40) - R),
    "collinear rods": (
        Scene(R, tuple(rod(x, 0, 20) for x in (-9, 0, 9))),
        Ball((0, 0, 5)),
        hypot(reach(20), 40) - R,
    ),
    "a gap that the sphere just fits": (
        Scene(R, (rod(R, 0, 99), rod(0, R, 99), rod(-R, 0, 99), rod(0, -R, 99))),
        Ball((0, 0, 1)),
        -1,
    ),
    "on a sloping wire": (Scene(R, (Segment((0, 0, 10), (30, 40, 20)),)), Ball((15, 20, 15)), 0),
    "between two wires": (Scene(R, wires(6, 14)), Ball((1, 0, 10)), 4 + sqrt(R**2 - 36) - R),
    "the sphere passes under a wire": (Scene(R, wires(0, 95)), Ball((0, 0, 1)), -1),
    "on a roof": (Scene(R, (), (TOWER,)), Ball((1, 2, 80)), 0),
    "a rod on a roof edge": (Scene(R, (rod(10, 0, 90, 80),), (TOWER,)), Ball((10, 0, 85)), 0),
    "inside a building": (Scene(R, (), (TOWER,)), Ball((1, 2, 77)), 3),
    "at the foot of a wall": (Scene(R, (), (TOWER,)), Ball((12, 1, 2)), hypot(43, 43) - R),
    "in a concave corner": (
        Scene(R, (), (Prism(((0, 0), (0, 99), (-30, 99), (-30, -30), (99, -30), (99, 0)), 150),)),
        Ball((1, 1, 60)),
        hypot(44, 44) - R,
    ),
    "an endless plane": (
        Scene(R, (rod(0, 0, 95, 80),), (), 80),
        Ball((3, 0, 82)),
        hypot(reach(15) - 3, 43) - R,
    ),
    "a box on a roof": (Scene(R, (), (TOWER,)), Box((-5, -5, 80), (5, 5, 81)), -1),
    "a box flush with a roof": (Scene(R, (), (TOWER,)), Box((-5, -5, 79), (5, 5, 80)), 0),
    "a box on a wall": (Scene(R, (), (TOWER,)), Box((10, 0, 60), (10.5, 2, 61)), -0.5),
    "a box along two wires": (Scene(R, wires(6, 14)), Box((-9, -2, 0), (9, 2, 10)), 4 + sqrt(R**2 - 36) - R),
    "the face of a box": (Scene(R, square(6, 20)), Box((-2, -2, 0), (2, 2, 18)), 2 + sqrt(R**2 - 72) - R),
    "the edge of a box": (
        Scene(R, (rod(-9, 0, 20), rod(9, 0, 20))),
        Box((-3, -1, 0), (4, 2, 5)),
        hypot(sqrt(reach(20) ** 2 - 81) - 2, 40) - R,
    ),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_layouts(name):
    assert_margin(*AWKWARD[name])


def test_very_many_ties_cost_less_than_a_millimetre_on_the_safe_side():
    skew = tuple(Segment((-20, y, 14), (20, y, 14 + 1e-7)) for y in (-6, 6))
    expected = 4 + sqrt(R**2 - 36) - R
    found = closest_approach(Scene(R, skew), Box((-2, -2, 0), (2, 2, 10)))
    assert expected - 1e-3 <= found.margin <= expected + 1e-7


def load(name):
    return yaml.safe_load((CONFORMANCE / name).read_text(encoding="utf-8"))


def metres(value):
    return float(str(value).removesuffix(" m"))


def margins(things, radome):
    scene = Scene(
        R,
        tuple(rod(each["x"], each["y"], metres(each["top"]), metres(each["base"])) for each in things["rods"])
        + tuple(Segment(tuple(each["start"]), tuple(each["end"])) for each in things.get("wires", ())),
        tuple(
            Prism(tuple(map(tuple, each["outline"])), metres(each["height"]))
            for each in things.get("buildings", ())
        ),
    )
    return {
        each["id"]: closest_approach(
            scene, Ball((each["x"], each["y"], metres(each["z"])), metres(each.get("diameter", 0)) / 2)
        ).margin
        for each in (radome, *things.get("fixtures", ()))
    }


@pytest.mark.parametrize("case", load("sphere.yaml"), ids=lambda case: case["name"])
def test_conformance_geometry(case):
    changes = {key.removeprefix("radome."): value for key, value in case["set"].items()}
    found = margins(case["add"], load("bare.yaml")["radome"] | changes)
    assert found == pytest.approx(case["margins"], abs=1e-3)


@pytest.mark.parametrize(
    ("top", "radome", "beacon"), [(45, 1.439, 1.251), (44, 0.651, 0.251), (43.5, 0.151, -0.249)]
)
def test_sample_station(top, radome, beacon):
    station = load("station.yaml")
    station["rods"] = [
        each | {"top": top} if each["purpose"] == "radar" else each for each in station["rods"]
    ]
    found = margins(station, station["radome"])
    assert (found["radome"], found["beacon"]) == pytest.approx((radome, beacon), abs=1e-3)


@pytest.mark.parametrize(
    ("shape", "arguments"),
    [
        (Scene, (0,)),
        (Scene, (R, (), (), nan)),
        (Segment, ((0, 0, 0), (0, 0, inf))),
        (Prism, (((0, 0), (1, 1)), 3)),
        (Ball, ((0, nan, 0),)),
        (Ball, ((0, 0, 0), -1)),
        (Box, ((0, 0, 1), (1, 1, 0))),
    ],
)
def test_impossible_shapes_are_refused(shape, arguments):
    with pytest.raises(ValueError, match=shape.__name__):
        shape(*arguments)
