"""The built-in functions of the language. Each is built for the types of its arguments."""

from calendar import monthrange
from collections.abc import Callable, Sequence
from datetime import MAXYEAR, MINYEAR, date
from fractions import Fraction
from functools import partial
from typing import Any

from lpsaudit.core.values import ranges
from lpsaudit.core.values.kinds import Bound
from lpsaudit.rules.language.arithmetic import MaybeNumber, calculate, extreme
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, settled
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import BOOLEAN, DATE, Type, number


def _given(context: EvaluationContext, value: Any) -> bool:
    """A doubted value was filled in too: taking it for a blank could relax a rule."""
    if isinstance(value, Selection):
        return bool(value.members) or value.rest is None or _given(context, value.rest)
    if isinstance(value, Unknown):
        return value.within is not None or any(gap.doubt for gap in value.gaps)
    return value is not None


def _exists(context: EvaluationContext, value: Any) -> Truth:
    is_narrowed = isinstance(value, Unknown) and (value.within or value.among) is not None
    return is_narrowed or Selection.of(value).exists()


def _open_ended(context: EvaluationContext, figure: Any) -> bool:
    span = figure.within if isinstance(figure, Unknown) else None
    return span is not None and span.high is None


def _count(context: EvaluationContext, things: Selection) -> MaybeNumber:
    fewest, uncertainty = Fraction(len(things.sure)), things.uncertainty()
    if uncertainty is None:
        return fewest
    return settled(Bound(fewest, Fraction(len(things.members)) if things.rest is None else None), uncertainty)


def _months_after(context: EvaluationContext, day: date, months: Fraction) -> date | None:
    """The same day of the month, or the last day of a shorter one."""
    year, month = divmod(day.year * 12 + day.month - 1 + int(months), 12)
    if not MINYEAR <= year <= MAXYEAR:
        return None
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def _months_before(context: EvaluationContext, day: date, months: Fraction) -> date | None:
    return _months_after(context, day, -months)


def _in_year_of(context: EvaluationContext, day: date, other: date) -> date | None:
    return _months_after(context, day, Fraction(12 * (other.year - day.year)))


def _presence_function(
    label: str, run: Callable[[EvaluationContext, Any], Truth]
) -> Callable[[Sequence[Type]], Function]:
    return lambda types: Function(label, types[:1], BOOLEAN, run, sees_unknowns=True)


def _numeric_function(
    label: str, arity: int, operation: Callable[[Sequence[MaybeNumber]], MaybeNumber]
) -> Callable[[Sequence[Type]], Function]:
    def run(context: EvaluationContext, *figures: MaybeNumber) -> MaybeNumber:
        return operation(figures)

    def fit(types: Sequence[Type]) -> Function:
        figure = Type("number", types[0].unit)
        return Function(label, [figure] * arity, figure, run, sees_unknowns=True)

    return fit


BUILTINS: dict[str, Callable[[Sequence[Type]], Function]] = {
    "given": _presence_function("phrases.given", _given),
    "exists": _presence_function("phrases.exists", _exists),
    "open_ended": _presence_function("phrases.open_ended", _open_ended),
    "count": lambda types: Function("phrases.count", [types[0].several()], number(), _count),
    "abs": _numeric_function("phrases.abs", 1, partial(calculate, ranges.magnitude)),
    "min": _numeric_function("phrases.min", 2, partial(extreme, ranges.least)),
    "max": _numeric_function("phrases.max", 2, partial(extreme, ranges.greatest)),
    "months_before": lambda _: Function("phrases.months_before", [DATE, number()], DATE, _months_before),
    "months_after": lambda _: Function("phrases.months_after", [DATE, number()], DATE, _months_after),
    "in_year_of": lambda _: Function("phrases.in_year_of", [DATE, DATE], DATE, _in_year_of),
}
