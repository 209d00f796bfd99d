"""Signs that data is missing from the years that are taken as complete, in time or around the station."""

from collections.abc import Iterator, Mapping

import numpy as np

from lpsaudit.core.i18n import listed, t
from lpsaudit.standards.lightning_days.activity import by_month
from lpsaudit.standards.lightning_days.clock import days_of
from lpsaudit.standards.lightning_days.completeness import has_many_bad_rows
from lpsaudit.standards.lightning_days.counting import search_radius_km
from lpsaudit.standards.lightning_days.parameters import Assumptions, coverage_limits
from lpsaudit.standards.lightning_days.result_types import YearActivity
from lpsaudit.standards.lightning_days.study import StationAnalysis, Study
from lpsaudit.standards.lightning_days.wording import list_silences
from lpsaudit.standards.lightning_days.years import format_years

CodeAndValues = tuple[str, dict[str, object]]
"""The code of a caution, and the values that its message needs."""


def signs_of_missing_data(study: Study, analysis: StationAnalysis) -> Iterator[CodeAndValues]:
    complete = {year: each for year, each in analysis.activity.items() if study.years[year]["complete"]}
    yield from _in_the_network(study, analysis, complete)
    yield from _around_the_station(study, analysis, complete)


def _in_the_network(
    study: Study, analysis: StationAnalysis, complete: Mapping[int, YearActivity]
) -> Iterator[CodeAndValues]:
    if silences := [
        each for year in complete.values() for each in year["silences"] if each["in_storm_season"]
    ]:
        yield "silent_in_season", {"silences": list_silences(silences)}
    if thin := [
        t("lightning.month", year=year, month=month)
        for year, activity in complete.items()
        for month in _thin_months(activity, analysis.station.position.latitude)
    ]:
        yield "thin_months", {"months": listed(thin)}
    defaults, bad_by_day = Assumptions.with_settings(), study.network.bad_by_day
    if unread := [
        year
        for year, activity in complete.items()
        if has_many_bad_rows(
            sum(activity["strokes_by_month"]), int(bad_by_day[days_of(year)].sum()), defaults
        )
    ]:
        yield "many_bad_rows", {"years": format_years(unread)}


def _thin_months(activity: YearActivity, latitude: float) -> Iterator[int]:
    """Months of the storm season with far fewer strokes than an earlier one and a later one."""
    limits = coverage_limits()
    season = limits.storm_months(latitude)
    strokes = [
        activity["strokes_by_month"][(month - 1) % 12] for month in (season[0] - 1, *season, season[-1] + 1)
    ]
    for index, month in enumerate(season, 1):
        around = min(max(strokes[:index]), max(strokes[index + 1 :]))
        # An empty month is a silence.
        if around >= limits.min_expected_strokes and 0 < strokes[index] < limits.thin_month_share * around:
            yield month


def _around_the_station(
    study: Study, analysis: StationAnalysis, complete: Mapping[int, YearActivity]
) -> Iterator[CodeAndValues]:
    limits, near, assumptions = coverage_limits(), analysis.counts.surroundings, study.request.assumptions
    reach = search_radius_km(study.request.widest_km, assumptions)
    if months := [
        t("lightning.month", year=year, month=month)
        for year, activity in complete.items()
        for month in _months_missing_nearby(analysis, year, activity)
    ]:
        yield "months_missing_nearby", {"months": listed(months), "reach": f"{reach:g}"}
    radii = {assumptions.density_radius_km, analysis.radius_km or assumptions.density_radius_km}
    spans = [
        (list(complete), limits.sparse_circle_share),
        *(([year], limits.sparse_year_share) for year in complete),
    ]
    if sparse := {
        year
        for years, share in spans
        if any(near.is_sparse(years, radius, reach, share) for radius in radii)
        for year in years
    }:
        yield "sparse_circle", {"years": format_years(sparse), "reach": f"{reach:g}"}
    if near.is_one_sided(complete):
        yield "one_sided", {"radius": f"{assumptions.density_radius_km:g}"}
    if cloudy := list(filter(near.is_nearly_all_cloud, complete)):
        yield "nearly_all_cloud", {"years": format_years(cloudy)}


def _months_missing_nearby(analysis: StationAnalysis, year: int, activity: YearActivity) -> Iterator[int]:
    """Months of the storm season with nothing near the station, though the network's strokes promise much."""
    limits, days = coverage_limits(), days_of(year)
    near = by_month(year, np.isin(np.arange(days.start, days.stop), list(analysis.counts.surroundings.days)))
    season = limits.storm_months(analysis.station.position.latitude)
    with_near = [month - 1 for month in season if near[month - 1]]
    if not with_near:
        return

    def in_proportion(network: list[int], month: int) -> float:
        return (
            network[month - 1]
            * sum(near[each] for each in with_near)
            / sum(network[each] for each in with_near)
        )

    for month in season:
        expected = in_proportion(activity["days_by_month"], month)
        if month in (season[0], season[-1]):  # Storms may start late or end early, which the strokes show.
            expected = min(expected, in_proportion(activity["strokes_by_month"], month))
        if not near[month - 1] and expected >= limits.min_expected_days:
            yield month
