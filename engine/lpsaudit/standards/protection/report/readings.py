"""Tables by test point: readings from the inventory, verdicts from the findings."""

from collections.abc import Iterable, Sequence
from typing import Any

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.report.marks import by_thing, given
from lpsaudit.auditing.report.words import BLANK, column, is_design, label, staged, verdict_lines
from lpsaudit.auditing.result_types import AuditResult, Finding
from lpsaudit.auditing.things import place_of
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import Block, Cell, Column, Section, Table, TableRow, Text
from lpsaudit.inventory import model
from lpsaudit.rules.model import Status

_RESISTANCES = {
    "electrodes": {"kind": 2.5},
    "test_points": {},
    "bonds": {"material": 3.3, "section": 1.9},
}
"""The fields that stand beside the resistance, and their shares of the width."""
_SPDS = {
    "power_spds": ("test_class", "modes", "i_imp", "i_n", "u_p", "u_c", "lead_section", "state"),
    "signal_spds": ("cable", "category", "i_imp", "i_n", "u_c", "lead_section", "state"),
}
_OTHER_READINGS = {
    "spd_poles": ("pole", "leakage", "varistor_voltage", "insulation"),
    "conductors": ("kind", "concealed", "material", "section", "test_joint_height", "corrosion"),
    "electrodes": ("depth",),
    "rods": ("strike_count",),
}


def section(audit: Audit, document: AuditResult) -> Section:
    about = by_thing(document["findings"])
    tables = {table: _resistances(audit, document, table) for table in _RESISTANCES}
    tables |= {table: _spds(audit, document, table, about) for table in _SPDS}
    tables |= {f"other.{table}": _other_readings(audit, table, about) for table in _OTHER_READINGS}
    parts: list[Block] = [Section(t(f"report.points.{name}"), [table]) for name, table in tables.items()]
    key = [Text(t("report.points_key"), small=True)] if any(each.rows for each in tables.values()) else []
    return Section(staged(document, "points"), [*key, *parts])


def _resistances(audit: Audit, document: AuditResult, table: str) -> Table:
    """The verdict is on the resistance alone."""
    fields = _RESISTANCES[table]
    judged: dict[str, list[Finding]] = {}
    for finding in document["findings"]:
        for entry in (*finding["checks"], *finding["missing"]):
            if entry.get("field") == "resistance":
                own = {"status": Status.PASS} if entry.get("holds") is True else {}
                judged.setdefault(entry["id"], []).append(finding | own | {"check": entry})
    rows = []
    for thing in audit.inventory.rows(table):
        findings = judged.get(thing.id, [])
        if findings or "resistance" in thing.values:
            limit = _tightest_limit([each["check"] for each in findings])
            unread = BLANK if is_design(document) else t("report.not_measured")
            cells = [*(given(thing, name, BLANK) for name in fields), given(thing, "resistance", unread)]
            rows.append(_point(thing, [*cells, limit], findings))
    columns = [Column(label(table, name), share, centred=True) for name, share in fields.items()]
    columns += [column(name, 1.6, centred=True) for name in ("reading", "limit")]
    return Table(_columns(columns, place=3.2), rows)


def _tightest_limit(checks: Sequence[dict[str, Any]]) -> str:
    """A check has a figure for its limit only if the reading is exact; without any, all limits are listed."""
    if exact := [each for each in checks if "limit" in each]:
        return str(min(exact, key=lambda each: each["limit"])["required"])
    limits = (each.get("required") for each in checks)
    return listed(dict.fromkeys(each for each in limits if each and each != t("phrases.present"))) or BLANK


def _spds(audit: Audit, document: AuditResult, table: str, about: dict[str, list[Finding]]) -> Table:
    """The verdict is the worst of all findings that involve the SPD."""
    spds = audit.inventory.rows(table)
    fields = [name for name in _SPDS[table] if any(_rating(spd, name) != [BLANK] for spd in spds)]
    # A rule that could not even tell which SPDs it applies to leaves every one of them undecided.
    stalled = {
        finding_id(each)
        for each in audit.outcomes
        if each.status is Status.UNKNOWN and each.row is None and table in each.rule.subjects.type.tables
    }
    general = [each for each in document["findings"] if each["id"] in stalled]
    rows = [
        _point(spd, [_rating(spd, name) for name in fields], [*about.get(spd.id, ()), *general])
        for spd in spds
    ]
    columns = [Column(t(f"report.spd.{name}"), 1.2, centred=True) for name in fields]
    return Table(_columns(columns, place=1.7), rows)


def _other_readings(audit: Audit, table: str, about: dict[str, list[Finding]]) -> Table:
    """The verdict is on the fields that are shown."""
    names, things = _OTHER_READINGS[table], audit.inventory.rows(table)
    fields = _in_use(names, things)
    rows = []
    for thing in things:
        findings = [each for each in about.get(thing.id, ()) if _reads(each, thing, names)]
        if _in_use(names, [thing]):
            rows.append(_point(thing, [given(thing, name, BLANK) for name in fields], findings))
    return Table(
        _columns([Column(label(table, name), 1.5, centred=True) for name in fields], place=1.9), rows
    )


def _in_use(fields: Iterable[str], things: Sequence[model.Row]) -> list[str]:
    return [name for name in fields if any(name in thing.values for thing in things)]


def _reads(finding: Finding, thing: model.Row, fields: Sequence[str]) -> bool:
    entries = (*finding["checks"], *finding["missing"])
    return any(each.get("id") == thing.id and each.get("field") in fields for each in entries)


def _rating(spd: model.Row, field: str) -> list[str]:
    """A line for each item of a list, and for each of two fields that share one narrow column."""
    text = given(spd, field, BLANK)
    if field == "lead_section" and "lead_length" in spd.values:
        return [given(spd, "lead_length"), text]
    if field == "state" and "backup_state" in spd.values:
        return [text, t("report.spd.backup", state=given(spd, "backup_state"))]
    return text.split(t("common.list_separator")) if isinstance(spd.values.get(field), tuple) else [text]


def _columns(middle: Sequence[Column], place: float) -> list[Column]:
    return [column("point", 1.9), column("place", place), *middle, column("verdict", 1.9, centred=True)]


def _point(thing: model.Row, readings: Sequence[Cell], findings: Sequence[Finding]) -> TableRow:
    status, verdict = verdict_lines(findings)
    name: list[str | Text] = [thing.id] if thing.name == thing.id else [thing.name, thing.id]
    if model_name := given(thing, "model"):
        name.append(Text(model_name, small=True))
    return TableRow([name, place_of(thing) or BLANK, *readings, verdict], status)
