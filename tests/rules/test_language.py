import contextlib
from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.rules.expressions import UNKNOWN, answer, compiled, gaps
from tests.stations import station

from lpsaudit.core.i18n import language
from lpsaudit.rules.explain.checks import reasons, requirement
from lpsaudit.rules.explain.derivation import derivation
from lpsaudit.rules.explain.sentences import required_text
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.language.syntax import ExpressionError

TRUTHS = {"true": 1, "unknown": 0.5, "false": 0}
AS_ANSWER = {1: True, 0.5: UNKNOWN, 0: False}


@pytest.mark.parametrize("a", TRUTHS)
@pytest.mark.parametrize("b", TRUTHS)
def test_logic_is_kleenes(a, b):
    assert answer(f"{a} and {b}") == AS_ANSWER[min(TRUTHS[a], TRUTHS[b])]
    assert answer(f"{a} or {b}") == AS_ANSWER[max(TRUTHS[a], TRUTHS[b])]
    assert answer(f"not {a}") == AS_ANSWER[1 - TRUTHS[a]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 * 30 == 3", True),
        ("1.15 * 220 V == 253 V", True),
        ("16 mm² >= 0.16 cm² and 16 mm² <= 0.16 cm²", True),
        ("1 kV/m * 45 cm == 450 V", True),
        ("1 m / 1 mm", 1000),
        ("2 + 3 * 4 - -1", 15),
        ("8 / 4 / 2", 1),
        ("true or false and false", True),
        ("not 1 > 2", True),
        ("max(1 m, 20 cm) + abs(-500 mm)", Fraction(3, 2)),
        ("months_before(date, 13)", date(2025, 2, 18)),
        ("count(rods(purpose: radar))", 4),
        ("sum(b in bonds(from: rods(purpose: perimeter)): b.count)", 2),
        ("min(f in feeders: f.length)", 4),
        ("panels(location: radar_rooms, system: TN-S)", ["p-radar", "p-hvac", "p-cabinet"]),
        ("power_spds(test_class: T1).modes", ["L-PEN", "L-PE"]),
        ("radome.building.floors", 5),
        ("terrain not in [ordinary, spring]", True),
        ("exists(wires)", False),
        ("all(w in wires: false)", True),
        ("max(w in wires: 1) > 0", False),
    ],
)
def test_values(text, expected):
    assert answer(text) == expected


def test_a_month_back_from_a_long_month_ends_with_the_shorter_one():
    assert answer("months_before(date, 12)", set={"station.date": "2028-02-29"}) == date(2027, 2, 28)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [("<0.03", True), ("≤0.03", True), ("<0.05", UNKNOWN), (">0.03", False), ("≥0.03", UNKNOWN)],
)
def test_a_bound_decides_only_if_all_of_it_does(typed, expected):
    assert answer("resistance <= 30 mΩ", "b-rda", set={"b-rda.resistance": typed}) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("count(rods(purpose: radar)) >= 3", True),
        ("count(rods(purpose: radar)) >= 4", UNKNOWN),
        ("count(rods(purpose: radar)) >= 5", False),
        ("any(r in rods(purpose: radar): r.x > 0 m and r.y > 0 m)", UNKNOWN),
        ("all(r in rods(purpose: radar): r.x < 0 m or r.y < 0 m)", UNKNOWN),
        ("all(r in rods(purpose: radar): r.top == 45 m)", True),
        ("sum(r in rods(purpose: radar): r.top) >= 135 m", True),
        ("sum(r in rods(purpose: radar): r.top) >= 136 m", UNKNOWN),
        ("max(r in rods(purpose: radar): r.top) >= 45 m", True),
        ("max(r in rods(purpose: radar): r.top) <= 45 m", UNKNOWN),
    ],
)
def test_a_member_in_doubt_counts_only_where_it_cannot_matter(text, expected):
    assert answer(text, unset=["rod-ne.purpose"]) == expected


@pytest.mark.parametrize("text", ["exists(wires)", "all(w in wires: false)", "count(wires) == 0"])
def test_a_list_that_was_not_surveyed_is_not_an_empty_one(text):
    assert gaps(text, unset=["wires"]) == {("wires", None)}


