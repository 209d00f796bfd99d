"""The fields that a finding depends on, and an input on the page for each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from hashlib import sha256

from lpsaudit.auditing.findings import deciding_reasons
from lpsaudit.auditing.grounds import fields_read
from lpsaudit.auditing.report.words import capitalised
from lpsaudit.core.i18n import pick, t
from lpsaudit.inventory.formatting import format_field, serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import Field
from lpsaudit.inventory.workbook.cells import to_cell
from lpsaudit.rules.evaluate import Basis, Outcome
from lpsaudit.rules.explain.reasons import leaves
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.language.logic import Gap
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.web.edited_inventory import EditableField, EditedInventory

_GEOMETRY = ("x", "y", "z", "base", "top", "diameter", "size")
_MOST_OPTIONS = 200


@dataclass(frozen=True)
class Editor:
    """`options` maps values to labels; without any, the value is typed."""

    id: str
    editable: EditableField
    thing: str
    label: str
    hint: str
    value: str
    options: dict[str, str]
    changed: bool


def element_id(*names: str) -> str:
    """A valid HTML id for any names. It is the same in every response, so the page can keep the element."""
    return "e" + sha256(ascii(names).encode()).hexdigest()[:12]


def editors(edited: EditedInventory, editables: Iterable[EditableField], finding: str = "") -> list[Editor]:
    """In an order that no edit changes, so that an input does not move while it is in use."""
    inventory = edited.inventory

    def order(editable: EditableField) -> tuple[str, int]:
        return editable.owner, list(editable.table(inventory).fields).index(editable.name)

    return [
        _editor(edited, editable, finding)
        for editable in sorted(set(editables), key=order)
        if editable.name != "id"
    ]


def fields_behind(outcome: Outcome, context: EvaluationContext) -> Iterator[EditableField]:
    """The fields that were compared, are missing or cast doubt, and those that a derived value comes from."""
    checks = list(leaves(deciding_reasons(outcome, context)))
    direct = [_editable_at(check.origin, context) for check in checks]
    doubts = {gap.doubt for gap in outcome.gaps if gap.doubt}
    evidence = (Gap(row.table, row, field) for doubt in doubts for row, field in doubt.evidence)
    yield from filter(None, [*direct, *(_editable_at(gap, context) for gap in [*outcome.gaps, *evidence])])
    if None in direct and outcome.basis is Basis.REQUIREMENT:
        yield from _fields_read(outcome, context)


def thing_name(editable: EditableField, inventory: Inventory) -> str:
    row = editable.row(inventory)
    if row and "name" in row.values:
        return capitalised(row.name)
    table = editable.table(inventory)
    kind = pick(table.label)
    return capitalised(kind if table.single else t("result.unnamed", kind=kind, id=editable.owner))


def _editable_at(place: Gap | None, context: EvaluationContext) -> EditableField | None:
    if place is None or place.field is None or isinstance(place.row, DerivedRow):
        return None
    if place.row:
        return EditableField.of(place.row, place.field)
    return EditableField(place.table, place.field) if context.inventory.schema[place.table].single else None


def _fields_read(outcome: Outcome, context: EvaluationContext) -> Iterator[EditableField]:
    """The station's fields set the limits of most rules, so they are given only for a finding about it."""
    for id, names in fields_read(outcome, context).items():
        row = context.station if id == "station" else context.inventory.by_id.get(id)
        if row is None or (row is context.station and row is not outcome.row):
            continue
        fields = row.schema.fields
        # A margin or a distance reads a thing as a whole: where it stands and how large it is.
        yield from (EditableField.of(row, name) for name in names or _GEOMETRY if name in fields)


def _editor(edited: EditedInventory, editable: EditableField, finding: str) -> Editor:
    inventory = edited.inventory
    field, row = editable.field(inventory), editable.row(inventory)
    options, label = _options(field, inventory), capitalised(pick(field.label))
    return Editor(
        id=element_id(finding, *editable),
        editable=editable,
        thing=thing_name(editable, inventory),
        label=t("phrases.aside", text=label, aside=field.symbol) if field.symbol else label,
        hint="" if options else pick(field.hint),
        value=_value(field, row, is_option=bool(options)),
        options=options,
        changed=editable in edited.changes,
    )


def _value(field: Field, row: Row | None, *, is_option: bool) -> str:
    if row is None or field.name not in row.values:
        return ""
    return str((serialize if is_option else to_cell)(field, row.values[field.name]))


def _options(field: Field, inventory: Inventory) -> dict[str, str]:
    if field.many:
        return {}
    values: list[object] = []
    if field.kind == "boolean":
        values = [True, False]
    elif field.kind == "choice":
        values = [*field.choices]
    elif field.kind == "reference":
        values = [
            row for table in inventory.schema if table in field.targets for row in inventory.rows(table)
        ]
    if not 0 < len(values) <= _MOST_OPTIONS:
        return {}
    if field.none_word:
        values.append(None)
    return {
        "": t("web.blank"),
        **{str(serialize(field, value)): format_field(field, value) for value in values},
    }
