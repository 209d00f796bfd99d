import numpy as np
import pytest
from tests.standards.siting.terrain.tiles import (
    GEOD,
    LATITUDE,
    LONGITUDE,
    RADIUS_M,
    Grid,
    above,
    angle,
    horizon,
    uncovered,
)


def test_flat_sea_dips_to_the_radio_horizon(tmp_path):
    found = horizon(Grid(0.002, 300).write(tmp_path / "sea.tif"), ranges=(20, 50))
    dip = np.arccos(RADIUS_M / (RADIUS_M + 100))
    assert found.ground_altitude_m == 0
    assert [wedge.bearing for wedge in found.wedges[50]] == list(range(360))
    for near, far in zip(found.wedges[20], found.wedges[50], strict=True):
        assert near.peak.elevation_deg == pytest.approx(angle(0, 20_000), abs=0.003)
        assert far.peak.elevation_deg == pytest.approx(-np.degrees(dip), abs=1e-5)
        assert far.peak.distance_km == pytest.approx(dip * RADIUS_M / 1000, abs=0.3)
        assert far.covered


@pytest.mark.parametrize("apex_m", [3000, 15_000], ids=["interpolated", "cell by cell"])
def test_a_cone_has_its_analytic_outline(tmp_path, apex_m):
    grid = Grid(0.0005, 400)
    apex_bearing, apex_distance = grid.polar(*grid.cell(60, apex_m))

    def cone(bearing, distance):
        apart = np.abs(distance * np.exp(1j * np.radians(bearing - apex_bearing)) - apex_distance)
        return np.maximum(0, 600 * (1 - apart / (0.4 * apex_m)))

    grid.altitudes = cone(*grid.polar())
    wedges = horizon(grid.write(tmp_path / "cone.tif"), ranges=(19,)).wedges[19]
    top = wedges[round(apex_bearing)].peak
    assert top.elevation_deg == pytest.approx(angle(600, apex_distance), abs=1e-5)
    assert (top.distance_km, top.altitude_m) == pytest.approx((apex_distance / 1000, 600), abs=1e-4)
    assert GEOD.inv(LONGITUDE, LATITUDE, top.longitude, top.latitude)[::2] == pytest.approx(
        (apex_bearing, apex_distance)
    )
    distances = np.arange(100, 19_000, 2.0)
    for bearing in range(42, 79):
        nearest = np.clip(apex_bearing, bearing - 0.5, bearing + 0.5)
        expected = angle(cone(nearest, distances), distances).max()
        assert wedges[bearing].peak.elevation_deg == pytest.approx(expected, abs=0.008 * top.elevation_deg)


def test_a_spike_on_the_edge_of_two_wedges_counts_in_both(tmp_path):
    grid = Grid()
    spike = grid.cell(359.5, 18_000)
    grid.altitudes[spike] = 900
    wedges = horizon(grid.write(tmp_path / "spike.tif")).wedges[20]
    assert above(wedges) == {359, 0}
    for bearing in (359, 0):
        assert wedges[bearing].peak.elevation_deg == pytest.approx(angle(900, grid.polar(*spike)[1]))


@pytest.mark.parametrize("distance", [120, 700, 4000, 8300, 8450, 8600, 19_800])
def test_a_spike_is_seen_at_full_height_at_any_distance(tmp_path, distance):
    grid = Grid()
    spike = grid.cell(123.25, distance)
    grid.altitudes[spike] = 900
    bearing, distance = grid.polar(*spike)
    peak = horizon(grid.write(tmp_path / "spike.tif")).wedges[20][round(bearing)].peak
    assert peak.elevation_deg == pytest.approx(angle(900, distance), abs=0.01)


def test_a_near_wall_one_cell_thick_has_its_full_height_in_every_wedge(tmp_path):
    grid = Grid()
    grid.altitudes[233] = 200
    wedges = horizon(grid.write(tmp_path / "wall.tif")).wedges[20]
    square_on = grid.polar(233, 240)[1]
    for bearing in range(1, 60):
        expected = angle(200, square_on / np.cos(np.radians(bearing - 0.5)))
        assert wedges[bearing].peak.elevation_deg == pytest.approx(expected, abs=0.002)


