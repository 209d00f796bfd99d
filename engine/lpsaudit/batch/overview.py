"""A province at a glance, as tables that the page and the workbook both show."""

import datetime
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lpsaudit.auditing.verdict import Verdict
from lpsaudit.batch.job import FileResult
from lpsaudit.batch.printing import UNUSABLE_FILE, problems_text, totals_text, verdict_of
from lpsaudit.batch.summary import StationSummary, YearlyTest
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.documents.model import TONES, Tone
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import RuleSet

_OLDEST_TEST = "a_year_ago"
"""The rules' own term for the earliest day on which a yearly test still counts."""


class Cell(NamedTuple):
    """`link` is relative to the overview."""

    value: str | int | datetime.date | None
    tone: Tone = ""
    link: str = ""


class Listing(NamedTuple):
    """`name` is its part of the catalogue's keys."""

    name: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    remark: str


class Overview(NamedTuple):
    totals: str
    counts: dict[str, int]
    cautions: Sequence[str]
    listings: Sequence[Listing]


_Station = tuple[FileResult, StationSummary]


def overview_of(results: Sequence[FileResult], rules: RuleSet, as_of: datetime.date | None) -> Overview:
    """Without `as_of`, tests are held against the latest inspection among the results."""
    stations = [(done, done.standing) for done in results if done.standing]
    counts = Counter(map(verdict_of, results))
    return Overview(
        totals_text(results),
        {key: counts[key] for key in (*Verdict, UNUSABLE_FILE)},
        list(_cautions(stations, rules)),
        [
            _stations(stations),
            _bad_files(results),
            _breaches(stations),
            _overdue(stations, rules, as_of),
            _doubts(stations),
        ],
    )


def _cautions(stations: Sequence[_Station], rules: RuleSet) -> Iterator[str]:
    ids = Counter(standing.id for _, standing in stations)
    if repeated := [id for id, count in ids.items() if count > 1]:
        yield t("overview.repeated_ids", ids=listed(repeated))
    if added := [pack.id for pack in rules.packs if not pack.built_in]:
        yield t("overview.added_packs", packs=listed(added))


def _stations(stations: Sequence[_Station]) -> Listing:
    def worst_first(station: _Station) -> tuple[int, ...]:
        return list(Verdict).index(station[1].verdict), -station[1].counts["fail"]

    rows = [
        [
            _linked(done, standing),
            Cell(_verdict_text(standing), TONES[standing.verdict]),
            Cell(t(f"inventory.grade_{standing.grade}") if standing.grade else None),
            Cell(standing.date),
            *(Cell(standing.counts[status]) for status in ("fail", "warn", "unknown")),
            Cell(done.target.path.as_posix()),
        ]
        for done, standing in sorted(stations, key=worst_first)
    ]
    columns = ("station", "verdict", "grade", "date", "fail", "warn", "unknown", "file")
    return Listing("stations", columns, rows, t("overview.remark.stations"))


def _bad_files(results: Sequence[FileResult]) -> Listing:
    rows = [
        [Cell(done.target.path.as_posix()), Cell(problems_text(done))] for done in results if done.problems
    ]
    return Listing("bad_files", ("file", "problem"), rows, t("overview.remark.bad_files"))


def _breaches(stations: Sequence[_Station]) -> Listing:
    findings = Counter(breach for _, standing in stations for breach in standing.breaches)
    places = Counter(breach for _, standing in stations for breach in set(standing.breaches))
    rows = [
        [
            Cell(f"{breach.standard} {listed(breach.clauses)}"),
            Cell(t(f"result.level.{breach.level}"), "bad" if breach.level == "shall" else "caution"),
            Cell(breach.title),
            Cell(places[breach]),
            Cell(findings[breach]),
        ]
        for breach in sorted(
            findings, key=lambda each: (-places[each], each.level != "shall", -findings[each])
        )
    ]
    columns = ("clause", "level", "item", "stations", "findings")
    return Listing("breaches", columns, rows, t("overview.remark.breaches"))


def _doubts(stations: Sequence[_Station]) -> Listing:
    rows = [
        [_linked(done, standing), Cell(doubt.text), Cell(doubt.advice), Cell(done.target.path.as_posix())]
        for done, standing in stations
        for doubt in standing.doubts
    ]
    return Listing("doubts", ("station", "doubt", "advice", "file"), rows, t("overview.remark.doubts"))


def _overdue(stations: Sequence[_Station], rules: RuleSet, as_of: datetime.date | None) -> Listing:
    inspected = (standing.date for _, standing in stations if standing.date and not standing.is_design)
    day = as_of or max(inspected, default=None)
    oldest = _oldest_test(rules, day) if day else None
    rows = [
        [
            _linked(done, standing),
            Cell(pick(tables()["management"].fields[test.field].label)),
            Cell(test.day),
            state,
            Cell(done.target.path.as_posix()),
        ]
        for done, standing in stations
        for test in standing.tests
        if (state := _test_state(test, oldest))
    ]
    basis = "given" if as_of else "latest" if day else "none"
    remark = t(f"overview.remark.overdue.{basis}", day=day, oldest=oldest)
    return Listing("overdue", ("station", "test", "last_done", "state", "file"), rows, remark)


def _test_state(test: YearlyTest, oldest: datetime.date | None) -> Cell | None:
    if test.status == "fail":
        return Cell(t("overview.test.breach", detail=test.message), "bad")
    if test.day is None:
        return Cell(t("overview.test.unrecorded"), "caution")
    return Cell(t("overview.test.lapsed", oldest=oldest), "bad") if oldest and test.day < oldest else None


def _oldest_test(rules: RuleSet, day: datetime.date) -> datetime.date:
    """Asked of the rules, as for a station inspected on `day`, so that the period is stated only there."""
    inventory = parse_inventory(f"station: {{id: any, date: {day}}}".encode(), "--as-of.yaml", None)
    definition = rules.vocabulary.station_definitions()[_OLDEST_TEST]
    oldest: datetime.date = definition.read(EvaluationContext(inventory), inventory.station)
    return oldest


def _linked(done: FileResult, standing: StationSummary) -> Cell:
    return Cell(standing.name, link=f"{done.target.folder_name}/report.html")


def _verdict_text(standing: StationSummary) -> str:
    verdict = t(f"overview.verdict.{standing.verdict}")
    return t("phrases.aside", text=verdict, aside=t("batch.design")) if standing.is_design else verdict
