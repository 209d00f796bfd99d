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
from lpsaudit.web.edited_inventory import EditedInventory, NamedFile

DOWNLOADS = {
    "report": ("docx", "html"),
    "rectification": ("docx", "xlsx"),
    "inventory": ("xlsx", "yaml"),
    "next": ("xlsx",),
    "result": ("json",),
}
FORMS = {"blank": forms.blank_form, "example": forms.example_form}
EXAMPLES = {"faulty": "compliant", "compliant": "", "design": "", "x_band": "", "wind_profiler": ""}
"""Each example inventory, and the one that serves as its previous year."""


def form(kind: str, station_type: str | None, schema: Schema) -> NamedFile:
    chosen = forms.station_type(station_type)
    name = t(f"web.file.{kind}", type=pick(type_field().choices[chosen])) + ".xlsx"
    return NamedFile(name, FORMS[kind](name, chosen, schema))


def download(edited: EditedInventory, kind: str, suffix: str) -> NamedFile:
    """One of DOWNLOADS, under a name that tells it from the upload and from another station's."""
    if kind == "inventory":
        return _inventory(edited, suffix)
    name = _name(edited, kind, suffix)
    if edited.changes:
        # A report cites its input's hash and cells, so it is made from the file that the user can download.
        saved = _inventory(edited, "xlsx" if edited.upload.name.lower().endswith(".xlsx") else "yaml")
        edited = EditedInventory(edited.rules, saved, previous_upload=edited.previous_upload)
    if kind == "next":
        return NamedFile(name, forms.carried_form(edited.inventory, name, edited.upload.data))
    if kind == "result":
        return NamedFile(name, json_bytes(edited.result))
    if kind == "report":
        report = audit_report(edited.audit, edited.result, edited.previous)
        return NamedFile(name, html_bytes(report) if suffix == "html" else word_bytes(report))
    return NamedFile(name, checklist_files(edited.audit, edited.result)[f"{kind}.{suffix}"])


def _inventory(edited: EditedInventory, suffix: str) -> NamedFile:
    name = _name(edited, "changed" if edited.changes else "inventory", suffix)
    return NamedFile(name, forms.saved(edited.upload.data, edited.uploaded, edited.inventory, name))


def _name(edited: EditedInventory, kind: str, suffix: str) -> str:
    return f"{t(f'web.file.{kind}', stem=PurePosixPath(edited.upload.name).stem)}.{suffix}"