@pytest.mark.parametrize(
    "layout",
    [
        {},
        {"cell": 100, "crs": "EPSG:32649"},
        {"cell": 330, "crs": "+proj=tmerc +lon_0=120 +datum=WGS84 +units=us-ft"},
        {"cell": 120, "crs": "EPSG:3857"},
        {"cell": 100, "crs": "EPSG:4547", "turn": 30},
        {"cell": 0.002, "at": (-62.0, -58.0)},
        {"at": (-16.8, 179.95)},
    ],
    ids=["degrees", "beyond its UTM zone", "feet", "web Mercator", "rotated", "far south", "across 180°"],
)
def test_rough_ground_agrees_with_a_search_of_every_cell(tmp_path, layout):
    check_against_every_cell(tmp_path, Grid(**layout), feed=100)


def test_rough_ground_below_a_summit_agrees_with_a_search_of_every_cell(tmp_path):
    check_against_every_cell(tmp_path, Grid(), feed=3000)


def check_against_every_cell(tmp_path, grid, feed):
    _, distances = grid.polar()
    far = distances > 15_000
    grid.altitudes[far] = np.random.default_rng(1).gamma(2, 150, far.sum()).astype("float32")
    found = horizon(grid.write(tmp_path / "rough.tif"), feed=feed, ranges=(20, 18), at=grid.at)
    rows, columns = np.nonzero(far & (distances <= 20_000))
    corners = [grid.polar(rows + down, columns + across)[0] for down in (-0.5, 0.5) for across in (-0.5, 0.5)]
    angles = angle(grid.altitudes[rows, columns], distances[rows, columns], feed)
    for range_km, wedges in found.wedges.items():
        expected, inside = np.full(360, -90.0), distances[rows, columns] <= 1000 * range_km
        for bearings in corners:
            np.maximum.at(expected, np.round(bearings[inside]).astype(int) % 360, angles[inside])
        assert [wedge.peak.elevation_deg for wedge in wedges] == pytest.approx(expected, abs=1e-6)
        assert not uncovered(wedges)


def test_each_range_has_its_own_horizon(tmp_path):
    grid = Grid(0.003, 540)
    hill, ridge, mountain = (grid.cell(90, distance) for distance in (2000, 45_000, 140_000))
    grid.altitudes[hill], grid.altitudes[ridge], grid.altitudes[mountain] = 120, 1000, 6000
    found = horizon(grid.write(tmp_path / "ridges.tif", dtype="int16"), ranges=(10, 50, 150))
    for range_km, cell in {10: hill, 50: ridge, 150: mountain}.items():
        peak = found.wedges[range_km][90].peak
        assert peak.elevation_deg == pytest.approx(
            angle(grid.altitudes[cell], grid.polar(*cell)[1]), abs=1e-4
        )


def test_the_radars_own_cell_is_reported_but_raises_no_wall(tmp_path):
    grid = Grid(0.01, 30)
    grid.altitudes[30, 30] = 400
    found = horizon(grid.write(tmp_path / "tower.tif"))
    assert found.ground_altitude_m == pytest.approx(400)
    assert not above(found.wedges[20])


def test_a_coarse_neighbour_is_a_slope_not_a_cliff(tmp_path):
    grid = Grid(0.01, 30)
    grid.altitudes[30, 31] = 150
    wedges = horizon(grid.write(tmp_path / "hill.tif")).wedges[20]
    assert wedges[90].peak.elevation_deg == pytest.approx(angle(150, grid.polar(30, 31)[1]), abs=1e-4)
    assert set(range(80, 101)) < above(wedges) < set(range(65, 116))


def test_a_fine_tile_overrules_a_coarse_one_near_the_radar(tmp_path):
    coarse = Grid(0.01, 30)
    coarse.altitudes[29:32, 29:32] = 300
    tiles = coarse.write(tmp_path / "coarse.tif"), Grid(half=40).write(tmp_path / "fine.tif")
    found = horizon(*tiles)
    assert found.ground_altitude_m == 0
    assert not above(found.wedges[20])
    assert not uncovered(found.wedges[20])


def test_of_two_like_tiles_the_higher_counts_in_either_order(tmp_path):
    grid = Grid()
    flat = grid.write(tmp_path / "flat.tif")
    grid.altitudes[grid.cell(90, 3000)] = 300
    hilly = grid.write(tmp_path / "hilly.tif")
    for tiles in ((flat, hilly), (hilly, flat)):
        assert horizon(*tiles).wedges[20][90].peak.altitude_m == pytest.approx(300)
