"""Where things land. Every expected place is worked out by hand from the transformation."""

import math

import pytest
import shapely

from lpsaudit.core.errors import InputError

SQUARE = [(-10000, -10000), (10000, -10000), (10000, 10000), (-10000, 10000)]
WALLS = {"layer": "建筑轮廓"}


def test_survey_coordinates_are_shifted_to_the_radome_and_turned_to_north(plan):
    east, north = 38_512_340_000, 3_081_260_000
    plan.radome.dxf.insert = (east, north)
    plan.rod((east - 9000, north))
    plan.block("指北针")
    plan.put("指北针", (0, 0), looks={"rotation": 90})  # north is to the left
    assert plan.imported().of("r", "x", "y") == (0, 9)
    assert plan.read(north=-90).of("r", "x", "y") == (0, -9)
    assert plan.read(north=0, origin=(east, north - 1000)).of("r", "x", "y") == (-9, 1)


def test_a_radome_off_the_axis_stays_where_the_inventory_has_it(plan):
    plan.rod((9000, 0))
    assert plan.imported("radome: {x: 1, y: 2}").of("r", "x", "y") == (10, 2)


def test_north_from_the_geographic_location(plan):
    plan.rod((9000, 0))
    plan.space.new_geodata().dxf.north_direction = (1, 0)
    assert plan.imported().of("r", "x", "y") == (0, 9)


def test_an_unclear_north_or_axis_is_asked_for(plan):
    plan.rod((9000, 0))
    plan.document.header["$NORTHDIRECTION"] = 0.5
    with pytest.raises(InputError, match="--north"):
        plan.imported()
    plan.block("指北针")
    for rotation in (0, 30):
        plan.put("指北针", (0, 0), looks={"rotation": rotation})
    with pytest.raises(InputError, match="arrows disagree"):
        plan.imported()
    plan.space.delete_entity(plan.radome)
    with pytest.raises(InputError, match="--origin"):
        plan.imported(north=0)


@pytest.mark.parametrize(
    ("looks", "place"),
    [
        ({"rotation": 90}, (-1, 8)),
        ({"xscale": -1}, (-8, 1)),
        ({"xscale": 2, "yscale": -3, "rotation": 90}, (3, 16)),
        ({"extrusion": (0, 0, -1)}, (-8, 1)),
    ],
)
def test_nested_blocks(plan, looks, place):
    plan.rod((3000, 1000), into=plan.block("inner", base_point=(1000, 0)))
    plan.put("inner", (6000, 0), into=plan.block("outer"))
    plan.put("outer", (0, 0), looks=looks)
    assert plan.imported().of("r", "x", "y") == place


def test_a_block_turned_inside_a_stretched_one(plan):
    plan.rod((4000, 0), into=plan.block("inner"))
    plan.put("inner", (0, 0), into=plan.block("outer"), looks={"rotation": 30})
    plan.put("outer", (0, 0), looks={"yscale": 4})
    assert plan.imported().of("r", "x", "y") == pytest.approx((2 * math.sqrt(3), 8))


def test_an_array_gives_a_rod_for_each_cell(plan):
    plan.rod((-6500, -6500), id=None).grid(size=(2, 2), spacing=(13000, 13000))
    assert plan.imported().all("rods", "x", "y") == [(x, y) for x in (-6.5, 6.5) for y in (-6.5, 6.5)]


def test_a_circle_seen_from_below(plan):
    plan.space.add_circle((9000, 1000), 100, dxfattribs={"layer": "接闪杆", "extrusion": (0, 0, -1)})
    assert plan.imported().all("rods", "x", "y") == [(-9, 1)]


def test_a_symbol_far_from_its_base_point_is_where_it_is_seen(plan):
    plan.block("接闪杆A").add_circle((9000, 0), 200)
    plan.put("接闪杆A", (0, 1000))
    assert plan.imported().all("rods", "x", "y") == [(9, 1)]


def test_layer_0_takes_the_layer_of_its_block(plan):
    group = plan.block("A$C1")
    group.add_circle((9000, 0), 100)
    group.add_circle((-9000, 0), 100)
    group.add_circle((0, 9000), 100, dxfattribs={"layer": "雨水口"})
    insert = plan.put("A$C1", (0, 0), looks={"layer": "E-LPS-ROD"})
    result = plan.imported()
    assert result.all("rods", "x", "y") == [(-9, 0), (9, 0)]
    assert result.all("rods", "drawing")[0] == f"E-LPS-ROD #{insert.dxf.handle}/{group[0].dxf.handle}"


def test_a_dynamic_block_goes_by_its_real_name(plan):
    plan.document.appids.add("AcDbBlockRepBTag")
    anonymous = plan.document.blocks.new_anonymous_block()
    original = plan.document.blocks["避雷针"].block_record.dxf.handle
    anonymous.block_record.set_xdata("AcDbBlockRepBTag", [(1070, 1), (1005, original)])
    plan.put(anonymous.name, (9000, 0))
    assert plan.imported().all("rods", "x") == [9]


def test_a_light_inside_the_radome_block_is_a_thing_of_its_own(plan):
    plan.block("障碍灯")
    plan.put("障碍灯", (0, 0), into=plan.document.blocks["天线罩"], 编号="lamp", 顶标高="42.8")
    result = plan.imported()
    assert (result.of("lamp", "kind", "z"), result.of("radome", "diameter")) == (
        ("obstruction_light", 42.8),
        11.8,
    )


