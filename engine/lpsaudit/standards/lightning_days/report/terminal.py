"""Results as plain text."""

from collections.abc import Sequence

from rich.cells import cell_len

from lpsaudit.core.i18n import listed, t
from lpsaudit.standards.lightning_days.means import Result
from lpsaudit.standards.lightning_days.report.summary import (
    Grid,
    bad_rows,
    calibration_steps,
    days_grid,
    grouped_cautions,
    inputs,
    means,
    position,
    station_name,
    stations_grid,
    stroke_counts,
    verdict,
    years_grid,
)

_LOCATED_ROWS = 10


def as_text(results: Sequence[Result]) -> str:
    first = results[0]
    if first["station"]["id"] is None:
        days = days_grid(first)
        sections = [
            [
                f"{t('lightning.title')}  {position(first)}",
                verdict(first),
                *calibration_steps(first),
                *means(first),
            ],
            _aligned(years_grid(first)),
            _aligned(days) if days else [],
        ]
        counts = [*stroke_counts(first)]
    else:
        problems = [
            t("lightning.about", names=station_name(result), message=step)
            for result in results
            if result["status"] == "conditions_not_met"
            for step in list(calibration_steps(result))[: len(result["calibration"]["unmet"])]
        ]
        sections, counts = [[t("lightning.title")], _aligned(stations_grid(results)), problems], []
    sections += [
        [*inputs(first), *counts, *(f"  {row}" for row in bad_rows(first)[:_LOCATED_ROWS])],
        [t("lightning.caution", message=message) for message in grouped_cautions(results)],
        [_rested_on(first)],
    ]
    return "\n\n".join("\n".join(section) for section in sections if section)


def _rested_on(result: Result) -> str:
    changed = [
        f"{name}={used['value']}" for name, used in result["assumptions"].items() if used["overridden"]
    ]
    return t(
        "lightning.rested_on",
        count=len(result["assumptions"]),
        changed=listed(changed) or t("lightning.none"),
    )


def _aligned(grid: Grid) -> list[str]:
    if not grid.rows:
        return []
    lines = [grid.header, *grid.rows]
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]

    def padded(place: int, cell: str) -> str:
        padding = " " * (widths[place] - cell_len(cell))
        return padding + cell if place in grid.numeric else cell + padding

    return ["  ".join(padded(*each) for each in enumerate(line)).rstrip() for line in lines]
