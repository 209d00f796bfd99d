"""Runs a pack's examples against each of its mutants."""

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
class MutationResult:
    """`stale` are the entries of `equivalent_mutants` that name no mutant, or one that is noticed."""

    noticed: int = 0
    equivalent: int = 0
    survivors: list[Mutant] = field(default_factory=list)
    stale: list[Any] = field(default_factory=list)


def prove(
    pack: PackFiles, runner: ExampleRunner, examples: Mapping[str, Sequence[Example]]
) -> MutationResult:
    """`pack` is one of the runner's. `examples` are those of its rules, by id, and must all pass."""
    result, entries, position = (
        MutationResult(),
        PackEntries(runner.packs, runner.facts),
        runner.packs.index(pack),
    )
    units = tuple(runner.rules.packs[position].vocabulary.units)
    equivalents: dict[tuple[str, str], list[Any]] = defaultdict(list)
    for written in pack.entries("equivalent_mutants"):
        equivalents[written["in"], " ".join(written["change"].split())].append(written)
    for entry in (each for each in entries.all if each.pack == position):
        tester = _MutantTester(entry, entries, runner.facts, examples)
        for mutant in mutants_of(entry, units):
            noticed = tester.notices(mutant)
            if noticed is not False:
                result.noticed += bool(noticed)
            elif listed := equivalents[entry.name, mutant.change]:
                result.equivalent += 1
                listed.pop(0)
            else:
                result.survivors.append(mutant)
    result.stale = [written for listed in equivalents.values() for written in listed]
    return result


class _MutantTester:
    """Runs the examples that a change to one entry can affect."""

    def __init__(
        self, entry: PackEntry, entries: PackEntries, facts: Facts, examples: Mapping[str, Sequence[Example]]
    ) -> None:
        self._entries = entries
        self._facts = facts
        self._rules = entries.rules_that_need(entry)
        self._examples = [(rule.name, example) for rule in self._rules for example in examples[rule.name]]

    def notices(self, mutant: Mutant) -> bool | None:
        """Whether an example fails on the mutant; None if the mutant does not pass the type check."""
        try:
            runner = ExampleRunner(
                self._entries.excerpt(self._rules, mutant.entry, mutant.written), self._facts
            )
        except InputError:
            return None
        for position, (id, example) in enumerate(self._examples):
            if _fails(runner, id, example):
                # An example that caught one mutant is likely to catch the next, so it is tried first.
                self._examples.insert(0, self._examples.pop(position))
                return True
        return False


def _fails(runner: ExampleRunner, id: str, example: Example) -> bool:
    try:
        return runner.failure(id, example) is not None
    except InputError:  # the example uses something that the change removed
        return True
