"""Doubts in a result: the cause, the entries involved, and how to settle each."""

from collections.abc import Iterable
from typing import Any

from lpsaudit.auditing.things import position
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.inventory.formatting import format_field
from lpsaudit.rules.explain.phrases import row_name
from lpsaudit.rules.language.logic import Gap

_ENTRIES_NAMED = 8


def doubt_entries(gaps: Iterable[Gap]) -> list[dict[str, Any]]:
    """Each doubt behind the gaps, with its evidence and those of its doubted entries that are among them."""
    involved: dict[Doubt, dict[Entry, None]] = {}
    for gap in gaps:
        if gap.doubt and gap.row:
            entries = involved.setdefault(gap.doubt, dict.fromkeys(gap.doubt.evidence))
            entries[Entry(gap.row, gap.field)] = None
    return [
        {
            "cause": str(pick(doubt.cause)),
            "advice": str(pick(doubt.advice)),
            "cells": [_cell(entry) for entry in entries],
        }
        for doubt, entries in involved.items()
    ]


def doubt_text(doubt: dict[str, Any], most_entries: int = _ENTRIES_NAMED) -> str:
    """One of `doubt_entries` as a clause: the cause, then what is written."""
    cells = doubt["cells"]
    named = listed(cell["text"] for cell in cells[:most_entries])
    if cells[most_entries:]:
        named = t("phrases.and_more", names=named, count=len(cells))
    return t("phrases.aside", text=doubt["cause"], aside=named)


def _cell(entry: Entry) -> dict[str, Any]:
    row, name = entry
    text = row_name(row)
    if name:
        field = row.schema.fields[name]
        text = t("phrases.owned", owner=text, label=pick(field.label))
        if name in row.values:
            text = t("phrases.labelled", label=text, text=format_field(field, row.values[name]))
    return {"id": row.id, "field": name, "text": text, "source": position(row.source_of(name or ""))}
