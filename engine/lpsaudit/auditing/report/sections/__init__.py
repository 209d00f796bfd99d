"""The audit report, section by section. It arranges the result and judges nothing again."""

from collections.abc import Sequence

from lpsaudit.auditing.report.sections import basis, findings, front, index, instruments
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.documents.model import Document, Section, numbered


def assemble_report(
    result: AuditResult,
    *,
    title: str | None = None,
    before_findings: Sequence[Section] = (),
    after_findings: Sequence[Section] = (),
) -> Document:
    """The given sections go either side of the findings by chapter. An empty section is left out."""
    sections = [
        *summary_sections(result),
        *before_findings,
        findings.by_chapter(result),
        *after_findings,
        index.notes(result),
        basis.assumptions(result),
        basis.provenance(result),
        index.ids(result),
    ]
    title = title or front.site_title(result)
    return Document(title, front.running_head(result, title), numbered(sections), front.cover(result))


def summary_sections(result: AuditResult) -> list[Section]:
    return [
        front.conclusion(result),
        findings.overview(result),
        instruments.section(result),
        findings.breaches(result),
        findings.still_to_measure(result),
    ]
