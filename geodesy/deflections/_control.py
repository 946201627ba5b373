"""The correction from control: collocation of what a model and the terrain leave over.

The covariance is the error budget's, so that one control point already helps near it and does no
harm far away. The more control there is, the more it rescales each row of the budget. Units are
arcseconds and kilometres, as in ``_slopes``.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..earth import (
    ARCSECOND,
    GRS80,
    Array,
    Deflection,
    InputError,
    Progress,
    TangentPlane,
    creeping,
)
from ._collocation import column_products, inverse_cholesky
from ._correlated_errors import DeflectionErrors
from ._error_model import CORRELATION_LENGTHS, ErrorBudget, correlation_length
from ._slopes import Fit, ObservedSlopes, Slopes

_KILOMETRE = 1000.0
# The slopes' mean correlation (1 − s / 2a) exp(−s / a) falls to 1/e at s = 0.63 a.
_SCALES = CORRELATION_LENGTHS / _KILOMETRE / 0.63
_DEFAULT_NOISE = 0.3
_SMALLEST_BROAD_ERROR = 0.15
_PRIOR_LOG_SPREADS = np.array([1.5, 0.4, 0.4, 0.6])
_LARGEST_SAMPLE = 800
_ENTRIES_AT_ONCE = 500_000
_DISAGREEMENT = 3.5


@dataclass(frozen=True)
class _BudgetedSlopes(Slopes):
    deviations: Array  # a row for each of the budget's

    def __getitem__(self, which: Any) -> _BudgetedSlopes:
        parts = (self.points, self.directions, self.deviations)
        return _BudgetedSlopes(*(part[:, which] for part in parts))


def _covariances(first: Any, second: Any) -> Iterator[Array]:
    """For each row of the budget, between slopes along u and v that lie d apart.

        C = σ₁ σ₂ exp(−s / a) (u·v − (u·d) (v·d) / (s a)),    s = |d|

    These are the slopes of a surface with the Matérn 3/2 covariance σ² a² (1 + s / a) exp(−s / a).
    """
    x, y = first.points[:, :, None] - second.points[:, None, :]
    distance = np.sqrt(x * x + y * y)
    (own_x, own_y), (other_x, other_y) = first.directions[:, :, None], second.directions
    parallel = own_x * other_x + own_y * other_y
    along = (own_x * x + own_y * y) * (other_x * x + other_y * y) / (distance + 1e-12)
    for scale, own, other in zip(_SCALES, first.deviations, second.deviations):
        yield np.outer(own, other) * np.exp(distance / -scale) * (parallel - along / scale)


class _BudgetCovariance(NamedTuple):
    factors: Array  # to the budget's variances

    def between(self, first: Slopes, second: Slopes) -> Array:
        result = np.zeros((len(first), len(second)))
        rows = max(_ENTRIES_AT_ONCE // 10 // len(second), 1)  # that fit the processor's cache
        for start in range(0, len(first), rows):
            for factor, part in zip(
                self.factors, _covariances(first[start : start + rows], second)
            ):
                result[start : start + rows] += factor * part
        return result

    @staticmethod
    def noise_variances(observations: ObservedSlopes) -> Array:
        if observations.errors is None:
            return np.full(len(observations), _DEFAULT_NOISE**2)
        return observations.errors**2 + 1e-6


class _ZeroMeanFit(Fit):
    unknowns = 0

    def __init__(self, observations: ObservedSlopes, poll: Callable[[], None]) -> None:
        self.observations = observations
        self.covariance = _BudgetCovariance(_estimate_factors(observations, poll))
        self.whitener = inverse_cholesky(self.covariance, observations, poll)
        self.weights = np.einsum("ij,ij->j", self.whitener, self.whitener)
        self.weighted_residuals = (self.whitener @ observations.values) @ self.whitener

    def explain(self, slopes: Slopes) -> tuple[Array, Array]:
        """The predicted values c C⁻¹ l, and the variance c C⁻¹ cᵀ that the control takes away."""
        covariances = self.covariance.between(slopes, self.observations.slopes)
        explained = covariances @ self.whitener.T
        return covariances @ self.weighted_residuals, np.einsum("ij,ij->i", explained, explained)

    def precision_entries(self, partners: Array) -> Array:
        return column_products(self.whitener, partners)

    def precision_column(self, index: int) -> Array:
        return self.whitener[:, index] @ self.whitener


def _estimate_factors(observations: ObservedSlopes, poll: Callable[[], None]) -> Array:
    """The most probable factors to the budget's variances, under a log-normal prior about 1."""
    from scipy import linalg, optimize

    order = np.lexsort(observations.slopes.points)  # the features' order must not matter
    sample = observations[order[np.random.default_rng(0).permutation(order.size)[:_LARGEST_SAMPLE]]]
    parts = np.array(list(_covariances(sample.slopes, sample.slopes)))
    noise = np.diag(_BudgetCovariance.noise_variances(sample))

    def cost(logarithms: Array) -> tuple[float, Array]:
        poll()
        factors = np.exp(2 * logarithms)
        factor = linalg.cho_factor(np.tensordot(factors, parts, 1) + noise, lower=True)
        precision = linalg.cho_solve(factor, np.eye(len(sample)))
        weighted, prior = precision @ sample.values, logarithms / _PRIOR_LOG_SPREADS
        deviance = 2 * np.log(np.diag(factor[0])).sum() + sample.values @ weighted
        slopes = 2 * factors * np.tensordot(parts, precision - np.outer(weighted, weighted), 2)
        return deviance + prior @ prior, slopes + 2 * prior / _PRIOR_LOG_SPREADS

    limits, options = [(-3, 7)] * len(parts), {"ftol": 1e-5}
    start = np.zeros(len(parts))
    best = optimize.minimize(
        cost, start, jac=True, method="L-BFGS-B", bounds=limits, options=options
    )
    return np.exp(2 * best.x)


