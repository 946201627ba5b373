"""The ground right around a station: flat-topped prisms, or a smooth surface."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..earth import Array
from ..rasters import Window, cell_area, cubic_taps
from ._layout import Layout
from ._mass_lines import along, line_attraction
from ._model import is_seam
from ._moments import MEAN
from ._prisms import prism_attraction, prism_vertical_attraction
from ._pyramid import Pyramid, Stacks
from ._zones import PlaneStations, Zone, without_empty

CUBIC_MARGIN = 2


@dataclass(frozen=True)
class NearCells:
    """The cells that the near zones of a group of stations lie in."""

    window: Window
    stacks: Stacks

    @classmethod
    def around(cls, pyramid: Pyramid, layout: Layout, cells: Array) -> NearCells:
        window = Window.around(*cells).grown(*(2 * layout.hole + 1 + CUBIC_MARGIN).tolist())
        return cls(window, without_empty(pyramid.blocks(0, window)))

    def is_missing(self, cells: Array, has_height: Array) -> Array:
        """Which stations lie in a void. A seam is none for those with a height of their own."""
        if "missing" not in self.stacks:
            return np.zeros(cells.shape[1], bool)
        rows, columns = cells[0] - self.window.top, cells[1] - self.window.left
        down, across = np.mgrid[-1:2, -1:2][..., None]
        void = self.stacks["missing"][0, rows + down, columns + across] > 0
        return void[1, 1] & ~(has_height & is_seam(void))


class NearZone(Zone):
    """Elements at given offsets, in rows and columns, from the stations."""

    def __init__(
        self,
        cells: NearCells,
        layout: Layout,
        stations: PlaneStations,
        offsets: list[Array],
        sides: list[Array],
    ) -> None:
        self._steps = stations.steps.astype(np.float32)
        rows, columns = (offset.astype(np.float32) for offset in offsets)
        x, y = (
            (
                (self._steps[:, axis, :1] * rows)[:, :, None]
                + (self._steps[:, axis, 1:] * columns)[:, None, :]
            ).reshape(len(rows), -1)
            for axis in (0, 1)
        )
        self._cell_area = cell_area(self._steps)[:, None]
        self._down, self._across = sides
        area = (self._cell_area * self._down)[:, :, None] * self._across[:, None, :]
        super().__init__(layout, cells.stacks, x, y, area.reshape(x.shape))
        self._cut_at(layout.radius, layout.plane.steps)
        self._cells = cells
        self._shape = layout.near_shape
        self._corner = layout.near_corner(stations.cells)

    def _sides(self) -> tuple[Array, Array]:
        down, across = self._down, self._across
        return np.repeat(down, across.shape[1], 1), np.tile(across, down.shape[1])

    def _patches(self, name: str, margin: int) -> Array:
        """The cells of each station's near zone, and ``margin`` more."""
        rows, columns = self._corner - margin - np.array(self._cells.window[:2])[:, None]
        cells = self.stacks[name][MEAN]
        return sliding_window_view(cells, tuple(self._shape + 2 * margin))[rows, columns]

    def under_stations(self, name: str) -> Array:
        """A stack's value at each station, as a column."""
        raise NotImplementedError


class PrismZone(NearZone):
    """The near zone as exact, flat-topped prisms."""

    def __init__(self, cells: NearCells, layout: Layout, stations: PlaneStations) -> None:
        starts = layout.near_corner(stations.cells) - stations.positions
        offsets = [
            start[:, None] + np.arange(count) + 0.5
            for start, count in zip(starts, layout.near_shape)
        ]
        sides = [np.ones((1, count), np.float32) for count in layout.near_shape]
        super().__init__(cells, layout, stations, offsets, sides)
        self._own = stations.cells - np.array(cells.window[:2])[:, None]

    def under_stations(self, name: str) -> Array:
        return self.stacks[name][MEAN][tuple(self._own)][:, None]

    def _at_elements(self, name: str) -> Array:
        return self._patches(name, 0).reshape(1, *self.x.shape)

    def _prisms(self, stack: Array, height: Array) -> list[Array]:
        # The faces of a prism nearly cancel, which float32 would not survive.
        parts = (self.x, self.y, stack[MEAN] - height - self.drop, self._steps[:, None])
        return [part.astype(float) for part in parts]

    def attraction(self, stack: Array, height: Array, is_deep: bool) -> Array:
        return prism_attraction(*self._prisms(stack, height)) / self._cell_area

    def vertical_attraction(self, stack: Array, height: Array) -> Array:
        return prism_vertical_attraction(*self._prisms(stack, height)) / self._cell_area


def _graded_rule() -> tuple[Array, Array]:
    """Quadrature nodes and weights from 0 to 1, crowded at 0 where the attraction is singular."""
    split = 0.2
    (inner, inner_weights), (outer, outer_weights) = (
        ((nodes + 1) / 2, weights / 2)
        for nodes, weights in map(np.polynomial.legendre.leggauss, (6, 9))
    )
    return (
        np.concatenate([split * inner**2, split + (1 - split) * outer]),
        np.concatenate([split * 2 * inner * inner_weights, (1 - split) * outer_weights]),
    )


_NODES, _WEIGHTS = _graded_rule()


def cubic_weights(positions: Array, count: int) -> Array:
    """Catmull-Rom weights of ``count`` cells (new last axis) for positions counted in cells."""
    first = np.floor(positions - 1.5)
    t = (positions - 1.5 - first).astype(np.float32).ravel()
    weights = np.zeros(positions.size * count, np.float32)
    start = np.arange(positions.size) * count + first.ravel().astype(np.intp)
    for index, tap in enumerate(cubic_taps(t)):
        weights[start + index] = tap
    return weights.reshape(*positions.shape, count)


class SmoothZone(NearZone):
    """The near zone as a bicubic surface through the cell centres, summed by quadrature."""

    def __init__(self, cells: NearCells, layout: Layout, stations: PlaneStations) -> None:
        offsets, sizes, self._weights = [], [], []
        inside = stations.positions - layout.near_corner(stations.cells)
        for before, count in zip(inside[:, :, None], layout.near_shape):
            after = count - before
            offsets.append(np.hstack([-before * _NODES, after * _NODES]))
            sizes.append(np.hstack([before * _WEIGHTS, after * _WEIGHTS]).astype(np.float32))
            # The station itself rides along as a last node.
            nodes = np.hstack([before + offsets[-1], before]) + CUBIC_MARGIN
            self._weights.append(cubic_weights(nodes, count + 2 * CUBIC_MARGIN))
        super().__init__(cells, layout, stations, offsets, sizes)

    def _interpolate(self, name: str, nodes: slice) -> Array:
        patches = self._patches(name, CUBIC_MARGIN)
        # Interpolating departures keeps a plateau exactly level in float32.
        base = patches[:, patches.shape[1] // 2, patches.shape[2] // 2, None, None]
        rows, columns = (weights[:, nodes] for weights in self._weights)
        surface = rows @ (patches - base) @ columns.transpose(0, 2, 1) + base
        return surface.reshape(len(patches), -1)

    def under_stations(self, name: str) -> Array:
        return self._interpolate(name, slice(-1, None))

    def _at_elements(self, name: str) -> Array:
        return self._interpolate(name, slice(-1))[None]

    def attraction(self, stack: Array, height: Array, is_deep: bool) -> Array:
        return along(line_attraction(self.square, stack[MEAN] - height - self.drop), self.x, self.y)

    def vertical_attraction(self, stack: Array, height: Array) -> Array:
        return -1 / np.sqrt(self.square + (stack[MEAN] - height - self.drop) ** 2)
