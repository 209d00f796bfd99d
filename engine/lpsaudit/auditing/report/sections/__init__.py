"""What the report says, as an outline. It arranges the result and judges nothing again."""

from collections.abc import Callable

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.followup import compare
from lpsaudit.auditing.report.comparison import comparison_section
from lpsaudit.auditing.report.sections import basis, findings, front, instruments
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.documents.model import Block, Document, numbered

Part = Callable[[Audit, AuditResult], Block]
"""Makes one section. A section with nothing in it is left out."""

SUMMARY: list[Part] = [
    front.conclusion,
    findings.overview,
    instruments.section,
    findings.breaches,
    findings.still_to_measure,
]


def report_outline(audit: Audit, document: AuditResult, previous: AuditResult | None = None) -> Document:
    """In the current language. `previous` is an earlier result of the same station."""
    summary = [part(audit, document) for part in SUMMARY]
    before = (each.sections_before_findings for each in audit.subjects)
    after = (each.sections_after_findings for each in audit.subjects)
    detail = [
        *(section for make in before if make for section in make(audit, document)),
        findings.by_chapter(audit, document),
        *(section for make in after if make for section in make(audit, document)),
        basis.assumptions(audit, document),
        basis.provenance(audit, document),
    ]
    follow_up = [comparison_section(compare(previous, document))] if previous else []
    return Document(
        front.title(document),
        front.running_head(audit, document),
        numbered([*summary, *follow_up, *detail]),
        front.cover(audit, document),
    )
