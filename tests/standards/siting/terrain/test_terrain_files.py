import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
import rasterio
from tests.standards.siting.terrain.tiles import GEOD, LATITUDE, LONGITUDE, Grid, angle, horizon, uncovered

from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import language

EAST = (240, 400)
VRT = '<VRTDataset rasterXSize="481" rasterYSize="481"><VRTRasterBand dataType="Byte" band="1"/></VRTDataset>'


def refused(*tiles, **options):
    with language("en"), pytest.raises(InputError) as caught:
        horizon(*tiles, **options)
    return str(caught.value)


def hgt(spike=None):
    posts = np.zeros((1201, 1201), ">i2")
    if spike:
        posts[spike] = 1500
    return posts.tobytes()


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def test_plain_and_zipped_srtm_tiles_join_under_chinese_names(tmp_path):
    folder = tmp_path / "高程 数据#1!{甲}"
    folder.mkdir()
    (folder / "n30e114.hgt").write_bytes(hgt())
    east = zipped(folder / "东侧 (1).hgt.zip", {"图幅/N30E115.hgt": hgt((600, 60)), "readme.txt": ""})
    wedges = horizon(folder / "n30e114.hgt", east, at=(30.5, 114.9)).wedges[20]
    assert not uncovered(wedges)
    peak = wedges[90].peak
    assert (peak.latitude, peak.longitude) == pytest.approx((30.5, 115.05), abs=1e-7)
    assert peak.elevation_deg == pytest.approx(angle(1500, GEOD.inv(114.9, 30.5, 115.05, 30.5)[2]))


@pytest.mark.parametrize(
    ("stored", "options", "metres"),
    [
        (1000, {"band": {"units": "ft"}}, 304.8),
        (1000, {"band": {"units": "Meters"}}, 1000),
        (1000, {"crs": "EPSG:4326+6360"}, 304.8006),
        (5000, {"band": {"scales": 0.1, "offsets": 20}, "dtype": "uint16"}, 520),
        (5000, {"band": {"scales": 0.5, "offsets": 20, "units": "foot"}}, 768.096),
    ],
)
def test_altitudes_come_out_in_metres(tmp_path, stored, options, metres):
    grid = Grid()
    grid.altitudes[EAST] = stored
    peak = horizon(grid.write(tmp_path / "dem.tif", **options)).wedges[20][90].peak
    assert peak.altitude_m == pytest.approx(metres, abs=1e-4)


@pytest.mark.parametrize(
    ("stored", "options"),
    [
        (-32768, {"dtype": "int16"}),
        (-9999, {}),
        (9999, {}),
        (65535, {"dtype": "uint16"}),
        (np.inf, {}),
        (-1.7e308, {"dtype": "float64"}),
        (-9999, {"dtype": "int16", "band": {"scales": 0.01}}),
        (255, {"nodata": 255}),
        (-99.9, {"nodata": -99.9}),
    ],
)
def test_tagged_and_untagged_voids_are_voids(tmp_path, stored, options):
    grid = Grid()
    grid.altitudes[EAST] = stored
    wedges = horizon(grid.write(tmp_path / "dem.tif", **options)).wedges[20]
    assert uncovered(wedges) == {90}
    assert wedges[90].peak.altitude_m == 0


def test_an_internal_mask_marks_voids(tmp_path):
    path = Grid().write(tmp_path / "dem.tif")
    mask = np.ones((481, 481), bool)
    mask[EAST] = False
    with rasterio.Env(GDAL_TIFF_INTERNAL_MASK=True), rasterio.open(path, "r+") as dataset:
        dataset.write_mask(mask)
    assert uncovered(horizon(path).wedges[20]) == {90}


def test_a_void_value_beside_the_file_counts_and_overviews_there_are_ignored(tmp_path):
    grid = Grid()
    grid.altitudes[EAST] = -1
    (tmp_path / "dem.tif.aux.xml").write_text("<PAMDataset><NoDataValue>-1.0E+00</NoDataValue></PAMDataset>")
    (tmp_path / "dem.tif.ovr").write_text(VRT)
    assert uncovered(horizon(grid.write(tmp_path / "dem.tif")).wedges[20]) == {90}


@pytest.mark.parametrize(("suffix", "text"), [(".msk", VRT), (".aux.xml", "<Scale>10</Scale>")])
def test_a_sidecar_that_would_change_the_ground_is_refused(tmp_path, suffix, text):
    path = Grid().write(tmp_path / "dem.tif")
    Path(f"{path}{suffix}").write_text(text)
    assert "another file" in refused(path)


def test_a_tile_that_names_another_file_is_refused(tmp_path):
    path = Grid().write(tmp_path / "dem.tif")
    with rasterio.open(path, "r+") as dataset:
        dataset.update_tags(ns="OVERVIEWS", OVERVIEW_FILE=str(tmp_path / "other.vrt"))
    assert "another file" in refused(path)


