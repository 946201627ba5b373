"""Raster layers as ``geodesy`` rasters, read window by window."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsRectangle

from ...geodesy.earth import Array, InputError
from ...geodesy.rasters import Raster, Window
from ..framework import Run, tr
from ._crs import reference_system

# GDAL would cache up to 5 % of the machine's memory. This allows 4,000 rows of a striped file,
# which are read again for each window along them, and little for a tiled one.
_CACHE_BYTES_PER_BLOCK_COLUMN = 16_000
_CACHE_LIMITS = (8 * 2**20, 350 * 2**20)


class RasterSource:
    """The layer of a raster parameter: its bands, and what its file says about them."""

    def __init__(self, run: Run, parameter: str) -> None:
        if parameter not in run.rasters:
            raise InputError(
                "The layer for “{label}” cannot be opened.", label=run.label(parameter)
            )
        layer = run.rasters[parameter]
        self.name, self.qgis_crs, self.band_count = layer.name, layer.qgis_crs, layer.band_count
        self._provider, self._user_voids = layer.provider, layer.user_voids
        self._dataset: Any = _open(layer.gdal_source) if layer.gdal_source else None
        if layer.gdal_source and self._dataset is None:
            run.warn(
                tr(
                    "The unit and the other notes in the file of layer “{layer}” cannot be read.",
                    layer=self.name,
                )
            )
        self._cache_floor = gdal.GetCacheUsed()

    def unit_name(self, band: int = 1) -> str:
        """The unit that the file states for a band, if any."""
        return self._dataset.GetRasterBand(band).GetUnitType() if self._dataset else ""

    def band_named(self, name: str) -> int | None:
        numbers = range(1, self.band_count + 1) if self._dataset else ()
        return next(
            (n for n in numbers if self._dataset.GetRasterBand(n).GetDescription() == name), None
        )

    def tag(self, key: str) -> str:
        """An item of the file's metadata."""
        return (self._dataset and self._dataset.GetMetadataItem(key)) or ""

    def raster(self, convert: Callable[[Array], Array], band: int = 1) -> Raster:
        """A band with scale, offset and no-data applied, and then ``convert``."""
        crs = reference_system(self.qgis_crs, self.name)
        width, height = self._provider.xSize(), self._provider.ySize()
        if not (1 <= band <= self.band_count and width > 0 and height > 0):
            raise InputError(
                "Layer “{layer}” has no band {band} with cells of a fixed size. Choose another "
                "band, or export the layer as a GeoTIFF.",
                layer=self.name,
                band=band,
            )
        geotransform = self._dataset and self._dataset.GetGeoTransform(can_return_null=True)
        if geotransform:
            # QGIS would resample a rotated raster, so GDAL reads the cells as they are stored.
            read, shape = self._read_file, (self._dataset.RasterYSize, self._dataset.RasterXSize)
        else:
            read, shape, geotransform = self._read_provider, (height, width), self._north_up()
        return Raster(lambda window: convert(read(band, window)), shape, geotransform, crs)

    def _north_up(self) -> tuple[float, ...]:
        extent = self._provider.extent()
        width, height = (
            extent.width() / self._provider.xSize(),
            extent.height() / self._provider.ySize(),
        )
        return extent.xMinimum(), width, 0.0, extent.yMaximum(), 0.0, -height

    def _read_file(self, number: int, window: Window) -> Array:
        band = self._dataset.GetRasterBand(number)
        allowed = np.clip(band.GetBlockSize()[0] * _CACHE_BYTES_PER_BLOCK_COLUMN, *_CACHE_LIMITS)
        if gdal.GetCacheUsed() > self._cache_floor + allowed:
            self._dataset.FlushCache()
            self._cache_floor = gdal.GetCacheUsed()
        values = self._cells(band, window, gdal.GDT_Float32, np.float32)
        flags = band.GetMaskFlags()
        ignored = flags == gdal.GMF_NODATA and not self._provider.useSourceNoDataValue(number)
        if flags != gdal.GMF_ALL_VALID and not ignored:
            values[self._cells(band.GetMaskBand(), window, gdal.GDT_Byte, np.uint8) == 0] = np.nan
        scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
        if (scale, offset) != (1.0, 0.0):
            values = (values.astype(float) * scale + offset).astype(np.float32)
        return self._without_user_voids(number, values)

    def _cells(self, band: gdal.Band, window: Window, gdal_type: int, numpy_type: type) -> Array:
        try:
            stored = band.ReadRaster(
                window.left, window.top, *window.shape[::-1], buf_type=gdal_type
            )
        except RuntimeError:
            stored = None
        if stored is None:
            raise self._unreadable()
        return np.frombuffer(bytearray(stored), numpy_type).reshape(window.shape)

    def _read_provider(self, number: int, window: Window) -> Array:
        x, width, _, y, _, height = self._north_up()
        extent = QgsRectangle(
            x + window.left * width,
            y + window.bottom * height,
            x + window.right * width,
            y + window.top * height,
        )
        block = self._provider.block(number, extent, *window.shape[::-1])
        if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
            raise self._unreadable()
        values = np.frombuffer(bytes(block.data()), float).copy()
        if block.hasNoDataValue():
            values[values == block.noDataValue()] = np.nan
        elif block.hasNoData():
            values[[block.isNoData(index) for index in range(values.size)]] = np.nan
        return self._without_user_voids(number, values.reshape(window.shape).astype(np.float32))

    def _without_user_voids(self, band: int, values: Array) -> Array:
        for void in self._user_voids[band]:
            # A bound of NaN is open.
            values[~(values < np.float32(void.min())) & ~(values > np.float32(void.max()))] = np.nan
        return values

    def _unreadable(self) -> InputError:
        return InputError(
            "Layer “{layer}” cannot be read. Its file may be damaged, or a tile of it missing.",
            layer=self.name,
        )


def _open(source: str) -> gdal.Dataset | None:
    """The dataset, if GDAL understands QGIS's way of naming it."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return gdal.OpenEx(source, gdal.OF_RASTER)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()
