"""The rolling sphere in three dimensions: pure geometry, in metres.

Drawings of the protected zone are in `lpsaudit.standards.protection.sphere.zones`, which alone needs shapely.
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
