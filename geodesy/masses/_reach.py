"""The cells that count in a sum at stations.

The pyramid's tiles reach far beyond them, and resampling or guessing terrain there would cost more
than the sum.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..earth import Array
from ..rasters import Window
from ._layout import Layout
from ._near_zones import CUBIC_MARGIN


class Disc:
    """The coarsest blocks around a group of stations at the given rows and columns."""

    def __init__(self, layout: Layout, positions: Array) -> None:
        self.layout, self.level, self._positions = layout, layout.top_level, positions
        self._own = Window.around(*positions).coarser(self.level)
        self.window = self._own.grown(*(layout.top_reach + CUBIC_MARGIN).tolist())

    @cached_property
    def counted(self) -> Array:
        """Which blocks of ``window`` have a share within the radius, or serve to interpolate."""
        layout, plane = self.layout, self.layout.plane
        stations = plane.points(*self._positions).T[..., None, None]
        middles = plane.blocks(self.level, self.window)[:2]
        nearest = np.minimum(np.maximum(middles, stations.min(axis=0)), stations.max(axis=0))
        diagonal = np.linalg.norm(plane.steps) * 2**self.level  # no less than a block's depth
        counted = np.hypot(*(middles - nearest)) < layout.radius + diagonal / 2
        near = self._own.grown(*(2 * layout.hole + 1 + CUBIC_MARGIN).tolist())
        counted[near.within(self.window)] = True
        return np.asarray(counted)


class Reach:
    """The union of some discs."""

    def __init__(self, discs: Sequence[Disc]) -> None:
        self._discs = discs
        self._boxes = np.array([disc.window.finer(disc.level) for disc in discs]).reshape(-1, 2, 2)

    def __call__(self, level: int, window: Window) -> Array:
        """Which samples of a level go into a block that counts."""
        wanted = np.zeros(window.shape, bool)
        start, end = np.reshape(window.finer(level), (2, 2))
        touches = (self._boxes[:, 0] < end) & (self._boxes[:, 1] > start)
        for index in np.flatnonzero(touches.all(axis=1)):
            disc = self._discs[index]
            if (merges := disc.level - level) < 0:
                continue
            shared = disc.window.finer(merges).overlap(window)
            blocks = shared.coarser(merges)
            counted = disc.counted[blocks.within(disc.window)]
            if shared == window and counted.all():
                return np.ones(window.shape, bool)
            if counted.any():
                rows = (np.arange(shared.top, shared.bottom) >> merges) - blocks.top
                columns = (np.arange(shared.left, shared.right) >> merges) - blocks.left
                wanted[shared.within(window)] |= counted.take(columns, axis=1)[rows]
        return wanted
