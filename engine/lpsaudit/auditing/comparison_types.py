"""The types of a comparison of two results. They equal its JSON, which docs/follow-up.md describes."""

from typing import Literal, NotRequired, TypedDict

from lpsaudit.auditing.result_types import AcceptedEntry, DoubtEntry, FindingHeading, InputEntry, StationEntry

BreachGroup = Literal["open", "new", "unverified", "closed"]
GROUPS: tuple[BreachGroup, ...] = ("open", "new", "unverified", "closed")
"""Every breach of either year is in one of these."""


class CodedMessage(TypedDict):
    code: str
    message: str


class ComparedAudit(TypedDict):
    station: StationEntry
    grade: int | None
    verdict: str
    counts: dict[str, int]
    input: InputEntry
    doubts: list[DoubtEntry]


class FindingState(TypedDict):
    status: str
    found: str
    required: str
    accepted: NotRequired[AcceptedEntry]


class ComparedBreach(FindingHeading):
    """A year that has no such finding is None. `cause` says why the breach is not verified."""

    before: FindingState | None
    after: FindingState | None
    cause: NotRequired[CodedMessage]


class Drift(FindingHeading):
    """A measure that passed both times, and the `share` of its headroom that it has used up."""

    label: str
    before: float
    after: float
    relation: str
    limit: float
    unit: str
    share: float


class Trend(TypedDict):
    """A reading that has changed. `change` is relative, and None for a bound or a count."""

    id: str
    thing: str
    field: str
    label: str
    before: str
    after: str
    change: float | None
    doubted: bool


class ResultComparison(TypedDict):
    format: int
    language: str
    before: ComparedAudit
    after: ComparedAudit
    cautions: list[CodedMessage]
    open: list[ComparedBreach]
    new: list[ComparedBreach]
    unverified: list[ComparedBreach]
    closed: list[ComparedBreach]
    drifting: list[Drift]
    drift_share: float
    trends: list[Trend]
