"""`lpsaudit lightning-days`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from lpsaudit.cli.app import ForceOption, Format, FormatOption, new_app
from lpsaudit.core.errors import refusal, worst_exit_status
from lpsaudit.core.extras import require_extra
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import emit_json, say
from lpsaudit.core.writing.files import check_folder, write_folder

if TYPE_CHECKING:
    from lpsaudit.standards.lightning_days.study import Request

app = new_app()

_MAX_RADIUS_KM = 200
_EXIT_STATUS = {"calibrated": 0, "radius_given": 0, "no_radius_passes": 1, "conditions_not_met": 3}


def _option(name: str, metavar: str, **limits: Any) -> Any:
    return typer.Option(f"--{name}", metavar=metavar, help=f"lightning.option.{name}", **limits)


@app.command()
def lightning_days(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="lightning.option.files")],
    at: Annotated[str | None, _option("at", "LAT,LON")] = None,
    stations: Annotated[Path | None, _option("stations", "FILE")] = None,
    observed: Annotated[Path | None, _option("observed", "FILE")] = None,
    base_year: Annotated[int | None, _option("base-year", "YEAR")] = None,
    max_radius: Annotated[int | None, _option("max-radius", "KM")] = None,
    radius: Annotated[float | None, _option("radius", "KM")] = None,
    density_radius: Annotated[str | None, _option("density-radius", "KM")] = None,
    county: Annotated[Path | None, _option("county", "FILE")] = None,
    timezone: Annotated[str | None, _option("timezone", "ZONE")] = None,
    columns: Annotated[Path | None, _option("columns", "FILE")] = None,
    complete_years: Annotated[str | None, _option("complete-years", "YEARS")] = None,
    incomplete_years: Annotated[str | None, _option("incomplete-years", "YEARS")] = None,
    settings: Annotated[list[str] | None, _option("set", "NAME=VALUE")] = None,
    output_format: FormatOption = Format.TEXT,
    out: Annotated[Path | None, _option("out", "DIR")] = None,
    force: ForceOption = False,
) -> int:
    if (at is None) == (stations is None):
        raise refusal("lightning_input.at_or_stations")
    if county and stations:
        raise refusal("lightning_input.county_with_stations")
    _check_radius_options(radius, observed, base_year, max_radius)
    require_extra("lightning")
    from lpsaudit.standards.lightning_days.clock import parse_zone
    from lpsaudit.standards.lightning_days.parameters import Assumptions
    from lpsaudit.standards.lightning_days.readers.column_map import read_column_map
    from lpsaudit.standards.lightning_days.readers.layout import ColumnMap
    from lpsaudit.standards.lightning_days.stations import (
        Station,
        parse_position,
        parse_years,
        read_stations,
        with_observed,
    )
    from lpsaudit.standards.lightning_days.study import Request

    places = read_stations(stations) if stations else [Station(parse_position(at or ""))]
    boundary = None
    if county:
        from lpsaudit.standards.lightning_days.county import read_county

        boundary = read_county(county, places[0].position)
    shorthand = [] if density_radius is None else [f"density_radius_km={density_radius}"]
    request = Request(
        paths=files,
        stations=with_observed(places, observed) if observed else places,
        base_year=base_year,
        radius_km=radius,
        max_radius_km=max_radius,
        county=boundary,
        zone=None if timezone is None else parse_zone(timezone),
        column_map=read_column_map(columns) if columns else ColumnMap(),
        complete_years=() if complete_years is None else parse_years(complete_years),
        incomplete_years=() if incomplete_years is None else parse_years(incomplete_years),
        ours=Assumptions.with_settings([*(settings or ()), *shorthand]),
        not_strokes=[path for path in (stations, observed, county, columns) if path],
    )
    return _run(request, output_format, out, force)


def _check_radius_options(
    radius: float | None, observed: Path | None, base_year: int | None, widest: int | None
) -> None:
    if radius is None and (observed is None or base_year is None):
        raise refusal("lightning_input.radius_or_observed")
    if radius is not None and (observed, base_year, widest) != (None, None, None):
        raise refusal("lightning_input.radius_with_observed")
    for value in (radius, widest):
        if value is not None and not 0 < value <= _MAX_RADIUS_KM:
            raise refusal("lightning_input.bad_radius", value=value, limit=_MAX_RADIUS_KM)


def _run(request: "Request", output_format: Format, out: Path | None, force: bool) -> int:
    from lpsaudit.standards.lightning_days.report.terminal import as_text
    from lpsaudit.standards.lightning_days.result import station_result
    from lpsaudit.standards.lightning_days.study import run_study

    if out:
        from lpsaudit.standards.lightning_days.report.files import report_files, report_names

        check_folder(out, report_names([station.id for station in request.stations]), force=force)
    with _progress_bar() as progress:
        study = run_study(request, progress)
    results = [station_result(study, finding) for finding in study.findings]
    if output_format is Format.TEXT:
        say(as_text(results))
    else:
        emit_json(results[0] if request.stations[0].id is None else {"format": 1, "stations": results})
    if out:
        files = report_files(results, request.county)
        write_folder(out, files, force=force)
        say(
            t("lightning.written", page=out / list(files)[-1], count=len(files)),
            error=output_format is Format.JSON,
        )
    return worst_exit_status(_EXIT_STATUS[result["status"]] for result in results)


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda _read, _total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(t("lightning.reading"), total=None)
        yield lambda read, total: bar.update(task, advance=read, total=total)
