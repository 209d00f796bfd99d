"""Unusable input: where it is, what is wrong and how to mend it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple

from lpsaudit.core.i18n import t

UNUSABLE = 2
"""The exit status for unusable input or usage."""
QUOTED_LENGTH = 60
"""How many characters of a user's text a message repeats."""


class Source(NamedTuple):
    """A place in a user's file: a line, a sheet's cell, or the file as a whole."""

    file: str
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.sheet is not None:
            return f"{self.file} [{self.sheet}]{self.cell or ''}"
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault. `message` gives the cause and the mend, in the language current when it was found."""

    message: str
    source: Source | None = None

    def __str__(self) -> str:
        return f"{self.source}: {self.message}" if self.source else self.message


class InputError(Exception):
    """The input cannot be used. `problems` holds every fault found, not only the first."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


@contextmanager
def collecting(problems: list[Problem]) -> Iterator[None]:
    """Add the faults of the block to `problems` and go on, so that the user sees them all in one run."""
    try:
        yield
    except InputError as error:
        problems += error.problems


def worst_exit_status(statuses: Iterable[int]) -> int:
    """Unusable input, then a breach, then missing data."""
    return min(statuses, key=(UNUSABLE, 1, 3, 0).index)


def refusal(key: str, source: Source | None = None, /, **values: object) -> InputError:
    """An error with the one catalogue message `key`."""
    return InputError(Problem(t(key, **values), source))


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest known word, or nothing if none is close."""
    closest = get_close_matches(word, list(known), n=1)
    return t("common.did_you_mean", word=closest[0]) if closest else ""


def shortened(text: str) -> str:
    """A user's text on one short line, to quote in a message."""
    line = "".join(char if char.isprintable() else " " for char in text[:QUOTED_LENGTH])
    return f"{line}…" if len(text) > QUOTED_LENGTH else line
