"""The walk round a site: building by building, from its earth up to its roof. It numbers the test points."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from lpsaudit.auditing.result_types import AreaEntry, AuditResult, StopEntry
from lpsaudit.core.i18n import t
from lpsaudit.core.values.kinds import ROOF
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.site_names import HOSTS, floor_name

_EARTHS = ("electrodes", "test_points")
_EARTH, _UNSTATED = Fraction(-1000), ROOF + 1
"""Stand-ins for a floor, which put the earth first and a point on no stated floor last."""


class _Place(NamedTuple):
    """`area` is a building, or something that stands on its own in the open."""

    area: Row | None = None
    floor: Fraction = _UNSTATED
    room: Row | None = None


def add_route(inventory: Inventory, result: AuditResult) -> None:
    """Sets `route`, and the `number` of each row that has readings. A pole has that of its SPD."""
    measured = {point["id"] for each in result["readings"].values() for point in each["rows"]}
    poles = {pole.id: pole.values["spd"].id for pole in inventory.rows("spd_poles")}
    measured = (measured - poles.keys()) | set(poles.values())
    rows = [row for table, rows in inventory.tables.items() if table != "station" for row in rows]
    stops: dict[_Place, list[str]] = defaultdict(list)
    for row in rows:
        if row.id in measured:
            stops[_place(row)].append(row.id)
    order: dict[Row | None, int] = {row: index for index, row in enumerate(rows)}
    walk = sorted(stops, key=lambda at: (order.get(at.area, len(order)), at.floor, order.get(at.room, -1)))
    areas: dict[Row | None, list[StopEntry]] = {building: [] for building in inventory.rows("buildings")}
    for place in walk:
        areas.setdefault(place.area, []).append({"name": _stop_name(place), "points": stops[place]})
    result["route"] = [_area(area, own) for area, own in areas.items()]
    numbers = {id: number for number, id in enumerate((id for place in walk for id in stops[place]), 1)}
    numbers |= {pole: numbers[spd] for pole, spd in poles.items()}
    for name, table in result["tables"].items():
        for entry in table["rows"]:
            if name != "station" and entry["id"] in numbers:
                entry["number"] = numbers[entry["id"]]


def _place(row: Row) -> _Place:
    if row.table != "bonds":
        return _own_place(row)
    ends = [_own_place(row.values[end]) for end in ("from", "to")]
    # It is measured at the thing that it bonds, so a stated floor counts for more than the earth.
    return min(ends, key=lambda at: (at.area is None, at.floor == _UNSTATED, at.floor == _EARTH))


def _own_place(row: Row) -> _Place:
    chain = list(_hosts(row))
    building = next((each for each in chain if each.table == "buildings"), None)
    room = next((each for each in chain if each.table == "rooms"), None)
    if row.table in _EARTHS:
        return _Place(building, _EARTH)
    if building is None:
        standing = next((each for each in chain if _position(each)), None)
        return _Place(standing, Fraction(0)) if standing else _Place(room=room)
    if any(each.table in ("rods", "radome") or each.values.get("kind") == "roof_tape" for each in chain):
        return _Place(building, ROOF)
    floors = (each.values.get("floor") for each in ([room] if room else chain))
    only_floor = Fraction(1) if building.values.get("floors") == 1 else _UNSTATED
    return _Place(building, next((each for each in floors if isinstance(each, Fraction)), only_floor), room)


def _hosts(row: Row) -> Iterator[Row]:
    """The row, what it is in or on, and so on outwards."""
    seen: set[Row] = set()
    host: Row | None = row
    while host and host not in seen:
        yield host
        seen.add(host)
        host = next((each for each in map(host.values.get, HOSTS) if isinstance(each, Row)), None)


def _position(row: Row) -> list[float] | None:
    x, y = row.values.get("x"), row.values.get("y")
    return [float(x), float(y)] if isinstance(x, Fraction) and isinstance(y, Fraction) else None


def _stop_name(place: _Place) -> str:
    if place.floor == _EARTH:
        return t("figures.route.earth")
    if place.area and place.area.table != "buildings":
        return t("figures.route.outdoors")
    floor = "" if place.floor == _UNSTATED else floor_name(place.floor)
    if place.room:
        return f"{floor} {place.room.site_name}".strip()
    return floor or t("figures.route.unstated")


def _area(area: Row | None, stops: list[StopEntry]) -> AreaEntry:
    if area is None:
        return {"name": t("figures.route.elsewhere"), "outline_m": [], "stops": stops}
    position, corners = _position(area), area.values.get("outline") or ()
    outline = [[float(x), float(y)] for x, y in corners] or ([position] if position else [])
    return {"name": area.site_name, "outline_m": outline, "stops": stops}
