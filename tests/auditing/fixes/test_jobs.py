"""Expected values are read from QX/T 2-2016, or worked out from it in the comments."""

from fractions import Fraction
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.stations import station

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.fixes.jobs import rectification
from lpsaudit.auditing.fixes.solver import Effort
from lpsaudit.auditing.fixes.wording import format_setting
from lpsaudit.auditing.result_types import BREACHES
from lpsaudit.core.i18n import language
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.dump import dump_json
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.rulebook import load_rules

COMPLIANT, FAULTY = INVENTORIES / "compliant.yaml", INVENTORIES / "faulty.yaml"


def audited(*folders, base=COMPLIANT, **changes):
    return Audit(station(base, **changes), load_rules(folders))


def only_job(*folders, **changes):
    (job,) = rectification(audited(*folders, **changes)).jobs
    return job


def spec(work):
    with language("en"):
        return {name: format_setting(work.fields[name], setting) for name, setting in work.settings.items()}


def only_spec(*folders, **changes):
    (work,) = only_job(*folders, **changes).plan.works.values()
    return spec(work)


def ids(job):
    return [finding_id(each) for each in job.breaches]


def statuses(audit):
    return {finding_id(each): each.status for each in audit.outcomes}


@cache
def faulty():
    return rectification(audited(base=FAULTY))


def faulty_job(id):
    return next(job for job in faulty().jobs if id in ids(job))


def test_the_wrong_spare_part_is_one_job_that_meets_every_rule_at_once():
    job = faulty_job("qxt2-11.9-uc:spd-rpg")
    assert ids(job) == ["qxt2-11.7-equipment-spd:rpg", "qxt2-11.9-uc:spd-rpg"]
    assert spec(job.plan.works["spd-rpg"]) == {
        "test_class": "T3",
        "i_n": "≥ 5 kA",
        "u_p": "≤ 1 kV",  # 1.2 Up ≤ 1.2 kV
        "u_c": "≥ 253 V AC",  # 1.15 × 220 V
        "degradation_indicator": "yes",
        "state": "normal",
        "rated_altitude": "≥ 1260 m",
    }


def test_an_island_goes_with_the_bond_that_ends_it():
    assert ids(faulty_job("qxt2-6.3-islands:qingshan"))[0] == "qxt2-6.3-main-bonding:water-main"


def test_rods_rise_to_the_height_that_protects_the_light():
    # A sphere on four tips 9.192 m from the axis sags 0.949 m: 43.8 + 0.5 + 0.949 = 45.249 m.
    works = faulty_job("qxt2-7.2-protected-zone:beacon").plan.works
    assert {id: spec(work) for id, work in works.items()} == {
        f"rod-{corner}": {"top": "≥ 45.3 m"} for corner in ("sw", "nw", "ne", "se")
    }


def test_jobs_go_by_severity_and_then_by_what_they_close():
    order = [(job.status, len(job.breaches)) for job in faulty().jobs]
    assert order == [("fail", 2)] * 2 + [("fail", 1)] * 7 + [("warn", 1)] * 5


def test_the_proved_jobs_together_leave_only_what_was_not_measured():
    after = faulty().after
    # No figure can be proposed for a leaking module.
    assert [each.rule.id for each in after.outcomes if each.status in ("fail", "warn")] == [
        "yearly-13.2-leakage"
    ]
    assert sum(each.status == "unknown" and each.rule.pack.id == "qxt2" for each in after.outcomes) == 4


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"earth-office.resistance": "9 Ω"}, {"resistance": "≤ 5 Ω"}),
        ({"rod-ne.steel_top": "31 m"}, {"steel_top": "31.2 m to 32.2 m"}),
        ({"rod-ne.steel_top": "33 m"}, {"steel_top": "31.2 m to 32.2 m"}),
        ({"window.mesh": "none"}, {"mesh": "≤ 200×200 mm"}),
        ({"b-ring.count": "3"}, {"count": "≥ 4"}),
        ({"b-bar-1.material": "steel", "b-bar-1.section": "4 mm²"}, {"section": "≥ 16 mm²"}),
        ({"room-bar.section": "30×1 mm"}, {"section": "≥ 25×2 mm"}),  # 50 mm², 2 mm thick
        ({"spd-radar.u_p": "1.8 kV"}, {"u_p": "≤ 1.66 kV", "i_n": "≥ 40 kA"}),  # 2 / 1.2 = 1.667
        ({"spd-radar.lead_drop": "0.55 kV"}, {"u_p": "≤ 1.45 kV"}),
        ({"spd-lan.u_c": "5 V DC"}, {"u_c": "> 5 V DC"}),
        ({"spd-phone.u_c": "150 V DC"}, {"u_c": "> 110 V AC", "category": "D1"}),
        ({"spd-main.test_class": "T2"}, {"test_class": "T1", "i_imp": "≥ 25 kA", "u_p": "≤ 2.5 kV"}),
        ({"supply.arrester_at_transition": "no"}, {"arrester_at_transition": "yes"}),
    ],
)
def test_values(changes, expected):
    assert only_spec(set=changes).items() >= expected.items()


