"""Telling ellipsoidal heights from heights above the sea, by how stations lie against a DEM."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..earth import GRS80, Array, Progress
from ..rasters import Raster, bilinear
from ._global_model import geoid_heights
from ._gravity_model import GravityModel
from ._model_field import ModelField

NOTICEABLE_GEOID = 15.0
"""Metres. Forests and buildings explain smaller offsets from a DEM, which cost about 0.1″."""

_ONE_AREA = 100_000.0
_LARGEST_TOLERANCE = 15.0
_MAJORITY = 2 / 3
_NEIGHBOURS = np.array([[0, -1, 1, 0, 0], [0, 0, 0, -1, 1]])[..., None]


def rough_geoid(
    model: GravityModel, longitude: Array, latitude: Array, progress: Progress
) -> Array:
    """Metres above WGS 84: good to one or two in one area, and to a few for scattered points."""
    known, geoid = np.isfinite(latitude), np.full(latitude.shape, np.nan)
    if known.any():
        place = longitude[known], latitude[known]
        if np.ptp(GRS80.to_geocentric(*place), axis=0).max() < _ONE_AREA:
            geoid[known] = ModelField(model).height_anomalies(*place, np.zeros(1), progress)
        else:
            geoid[known] = geoid_heights(model, *place, progress)
    return geoid


@dataclass(frozen=True)
class GroundOffsets:
    """Metres of stations above a DEM, and of the DEM there above the mean of its neighbours."""

    offset: Array
    convexity: Array

    @classmethod
    def of(
        cls, dem: Raster, x: Array, y: Array, height: Array, poll: Callable[[], None]
    ) -> GroundOffsets:
        """For points in the DEM's CRS."""
        rows, columns = np.array(dem.positions(x, y))[:, None] + _NEIGHBOURS
        ground = bilinear(dem, rows.ravel(), columns.ravel(), poll).reshape(rows.shape)
        return cls(height - ground[0], np.nan_to_num(ground[0] - ground[1:].mean(axis=0)))

    @property
    def may_hold_geoid(self) -> bool:
        """False if the stations lie too near the ground for any noticeable geoid."""
        known = np.abs(self.offset[np.isfinite(self.offset)])
        return bool((known > NOTICEABLE_GEOID / 2).any())

    def match(self, expected: Array, rival: Array) -> bool:
        """Whether the offsets are the ``expected`` ones, and clearly not the ``rival`` ones.

        Two thirds of the stations must agree within a quarter of the gap between the two, and one
        or two stations within a tenth. Those on summits and in gorges have no say, since the DEM
        cuts them off or fills them.
        """
        gap = np.abs(expected - rival)
        counts = np.isfinite(self.offset + gap) & (np.abs(self.convexity) < gap / 5)
        counts &= gap >= NOTICEABLE_GEOID
        if not counts.any() or counts.sum() < np.isfinite(self.offset).sum() / 3:
            return False
        tolerance = np.minimum(gap / (4 if counts.sum() > 2 else 10), _LARGEST_TOLERANCE)
        return bool((np.abs(self.offset - expected) <= tolerance)[counts].mean() >= _MAJORITY)
