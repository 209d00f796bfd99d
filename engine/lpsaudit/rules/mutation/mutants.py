"""Every small change to one entry of a pack."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tree import Map, Scalar, Seq
from lpsaudit.rules.mutation.edits import Edit, edits_of
from lpsaudit.rules.mutation.entries import PackEntry

_CHOICES = {"level": ("shall", "should"), "empty": ("breach", "unknown", "not_applicable")}
# Each key that holds expressions, and the words that take its effect away.
_DROPPED_BY = {
    **dict.fromkeys(("applies", "when", "where", "require"), ("true",)),
    **dict.fromkeys(("value", "for", "clause_by", "clause_from"), ()),
    **dict.fromkeys(("deferred", "doubt_if"), ("false",)),
}

_Path = Sequence[str | int]


class Mutant(NamedTuple):
    """`change` reads `where: a → true`. It holds no line number, so a list of equivalents can quote it."""

    entry: PackEntry
    change: str
    source: Source
    written: Map


def mutants_of(entry: PackEntry, units: tuple[str, ...] = ()) -> Iterator[Mutant]:
    if entry.section == "overrides":  # a user's own choice, which the examples of another pack cannot know
        return
    seen: Counter[str] = Counter()
    for place, path, text, edit in _edits(entry.written, units):
        change = " ".join(f"{place}: {edit.before} → {edit.after}".split())
        seen[change] += 1
        if seen[change] > 1:
            change += f" ({seen[change]})"
        yield Mutant(entry, change, text.source, _with(entry.written, path, Scalar(edit.text, text.source)))


def _edits(written: Any, units: tuple[str, ...]) -> Iterator[tuple[str, _Path, Scalar, Edit]]:
    for key, value in written.items():
        for word in _CHOICES.get(key, ()):
            if word != value:
                yield key, [key], value, Edit(value, word, word)
        if key in _DROPPED_BY:
            yield from _in_expressions(key, [key], value, _DROPPED_BY[key], units)
    for index, case in enumerate(written.get("cases", ())):
        for key, instead in (("when", "true"), ("then", "unknown")):
            if key in case:
                yield from _in_expressions(
                    f"case {index + 1} {key}", ["cases", index, key], case[key], [instead], units
                )


def _in_expressions(
    place: str, path: _Path, written: Scalar | list[Scalar], instead: Sequence[str], units: tuple[str, ...]
) -> Iterator[tuple[str, _Path, Scalar, Edit]]:
    if isinstance(written, Scalar):
        yield from ((place, path, written, edit) for edit in edits_of(written, *instead, units=units))
        return
    # One of several deferrals that must all hold is dropped like any other conjunct.
    for index, text in enumerate(written):
        yield from _in_expressions(
            place, [*path, index], text, ["true"] if len(written) > 1 else instead, units
        )


def _with(tree: Any, path: _Path, text: Scalar) -> Any:
    """A copy with `text` at `path`. The original may be shared through a YAML anchor."""
    if not path:
        return text
    copy: Any = (Map if isinstance(tree, Map) else Seq)(tree, tree.source)
    copy[path[0]] = _with(tree[path[0]], path[1:], text)
    return copy
