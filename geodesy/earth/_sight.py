"""The one model of a sight: its geometry, and what the deflection does to it.

Radians; azimuths count clockwise from true north.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ._deflection import Deflection
from ._ellipsoid import Ellipsoid, local_axes
from ._units import Array


class Sight(NamedTuple):
    """A straight line in space, referred to the ellipsoid normal at its station.

        (east, north, up) = s (sin z sin A, sin z cos A, cos z)

    A is the azimuth, z the zenith angle and s the slope distance in metres.
    """

    azimuth: Array
    zenith: Array
    distance: Array

    @classmethod
    def between(cls, ellipsoid: Ellipsoid, station: Array, target: Array) -> Sight:
        """The sight between geocentric positions."""
        axes = local_axes(*ellipsoid.from_geocentric(station)[:2])
        east, north, up = np.einsum("...ij,...j->i...", axes, target - station)
        level = np.hypot(east, north)
        return cls(np.arctan2(east, north), np.arctan2(level, up), np.hypot(level, up))

    def target(self, ellipsoid: Ellipsoid, station: Array) -> Array:
        """The geocentric position at which the sight from ``station`` ends."""
        axes = local_axes(*ellipsoid.from_geocentric(station)[:2])
        level = self.distance * np.sin(self.zenith)
        local = [
            level * np.sin(self.azimuth),
            level * np.cos(self.azimuth),
            self.distance * np.cos(self.zenith),
        ]
        return station + np.einsum("...ij,i...->...j", axes, np.array(local))


def zenith_correction(deflection: Deflection, azimuth: Array) -> Array:
    """Angle to add to a measured zenith angle to refer it to the ellipsoid normal.

        ε = ξ cos A + η sin A        (Brunner 1973, eq. 1)

    This is the deflection's component along the sight, of azimuth A.
    """
    return deflection.xi * np.cos(azimuth) + deflection.eta * np.sin(azimuth)


def direction_correction(deflection: Deflection, azimuth: Array, zenith: Array) -> Array:
    """Angle to add to a measured direction to refer it to the ellipsoid normal.

        −δ = −(ξ sin A − η cos A) cot z

    Derived here from the tilt of the vertical axis across the sight. It is zero on a level sight.
    """
    across = deflection.xi * np.sin(azimuth) - deflection.eta * np.cos(azimuth)
    return -across / np.tan(zenith)


def azimuth_correction(
    deflection: Deflection, latitude: Array, azimuth: Array, zenith: Array
) -> Array:
    """Angle to add to an astronomic or gyro azimuth to make it geodetic (Laplace's equation).

    −η tan φ − (ξ sin A − η cos A) cot z
    """
    return direction_correction(deflection, azimuth, zenith) - deflection.eta * np.tan(latitude)


def refraction_correction(coefficient: Array | float, length: Array, earth_radius: Array) -> Array:
    """Angle to add to a measured zenith angle for refraction, over a horizontal length.

        k a / 2R

    The ray is an arc of radius R / k, so a positive k makes the measured angle too small. The
    length a and the Earth's radius R are metres.
    """
    return coefficient * length / (2 * earth_radius)
