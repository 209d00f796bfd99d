"""The types of an audit's result. They equal its JSON, which schemas/result.schema.json describes.

Documents are made from these alone, so this module imports nothing that judges.
Keys under "Added to format 1" are absent from a result that the first release stored.
"""

from typing import Any, NotRequired, TypedDict

FORMAT = 1

STATUSES = ("fail", "warn", "unknown", "pass", "not_applicable")
"""Worst first."""
BREACHES = ("fail", "warn")
OPEN = ("fail", "warn", "unknown")
"""The statuses that call for action."""


class Position(TypedDict, total=False):
    """A line, or a sheet and a cell, of the input. It is empty if there is no one place."""

    line: int
    sheet: str
    cell: str | None


class StationEntry(TypedDict):
    id: str
    name: str
    type: str
    stage: str
    date: str | None
    # Added to format 1
    type_text: str


class LabelledValue(TypedDict):
    """A parameter or a definition of the rules."""

    label: str
    value: bool | int | float | str | None
    text: str


class ReportedValue(LabelledValue):
    derivation: list[str]


class OverriddenValue(LabelledValue):
    default: str
    pack: str


class CheckEntry(TypedDict):
    """One comparison that decides a finding."""

    label: str
    found: str
    required: str
    holds: bool | None
    # If it read one field:
    id: NotRequired[str]
    field: NotRequired[str | None]
    # If it compared two exact numbers:
    value: NotRequired[float]
    relation: NotRequired[str]
    limit: NotRequired[float]
    unit: NotRequired[str]


class MissingEntry(TypedDict):
    """A field of a row, a field of an absent record (no `id`), or a whole table (no `field`)."""

    table: str
    id: str | None
    field: str | None
    label: str
    inexact: bool
    question: NotRequired[str]
    doubt: str | None
    source: Position


class DoubtedCell(TypedDict):
    id: str
    field: str | None
    text: str
    source: Position


class DoubtEntry(TypedDict):
    cause: str
    advice: str
    cells: list[DoubtedCell]


class AcceptedEntry(TypedDict):
    reason: str
    until: str
    state: str


class FindingHeading(TypedDict):
    """Which rule and which thing a finding is about."""

    id: str
    rule: str
    standard: str
    clause: str
    level: str
    title: str
    thing: str


class Finding(FindingHeading):
    """What one rule says of one thing."""

    status: str
    subjects: list[str]
    place: str
    message: str
    found: str
    required: str
    checks: list[CheckEntry]
    missing: list[MissingEntry]
    doubts: list[DoubtEntry]
    derivation: list[str]
    assumptions: list[str]
    attested: bool
    source: Position
    fix: str | None
    read: NotRequired[dict[str, list[str]]]
    accepted: NotRequired[AcceptedEntry]
    # Added to format 1
    pack: str
    requirement: str
    breach: str | None
    cause: NotRequired[str]
    """The id of the breach that this one only follows from. Documents give the two as one problem."""


class ThingEntry(TypedDict):
    """A row that a finding names."""

    table: str
    name: str
    place: str
    source: Position
    drawing: NotRequired[str]


class RowEntry(TypedDict):
    """A row of the inventory as people read it. `texts` has the fields that were given, but for the id."""

    id: str
    name: str
    place: str
    texts: dict[str, str]
    number: NotRequired[int]
    """Of a test point: its place in the walk round the site."""


class TableEntry(TypedDict):
    """`labels` are those of its fields. A single record, such as the station, is a table of one row."""

    label: str
    labels: dict[str, str]
    rows: list[RowEntry]


class ClauseLimit(TypedDict):
    """A clause of which the rules leave something unchecked."""

    clause: str
    summary: str
    limits: str


class AppliedPack(TypedDict):
    id: str
    standard: str | None
    title: str | None
    version: str | None
    built_in: bool
    sha256: str
    # Added to format 1
    chapters: dict[str, str]
    unchecked: list[ClauseLimit]


