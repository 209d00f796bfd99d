import numpy as np
import pytest
from tests.standards.siting.terrain.tiles import LATITUDE, LONGITUDE, Grid, above, angle, horizon, uncovered


def test_one_void_cell_uncovers_its_wedge_only_beyond_it_and_keeps_a_known_peak(tmp_path):
    grid = Grid()
    hill = grid.cell(90, 19_000)
    grid.altitudes[grid.cell(90, 15_000)], grid.altitudes[hill] = np.nan, 800
    found = horizon(grid.write(tmp_path / "void.tif"), ranges=(10, 20))
    assert not uncovered(found.wedges[10])
    assert uncovered(found.wedges[20]) == {90}
    assert found.wedges[20][90].gap_km == pytest.approx(15, abs=0.15)
    assert found.wedges[20][90].peak.elevation_deg == pytest.approx(angle(800, grid.polar(*hill)[1]))


def test_every_scattered_void_is_noticed(tmp_path):
    grid = Grid(0.0003, 750)  # Several blocks.
    rows, columns = np.random.default_rng(2).integers(0, 1501, (2, 200))
    grid.altitudes[rows, columns] = np.nan
    inside = grid.polar(rows, columns)[1] < 20_000
    corners = [
        grid.polar(rows + down, columns + across)[0] for down in (-0.49, 0.49) for across in (-0.49, 0.49)
    ]
    expected = set(np.round(np.array(corners)[:, inside]).astype(int).ravel() % 360)
    found = uncovered(horizon(grid.write(tmp_path / "voids.tif")).wedges[20])
    assert expected <= found
    assert len(found) < 1.1 * len(expected)


def test_ground_beyond_the_edge_is_not_covered(tmp_path):
    grid = Grid()
    edge_m = grid.polar(240, 344.5)[1]
    wedges = horizon(grid.write(tmp_path / "west.tif", slice(0, 345))).wedges[20]
    assert np.degrees(np.arccos(edge_m / 20_000)) == pytest.approx(60, abs=0.2)
    assert uncovered(wedges) == set(range(30, 151))
    assert wedges[90].gap_km == pytest.approx(edge_m / 1000, abs=0.05)


@pytest.mark.parametrize(("east_starts", "joined"), [(300, True), (299, True), (250, True), (301, False)])
def test_tiles_join_unless_a_column_is_missing(tmp_path, east_starts, joined):
    grid = Grid()
    grid.altitudes[240, 301] = 500
    west, east = (
        grid.write(tmp_path / "w.tif", slice(0, 300)),
        grid.write(tmp_path / "e.tif", slice(east_starts, None)),
    )
    wedges = horizon(west, east).wedges[20]
    assert uncovered(wedges) == (set() if joined else set(range(17, 164)))
    assert wedges[90].peak.elevation_deg >= angle(500, grid.polar(240, 301)[1]) - 1e-6


def test_a_void_is_filled_by_a_tile_of_another_crs_and_resolution(tmp_path):
    holed, filler = Grid(), Grid(400, 60, "EPSG:32650")
    holed.altitudes[230:250, 380:400] = np.nan
    filler.altitudes[filler.cell(90, 14_400)] = 700
    tiles = holed.write(tmp_path / "holed.tif"), filler.write(tmp_path / "filler.tif")
    assert 90 in uncovered(horizon(tiles[0]).wedges[20])
    wedges = horizon(*tiles).wedges[20]
    assert not uncovered(wedges)
    assert max(wedge.peak.altitude_m for wedge in wedges) == pytest.approx(700, abs=0.01)


def test_a_patch_over_the_middle_of_a_coarse_void_does_not_fill_it(tmp_path):
    coarse = Grid(0.02, 15)
    coarse.altitudes[15, 20] = np.nan
    holed = coarse.write(tmp_path / "coarse.tif")
    patch = Grid(half=3, at=(LATITUDE, LONGITUDE + 0.1)).write(tmp_path / "patch.tif")
    assert uncovered(horizon(holed, patch).wedges[20]) == set(range(83, 98))


def test_a_radar_in_a_void_has_no_ground_and_no_covered_bearing(tmp_path):
    grid = Grid()
    grid.altitudes[:, :300] = np.nan
    grid.altitudes[grid.cell(90, 15_000)] = 800
    found = horizon(grid.write(tmp_path / "void.tif"))
    assert found.ground_altitude_m is None
    assert len(uncovered(found.wedges[20])) == 360
    assert found.wedges[20][270].peak is None
    assert above(found.wedges[20]) == {90}


def test_a_tile_out_of_reach_changes_nothing(tmp_path):
    here, away = Grid().write(tmp_path / "here.tif"), Grid(half=5, at=(45, 90)).write(tmp_path / "away.tif")
    assert horizon(away, here) == horizon(here)
