"""The rolling sphere in three dimensions: pure geometry, in metres.

`search` finds a body's margin, `roofs` a roof's, and `zones` cuts the protected zone for a drawing.
"""

from lpsaudit.standards.protection.sphere.search import PRECISION, closest_approach, keeps_margin
from lpsaudit.standards.protection.sphere.shapes import (
    Approach,
    Ball,
    Body,
    Box,
    Point,
    Prism,
    Scene,
    Segment,
)

__all__ = [
    "PRECISION",
    "Approach",
    "Ball",
    "Body",
    "Box",
    "Point",
    "Prism",
    "Scene",
    "Segment",
    "closest_approach",
    "keeps_margin",
]
