"""Named positions, whether or not they are a layer."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.earth import Array
from ..framework import Run
from ._crs import reference_system, transform
from ._named import Named


class Places(Named):
    """``x`` and ``y`` are NaN, and ``located`` is false, where a position lacks."""

    def __init__(
        self,
        run: Run,
        name: str,
        labels: list[str],
        crs: QgsCoordinateReferenceSystem,
        x: Array,
        y: Array,
    ) -> None:
        self.run, self.name, self.labels = run, name, labels
        self.qgis_crs, self.crs = crs, reference_system(crs, name, run)
        self.x, self.y = x, y
        self.longitude, self.latitude = self.crs.to_geographic(x, y)
        self.located = np.isfinite(self.latitude)

    @cached_property
    def places(self) -> Array:
        """Geocentric positions on the ellipsoid."""
        return self.crs.ellipsoid.to_geocentric(self.longitude, self.latitude)

    def coordinates_in(self, crs: QgsCoordinateReferenceSystem) -> tuple[Array, Array]:
        return transform(self.run, self.x, self.y, self.qgis_crs, crs)
