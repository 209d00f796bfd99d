"""The whole procedure: from files of strokes to what is found at each station."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from lpsaudit.core.errors import Source
from lpsaudit.standards.lightning_days.calibration import Calibration, calibrate
from lpsaudit.standards.lightning_days.completeness import Year, judge_years
from lpsaudit.standards.lightning_days.counting import Counts, count_around, days_by_radius, reach_km
from lpsaudit.standards.lightning_days.geo import box_around
from lpsaudit.standards.lightning_days.network import Network, scan
from lpsaudit.standards.lightning_days.parameters import Assumptions, standard
from lpsaudit.standards.lightning_days.readers.files import find_tables
from lpsaudit.standards.lightning_days.readers.layout import ColumnMap
from lpsaudit.standards.lightning_days.stations import Station
from lpsaudit.standards.lightning_days.store import StrokeStore

if TYPE_CHECKING:  # shapely is loaded only for a county.
    from lpsaudit.standards.lightning_days.county import County, CountyCircle


@dataclass(frozen=True)
class Request:
    """Either `base_year`, to calibrate the radius against each station's observations, or `radius_km`."""

    paths: Sequence[Path]
    stations: Sequence[Station]
    base_year: int | None = None
    radius_km: float | None = None
    max_radius_km: int | None = None
    county: "County | None" = None
    zone: int | None = None
    column_map: ColumnMap = field(default_factory=ColumnMap)
    complete_years: Collection[int] = ()
    incomplete_years: Collection[int] = ()
    ours: Assumptions = field(default_factory=Assumptions.with_settings)
    not_strokes: Collection[Path] = ()
    """The user's other files, which may lie in a folder of strokes."""

    @property
    def widest_km(self) -> float:
        return self.radius_km or self.max_radius_km or standard().max_radius_km


@dataclass(frozen=True)
class Finding:
    station: Station
    calibration: Calibration | None
    radius_km: float | None
    counts: Counts
    circles: list[tuple["CountyCircle", Counter[int]]] | None
    """Those of the county, each with its lightning days by year."""


@dataclass(frozen=True)
class Study:
    request: Request
    network: Network
    skipped: list[Source]
    years: dict[int, Year]
    findings: list[Finding]


def run_study(request: Request, progress: Callable[[int, int], None] = lambda _read, _total: None) -> Study:
    """`progress` is told the bytes just read, and the bytes in all."""
    ours, centres = request.ours, [station.position for station in request.stations]
    found = find_tables(request.paths, request.column_map, ignore=request.not_strokes)
    areas = [box_around(centre, reach_km(request.widest_km, ours)) for centre in centres]
    if request.county:
        areas.append(request.county.area_with(2 * request.widest_km))
    with StrokeStore(areas) as store:
        network = scan(
            found.tables,
            request.zone,
            request.column_map,
            ours,
            store,
            lambda read: progress(read, found.size),
        )
        years = judge_years(
            network.usable_by_day, network.bad_by_day, ours, request.complete_years, request.incomplete_years
        )
        calibrations = _calibrations(request, store, {year for year in years if years[year].complete})
        radii = [each.radius_km if each else request.radius_km for each in calibrations]
        counts = count_around(store, centres, radii, request.widest_km, ours)
        findings = [
            Finding(station, calibration, radius, count, _county_circles(request, store, radius))
            for station, calibration, radius, count in zip(
                request.stations, calibrations, radii, counts, strict=True
            )
        ]
    return Study(request, network, found.skipped, years, findings)


def _calibrations(request: Request, store: StrokeStore, complete: set[int]) -> Sequence[Calibration | None]:
    if request.base_year is None:
        return [None] * len(request.stations)
    radii = range(1, int(request.widest_km) + 1)
    days = days_by_radius(store, [station.position for station in request.stations], radii)
    return [
        calibrate(
            station.observed,
            dict(zip(radii, by_radius, strict=True)),
            complete,
            request.base_year,
            request.ours,
        )
        for station, by_radius in zip(request.stations, days, strict=True)
    ]


def _county_circles(
    request: Request, store: StrokeStore, radius_km: float | None
) -> list[tuple["CountyCircle", Counter[int]]] | None:
    if request.county is None or radius_km is None:
        return None
    circles = request.county.circles(radius_km, request.ours.lattice)
    days = days_by_radius(store, [circle.centre for circle in circles], [radius_km])
    return [(circle, by_year) for circle, (by_year,) in zip(circles, days, strict=True)]
