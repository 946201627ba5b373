"""A quantity that is known all over the globe."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..earth import Array


@dataclass(frozen=True)
class WorldMap:
    """Values at the centres of equal cells: rows from the south pole, columns east from 0°."""

    values: Array

    def at(self, longitude: Array, latitude: Array) -> Array:
        """Bilinear between the centres. Positions are in radians; NaN gives NaN."""
        rows, columns = self.values.shape
        known = np.isfinite(longitude) & np.isfinite(latitude)
        x = np.where(known, longitude, 0) / math.tau * columns - 0.5
        y = np.clip((np.where(known, latitude, 0) / math.pi + 0.5) * rows - 0.5, 0, rows - 1)
        column, row = np.floor(x).astype(int), np.minimum(y.astype(int), rows - 2)
        west, east = (
            self.values[row, side] * (row + 1 - y) + self.values[row + 1, side] * (y - row)
            for side in (column % columns, (column + 1) % columns)
        )
        return np.where(known, west + (east - west) * (x - column), np.nan)
