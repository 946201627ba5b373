"""A quantity on the Earth's surface, given as a series of spherical harmonics."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ..earth import Array, Progress, Tally, local_axes, no_progress, run_jobs
from ._bands import groups
from ._chebyshev import Span
from ._global_model import WGS84
from ._gravity_model import GravityModel
from ._harmonics import synthesise
from ._lumped import ORDERS_AT_ONCE, Orders

_BANDS = 90
_WIDTH = math.pi / 2 / _BANDS
_POINTS_PER_BAND, _FEW_BANDS = 16, 6  # as for the potential: lone points take the direct sum
_POINTS_AT_ONCE = 256


class SurfaceSeries:
    """Σₙ Σₘ (Cₙₘ cos mλ + Sₙₘ sin mλ) Pₙₘ(sin ψ), at the geocentric latitude ψ of WGS 84.

    It is summed once for each degree of latitude, in about 2 MB that are kept.
    """

    def __init__(self, coefficients: Array) -> None:
        self._model = GravityModel("", 1.0, 1.0, coefficients)  # its potential on the unit sphere
        self._kept: dict[int, Array] = {}

    def cut(self, degree: int) -> SurfaceSeries:
        """Without the terms beyond a degree."""
        if degree >= self._model.degree:
            return self
        return SurfaceSeries(self._model.cut(degree).coefficients)

    def __call__(
        self, longitude: Array, latitude: Array, progress: Progress = no_progress
    ) -> Array:
        """At geodetic positions in radians; NaN gives NaN."""
        place = np.array(np.broadcast_arrays(longitude, latitude), float)
        longitude, latitude = place.reshape(2, -1)
        latitude = np.arctan((1 - WGS84.eccentricity_squared) * np.tan(latitude))
        result = np.full(longitude.size, np.nan)
        known = np.flatnonzero(np.isfinite(longitude + latitude))
        rows = np.minimum(np.abs(latitude[known]) / _WIDTH, _BANDS - 1).astype(int)
        bands = {int(rows[members[0]]): known[members] for members in groups(rows)}
        tally = Tally(progress, known.size)
        sparse = [row for row, members in bands.items() if members.size < _POINTS_PER_BAND]
        if len(sparse) > _FEW_BANDS:
            lone = np.concatenate([bands.pop(row) for row in sparse])
            up = local_axes(longitude[lone], latitude[lone])[:, 2]
            result[lone] = synthesise(self._model, up, lambda _: tally.poll())[0]
            tally.add(lone.size)
        orders = np.arange(self._model.degree + 1)
        for row, members in bands.items():
            span = Span.for_waves(row * _WIDTH, _WIDTH, self._model.degree)
            lumped = self._lumped(row, span, tally.poll)
            for side, half in enumerate(lumped):
                own = members[(latitude[members] < 0) == side]
                for start in range(0, own.size, _POINTS_AT_ONCE):
                    part = own[start : start + _POINTS_AT_ONCE]
                    phase = np.outer(longitude[part], orders)
                    nodes = np.cos(phase) @ half[0] + np.sin(phase) @ half[1]
                    result[part] = (nodes.T * span.weights(np.abs(latitude[part]))[0]).sum(axis=0)
                    tally.add(part.size)
        return result.reshape(place.shape[1:])

    def _lumped(self, row: int, span: Span, poll: Callable[[], None]) -> Array:
        """As (north or south, cosine or sine, order, latitude)."""

        def summed(first: int) -> Array:
            return Orders.of(self._model, first).lumped(span.nodes, np.ones(1))[:, :, :, 0]

        lumped = self._kept.get(row)
        if lumped is None:
            firsts = range(0, self._model.degree + 1, ORDERS_AT_ONCE)
            parts = list(run_jobs((partial(summed, first) for first in firsts), poll))
            lumped = np.concatenate(parts, axis=1).transpose(0, 2, 1, 3).copy()
            self._kept = dict([*self._kept.items(), (row, lumped)][-_FEW_BANDS:])
        return lumped
