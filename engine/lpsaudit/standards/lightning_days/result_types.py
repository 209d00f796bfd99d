"""One station's result as it is printed and stored. schemas/lightning-result.schema.json describes each key.

Years, radii and dates are text where they are keys, as JSON requires.
"""

from typing import Literal, TypedDict

StudyStatus = Literal["calibrated", "radius_given", "no_radius_passes", "conditions_not_met"]

CompletenessBasis = Literal[
    "continuous", "declared_complete", "declared_incomplete", "no_data", "gap", "bad_rows"
]
"""Why a year is complete or not."""

CountyOutline = list[list[list[float]]]
"""The rings of a county's boundary, as points in km east and north of the station. It is never stored."""


class WeatherStationEntry(TypedDict):
    id: str | None
    name: str | None
    latitude: float
    longitude: float


class FlashDensity(TypedDict):
    radius_km: float
    per_km2_year: float | None
    flashes: dict[str, int]


class CircleEntry(TypedDict):
    latitude: float
    longitude: float
    east_km: float
    north_km: float
    share_inside: float
    counted: bool
    days: dict[str, int]


class CountyEntry(TypedDict):
    name: str | None
    days: dict[str, int]
    circles: list[CircleEntry]


class Caution(TypedDict):
    code: str
    message: str


class StrokeTotals(TypedDict):
    read: int
    used: int
    within_km: float
    dropped: dict[str, int]


class DataGap(TypedDict):
    first: str
    last: str
    days: int


class Silence(DataGap):
    in_storm_season: bool
    """Whether lightning is usual on its dates, so that no declaration makes it fair weather."""


class YearActivity(TypedDict):
    silences: list[Silence]
    days_by_month: list[int]
    strokes_by_month: list[int]


class YearCompleteness(TypedDict):
    complete: bool
    basis: CompletenessBasis
    days_with_data: int
    gap: DataGap | None


class RadiusTrialEntry(TypedDict):
    radius_km: int
    t: float | None
    passed: bool


class CalibrationEntry(TypedDict):
    base_year: int
    observed: dict[str, int]
    matching_years: list[int]
    years_before: list[int]
    years_after: list[int]
    years_needed: dict[str, int]
    unmet: list[str]
    degrees_of_freedom: int | None
    trials: list[RadiusTrialEntry]


class UsedAssumption(TypedDict):
    title: str
    value: str | float
    overridden: bool


class StrokeFileEntry(TypedDict):
    file: str
    layout: str
    timezone: str
    rows: int


class FileHash(TypedDict):
    file: str
    sha256: str


class BadRow(TypedDict):
    place: str
    reason: str


class LightningResult(TypedDict):
    format: int
    standard: str
    version: str
    date: str
    station: WeatherStationEntry
    status: StudyStatus
    matching_radius_km: int | None
    radius_km: float | None
    t: float | None
    critical_t: float | None
    deviation: dict[str, int]
    days: dict[str, int]
    mean_days: float | None
    mean_years: list[int]
    density: FlashDensity
    county: CountyEntry | None
    covered: bool
    cautions: list[Caution]
    strokes: StrokeTotals
    years: dict[str, YearCompleteness]
    activity: dict[str, YearActivity]
    calibration: CalibrationEntry | None
    assumptions: dict[str, UsedAssumption]
    inputs: list[StrokeFileEntry]
    hashes: list[FileHash]
    bad_rows: list[BadRow]
    strokes_by_day: dict[str, int]
