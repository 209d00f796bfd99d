"""The files that the page hands out."""

from pathlib import PurePosixPath

from lpsaudit.auditing.outputs import audit_report, checklist_files
from lpsaudit.core.i18n import pick, t
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.documents.html import html_bytes
from lpsaudit.documents.word import word_bytes
from lpsaudit.inventory import forms
from lpsaudit.inventory.form_contents import type_field
from lpsaudit.inventory.schema import Schema
from lpsaudit.web.work import EditedInventory, Upload

DOWNLOADS = {
    "report": ("docx", "html"),
    "rectification": ("docx", "xlsx"),
    "inventory": ("xlsx", "yaml"),
    "next": ("xlsx",),
    "result": ("json",),
}
FORMS = {"blank": forms.blank_form, "example": forms.example_form}
EXAMPLES = {"faulty": "compliant", "compliant": "", "design": "", "x_band": "", "wind_profiler": ""}
"""Each sample inventory, and the one that is its year before."""


def form(kind: str, station_type: str | None, schema: Schema) -> Upload:
    chosen = forms.station_type(station_type)
    name = t(f"web.file.{kind}", type=pick(type_field().choices[chosen])) + ".xlsx"
    return Upload(name, FORMS[kind](name, chosen, schema))


def download(work: EditedInventory, kind: str, suffix: str) -> Upload:
    """One of DOWNLOADS, under a name that tells it from the upload and from another station's."""
    if kind == "inventory":
        return _inventory(work, suffix)
    name = _name(work, kind, suffix)
    if kind == "next":
        return Upload(name, forms.carried_form(work.inventory, name))
    if work.changes:
        # A report gives its input's hash and cells. They should be those of a file that can be had.
        saved = _inventory(work, "xlsx" if work.upload.name.lower().endswith(".xlsx") else "yaml")
        work = EditedInventory(work.rules, saved, last_year=work.last_year)
    if kind == "result":
        return Upload(name, json_bytes(work.document))
    if kind == "report":
        outline = audit_report(work.audit, work.document, work.previous)
        return Upload(name, html_bytes(outline) if suffix == "html" else word_bytes(outline))
    return Upload(name, checklist_files(work.audit, work.document)[f"{kind}.{suffix}"])


def _inventory(work: EditedInventory, suffix: str) -> Upload:
    name = _name(work, "changed" if work.changes else "inventory", suffix)
    return Upload(name, forms.converted(work.inventory, name))


def _name(work: EditedInventory, kind: str, suffix: str) -> str:
    return f"{t(f'web.file.{kind}', stem=PurePosixPath(work.upload.name).stem)}.{suffix}"
