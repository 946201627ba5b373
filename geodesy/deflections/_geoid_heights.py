"""Heights of the geoid or the quasigeoid above a datum's ellipsoid."""

from __future__ import annotations

import enum
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..earth import Array, Deflection, ReferenceSystem
from ..rasters import Raster, bicubic, bilinear


class GeoidKind(enum.Enum):
    """The surface that levelled heights count from, in the order of the dialog's choices."""

    GEOID = 0
    """For orthometric heights."""
    QUASIGEOID = 1
    """For normal heights."""


@dataclass(frozen=True)
class GeoidHeights:
    """h = H + ``height``, in metres above the ellipsoid of the stations' datum. NaN is unknown."""

    height: Array
    deviation: Array
    """Of the absolute value, against the national height datum."""
    slope_deviation: Array
    """Radians: over a few kilometres a difference errs by this times the distance."""
    tilt: Deflection
    """By how much the datum's rotation makes the surface's slope differ from ξ and η."""


@dataclass(frozen=True)
class NationalGeoid:
    """A raster of metres above the ellipsoid of ``frame``, which need not be its own CRS's."""

    raster: Raster
    frame: ReferenceSystem

    def heights(self, crs: ReferenceSystem, x: Array, y: Array, poll: Callable[[], None]) -> Array:
        """Above the frame's ellipsoid: bicubic, and bilinear near an edge or a void."""
        rows, columns = self.raster.positions(*crs.to_system(self.raster.crs, x, y))
        heights = bicubic(self.raster, rows, columns, poll)
        return np.where(np.isnan(heights), bilinear(self.raster, rows, columns, poll), heights)
