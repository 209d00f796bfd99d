"""A schedule of SPDs as plain data: what `--format json` prints, and the tables are made from."""

from typing import Any

from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.fixes.plan import Setting
from lpsaudit.auditing.fixes.wording import format_setting
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import BREACHES, AuditResult
from lpsaudit.auditing.things import name_of
from lpsaudit.core.i18n import language
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.schema import Field
from lpsaudit.rules.evaluate import clause_of
from lpsaudit.rules.model import Rule, Status
from lpsaudit.standards.protection.design.spd_schedule import Schedule, Scheduled

FORMAT = 1

_PLACING = ("at", "cable")
_RELATIONS = {"≥": ">=", "≤": "<="}


def spd_document(schedule: Schedule) -> AuditResult:
    result = build_result(schedule.audit, (*BREACHES, Status.UNKNOWN))
    ids = {finding_id(outcome) for outcome in schedule.unsettled}
    findings = [each for each in result["findings"] if each["id"] in ids]
    with language(schedule.audit.language):
        spds = [_spd(each, schedule, findings) for each in schedule.spds]
    named = {id for each in findings for id in (*each["subjects"], *(gap["id"] for gap in each["missing"]))}
    return {
        "format": FORMAT,
        **{key: result[key] for key in ("language", "station", "grade", "values", "overrides")},
        "verdict": schedule.verdict.value,
        "spds": spds,
        "findings": [_for_the_station(each, schedule) for each in findings],
        "things": {id: thing for id, thing in result["things"].items() if id in named},
        **{key: result[key] for key in ("rules", "lpsaudit")},
    }


def _spd(spd: Scheduled, schedule: Schedule, findings: list[dict[str, Any]]) -> dict[str, Any]:
    work = spd.work
    placed = {name: work.settings[name].value for name in _PLACING if name in work.settings}
    waiting = {gap["field"] for each in findings for gap in each["missing"] if gap["id"] == work.id}
    return {
        "table": work.table,
        **{name: {"id": row.id, "name": name_of(row)} for name, row in placed.items()},
        "level": "shall" if any(rule.level == "shall" for rule in spd.asked_by) else "should",
        "asked_by": [_source(rule, schedule) for rule in spd.asked_by],
        "specification": {
            name: _term(field, work.settings[name], schedule)
            for name, field in work.fields.items()
            if name in work.settings and name not in placed
        },
        "undecided": [name for name in work.fields if name in waiting],
    }


def _term(field: Field, setting: Setting, schedule: Schedule) -> dict[str, Any]:
    return {
        "relation": _RELATIONS.get(setting.relation, setting.relation),
        "value": serialize(field, setting.value if setting.limit is None else setting.limit),
        **({} if setting.other_end is None else {"up_to": serialize(field, setting.other_end)}),
        "text": format_setting(field, setting),
        **(_source(setting.rule, schedule) if setting.rule else {}),
    }


def _source(rule: Rule, schedule: Schedule) -> dict[str, str]:
    clause = clause_of(rule, schedule.audit.context)
    return {"rule": rule.id, "standard": rule.pack.standard, "clause": clause, "level": rule.level}


def _for_the_station(finding: dict[str, Any], schedule: Schedule) -> dict[str, Any]:
    """The rating of an SPD that is yet to be bought is not something to go and measure."""
    missing = [gap for gap in finding["missing"] if not schedule.plan.is_to_specify(gap["id"], gap["field"])]
    return finding | {"missing": missing or finding["missing"]}
