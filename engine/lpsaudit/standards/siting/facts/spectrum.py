"""How near a signal comes to a frequency."""

from fractions import Fraction

from lpsaudit.core.values import ranges
from lpsaudit.core.values.kinds import Bound
from lpsaudit.rules.language.arithmetic import MaybeNumber
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Unknown, known_range, merge_unknowns, settled
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number


def band_offset(context: EvaluationContext, signal: MaybeNumber, centre: MaybeNumber) -> MaybeNumber:
    """A signal that is written as a range takes up all of it, so its nearest edge counts."""
    span, middle = (None if each is None else known_range(each) for each in (signal, centre))
    if span is None or middle is None:
        return merge_unknowns([signal, centre])
    if (
        isinstance(span, Bound)
        and span.low
        and span.high
        and isinstance(signal, Unknown)
        and _is_written(signal)
    ):
        nearest = [ranges.subtract(span.low, middle), ranges.subtract(middle, span.high), Fraction(0)]
        return settled(ranges.greatest(nearest), merge_unknowns([centre]))
    return settled(ranges.magnitude(ranges.subtract(span, middle)), merge_unknowns([signal, centre]))


def _is_written(span: Unknown) -> bool:
    """Whether the range was typed as one, rather than standing for a doubt between several figures."""
    return all(
        gap.row and not gap.doubt and isinstance(gap.row.values.get(gap.field or ""), Bound)
        for gap in span.gaps
    )


_MHZ = number("MHz")
FUNCTIONS = {
    "band_offset": Function("siting.fact.band_offset", [_MHZ, _MHZ], _MHZ, band_offset, sees_unknowns=True)
}
