"""The instruments used, with whatever the findings hold against them."""

from lpsaudit.auditing.report.marks import SYMBOLS, by_thing
from lpsaudit.auditing.report.tables import field_label, note_lines
from lpsaudit.auditing.report.words import BLANK, is_design
from lpsaudit.auditing.result_types import OPEN, AuditResult, Finding, RowEntry
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import TONES, Column, Section, Table, TableRow, Text

_FIELDS = {
    "model": 1,
    "serial": 0.9,
    "measuring_range": 1.4,
    "certificate": 1,
    "calibrated": 1,
    "valid_until": 1,
}
"""Each with its share of the width."""


def section(result: AuditResult) -> Section:
    title, instruments = t("report.instruments"), result["tables"]["instruments"]["rows"]
    if not instruments:
        return Section(title, [] if is_design(result) else [Text(t("report.no_instruments"))])
    columns = [
        Column(field_label(result, "instruments", "name"), 1.4),
        *(Column(field_label(result, "instruments", name), _FIELDS[name], centred=True) for name in _FIELDS),
        Column(t("report.column.remark"), 1.5),
    ]
    about = by_thing(each for each in result["findings"] if each["status"] in OPEN)
    return Section(title, [Table(columns, [_row(each, about.get(each["id"], [])) for each in instruments])])


def _row(instrument: RowEntry, findings: list[Finding]) -> TableRow:
    given = instrument["texts"]
    if "earth_range" in given:
        given = {"measuring_range": t("report.range", top=given["earth_range"]), **given}
    texts = (given.get(name, BLANK) for name in _FIELDS)
    remarks = [Text(f"{SYMBOLS[each['status']]} {each['title']}", TONES[each["status"]]) for each in findings]
    return TableRow([instrument["name"], *texts, [*remarks, *note_lines(instrument)] or BLANK])
