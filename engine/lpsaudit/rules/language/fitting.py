"""Type checks: making a node fit the place where it stands, or saying why it cannot."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce

from lpsaudit.rules.language.arithmetic import Converted
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Literal
from lpsaudit.rules.language.selections import Gathering
from lpsaudit.rules.language.syntax import ExpressionError
from lpsaudit.rules.language.types import Type


def fitted(node: Node, wanted: Type) -> Node:
    """`node` as a value of the type `wanted`: in its unit, and as a list of one if a list is wanted."""
    found = node.type
    if found is wanted:
        return node
    if not found.is_like(wanted) or (found.many and not wanted.many):
        key = "dimensions" if found.kind == wanted.kind == "number" and not found.many else "wrong_type"
        raise ExpressionError(key, text=node.text, found=found, wanted=wanted)
    if wanted.tables and not wanted.tables & found.tables:
        raise ExpressionError("wrong_type", text=node.text, found=found, wanted=wanted)
    if found.unit != wanted.unit:
        node = _converted(node, wanted)
    return Gathering(node.type.several(), node.text, [node]) if wanted.many and not found.many else node


def alike(nodes: Sequence[Node]) -> tuple[list[Node], Type]:
    """Nodes that stand side by side, all in the unit of the first, and the type that covers them."""
    first = replace(nodes[0].type, tables=frozenset())
    same = [fitted(node, first.several() if node.type.many else first.one()) for node in nodes]
    return same, reduce(Type.joined, (node.type for node in same))


def single(node: Node, *kinds: str) -> Node:
    if not node.type.is_one(*kinds):
        raise ExpressionError("wrong_type", text=node.text, found=node.type, wanted=Type(kinds[0]))
    return node


def _converted(node: Node, wanted: Type) -> Node:
    if not node.type.is_one("number"):
        raise ExpressionError("wrong_type", text=node.text, found=node.type, wanted=wanted)
    type = Type("number", wanted.unit)
    if isinstance(node, Literal) and isinstance(node.value, Fraction):
        return Literal(type, node.text, node.value * node.type.unit.factor_to(wanted.unit))
    return Converted(type, node.text, node)
