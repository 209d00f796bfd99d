"""The areas that loose lines enclose, though their ends do not quite meet."""

from collections.abc import Iterable

import shapely
from shapely.geometry.base import BaseGeometry

GAP = 0.05
"""Metres. A narrower gap between two lines counts as closed."""


def faces_of(lines: Iterable[BaseGeometry], gap: float = GAP) -> list[shapely.Polygon]:
    """Each area that no line crosses. `gap` is in the unit of the lines."""
    band = shapely.union_all([line.buffer(gap / 2, cap_style="square", join_style="mitre") for line in lines])
    holes = [shapely.Polygon(ring) for part in shapely.get_parts(band) for ring in part.interiors]
    faces = shapely.get_parts(shapely.union_all(holes) - band)
    return [face.buffer(gap / 2, join_style="mitre").simplify(gap / 50) for face in faces if face.area]


def outer_edges(faces: Iterable[shapely.Polygon], gap: float = GAP) -> list[shapely.Polygon]:
    """One area without holes for each group of faces that touch."""
    grown = shapely.union_all([face.buffer(gap, join_style="mitre") for face in faces])
    filled = shapely.union_all([shapely.Polygon(part.exterior) for part in shapely.get_parts(grown)])
    return [part.buffer(-gap, join_style="mitre").simplify(gap / 50) for part in shapely.get_parts(filled)]
