"""The ground, without end: the DEM where it has heights, and a guess that makes no cliff elsewhere.

A missing cell takes the mean of the heights on the nearest rim of known terrain, over a stretch
about as long as the rim is far. So a plateau stays a plateau, a void is bridged, and the sea
beyond a coast stays near zero. The guess depends on the place alone, never on the stations.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .._errors import InputError
from .._raster import Raster
from .._units import Array
from .._window import Window
from ._pyramid import Pyramid, Stacks, block_mean

_ANY_LEVEL = 30


class KnownTerrain:
    """Heights on the DEM's lattice, NaN where there are none."""

    def __init__(self, dem: Raster) -> None:
        self._dem = dem

    def sampling_level(self, cells: Window) -> int:
        return 0 if self._dem.parts(cells) else _ANY_LEVEL

    def heights(self, level: int, window: Window) -> Array:
        if level == 0:
            return self._dem.values(window)
        return np.full(window.shape, np.nan, np.float32)


class _Rims:
    """Pyramid source: the share of cells that border on missing terrain, and their heights."""

    def __init__(self, known: KnownTerrain) -> None:
        self._known = known
        self.sampling_level = known.sampling_level

    def sample(self, level: int, window: Window) -> Stacks:
        heights = self._known.heights(level, window.grown(1, 1))
        void = np.isnan(heights)
        if void.all() or not void.any():
            return {}
        beside_void = void[:-2, 1:-1] | void[2:, 1:-1] | void[1:-1, :-2] | void[1:-1, 2:]
        rim = beside_void & ~void[1:-1, 1:-1]
        stack = np.stack([rim, np.where(rim, heights[1:-1, 1:-1], 0)]).astype(np.float32)
        return {"rim": stack / 2**level}  # a rim is one cell wide at any level

    def merge(self, stacks: Stacks) -> Stacks:
        return {name: block_mean(stack) for name, stack in stacks.items()}


class Terrain:
    def __init__(self, known: KnownTerrain, poll: Callable[[], None]) -> None:
        self._known = known
        self._rims = Pyramid(_Rims(known), poll)
        self.sampling_level = known.sampling_level

    def heights(self, level: int, window: Window) -> tuple[Array, Array]:
        """Heights at the centres of a window's blocks, and which of them are known."""
        heights = self._known.heights(level, window)
        missing = np.isnan(heights)
        if missing.any():
            heights[missing] = 0
            self._guess(heights, missing.astype(np.float32), level, window)
        return heights, ~missing

    def _guess(self, heights: Array, wanting: Array, level: int, window: Window) -> None:
        """Fill from ever coarser rims until no cell is wanting any share of its height."""
        for rim_level in range(level + 1, _ANY_LEVEL):
            rows, columns = (np.flatnonzero(wanting.any(axis=axis)) for axis in (1, 0))
            if rows.size == 0:
                return
            part = Window.around(rows + window.top, columns + window.left)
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


def upsample(stack: Array, source: Window, target: Window, levels: int) -> Array:
    """Bilinear values on a finer window. ``source`` must reach one block beyond it."""
    for axis, centres, start in zip((-2, -1), target.centres(), source):
        position = centres / 2**levels - 0.5 - start
        below = np.floor(position).astype(np.intp)
        weight = (position - below).astype(np.float32)
        weight = weight[:, None] if axis == -2 else weight
        stack = stack.take(below, axis) * (1 - weight) + stack.take(below + 1, axis) * weight
    return stack
