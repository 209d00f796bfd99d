"""The properties of a row: its stored fields, and the definitions that packs give it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import Wording
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import Field
from lpsaudit.rules.language.logic import Selection
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.scope import NO_DEFAULT, EvaluationContext, Scope
from lpsaudit.rules.language.syntax import ExpressionError
from lpsaudit.rules.language.types import Type

_ABSENT = object()


@dataclass(eq=False)
class Stored:
    """A value held in a row. With no `default`, an absent one was not surveyed."""

    name: str
    label: Wording
    type: Type
    default: Any = NO_DEFAULT

    @staticmethod
    def of_field(field: Field) -> "Stored":
        default = field.default if field.has_default else NO_DEFAULT
        return Stored(field.name, field.label, Type.of_field(field), default)

    def read(self, context: EvaluationContext, row: Row) -> Any:
        value = context.value(row, self.name, self.default)
        if not self.type.many:
            return value
        is_list = isinstance(value, tuple | list)
        return Selection(dict.fromkeys(value, True)) if is_list else Selection.of(value)


@dataclass(eq=False)
class Definition:
    """A named expression about a row. It is compiled when first needed, so the order of files is free.

    Without a label it is shown as the conditions it is made of. An `assumed` one is a figure of
    ours that the standard does not give.
    """

    name: str
    label: Wording | None
    source: Source
    compile: Callable[[], Node]
    assumed: bool = False
    _compiling: bool = False

    @cached_property
    def node(self) -> Node:
        if self._compiling:
            raise ExpressionError("expression.circular", name=self.name)
        self._compiling = True
        try:
            return self.compile()
        finally:
            self._compiling = False

    @property
    def type(self) -> Type:
        return self.node.type

    def read(self, context: EvaluationContext, row: Row) -> Any:
        value = context.memo.get((self, row), _ABSENT)
        if value is _ABSENT:
            value = context.memo[self, row] = self.node.evaluate(Scope(context, row))
        return value


Property = Stored | Definition
