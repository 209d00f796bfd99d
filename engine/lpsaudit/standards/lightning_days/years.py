"""Sets of years: their consecutive runs, and how people write them."""

import re
from collections.abc import Collection, Iterator

from lpsaudit.core.errors import refusal
from lpsaudit.core.i18n import listed, t


def run_from(year: int, step: int, years: Collection[int]) -> list[int]:
    """The unbroken run that starts at `year` and goes forwards (`step` 1) or backwards (-1)."""
    run = []
    while year in years:
        run.append(year)
        year += step
    return run


def consecutive_runs(years: Collection[int]) -> Iterator[list[int]]:
    """Earliest first."""
    return (run_from(year, 1, years) for year in sorted(years) if year - 1 not in years)


def format_years(years: Collection[int]) -> str:
    runs = consecutive_runs(years)
    spans = [t("lightning.span", first=run[0], last=run[-1]) if len(run) > 1 else run[0] for run in runs]
    return listed(spans) or t("lightning.none")


def parse_years(text: str) -> frozenset[int]:
    """Read years written as `2004-2013,2016`."""
    years: set[int] = set()
    for part in re.split("[,，、]", text):
        match = re.fullmatch(r"\s*(\d{4})\s*(?:[-–—~～]\s*(\d{4})\s*)?", part)
        if not match or int(match[2] or match[1]) < int(match[1]):
            raise refusal("lightning_input.bad_years", text=text)
        years.update(range(int(match[1]), int(match[2] or match[1]) + 1))
    return frozenset(years)
