"""Measured figures as the siting tables print them."""

from fractions import Fraction

from lpsaudit.standards.siting.horizon import Sight


def figure_text(figure: Fraction | float | None, symbol: str = "") -> str:
    if figure is None:
        return "—"
    digits = f"{float(figure):z.2f}".rstrip("0").rstrip(".")
    return digits + symbol if symbol in ("", "°") else f"{digits} {symbol}"


def elevation_text(sight: Sight) -> str:
    """An unknown bearing never reads as clear."""
    if sight.known:
        return figure_text(sight.elevation or 0)
    return f"≥{figure_text(sight.elevation)}" if sight.elevation and sight.elevation > 0 else "?"
