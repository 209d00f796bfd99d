"""A pack declares units, tables and fields, and everything else follows with no Python."""

import io
import json
import re
from fractions import Fraction

import openpyxl
import pytest
import yaml
from tests.stations import SAMPLE

import lpsaudit
from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.checklist import build_checklist
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import language
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.dump import to_document
from lpsaudit.inventory.forms import converted
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.rulebook import load_rules

EXAMPLE_PACK = INVENTORIES.parent / "docs" / "example-pack"
WELL_RULE = "province-4.2-test-well-depth"
HEADER = """\
format: 1
pack: {id: own, standard: DB 5, title: {zh: 自, en: O}, applies: type == cinrad, examples_from: small.yaml}
"""
TANKS = """\
units:
  Pa: base
  kPa: 1000 Pa
  ft: 0.3048 m
tables:
  tanks:
    label: {zh: 储罐, en: tanks}
    fields:
      pressure: {label: {zh: 压力, en: pressure}, kind: quantity, unit: kPa, range: [0, 900], yearly: true}
      height: {label: {zh: 高度, en: height}, kind: quantity, unit: ft, range: [0, 90]}
      earth: {label: {zh: 接地体, en: electrode}, kind: reference, targets: [electrodes]}
      state: {label: {zh: 态, en: s}, kind: choice, choices: {full: {zh: 满, en: f}, dry: {zh: 空, en: dry}}}
  fence:
    label: {zh: 围栏, en: fence}
    single: true
    fields:
      earthed: {label: {zh: 已接地, en: earthed}, kind: boolean}
fields:
  rods:
    paint: {label: {zh: 漆膜厚度, en: paint}, kind: quantity, unit: mm, range: [0, 9]}
parameters:
  greatest_pressure: {value: 200000 Pa, label: {zh: 压力限值, en: greatest pressure}}
"""


def rule(rows, require, examples="[]", level="shall"):
    return f"""\
rules:
  - id: own-1
    clause: "1"
    level: {level}
    title: {{zh: 自定要求, en: Own demand}}
    for: {rows}
    empty: not_applicable
    require: {require}
    fix: {{zh: "{{required}}", en: "{{required}}"}}
    examples: {examples}
"""


@pytest.fixture
def own_pack(tmp_path):
    def write(text):
        (folder := tmp_path / "own").mkdir(exist_ok=True)
        (folder / "pack.yaml").write_text(HEADER + text, "utf-8")
        return folder

    return write


@pytest.fixture
def station_file(tmp_path):
    """The sample station with more tables, and with changes to rows by id."""

    def write(changes=(), base=SAMPLE, **more):
        data = to_document(load_inventory(base)) | more
        lists = (content for content in data.values() if isinstance(content, list))
        rows = {row["id"]: row for content in lists for row in content} | {"station": data["station"]}
        for id, values in dict(changes).items():
            rows[id] |= values
        (file := tmp_path / "station.yaml").write_text(yaml.safe_dump(data, allow_unicode=True), "utf-8")
        return file

    return write


def findings(file, pack, rule_id="own-1"):
    result = lpsaudit.audit(file, rules=pack, lang="en").to_dict()
    return [each for each in result["findings"] if each["rule"] == rule_id]


def statuses(*arguments):
    return [each["status"] for each in findings(*arguments)]


@pytest.mark.parametrize(
    ("well", "status"), [({"depth": "500 mm"}, "pass"), ({"depth": "0.49"}, "fail"), ({}, "unknown")]
)
def test_the_example_pack_judges_its_own_table(station_file, well, status):
    assert statuses(station_file(test_wells=[{"id": "w", **well}]), EXAMPLE_PACK, WELL_RULE) == [status]


def test_only_a_station_that_names_the_example_pack_is_asked_for_wells(station_file):
    assert statuses(station_file(), EXAMPLE_PACK, WELL_RULE) == ["not_applicable"]
    for name in ("province", "DB00/T 0000-2026"):
        assert statuses(station_file({"station": {"standards": [name]}}), EXAMPLE_PACK, WELL_RULE) == [
            "unknown"
        ]


def test_without_the_pack_its_table_and_its_name_are_refused(cli, station_file):
    run = cli("audit", station_file({"station": {"standards": ["province"]}}, test_wells=[]), "--lang", "en")
    assert run.status == 2
    assert all(word in run.err for word in ("test_wells", "--rules", "province"))
    assert "test_wells" not in tables()


