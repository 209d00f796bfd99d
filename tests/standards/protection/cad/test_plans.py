"""Model spaces as offices fill them: several plans, legends, references and loose lines."""

import pytest
from ezdxf.xclip import XClip

from lpsaudit.core.errors import InputError

WALLS = {"layer": "建筑轮廓"}


def square(plan, x, half=10000):
    corners = [(x - half, -half), (x + half, -half), (x + half, half), (x - half, half)]
    plan.space.add_lwpolyline(corners, close=True, dxfattribs=WALLS)


@pytest.mark.parametrize(
    ("title", "count"), [("一层平面图", 1), ("1-1 剖面", 1), ("总平面图", 2), ("配电房", 2)]
)
def test_another_view_is_left_out_but_a_neighbour_is_not(plan, title, count):
    square(plan, 0)
    square(plan, 45000)
    plan.label(title, (45000, -13000), "PUB_TEXT")
    assert len(plan.imported().all("buildings", "id")) == count


def test_a_window_chooses_between_two_designs(plan):
    plan.rod((9000, 0), 杆顶标高="45")
    plan.put("天线罩", (60000, 0), 球心标高="+36.500")
    plan.rod((68000, 0), 杆顶标高="46")
    with pytest.raises(InputError, match=r"Choose one: .*--window=52100,-7900,70200,7900"):
        plan.imported()
    assert plan.read(window=(52100, -7900, 70200, 7900)).of("r", "x", "top") == (8, 46)


def test_a_symbol_with_only_its_name_beside_it_is_a_legend(plan):
    square(plan, 0)
    plan.rod((9000, 0))
    plan.put("避雷针", (13000, -9000))
    plan.label("避雷针", (14000, -9150), "PUB_TEXT")
    assert plan.imported().all("rods", "id") == ["r"]


def test_bolts_round_a_point_are_no_rods(plan):
    plan.space.add_point((9000, 0), dxfattribs={"layer": "接闪杆"})
    for x, y in ((8700, 0), (9300, 0), (9000, 300), (9000, -300)):
        plan.space.add_circle((x, y), 15, dxfattribs={"layer": "接闪杆"})
    assert plan.imported().all("rods", "x", "y") == [(9, 0)]


def test_a_clipped_reference_shows_only_part_of_a_wire(plan):
    base = plan.block("底图")
    base.add_line((-20000, 0), (20000, 0), dxfattribs={"layer": "底图$0$接闪线"})
    plan.rod((15000, 0), into=base)
    XClip(plan.put("底图", (0, 9000))).set_block_clipping_path([(-5000, -1000), (5000, 1000)])
    plan.label("标高+46.000", (0, 9300), "0")
    result = plan.imported()
    assert result.all("wires", "start", "end") == [((-5, 9, 46), (5, 9, 46))]
    assert "rods" not in result.inventory.tables


def test_faces_are_one_building_unless_their_heights_differ(plan):
    for y in (-10000, 10000):
        plan.space.add_line((-10000, y), (19980, y), dxfattribs=WALLS)
    for x in (-10000, 10000, 20000):
        plan.space.add_line((x, -10000), (x, 10000), dxfattribs=WALLS)
    plan.label("屋面标高+30.000", (0, 8000), "PUB_TEXT")
    (outline,) = plan.imported().all("buildings", "outline")
    assert set(outline) == {(-10, -10), (20, -10), (20, 10), (-10, 10)}
    plan.label("屋面标高+8.000", (15000, 0), "PUB_TEXT")
    assert plan.imported().all("buildings", "height") == [8, 30]


@pytest.mark.parametrize(("written", "size"), [({}, (2.4, 1, 0)), ({"尺寸": "400×900×700"}, (0.4, 0.9, 0.7))])
def test_a_unit_that_is_drawn_to_scale(plan, written, size):
    plan.block("空调室外机").add_lwpolyline([(0, 0), (2400, 0), (2400, 1000), (0, 1000)], close=True)
    plan.put("空调室外机", (7000, 0), 编号="ac", 顶标高="31", **written)
    result = plan.imported()
    assert result.of("ac", "x", "y", "size") == (8.2, 0.5, size)
    assert result.doubts == ({("ac", "size")} if written else set())
