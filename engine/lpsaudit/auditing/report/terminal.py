"""A result for the terminal: the verdict, the breaches worst first, then what is still to be measured."""

from collections.abc import Iterator, Sequence

from lpsaudit.auditing.report.missing_measurements import ThingToVisit, missing_measurements
from lpsaudit.auditing.report.problems import Problem, effect_lines, problems
from lpsaudit.auditing.report.tables import row_of, rows_by_id, unsaid_place
from lpsaudit.auditing.report.words import (
    breach_text,
    finding_title,
    is_design,
    override_lines,
    standard_numbers,
    station_name,
    value_lines,
)
from lpsaudit.auditing.result_types import BREACHES, STATUSES, AuditResult, DoubtEntry, Finding, RowEntry
from lpsaudit.auditing.sentences import accepted_text, doubt_text
from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import TONES, Block, ListItem, Section, Text

_SOURCES_SHOWN = 4


def result_blocks(result: AuditResult, file: str) -> list[Block]:
    """Passes are shown if the result has them. `file` is the input's path as the user gave it."""
    findings = {
        status: [each for each in result["findings"] if each["status"] == status] for status in STATUSES
    }

    def section(status: str, items: Sequence[ListItem]) -> Section:
        return Section(t(f"terminal.heading.{status}", count=len(findings[status])), items, TONES[status])

    rows = rows_by_id(result)
    breaches: dict[str, list[ListItem]] = {status: [] for status in BREACHES}
    for problem in problems(result):
        title = Text(_title(result, problem.cause), strong=True)
        details = list(_details(result, problem, rows, file))
        breaches[problem.cause["status"]].append(ListItem(title, details, problem.number))
    doubts = [_doubt(each, file) for each in result["doubts"]]
    sections = [
        section("fail", breaches["fail"]),
        section("warn", breaches["warn"]),
        Section(t("terminal.doubts", count=len(doubts)), doubts, "caution"),
        section("unknown", [_to_visit(thing, file) for thing in missing_measurements(result)]),
        section("pass", [_one_line(result, each) for each in findings["pass"]]),
        section("not_applicable", [_one_line(result, each) for each in findings["not_applicable"]]),
    ]
    return [*_summary(result), *(each for each in sections if each.blocks)]


def _summary(result: AuditResult) -> Iterator[Text]:
    name, verdict = station_name(result["station"]), result["verdict"]
    yield Text(t("terminal.station", name=name, standards=standard_numbers(result)), strong=True)
    yield Text(t("terminal.verdict", verdict=t(f"result.verdict.{verdict}")), TONES[verdict], strong=True)
    if is_design(result):
        yield Text(t("terminal.design"))
    yield from map(Text, value_lines(result))
    yield Text(t("terminal.counts", **result["counts"]))
    yield from (Text(line, "caution") for line in override_lines(result))


def _details(
    result: AuditResult, problem: Problem, rows: dict[str, RowEntry], file: str
) -> Iterator[tuple[str, str | Text]]:
    finding = problem.cause
    yield t("terminal.label.thing"), _things(result, finding)
    yield t("terminal.label.found"), breach_text(finding)
    for line in effect_lines(result, problem):
        yield t("terminal.label.effect"), line
    yield t("terminal.label.required"), finding["requirement"]
    for line in finding["derivation"]:
        yield t("terminal.label.derivation"), Text(line, small=True)
    for name in finding["assumptions"]:
        assumed = t("phrases.labelled", **result["assumptions"][name])
        yield t("terminal.label.assumption"), Text(assumed, small=True)
    yield t("terminal.label.fix"), finding["fix"] or ""
    for each in (finding, *problem.effects):
        if "accepted" in each:
            yield t("terminal.label.accepted"), accepted_text(each["accepted"])
    if (row := row_of(finding, rows)) and "note" in row["texts"]:
        yield t("report.column.remark"), row["texts"]["note"]
    yield t("terminal.label.source"), Text(str(Source(file, **finding["source"])), small=True)
    for id in finding["subjects"]:
        if id in result["things"] and (drawing := result["things"][id].get("drawing")):
            yield t("terminal.label.drawing"), Text(t("terminal.drawn", id=id, drawing=drawing), small=True)


def _doubt(doubt: DoubtEntry, file: str) -> ListItem:
    sources = dict.fromkeys(str(Source(file, **cell["source"])) for cell in doubt["cells"][:_SOURCES_SHOWN])
    where = Text(listed(sources), small=True)
    return ListItem(doubt_text(doubt), [("", doubt["advice"]), (t("terminal.label.source"), where)])


def _to_visit(thing: ThingToVisit, file: str) -> ListItem:
    details = []
    for what, value in thing.wanted.items():
        text = t("terminal.wanted", what=what, clauses=listed(value.clauses))
        details.append(("", f"{text}  {Source(file, **value.source)}" if value.source else text))
    return ListItem(_placed(thing.name, thing.place), details)


def _one_line(result: AuditResult, finding: Finding) -> ListItem:
    return ListItem(
        f"{_title(result, finding)} | {_placed(finding['thing'], finding['place'])} | {finding['message']}"
    )


def _title(result: AuditResult, finding: Finding) -> str:
    title = finding_title(result, finding)
    return t("phrases.aside", text=title, aside=t("result.attested")) if finding["attested"] else title


def _things(result: AuditResult, finding: Finding) -> str:
    thing, things = _placed(finding["thing"], finding["place"]), result["things"]
    related = [things[id]["name"] for id in finding["subjects"][1:] if things[id]["name"] not in thing]
    return t("terminal.related", thing=thing, others=listed(related)) if related else thing


def _placed(name: str, place: str) -> str:
    return t("terminal.placed", name=name, place=place) if unsaid_place(name, place) else name
