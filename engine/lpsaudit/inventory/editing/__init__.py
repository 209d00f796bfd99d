"""Writes changes into the user's own file, so that all else in it is kept."""

from pathlib import PurePath

from lpsaudit.core.errors import InputError, Problem, Source
from lpsaudit.core.i18n import t
from lpsaudit.core.reading.text import decode, encode_like
from lpsaudit.inventory.draft import place
from lpsaudit.inventory.editing.changes import TableChange, table_changes
from lpsaudit.inventory.editing.yaml_text import edited_text
from lpsaudit.inventory.form_contents import contents_of, form_layout
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import DOUBTS

_MOST_ROUNDS = 8
"""A change to a YAML anchor reaches whatever uses it. Each further round gives those their own values."""


def rewritten(original: bytes, before: Inventory, after: Inventory, *, complete: bool = False) -> bytes:
    """`original`, which `before` was read from, with only the differences to `after` made.

    If `complete`, a workbook also gains the columns and sheets of a blank form that it lacks.
    The result is read back, and refused with an InputError unless it says what `after` says.
    """
    if before.file.lower().endswith(".xlsx"):
        return _rewritten_workbook(original, before, after, complete)
    data, current = original, before
    for _ in range(_MOST_ROUNDS):
        changes = list(table_changes(current, after))
        if not changes:
            return data
        is_json = PurePath(before.file).suffix.lower() == ".json"
        data = encode_like(
            edited_text(decode(data, before.file), current, changes, is_json=is_json), original
        )
        current = _read_back(data, before.file, after)
    raise _refusal(before.file, [_problem(change) for change in changes])


def _rewritten_workbook(original: bytes, before: Inventory, after: Inventory, complete: bool) -> bytes:
    from lpsaudit.inventory.editing.xlsx_sheets import edited_workbook

    changes = list(table_changes(before, after))
    if not changes and not complete:
        return original
    offer = form_layout(contents_of(after), after.schema) if complete else {}
    offer = {table: fields for table, fields in offer.items() if table.name != DOUBTS}
    data = edited_workbook(original, before, changes, offer)
    # Compared this way round, a doubt that was lost is a difference, and one that was gained is not.
    if left := list(table_changes(after, _read_back(data, before.file, after))):
        raise _refusal(before.file, [_problem(change) for change in left])
    return data


def _read_back(data: bytes, file: str, after: Inventory) -> Inventory:
    try:
        return parse_inventory(data, file, None, after.schema)
    except InputError as error:
        raise _refusal(file, list(error.problems)) from None


def _problem(change: TableChange) -> Problem:
    for old, _, fields in change.changed:
        return Problem(t("init.not_changed", place=place(old, fields[0])), old.source_of(fields[0].name))
    rows = [*change.removed, *change.added]
    return Problem(t("init.not_changed", place=place(rows[0]) if rows else change.table.key))


def _refusal(file: str, problems: list[Problem]) -> InputError:
    return InputError(Problem(t("init.would_lose"), Source(file)), *problems)
