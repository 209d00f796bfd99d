"""What weakens a stored result as the basis of a grade. Needs neither polars nor pyproj."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from lpsaudit.core.i18n import catalogue, listed, t
from lpsaudit.standards.lightning_days.means import usable_years
from lpsaudit.standards.lightning_days.parameters import Assumptions, coverage_limits
from lpsaudit.standards.lightning_days.result_types import LightningResult
from lpsaudit.standards.lightning_days.wording import list_silences
from lpsaudit.standards.lightning_days.years import format_years

Basis = Literal["density", "mean_days"]

_LOWERING_EITHER = {
    "nothing_near",
    "beyond_data",
    "thin_months",
    "many_bad_rows",
    "months_missing_nearby",
    "sparse_circle",
    "one_sided",
}
_LOWERING_CAUTIONS = {
    "density": {*_LOWERING_EITHER, "nearly_all_cloud"},
    "mean_days": {*_LOWERING_EITHER, "widest_matches", "zone_overridden"},
}
_GAP_SETTINGS = ("max_gap_days", "gap_chance", "gap_window_days")
_FLASH_SETTINGS = ("flash_duration_s", "flash_interval_s", "flash_distance_km")


@dataclass(frozen=True)
class Weakness:
    """`text` is in the current language. The true figure may be up to `factor` times the stored one."""

    code: str
    text: str
    factor: Fraction | float = math.inf


def weaknesses(result: LightningResult, basis: Basis) -> list[Weakness]:
    """All of them, with a factor of 1 for those that cannot have lowered the figure."""
    found = [*_of_silences(result), *_of_years(result, basis)]
    found += _of_radius(result) if basis == "mean_days" else _of_grouping(result)
    for code in (caution["code"] for caution in result["cautions"]):
        # The other cautions are about the county, or are told above in more detail.
        if f"caution.{code}" in catalogue("climate"):
            factor = math.inf if code in _LOWERING_CAUTIONS[basis] else 1
            found.append(Weakness(code, t(f"climate.caution.{code}"), factor))
    return found


def _weakness(code: str, factor: Fraction | float = math.inf, **values: object) -> Weakness:
    return Weakness(code, t(f"climate.weakness.{code}", **values), factor)


def _of_silences(result: LightningResult) -> Iterator[Weakness]:
    years = usable_years(result)
    declared = [int(year) for year in years if result["years"][year]["basis"] == "declared_complete"]
    if declared:
        yield _weakness("declared_complete", 1, years=format_years(declared))
    activity = result.get("activity", {})
    if not activity.keys() >= set(years):  # Early results kept only each year's longest silence.
        if declared or any(
            result["assumptions"].get(name, {"overridden": False})["overridden"] for name in _GAP_SETTINGS
        ):
            yield _weakness("silences_not_kept")
    elif silences := [
        each for year in years for each in activity[year]["silences"] if each["in_storm_season"]
    ]:
        yield _weakness("silent_in_season", silences=list_silences(silences))


def _of_years(result: LightningResult, basis: Basis) -> Iterator[Weakness]:
    limits, used = coverage_limits(), [int(year) for year in usable_years(result)]
    if len(used) < limits.min_years:
        yield _weakness("few_years", needed=limits.min_years)
    if not used:
        return
    if left_out := {int(year) for year in result["years"]} - set(used):
        yield _weakness("incomplete_years", 1, years=format_years(left_out))
    if (between := set(range(min(used), max(used))) - set(used)) and len(used) < limits.ample_years:
        yield _weakness("broken_series", years=format_years(between), needed=limits.ample_years)
    counts = _yearly_counts(result, basis)
    mean = Fraction(sum(counts[year] for year in used), len(used))
    if stormier := [year for year in left_out if counts[year] > mean]:
        raised = Fraction(sum(counts[year] for year in used + stormier), len(used + stormier))
        yield _weakness("stormier_years", raised / mean if mean else math.inf, years=format_years(stormier))


def _yearly_counts(result: LightningResult, basis: Basis) -> Mapping[int, int]:
    """Flashes or lightning days, partial years included."""
    if basis == "density":
        return Counter(
            {int(year): count for year, count in result["density"]["flashes"].items() if year.isdecimal()}
        )
    return Counter(int(day[:4]) for day in result["strokes_by_day"] if day[:4].isdecimal())


def _of_radius(result: LightningResult) -> Iterator[Weakness]:
    least, calibration = coverage_limits().min_given_radius_km, result["calibration"]
    if calibration is None:
        if (result["radius_km"] or 0) < least:
            yield _weakness("small_radius", least=least)
    elif zeros := [
        year
        for year in calibration["matching_years"]
        if year > calibration["base_year"] and not calibration["observed"].get(str(year))
    ]:
        yield _weakness("matched_to_zeros", years=format_years(zeros))


def _of_grouping(result: LightningResult) -> Iterator[Weakness]:
    defaults = Assumptions.with_settings()
    if wider := [
        name
        for name, used in result["assumptions"].items()
        if name in _FLASH_SETTINGS
        and not (isinstance(used["value"], int | float) and used["value"] <= getattr(defaults, name))
    ]:
        yield _weakness("wide_grouping", names=listed(wider))
