"""A global model's deflections and height anomalies at any number of points."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np

from ..earth import (
    Array,
    Deflection,
    Progress,
    no_progress,
    normal_gravity,
    run_jobs,
    stage,
    wrap_angle,
)
from ._global_model import WGS84, ellipsoid_gravity
from ._gravity_model import GravityModel
from ._potential import DisturbingPotential

_POINTS_AT_ONCE = 2**20
_POINTS_PER_JOB = 2**15
_NEAR_POLE = math.pi / 2 - 1e-7  # 0.6 m away, where east still has a meaning
_POTENTIALS: WeakKeyDictionary[GravityModel, DisturbingPotential] = WeakKeyDictionary()


class ModelField:
    """A model's field on WGS 84, within 0.005″ of the direct sum.

    Angles are radians and heights metres; NaN gives NaN. What was computed for an area is kept
    for as long as the model lives, so further calls there take little time.
    """

    def __init__(self, model: GravityModel) -> None:
        self.model = model

    def deflections(
        self,
        longitude: Array,
        latitude: Array,
        ellipsoidal_height: Array,
        progress: Progress = no_progress,
    ) -> Deflection:
        """Helmert deflections: the direction of −g, in the axes of the ellipsoid normal.

            tan ξ = g_north / g_up,    tan η = g_east / g_up,    g = ∇U + ∇T

        U is the ellipsoid's own gravity potential and T the disturbing potential.
        """
        place = longitude, latitude, ellipsoidal_height
        return Deflection(*self._evaluate(_deflections, 2, place, progress))

    def height_anomalies(
        self,
        longitude: Array,
        latitude: Array,
        ellipsoidal_height: Array,
        progress: Progress = no_progress,
    ) -> Array:
        """ζ = T / γ at the given height (Bruns's formula), plus the model's zero-degree term."""
        place = longitude, latitude, ellipsoidal_height
        return self._evaluate(_anomalies, 1, place, progress)[0] + self.model.height_offset

    def _evaluate(
        self,
        quantity: Callable[[Array, Array, Array], Array],
        components: int,
        place: tuple[Array, Array, Array],
        progress: Progress,
    ) -> Array:
        if self.model not in _POTENTIALS:
            _POTENTIALS[self.model] = DisturbingPotential(self.model)
        stacked = np.array(np.broadcast_arrays(*place), float)
        points = stacked.reshape(3, -1)
        result = np.full((components, points.shape[1]), np.nan)
        known = np.flatnonzero(np.isfinite(points).all(axis=0))
        for start in range(0, known.size, _POINTS_AT_ONCE):
            members = known[start : start + _POINTS_AT_ONCE]
            advance = stage(progress, start / known.size, (start + members.size) / known.size)
            geodetic = points.take(members, axis=1)
            spherical = _in_parts(_spherical, [geodetic], partial(advance, 0))
            potential = _POTENTIALS[self.model].at(spherical, advance)
            arguments = [geodetic, spherical, potential]
            result[:, members] = _in_parts(quantity, arguments, partial(advance, 1))
        return result.reshape(components, *stacked.shape[1:])


def _in_parts(
    function: Callable[..., Array], arrays: list[Array], poll: Callable[[], None]
) -> Array:
    jobs = (
        partial(function, *(array[:, start : start + _POINTS_PER_JOB] for array in arrays))
        for start in range(0, arrays[0].shape[1], _POINTS_PER_JOB)
    )
    return np.hstack(list(run_jobs(jobs, poll)))


def _spherical(geodetic: Array) -> Array:
    """Longitude, geocentric latitude and distance from the Earth's centre."""
    longitude, latitude, height = geodetic
    latitude = np.clip(latitude, -_NEAR_POLE, _NEAR_POLE)
    from_axis, _, z = WGS84.to_geocentric(np.zeros_like(latitude), latitude, height).T
    return np.array([wrap_angle(longitude), np.arctan2(z, from_axis), np.hypot(from_axis, z)])


def _deflections(geodetic: Array, spherical: Array, potential: Array) -> Array:
    north, up = ellipsoid_gravity(spherical[1], spherical[2]) + potential[2:]
    tilt = np.clip(geodetic[1], -_NEAR_POLE, _NEAR_POLE) - spherical[1]
    return np.array([np.arctan(north / up) - tilt, np.arctan(-potential[1] / np.hypot(north, up))])


def _anomalies(geodetic: Array, spherical: Array, potential: Array) -> Array:
    return potential[:1] / normal_gravity(geodetic[1], geodetic[2])
