"""Least-squares collocation: a trend, plus a random surface, plus noise."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..earth import Array
from ._series import Polynomial, is_determined
from ._slopes import Fit, ObservedSlopes, Slopes

_ROWS_AT_ONCE = 16
_BLOCK = 512
_STATIONS_PER_SAMPLE = 400
_FEWEST_FOR_A_SLOPING_TREND = 10


class Covariance(NamedTuple):
    """A Matérn 5/2 covariance of the surface, which gives its slopes one too.

        of the surface:  σ² L² / 5 · (3 + 3d + d²) exp(−d)
        of its slopes:   σ² [(1 + d) u · v − (u · δ) (v · δ)] exp(−d)

    σ is the signal and L the length; δ = √5 (p − q) / L and d = |δ| for points p and q. The second
    line is derived here from the first, along the unit vectors u at p and v at q.
    """

    signal: float  # standard deviation of a component, arcseconds
    length: float  # kilometres
    noise: float  # arcseconds, beyond the stated errors

    def between(self, first: Slopes, second: Slopes) -> Array:
        from scipy.spatial.distance import cdist

        p, q = (slopes.points.T * (5**0.5 / self.length) for slopes in (first, second))
        u, v = first.directions.T, second.directions.T
        # u · δ and v · δ as matrix products, which take one pass over the result each.
        u_left, u_right = _with_column(u, (u * p).sum(axis=1)), _with_column(-q, 1).T
        v_left, v_right = _with_column(p, -1), _with_column(v, (v * q).sum(axis=1)).T
        result = np.empty((len(first), len(second)))
        for start in range(0, len(first), _ROWS_AT_ONCE):  # rows that fit the processor's cache
            part = np.s_[start : start + _ROWS_AT_ONCE]
            distance = cdist(p[part], q)
            shape = (1 + distance) * (u[part] @ v.T)
            shape -= (u_left[part] @ u_right) * (v_left[part] @ v_right)
            np.multiply(shape, np.exp(2 * np.log(self.signal) - distance), out=result[part])
        return result

    def heights_with(self, points: Array, slopes: Slopes) -> Array:
        x, y = points[:, :, None] - slopes.points[:, None, :]
        distance = np.sqrt(x * x + y * y) * (5**0.5 / self.length)
        along = x * slopes.directions[0] + y * slopes.directions[1]
        return self.signal**2 * (1 + distance) * np.exp(-distance) * along

    def noise_variances(self, observations: ObservedSlopes) -> Array:
        stated = np.zeros(len(observations)) if observations.errors is None else observations.errors
        return stated**2 + self.noise**2


def _with_column(matrix: Array, column: Array | float) -> Array:
    return np.column_stack([matrix, np.broadcast_to(column, len(matrix))])


# With few control points the estimate stays near these values; with many they play no part.
_PRIOR = Covariance(signal=3.0, length=25.0, noise=0.3)
_PRIOR_LOG_SPREAD = np.array([1.0, 1.0, 1.2])
_LOG_LIMITS = np.log([(0.01, 200), (0.05, 5000), (0.005, 50)])


class Collocation(Fit):
    """Slopes predicted from observed ones l, in arcseconds, by generalised least squares.

        trend     x = (AᵀC⁻¹A)⁻¹ AᵀC⁻¹ l
        value     aᵀx + cᵀC⁻¹ (l − A x)
        variance  signal² + noise² − cᵀC⁻¹c + bᵀ(AᵀC⁻¹A)⁻¹ b,    b = a − AᵀC⁻¹c

    C is the covariance of l, noise included, and c that of l with the new slope. A and a are the
    trend's design. The surface whose slopes are ξ and η is minus the geoid height.
    """

    def __init__(self, observations: ObservedSlopes, poll: Callable[[], None]) -> None:
        self.observations = observations
        self.covariance, self.trend = _estimate(observations, poll)
        self.unknowns = self.trend.size
        self._whitener = whitener = inverse_cholesky(self.covariance, observations, poll)
        self.weights = np.einsum("ij,ij->j", whitener, whitener)
        design = whitener @ self.trend.design(observations.slopes)
        self._orthogonal, triangle = np.linalg.qr(design)
        self._inverse = np.linalg.inv(triangle)
        whitened = whitener @ observations.values
        projected = self._orthogonal.T @ whitened
        self._coefficients = self._inverse @ projected
        self.weighted_residuals = (whitened - self._orthogonal @ projected) @ whitener
        self._taken = whitener.T @ self._orthogonal

    def predict(self, slopes: Slopes) -> tuple[Array, Array]:
        from scipy.linalg.blas import dtrmm

        covariances = self.covariance.between(slopes, self.observations.slopes)
        design = self.trend.design(slopes)
        values = design @ self._coefficients + covariances @ self.weighted_residuals
        unknown_trend = design @ self._inverse - covariances @ self._taken
        # The whitener is triangular. Transposed, both are in BLAS's order and need no copy.
        explained = dtrmm(1.0, self._whitener.T, covariances.T, trans_a=True, overwrite_b=True)
        # Noise beyond the stated errors may be real detail, so it counts as error.
        variances = self.covariance.signal**2 + self.covariance.noise**2
        variances -= np.einsum("ij,ij->j", explained, explained)
        return values, np.maximum(variances + (unknown_trend**2).sum(axis=1), 0)

    def surface(self, points: Array) -> Array:
        heights = self.trend.heights(points) @ self._coefficients
        for start in range(0, heights.size, _ROWS_AT_ONCE):
            part = np.s_[start : start + _ROWS_AT_ONCE]
            covariances = self.covariance.heights_with(points[:, part], self.observations.slopes)
            heights[part] += covariances @ self.weighted_residuals
        return heights

    def precision_entries(self, partners: Array) -> Array:
        taken = np.einsum("ij,ij->i", self._taken, self._taken[partners])
        return column_products(self._whitener, partners) - taken

    def precision_column(self, index: int) -> Array:
        return self._whitener[:, index] @ self._whitener - self._taken @ self._taken[index]


def column_products(matrix: Array, partners: Array) -> Array:
    """Each column times that of its partner, without a copy of the whole matrix."""
    products = np.zeros(len(partners))
    for start in range(0, len(matrix), _ROWS_AT_ONCE):
        rows = matrix[start : start + _ROWS_AT_ONCE]
        products += np.einsum("ij,ij->j", rows, rows[:, partners])
    return products


def inverse_cholesky(
    covariance: Any, observations: ObservedSlopes, poll: Callable[[], None]
) -> Array:
    """L⁻¹, where L Lᵀ is the observations' covariance.

    It grows block by block, since LAPACK would hold a second copy and could not be cancelled.
    """
    from scipy import linalg

    count, noise = len(observations), covariance.noise_variances(observations)
    inverse = np.zeros((count, count))
    for start in range(0, count, _BLOCK):
        poll()
        end = min(start + _BLOCK, count)
        rows = covariance.between(observations.slopes[start:end], observations.slopes[:end])
        known = inverse[:start, :start]
        left = rows[:, :start] @ known.T
        poll()
        corner = np.linalg.cholesky(rows[:, start:] + np.diag(noise[start:end]) - left @ left.T)
        corner = linalg.solve_triangular(corner, np.eye(end - start), lower=True)
        inverse[start:end, start:end] = corner
        inverse[start:end, :start] = -(corner @ left) @ known
    return inverse


def _estimate(
    observations: ObservedSlopes, poll: Callable[[], None]
) -> tuple[Covariance, Polynomial]:
    """The covariance by restricted maximum likelihood, and a trend where the data call for one."""
    from scipy import optimize, stats

    points, samples = observations.slopes.points, _samples(observations)

    def fitted(trend: Polynomial, start: Array) -> Array:
        designs = [trend.design(sample.slopes) for sample in samples]

        def cost(logarithms: Array) -> float:
            poll()
            covariance = Covariance(*np.exp(logarithms))
            prior = np.sum(((logarithms - np.log(_PRIOR)) / _PRIOR_LOG_SPREAD) ** 2)
            return prior + sum(_deviance(covariance, *pair)[0] for pair in zip(samples, designs))

        options = {"ftol": 1e-6, "eps": 1e-4}
        return optimize.minimize(
            cost, start, method="L-BFGS-B", bounds=_LOG_LIMITS, options=options
        ).x

    trend, sloping = Polynomial(points, 1), Polynomial(points, 2)
    logarithms = fitted(trend, np.log(_PRIOR))
    enough = np.unique(observations.stations).size >= _FEWEST_FOR_A_SLOPING_TREND
    if enough and is_determined(sloping, sloping.design(samples[0].slopes)):
        # The three terms of a sloping trend must be significant under the covariance that goes with it.
        other = fitted(sloping, logarithms)
        level_squares, sloping_squares = (
            _deviance(Covariance(*np.exp(other)), samples[0], basis.design(samples[0].slopes))[1]
            for basis in (trend, sloping)
        )
        if level_squares - sloping_squares > stats.chi2.isf(0.001, sloping.size - trend.size):
            trend, logarithms = sloping, other
    return Covariance(*np.exp(logarithms).tolist()), trend


def _deviance(covariance: Covariance, sample: ObservedSlopes, design: Array) -> tuple[float, float]:
    """Minus twice the restricted log-likelihood, and the sum of squares in it."""
    from scipy import linalg

    matrix = covariance.between(sample.slopes, sample.slopes)
    matrix[np.diag_indices_from(matrix)] += covariance.noise_variances(sample)
    factor = linalg.cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)
    whitened = linalg.solve_triangular(
        factor, np.column_stack([design, sample.values]), lower=True, check_finite=False
    )
    diagonal = np.abs(np.diag(np.linalg.qr(whitened, mode="r")))
    trend, squares = diagonal[: design.shape[1]], float(np.sum(diagonal[design.shape[1] :] ** 2))
    return 2 * float(np.log(np.diag(factor)).sum() + np.log(trend + 1e-30).sum()) + squares, squares


def _samples(observations: ObservedSlopes) -> list[ObservedSlopes]:
    """All the control, or if that is too much, a thinned net and three dense patches of it."""
    stations, first = np.unique(observations.stations, return_index=True)
    if stations.size <= _STATIONS_PER_SAMPLE:
        return [observations]
    points = observations.slopes.points[:, first]
    order = np.lexsort(points)  # so that the order of the features does not matter
    order = order[np.random.default_rng(0).permutation(order.size)]
    chosen = [order[: _STATIONS_PER_SAMPLE * 2 // 3]]
    for centre in order[:3]:
        distances = np.hypot(*(points - points[:, [centre]]))
        chosen.append(distances.argsort()[: _STATIONS_PER_SAMPLE // 3])
    return [observations[np.isin(observations.stations, stations[part])] for part in chosen]
