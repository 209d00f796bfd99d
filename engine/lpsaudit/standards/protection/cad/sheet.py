"""The frame of an exported drawing, with its title block and scale."""

from collections.abc import Sequence

from ezdxf import bbox
from ezdxf.math import Vec2

from lpsaudit.core.i18n import t
from lpsaudit.standards.protection.cad.canvas import MM, Canvas

_PAPER = Vec2(841, 594)
"""A1, in millimetres, as are the sizes below."""
_MARGIN = 10
_ROW, _HEADING, _WIDTH = 14, 60, 260
_LETTER = 5
_BAR_STEP = 20
_SCALES = [step * 10**power for power in range(1, 6) for step in (5, 10, 15, 20, 25, 30, 40)]


def draw_sheet(canvas: Canvas, entries: Sequence[tuple[str, str]]) -> None:
    """Frame all that is drawn, at the largest usual scale that fits. `entries` fill the title block."""
    drawn = bbox.extents(canvas.space, fast=True)
    block_height = _ROW * (len(entries) + 1)
    room = _PAPER - Vec2(4 * _MARGIN, 4 * _MARGIN + block_height)
    least = max(drawn.size.x / room.x, drawn.size.y / room.y)
    scale = next((each for each in _SCALES if each >= least), _SCALES[-1])
    corner = drawn.center.vec2 - (_PAPER + Vec2(0, block_height)) * scale / 2
    layer, size = canvas.layer("notes"), _LETTER * scale / MM / canvas.text_height

    def at(x: float, y: float) -> Vec2:
        return (corner + Vec2(x, y) * scale) / MM

    def box(left: float, bottom: float, right: float, top: float) -> None:
        canvas.line([at(left, bottom), at(right, bottom), at(right, top), at(left, top)], layer, close=True)

    box(0, 0, _PAPER.x, _PAPER.y)
    box(_MARGIN, _MARGIN, _PAPER.x - _MARGIN, _PAPER.y - _MARGIN)
    left = _PAPER.x - _MARGIN - _WIDTH
    rows = [*entries, (t("cad_export.sheet.scale"), f"1:{scale} (A1)")]
    for number, (heading, text) in enumerate(reversed(rows)):
        bottom = _MARGIN + _ROW * number
        for start, end, words in ((left, left + _HEADING, heading), (left + _HEADING, left + _WIDTH, text)):
            box(start, bottom, end, bottom + _ROW)
            canvas.text(words, at(start + 3, bottom + _ROW / 2), layer, "MIDDLE_LEFT", size)
    for step in range(6):
        x = 3 * _MARGIN + step * _BAR_STEP
        if step < 5:
            box(x, 2 * _MARGIN, x + _BAR_STEP, 2 * _MARGIN + 2)
        metres = f"{step * _BAR_STEP * scale / MM:g}" + (" m" if step == 5 else "")
        canvas.text(metres, at(x, 2 * _MARGIN + 4), layer, "CENTER", 0.7 * size)
    canvas.drawing.set_modelspace_vport(_PAPER.y * scale * 1.1, corner + _PAPER * scale / 2)
