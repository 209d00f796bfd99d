"""A schedule of SPDs as plain data: what `--format json` prints, and the tables are made from."""

from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.fixes.plan import Setting
from lpsaudit.auditing.fixes.wording import format_setting
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import OPEN, Finding
from lpsaudit.auditing.things import name_of
from lpsaudit.core.i18n import language
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.schema import Field
from lpsaudit.rules.evaluate import clause_of
from lpsaudit.rules.model import Rule
from lpsaudit.standards.protection.design.result_types import (
    FORMAT,
    Citation,
    SpdEntry,
    SpdScheduleResult,
    SpecifiedValue,
)
from lpsaudit.standards.protection.design.spd_schedule import ScheduledSpd, SpdSchedule

_RELATIONS = {"≥": ">=", "≤": "<="}


def spd_schedule_result(schedule: SpdSchedule) -> SpdScheduleResult:
    result = build_result(schedule.audit, OPEN)
    ids = {finding_id(outcome) for outcome in schedule.unsettled}
    findings = [each for each in result["findings"] if each["id"] in ids]
    with language(schedule.audit.language):
        spds = [_spd(each, schedule, findings) for each in schedule.spds]
    named = {id for each in findings for id in (*each["subjects"], *(gap["id"] for gap in each["missing"]))}
    return {
        "format": FORMAT,
        "language": result["language"],
        "station": result["station"],
        "grade": result["grade"],
        "values": result["values"],
        "overrides": result["overrides"],
        "verdict": schedule.verdict.value,
        "spds": spds,
        "findings": [_without_new_ratings(each, schedule) for each in findings],
        "things": {id: thing for id, thing in result["things"].items() if id in named},
        "tables": result["tables"],
        "rules": result["rules"],
        "lpsaudit": result["lpsaudit"],
    }


def _spd(spd: ScheduledSpd, schedule: SpdSchedule, findings: list[Finding]) -> SpdEntry:
    work = spd.work
    waiting = {gap["field"] for each in findings for gap in each["missing"] if gap["id"] == work.id}
    entry: SpdEntry = {
        "table": work.table,
        "level": "shall" if any(rule.level == "shall" for rule in spd.asked_by) else "should",
        "asked_by": [_citation(rule, schedule) for rule in spd.asked_by],
        "specification": {
            name: _specified(field, work.settings[name], schedule)
            for name, field in work.fields.items()
            if name in work.settings and name not in ("at", "cable")
        },
        "undecided": [name for name in work.fields if name in waiting],
    }
    if at := work.settings.get("at"):
        entry["at"] = {"id": at.value.id, "name": name_of(at.value)}
    if cable := work.settings.get("cable"):
        entry["cable"] = {"id": cable.value.id, "name": name_of(cable.value)}
    return entry


def _specified(field: Field, setting: Setting, schedule: SpdSchedule) -> SpecifiedValue:
    entry: SpecifiedValue = {
        "relation": _RELATIONS.get(setting.relation, setting.relation),
        "value": serialize(field, setting.value if setting.limit is None else setting.limit),
        "text": format_setting(field, setting),
    }
    if setting.other_end is not None:
        entry["up_to"] = serialize(field, setting.other_end)
    return {**entry, **_citation(setting.rule, schedule)} if setting.rule else entry


def _citation(rule: Rule, schedule: SpdSchedule) -> Citation:
    clause = clause_of(rule, schedule.audit.context)
    return {"rule": rule.id, "standard": rule.pack.standard, "clause": clause, "level": rule.level}


def _without_new_ratings(finding: Finding, schedule: SpdSchedule) -> Finding:
    """The rating of an SPD that is yet to be bought is not something to go and measure."""
    missing = [gap for gap in finding["missing"] if not schedule.plan.is_to_specify(gap["id"], gap["field"])]
    return {**finding, "missing": missing or finding["missing"]}
