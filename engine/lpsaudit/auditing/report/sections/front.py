"""The cover, and the first page: who and what, the conclusion, and the signatures."""

from collections.abc import Iterator

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.marks import given
from lpsaudit.auditing.report.words import (
    BLANK,
    capitalised,
    is_design,
    label,
    override_lines,
    staged,
    standards,
)
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.auditing.sentences import doubt_text
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.documents.model import TONES, Callout, Cell, Cover, Particulars, Section, Signatures
from lpsaudit.inventory.schema import tables

_NAMED_CLAUSES = 12
_NAMED_DOUBTS = 3
_HEAD_LENGTH = 40


def title(document: AuditResult) -> str:
    if document["station"]["type"] == "cinrad":
        return staged(document, "title")
    return capitalised(staged(document, "site_title", type=_station_type(document)))


def running_head(audit: Audit, document: AuditResult) -> str:
    parts = (document["station"]["name"], title(document), given(audit.inventory.record("report"), "number"))
    return "　".join(
        part if len(part) <= _HEAD_LENGTH * 2 else part[:_HEAD_LENGTH] + "…" for part in parts if part
    )


def cover(audit: Audit, document: AuditResult) -> Cover:
    report = audit.inventory.record("report")
    pairs = [
        (t("report.station"), document["station"]["name"]),
        (label("report", "client"), given(report, "client")),
        (staged(document, "agency"), given(report, "agency")),
        (staged(document, "date"), document["station"]["date"] or ""),
    ]
    return Cover(
        t("report.number", number=given(report, "number", "_" * 16)),
        staged(document, "subtitle", type=capitalised(_station_type(document))),
        pairs,
        [t("report.notice.signed"), staged(document, "notice"), t("report.notice.levels")],
    )


def conclusion(audit: Audit, document: AuditResult) -> Section:
    report = audit.inventory.record("report")
    signers = [
        (staged(document, "author"), given(report, "inspectors")),
        *((label("report", role), given(report, role)) for role in ("checker", "signatory")),
    ]
    closing: list[tuple[str, Cell]] = [(staged(document, "basis"), standards(document) or BLANK)]
    closing += [(label("report", name), text) for name in ("name", "note") if (text := given(report, name))]
    return Section(
        staged(document, "conclusion"),
        [
            Particulars(list(_particulars(audit, document)), across=2),
            Particulars(closing),
            statement(document),
            Signatures(signers, staged(document, "seal")),
        ],
    )


def statement(document: AuditResult) -> Callout:
    """The verdict, with its reasons and all that qualifies it."""
    verdict = document["verdict"]
    return Callout(
        staged(document, "verdict", verdict=t(f"result.verdict.{verdict}")),
        [*_reasons(document), *qualifications(document)],
        TONES[verdict],
    )


def _station_type(document: AuditResult) -> str:
    return pick(tables()["station"].fields["type"].choices[document["station"]["type"]])


def _particulars(audit: Audit, document: AuditResult) -> Iterator[tuple[str, Cell]]:
    station, report = audit.inventory.station, audit.inventory.record("report")
    yield t("report.station"), station.name
    yield label("station", "id"), station.id
    yield label("station", "type"), _station_type(document)
    yield staged(document, "date"), given(station, "date", BLANK)
    optional = [
        (label("report", "client"), given(report, "client")),
        (label("report", "address"), given(report, "address")),
        (staged(document, "agency"), given(report, "agency")),
        *((label("report", name), given(report, name)) for name in ("licence", "weather", "next_inspection")),
        *(
            (label("station", name), given(station, name))
            for name in ("latitude", "longitude", "altitude", "soil_resistivity")
        ),
    ]
    yield from ((name, text) for name, text in optional if text)
    yield from ((capitalised(value["label"]), value["text"]) for value in document["values"].values())


def _reasons(document: AuditResult) -> Iterator[str]:
    counts = document["counts"]
    if document["verdict"] == "compliant":
        yield t("report.reason.compliant")
    elif not counts["fail"] and not counts["unknown"]:
        yield t("report.reason.nothing")
    for status in ("fail", "unknown", "warn"):
        if counts[status]:
            yield t(f"report.reason.{status}", count=counts[status], clauses=_clauses(document, status))
    if is_design(document):
        yield t("report.reason.design")


def _clauses(document: AuditResult, status: str) -> str:
    clauses = list(dict.fromkeys(each["clause"] for each in document["findings"] if each["status"] == status))
    named = listed(clauses[:_NAMED_CLAUSES])
    return t("report.and_others", named=named, count=len(clauses)) if clauses[_NAMED_CLAUSES:] else named


def qualifications(document: AuditResult) -> Iterator[str]:
    """What whoever reads only the verdict must know: doubts, and rules that are not the standard's."""
    for doubt in document["doubts"][:_NAMED_DOUBTS]:
        yield t("report.reason.doubt", doubt=doubt_text(doubt, most_cells=3))
    if others := document["doubts"][_NAMED_DOUBTS:]:
        yield t("report.reason.more_doubts", count=len(others))
    if added := [pack["id"] for pack in document["rules"] if not pack["built_in"]]:
        yield t("report.reason.added", packs=listed(added))
    yield from override_lines(document)
