"""What one request is about: an uploaded file, and the edits made to it on the page."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.followup.stored import parse_result
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import OPEN, AuditResult
from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.reading.tree import Scalar, TreeNode
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import Field, TableSchema
from lpsaudit.inventory.workbook.cells import to_node
from lpsaudit.rules.model import RuleSet


class NamedFile(NamedTuple):
    name: str
    data: bytes


class EditableField(NamedTuple):
    """A field of one row. `owner` is the id of a row, or the name of a record such as `station`."""

    owner: str
    name: str

    @staticmethod
    def of(row: Row, name: str) -> "EditableField":
        return EditableField(row.table if row.schema.single else row.id, name)

    def row(self, inventory: Inventory) -> Row | None:
        """None for a record that is still absent."""
        return inventory.record(self.owner) if self._record(inventory) else inventory.by_id.get(self.owner)

    def table(self, inventory: Inventory) -> TableSchema:
        return self._record(inventory) or inventory.by_id[self.owner].schema

    def field(self, inventory: Inventory) -> Field:
        return self.table(inventory).fields[self.name]

    def _record(self, inventory: Inventory) -> TableSchema | None:
        table = inventory.schema.get(self.owner)
        return table if table and table.single else None


class FieldEdit(NamedTuple):
    """`typed` is written as in a cell of the workbook. `finding` is where it was typed, if at one."""

    editable: EditableField
    typed: str
    finding: str


def read_edits(text: str) -> list[FieldEdit]:
    """From `[{"id": …, "field": …, "value": …, "finding": …}]`."""
    try:
        return [
            FieldEdit(
                EditableField(_text(each["id"]), _text(each["field"])),
                _text(each["value"]),
                _text(each.get("finding", "")),
            )
            for each in json.loads(text)
        ]
    except (ValueError, TypeError, KeyError, RecursionError):
        raise refusal("web.error.bad_request") from None


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    value.encode()  # half a surrogate pair could not be written to any file
    return value


@dataclass
class EditedInventory:
    """Each step is worked out when first asked for. No upload has a folder, so none can name a local file."""

    rules: RuleSet
    upload: NamedFile
    edits: Sequence[FieldEdit] = ()
    previous_upload: NamedFile | None = None

    @cached_property
    def uploaded(self) -> Inventory:
        return _parsed(self.upload, self.rules)

    @cached_property
    def changes(self) -> list[EditableField]:
        """The values that now differ from the file's."""
        editables = dict.fromkeys(edit.editable for edit in self.edits)
        amended = self._amended
        return [
            editable
            for editable in editables
            if _serialized(editable, amended) != _serialized(editable, self.uploaded)
        ]

    @cached_property
    def inventory(self) -> Inventory:
        return self._amended if self.changes else self.uploaded

    @cached_property
    def audit(self) -> Audit:
        return Audit(self.inventory, self.rules)

    @cached_property
    def result(self) -> AuditResult:
        return build_result(self.audit)

    @cached_property
    def excerpt(self) -> AuditResult:
        """The result with only its open findings, which is much quicker to make."""
        return build_result(self.audit, OPEN)

    @cached_property
    def previous(self) -> AuditResult | None:
        return self.previous_upload and parse_result(
            self.previous_upload.data, self.previous_upload.name, None, self.rules
        )

    @cached_property
    def _amended(self) -> Inventory:
        values: dict[tuple[str, str], object] = {edit.editable: self._node(edit) for edit in self.edits}
        return amend(self.uploaded, set=values) if values else self.uploaded

    def _node(self, edit: FieldEdit) -> TreeNode:
        inventory = self.uploaded
        try:
            field = edit.editable.field(inventory)
        except KeyError:
            field = None
        if field is None or field.name == "id":  # edits find their rows by id
            raise refusal("web.error.bad_request")
        return to_node(field, Scalar(edit.typed, Source(inventory.file)))


# Reading a workbook takes longer than auditing it. The key is the content, so no user gets another's file.
@lru_cache(maxsize=4)
def _parsed(upload: NamedFile, rules: RuleSet) -> Inventory:
    return parse_inventory(upload.data, upload.name, None, rules.schema)


def _serialized(editable: EditableField, inventory: Inventory) -> object:
    row = editable.row(inventory)
    return (
        serialize(editable.field(inventory), row.values[editable.name])
        if row and editable.name in row.values
        else None
    )
