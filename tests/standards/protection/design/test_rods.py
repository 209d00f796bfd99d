"""Expected heights come from the closed form: a sphere on tips r from the axis sags R - √(R² - r²)."""

import json
import math
from fractions import Fraction

import pytest
import shapely
from tests.stations import CONFORMANCE

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.fixes.trial import added_breaches
from lpsaudit.core.errors import InputError
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.dump import dump_yaml, to_document
from lpsaudit.inventory.load import load_inventory
from lpsaudit.standards.protection.design.heights import lowest_heights
from lpsaudit.standards.protection.design.rod_design import design_rods
from lpsaudit.standards.protection.design.task import designed_rods
from lpsaudit.standards.rulebook import load_rules

STATION = CONFORMANCE / "station.yaml"
RODS = "rod-sw+rod-nw+rod-ne+rod-se"
TIP_DISTANCE = math.hypot(6.5, 6.5)


def closed_form(top_of_thing, margin=0.5, radius=45, distance=TIP_DISTANCE):
    sag = radius - math.sqrt(radius**2 - distance**2)
    return Fraction(math.ceil((top_of_thing + margin + sag) * 10), 10)


def audit_of(path=STATION, packs=(), **changes):
    return Audit(amend(load_inventory(path), **changes), load_rules(packs))


def statuses(audit, *clauses):
    return {each.status.value for each in audit.outcomes if each.rule.clauses[0] in clauses}


def pack(folder, text):
    (folder / "pack").mkdir()
    (folder / "pack" / "pack.yaml").write_text(f"format: 1\n{text}", encoding="utf-8")
    return [folder / "pack"]


def rule_pack(folder, subjects, require):
    return pack(
        folder,
        f"""pack: {{id: local, standard: DB 1, title: {{zh: 地方, en: Local}}, version: "1"}}
rules:
  - id: local-1
    clause: "1"
    level: shall
    title: {{zh: 规则, en: Rule}}
    for: "{subjects}"
    empty: not_applicable
    require: "{require}"
    fix: {{zh: 改, en: Mend}}
    examples: [{{expect: pass}}]
""".replace(
            "    empty: not_applicable\n", "" if subjects in ("radome", "station") else "    empty: breach\n"
        ),
    )


def saved(folder, audit):
    (folder / "in.yaml").write_bytes(dump_yaml(audit.inventory))
    return folder / "in.yaml"


def tall_tower():
    places = [(0, 7.9), (6.84, -3.95), (-6.84, -3.95)]
    rod = {"purpose": "radar", "building": "tower", "base": 80, "top": 95}
    outline = [[-8, -8], [8, -8], [8, 8], [-8, 8]]
    return audit_of(
        CONFORMANCE / "bare.yaml",
        add={
            "buildings": [{"id": "tower", "height": 80, "outline": outline, "roof_mesh": "10×10 m"}],
            "rods": [rod | {"id": f"rod-{n}", "x": x, "y": y} for n, (x, y) in enumerate(places, 1)],
        },
        set={
            "radome.z": 86.5,
            "radome.diameter": 11.8,
            "radome.antenna_lower_edge": 82.3,
            "radome.building": "tower",
        },
    )


@pytest.mark.parametrize("present", ["33 m", "45 m", "120 m", None])
def test_the_obstruction_light_sets_44_3_m_whatever_the_present_height(present):
    audit = audit_of(set={f"{RODS}.top": present})
    found = lowest_heights(audit)
    assert found.height == closed_form(42.8) == Fraction("44.3")
    assert [requirement.thing.id for requirement in found.set_by] == ["beacon"]
    assert Audit(amend(audit.inventory, **found.changes), audit.rules).verdict == "compliant"
    assert statuses(audit_of(set={f"{RODS}.top": "44.2 m"}), "7.2") == {"pass", "fail"}


