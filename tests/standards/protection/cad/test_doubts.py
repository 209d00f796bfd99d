"""What an import could not read is stored in the inventory, and a mended drawing clears it."""

import pytest

SQUARE = [(-10000, -10000), (10000, -10000), (10000, 10000), (-10000, 10000)]
LAST_REVISION = "rods: [{id: r, x: 9, y: 0, base: 30, top: 44.3}]\n"


@pytest.fixture
def roof(plan):
    plan.space.add_lwpolyline(SQUARE, close=True, dxfattribs={"layer": "建筑轮廓"})
    plan.label("编号=b 屋面标高+30.000", (0, 8000), "建筑轮廓")
    return plan


def test_a_height_that_is_not_read_is_doubted_until_the_drawing_gives_it(roof):
    roof.put("避雷针", (9000, 0), 编号="r")
    own = "doubts: [{id: mine, thing: r, cause: rusty}]"
    first = roof.imported(LAST_REVISION + own)
    assert first.doubts == {("r", None), ("r", "top")}
    assert "44.3 m may be that of the last revision" in first.of("cad-doubt-1", "cause")
    assert roof.imported(first.inventory).all("doubts", "id") == ["cad-doubt-1", "mine"]
    roof.label("杆顶标高+43.000", (9300, 300), "TEXT")
    mended = roof.imported(first.inventory)
    assert (mended.of("r", "top"), mended.all("doubts", "id")) == (43, ["mine"])


def test_an_earthing_plan_settles_no_doubt_about_the_roof(roof):
    roof.put("避雷针", (9000, 0), 编号="r")
    first = roof.imported(LAST_REVISION)
    for insert in roof.space.query("INSERT"):
        roof.space.delete_entity(insert)
    assert roof.imported(first.inventory, origin=(0, 0)).doubts == {("r", "top")}


@pytest.mark.parametrize(
    "text",
    [
        "杆顶标高+43.000",
        "r 杆顶标高 43.000m",
        "避雷针顶标高为43.00",
        "杆顶标高：+43.000（共4支）",
        "杆顶标高(m)=43",
        "接闪杆（杆顶标高+43.000）",
        "杆底+30.000，杆顶+43.000，余同",
        "TOP LEVEL +43.000 typ.",
        "杆长13m",
        "r +43.000",
    ],
)
@pytest.mark.parametrize("layer", ["接闪杆", "PUB_TEXT"])
def test_levels_in_ordinary_words(roof, text, layer):
    roof.space.add_circle((9000, 0), 200, dxfattribs={"layer": "接闪杆"})
    roof.label(text, (9300, 300), layer)
    result = roof.imported(LAST_REVISION)
    assert (result.of("r", "top"), result.doubts) == (43, set())


@pytest.mark.parametrize(
    "text",
    [
        "女儿墙顶标高+45.000",
        "杆顶标高+44.300 改为 +43.000",
        "杆顶标高=待定",
        "杆顶标高44.3/43",
        "杆顶标高+44.3 杆顶+43",
    ],
)
def test_an_unclear_level_is_doubted(roof, text):
    roof.space.add_circle((9000, 0), 200, dxfattribs={"layer": "接闪杆"})
    roof.label(text, (9300, 300), "PUB_TEXT")
    assert roof.imported(LAST_REVISION).doubts in ({("r", "top")}, {("r", None)})


def test_a_leader_takes_its_text_to_the_thing(roof):
    roof.space.add_circle((9000, 0), 200, dxfattribs={"layer": "接闪杆"})
    roof.space.add_leader([(9000, 0), (15000, 6000)])
    roof.label("杆顶标高+43.000", (15200, 6100), "0")
    assert roof.imported(LAST_REVISION).of("r", "top") == 43


def test_a_rod_that_is_no_longer_drawn_is_doubted_but_a_far_mast_is_not(roof):
    rods = "rods: [{id: r, x: 9, y: 0}, {id: mast, x: 90, y: 0}]"
    assert roof.imported(rods).doubts == {("r", None)}


@pytest.mark.parametrize(("name", "x", "count"), [("水箱", 8000, 1), ("水箱", 30000, 0), ("雨水口", 8000, 0)])
def test_an_unknown_block_on_the_roof_is_doubted(roof, name, x, count):
    roof.block(name).add_circle((0, 0), 500)
    roof.put(name, (x, 0))
    assert len(roof.imported().doubts) == count
    assert not roof.read(map=f"format: 1\nthings: [{{is: background, blocks: [{name}]}}]").doubts


@pytest.mark.parametrize(
    ("scale", "written", "diameter", "is_doubted"),
    [(0.1, {"半径": "5900"}, 11.8, False), (0.1, {}, 1.18, True), (2, {"直径": "11800"}, 11.8, True)],
)
def test_the_drawn_radome_against_the_written_one(roof, scale, written, diameter, is_doubted):
    roof.radome.set_scale(scale)
    for tag, text in written.items():
        roof.radome.add_attrib(tag, text)
    result = roof.imported()
    assert (result.of("radome", "diameter"), ("radome", "diameter") in result.doubts) == (
        diameter,
        is_doubted,
    )


@pytest.mark.parametrize(
    ("text", "factor", "is_doubted"),
    [("<>", 1, False), ("<>", 0.001, False), ("20.0", 1, False), ("10000", 1, True), ("<>", 0.5, True)],
)
def test_dimensions_that_belie_the_scale(roof, text, factor, is_doubted):
    style = {"dimlfac": factor}
    roof.space.add_linear_dim((0, -12000), *SQUARE[:2], text=text, override=style).render()
    assert ("drawn 2 times" in roof.imported().cautions) == is_doubted


def test_a_radome_that_is_drawn_smaller_than_listed_stays_in_doubt(roof):
    again = roof.imported(roof.imported("radome: {diameter: 14}").inventory)
    assert (again.of("radome", "diameter"), again.doubts) == (14, {("radome", "diameter")})
    roof.radome.add_attrib("直径", "11800")
    assert roof.imported(again.inventory).doubts == set()
