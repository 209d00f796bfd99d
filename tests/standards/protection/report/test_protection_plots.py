import json

import pytest

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.documents.plots import svg_text
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.standards.protection.report.networks import bonding_trees, network_section, power_trees
from lpsaudit.standards.protection.report.trees import MAX_LINES, fitted
from lpsaudit.standards.protection.report.zone_plot import zone_plot
from lpsaudit.standards.protection.zone_views import zone_views
from lpsaudit.standards.rulebook import load_rules


def audited(**tables):
    data = json.dumps({"station": {"id": "s"}, **tables}).encode()
    return Audit(parse_inventory(data, "s.json", None), load_rules([]))


def station(**tables):
    return build_result(audited(**tables))


def zone_plots(audit):
    result = json.loads(json.dumps(build_result(audit)))
    return [zone_plot(result, view) for view in zone_views(audit, result)]


def bonded(pairs, **tables):
    ends = sorted({end for pair in pairs for end in pair} - {"earth"})
    return station(
        parts=[{"id": end, "kind": "large_metal"} for end in ends],
        bonds=[{"id": f"b{index}", "from": a, "to": b} for index, (a, b) in enumerate(pairs)],
        **tables,
    )


def nodes(trees):
    for node in trees:
        yield node
        yield from nodes(node.children)


def texts(trees):
    return [[line.text for line in node.lines] for node in nodes(trees)]


@pytest.fixture(scope="module")
def faulty():
    return Audit(load_inventory(INVENTORIES / "faulty.yaml"), load_rules([]))


def test_every_bond_is_drawn_once_with_breaches_and_the_island_in_words(faulty):
    trees = fitted(bonding_trees(build_result(faulty)))
    links = [child.link for node in nodes(trees) for child in node.children]
    assert sum(not link.dotted for link in links) == len(faulty.inventory.rows("bonds"))
    assert ["→ 等电位连接带", "连接导体  × 6.8"] in texts(trees)
    assert [lines[0] for lines in texts(trees) if "孤岛：未通向接地体" in lines] == ["入户水管  × 6.3"]


def test_an_open_bond_is_drawn_broken_and_nothing_hangs_from_it():
    earthed, *apart = bonding_trees(
        station(
            electrodes=[{"id": "earth"}],
            parts=[{"id": "pipe", "kind": "service_pipe"}],
            bonds=[{"id": "strap", "from": "pipe", "to": "earth", "resistance": "OL"}],
        )
    )
    (stub,) = earthed.children
    assert (stub.link.label, stub.link.is_broken, stub.children) == ("×", True, [])
    assert texts([stub])[0][:2] == ["→ 入户金属管道 pipe", "连接导体不导通  × 6.3"]
    assert [("pipe" in lines[0], lines[-1]) for lines in texts(apart)] == [(True, "未通向接地体")]


def test_what_hangs_on_a_fed_panel_is_not_called_an_island():
    result = station(
        electrodes=[],
        panels=[{"id": "main"}, {"id": "sub"}],
        parts=[{"id": "duct"}],
        feeders=[{"id": "f", "from": "main", "to": "sub"}],
        bonds=[{"id": "b", "from": "sub", "to": "duct"}],
    )
    assert texts(bonding_trees(result))[0][-1] == "经配电线路的 PE 线接地"


def test_the_power_tree_has_its_spds(faulty):
    (tree,) = power_trees(build_result(faulty))
    assert texts([tree])[:2] == [
        ["变压器低压柜", "◆ SPD T1 测点 62"],
        ["总配电柜", "◆ SPD T1 测点 56  × 11.4"],
    ]
    assert tree.children[0].link.label == "35 m"


def test_a_ups_loop_with_no_source_is_still_drawn():
    feeders = [{"id": "in", "from": "panel", "to": "ups"}, {"id": "out", "from": "ups", "to": "panel"}]
    result = station(panels=[{"id": "panel"}], equipment=[{"id": "ups", "role": "ups"}], feeders=feeders)
    assert [node.kind for node in nodes(power_trees(result))] == ["thing", "thing", "reference"]


def test_nothing_is_called_an_island_while_the_electrodes_are_not_surveyed():
    assert texts(bonding_trees(bonded([("a", "b")])))[0][-1] == "? 未能确认接地"
    assert texts(bonding_trees(bonded([("a", "b")], electrodes=[])))[0][-1] == "孤岛：未通向接地体"


@pytest.mark.parametrize(
    "pairs",
    [
        [("earth", f"p{index}") for index in range(300)],
        [("earth", "p0"), *((f"p{index}", f"p{index + 1}") for index in range(300))],
        [(f"p{index}", f"q{index}") for index in range(150)],
    ],
    ids=["star", "chain", "islands"],
)
def test_a_huge_network_fits_a_page_and_says_that_it_is_not_whole(pairs):
    result = bonded(pairs, electrodes=[{"id": "earth"}])
    trees = fitted(bonding_trees(result))
    assert sum(tree.height for tree in trees) <= MAX_LINES + 8
    assert any(node.kind == "remark" for node in nodes(trees))
    width, height = network_section(result).blocks[0].drawing.get_size_inches()
    assert height * 7 / width <= 9.01


def test_an_island_outlasts_the_sound_part_of_a_huge_network():
    pairs = [*(("earth", f"p{index}") for index in range(200)), ("x", "y")]
    trees = fitted(bonding_trees(bonded(pairs, electrodes=[{"id": "earth"}])))
    assert any("孤岛：未通向接地体" in lines for lines in texts(trees))


def test_there_is_no_figure_of_nothing():
    assert zone_plots(audited()) == network_section(station()).blocks == []


def test_the_radome_and_the_fixture_in_breach_are_drawn(faulty):
    radome, beacon = zone_plots(faulty)
    assert "天线罩" in radome.caption
    # The sphere rests on four tips 45 m up and 6.5√2 m out: 45 + √(45² − 84.5) − 45 − 43.8.
    assert beacon.caption == "航空障碍灯与保护范围（余量 0.251 m，不符合）"
    assert any(each.get_hatch() for each in beacon.drawing.axes[2].collections)
    assert not any(each.get_hatch() for each in radome.drawing.axes[2].patches)
    assert 45.5 in [getattr(each, "radius", None) for each in beacon.drawing.axes[2].patches]
    assert svg_text(radome.drawing) == svg_text(zone_plots(faulty)[0].drawing)


def test_a_margin_known_only_from_below_says_so():
    (figure,) = zone_plots(audited(radome={"id": "r", "x": 0, "y": 0, "z": 2, "diameter": 3}))
    assert "≥ -3.500 m" in figure.caption
