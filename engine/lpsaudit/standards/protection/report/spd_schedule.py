"""A schedule of SPDs for the terminal and as a workbook."""

from collections.abc import Iterator, Sequence
from typing import Any

from lpsaudit.auditing.report.missing_measurements import missing_measurements
from lpsaudit.auditing.report.words import (
    BLANK,
    capitalised,
    cited,
    levelled,
    override_lines,
    standard_numbers,
    value_lines,
)
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.writing.widths import fitting_width
from lpsaudit.documents.model import Column, Document, Section, Table, TableRow, Text
from lpsaudit.documents.terminal import Line, print_lines, print_table
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.protection.design.spd_schedule import SPD_TABLES

_Spd = dict[str, Any]


def print_spd_schedule(document: AuditResult) -> None:
    heading, *others = _summary(document)
    print_lines([Line(heading, "bold"), *map(Line, others)])
    for table, spds in _by_table(document):
        # What all have alike is said once, which keeps the table to the width of a screen.
        names = _fields(table, spds)
        alike = [name for name in names if len(spds) > 1 and len({_cell(spd, name) for spd in spds}) == 1]
        print_lines([Line(""), Line(t(f"spds.heading.{table}"), "bold")])
        print_table(*_grid(document, table, spds, [name for name in names if name not in alike]))
        shared = (
            t("phrases.labelled", label=_label(table, name), text=_cell(spds[0], name)) for name in alike
        )
        print_lines([Line(t("spds.alike", terms=t("phrases.and").join(shared)))] if alike else [])
    for title, points in _open_points(document):
        print_lines([Line(""), Line(title, "bold"), *(Line(each, indent=2, lead="- ") for each in points)])
    print_lines([Line(""), Line(t("spds.legend"), "dim")])


def spd_workbook(document: AuditResult) -> bytes:
    from lpsaudit.documents.excel import excel_bytes  # slow to import, and the terminal needs none of it

    sections = []
    heading, *remarks = _summary(document)
    for table, spds in _by_table(document):
        headings, rows = _grid(document, table, spds, _fields(table, spds))
        widths = [fitting_width(column, 11, 22) for column in zip(*rows, strict=True)]
        columns = [Column(*each, centred=True) for each in zip(headings, widths, strict=True)]
        grid = Table(columns, [TableRow(cells) for cells in rows])
        sections.append(
            Section(t(f"spds.heading.{table}"), [*map(Text, remarks), Text(t("spds.legend")), grid])
        )
    points = [TableRow([title, point]) for title, several in _open_points(document) for point in several]
    if points or not document["spds"]:
        columns = [Column(t("spds.column.kind"), 24), Column(t("spds.column.point"), 90)]
        sections.append(Section(t("spds.open_points"), [*map(Text, remarks), Table(columns, points)]))
    return excel_bytes(Document(heading, heading, sections))


def _summary(document: AuditResult) -> Iterator[str]:
    yield t("spds.title", name=document["station"]["name"], standards=standard_numbers(document))
    yield from value_lines(document)
    yield from override_lines(document)
    yield t(f"spds.verdict.{document['verdict']}", count=len(document["spds"]))


def _by_table(document: AuditResult) -> list[tuple[str, list[_Spd]]]:
    grouped = {table: [spd for spd in document["spds"] if spd["table"] == table] for table in SPD_TABLES}
    return [(table, spds) for table, spds in grouped.items() if spds]


def _fields(table: str, spds: Sequence[_Spd]) -> list[str]:
    """Those that the rules speak of, so a rule on one more field makes one more column."""
    return [
        name
        for name in tables()[table].fields
        if any(name in spd["specification"] or name in spd["undecided"] for spd in spds)
    ]


def _grid(
    document: AuditResult, table: str, spds: Sequence[_Spd], names: Sequence[str]
) -> tuple[list[str], list[list[str]]]:
    placing = [name for name in ("cable", "at") if name in spds[0]]
    headings = [*(_label(table, name) for name in (*placing, *names)), t("spds.column.clause")]
    rows = [
        [
            *(spd[name]["name"] for name in placing),
            *(_cell(spd, name) for name in names),
            _clauses(document, spd),
        ]
        for spd in spds
    ]
    return list(map(capitalised, headings)), rows


def _label(table: str, name: str) -> str:
    return pick(tables()[table].fields[name].label)


def _cell(spd: _Spd, name: str) -> str:
    term = spd["specification"].get(name)
    if name in spd["undecided"]:
        return t("spds.at_least", text=term["text"]) if term else t("spds.undecided")
    if term is None:
        return BLANK
    is_advice = term.get("level") == "should"
    return (
        t("phrases.aside", text=term["text"], aside=t("result.level.should")) if is_advice else term["text"]
    )


def _clauses(document: AuditResult, spd: _Spd) -> str:
    clauses = (cited(document, each["standard"], each["clause"]) for each in spd["asked_by"])
    return levelled(spd["level"], listed(dict.fromkeys(clauses)))


def _open_points(document: AuditResult) -> list[tuple[str, list[str]]]:
    breaches = [
        t("spds.breach", **each | {"level": t(f"result.level.{each['level']}")})
        for each in document["findings"]
        if each["status"] != "unknown"
    ]
    wanted = [
        t(
            "phrases.labelled",
            label=errand.name,
            text=t("terminal.wanted", what=what, clauses=listed(want.clauses)),
        )
        for errand in missing_measurements(document)
        for what, want in errand.wanted.items()
    ]
    return [
        (t(key), points) for key, points in (("spds.further", breaches), ("spds.lacking", wanted)) if points
    ]
