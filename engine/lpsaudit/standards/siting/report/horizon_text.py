"""The horizon for the terminal."""

from collections.abc import Iterator, Sequence

from lpsaudit.core.i18n import t
from lpsaudit.documents.terminal import Line
from lpsaudit.standards.siting.horizon import Sight, SiteHorizon, source_text
from lpsaudit.standards.siting.report.figure_text import elevation_text, figure_text

HORIZON_COLUMNS = ("bearings", "highest_at", "elevation_deg", "distance_km", "source")
_DEGREES_A_LINE = 10


def horizon_lines(name: str, horizon: SiteHorizon) -> Iterator[Line]:
    yield Line(t("siting.horizon.heading", name=name, range=figure_text(horizon.reach_km)), "bold")
    if (top := _highest(horizon.sights)).thing:
        elevation, distance = figure_text(top.elevation, "°"), figure_text(top.distance_km, "km")
        yield Line(
            t(
                "siting.horizon.highest",
                elevation=elevation,
                bearing=top.bearing,
                distance=distance,
                source=source_text(top),
            )
        )
    yield from (Line(caution, "yellow") for caution in horizon.cautions)
    yield Line(t("siting.horizon.key"), "dim")


def horizon_rows(horizon: SiteHorizon) -> Iterator[list[str]]:
    for start in range(0, len(horizon.sights), _DEGREES_A_LINE):
        sights = horizon.sights[start : start + _DEGREES_A_LINE]
        top = _highest(sights)._replace(known=all(sight.known for sight in sights))
        if not top.known and (top.elevation or 0) <= 0:
            top = Sight(top.bearing, known=False)  # Low ground says nothing of what may stand behind it.
        yield [
            f"{start}°～{sights[-1].bearing}°",
            f"{top.bearing}°" if top.thing else "",
            elevation_text(top),
            figure_text(top.distance_km) if top.thing else "",
            source_text(top),
        ]


def _highest(sights: Sequence[Sight]) -> Sight:
    return max(sights, key=lambda sight: (sight.elevation is not None, sight.elevation or 0))
