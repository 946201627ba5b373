"""Collocation of slopes and heights of one surface, whose covariance is an error budget's.

So one observation already helps near it and does no harm far away. The more there are, the more
they rescale each row of the budget. Units are arcseconds and kilometres, as in ``_slopes``; a height
is their product, 4.85 mm.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..earth import Array
from ._collocation import column_products, inverse_cholesky
from ._error_model import CORRELATION_LENGTHS
from ._slopes import Fit, Slopes

# The slopes' mean correlation (1 − s / 2a) exp(−s / a) falls to 1/e at s = 0.63 a.
SCALES = CORRELATION_LENGTHS / 1000 / 0.63
HEIGHT_DATUM = 20_000.0
"""The standard deviation of a constant in all heights: 100 m, so that the observations decide."""

_PRIOR_LOG_SPREADS = np.array([1.5, 0.4, 0.4, 0.6, 0.8])  # the rows, then the heights' noise
_LARGEST_SAMPLE = 600
_ENTRIES_AT_ONCE = 50_000  # that fit the processor's cache
_GROSS_HEIGHT = 4.0


@dataclass(frozen=True)
class Functionals(Slopes):
    """Slopes, and heights where the direction is zero, with a deviation for each row of the budget."""

    deviations: Array

    @property
    def is_height(self) -> Array:
        return np.hypot(*self.directions) == 0

    def __getitem__(self, which: Any) -> Functionals:
        return Functionals(*(part[:, which] for part in vars(self).values()))


def _covariances(first: Functionals, second: Functionals) -> Iterator[Array]:
    """For each row of the budget, from Matérn's 3/2 covariance. With d = p − q and s = |d|:

    two heights                 σ₁ σ₂ exp(−s / a) · a (a + s)
    slope along u at p, height  σ₁ σ₂ exp(−s / a) · −u·d
    slopes along u and v        σ₁ σ₂ exp(−s / a) · (u·v − (u·d) (v·d) / (s a))
    """
    x, y = first.points[:, :, None] - second.points[:, None, :]
    distance = np.sqrt(x * x + y * y)
    (own_x, own_y), (other_x, other_y) = first.directions[:, :, None], second.directions
    own, other = own_x * x + own_y * y, other_x * x + other_y * y
    unscaled = own_x * other_x + own_y * other_y
    unscaled += first.is_height[:, None] * other - own * second.is_height
    along, heights = own * other / (distance + 1e-12), np.outer(first.is_height, second.is_height)
    for scale, *deviations in zip(SCALES, first.deviations, second.deviations):
        shape = unscaled - along / scale
        if heights.any():
            shape += heights * scale * (scale + distance)
        yield np.outer(*deviations) * np.exp(distance / -scale) * shape


class _BudgetCovariance(NamedTuple):
    factors: Array  # to the variances of the budget's rows, then to the heights' noise
    constant: float  # the variance of the height datum

    def between(self, first: Functionals, second: Functionals) -> Array:
        result = self.constant * np.outer(first.is_height, second.is_height)
        rows = max(_ENTRIES_AT_ONCE // len(second), 1)
        for start in range(0, len(first), rows):
            for factor, part in zip(
                self.factors, _covariances(first[start : start + rows], second)
            ):
                result[start : start + rows] += factor * part
        return result

    def noise_variances(self, observations: Any) -> Array:
        factors = np.where(observations.slopes.is_height, self.factors[-1], 1)
        return observations.errors**2 * factors + 1e-6


class BudgetCollocation(Fit):
    """``observations`` has ``Functionals`` for its slopes, and an error for each."""

    unknowns = 0

    def __init__(self, observations: Any, poll: Callable[[], None]) -> None:
        self.observations, self._sites = observations, observations.slopes
        constant = HEIGHT_DATUM**2 * self._sites.is_height.any()
        self.covariance = _BudgetCovariance(
            _estimate_factors(observations, constant, poll), constant
        )
        self._whitener = inverse_cholesky(self.covariance, observations, poll)
        self.weights = np.einsum("ij,ij->j", self._whitener, self._whitener)
        self.weighted_residuals = (self._whitener @ observations.values) @ self._whitener

    def explain(self, wanted: Functionals) -> tuple[Array, Array]:
        """The predicted values c C⁻¹ l, and the variance c C⁻¹ cᵀ that the observations take away."""
        covariances = self.covariance.between(wanted, self._sites)
        explained = covariances @ self._whitener.T
        return covariances @ self.weighted_residuals, np.einsum("ij,ij->i", explained, explained)

    def precision_entries(self, partners: Array) -> Array:
        return column_products(self._whitener, partners)

    def precision_column(self, index: int) -> Array:
        return self._whitener[:, index] @ self._whitener


def gross_heights(heights: Any, poll: Callable[[], None]) -> tuple[Array, float]:
    """Data snooping: which observed heights are blunders, and the unit error of the others.

    The worst is tested against the budget, or against the scatter of the others if that is larger.
    """
    covariance = _BudgetCovariance(np.ones(_PRIOR_LOG_SPREADS.size), HEIGHT_DATUM**2)
    whitener = inverse_cholesky(covariance, heights, poll)
    precision, gross = whitener.T @ whitener, np.zeros(len(heights), bool)
    while True:
        poll()
        weighted, left = precision @ heights.values, int(np.count_nonzero(~gross))
        gains = np.where(gross, 0, weighted**2 / np.maximum(np.diag(precision), 1e-30))
        worst, squares = gains.argmax(), heights.values @ weighted
        others = (squares - gains[worst]) / max(left - 2, 1)
        if left < max(3, len(heights) * 2 // 3) or gains[worst] < _GROSS_HEIGHT**2 * max(others, 1):
            return gross, math.sqrt(max(squares, 0) / max(left - 1, 1))
        gross[worst] = True
        precision = precision - np.outer(
            precision[worst], precision[worst] / precision[worst, worst]
        )


def _estimate_factors(observations: Any, constant: float, poll: Callable[[], None]) -> Array:
    """The most probable factors to the variances, under a log-normal prior about 1."""
    from scipy import linalg, optimize

    sites = observations.slopes
    order = np.lexsort(sites.points)  # the features' order must not matter
    order = order[np.random.default_rng(0).permutation(order.size)]
    heights, slopes = order[sites.is_height[order]], order[~sites.is_height[order]]
    sample = observations[np.append(heights[: _LARGEST_SAMPLE // 2], slopes[:_LARGEST_SAMPLE])]
    is_height, noise = sample.slopes.is_height, sample.errors**2
    parts = np.array([*_covariances(sample.slopes, sample.slopes), np.diag(noise * is_height)])
    fixed = np.diag(noise * ~is_height + 1e-6) + constant * np.outer(is_height, is_height)

    def cost(logarithms: Array) -> tuple[float, Array]:
        poll()
        factors = np.exp(2 * logarithms)
        lower = linalg.cholesky(np.tensordot(factors, parts, 1) + fixed, lower=True)
        whitener = linalg.lapack.dtrtri(lower, lower=True)[0]
        whitened, prior = whitener @ sample.values, logarithms / _PRIOR_LOG_SPREADS
        weighted = whitened @ whitener
        deviance = 2 * np.log(np.diag(lower)).sum() + whitened @ whitened
        gradient = np.tensordot(parts, whitener.T @ whitener - np.outer(weighted, weighted), 2)
        return deviance + prior @ prior, 2 * factors * gradient + 2 * prior / _PRIOR_LOG_SPREADS

    limits, options = [(-3, 6)] * len(parts), {"ftol": 1e-5}
    start = np.zeros(len(parts))
    best = optimize.minimize(
        cost, start, jac=True, method="L-BFGS-B", bounds=limits, options=options
    )
    return np.exp(2 * best.x)
