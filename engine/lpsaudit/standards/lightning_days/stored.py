"""A result stored by `lightning-days`, read back for an audit. Needs neither polars nor pyproj."""

import hashlib
import json
import os
from dataclasses import dataclass
from fractions import Fraction
from typing import cast

from jsonschema.exceptions import best_match

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.core.resources import schema_validator
from lpsaudit.standards.lightning_days.means import flash_density, mean_days, usable_years
from lpsaudit.standards.lightning_days.result_types import LightningResult

_ROUNDING = Fraction(1, 10**6)


@dataclass(frozen=True)
class StoredLightningResult:
    sha256: str
    station_id: str | None
    latitude: Fraction
    longitude: Fraction
    status: str
    """`calibrated`, `radius_given`, `no_radius_passes` or `conditions_not_met`."""
    years: tuple[int, ...]
    """The complete years, over which both means are taken."""
    mean_days: Fraction | None
    radius_km: Fraction | None
    density: Fraction | None
    """Ground flashes per km² and year."""
    density_radius_km: Fraction
    cautions: tuple[str, ...]
    """The codes of what the result warned of."""
    content: LightningResult

    @property
    def calibrated(self) -> bool:
        """Whether the radius was matched to observations and passed the t test."""
        return self.status == "calibrated"


def read_stored(path: str | os.PathLike[str]) -> StoredLightningResult:
    """The means are computed again from the yearly counts, and a result that disagrees is refused."""
    source, data = Source(os.fspath(path)), read_bytes(path)
    result = _validated(decode(data, source.file), source)
    try:
        days, density = mean_days(result), flash_density(result)
    except KeyError:
        raise refusal("lightning_input.stored_altered", source) from None
    if not (
        _figures_agree(days, result["mean_days"])
        and _figures_agree(density, result["density"]["per_km2_year"])
        and (result["radius_km"] is not None) == (result["status"] in ("calibrated", "radius_given"))
        and (result["status"] != "calibrated" or _passed(result))
    ):
        raise refusal("lightning_input.stored_altered", source)
    return StoredLightningResult(
        sha256=hashlib.sha256(data).hexdigest(),
        station_id=result["station"]["id"],
        latitude=Fraction(str(result["station"]["latitude"])),
        longitude=Fraction(str(result["station"]["longitude"])),
        status=result["status"],
        years=tuple(sorted(map(int, usable_years(result)))),
        mean_days=days,
        radius_km=None if result["radius_km"] is None else Fraction(str(result["radius_km"])),
        density=density,
        density_radius_km=Fraction(str(result["density"]["radius_km"])),
        cautions=tuple(caution["code"] for caution in result["cautions"]),
        content=result,
    )


def _validated(text: str, source: Source) -> LightningResult:
    try:
        result = json.loads(text, parse_constant=int)  # `int` raises on NaN and Infinity.
    except (ValueError, RecursionError) as error:
        raise refusal(
            "lightning_input.stored_not_json", source._replace(line=getattr(error, "lineno", None))
        ) from None
    if isinstance(result, dict) and "stations" in result:
        raise refusal("lightning_input.stored_list", source)
    if fault := best_match(schema_validator("lightning-result").iter_errors(result)):
        raise refusal(
            "lightning_input.stored_invalid", source, field=fault.json_path, cause=fault.message[-120:]
        )
    return cast(LightningResult, result)


def _figures_agree(derived: Fraction | None, written: float | None) -> bool:
    if derived is None or written is None:
        return derived is None and written is None
    return abs(derived - Fraction(written)) <= _ROUNDING


def _passed(result: LightningResult) -> bool:
    t_value, critical = result["t"], result["critical_t"]
    return t_value is not None and critical is not None and t_value <= critical
