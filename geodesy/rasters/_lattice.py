"""The cells of an output raster."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..earth import Array, InputError, ReferenceSystem
from ._cell_steps import cell_steps
from ._raster import Raster
from ._window import Window

MOST_CELLS = 2_000_000_000


@dataclass(frozen=True)
class Lattice:
    """Every ``step``-th row and column of some cells of a raster, from their first."""

    raster: Raster
    cells: Window
    step: tuple[int, int] = (1, 1)

    @classmethod
    def on(
        cls, raster: Raster, bounds: Sequence[float] | None, resolution: float | None
    ) -> Lattice:
        """The raster's cells within west, south, east and north, about ``resolution`` metres apart."""
        cells = raster.whole
        if bounds is not None:
            x, y = np.meshgrid(bounds[::2], bounds[1::2])
            rows, columns = raster.positions(x, y, near_x=x.mean())
            first = np.floor(np.array([rows.min(), columns.min()]) + 1e-6).astype(int).tolist()
            last = np.ceil(np.array([rows.max(), columns.max()]) - 1e-6).astype(int).tolist()
            cells = cells.overlap(Window(*first, *last))
        if cells.is_empty:
            raise InputError("The extent lies outside the DEM. Check it and its CRS.")
        step = np.ones(2, int)
        if resolution:
            sides = np.hypot(*cell_steps(raster, *cells.middle))
            step = np.clip(np.round(resolution / sides), 1, cells.shape).astype(int)
        # Each output cell takes the value of the cell in its middle.
        top, left = (np.array(cells[:2]) + (step - 1) // 2).tolist()
        lattice = cls(raster, cells._replace(top=top, left=left), (int(step[0]), int(step[1])))
        if math.prod(lattice.shape) > MOST_CELLS:
            raise InputError(
                "The grid would have more than {limit} cells. Choose a smaller extent or a coarser "
                "resolution.",
                limit=MOST_CELLS,
            )
        return lattice

    @classmethod
    def over(
        cls, crs: ReferenceSystem, bounds: Sequence[float], resolution: float | None
    ) -> Lattice:
        """New cells that are square on the ground; 500 along the longer side by default."""
        west, south, east, north = bounds
        whole = Raster(_nothing, (1, 1), (west, east - west, 0, north, 0, south - north), crs)
        sides = np.hypot(*cell_steps(whole, 0.5, 0.5))
        rows, columns = np.maximum(np.round(sides / (resolution or sides.max() / 500)), 1).tolist()
        geotransform = (west, (east - west) / columns, 0, north, 0, (south - north) / rows)
        return cls.on(Raster(_nothing, (int(rows), int(columns)), geotransform, crs), None, None)

    @property
    def shape(self) -> tuple[int, int]:
        rows, columns = (-(-count // step) for count, step in zip(self.cells.shape, self.step))
        return rows, columns

    @property
    def geotransform(self) -> list[float]:
        _, x_per_column, x_per_row, _, y_per_column, y_per_row = self.raster.geotransform
        rows, columns = self.step
        x, y = map(float, self.coordinates(np.array(-0.5), np.array(-0.5)))
        return [
            x,
            x_per_column * columns,
            x_per_row * rows,
            y,
            y_per_column * columns,
            y_per_row * rows,
        ]

    @property
    def spacing(self) -> Array:
        """Ground metres between rows and between columns."""
        return np.hypot(*cell_steps(self.raster, *self.cells.middle)) * self.step

    def coordinates(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        """x and y of the centres of output cells."""
        return self.raster.coordinates(
            self.cells.top + 0.5 + rows * self.step[0],
            self.cells.left + 0.5 + columns * self.step[1],
        )

    def outline(self) -> tuple[Array, Array]:
        """x and y of the corner cells and of those midway between."""
        rows, columns = np.mgrid[0 : self.shape[0] - 1 : 3j, 0 : self.shape[1] - 1 : 3j]
        return self.coordinates(rows.ravel(), columns.ravel())

    def parts(self, shape: tuple[int, int]) -> Iterator[tuple[Window, Window]]:
        """Pieces that span at most ``shape`` of the raster's cells: as output cells, and as those."""
        (down, across), (rows, columns) = (
            self.step,
            np.maximum(np.floor_divide(shape, self.step), 1),
        )
        for top in range(0, self.shape[0], rows):
            for left in range(0, self.shape[1], columns):
                part = Window(top, left, top + int(rows), left + int(columns)).overlap(
                    Window(0, 0, *self.shape)
                )
                first = self.cells.top + top * down, self.cells.left + left * across
                last = (
                    first[0] + (part.shape[0] - 1) * down + 1,
                    first[1] + (part.shape[1] - 1) * across + 1,
                )
                yield part, Window(*first, *last)


def _nothing(window: Window) -> Array:
    return np.zeros(window.shape, np.float32)