def test_a_missing_spd_gets_its_whole_specification():
    assert only_spec(remove=["spd-hvac"]) == {
        "at": "空调照明配电盘",
        "test_class": "T2",
        "modes": "e.g. L-PE, N-PE",
        "i_n": "≥ 40 kA",
        "u_p": "≤ 1.66 kV",
        "u_c": "≥ 253 V AC",
        "lead_length": "≤ 0.5 m",
        "lead_material": "insulated stranded copper",
        "lead_section": "≥ 2.5 mm²",
        "backup_protection": "yes",
        "degradation_indicator": "yes",
        "rated_altitude": "≥ 1260 m",
    }


def test_a_missing_bond_gets_its_ends_material_and_section():
    (bond,) = only_job(remove=["b-rod-ne"]).plan.works.values()
    assert [bond.settings[end].value.id for end in ("from", "to")] == ["rod-ne", "t-rod-ne"]
    assert (spec(bond)["material"], spec(bond)["section"]) == ("hot-dip galvanised steel", "≥ 40×4 mm")


def test_a_missing_terminal_and_the_bond_to_it_are_one_job():
    job = only_job(remove=["t-rod-ne"])
    terminal, bond = job.plan.works.values()
    # The rod shelters nothing until it is earthed, so the job mends the protected zone too.
    assert {each.rule.clauses[0] for each in job.breaches} >= {"6.5", "7.6", "7.2"}
    assert bond.settings["to"].value.id == terminal.id


def test_an_added_rule_changes_the_proposal(pack):
    local = pack(("power_spds(test_class: T1)", "u_p <= 2.5 kV and u_c.ac >= 320 V"))
    assert only_spec(local, set={"spd-main.i_imp": "15 kA"})["u_c"] == "≥ 320 V AC"


def test_an_upper_limit_from_a_rule_on_the_panel_makes_a_range(pack):
    local = pack(("main_panels", "all(s in spds: s.i_imp <= 50 kA)"))
    assert only_spec(local, set={"spd-main.i_imp": "15 kA"})["i_imp"] == "25 kA to 50 kA"


def test_rules_that_contradict_each_other_leave_the_job_described(pack):
    local = pack(("power_spds(at: main_panels)", "i_imp <= 20 kA"))
    assert only_job(local, set={"spd-main.i_imp": "15 kA"}).plan is None


def test_what_cannot_be_derived_for_want_of_data_is_named():
    job = only_job(remove=["spd-main"], unset=["supply.phase_voltage"])
    (spd,) = job.plan.works.values()
    assert "u_c" not in spd.settings
    assert [each.rule.id for each in job.undecided] == ["qxt2-11.9-uc"]


def test_without_the_grade_a_rating_meets_every_grade():
    assert only_spec(remove=["spd-main"], unset=["station.thunderstorm_days"])["i_imp"] == "≥ 25 kA"


def test_a_failed_spd_is_replaced_and_an_open_backup_is_closed():
    spec = only_spec(set={"spd-main.state": "failed"})
    assert (spec["state"], spec["test_class"], spec["i_imp"]) == ("normal", "T1", "≥ 25 kA")
    assert only_spec(set={"spd-radar.backup_state": "open"}) == {"backup_state": "closed"}


def test_a_fix_whose_limit_is_unknown_is_not_proved(pack):
    local = pack(("power_spds(at: main_panels)", "u_p <= 2 kV and u_c.ac >= 2 * supply.phase_voltage"))
    assert only_job(local, unset=["supply.phase_voltage"]).plan is None


@pytest.mark.parametrize(
    "changes",
    [
        {"station.declared_grade": "3"},
        {"management.drawings_archived": "no"},
        {"p-main.continuity_provided": "no"},
        {"radar-room.floor": "5"},
        {"spd-rda.lead_drop": "1.3 kV"},
    ],
)
def test_nothing_is_mended_on_paper(changes):
    assert only_job(set=changes).plan is None


def test_a_relief_is_never_claimed(pack):
    job = only_job(pack(("power_spds(at: main_panels)", "kelvin_wiring or self_coordinating")))
    assert job.plan is None


def test_no_work_changes_the_station_or_what_a_thing_is():
    for table in tables().values():
        changeable = {name for name, field in table.fields.items() if field.job}
        assert not changeable & {"kind", "role", "use", "purpose", "location", "at", "from", "to"}
        assert not (changeable and table.name in ("station", "management"))


def test_jobs_that_clash_only_together_are_told():
    both = rectification(audited(remove=["spd-radar", "spd-rpg"], set={"f-rpg.length": "2 m"}))
    assert all(job.plan for job in both.jobs)
    assert [finding_id(each) for each in both.clashes] == ["qxt2-11.11-coordination:p-radar>rpg"]


