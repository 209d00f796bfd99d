"""What the report says, as an outline. It arranges the result and judges nothing again."""

from collections.abc import Callable

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.followup import compare
from lpsaudit.auditing.report.comparison import comparison_section
from lpsaudit.auditing.report.sections import basis, findings, front, instruments
from lpsaudit.auditing.result import AuditResult
from lpsaudit.documents.model import Block, Document, numbered
from lpsaudit.standards.protection.report import drawings, readings
from lpsaudit.standards.siting.report import sections as siting

Part = Callable[[Audit, AuditResult], Block]
"""Makes one section. A section with nothing in it is left out."""

SUMMARY: list[Part] = [
    front.conclusion,
    findings.overview,
    instruments.section,
    findings.breaches,
    findings.still_to_measure,
]
DETAIL: list[Part] = [
    siting.survey,
    siting.shielding,
    findings.by_chapter,
    readings.section,
    drawings.protection,
    drawings.networks,
    basis.assumptions,
    basis.provenance,
]


def report_outline(audit: Audit, document: AuditResult, previous: AuditResult | None = None) -> Document:
    """In the current language. `previous` is an earlier result of the same station."""
    summary, detail = ([part(audit, document) for part in parts] for parts in (SUMMARY, DETAIL))
    follow_up = [comparison_section(compare(previous, document))] if previous else []
    return Document(
        front.title(document),
        front.running_head(audit, document),
        numbered([*summary, *follow_up, *detail]),
        front.cover(audit, document),
    )
