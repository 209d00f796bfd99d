"""Attributes, the map, and what becomes of the inventory's rows."""

import pytest

from lpsaudit.core.errors import InputError

INVENTORY = """
buildings: [{id: b, height: 30, outline: [[-10, -10], [10, -10], [10, 10], [-10, 10]]}]
rods:
  - {id: r, name: 东杆, building: b, x: 9, y: 0, base: 30, top: 44, tip_length: 0.8}
  - {id: old, building: b, x: -9, y: 0, base: 30, top: 45}
terminals: [{id: t}]
bonds: [{id: strap, from: old, to: t}]
"""


@pytest.mark.parametrize(
    ("attributes", "top"),
    [
        ({"杆顶标高": "+45.000"}, 45),
        ({"顶标高": "▽45.000"}, 45),
        ({"TOP_LEVEL": "EL.+45.00"}, 45),
        ({"杆顶高度": "４５米"}, 45),
        ({"top": "45000mm"}, 45),
        ({"TOP": "45000"}, 45),
        ({"杆底标高": "%%p0.000", "杆高": "H=15m"}, 15),
        ({"杆底标高": "-0.300", "杆长": "15000"}, 14.7),
    ],
)
def test_heights_as_drawings_write_them(plan, attributes, top):
    plan.rod((9000, 0), **attributes)
    assert plan.imported().of("r", "top") == top


def test_levels_count_from_the_ground_that_is_given(plan):
    plan.radome.attribs[0].dxf.text = "1296.500"
    plan.rod((9000, 0), 杆顶标高="1305.000", 杆底高度="30")
    with pytest.raises(InputError, match="--ground"):
        plan.imported()
    assert plan.read(ground=1260).of("r", "base", "top") == (30, 45)


def test_any_field_can_be_an_attribute_and_other_tags_are_named(plan):
    plan.rod((9000, 0), 顶部金属体规格="%%c16", 厂家="某厂")
    result = plan.imported()
    assert result.inventory.by_id["r"].values["tip_section"].diameter == 16
    assert "厂家" in result.notes


def test_every_bad_attribute_is_reported_with_its_handle(plan):
    handles = [plan.rod((x, 0), id=str(x), 杆顶标高="高").dxf.handle for x in (9000, -9000)]
    with pytest.raises(InputError) as error:
        plan.imported()
    assert [problem.source.cell for problem in error.value.problems] == [f"#{each}" for each in handles]


def test_the_drawing_wins_and_the_rest_of_the_row_stays(plan):
    plan.rod((9000, 1000), 杆顶标高="45")
    assert plan.imported(INVENTORY).of("r", "y", "base", "top", "tip_length", "name") == (
        1,
        30,
        45,
        0.8,
        "东杆",
    )


def test_a_length_is_added_to_the_base_in_the_inventory(plan):
    plan.rod((9000, 0), 杆长="12m")
    assert plan.imported(INVENTORY).of("r", "top") == 42


@pytest.mark.parametrize(
    ("attributes", "top", "is_doubted"),
    [
        ({"杆高": "46m"}, 46, True),
        ({"杆高": "16m"}, 46, False),
        ({"杆长": "46m"}, 76, False),
        ({"杆高": "46m", "杆顶标高": "46"}, 46, False),
    ],
)
def test_a_height_that_could_be_a_length_gets_the_lower_reading(plan, attributes, top, is_doubted):
    plan.rod((9000, 0), **attributes)
    result = plan.imported(INVENTORY)
    assert (result.of("r", "top"), "could be its length" in result.cautions) == (top, is_doubted)


def test_the_inventory_can_settle_that_a_height_is_a_length(plan):
    plan.rod((9000, 0), 杆高="15m")
    assert plan.imported("rods: [{id: r, base: 10, top: 25}]").of("r", "top") == 25


def test_a_rod_that_is_no_longer_drawn_is_pointed_out_or_pruned(plan):
    plan.rod((9000, 0))
    assert "into.yaml:6: old is in the inventory but not in the drawing" in plan.imported(INVENTORY).cautions
    pruned = plan.read(INVENTORY, prune=True)
    assert {"old", "strap"}.isdisjoint(pruned.inventory.by_id)
    assert "b is in the inventory but not in the drawing" in pruned.cautions


@pytest.mark.parametrize("by", ["place", "name", "handle"])
def test_a_thing_without_an_id_finds_its_row(plan, by):
    rod = plan.rod((9000, 50 if by == "place" else 3000), id=None, looks={"layer": "接闪杆"})
    if by == "name":
        plan.label("东杆", (9300, 3000), "接闪杆")
    into = INVENTORY.replace("tip_length: 0.8", f"drawing: '接闪杆 #{rod.dxf.handle * (by == 'handle')}'")
    result = plan.imported(into)
    assert (result.all("rods", "id"), result.of("r", "top")) == (["old", "r"], 45)