def test_a_source_too_near_is_given_its_distance():
    base = INVENTORIES / "x_band.yaml"
    jobs = rectification(audited(base=base, set={"line.distance": "10 m", "line.voltage": "500 kV"})).jobs
    assert [spec(job.plan.works["line"]) for job in jobs if job.plan] == [{"distance": "≥ 100 m"}]


def test_an_obstacle_too_high_is_given_its_height():
    base = INVENTORIES / "wind_profiler.yaml"
    changes = {"tree.height": "15 m", "tree.distance": "20 m"}
    (job,) = rectification(audited(base=base, set=changes)).jobs
    assert job.plan.works["tree"].settings["height"].value == Fraction(10)  # table B.1: 20 m × sin 30°


def test_a_search_that_is_cut_short_still_lists_every_breach():
    cut = rectification(audited(base=FAULTY), Effort(5_000))
    assert cut.is_cut_short
    assert 0 < sum(job.plan is not None for job in cut.jobs) < len(cut.jobs)
    assert sum(len(job.breaches) for job in cut.jobs) == 16


DAMAGE = {
    "spd-main.modes": "L-N",
    "spd-main.i_imp": "5 kA",
    "spd-radar.test_class": "T1",
    "spd-radar.u_c": "200 V",
    "spd-rda.lead_section": "1 mm²",
    "spd-cabinet.lead_drop": "2 kV",
    "f-cabinet.length": "1 m",
    "b-ring.material": "steel",
    "b-door.count": "1",
    "t-office.rebar_joint": "tied",
    "c-radio.containment": "none",
    "rod-sw.wind_rating": "20 m/s",
    "p-radar.system": "TN-C",
    "supply.entry": "overhead",
    "management.reports_kept": "no",
    "station.altitude": "",
    "station.thunderstorm_days": "",
}
LOSSES = [
    "spd-hvac",
    "spd-rpg",
    "spd-lan",
    "b-grid",
    "b-window",
    "t-f5",
    "t-hanger",
    "b-buildings",
    "door-frame",
]


@settings(max_examples=8)
@given(st.sets(st.sampled_from(sorted(DAMAGE)), max_size=4), st.sets(st.sampled_from(LOSSES), max_size=2))
def test_every_breach_is_in_one_job_and_every_proof_holds(damage, losses):
    changes = {
        path: DAMAGE[path] for path in sorted(damage) if path != "b-door.count" or "door-frame" not in losses
    }
    audit = audited(set=changes, remove=sorted(losses))
    before, written = statuses(audit), dump_json(audit.inventory)
    jobs = rectification(audit).jobs
    breaches = {id for id, status in before.items() if status in BREACHES}
    assert sorted(id for job in jobs for id in ids(job)) == sorted(breaches)
    assert dump_json(audit.inventory) == written
    for job in (job for job in jobs if job.plan):
        after = statuses(Audit(job.plan.applied_to(audit.inventory), audit.rules))
        assert {after[id] for id in ids(job)} == {"pass"}
        assert {id for id, status in after.items() if status in BREACHES} <= breaches
        assert not [id for id, status in after.items() if status == "unknown" and before.get(id) == "pass"]


@pytest.mark.parametrize(
    ("bond", "thing", "limit"),
    [
        ("b-pedestal", "qxt2-7.7-mount-bonded:pedestal", "≤ 0.2 Ω"),
        ("b-rda", "qxt2-9.3-equipment-bonded:rda", "≤ 0.03 Ω"),
        ("b-ring", "qxt2-6.2-common-earth:tower", "≤ 0.2 Ω"),
    ],
)
def test_an_open_bond_is_remade_and_no_second_one_is_added(bond, thing, limit):
    job = only_job(set={f"{bond}.resistance": "OL"})
    assert thing in ids(job)
    assert {id: spec(work) for id, work in job.plan.works.items()} == {bond: {"resistance": limit}}


def test_a_plastic_bond_is_replaced_by_what_its_clause_asks_for():
    assert only_spec(set={"b-rod-ne.material": "plastic"}) == {
        "material": "hot-dip galvanised steel",
        "section": "≥ 40×4 mm",
    }


def test_rods_that_shelter_nothing_for_want_of_earth_get_their_bonds_remade_and_are_not_raised():
    bonds = ["b-rod-sw", "b-rod-nw", "b-rod-ne"]
    jobs = rectification(audited(set={f"{bond}.resistance": "OL" for bond in bonds})).jobs
    assert {id for job in jobs for id in job.plan.works} == set(bonds)


@pytest.mark.parametrize(
    ("changes", "floor"),
    [
        ({"set": {"t-pedestal.floor": 1}}, "roof"),
        ({"set": {"pedestal.floors": [5]}}, "5"),
        ({"remove": ["t-entry"]}, "e.g. 4"),
    ],
)
def test_a_new_terminal_goes_on_the_floor_of_its_thing(changes, floor):
    works = (work for job in rectification(audited(**changes)).jobs for work in job.plan.works.values())
    assert [spec(work)["floor"] for work in works if work.table == "terminals"] == [floor]
