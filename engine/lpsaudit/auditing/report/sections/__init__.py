"""The audit report, section by section. It arranges the result and judges nothing again."""

from collections.abc import Sequence

from lpsaudit.auditing.report.sections import basis, findings, front, instruments
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.documents.model import Document, Section, numbered


def assemble_report(
    result: AuditResult, *, before_findings: Sequence[Section] = (), after_findings: Sequence[Section] = ()
) -> Document:
    """The given sections go either side of the findings by chapter. An empty section is left out."""
    sections = [
        *summary_sections(result),
        *before_findings,
        findings.by_chapter(result),
        *after_findings,
        basis.assumptions(result),
        basis.provenance(result),
    ]
    return Document(front.title(result), front.running_head(result), numbered(sections), front.cover(result))


def summary_sections(result: AuditResult) -> list[Section]:
    return [
        front.conclusion(result),
        findings.overview(result),
        instruments.section(result),
        findings.breaches(result),
        findings.still_to_measure(result),
    ]
