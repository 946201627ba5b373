"""A true-to-shape plane, in ground metres, for the cells around a group of stations."""

from __future__ import annotations

import numpy as np

from ..earth import Array, InputError, TangentPlane
from ..rasters import Raster, Window, cell_area, cell_steps, cells_per_metre

_DEGREE = 5
_NODES = np.cos(np.linspace(0, np.pi, _DEGREE + 1))
_FIT = np.linalg.inv(np.vander(_NODES))


class LocalPlane:
    """The tangent plane in the middle of a square of cells.

    It holds the square and ``radius`` metres around it. Polynomials map cells into it, so PROJ
    is asked for a few points only, and nothing after this depends on the DEM's CRS.
    """

    def __init__(self, raster: Raster, square: Window, radius: float) -> None:
        self._middle = np.array(square.middle)
        self.steps = cell_steps(raster, *self._middle)
        longitude, latitude = raster.crs.to_geographic(*raster.coordinates(*self._middle))
        self.tangent = TangentPlane(raster.crs.ellipsoid, longitude, latitude)

        reach = radius * cells_per_metre(self.steps)
        self._span = np.array(square.shape) / 2 + 1.25 * reach + 2
        rows, columns = np.meshgrid(
            *(self._middle[:, None] + self._span[:, None] * _NODES), indexing="ij"
        )
        nodes = self.tangent.project(*raster.crs.to_geographic(*raster.coordinates(rows, columns)))
        self._series = _FIT @ nodes @ _FIT.T
        self.steps_around = self.steps_at(rows.ravel(), columns.ravel())
        areas = cell_area(np.nan_to_num(self.steps_around)).reshape(rows.shape)
        if not areas.min() > areas.max() / 3:
            raise InputError(
                "The DEM's CRS is too distorted within {radius:.0f} m of the stations, as degrees "
                "are near a pole. Reproject the DEM to a local CRS, or lower the radius.",
                radius=radius,
            )
        self._area_series = _FIT @ areas @ _FIT.T

    def blocks(self, level: int, window: Window) -> Array:
        """x, y and area (first axis) of the blocks of a window."""
        along_rows, along_columns = self._bases(*window.centres(level))
        series = np.concatenate([self._series, self._area_series[None] * 4**level])
        # Not by BLAS, whose threads would wake for this and then spin beside our own.
        factors = (along_rows @ series, along_columns.T)
        return np.einsum("fik,kj->fij", *(np.ascontiguousarray(each, "f4") for each in factors))

    def points(self, rows: Array, columns: Array) -> Array:
        """x and y (first axis) of positions."""
        along_rows, along_columns = self._bases(rows, columns)
        return ((along_rows @ self._series) * along_columns).sum(axis=-1)

    def steps_at(self, rows: Array, columns: Array) -> Array:
        """For each position, metres in x and y per row and per column."""
        per_row = self.points(rows + 0.5, columns) - self.points(rows - 0.5, columns)
        per_column = self.points(rows, columns + 0.5) - self.points(rows, columns - 0.5)
        return np.stack([per_row.T, per_column.T], axis=-1)

    def _bases(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        return (
            np.vander((rows - self._middle[0]) / self._span[0], _DEGREE + 1),
            np.vander((columns - self._middle[1]) / self._span[1], _DEGREE + 1),
        )
