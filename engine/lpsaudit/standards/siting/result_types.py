"""The data that the siting documents are made from. A figure that is not known exactly is None.

The three results equal the JSON of the `siting` commands. `SiteSurvey` and `Shielding` are made only for a
report, and are never stored.
"""

from typing import Literal, TypedDict

from lpsaudit.auditing.result_types import FileEntry, InputEntry, StationEntry

FORMAT = 1


class BearingEntry(TypedDict):
    """The highest thing within half a degree of `bearing`. If `unknown`, something higher may stand there."""

    bearing: int
    status: Literal["known", "unknown"]
    elevation_deg: float | None
    distance_km: float | None
    source: str | None
    source_name: str | None
    id: str | None


class HorizonResult(TypedDict):
    format: int
    station: dict[str, str]
    range_km: float
    cautions: list[str]
    tiles: list[FileEntry]
    horizon: list[BearingEntry]


class RankedSite(TypedDict):
    """`verdict` and `counts` are those of the whole audit; `siting_verdict` leaves other standards out."""

    rank: int
    name: str
    station: StationEntry
    verdict: str
    siting_verdict: str
    counts: dict[str, int]
    input: InputEntry
    reason: str
    criteria: dict[str, str]


class RankingResult(TypedDict):
    format: int
    ranking: list[RankedSite]
    cautions: list[str]


class ProtectionDistance(TypedDict):
    kind: str
    name: str
    voltage: str | None
    field_dbuvm: float
    measured_at_m: float | None
    formula: str
    distance_m: float


class InterferenceResult(TypedDict):
    format: int
    radar: dict[str, float]
    from_example: list[str]
    tolerance: dict[str, float]
    distances: list[ProtectionDistance]


class ArcEntry(TypedDict):
    start_deg: float
    width_deg: float


class BlockedArc(TypedDict):
    name: str
    arc: ArcEntry
    block_elevation_deg: float | None


class Clearance(TypedDict):
    """The blockage in the key sectors. `limit_deg` is the highest elevation that an obstacle may have."""

    key_sectors: list[ArcEntry]
    range_km: float
    limit_deg: float | None
    greatest_block_elevation_deg: float | None
    blocked_total_deg: float | None
    blocked_arcs: list[BlockedArc]
    may_be_more: bool


class NeighbourEntry(TypedDict):
    name: str
    bearing_deg: float
    distance_km: float
    feed_altitude_m: float


class CoverageLevel(TypedDict):
    """The range at which the beam rises to one level: for each degree here, and for each neighbour."""

    label: str
    reach_km: list[float | None]
    neighbour_reach_km: list[float]


class Coverage(TypedDict):
    """`edge_heights` pairs a range in km with the height in m of the beam's lower edge above the feed."""

    rings_km: list[int]
    levels: list[CoverageLevel]
    edge_heights: list[tuple[float, float]]
    neighbours: list[NeighbourEntry]
    neighbours_left_out: int


class SiteSurvey(TypedDict):
    """An X-band site. It has no `coverage` unless the feed's altitude is known."""

    latitude: float | None
    longitude: float | None
    surveyed_tables: list[str]
    horizon: HorizonResult
    terrain_km: int | None
    """How far the terrain is counted, if that is short of the horizon's range."""
    unknown_arcs: list[ArcEntry]
    steepest_drawn_deg: int
    clearance: Clearance
    coverage: Coverage | None


class ShieldingObstacle(TypedDict):
    id: str
    name: str
    arc: ArcEntry | None
    bearings: str | None
    rise_m: float | None
    distance_m: float | None
    angle_deg: float | None
    limit_deg: float | None


class Shielding(TypedDict):
    """A wind profiler's obstacles. Without the north angle there are no beam sectors and no `limits`."""

    obstacles: list[ShieldingObstacle]
    north_deg: float | None
    highest_limit_deg: float
    beam_sectors: list[ArcEntry]
    limits: list[tuple[ArcEntry, float]]
