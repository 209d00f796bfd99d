"""What the overview of many stations holds. A run keeps only these summaries, not the whole results."""

from typing import TypedDict

from lpsaudit.auditing.result_types import DoubtEntry, FindingHeading, PeriodicTest, StationEntry

NO_VERDICT = "unusable"
"""Counted beside the verdicts, for a file that got none."""


class StationSummary(TypedDict):
    """`folder` holds its reports. `grade_text` is None unless the grade is decided."""

    file: str
    folder: str
    station: StationEntry
    grade_text: str | None
    verdict: str
    counts: dict[str, int]
    breaches: list[FindingHeading]
    doubts: list[DoubtEntry]
    periodic_tests: list[PeriodicTest]


class CommonBreach(TypedDict):
    """The breaches of one rule, and how many stations have one."""

    breaches: list[FindingHeading]
    stations: int


class OverdueTest(PeriodicTest):
    summary: StationSummary
    state: str


class Overview(TypedDict):
    """`problems` are by file. Tests are held against `reference_date`, which the user may have given."""

    totals: dict[str, int]
    stations: list[StationSummary]
    problems: dict[str, str]
    repeated_ids: list[str]
    added_packs: list[str]
    common_breaches: list[CommonBreach]
    reference_date: str | None
    is_date_given: bool
    earliest_valid: str | None
    overdue: list[OverdueTest]
