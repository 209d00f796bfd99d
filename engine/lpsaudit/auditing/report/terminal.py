"""A result for the terminal: the verdict, the breaches worst first, then what is still to be measured."""

from collections.abc import Iterator

from lpsaudit.auditing.report.missing_measurements import missing_measurements
from lpsaudit.auditing.report.words import (
    finding_title,
    override_lines,
    standard_numbers,
    station_name,
    value_lines,
)
from lpsaudit.auditing.result_types import AuditResult, Finding
from lpsaudit.auditing.sentences import accepted_text, doubt_text
from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.terminal import Line

_PLACES_SHOWN = 4

COLOURS = {
    **dict.fromkeys(("fail", "non_compliant"), "red"),
    **dict.fromkeys(("warn", "unknown", "incomplete"), "yellow"),
    **dict.fromkeys(("pass", "compliant"), "green"),
    "not_applicable": "default",
}


def result_lines(document: AuditResult, file: str) -> Iterator[Line]:
    """Passes are shown if the document has them. `file` is the input's path as the user gave it."""
    yield from _summary(document)
    by_status: dict[str, list[Finding]] = {status: [] for status in document["counts"]}
    for finding in document["findings"]:
        by_status[finding["status"]].append(finding)
    number = 0
    for status in ("fail", "warn"):
        yield from _heading(status, by_status[status])
        for finding in by_status[status]:
            number += 1
            yield from _breach(number, finding, document, file)
    yield from _doubts(document, file)
    yield from _heading("unknown", by_status["unknown"])
    yield from _errands(document, file)
    for status in ("pass", "not_applicable"):
        yield from _heading(status, by_status[status])
        for finding in by_status[status]:
            yield Line(
                f"{_title(finding, document)} | {_subject(finding)} | {finding['message']}",
                indent=2,
            )


def _summary(document: AuditResult) -> Iterator[Line]:
    station, verdict = document["station"], document["verdict"]
    yield Line(
        t("terminal.station", name=station_name(station), standards=standard_numbers(document)), "bold"
    )
    yield Line(t("terminal.verdict", verdict=t(f"result.verdict.{verdict}")), f"bold {COLOURS[verdict]}")
    if station["stage"] == "design":
        yield Line(t("terminal.design"))
    yield from map(Line, value_lines(document))
    yield Line(t("terminal.counts", **document["counts"]))
    yield from (Line(line, "yellow") for line in override_lines(document))


def _heading(status: str, findings: list[Finding]) -> Iterator[Line]:
    if findings:
        yield Line("")
        yield Line(t(f"terminal.heading.{status}", count=len(findings)), f"bold {COLOURS[status]}")


def _breach(number: int, finding: Finding, document: AuditResult, file: str) -> Iterator[Line]:
    yield Line("")
    yield Line(f"{number:>2}. {_title(finding, document)}", "bold")
    assumed = (t("phrases.labelled", **document["assumptions"][name]) for name in finding["assumptions"])
    details = [
        ("thing", _subject(finding)),
        ("found", finding["found"]),
        ("required", finding["required"]),
        *(("derivation", line) for line in finding["derivation"]),
        *(("assumption", line) for line in assumed),
        ("fix", finding["fix"]),
        *([("accepted", accepted_text(finding["accepted"]))] if "accepted" in finding else []),
        ("source", str(Source(file, **finding["source"]))),
        *(("drawing", drawn) for drawn in _drawn(finding, document)),
    ]
    for key, text in details:
        quiet = key in ("derivation", "assumption", "source", "drawing")
        yield Line(text, "dim" if quiet else "", indent=4, lead=t(f"terminal.lead.{key}"))


def _drawn(finding: Finding, document: AuditResult) -> Iterator[str]:
    for id in finding["subjects"]:
        if drawing := document["things"].get(id, {}).get("drawing"):
            yield t("terminal.drawn", id=id, drawing=drawing)


def _doubts(document: AuditResult, file: str) -> Iterator[Line]:
    if document["doubts"]:
        yield Line("")
        yield Line(t("terminal.heading.doubts", count=len(document["doubts"])), "bold yellow")
    for doubt in document["doubts"]:
        yield Line(doubt_text(doubt), indent=2)
        yield Line(doubt["advice"], indent=4, lead="- ")
        places = dict.fromkeys(str(Source(file, **cell["source"])) for cell in doubt["cells"][:_PLACES_SHOWN])
        yield Line(listed(places), "dim", indent=4, lead=t("terminal.lead.source"))


def _errands(document: AuditResult, file: str) -> Iterator[Line]:
    for errand in missing_measurements(document):
        yield Line(_placed(errand.name, errand.place), indent=2)
        for what, want in errand.wanted.items():
            where = f"  {Source(file, **want.source)}" if want.source else ""
            yield Line(
                t("terminal.wanted", what=what, clauses=listed(want.clauses)) + where, indent=4, lead="- "
            )


def _title(finding: Finding, document: AuditResult) -> str:
    title = finding_title(document, finding)
    return t("phrases.aside", text=title, aside=t("result.attested")) if finding["attested"] else title


def _subject(finding: Finding) -> str:
    subject, related = _placed(finding["thing"], finding["place"]), finding["subjects"][1:]
    return t("terminal.related", thing=subject, others=listed(related)) if related else subject


def _placed(name: str, place: str) -> str:
    return t("terminal.placed", name=name, place=place) if place else name
