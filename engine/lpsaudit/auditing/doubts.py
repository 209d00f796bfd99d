"""Doubts in a result: the cause, the entries involved, and how to settle each."""

from collections.abc import Iterable

from lpsaudit.auditing.result_types import DoubtedCell, DoubtEntry
from lpsaudit.auditing.things import position
from lpsaudit.core.i18n import pick, t
from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.inventory.formatting import format_field
from lpsaudit.rules.explain.phrases import row_name
from lpsaudit.rules.language.logic import Gap


def doubt_entries(gaps: Iterable[Gap]) -> list[DoubtEntry]:
    """Each doubt that causes one of the gaps. Its cells are its evidence, then those gaps."""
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


def _cell(entry: Entry) -> DoubtedCell:
    row, name = entry
    text = row_name(row)
    if name:
        field = row.schema.fields[name]
        text = t("phrases.owned", owner=text, label=pick(field.label))
        if name in row.values:
            text = t("phrases.labelled", label=text, text=format_field(field, row.values[name]))
    return {"id": row.id, "field": name, "text": text, "source": position(row.source_of(name or ""))}
