"""A station's verdict, and the exit status that goes with it."""

from collections import Counter
from enum import StrEnum

from lpsaudit.rules.model import Status


class Verdict(StrEnum):
    NON_COMPLIANT = "non_compliant"
    INCOMPLETE = "incomplete"
    COMPLIANT = "compliant"

    @staticmethod
    def of(counts: Counter[Status]) -> "Verdict":
        if counts[Status.FAIL]:
            return Verdict.NON_COMPLIANT
        if counts[Status.UNKNOWN] or not counts[Status.PASS]:
            return Verdict.INCOMPLETE
        return Verdict.COMPLIANT

    @property
    def exit_status(self) -> int:
        return {Verdict.COMPLIANT: 0, Verdict.NON_COMPLIANT: 1, Verdict.INCOMPLETE: 3}[self]
