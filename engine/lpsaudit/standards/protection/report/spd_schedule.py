"""Lays out a schedule of SPDs."""

from collections.abc import Iterator, Sequence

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
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.writing.widths import fitting_width
from lpsaudit.documents.model import Block, Column, Document, Section, Table, TableRow, Text
from lpsaudit.standards.protection.design.result_types import SPD_TABLES, SpdEntry, SpdScheduleResult


def spd_schedule_document(result: SpdScheduleResult, *, for_screen: bool) -> Document:
    """On a screen, what all SPDs have alike is said once. Otherwise each section can be printed alone."""
    title = t("spds.title", name=result["station"]["name"], standards=standard_numbers(result))
    verdict = t(f"spds.verdict.{result['verdict']}", count=len(result["spds"]))
    summary = [Text(line) for line in (*value_lines(result), *override_lines(result), verdict)]
    legend = Text(t("spds.legend"), small=True)
    sections = []
    blocks: list[Block]
    for table in SPD_TABLES:
        if spds := [spd for spd in result["spds"] if spd["table"] == table]:
            blocks = list(_compact(result, spds)) if for_screen else [*summary, legend, _table(result, spds)]
            sections.append(Section(t(f"spds.heading.{table}"), blocks))
    points = [TableRow(point) for point in _open_points(result)]
    if points:
        columns = [Column(t("spds.column.kind"), 24), Column(t("spds.column.point"), 90)]
        opening = [] if for_screen else summary
        sections.append(Section(t("spds.open_points"), [*opening, Table(columns, points)]))
    if for_screen:
        return Document(title, title, [Text(title, strong=True), *summary, *sections, legend])
    return Document(title, title, sections or [Section(t("spds.open_points"), summary)])


def _compact(result: SpdScheduleResult, spds: Sequence[SpdEntry]) -> Iterator[Block]:
    labels = _field_labels(result, spds)
    alike = [name for name in labels if len(spds) > 1 and len({_cell(spd, name) for spd in spds}) == 1]
    yield _table(result, spds, without=alike)
    if alike:
        terms = (t("phrases.labelled", label=labels[name], text=_cell(spds[0], name)) for name in alike)
        yield Text(t("spds.alike", terms=t("phrases.and").join(terms)))


def _table(result: SpdScheduleResult, spds: Sequence[SpdEntry], without: Sequence[str] = ()) -> Table:
    labels = result["tables"][spds[0]["table"]]["labels"]
    fields = [name for name in _field_labels(result, spds) if name not in without]
    headings = [*(labels[name] for name in (*_places(spds[0]), *fields)), t("spds.column.clause")]
    rows = [
        [*_places(spd).values(), *(_cell(spd, name) for name in fields), _clauses(result, spd)]
        for spd in spds
    ]
    columns = [
        Column(capitalised(heading), fitting_width(cells, 11, 22), centred=True)
        for heading, *cells in zip(headings, *rows, strict=True)
    ]
    return Table(columns, [TableRow(cells) for cells in rows])


def _field_labels(result: SpdScheduleResult, spds: Sequence[SpdEntry]) -> dict[str, str]:
    """The fields that the rules specify, so a rule on one more field makes one more column."""
    return {
        name: label
        for name, label in result["tables"][spds[0]["table"]]["labels"].items()
        if any(name in spd["specification"] or name in spd["undecided"] for spd in spds)
    }


def _places(spd: SpdEntry) -> dict[str, str]:
    """The names of its cable and its host, by field."""
    places = {"cable": spd.get("cable"), "at": spd.get("at")}
    return {field: thing["name"] for field, thing in places.items() if thing}


def _cell(spd: SpdEntry, name: str) -> str:
    value = spd["specification"].get(name)
    if name in spd["undecided"]:
        return t("spds.at_least", text=value["text"]) if value else t("spds.undecided")
    if value is None:
        return BLANK
    if value.get("level") == "should":
        return t("phrases.aside", text=value["text"], aside=t("result.level.should"))
    return value["text"]


def _clauses(result: SpdScheduleResult, spd: SpdEntry) -> str:
    clauses = (cited(result, each["standard"], each["clause"]) for each in spd["asked_by"])
    return levelled(spd["level"], listed(dict.fromkeys(clauses)))


def _open_points(result: SpdScheduleResult) -> Iterator[tuple[str, str]]:
    """The kind and the text of each: first the breaches that no SPD mends, then the missing data."""
    for each in result["findings"]:
        if each["status"] != "unknown":
            yield t("spds.further"), t("spds.breach", **{**each, "level": t(f"result.level.{each['level']}")})
    for thing in missing_measurements(result):
        for what, value in thing.wanted.items():
            wanted = t("terminal.wanted", what=what, clauses=listed(value.clauses))
            yield t("spds.lacking"), t("phrases.labelled", label=thing.name, text=wanted)
