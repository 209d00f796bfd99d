"""What the rectification checklist needs beside the result. Findings are named by their ids."""

from typing import TypedDict


class Proof(TypedDict):
    """Steps after which a new audit passes every finding of a job."""

    steps: list[str]
    replaces_item: bool
    """Whether a step replaces something as a whole, and so states all of its ratings."""
    undecided_clauses: list[str]
    """Those that the steps bring into play, and that cannot be decided without `missing_values`."""
    missing_values: list[str]


class JobEntry(TypedDict):
    """One piece of work on site, with the breaches that it mends, worst first."""

    findings: list[str]
    proof: Proof | None


class Checklist(TypedDict):
    jobs: list[JobEntry]
    counts_after: dict[str, int] | None
    """The count of each status once every proved job is done; None if no job is proved."""
    clashes: list[str]
    """The breaches that arise only when the proved jobs are done together."""
    is_cut_short: bool
    """Whether the inventory was too big to search for every job's proof."""
