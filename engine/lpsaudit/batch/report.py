"""The overview as a document, and a station's line in the terminal."""

import datetime
from collections.abc import Iterator, Sequence

from lpsaudit.auditing.report.words import station_name
from lpsaudit.auditing.result_types import OPEN
from lpsaudit.auditing.sentences import doubt_text
from lpsaudit.batch.overview_types import CommonBreach, OverdueTest, Overview, StationSummary
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.formatting import NO_VALUE
from lpsaudit.documents.model import TONES, Block, Cell, Document, Section, Table, Text

_WORST_FIRST = ("non_compliant", "incomplete", "compliant")


def station_line(file: str, summary: StationSummary | None) -> Text:
    """`summary` is None for a file that was not audited."""
    if summary is None:
        return Text(t("batch.lead.unusable") + file, "bad", strong=True)
    counts = [t(f"batch.count.{key}", count=summary["counts"][key]) for key in OPEN if summary["counts"][key]]
    if summary["doubts"]:
        counts.append(t("batch.count.doubts", count=len(summary["doubts"])))
    stage = t("batch.design") if summary["station"]["stage"] == "design" else ""
    parts = filter(None, [file, station_name(summary["station"]), stage, listed(counts)])
    return Text(t(f"batch.lead.{summary['verdict']}") + "  ".join(parts), TONES[summary["verdict"]])


def totals_line(totals: dict[str, int]) -> Text:
    return Text(t("batch.totals", total=sum(totals.values()), **totals), strong=True)


def overview_document(overview: Overview) -> Document:
    return Document(t("overview.heading"), t("overview.heading"), list(_blocks(overview)))


def _blocks(overview: Overview) -> Iterator[Block]:
    yield totals_line(overview["totals"])
    if overview["repeated_ids"]:
        yield Text(t("overview.repeated_ids", ids=listed(overview["repeated_ids"])), "caution")
    if overview["added_packs"]:
        yield Text(t("overview.added_packs", packs=listed(overview["added_packs"])), "caution")
    yield _section(
        t("overview.title.stations"),
        t("overview.remark.stations"),
        ("station", "verdict", "grade", "date", *OPEN, "file"),
        [_station_row(summary) for summary in sorted(overview["stations"], key=_worst_first)],
    )
    yield _section(
        t("overview.title.bad_files"),
        t("overview.remark.bad_files"),
        ("file", "problem"),
        list(overview["problems"].items()),
    )
    yield _section(
        t("overview.title.breaches"),
        t("overview.remark.breaches"),
        ("clause", "level", "item", "stations", "findings"),
        [_breach_row(each) for each in overview["common_breaches"]],
    )
    yield _section(
        t("overview.title.overdue"),
        _overdue_remark(overview),
        ("station", "test", "last_done", "state", "file"),
        [_overdue_row(test, overview["earliest_valid"]) for test in overview["overdue"]],
    )
    yield _section(
        t("overview.title.doubts"),
        t("overview.remark.doubts"),
        ("station", "doubt", "advice", "file"),
        [
            [_link(summary), doubt_text(doubt), doubt["advice"], summary["file"]]
            for summary in overview["stations"]
            for doubt in summary["doubts"]
        ],
    )


def _section(title: str, remark: str, columns: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Section:
    table = Table.fitted([t(f"overview.column.{name}") for name in columns], rows, sortable=True)
    return Section(title, [Text(remark, small=True), table if rows else Text(t("overview.none"))])


def _worst_first(summary: StationSummary) -> tuple[int, int]:
    return _WORST_FIRST.index(summary["verdict"]), -summary["counts"]["fail"]


def _station_row(summary: StationSummary) -> list[Cell]:
    verdict = t(f"overview.verdict.{summary['verdict']}")
    if summary["station"]["stage"] == "design":
        verdict = t("phrases.aside", text=verdict, aside=t("batch.design"))
    return [
        _link(summary),
        Text(verdict, TONES[summary["verdict"]], strong=True),
        summary["grade_text"] or NO_VALUE,
        _date(summary["station"]["date"]),
        *(_count(summary["counts"][status]) for status in OPEN),
        summary["file"],
    ]


def _breach_row(common: CommonBreach) -> list[Cell]:
    first, clauses = common["breaches"][0], dict.fromkeys(each["clause"] for each in common["breaches"])
    return [
        f"{first['standard']} {listed(clauses)}",
        Text(t(f"result.level.{first['level']}"), "bad" if first["level"] == "shall" else "caution"),
        first["title"],
        _count(common["stations"]),
        _count(len(common["breaches"])),
    ]


def _overdue_remark(overview: Overview) -> str:
    if overview["reference_date"] is None:
        return t("overview.remark.overdue.none")
    key = "overview.remark.overdue.given" if overview["is_date_given"] else "overview.remark.overdue.latest"
    return t(key, day=overview["reference_date"], earliest=overview["earliest_valid"])


def _overdue_row(test: OverdueTest, earliest_valid: str | None) -> list[Cell]:
    words = t(f"overview.test.{test['state']}", detail=test["message"], earliest=earliest_valid)
    state = Text(words, "caution" if test["state"] == "unrecorded" else "bad")
    return [_link(test["summary"]), test["label"], _date(test["date"]), state, test["summary"]["file"]]


def _link(summary: StationSummary) -> Text:
    return Text(station_name(summary["station"]), link=f"{summary['folder']}/report.html")


def _count(count: int) -> Text:
    return Text(str(count), value=count)


def _date(date: str | None) -> Cell:
    return Text(date, value=datetime.date.fromisoformat(date)) if date else NO_VALUE