def test_without_the_light_the_radome_sets_it():
    found = lowest_heights(audit_of(remove=["beacon"]))
    assert found.height == closed_form(36.5 + 5.9)
    assert [requirement.thing.id for requirement in found.set_by] == ["radome"]


def test_an_overridden_radius_changes_the_answer(tmp_path):
    packs = pack(tmp_path, "overrides: {sphere_radius: 30 m}\n")
    assert lowest_heights(audit_of(packs=packs)).height == closed_form(42.8, radius=30)


@pytest.mark.parametrize(
    "require",
    [
        "protection_margin >= 1 m",
        "100 cm <= margin(this, sphere_radius)",
        "not protection_margin < 1 m",
        "protection_margin - 0.4 m >= 0.6 m",
        "protection_margin >= 1 m or z < 10 m",
    ],
)
def test_an_added_margin_changes_the_answer_however_it_is_written(tmp_path, require):
    packs = rule_pack(tmp_path, "fixtures(kind: obstruction_light)", require)
    assert lowest_heights(audit_of(packs=packs)).height == closed_form(42.8, margin=1)


def test_a_margin_that_an_alternative_excuses_is_not_asked_for(tmp_path):
    packs = rule_pack(tmp_path, "fixtures(kind: obstruction_light)", "protection_margin >= 9 m or z > 10 m")
    assert lowest_heights(audit_of(packs=packs)).height == closed_form(42.8)


def test_lowering_adds_no_breach(tmp_path):
    found = lowest_heights(audit_of(packs=rule_pack(tmp_path, "radar_rods", "top - base >= 14.7 m")))
    assert (found.height, found.set_by) == (Fraction("44.7"), [])


def test_a_height_limit_is_named_as_what_stands_in_the_way(tmp_path):
    audit = audit_of(packs=rule_pack(tmp_path, "radar_rods", "top <= 44 m"), set={f"{RODS}.top": 43})
    design = design_rods(audit)
    assert design.proposal is None
    assert ([rule.id for rule in design.obstructing], design.exposed) == (["local-1"], ())


def test_unequal_tips_pass_and_none_can_go_lower():
    audit = audit_of()
    unequal = design_rods(audit).unequal
    changed = amend(audit.inventory, **unequal.changes)
    assert Audit(changed, audit.rules).verdict == "compliant"
    assert min(rod.values["top"] for rod in designed_rods(changed)) < 44
    for rod in designed_rods(changed):
        lower = amend(changed, set={(rod.id, "top"): float(rod.values["top"] - Fraction(1, 10))})
        assert "fail" in statuses(Audit(lower, audit.rules), "7.2")


def test_a_light_on_another_building_is_left_to_its_own_protection(cli, tmp_path):
    lamp = {"id": "lamp", "kind": "decorative_light", "building": "office", "x": -80, "y": 0, "z": 9}
    run = cli("design", "rods", saved(tmp_path, audit_of(add={"fixtures": [lamp]})), "--format", "json")
    document = json.loads(run.out)
    assert document["proposal"]["height_m"] == 44.3
    assert [each["id"] for each in document["elsewhere"]] == ["lamp"]


@pytest.mark.parametrize("unset", ["beacon.z", "fixtures"])
def test_a_design_that_could_not_allow_for_everything_is_incomplete(cli, tmp_path, unset):
    changes = {"remove": ["beacon", "ac-outdoor", "radio-antenna"]} if unset == "fixtures" else {}
    run = cli("design", "rods", saved(tmp_path, audit_of(unset=[unset], **changes)), "--lang", "en")
    assert run.status == 3
    assert "Caution" in run.out


