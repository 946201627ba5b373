"""Which blocks of which level stand for the terrain around a station.

Each level covers a hollow box: the box of the next coarser level's hole, less its own hole, which
the next finer level fills. The coarsest level runs out to the radius. So every cell counts once,
and a block is never nearer than a fixed number of its own widths. Pairs are (rows, columns).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..earth import Array
from ..rasters import cells_per_metre
from ._plane import LocalPlane

# These two trade time against accuracy; test_terrain_accuracy.py measures the outcome.
_NEAREST_IN_WIDTHS = 3.5
_RADIUS_IN_WIDTHS = 16


@dataclass(frozen=True)
class Layout:
    radius: float
    top_level: int
    hole: Array  # blocks to each side of the station's own that finer levels take over
    plane: LocalPlane

    @classmethod
    def of(cls, plane: LocalPlane, radius: float) -> Layout:
        longest_side = np.hypot(*plane.steps).max()
        hole = _NEAREST_IN_WIDTHS * longest_side * cells_per_metre(plane.steps)
        top_level = max(math.floor(math.log2(radius / longest_side / _RADIUS_IN_WIDTHS)), 0)
        return cls(radius, top_level, np.ceil(hole - 0.6).astype(int), plane)

    @property
    def levels(self) -> range:
        """The levels beyond the near zone, which is level 1's hole."""
        return range(min(self.top_level, 1), self.top_level + 1)

    @property
    def near_shape(self) -> Array:
        return 4 * self.hole + 2

    @cached_property
    def top_reach(self) -> Array:
        """How many of the coarsest blocks may count to each side of the station's own."""
        most = cells_per_metre(self.plane.steps_around).max(axis=0)
        reach = np.ceil(self.radius * most / 2**self.top_level).astype(int) + 1
        return np.maximum(reach, 2 * self.hole + 1)

    def near_corner(self, cells: Array) -> Array:
        """The first cell of the near zone of stations in the given cells."""
        return 2 * ((cells >> 1) - self.hole[:, None])

    def stencils(self, level: int) -> Array:
        """Offsets from a station's block, as (variant, pair, block); see ``variant``."""
        return self._hollow_boxes if level < self.top_level else self._discs

    @cached_property
    def _discs(self) -> Array:
        level = self.top_level
        offsets, outside_hole = self._offsets(self.top_reach)
        if level == 0:
            return np.stack([offsets[:, ~in_box] for in_box in self._in_boxes(offsets)])
        steps = self.plane.steps_around * 2**level
        metric = np.einsum("pki,pkj->pij", steps, steps).reshape(-1, 4)
        products = (offsets[:, None] * offsets).reshape(4, -1).astype(float)
        distance = np.sqrt(np.einsum("pk,kn->pn", metric, products).min(axis=0))
        in_disc = distance < self.radius + 1.25 * np.linalg.norm(steps, axis=1).max()
        outward = distance.argsort(kind="stable")
        return np.stack([offsets[:, outward[(in_disc & outside_hole)[outward]]]] * 4)

    @cached_property
    def _hollow_boxes(self) -> Array:
        offsets, outside_hole = self._offsets(2 * self.hole + 1)
        return np.stack([offsets[:, in_box & outside_hole] for in_box in self._in_boxes(offsets)])

    def _offsets(self, reach: Array) -> tuple[Array, Array]:
        """Those of a box, and which of them lie outside the hole."""
        offsets = np.mgrid[-reach[0] : reach[0] + 1, -reach[1] : reach[1] + 1].reshape(2, -1)
        return offsets, np.asarray((np.abs(offsets) > self.hole[:, None]).any(axis=0))

    def _in_boxes(self, offsets: Array) -> list[Array]:
        """For each variant, the offsets that lie in the next coarser level's hole."""
        return [
            (np.abs((offsets + np.array(parity)[:, None]) >> 1) <= self.hole[:, None]).all(axis=0)
            for parity in np.ndindex(2, 2)
        ]


def variant(blocks: Array) -> Array:
    """Which quarter of its parent each block is."""
    return 2 * (blocks[0] & 1) + (blocks[1] & 1)
