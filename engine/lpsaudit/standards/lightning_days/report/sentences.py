"""A result in sentences."""

from collections import Counter
from collections.abc import Iterator, Sequence

from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.formatting import format_rounded
from lpsaudit.standards.lightning_days.result_types import CalibrationEntry, LightningResult
from lpsaudit.standards.lightning_days.wording import list_first_few
from lpsaudit.standards.lightning_days.years import format_years


def station_name(result: LightningResult) -> str:
    """Empty for the station of `--at`, which has neither id nor name."""
    return " ".join(filter(None, (result["station"]["id"], result["station"]["name"])))


def position(result: LightningResult) -> str:
    latitude, longitude = result["station"]["latitude"], result["station"]["longitude"]
    north, east = "S" if latitude < 0 else "N", "W" if longitude < 0 else "E"
    return f"{format_rounded(abs(latitude), 6, '°')}{north}, {format_rounded(abs(longitude), 6, '°')}{east}"


def verdict(result: LightningResult) -> str:
    widest = result["strokes"]["within_km"]
    return t(f"lightning.verdict.{result['status']}", radius=result["radius_km"], widest=widest)


def means(result: LightningResult) -> Iterator[str]:
    years, density = format_years(result["mean_years"]), result["density"]
    if result["mean_days"] is not None:
        days = format_rounded(result["mean_days"], 1, keep_zeros=True)
        yield t("lightning.mean_days", days=days, years=years)
    if density["per_km2_year"] is not None:
        flashes = format_rounded(density["per_km2_year"], 3, keep_zeros=True)
        yield t("lightning.density", density=flashes, radius=density["radius_km"], years=years)
    elif result["covered"]:
        yield t("lightning.no_means")
    if (county := result["county"]) and (
        complete := [year for year in county["days"] if result["years"][year]["complete"]]
    ):
        name, year = county["name"] or t("lightning.the_county"), complete[-1]
        yield t("lightning.county_days", county=name, year=year, days=county["days"][year])


def unmet_conditions(calibration: CalibrationEntry) -> Iterator[str]:
    for name in calibration["unmet"]:
        years, needed = _series(calibration)[name], calibration["years_needed"][name]
        found = {"count": len(years), "years": format_years(years)}
        yield t(f"lightning.unmet.{name}", needed=needed, base=calibration["base_year"], **found)


def calibration_steps(result: LightningResult, calibration: CalibrationEntry) -> Iterator[str]:
    yield from unmet_conditions(calibration)
    spans = {name: format_years(years) for name, years in _series(calibration).items()}
    if radius := result["matching_radius_km"]:
        yield t("lightning.matching", radius=radius, deviation=result["deviation"][str(radius)], **spans)
    if trials := calibration["trials"]:
        freedom, critical = calibration["degrees_of_freedom"], format_t(result["critical_t"])
        yield t("lightning.test", freedom=freedom, critical=critical, **spans)
        # If no radius passes, a table has them all.
        for trial in trials if trials[-1]["passed"] else trials[:1]:
            outcome = t("lightning.passed" if trial["passed"] else "lightning.failed")
            yield t("lightning.trial", radius=trial["radius_km"], t=format_t(trial["t"]), outcome=outcome)


def format_t(value: float | None) -> str:
    """A trial stores an infinite t as None."""
    return "∞" if value is None else format_rounded(value, 3, keep_zeros=True)


def grouped_cautions(results: Sequence[LightningResult]) -> Iterator[str]:
    """Each caution once, with the stations it concerns unless it concerns all."""
    concerned: dict[str, list[str]] = {}
    for result in results:
        for caution in result["cautions"]:
            concerned.setdefault(caution["message"], []).append(station_name(result))
    for message, names in concerned.items():
        if len(names) == len(results):
            yield message
        else:
            yield t("lightning.about", names=list_first_few(names), message=message)


def inputs(result: LightningResult) -> Iterator[str]:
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
        yield t("lightning.input", files=list_first_few(names), rows=rows[layout, zone], **values)


def stroke_counts(result: LightningResult) -> Iterator[str]:
    strokes = result["strokes"]
    yield t("lightning.strokes", read=strokes["read"], used=strokes["used"], radius=strokes["within_km"])
    dropped = [
        t("lightning.count_of", count=count, what=t(f"lightning.dropped.{reason}"))
        for reason, count in strokes["dropped"].items()
        if count
    ]
    if dropped:
        yield t("lightning.dropped", reasons=listed(dropped))


def _series(calibration: CalibrationEntry) -> dict[str, list[int]]:
    return {
        "matching": calibration["matching_years"],
        "before": calibration["years_before"],
        "after": calibration["years_after"],
    }
