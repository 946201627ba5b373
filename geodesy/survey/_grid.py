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
    local_axes,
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

    That is the layer's own grid where it suits; a mirrored one (Krovak) has its axes put in order.
    One in degrees or far from true scale is replaced by a transverse Mercator. Without a CRS the
    plane is local, with north up.
    """

    layer: ReferenceSystem | None
    working: ReferenceSystem | None
    order: tuple[int, int] = (0, 1)  # the plane's axis along the layer's x and y, and the reverse
    signs: tuple[int, int] = (1, 1)  # −1 where the layer's x or y runs against that axis
    latitude: float = 0.0  # of a local plane, in radians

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
            scales = np.array([abs(handed), east @ east, north @ north])
            if np.abs(scales - 1).max() < 2 * _LARGEST_DISTORTION:
                if handed > 0:
                    return cls(crs, crs)
                along = np.array([east, north]) @ local_axes(*crs.to_geographic(x, y))[:2].T
                first = int(np.abs(along[0]).argmax())
                sign = 1 if along[0, first] > 0 else -1
                return cls(crs, crs, (first, 1 - first), (sign, sign if first else -sign))
        longitude, latitude = np.degrees(crs.to_geographic(x, y))
        shape = f"+a={crs.ellipsoid.semi_major_axis} +es={crs.ellipsoid.eccentricity_squared}"
        return cls(
            crs, ReferenceSystem(f"+proj=tmerc +lon_0={longitude} +lat_0={latitude} {shape}")
        )

    @property
    def is_the_layers(self) -> bool:
        return self.keeps_grid and not self.is_mirrored

    @property
    def keeps_grid(self) -> bool:
        """Whether lengths and angles are those of the layer's grid, whatever its axes."""
        return self.working == self.layer

    @property
    def is_mirrored(self) -> bool:
        return (self.order, self.signs) != ((0, 1), (1, 1))

    @property
    def bearing_origin(self) -> float:
        """The plane's bearing of the layer's axis that grid bearings count from: π in Krovak."""
        return 0.0 if self.signs[self.order[1]] > 0 else np.pi

    def plane_axes(self, axes: Array) -> tuple[Array, Array]:
        """The plane's axis and the sign for each of the layer's: x, y, height, ξ, η, or −1."""
        return np.array([*self.order, 2, 3, 4, -1])[axes], np.array([*self.signs, 1, 1, 1, 1])[axes]

    def errors_in_layer_axes(self, errors: Array) -> Array:
        """Standard deviations or flags (…, axis), with east and north as the layer's x and y.

        Further axes stay, and applying it twice undoes it. Shifts have signs, and need
        ``shifts_in_layer_axes``. Ellipses need nothing: their outlines go through ``to_layer``,
        and their bearing is clockwise on the ground, from grid north or south alike.
        """
        return errors[..., [*self.order, *range(2, errors.shape[-1])]]

    def shifts_in_layer_axes(self, shifts: Array) -> Array:
        """Metres (…, axis), with east and north turned into steps along the layer's x and y."""
        return self.errors_in_layer_axes(shifts) * [*self.signs, *[1] * (shifts.shape[-1] - 2)]

    def in_plane_axes(self, x: Array, y: Array) -> tuple[Array, Array]:
        """East and north of what is given along the layer's x and y."""
        signed = x * self.signs[0], y * self.signs[1]
        return signed[self.order[0]], signed[self.order[1]]

    def _in_layer_axes(self, east: Array, north: Array) -> tuple[Array, Array]:
        x, y = ((east, north)[axis] for axis in self.order)
        return x * self.signs[0], y * self.signs[1]

    def from_layer(self, x: Array, y: Array) -> tuple[Array, Array]:
        if self.layer is None or self.working is None:
            return x, y
        if self.keeps_grid:
            return self.in_plane_axes(x * self.layer.unit, y * self.layer.unit)
        return self.working.from_geographic(*self.layer.to_geographic(x, y))

    def to_layer(self, coordinates: Array) -> tuple[Array, Array]:
        east, north = coordinates[..., 0], coordinates[..., 1]
        if self.layer is None or self.working is None:
            return east, north
        if self.keeps_grid:
            return self._in_layer_axes(east / self.layer.unit, north / self.layer.unit)
        return self.layer.from_geographic(*self.working.to_geographic(east, north))

    def geocentric(self, coordinates: Array) -> Array:
        crs = self._crs
        east, north, height = np.moveaxis(coordinates, -1, 0)
        return crs.to_geocentric(*self._in_layer_axes(east / crs.unit, north / crs.unit), height)

    def from_geocentric(self, positions: Array) -> Array:
        crs = self._crs
        longitude, latitude, height = crs.ellipsoid.from_geocentric(positions)
        east, north = self.in_plane_axes(*crs.from_geographic(longitude, latitude))
        return np.stack([east * crs.unit, north * crs.unit, height], axis=-1)

    def towards_greenwich(self, place: Array) -> Array:
        """The rotation of ``geocentric`` positions that puts x on the meridian of Greenwich."""
        if self.layer is None:
            return np.eye(3)
        x, y = self.to_layer(place)
        angle = self.layer.to_greenwich(x, y)[0] - self.layer.to_geographic(x, y)[0]
        cosine, sine = np.cos(angle), np.sin(angle)
        return np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]])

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
                zero + self.latitude,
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
        (south_x, north_x), (south_y, north_y) = self.in_plane_axes(
            *self.working.from_geographic(
                np.array([longitude] * 2), np.array([latitude - 1e-6, latitude + 1e-6])
            )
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
