"""A station's result as plain data. The JSON, the text and the report all come from it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from lpsaudit.core.version import __version__
from lpsaudit.standards.lightning_days.calibration import Calibration, RadiusTrial
from lpsaudit.standards.lightning_days.cautions import cautions
from lpsaudit.standards.lightning_days.clock import date_of, zone_name
from lpsaudit.standards.lightning_days.completeness import CompletenessBasis, Year
from lpsaudit.standards.lightning_days.means import Result, flash_density, mean_days
from lpsaudit.standards.lightning_days.network import Input
from lpsaudit.standards.lightning_days.readers.strokes import Fate
from lpsaudit.standards.lightning_days.study import Finding, Study


def station_result(study: Study, finding: Finding) -> Result:
    station, calibration, counts = finding.station, finding.calibration, finding.counts
    with_data = [
        year for year, judged in study.years.items() if judged.basis is not CompletenessBasis.NO_DATA
    ]
    # Only a radius that the user gave is applied to partial years; the standard's procedure knows none.
    counted = [year for year in with_data if calibration is None or study.years[year].complete]
    steps = {"days": True, "density": True, "calibration": calibration, "county": finding.circles is not None}
    result: dict[str, Any] = {
        "format": 1,
        "standard": "QX/T 794-2025",
        "version": __version__,
        "station": {"id": station.id, "name": station.name, **station.position._asdict()},
        "status": _status(calibration),
        "matching_radius_km": calibration and calibration.matching_radius_km,
        "radius_km": _plain(finding.radius_km),
        **_decisive_test(calibration),
        "deviation": _keyed(calibration.deviation) if calibration else {},
        "days": _over(counted, counts.days_by_year) if finding.radius_km else {},
        "mean_days": None,
        "density": {
            "radius_km": _plain(study.request.ours.density_radius_km),
            "per_km2_year": None,
            "flashes": _over(with_data, counts.flashes_by_year),
        },
        "county": _county(finding, counted),
        "covered": bool(counts.years_reached),
        "cautions": cautions(study, finding),
        "strokes": _strokes(study, finding),
        "years": {str(year): _year(judged) for year, judged in study.years.items()},
        "calibration": calibration and _calibration(calibration, station.observed, study.request.base_year),
        "assumptions": study.request.ours.behind([step for step, taken in steps.items() if taken]),
        "inputs": [_input(each) for each in study.network.inputs],
        "bad_rows": [
            {"place": str(row), "reason": fate.name.lower()} for row, fate in study.network.bad_rows
        ],
        "strokes_by_day": {str(date_of(day)): count for day, count in sorted(counts.strokes_by_day.items())},
    }
    result["mean_days"] = _rounded(mean_days(result))
    result["density"]["per_km2_year"] = _rounded(flash_density(result))
    return result


def _status(calibration: Calibration | None) -> str:
    if calibration is None:
        return "radius_given"
    if calibration.unmet:
        return "conditions_not_met"
    return "calibrated" if calibration.radius_km else "no_radius_passes"


def _decisive_test(calibration: Calibration | None) -> dict[str, float | None]:
    """The test that passed or, if none did, that of the matching radius."""
    if not (calibration and calibration.trials):
        return {"t": None, "critical_t": None}
    trial = calibration.trials[-1 if calibration.radius_km else 0]
    return {"t": _rounded(trial.t), "critical_t": trial.critical_t}


def _calibration(
    calibration: Calibration, observed: Mapping[int, int], base_year: int | None
) -> dict[str, object]:
    return {
        "base_year": base_year,
        "observed": _keyed(observed),
        "matching_years": calibration.matching_years,
        "years_before": calibration.years_before,
        "years_after": calibration.years_after,
        "unmet": calibration.unmet,
        "trials": [_trial(trial) for trial in calibration.trials],
    }


def _trial(trial: RadiusTrial) -> dict[str, object]:
    return {"radius_km": trial.radius_km, "t": _rounded(trial.t), "passed": trial.passed}


def _county(finding: Finding, years: list[int]) -> dict[str, object] | None:
    if finding.circles is None:
        return None
    from lpsaudit.standards.lightning_days.county import county_days

    counted = [days for circle, days in finding.circles if circle.counted]
    return {
        "days": {str(year): county_days([days[year] for days in counted]) for year in years if counted},
        "circles": [
            {
                "latitude": _rounded(circle.centre.latitude),
                "longitude": _rounded(circle.centre.longitude),
                "east_km": _rounded(circle.east_km),
                "north_km": _rounded(circle.north_km),
                "share_inside": _rounded(circle.share_inside),
                "counted": circle.counted,
                "days": _over(years, days) if circle.counted else {},
            }
            for circle, days in finding.circles
        ],
    }


def _strokes(study: Study, finding: Finding) -> dict[str, object]:
    counts, network = finding.counts, study.network
    return {
        "read": sum(map(network.count, Fate)),
        "used": counts.used,
        "within_km": _plain(study.request.widest_km),
        "dropped": {
            **{fate.name.lower(): network.count(fate) for fate in Fate if fate is not Fate.USABLE},
            "duplicate": counts.duplicates,
            "outside_radius": network.count(Fate.USABLE) - counts.used - counts.duplicates,
        },
    }


def _year(year: Year) -> dict[str, object]:
    gap = year.gap and {"first": str(year.gap.first), "last": str(year.gap.last), "days": year.gap.days}
    return {
        "complete": year.complete,
        "basis": year.basis.value,
        "days_with_data": year.days_with_data,
        "gap": gap,
    }


def _input(each: Input) -> dict[str, object]:
    rows = each.fates.total()
    is_stated = each.zone is None or 0 < each.stated_zones >= rows - each.fates[Fate.BAD_TIME]
    zone = "stated" if is_stated else zone_name(each.zone or 0)
    return {
        "file": str(each.table.source),
        "layout": each.table.layout.format,
        "timezone": zone,
        "rows": rows,
    }


def _over(years: Iterable[int], counts: Counter[int]) -> dict[str, int]:
    return {str(year): counts[year] for year in years}


def _keyed(values: Mapping[int, int]) -> dict[str, int]:
    return {str(key): values[key] for key in sorted(values)}


def _plain(number: float | None) -> float | None:
    return int(number) if number is not None and number == int(number) else number


def _rounded(number: float | Fraction | None) -> float | None:
    return None if number is None else round(float(number), 6)
