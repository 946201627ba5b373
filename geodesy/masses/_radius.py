"""The radius to use when the user gives none."""

from __future__ import annotations

import numpy as np

from ..earth import Array
from ..rasters import Raster
from ._model import MassModel

SMALLEST_DEFAULT_RADIUS = 10_000.0
LARGEST_DEFAULT_RADIUS = 166_700.0
_PIECES_PER_EDGE = 32


def default_radius(model: MassModel, x: Array, y: Array) -> float:
    """The largest disc that the terrain's extent gives every station on it, within the limits."""
    least = clearance(model, x, y)
    return float(np.floor(np.clip(least, SMALLEST_DEFAULT_RADIUS, LARGEST_DEFAULT_RADIUS)))


def clearance(model: MassModel, x: Array, y: Array) -> float:
    """The least ground distance from a station on the terrain to the edge of its extent."""
    return float(clearances(model, x, y).min(initial=np.inf))


def clearances(model: MassModel, x: Array, y: Array) -> Array:
    """Ground metres from each station to the edge of the terrain's extent; infinite off it."""
    distances = _clearance(model.dem, x, y)
    if model.far_dem is not None:
        far = _clearance(model.far_dem, *model.dem.crs.to_system(model.far_dem.crs, x, y))
        distances = np.maximum(distances, far)
    return np.where(distances >= 0, distances, np.inf)


def _clearance(raster: Raster, x: Array, y: Array) -> Array:
    """Ground metres from points in the raster's CRS to its edge; -1 for points off it."""
    height, width = raster.shape
    along = np.linspace(0, 1, _PIECES_PER_EDGE + 1)
    edges = [(np.full_like(along, row), width * along) for row in (0, height)]
    if not raster.circles_the_earth:
        edges += [(height * along, np.full_like(along, column)) for column in (0, width)]
    points = raster.crs.to_geocentric(x, y)
    nearest = np.full(x.shape, np.inf)
    for rows, columns in edges:
        corners = raster.crs.to_geocentric(*raster.coordinates(rows, columns))
        for start, end in zip(corners, corners[1:]):
            piece, offset = end - start, points - start
            share = np.clip(offset @ piece / (piece @ piece + 1e-9), 0, 1)
            nearest = np.fmin(nearest, np.linalg.norm(offset - share[:, None] * piece, axis=1))
    return np.where(raster.holds(*raster.positions(x, y)), nearest, -1)
