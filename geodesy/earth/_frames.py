"""How one datum's ellipsoid lies in space against another's."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ._deflection import Deflection
from ._ellipsoid import Ellipsoid, local_axes
from ._errors import InputError
from ._operations import find_operation
from ._reference_system import ReferenceSystem
from ._units import Array

_PROBE = 10_000.0


@dataclass(frozen=True)
class FrameChange:
    """X′ = shift + matrix · X, between geocentric positions with x towards Greenwich.

    Longitudes count from Greenwich too. ``accuracy`` is metres, and NaN if unknown.
    """

    source: Ellipsoid
    target: Ellipsoid
    shift: Array
    matrix: Array
    name: str
    accuracy: float

    def height_change(
        self, longitude: Array, latitude: Array, height: Array | float = 0.0
    ) -> Array:
        """Metres by which a point's height above the target's ellipsoid exceeds the source's."""
        moved = self.shift + self.source.to_geocentric(longitude, latitude, height) @ self.matrix.T
        return self.target.from_geocentric(moved)[2] - height

    def tilt(self, longitude: Array, latitude: Array) -> Deflection:
        """What the rotation adds to the slope of a geoid above the source's ellipsoid.

        With a target whose axes are the Earth's: ξ = Φ − φ ignores that the source's are turned,
        while the true angle between the plumb line and its normal is larger by this.
        """
        east, north, up = np.moveaxis(local_axes(longitude, latitude), -2, 0)
        turned = up @ np.linalg.inv(self.matrix).T
        return Deflection((turned * north).sum(axis=-1), (turned * east).sum(axis=-1))


def change_of_frame(
    source: ReferenceSystem, target: ReferenceSystem, x: Array, y: Array
) -> FrameChange:
    """The user's or else the best published Helmert transformation for points of the source.

    Two Earth-centred systems count as one frame if PROJ knows no link.
    """
    longitude, latitude = source.to_geographic(x, y)
    first = int(np.isfinite(latitude).argmax())
    centre = source.ellipsoid.to_geocentric(longitude.flat[first], latitude.flat[first])
    around = source.ellipsoid.from_geocentric(centre + _PROBE * np.eye(4, 3, -1))
    probes = np.array([*source.from_geographic(*around[:2]), around[2]])
    found = find_operation(source, target, x, y, with_heights=True)
    ellipsoids = source.ellipsoid, target.ellipsoid
    if found is None and source.is_earth_centred and target.is_earth_centred:
        return FrameChange(*ellipsoids, np.zeros(3), np.eye(3), "", math.nan)
    if found is None or not np.isfinite(moved := found[1].apply(probes)).all():
        raise InputError(
            "PROJ has no transformation from “{source}” to “{target}” here that carries "
            "ellipsoidal heights.",
            source=source.name,
            target=target.name,
        )
    before, after = (
        crs.ellipsoid.to_geocentric(*crs.to_greenwich(*points[:2]), points[2])
        for crs, points in ((source, probes), (target, moved))
    )
    matrix = np.linalg.solve(before[1:] - before[0], after[1:] - after[0]).T
    return FrameChange(
        *ellipsoids, after[0] - matrix @ before[0], matrix, found[0].name, found[0].accuracy
    )
