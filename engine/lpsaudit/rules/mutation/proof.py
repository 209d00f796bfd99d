"""Trying every mutant of a pack against its examples."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from lpsaudit.core.errors import InputError
from lpsaudit.rules.examples import Example, ExampleRunner
from lpsaudit.rules.files import PackFiles
from lpsaudit.rules.language.functions import Facts
from lpsaudit.rules.mutation.entries import PackEntries, PackEntry
from lpsaudit.rules.mutation.mutants import Mutant, mutants_of


@dataclass
class Proof:
    """`stale` are the entries of `equivalent_mutants` that name no mutant, or one that is noticed."""

    noticed: int = 0
    equivalent: int = 0
    survivors: list[Mutant] = field(default_factory=list)
    stale: list[Any] = field(default_factory=list)


def prove(pack: PackFiles, bench: ExampleRunner, examples: Mapping[str, Sequence[Example]]) -> Proof:
    """`pack` is one of the bench's. `examples` are those of its rules, by id, and must all come out right."""
    proof, entries, position = Proof(), PackEntries(bench.packs, bench.facts), bench.packs.index(pack)
    units = tuple(bench.rules.packs[position].vocabulary.units)
    excuses: dict[tuple[str, str], list[Any]] = defaultdict(list)
    for written in pack.entries("equivalent_mutants"):
        excuses[written["in"], " ".join(written["change"].split())].append(written)
    for entry in (each for each in entries.all if each.pack == position):
        trial = _Trial(entry, entries, bench.facts, examples)
        for mutant in mutants_of(entry, units):
            noticed = trial.notices(mutant)
            if noticed is not False:
                proof.noticed += bool(noticed)
            elif listed := excuses[entry.name, mutant.change]:
                proof.equivalent += 1
                listed.pop(0)
            else:
                proof.survivors.append(mutant)
    proof.stale = [written for listed in excuses.values() for written in listed]
    return proof


class _Trial:
    """The examples that changes to one entry can reach."""

    def __init__(
        self, entry: PackEntry, entries: PackEntries, facts: Facts, examples: Mapping[str, Sequence[Example]]
    ) -> None:
        self._entries = entries
        self._facts = facts
        self._rules = entries.rules_that_need(entry)
        self._examples = [(rule.name, example) for rule in self._rules for example in examples[rule.name]]

    def notices(self, mutant: Mutant) -> bool | None:
        """None for a change that the type check refuses, which no pack could hold."""
        try:
            bench = ExampleRunner(
                self._entries.excerpt(self._rules, mutant.entry, mutant.written), self._facts
            )
        except InputError:
            return None
        for position, (id, example) in enumerate(self._examples):
            if _goes_wrong(bench, id, example):
                # What noticed one change is the likeliest to notice the next.
                self._examples.insert(0, self._examples.pop(position))
                return True
        return False


def _goes_wrong(bench: ExampleRunner, id: str, example: Example) -> bool:
    try:
        return bench.failure(id, example) is not None
    except InputError:  # the example speaks of something that the change took away
        return True
