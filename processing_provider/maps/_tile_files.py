"""Tiles on disk: checking and reading one, and the cache in the QGIS profile."""

from __future__ import annotations

import hashlib
import uuid
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication

from ...geodesy.earth import Array, InputError
from ...geodesy.rasters import DegreeTile, TileHeights, Window
from ..framework import GdalMessages, tr
from ._download import DownloadError

CACHE_BYTES = 2 * 2**30
_MOST_CELLS_ACROSS = 3601


def cache_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "plumbline", "dem-tiles")


class TileCache:
    """The whole tiles of one server. A file's name holds its checksum, so damage shows."""

    def __init__(self, server: str) -> None:
        self._folder = cache_folder() / _checksum(server.encode())

    def find(self, name: str, tile: DegreeTile) -> TileHeights | None:
        for path in self._folder.glob(f"{name}.*.tif"):
            with suppress(OSError, DownloadError):
                if path.name == f"{name}.{_checksum(path.read_bytes())}.tif":
                    path.touch()
                    return TileHeights(_checked_shape(path, tile), partial(_read, path))
                path.unlink()
        return None

    def store(self, name: str, tile: DegreeTile, content: bytes) -> TileHeights:
        """Raises DownloadError unless the content is that tile, and can be read to its end."""
        draft = self._folder / f"{uuid.uuid4().hex}.part"
        path = self._folder / f"{name}.{_checksum(content)}.tif"
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(content)
            shape = _checked_shape(draft, tile)
            if _cells(draft, Window(0, 0, *shape)) is None:
                raise DownloadError(tr("The file is cut off or damaged."))
            draft.replace(path)
        except OSError as error:
            raise InputError(
                "A tile could not be stored in “{folder}”. Check that the disk has room. {reason}",
                folder=str(self._folder),
                reason=error.strerror,
            ) from None
        finally:
            with suppress(OSError):
                draft.unlink()
        return TileHeights(shape, partial(_read, path))


def trim_cache() -> None:
    """Drop the tiles that have lain unused longest, until the rest fit."""
    files, total = [], 0
    for path in cache_folder().glob("*/*"):
        with suppress(OSError):  # another run may be trimming too
            files.append((path.stat().st_mtime, path.stat().st_size, path))
    for _, size, path in sorted(files, reverse=True):
        total += size
        if total > CACHE_BYTES:
            with suppress(OSError):
                path.unlink()


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _open(path: Path) -> Any:
    with GdalMessages(), suppress(RuntimeError):
        return gdal.OpenEx(str(path), gdal.OF_RASTER, allowed_drivers=["GTiff"])
    return None


def _checked_shape(path: Path, tile: DegreeTile) -> tuple[int, int]:
    dataset = _open(path)
    if dataset is None:
        raise DownloadError(tr("The answer is no GeoTIFF."))
    rows, columns = dataset.RasterYSize, dataset.RasterXSize
    # In cells: where the file puts its first centre and how far it reaches, less what is due.
    west, width, shear, north, tilt, height = dataset.GetGeoTransform()
    misfit = [
        (west - tile.west) * columns + 0.5,
        (north - tile.south - 1) * rows - 0.5,
        (width * columns - 1) * columns,
        (height * rows + 1) * rows,
        (abs(shear) + abs(tilt)) * rows * columns,
    ]
    fits = dataset.RasterCount == 1 and max(rows, columns) <= _MOST_CELLS_ACROSS
    del dataset  # the error's traceback would keep the file open
    if not (fits and np.abs(misfit).max() < 0.01):
        raise DownloadError(tr("The file does not have the place and cells of that tile."))
    return rows, columns


def _cells(path: Path, window: Window) -> Array | None:
    dataset = _open(path)
    if dataset is None:
        return None
    with GdalMessages() as messages, suppress(RuntimeError):
        band, place = dataset.GetRasterBand(1), (window.left, window.top, *window.shape[::-1])
        content = band.ReadRaster(*place, buf_type=gdal.GDT_Float32)
        if content is not None and not messages.errors:
            cells, void = np.frombuffer(content, "f4").reshape(window.shape), band.GetNoDataValue()
            return cells if void is None else np.where(cells == np.float32(void), np.nan, cells)
    return None


def _read(path: Path, window: Window) -> Array:
    cells = _cells(path, window)
    if cells is None:
        raise InputError("The tile “{path}” can no longer be read. Run again.", path=str(path))
    return cells
