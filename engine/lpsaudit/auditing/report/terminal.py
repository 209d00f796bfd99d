"""A result for the terminal: the verdict, the breaches worst first, then what is still to be measured."""

from collections.abc import Iterator, Sequence

from lpsaudit.auditing.report.missing_measurements import ThingToVisit, missing_measurements
from lpsaudit.auditing.report.words import (
    finding_title,
    is_design,
    override_lines,
    standard_numbers,
    station_name,
    value_lines,
)
from lpsaudit.auditing.result_types import STATUSES, AuditResult, DoubtEntry, Finding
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

    failures, warnings = findings["fail"], findings["warn"]
    breaches = [_breach(result, each, number, file) for number, each in enumerate(failures + warnings, 1)]
    doubts = [_doubt(each, file) for each in result["doubts"]]
    sections = [
        section("fail", breaches[: len(failures)]),
        section("warn", breaches[len(failures) :]),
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


def _breach(result: AuditResult, finding: Finding, number: int, file: str) -> ListItem:
    return ListItem(Text(_title(result, finding), strong=True), list(_details(result, finding, file)), number)


def _details(result: AuditResult, finding: Finding, file: str) -> Iterator[tuple[str, str | Text]]:
    yield t("terminal.label.thing"), _things(finding)
    yield t("terminal.label.found"), finding["found"]
    yield t("terminal.label.required"), finding["required"]
    for line in finding["derivation"]:
        yield t("terminal.label.derivation"), Text(line, small=True)
    for name in finding["assumptions"]:
        assumed = t("phrases.labelled", **result["assumptions"][name])
        yield t("terminal.label.assumption"), Text(assumed, small=True)
    yield t("terminal.label.fix"), finding["fix"] or ""
    if "accepted" in finding:
        yield t("terminal.label.accepted"), accepted_text(finding["accepted"])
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
    return ListItem(f"{_title(result, finding)} | {_things(finding)} | {finding['message']}")


def _title(result: AuditResult, finding: Finding) -> str:
    title = finding_title(result, finding)
    return t("phrases.aside", text=title, aside=t("result.attested")) if finding["attested"] else title


def _things(finding: Finding) -> str:
    thing, related = _placed(finding["thing"], finding["place"]), finding["subjects"][1:]
    return t("terminal.related", thing=thing, others=listed(related)) if related else thing


def _placed(name: str, place: str) -> str:
    return t("terminal.placed", name=name, place=place) if place else name