def test_a_named_pack_applies_whatever_its_own_condition_says(own_pack, station_file):
    pack, site = own_pack(rule("station", "altitude > 8000 m")), INVENTORIES / "x_band.yaml"
    assert statuses(station_file(base=site), pack) == []
    assert statuses(station_file({"station": {"standards": ["own"]}}, site), pack) == ["fail"]


@pytest.mark.parametrize(
    ("typed", "status"),
    [("200", "pass"), ("200000 Pa", "pass"), ("200001Pa", "fail"), ("≤300 kPa", "unknown")],
)
def test_declared_units_convert_exactly(own_pack, station_file, typed, status):
    pack = own_pack(TANKS + rule("tanks", "pressure <= greatest_pressure"))
    assert statuses(station_file(tanks=[{"id": "t", "pressure": typed}]), pack) == [status]


def test_a_declared_unit_compares_with_a_built_in_one_and_survives_arithmetic(own_pack, station_file):
    pack = own_pack(TANKS + rule("tanks", "height * 2 <= 6.096 m"))
    assert statuses(station_file(tanks=[{"id": "t", "height": "3.048 m"}]), pack) == ["pass"]
    (finding,) = findings(station_file(tanks=[{"id": "t", "height": 11}]), pack)
    assert "22 ft" in finding["found"]


def test_a_figure_of_another_dimension_is_refused_with_the_declared_units(own_pack, station_file):
    with pytest.raises(InputError, match="Pa, kPa"):
        findings(station_file(tanks=[{"id": "t", "pressure": "3 m"}]), own_pack(TANKS))


@pytest.mark.parametrize("suffix", [".xlsx", ".yaml", ".json"])
def test_convert_keeps_what_a_pack_declares(cli, own_pack, station_file, tmp_path, suffix):
    pack, target = own_pack(TANKS), tmp_path / f"converted{suffix}"
    tank = {"id": "t", "pressure": "1500 Pa", "height": "1 m", "earth": "earth-tower", "state": "满"}
    changes = {"rod-ne": {"paint": "0.2"}, "station": {"standards": ["own"]}}
    assert (
        cli(
            "convert", station_file(changes, tanks=[tank], fence={"earthed": "是"}), target, "--rules", pack
        ).status
        == 0
    )
    read = load_inventory(target, load_rules([pack]).schema).by_id
    assert (read["t"].values["pressure"], read["t"].values["height"]) == (
        Fraction("1.5"),
        Fraction(10000, 3048),
    )
    assert (read["t"].values["earth"].id, read["t"].values["state"]) == ("earth-tower", "full")
    assert (read["rod-ne"].values["paint"], read["fence"].values["earthed"]) == (Fraction("0.2"), True)


def test_a_new_workbook_has_the_sheet_and_its_heading_may_name_another_unit(cli, own_pack, tmp_path):
    pack, file = own_pack(TANKS), tmp_path / "new.xlsx"
    assert cli("init", file, "--example", "--rules", pack).status == 0
    book = openpyxl.load_workbook(file)
    sheet = book["储罐"]
    assert sheet["C3"].value == "压力 ▲\n(kPa)"
    sheet["C3"], sheet["A4"], sheet["C4"], sheet["A5"], sheet["C5"] = "压力 (Pa)", "a", 2500, "b", "3 kPa"
    book.save(saved := io.BytesIO())
    read = parse_inventory(saved.getvalue(), "a.xlsx", None, load_rules([pack]).schema)
    assert [row.values["pressure"] for row in read.rows("tanks")] == [Fraction("2.5"), 3]


def test_next_years_form_blanks_the_yearly_fields_of_a_pack(cli, own_pack, station_file, tmp_path):
    pack, new = own_pack(TANKS), tmp_path / "next.xlsx"
    old = station_file(tanks=[{"id": "t", "pressure": 5, "height": 7}])
    assert cli("init", new, "--from", old, "--rules", pack).status == 0
    assert load_inventory(new, load_rules([pack]).schema).by_id["t"].values == {"id": "t", "height": 7}


def test_a_blank_yaml_form_describes_the_table(cli, tmp_path):
    assert cli("init", tmp_path / "a.yaml", "--rules", EXAMPLE_PACK).status == 0
    assert re.search(
        r"# test_wells:\n(?:.*\n){2}#     depth: .*井深", (tmp_path / "a.yaml").read_text("utf-8")
    )


