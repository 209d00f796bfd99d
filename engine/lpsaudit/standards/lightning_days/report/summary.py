"""A result in sentences and tables, shared by the terminal and the report."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.standards.lightning_days.means import Result, usable_years
from lpsaudit.standards.lightning_days.parameters import declared_assumptions, standard
from lpsaudit.standards.lightning_days.wording import some_of, year_ranges

_LISTED_DAYS = 31
_BLANK = "—"


class Grid(NamedTuple):
    header: list[str]
    rows: list[list[str]]
    numeric: range
    """The columns that are set to the right."""


def station_name(result: Result) -> str:
    station = result["station"]
    return " ".join(filter(None, (station["id"], station["name"]))) or position(result)


def position(result: Result) -> str:
    latitude, longitude = result["station"]["latitude"], result["station"]["longitude"]
    north, east = "NS"[latitude < 0], "EW"[longitude < 0]
    return f"{round(abs(latitude), 6)}°{north}, {round(abs(longitude), 6)}°{east}"


def verdict(result: Result) -> str:
    widest = result["strokes"]["within_km"]
    return t(f"lightning.verdict.{result['status']}", radius=result["radius_km"], widest=widest)


def means(result: Result) -> Iterator[str]:
    years = year_ranges([int(year) for year in usable_years(result)])
    if result["mean_days"] is not None:
        yield t("lightning.mean_days", days=_figure(result["mean_days"], 1), years=years)
    if (density := result["density"]["per_km2_year"]) is not None:
        yield t(
            "lightning.density",
            density=_figure(density, 3),
            radius=result["density"]["radius_km"],
            years=years,
        )
    elif result["covered"]:
        yield t("lightning.no_means")


def calibration_steps(result: Result) -> Iterator[str]:
    if not (calibration := result["calibration"]):
        return
    series = {name: calibration[f"years_{name}"] for name in ("before", "after")}
    series["matching"] = calibration["matching_years"]
    for name in calibration["unmet"]:
        needed = standard().min_matching_years if name == "matching" else standard().min_test_years
        found = {"count": len(series[name]), "years": year_ranges(series[name])}
        yield t(f"lightning.unmet.{name}", needed=needed, base=calibration["base_year"], **found)
    spans = {name: year_ranges(years) for name, years in series.items()}
    if radius := result["matching_radius_km"]:
        yield t("lightning.matching", radius=radius, deviation=result["deviation"][str(radius)], **spans)
    if trials := calibration["trials"]:
        freedom = len(series["before"]) + len(series["after"]) - 2
        yield t("lightning.test", freedom=freedom, critical=_figure(result["critical_t"], 3), **spans)
        for trial in trials if trials[1:] and trials[-1]["passed"] else trials[:1]:
            outcome = t("lightning.passed" if trial["passed"] else "lightning.failed")
            yield t("lightning.trial", radius=trial["radius_km"], t=_t_value(trial["t"]), outcome=outcome)


def t_by_radius(result: Result) -> list[tuple[int, str]]:
    return sorted((trial["radius_km"], _t_value(trial["t"])) for trial in result["calibration"]["trials"])


def years_grid(result: Result) -> Grid:
    observed = (result["calibration"] or {}).get("observed")
    columns = {
        "observed": observed,
        "days": result["days"],
        "county": (result["county"] or {}).get("days"),
        "flashes": result["density"]["flashes"],
    }
    columns = {name: values for name, values in columns.items() if values}
    rows = [
        [year, *(str(values.get(year, _BLANK)) for values in columns.values()), _completeness(judged)]
        for year, judged in result["years"].items()
    ]
    radius = result["density"]["radius_km"]
    header = [t(f"lightning.column.{name}", radius=radius) for name in ("year", *columns, "completeness")]
    return Grid(header, rows, range(1, len(columns) + 1))


def days_grid(result: Result) -> Grid | None:
    """Each lightning day, where there are few enough to read."""
    if not 0 < len(result["strokes_by_day"]) <= _LISTED_DAYS:
        return None
    header = [t("lightning.column.date"), t("lightning.column.strokes", radius=result["radius_km"])]
    return Grid(header, [[day, str(count)] for day, count in result["strokes_by_day"].items()], range(1, 2))


def stations_grid(results: Sequence[Result]) -> Grid:
    names = ("station", "radius", "t", "last_days", "mean_days", "density", "cautions", "status")
    years = results[0]["years"]
    last = max(years, key=lambda year: (years[year]["complete"], year), default=_BLANK)
    rows = [
        [
            station_name(result),
            str(result["radius_km"] or _BLANK),
            _figure(result["t"], 3),
            _days_of(result, last),
            _figure(result["mean_days"], 1),
            _figure(result["density"]["per_km2_year"], 3),
            str(len(result["cautions"])),
            t(f"lightning.status.{result['status']}"),
        ]
        for result in results
    ]
    return Grid([t(f"lightning.column.{name}", year=last) for name in names], rows, range(1, 7))


def grouped_cautions(results: Sequence[Result]) -> Iterator[str]:
    """Each caution once, with the stations it concerns unless it concerns all."""
    concerned: dict[str, list[str]] = {}
    for result in results:
        for caution in result["cautions"]:
            concerned.setdefault(caution["message"], []).append(station_name(result))
    for message, names in concerned.items():
        yield (
            message
            if len(names) == len(results)
            else t("lightning.about", names=some_of(names), message=message)
        )


def inputs(result: Result) -> Iterator[str]:
    files: dict[tuple[str, str], list[str]] = {}
    rows: Counter[tuple[str, str]] = Counter()
    for each in result["inputs"]:
        files.setdefault((each["layout"], each["timezone"]), []).append(each["file"])
        rows[each["layout"], each["timezone"]] += each["rows"]
    for (layout, zone), names in files.items():
        zones = {
            "stated": t("lightning.zone.stated"),
            "UTC+08:00": t("lightning.zone.beijing"),
            "UTC+00:00": "UTC",
        }
        values = {"layout": t(f"lightning.layout.{layout}"), "zone": zones.get(zone, zone)}
        yield t("lightning.input", files=some_of(names), rows=rows[layout, zone], **values)


def stroke_counts(result: Result) -> Iterator[str]:
    strokes = result["strokes"]
    yield t("lightning.strokes", read=strokes["read"], used=strokes["used"], radius=strokes["within_km"])
    dropped = [
        t("lightning.count_of", count=count, what=t(f"lightning.dropped.{reason}"))
        for reason, count in strokes["dropped"].items()
        if count
    ]
    if dropped:
        yield t("lightning.dropped", reasons=listed(dropped))


def bad_rows(result: Result) -> list[str]:
    return [f"{row['place']}: {t('lightning.dropped.' + row['reason'])}" for row in result["bad_rows"]]


def assumptions_grid(result: Result) -> Grid:
    rows = [
        [
            pick(declared_assumptions()[name]["title"]),
            name,
            str(used["value"]),
            t("lightning.overridden" if used["overridden"] else "lightning.default"),
        ]
        for name, used in result["assumptions"].items()
    ]
    return Grid(
        [t(f"lightning.column.{name}") for name in ("assumption", "name", "value", "origin")], rows, range(0)
    )


def _figure(value: float | None, places: int) -> str:
    return _BLANK if value is None else f"{value:.{places}f}"


def _days_of(result: Result, year: str) -> str:
    if year not in result["days"]:
        return _BLANK
    return f"{'' if result['years'][year]['complete'] else '≥'}{result['days'][year]}"


def _t_value(value: float | None) -> str:
    return "∞" if value is None else _figure(value, 3)


def _completeness(judged: Result) -> str:
    gap = t("lightning.gap", **judged["gap"]) if judged["gap"] else "0 d"
    return t(f"lightning.basis.{judged['basis']}", gap=gap, days=judged["days_with_data"])
