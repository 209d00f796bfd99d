"""The rectification checklist (整改意见书): the jobs to do, and what is still to be measured."""

from collections.abc import Iterator, Sequence

from lpsaudit.auditing.checklist_types import Checklist, Proof
from lpsaudit.auditing.report.missing_measurements import doubted_value, missing_measurements
from lpsaudit.auditing.report.tables import field_label, record_texts, rows_by_id, unsaid_place, whereabouts
from lpsaudit.auditing.report.words import (
    breach_text,
    finding_title,
    staged,
    standard_numbers,
    verdict_callout,
)
from lpsaudit.auditing.result_types import BREACHES, AuditResult, Finding, RowEntry
from lpsaudit.auditing.sentences import accepted_text, doubt_sentence
from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import (
    TONES,
    Block,
    Cell,
    Column,
    Document,
    Particulars,
    Section,
    Signatures,
    Table,
    TableRow,
    Text,
    numbered,
)

_MOST_FINDINGS_SHOWN = 20
"""One loose joint can cut off hundreds of things, and a row must still fit on a page."""


def checklist_for_word(result: AuditResult, checklist: Checklist) -> Document:
    sections = [
        Section(t("checklist.jobs"), [_jobs(result, checklist, with_ids=False), *_notes(checklist)]),
        Section(t("checklist.missing"), [_missing(result, with_ids=False)]),
    ]
    signers = [
        (staged(result, "author"), record_texts(result, "report").get("inspectors", "")),
        (t(f"checklist.recipient.{result['station']['stage']}"), ""),
    ]
    return _document(result, checklist, [*numbered(sections), Signatures(signers, staged(result, "seal"))])


def checklist_for_excel(result: AuditResult, checklist: Checklist) -> Document:
    """Both sheets are always there, and each ends with its table, so that rows can be added."""
    missing = _missing(result, with_ids=True)
    lead = t("checklist.missing_lead" if missing.rows else "checklist.nothing_missing")
    sections = [
        Section(t("checklist.jobs"), [*_notes(checklist), _jobs(result, checklist, with_ids=True)]),
        Section(t("checklist.missing"), [Text(lead), missing]),
    ]
    return _document(result, checklist, sections)


def _document(result: AuditResult, checklist: Checklist, body: Sequence[Block]) -> Document:
    station = result["station"]
    title = t(f"checklist.title.{station['stage']}")
    opening: list[Block] = [
        Particulars(list(_particulars(result)), across=2),
        verdict_callout(result, _summary(result, checklist)),
    ]
    return Document(title, t("checklist.heading", name=station["name"], title=title), [*opening, *body])


def _particulars(result: AuditResult) -> Iterator[tuple[str, str]]:
    station, source, report = result["station"], result["input"], record_texts(result, "report")
    yield t("report.station"), station["name"]
    yield staged(result, "date"), station["date"] or t("phrases.not_given")
    yield staged(result, "basis"), standard_numbers(result)
    yield t("report.input"), t("checklist.hashed", file=source["file"], hash=source["sha256"][:12])
    if result["grade_text"]:
        yield t("checklist.grade"), result["grade_text"]
    if "number" in report:
        yield field_label(result, "report", "number"), report["number"]
    if "agency" in report:
        yield staged(result, "agency"), report["agency"]
    yield t("report.program"), f"lpsaudit {result['lpsaudit']}"


def _summary(result: AuditResult, checklist: Checklist) -> Iterator[str]:
    counts, jobs = result["counts"], checklist["jobs"]
    if jobs:
        proved = sum(job["proof"] is not None for job in jobs)
        yield t("checklist.counts", jobs=len(jobs), proved=proved, **counts)
    else:
        yield t(f"checklist.no_jobs.{result['verdict']}")
    if counts["unknown"]:
        yield t("checklist.unknowns", **counts)
    if checklist["counts_after"]:
        yield t("checklist.after", **checklist["counts_after"])
    if checklist["clashes"]:
        yield t("checklist.clashes", findings=listed(checklist["clashes"]))
    if checklist["is_cut_short"]:
        yield t("checklist.cut_short")


def _notes(checklist: Checklist) -> Iterator[Text]:
    if checklist["jobs"]:
        yield Text(t("checklist.note.levels"), small=True)
        yield Text(t("checklist.note.proved"), small=True)
    if checklist["counts_after"]:
        yield Text(t("checklist.note.limits"), small=True)