def test_arcs_in_an_outline(plan):
    corners = [(*corner, 1 if corner == SQUARE[1] else 0) for corner in SQUARE]
    plan.space.add_lwpolyline(corners, "xyb", close=True, dxfattribs=WALLS)
    (outline,) = plan.imported().all("buildings", "outline")
    assert shapely.Polygon(outline).area == pytest.approx(400 + 50 * math.pi, abs=0.15)
    assert max(x for x, _ in outline) == pytest.approx(20, abs=0.005)


def test_loose_lines_make_an_outline_and_an_open_one_is_pointed_out(plan):
    for start, end in zip(SQUARE, SQUARE[1:] + SQUARE[:1], strict=True):
        plan.space.add_line(start, end, dxfattribs=WALLS)
    plan.label("编号=b; H=30m", (0, 8000), "建筑轮廓")
    result = plan.imported()
    assert shapely.Polygon(result.of("b", "outline")).equals(shapely.box(-10, -10, 10, 10))
    assert (result.of("b", "height"), result.of("radome", "building"), result.cautions) == (30, "b", "")
    plan.space.add_line((30000, 0), (40000, 0), dxfattribs=WALLS)
    assert "closes no outline" in plan.imported().cautions


def test_a_parapet_drawn_double_is_one_building(plan):
    for scale in (1, 0.98):
        plan.space.add_lwpolyline([(x * scale, y * scale) for x, y in SQUARE], close=True, dxfattribs=WALLS)
    plan.label("雷达楼 屋面标高=+30.000", (0, 8000), "建筑轮廓")
    result = plan.imported("buildings: [{id: b, name: 雷达楼}]")
    assert result.all("buildings", "id", "height") == [("b", 30)]
    assert max(result.of("b", "outline")) == (10, 10)


def test_heights_from_geometry_with_height(plan):
    plan.space.add_lwpolyline(SQUARE, close=True, dxfattribs=WALLS | {"thickness": 30000})
    plan.space.add_line((9000, 0, 45000), (9000, 0, 30000), dxfattribs={"layer": "接闪杆"})
    plan.space.add_circle((-9000, 0, 30000), 50, dxfattribs={"layer": "接闪杆", "thickness": 14000})
    plan.space.add_point((0, 0, 42800), dxfattribs={"layer": "障碍灯"})
    plan.space.add_polyline3d(
        [(0, 9000, 40000), (9000, 0, 45000), (0, -9000, 41000)], dxfattribs={"layer": "接闪线"}
    )
    result = plan.imported()
    assert result.all("buildings", "height") == [30]
    assert result.all("rods", "x", "base", "top", "purpose") == [(-9, 30, 44, "radar"), (9, 30, 45, "radar")]
    assert result.all("fixtures", "z") == [42.8]
    assert result.all("wires", "start", "end") == [((0, 9, 40), (9, 0, 45)), ((9, 0, 45), (0, -9, 41))]


def test_no_height_is_invented(plan):
    plan.space.add_lwpolyline(SQUARE, close=True, dxfattribs=WALLS | {"elevation": 30000})
    plan.put("避雷针", (9000, 0, 45000), 编号="flat")
    plan.rod((-9000, 0), id="long", 杆长="15000")
    plan.space.add_line((0, 9000), (9000, 0), dxfattribs={"layer": "接闪线"})
    result = plan.imported()
    assert result.all("buildings", "height") + result.all("wires", "start") == [None, None]
    assert result.of("flat", "base", "top") == result.of("long", "base", "top") == (None, None)
    assert result.cautions.count("Neither the drawing nor the inventory") == 5


def test_a_written_height_that_the_geometry_belies_is_doubted(plan):
    plan.space.add_line((9000, 0, 30000), (9000, 0, 43000), dxfattribs={"layer": "接闪杆"})
    plan.label("杆顶标高=+45.000", (9500, 0), "接闪杆")
    result = plan.imported()
    assert "45 m, but is 43 m" in result.cautions
    assert (result.all("rods", "id")[0], "top") in result.doubts


def test_a_turned_box_is_held_by_a_larger_one(plan):
    plan.block("空调室外机")
    plan.put("空调室外机", (8000, 0), looks={"rotation": 45}, 编号="ac", 尺寸="1000x400x800")
    assert plan.imported().of("ac", "size") == pytest.approx((1.4 / math.sqrt(2), 1.4 / math.sqrt(2), 0.8))


@pytest.mark.parametrize(
    ("code", "cause"), [(0, "sets no usable unit"), (6, "11800 m.*in mm"), (1, "299.72 m")]
)
def test_a_unit_that_is_missing_or_absurd_is_asked_for(plan, code, cause):
    plan.document.units = code
    plan.rod((9000, 0))
    with pytest.raises(InputError, match=f"{cause}.*--units"):
        plan.imported()
    assert plan.read(unit="mm").of("r", "x") == 9


def test_a_unit_that_shrinks_the_known_radome_is_refused(plan):
    plan.radome.set_scale(0.1)
    with pytest.raises(InputError, match=r"1\.18 m"):
        plan.imported("radome: {diameter: 11.8}")


def test_a_radome_may_grow_to_any_believable_size(plan):
    result = plan.imported("radome: {id: dome, diameter: 3}")
    assert (result.of("dome", "diameter"), result.cautions) == (11.8, "")


def test_without_a_radome_only_rods_round_the_zero_place_the_axis(plan):
    plan.space.delete_entity(plan.radome)
    plan.rod((9000, 0), id="east")
    plan.rod((1000, 4000), id="north")
    with pytest.raises(InputError, match="--origin"):
        plan.imported()
    plan.rod((-9000, -3000), id="west")
    result = plan.imported()
    assert result.of("west", "x", "y") == (-9, -3)
    assert "taken as the radar axis" in result.cautions
