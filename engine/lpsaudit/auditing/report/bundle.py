"""Every file of one audit, made from the one result."""

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.checklist import checklist_files
from lpsaudit.auditing.report.sections import report_outline
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import language
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.documents.html import html_bytes
from lpsaudit.documents.word import word_bytes


def bundle(
    audit: Audit,
    document: AuditResult,
    *,
    previous: AuditResult | None = None,
    letterhead: bytes | None = None,
) -> dict[str, bytes]:
    """File name to content, in the audit's language. `document` is its whole result."""
    with language(audit.language):
        outline = report_outline(audit, document, previous)
        return {
            "result.json": json_bytes(document),
            "report.html": html_bytes(outline),
            "report.docx": word_bytes(outline, letterhead),
            **checklist_files(audit, letterhead),
        }
