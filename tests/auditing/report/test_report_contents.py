"""What the report says. Expected values are the inventories' own and the limits of QX/T 2."""

import re

import pytest

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.outputs import audit_report
from lpsaudit.auditing.report.sections import basis, findings, front, instruments, summary_sections
from lpsaudit.auditing.report.tables import rows_by_id
from lpsaudit.auditing.result import build_result
from lpsaudit.core.i18n import language
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.documents.model import Callout, Section, Signatures, Table, Text, lines_of
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.standards.protection.report.margins import margin_section
from lpsaudit.standards.protection.report.readings import readings_section
from lpsaudit.standards.protection.subject import SUBJECT
from lpsaudit.standards.rulebook import load_rules


def audit_of(name, *edits, extra="", rules=()):
    text = (INVENTORIES / f"{name}.yaml").read_text(encoding="utf-8") + extra
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return Audit(parse_inventory(text.encode(), "station.yaml", None), load_rules(rules))


def audited(name, *edits, **options):
    return build_result(audit_of(name, *edits, **options))


def blocks(section, kind):
    for block in section.blocks:
        if isinstance(block, kind):
            yield block
        if isinstance(block, Section):
            yield from blocks(block, kind)


def rows(section):
    return [
        [" ".join(f"{line.text} {line.aside}".strip() for line in lines_of(cell)) for cell in row.cells]
        for table in blocks(section, Table)
        for row in table.rows
    ]


def statement(result):
    (callout,) = blocks(front.conclusion(result), Callout)
    return callout.headline, "".join(callout.lines)


def points(result):
    """The rows of the tables of readings, by id."""
    names = {row["id"]: (row["name"], row["place"]) for row in rows_by_id(result).values() if "number" in row}
    found = {}
    for kind, section in zip(result["readings"], blocks(readings_section(result), Section), strict=True):
        ids = [point["id"] for point in result["readings"][kind]["rows"]]
        ids.sort(key=lambda id: rows_by_id(result)[id]["number"])
        for id, row in zip(ids, rows(section), strict=True):
            assert row[1].startswith(names[id])
            found[id] = row
    return found


@pytest.fixture(scope="module")
def faulty():
    return audited("faulty")


def test_a_compliant_station_says_so_and_leaves_the_signatures_blank():
    result = audited("compliant")
    assert statement(result)[0] == "检测结论：符合"
    (signatures,) = blocks(front.conclusion(result), Signatures)
    assert signatures.signers == [("检测人", ""), ("校核人", ""), ("授权签字人", "")]


def test_the_conclusion_names_failures_warnings_gaps_and_the_lapsed_instrument(faulty):
    headline, reasons = statement(faulty)
    assert headline == "检测结论：不符合"
    assert "5 项未达到“宜”的要求（条款 6.9、9.3、11.13、13.2）" in reasons
    assert "项因资料不全" in reasons
    assert "校准有效期未覆盖检测日期（绝缘电阻测试仪" in reasons
    assert "接地电阻测试仪" not in reasons


@pytest.mark.parametrize("code", ["zh", "en"])
def test_an_incomplete_audit_never_reads_as_a_pass(code):
    with language(code):
        result = audited("compliant", ("kind: ring, resistance:", "kind: ring, note:"))
        summary = repr([front.cover(result), *summary_sections(result)])
    assert result["verdict"] == "incomplete"
    assert not re.search(r"合格|(?<!不)符合|compliant|meets", summary)
    assert re.search("资料不全，尚不能判定|not yet decided", summary)


def test_a_design_review_is_not_an_acceptance():
    result = audited("design")
    assert SUBJECT.report_title(result) == "雷电防护装置设计审核意见"
    assert "不是验收" in statement(result)[1]
    assert instruments.section(result).blocks == []


def test_a_siting_report_assumes_nothing_of_lightning_protection():
    audit = audit_of("wind_profiler")
    report = audit_report(audit, build_result(audit))
    assert "QX/T 675" in repr(report)
    assert not re.search("雷电防护|防雷等级|滚球|电涌|QX/T 2-", repr(report))


@pytest.mark.parametrize(
    ("dates", "state"),
    [
        ("calibrated: 2025-04-11, valid_until: 2026-04-10", "—"),
        ("calibrated: 2026-04-10, valid_until: 2027-04-09", "—"),
        ("calibrated: 2025-04-10, valid_until: 2026-04-09", "? 仪器的校准有效期未覆盖检测日期"),
        ("calibrated: 2026-04-11, valid_until: 2027-04-10", "? 仪器的校准有效期未覆盖检测日期"),
        ("calibrated: 2026-01-12", "? 尚未记录校准有效期的仪器"),
    ],
)
def test_calibration_must_cover_the_day_of_2026_04_10(dates, state):
    result = audited("small", ("calibrated: 2026-01-12, valid_until: 2027-01-11", dates))
    assert rows(instruments.section(result))[0][-1] == state
    assert ("校准有效期" in statement(result)[1]) == ("未覆盖" in state)


