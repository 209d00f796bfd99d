"""What is worked out from tape, down conductors, the ring and terminals, on a roof of 20 m by 20 m."""

import pytest

INVENTORY = """
buildings: [{id: b, roof_mesh: 5×5 m, down_conductors: 12, down_conductor_spacing: 7 m}]
electrodes: [{id: earth, building: b, kind: foundation}, {id: ring, building: b, kind: ring}]
bonds: [{id: links, from: ring, to: earth, count: 8}]
"""
CORNERS = [(-10, -10), (10, -10), (10, 10), (-10, 10)]
EDGE = [*CORNERS, CORNERS[0]]


def line(plan, layer, *points):
    return plan.space.add_lwpolyline([(1000 * x, 1000 * y) for x, y in points], dxfattribs={"layer": layer})


@pytest.fixture
def roof(plan):
    line(plan, "建筑轮廓", *EDGE)
    plan.label("编号=b 屋面标高+30.000", (0, 8000), "建筑轮廓")
    return plan


@pytest.mark.parametrize(
    ("lines", "mesh", "is_edged"),
    [
        ([EDGE], "20×20 m", True),
        ([EDGE, [(-10, 0), (9.98, 0)], [(0, -10), (0, 10)]], "10×10 m", True),
        ([EDGE, [(-10, 0), (10, 0)], [(0, -10), (0, 5)]], "20×10 m", True),
        ([[(-10, -10), (0, -10), (0, 0), (-10, 0), (-10, -10)]], "none", False),
        # The cells of 10×10 are allowed; the smaller strip of 20×2 is not.
        ([EDGE, [(-10, 0), (10, 0)], [(-10, 8), (10, 8)], [(0, -10), (0, 8)]], "20×2 m", True),
    ],
)
def test_the_mesh_is_its_worst_cell(roof, lines, mesh, is_edged):
    for points in lines:
        line(roof, "WIRE-避雷", *points)
    result = roof.imported(INVENTORY)
    assert (result.written("b", "roof_mesh"), result.of("b", "edge_tape")) == (mesh, is_edged)


def test_a_mesh_that_is_gone_from_the_next_revision_is_doubted(roof):
    tape = line(roof, "接闪带", *EDGE)
    first = roof.imported(INVENTORY)
    roof.space.delete_entity(tape)
    assert (first.doubts, roof.imported(first.inventory).doubts) == (set(), {("b", "roof_mesh")})


def test_down_conductors_are_counted_and_spaced_along_the_perimeter(roof):
    for x, y in (*CORNERS[:3], (0, 0)):
        for radius in (100, 200):
            roof.space.add_circle((1000 * x, 1000 * y), radius, dxfattribs={"layer": "引下线"})
    line(roof, "引下线", (-10, 5), (-11, 6))
    result = roof.imported(INVENTORY)
    assert (result.of("b", "down_conductors"), result.written("b", "down_conductor_spacing")) == (4, "25 m")


@pytest.mark.parametrize(
    ("places", "is_even", "doubts"),
    [
        ([(1, 0), (0, 1), (-1, 0), (0, -1)], True, set()),
        ([(1, -0.5), (1, 0), (1, 0.5)], False, set()),
        # The ring is 96 m long. The widest gaps are 12 + 21 = 33 m and 12 + 24 + 3 = 39 m; the mean is 24 m.
        ([(1, 0), (0, 1), (-1, -0.9), (0, -1)], True, set()),
        ([(0, -1), (1, 0), (0, 1), (-0.9, -1)], True, {("ring", "links_evenly_spread")}),
    ],
)
def test_the_links_of_a_ring(roof, places, is_even, doubts):
    line(roof, "WIRE-接地", *((1.2 * x, 1.2 * y) for x, y in EDGE))
    for x, y in places:
        line(
            roof,
            "WIRE-接地",
            (10 * x, 10 * y),
            (12 * x if abs(x) == 1 else 10 * x, 12 * y if abs(y) == 1 else 10 * y),
        )
    result = roof.imported(INVENTORY)
    assert (result.of("links", "count"), result.of("ring", "links_evenly_spread")) == (len(places), is_even)
    assert result.doubts == doubts


def test_a_ring_that_does_not_close_is_doubted(roof):
    line(roof, "环形接地体", *((1.2 * x, 1.2 * y) for x, y in CORNERS))
    assert roof.imported(INVENTORY).doubts == {("ring", None)}


def test_a_terminal_is_near_the_rod_beside_it(roof):
    roof.rod((9000, 0))
    roof.block("接地端子")
    roof.put("接地端子", (9000, 1000), 编号="beside")
    roof.put("接地端子", (-9000, 0), 编号="far")
    result = roof.imported("rods: [{id: r}]\nterminals: [{id: far, near: [r]}]")
    assert (result.of("beside", "near"), result.doubts) == (("r",), {("far", "near")})
