"""The size and shape of a raster's cells on the ground."""

from __future__ import annotations

import numpy as np

from ..earth import Array, InputError, local_axes
from ._raster import Raster


def cell_steps(raster: Raster, row: float, column: float) -> Array:
    """Ground metres east and north (first axis) per row and per column (second axis)."""
    return cell_steps_at(raster, np.array([row]), np.array([column]))[0]


def cell_steps_at(raster: Raster, rows: Array, columns: Array) -> Array:
    """As ``cell_steps``, for each of many positions."""
    rows, columns = rows[:, None] + [0, 0.01, 0], columns[:, None] + [0, 0, 0.01]
    longitude, latitude = raster.crs.to_geographic(*raster.coordinates(rows, columns))
    corners = raster.crs.ellipsoid.to_geocentric(longitude, latitude)
    sides = (corners[:, 1:] - corners[:, :1]).transpose(0, 2, 1)
    steps = local_axes(longitude[:, 0], latitude[:, 0])[:, :2] @ sides / 0.01
    if not (cell_area(steps) > 0).all():
        raise InputError("The DEM's coordinates do not fit its CRS. Assign the right CRS to it.")
    return steps


def cell_area(steps: Array) -> Array:
    """|det steps|, written out: LAPACK would wake its threads, which costs milliseconds."""
    return np.abs(steps[..., 0, 0] * steps[..., 1, 1] - steps[..., 0, 1] * steps[..., 1, 0])


def cells_per_metre(steps: Array) -> Array:
    """The most rows and columns (last axis) that one ground metre crosses."""
    return np.linalg.norm(steps, axis=-2)[..., ::-1] / cell_area(steps)[..., None]


def longest_side(raster: Raster) -> float:
    """Ground metres, of the cell in the raster's middle."""
    return float(np.hypot(*cell_steps(raster, *raster.whole.middle)).max())
