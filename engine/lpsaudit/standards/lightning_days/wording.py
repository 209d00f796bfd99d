"""Long lists, shortened for a sentence."""

from collections.abc import Sequence

from lpsaudit.core.i18n import listed, t

_MOST_LISTED = 5


def list_first_few(items: Sequence[object]) -> str:
    shown = listed(items[:_MOST_LISTED])
    return t("lightning.and_more", shown=shown, count=len(items)) if len(items) > _MOST_LISTED else shown
