"""Another raster, in any CRS, seen on the DEM's lattice."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable

import numpy as np

from ..earth import Array, remembering
from ..rasters import Raster, Window, bilinear, longest_side, upsample

ANY_LEVEL = 30
_WIDEST_MESH = 5000.0
_MESH_TILE = 24


class Overlay:
    def __init__(self, raster: Raster, dem: Raster, poll: Callable[[], None]) -> None:
        self._raster, self._dem, self._poll = raster, dem, poll
        self._covered: deque[Window] = deque(maxlen=32)  # known to lie on the raster
        self._nodes = remembering(self._mesh_nodes, 256)
        row, column = dem.whole.middle
        self._cell = longest_side(dem)
        here = self._positions(row + np.array([0, 1, 0]), column + np.array([0, 0, 1]))
        crossed = np.abs(here[:, 1:] - here[:, :1]).max()
        self.level = max(math.floor(1e-6 - math.log2(crossed)), 0) if crossed > 0 else 0

    def sampling_level(self, cells: Window) -> int:
        """The coarsest level whose blocks are no larger than the raster's cells, if it is here."""
        if any(cells.overlap(covered) == cells for covered in self._covered):
            return self.level
        # Asking PROJ about the surroundings too spares the same question for the tiles there.
        around = cells.grown(*(2 * side for side in cells.shape))
        meshes = [
            np.mgrid[top:bottom:5j, left:right:5j] for top, left, bottom, right in (cells, around)
        ]
        positions = self._positions(*meshes[0])
        if np.isfinite(positions).all():
            if self._raster.holds(*positions).all():
                is_inland = self._raster.holds(*self._positions(*meshes[1])).all()
                self._covered.append(around if is_inland else cells)
            reach = Window.around(*positions)
            if not self._raster.parts(reach.grown(*(side // 8 + 1 for side in reach.shape))):
                return ANY_LEVEL
        return self.level

    def values(self, level: int, window: Window) -> Array:
        """The raster at the centres of a window's blocks; NaN where it has nothing."""
        # PROJ is asked on a mesh only, between whose nodes the mapping is as good as linear.
        widest = math.floor(math.log2(_WIDEST_MESH / self._cell))
        mesh_level = max(min(max(level, self.level) + 4, widest), level)
        mesh = window.coarser(mesh_level - level).grown(1, 1)
        nodes = np.empty((2, *mesh.shape))
        for tile in mesh.tiles(_MESH_TILE):
            shared, known = tile.overlap(mesh), self._nodes(mesh_level, tile)
            nodes[(..., *shared.within(mesh))] = known[(..., *shared.within(tile))]
        rows, columns = upsample(self._without_jump(nodes), mesh, window, mesh_level - level)
        return bilinear(self._raster, rows, columns, self._poll).astype(np.float32)

    def _mesh_nodes(self, level: int, tile: Window) -> Array:
        return self._positions(*np.meshgrid(*tile.centres(level), indexing="ij"))

    def _positions(self, rows: Array, columns: Array) -> Array:
        dem, raster = self._dem, self._raster
        place = dem.crs.to_system(raster.crs, *dem.coordinates(rows, columns))
        return self._without_jump(np.array(raster.positions(*place)))

    def _without_jump(self, positions: Array) -> Array:
        """At the seam of a global raster."""
        if self._raster.circles_the_earth and np.isfinite(positions).any():
            turn = self._raster.shape[1]
            positions[1] -= turn * np.round((positions[1] - np.nanmin(positions[1])) / turn)
        return positions
