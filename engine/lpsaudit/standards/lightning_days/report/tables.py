"""A result in tables."""

from collections.abc import Iterator, Mapping, Sequence

from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import NO_VALUE, format_rounded
from lpsaudit.documents.model import Cell, Column, Table, TableRow, Text
from lpsaudit.standards.lightning_days.report.sentences import station_name
from lpsaudit.standards.lightning_days.result_types import CountyEntry, LightningResult, YearCompleteness

_RADII_A_LINE = 10
_RECENT_YEARS = 10


def years_table(result: LightningResult) -> Table:
    calibration, county = result["calibration"], result["county"]
    columns = {
        "observed": calibration["observed"] if calibration else {},
        "days": result["days"],
        "county": county["days"] if county else {},
        "flashes": result["density"]["flashes"],
    }
    filled = {name: values for name, values in columns.items() if values}
    rows = [
        [year, *(str(values.get(year, NO_VALUE)) for values in filled.values()), _completeness(entry)]
        for year, entry in result["years"].items()
    ]
    return Table.fitted(
        _headings("year", *filled, "completeness", radius=result["density"]["radius_km"]),
        rows,
        t("lightning.caption.years"),
    )


def calendar_table(result: LightningResult) -> Table:
    months = [t("lightning.column.month", month=month) for month in range(1, 13)]
    columns = [Column(t("lightning.column.year"), 1.3), *(Column(month, centred=True) for month in months)]
    rows = [
        TableRow(
            [
                year,
                *(str(days) if days else Text("0", "caution", strong=True) for days in each["days_by_month"]),
            ]
        )
        for year, each in result["activity"].items()
    ]
    return Table(columns, rows, t("lightning.caption.calendar"))


def silences_table(result: LightningResult) -> Table:
    seasons = {
        True: Text(t("lightning.in_season"), "caution", strong=True),
        False: Text(t("lightning.out_of_season")),
    }
    rows: list[list[Cell]] = [
        [each["first"], each["last"], str(each["days"]), seasons[each["in_storm_season"]]]
        for year in result["activity"].values()
        for each in year["silences"]
    ]
    return Table.fitted(_headings("first", "last", "length", "season"), rows, t("lightning.caption.silences"))


def hashes_table(hashes: Sequence[tuple[str, str]]) -> Table:
    columns = [Column(t("lightning.column.file")), Column(t("lightning.column.sha256"), 2.4)]
    rows = [TableRow([name, Text(digest, small=True)]) for name, digest in hashes]
    return Table(columns, rows, t("lightning.caption.hashes"))


def days_table(result: LightningResult) -> Table:
    rows = [[day, str(count)] for day, count in result["strokes_by_day"].items()]
    return Table.fitted(_headings("date", "strokes", radius=result["radius_km"]), rows)


def radius_tables(label: str, by_radius: Mapping[str, object]) -> Iterator[Table]:
    """A figure for each radius, ten radii to a table, as table B.2 sets them."""
    radii = sorted(by_radius, key=int)
    for start in range(0, len(radii), _RADII_A_LINE):
        line = radii[start : start + _RADII_A_LINE]
        columns = [
            Column(t("lightning.column.radius"), 2),
            *(Column(radius, centred=True) for radius in line),
        ]
        yield Table(columns, [TableRow([label, *(str(by_radius[radius]) for radius in line)])])


def circles_table(county: CountyEntry) -> Table:
    years = list(county["days"])[-_RECENT_YEARS:]
    counted = [circle for circle in county["circles"] if circle["counted"]]
    rows = [
        [
            str(number),
            format_rounded(circle["latitude"], 3, keep_zeros=True),
            format_rounded(circle["longitude"], 3, keep_zeros=True),
            f"{circle['share_inside']:.0%}",
            *(str(circle["days"][year]) for year in years),
        ]
        for number, circle in enumerate(counted, 1)
    ]
    rows.append([t("lightning.column.mean"), "", "", "", *(str(county["days"][year]) for year in years)])
    return Table.fitted(
        [*_headings("circle", "latitude", "longitude", "inside"), *years],
        rows,
        t("lightning.caption.circles"),
    )


def assumptions_table(result: LightningResult) -> Table:
    rows = [
        [
            used["title"],
            name,
            str(used["value"]),
            t("lightning.overridden" if used["overridden"] else "lightning.default"),
        ]
        for name, used in result["assumptions"].items()
    ]
    return Table.fitted(_headings("assumption", "name", "value", "origin"), rows)


def stations_table(results: Sequence[LightningResult], links: Sequence[str]) -> Table:
    """A row for each station, with the days of the last complete year if there is one."""
    years = results[0]["years"]
    last = max(years, key=lambda year: (years[year]["complete"], year), default=NO_VALUE)
    rows: list[list[Cell]] = [
        [
            Text(station_name(result), link=link),
            str(result["radius_km"] or NO_VALUE),
            format_rounded(result["t"], 3, keep_zeros=True),
            _days_in(result, last),
            format_rounded(result["mean_days"], 1, keep_zeros=True),
            format_rounded(result["density"]["per_km2_year"], 3, keep_zeros=True),
            str(len(result["cautions"])),
            t(f"lightning.status.{result['status']}"),
        ]
        for result, link in zip(results, links, strict=True)
    ]
    names = ("station", "radius", "t", "last_days", "mean_days", "density", "cautions", "status")
    return Table.fitted(_headings(*names, year=last), rows)


def _headings(*names: str, **values: object) -> list[str]:
    return [t(f"lightning.column.{name}", **values) for name in names]


def _days_in(result: LightningResult, year: str) -> str:
    """The days of a partial year are only a lower bound."""
    if year not in result["days"]:
        return NO_VALUE
    return f"{'' if result['years'][year]['complete'] else '≥'}{result['days'][year]}"


def _completeness(year: YearCompleteness) -> str:
    gap = t("lightning.gap", **year["gap"]) if year["gap"] else "0 d"
    return t(f"lightning.basis.{year['basis']}", gap=gap, days=year["days_with_data"])