def test_passes_share_rows_and_no_finding_is_lost(faulty):
    table, *notes = findings.findings_blocks(faulty, faulty["findings"])
    assert len(table.rows) < len(faulty["findings"]) / 2
    shown = list(zip(rows(Section("", [table])), table.rows, strict=True))
    for finding in faulty["findings"]:
        if finding["status"] == "not_applicable":
            assert any(finding["title"] in note.text for note in notes)
            continue
        words = {finding["clause"], "应" if finding["level"] == "shall" else "宜"}
        assert any(
            words <= set(re.split("[、 ]", cells[0]))
            and row.status == finding["status"]
            and finding["requirement"] in cells[1]
            for cells, row in shown
        ), finding["id"]
    assert [cells[3] for cells, _ in shown if cells[0].startswith("4.3")] == ["符合 依据填报"]


def test_a_breach_has_its_derivation_in_a_note_under_the_table(faulty):
    section = findings.breaches(faulty)
    (row,) = [row for row in rows(section) if "传输设备电源 SPD" in row[2]]
    assert all(part in row[3] for part in ("1.32 kV", "1.2 kV"))
    (note,) = [each.text for each in blocks(section, Text) if f"（第 {row[0]} 项）" in each.text]
    assert all(part in note for part in ("0.22 kV", "假定"))


@pytest.mark.parametrize("until", ["2028-03-31", "2027-03-21"])
def test_an_accepted_should_is_still_a_warning(until):
    accepted = (
        f"acceptances: [{{id: a, rule: '6.9', thing: earth-office, reason: 岩石地基, until: {until}}}]\n"
    )
    result = audited("faulty", extra=accepted)
    (row,) = [row for row in rows(findings.breaches(result)) if "值班楼基础接地体" in row[2]]
    assert "岩石地基" in row[4]
    assert until in row[4]
    assert points(result)["earth-office"][-1].startswith("△ 建议整改")


def test_test_points_have_the_readings_and_their_own_verdicts(faulty):
    found = points(faulty)
    assert found["earth-office"][-3:] == ["5.8 Ω", "≤ 5 Ω", "△ 建议整改 6.9"]
    assert found["earth-powerhouse"][-3:] == ["未测", "≤ 5 Ω", "? 待判定 6.9"]
    assert found["b-transmitter"][-3:] == ["0.027 Ω", "≤ 0.03 Ω", "符合"]
    assert found["b-rod-sw"][-3:] == ["0.01 Ω", "≤ 0.2 Ω", "符合"]
    assert found["spd-main"][-1] == "× 不符合 11.4"
    assert found["spd-stairs"][-3:-1] == ["0.4 m 10 mm²", "正常 后备闭合"]
    assert found["earth-point-6"][-3:] == ["5.8 Ω", "≤ 5 Ω", "△ 建议整改 6.9"]
    assert found["spd-hvac-L1"][-4:] == ["36 μA", "381 V", ">1000 MΩ", "△ 建议整改 13.2"]
    assert found["office-roof-tape"][-3:] == ["Φ10 mm", "锈蚀未超过截面的三分之一", "符合"]
    assert found["rod-sw"][-2:] == ["7", "仅记录"]
    assert found["spd-lan"][-1] == "符合"


@pytest.mark.parametrize(
    ("spd", "edit", "verdict"),
    [
        ("spd-main", ("at: p-main, modes: [L-PE]", "at: p-main, modes: [L-N]"), "×"),
        ("spd-main", ("at: p-main, modes: [L-PE]", "at: p-main, test_class: T2, modes: [L-PE]"), "×"),
        ("spd-cabinet", ("at: p-cabinet, i_n: 10 kA", "at: p-cabinet, i_n: 5 kA"), "△"),
        ("spd-cabinet", ("at: p-cabinet, i_n: 10 kA", "at: p-cabinet, i_n: /"), "?"),
        ("spd-phone", ("category: D1", "category: C2"), "△"),
    ],
)
def test_an_spd_does_not_pass_when_a_finding_elsewhere_is_about_it(spd, edit, verdict):
    assert points(audited("compliant", edit))[spd][-1].startswith(verdict)


def test_a_margin_above_zero_but_short_of_half_a_metre_is_shown_to_fail(faulty):
    found = {row[0]: (row[1], row[-1]) for row in rows(margin_section(faulty, []))}
    assert found["航空障碍灯"] == ("0.251 m", "× 不符合 7.2")
    assert found["天线罩"] == ("1.439 m", "符合")


def test_no_earth_or_joint_reading_is_only_recorded():
    tables = list(blocks(readings_section(audited("compliant")), Section))
    verdicts = [row[-1] for section in tables[:3] for row in rows(section)]
    assert verdicts == ["符合"] * (4 + 6 + 44)


def test_an_spd_whose_limit_waits_for_the_grade_is_undecided():
    assert points(audited("faulty", ("thunderstorm_days:", "note:")))["spd-main"][-1].startswith("?")


def test_an_override_is_in_the_conclusion_and_the_assumptions(tmp_path):
    (tmp_path / "local.yaml").write_text("format: 1\noverrides: {storm_tolerance: 40°}\n", encoding="utf-8")
    result = audited("small", rules=[tmp_path])
    assert "40°（原为 22.5°）" in statement(result)[1]
    stated = rows(basis.assumptions(result))
    assert any(row[1:3] == ["40°", "22.5°"] for row in stated)
    assert any(row[0] == "4.1" and "GB 50057" in row[2] for row in stated)
