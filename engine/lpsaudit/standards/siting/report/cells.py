"""Headings and figures as the siting tables print them."""

from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import format_rounded
from lpsaudit.documents.model import Column

PLACES = 2
DEGREES_A_LINE = 10
_LEFT_ALIGNED = ("obstacle", "neighbour")


def columns(**shares: float) -> list[Column]:
    return [
        Column(t(f"siting.column.{name}"), share, name not in _LEFT_ALIGNED) for name, share in shares.items()
    ]


def format_elevation(elevation: float | None, *, known: bool) -> str:
    """An unknown bearing never reads as clear: it shows a lower bound above the horizontal, or else `?`."""
    if known:
        return format_rounded(elevation, PLACES)
    return f"≥{format_rounded(elevation, PLACES)}" if elevation and elevation > 0 else "?"
