"""Deflections as the slope of a geoid raster."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..earth import (
    Array,
    Deflection,
    Ellipsoid,
    InputError,
    Progress,
    ReferenceSystem,
    change_of_frame,
    stage,
    where_known,
)
from ..rasters import Raster, bicubic, cell_steps
from ._datums import WGS84_DEGREES
from ._surface_series import SurfaceSeries
from ._total import TotalDeflections, TotalField

# Over a shorter base the rounding of a fine raster would show as slope.
_SHORTEST_HALF_BASE = 100.0


def geoid_deflections(geoid: Raster, x: Array, y: Array, poll: Callable[[], None]) -> Deflection:
    """On the geoid, at points in the raster's CRS; NaN within two cells of a void or the edge.

        ξ = −∂N/∂north,    η = −∂N/∂east

    Radians, by central differences of the geoid height N over ground metres. Of several grids,
    the finest that gives the whole slope is used: differences never span two.
    """
    slopes = np.full((2, x.size), np.nan)
    for grid in geoid.grids:
        slope = _slope_of_grid(grid, x, y, poll)
        slopes = np.where(np.isnan(slopes), [slope.xi, slope.eta], slopes)
    return Deflection(*slopes)


def _slope_of_grid(geoid: Raster, x: Array, y: Array, poll: Callable[[], None]) -> Deflection:
    cell = np.hypot(*cell_steps(geoid, *geoid.whole.middle)).min()
    half_base = max(cell / 8, _SHORTEST_HALF_BASE)
    places = _around(geoid.crs.ellipsoid, *geoid.crs.to_geographic(x, y), half_base)
    heights = bicubic(geoid, *geoid.positions(*geoid.crs.from_geographic(*places)), poll)
    return _slopes(heights, half_base)


def slope_of_rotation(
    frame: ReferenceSystem, crs: ReferenceSystem, x: Array, y: Array
) -> Deflection:
    """The part of a geoid's slope above the frame's ellipsoid that is no part of ξ = Φ − φ.

    It comes from the rotation of a classical datum, and is zero if none is published.
    """
    if frame.is_earth_centred:
        return Deflection.zeros(x.shape)
    x, y = crs.to_system(frame, x, y)
    try:
        return change_of_frame(frame, WGS84_DEGREES, x, y).tilt(*frame.to_greenwich(x, y))
    except InputError:
        return Deflection.zeros(x.shape)


def smooth_geoid_curvature(
    field: TotalField, step: SurfaceSeries, computed: TotalDeflections, progress: Progress
) -> Deflection:
    """From the slope of a geoid that ends at the degree of the field's model, to the stations.

        residual terrain at the station + model at the station − slope of the model's own geoid

    That geoid is the height anomaly at sea level plus the ``step``. The model's part holds the
    normal curvature and the fading of the waves with height.
    """
    longitude, latitude = computed.geographic
    sea_level = np.zeros_like(computed.height)
    at_sea_level = field.model_part(longitude, latitude, sea_level, stage(progress, 0, 0.5))
    around = _around(WGS84_DEGREES.ellipsoid, longitude, latitude, _SHORTEST_HALF_BASE)
    steps = step.cut(field.model.degree)(*around, stage(progress, 0.5, 1))
    own_geoid = at_sea_level + _slopes(steps, _SHORTEST_HALF_BASE)
    return computed.deflection + computed.to_wgs84.deflection - own_geoid


def _around(
    ellipsoid: Ellipsoid, longitude: Array, latitude: Array, metres: float
) -> tuple[Array, Array]:
    """The places to the south, north, west and east (first axis)."""
    north = metres / ellipsoid.meridian_radius(latitude)
    east = metres / ellipsoid.prime_vertical_radius(latitude) / np.cos(latitude)
    return longitude + np.outer([0, 0, -1, 1], east), latitude + np.outer([-1, 1, 0, 0], north)


def _slopes(heights: Array, half_base: float) -> Deflection:
    slopes = (heights[::2] - heights[1::2]) / (2 * half_base)
    return Deflection(*where_known(slopes, *slopes))
