"""Exact arcs of bearing, which run clockwise and may cross north."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from lpsaudit.core.values.formatting import format_number
from lpsaudit.standards.siting.result_types import ArcEntry

FULL_CIRCLE = Fraction(360)


class Arc(NamedTuple):
    """`start` is below 360°. An arc with no width is a single bearing, such as a pole's."""

    start: Fraction
    width: Fraction

    @staticmethod
    def between(first: Fraction, last: Fraction) -> "Arc":
        """Clockwise from `first` to `last`. From 0° to 360° is the whole circle."""
        return Arc(
            first % FULL_CIRCLE,
            (last - first) % FULL_CIRCLE or (FULL_CIRCLE if first != last else Fraction(0)),
        )

    @property
    def end(self) -> Fraction:
        """Beyond 360° if the arc crosses north."""
        return self.start + self.width

    @property
    def last(self) -> Fraction:
        """The end as a bearing."""
        return self.end - FULL_CIRCLE if self.end > FULL_CIRCLE else self.end

    def to_entry(self) -> ArcEntry:
        return {"start_deg": float(self.start), "width_deg": float(self.width)}

    def contains(self, bearing: Fraction) -> bool:
        return (bearing - self.start) % FULL_CIRCLE <= self.width

    def angle_to(self, bearing: Fraction) -> Fraction:
        """The angle from the nearest part of the arc to a bearing."""
        if self.contains(bearing):
            return Fraction(0)
        return min((self.start - bearing) % FULL_CIRCLE, (bearing - self.end) % FULL_CIRCLE)

    def touches(self, other: "Arc") -> bool:
        return self.contains(other.start) or other.contains(self.start)

    def within(self, sectors: Iterable["Arc"]) -> Iterator["Arc"]:
        """Its parts in the sectors. An arc that only abuts a sector has no part in it."""
        for sector in sectors:
            for shift in (-FULL_CIRCLE, 0, FULL_CIRCLE):
                low, high = max(self.start, sector.start + shift), min(self.end, sector.end + shift)
                if low < high or (low == high and not self.width):
                    yield Arc(low % FULL_CIRCLE, high - low)


def format_arc(arc: Arc) -> str:
    first, last = (format_number(end, "°") for end in (arc.start, arc.last))
    return f"{first}～{last}" if arc.width else first


def merge_arcs(arcs: Iterable[Arc]) -> list[Arc]:
    """Arcs that touch or overlap become one."""
    merged: list[Arc] = []
    for arc in sorted(arcs):
        if merged and arc.start <= merged[-1].end:
            merged[-1] = _extended(merged[-1], arc.end)
        else:
            merged.append(arc)
    while len(merged) > 1 and merged[0].start + FULL_CIRCLE <= merged[-1].end:
        first = merged.pop(0)
        merged[-1] = _extended(merged[-1], first.end + FULL_CIRCLE)
    return merged


def total_width(arcs: Iterable[Arc]) -> Fraction:
    """The angle that the arcs cover together. An overlap counts once."""
    return sum((arc.width for arc in merge_arcs(arcs)), Fraction(0))


def gaps_between(arcs: Iterable[Arc]) -> list[Arc]:
    """The parts of the circle that no arc covers."""
    merged = merge_arcs(arcs)
    if not merged:
        return [Arc(Fraction(0), FULL_CIRCLE)]
    starts = [*(arc.start for arc in merged[1:]), merged[0].start + FULL_CIRCLE]
    return [
        Arc(arc.end % FULL_CIRCLE, start - arc.end)
        for arc, start in zip(merged, starts, strict=True)
        if start > arc.end
    ]


def _extended(arc: Arc, end: Fraction) -> Arc:
    return Arc(arc.start, min(max(arc.end, end) - arc.start, FULL_CIRCLE))
