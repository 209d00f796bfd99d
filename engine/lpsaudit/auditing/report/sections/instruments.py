"""The instruments used, with whatever the findings hold against them."""

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.marks import SYMBOLS, by_thing, given
from lpsaudit.auditing.report.words import BLANK, column, is_design, label
from lpsaudit.auditing.result_types import OPEN, AuditResult, Finding
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import TONES, Column, Section, Table, TableRow, Text
from lpsaudit.inventory import model

_FIELDS = ("model", "serial", "certificate", "calibrated", "valid_until")


def section(audit: Audit, document: AuditResult) -> Section:
    title, instruments = t("report.instruments"), audit.inventory.rows("instruments")
    if not instruments:
        return Section(title, [] if is_design(document) else [Text(t("report.no_instruments"))])
    columns = [
        Column(label("instruments", "name"), 1.6),
        *(Column(label("instruments", name), centred=True) for name in _FIELDS),
        column("remark", 1.8),
    ]
    about = by_thing(each for each in document["findings"] if each["status"] in OPEN)
    return Section(title, [Table(columns, [_row(each, about.get(each.id, [])) for each in instruments])])


def _row(instrument: model.Row, findings: list[Finding]) -> TableRow:
    remarks = [Text(f"{SYMBOLS[each['status']]} {each['title']}", TONES[each["status"]]) for each in findings]
    return TableRow(
        [instrument.name, *(given(instrument, name, BLANK) for name in _FIELDS), remarks or BLANK]
    )
