"""What a reader must know before relying on a result. Whatever could lower a figure is said here."""

from collections.abc import Iterator

from lpsaudit.core.i18n import listed, t
from lpsaudit.standards.lightning_days.clock import zone_name
from lpsaudit.standards.lightning_days.counting import search_radius_km
from lpsaudit.standards.lightning_days.coverage import CodeAndValues, signs_of_missing_data
from lpsaudit.standards.lightning_days.geo import box_around
from lpsaudit.standards.lightning_days.parameters import standard_figures
from lpsaudit.standards.lightning_days.readers.columns import STATION_ROLES
from lpsaudit.standards.lightning_days.result_types import Caution
from lpsaudit.standards.lightning_days.study import StationAnalysis, Study
from lpsaudit.standards.lightning_days.wording import list_first_few
from lpsaudit.standards.lightning_days.years import format_years


def cautions(study: Study, analysis: StationAnalysis) -> list[Caution]:
    found = (
        *_about_years(study, analysis),
        *signs_of_missing_data(study, analysis),
        *_about_circles(study, analysis),
        *_about_inputs(study),
    )
    return [{"code": code, "message": t(f"lightning.caution.{code}", **values)} for code, values in found]


def _about_years(study: Study, analysis: StationAnalysis) -> Iterator[CodeAndValues]:
    complete = [year for year, entry in study.years.items() if entry["complete"]]
    if incomplete := study.years.keys() - complete:
        yield "incomplete_years", {"years": format_years(incomplete)}
    if declared := study.request.complete_years:
        yield "declared_complete", {"years": format_years(declared)}
    if analysis.calibration and (unobserved := analysis.calibration.unobserved_years):
        yield "unobserved_years", {"years": format_years(unobserved)}
    reach = f"{search_radius_km(study.request.widest_km, study.request.assumptions):g}"
    if not analysis.counts.years_with_strokes:
        yield "not_covered", {"reach": reach}
    elif empty := set(complete) - analysis.counts.years_with_strokes:
        yield "nothing_near", {"years": format_years(empty), "reach": reach}


def _about_circles(study: Study, analysis: StationAnalysis) -> Iterator[CodeAndValues]:
    request, centre = study.request, analysis.station.position
    low, high = standard_figures().density_radius_km
    if not low <= request.assumptions.density_radius_km <= high:
        yield "density_radius", {"low": low, "high": high}
    if analysis.calibration and analysis.calibration.matching_radius_km == request.widest_km:
        yield "widest_matches", {"radius": request.widest_km}
    boxes = [box_around(centre, max(analysis.radius_km or 0, request.assumptions.density_radius_km))]
    if request.county and analysis.circles is not None and analysis.radius_km:
        counted = [circle for circle, _ in analysis.circles if circle.counted]
        boxes += [box_around(circle.centre, analysis.radius_km) for circle in counted]
        if not request.county.contains_station:
            yield "station_outside_county", {}
        if not counted:
            yield "no_circle_counts", {}
    if analysis.counts.years_with_strokes and not all(map(study.network.extent.contains, boxes)):
        yield "beyond_data", {name: f"{value:.2f}" for name, value in study.network.extent._asdict().items()}


def _about_inputs(study: Study) -> Iterator[CodeAndValues]:
    inputs = study.network.inputs
    if bad := sum(each.bad for each in inputs):
        yield "bad_rows", {"count": bad}
    if study.skipped:
        yield "skipped", {"files": list_first_few(study.skipped)}
    if unchecked := [
        each.table.source for each in inputs if each.table.layout.columns.keys().isdisjoint(STATION_ROLES)
    ]:
        yield "no_station_count", {"files": list_first_few(unchecked)}
    if study.network.unknown_flags:
        yield "unknown_flags", {"count": study.network.unknown_flags}
    if usual := {zone for each in inputs if (zone := each.table.layout.zone) not in (None, each.zone)}:
        yield "zone_overridden", {"usual": listed(zone_name(zone or 0) for zone in sorted(usual, key=str))}
