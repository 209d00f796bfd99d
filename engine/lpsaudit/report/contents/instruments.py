"""The instruments used, and whether their calibration covered the day."""

from collections.abc import Iterator

from lpsaudit.i18n import listed, t
from lpsaudit.inventory import model
from lpsaudit.report.marks import given
from lpsaudit.report.outline import Column, Row, Section, Table, Text, Tone
from lpsaudit.report.words import BLANK, column, is_design, label
from lpsaudit.result.audit import Audit
from lpsaudit.result.document import Document

_FIELDS = ("model", "serial", "certificate", "calibrated", "valid_until")
_TONES: dict[str, Tone] = {"valid": "good", "unknown": "caution", "lapsed": "bad", "later": "bad"}


def section(audit: Audit, document: Document) -> Section:
    title, instruments = t("report.instruments"), audit.inventory.rows("instruments")
    if not instruments:
        return Section(title, [] if is_design(document) else [Text(t("report.no_instruments"))])
    columns = [
        Column(label("instruments", "name"), 1.6),
        *(Column(label("instruments", name), centred=True) for name in _FIELDS),
        column("calibration", 1.3, centred=True),
    ]
    return Section(title, [Table(columns, [_row(audit, each) for each in instruments])])


def calibration_cautions(audit: Audit) -> Iterator[str]:
    instruments = audit.inventory.rows("instruments")
    if doubtful := [each.name for each in instruments if _state(audit, each) in ("lapsed", "later")]:
        yield t("report.reason.calibration", instruments=listed(doubtful))


def _row(audit: Audit, instrument: model.Row) -> Row:
    state = _state(audit, instrument)
    remark = Text(t(f"report.calibration.{state}"), _TONES[state], strong=state != "valid")
    return Row([instrument.name, *(given(instrument, name, BLANK) for name in _FIELDS), remark])


def _state(audit: Audit, instrument: model.Row) -> str:
    day = audit.inventory.station.values.get("date")
    start, end = instrument.values.get("calibrated"), instrument.values.get("valid_until")
    if day and end and end < day:
        return "lapsed"
    if day and start and start > day:
        return "later"
    return "valid" if day and end else "unknown"
