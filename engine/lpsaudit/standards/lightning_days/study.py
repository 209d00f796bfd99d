"""The whole procedure: from files of strokes to what is found at each station."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from lpsaudit.core.errors import Source
from lpsaudit.standards.lightning_days.activity import network_activity
from lpsaudit.standards.lightning_days.calibration import Calibration, calibrate
from lpsaudit.standards.lightning_days.completeness import judge_years
from lpsaudit.standards.lightning_days.counting import (
    StrokeCounts,
    count_around,
    days_by_radius,
    search_radius_km,
)
from lpsaudit.standards.lightning_days.geo import box_around
from lpsaudit.standards.lightning_days.network import NetworkSummary, scan_tables
from lpsaudit.standards.lightning_days.readers.files import file_hash, find_tables
from lpsaudit.standards.lightning_days.request import StudyRequest
from lpsaudit.standards.lightning_days.result_types import FileHash, YearActivity, YearCompleteness
from lpsaudit.standards.lightning_days.stations import WeatherStation
from lpsaudit.standards.lightning_days.store import StrokeStore

if TYPE_CHECKING:  # shapely is loaded only for a county.
    from lpsaudit.standards.lightning_days.county import CountyCircle


@dataclass(frozen=True)
class StationAnalysis:
    """What the study found at one station."""

    station: WeatherStation
    calibration: Calibration | None
    radius_km: float | None
    counts: StrokeCounts
    circles: list[tuple["CountyCircle", Counter[int]]] | None
    """The county's circles, each with its lightning days by year."""
    activity: dict[int, YearActivity]
    """The same at every station, but for the storm season, which follows the latitude."""


@dataclass(frozen=True)
class Study:
    request: StudyRequest
    network: NetworkSummary
    skipped: list[Source]
    years: dict[int, YearCompleteness]
    analyses: list[StationAnalysis]
    hashes: list[FileHash]


def run_study(
    request: StudyRequest, progress: Callable[[int, int], None] = lambda _read, _total: None
) -> Study:
    """`progress` is told the bytes just read, and the bytes in all."""
    assumptions, centres = request.assumptions, [station.position for station in request.stations]
    found = find_tables(request.paths, request.column_map, ignore=request.ignored_files)
    areas = [box_around(centre, search_radius_km(request.widest_km, assumptions)) for centre in centres]
    if request.county:
        areas.append(request.county.box_with_margin(2 * request.widest_km))
    with StrokeStore(areas) as store:
        network = scan_tables(
            found.tables,
            request.zone,
            request.column_map,
            assumptions,
            store,
            lambda read: progress(read, found.size),
        )
        years = judge_years(
            network.usable_by_day,
            network.bad_by_day,
            assumptions,
            request.complete_years,
            request.incomplete_years,
        )
        calibrations = _calibrations(request, store, {year for year in years if years[year]["complete"]})
        radii = [each.radius_km if each else request.radius_km for each in calibrations]
        counts = count_around(store, centres, radii, request.widest_km, assumptions)
        analyses = [
            StationAnalysis(
                station,
                calibration,
                radius,
                count,
                _county_circles(request, store, radius),
                network_activity(network.usable_by_day, years, station.position.latitude, assumptions),
            )
            for station, calibration, radius, count in zip(
                request.stations, calibrations, radii, counts, strict=True
            )
        ]
    files = dict.fromkeys([*(table.source.file for table in found.tables), *map(str, request.ignored_files)])
    return Study(request, network, found.skipped, years, analyses, [file_hash(name) for name in files])


def _calibrations(
    request: StudyRequest, store: StrokeStore, complete: set[int]
) -> Sequence[Calibration | None]:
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
            request.assumptions,
        )
        for station, by_radius in zip(request.stations, days, strict=True)
    ]


def _county_circles(
    request: StudyRequest, store: StrokeStore, radius_km: float | None
) -> list[tuple["CountyCircle", Counter[int]]] | None:
    if request.county is None or radius_km is None:
        return None
    circles = request.county.circles(radius_km, request.assumptions.lattice)
    days = days_by_radius(store, [circle.centre for circle in circles], [radius_km])
    return [(circle, by_year) for circle, (by_year,) in zip(circles, days, strict=True)]
