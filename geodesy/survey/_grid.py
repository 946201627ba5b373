"""The plane that a survey is computed in, and how it differs from the ground."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..earth import (
    EARTH_RADIUS,
    GRS80,
    Array,
    Deflection,
    Ellipsoid,
    ReferenceSystem,
    Sight,
    where_known,
    wrap_angle,
)

_LARGEST_DISTORTION = 0.02


class Lines(NamedTuple):
    """Lines between points. bearing = azimuth + target_height − convergence + arc_to_chord."""

    azimuth: Array
    zenith: Array
    latitude: Array
    radius: Array  # of the Earth, along the line
    length: Array  # on the ellipsoid
    scale: Array
    target_height: Array
    convergence: Array
    arc_to_chord: Array


@dataclass(frozen=True)
class Grid:
    """Coordinates are metres east, north and up, along the last axis.

    That is the layer's own grid where it suits. One in degrees, mirrored or far from true scale
    is replaced by a transverse Mercator; without a CRS the plane is local, with north up.
    """

    layer: ReferenceSystem | None
    working: ReferenceSystem | None

    @classmethod
    def of(cls, crs: ReferenceSystem | None, x: Array, y: Array) -> Grid:
        known = np.flatnonzero(np.isfinite(x + y))
        if crs is None or not known.size:
            return cls(None, None)
        x, y = x[known[0]], y[known[0]]
        if not crs.is_geographic:
            step = 1 / crs.unit
            corners = crs.to_geocentric(x + np.array([0, step, 0]), y + np.array([0, 0, step]))
            east, north = corners[1:] - corners[0]
            handed = np.cross(east, north) @ corners[0] / np.linalg.norm(corners[0])
            if (
                np.abs(np.array([handed, east @ east, north @ north]) - 1).max()
                < 2 * _LARGEST_DISTORTION
            ):
                return cls(crs, crs)
        longitude, latitude = np.degrees(crs.to_geographic(x, y))
        shape = f"+a={crs.ellipsoid.semi_major_axis} +es={crs.ellipsoid.eccentricity_squared}"
        return cls(
            crs, ReferenceSystem(f"+proj=tmerc +lon_0={longitude} +lat_0={latitude} {shape}")
        )

    @property
    def is_the_layers(self) -> bool:
        return self.working == self.layer

    def from_layer(self, x: Array, y: Array) -> tuple[Array, Array]:
        if self.layer is None or self.working is None:
            return x, y
        if self.is_the_layers:
            return x * self.layer.unit, y * self.layer.unit
        return self.working.from_geographic(*self.layer.to_geographic(x, y))

    def to_layer(self, coordinates: Array) -> tuple[Array, Array]:
        east, north = coordinates[..., 0], coordinates[..., 1]
        if self.layer is None or self.working is None:
            return east, north
        if self.is_the_layers:
            return east / self.layer.unit, north / self.layer.unit
        return self.layer.from_geographic(*self.working.to_geographic(east, north))

    def geocentric(self, coordinates: Array) -> Array:
        crs = self._crs
        east, north, height = np.moveaxis(coordinates, -1, 0)
        return crs.to_geocentric(east / crs.unit, north / crs.unit, height)

    def on_earth(self, coordinates: Array, height: float) -> tuple[Ellipsoid, Array]:
        """The ellipsoid, and the points at one height above it. A local plane lies on the equator."""
        plan = coordinates[:, :2]
        if self.working is not None:
            level = np.column_stack([plan, np.full(len(plan), height)])
            return self.working.ellipsoid, self.geocentric(level)
        east, north = (plan - np.nanmean(plan, axis=0)).T
        latitude = north / GRS80.meridian_radius(np.zeros(1))
        return GRS80, GRS80.to_geocentric(east / GRS80.semi_major_axis, latitude)

    @property
    def _crs(self) -> ReferenceSystem:
        if self.working is None:
            raise ValueError("A local plane has no place on the Earth.")
        return self.working

    def slopes(
        self, surface: Callable[[Array], Array], coordinates: Array, half_base: float
    ) -> Deflection:
        """ξ = −∂N/∂north and η = −∂N/∂east of a surface N(coordinates), by central differences."""
        steps = half_base * np.array([[0, 1, 0], [0, -1, 0], [1, 0, 0], [-1, 0, 0]])
        heights = surface((coordinates + steps[:, None]).reshape(-1, 3)).reshape(4, -1)
        here = self.lines(coordinates, coordinates + steps[0])
        north, east = (heights[1::2] - heights[::2]) / (2 * half_base) * here.scale
        turned = (north + 1j * east) * np.exp(1j * here.convergence)
        return Deflection(turned.real, turned.imag)

    def lines(self, start: Array, end: Array) -> Lines:
        """A height of NaN makes the zenith angle NaN, and counts as 0 otherwise."""
        east, north, rise = np.moveaxis(end - start, -1, 0)
        bearing, chord = np.arctan2(east, north), np.hypot(east, north)
        if self.working is None:
            zero, one = (where_known(np.full(np.shape(east), value), east) for value in (0.0, 1.0))
            zenith = np.arctan2(chord, rise) + chord / (2 * EARTH_RADIUS)
            return Lines(
                bearing,
                zenith,
                zero,
                np.full_like(zero, EARTH_RADIUS),
                chord,
                one,
                zero,
                zero,
                zero,
            )
        ellipsoid, flat = self.working.ellipsoid, np.array([1, 1, 0])
        start, end = (
            np.concatenate([point[..., :2], np.nan_to_num(point[..., 2:])], -1)
            for point in (start, end)
        )
        foot = self.geocentric(start * flat)
        raised = Sight.between(ellipsoid, self.geocentric(start), self.geocentric(end))
        level = Sight.between(ellipsoid, foot, self.geocentric(end * flat))
        longitude, latitude, _ = ellipsoid.from_geocentric(foot)
        (south_x, north_x), (south_y, north_y) = self.working.from_geographic(
            np.array([longitude] * 2), np.array([latitude - 1e-6, latitude + 1e-6])
        )
        convergence = -np.arctan2(north_x - south_x, north_y - south_y)
        radius = ellipsoid.radius_towards(latitude, level.azimuth)
        length = 2 * radius * np.arcsin(level.distance / (2 * radius))
        return Lines(
            raised.azimuth,
            where_known(raised.zenith, rise),
            latitude,
            np.nan_to_num(radius, nan=EARTH_RADIUS),
            length,
            chord / np.where(length > 0, length, np.nan),
            wrap_angle(level.azimuth - raised.azimuth),
            convergence,
            wrap_angle(bearing - level.azimuth + convergence),
        )
