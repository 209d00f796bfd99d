"""Cells that several tables share."""

from dataclasses import replace

from lpsaudit.auditing.report.words import status_text
from lpsaudit.auditing.result_types import OPEN, Judged, MarginEntry
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.formatting import format_rounded
from lpsaudit.documents.model import Text


def status_cell(entry: Judged) -> list[Text]:
    """A status that calls for action is followed by its clauses."""
    status = entry["status"]
    if status == "not_applicable":
        return [Text(t("report.not_judged"), "neutral")]
    if status in OPEN:
        return [replace(status_text(status), aside=listed(entry["clauses"]))]
    return [status_text(status)]


def margin_text(entry: MarginEntry, symbol: str = "m") -> str:
    """An inexact margin is a lower bound, because what was not surveyed can only raise it."""
    text = format_rounded(entry["margin_m"], 3, symbol, keep_zeros=True)
    return text if entry["exact"] else f"≥ {text}"
