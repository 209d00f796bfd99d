"""Gathers the summaries of many stations into one overview."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Sequence

from lpsaudit.auditing.followup.overdue import earliest_valid_date, overdue_state
from lpsaudit.auditing.result_types import FindingHeading
from lpsaudit.auditing.verdict import Verdict
from lpsaudit.batch.overview_types import NO_VERDICT, CommonBreach, Overview, StationSummary
from lpsaudit.batch.task import FileResult
from lpsaudit.rules.model import RuleSet
from lpsaudit.standards import FACTS


def build_overview(files: Sequence[FileResult], rules: RuleSet, as_of: datetime.date | None) -> Overview:
    """Without `as_of`, tests are held against the latest inspection among the files."""
    stations = [file.summary for file in files if file.summary]
    ids = Counter(summary["station"]["id"] for summary in stations)
    day = as_of or _latest_inspection(stations)
    earliest_valid = earliest_valid_date(FACTS.subjects, rules, day) if day else None
    return {
        "totals": verdict_totals(files),
        "stations": stations,
        "problems": {file.target.path.as_posix(): file.first_problems() for file in files if file.problems},
        "repeated_ids": [id for id, count in ids.items() if count > 1],
        "added_packs": [pack.id for pack in rules.packs if not pack.built_in],
        "common_breaches": _common_breaches(stations),
        "reference_date": day.isoformat() if day else None,
        "is_date_given": as_of is not None,
        "earliest_valid": earliest_valid,
        "overdue": [
            {**test, "summary": summary, "state": state}
            for summary in stations
            for test in summary["periodic_tests"]
            if (state := overdue_state(test, earliest_valid))
        ],
    }


def verdict_totals(files: Sequence[FileResult]) -> dict[str, int]:
    counts = Counter(file.summary["verdict"] if file.summary else NO_VERDICT for file in files)
    return {str(key): counts[key] for key in (*Verdict, NO_VERDICT)}


def _latest_inspection(stations: list[StationSummary]) -> datetime.date | None:
    dates = [each["station"]["date"] for each in stations if each["station"]["stage"] != "design"]
    return max(map(datetime.date.fromisoformat, filter(None, dates)), default=None)


def _common_breaches(stations: list[StationSummary]) -> list[CommonBreach]:
    """The rule that most stations breach comes first; then a shall, then the most findings."""
    by_rule: dict[str, list[FindingHeading]] = defaultdict(list)
    station_counts: Counter[str] = Counter()
    for summary in stations:
        station_counts.update({breach["rule"] for breach in summary["breaches"]})
        for breach in summary["breaches"]:
            by_rule[breach["rule"]].append(breach)

    def order(rule: str) -> tuple[int, bool, int]:
        return -station_counts[rule], by_rule[rule][0]["level"] != "shall", -len(by_rule[rule])

    return [
        {"breaches": by_rule[rule], "stations": station_counts[rule]} for rule in sorted(by_rule, key=order)
    ]
