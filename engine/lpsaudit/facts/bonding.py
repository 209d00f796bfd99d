"""The bonding graph: what is joined to what, directly or at all.

Which bonds conduct is for the rules to say. The facts are handed that list as `conducting`.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import networkx as nx

from lpsaudit.i18n import t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, agreed, both, doubt, every, some
from lpsaudit.rules.language.scope import Survey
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

    def __init__(self, survey: Survey, conducting: Selection) -> None:
        self.conductors: nx.MultiGraph[Row] = nx.MultiGraph()
        adrift: dict[Row, Truth] = {}
        for bond, conducts in conducting.members.items():
            if (doubted_ends := survey.lacks(bond, "from", "to")) is not None:
                adrift[bond] = doubted_ends
            else:
                ends = survey.value(bond, "from"), survey.value(bond, "to")
                truth = every([conducts, *map(survey.is_there, ends)])
                self.conductors.add_edge(*ends, key=bond, truth=truth)
        self.unplaced = Selection(adrift, conducting.rest, rest_is_unlisted=True)
        joints = (*_rebar_joints(survey), *_rack_joints(survey))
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


def _rebar_joints(survey: Survey) -> Iterator[Joint]:
    for terminal, is_there in survey.rows("terminals").members.items():
        is_sound = both(is_there, _is_one_of(survey, terminal, "rebar_joint", "welded", "clamped"))
        yield from _joints_to(survey, terminal, _buildings(survey, terminal, "location"), is_sound)
    for electrode, is_there in survey.rows("electrodes").members.items():
        is_foundation = both(is_there, _is_one_of(survey, electrode, "kind", "foundation"))
        yield from _joints_to(survey, electrode, _buildings(survey, electrode, "building"), is_foundation)
        sharing = _named(survey, electrode, "also_serves", "buildings")
        yield from _joints_to(survey, electrode, sharing, is_foundation)


def _rack_joints(survey: Survey) -> Iterator[Joint]:
    for unit, is_there in survey.rows("equipment").members.items():
        yield from _joints_to(
            survey, unit, _named(survey, unit, "mounted_in", "equipment", "parts"), is_there
        )


def _joints_to(survey: Survey, thing: Row, others: dict[Row, Truth], is_joined: Truth) -> Iterator[Joint]:
    for other, is_meant in others.items():
        yield Joint(thing, other, every([is_joined, is_meant, survey.is_there(other)]))


def _is_one_of(survey: Survey, thing: Row, field: str, *choices: str) -> Truth:
    value = survey.value(thing, field)
    if not isinstance(value, Unknown):
        return value in choices
    return agreed((each in choices for each in value.among), value) if value.among else value


def _named(survey: Survey, thing: Row, field: str, *tables: str) -> dict[Row, Truth]:
    """The rows that an optional field names. While it is doubted, any row of the tables may be meant."""
    value = survey.value(thing, field, None)
    if isinstance(value, Unknown):
        return {each: value for table in tables for each in survey.rows(table).members}
    return dict.fromkeys([value] if isinstance(value, Row) else value or (), True)


def _buildings(survey: Survey, thing: Row, field: str) -> dict[Row, Truth]:
    """The building that a field names, itself or by one of its rooms. If that is not known, any may be."""
    place = survey.value(thing, field)
    if isinstance(place, Unknown):
        return dict.fromkeys(survey.rows("buildings").members, place)
    if place is not None and place.table == "rooms":
        around = _buildings(survey, place, "building")
        return {building: both(truth, survey.is_there(place)) for building, truth in around.items()}
    return {} if place is None else {place: True}


def joins(survey: Survey, link: Row, one: Selection, other: Selection) -> Truth:
    """Where a link runs, whether or not it conducts."""
    start, end = survey.value(link, "from"), survey.value(link, "to")
    return some((both(_is_in(start, one), _is_in(end, other)), both(_is_in(end, one), _is_in(start, other))))


def _is_in(end: Row | Unknown | None, among: Selection) -> Truth:
    return both(end, among.exists()) if isinstance(end, Unknown) else among.contains(end)


def bonded_to(survey: Survey, thing: Row, among: Selection, conducting: Selection) -> Selection:
    bonding = survey.once(Bonding, conducting)
    neighbours = {
        other: both(among.contains(other), bonding.bonds(thing, other).exists())
        for other in bonding.conductors.adj.get(thing, ())
    }
    unplaced = bonding.unplaced.uncertainty()
    rest = None if unplaced is None or among.exists() is False else unplaced
    return Selection({other: truth for other, truth in neighbours.items() if truth is not False}, rest)


def bonds_between(survey: Survey, one: Selection, other: Selection, conducting: Selection) -> Selection:
    bonding = survey.once(Bonding, conducting)
    parts = [
        (bonding.bonds(thing, end), both(belongs, reached))
        for thing, belongs in one.members.items()
        for end, reached in bonded_to(survey, thing, other, conducting).members.items()
    ]
    # A row that is not listed has no listed bond, but a side that is simply unknown may have any.
    unknown_side = Selection({}, None if one.rest_is_unlisted else one.rest)
    return Selection.union([*parts, (bonding.unplaced, True), (unknown_side, True)])


def connected(survey: Survey, thing: Row, among: Selection, conducting: Selection) -> Truth:
    bonding = survey.once(Bonding, conducting)
    group = bonding.group(thing)
    if survey.once(_groups_of, bonding, among).get(group) is True:
        return True
    perhaps = survey.once(_groups_in_reach, bonding, among).get(group, False)
    unlisted = (among.rest, bonding.unplaced.uncertainty())
    return some([perhaps, *(unknown for unknown in unlisted if unknown is not None)])


def _groups_of(survey: Survey, bonding: Bonding, among: Selection) -> dict[Row, Truth]:
    groups = ((Selection.of(bonding.group(thing)), truth) for thing, truth in among.members.items())
    return dict(Selection.union(groups).members)


def _groups_in_reach(survey: Survey, bonding: Bonding, among: Selection) -> dict[Row, Truth]:
    """Each group that may reach one of the list, with what is unknown on its shortest ways there."""
    found = dict(survey.once(_groups_of, bonding, among))
    graph = bonding.doubtful
    layers = nx.bfs_layers(graph, [group for group in found if group in graph])
    for nearer, layer in pairwise(map(set, layers)):
        for group in layer:
            steps: Iterable[tuple[Row, Row, Truth]] = graph.edges(group, data="truth")
            found[group] = doubt(both(truth, found[end]) for _, end, truth in steps if end in nearer)
    return found


def _path(survey: Survey, thing: Row, among: Selection, conducting: Selection) -> str | None:
    bonding = survey.once(Bonding, conducting)
    target = next((row for row in among.sure if bonding.group(row) is bonding.group(thing)), thing)
    if target is thing:
        return None
    stops = nx.shortest_path(bonding.metal, thing, target)
    names = (
        t("facts.rebar", building=stop.name) if stop.table == "buildings" else stop.name for stop in stops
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