class FileEntry(TypedDict):
    file: str
    sha256: str


class InputEntry(FileEntry):
    tiles: NotRequired[list[FileEntry]]


class Judged(TypedDict):
    """The worst status among some findings on a thing, and the clauses that have it.

    With no such finding, the status is `not_applicable`.
    """

    status: str
    clauses: list[str]


class MarginEntry(Judged):
    """How far a thing is from the rolling sphere. Its status and clauses were added to format 1."""

    margin_m: float
    exact: bool
    endless_plane_margin_m: float | None
    sphere_radius_m: float
    sphere_centre_m: list[float]
    closest_point_m: list[float]
    required_m: NotRequired[float]


class ConductorEntry(TypedDict):
    """A rod or a wire. One that is not known to be earthed does not stop the sphere."""

    start_m: list[float]
    end_m: list[float]
    stops_sphere: bool


class BuildingEntry(TypedDict):
    outline_m: list[list[float]]
    height_m: float


class BallEntry(TypedDict):
    centre_m: list[float]
    radius_m: float


class BoxEntry(TypedDict):
    low_m: list[float]
    high_m: list[float]


class SceneEntry(TypedDict):
    """The shapes, by id, of what stops the rolling sphere and of what is protected (`balls` and `boxes`)."""

    conductors: dict[str, ConductorEntry]
    buildings: dict[str, BuildingEntry]
    balls: dict[str, BallEntry]
    boxes: dict[str, BoxEntry]


class NetworksEntry(TypedDict):
    """What is connected to what, by id. A bond or a feeder has its two ends, and an SPD its host."""

    bonds: dict[str, list[str]]
    broken_bonds: list[str]
    joints: list[list[str]]
    earthing: dict[str, str]
    feeders: dict[str, list[str]]
    spds: dict[str, str]


class ReadingEntry(Judged):
    id: str
    limit: NotRequired[str]


class ReadingsEntry(TypedDict):
    """Test points of one table. The statuses are about `fields` or, if there are none, the whole row."""

    table: str
    fields: list[str]
    rows: list[ReadingEntry]


class StopEntry(TypedDict):
    """A floor or a room, and the ids of its test points in the order of their numbers."""

    name: str
    points: list[str]


class AreaEntry(TypedDict):
    """A building, or something in the open, whose outline is one point. An unknown outline is empty."""

    name: str
    outline_m: list[list[float]]
    stops: list[StopEntry]


class PeriodicTest(TypedDict):
    """A test that must be repeated: when it was last made, and the status and message of its finding.

    An excerpt has only those whose findings it has.
    """

    label: str
    date: str | None
    status: str
    message: str


class BaseResult(TypedDict):
    """What the result of a design shares with that of an audit, so that both can be worded alike."""

    format: int
    language: str
    station: StationEntry
    grade: int | None
    verdict: str
    values: dict[str, ReportedValue]
    findings: list[Finding]
    things: dict[str, ThingEntry]
    overrides: dict[str, OverriddenValue]
    rules: list[AppliedPack]
    lpsaudit: str
    # Added to format 1
    tables: dict[str, TableEntry]


class AuditResult(BaseResult):
    """One station's audit. Subjects fill in the grade, `protection`, `tiles` and the last five keys."""

    counts: dict[str, int]
    protection: dict[str, MarginEntry]
    doubts: list[DoubtEntry]
    assumptions: dict[str, LabelledValue]
    input: InputEntry
    # An excerpt, which is never stored, lacks these two.
    rule_digests: NotRequired[dict[str, str]]
    inventory: NotRequired[dict[str, Any]]
    # Added to format 1
    grade_text: str | None
    periodic_tests: list[PeriodicTest]
    scene: NotRequired[SceneEntry]
    # An excerpt lacks these three as well.
    networks: NotRequired[NetworksEntry]
    readings: NotRequired[dict[str, ReadingsEntry]]
    route: NotRequired[list[AreaEntry]]
