"""The files that the page hands out."""

from pathlib import PurePosixPath

from lpsaudit.i18n import pick, t
from lpsaudit.inventory import forms
from lpsaudit.inventory.scope import type_field
from lpsaudit.output.console import json_bytes
from lpsaudit.report.checklist import checklist_files
from lpsaudit.report.contents import report_outline
from lpsaudit.report.html import html_bytes
from lpsaudit.report.word import word_bytes
from lpsaudit.web.work import Upload, Work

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


def form(kind: str, station_type: str | None) -> Upload:
    chosen = forms.station_type(station_type)
    name = t(f"web.file.{kind}", type=pick(type_field().choices[chosen])) + ".xlsx"
    return Upload(name, FORMS[kind](name, chosen))


def download(work: Work, kind: str, suffix: str) -> Upload:
    """One of DOWNLOADS, under a name that tells it from the upload and from another station's."""
    if kind == "inventory":
        return _inventory(work, suffix)
    name = _name(work, kind, suffix)
    if kind == "next":
        return Upload(name, forms.carried_form(work.inventory, name))
    if work.changes:
        # A report gives its input's hash and cells. They should be those of a file that can be had.
        saved = _inventory(work, "xlsx" if work.upload.name.lower().endswith(".xlsx") else "yaml")
        work = Work(work.rules, saved, last_year=work.last_year)
    if kind == "result":
        return Upload(name, json_bytes(work.document))
    if kind == "report":
        outline = report_outline(work.audit, work.document, work.previous)
        return Upload(name, html_bytes(outline) if suffix == "html" else word_bytes(outline))
    return Upload(name, checklist_files(work.audit)[f"{kind}.{suffix}"])


def _inventory(work: Work, suffix: str) -> Upload:
    name = _name(work, "changed" if work.changes else "inventory", suffix)
    return Upload(name, forms.converted(work.inventory, name))


def _name(work: Work, kind: str, suffix: str) -> str:
    return f"{t(f'web.file.{kind}', stem=PurePosixPath(work.upload.name).stem)}.{suffix}"
