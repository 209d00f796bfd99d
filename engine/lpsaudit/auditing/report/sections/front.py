"""The cover, and the first page: who and what, the conclusion, and the signatures."""

from collections.abc import Iterator

from lpsaudit.auditing.report.problems import problems
from lpsaudit.auditing.report.tables import field_label, record_texts
from lpsaudit.auditing.report.words import (
    BLANK,
    capitalised,
    is_design,
    some_of,
    staged,
    standards,
    verdict_callout,
)
from lpsaudit.auditing.result_types import BREACHES, AuditResult, Finding
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Callout, Cell, Cover, Particulars, Section, Signatures

_CLAUSES_NAMED = 12
_UNTESTED_NAMED = 4
_HEAD_LENGTH = 40


def site_title(result: AuditResult) -> str:
    """For a station whose subject gives no title."""
    return capitalised(staged(result, "site_title", type=result["station"]["type_text"]))


def running_head(result: AuditResult, title: str) -> str:
    parts = (result["station"]["name"], title, record_texts(result, "report").get("number"))
    return "　".join(
        part if len(part) <= _HEAD_LENGTH * 2 else part[:_HEAD_LENGTH] + "…" for part in parts if part
    )


def cover(result: AuditResult) -> Cover:
    station, report = result["station"], record_texts(result, "report")
    pairs = [
        (t("report.station"), station["name"]),
        (field_label(result, "report", "client"), report.get("client", "")),
        (staged(result, "agency"), report.get("agency", "")),
        (staged(result, "date"), station["date"] or ""),
    ]
    return Cover(
        t("report.number", number=report.get("number", "_" * 16)),
        staged(result, "subtitle", type=capitalised(station["type_text"])),
        pairs,
        [t("report.notice.signed"), staged(result, "notice"), t("report.notice.levels")],
    )


def conclusion(result: AuditResult) -> Section:
    report = record_texts(result, "report")
    signers = [
        (staged(result, "author"), report.get("inspectors", "")),
        *((field_label(result, "report", role), report.get(role, "")) for role in ("checker", "signatory")),
    ]
    basis = (staged(result, "basis"), standards(result) or BLANK)
    return Section(
        staged(result, "conclusion"),
        [
            Particulars(list(_particulars(result)), across=2),
            Particulars([basis, *_given(result, "report", "name", "note")]),
            statement(result),
            Signatures(signers, staged(result, "seal")),
        ],
    )


def statement(result: AuditResult) -> Callout:
    """The verdict, with its reasons and all that qualifies it."""
    return verdict_callout(result, _reasons(result))


def _particulars(result: AuditResult) -> Iterator[tuple[str, Cell]]:
    station = result["station"]
    yield t("report.station"), station["name"]
    yield field_label(result, "station", "type"), station["type_text"]
    yield staged(result, "date"), station["date"] or BLANK
    yield from _given(result, "report", "visit_days", "client", "address", "contact")
    if agency := record_texts(result, "report").get("agency"):
        yield staged(result, "agency"), agency
    yield from _given(result, "report", "licence", "weather", "next_inspection")
    yield from _given(result, "station", "latitude", "longitude", "altitude", "soil_resistivity")
    yield from ((capitalised(value["label"]), value["text"]) for value in result["values"].values())


def _given(result: AuditResult, table: str, *fields: str) -> list[tuple[str, str]]:
    """The label and text of each of these fields that the record gives."""
    texts = record_texts(result, table)
    return [(field_label(result, table, name), texts[name]) for name in fields if name in texts]


def _reasons(result: AuditResult) -> Iterator[str]:
    counts = result["counts"]
    if result["verdict"] == "compliant":
        yield t("report.reason.compliant")
    elif not counts["fail"] and not counts["unknown"]:
        yield t("report.reason.nothing")
    for status in ("fail", "unknown", "warn"):
        if counts[status]:
            own = [each for each in result["findings"] if each["status"] == status]
            yield t(f"report.count.{status}", count=counts[status], clauses=_clauses(own))
    if counts["pass"] and not counts["warn"]:
        yield t("report.reason.no_warnings")
    yield from _qualifying_counts(result)
    if is_design(result):
        yield t("report.reason.design")


def _qualifying_counts(result: AuditResult) -> Iterator[str]:
    """Breaches with one cause, passes that rest on a statement, and what was not tested."""
    findings = result["findings"]
    if any("cause" in each for each in findings):
        breaches = sum(result["counts"][status] for status in BREACHES)
        yield t("report.reason.problems", breaches=breaches, count=len(problems(result)))
    if attested := [each for each in findings if each["attested"] and each["status"] == "pass"]:
        yield t("report.reason.attested", count=len(attested), clauses=_clauses(attested))
    untested = [
        t("phrases.owned", owner=result["things"][gap["id"]]["name"], label=gap["label"])
        if gap["id"]
        else gap["label"]
        for each in findings
        for gap in each["missing"]
        if each["status"] == "unknown" and not gap["doubt"] and not gap["inexact"]
    ]
    if untested := list(dict.fromkeys(untested)):
        yield t("report.reason.untested", what=some_of(untested, _UNTESTED_NAMED))
    if count := sum(len(pack["unchecked"]) for pack in result["rules"]):
        yield t("report.reason.unchecked", count=count)


def _clauses(findings: list[Finding]) -> str:
    return some_of(list(dict.fromkeys(each["clause"] for each in findings)), _CLAUSES_NAMED)
