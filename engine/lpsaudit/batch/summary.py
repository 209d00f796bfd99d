"""The little that an overview needs to keep of each station."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.words import station_name
from lpsaudit.auditing.result_types import BREACHES, AuditResult
from lpsaudit.auditing.sentences import doubt_text
from lpsaudit.auditing.verdict import Verdict

_YEARLY_TESTS = ("pre_season_test", "post_season_check")
"""Fields of `management`."""


class BreachSummary(NamedTuple):
    rule: str
    standard: str
    clauses: tuple[str, ...]
    level: str
    title: str


class DoubtSummary(NamedTuple):
    text: str
    advice: str


class YearlyTest(NamedTuple):
    """`status` is that of its finding, which was judged on the day of the inspection."""

    field: str
    day: datetime.date | None
    status: str
    message: str


@dataclass(frozen=True)
class StationSummary:
    id: str
    name: str
    """With its id."""
    date: datetime.date | None
    is_design: bool
    grade: int | None
    verdict: Verdict
    counts: dict[str, int]
    breaches: tuple[BreachSummary, ...]
    doubts: tuple[DoubtSummary, ...]
    tests: tuple[YearlyTest, ...]


def standing_of(audit: Audit, document: AuditResult) -> StationSummary:
    """`tests` is whole only if the document has every finding."""
    station = document["station"]
    breached = (audit.rules.rule(each["rule"]) for each in document["findings"] if each["status"] in BREACHES)
    return StationSummary(
        id=str(station["id"]),
        name=station_name(station),
        date=audit.inventory.station.values.get("date"),
        is_design=station["stage"] == "design",
        grade=document["grade"],
        verdict=audit.verdict,
        counts=document["counts"],
        breaches=tuple(
            BreachSummary(
                str(rule.id),
                str(rule.pack.standard),
                tuple(map(str, rule.clauses)),
                str(rule.level),
                str(rule.title[audit.language]),
            )
            for rule in breached
        ),
        doubts=tuple(DoubtSummary(doubt_text(each), each["advice"]) for each in document["doubts"]),
        tests=tuple(_tests(audit, document)),
    )


def _tests(audit: Audit, document: AuditResult) -> Iterator[YearlyTest]:
    management = audit.inventory.record("management")
    for finding in document["findings"]:
        read = {each.get("field") for each in (*finding["checks"], *finding["missing"])}
        for field in filter(read.__contains__, _YEARLY_TESTS):
            day = management.values.get(field) if management else None
            yield YearlyTest(field, day, finding["status"], finding["message"])
