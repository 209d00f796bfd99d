"""The label of a node and the text of its value, as findings show them."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import singledispatch
from string import ascii_lowercase
from typing import Any

from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.values.formatting import format_mesh, format_number, format_section
from lpsaudit.core.values.kinds import Area, Bound, Flat, Mesh, Round
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.arithmetic import Arithmetic, Converted
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Aspect, Literal, Member, Rows, SingleRow, Variable
from lpsaudit.rules.language.scope import Scope
from lpsaudit.rules.language.selections import ListOf, Lookup, Over
from lpsaudit.rules.language.types import Type

_LISTED_AT_MOST = 12
_MARKS = {"+": "+", "-": "-", "*": "×", "/": "÷"}


def format_value(value: Any, type: Type) -> str:
    """A value as people read it."""
    match value:
        case Selection():
            return _format_list(value, type)
        case Unknown(general=word) if word:
            return format_value(word, type)
        case Unknown(among=among) if among:
            return either([format_value(word, type) for word in sorted(among)])
        case Unknown(within=None):
            return t("phrases.unknown")
        case Unknown(within=within):
            return format_value(within, type)
        case Row():
            return row_name(value)
        case bool():
            return t("phrases.yes" if value else "phrases.no")
        case None:
            return t("phrases.none")
    if type.kind == "choice":
        return pick(type.choices[value])
    return format_field(type.shown_as, value) if type.shown_as else _format_plain(value, type)


def either(words: Sequence[str]) -> str:
    """`a, b or c`."""
    return t("phrases.or", first=listed(words[:-1]), last=words[-1]) if len(words) > 1 else words[0]


@singledispatch
def label(node: Node, scope: Scope, subject: Row) -> str:
    """The name of a node for people. A field of a row other than `subject` is named with that row."""
    return format_value(node.evaluate(scope), node.type)


@label.register
def _member(node: Member, scope: Scope, subject: Row) -> str:
    owner = node.base.evaluate(scope)
    wording = node.property_of(owner).label
    own = pick(wording) if wording else node.name
    if isinstance(owner, Row) and owner is not subject and not owner.schema.unnamed:
        return t("phrases.owned", owner=row_name(owner), label=own)
    return own


@label.register
def _aspect(node: Aspect, scope: Scope, subject: Row) -> str:
    return t(f"phrases.aspect.{node.name}", whole=label(node.base, scope, subject))


@label.register
def _label_of_source(node: Converted | Variable, scope: Scope, subject: Row) -> str:
    return label(node.figure if isinstance(node, Converted) else node.source, scope, subject)


@label.register
def _table(node: Rows | SingleRow, scope: Scope, subject: Row) -> str:
    return pick(node.label)


@label.register
def _lookup(node: Lookup, scope: Scope, subject: Row) -> str:
    choices = [wanted for _, wanted in node.criteria if wanted.type.kind == "choice"]
    kinds = listed(format_value(wanted.evaluate(scope), wanted.type) for wanted in choices)
    return t("phrases.aside", text=pick(node.table.label), aside=kinds) if kinds else pick(node.table.label)


@label.register
def _list_of(node: ListOf, scope: Scope, subject: Row) -> str:
    return listed(_argument(item, scope, subject) for item in node.items)


@label.register
def _call(node: Call, scope: Scope, subject: Row) -> str:
    words = (_argument(argument, scope, subject) for argument in node.arguments)
    return t(node.function.label, **dict(zip(ascii_lowercase, words, strict=False)))


@label.register
def _over(node: Over, scope: Scope, subject: Row) -> str:
    return t(
        f"phrases.over.{node.name}",
        things=label(node.source, scope, subject),
        each=general_label(node.body),
    )


@label.register
def _calculation(node: Arithmetic, scope: Scope, subject: Row) -> str:
    return _formula(node, lambda term: label(term, scope, subject))


def with_figures(node: Arithmetic, scope: Scope) -> str:
    """A calculation with its figures filled in: `1.8 kV + 0.36 kV`."""
    return _formula(node, lambda term: format_value(term.evaluate(scope), term.type))


def _formula(node: Node, word: Callable[[Node], str], *, grouped: bool = False) -> str:
    if isinstance(node, Converted):
        return _formula(node.figure, word, grouped=grouped)
    if not isinstance(node, Arithmetic):
        return word(node)
    left = _formula(node.left, word, grouped=node.mark in "*/" and not _is_product(node.left))
    right_is_grouped = node.mark == "/" or (node.mark != "+" and not _is_product(node.right))
    text = f"{left} {_MARKS[node.mark]} {_formula(node.right, word, grouped=right_is_grouped)}"
    return f"({text})" if grouped else text


def _is_product(node: Node) -> bool:
    return isinstance(node, Arithmetic) and node.mark in "*/"


def _format_plain(value: Any, type: Type) -> str:
    match value:
        case Fraction() | Bound():
            return format_number(value, type.unit.symbol)
        case Flat() | Round() | Area():
            return format_section(value)
        case Mesh():
            return format_mesh(value, type.unit.symbol)
    return str(value)


def _format_list(things: Selection, type: Type) -> str:
    sure = things.sure
    if not sure:
        return t("phrases.none" if things.uncertainty() is None else "phrases.unknown")
    names = listed(format_value(thing, type) for thing in sure[:_LISTED_AT_MOST])
    return names if len(sure) <= _LISTED_AT_MOST else t("phrases.and_more", names=names, count=len(sure))


def row_name(row: Row) -> str:
    return row.site_name


def _argument(node: Node, scope: Scope, subject: Row) -> str:
    """One row goes by its name, a figure with its value, anything else by what it stands for."""
    if node.type.is_one("row") and isinstance(row := node.evaluate(scope), Row):
        return row_name(row)
    words = label(node, scope, subject)
    has_figure = node.type.is_one("number") and not isinstance(node, Literal)
    return f"{words} {format_value(node.evaluate(scope), node.type)}" if has_figure else words


def general_label(node: Node) -> str:
    """The label of a property of no row in particular."""
    if isinstance(node, Aspect):
        return t(f"phrases.aspect.{node.name}", whole=general_label(node.base))
    if isinstance(node, Member) and (wording := next(iter(node.properties.values())).label):
        return pick(wording)
    return node.text
