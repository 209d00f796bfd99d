"""Every file of one audit, made from the one result."""

from lpsaudit.i18n import language
from lpsaudit.output.console import json_bytes
from lpsaudit.report.checklist import checklist_files
from lpsaudit.report.contents import report_outline
from lpsaudit.report.html import html_bytes
from lpsaudit.report.word import word_bytes
from lpsaudit.result.audit import Audit
from lpsaudit.result.document import Document


def bundle(
    audit: Audit, document: Document, *, previous: Document | None = None, letterhead: bytes | None = None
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
