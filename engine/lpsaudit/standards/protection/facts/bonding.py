"""The bonding graph: what is joined to what, directly or at all.

Which bonds conduct is for the rules to say. The facts are handed that list as `conducting`.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import networkx as nx

from lpsaudit.core.i18n import t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, agreed, both, every, merge_unknowns, some
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import BOOLEAN, row, rows

CONDUCTING = "conducting_bonds"
"""The definition that lists the bonds which conduct."""


class Joint(NamedTuple):
    """Metal that touches metal. `truth` is unknown where it may or may not."""

    one: Row
    other: Row
    truth: Truth


class Bonding:
    """`conductors` has an edge for each bond that may conduct, keyed by its row, so parallel ones count.

    `built_in_joints` need no bond: a building is a node that joins its terminals to its foundation
    electrode, and a unit touches its rack. `metal` holds the bonds and joints that are sure.
    `unplaced` are the bonds that may lie anywhere: those not surveyed, and those with an end in doubt.
    """

    def __init__(self, context: EvaluationContext, conducting: Selection) -> None:
        self.conductors: nx.MultiGraph[Row] = nx.MultiGraph()
        unplaced: dict[Row, Truth] = {}
        for bond, conducts in conducting.members.items():
            if (doubted_ends := context.lacks(bond, "from", "to")) is not None:
                unplaced[bond] = doubted_ends
            else:
                ends = context.value(bond, "from"), context.value(bond, "to")
                truth = every([conducts, *map(context.is_there, ends)])
                self.conductors.add_edge(*ends, key=bond, truth=truth)
        self.unplaced = Selection(unplaced, conducting.rest, rest_is_unlisted=True)
        joints = (*_rebar_joints(context), *_rack_joints(context))
        self.built_in_joints = [joint for joint in joints if joint.truth is not False]
        self._joints = [*map(Joint._make, self.conductors.edges(data="truth")), *self.built_in_joints]
        self.metal: nx.Graph[Row] = nx.Graph((a, b) for a, b, truth in self._joints if truth is True)

    def bonds(self, one: Row, other: Row) -> Selection:
        """Between two things that are neighbours in `conductors`."""
        return Selection({bond: edge["truth"] for bond, edge in self.conductors[one][other].items()})

    def group(self, thing: Row) -> Row:
        """One row that stands for all that is surely connected to `thing`."""
        return self._groups.get(thing, thing)

    @cached_property
    def doubtful(self) -> "nx.MultiGraph[Row]":
        """The groups, with an edge for each joint that may or may not connect two of them."""
        graph: nx.MultiGraph[Row] = nx.MultiGraph()
        for a, b, truth in self._joints:
            if self.group(a) is not self.group(b):
                graph.add_edge(self.group(a), self.group(b), truth=truth)
        return graph

    @cached_property
    def _groups(self) -> dict[Row, Row]:
        found: dict[Row, Row] = {}
        for component in nx.connected_components(self.metal):
            found |= dict.fromkeys(component, next(iter(component)))
        return found


def _rebar_joints(context: EvaluationContext) -> Iterator[Joint]:
    for terminal, is_there in context.rows("terminals").members.items():
        is_sound = both(is_there, _is_one_of(context, terminal, "rebar_joint", "welded", "clamped"))
        yield from _joints_to(context, terminal, _buildings(context, terminal, "location"), is_sound)
    for electrode, is_there in context.rows("electrodes").members.items():
        is_foundation = both(is_there, _is_one_of(context, electrode, "kind", "foundation"))
        yield from _joints_to(context, electrode, _buildings(context, electrode, "building"), is_foundation)
        sharing = _named(context, electrode, "also_serves", "buildings")
        yield from _joints_to(context, electrode, sharing, is_foundation)


def _rack_joints(context: EvaluationContext) -> Iterator[Joint]:
    for unit, is_there in context.rows("equipment").members.items():
        yield from _joints_to(
            context, unit, _named(context, unit, "mounted_in", "equipment", "parts"), is_there
        )


def _joints_to(
    context: EvaluationContext, thing: Row, others: dict[Row, Truth], is_joined: Truth
) -> Iterator[Joint]:
    for other, is_named in others.items():
        yield Joint(thing, other, every([is_joined, is_named, context.is_there(other)]))


def _is_one_of(context: EvaluationContext, thing: Row, field: str, *choices: str) -> Truth:
    value = context.value(thing, field)
    if not isinstance(value, Unknown):
        return value in choices
    return agreed((each in choices for each in value.among), value) if value.among else value


def _named(context: EvaluationContext, thing: Row, field: str, *tables: str) -> dict[Row, Truth]:
    """The rows that an optional field names. While it is doubted, any row of the tables may be meant."""
    value = context.value(thing, field, None)
    if isinstance(value, Unknown):
        return {each: value for table in tables for each in context.rows(table).members}
    return dict.fromkeys([value] if isinstance(value, Row) else value or (), True)


def _buildings(context: EvaluationContext, thing: Row, field: str) -> dict[Row, Truth]:
    """The building that a field names, itself or by one of its rooms. If that is not known, any may be."""
    place = context.value(thing, field)
    if isinstance(place, Unknown):
        return dict.fromkeys(context.rows("buildings").members, place)
    if place is not None and place.table == "rooms":
        around = _buildings(context, place, "building")
        return {building: both(truth, context.is_there(place)) for building, truth in around.items()}
    return {} if place is None else {place: True}


def joins(context: EvaluationContext, link: Row, one: Selection, other: Selection) -> Truth:
    """Whether the link runs between the two lists, whether or not it conducts."""
    start, end = context.value(link, "from"), context.value(link, "to")
    return some((both(_is_in(start, one), _is_in(end, other)), both(_is_in(end, one), _is_in(start, other))))


def _is_in(end: Row | Unknown | None, among: Selection) -> Truth:
    return both(end, among.exists()) if isinstance(end, Unknown) else among.contains(end)


def bonded_to(context: EvaluationContext, thing: Row, among: Selection, conducting: Selection) -> Selection:
    bonding = context.memoized(Bonding, conducting)
    neighbours = {
        other: both(among.contains(other), bonding.bonds(thing, other).exists())
        for other in bonding.conductors.adj.get(thing, ())
    }
    unplaced = bonding.unplaced.uncertainty()
    rest = None if unplaced is None or among.exists() is False else unplaced
    return Selection({other: truth for other, truth in neighbours.items() if truth is not False}, rest)


def bonds_between(
    context: EvaluationContext, one: Selection, other: Selection, conducting: Selection
) -> Selection:
    bonding = context.memoized(Bonding, conducting)
    parts = [
        (bonding.bonds(thing, end), both(belongs, reached))
        for thing, belongs in one.members.items()
        for end, reached in bonded_to(context, thing, other, conducting).members.items()
    ]
    # A row that is not listed has no listed bond, but a side that is simply unknown may have any.
    unknown_side = Selection({}, None if one.rest_is_unlisted else one.rest)
    return Selection.union([*parts, (bonding.unplaced, True), (unknown_side, True)])


def connected(context: EvaluationContext, thing: Row, among: Selection, conducting: Selection) -> Truth:
    bonding = context.memoized(Bonding, conducting)
    group = bonding.group(thing)
    if context.memoized(_groups_of, bonding, among).get(group) is True:
        return True
    perhaps = context.memoized(_groups_in_reach, bonding, among).get(group, False)
    unlisted = (among.rest, bonding.unplaced.uncertainty())
    return some([perhaps, *(unknown for unknown in unlisted if unknown is not None)])


def _groups_of(context: EvaluationContext, bonding: Bonding, among: Selection) -> dict[Row, Truth]:
    groups = ((Selection.of(bonding.group(thing)), truth) for thing, truth in among.members.items())
    return dict(Selection.union(groups).members)


def _groups_in_reach(context: EvaluationContext, bonding: Bonding, among: Selection) -> dict[Row, Truth]:
    """Each group that may reach one of the list, with what is unknown on its shortest ways there."""
    found = dict(context.memoized(_groups_of, bonding, among))
    graph = bonding.doubtful
    layers = nx.bfs_layers(graph, [group for group in found if group in graph])
    for nearer, layer in pairwise(map(set, layers)):
        for group in layer:
            steps: Iterable[tuple[Row, Row, Truth]] = graph.edges(group, data="truth")
            found[group] = merge_unknowns(both(truth, found[end]) for _, end, truth in steps if end in nearer)
    return found


def _path(context: EvaluationContext, thing: Row, among: Selection, conducting: Selection) -> str | None:
    bonding = context.memoized(Bonding, conducting)
    target = next((row for row in among.sure if bonding.group(row) is bonding.group(thing)), thing)
    if target is thing:
        return None
    stops = nx.shortest_path(bonding.metal, thing, target)
    names = (
        t("facts.rebar", building=stop.site_name) if stop.table == "buildings" else stop.site_name
        for stop in stops
    )
    return t("facts.path", stops=" → ".join(names))


FUNCTIONS = {
    "joins": Function("facts.joins", [row("bonds", "feeders", "cables"), rows(), rows()], BOOLEAN, joins),
    "bonded_to": Function("facts.bonded_to", [row(), rows()], 1, bonded_to, implied=[CONDUCTING]),
    "bonds_between": Function(
        "facts.bonds_between", [rows(), rows()], rows("bonds"), bonds_between, implied=[CONDUCTING]
    ),
    "connected": Function(
        "facts.connected", [row(), rows()], BOOLEAN, connected, trace=_path, implied=[CONDUCTING]
    ),
}
