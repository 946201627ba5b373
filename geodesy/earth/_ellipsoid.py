"""Geometry and normal gravity of the reference ellipsoid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ._units import Array


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid of revolution. Angles are radians; vectors lie along the last axis."""

    semi_major_axis: float
    eccentricity_squared: float

    def prime_vertical_radius(self, latitude: Array) -> Array:
        """N = a / √(1 − e² sin² φ), in metres."""
        return self.semi_major_axis / np.sqrt(1 - self.eccentricity_squared * np.sin(latitude) ** 2)

    def meridian_radius(self, latitude: Array) -> Array:
        """M = (1 − e²) N³ / a², in metres."""
        cube = self.prime_vertical_radius(latitude) ** 3
        return (1 - self.eccentricity_squared) * cube / self.semi_major_axis**2

    def mean_radius(self, latitude: Array) -> Array:
        """R = √(M N), of the sphere that fits best at a latitude (Gauss)."""
        return np.sqrt(self.meridian_radius(latitude) * self.prime_vertical_radius(latitude))

    def radius_towards(self, latitude: Array, azimuth: Array) -> Array:
        """Radius of curvature R in an azimuth A: 1 / R = cos² A / M + sin² A / N (Euler)."""
        north, east = self.meridian_radius(latitude), self.prime_vertical_radius(latitude)
        return 1 / (np.cos(azimuth) ** 2 / north + np.sin(azimuth) ** 2 / east)

    def to_geocentric(
        self, longitude: Array, latitude: Array, height: Array | float = 0.0
    ) -> Array:
        """X, Y and Z in metres, for a height h above the ellipsoid.

            (X, Y) = (N + h) cos φ (cos λ, sin λ),    Z = (N (1 − e²) + h) sin φ

        Longitudes λ count east and latitudes φ north.
        """
        radius = self.prime_vertical_radius(latitude)
        from_axis = (radius + height) * np.cos(latitude)
        along_axis = (radius * (1 - self.eccentricity_squared) + height) * np.sin(latitude)
        return np.stack(
            [from_axis * np.cos(longitude), from_axis * np.sin(longitude), along_axis], axis=-1
        )

    def from_geocentric(self, position: Array) -> tuple[Array, Array, Array]:
        """Longitude, latitude and height; good to a micrometre within 100 km of the surface.

            tan φ = (Z + e² N sin φ) / p,    h = p cos φ + Z sin φ − a² / N,    p = √(X² + Y²)

        This is ``to_geocentric`` solved for φ, by iteration.
        """
        x, y, z = np.moveaxis(position, -1, 0)
        from_axis = np.hypot(x, y)
        latitude = np.arctan2(z, from_axis * (1 - self.eccentricity_squared))
        for _ in range(4):
            axis_offset = self.eccentricity_squared * self.prime_vertical_radius(latitude)
            latitude = np.arctan2(z + axis_offset * np.sin(latitude), from_axis)
        foot = self.semi_major_axis**2 / self.prime_vertical_radius(latitude)
        height = from_axis * np.cos(latitude) + z * np.sin(latitude) - foot
        return np.arctan2(y, x), latitude, height


GRS80 = Ellipsoid(6_378_137.0, 0.00669438002290)


def local_axes(longitude: Array, latitude: Array) -> Array:
    """Matrices whose rows are the geocentric unit vectors east, north and up."""
    sine, cosine = np.sin(latitude), np.cos(latitude)
    east = [-np.sin(longitude), np.cos(longitude), np.zeros_like(sine)]
    north = [-sine * np.cos(longitude), -sine * np.sin(longitude), cosine]
    up = [cosine * np.cos(longitude), cosine * np.sin(longitude), sine]
    return np.stack([np.stack(axis, axis=-1) for axis in (east, north, up)], axis=-2)


def normal_gravity(latitude: Array, height: Array | float) -> Array:
    """GRS80 normal gravity in m/s²: Somigliana's formula, continued upward to second order.

        γ₀ = γₑ (1 + k sin² φ) / √(1 − e² sin² φ)
        γ  = γ₀ (1 − 2 (1 + f + m − 2 f sin² φ) h / a + 3 h² / a²)

    The latitude φ is in radians and the height h in metres.
    """
    sine_squared = np.sin(latitude) ** 2
    on_ellipsoid = (
        9.7803267715
        * (1 + 0.001931851353 * sine_squared)
        / np.sqrt(1 - GRS80.eccentricity_squared * sine_squared)
    )
    flattening, centrifugal_ratio = 0.00335281068118, 0.00344978600308
    relative = height / GRS80.semi_major_axis
    gradient = 2 * (1 + flattening + centrifugal_ratio - 2 * flattening * sine_squared)
    return on_ellipsoid * (1 - gradient * relative + 3 * relative**2)
