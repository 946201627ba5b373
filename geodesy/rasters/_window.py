"""Rectangles of raster cells."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..earth import Array


class Window(NamedTuple):
    """Rows ``top`` to ``bottom`` and columns ``left`` to ``right``, the ends excluded."""

    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def around(cls, rows: Array, columns: Array) -> Window:
        """The smallest window that holds the positions."""
        top, left = int(np.floor(rows.min())), int(np.floor(columns.min()))
        return cls(top, left, int(np.floor(rows.max())) + 1, int(np.floor(columns.max())) + 1)

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top, self.right - self.left

    @property
    def is_empty(self) -> bool:
        return self.bottom <= self.top or self.right <= self.left

    @property
    def middle(self) -> tuple[float, float]:
        return (self.top + self.bottom) / 2, (self.left + self.right) / 2

    def centres(self, level: int = 0) -> tuple[Array, Array]:
        """Row and column positions, in cells, of the centres of blocks of 2**level cells."""
        rows, columns = np.arange(self.top, self.bottom), np.arange(self.left, self.right)
        return (rows + 0.5) * 2**level, (columns + 0.5) * 2**level

    def grown(self, rows: int, columns: int) -> Window:
        return Window(
            self.top - rows, self.left - columns, self.bottom + rows, self.right + columns
        )

    def finer(self, levels: int) -> Window:
        """The same area, counted in cells that are 2**levels times smaller."""
        return Window(*(edge << levels for edge in self))

    def coarser(self, levels: int) -> Window:
        """The blocks of 2**levels cells that cover the area."""
        return Window(
            self.top >> levels,
            self.left >> levels,
            -(-self.bottom >> levels),
            -(-self.right >> levels),
        )

    def overlap(self, other: Window) -> Window:
        return Window(
            max(self.top, other.top),
            max(self.left, other.left),
            min(self.bottom, other.bottom),
            min(self.right, other.right),
        )

    def within(self, outer: Window) -> tuple[slice, slice]:
        """Where this window lies in an array that holds ``outer``."""
        return (
            slice(self.top - outer.top, self.bottom - outer.top),
            slice(self.left - outer.left, self.right - outer.left),
        )

    def tiles(self, side: int) -> Iterator[Window]:
        """The squares, aligned to multiples of ``side``, that touch the window."""
        for top in range(self.top // side * side, self.bottom, side):
            for left in range(self.left // side * side, self.right, side):
                yield Window(top, left, top + side, left + side)
