"""Type checks and conversions. Each function raises an ExpressionError if the type is wrong."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce

from lpsaudit.rules.language.arithmetic import Converted
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Literal
from lpsaudit.rules.language.selections import ListOf
from lpsaudit.rules.language.syntax import ExpressionError
from lpsaudit.rules.language.types import Type


def coerce(node: Node, wanted: Type) -> Node:
    """`node` as a value of the type `wanted`: in its unit, and as a list of one if a list is wanted."""
    found = node.type
    if found is wanted:
        return node
    if not found.is_like(wanted) or (found.many and not wanted.many):
        is_dimension_clash = found.kind == wanted.kind == "number" and not found.many
        key = "expression.dimensions" if is_dimension_clash else "expression.wrong_type"
        raise ExpressionError(key, text=node.text, found=found, wanted=wanted)
    if wanted.tables and not wanted.tables & found.tables:
        raise ExpressionError("expression.wrong_type", text=node.text, found=found, wanted=wanted)
    if found.unit != wanted.unit:
        node = _converted(node, wanted)
    return ListOf(node.type.several(), node.text, [node]) if wanted.many and not found.many else node


def unify(nodes: Sequence[Node]) -> tuple[list[Node], Type]:
    """The nodes converted to the unit of the first, and a type that covers them all."""
    first = replace(nodes[0].type, tables=frozenset())
    same = [coerce(node, first.several() if node.type.many else first.one()) for node in nodes]
    return same, reduce(Type.joined, (node.type for node in same))


def require_single(node: Node, *kinds: str) -> Node:
    if not node.type.is_one(*kinds):
        raise ExpressionError("expression.wrong_type", text=node.text, found=node.type, wanted=Type(kinds[0]))
    return node


def _converted(node: Node, wanted: Type) -> Node:
    if not node.type.is_one("number"):
        raise ExpressionError("expression.wrong_type", text=node.text, found=node.type, wanted=wanted)
    type = Type("number", wanted.unit)
    if isinstance(node, Literal) and isinstance(node.value, Fraction):
        return Literal(type, node.text, node.value * node.type.unit.factor_to(wanted.unit))
    return Converted(type, node.text, node)
