"""Settings of stored fields that would make one comparison hold."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any, Literal

from lpsaudit.auditing.fixes.plan import Plan, Relation, Setting, Work
from lpsaudit.auditing.fixes.thresholds import NumericField, section_with, temporary_value, threshold
from lpsaudit.core.values.kinds import Voltage
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import Field
from lpsaudit.rules.language.conditions import Comparison, Membership
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Aspect
from lpsaudit.rules.language.scope import Scope

RowField = tuple[Row, Field]

_BOUNDED: dict[str, Relation] = {"section": "≥", "mesh": "≤"}


def value_moves(plan: Plan, node: Comparison | Membership, scope: Scope, wanted: bool) -> Iterator[Work]:
    def afresh() -> Scope:
        return Scope(scope.context.afresh(), scope.this, scope.variables)

    def holds() -> bool:
        return node.evaluate(afresh()) is wanted

    def excess() -> Fraction | None:
        left, right = (side.evaluate(afresh()) for side in node.children)
        return left - right if isinstance(left, Fraction) and isinstance(right, Fraction) else None

    one, other = node.children
    for side, opposite in ((one, other), (other, one)):
        if (row_field := writable(plan, side, scope)) and not row_field[1].many:
            row, field = row_field
            for setting in _candidate_values(
                node, field, plan.value_of(row, field.name), side, opposite.evaluate(scope)
            ):
                with temporary_value(row, field.name, setting.value):
                    works = holds()
                if works:
                    yield plan.setting(row, field.name, setting)
    stored = list(dict.fromkeys(_fields_read(node, scope)))
    for row, field in stored:
        numeric = plan.may_write(row, field.name) and NumericField.of(
            row, field.name, _current(node, stored, field)
        )
        if numeric and (found := threshold(numeric, holds, excess)):
            yield plan.setting(row, field.name, found)


def usual_moves(plan: Plan, undecided: Unknown) -> Iterator[Work]:
    """Moves that give a new row the usual value of a field on which a limit depends."""
    for _, row, name, _ in sorted(
        undecided.gaps, key=lambda gap: (gap.row.id if gap.row else "", gap.field or "")
    ):
        if row and name and plan.is_to_specify(row.id, name):
            for value in row.schema.fields[name].usual:
                yield plan.setting(row, name, Setting(value, "such_as"))


def writable(plan: Plan, node: Node, scope: Scope) -> RowField | None:
    """The field that a node reads directly, if the plan may write it."""
    row_field = _field_read(node, scope)
    return row_field if row_field and plan.may_write(row_field[0], row_field[1].name) else None


def _candidate_values(
    node: Comparison | Membership, field: Field, so_far: Any, side: Node, limit: Any
) -> Iterator[Setting]:
    """The values to try in a field that cannot be searched by bisection."""
    if field.kind == "choice":
        yield from map(Setting, dict.fromkeys([*field.usual, *field.choices]))
    elif field.kind == "boolean":
        yield from map(Setting, (True, False))
    elif limit is None or isinstance(limit, Unknown):
        return
    elif field.kind == "section" and isinstance(side, Aspect):
        if isinstance(limit, Fraction) and (size := section_with(so_far, side.name, limit)):
            yield Setting(size, "≥", size)
    elif field.kind in _BOUNDED and side.type.kind == field.kind:
        yield Setting(limit, _BOUNDED[field.kind], limit)
    elif field.kind == "floor":
        floors = Selection.of(limit).sure
        is_only = len(floors) == 1 and (isinstance(node, Membership) or node.relation == "==")
        yield from (Setting(floor, "=" if is_only else "such_as") for floor in floors)


def _field_read(node: Node, scope: Scope) -> RowField | None:
    origin = node.origin(scope)
    if origin is None or origin.row is None or origin.field is None:
        return None
    field = origin.row.schema.fields.get(origin.field)
    return (origin.row, field) if field else None


def _fields_read(node: Node, scope: Scope) -> Iterator[RowField]:
    """The stored fields that a value is computed from, without those that only filter a list."""
    if row_field := _field_read(node, scope):
        yield row_field
    elif not node.type.many:
        for step in node.steps(scope):
            yield from _fields_read(*step)


def _current(node: Node, stored: list[RowField], own: Field) -> Literal["ac", "dc"]:
    """AC or DC: that of the voltage it is compared with, or else the one that the rule reads."""
    for row, field in stored:
        if (
            field is not own
            and isinstance(voltage := row.values.get(field.name), Voltage)
            and voltage.current
        ):
            return voltage.current
    return "dc" if any(isinstance(side, Aspect) and side.name == "dc" for side in node.children) else "ac"