@pytest.mark.parametrize("count", [3, 4, 6])
def test_placed_rods_meet_the_clauses_on_the_platform(count):
    audit = audit_of()
    found = design_rods(audit, count).proposal
    changed = amend(audit.inventory, **found.changes)
    assert to_document(changed) == to_document(found.audit.inventory)
    new = [f"rod-{n}" for n in range(5, count + 1)]
    bonds = [{"like": "b-rod-sw", "id": f"b-{id}", "from": id, "to": "earth-tower"} for id in new]
    after = Audit(amend(changed, add={"bonds": bonds}), audit.rules)
    rods = designed_rods(after.inventory)
    assert len(rods) == count
    assert all(
        shapely.box(-10, -10, 10, 10).contains(shapely.Point(r.values["x"], r.values["y"])) for r in rods
    )
    assert statuses(after, "7.2") == {"pass"}
    assert statuses(after, "6.4") == {"pass", "unknown"}  # nobody knows yet of a beam under the new place
    assert {each.row.id for each in added_breaches(audit, after)} == set(new)
    assert "b-rod-sw" in after.inventory.by_id
    # No layout beats the ring at 3 m from the radome; three rods must stand farther out.
    assert 0 <= found.height - closed_form(42.8, distance=8.9) <= (Fraction(1, 10) if count == 3 else 0)


def test_rods_without_a_bond_are_designed_as_earthed_and_the_design_says_so(cli, tmp_path):
    file, out = saved(tmp_path, audit_of(remove=["b-rod-ne", "b-rod-nw"])), tmp_path / "out.yaml"
    proposal = json.loads(cli("design", "rods", file, "--format", "json", "--write", out).out)["proposal"]
    assert (proposal["height_m"], proposal["to_be_earthed"]) == (44.3, ["rod-nw", "rod-ne"])
    assert proposal["verdict"] == "non_compliant"
    assert load_inventory(out).by_id.keys() == load_inventory(file).by_id.keys()
    assert "once rod-nw, rod-ne are earthed" in cli("design", "rods", file, "--lang", "en").out


def test_new_rods_leave_their_bonds_to_do_and_no_margin(cli):
    proposal = json.loads(cli("design", "rods", STATION, "--count", "6", "--format", "json").out)["proposal"]
    clauses = {each["clause"] for each in proposal["to_do"]}
    assert proposal["to_be_earthed"] == ["rod-5", "rod-6"]
    assert "7.6" in clauses
    assert not clauses & {"7.2", "12.1"}


def test_another_rod_that_is_not_earthed_gives_the_design_no_help():
    mast = {"id": "mast", "purpose": "other", "x": 0, "y": 11, "base": 0, "top": 70}
    assert lowest_heights(audit_of(add={"rods": [mast]})).height == closed_form(42.8)


def test_an_added_clearance_moves_the_rods(tmp_path):
    packs = rule_pack(tmp_path, "radar_rods", "radome_clearance >= 5 m")
    found = design_rods(audit_of(packs=packs), 4).proposal
    assert all(
        math.hypot(rod.values["x"], rod.values["y"]) >= 10.9 for rod in designed_rods(found.audit.inventory)
    )
    assert found.height == closed_form(42.8, distance=10.9)


def test_rods_that_cannot_be_bettered_stay_where_they_are():
    places = {"rod-sw": (-1, -1), "rod-nw": (-1, 1), "rod-ne": (1, 1), "rod-se": (1, -1)}
    moved = {
        (id, axis): 6.3 * sign for id, signs in places.items() for axis, sign in zip("xy", signs, strict=True)
    }
    assert design_rods(audit_of(set=moved), 4).proposal.audit.verdict == "compliant"


def test_rods_are_placed_round_a_radome_on_the_ground():
    found = design_rods(audit_of(CONFORMANCE / "bare.yaml"), 2).proposal
    assert statuses(found.audit, "7.2") == {"pass"}
    assert [rod.values["base"] for rod in designed_rods(found.audit.inventory)] == [0, 0]


def test_too_few_rods_names_the_clause():
    design = design_rods(audit_of(), 2)
    assert [rule.id for rule in design.obstructing] == ["qxt2-7.2-rod-count"]
    assert [len(designed_rods(each.proposal.audit.inventory)) for each in design.remedies] == [3]


