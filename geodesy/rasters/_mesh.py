"""A few of a lattice's cells, from which a smooth quantity is spread over all."""

from __future__ import annotations

import math

import numpy as np

from ..earth import EARTH_RADIUS, Array
from ._cell_steps import cell_steps_at
from ._lattice import Lattice
from ._window import Window

_NODES_TO_THE_POLE = 15


class Mesh:
    """Nodes at most ``spacing`` metres apart in a part of a lattice, or all of its cells.

    They include the part's rim, and lie closer near a pole, where north turns fast.
    """

    def __init__(self, lattice: Lattice, part: Window, spacing: float) -> None:
        raster, self._shape = lattice.raster, part.shape
        x, y = lattice.coordinates(*np.array(part.middle)[:, None] - 0.5)
        sides = np.hypot(*cell_steps_at(raster, *raster.positions(x, y))[0]) * lattice.step
        to_pole = (math.pi / 2 - abs(raster.crs.to_geographic(x, y)[1][0])) * EARTH_RADIUS
        to_pole -= np.hypot(*sides * part.shape) / 2
        strides = np.maximum(min(spacing, to_pole / _NODES_TO_THE_POLE) // sides, 1).astype(int)
        self._nodes = [
            np.append(np.arange(0, count - 1, stride), count - 1)
            for count, stride in zip(part.shape, strides)
        ]
        rows, columns = np.meshgrid(*self._nodes, indexing="ij")
        self.x, self.y = lattice.coordinates(rows.ravel() + part.top, columns.ravel() + part.left)

    @property
    def has_all_cells(self) -> bool:
        return self.x.size == math.prod(self._shape)

    def pick(self, cells: Array) -> Array:
        """The values at the nodes."""
        return cells[np.ix_(*self._nodes)].ravel()

    def spread(self, values: Array) -> Array:
        """Bilinear values on the cells, from those at the nodes (last axis)."""
        values = values.astype(np.float32).reshape(*values.shape[:-1], *map(len, self._nodes))
        for axis in (-1, -2):
            nodes, count = self._nodes[axis], self._shape[axis]
            if nodes.size < count:
                position = np.interp(np.arange(count), nodes, np.arange(nodes.size))
                before = np.minimum(position.astype(np.intp), nodes.size - 2)
                weight = (position - before).astype(np.float32)
                rise = np.diff(values, axis=axis).take(before, axis)
                rise *= weight[:, None] if axis == -2 else weight
                values = values.take(before, axis) + rise
        return values
