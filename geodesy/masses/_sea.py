"""The sea as DEMs have it: as its floor, or as voids behind a shore."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..earth import Array
from ..rasters import Raster, Window, unfiltered, upsample
from ._depressions import is_in_dry_basin
from ._overlay import ANY_LEVEL
from ._pyramid import Pyramid, Stacks, block_mean

_MOST_CELLS_READ_WHOLE = 1500**2
_PROBES_PER_SIDE = 12
_DEEPER_THAN_POLDERS = -15.0
_FEWEST_DEPTHS = 3
_HIGHEST_BEACH, _HIGHEST_SHORE = 3.0, 150.0
_FINEST_VOTE, _FEWEST_VOTES, _SHORE_SHARE = 4, 16, 0.4


class SeaFloor(NamedTuple):
    """What a DEM with bathymetry shows."""

    deepest: float
    dry_land: Raster | None
    """1 in the cells below sea level that land shuts off from the sea, if there are any."""


def find_sea_floor(dem: Raster) -> SeaFloor | None:
    """Deep ground that is open to the DEM's edge or a void, outside the known dry basins.

    A large DEM is only probed, on a lattice that includes its edges.
    """
    from scipy import ndimage

    is_small = math.prod(dem.shape) <= _MOST_CELLS_READ_WHOLE
    if is_small:
        rows, columns = map(np.arange, dem.shape)
        heights = dem.read(dem.whole)
    else:
        rows, columns = (np.linspace(0, n - 1, _PROBES_PER_SIDE).astype(int) for n in dem.shape)
        heights = np.array([[_probe(dem, i, j) for j in columns.tolist()] for i in rows.tolist()])
    if not (heights < _DEEPER_THAN_POLDERS).any():
        return None
    around = np.ones((3, 3), bool)
    beyond = ndimage.binary_dilation(np.isnan(heights), around, border_value=1)
    basins = ndimage.label(heights < 0, around)[0]
    is_open = np.isin(basins, np.unique(basins[beyond])) & (basins > 0)
    i, j = (
        axis[:: 1 + axis.size // 5000]
        for axis in np.nonzero(is_open & (heights < _DEEPER_THAN_POLDERS))
    )
    if not i.size:
        return None
    depths = heights[i, j][~is_in_dry_basin(dem, rows[i] + 0.5, columns[j] + 0.5, heights[i, j])]
    if depths.size < _FEWEST_DEPTHS:
        return None
    shut_off = (basins > 0) & ~is_open
    has_mask = is_small and shut_off.any()
    dry_land = Raster.from_array(shut_off, dem.geotransform, dem.crs) if has_mask else None
    return SeaFloor(float(depths.min()), dry_land)


def _probe(dem: Raster, row: int, column: int) -> float:
    cell = Window(row, column, row + 1, column + 1)
    height = unfiltered(dem).read(cell)[0, 0]
    return float(dem.read(cell)[0, 0] if height < _DEEPER_THAN_POLDERS else height)


class _Shores:
    """Pyramid source: the cells beside a DEM's voids, and those of them that run out at sea level."""

    def __init__(self, dem: Raster) -> None:
        self._dem = dem

    def sampling_level(self, cells: Window) -> int:
        return 0 if self._dem.parts(cells) else ANY_LEVEL

    def sample(self, level: int, window: Window) -> Stacks:
        if level:
            return {}
        around = window.grown(1, 1)
        heights, void = self._dem.values(around), np.zeros(around.shape, bool)
        for placed, _ in self._dem.parts(around):
            void[placed.within(around)] = np.isnan(heights[placed.within(around)])
        if not void.any():
            return {}
        sides = np.s_[:-2, 1:-1], np.s_[2:, 1:-1], np.s_[1:-1, :-2], np.s_[1:-1, 2:]
        own = heights[1:-1, 1:-1]
        rim = np.any([void[side] for side in sides], axis=0) & np.isfinite(own)
        rise = np.fmax.reduce([heights[side] - own for side in sides], initial=0)
        shore = (
            rim
            & (own > -_HIGHEST_BEACH)
            & (own < np.minimum(_HIGHEST_BEACH + 1.5 * rise, _HIGHEST_SHORE))
        )
        return {"votes": np.stack([rim, shore]).astype(np.float32)}

    def merge(self, stacks: Stacks) -> Stacks:
        return {name: 4 * block_mean(stack) for name, stack in stacks.items()}


def with_sea_in_voids(dem: Raster, poll: Callable[[], None], on_sea: Callable[[], None]) -> Raster:
    """The DEM with height 0 in the voids whose nearest rim is a shore. ``on_sea`` hears of them."""
    shores = Pyramid(_Shores(dem), poll)

    def read(window: Window) -> Array:
        heights = dem.read(window)
        undecided = np.isnan(heights)
        for level in range(_FINEST_VOTE, max(max(dem.shape).bit_length(), _FINEST_VOTE) + 1):
            if not undecided.any():
                break
            source = window.coarser(level).grown(1, 1)
            if (votes := shores.blocks(level, source).get("votes")) is None:
                continue
            rim, shore = upsample(votes, source, window, level)
            decided = undecided & (rim >= _FEWEST_VOTES)
            if (is_sea := decided & (shore >= _SHORE_SHARE * rim)).any():
                heights = np.where(is_sea, np.float32(0), heights)
                on_sea()
            undecided &= ~decided
        return heights

    return replace(dem, read=read)
