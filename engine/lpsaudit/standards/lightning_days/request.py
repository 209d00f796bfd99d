"""What a study is asked to do, read from the options of `lpsaudit lightning-days`."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from lpsaudit.core.errors import refusal
from lpsaudit.standards.lightning_days.clock import parse_zone
from lpsaudit.standards.lightning_days.parameters import Assumptions, standard_figures
from lpsaudit.standards.lightning_days.readers.column_map import read_column_map
from lpsaudit.standards.lightning_days.readers.columns import ColumnMap
from lpsaudit.standards.lightning_days.stations import (
    WeatherStation,
    parse_position,
    read_stations,
    with_observed,
)
from lpsaudit.standards.lightning_days.years import parse_years

if TYPE_CHECKING:  # shapely is loaded only for a county.
    from lpsaudit.standards.lightning_days.county import County

_MAX_RADIUS_KM = 200


@dataclass(frozen=True)
class StudyRequest:
    """Either `base_year`, to calibrate the radius against each station's observations, or `radius_km`."""

    paths: Sequence[Path]
    stations: Sequence[WeatherStation]
    base_year: int | None
    radius_km: float | None
    max_radius_km: int | None
    county: "County | None"
    zone: int | None
    column_map: ColumnMap
    complete_years: Collection[int]
    incomplete_years: Collection[int]
    assumptions: Assumptions
    ignored_files: Collection[Path]
    """The files of other options, which are not read as strokes if they lie in a folder of strokes."""

    @property
    def widest_km(self) -> float:
        return self.radius_km or self.max_radius_km or standard_figures().max_radius_km


def read_request(
    files: Sequence[Path],
    *,
    at: str | None,
    stations: Path | None,
    observed: Path | None,
    base_year: int | None,
    max_radius: int | None,
    radius: float | None,
    county: Path | None,
    county_names: Sequence[str],
    timezone: str | None,
    columns: Path | None,
    complete_years: str | None,
    incomplete_years: str | None,
    settings: Sequence[str],
) -> StudyRequest:
    """Check the options against each other, and read every file but the strokes."""
    if (at is None) == (stations is None):
        raise refusal("lightning_input.at_or_stations")
    if county and stations:
        raise refusal("lightning_input.county_with_stations")
    if county_names and not county:
        raise refusal("lightning_input.name_without_county")
    _check_radius_options(radius, observed, base_year, max_radius)
    places = read_stations(stations) if stations else [WeatherStation(parse_position(at or ""))]
    boundary = None
    if county:
        from lpsaudit.standards.lightning_days.county import read_county

        boundary = read_county(county, places[0].position, county_names)
    return StudyRequest(
        paths=files,
        stations=with_observed(places, observed) if observed else places,
        base_year=base_year,
        radius_km=radius,
        max_radius_km=max_radius,
        county=boundary,
        zone=None if timezone is None else parse_zone(timezone),
        column_map=read_column_map(columns) if columns else ColumnMap(),
        complete_years=() if complete_years is None else parse_years(complete_years),
        incomplete_years=() if incomplete_years is None else parse_years(incomplete_years),
        assumptions=Assumptions.with_settings(settings),
        ignored_files=[path for path in (stations, observed, county, columns) if path],
    )


def _check_radius_options(
    radius: float | None, observed: Path | None, base_year: int | None, widest: int | None
) -> None:
    if radius is None and (observed is None or base_year is None):
        raise refusal("lightning_input.radius_or_observed")
    if radius is not None and (observed, base_year, widest) != (None, None, None):
        raise refusal("lightning_input.radius_with_observed")
    for value in (radius, widest):
        if value is not None and not 0 < value <= _MAX_RADIUS_KM:
            raise refusal("lightning_input.bad_radius", value=value, limit=_MAX_RADIUS_KM)
