"""Interpolating deflections between control points."""

from __future__ import annotations

import enum
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..earth import (
    ARCSECOND,
    Array,
    Deflection,
    Ellipsoid,
    InputError,
    Progress,
    TangentPlane,
    creeping,
    keep_freed_memory,
    no_progress,
    where_known,
)
from ._collocation import Collocation
from ._series import Fourier, Polynomial, fit_series
from ._slopes import Fit, ObservedSlopes, Slopes

MOST_CONTROL_POINTS = 8000
_KILOMETRE = 1000.0
_ENTRIES_PER_CHUNK = 3_000_000
_ONE_PLACE = 1e-3  # kilometres


class Method(enum.Enum):
    """How the surface is fitted. ``MEAN`` is that of the two series (Elmiger 1972)."""

    COLLOCATION = 0
    POLYNOMIAL = 1
    FOURIER = 2
    MEAN = 3


class Prediction(NamedTuple):
    deflection: Deflection
    error: Deflection
    surface: Array  # metres above the surface at the first control point
    outside: Array  # true beyond the control's convex hull


def check_control_count(count: int) -> None:
    """Refuse more control points than can be fitted at once."""
    if count > MOST_CONTROL_POINTS:
        raise InputError(
            "{count} control points are more than the {limit} that can be fitted at once. Select "
            "those around the project.",
            count=count,
            limit=MOST_CONTROL_POINTS,
        )


class Interpolation:
    """One surface whose slopes follow the control's ξ and η, either of which may be NaN."""

    def __init__(
        self,
        ellipsoid: Ellipsoid,
        longitude: Array,
        latitude: Array,
        deflection: Deflection,
        error: Deflection | None = None,
        *,
        method: Method = Method.COLLOCATION,
        degree: int | None = None,
        fourier_order: int | None = None,
        progress: Progress = no_progress,
    ) -> None:
        keep_freed_memory()
        values = np.array([deflection.xi, deflection.eta]) / ARCSECOND
        self._observed = np.isfinite(values) & np.isfinite(longitude + latitude)
        self.used = used = self._observed.any(axis=0)
        self.control_count = int(used.sum())
        check_control_count(self.control_count)
        if not self._observed.any(axis=1).all():
            raise InputError("The control needs at least one value of ξ and one of η.")
        self._plane = TangentPlane.amid(ellipsoid, longitude[used], latitude[used])
        self._control = self._plane.project(longitude[used], latitude[used]) / _KILOMETRE
        self.is_constant = bool(np.ptp(self._control, axis=1).max() < _ONE_PLACE)

        which = self._observed.ravel()
        observations = ObservedSlopes(
            self._slopes(longitude, latitude)[which],
            values.ravel()[which],
            None if error is None else np.append(error.xi, error.eta)[which] / ARCSECOND,
            np.tile(np.arange(len(longitude)), 2)[which],
        )
        self.fits = self._fit(observations, method, degree, fourier_order, progress)
        self.residuals = Deflection(
            *self._per_station(np.mean([fit.left_out_residuals() for fit in self.fits], axis=0))
            * ARCSECOND
        )
        """Observed minus predicted from all other control points."""
        blunders = np.any([fit.blunders() for fit in self.fits], axis=0)
        self.suspects = (self._per_station(blunders) == 1).any(axis=0)

    def _fit(
        self,
        observations: ObservedSlopes,
        method: Method,
        degree: int | None,
        fourier_order: int | None,
        progress: Progress,
    ) -> list[Fit]:
        poll = creeping(progress)

        if method is Method.COLLOCATION or self.is_constant:
            return [Collocation(observations, poll)]
        fits: list[Fit] = []
        if method is not Method.FOURIER:
            fits.append(fit_series(observations, Polynomial, degree, poll))
        if method is not Method.POLYNOMIAL:
            order = degree if fourier_order is None else fourier_order
            fits.append(fit_series(observations, Fourier, order, poll))
        return fits

    @property
    def feature_size(self) -> float:
        """Metres over which the deflections may change much."""
        fit = self.fits[0]
        if isinstance(fit, Collocation):
            return fit.covariance.length * _KILOMETRE
        unknowns = max(fit.unknowns for fit in self.fits)
        return float(np.ptp(self._control, axis=1).max() * _KILOMETRE / unknowns**0.5)

    @property
    def cross_validation_rms(self) -> float:
        """Radians per component; NaN if no control point can be left out."""
        residuals = np.append(self.residuals.xi, self.residuals.eta)
        residuals = residuals[np.isfinite(residuals)]
        return float(np.sqrt(np.mean(residuals**2))) if residuals.size else np.nan

    def predict(
        self, longitude: Array, latitude: Array, progress: Progress = no_progress
    ) -> Prediction:
        """The surface at points on the control's datum; NaN where their position is NaN."""
        results = np.full((5, len(longitude)), np.nan)
        datum = np.mean([fit.surface(self._control[:, :1]) for fit in self.fits])
        for part, slopes in self._chunks(longitude, latitude, progress):
            surfaces = [fit.surface(slopes.points[:, : part.size]) for fit in self.fits]
            results[:4, part] = self._components(slopes)
            results[4, part] = (datum - np.mean(surfaces, axis=0)) * _KILOMETRE
        xi, eta, xi_error, eta_error, surface = results * ARCSECOND
        outside = self._outside(self._plane.project(longitude, latitude) / _KILOMETRE)
        return Prediction(Deflection(xi, eta), Deflection(xi_error, eta_error), surface, outside)

    def components(
        self, longitude: Array, latitude: Array, progress: Progress = no_progress
    ) -> Array:
        """Of ``predict`` only ξ, η and their errors, along the first axis."""
        results = np.full((4, len(longitude)), np.nan)
        for part, slopes in self._chunks(longitude, latitude, progress):
            results[:, part] = self._components(slopes)
        return results * ARCSECOND

    def _chunks(
        self, longitude: Array, latitude: Array, progress: Progress
    ) -> Iterator[tuple[Array, Slopes]]:
        usable = np.flatnonzero(np.isfinite(longitude + latitude))
        size = min(_ENTRIES_PER_CHUNK // len(self.fits[0].observations), 4000)
        for start in range(0, usable.size, size):
            progress(start / usable.size)
            part = usable[start : start + size]
            yield part, self._slopes(longitude[part], latitude[part])

    def _components(self, slopes: Slopes) -> Array:
        values, variances = np.stack([fit.predict(slopes) for fit in self.fits], axis=1)
        # Two series fitted to the same data err alike, so their errors do not average out.
        return np.reshape([values.mean(axis=0), np.sqrt(variances).mean(axis=0)], (4, -1))

    def _slopes(self, longitude: Array, latitude: Array) -> Slopes:
        north = self._plane.north(longitude, latitude)
        if self.is_constant:  # constant against true north, not against the plane's
            north = where_known(np.array([[0.0], [1.0]]), longitude)
        return Slopes.north_then_east(self._plane.project(longitude, latitude) / _KILOMETRE, north)

    def _per_station(self, values: Array) -> Array:
        table = np.full(self._observed.shape, np.nan)
        table[self._observed] = values
        return table

    def _outside(self, points: Array) -> Array:
        from scipy.spatial import ConvexHull

        # Widening each point to a metre gives even one point, or a line of them, a hull.
        corners = np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]]) * _ONE_PLACE
        hull = ConvexHull((self._control.T[:, None] + corners).reshape(-1, 2))
        outside = np.zeros(points.shape[1], bool)
        for normal_x, normal_y, offset in hull.equations:
            outside |= normal_x * points[0] + normal_y * points[1] + offset > 0
        return outside
