"""The standard's figures and our assumptions, from rules/qxt794/tables."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Self

from lpsaudit.core.errors import did_you_mean, refusal
from lpsaudit.core.i18n import listed, pick
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.lightning_days.result_types import UsedAssumption


@dataclass(frozen=True)
class StandardFigures:
    day_ends_hour: int
    min_stations: int
    min_matching_years: int
    min_test_years: int
    max_radius_km: int
    county_max_outside: float
    density_radius_km: list[int]
    critical_t: Mapping[int, float]


@dataclass(frozen=True)
class CoverageLimits:
    """Our tests for missing data. coverage.yaml explains each."""

    low_latitude: float
    season_low_latitudes: list[int]
    season_high_latitudes: list[int]
    max_silent_share: float
    thin_month_share: float
    min_expected_days: int
    min_expected_strokes: int
    sparse_circle_share: float
    sparse_year_share: float
    min_places: int
    busy_year_strokes: int
    max_empty_eighths: int
    max_cloud_share: float
    min_flagged_strokes: int
    stormy_days: int
    min_observed_share: float
    min_years: int
    ample_years: int
    min_given_radius_km: float

    def storm_months(self, latitude: float) -> list[int]:
        is_low = abs(latitude) < self.low_latitude
        first, last = self.season_low_latitudes if is_low else self.season_high_latitudes
        return [(month + (5 if latitude < 0 else -1)) % 12 + 1 for month in range(first, last + 1)]


@dataclass(frozen=True)
class Assumptions:
    """What the standard leaves open. assumptions.yaml explains each."""

    boundary_stroke: str
    max_gap_days: int
    gap_chance: float
    gap_window_days: int
    max_bad_share: float
    bad_rows_allowed: int
    tie_radius: str
    search_first: str
    test_samples: str
    density_radius_km: float
    flash_duration_s: float
    flash_interval_s: float
    flash_distance_km: float
    lattice: str

    @classmethod
    def with_settings(cls, settings: Iterable[str] = ()) -> Self:
        """The defaults, overridden by each `NAME=VALUE`."""
        values = {name: entry["value"] for name, entry in _declared_assumptions().items()}
        for setting in settings:
            name, _, text = (part.strip() for part in setting.partition("="))
            if name not in values:
                hint = did_you_mean(name, values)
                raise refusal("lightning_input.unknown_setting", name=name, hint=hint, known=listed(values))
            values[name] = _parse_setting(name, text)
        return cls(**values)

    def used_in(self, steps: Collection[str]) -> dict[str, UsedAssumption]:
        """The assumptions that the given steps use, as a result records them."""
        return {
            name: {
                "title": pick(entry["title"]),
                "value": getattr(self, name),
                "overridden": getattr(self, name) != entry["value"],
            }
            for name, entry in _declared_assumptions().items()
            if entry["step"] in steps
        }


@cache
def standard_figures() -> StandardFigures:
    return StandardFigures(**standard_table("qxt794", "standard"))


@cache
def coverage_limits() -> CoverageLimits:
    return CoverageLimits(**standard_table("qxt794", "coverage"))


def _declared_assumptions() -> dict[str, Any]:
    return dict(standard_table("qxt794", "assumptions"))


def _parse_setting(name: str, text: str) -> object:
    entry = _declared_assumptions()[name]
    if "choices" in entry:
        if text not in entry["choices"]:
            raise refusal(
                "lightning_input.setting_choice", name=name, text=text, known=listed(entry["choices"])
            )
        return text
    low, high = entry["range"]
    kind = type(entry["value"])
    try:
        if low <= kind(text) <= high:
            return kind(text)
    except ValueError:
        pass
    key = "lightning_input.setting_int" if kind is int else "lightning_input.setting_float"
    raise refusal(key, name=name, text=text, low=low, high=high)
