"""An endless block pyramid over the DEM's cells, built tile by tile where it is asked for."""

from __future__ import annotations

from collections import OrderedDict, defaultdict
from collections.abc import Callable, Iterator
from typing import Protocol

import numpy as np

from ..earth import Array
from ..rasters import Window

Stacks = dict[str, Array]
"""Named arrays of shape (fields, rows, columns). Fields left off the end are zero."""

_TILE_CELLS = 512
_SMALLEST_TILE_BLOCKS = 4
_COARSE_TILE_SAMPLES = 256
_LARGEST_SAMPLE_SIDE = 512
_CACHE_BYTES_PER_LEVEL = 40 * 2**20


class Source(Protocol):
    """What a pyramid is made of. A block of level k is 2**k cells wide."""

    def sampling_level(self, cells: Window) -> int:
        """The coarsest level at which one sample per block loses nothing in this area."""

    def sample(self, level: int, window: Window) -> Stacks: ...

    def merge(self, stacks: Stacks) -> Stacks:
        """The next level: each block sums up 2 × 2 of those given."""


class Pyramid:
    """Memory stays bounded: each level keeps only the tiles that were used last.

    With a ``coarse_level``, where the source is sampled at that level or above, tiles are up to
    ``widest`` blocks wide, and a block is merged from its samples at most ``most_merges`` times.
    So the cost there follows the number of blocks, and not the area.
    """

    def __init__(
        self,
        source: Source,
        poll: Callable[[], None],
        coarse_level: int = 0,
        most_merges: int = 4,
        widest: int = 16,
    ) -> None:
        self._source = source
        self._coarse_level, self._most_merges, self._widest = coarse_level, most_merges, widest
        self._poll = poll
        self._tiles: dict[int, OrderedDict[Window, Stacks]] = defaultdict(OrderedDict)
        self._bytes: dict[int, int] = defaultdict(int)

    def blocks(self, level: int, window: Window) -> Stacks:
        """The blocks of a window, which counts in blocks of that level. Do not write to them."""
        result: Stacks = {}
        merges = min(max(level - self._coarse_level, 0), self._most_merges)
        widest = min(_COARSE_TILE_SAMPLES >> merges, self._widest) if self._coarse_level else 0
        for tile in self._tiling(level, window, widest):
            stacks = self._tile(level, tile)
            if tile == window:
                return stacks
            shared = tile.overlap(window)
            for name, stack in stacks.items():
                if name not in result:
                    result[name] = np.zeros((len(stack), *window.shape), np.float32)
                elif len(result[name]) < len(stack):
                    result[name] = pad_fields(result[name], len(stack))
                target = (slice(len(stack)), *shared.within(window))
                result[name][target] = stack[(..., *shared.within(tile))]
        return result

    def _tiling(self, level: int, window: Window, side: int) -> Iterator[Window]:
        """Tiles of ``side`` blocks, split where the source has finer detail."""
        smallest = max(_TILE_CELLS >> level, _SMALLEST_TILE_BLOCKS)
        if side <= smallest:
            yield from window.tiles(smallest)
            return
        for tile in window.tiles(side):
            is_built = tile in self._tiles[level]
            if is_built or self._source.sampling_level(tile.finer(level)) >= self._coarse_level:
                yield tile
            else:
                yield from self._tiling(level, tile.overlap(window), side // 2)

    def _tile(self, level: int, tile: Window) -> Stacks:
        cache = self._tiles[level]
        if tile in cache:
            cache.move_to_end(tile)
            return cache[tile]
        self._poll()
        cache[tile] = stacks = self._build(level, tile)
        self._bytes[level] += _size(stacks)
        while self._bytes[level] > _CACHE_BYTES_PER_LEVEL and len(cache) > 1:
            self._bytes[level] -= _size(cache.popitem(last=False)[1])
        return stacks

    def _build(self, level: int, tile: Window) -> Stacks:
        sampling_level = self._source.sampling_level(tile.finer(level))
        merges = max(level - sampling_level, 0)
        if 0 < self._coarse_level <= sampling_level:
            merges = min(merges, self._most_merges)
        if merges == 0 or (merges < level and tile.shape[0] << merges <= _LARGEST_SAMPLE_SIDE):
            stacks = self._source.sample(level - merges, tile.finer(merges))
            for _ in range(merges):
                stacks = self._source.merge(stacks)
            return stacks
        return self._source.merge(self.blocks(level - 1, tile.finer(1)))


def pad_fields(stack: Array, count: int) -> Array:
    return np.pad(stack, ((0, count - len(stack)), (0, 0), (0, 0)))


def block_mean(values: Array) -> Array:
    """The mean over 2 × 2 blocks of the last two axes."""
    pairs = values[..., ::2, :] + values[..., 1::2, :]
    return (pairs[..., ::2] + pairs[..., 1::2]) * 0.25


def _size(stacks: Stacks) -> int:
    return sum(stack.nbytes for stack in stacks.values())
