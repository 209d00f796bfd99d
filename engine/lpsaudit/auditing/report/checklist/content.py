"""What a checklist says, whatever it is written as."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.fixes.jobs import Rectification, rectification
from lpsaudit.auditing.report.checklist.rows import job_row
from lpsaudit.auditing.report.marks import given
from lpsaudit.auditing.report.missing_measurements import doubt_want, missing_measurements
from lpsaudit.auditing.report.sections.front import qualifications
from lpsaudit.auditing.report.words import label, staged, standard_numbers, station_name
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import BREACHES, AuditResult
from lpsaudit.auditing.sentences import doubt_sentence
from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import TONES, Callout, Column, Signatures, Table, TableRow
from lpsaudit.rules.model import Status

# The shares are a worksheet's column widths.
_JOB_COLUMNS = {
    "number": 6,
    "place": 21,
    "clause": 22,
    "found": 23,
    "required": 22,
    "action": 48,
    "proved": 11,
    "owner": 10,
    "deadline": 10,
    "recheck": 10,
}
_ERRAND_COLUMNS = {
    "number": 7,
    "place": 34,
    "wanted": 44,
    "for": 16,
    "source": 28,
    "reading": 24,
    "owner": 14,
}
_CENTRED = ("number", "proved")


@dataclass(frozen=True)
class Checklist:
    title: str
    heading: str
    """The title with the station's name."""
    facts: Sequence[tuple[str, str]]
    statement: Callout
    jobs: Table
    notes: Sequence[str]
    missing_measurements: Table
    signatures: Signatures


def checklist(audit: Audit) -> Checklist:
    document = build_result(audit, (*BREACHES, Status.UNKNOWN))
    work = rectification(audit)
    findings = {each["id"]: each for each in document["findings"] if each["status"] != Status.UNKNOWN}
    rows = [
        job_row(number, job, [findings[finding_id(each)] for each in job.breaches], audit, document)
        for number, job in enumerate(work.jobs, 1)
    ]
    station, verdict = document["station"], document["verdict"]
    title = t(f"checklist.title.{station['stage']}")
    inspectors = given(audit.inventory.record("report"), "inspectors")
    signers = [(staged(document, "author"), inspectors), (t(f"checklist.recipient.{station['stage']}"), "")]
    return Checklist(
        title=title,
        heading=t("checklist.heading", name=station["name"], title=title),
        facts=list(_facts(audit, document)),
        statement=Callout(
            staged(document, "verdict", verdict=t(f"result.verdict.{verdict}")),
            [*_summary(audit, work), *qualifications(document)],
            TONES[verdict],
        ),
        jobs=Table(_columns(_JOB_COLUMNS), rows),
        notes=list(_notes(work)),
        missing_measurements=Table(_columns(_ERRAND_COLUMNS), list(_errand_rows(document))),
        signatures=Signatures(signers, staged(document, "seal")),
    )


def _columns(shares: dict[str, int]) -> list[Column]:
    return [Column(t(f"checklist.column.{name}"), share, name in _CENTRED) for name, share in shares.items()]


def _facts(audit: Audit, document: AuditResult) -> Iterator[tuple[str, str]]:
    station, source = document["station"], document["input"]
    yield t("report.station"), station_name(station)
    yield staged(document, "date"), station["date"] or t("phrases.not_given")
    yield staged(document, "basis"), standard_numbers(document)
    yield t("report.input"), t("checklist.hashed", file=source["file"], hash=source["sha256"][:12])
    if "grade" in document["values"]:
        yield t("checklist.grade"), document["values"]["grade"]["text"]
    for name, heading in (("number", label("report", "number")), ("agency", staged(document, "agency"))):
        if text := given(audit.inventory.record("report"), name):
            yield heading, text
    yield t("report.program"), f"lpsaudit {document['lpsaudit']}"


def _summary(audit: Audit, work: Rectification) -> Iterator[str]:
    counts = _counts(audit)
    if work.jobs:
        proved = sum(job.plan is not None for job in work.jobs)
        yield t("checklist.counts", jobs=len(work.jobs), proved=proved, **counts)
    else:
        yield t(f"checklist.no_jobs.{audit.verdict}")
    if counts["unknown"]:
        yield t("checklist.unknowns", **counts)
    if work.after:
        yield t("checklist.after", **_counts(work.after))
    if work.clashes:
        yield t("checklist.clashes", findings=listed(map(finding_id, work.clashes)))
    if work.is_cut_short:
        yield t("checklist.cut_short")


def _counts(audit: Audit) -> dict[str, int]:
    return {status.value: audit.counts[status] for status in Status}


def _notes(work: Rectification) -> Iterator[str]:
    if work.jobs:
        yield t("checklist.note.levels")
        yield t("checklist.note.proved")
    if work.after:
        yield t("checklist.note.limits")


def _errand_rows(document: AuditResult) -> Iterator[TableRow]:
    """The doubts come first, since settling one may spare much measuring."""
    doubts = (
        ([t("checklist.doubt")], doubt_sentence(doubt), doubt_want(doubt, document))
        for doubt in document["doubts"]
    )
    wanted = (
        ([line for line in (errand.name, errand.place) if line], what, want)
        for errand in missing_measurements(document)
        for what, want in errand.wanted.items()
    )
    for number, (place, what, want) in enumerate([*doubts, *wanted], 1):
        source = str(Source(document["input"]["file"], **want.source)) if want.source else ""
        yield TableRow([str(number), place, what, listed(want.clauses), source, "", ""])