def test_the_report_and_the_comparison_name_a_packs_rows(cli, station_file, tmp_path):
    wells = [{"id": "w1", "name": "一号井", "depth": "0.3"}, {"id": "w2"}]
    file, out = station_file(test_wells=wells), tmp_path / "out"
    assert cli("audit", file, "--rules", EXAMPLE_PACK, "--out", out).status == 1
    report = (out / "report.html").read_text("utf-8")
    assert all(word in report for word in ("一号井", "井深", "0.3 m", "DB00/T 0000-2026"))
    mended = station_file(test_wells=[{"id": "w1", "depth": "0.6"}, {"id": "w2"}])
    run = cli("compare", out / "result.json", mended, "--rules", EXAMPLE_PACK, "--format", "json")
    assert f"{WELL_RULE}:w1" in [each["id"] for each in json.loads(run.out)["closed"]]


def test_a_warning_about_a_packs_row_can_be_accepted(own_pack, station_file):
    acceptance = {"id": "a", "rule": "own-1", "thing": "t", "reason": "old", "until": "2099-01-01"}
    file = station_file(tanks=[{"id": "t", "pressure": 300}], acceptances=[acceptance])
    (finding,) = findings(file, own_pack(TANKS + rule("tanks", "pressure <= 200 kPa", level="should")))
    assert finding["accepted"]["reason"] == "old"


def test_examples_and_mutants_know_the_declared_units(cli, own_pack):
    tank = "{{add: {{tanks: [{{id: t, pressure: {}}}]}}, expect: {}}}".format
    examples = f"[{tank(200, 'pass')}, {tank(201, 'fail')}]"
    run = cli(
        "rules",
        "test",
        own_pack(TANKS + rule("tanks", "pressure <= 200 kPa", examples)),
        "--mutate",
        "--lang",
        "en",
    )
    assert "2 examples right, 0 wrong" in run.out
    assert "require:" not in run.out
    assert "empty: not_applicable → breach" in run.out


# `electrodes.depth` and `test_points` came after the first release, and built-in rules read both.
LATER_NAMES = """\
tables:
  test_points:
    label: {zh: 接地电阻测点, en: marks}
    fields:
      resistance: {label: {zh: 可靠, en: sound}, kind: boolean}
fields:
  electrodes:
    depth:
      label: {zh: 埋设深度, en: depth}
      kind: choice
      choices: {deep: {zh: 深, en: deep}, low: {zh: 浅, en: low}}
"""


def test_a_declared_field_wins_over_a_later_built_in_one(own_pack, station_file):
    pack = own_pack(LATER_NAMES + rule('"electrodes(kind: ring)"', "depth == deep"))
    ring = next(row.id for row in load_inventory(SAMPLE).rows("electrodes") if row.values["kind"] == "ring")
    file = station_file({ring: {"depth": "浅"}})
    assert statuses(file, pack) == ["fail"]
    result = lpsaudit.audit(file, rules=pack).to_dict()
    assert not [each for each in result["findings"] if each["rule"].startswith("yearly")]
    # The built-in field is still there, under another key, and its rule asks for 0.5 m.
    result = lpsaudit.audit(
        station_file({ring: {"depth": "深", "built_in_depth": "0.2"}}), rules=pack
    ).to_dict()
    breached = [each["rule"] for each in result["findings"] if each["status"] in ("fail", "warn")]
    assert [name.partition("-")[0] for name in breached] == ["yearly"]


def test_a_declared_table_wins_over_a_later_built_in_one(cli, own_pack, station_file, tmp_path):
    example = "[{add: {test_points: [{id: p, resistance: true}]}, set: {p.resistance: false}, expect: fail}]"
    pack = own_pack(LATER_NAMES + rule('"test_points(resistance: [true, false])"', "resistance", example))
    file = station_file(test_points=[{"id": "p", "resistance": "否"}])
    assert statuses(file, pack) == ["fail"]
    assert cli("audit", file, "--rules", pack, "--out", tmp_path / "out").status == 1
    assert cli("rules", "test", pack).status == 0


