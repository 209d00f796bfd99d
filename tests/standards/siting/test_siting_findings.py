"""What the two packs tell a user. Their limits are proved by the examples beside the rules."""

import math
import re

import pytest
from tests.standards.siting.sites import PROFILER, SECOND, X_BAND, audited, findings
from tests.stations import CONFORMANCE

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.core.i18n import language
from lpsaudit.inventory.load import load_inventory
from lpsaudit.standards.rulebook import load_rules
from lpsaudit.standards.siting.site import Site


@pytest.mark.parametrize("example", [X_BAND, SECOND, PROFILER])
def test_the_examples_are_compliant_also_as_workbooks(cli, tmp_path, example):
    book = tmp_path / "site.xlsx"
    assert cli("convert", example, book).status == 0
    written, read_back = (Audit(load_inventory(path), load_rules()) for path in (example, book))
    assert written.counts == read_back.counts
    assert written.verdict == "compliant"
    assert not findings(written, "warn")


@pytest.mark.parametrize("sample", ["x_band.yaml", "wind_profiler.yaml"])
def test_what_a_survey_lacks_is_unknown_at_design_stage_too(sample):
    assert audited(CONFORMANCE / sample, set={"station.stage": "design"}).verdict == "incomplete"


def test_an_x_band_station_may_add_lightning_protection():
    assert [pack.id for pack in audited(set={"station.standards": "qxt2"}).packs] == ["qxt2", "qxt722"]


def metres_in_fix(audit, status="fail"):
    (finding,) = findings(audit, status)
    return [float(figure) for figure in re.findall(r"([\d.]+) m\b", finding["fix"])]


def test_lowering_or_moving_by_what_the_fix_says_is_just_enough():
    breach = {"block.from_bearing": "30°"}
    lower, move = metres_in_fix(audited(PROFILER, set=breach))
    assert (lower, move) == (4.27, 7.39)  # 62 - 100 tan 30°, and 62 / tan 30° - 100
    for mend in ({"block.height": 62 - lower}, {"block.distance": f"{100 + move} m"}):
        assert not findings(audited(PROFILER, set=breach | mend), "fail")


def test_raising_the_feed_by_what_the_fix_says_is_just_enough():
    breach = {"mast.elevation": "1.4°"}
    (rise,) = metres_in_fix(audited(set=breach))
    assert not findings(audited(set=breach | {"siting.feed_height": 20 + rise}), "fail")
    assert findings(audited(set=breach | {"siting.feed_height": 19.98 + rise}), "fail")


@pytest.mark.parametrize(
    ("beam", "offset", "east", "north", "up"),
    [(10, 12, 30, 70, 25), (10, 30, -20, 80, 5), (280, 25, -22, 2, 9)],
)
def test_a_total_station_reading_is_reduced_to_the_arrays_centre(beam, offset, east, north, up):
    from_east, from_north = (offset * side(math.radians(beam)) for side in (math.sin, math.cos))
    sight = (east - from_east, north - from_north, up - 1.5)
    reading = {
        "beam_bearing": beam,
        "offset": offset,
        "instrument_height": 1.5,
        "horizontal_angle": (math.degrees(math.atan2(*sight[:2])) - beam) % 360,
        "vertical_angle": math.degrees(math.asin(sight[2] / math.hypot(*sight))),
        "slope_distance": math.hypot(*sight),
    }
    audit = audited(PROFILER, set={f"chimney.{name}": round(value, 8) for name, value in reading.items()})
    site, row = Site(audit.rules, audit.context), audit.inventory.by_id["chimney"]
    assert site.number("bearing", "°", row) % 360 == pytest.approx(
        math.degrees(math.atan2(east, north)) % 360
    )
    assert site.number("shielding_angle", "°", row) == pytest.approx(
        math.degrees(math.atan2(up, math.hypot(east, north)))
    )


