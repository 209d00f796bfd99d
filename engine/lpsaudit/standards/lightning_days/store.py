"""The strokes near the places of interest, kept on disk so that memory does not grow with the data."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from tempfile import TemporaryFile, gettempdir
from typing import IO

import numpy as np
from numpy.typing import NDArray

from lpsaudit.core.errors import Source, refusal
from lpsaudit.standards.lightning_days.clock import SECOND
from lpsaudit.standards.lightning_days.geo import (
    BoundingBox,
    Coordinates,
    FloatArray,
    arc_km,
    box_around,
    cartesian_km,
    geodesic_km,
)
from lpsaudit.standards.lightning_days.readers.strokes import RowStatus, StrokeBatch

_RECORD = np.dtype([("time", "i8"), ("latitude", "f8"), ("longitude", "f8"), ("day", "i4"), ("cloud", "?")])
# All strokes of a day go to one partition, so each can be deduplicated and grouped into flashes alone.
_PARTITIONS = 64
_CELLS_A_DEGREE = 10
_COLUMNS = 360 * _CELLS_A_DEGREE
_EDGE_KM = 0.001
_MILLISECOND = SECOND // 1000


@dataclass(frozen=True)
class NearbyStrokes:
    """The strokes of some whole days around one place, each once, in order of time."""

    time: NDArray[np.int64]
    day: NDArray[np.int32]
    cloud: NDArray[np.bool_]
    copies: NDArray[np.int64]
    """How many duplicates of each stroke were read."""
    point: FloatArray
    distance_km: FloatArray


class StrokeStore(ExitStack):
    """Temporary files of the strokes in some areas. They are deleted when the `with` block ends."""

    def __init__(self, areas: Iterable[BoundingBox]) -> None:
        super().__init__()
        self._partitions: dict[int, IO[bytes]] = {}
        self._wanted = np.zeros((180 * _CELLS_A_DEGREE + 1, _COLUMNS + 1), np.bool_)
        for south, north, west, east in areas:
            columns = np.arange(_cell(west + 180) - 1, _cell(east + 180) + 2) % _COLUMNS
            self._wanted[_cell(south + 90) - 1 : _cell(north + 90) + 2, columns] = True
        self._wanted[:, _COLUMNS] = self._wanted[:, 0]  # 180° east is 180° west.
        wanted_rows = np.flatnonzero(self._wanted.any(axis=1))
        self._south, self._north = (wanted_rows[[0, -1]] + [0, 1]) / _CELLS_A_DEGREE - 90

    def add(self, strokes: StrokeBatch) -> None:
        """Keep the usable strokes that may lie in an area."""
        latitude, longitude = strokes.latitude, strokes.longitude
        rows = np.flatnonzero(
            (latitude >= self._south) & (latitude <= self._north) & (strokes.status == RowStatus.USABLE.value)
        )
        north = ((latitude[rows] + 90) * _CELLS_A_DEGREE).astype(np.intp)
        east = ((longitude[rows] + 180) * _CELLS_A_DEGREE).astype(np.intp)
        rows = rows[self._wanted[north, east]]
        parts = (strokes.day[rows] % _PARTITIONS).astype(np.uint8)
        rows = rows[np.argsort(parts, kind="stable")]
        records = np.empty(len(rows), _RECORD)
        for name in ("latitude", "longitude", "day"):
            records[name] = getattr(strokes, name)[rows]
        # A workbook keeps only milliseconds, and its strokes must equal those of the text it came from.
        records["time"] = (strokes.time[rows] + _MILLISECOND // 2) // _MILLISECOND * _MILLISECOND
        records["cloud"] = strokes.cloud.gather(rows).fill_null(False).to_numpy()
        for part, piece in enumerate(np.split(records, np.cumsum(np.bincount(parts))[:-1])):
            if len(piece):
                self._append(part, piece.tobytes())

    def around(
        self, centres: Sequence[Coordinates], reach_km: float, edges_km: Iterable[float] = ()
    ) -> Iterator[tuple[int, NearbyStrokes]]:
        """Yield the index of a centre with the strokes within its reach, once for each partition.

        Distances close to a whole kilometre, to the reach or to one of `edges_km` are exact geodesics.
        """
        edges = {reach_km, *edges_km}
        for stream in self._partitions.values():
            stream.seek(0)
            part = _Partition(np.frombuffer(stream.read(), _RECORD))
            for index, centre in enumerate(centres):
                if len((near := part.around(centre, reach_km, edges)).time):
                    yield index, near

    def _append(self, part: int, data: bytes) -> None:
        try:
            if part not in self._partitions:
                self._partitions[part] = TemporaryFile()  # noqa: SIM115
                self.callback(_discard, self._partitions[part])
            self._partitions[part].write(data)
            self._partitions[part].flush()
        except OSError as error:
            raise refusal("lightning_input.no_room", Source(gettempdir()), cause=error.strerror) from error


class _Partition:
    """The distinct strokes of one temporary file, in memory."""

    def __init__(self, records: NDArray[np.void]) -> None:
        records, self._copies = _distinct(records)
        self._columns = {name: np.ascontiguousarray(records[name]) for name in _RECORD.names or ()}
        self._point = cartesian_km(self._columns["latitude"], self._columns["longitude"])

    def around(self, centre: Coordinates, reach_km: float, edges_km: set[float]) -> NearbyStrokes:
        latitude, longitude = self._columns["latitude"], self._columns["longitude"]
        box = box_around(centre, reach_km)
        inside = (latitude >= box.south) & (latitude <= box.north)
        if box.west >= -180 and box.east <= 180:
            inside &= (longitude >= box.west) & (longitude <= box.east)
        rows = np.flatnonzero(inside)
        offset = self._point.take(rows, axis=1) - cartesian_km(*centre)[:, None]
        distance = arc_km(np.sqrt(np.einsum("ij,ij->j", offset, offset)))
        close = np.abs(distance - np.rint(distance)) < _EDGE_KM
        for edge in edges_km:
            close |= np.abs(distance - edge) < _EDGE_KM
        distance[close] = geodesic_km(centre, latitude[rows[close]], longitude[rows[close]])
        rows, distance = rows[distance <= reach_km], distance[distance <= reach_km]
        time, day, cloud = (self._columns[name][rows] for name in ("time", "day", "cloud"))
        return NearbyStrokes(time, day, cloud, self._copies[rows], self._point.take(rows, axis=1), distance)


def _distinct(records: NDArray[np.void]) -> tuple[NDArray[np.void], NDArray[np.int64]]:
    """The records in order of time, each once, and how often each was repeated."""
    order = np.argsort(records["time"], kind="stable")
    same_time = np.diff(records["time"][order]) == 0
    # Only strokes at the same instant need the slower sort, which also makes the order of files immaterial.
    tied = np.flatnonzero(np.append(same_time, False) | np.append(False, same_time))
    ties = records.take(order[tied])
    among_ties = np.lexsort([ties[name] for name in ("cloud", "longitude", "latitude", "time")])
    order[tied], ties = order[tied][among_ties], ties.take(among_ties)
    is_first = np.ones(len(records), np.bool_)
    is_first[tied[1:]] = ties[1:] != ties[:-1]
    firsts = np.flatnonzero(is_first)
    return records.take(order[firsts]), np.diff(firsts, append=len(records)) - 1


def _discard(stream: IO[bytes]) -> None:
    with suppress(OSError):  # On a full disk, closing fails as the write did.
        stream.close()


def _cell(degrees: float) -> int:
    return math.floor(degrees * _CELLS_A_DEGREE)
