"""The breaches of an audit, numbered and placed for a drawing."""

import textwrap
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ezdxf.math import Vec2, Vec3

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding
from lpsaudit.auditing.result_types import BREACHES, Finding, MarginEntry
from lpsaudit.core.i18n import listed, t
from lpsaudit.inventory.model import Row
from lpsaudit.standards.geometry import outline
from lpsaudit.standards.protection.cad.canvas import Canvas
from lpsaudit.standards.protection.cad.symbols import plan_position
from lpsaudit.standards.protection.design.requirements import reads_margin

_HOLDERS = ("building", "location", "at", "from", "to", "cable")
_LINE_LENGTH = 70
_NUMBERS_IN_LINE = 4


class PlacedBreach(NamedTuple):
    """`exposed` is the thing's point nearest the sphere, for a breach of a margin."""

    number: int
    finding: Finding
    place: Vec2 | None
    exposed: Vec3 | None


def breaches(audit: Audit, margins: dict[str, MarginEntry]) -> Iterator[PlacedBreach]:
    """Numbered as the terminal numbers them. What has no place of its own is marked on its building."""
    outcomes = (each for status in BREACHES for each in audit.outcomes if each.status == status)
    for number, outcome in enumerate(outcomes, 1):
        entry = finding(outcome, audit.context)
        if outcome.row and outcome.row.id in margins and reads_margin(outcome.rule.require):
            point = Vec3(margins[outcome.row.id]["closest_point_m"])
            yield PlacedBreach(number, entry, point.vec2, point)
        else:
            rows = (audit.inventory.by_id[id] for id in entry["subjects"] if id in audit.inventory.by_id)
            yield PlacedBreach(number, entry, next(_places(rows), None), None)


def mark_breaches(canvas: Canvas, places: Iterable[tuple[Vec2, int]]) -> None:
    """Draw a ring at each place, with one leader to the numbers of all the breaches near it."""
    layer, text_height = canvas.layer("breaches"), canvas.text_height
    numbers: dict[Vec2, list[int]] = {}
    ringed: set[Vec2] = set()
    for place, number in places:
        if place not in ringed:
            ringed.add(place)
            canvas.circle(place, 0.9 * text_height, layer)
        first = next((each for each in numbers if each.distance(place) < 1.5 * text_height), place)
        numbers.setdefault(first, []).append(number)
    for place, here in numbers.items():
        away = Vec2(-1, 1).normalize(text_height)
        canvas.line([place + away * 0.9, place + away * 2.5], layer)
        lines = [here[first : first + _NUMBERS_IN_LINE] for first in range(0, len(here), _NUMBERS_IN_LINE)]
        for above, line in enumerate(reversed(lines)):
            canvas.text(listed(line), place + away * 2.6 + Vec2(0, 1.4 * text_height * above), layer, "RIGHT")


def breach_lines(found: Iterable[PlacedBreach]) -> Iterator[str]:
    for breach in found:
        status = t(f"result.status.{breach.finding['status']}")
        key = "cad_export.breach" if breach.place is not None else "cad_export.unmarked_breach"
        yield t(key, number=breach.number, **{**breach.finding, "status": status})
        yield from textwrap.wrap(
            breach.finding["message"], _LINE_LENGTH, initial_indent="    ", subsequent_indent="    "
        )


def _places(rows: Iterable[Row]) -> Iterator[Vec2]:
    holders: list[Row] = []
    for row in rows:
        if "outline" in row.values:
            # At a corner, since the radome and its light stand in the middle.
            yield Vec2(min(outline(row), key=sum))
        elif (place := plan_position(row)) is not None:
            yield place
        holders += [holder for name in _HOLDERS if isinstance(holder := row.values.get(name), Row)]
    if holders:
        yield from _places(holders)
