"""The classical sector method: where, by distance and direction, the attraction comes from."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..earth import Array, Ellipsoid, Sight
from ._zones import Zone

_PIECES = (np.arange(4) + 0.5) / 4 - 0.5
_ARC_STEPS = 8


@dataclass(frozen=True)
class Sectors:
    """Rings that each reach twice as far as the last, cut into sectors. The first faces north."""

    radius: float
    rings: int
    count: int

    @property
    def ring_edges(self) -> Array:
        return np.append(0, self.radius / 2.0 ** np.arange(self.rings)[::-1])

    @property
    def azimuths(self) -> Array:
        """Of the sectors' middles."""
        return np.arange(self.count) * math.tau / self.count

    def sums(self, zone: Zone, attraction: Array, north: Array) -> Array:
        """The elements' attraction (first axis: components) summed by station, ring and sector."""
        stations = attraction.shape[1]
        first_bin = np.arange(stations)[:, None] * self.rings
        north_azimuth = np.arctan2(*north)[:, None]
        sums = np.zeros((2, stations * self.rings * self.count))
        # An element may straddle a border, so each is shared out among 4 × 4 pieces.
        for x, y in (zone.inside(row, column) for row in _PIECES for column in _PIECES):
            ring = np.searchsorted(self.ring_edges[1:-1], np.hypot(x, y))
            turn = (np.arctan2(x, y) - north_azimuth) / math.tau
            bins = (first_bin + ring) * self.count + np.round(turn * self.count).astype(
                int
            ) % self.count
            sums += [np.bincount(bins.ravel(), part.ravel(), sums.shape[1]) for part in attraction]
        return sums.reshape(2, stations, self.rings, self.count) / _PIECES.size**2

    def outlines(self, ellipsoid: Ellipsoid, place: Array) -> tuple[Array, Array]:
        """Longitudes and latitudes, as (ring, sector, vertex), around a geocentric place."""
        arc = np.linspace(-0.5, 0.5, _ARC_STEPS + 1) * math.tau / self.count
        azimuth = self.azimuths[:, None] + np.append(arc, arc[::-1])
        edges = self.ring_edges
        distance = np.repeat(np.column_stack([edges[1:], edges[:-1]]), arc.size, axis=1)[:, None]
        azimuth, distance = np.broadcast_arrays(azimuth, distance)
        dip = distance / (2 * ellipsoid.semi_major_axis)
        ends = Sight(azimuth, math.pi / 2 + dip, distance).target(ellipsoid, place)
        return ellipsoid.from_geocentric(ends)[:2]
