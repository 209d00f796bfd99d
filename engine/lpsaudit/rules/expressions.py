"""Compiles the expressions of a rule file, and reports each fault at its line."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.rules.language.coercion import coerce, unify
from lpsaudit.rules.language.compiler import compile_expression
from lpsaudit.rules.language.conditions import Case, Cases, Junction
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Stored
from lpsaudit.rules.language.reads import Literal
from lpsaudit.rules.language.syntax import ExpressionError
from lpsaudit.rules.language.types import BOOLEAN, Type, rows
from lpsaudit.rules.language.vocabulary import Vocabulary
from lpsaudit.rules.model import DoubtTarget


@contextmanager
def faults_at(source: Source) -> Iterator[None]:
    try:
        yield
    except ExpressionError as error:
        raise InputError(Problem(str(error), source)) from None
    except RecursionError:
        raise refusal("expression.chain_too_long", source) from None


@dataclass(frozen=True)
class Expressions:
    """Compiles expressions about rows of the type `this`."""

    vocabulary: Vocabulary
    this: Type

    def value(self, text: Scalar, wanted: Type | None = None) -> Node:
        with faults_at(text.source):
            node = compile_expression(text, self.vocabulary, self.this, wanted)
            return node if wanted is None else coerce(node, wanted)

    def constant(self, text: Scalar, wanted: Type | None = None) -> Node:
        node = self.value(text, wanted)
        if not isinstance(node, Literal):
            raise refusal("rules.not_constant", text.source, text=text)
        return node

    def condition(self, written: Scalar | list[Scalar] | None, *, absent: bool = True) -> Node:
        """One condition, or a list of them that must all hold."""
        if written is None:
            return Literal(BOOLEAN, "", absent)
        if isinstance(written, Scalar):
            return self.value(written, BOOLEAN)
        return Junction(
            BOOLEAN, " and ".join(written), False, [self.value(text, BOOLEAN) for text in written]
        )

    def definition(self, written: Any) -> Node:
        """The `value` or the `cases` of an entry of `define`."""
        if ("value" in written) == ("cases" in written):
            raise refusal("rules.value_or_cases", written.source)
        wanted = self._type_named(written["same_as"]) if "same_as" in written else None
        node = self.value(written["value"], wanted) if "value" in written else self._cases(written, wanted)
        if "label" not in written and not node.type.is_one("boolean"):
            raise refusal("rules.lacks", written.source, keys="label")
        return replace(node, type=wanted) if wanted else node

    def doubt_target(self, written: Any) -> DoubtTarget:
        """An entry of `doubts`: `field`, `rows.field` or `rows`, alone or as `{cell: …, or: …}`."""
        text = written["cell"] if isinstance(written, dict) else written
        owner, _, name = text.rpartition(".")
        owners = self.value(Scalar(owner or "this", text.source), rows()) if name.isidentifier() else None
        fields = self.vocabulary.properties_named(name, owners.type.tables) if owners else {}
        field = next((each for each in fields.values() if isinstance(each, Stored)), None)
        if owners is None or field is None:
            return DoubtTarget(self.value(text, rows()), None, None)
        return DoubtTarget(
            owners, field.name, self.value(written["or"], field.type) if written is not text else None
        )

    def _cases(self, written: Any, wanted: Type | None) -> Node:
        values: list[Node] = []
        for case in written["cases"]:
            with faults_at(case["then"].source):
                expected = wanted or (values[0].type if values else None)
                value = compile_expression(case["then"], self.vocabulary, self.this, expected)
                values, type = unify([*values, coerce(value, wanted) if wanted else value])
        cases = [
            Case(self.condition(case.get("when")), value, case.get("note"))
            for case, value in zip(written["cases"], values, strict=True)
        ]
        return Cases(type, written["name"], cases)

    def _type_named(self, path: Scalar) -> Type:
        table, _, name = path.partition(".")
        fields = self.vocabulary.properties.get(self.vocabulary.table_name(table), {})
        if name not in fields:
            raise refusal("rules.no_such_field", path.source, path=path)
        return fields[name].type
