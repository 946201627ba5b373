"""The ground, without end: the DEM where it has heights, and a guess that makes no cliff elsewhere.

A missing cell takes the mean of the heights on the nearest rim of known terrain, over a stretch
about as long as the rim is far. So a plateau stays a plateau, a void is bridged, and the sea
beyond a coast stays near zero. The guess depends on the place alone, never on the stations.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..earth import Array, InputError
from ..rasters import Raster, Window, upsample
from ._model import is_seam
from ._overlay import ANY_LEVEL, Overlay
from ._pyramid import Pyramid, Stacks, block_mean
from ._reach import Reach


class KnownTerrain:
    """Heights on the DEM's lattice: its own, else the far DEM's, else NaN. So no seam can open."""

    def __init__(self, dem: Raster, far: Overlay | None) -> None:
        self._dem, self._far = dem, far
        self.coarse_level = far.level if far and far.level else ANY_LEVEL

    def sampling_level(self, cells: Window) -> int:
        if self._dem.parts(cells):
            return 0
        return self._far.sampling_level(cells) if self._far else ANY_LEVEL

    def heights(self, level: int, window: Window, reach: Reach | None = None) -> Array:
        """Beyond ``reach`` no height counts, so there 0 stands in for what the DEM lacks."""
        heights = np.full(window.shape, np.nan, np.float32) if level else self._dem.values(window)
        void = np.isnan(heights)
        if reach and void.any() and not (wanted := reach(level, window)).all():
            np.copyto(heights, 0, where=void & ~wanted)
            void &= wanted
        if self._far and void.any():
            for strip, part in _strips(void, window):
                inside = part.within(window)
                np.copyto(heights[inside], self._far.values(level, part), where=strip[inside])
        return heights

    def bridge_seams(self, heights: Array, window: Window) -> None:
        """Give a void one cell wide the mean of its opposite neighbours, which keeps the slope."""
        void = np.isnan(heights)
        if not void.any() or void.all():
            return
        squares = np.pad(void[1:, 1:] & void[1:, :-1] & void[:-1, 1:] & void[:-1, :-1], 1)
        seam = void & ~(squares[1:, 1:] | squares[1:, :-1] | squares[:-1, 1:] | squares[:-1, :-1])
        if not self._far:  # then all is void beyond the DEM's edge
            inside = np.zeros_like(seam)
            for placed, _ in self._dem.parts(window):
                inside[placed.within(window)] = True
            seam &= inside
        if seam.any():  # some may belong to a wider void beyond the window
            rows, columns = np.divmod(np.flatnonzero(seam), seam.shape[1])
            cells = sliding_window_view(self.heights(0, window.grown(1, 1)), (3, 3))[rows, columns]
            ring = cells.reshape(-1, 9)
            means = np.ma.masked_invalid(ring[:, :4] + ring[:, :4:-1]).mean(axis=1) / 2
            is_narrow = is_seam(np.isnan(cells).transpose(1, 2, 0))
            heights[rows, columns] = np.where(is_narrow, np.ma.filled(means, np.nan), np.nan)


class _Rims:
    """Pyramid source: the share of cells that border on missing terrain, and their heights."""

    def __init__(self, known: KnownTerrain) -> None:
        self._known = known
        self.sampling_level = known.sampling_level

    def sample(self, level: int, window: Window) -> Stacks:
        heights = self._known.heights(level, window.grown(1, 1))
        if level == 0:  # a seam is no rim from which to continue the terrain
            self._known.bridge_seams(heights, window.grown(1, 1))
        void = np.isnan(heights)
        if void.all() or not void.any():
            return {}
        beside_void = void[:-2, 1:-1] | void[2:, 1:-1] | void[1:-1, :-2] | void[1:-1, 2:]
        rim = beside_void & ~void[1:-1, 1:-1]
        stack = np.zeros((2, *rim.shape), np.float32)
        # A rim is one cell wide at any level.
        stack[0][rim], stack[1][rim] = 0.5**level, heights[1:-1, 1:-1][rim] * 0.5**level
        return {"rim": stack}

    def merge(self, stacks: Stacks) -> Stacks:
        return {name: block_mean(stack) for name, stack in stacks.items()}


class Terrain:
    def __init__(self, known: KnownTerrain, poll: Callable[[], None], reach: Reach | None) -> None:
        self._known, self._reach = known, reach
        self._rims = Pyramid(_Rims(known), poll, known.coarse_level, widest=128)
        self.sampling_level = known.sampling_level

    def heights(self, level: int, window: Window) -> tuple[Array, Array]:
        """Heights at the centres of a window's blocks, and which of them are known."""
        heights = self._known.heights(level, window, self._reach)
        known = ~np.isnan(heights)
        if known.all():
            return heights, known
        if level == 0:
            self._known.bridge_seams(heights, window)
        if (missing := np.isnan(heights)).any():
            heights[missing] = 0
            for strip, part in _strips(missing, window):
                inside = part.within(window)
                self._guess(heights[inside], strip[inside].astype(np.float32), level, part)
        return heights, known

    def _guess(self, heights: Array, wanting: Array, level: int, window: Window) -> None:
        """Fill from ever coarser rims until no cell is wanting any share of its height."""
        for rim_level in range(level + 1, ANY_LEVEL):
            part = _box_around(wanting, window)
            if part is None:
                return
            source = part.coarser(rim_level - level).grown(1, 1)
            rims = self._rims.blocks(rim_level, source).get("rim")
            if rims is None or not rims[0].any():
                continue
            share, total = upsample(rims, source, part, rim_level - level)
            inside = part.within(window)
            # Four rim cells within reach give full trust; fewer leave a share to wider rims.
            trust = np.minimum(share * np.float32(4.0 ** (rim_level - 1)), 1)
            heights[inside] += wanting[inside] * trust * (total / np.maximum(share, 1e-30))
            wanting[inside] *= 1 - trust
        if wanting.max() > 0.999:
            raise InputError("The DEM holds no heights: every cell is no-data.")
        heights /= 1 - wanting


def _strips(cells: Array, window: Window) -> Iterator[tuple[Array, Window]]:
    """Marked cells in two parts with their boxes, which at a corner cost far less than one box."""
    counts = np.packbits(cells, axis=1).astype(bool).sum(axis=1, keepdims=True)  # in eights
    long_rows = 2 * counts > counts.max()
    for strip in (cells & long_rows, cells & ~long_rows):
        if part := _box_around(strip, window):
            yield strip, part


def _box_around(cells: Array, window: Window) -> Window | None:
    """Of a window's cells, the box of those that are not zero."""
    marked = cells.astype(bool, copy=False)
    rows = np.flatnonzero(marked.any(axis=1)) + window.top
    if not rows.size:
        return None
    columns = np.flatnonzero(marked.any(axis=0)) + window.left
    return Window(int(rows[0]), int(columns[0]), int(rows[-1]) + 1, int(columns[-1]) + 1)
