"""The column that tells cloud strokes from ground strokes, whatever its name."""

import re
from collections.abc import Collection, Sequence

from lpsaudit.core.reading.tables import header_key

CLOUD_WORDS = {
    **dict.fromkeys(("ic", "cc", "cloud", "intracloud", "incloud", "cloudtocloud"), True),
    **dict.fromkeys(("云闪", "云内闪", "云间闪", "云中闪", "正云闪", "负云闪"), True),
    **dict.fromkeys(("cg", "ground", "cloudtoground", "地闪", "云地闪", "正地闪", "负地闪"), False),
}
"""Whether each word, as `header_key` normalizes it, means a cloud stroke."""
YES_OR_NO = {
    **dict.fromkeys(("1", "true", "t", "yes", "y", "是"), True),
    **dict.fromkeys(("0", "false", "f", "no", "n", "否"), False),
}

_ASKS_IF_CLOUD = re.compile("(is)?(cloud|ic)(flag|indicator|pulse|stroke)?|(是否为?)?云闪(标志|标识|标记)?")
_NAMES_A_KIND = re.compile(
    "v?(cgic|iccg)|(is)?(cg|ground)(flag)?|(stroke|flash|pulse|event|lightning|lit)?(type|kind|class)"
    "|是否为?地闪|(云闪?)?地闪(标志|标识|标记|类型)?|(闪电|雷电|放电|回击)?(类型|种类|类别)"
)


def cloud_column(keys: Sequence[str], sample: Sequence[Sequence[str]], taken: Collection[int]) -> int | None:
    """The column that holds words such as `IC` or `地闪` or, failing that, whose name suggests a flag."""
    free = [place for place in range(len(keys)) if place not in taken]
    worded = [place for place in free if _are_flags([row[place] for row in sample if place < len(row)])]
    named = [
        place for name in (_ASKS_IF_CLOUD, _NAMES_A_KIND) for place in free if name.fullmatch(keys[place])
    ]
    return next(iter(worded + named), None)


def asks_if_cloud(key: str) -> bool:
    """Whether a column's name shows that 1 or yes means a cloud stroke. Under `类型` it might mean either."""
    return bool(_ASKS_IF_CLOUD.fullmatch(key))


def _are_flags(cells: Sequence[str]) -> bool:
    """Most of them must be, since a column of other codes may hold a `CC` by chance."""
    words = [word for word in map(header_key, cells) if word]
    return 2 * sum(word in CLOUD_WORDS for word in words) > len(words)