def test_where_the_sphere_enters_from_the_side_it_says_what_would_work(cli, tmp_path):
    audit = tall_tower()
    run = cli("design", "rods", saved(tmp_path, audit), "--format=json", "--write", tmp_path / "out.yaml")
    document = json.loads(run.out)
    assert (run.status, document["proposal"], (tmp_path / "out.yaml").exists()) == (1, None, False)
    assert [each["id"] for each in document["exposed"]] == ["radome"]
    more, wider = document["remedies"]
    assert (len(more["rods"]), more["widening_m"], len(wider["rods"])) == (4, 0, 3)
    assert wider["widening_m"] > 0
    for remedy in (more, wider):
        rods = [
            {"id": f"new-{rod['id']}", "purpose": "radar", "building": "tower"}
            | {name: rod[f"{name}_m"] for name in ("x", "y", "base", "top")}
            for rod in remedy["rods"]
        ]
        outline = {"tower.outline": remedy["outline"]} if remedy["outline"] else {}
        built = amend(audit.inventory, remove=["rod-1", "rod-2", "rod-3"], add={"rods": rods}, set=outline)
        assert statuses(Audit(built, audit.rules), "7.2") == {"pass"}
        assert "warn" not in statuses(Audit(built, audit.rules), "6.4")


def test_an_unsurveyed_roof_is_asked_about_before_any_height_is_given_up(cli, tmp_path):
    audit = audit_of(unset=["tower.roof_mesh"], set={"ac-outdoor.x": 9})
    run = cli("design", "rods", saved(tmp_path, audit), "--lang", "en")
    assert run.status == 2
    assert "roof mesh" in run.err


@pytest.mark.parametrize(("name", "flags", "lowest"), [("o.xlsx", [], 44.3), ("o.json", ["--unequal"], 41.9)])
def test_write_gives_an_inventory_that_passes(cli, tmp_path, name, flags, lowest):
    out = tmp_path / name
    run = cli("design", "rods", STATION, "--write", out, *flags)
    assert run.status == 0
    assert "44.3 m" in run.out.splitlines()[0]
    assert "航空障碍灯" in run.out.splitlines()[1]
    assert float(min(rod.values["top"] for rod in designed_rods(load_inventory(out)))) == lowest
    assert cli("audit", out).status == 0
    assert cli("design", "rods", STATION, "--write", out).status == 2


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"remove": ["radome"]}, "no radome"),
        ({"unset": ["radome.diameter"]}, "diameter"),
        ({"unset": ["rod-ne.base"]}, "base height"),
        ({"set": {"rod-ne.x": 14}}, "stands off the roof"),
        ({"set": {"radome.z": 6.5}}, "from the ground, not from the roof"),
        ({"unset": [f"{RODS}.purpose"]}, "--count N"),
        ({"set": {"station.type": "x_band"}}, "put qxt2"),
    ],
)
def test_what_is_missing_is_named(cli, tmp_path, changes, message):
    audit = audit_of(**changes)
    run = cli("design", "rods", saved(tmp_path, audit), "--lang", "en")
    assert (run.status, lowest_heights(audit)) == (2, None)
    assert message in run.err


def test_a_rod_that_holds_a_wire_is_neither_lowered_below_it_nor_moved():
    wire = {"id": "span", "start": [-6.5, -6.5, 45], "end": [6.5, 6.5, 45]}
    audit = audit_of(add={"wires": [wire]})
    design = design_rods(audit)
    for proposal in filter(None, (design.proposal, design.unequal)):
        tips = {rod.id: rod.values["top"] for rod in designed_rods(proposal.audit.inventory)}
        assert tips["rod-sw"] == tips["rod-ne"] == 45 > tips["rod-nw"]
    assert design.proposal
    with pytest.raises(InputError, match="--count"):
        design_rods(audit, 3)
