"""Strokes grouped into flashes, which is what a ground flash density counts."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lpsaudit.standards.lightning_days.clock import SECOND
from lpsaudit.standards.lightning_days.geo import FloatArray
from lpsaudit.standards.lightning_days.parameters import Assumptions


@dataclass(slots=True)
class _Flash:
    first: int
    last: int
    point: list[float]


def first_strokes(time: NDArray[np.int64], point: FloatArray, assumptions: Assumptions) -> NDArray[np.bool_]:
    """Which of the ground strokes, given in order of time, begin a flash."""
    duration, interval = (
        round(assumptions.flash_duration_s * SECOND),
        round(assumptions.flash_interval_s * SECOND),
    )
    begins = np.ones(len(time), np.bool_)
    # A stroke with no other close to it in time is a flash by itself, and needs no closer look.
    close = np.diff(time) <= interval
    crowded = np.flatnonzero(np.append(close, False) | np.append(False, close)) if len(time) else time
    ongoing: list[_Flash] = []
    for row, now, here in zip(
        crowded.tolist(), time[crowded].tolist(), point.T[crowded].tolist(), strict=True
    ):
        ongoing = [
            flash for flash in ongoing if now - flash.first <= duration and now - flash.last <= interval
        ]
        nearest = min(ongoing, key=lambda flash: math.dist(flash.point, here), default=None)
        if nearest and math.dist(nearest.point, here) <= assumptions.flash_distance_km:
            nearest.last = now
            begins[row] = False
        else:
            ongoing.append(_Flash(now, now, here))
    return begins
