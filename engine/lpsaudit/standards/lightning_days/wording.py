"""Lists, worded for a sentence."""

from collections.abc import Iterable, Sequence

from lpsaudit.core.i18n import listed, t
from lpsaudit.standards.lightning_days.result_types import DataGap

_MOST_LISTED = 5


def list_first_few(items: Sequence[object]) -> str:
    shown = listed(items[:_MOST_LISTED])
    return t("lightning.and_more", shown=shown, count=len(items)) if len(items) > _MOST_LISTED else shown


def list_silences(silences: Iterable[DataGap]) -> str:
    return listed(t("lightning.silence", **silence) for silence in silences)
