"""The files of `--out`: a stored result and a report for each station, and an index of several."""

import re
from collections.abc import Sequence
from hashlib import sha256

from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.documents.pages import render_page
from lpsaudit.standards.lightning_days.county import County
from lpsaudit.standards.lightning_days.means import Result
from lpsaudit.standards.lightning_days.report import plots as figures
from lpsaudit.standards.lightning_days.report import summary
from lpsaudit.standards.lightning_days.report.summary import Grid

_INDEX = "index.html"
_PLAIN_LENGTH = 40
_RECENT_YEARS = 10


def report_names(ids: Sequence[str | None]) -> list[str]:
    """Every file that will be written, known before the data is read."""
    pairs = [f"{_stem(each)}{suffix}" for each in ids for suffix in (".json", ".html")]
    return pairs if ids[0] is None else [*pairs, _INDEX]


def report_files(results: Sequence[Result], county: County | None) -> dict[str, bytes]:
    ids = [result["station"]["id"] for result in results]
    contents = [part for result in results for part in (json_bytes(result), _station_page(result, county))]
    if ids[0] is not None:
        links = [f"{_stem(each)}.html" for each in ids]
        contents.append(render_page("lightning/index.html.j2", results=results, links=links, summary=summary))
    return dict(zip(report_names(ids), contents, strict=True))


def _stem(station_id: str | None) -> str:
    """An id that had to be respelt gains a digest, so that `A/1`, `A1` and `a1` never share a file."""
    if station_id is None:
        return "lightning"
    plain = re.sub("[^0-9a-z\u4e00-\u9fff-]", "", station_id.lower())[:_PLAIN_LENGTH]
    digest = "" if plain == station_id else f"_{sha256(station_id.encode(errors='replace')).hexdigest()[:8]}"
    return f"lightning-{plain}{digest}"


def _station_page(result: Result, county: County | None) -> bytes:
    has_county = county is not None and result["county"] is not None
    return render_page(
        "lightning/report.html.j2",
        result=result,
        summary=summary,
        days_plot=figures.days_plot(result) if len(result["days"]) > 1 else None,
        deviation_plot=figures.deviation_plot(result) if result["deviation"] else None,
        county_map=figures.county_map(result, county) if county and has_county else None,
        circles=_circles_grid(result) if has_county else None,
    )


def _circles_grid(result: Result) -> Grid:
    county = result["county"]
    years = list(county["days"])[-_RECENT_YEARS:]
    rows = [
        [
            str(number),
            f"{circle['latitude']:.3f}",
            f"{circle['longitude']:.3f}",
            f"{circle['share_inside']:.0%}",
            *(str(circle["days"][year]) for year in years),
        ]
        for number, circle in enumerate((circle for circle in county["circles"] if circle["counted"]), 1)
    ]
    rows.append([t("lightning.column.mean"), "", "", "", *(str(county["days"][year]) for year in years)])
    header = [t(f"lightning.column.{name}") for name in ("circle", "latitude", "longitude", "inside")]
    return Grid([*header, *years], rows, range(1, len(header) + len(years)))
