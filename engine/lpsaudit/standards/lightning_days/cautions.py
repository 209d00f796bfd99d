"""What a reader must know before relying on a result. Whatever could lower a figure is said here."""

from collections.abc import Iterator

from lpsaudit.core.i18n import listed, t
from lpsaudit.standards.lightning_days.clock import zone_name
from lpsaudit.standards.lightning_days.counting import reach_km
from lpsaudit.standards.lightning_days.geo import box_around
from lpsaudit.standards.lightning_days.parameters import standard
from lpsaudit.standards.lightning_days.readers.layout import STATION_ROLES
from lpsaudit.standards.lightning_days.study import Finding, Study
from lpsaudit.standards.lightning_days.wording import some_of, year_ranges

_Caution = tuple[str, dict[str, object]]


def cautions(study: Study, finding: Finding) -> list[dict[str, str]]:
    found = (*_on_years(study, finding), *_on_circles(study, finding), *_on_inputs(study))
    return [{"code": code, "message": t(f"lightning.caution.{code}", **values)} for code, values in found]


def _on_years(study: Study, finding: Finding) -> Iterator[_Caution]:
    complete = [year for year, judged in study.years.items() if judged.complete]
    if incomplete := study.years.keys() - complete:
        yield "incomplete_years", {"years": year_ranges(incomplete)}
    if declared := study.request.complete_years:
        yield "declared_complete", {"years": year_ranges(declared)}
    reach = f"{reach_km(study.request.widest_km, study.request.ours):g}"
    if not finding.counts.years_reached:
        yield "not_covered", {"reach": reach}
    elif empty := set(complete) - finding.counts.years_reached:
        yield "nothing_near", {"years": year_ranges(empty), "reach": reach}


def _on_circles(study: Study, finding: Finding) -> Iterator[_Caution]:
    request, centre = study.request, finding.station.position
    low, high = standard().density_radius_km
    if not low <= request.ours.density_radius_km <= high:
        yield "density_radius", {"low": low, "high": high}
    if finding.calibration and finding.calibration.matching_radius_km == request.widest_km:
        yield "widest_matches", {"radius": request.widest_km}
    boxes = [box_around(centre, max(finding.radius_km or 0, request.ours.density_radius_km))]
    if request.county and finding.circles is not None and finding.radius_km:
        counted = [circle for circle, _ in finding.circles if circle.counted]
        boxes += [box_around(circle.centre, finding.radius_km) for circle in counted]
        if not request.county.holds_station:
            yield "station_outside_county", {}
        if not counted:
            yield "no_circle_counts", {}
    if finding.counts.years_reached and not all(map(study.network.extent.holds, boxes)):
        yield "beyond_data", {name: f"{value:.2f}" for name, value in study.network.extent._asdict().items()}


def _on_inputs(study: Study) -> Iterator[_Caution]:
    inputs = study.network.inputs
    if bad := sum(each.bad for each in inputs):
        yield "bad_rows", {"count": bad}
    if study.skipped:
        yield "skipped", {"files": some_of(study.skipped)}
    if unchecked := [
        each.table.source for each in inputs if each.table.layout.columns.keys().isdisjoint(STATION_ROLES)
    ]:
        yield "no_station_count", {"files": some_of(unchecked)}
    if study.network.unknown_flags:
        yield "unknown_flags", {"count": study.network.unknown_flags}
    if usual := {zone for each in inputs if (zone := each.table.layout.zone) not in (None, each.zone)}:
        yield "zone_overridden", {"usual": listed(zone_name(zone or 0) for zone in sorted(usual, key=str))}