def test_a_rod_that_matches_no_row_is_pointed_out(plan):
    plan.rod((50000, 0), id=None)
    assert "only a symbol in a legend" in plan.imported(INVENTORY).cautions


def test_a_rod_moved_off_its_roof_is_pointed_out(plan):
    plan.rod((15000, 0))
    assert "r is outside b" in plan.imported(INVENTORY).cautions


def test_a_fixture_on_a_bracket_counts_as_on_the_roof(plan):
    plan.block("障碍灯")
    plan.put("障碍灯", (10400, 0), 编号="lamp")
    assert plan.imported(INVENTORY).of("lamp", "building") == "b"


def test_a_terminal_takes_its_building_and_what_it_serves(plan):
    plan.block("接地端子")
    plan.put("接地端子", (9000, 500), 编号="t", 楼层="屋面", 服务对象="r")
    assert plan.imported(INVENTORY).of("t", "location", "near") == ("b", ("r",))


def test_a_flat_wire_keeps_the_heights_of_its_ends(plan):
    plan.space.add_line((21000, 0), (-20000, 0), dxfattribs={"layer": "接闪线"})
    plan.label("编号=w", (0, 300), "接闪线")
    result = plan.imported("wires: [{id: w, start: [-20, 0, 12], end: [20, 0, 14]}]")
    assert result.of("w", "start", "end") == ((21, 0, 14), (-20, 0, 12))


def test_copies_on_each_other_are_one_but_one_id_in_two_places_is_refused(plan):
    plan.rod((9000, 0))
    plan.rod((9000, 2))
    assert plan.imported().all("rods", "id") == ["r"]
    plan.rod((-9000, 0))
    with pytest.raises(InputError, match="r is already drawn at"):
        plan.imported()


def test_a_label_between_two_things_is_given_to_neither(plan):
    for x in (8000, 9000):
        plan.space.add_circle((x, 0), 100, dxfattribs={"layer": "接闪杆"})
    plan.label("杆顶标高=45", (8500, 0), "接闪杆")
    result = plan.imported()
    assert [row.values.get("top") for row in result.inventory.rows("rods")] == [None, None]
    assert "not clear what" in result.cautions


@pytest.mark.parametrize("hide", ["freeze", "off"])
def test_rods_on_a_hidden_layer_do_not_count(plan, hide):
    getattr(plan.document.layers.add("旧方案"), hide)()
    plan.rod((9000, 0), into=plan.block("group"))
    plan.put("group", (0, 0), looks={"layer": "旧方案"})
    result = plan.imported()
    assert "rods" not in result.inventory.tables
    assert "旧方案" in result.cautions


def test_paper_space_legends_and_other_words_are_not_rods(plan):
    plan.rod((9000, 0), into=plan.document.paperspace())
    plan.rod((9000, 0), into=plan.block("图例"))
    plan.put("图例", (0, 0))
    for layer in ("PRODUCT", "接闪杆保护范围", "接闪杆基础"):
        plan.space.add_circle((9000, 0), 100, dxfattribs={"layer": layer})
    result = plan.imported()
    assert "rods" not in result.inventory.tables
    assert "Paper space" in result.notes


def test_a_map_of_ones_own_goes_first(plan):
    plan.block("JSG").add_circle((0, 0), 100)
    plan.put("JSG", (9000, 0), NO="r", BG="45")
    plan.rod((-9000, 0), id="unwanted")
    own = """
format: 1
things:
  - {is: rods, blocks: [jsg*], set: {base: 30 m, purpose: perimeter}}
  - {is: ignored, blocks: [避雷针]}
attributes: {rods: {id: [NO], top: [BG]}}
"""
    assert plan.imported(map=own).all("rods", "id", "base", "top", "purpose") == [("r", 30, 45, "perimeter")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("things: [{is: rod, layers: [a]}]", "must be one of"),
        ("things: [{is: rods, layer: [a]}]", "Did you mean “layers”"),
        ("things: [{is: rods}]", "matches nothing"),
        ("things: [{is: rods, layers: [a], set: {purpose: x}}]", "Cannot read purpose"),
        ("attributes: {rods: {topp: [a]}}", "Did you mean “top”"),
    ],
)
def test_a_bad_map_is_refused_at_its_line(plan, text, message):
    with pytest.raises(InputError, match=f"map.yaml:2: .*{message}"):
        plan.imported(map=f"format: 1\n{text}")
