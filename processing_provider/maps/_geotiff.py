"""A tiled, compressed GeoTIFF, written piece by piece."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.earth import ARCSECOND, Array
from ...geodesy.rasters import Lattice, Mosaic, Window
from ..outputs import Outputs

NO_DATA = -9999.0
_CREATION_OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]
_STEPS_PER_ARCSECOND = 4096  # a power of two, so that rounded values compress well
_UNWRITTEN_BYTES = 48 * 2**20


class GeoTiff:
    def __init__(
        self,
        outputs: Outputs,
        path: Path,
        lattice: Lattice | Mosaic,
        crs: QgsCoordinateReferenceSystem,
        bands: Sequence[str],
        unit: str = "arc-second",
    ) -> None:
        self._outputs, self._unwritten = outputs, 0
        self.reach, self.has_values = 0.0, False
        create = gdal.GetDriverByName("GTiff").Create
        size = (*lattice.shape[::-1], len(bands))
        options = [*_CREATION_OPTIONS, "NUM_THREADS=2"]
        self._dataset = self._checked(create, str(path), *size, gdal.GDT_Float32, options)
        self._dataset.SetGeoTransform(lattice.geotransform)
        self._dataset.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))
        for number, name in enumerate(bands, 1):
            band = self._dataset.GetRasterBand(number)
            band.SetDescription(name)
            band.SetUnitType(unit)
            band.SetNoDataValue(NO_DATA)

    def write(self, part: Window, radians: Array) -> None:
        values = (
            np.round(radians * (_STEPS_PER_ARCSECOND / ARCSECOND)).astype("f4")
            / _STEPS_PER_ARCSECOND
        )
        known = np.isfinite(values)
        self.has_values |= bool(known.any())
        self.reach = max(self.reach, float(np.abs(values[0]).max(initial=0, where=known[0])))
        self.write_cells(part, values)

    def write_cells(self, part: Window, values: Array) -> None:
        """Values that are in the file's unit already."""
        values = np.where(np.isfinite(values), values, NO_DATA).astype("f4", copy=False)
        place = (part.left, part.top, *part.shape[::-1])
        self._checked(lambda: self._dataset.WriteRaster(*place, values.tobytes()))
        self._unwritten += values.nbytes
        if self._unwritten > _UNWRITTEN_BYTES:
            self.flush()

    def tag(self, tags: Mapping[str, object]) -> None:
        metadata = {key: str(value) for key, value in tags.items()}
        self._checked(lambda: self._dataset.SetMetadata(metadata))

    def flush(self) -> None:
        self._checked(lambda: self._dataset.FlushCache())
        self._unwritten = 0

    def close(self) -> None:
        self._checked(delattr, self, "_dataset")

    def _checked(self, action: Callable[..., Any], *arguments: Any) -> Any:
        """GDAL raises or stays silent as the last script in QGIS has set it, so ask it."""
        gdal.ErrorReset()
        try:
            result = action(*arguments)
            if gdal.GetLastErrorType() < gdal.CE_Failure:
                return result
            reason = gdal.GetLastErrorMsg()
        except (RuntimeError, SystemError) as error:
            reason = str(error)  # not chained: its traceback would keep the file open
        raise self._outputs.unwritable("OUTPUT", reason)
