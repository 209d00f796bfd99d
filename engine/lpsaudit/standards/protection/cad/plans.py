"""Tells the plan that is to be read from the others in its model space, and its things from their symbols."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import listed
from lpsaudit.standards.protection.cad.mapping import DrawingMap
from lpsaudit.standards.protection.cad.recognise import (
    DrawnThing,
    Label,
    RecognisedItems,
    footprint,
    position,
)
from lpsaudit.standards.protection.cad.remarks import ImportRemarks
from lpsaudit.standards.protection.cad.shapes import span
from lpsaudit.standards.protection.sphere.zones import Window

_OTHER_VIEW = re.compile(
    r"(?:层|基础|接地|机房)\w{0,4}平面|立面|剖面|大样|详图|^图 *例|FLOOR PLAN|\bSECTION\b|\bDETAIL\b|^LEGEND",
    re.I,
)
_ROOF_VIEW = re.compile(r"(?:屋面|屋顶|防雷|平台)\w{0,4}平面|ROOF PLAN", re.I)
_LONGEST_TITLE = 30
# In metres:
_APART = 4.0
"""Things that are farther from each other may be in different plans."""
_TITLE_REACH = 12.0
_CAPTION_REACH = 5.0
_BASE_PLATE = 0.75
_SAME_PLACE = 0.01


@dataclass(eq=False)
class _Group:
    """Things that lie close together. `area` is the box round them."""

    area: shapely.Polygon
    things: list[DrawnThing]

    def has(self, *tables: str) -> bool:
        return any(thing.table in tables for thing in self.things)

    @property
    def window(self) -> str:
        return "--window=" + ",".join(f"{number:.0f}" for number in self.area.bounds)


def choose_plan(
    found: RecognisedItems,
    window: Window | None,
    known: Collection[str],
    metres_per_unit: float,
    remarks: ImportRemarks,
) -> None:
    """Keep what is in the window; without one, drop the plans beside the one that has the radome.

    `known` are the inventory's ids and names.
    """
    if window:
        _keep(found, shapely.box(*window).intersects, remarks)
        return
    groups = _groups(found.things, _APART / metres_per_unit)
    main = _main_group(groups)
    if main is None:
        return
    labels: dict[_Group, list[Label]] = {group: [] for group in groups}
    for label in found.labels:
        group = _nearest(groups, label.anchor)
        if group.area.distance(label.anchor) * metres_per_unit <= _TITLE_REACH:
            labels[group].append(label)
    others = [each for each in groups if each is not main and _is_other_view(each, main, labels, known)]
    if others:
        _keep(found, lambda geometry: _nearest(groups, geometry) not in others, remarks)
        remarks.caution("cad.caution.other_plans", windows=listed(each.window for each in others))


def drop_legend_symbols(
    found: RecognisedItems, drawing_map: DrawingMap, metres_per_unit: float, remarks: ImportRemarks
) -> None:
    """Drop each air termination off the buildings that has no values, and only its kind's name after it."""
    roofs = shapely.union_all([footprint(each) for each in found.things if each.table == "buildings"])

    def is_caption(label: Label, thing: DrawnThing) -> bool:
        meaning = drawing_map.meaning(label.text)
        _, south, east, north = footprint(thing).bounds
        beside = shapely.box(east, south, east + _CAPTION_REACH / metres_per_unit, north)
        is_beside = beside.distance(label.anchor) * metres_per_unit <= _BASE_PLATE
        return is_beside and meaning is not None and meaning.what == thing.table

    symbols = [
        thing
        for thing in found.things
        if thing.table in ("rods", "wires")
        and not (thing.texts or thing.levels or roofs.intersects(footprint(thing)))
        and any(is_caption(label, thing) for label in found.labels)
    ]
    _drop(found, symbols, "legend", remarks)


def drop_bolts(found: RecognisedItems, metres_per_unit: float, remarks: ImportRemarks) -> None:
    """Drop the small shapes round a rod, on its layer."""
    rods = [thing for thing in found.things if thing.table == "rods"]
    places = [shapely.Point(position(rod).vec2) for rod in rods]
    index, bolts = shapely.STRtree(places), set()
    for rod, place in zip(rods, places, strict=True):
        near = index.query(place, "dwithin", _BASE_PLATE / metres_per_unit)
        around = [each for each in near if places[each].distance(place) * metres_per_unit > _SAME_PLACE]
        middle = shapely.MultiPoint([places[each] for each in around]).centroid
        is_ringed = len(around) > 2 and middle.distance(place) * metres_per_unit <= _SAME_PLACE
        for other in (rods[each] for each in around):
            is_lesser = rod.is_block or 0 < 2 * span(other.points) <= span(rod.points)
            if not other.is_block and (is_ringed or is_lesser):
                bolts.add(other)
    _drop(found, [rod for rod in rods if rod in bolts], "bolts", remarks)


def _groups(things: Sequence[DrawnThing], apart: float) -> list[_Group]:
    boxes = [
        footprint(thing).envelope.buffer(apart / 2, cap_style="square", join_style="mitre")
        for thing in things
    ]
    index = shapely.STRtree(boxes)
    return [
        _Group(part.envelope, [things[each] for each in sorted(index.query(part, "intersects"))])
        for part in shapely.get_parts(shapely.union_all(boxes))
    ]


def _main_group(groups: Sequence[_Group]) -> _Group | None:
    """The group with the radome; of several, the one that has air terminations."""
    with_radome = [group for group in groups if group.has("radome")]
    candidates = [group for group in with_radome if group.has("rods", "wires")] or with_radome
    if len(candidates) > 1:
        file = Source(candidates[0].things[0].item.model_space.file)
        raise refusal("cad.several_plans", file, windows=listed(group.window for group in candidates))
    return next(iter(candidates), None)


def _is_other_view(
    group: _Group, main: _Group, labels: dict[_Group, list[Label]], known: Collection[str]
) -> bool:
    """Whether it shows the station again. A neighbouring building or a mast does not."""

    def is_titled(each: _Group, title: re.Pattern[str]) -> bool:
        return any(len(label.text) <= _LONGEST_TITLE and title.search(label.text) for label in labels[each])

    def names(each: _Group) -> set[str]:
        texts = [text for thing in each.things for _, text in thing.texts]
        texts += [word for label in labels[each] for word in re.split(r"[\s=:：;；,，]", label.text)]
        return {text for text in texts if text in known}

    if group.has("radome"):
        return True
    if names(group) - names(main):
        return False
    return is_titled(group, _OTHER_VIEW) or (is_titled(group, _ROOF_VIEW) and is_titled(main, _ROOF_VIEW))


def _nearest(groups: Sequence[_Group], geometry: BaseGeometry) -> _Group:
    return min(groups, key=lambda group: (group.area.distance(geometry), group.area.area))


def _keep(found: RecognisedItems, is_kept: Callable[[BaseGeometry], object], remarks: ImportRemarks) -> None:
    _drop(found, [each for each in found.things if not is_kept(footprint(each))], "other_plan", remarks)
    found.labels = [label for label in found.labels if is_kept(label.anchor)]


def _drop(found: RecognisedItems, things: list[DrawnThing], reason: str, remarks: ImportRemarks) -> None:
    for thing in things:
        remarks.pass_over(reason, thing.item)
    dropped = set(things)
    found.things = [thing for thing in found.things if thing not in dropped]