def test_readings_finer_than_a_degree_block_no_more_than_they_show():
    readings = [
        {"id": f"r{step}", "bearing": step / 2, "elevation": 0.5 * (460 <= step < 464), "distance": "3 km"}
        for step in range(720)
    ]
    audit = audited(set={"siting.skyline_measured_at": 20}, unset=["obstacles"], add={"skyline": readings})
    assert audit.verdict == "compliant"
    assert build_result(audit)["values"]["blocked_total"]["value"] == 2


def test_a_gap_in_the_record_leaves_only_a_key_sector_undecided():
    assert audited(SECOND, remove=["b95"]).verdict == "compliant"
    with language("en"):
        undecided = findings(audited(SECOND, remove=["b224"]), "unknown")
    assert {each["clause"] for each in undecided} == {"5.1"}
    assert all("gaps" in each["message"] for each in undecided)


def test_joined_obstacles_are_one_finding_about_both():
    (finding,) = findings(audited(set={"mast.from_bearing": "249°", "mast.to_bearing": "250°"}), "fail")
    assert finding["subjects"] == ["mast", "hill"]
    assert finding["checks"][0]["value"] == 3


@pytest.mark.parametrize(
    ("pack", "clauses"),
    [
        (
            "qxt722",
            """1 2 3 4.1 4.2 4.3 4.4 4.5 4.6 5.1 5.2.1 5.2.2 5.2.3 5.2.4 6.1 6.2.1 6.2.2 6.2.3 6.2.4 7
            A B.1.1 B.1.2 B.1.3 B.2 C.1 C.2 D E""",
        ),
        ("qxt675", "1 2 3 4.1 4.2 4.3.1 4.3.2 5.1.1 5.1.2 5.2.1 5.2.2 5.2.3 5.2.4 A.1 A.2 B.1 B.2 B.3"),
    ],
    ids=["qxt722", "qxt675"],
)
def test_the_register_has_every_printed_clause_and_each_chapter_with_rules_a_name(pack, clauses):
    rules = load_rules()
    (found,) = (each for each in rules.packs if each.id == pack)
    assert [clause.number for clause in found.clauses] == clauses.split()
    assert set(found.chapters) == {
        rule.clauses[0].split(".")[0] for rule in rules.rules if rule.pack is found
    }


@pytest.mark.parametrize("first", [190, 240])
def test_the_rest_of_a_run_whose_last_bearing_is_blanked_is_unknown(first):
    def statuses(**last):
        skyline = [
            {"id": "peak", "bearing": first, "elevation": "0.5°", "distance": "2 km", **last},
            {"id": "rest", "bearing": 246, "last_bearing": first - 1, "elevation": "0°"},
        ]
        audit = audited(set={"siting.skyline_measured_at": 20}, unset=["obstacles"], add={"skyline": skyline})
        return {each.status.value for each in audit.outcomes if each.rule.id == "qxt722-5.1-width"}

    assert statuses(last_bearing=245) == {"fail"}
    assert "unknown" in statuses()
    assert "fail" not in statuses()


@pytest.mark.parametrize(
    ("base", "field", "typed", "breaches"),
    [
        (PROFILER, "measurement.rangefinder_error", "±5 mm", 0),
        (PROFILER, "measurement.rangefinder_error", "+/-6", 1),
        (PROFILER, "measurement.angle_deviation", "±3″", 1),
        (X_BAND, "site_survey.position_error", "≤±3″", 0),
        (X_BAND, "site_survey.altitude_error", "± 5.5m", 1),
    ],
)
def test_an_error_may_be_written_with_plus_or_minus(base, field, typed, breaches):
    audit = audited(base, set={field: typed})
    assert (len(findings(audit, "fail")), findings(audit, "unknown")) == (breaches, [])


def test_a_north_angle_may_be_negative_as_annex_b_counts_it():
    def breaches(angle):
        audit = audited(PROFILER, set={"siting.north_angle": angle, "chimney.beam_bearing": angle})
        return {each["clause"] for each in findings(audit, "fail")}

    # The block, at 45° to 65° and 31.8° high, is then under a beam.
    assert breaches("-35°") == breaches("325°") == {"4.2"}
