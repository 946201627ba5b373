"""Coordinate reference systems: where grid north, scale, feet and degrees are dealt with."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from . import _proj
from ._area import Area
from ._ellipsoid import Ellipsoid
from ._routes import ChosenOperation, Router, is_earth_centred, share_datum
from ._units import Array, wrap_angle

_SAMPLE = 1000  # of the points, by which a route is chosen


@dataclass(frozen=True)
class ReferenceSystem:
    """A projected or geographic CRS, defined by anything pyproj reads, such as ``"EPSG:2056"``.

    ``x`` and ``y`` are in the system's own units and in GIS order, east or longitude first.
    """

    definition: str
    choices: tuple[ChosenOperation, ...] = field(default=(), compare=False, repr=False)
    """The user's datum transformations, which hold on any way to or from this system."""

    @property
    def name(self) -> str:
        return _proj.describe(self.definition).name

    @property
    def wkt(self) -> str:
        """Of the horizontal part."""
        return _proj.as_wkt(self.definition)

    @property
    def area_of_use(self) -> tuple[float, float, float, float] | None:
        """West, south, east and north in degrees, if the definition states them."""
        return _proj.area_of_use(self.definition)

    @property
    def datum_name(self) -> str:
        return _proj.describe(self.definition).datum_name

    @property
    def ellipsoid_name(self) -> str:
        return _proj.describe(self.definition).ellipsoid_name

    @property
    def ellipsoid(self) -> Ellipsoid:
        return _proj.describe(self.definition).ellipsoid

    @property
    def is_earth_centred(self) -> bool:
        """Whether it lies on the GRS 80 or WGS 84 ellipsoid, as GNSS does, within a few metres."""
        return is_earth_centred(self.definition)

    @property
    def is_geographic(self) -> bool:
        return _proj.describe(self.definition).is_geographic

    @property
    def unit(self) -> float:
        """Metres, or in a geographic system radians, per unit of ``x`` and ``y``."""
        return _proj.describe(self.definition).unit

    def to_geographic(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Longitude and latitude in radians on the system's own datum; NaN off the Earth."""
        angle_unit = _proj.describe(self.definition).angle_unit
        longitude, latitude = _proj.transform(self.definition, None, x, y, "FORWARD")
        factor = np.where(np.abs(latitude) * angle_unit <= math.pi / 2, angle_unit, np.nan)
        return longitude * factor, latitude * factor

    def to_greenwich(self, x: Array, y: Array) -> tuple[Array, Array]:
        """As ``to_geographic``, but the longitude counts from Greenwich on any datum."""
        longitude, latitude = self.to_geographic(x, y)
        return wrap_angle(longitude + _proj.describe(self.definition).prime_meridian), latitude

    def from_geographic(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        angle_unit = _proj.describe(self.definition).angle_unit
        return _proj.transform(
            self.definition, None, longitude / angle_unit, latitude / angle_unit, "INVERSE"
        )

    def to_system(self, target: ReferenceSystem, x: Array, y: Array) -> tuple[Array, Array]:
        """By the user's choice, else as PROJ would, but through WGS 84 rather than by ballpark."""
        if target == self:
            return x, y
        if np.isfinite(x + y).any() and not share_datum(self.definition, target.definition):
            points = np.array(np.broadcast_arrays(x, y), float)
            known = points[:, np.isfinite(points).all(axis=0)]
            degrees = np.degrees(self.to_greenwich(*known[:, :: known.shape[1] // _SAMPLE + 1]))
            router = Router(degrees, Area.around(*degrees).in_whole_degrees())  # cached by area
            routes = router.routes(
                self.definition, target.definition, self.choices + target.choices
            )
            if routes and len(routes[0].steps) > 1:
                new_x, new_y = routes[0].apply(points)
                return new_x, new_y
        return _proj.transform(self.definition, target.definition, x, y, "FORWARD")

    def to_geocentric(self, x: Array, y: Array, height: Array | float = 0.0) -> Array:
        return self.ellipsoid.to_geocentric(*self.to_geographic(x, y), height)

    def grid_offsets(self, x: Array, y: Array, to_x: Array, to_y: Array) -> tuple[Array, Array]:
        """Metres along the grid axes to nearby points; east and north in a geographic system."""
        along_x = wrap_angle((to_x - x) * self.unit) / self.unit if self.is_geographic else to_x - x
        per_x, per_y = self._metres_per_unit(y)
        return along_x * per_x, (to_y - y) * per_y

    def offset_by(self, x: Array, y: Array, along_x: Array, along_y: Array) -> tuple[Array, Array]:
        """The points that ``grid_offsets`` would give these metres to."""
        per_x, per_y = self._metres_per_unit(y)
        return x + along_x / per_x, y + along_y / per_y

    def _metres_per_unit(self, y: Array) -> tuple[Array | float, Array | float]:
        if not self.is_geographic:
            return self.unit, self.unit
        latitude = y * self.unit
        parallel_radius = self.ellipsoid.prime_vertical_radius(latitude) * np.cos(latitude)
        return parallel_radius * self.unit, self.ellipsoid.meridian_radius(latitude) * self.unit