def test_an_unknown_names_only_what_would_settle_it():
    text = "(altitude > 0 m and false) or soil_resistivity > 0 Ω·m or management.reports_kept"
    missing = gaps(text, unset=["station.altitude", "station.soil_resistivity", "management"])
    assert missing == {("qingshan", "soil_resistivity"), ("management", "reports_kept")}


def test_a_field_that_one_table_of_a_reference_lacks_is_nothing():
    assert answer("exists(from.wall_distance) or from.wall_distance < 9 m", "b-water") is False


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("altitud > 1 m", "Did you mean “altitude”"),
        ("altitude > 1", "Clash of dimensions"),
        ("altitude > 1 kV", "Clash of dimensions"),
        ("storm_bearing > 1", "Clash of dimensions"),
        ("altitude > 1 ft", "not a unit"),
        ("terrain == mountain", "not a choice"),
        ('terrain in ["mountain"]', "not a choice"),
        ("terrain > ordinary", "cannot compare"),
        ("altitude and true", "Wrong type"),
        ("rods.top > 1 m", "many rows"),
        ("rods(top: 1 m)", "cannot be looked up"),
        ("rods(radar)", "field: value"),
        ("any(rods)", "x in list"),
        ("margin(radome)", "takes 2"),
        ("margin(supply, 45 m)", "Wrong type"),
        ("all(s in signal_spds: s.u_c > 5 V)", ".ac or .dc"),
        ("all(b in bonds: b.section >= 40×4)", "unit of length"),
        ("(true", "lacks “)”"),
        ("true and", "ends too early"),
        ("altitude ≥ 1 m", "cannot be read"),
        ("1 < 2 < 3", "not expected"),
        ("__import__(os)", "no field"),
        ("(" * 41 + "1" + ")" * 41, "nests deeper"),
        ("1" + "+1" * 41, "nests deeper"),
        ("not " * 41 + "true", "nests deeper"),
        ("1" * 2001, "longer than"),
    ],
)
def test_a_faulty_expression_is_refused_with_its_cause(text, complaint):
    with language("en"), pytest.raises(ExpressionError) as error:
        compiled(text)
    assert complaint in str(error.value)


PIECES = """rods bonds radome this x y in not and or ( ) ( ) [ ] , : . + - * / < >= == != 0 1.5 m mm² 40×4 Φ12
    "a" any all sum min max count given exists select top section area purpose radar unknown nothing true
    margin connected altitude date months_before building"""
ATOMS = """0 2 1.5m 40×4mm rods wires radome altitude date terrain grade unknown nothing true radome.z
    radome.building supply.system rods(purpose:radar) bonds.from management.season_start x x.top"""
FORMS = [
    *(f"({{}} {mark} {{}})" for mark in ("+", "-", "*", "/", "<", "==", "in", "and", "or")),
    *(f"{name}(x in {{}}: {{}})" for name in ("any", "all", "select", "conforming", "sum", "min", "max")),
    *(f"{name}({{}})" for name in ("count", "given", "exists", "abs", "not ", "-")),
    *(
        f"{name}({{}}, {{}})"
        for name in ("min", "margin", "connected", "bearing", "months_before", "upstream")
    ),
    "[{}, {}]",
    "rods(building: {})",
]
SENTENCES = st.recursive(
    st.sampled_from(ATOMS.split()),
    lambda parts: st.builds(str.format, st.sampled_from(FORMS), parts, parts),
    max_leaves=5,
)
SURVEY = EvaluationContext(station(unset=["wires", "management", "rod-ne.top"]))


@settings(max_examples=1500)
@given(
    st.text(max_size=40) | st.lists(st.sampled_from(PIECES.split()), max_size=12).map(" ".join) | SENTENCES
)
def test_any_text_is_refused_cleanly_or_can_be_evaluated_and_explained(text):
    node, scope = None, Scope(SURVEY, SURVEY.inventory.station)
    with contextlib.suppress(ExpressionError):
        node = compiled(text)
    if node is not None:
        node.evaluate(scope)
        assert all(isinstance(line, str) for line in derivation(node, scope))
        if node.type.is_one("boolean"):
            assert isinstance(required_text(requirement(node, scope, reasons(node, scope))), str)
