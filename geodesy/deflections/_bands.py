"""The potential in a band of latitude, interpolated from its lumped coefficients.

The bands are fixed, so a point's result does not depend on the other points.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..earth import Array
from ._chebyshev import Span
from ._global_model import WGS84

_BANDS = 90  # from the equator to a pole
_WIDTH = math.pi / 2 / _BANDS
_TILES_ACROSS = 4
_TILE = _WIDTH / _TILES_ACROSS
_FLOOR, _THICKNESS = -1250.0, 10_500.0  # the first layer of bands holds all land
_RADII, _RADII_BELOW = 7, 11  # the short waves grow downwards
_ORDERS_BEYOND_TURNING = 100
_POINTS_FOR_A_TILE = 8
_POINTS_AT_ONCE = 1024  # larger products leave the cache, and BLAS starts threads for them


def band_numbers(latitude: Array, distance: Array) -> Array:
    """The band that holds each geocentric latitude and distance."""
    row = np.minimum(np.abs(latitude) / _WIDTH, _BANDS - 1).astype(int)
    layer = np.floor((distance - _floors(np.arange(_BANDS))[row]) / _THICKNESS).astype(int)
    return layer * _BANDS + row


def tile_numbers(longitude: Array, latitude: Array) -> Array:
    """The tile that holds each point of a band. Longitudes lie between −π and π."""
    row = np.minimum(np.abs(latitude) / _TILE, _BANDS * _TILES_ACROSS - 1).astype(int)
    column = ((longitude + math.pi) / _TILE).astype(int)
    return (column * 2 + (latitude < 0)) * _TILES_ACROSS + row % _TILES_ACROSS


def groups(numbers: Array) -> list[Array]:
    """For each number that occurs, in rising order, where it does."""
    if not numbers.size:
        return []
    offsets = numbers - numbers.min()
    order = np.argsort(offsets.astype(np.min_scalar_type(offsets.max())), kind="stable")
    return np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)


def _floors(row: Array | int) -> Array:
    squared, cosine = WGS84.eccentricity_squared, np.cos((row + 0.5) * _WIDTH)
    return WGS84.semi_major_axis * np.sqrt((1 - squared) / (1 - squared * cosine**2)) + _FLOOR


@dataclass(frozen=True)
class Band:
    """One degree of geocentric latitude and its mirror image in the south, between two spheres."""

    degree: int
    latitudes: Span
    radii: Span

    @classmethod
    def numbered(cls, number: int, degree: int) -> Band:
        layer, row = divmod(number, _BANDS)
        floor = float(_floors(row)) + layer * _THICKNESS
        radii = Span(floor, _THICKNESS, _RADII if layer >= 0 else _RADII_BELOW)
        return cls(degree, Span.for_waves(row * _WIDTH, _WIDTH, degree), radii)

    @property
    def highest_order(self) -> int:
        """Pₙₘ dies away where m exceeds n cos ψ."""
        turning = int(self.degree * math.cos(self.latitudes.start))
        return min(turning + _ORDERS_BEYOND_TURNING, self.degree)

    def evaluate(self, lumped: Array, points: Array) -> Array:
        """V, ∂V/∂λ, ∂V/∂ψ and ∂V/∂r at points given as rows of λ, ψ and r."""
        result = np.empty((4, points.shape[1]))
        is_south = points[1] < 0
        is_lone = np.ones_like(is_south)
        folded = np.array([points[0], np.abs(points[1]), points[2]])
        tiles = tile_numbers(points[0], points[1])
        for members in groups(tiles):
            if members.size >= _POINTS_FOR_A_TILE:
                is_lone[members] = False
                half = lumped[int(is_south[members[0]])]
                result[:, members] = self._in_tile(half, tiles[members[0]], folded[:, members])
        for side, half in enumerate(lumped):
            lone = np.flatnonzero(is_lone & (is_south == side))
            for start in range(0, lone.size, 128):
                members = lone[start : start + 128]
                longitude, latitude, distance = folded[:, members]
                result[:, members] = _interpolated(
                    _on_meridians(half, longitude, with_slopes=True),
                    self.latitudes.weights(latitude),
                    self.radii.weights(distance),
                )
        result[2, is_south] *= -1
        return result

    def _in_tile(self, lumped: Array, tile: int, points: Array) -> Array:
        """Many points share the sums over the orders, and a small tile needs few nodes."""
        column, row = tile // (2 * _TILES_ACROSS), tile % _TILES_ACROSS
        longitudes = Span.for_waves(column * _TILE - math.pi, _TILE, self.degree)
        latitudes = Span.for_waves(self.latitudes.start + row * _TILE, _TILE, self.degree)
        values = _on_meridians(lumped, longitudes.nodes, with_slopes=False)[0]
        values = self.latitudes.weights(latitudes.nodes)[0].T @ values
        parts = []
        for start in range(0, points.shape[1], _POINTS_AT_ONCE):
            longitude, latitude, distance = points[:, start : start + _POINTS_AT_ONCE]
            meridians = values @ longitudes.weights(longitude)[:, None]
            parts.append(
                _interpolated(meridians, latitudes.weights(latitude), self.radii.weights(distance))
            )
        return np.hstack(parts)


def _on_meridians(lumped: Array, longitude: Array, with_slopes: bool) -> Array:
    """The Fourier series' sums, as (V or ∂V/∂λ, radius, latitude, longitude)."""
    order = np.arange(len(lumped))[:, None]
    cosine, sine = np.cos(order * longitude), np.sin(order * longitude)
    kinds = [(cosine, sine), (-order * sine, order * cosine)] if with_slopes else [(cosine, sine)]
    waves = np.array([np.hstack(kind).reshape(-1, longitude.size) for kind in kinds])
    sums = lumped.reshape(2 * len(lumped), -1).T @ waves
    return sums.reshape(len(kinds), *lumped.shape[2:], -1)


def _interpolated(meridians: Array, by_latitude: Array, by_radius: Array) -> Array:
    """V and its three derivatives, from V and ∂V/∂λ at the nodes on each point's meridian."""
    value, eastward = np.einsum("vklp,lp->vkp", meridians, by_latitude[0])
    northward = np.einsum("klp,lp->kp", meridians[0], by_latitude[1])
    level = [np.einsum("kp,kp->p", part, by_radius[0]) for part in (value, eastward, northward)]
    return np.array([*level, np.einsum("kp,kp->p", value, by_radius[1])])
