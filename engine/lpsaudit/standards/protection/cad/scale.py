"""Whether the unit gives a station of believable size. A template's unit often outlives its drawing."""

from collections.abc import Iterator
from typing import NamedTuple

from lpsaudit.core.i18n import listed, t
from lpsaudit.inventory.model import Row
from lpsaudit.standards.protection.cad.frame import UNITS, Frame
from lpsaudit.standards.protection.cad.mapping import DrawingMap
from lpsaudit.standards.protection.cad.recognise import Drawn, position
from lpsaudit.standards.protection.cad.shapes import span

_RADOME = (0.5, 40.0)
_LARGEST_BUILDING = (2.0, 400.0)
_NEAREST_ROD = (0.3, 150.0)
_SHRINKING_OF_RADOME = 3
"""A wrong unit can shrink a station to a size that is believable, and far easier to protect."""


class _Size(NamedTuple):
    """`label` is a message key, and `metres` what the drawing gives for that size."""

    label: str
    metres: float
    bounds: tuple[float, float]

    def fits(self, scale: float = 1.0) -> bool:
        return self.bounds[0] <= self.metres * scale <= self.bounds[1]


def absurdity(things: list[Drawn], names: DrawingMap, frame: Frame, radome: Row | None) -> str | None:
    """What is wrong and which units would fit; None if all is believable."""
    sizes = list(_sizes(things, names, frame, radome))
    wrong = next((size for size in sizes if not size.fits()), None)
    if wrong is None:
        return None
    fitting = [name for name in ("mm", "cm", "m") if all(s.fits(UNITS[name] / frame.metres) for s in sizes)]
    hint = t("cad.units_that_fit", units=listed(fitting)) if fitting else ""
    return t("cad.absurd", unit=frame.unit, what=t(wrong.label), size=f"{wrong.metres:.6g}", hint=hint)


def _sizes(things: list[Drawn], names: DrawingMap, frame: Frame, radome: Row | None) -> Iterator[_Size]:
    def of(table: str) -> list[Drawn]:
        return [thing for thing in things if thing.table == table]

    # A block that states its diameter may be a symbol that is not to scale.
    domes = [
        each
        for each in of("radome")
        if all(names.field("radome", tag) != "diameter" for tag, _ in each.texts)
    ]
    if across := max((span(thing.points) for thing in domes), default=0):
        known = float(radome.values.get("diameter", 0)) if radome else 0
        bounds = (max(known / _SHRINKING_OF_RADOME, _RADOME[0]), _RADOME[1])
        yield _Size("cad.size.radome", across * frame.metres, bounds)
    if across := max((span(thing.points) for thing in of("buildings")), default=0):
        yield _Size("cad.size.building", across * frame.metres, _LARGEST_BUILDING)
    distances = (frame.plan(position(rod)).magnitude for rod in of("rods"))
    if nearest := min((each for each in distances if each > frame.metres / 1000), default=0):
        yield _Size("cad.size.rod", nearest, _NEAREST_ROD)
