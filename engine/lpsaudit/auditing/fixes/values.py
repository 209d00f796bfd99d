"""Settings of stored fields that would make one comparison hold."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any, Literal

from lpsaudit.auditing.fixes.plan import Plan, Relation, Setting, Work
from lpsaudit.auditing.fixes.thresholds import NumericField, section_with, threshold, tried
from lpsaudit.core.values.kinds import Voltage
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import Field
from lpsaudit.rules.language.conditions import Comparison, Membership
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Aspect
from lpsaudit.rules.language.scope import Scope

Place = tuple[Row, Field]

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
        if (place := writable(plan, side, scope)) and not place[1].many:
            row, field = place
            for setting in _named_values(
                node, field, plan.value_of(row, field.name), side, opposite.evaluate(scope)
            ):
                with tried(row, field.name, setting.value):
                    works = holds()
                if works:
                    yield plan.setting(row, field.name, setting)
    places = list(dict.fromkeys(_places_read(node, scope)))
    for row, field in places:
        dial = plan.may_write(row, field.name) and NumericField.of(
            row, field.name, _current(node, places, field)
        )
        if dial and (found := threshold(dial, holds, excess)):
            yield plan.setting(row, field.name, found)


def usual_moves(plan: Plan, undecided: Unknown) -> Iterator[Work]:
    """Where a limit hangs on a choice that no rule makes, such as the class of a new SPD, the usual one."""
    for _, row, name, _ in sorted(
        undecided.gaps, key=lambda gap: (gap.row.id if gap.row else "", gap.field or "")
    ):
        if row and name and plan.is_to_specify(row.id, name):
            for value in row.schema.fields[name].usual:
                yield plan.setting(row, name, Setting(value, "such_as"))


def writable(plan: Plan, node: Node, scope: Scope) -> Place | None:
    """The field that a node reads directly, if the plan may write it."""
    place = _place(node, scope)
    return place if place and plan.may_write(place[0], place[1].name) else None


def _named_values(
    node: Comparison | Membership, field: Field, so_far: Any, side: Node, limit: Any
) -> Iterator[Setting]:
    """What is worth trying where there is no figure to search for."""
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


def _place(node: Node, scope: Scope) -> Place | None:
    origin = node.origin(scope)
    if origin is None or origin.row is None or origin.field is None:
        return None
    field = origin.row.schema.fields.get(origin.field)
    return (origin.row, field) if field else None


def _places_read(node: Node, scope: Scope) -> Iterator[Place]:
    """The stored fields that a value rests on. How a list was picked is not part of that."""
    if place := _place(node, scope):
        yield place
    elif not node.type.many:
        for step in node.steps(scope):
            yield from _places_read(*step)


def _current(node: Node, places: list[Place], own: Field) -> Literal["ac", "dc"]:
    """A voltage is given like the one it is held against, or else as the rule reads it."""
    for row, field in places:
        if (
            field is not own
            and isinstance(voltage := row.values.get(field.name), Voltage)
            and voltage.current
        ):
            return voltage.current
    return "dc" if any(isinstance(side, Aspect) and side.name == "dc" for side in node.children) else "ac"
