"""One elevation file: opened safely, read by windows, in metres, with NaN for voids."""

import re
import shutil
import warnings
import zipfile
import zlib
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import rasterio
from numpy.typing import NDArray
from rasterio._err import CPLE_BaseError  # Often raised bare, yet it has no public name.
from rasterio.crs import CRS
from rasterio.enums import ColorInterp, MaskFlags
from rasterio.errors import CRSError, NotGeoreferencedWarning, RasterioError

from lpsaudit.core.errors import Source, refusal

Altitudes = NDArray[np.float32]

GDAL_ERRORS = (CPLE_BaseError, CRSError, RasterioError)
GDAL_OPTIONS = {
    # GDAL opens the files beside a tile (.ovr, .msk) with any driver, and such a file can name a URL.
    "GDAL_DISABLE_READDIR_ON_OPEN": "EMPTY_DIR",
    "GDAL_PAM_ENABLED": "NO",
    "GDAL_CACHEMAX": 96 * 2**20,
    "GTIFF_REPORT_COMPD_CS": "YES",
}

# zipfile raises RuntimeError for a password or for a compression that it lacks.
_DAMAGE = (*GDAL_ERRORS, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError)
_TIFF_MARKS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_HGT_NAME = re.compile(r"[NS]\d\d[EW]\d\d\d[\w. ()-]*\.hgt", re.IGNORECASE)
_MAX_HGT_BYTES = 2 * 7201**2
_MAX_STORED_BLOCK_CELLS = 2**28
_LAND_M = (-500, 9000)  # From below the Dead Sea to above Everest: anything else marks a void.
_USUAL_VOIDS = (-32768, -32767, -9999, 32767, 65535)
_METRES_IN_UNIT = {
    r"|m|met(er|re)s?|米": 1.0,
    r"ft|f(oo|ee)t|international f(oo|ee)t|英尺": 0.3048,
    r"us[- ]?ft|ftus|foot_us|us survey f(oo|ee)t": 1200 / 3937,
}


class Raster:
    """A GeoTIFF or an SRTM tile. It stays open until `stack` closes."""

    def __init__(self, path: Path, fallback_crs: CRS | None, stack: ExitStack) -> None:
        self.source = Source(str(path))
        try:
            self._dataset = dataset = _open(path, self.source, stack)
            _check_layout(dataset, self.source)
            voids = [dataset.nodata, *_sidecar_voids(path, self.source)]
        except _DAMAGE as error:
            raise refusal("terrain.damaged", self.source) from error
        except OSError as error:
            raise refusal("terrain.unreadable", self.source, cause=error.strerror) from error
        self.crs: CRS = dataset.crs or fallback_crs
        if not self.crs:
            raise refusal("terrain.no_crs", self.source)
        self.transform = dataset.transform
        self.width: int = dataset.width
        self.height: int = dataset.height
        unit = _metres_in(dataset.units[0] or self.crs.to_dict().get("vunits", ""), self.source)
        self._scale, self._offset = dataset.scales[0] * unit, dataset.offsets[0] * unit
        self._scaled = (self._scale, self._offset) != (1, 0)
        # Scaling can bring an untagged void into the range of real land.
        self._voids = [void for void in voids if void is not None] + list(
            _USUAL_VOIDS if self._scaled else ()
        )
        self._masked = MaskFlags.per_dataset in dataset.mask_flag_enums[0]

    def read(self, rows: range, columns: range) -> Altitudes:
        """The altitudes in a window that overlaps the file. What lies outside the file is void."""
        top, bottom = max(rows.start, 0), min(rows.stop, self.height)
        left, right = max(columns.start, 0), min(columns.stop, self.width)
        window = ((top, bottom), (left, right))
        try:
            stored = self._dataset.read(1, window=window)
            mask = self._dataset.read_masks(1, window=window) if self._masked else None
        except GDAL_ERRORS as error:
            raise refusal("terrain.damaged", self.source) from error
        altitudes = np.full((len(rows), len(columns)), np.nan, np.float32)
        inner = altitudes[top - rows.start :, left - columns.start :][: bottom - top, : right - left]
        with np.errstate(over="ignore", invalid="ignore"):  # Voids are often the largest float.
            inner[:] = stored * self._scale + self._offset if self._scaled else stored
            void = (inner < _LAND_M[0]) | (inner > _LAND_M[1])
            for value in self._voids:
                void |= stored == value
        inner[void if mask is None else void | (mask == 0)] = np.nan
        return altitudes


