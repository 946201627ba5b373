"""Boxes of longitude and latitude."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ._units import Array

# PROJ takes a box without width or height to lie in no area of use, or in all of them.
_MARGIN = 0.001


class Area(NamedTuple):
    """In degrees. ``west`` exceeds ``east`` across the antimeridian."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, longitude: Array, latitude: Array) -> Area:
        """The narrowest box that holds the points, with a small margin."""
        known = np.isfinite(longitude + latitude)
        if not known.any():
            return WORLD
        eastward = np.sort(longitude[known])
        widest_gap = np.diff(eastward, prepend=eastward[-1] - 360).argmax()
        return cls(
            max(float(eastward[widest_gap]) - _MARGIN, -180),
            max(float(latitude[known].min()) - _MARGIN, -90),
            min(float(eastward[widest_gap - 1]) + _MARGIN, 180),
            min(float(latitude[known].max()) + _MARGIN, 90),
        )

    @property
    def width(self) -> float:
        return self.east - self.west + (360 if self.east < self.west else 0)

    @property
    def size(self) -> float:
        """In square degrees."""
        return self.width * (self.north - self.south)

    def in_whole_degrees(self) -> Area:
        """The smallest such box that holds this one."""
        return Area(*np.floor(self[:2]).tolist(), *np.ceil(self[2:]).tolist())

    def holds(self, other: Area) -> bool:
        spans = (other.west - self.west) % 360 + other.width <= self.width + _MARGIN
        return (
            spans or self.width >= 360
        ) and self.south <= other.south <= other.north <= self.north

    def excludes(self, longitude: Array, latitude: Array) -> Array:
        """Which points lie outside; false for NaN."""
        beside = (longitude - self.west) % 360 > self.width
        return beside | (latitude < self.south) | (latitude > self.north)


WORLD = Area(-180, -90, 180, 90)
