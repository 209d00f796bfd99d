"""Exact arcs of bearing, which run clockwise and may cross north."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

TURN = Fraction(360)


class Arc(NamedTuple):
    """`start` is below 360°. An arc with no width is a single bearing, such as a pole's."""

    start: Fraction
    width: Fraction

    @staticmethod
    def between(first: Fraction, last: Fraction) -> "Arc":
        """From 0° to 360° is the whole circle."""
        return Arc(first % TURN, (last - first) % TURN or (TURN if first != last else Fraction(0)))

    @property
    def end(self) -> Fraction:
        """Beyond 360° if the arc crosses north."""
        return self.start + self.width

    @property
    def last(self) -> Fraction:
        """The end as a bearing."""
        return self.end - TURN if self.end > TURN else self.end

    def holds(self, bearing: Fraction) -> bool:
        return (bearing - self.start) % TURN <= self.width

    def angle_to(self, bearing: Fraction) -> Fraction:
        """From the nearest part of the arc."""
        if self.holds(bearing):
            return Fraction(0)
        return min((self.start - bearing) % TURN, (bearing - self.end) % TURN)

    def touches(self, other: "Arc") -> bool:
        return self.holds(other.start) or other.holds(self.start)

    def within(self, sectors: Iterable["Arc"]) -> Iterator["Arc"]:
        """Its parts in the sectors. An arc that only abuts a sector has no part in it."""
        for sector in sectors:
            for shift in (-TURN, 0, TURN):
                low, high = max(self.start, sector.start + shift), min(self.end, sector.end + shift)
                if low < high or (low == high and not self.width):
                    yield Arc(low % TURN, high - low)


def joined(arcs: Iterable[Arc]) -> list[Arc]:
    """Arcs that touch or overlap become one."""
    merged: list[Arc] = []
    for arc in sorted(arcs):
        if merged and arc.start <= merged[-1].end:
            merged[-1] = _extended(merged[-1], arc.end)
        else:
            merged.append(arc)
    while len(merged) > 1 and merged[0].start + TURN <= merged[-1].end:
        first = merged.pop(0)
        merged[-1] = _extended(merged[-1], first.end + TURN)
    return merged


def total_width(arcs: Iterable[Arc]) -> Fraction:
    """What overlaps counts once."""
    return sum((arc.width for arc in joined(arcs)), Fraction(0))


def left_open(arcs: Iterable[Arc]) -> list[Arc]:
    """The rest of the circle."""
    merged = joined(arcs)
    if not merged:
        return [Arc(Fraction(0), TURN)]
    starts = [*(arc.start for arc in merged[1:]), merged[0].start + TURN]
    return [
        Arc(arc.end % TURN, start - arc.end)
        for arc, start in zip(merged, starts, strict=True)
        if start > arc.end
    ]


def _extended(arc: Arc, end: Fraction) -> Arc:
    return Arc(arc.start, min(max(arc.end, end) - arc.start, TURN))
