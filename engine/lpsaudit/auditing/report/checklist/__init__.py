"""The rectification checklist (整改意见书), as a Word document and as a workbook."""

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.checklist.content import Checklist, checklist
from lpsaudit.core.i18n import language, t
from lpsaudit.core.writing.sheets import new_workbook, workbook_bytes
from lpsaudit.documents.excel import add_table_sheet
from lpsaudit.documents.model import Document, Particulars, Section, Text, numbered
from lpsaudit.documents.word import word_bytes

__all__ = ["checklist_files"]


def checklist_files(audit: Audit, letterhead: bytes | None = None) -> dict[str, bytes]:
    """By file name, in the language of the audit."""
    with language(audit.language):
        content = checklist(audit)
        return {
            "rectification.docx": word_bytes(_outline(content), letterhead, landscape=True),
            "rectification.xlsx": _workbook(content),
        }


def _outline(content: Checklist) -> Document:
    notes = [Text(note, small=True) for note in content.notes]
    sections = [
        Section(t("checklist.jobs"), [content.jobs, *notes]),
        Section(t("checklist.errands"), [content.missing_measurements]),
    ]
    blocks = [
        Particulars(content.facts, across=2),
        content.statement,
        *numbered(sections),
        content.signatures,
    ]
    return Document(content.title, content.heading, blocks)


def _workbook(content: Checklist) -> bytes:
    book = new_workbook()
    facts = t("phrases.and").join(
        t("phrases.labelled", label=label, text=text) for label, text in content.facts
    )
    verdict = Text(content.statement.headline, content.statement.tone, strong=True)
    remarks: list[str | Text] = [facts, verdict, *content.statement.lines, *content.notes]
    add_table_sheet(book, t("checklist.jobs"), content.heading, remarks, content.jobs)
    lead = t("checklist.errands_lead" if content.missing_measurements.rows else "checklist.no_errands")
    add_table_sheet(book, t("checklist.errands"), content.heading, [lead], content.missing_measurements)
    return workbook_bytes(book)
