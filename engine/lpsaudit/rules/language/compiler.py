"""Compiles a syntax tree to typed nodes, refusing unknown names and clashes of type or dimension."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial, reduce
from typing import Any

from lpsaudit.core.values import measures
from lpsaudit.core.values.kinds import Number
from lpsaudit.rules.language import literals
from lpsaudit.rules.language.arithmetic import Arithmetic
from lpsaudit.rules.language.builtins import BUILTINS
from lpsaudit.rules.language.coercion import coerce, require_single, unify
from lpsaudit.rules.language.conditions import Comparison, Junction, Membership, Not
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import Selection
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.language.reads import (
    Aspect,
    Literal,
    Member,
    MemberOfEach,
    Rows,
    StationValue,
    This,
    Variable,
)
from lpsaudit.rules.language.selections import FOLDS, Criterion, ListOf, Lookup, Over
from lpsaudit.rules.language.syntax import ExpressionError, Syntax, parse
from lpsaudit.rules.language.types import BOOLEAN, Type, number
from lpsaudit.rules.language.vocabulary import STATION, Vocabulary

# What may follow the dot after a section or a voltage, with its unit. None is the field's own unit.
_ASPECTS: dict[str, dict[str, tuple[str | None, Callable[[Any], Number | None]]]] = {
    "section": {
        "area": ("mm²", measures.area),
        **{
            name: ("mm", partial(measures.dimension, name=name))
            for name in ("width", "thickness", "diameter")
        },
    },
    "voltage": {"ac": (None, measures.as_alternating), "dc": (None, measures.as_direct)},
}
_RELATIONS = {
    "number": ("<", "<=", ">", ">=", "==", "!="),
    "date": ("<", "<=", ">", ">=", "==", "!="),
    "section": ("<=", ">="),
    "mesh": ("<=", ">="),
    **dict.fromkeys(("choice", "text", "row", "boolean"), ("==", "!=")),
}
_LISTABLE_KINDS = ("row", "choice", "text")


def compile_expression(text: str, vocabulary: Vocabulary, this: Type, expected: Type | None = None) -> Node:
    """`expected` only says what choice words and bare literals mean; the caller checks the type."""
    return _Compiler(text, vocabulary, this).node(parse(text, tuple(vocabulary.units)), expected)


@dataclass(frozen=True)
class _Compiler:
    source: str
    vocabulary: Vocabulary
    this: Type
    variables: Mapping[str, Node] = field(default_factory=dict)

    def node(self, syntax: Syntax, expected: Type | None = None) -> Node:
        text = self.source[syntax.start : syntax.end]
        match syntax.kind:
            case "quantity":
                return literals.quantity(syntax, text, expected, self.vocabulary.units)
            case "text":
                return literals.quoted(syntax, text, expected)
            case "name":
                return literals.word(syntax.word, expected) or self._name(syntax.word, expected)
            case "list":
                return self._list(syntax, text, expected)
            case "member":
                return self._member(self.node(syntax.parts[0]), syntax.word, text)
            case "call":
                return self._call(syntax, text)
            case "operation":
                return self._operation(syntax, text)
        raise ExpressionError("expression.unexpected", text=text)

    def _name(self, name: str, expected: Type | None) -> Node:
        vocabulary, this = self.vocabulary, This(self.this, "this")
        if name == "this":
            return this
        if name in self.variables:
            return Variable(self.variables[name].type.one(), name, name, self.variables[name])
        if vocabulary.properties_named(name, self.this.tables):
            return self._member(this, name, name)
        if isinstance(shared := vocabulary.properties[STATION].get(name), Definition):
            return self._station_value(name, shared)
        if name in vocabulary.tables:
            return vocabulary.tables[name]
        if expected and expected.kind == "choice":
            raise ExpressionError.not_among("expression.unknown_choice", name, expected.choices)
        known = [*self.variables, *vocabulary.property_names(self.this.tables), *vocabulary.tables]
        raise ExpressionError.not_among(
            "expression.unknown_name", name, [*known, *vocabulary.station_definitions()]
        )

    def _station_value(self, name: str, definition: Definition) -> Node:
        return StationValue(
            definition.type, name, self.vocabulary.tables[STATION], name, {STATION: definition}
        )

    def _member(self, base: Node, name: str, text: str) -> Node:
        if base.type.is_one(*_ASPECTS):
            aspects = _ASPECTS[base.type.kind]
            if name not in aspects:
                raise ExpressionError.not_among("expression.unknown_name", name, aspects)
            symbol, measure = aspects[name]
            return Aspect(
                number(symbol) if symbol else Type("number", base.type.unit), text, base, name, measure
            )
        properties = self.vocabulary.properties_named(name, base.type.tables)
        if not properties:
            raise ExpressionError.not_among(
                "expression.unknown_name", name, self.vocabulary.property_names(base.type.tables)
            )
        first, *others = (each.type for each in properties.values())
        if any((other.kind, other.unit) != (first.kind, first.unit) for other in others):
            raise ExpressionError("expression.mixed_types", name=name, found=base.type)
        type = reduce(Type.joined, others, first)
        if not base.type.many:
            return Member(type, text, base, name, properties)
        if type.kind not in _LISTABLE_KINDS:
            raise ExpressionError("expression.needs_fold", text=text)
        return MemberOfEach(type.several(), text, base, name, properties)

    def _list(self, syntax: Syntax, text: str, expected: Type | None) -> Node:
        items, type = unify([self.node(part, expected) for part in syntax.parts])
        values = [item.value for item in items if isinstance(item, Literal)]
        if len(values) == len(items) and all(isinstance(value, str | Fraction) for value in values):
            return Literal(type.several(), text, Selection(dict.fromkeys(values, True)))
        return ListOf(type.several(), text, items)

    def _call(self, syntax: Syntax, text: str) -> Node:
        name, parts = syntax.word, syntax.parts
        if isinstance(table := self.vocabulary.tables.get(name), Rows):
            return Lookup(table.type, text, table, [self._criterion(table, part) for part in parts])
        if name in FOLDS and [part.kind for part in parts] == ["over"]:
            return self._over(name, parts[0], text)
        if name not in BUILTINS and name not in self.vocabulary.functions:
            if name in FOLDS:
                raise ExpressionError("expression.needs_over", name=name)
            known = [*BUILTINS, *FOLDS, *self.vocabulary.functions, *self.vocabulary.tables]
            raise ExpressionError.not_among("expression.unknown_name", name, known)
        given = [self.node(part) for part in parts]
        function = self.vocabulary.functions.get(name) or BUILTINS[name]([node.type for node in given])
        if len(given) != len(function.parameters):
            raise ExpressionError("expression.argument_count", name=name, wanted=len(function.parameters))
        arguments = [coerce(node, type) for node, type in zip(given, function.parameters, strict=True)]
        result = arguments[function.result].type if isinstance(function.result, int) else function.result
        implied = [self._station_value(each, self.vocabulary.built_in(each)) for each in function.implied]
        return Call(result, text, name, function, arguments, implied)

    def _criterion(self, table: Rows, syntax: Syntax) -> Criterion:
        if syntax.kind != "criterion":
            raise ExpressionError("expression.needs_criteria", name=table.text)
        properties = self.vocabulary.properties[self.vocabulary.table_name(table.text)]
        if syntax.word not in properties:
            raise ExpressionError.not_among("expression.unknown_name", syntax.word, properties)
        read = properties[syntax.word]
        if read.type.kind not in (*_LISTABLE_KINDS, "boolean"):
            raise ExpressionError("expression.not_a_criterion", name=syntax.word)
        wanted = self.node(syntax.parts[0], read.type)
        return Criterion(read, coerce(wanted, read.type.several() if wanted.type.many else read.type.one()))

    def _over(self, name: str, syntax: Syntax, text: str) -> Node:
        source = self.node(syntax.parts[0])
        source = coerce(source, source.type.several())
        inner = replace(self, variables={**self.variables, syntax.word: source})
        body = inner.node(syntax.parts[1])
        if name in ("sum", "min", "max"):
            type = Type("number", require_single(body, "number").type.unit)
        else:
            require_single(body, "boolean")
            type = BOOLEAN if name in ("any", "all") else source.type
        return Over(type, text, name, syntax.word, source, body)

    def _operation(self, syntax: Syntax, text: str) -> Node:
        mark, parts = syntax.word, syntax.parts
        match mark:
            case "and" | "or":
                return Junction(
                    BOOLEAN, text, mark == "or", [require_single(self.node(p), "boolean") for p in parts]
                )
            case "not":
                return Not(BOOLEAN, text, require_single(self.node(parts[0]), "boolean"))
            case "in":
                return self._membership(parts[0], parts[1], text)
            case "not in":
                return Not(BOOLEAN, text, self._membership(parts[0], parts[1], text))
            case "negative":
                return _negative(require_single(self.node(parts[0]), "number"), text)
            case "+" | "-" | "*" | "/":
                return _arithmetic(self.node(parts[0]), mark, self.node(parts[1]), text)
        left = self.node(parts[0])
        if left.type.many or mark not in _RELATIONS.get(left.type.kind, ()):
            raise ExpressionError(
                "expression.no_such_relation", text=left.text, found=left.type, relation=mark
            )
        return Comparison(BOOLEAN, text, left, mark, coerce(self.node(parts[1], left.type), left.type))

    def _membership(self, left: Syntax, right: Syntax, text: str) -> Node:
        # The side that is not a literal is compiled first: its type gives the other's choice words.
        if right.kind == "list":
            thing = self.node(left)
            among = self.node(right, thing.type)
        else:
            among = self.node(right)
            thing = self.node(left, among.type)
        among = coerce(among, among.type.several())
        return Membership(BOOLEAN, text, coerce(thing, among.type.one()), among)


def _arithmetic(left: Node, mark: str, right: Node, text: str) -> Node:
    a, b = require_single(left, "number").type.unit, require_single(right, "number").type.unit
    if mark in "+-":
        return Arithmetic(Type("number", a), text, left, mark, coerce(right, left.type))
    product = Arithmetic(Type("number", a * b if mark == "*" else a / b), text, left, mark, right)
    # Metres over millimetres is a plain number, but only once it has been multiplied by a thousand.
    return product if product.type.unit.dimension else coerce(product, number())


def _negative(figure: Node, text: str) -> Node:
    if isinstance(figure, Literal) and isinstance(figure.value, Fraction):
        return Literal(figure.type, text, -figure.value)
    return Arithmetic(figure.type, text, Literal(number(), "-1", Fraction(-1)), "*", figure)