class ControlCorrection:
    """Residuals at control points, carried to other places. Positions are radians on WGS 84."""

    def __init__(
        self,
        longitude: Array,
        latitude: Array,
        residuals: Deflection,
        stated_errors: Deflection | None,
        budget: ErrorBudget,
        progress: Progress,
    ) -> None:
        values = np.array([residuals.xi, residuals.eta]) / ARCSECOND
        self._observed = observed = np.isfinite(values)
        self.used = used = observed.any(axis=0)
        if not used.any():
            raise InputError("No control point has both a deflection and a computed value.")
        self._plane = TangentPlane.amid(GRS80, longitude[used], latitude[used])
        which = observed.ravel()
        errors = None if stated_errors is None else np.append(stated_errors.xi, stated_errors.eta)
        observations = ObservedSlopes(
            self._slopes(longitude, latitude, budget.by_correlation)[which],
            values.ravel()[which],
            None if errors is None else errors[which] / ARCSECOND,
            np.tile(np.arange(used.size), 2)[which],
        )
        self._fit = _ZeroMeanFit(observations, creeping(progress))
        self.residuals = residuals
        """Observed minus model and terrain."""
        self.left_out = Deflection(*self._per_station(self._fit.left_out_residuals()) * ARCSECOND)
        """Observed minus predicted with all other control points."""
        self.suspects = (self._per_station(self._fit.blunders()) == 1).any(axis=0)
        expected = self._fit.covariance.noise_variances(observations)
        expected = expected + (observations.slopes.deviations**2).sum(axis=0)  # type: ignore[attr-defined]
        self.disagrees = bool(np.median(observations.values**2 / expected) > _DISAGREEMENT**2)
        """Whether most of the control lies farther off than its errors and the budget explain."""

    def at(
        self, longitude: Array, latitude: Array, budget: ErrorBudget, progress: Progress
    ) -> tuple[Deflection, DeflectionErrors]:
        """What to add at places, and the errors that are left."""
        deviations, count = budget.by_correlation, longitude.size
        usable = np.flatnonzero(np.isfinite(longitude + latitude + deviations.sum(axis=0)))
        values, explained = np.full((2, 2, count), np.nan)
        size = max(_ENTRIES_AT_ONCE // len(self._fit.observations), 100)
        for start in range(0, usable.size, size):
            progress(start / usable.size)
            part = usable[start : start + size]
            slopes = self._slopes(longitude[part], latitude[part], deviations[:, part])
            values[:, part], explained[:, part] = np.reshape(self._fit.explain(slopes), (2, 2, -1))
        variances = self._fit.covariance.factors[:, None] * _in_arcseconds(deviations) ** 2
        left = np.maximum(variances.sum(axis=0) - explained, 1e-6)
        # Control takes the widest errors away first, so what is left has the shorter lengths.
        shorter = np.cumsum(variances[::-1], axis=0)[::-1] - variances
        remaining = np.clip(left.mean(axis=0) - shorter, 0, variances)
        errors = DeflectionErrors(
            Deflection(*np.sqrt(left) * ARCSECOND), correlation_length(remaining)
        )
        return Deflection(*values * ARCSECOND), errors

    def _slopes(self, longitude: Array, latitude: Array, deviations: Array) -> _BudgetedSlopes:
        plane = self._plane
        slopes = Slopes.north_then_east(
            plane.project(longitude, latitude) / _KILOMETRE, plane.north(longitude, latitude)
        )
        return _BudgetedSlopes(
            slopes.points, slopes.directions, np.tile(_in_arcseconds(deviations), 2)
        )

    def _per_station(self, values: Array) -> Array:
        table = np.full(self._observed.shape, np.nan)
        table[self._observed] = values
        return table


def _in_arcseconds(deviations: Array) -> Array:
    """The widest row is never 0, so that control can reveal an offset of the whole area."""
    rows = deviations / ARCSECOND
    rows[0] = np.maximum(rows[0], _SMALLEST_BROAD_ERROR)
    return rows
