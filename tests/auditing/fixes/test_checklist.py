import io

import docx
import openpyxl
import pytest
from tests.stations import station

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.outputs import checklist_files
from lpsaudit.auditing.result import build_result
from lpsaudit.core.i18n import language
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.standards.rulebook import load_rules


def files(code="zh", base="compliant.yaml", letterhead=None, **changes):
    with language(code):
        audit = Audit(station(INVENTORIES / base, **changes), load_rules())
    return checklist_files(audit, build_result(audit), letterhead)


def sheets(written):
    book = openpyxl.load_workbook(io.BytesIO(written["rectification.xlsx"]))
    return [list(sheet.values) for sheet in book]


def table(rows):
    """The rows under the header, by heading."""
    top = next(index for index, row in enumerate(rows) if row[0] in ("序号", "No."))
    return [dict(zip(rows[top], row, strict=True)) for row in rows[top + 1 :]]


def both_texts(written):
    body = docx.Document(io.BytesIO(written["rectification.docx"])).element.body
    cells = (str(cell) for sheet in sheets(written) for row in sheet for cell in row if cell)
    return "".join(body.xpath(".//w:t/text()")), " ".join(cells)


def test_the_faulty_station():
    written = files(base="faulty.yaml")
    jobs, errands = map(table, sheets(written))
    assert len(jobs) == 14
    (job,) = [each for each in jobs if "spd-rpg" in each["对象及位置"]]
    assert all(clause in job["条款"] for clause in ("[应] 11.7", "[应] 11.9"))
    assert all(term in job["整改措施"] for term in ("T3", "In ≥ 5 kA", "Up ≤ 1 kV", "Uc ≥ 253 V"))
    assert [job[name] for name in ("措施验算", "责任人", "期限", "复查")] == ["已验算", None, None, None]
    assert jobs[-1]["条款"].startswith("[宜]")
    doubt, *wanted = (each["需补充的内容"] for each in errands)
    assert doubt.startswith("记录存疑：仪器的校准有效期未覆盖检测日期（绝缘电阻测试仪")
    assert wanted == [
        "接地电阻",
        "接地电阻",
        "核对绝缘电阻（共 28 行）：仪器的校准有效期未覆盖检测日期",
        "规格",
        "过渡电阻",
    ]
    assert job["整改措施"] in both_texts(written)[0]


def test_it_carries_the_reports_caution_about_a_lapsed_instrument():
    for text in both_texts(files(set={"earth-tester.valid_until": "2026-03-17"})):
        assert "校准有效期未覆盖检测日期" in text


def test_a_design_is_reviewed_and_not_inspected():
    word, _ = both_texts(files(base="design.yaml"))
    assert "设计审核结论：符合" in word
    assert "检测" not in word


def test_a_job_that_is_only_described_says_so():
    (job,) = table(sheets(files("en", set={"management.drawings_archived": "no"}))[0])
    assert job["Proof"] == "described only"


def test_a_proved_job_names_the_data_it_still_needs():
    (job,) = table(sheets(files("en", remove=["spd-main"], unset=["supply.phase_voltage"]))[0])
    assert "Uc" not in job["Action"]
    assert "phase voltage" in job["Action"]


def test_a_compliant_station_has_nothing_to_do():
    assert all("无需整改" in text for text in both_texts(files()))


def test_an_incomplete_station_never_reads_as_a_pass():
    for text in both_texts(files(unset=["earth-office.resistance"])):
        assert "资料不全" in text
        assert not any(word in text for word in ("合格", "无需整改", "结论：符合"))


def test_an_accepted_breach_stays_and_shows_its_reason():
    accepted = {
        "id": "a",
        "rule": "6.9",
        "thing": "earth-office",
        "reason": "岩石地基",
        "until": "2030-01-01",
    }
    written = files(set={"earth-office.resistance": "6 Ω"}, add={"acceptances": [accepted]})
    assert all("岩石地基" in text and "2030-01-01" in text for text in both_texts(written))


@pytest.mark.parametrize("name", ["=1+1", "<script>", "{{7*7}}", "{things}"])
def test_a_name_stays_text(name):
    written = files(set={"station.name": name, "rpg.name": name}, remove=["spd-rpg"])
    assert all(text.count(name) >= 3 for text in both_texts(written))
    book = openpyxl.load_workbook(io.BytesIO(written["rectification.xlsx"]))
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]


def test_the_front_matter_ties_it_to_its_report():
    written = files(set={"report.number": "2027-015", "report.inspectors": "检测一组"})
    assert all("2027-015" in text for text in both_texts(written))
    assert "检测一组" in both_texts(written)[0]


def test_a_letterhead_is_used():
    head, saved = docx.Document(), io.BytesIO()
    head.add_paragraph("某省气象局")
    head.save(saved)
    assert both_texts(files(letterhead=saved.getvalue()))[0].startswith("某省气象局")


def test_the_same_audit_gives_the_same_bytes():
    assert files(remove=["spd-rpg"]) == files(remove=["spd-rpg"])
