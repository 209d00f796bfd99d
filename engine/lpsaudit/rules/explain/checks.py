"""The checks that decide a condition: for each, what was found and what is required."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, cast

from lpsaudit.core.i18n import current_language, t
from lpsaudit.core.values.ranges import OPPOSITES
from lpsaudit.inventory.model import Row
from lpsaudit.rules.explain.phrases import either, format_value, label
from lpsaudit.rules.explain.reasons import Check, Group, Reason, grouped
from lpsaudit.rules.language.conditions import Case, Cases, Comparison, Junction, Membership, Not
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Stored
from lpsaudit.rules.language.reads import Aspect, Literal, Member
from lpsaudit.rules.language.scope import Scope
from lpsaudit.rules.language.selections import Over
from lpsaudit.rules.language.types import Type

_Part = tuple[Node, Scope]

_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥"}


def reasons(node: Node, scope: Scope) -> Reason:
    """If the condition holds, the checks that make it hold; if not, those that stand in the way."""
    return _Explainer(scope.this).explain(node, scope, wanted=True)


def requirement(node: Node, scope: Scope, met_by: Reason) -> Reason:
    """The whole of a condition that is `met_by` some checks, including its unused alternatives."""
    if not node.contains(_offers_alternatives):
        return met_by
    return _Explainer(scope.this, whole=True).explain(node, scope, wanted=True)


def _offers_alternatives(node: Node) -> bool:
    if isinstance(node, Not):
        return not isinstance(node.operand, Call)
    return isinstance(node, Junction) and node.decided_by


@dataclass(frozen=True)
class _Explainer:
    subject: Row
    whole: bool = False

    def explain(self, node: Node, scope: Scope, *, wanted: bool) -> Reason:
        match node:
            case Literal():
                return Group()
            case Not():
                return self.explain(node.operand, scope, wanted=not wanted)
            case Junction():
                return self._junction(node, scope, wanted)
            case Over():
                return self._quantified(node, scope, wanted)
            case Cases() if isinstance(case := node.chosen(scope), Case):
                deciding = case.when if isinstance(case.then, Literal) else case.then
                return self.explain(deciding, scope, wanted=wanted)
            case Member() if node.property_in(scope).label is None:
                _, *inner = node.steps(scope)
                return grouped(self.explain(*step, wanted=wanted) for step in inner)
        check = self._leaf(node, scope, wanted)
        if check.holds is False and not self.whole:
            return grouped([check, *self._rejections(node, scope)])
        return check

    def _junction(self, node: Junction, scope: Scope, wanted: bool) -> Reason:
        one_is_enough = node.decided_by is wanted
        parts: Sequence[_Part] = [(operand, scope) for operand in node.operands]
        if not self.whole:
            parts = _deciding(parts, wanted, one_is_enough)
        return grouped((self.explain(*part, wanted=wanted) for part in parts), one_is_enough=one_is_enough)

    def _quantified(self, node: Over, scope: Scope, wanted: bool) -> Reason:
        one_is_enough = (node.name == "any") is wanted
        if members := [(node.body, inner) for inner in node.scopes(scope)]:
            parts = _deciding(members, wanted, one_is_enough)
            return grouped(
                (self.explain(*part, wanted=wanted) for part in parts), one_is_enough=one_is_enough
            )
        holds = _holds(node.evaluate(scope), wanted)
        return Group() if holds else self._presence(node.source, scope, holds, wanted=True)

    def _leaf(self, node: Node, scope: Scope, wanted: bool) -> Check:
        truth = node.evaluate(scope)
        holds = _holds(truth, wanted)
        match node:
            case Comparison():
                return self._comparison(
                    node, scope, holds, node.relation if wanted else OPPOSITES[node.relation]
                )
            case Membership():
                return self._membership(node, scope, holds, wanted)
            case Call(name="given") if truth is False:
                return replace(
                    self._presence(node.arguments[0], scope, holds, wanted=wanted),
                    found=t("phrases.not_given"),
                )
            case Call(name="exists" | "given"):
                return self._presence(node.arguments[0], scope, holds, wanted=wanted)
        return self._check(node, scope, format_value(wanted, node.type), holds)

    def _comparison(self, node: Comparison, scope: Scope, holds: bool | None, relation: str) -> Check:
        left, right = node.left, node.right
        limit = right.evaluate(scope)
        if isinstance(right, Literal):
            required = _fixed_limit(node, relation, current_language())
        else:
            target = format_value(limit, left.type)
            if isinstance(right, Member | Aspect) and (
                isinstance(limit, Unknown) or _is_stored(right, scope)
            ):
                target = t("phrases.aside", text=target, aside=label(right, scope, self.subject))
            required = _relation_text(relation, target, left.type)
        return self._check(left, scope, required, holds, relation, limit)

    def _membership(self, node: Membership, scope: Scope, holds: bool | None, wanted: bool) -> Check:
        thing, among = node.thing, node.among
        if isinstance(thing, Literal):
            key = "phrases.includes" if wanted else "phrases.excludes"
            return self._check(among, scope, t(key, value=format_value(thing.value, among.type)), holds)
        if not isinstance(among, Literal):
            key = "phrases.among" if wanted else "phrases.not_among"
            return self._check(thing, scope, t(key, things=label(among, scope, self.subject)), holds)
        words = _fixed_choices(among, current_language())
        if not wanted:
            return self._check(thing, scope, t("phrases.relation.!=", value=words), holds)
        return self._check(thing, scope, words, holds, "in", list(among.value.members))

    def _presence(self, node: Node, scope: Scope, holds: bool | None, *, wanted: bool) -> Check:
        check = self._check(node, scope, t("phrases.present" if wanted else "phrases.none"), holds)
        if wanted or node.type.kind != "row":
            return check
        return replace(check, things=Selection.of(node.evaluate(scope)).sure)

    def _check(
        self,
        node: Node,
        scope: Scope,
        required: str,
        holds: bool | None,
        relation: str | None = None,
        limit: Any = None,
    ) -> Check:
        value, origin = node.evaluate(scope), node.origin(scope)
        found = (
            _aspect_found(node, value, scope) if isinstance(node, Aspect) else format_value(value, node.type)
        )
        owner = origin.row if origin else node.base.evaluate(scope) if isinstance(node, Member) else None
        things = (owner,) if isinstance(owner, Row) else ()
        words = label(node, scope, self.subject)
        return Check(
            words, found, required, holds, origin, things, relation, value, limit, node.type.unit.symbol
        )

    def _rejections(self, node: Node, scope: Scope) -> Iterator[Reason]:
        """Why things were left out of a `conforming(...)` that a failed check counts."""
        if isinstance(node, Over) and node.name == "conforming":
            for inner in node.scopes(scope):
                if node.body.evaluate(inner) is False:
                    yield self.explain(node.body, inner, wanted=True)
            return
        if not node.type.many or isinstance(node, Member):
            for step in node.steps(scope):
                yield from self._rejections(*step)


def _aspect_found(node: Aspect, figure: Any, scope: Scope) -> str:
    """The figure with what it was taken from: `160 mm² (40×4 mm)`."""
    found, whole = format_value(figure, node.type), format_value(node.base.evaluate(scope), node.base.type)
    adds_nothing = figure is None or isinstance(figure, Unknown) or whole.startswith(found)
    return whole if adds_nothing else t("phrases.aside", text=found, aside=whole)


# A literal's wording depends only on the language, so it is prepared once for each rule.
@lru_cache(maxsize=4096)
def _fixed_limit(node: Comparison, relation: str, language: str) -> str:
    return _relation_text(
        relation, format_value(cast(Literal, node.right).value, node.left.type), node.left.type
    )


@lru_cache(maxsize=4096)
def _fixed_choices(among: Literal, language: str) -> str:
    return either([format_value(each, among.type) for each in among.value.members])


def _relation_text(relation: str, target: str, type: Type) -> str:
    if relation not in _SIGNS:
        return t(f"phrases.relation.{relation}", value=target)
    # Dates and grades are compared in words: a sign would mislead, since grade 1 is the highest.
    if type.kind == "date":
        return t(f"phrases.date.{relation}", value=target)
    if type.shown_as and type.shown_as.notation == "grade":
        return t(f"phrases.grade.{relation}", value=target)
    return f"{_SIGNS[relation]} {target}"


def _deciding(parts: Sequence[_Part], wanted: bool, one_is_enough: bool) -> Sequence[_Part]:
    """Of alternatives, the first that holds, or else all; of parts that must all hold, the worst."""
    if len(parts) == 1:
        return parts
    states = [_holds(node.evaluate(scope), wanted) for node, scope in parts]
    if one_is_enough:
        return [parts[states.index(True)]] if True in states else parts
    worst = next((state for state in (False, None) if state in states), True)
    return [part for part, state in zip(parts, states, strict=True) if state is worst]


def _holds(truth: bool | Unknown, wanted: bool) -> bool | None:
    return None if isinstance(truth, Unknown) else truth is wanted


def _is_stored(node: Member | Aspect, scope: Scope) -> bool:
    return isinstance(node, Aspect) or isinstance(node.property_in(scope), Stored)
