"""Deflections as the slope of a geoid raster."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..earth import Array, Deflection, where_known
from ..rasters import Raster, bicubic, cell_steps

# Over a shorter base the rounding of a fine raster would show as slope.
_SHORTEST_HALF_BASE = 100.0


def geoid_deflections(geoid: Raster, x: Array, y: Array, poll: Callable[[], None]) -> Deflection:
    """On the geoid, at points in the raster's CRS; NaN within two cells of a void or the edge.

        ξ = −∂N/∂north,    η = −∂N/∂east

    Radians, by central differences of the geoid height N over ground metres.
    """
    cell = np.hypot(*cell_steps(geoid, *geoid.whole.middle)).min()
    half_base = max(cell / 8, _SHORTEST_HALF_BASE)
    longitude, latitude = geoid.crs.to_geographic(x, y)
    ellipsoid = geoid.crs.ellipsoid
    north = half_base / ellipsoid.meridian_radius(latitude)
    east = half_base / ellipsoid.prime_vertical_radius(latitude) / np.cos(latitude)
    around = geoid.crs.from_geographic(
        longitude + np.outer([0, 0, -1, 1], east), latitude + np.outer([-1, 1, 0, 0], north)
    )
    heights = bicubic(geoid, *geoid.positions(*around), poll)
    slopes = (heights[::2] - heights[1::2]) / (2 * half_base)
    return Deflection(*where_known(slopes, *slopes))
