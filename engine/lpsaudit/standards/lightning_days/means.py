"""The two figures that a station's grade can rest on, both over complete years only."""

import math
from fractions import Fraction

from lpsaudit.standards.lightning_days.result_types import LightningResult


def usable_years(result: LightningResult) -> list[str]:
    """The complete years, unless no stroke was ever near: missing data must not look like calm."""
    return [year for year, entry in result["years"].items() if entry["complete"] and result["covered"]]


def mean_days(result: LightningResult) -> Fraction | None:
    if result["radius_km"] is None or not (years := usable_years(result)):
        return None
    return Fraction(sum(int(result["days"][year]) for year in years), len(years))


def flash_density(result: LightningResult) -> Fraction | None:
    """Ground flashes per km² and year, exact but for π."""
    if not (years := usable_years(result)):
        return None
    density = result["density"]
    area = Fraction(math.pi) * Fraction(str(density["radius_km"])) ** 2
    return sum(int(density["flashes"][year]) for year in years) / area / len(years)
