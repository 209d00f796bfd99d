"""The true bearings of raised ground, and ground that only fills a clipped tile."""

import numpy as np
import pytest
from tests.standards.siting.terrain.tiles import Grid, angle, horizon, uncovered


@pytest.mark.parametrize("distance", [1200, 6000])
@pytest.mark.parametrize("middle", [0, 45.5, 230.3])
def test_a_hill_keeps_its_true_bearings_beside_a_higher_one(tmp_path, distance, middle):
    grid = Grid(cell=0.0001, half=680)
    bearings, distances = grid.polar()
    off, ring = (bearings - middle + 180) % 360 - 180, abs(distances - distance) < 40
    grid.altitudes[ring & (abs(off) < 0.6)] = 200
    grid.altitudes[ring & (abs(off) < 0.2)] = 600
    wedges = horizon(grid.write(tmp_path / "hill.tif"), ranges=(6.3,), above_deg=0)
    width = sum(last - first for wedge in wedges.wedges[6.3] for first, last in wedge.raised)
    cell = np.degrees(15 / distance)  # the diagonal
    assert 1.2 - cell / 2 <= width <= 1.2 + cell + 0.1


def test_a_filling_of_zero_is_ground_only_where_another_tile_says_so(tmp_path):
    grid = Grid()
    grid.altitudes[:] = 60
    whole = grid.write(tmp_path / "whole.tif")
    east = grid.write(tmp_path / "east.tif", slice(100, None))
    grid.altitudes[:, :100] = 0
    clipped = grid.write(tmp_path / "clipped.tif")
    for tiles, is_gap in (([clipped], True), ([clipped, east], True), ([clipped, whole], False)):
        assert (270 in uncovered(horizon(*tiles).wedges[20])) == is_gap


def test_the_sea_beyond_the_tiles_is_ground_at_zero(tmp_path):
    wedges = horizon(Grid().write(tmp_path / "land.tif"), ranges=(60,), sea_bearings=[90]).wedges[60]
    assert uncovered(wedges) == set(range(360)) - {90}
    assert wedges[90].peak.elevation_deg == pytest.approx(
        angle(0, 41_231), abs=1e-4
    )  # √(2 × 8500 km × 100 m)
