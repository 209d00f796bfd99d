"""The lightning climate, from a stored result of `lightning-days` that the inventory points to."""

import math
from fractions import Fraction
from functools import partial
from pathlib import PurePath
from typing import TYPE_CHECKING

from lpsaudit.core.errors import InputError, Problem, refusal
from lpsaudit.core.i18n import LANGUAGES, Wording, catalogue, language, listed, t, wording
from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Gap, Unknown, lacking
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number, row
from lpsaudit.standards.geometry import floats

if TYPE_CHECKING:
    from lpsaudit.standards.lightning_days.stored import StoredLightningResult
    from lpsaudit.standards.lightning_days.weaknesses import Basis, Weakness

_FIELD = "lightning_result"
_KM_A_DEGREE = 111.2


def stored_density(context: EvaluationContext, station: Row, reach_km: Fraction) -> Fraction | Unknown:
    return _stored_figure(context, station, reach_km, "density", instead_of="flash_density")


def stored_days(context: EvaluationContext, station: Row, reach_km: Fraction) -> Fraction | Unknown:
    return _stored_figure(context, station, reach_km, "mean_days", instead_of="thunderstorm_days")


def stored_density_radius(context: EvaluationContext, station: Row) -> Fraction | Unknown:
    stored = context.memoized(_stored)
    return stored if isinstance(stored, Unknown) else stored.density_radius_km


def _stored_figure(
    context: EvaluationContext, station: Row, reach_km: Fraction, name: "Basis", instead_of: str
) -> Fraction | Unknown:
    """A range, if a weakness of the result may have lowered the figure: too low a figure eases the grade."""
    source = station.source_of(_FIELD)
    if instead_of in station.values:
        raise refusal("climate.twice", source, field=instead_of)
    stored = context.memoized(_stored)
    if isinstance(stored, Unknown):
        return stored
    if (unplaced := context.lacks(station, "latitude", "longitude")) is not None:
        return unplaced
    if (distance := _distance_km(station, stored)) > reach_km:
        raise refusal("climate.elsewhere", source, distance=distance, reach=float(reach_km))
    figure: Fraction | None = getattr(stored, name)
    if figure is None:
        raise refusal("climate.no_density" if name == "density" else "climate.no_mean_days", source)
    doubts = context.memoized(_doubts, name)
    if not doubts:
        return figure
    factor = max(doubts.values())
    gaps = frozenset(Gap(station.table, station, _FIELD, doubt) for doubt in doubts)
    return Unknown(gaps, Bound(figure, None if factor == math.inf else figure * Fraction(factor)))


def _doubts(context: EvaluationContext, basis: "Basis") -> dict[Doubt, Fraction | float]:
    """A doubt for each weakness that may have lowered the figure, with the factor by which it may have."""
    worded = {}
    for code in LANGUAGES:
        with language(code):
            worded[code] = _weaknesses(context, basis)
    return {
        Doubt(
            cause={
                code: wording("climate.doubt")[code].format(weakness=worded[code][index].text)
                for code in LANGUAGES
            },
            advice=_advice(weakness.code),
            doubted={Entry(context.station, _FIELD): ()},
        ): weakness.factor
        for index, weakness in enumerate(worded[LANGUAGES[0]])
        if weakness.factor > 1
    }


def _advice(code: str) -> Wording:
    """Most weaknesses are mended by more data."""
    return wording(
        f"climate.advice.{code}" if f"advice.{code}" in catalogue("climate") else "climate.more_data"
    )


def _weaknesses(context: EvaluationContext, basis: "Basis") -> "list[Weakness]":
    from lpsaudit.standards.lightning_days.weaknesses import weaknesses

    stored = context.memoized(_stored)
    return [] if isinstance(stored, Unknown) else weaknesses(stored.content, basis)


def _stored(context: EvaluationContext) -> "StoredLightningResult | Unknown":
    from lpsaudit.standards.lightning_days.stored import read_stored

    station = context.station
    if (gaps := context.lacks(station, _FIELD)) is not None:
        return gaps
    path = context.inventory.named_file(station.values[_FIELD])
    if path is None:
        return lacking(station, _FIELD)
    try:
        return read_stored(path)
    except InputError as error:
        raise InputError(
            *(Problem(str(each), station.source_of(_FIELD)) for each in error.problems)
        ) from None


def _distance_km(station: Row, stored: "StoredLightningResult") -> float:
    """On a flat map, which is close enough to tell this place from another."""
    latitude, longitude = floats(station, "latitude", "longitude")
    east = (float(stored.longitude) - longitude + 180) % 360 - 180
    return _KM_A_DEGREE * math.hypot(
        float(stored.latitude) - latitude, east * math.cos(math.radians(latitude))
    )


def _origin(basis: "Basis", context: EvaluationContext, station: Row, reach_km: Fraction) -> str:
    stored = context.memoized(_stored)
    if isinstance(stored, Unknown):
        return t("climate.not_read")
    radii = [t("climate.density_radius", radius=float(stored.density_radius_km))]
    if stored.radius_km is not None:
        radii.append(
            t("climate.calibrated" if stored.calibrated else "climate.given", radius=float(stored.radius_km))
        )
    origin = t(
        "climate.origin",
        file=PurePath(station.values[_FIELD].replace("\\", "/")).name,
        latitude=float(stored.latitude),
        longitude=float(stored.longitude),
        count=len(stored.years),
        first=min(stored.years, default=""),
        last=max(stored.years, default=""),
        radii=listed(radii),
        sha256=stored.sha256,
    )
    if found := _weaknesses(context, basis):
        return t(
            "climate.with_weaknesses",
            origin=origin,
            weaknesses=t("climate.separator").join(each.text for each in found),
        )
    return origin


_WITHIN_REACH = [row("station"), number("km")]
FUNCTIONS = {
    "stored_density": Function(
        "climate.density", _WITHIN_REACH, number("/km²/a"), stored_density, trace=partial(_origin, "density")
    ),
    "stored_days": Function(
        "climate.days", _WITHIN_REACH, number("d"), stored_days, trace=partial(_origin, "mean_days")
    ),
    "stored_density_radius": Function(
        "climate.radius", [row("station")], number("km"), stored_density_radius
    ),
}
