"""The horizon for the terminal: the highest thing in every ten degrees."""

from collections.abc import Iterator, Sequence

from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import NO_VALUE, format_rounded
from lpsaudit.documents.model import Block, Table, TableRow, Text
from lpsaudit.standards.siting.report.cells import DEGREES_A_LINE, PLACES, columns, format_elevation
from lpsaudit.standards.siting.result_types import BearingEntry, HorizonResult


def horizon_blocks(result: HorizonResult) -> Iterator[Block]:
    horizon, reach = result["horizon"], format_rounded(result["range_km"], PLACES)
    yield Text(t("siting.horizon.heading", name=result["station"]["name"], range=reach), strong=True)
    if (top := _highest(horizon))["source"]:
        elevation = format_rounded(top["elevation_deg"], PLACES, "°")
        distance = format_rounded(top["distance_km"], PLACES, "km")
        yield Text(t("siting.horizon.highest", elevation=elevation, distance=distance, **top))
    yield from (Text(caution, "caution") for caution in result["cautions"])
    yield Text(t("siting.horizon.key"), small=True)
    rows = [_row(horizon[start : start + DEGREES_A_LINE]) for start in range(0, len(horizon), DEGREES_A_LINE)]
    yield Table(columns(bearings=1, highest_at=1, elevation_deg=1, distance_km=1, source=2), rows)


def _row(entries: Sequence[BearingEntry]) -> TableRow:
    top, known = _highest(entries), all(each["status"] == "known" for each in entries)
    bearings = f"{entries[0]['bearing']}°～{entries[-1]['bearing']}°"
    elevation = format_elevation(top["elevation_deg"], known=known)
    if top["source_name"] is None or elevation == "?":
        return TableRow([bearings, "", NO_VALUE if known else elevation, "", ""])
    distance = format_rounded(top["distance_km"], PLACES)
    return TableRow([bearings, f"{top['bearing']}°", elevation, distance, top["source_name"]])


def _highest(entries: Sequence[BearingEntry]) -> BearingEntry:
    """Any thing, however low, outranks a bearing at which nothing is listed."""
    return max(entries, key=lambda each: (each["source"] is not None, each["elevation_deg"] or 0))