def _jobs(result: AuditResult, checklist: Checklist, *, with_ids: bool) -> Table:
    columns = [
        Column(t("checklist.column.number"), 6, centred=True),
        Column(t("checklist.column.place"), 21),
        Column(t("checklist.column.clause"), 17),
        Column(t("checklist.column.found"), 28),
        Column(t("checklist.column.required"), 29),
        Column(t("checklist.column.action"), 42),
        Column(t("checklist.column.proved"), 11, centred=True),
        Column(t("checklist.column.owner"), 10),
        Column(t("checklist.column.deadline"), 10),
        Column(t("checklist.column.recheck"), 10),
    ]
    by_id = {finding["id"]: finding for finding in result["findings"] if finding["status"] in BREACHES}
    rows, things = [], rows_by_id(result)
    for number, job in enumerate(checklist["jobs"], 1):
        findings = [by_id[id] for id in job["findings"]]
        places = list(_places(_marked(findings), things, with_ids=with_ids))
        rows.append(_job_row(result, number, places, findings, job["proof"]))
    return Table(columns, rows)


def _marked(findings: Sequence[Finding]) -> list[tuple[str, Finding]]:
    """Those that are shown, numbered if there are several."""
    shown = findings[:_MOST_FINDINGS_SHOWN]
    return [(f"({index}) " if len(shown) > 1 else "", each) for index, each in enumerate(shown, 1)]


def _job_row(
    result: AuditResult, number: int, places: Cell, findings: Sequence[Finding], proof: Proof | None
) -> TableRow:
    marked = _marked(findings)
    shown = [each for _, each in marked]
    clauses = [Text(mark + finding_title(result, each), TONES[each["status"]]) for mark, each in marked]
    if len(findings) > len(shown):
        clauses.append(Text(t("checklist.and_more", count=len(findings) - len(shown))))
    accepted = (mark + accepted_text(each["accepted"]) for mark, each in marked if "accepted" in each)
    cells: list[Cell] = [
        str(number),
        places,
        clauses,
        [mark + breach_text(each) for mark, each in marked],
        [mark + each["requirement"] for mark, each in marked],
        [*_actions(shown, proof), *(Text(line, "caution") for line in accepted)],
        t("checklist.proved" if proof else "checklist.described"),
    ]
    return TableRow([*cells, "", "", ""], findings[0]["status"])


def _places(
    marked: Sequence[tuple[str, Finding]], things: dict[str, RowEntry], *, with_ids: bool
) -> Iterator[Text]:
    is_one_thing = len({each["thing"] for _, each in marked}) == 1
    for mark, each in [("", marked[0][1])] if is_one_thing else marked:
        name, *details = whereabouts(each, things)
        yield Text(mark + name.text, aside=each["subjects"][0] if with_ids else "")
        yield from details


def _actions(findings: Sequence[Finding], proof: Proof | None) -> Iterator[Text]:
    """The rules' own advice, then the proved steps."""
    # Advice names one rating of the thing to buy, and would read as if the others did not matter.
    if proof is None or not proof["replaces_item"]:
        yield from map(Text, dict.fromkeys(each["fix"] for each in findings if each["fix"]))
    if proof is None:
        return
    yield from (Text(step, strong=True) for step in proof["steps"])
    if clauses := proof["undecided_clauses"]:
        needed = listed(proof["missing_values"]) or t("checklist.judgement")
        yield Text(t("checklist.undecided", clauses=listed(clauses), what=needed), "caution")


def _missing(result: AuditResult, *, with_ids: bool) -> Table:
    """The doubts come first, since settling one may spare much measuring."""
    columns = [
        Column(t("checklist.column.number"), 7, centred=True),
        Column(t("checklist.column.place"), 34),
        Column(t("checklist.column.wanted"), 44),
        Column(t("checklist.column.for"), 16),
        Column(t("checklist.column.source"), 28),
        Column(t("checklist.column.reading"), 24),
        Column(t("checklist.column.owner"), 14),
    ]
    doubts = (
        ([t("checklist.doubt")], doubt_sentence(doubt), doubted_value(result, doubt))
        for doubt in result["doubts"]
    )
    wanted = (
        (
            [
                line
                for line in (
                    thing.name,
                    unsaid_place(thing.name, thing.place),
                    thing.id if with_ids else None,
                )
                if line
            ],
            what,
            value,
        )
        for thing in missing_measurements(result)
        for what, value in thing.wanted.items()
    )
    rows = []
    for number, (place, what, value) in enumerate([*doubts, *wanted], 1):
        source = str(Source(result["input"]["file"], **value.source)) if value.source else ""
        rows.append(TableRow([str(number), place, what, listed(value.clauses), source, "", ""]))
    return Table(columns, rows)
