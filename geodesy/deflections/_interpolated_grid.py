"""An interpolation on the cells of a raster."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..earth import ARCSECOND, Array, ReferenceSystem
from ..rasters import Lattice, Window, upsample
from ._interpolation import Interpolation

_EVEN_NODES_PER_FEATURE = 60
_SMALL_GRID = 1_000_000  # cells times control points
_FIRST_NODES_PER_FEATURE = 2
_COARSEST_LEVEL = 7
_LARGEST_SURPRISE = 0.01 * ARCSECOND  # halving the mesh leaves about an eighth of it
_MOST_REMEMBERED_NODES = 100_000


class InterpolatedGrid:
    """ξ, η and their errors on a lattice; ``crs`` is the control's.

    The surface is smooth, so it is evaluated on a mesh. That starts coarse, and is halved wherever
    the last new nodes differed from what cubic interpolation foretold. A small grid takes one
    even, fine mesh instead.
    """

    def __init__(
        self, fit: Interpolation, crs: ReferenceSystem, lattice: Lattice, poll: Callable[[], None]
    ) -> None:
        self._fit, self._crs, self._lattice, self._poll = fit, crs, lattice, poll
        cells = fit.feature_size / lattice.spacing.max()
        self._even_level = _level(cells / _EVEN_NODES_PER_FEATURE, 4)
        self._first_level = _level(cells / _FIRST_NODES_PER_FEATURE, _COARSEST_LEVEL)
        self._is_small = math.prod(lattice.shape) * fit.control_count <= _SMALL_GRID
        self._forget()

    def cells(self, part: Window) -> Array:
        """Radians on a part of the lattice: ξ, η and their errors along the first axis."""
        if self._is_small:
            level = self._even_level
            mesh = part.coarser(level).grown(1, 1)
            rows, columns = np.meshgrid(*mesh.centres(level), indexing="ij")
            nodes = self._evaluate(rows.ravel() - 0.5, columns.ravel() - 0.5)
            return upsample(nodes.reshape(4, *mesh.shape), mesh, part, level)
        return _with_deviations(self._refined(part, 0)[0])

    def _refined(self, mesh: Window, level: int) -> tuple[Array, Array]:
        """Values on every 2**level-th cell, and where a finer mesh may still differ from them.

        The errors are squared: they dip sharply at a control point, but their squares do not.
        """
        from scipy import ndimage

        if level == self._first_level:
            values = np.full((4, *mesh.shape), np.nan, np.float32)
            wanted = np.ones(mesh.shape, bool)
        else:
            coarse = mesh.coarser(1).grown(2, 2)
            values, rough = self._refined(coarse, level + 1)
            top, left = mesh.top - 2 * coarse.top - 2, mesh.left - 2 * coarse.left - 2
            inside = np.s_[..., top : top + mesh.shape[0], left : left + mesh.shape[1]]
            values = _halved(_halved(values, -1), -2)[inside]
            # A coarse node may lie where the CRS has no place.
            wanted = rough[1:, 1:].repeat(2, 0).repeat(2, 1)[inside] | np.isnan(values[0])
        if not wanted.any():
            return values, wanted
        rows, columns = np.nonzero(wanted)
        exact = self._remembered((rows + mesh.top) * 2**level, (columns + mesh.left) * 2**level)
        surprise = np.abs(exact - _with_deviations(values[:, rows, columns])).max(axis=0)
        values[:, rows, columns] = np.vstack([exact[:2], exact[2:] ** 2])
        rough = np.zeros(mesh.shape, bool)
        rough[rows, columns] = ~(surprise <= _LARGEST_SURPRISE)
        return values, ndimage.maximum_filter(rough, 3)

    def _forget(self) -> None:
        """Leaves one key beyond all cells, so that every search ends on an entry."""
        self._keys: Array = np.array([np.inf], complex)
        self._values: Array = np.full((4, 1), np.nan)

    def _remembered(self, rows: Array, columns: Array) -> Array:
        """The values at cells, which finer meshes and neighbouring tiles ask for again."""
        if self._keys.size > _MOST_REMEMBERED_NODES:
            self._forget()
        keys = rows + 1j * columns  # these sort by row, then by column, as the cells come
        places = self._keys.searchsorted(keys)
        new = self._keys[places] != keys
        if new.any():
            values = self._evaluate(rows[new], columns[new])
            self._keys = np.insert(self._keys, places[new], keys[new])
            self._values = np.insert(self._values, places[new], values, axis=1)
        return self._values[:, self._keys.searchsorted(keys)]

    def _evaluate(self, rows: Array, columns: Array) -> Array:
        lattice, crs = self._lattice, self._crs
        x, y = lattice.raster.crs.to_system(crs, *lattice.coordinates(rows, columns))
        return self._fit.components(*crs.to_geographic(x, y), lambda fraction: self._poll())


def _level(cells: float, highest: int) -> int:
    """The level whose nodes are at most so many cells apart."""
    return min(max(math.floor(math.log2(cells)), 0), highest)


def _halved(values: Array, axis: int) -> Array:
    """Nodes from the second to the last but one, with a cubic's midpoints between them."""
    shape = list(values.shape)
    shape[axis] = 2 * shape[axis] - 5
    result = np.empty(shape, values.dtype)
    old, new = np.moveaxis(values, axis, 0), np.moveaxis(result, axis, 0)
    new[::2] = old[1:-1]
    new[1::2] = (9 * (old[1:-2] + old[2:-1]) - (old[:-3] + old[3:])) / 16
    return result


def _with_deviations(values: Array) -> Array:
    return np.concatenate([values[:2], np.sqrt(np.maximum(values[2:], 0))])
