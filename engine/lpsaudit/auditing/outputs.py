"""The files of one audit. What is too costly for every result is computed here and passed to `report`."""

from collections.abc import Iterable

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.checklist import build_checklist
from lpsaudit.auditing.followup import compare
from lpsaudit.auditing.report.checklist import checklist_for_excel, checklist_for_word
from lpsaudit.auditing.report.comparison import comparison_section
from lpsaudit.auditing.report.sections import assemble_report
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.auditing.subject import SectionMaker
from lpsaudit.core.i18n import language
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.documents.excel import excel_bytes
from lpsaudit.documents.html import html_bytes
from lpsaudit.documents.model import Document, Section
from lpsaudit.documents.word import word_bytes


def output_files(
    audit: Audit,
    result: AuditResult,
    *,
    previous: AuditResult | None = None,
    letterhead: bytes | None = None,
) -> dict[str, bytes]:
    """By file name, in the audit's language. `result` is the audit's whole result, not an excerpt."""
    with language(audit.language):
        report = audit_report(audit, result, previous)
        return {
            "result.json": json_bytes(result),
            "report.html": html_bytes(report),
            "report.docx": word_bytes(report, letterhead),
            **checklist_files(audit, result, letterhead),
        }


def audit_report(audit: Audit, result: AuditResult, previous: AuditResult | None = None) -> Document:
    """In the current language. `previous` is an earlier result of the same station."""

    def sections(makers: Iterable[SectionMaker | None]) -> list[Section]:
        return [section for make in makers if make for section in make(audit, result)]

    comparison = [comparison_section(compare(previous, result, audit.rules.schema))] if previous else []
    before = sections(subject.sections_before_findings for subject in audit.subjects)
    after = sections(subject.sections_after_findings for subject in audit.subjects)
    titles = (subject.report_title(result) for subject in audit.subjects if subject.report_title)
    title = next(filter(None, titles), None)
    return assemble_report(result, title=title, before_findings=[*comparison, *before], after_findings=after)


def checklist_files(audit: Audit, result: AuditResult, letterhead: bytes | None = None) -> dict[str, bytes]:
    """By file name, in the audit's language."""
    with language(audit.language):
        checklist = build_checklist(audit)
        return {
            "rectification.docx": word_bytes(
                checklist_for_word(result, checklist), letterhead, landscape=True
            ),
            "rectification.xlsx": excel_bytes(checklist_for_excel(result, checklist)),
        }
