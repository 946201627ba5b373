"""A true-to-shape plane in ground metres, the same for any CRS."""

from __future__ import annotations

import numpy as np

from ._ellipsoid import Ellipsoid, local_axes
from ._units import Array


class TangentPlane:
    """The stereographic plane that touches the ellipsoid at a point. x and y are the first axis."""

    def __init__(self, ellipsoid: Ellipsoid, longitude: Array, latitude: Array) -> None:
        self._ellipsoid = ellipsoid
        self._origin = ellipsoid.to_geocentric(longitude, latitude)
        self._axes = local_axes(longitude, latitude)
        self.earth_radius = float(ellipsoid.mean_radius(latitude))

    @classmethod
    def amid(cls, ellipsoid: Ellipsoid, longitude: Array, latitude: Array) -> TangentPlane:
        middle = ellipsoid.to_geocentric(longitude, latitude).mean(axis=0)
        return cls(ellipsoid, *ellipsoid.from_geocentric(middle)[:2])

    def project(self, longitude: Array, latitude: Array) -> Array:
        offset = self._ellipsoid.to_geocentric(longitude, latitude) - self._origin
        east, north, up = np.moveaxis(offset @ self._axes.T, -1, 0)
        return np.stack([east, north]) / (1 + up / (2 * self.earth_radius))

    def north(self, longitude: Array, latitude: Array) -> Array:
        """The unit vector that points to true north."""
        step = self.project(longitude, latitude + 1e-7) - self.project(longitude, latitude)
        return step / np.hypot(*step)
