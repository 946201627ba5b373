"""Raster layers as ``geodesy`` rasters, read window by window."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsApplication, QgsRectangle
from qgis.PyQt.QtCore import Qt

from ...geodesy.earth import FOOT, Array, InputError
from ...geodesy.formats import component_named, metres_per
from ...geodesy.rasters import Raster, Window
from ..framework import Run, tr
from ._crs import reference_system
from ._raster_files import alpha_bands, band_note, band_unit, further_grids, holds_colours
from ._vertical_axes import axis_of_crs, open_quietly, vertical_axis

# GDAL would cache up to 5 % of the machine's memory. This allows 4,000 rows of a striped file,
# which are read again for each window along them, and little for a tiled one.
_CACHE_BYTES_PER_BLOCK_COLUMN = 16_000
_CACHE_LIMITS = (8 * 2**20, 350 * 2**20)
_MAP_PROVIDERS = ("wms", "arcgismapserver")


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
        self._dataset: Any = open_quietly(layer.gdal_source) if layer.gdal_source else None
        if layer.gdal_source and self._dataset is None:
            run.warn(
                tr(
                    "The unit and the other notes in the file of layer “{layer}” cannot be read.",
                    layer=self.name,
                )
            )
        self._run, self._provider_type = run, layer.provider_type
        self._cache_floor = gdal.GetCacheUsed()
        if layer.provider_type in _MAP_PROVIDERS or (
            self._dataset and self.band_count and holds_colours(self._dataset, 1)
        ):
            raise self.picture_error()
        self.axis = vertical_axis(self._dataset and self._dataset.GetSpatialRef()) or axis_of_crs(
            self.qgis_crs
        )

    def picture_error(self) -> InputError:
        return InputError(
            "Layer “{layer}” is a picture, such as a web map, a hillshade or heights coded as "
            "colours. Use the raster that holds the values themselves.",
            layer=self.name,
        )

    def is_grey(self, band: int = 1) -> bool:
        """Whether a band holds whole numbers from 0 to 255, as a picture does."""
        is_byte = self._provider.sourceDataType(band) == Qgis.DataType.Byte
        return is_byte and self._provider.bandScale(band) == 1

    @property
    def holds_depths(self) -> bool:
        direction = band_note(self._dataset, 1, "positive") if self._dataset else ""
        return direction.lower() == "down" if direction else bool(self.axis and self.axis.is_depth)

    @property
    def is_ntv2(self) -> bool:
        return bool(self._dataset) and self._dataset.GetDriver().ShortName == "NTv2"

    def unit_name(self, band: int = 1) -> str:
        """The unit that the file states for a band, if any."""
        has_band = self._dataset and 1 <= band <= self.band_count
        return band_unit(self._dataset, band) if has_band else ""

    def unit(self, size_of: Callable[[str], float | None], band: int = 1) -> float | None:
        """The size of the band's stated unit, if it has one. Refuses one that is not known."""
        stated = self.unit_name(band)
        size = size_of(stated)
        # A GeoTIFF lends the unit of its vertical axis to every band, whatever that holds.
        if stated and size is None and not (self.axis and stated == self.axis.unit_name):
            raise InputError(
                "Layer “{layer}” gives its values in “{unit}”, which is no known unit for them. "
                "Check that it is the right layer. Then choose the unit in the dialog, or correct "
                "it in the file.",
                layer=self.name,
                unit=stated,
            )
        return size

    def length_unit(self) -> float | None:
        """Metres in the unit of the band, or else of the CRS's vertical axis."""
        unit, name = self.unit(metres_per), self.unit_name()
        if self.axis and unit is None:
            unit, name = self.axis.metres, self.axis.unit_name
        elif self.axis and unit and not math.isclose(unit, self.axis.metres, rel_tol=1e-5):
            self._run.warn(
                tr(
                    "Layer “{layer}” states “{unit}” for its band and “{other}” in its CRS. The "
                    "band's unit is used.",
                    layer=self.name,
                    unit=name,
                    other=self.axis.unit_name,
                )
            )
        if unit and abs(unit - FOOT) < 1e-5:
            self._run.note(tr("Layer “{layer}” says that its heights are feet.", layer=self.name))
        elif unit and unit != 1:
            self.note_unit(name)
        return unit

    def note_unit(self, name: str) -> None:
        self._run.note(
            tr("Layer “{layer}” says that its unit is “{unit}”.", layer=self.name, unit=name)
        )

    def band_named(self, name: str) -> int | None:
        """The first band whose description names a component, as ``component_named`` tells it."""
        for number in range(1, self.band_count + 1) if self._dataset else ():
            description = self._dataset.GetRasterBand(number).GetDescription()
            if (
                component_named(description or band_note(self._dataset, number, "long_name"))
                == name
            ):
                return number
        return None

    def tag(self, key: str) -> str:
        """An item of the file's metadata."""
        return (self._dataset and self._dataset.GetMetadataItem(key)) or ""

    def raster(self, convert: Callable[[Array], Array], band: int = 1) -> Raster:
        """A band with scale, offset and no-data applied, and then ``convert``."""
        crs = reference_system(self.qgis_crs, self.name, self._run)
        width, height = self._provider.xSize(), self._provider.ySize()
        if not (1 <= band <= self.band_count and width > 0 and height > 0):
            raise InputError(
                "Layer “{layer}” has no band {band} with cells of a fixed size. Choose another "
                "band, or export the layer as a GeoTIFF.",
                layer=self.name,
                band=band,
            )
        if not (self._dataset and self._dataset.GetGeoTransform(can_return_null=True)):
            return Raster(
                lambda window: convert(self._read_provider(band, window)),
                (height, width),
                self._north_up(),
                crs,
            ).closed_at_seam()

        # QGIS would resample a rotated raster, so GDAL reads the cells as they are stored.
        def stored(dataset: gdal.Dataset) -> Raster:
            return Raster(
                lambda window: convert(self._read_file(dataset, band, window)),
                (dataset.RasterYSize, dataset.RasterXSize),
                dataset.GetGeoTransform(),
                crs,
            ).closed_at_seam()

        others = tuple(map(stored, further_grids(self._dataset)))
        return replace(stored(self._dataset), other_grids=others)

    def _north_up(self) -> tuple[float, ...]:
        extent = self._provider.extent()
        width, height = (
            extent.width() / self._provider.xSize(),
            extent.height() / self._provider.ySize(),
        )
        return extent.xMinimum(), width, 0.0, extent.yMaximum(), 0.0, -height

    def _read_file(self, dataset: gdal.Dataset, number: int, window: Window) -> Array:
        band = dataset.GetRasterBand(number)
        allowed = np.clip(band.GetBlockSize()[0] * _CACHE_BYTES_PER_BLOCK_COLUMN, *_CACHE_LIMITS)
        if gdal.GetCacheUsed() > self._cache_floor + allowed:
            dataset.FlushCache()
            self._cache_floor = gdal.GetCacheUsed()
        values = self._cells(band, window, gdal.GDT_Float32, np.float32)
        flags = band.GetMaskFlags()
        ignored = flags == gdal.GMF_NODATA and not self._provider.useSourceNoDataValue(number)
        if flags != gdal.GMF_ALL_VALID and not ignored:
            values[self._cells(band.GetMaskBand(), window, gdal.GDT_Byte, np.uint8) == 0] = np.nan
        for alpha in alpha_bands(dataset):
            values[~(self._cells(alpha, window, gdal.GDT_Float32, np.float32) > 0)] = np.nan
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
        writable = stored if isinstance(stored, bytearray) else bytearray(stored)
        return np.frombuffer(writable, numpy_type).reshape(window.shape)

    def _read_provider(self, number: int, window: Window) -> Array:
        x, width, _, y, _, height = self._north_up()
        extent = QgsRectangle(
            x + window.left * width,
            y + window.bottom * height,
            x + window.right * width,
            y + window.top * height,
        )
        with _service_messages(self._provider_type) as complaints:
            block = self._provider.block(number, extent, *window.shape[::-1])
        if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
            raise self._unreadable()
        values = np.frombuffer(bytes(block.data()), float).copy()
        if block.hasNoDataValue():
            values[values == block.noDataValue()] = np.nan
        elif block.hasNoData():
            values[[block.isNoData(index) for index in range(values.size)]] = np.nan
        if complaints and not np.nan_to_num(values).any():
            raise InputError(
                "The service behind layer “{layer}” sent no values: {reason} Try again, or save "
                "the layer as a GeoTIFF.",
                layer=self.name,
                reason=complaints[0],
            )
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


@contextmanager
def _service_messages(provider_type: str) -> Iterator[list[str]]:
    """A coverage service answers a failed request with a blank block, and tells only the log."""
    messages: list[str] = []

    def receive(message: str, tag: str, _level: int) -> None:
        if tag.lower() in (provider_type, "network"):
            messages.append(message)

    signal = QgsApplication.messageLog().messageReceived
    signal.connect(receive, Qt.ConnectionType.DirectConnection)
    try:
        yield messages
    finally:
        signal.disconnect(receive)