def _open(path: Path, source: Source, stack: ExitStack) -> rasterio.DatasetReader:
    """Open a real local file with the one driver that its content calls for."""
    # An absolute path cannot be taken for a URL or for one of GDAL's connection strings.
    path = path.resolve()
    if not path.is_file() or path.as_posix().startswith("/vsi"):
        raise refusal("terrain.not_a_file", source)
    with path.open("rb") as file:
        mark = file.read(4)
    if mark in _TIFF_MARKS:
        driver = "GTiff"
    elif _HGT_NAME.fullmatch(path.name):
        driver = "SRTMHGT"
    elif mark == b"PK\3\4":
        driver, path = "SRTMHGT", _unzip(path, Path(stack.enter_context(TemporaryDirectory())), source)
    else:
        raise refusal("terrain.hgt_name" if path.suffix.lower() == ".hgt" else "terrain.wrong_format", source)
    with warnings.catch_warnings(action="ignore", category=NotGeoreferencedWarning):
        return stack.enter_context(rasterio.open(path, driver=driver))


def _unzip(path: Path, folder: Path, source: Source) -> Path:
    """Unpack the one .hgt. Unlike reading it in place, this proves its checksum and inflates it once."""
    with zipfile.ZipFile(path) as archive:
        members = [each for each in archive.infolist() if _HGT_NAME.fullmatch(Path(each.filename).name)]
        if len(members) != 1 or members[0].file_size > _MAX_HGT_BYTES:
            raise refusal("terrain.wrong_zip", source)
        target = folder / Path(members[0].filename).name
        with archive.open(members[0]) as packed, target.open("wb") as unpacked:
            shutil.copyfileobj(packed, unpacked, 2**20)
    return target


def _check_layout(dataset: rasterio.DatasetReader, source: Source) -> None:
    if dataset.tags(ns="OVERVIEWS"):  # It names another file, which GDAL would open with any driver.
        raise refusal("terrain.not_self_contained", source)
    bands = [band for band in dataset.colorinterp if band != ColorInterp.alpha]
    stored_as = dataset.dtypes[0]
    is_picture = stored_as == "uint8" and (dataset.scales[0], dataset.offsets[0]) == (1, 0)
    if len(bands) != 1 or is_picture or stored_as.startswith("complex") or not dataset.scales[0]:
        raise refusal("terrain.not_altitudes", source)
    if dataset.transform.is_identity or dataset.transform.is_degenerate:
        raise refusal("terrain.not_georeferenced", source)
    rows, columns = dataset.block_shapes[0]
    if rows * columns > _MAX_STORED_BLOCK_CELLS:
        raise refusal("terrain.too_large", source, cells=rows * columns)


def _sidecar_voids(path: Path, source: Source) -> list[float]:
    """The void value that GIS programs leave beside a tile. Other sidecars that matter are refused."""
    notes = Path(f"{path}.aux.xml")
    text = notes.read_bytes() if notes.is_file() else b""
    if Path(f"{path}.msk").exists() or re.search(rb"<(Scale|Offset|GeoTransform)>", text):
        raise refusal("terrain.not_self_contained", source)
    return [float(value) for value in re.findall(rb"<NoDataValue[^<>]*>([^<]+)<", text)]


def _metres_in(unit: str, source: Source) -> float:
    for names, metres in _METRES_IN_UNIT.items():
        if re.fullmatch(names, unit.strip(), re.IGNORECASE):
            return metres
    raise refusal("terrain.unknown_unit", source, unit=unit)