@pytest.mark.parametrize("name", ["a.xlsx", "a.yaml"])
def test_both_meanings_of_a_name_survive_conversion(own_pack, station_file, name):
    schema = load_rules([own_pack(LATER_NAMES)]).schema
    file = station_file(
        {"earth-tower": {"depth": "deep", "built_in_depth": "0.8"}},
        test_points=[{"id": "p", "resistance": True}],
        built_in_test_points=[{"id": "q", "resistance": 2}],
    )
    read = parse_inventory(converted(load_inventory(file, schema), name), name, None, schema).by_id
    earth = read["earth-tower"].values
    assert (earth["own_depth"], earth["depth"]) == ("deep", Fraction("0.8"))
    assert (read["p"].table, read["q"].table) == ("own_test_points", "test_points")


@pytest.mark.parametrize(
    ("old", "new", "line", "complaint"),
    [
        ("kind: quantity, unit: kPa", "kind: quantty, unit: kPa", 11, "Did you mean “quantity”"),
        ("unit: kPa", "unit: kpa", 11, "Did you mean “kPa”"),
        ("unit: kPa, range: [0, 900]", "unit: kPa", 11, "lacks range"),
        ("[0, 900]", "[900, 0]", 11, "the least figure"),
        ("[0, 900]", "[0, 900 kPa]", 11, "two figures without a unit"),
        ("yearly: true", "yearli: true", 11, "Did you mean “yearly”"),
        ("yearly: true", "stations: [cinrod]", 11, "Did you mean “cinrad”"),
        ("yearly: true", "after: nothing", 11, "not known here"),
        ("yearly: true", "notation: latitude", 11, "must be °"),
        ("kind: reference,", "kind: reference, unit: m,", 13, "takes no unit"),
        ("[electrodes]", "[electrode]", 13, "Did you mean “electrodes”"),
        ("kind: boolean", "kind: section, notation: resistance", 19, "takes no resistance"),
        (", kind: boolean", "", 19, "lacks kind"),
        ("en: dry", "en: Full", 14, "two choices"),
        ("zh: 空", "zh: 不适用", 14, "nothing was filled in"),
        ("en: height", "en: Pressure", 12, "same label"),
        ("      height:", "      note:", 12, "only its label and hint"),
        ("en: tanks", "en: tanks/drums", 9, "title of a sheet"),
        ("en: tanks", "en: rods", 8, "same label"),
        ("  tanks:", "  rods:", 8, "is taken"),
        ("  tanks:", "  spd_stages:", 8, "is taken"),
        ("  tanks:", "  format:", 8, "is taken"),
        ("  rods:", "  rod:", 21, "Did you mean “rods”"),
        ("paint:", "top:", 22, "is taken"),
        ("range: [0, 9]", "range: [0, 9], required: true", 22, "cannot be required"),
        ("ft: 0.3048 m", "km: 100 m", 6, "built-in unit"),
        ("ft: 0.3048 m", "3x: 3 m", 6, "symbol of a unit"),
        ("0.3048 m", "0 m", 6, "size of a unit"),
        ("1000 Pa", "1000 pascal", 5, "not known here"),
        ("200000 Pa", "200000 MPa", 24, "kPa"),
        (HEADER.splitlines()[1], "", 4, "needs pack"),
    ],
)
def test_a_faulty_declaration_is_refused_at_its_line(tmp_path, old, new, line, complaint):
    (file := tmp_path / "pack.yaml").write_text((HEADER + TANKS).replace(old, new, 1), "utf-8")
    with language("en"), pytest.raises(InputError) as refusal:
        load_rules([tmp_path])
    assert any(
        problem.source[:2] == (str(file), line) and complaint in problem.message
        for problem in refusal.value.problems
    ), str(refusal.value)


def test_two_packs_cannot_declare_one_table(own_pack):
    wells = "tables: {test_wells: {label: {zh: 井, en: wells}, fields: {}}}\n"
    with language("en"), pytest.raises(InputError, match="is taken"):
        load_rules([EXAMPLE_PACK, own_pack(wells)])


def test_a_fix_is_proposed_for_a_field_that_work_can_change(station_file):
    rules = load_rules([EXAMPLE_PACK])
    audit = Audit(load_inventory(station_file(test_wells=[{"id": "w", "depth": 0.3}]), rules.schema), rules)
    with language("en"):
        jobs = build_checklist(audit)["jobs"]
    assert [job for job in jobs if job["proof"] and "0.5 m" in " ".join(job["proof"]["steps"])]
