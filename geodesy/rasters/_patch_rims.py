"""The rim of a patch of one value, and what its shape says: terrain, or fill for missing data."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import EARTH_RADIUS, FOOT, US_SURVEY_FOOT, Array
from ._raster import Raster

_USUAL_MARKS = np.outer(
    [0, 99, -99, 255, 999, -999, 9999, -9999], [1, FOOT, US_SURVEY_FOOT]
).ravel()
_MOST_OF_THE_RIM = 0.8
_ABRUPTNESS = 4
_SHORTEST_LOW_RIM, _SHORTEST_RULED_RIM = 16, 40
_EDGES_PER_SIDE_OF_A_BOX = 6
_WIDEST_ISLAND = 0.6


class Cliffs(NamedTuple):
    """Steps from one cell to the next, in a raster's unit."""

    sheer: float
    """No real patch lies behind such a step nearly all round."""
    notable: float
    """Enough if something else gives the fill away: a ruled outline, or a usual mark."""
    zero_is_sea: bool = False


def is_usual_mark(values: Array | float) -> Array:
    """Never enough for a verdict, but it tells which side of a cliff is the fill."""
    matches = np.isclose(np.asarray(values)[..., None], _USUAL_MARKS, rtol=1e-6, atol=0)
    return np.asarray(matches.any(axis=-1))


class Rim(NamedTuple):
    """The edges between a patch's cells and their other neighbours."""

    row: Array
    column: Array
    down: Array
    """With ``across``: the step that leaves the patch."""
    across: Array
    outside: Array
    """The neighbour's value."""
    beyond: Array
    """The value one step farther."""

    def is_cliff(self, value: float, least: float) -> bool:
        """Nearly all of it rises, or falls, by more than ``least``, and far more than the land behind."""
        step = self.outside - value
        steep = max(np.count_nonzero(step > least), np.count_nonzero(step < -least))
        if not steep or steep / step.size < _MOST_OF_THE_RIM:
            return False
        behind = np.nan_to_num(np.abs(self.beyond - self.outside))
        behind[self.beyond == value] = 0
        return not np.median(np.abs(step)) < _ABRUPTNESS * np.median(behind)

    def bounds_fill(self, value: float, cliffs: Cliffs, shape: tuple[int, int]) -> bool:
        """Whether the patch, in a raster of that shape, stands for missing data."""
        if not self.is_cliff(value, cliffs.notable):
            return False
        is_mark, is_sheer = bool(is_usual_mark(value)), self.is_cliff(value, cliffs.sheer)
        may_be_sea = cliffs.zero_is_sea and value == 0
        if may_be_sea and self._surrounds_an_island(shape):
            return False
        if np.unique(self.outside).size <= 2 and (self.beyond == self.outside).mean() > 0.5:
            # Level on both sides, so the shape does not say which of them is the fill.
            is_step = may_be_sea and not (self.down.any() and self.across.any())
            return is_sheer and is_mark and not is_step and bool(self.outside.all())
        if is_sheer:
            return True
        if is_mark and not may_be_sea:
            return self.row.size >= _SHORTEST_LOW_RIM
        is_sunken = np.median(self.outside) > value  # roofs have ruled outlines too
        return bool(is_sunken and self.row.size >= _SHORTEST_RULED_RIM and self._is_ruled())

    def _is_ruled(self) -> bool:
        """The box of a missing tile, or the oblique line of a collar."""
        rows, columns = self.row[self.down != 0], self.column[self.across != 0]
        if not (rows.size and columns.size):
            return False
        per_line = min(lines.size / np.unique(lines).size for lines in (rows, columns))
        width, length = np.sqrt(np.abs(np.linalg.eigvalsh(np.cov(self.row, self.column))))
        return bool(per_line >= _EDGES_PER_SIDE_OF_A_BOX or width < 0.4 + 0.002 * length)

    def _surrounds_an_island(self, shape: tuple[int, int]) -> bool:
        """Unlike an island, the data inside a collar span the raster."""
        return all(
            step[place.argmin()] > 0 > step[place.argmax()]
            and np.ptp(place) < _WIDEST_ISLAND * side
            for place, step, side in zip((self.row, self.column), (self.down, self.across), shape)
        )


def cliffs_of(raster: Raster, kind: str, unit: float = 1.0) -> Cliffs:
    """For "heights" or a "geoid" in metres, or "deflections" in arcseconds, stored in ``unit`` of those.

    Sea cliffs and towers stand up to some 300 m, quays and dams' crests far less, and a geoid
    slopes by at most about 60″.
    """
    cell = abs(raster.geotransform[1]) + abs(raster.geotransform[2])
    cell *= raster.crs.unit * (EARTH_RADIUS if raster.crs.is_geographic else 1)
    sheer, notable = {
        "heights": (max(320, 0.6 * cell), 30 + 0.2 * cell),
        "geoid": (2 + 3e-4 * cell, 0.1 + 1e-4 * cell),
        "deflections": (3 + 0.01 * cell, 1),
    }[kind]
    return Cliffs(sheer / unit, notable / unit, zero_is_sea=kind == "heights")
