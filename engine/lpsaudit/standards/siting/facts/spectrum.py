"""How near a signal comes to a frequency."""

from fractions import Fraction

from lpsaudit.rules.language.arithmetic import MaybeNumber
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Unknown, merge_unknowns
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number


def band_offset(context: EvaluationContext, signal: MaybeNumber, centre: MaybeNumber) -> MaybeNumber:
    """A signal that is written as a range takes up all of it, so its nearest edge counts."""
    edges = _edges(signal)
    if edges is None or not isinstance(centre, Fraction):
        return merge_unknowns([None if edges else signal, centre])
    return max(edges[0] - centre, centre - edges[1], Fraction(0))


def _edges(signal: MaybeNumber) -> tuple[Fraction, Fraction] | None:
    """None for a range that is open at one end, or that only stands for a doubt."""
    if not isinstance(signal, Unknown):
        return None if signal is None else (signal, signal)
    band = signal.within
    if band is None or not band.low or not band.high or any(gap.doubt for gap in signal.gaps):
        return None
    return band.low, band.high


_MHZ = number("MHz")
FUNCTIONS = {
    "band_offset": Function("siting.fact.band_offset", [_MHZ, _MHZ], _MHZ, band_offset, sees_unknowns=True)
}
