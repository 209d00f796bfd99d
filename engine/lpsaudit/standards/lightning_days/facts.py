"""The lightning climate, from a stored result of `lightning-days` that the inventory points to."""

import math
from fractions import Fraction
from pathlib import PurePath
from typing import TYPE_CHECKING

from lpsaudit.core.errors import InputError, Problem, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Unknown, lacking, settled
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number, row
from lpsaudit.standards.geometry import floats

if TYPE_CHECKING:
    from lpsaudit.standards.lightning_days.stored import StoredLightningResult

_FIELD = "lightning_result"
_KM_A_DEGREE = 111.2
_CAUTIONS_OF_MISSING_DATA = frozenset(["nothing_near", "beyond_data"])


def stored_density(context: EvaluationContext, station: Row, reach_km: Fraction) -> Fraction | Unknown:
    return _stored_figure(context, station, reach_km, "density", instead_of="flash_density")


def stored_days(context: EvaluationContext, station: Row, reach_km: Fraction) -> Fraction | Unknown:
    return _stored_figure(context, station, reach_km, "mean_days", instead_of="thunderstorm_days")


def stored_density_radius(context: EvaluationContext, station: Row) -> Fraction | Unknown:
    stored = context.memoized(_stored)
    return stored if isinstance(stored, Unknown) else stored.density_radius_km


def _stored_figure(
    context: EvaluationContext, station: Row, reach_km: Fraction, name: str, instead_of: str
) -> Fraction | Unknown:
    """If data may be missing near the station, this is a lower bound: too low a figure eases the grade."""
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
    is_lower_bound = not _CAUTIONS_OF_MISSING_DATA.isdisjoint(stored.cautions)
    return settled(Bound(figure, None) if is_lower_bound else figure, lacking(station, _FIELD))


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


def _origin(context: EvaluationContext, station: Row, reach_km: Fraction) -> str:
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
    return (
        origin
        if _CAUTIONS_OF_MISSING_DATA.isdisjoint(stored.cautions)
        else t("climate.may_be_low", origin=origin)
    )


_WITHIN_REACH = [row("station"), number("km")]
FUNCTIONS = {
    "stored_density": Function(
        "climate.density", _WITHIN_REACH, number("/km²/a"), stored_density, trace=_origin
    ),
    "stored_days": Function("climate.days", _WITHIN_REACH, number("d"), stored_days, trace=_origin),
    "stored_density_radius": Function(
        "climate.radius", [row("station")], number("km"), stored_density_radius
    ),
}
