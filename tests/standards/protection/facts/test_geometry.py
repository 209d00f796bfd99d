from fractions import Fraction

import pytest
from tests.rules.expressions import UNKNOWN, answer, gaps
from tests.stations import result

MARGIN = "margin(this, 45 m)"
LOW_RODS = {"rod-sw+rod-nw+rod-ne+rod-se.top": "43.5 m"}


@pytest.mark.parametrize(
    ("rod", "bearing"), [("rod-ne", 45), ("rod-se", 135), ("rod-nw", 315), ("rod-ridge-n", 0)]
)
def test_bearings_run_clockwise_from_north(rod, bearing):
    assert answer("bearing(this, radome)", rod) == bearing


def test_a_thing_on_the_axis_has_no_bearing():
    assert answer("bearing(this, radome)", "beacon") is None


def test_angles_go_the_short_way_round():
    assert answer("angle_between(350°, 10°)") == 20


def test_the_distance_between_buildings_is_between_their_outlines():
    # Corner to corner, 18 m east and 24 m north, in figures that floats cannot hold.
    outline = [["28.1", "34.1"], ["40", "34.1"], ["40", "40"]]
    tower = [["-10", "-10"], ["10.1", "-10"], ["10.1", "10.1"], ["-10", "10.1"]]
    changes = {"set": {"office.outline": outline, "tower.outline": tower}, "remove": ["powerhouse"]}
    assert answer("min(pair in building_pairs: pair.distance)", **changes) == 30


def test_a_margin_is_rounded_down():
    # 45 - (45 - √(45² - 84.5)) - 42.8 = 1.25110…
    assert answer(MARGIN, "beacon") == Fraction("1.251")
    assert answer(MARGIN, "beacon", set={"beacon.z": "42.8002 m"}) == Fraction("1.250")


def test_a_box_hangs_below_its_highest_point_and_is_nearer_than_it():
    tall = answer(MARGIN, "beacon", set={"beacon.size": "0.001×0.001×5 m"})
    wide = answer(MARGIN, "ac-outdoor", set={"ac-outdoor.size": "2×0.4×0.8 m"})
    assert tall == Fraction("1.251")
    assert wide == answer(MARGIN, "ac-outdoor", set={"ac-outdoor.x": "9"})


@pytest.mark.parametrize("gap", ["wires", "rod-ridge-n.top", "office.outline"])
def test_what_is_not_placed_can_only_help_so_it_spares_a_pass_but_not_a_breach(gap):
    assert answer(f"{MARGIN} >= 0.5 m", "radome", unset=[gap]) is True
    assert answer(f"{MARGIN} >= 0.5 m", "radome", unset=[gap], set=LOW_RODS) == UNKNOWN
    assert result(unset=[gap])["protection"]["radome"]["exact"] is False


def test_a_far_roof_in_doubt_does_not_hide_a_breach():
    assert answer(f"{MARGIN} >= 0.5 m", "radome", unset=["office.roof_mesh"], set=LOW_RODS) is False


def test_a_roof_shelters_only_if_it_has_a_mesh():
    # With no roof in its way, a sphere on the ground at x = 51.03 m reaches 0.44 m past this point.
    sheltered, near_edge = f"{MARGIN} >= 0 m", {"ac-outdoor.x": "9", "ac-outdoor.z": "30.2 m"}
    alone = {"remove": ["powerhouse"]}
    assert answer(sheltered, "ac-outdoor", set=near_edge, **alone) is True
    assert answer(sheltered, "ac-outdoor", set=near_edge | {"tower.roof_mesh": "none"}, **alone) is False
    in_doubt = gaps(sheltered, "ac-outdoor", set=near_edge, unset=["tower.roof_mesh"], **alone)
    assert in_doubt == {("tower", "roof_mesh")}
