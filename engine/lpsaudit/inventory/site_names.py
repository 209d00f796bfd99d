"""What people on site call a row: its own name or, failing that, its kind and place."""

from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

from lpsaudit.core.i18n import current_language, pick, t, wording
from lpsaudit.core.values.kinds import ROOF

if TYPE_CHECKING:
    from lpsaudit.inventory.model import Row

HOSTS = ("at", "location", "building", "cable", "spd", "electrode")
"""The fields that say where a row is, the most telling first."""

_NOUNS = ("terminals", "bonds", "feeders", "cables", "power_spds", "signal_spds", "electrodes", "test_points")
"""The tables whose label is no good name for one of their rows."""
_KINDS = ("kind", "role", "use")


class SiteNames:
    """The names of one inventory's rows. Rows of a table that would share a name are numbered."""

    def __init__(self, tables: Mapping[str, Sequence["Row"]]) -> None:
        self._tables = tables
        self._by_language: dict[str, dict[Row, str]] = {}

    def of(self, row: "Row") -> str:
        language = current_language()
        if language not in self._by_language:
            self._by_language[language] = self._all()
        return self._by_language[language].get(row, row.name)

    def _all(self) -> dict["Row", str]:
        names: dict[Row, str] = {}
        for rows in self._tables.values():
            plain = [_described(row, names) for row in rows]
            totals, seen = Counter(plain), Counter[str]()
            for row, name in zip(rows, plain, strict=True):
                seen[name] += 1
                names[row] = (
                    t("site_names.numbered", name=name, number=seen[name]) if totals[name] > 1 else name
                )
        return names


def floor_name(floor: Fraction) -> str:
    if floor == ROOF:
        return t("inventory.roof")
    numerals = pick(wording("site_names.numerals")).split()
    level = abs(int(floor))
    number = numerals[level - 1] if 0 < level <= len(numerals) else level
    return t("site_names.basement" if floor < 0 else "site_names.floor", number=number)


def _described(row: "Row", names: Mapping["Row", str]) -> str:
    """`names` are those of the earlier tables."""
    values = row.values
    if own := _own_name(row):
        return own
    if row.schema.single:
        return pick(row.schema.label)

    def name(other: "Row | None") -> str:
        if other is None:
            return t("inventory.offsite")
        return names.get(other) or _own_name(other) or _noun(other)

    if _refers(row, "from") and _refers(row, "to"):
        return t("site_names.link", start=name(values["from"]), end=name(values["to"]), noun=_noun(row))
    host = next((values[field] for field in HOSTS if _refers(row, field) and values[field]), None)
    if host is None:
        return t("result.unnamed", kind=_noun(row), id=row.id)
    if row.table == "terminals":
        return _terminal(row, host, name(values["near"][0]) if values.get("near") else "", name(host))
    if "pole" in values and row.table == "spd_poles":
        return t("site_names.pole", spd=name(host), pole=values["pole"])
    if row.table == "signal_spds" and (cable := values.get("cable")):
        noun = t("site_names.on_cable", cable=_own_name(cable) or _noun(cable))
        return t("site_names.placed", place=name(host), noun=noun)
    return t("site_names.placed", place=name(host), noun=_noun(row))


def _terminal(row: "Row", host: "Row", beside: str, place: str) -> str:
    """What it stands beside says more than its building does. A room is on one floor, which goes unsaid."""
    floor = row.values.get("floor")
    if floor is None or host.table != "buildings":
        if beside:
            return t("site_names.terminal_beside", thing=beside)
        return t("site_names.placed", place=place, noun=_noun(row))
    if beside:
        return t("site_names.terminal_on_floor_beside", floor=floor_name(floor), thing=beside)
    return t("site_names.terminal_on_floor", floor=floor_name(floor), place=place)


def _own_name(row: "Row") -> str:
    """An id in Chinese is taken to be what the site calls the thing."""
    has_name = "name" in row.values or row.table == "station" or not row.id.isascii()
    return row.name if has_name else ""


def _refers(row: "Row", name: str) -> bool:
    return (
        name in row.values
        and row.schema.fields[name].kind == "reference"
        and not row.schema.fields[name].many
    )


def _noun(row: "Row") -> str:
    for name in _KINDS:
        field, word = row.schema.fields.get(name), row.values.get(name)
        if field and field.kind == "choice" and isinstance(word, str) and word != "other":
            return _kind_noun(row.table, pick(field.choices[word]))
    return t(f"site_names.noun.{row.table}") if row.table in _NOUNS else pick(row.schema.label)


def _kind_noun(table: str, kind: str) -> str:
    """The words for a kind of electrode or cable may be only adjectives, such as `ring`."""
    if table not in ("electrodes", "cables"):
        return kind
    noun = t(f"site_names.noun.{table}")
    endings = pick(wording("site_names.noun_endings")).split()
    return kind if kind.endswith((noun, *endings)) else t("site_names.of_kind", kind=kind, noun=noun)
