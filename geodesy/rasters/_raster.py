"""A georeferenced raster that is read in windows."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..earth import Array, ReferenceSystem
from ._window import Window

_EDGE_CELLS = 1e-7
_SEAM_CELLS = 0.05


@dataclass(frozen=True)
class Raster:
    """One band of a raster, in any orientation.

    ``read`` gives the values of a window inside ``shape``, with NaN in voids; it is only called
    from the thread that started the computation. ``geotransform`` is GDAL's six numbers.
    Positions count rows and columns from the first cell's outer corner. The fields and
    ``from_array`` are public; the other members serve this package.
    """

    read: Callable[[Window], Array]
    shape: tuple[int, int]
    geotransform: Sequence[float]
    crs: ReferenceSystem
    other_grids: tuple[Raster, ...] = ()
    """Of the same file and CRS. Interpolation takes the finest grid that has the place."""

    @classmethod
    def from_array(
        cls, values: Array, geotransform: Sequence[float], crs: ReferenceSystem
    ) -> Raster:
        """A raster over an array of rows and columns. NaN or masked cells are voids."""
        cells = np.ma.filled(np.ma.asarray(values, dtype=np.float32), np.nan)
        whole = Window(0, 0, *cells.shape)
        return cls(lambda window: cells[window.within(whole)], whole.shape, geotransform, crs)

    @property
    def whole(self) -> Window:
        return Window(0, 0, *self.shape)

    @property
    def circles_the_earth(self) -> bool:
        width = abs(self.geotransform[1]) * self.shape[1] * self.crs.unit
        return self.crs.is_geographic and math.isclose(width, math.tau, rel_tol=1e-7)

    @property
    def grids(self) -> list[Raster]:
        """Each grid by itself, the finest first."""
        grids = [replace(self, other_grids=()), *self.other_grids]
        return sorted(grids, key=lambda grid: math.hypot(*grid.geotransform[1::3]))

    def closed_at_seam(self) -> Raster:
        """A global raster with exactly one turn of columns; any other as it is.

        Grids of nodes repeat their first column, and text formats round the cell's width.
        """
        x, width, x_per_row, y, y_per_column, height = self.geotransform
        if not self.crs.is_geographic or x_per_row or y_per_column:
            return self
        turn = math.tau / self.crs.unit / abs(width)
        count = round(turn)
        if not 0 < count <= self.shape[1] or abs(turn - count) > _SEAM_CELLS:
            return self
        exact = (x, width * turn / count, 0.0, y, 0.0, height)
        return replace(self, shape=(self.shape[0], count), geotransform=exact)

    def coordinates(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        x, x_per_column, x_per_row, y, y_per_column, y_per_row = self.geotransform
        return (
            x + x_per_column * columns + x_per_row * rows,
            y + y_per_column * columns + y_per_row * rows,
        )

    def positions(self, x: Array, y: Array, near_x: float | None = None) -> tuple[Array, Array]:
        """Rows and columns. Longitudes are turned towards the raster: each, or all as ``near_x``."""
        origin_x, x_per_column, x_per_row, origin_y, y_per_column, y_per_row = self.geotransform
        if self.crs.is_geographic:
            turn = math.tau / self.crs.unit
            middle = origin_x + (x_per_column * self.shape[1] + x_per_row * self.shape[0]) / 2
            x = x - turn * np.round(((x if near_x is None else near_x) - middle) / turn)
        x, y = x - origin_x, y - origin_y
        determinant = x_per_column * y_per_row - x_per_row * y_per_column
        return (
            _off_the_edge((x_per_column * y - y_per_column * x) / determinant, self.shape[0]),
            _off_the_edge((y_per_row * x - x_per_row * y) / determinant, self.shape[1]),
        )

    def holds(self, rows: Array, columns: Array) -> Array:
        return (rows >= 0) & (rows < self.shape[0]) & (columns >= 0) & (columns < self.shape[1])

    def parts(self, window: Window) -> list[tuple[Window, Window]]:
        """The pieces of a window that have cells: as placed in it, and as stored."""
        width = self.shape[1]
        parts = []
        for shift in (-width, 0, width) if self.circles_the_earth else (0,):
            placed = window.overlap(Window(0, shift, self.shape[0], width + shift))
            if not placed.is_empty:
                stored = placed._replace(left=placed.left - shift, right=placed.right - shift)
                parts.append((placed, stored))
        return parts

    def values(self, window: Window) -> Array:
        """The values of any window, NaN beyond the edge."""
        if not window.is_empty and window.overlap(self.whole) == window:
            return np.array(self.read(window), np.float32, order="C")
        values = np.full(window.shape, np.nan, np.float32)
        for placed, stored in self.parts(window):
            values[placed.within(window)] = self.read(stored)
        return values


def _off_the_edge(positions: Array, count: int) -> Array:
    """A point on any edge, give or take rounding, belongs to the cell inside."""
    inside = np.minimum(np.maximum(positions, 0), count - _EDGE_CELLS)
    return np.where(np.abs(positions - inside) < 2 * _EDGE_CELLS, inside, positions)