def test_a_crs_is_asked_for_and_serves_only_files_without_one(tmp_path):
    bare, tagged = Grid().write(tmp_path / "bare.tif", crs=None), Grid().write(tmp_path / "tagged.tif")
    assert "bare.tif: The file names no coordinate system. Give one with --crs" in refused(bare)
    assert horizon(bare, crs="epsg:4326") == horizon(tagged, crs="32650")
    assert "outside every tile" in refused(bare, crs="EPSG:32650")
    assert "cannot be used" in refused(bare, crs='LOCAL_CS["site",UNIT["metre",1]]')


def test_a_crs_is_never_read_from_elsewhere(tmp_path):
    definition = tmp_path / "wgs84.prj"
    definition.write_text(rasterio.CRS.from_epsg(4326).to_wkt())
    bare = Grid().write(tmp_path / "bare.tif", crs=None)
    for text in (str(definition), "EPSG:999999", "", "+proj=nonsense"):
        assert "not a known coordinate system" in refused(bare, crs=text)


def test_only_local_tiles_are_opened_and_every_fault_is_listed(tmp_path):
    good = Grid().write(tmp_path / "good.tif")
    archive = zipped(tmp_path / "a.zip", {"good.tif": good.read_bytes()})
    names = [
        tmp_path / "missing.tif",
        tmp_path,
        f"/vsizip/{archive}/good.tif",
        f"GTIFF_DIR:1:{good}",
        good.as_uri(),
    ]
    assert refused(good, *map(Path, names)).count("no such file") == len(names)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("dem.tif", b"", "not a GeoTIFF"),
        ("dem.tif", VRT.encode(), "not a GeoTIFF"),
        ("dem.tif", b"II*\0 and no more", "damaged"),
        ("N30E114.hgt", VRT.encode(), "damaged"),
        ("N30E114.hgt.zip", b"PK\3\4 and no more", "damaged"),
        ("wuhan.hgt", b"\0\0", "placed by its name"),
    ],
    ids=range(6),
)
def test_what_is_not_a_tile_is_refused_by_name(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    message = refused(tmp_path / name)
    assert name in message
    assert cause in message


@pytest.mark.parametrize("options", [{}, {"compress": "deflate", "tiled": True}])
def test_a_truncated_tiff_is_refused(tmp_path, options):
    grid = Grid()
    grid.altitudes = np.random.default_rng(3).random(grid.altitudes.shape)
    path = grid.write(tmp_path / "dem.tif", **options)
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 3 // 4])
    assert "damaged" in refused(path)


def test_damaged_geotiff_keys_are_refused(tmp_path):
    path = Grid().write(tmp_path / "dem.tif")
    citation_key = struct.pack("<2H", 2049, 34737)
    path.write_bytes(path.read_bytes().replace(citation_key, struct.pack("<2H", 2049, 7)))
    assert "damaged" in refused(path)


def test_a_zip_must_hold_one_whole_tile(tmp_path):
    path = tmp_path / "N30E114.hgt.zip"
    assert "exactly one" in refused(zipped(path, {"dem.tif": b""}))
    assert "exactly one" in refused(zipped(path, {"N30E114.hgt": b"", "N30E115.hgt": b""}))
    assert "damaged" in refused(zipped(path, {"N30E114.hgt": hgt()[:-2]}))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("N30E114.hgt", hgt())
    content = bytearray(path.read_bytes())
    content[1000] ^= 1
    path.write_bytes(content)
    assert "damaged" in refused(path)


@pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")
@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"count": 3}, "not look like altitudes"),
        ({"dtype": "uint8"}, "not look like altitudes"),
        ({"band": {"units": "K"}}, "unit “K”"),
        ({"transform": None}, "where it lies"),
        ({"transform": rasterio.Affine(0.1, 0, 100, 0, -0.1, 50)}, "too coarse"),
        ({"transform": rasterio.Affine(0.01, 0, 112, 0, -0.0001, 30.52)}, "too oblong"),
    ],
)
def test_a_raster_that_is_no_usable_elevation_model_is_refused(tmp_path, options, cause):
    assert cause in refused(Grid().write(tmp_path / "dem.tif", **options))


def test_an_absurd_size_is_refused_before_it_is_read(tmp_path):
    transform = rasterio.Affine(1e-6, 0, LONGITUDE - 0.1, 0, -1e-6, LATITUDE + 0.1)
    layout = {"tiled": True, "blockxsize": 4096, "blockysize": 4096, "sparse_ok": True}
    path = tmp_path / "huge.tif"
    rasterio.open(path, "w", "GTiff", 200_000, 200_000, 1, "EPSG:4326", transform, "int16", **layout).close()
    assert "40,000,000,000 cells" in refused(path)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"at": (30.5, 114.8)}, "outside every tile"),
        ({"at": (114.5, 30.5)}, "swapped"),
        ({"at": (np.nan, 114.5)}, "swapped"),
        ({"feed": np.nan}, "not plausible"),
    ],
)
def test_an_impossible_station_is_refused(tmp_path, options, cause):
    assert cause in refused(Grid().write(tmp_path / "dem.tif"), **options)


def test_no_tiles_is_refused():
    assert "No elevation tile" in refused()


def test_the_package_imports_without_rasterio():
    script = "import sys; sys.modules['rasterio'] = None; import lpsaudit.standards.siting.terrain"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
