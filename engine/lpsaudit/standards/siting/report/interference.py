"""The calculations of annex A of QX/T 675, for the terminal."""

from collections.abc import Iterable

from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Block, ListItem, Section, Text
from lpsaudit.standards.siting.result_types import InterferenceResult


def interference_blocks(result: InterferenceResult) -> list[Block]:
    radar = {name: t(f"siting.interference.{name}", value=value) for name, value in result["radar"].items()}
    for name in result["from_example"]:
        radar[name] = t("siting.interference.example", text=radar[name])
    tolerance = (t(f"siting.interference.{name}", value=value) for name, value in result["tolerance"].items())
    distances = (t(f"siting.interference.{each['formula']}", **each) for each in result["distances"])
    return [
        _list(t("siting.interference.radar"), radar.values()),
        _list(t("siting.interference.tolerance"), tolerance),
        _list(t("siting.interference.distances"), distances),
        Text(t("siting.interference.caution"), "caution"),
    ]


def _list(title: str, lines: Iterable[str]) -> Section:
    return Section(title, [ListItem(line) for line in lines])
