"""Building a station's result from a study."""

from collections import Counter
from collections.abc import Iterable, Mapping
from datetime import date
from fractions import Fraction

from lpsaudit.core.version import __version__
from lpsaudit.standards.lightning_days.calibration import Calibration, RadiusTrial, years_needed
from lpsaudit.standards.lightning_days.cautions import cautions
from lpsaudit.standards.lightning_days.clock import date_of, zone_name
from lpsaudit.standards.lightning_days.means import flash_density, mean_days, usable_years
from lpsaudit.standards.lightning_days.network import InputSummary
from lpsaudit.standards.lightning_days.readers.strokes import RowStatus
from lpsaudit.standards.lightning_days.result_types import (
    CalibrationEntry,
    CountyEntry,
    LightningResult,
    StrokeFileEntry,
    StrokeTotals,
    StudyStatus,
)
from lpsaudit.standards.lightning_days.study import StationAnalysis, Study

_PLACES = 6


def station_result(study: Study, analysis: StationAnalysis) -> LightningResult:
    station, calibration, counts = analysis.station, analysis.calibration, analysis.counts
    (latitude, longitude), trial = station.position, _decisive_trial(calibration)
    with_data = [year for year, entry in study.years.items() if entry["basis"] != "no_data"]
    # Partial years are counted only with a radius that the user gave.
    counted = [year for year in with_data if calibration is None or study.years[year]["complete"]]
    steps = {
        "days": True,
        "density": True,
        "calibration": calibration,
        "county": analysis.circles is not None,
    }
    result: LightningResult = {
        "format": 1,
        "standard": "QX/T 794-2025",
        "version": __version__,
        "date": str(date.today()),
        "station": {"id": station.id, "name": station.name, "latitude": latitude, "longitude": longitude},
        "status": _status(calibration),
        "matching_radius_km": calibration.matching_radius_km if calibration else None,
        "radius_km": _whole_if_possible(analysis.radius_km) if analysis.radius_km else None,
        "t": _rounded(trial.t) if trial else None,
        "critical_t": trial.critical_t if trial else None,
        "deviation": _with_text_keys(calibration.deviation) if calibration else {},
        "days": _by_year(counted, counts.days_by_year) if analysis.radius_km else {},
        "mean_days": None,
        "mean_years": [],
        "density": {
            "radius_km": _whole_if_possible(study.request.assumptions.density_radius_km),
            "per_km2_year": None,
            "flashes": _by_year(with_data, counts.flashes_by_year),
        },
        "county": _county(study, analysis, counted),
        "covered": bool(counts.years_with_strokes),
        "cautions": cautions(study, analysis),
        "strokes": _strokes(study, analysis),
        "years": {str(year): entry for year, entry in study.years.items()},
        "activity": {str(year): entry for year, entry in analysis.activity.items()},
        "calibration": _calibration(calibration, station.observed) if calibration else None,
        "assumptions": study.request.assumptions.used_in([step for step, taken in steps.items() if taken]),
        "inputs": [_input(each) for each in study.network.inputs],
        "hashes": study.hashes,
        "bad_rows": [
            {"place": str(row), "reason": status.name.lower()} for row, status in study.network.bad_rows
        ],
        "strokes_by_day": {str(date_of(day)): count for day, count in sorted(counts.strokes_by_day.items())},
    }
    # The means come from the result itself, exactly as they do when it is read back for an audit.
    result["mean_years"] = [int(year) for year in usable_years(result)]
    result["mean_days"] = _rounded(mean_days(result))
    result["density"]["per_km2_year"] = _rounded(flash_density(result))
    return result


def _status(calibration: Calibration | None) -> StudyStatus:
    if calibration is None:
        return "radius_given"
    if calibration.unmet:
        return "conditions_not_met"
    return "calibrated" if calibration.radius_km else "no_radius_passes"


def _decisive_trial(calibration: Calibration | None) -> RadiusTrial | None:
    """The test that passed or, if none did, that of the matching radius."""
    if not (calibration and calibration.trials):
        return None
    return calibration.trials[-1 if calibration.radius_km else 0]


def _calibration(calibration: Calibration, observed: Mapping[int, int]) -> CalibrationEntry:
    before, after, trials = calibration.years_before, calibration.years_after, calibration.trials
    return {
        "base_year": calibration.base_year,
        "observed": _with_text_keys(observed),
        "matching_years": calibration.matching_years,
        "years_before": before,
        "years_after": after,
        "years_needed": years_needed(),
        "unmet": calibration.unmet,
        "degrees_of_freedom": len(before) + len(after) - 2 if trials else None,
        "trials": [
            {"radius_km": each.radius_km, "t": _rounded(each.t), "passed": each.passed} for each in trials
        ],
    }


def _county(study: Study, analysis: StationAnalysis, years: list[int]) -> CountyEntry | None:
    if study.request.county is None or analysis.circles is None:
        return None
    from lpsaudit.standards.lightning_days.county import county_days

    counted = [days for circle, days in analysis.circles if circle.counted]
    return {
        "name": study.request.county.name,
        "days": {str(year): county_days([days[year] for days in counted]) for year in years if counted},
        "circles": [
            {
                "latitude": round(circle.centre.latitude, _PLACES),
                "longitude": round(circle.centre.longitude, _PLACES),
                "east_km": round(circle.east_km, _PLACES),
                "north_km": round(circle.north_km, _PLACES),
                "share_inside": round(circle.share_inside, _PLACES),
                "counted": circle.counted,
                "days": _by_year(years, days) if circle.counted else {},
            }
            for circle, days in analysis.circles
        ],
    }


def _strokes(study: Study, analysis: StationAnalysis) -> StrokeTotals:
    counts, network = analysis.counts, study.network
    return {
        "read": sum(map(network.count, RowStatus)),
        "used": counts.used,
        "within_km": _whole_if_possible(study.request.widest_km),
        "dropped": {
            **{
                status.name.lower(): network.count(status)
                for status in RowStatus
                if status is not RowStatus.USABLE
            },
            "duplicate": counts.duplicates,
            "outside_radius": network.count(RowStatus.USABLE) - counts.used - counts.duplicates,
        },
    }


def _input(each: InputSummary) -> StrokeFileEntry:
    rows = each.rows_by_status.total()
    is_stated = each.zone is None or 0 < each.stated_zones >= rows - each.rows_by_status[RowStatus.BAD_TIME]
    zone = "stated" if is_stated else zone_name(each.zone or 0)
    return {
        "file": str(each.table.source),
        "layout": each.table.layout.format,
        "timezone": zone,
        "rows": rows,
    }


def _by_year(years: Iterable[int], counts: Counter[int]) -> dict[str, int]:
    return {str(year): counts[year] for year in years}


def _with_text_keys(values: Mapping[int, int]) -> dict[str, int]:
    return {str(key): values[key] for key in sorted(values)}


def _whole_if_possible(number: float) -> float:
    return int(number) if number == int(number) else number


def _rounded(number: float | Fraction | None) -> float | None:
    return None if number is None else round(float(number), _PLACES)
