"""The test points of a result, each with the status that the findings give its readings."""

from collections.abc import Iterable, Iterator

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.report.marks import by_thing
from lpsaudit.auditing.result_types import STATUSES, CheckEntry, Finding, Judged, ReadingEntry, ReadingsEntry
from lpsaudit.core.i18n import listed, t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.model import Status

_OTHER_READINGS = {
    "spd_poles": ("spd_poles", ["pole", "leakage", "varistor_voltage", "insulation"]),
    "conductors": (
        "conductors",
        ["kind", "concealed", "material", "section", "test_joint_height", "corrosion"],
    ),
    "electrode_depths": ("electrodes", ["depth"]),
    "strike_counters": ("rods", ["strike_count"]),
}
"""Each kind's table and fields."""


def readings_entries(audit: Audit, findings: list[Finding]) -> dict[str, ReadingsEntry]:
    """By kind of reading. `findings` must include those that passed."""
    about, rows = by_thing(findings), audit.inventory.rows
    entries: dict[str, ReadingsEntry] = {}
    for table in ("electrodes", "test_points", "bonds"):
        points = list(_resistances(rows(table), findings))
        entries[table] = {"table": table, "fields": ["resistance"], "rows": points}
    for table in ("power_spds", "signal_spds"):
        general = _undecided_for_all(audit, table, findings)
        points = [_point(spd, [*about.get(spd.id, ()), *general]) for spd in rows(table)]
        entries[table] = {"table": table, "fields": [], "rows": points}
    for kind, (table, fields) in _OTHER_READINGS.items():
        points = [
            _point(thing, (each for each in about.get(thing.id, ()) if _reads(each, thing, fields)))
            for thing in rows(table)
            if any(name in thing.values for name in fields)
        ]
        entries[kind] = {"table": table, "fields": list(fields), "rows": points}
    return entries


def worst_status(clause_statuses: Iterable[tuple[str, str]]) -> Judged:
    """From pairs of a status and a clause."""
    pairs = dict.fromkeys(clause_statuses)
    worst = min((status for status, _ in pairs), key=STATUSES.index, default="not_applicable")
    return {"status": worst, "clauses": [clause for status, clause in pairs if status == worst]}


def _point(thing: Row, findings: Iterable[Finding]) -> ReadingEntry:
    worst = worst_status((each["status"], each["clause"]) for each in findings)
    return {"id": thing.id, "status": worst["status"], "clauses": worst["clauses"]}


def _resistances(things: Iterable[Row], findings: list[Finding]) -> Iterator[ReadingEntry]:
    """The status is about the resistance alone: it passes if its own check holds, whatever else fails."""
    statuses: dict[str | None, list[tuple[str, str]]] = {}
    checks: dict[str, list[CheckEntry]] = {}
    for finding in findings:
        for check in finding["checks"]:
            if check.get("field") == "resistance":
                status = "pass" if check["holds"] else finding["status"]
                statuses.setdefault(check["id"], []).append((status, finding["clause"]))
                checks.setdefault(check["id"], []).append(check)
        for gap in finding["missing"]:
            if gap["field"] == "resistance":
                statuses.setdefault(gap["id"], []).append((finding["status"], finding["clause"]))
    for thing in things:
        if thing.id in statuses or "resistance" in thing.values:
            limit = _tightest_limit(checks.get(thing.id, []))
            yield {"id": thing.id, "limit": limit, **worst_status(statuses.get(thing.id, ()))}


def _tightest_limit(checks: list[CheckEntry]) -> str:
    """A check has a number for its limit only if the reading is exact. If none has, all limits are listed."""
    if exact := [each for each in checks if "limit" in each]:
        return min(exact, key=lambda each: each["limit"])["required"]
    limits = dict.fromkeys(each["required"] for each in checks)
    return listed(each for each in limits if each and each != t("phrases.present"))


def _undecided_for_all(audit: Audit, table: str, findings: list[Finding]) -> list[Finding]:
    """The findings of rules that could not even tell which of the table's rows they apply to."""
    ids = {
        finding_id(each)
        for each in audit.outcomes
        if each.status is Status.UNKNOWN and each.row is None and table in each.rule.subjects.type.tables
    }
    return [each for each in findings if each["id"] in ids]


def _reads(finding: Finding, thing: Row, fields: list[str]) -> bool:
    entries = (*finding["checks"], *finding["missing"])
    return any(each.get("id") == thing.id and each.get("field") in fields for each in entries)
