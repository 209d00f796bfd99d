"""The types of a rod design and of a schedule of SPDs. They equal what `--format json` prints."""

from typing import NotRequired, TypedDict

from lpsaudit.auditing.result_types import BaseResult

FORMAT = 1

SPD_TABLES = ("power_spds", "signal_spds")


class RuleEntry(TypedDict):
    rule: str
    clause: str
    title: str


class RequirementEntry(RuleEntry):
    """The strictest requirement on one thing's margin."""

    id: str
    name: str
    margin_m: float | None
    required_m: float | None


class RodEntry(TypedDict):
    """`place` is `kept`, `moved` or `new`."""

    id: str
    x_m: float
    y_m: float
    base_m: float
    top_m: float
    present_top_m: float | None
    place: str


class ToDoEntry(TypedDict):
    """A finding that a proposal leaves open, and what to do about it."""

    id: str
    clause: str
    status: str
    thing: str
    what: str


class ProposalEntry(TypedDict):
    height_m: float
    set_by: list[RequirementEntry]
    rods: list[RodEntry]
    removed: list[str]
    to_be_earthed: list[str]
    margins: list[RequirementEntry]
    to_do: list[ToDoEntry]
    verdict: str


class RemedyEntry(ProposalEntry):
    """A proposal with another number of rods, or on a wider platform."""

    widening_m: float
    outline: list[list[float]] | None


class RodDesignResult(TypedDict):
    format: int
    station: str
    count: int | None
    proposal: ProposalEntry | None
    unequal: ProposalEntry | None
    exposed: list[RequirementEntry]
    obstructing: list[RuleEntry]
    remedies: list[RemedyEntry]
    elsewhere: list[RequirementEntry]
    unplaced: list[RequirementEntry]
    fixtures_surveyed: bool


class NamedThing(TypedDict):
    id: str
    name: str


class Citation(TypedDict):
    rule: str
    standard: str
    clause: str
    level: str


class SpecifiedValue(TypedDict):
    """What one field of an SPD must be. It has the keys of a `Citation` if a rule set the value."""

    relation: str
    value: object
    up_to: NotRequired[object]
    text: str
    rule: NotRequired[str]
    standard: NotRequired[str]
    clause: NotRequired[str]
    level: NotRequired[str]


class SpdEntry(TypedDict):
    """`undecided` are the fields whose limit waits for data."""

    table: str
    at: NotRequired[NamedThing]
    cable: NotRequired[NamedThing]
    level: str
    asked_by: list[Citation]
    specification: dict[str, SpecifiedValue]
    undecided: list[str]


class SpdScheduleResult(BaseResult):
    """It describes the station with these SPDs installed. `findings` are those on SPDs that stay open."""

    spds: list[SpdEntry]
