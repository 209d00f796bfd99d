"""`lpsaudit lightning-days`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from lpsaudit.cli.app import ForceOption, Format, FormatOption, new_app
from lpsaudit.core.errors import worst_exit_status
from lpsaudit.core.extras import require_extra
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import emit_json, say
from lpsaudit.core.writing.files import check_folder, write_folder
from lpsaudit.documents.model import Text
from lpsaudit.documents.terminal import print_blocks

if TYPE_CHECKING:
    from lpsaudit.standards.lightning_days.result_types import LightningResult

app = new_app()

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
    county_name: Annotated[list[str] | None, _option("county-name", "NAME")] = None,
    timezone: Annotated[str | None, _option("timezone", "ZONE")] = None,
    columns: Annotated[Path | None, _option("columns", "FILE")] = None,
    complete_years: Annotated[str | None, _option("complete-years", "YEARS")] = None,
    incomplete_years: Annotated[str | None, _option("incomplete-years", "YEARS")] = None,
    settings: Annotated[list[str] | None, _option("set", "NAME=VALUE")] = None,
    output_format: FormatOption = Format.TEXT,
    out: Annotated[Path | None, _option("out", "DIR")] = None,
    force: ForceOption = False,
) -> int:
    require_extra("lightning")
    from lpsaudit.standards.lightning_days.report.file_names import file_names
    from lpsaudit.standards.lightning_days.request import read_request
    from lpsaudit.standards.lightning_days.result import station_result
    from lpsaudit.standards.lightning_days.study import run_study

    shorthand = [] if density_radius is None else [f"density_radius_km={density_radius}"]
    request = read_request(
        files,
        at=at,
        stations=stations,
        observed=observed,
        base_year=base_year,
        max_radius=max_radius,
        radius=radius,
        county=county,
        county_names=county_name or (),
        timezone=timezone,
        columns=columns,
        complete_years=complete_years,
        incomplete_years=incomplete_years,
        settings=[*(settings or ()), *shorthand],
    )
    if out:
        check_folder(out, file_names([station.id for station in request.stations]), force=force)
    with _progress_bar() as progress:
        study = run_study(request, progress)
    results = [station_result(study, analysis) for analysis in study.analyses]
    _print(results, output_format, as_list=stations is not None)
    if out:
        from lpsaudit.standards.lightning_days.report.files import report_files

        contents = report_files(results, request.county.rings() if request.county else [])
        write_folder(out, contents, force=force)
        written = t("lightning.written", page=out / list(contents)[-1], count=len(contents))
        say(written, error=output_format is Format.JSON)
    return worst_exit_status(_EXIT_STATUS[result["status"]] for result in results)


def _print(results: "list[LightningResult]", output_format: Format, *, as_list: bool) -> None:
    from lpsaudit.standards.lightning_days.report.document import index_document, station_document

    if output_format is Format.JSON:
        emit_json({"format": 1, "stations": results} if as_list else results[0])
        return
    document = (
        index_document(results, brief=True) if as_list else station_document(results[0], {}, brief=True)
    )
    print_blocks([Text(document.title, strong=True), *document.blocks])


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
