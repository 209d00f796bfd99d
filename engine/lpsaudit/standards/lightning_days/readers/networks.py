"""Which network a header belongs to, and which time zone it states or implies."""

import re
import unicodedata
from collections.abc import Iterable, Set

from lpsaudit.standards.lightning_days.clock import BEIJING, UTC

ZONE_WORDS = re.compile("北京时间?|协调世界时|世界时间?|国际时|beijing|bjt|(?:utc|gmt)\\d*")
"""How a column's name, as `header_key` normalizes it, may state a zone."""

_CIMISS = {"litcurrent", "poistype", "vcgic"}
_CIMISS_LABELS = {
    "资料时间",
    "资料标识",
    "收到时间",
    "回击最大陡度",
    "雷电地理位置信息省",
    "雷电地理位置信息市",
}
_ENTLN = {"flashportionid", "lightningtimestring", "stroketype", "icheight", "numbersensors"}
_ZONE_COLUMNS = {"时区", "时制", "timezone", "tz"}
_BEIJING = re.compile(r"北京时|\(北京\)|beijing.?time|bjt")
_UNIVERSAL = re.compile(
    r"(?:世界时|国际时|(?<![a-z])(?:utc|gmt)|(?:utc|gmt)(?![a-z]))(?: ?([+-]) ?(\d\d?):?(\d\d)?)?"
)
_UNCLEAR = re.compile("当地时|地方时|本地时|local|(?<![a-z])[clp]st(?![a-z])")


def network_of(keys: Set[str]) -> tuple[str, int | None]:
    """The format that a header's names show, and its usual zone. One name alone never settles a zone."""
    if keys & _CIMISS:
        is_whole = {"lat", "lon"} <= keys and bool(keys & {"datetime", "year"})
        return "cimiss", UTC if is_whole else None
    if labels := keys & _CIMISS_LABELS:
        return "cimiss", UTC if len(labels | keys & {"定位方式"}) > 1 else None
    if len(keys & _ENTLN) > 1:
        return "entln", UTC
    if {"eventtime", "cloud"} <= keys:
        return "gld360", UTC
    if "usedids" in keys:
        return "network_3d", None
    if {"年", "毫秒", "定位方式"} <= keys:  # CIMISS and provincial exports both have these.
        return "table", None
    if {"纬度", "经度"} <= keys and keys & {"时间", "日期时间", "年"}:
        return "provincial", BEIJING
    return "table", None


def zone_of(usual: int | None, keys: Set[str], headings: Iterable[str], titles: Iterable[str]) -> int | None:
    """The zone that the time's headings state, or else the titles above them, or else the `usual` one.

    None if it is not certain: the statements disagree, or a column gives each row its own zone.
    """
    stated = _stated_zones(headings) or _stated_zones(titles)
    if len(stated) > 1 or keys & _ZONE_COLUMNS:
        return None
    return stated.pop() if stated else usual


def _stated_zones(texts: Iterable[str]) -> set[int | None]:
    text = unicodedata.normalize("NFKC", "\n".join(texts)).casefold()
    zones: set[int | None] = {BEIJING} if _BEIJING.search(text) else set()
    for sign, hours, minutes in _UNIVERSAL.findall(text):
        offset = int(hours or 0) * 60 + int(minutes or 0)
        zones.add(None if offset > 14 * 60 else -offset if sign == "-" else offset)
    return zones or ({None} if _UNCLEAR.search(text) else set())
