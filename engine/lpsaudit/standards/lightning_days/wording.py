"""Years and lists as a sentence carries them."""

from collections.abc import Collection, Sequence

from lpsaudit.core.i18n import listed, t
from lpsaudit.standards.lightning_days.calibration import runs

_LISTED = 5


def year_ranges(years: Collection[int]) -> str:
    spans = [t("lightning.span", first=run[0], last=run[-1]) if run[1:] else run[0] for run in runs(years)]
    return listed(spans) or t("lightning.none")


def some_of(items: Sequence[object]) -> str:
    shown = listed(items[:_LISTED])
    return t("lightning.and_more", shown=shown, count=len(items)) if items[_LISTED:] else shown
