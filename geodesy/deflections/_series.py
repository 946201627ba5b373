"""Elmiger's surfaces: a polynomial or a Fourier series, fitted by weighted least squares."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.polynomial import chebyshev

from ..earth import Array, InputError, where_known
from ._slopes import Fit, ObservedSlopes, Slopes

_FOLDS, _REPEATS = 5, 3
_NARROWEST = 0.02
_SMALLEST_SINGULAR_VALUE = 1e-9


class Basis:
    """Products of functions of x and of y, on the control's own principal axes."""

    lowest: int
    highest: int

    def __init__(self, points: Array, degree: int) -> None:
        self.degree = degree
        self._centre = points.mean(axis=1, keepdims=True)
        offsets = points - self._centre
        self._turn = np.linalg.eigh(offsets @ offsets.T)[1].T
        turned = self._turn @ offsets
        self._middle = (turned.max(axis=1, keepdims=True) + turned.min(axis=1, keepdims=True)) / 2
        half = np.abs(turned - self._middle).max(axis=1, keepdims=True)
        # Control along one line says nothing about how the slopes change across it.
        self.is_narrow = bool(half.min() <= _NARROWEST * half.max())
        self._half = np.maximum(half, max(_NARROWEST * half.max(), 1e-3))

    def _functions(self, t: Array) -> tuple[Array, Array]:
        """Values and derivatives (last axis) of the functions of one coordinate."""
        raise NotImplementedError

    def _terms(self) -> tuple[Array, Array]:
        """Which function of x and which of y make each term."""
        raise NotImplementedError

    @property
    def size(self) -> int:
        return len(self._terms()[0])

    def _along_axes(self, points: Array) -> list[list[Array]]:
        scaled = (self._turn @ (points - self._centre) - self._middle) / self._half
        return [
            [values[:, terms] for values in self._functions(t)]
            for t, terms in zip(scaled, self._terms())
        ]

    def heights(self, points: Array) -> Array:
        (x, _), (y, _) = self._along_axes(points)
        return x * y

    def design(self, slopes: Slopes) -> Array:
        (x, x_slope), (y, y_slope) = self._along_axes(slopes.points)
        along_x, along_y = (self._turn @ slopes.directions / self._half)[:, :, None]
        return along_x * x_slope * y + along_y * x * y_slope


class Polynomial(Basis):
    """Degree 1 is a constant deflection; degree 7 has 35 unknowns."""

    lowest, highest = 1, 20

    def _functions(self, t: Array) -> tuple[Array, Array]:
        derivatives = chebyshev.chebder(np.eye(self.degree + 1))
        values = chebyshev.chebvander(t, self.degree)
        return values, values[:, :-1] @ derivatives

    def _terms(self) -> tuple[Array, Array]:
        x, y = np.indices((self.degree + 1,) * 2).reshape(2, -1)[:, 1:]
        return x[x + y <= self.degree], y[x + y <= self.degree]


class Fourier(Basis):
    """1, t and harmonics per axis: order 2 has Elmiger's 35 unknowns. Order 0 is a constant."""

    lowest, highest = 0, 8
    _PERIOD_IN_EXTENTS = 1.5  # so that opposite edges need not match

    def _functions(self, t: Array) -> tuple[Array, Array]:
        rates = np.arange(1, self.degree + 1) * np.pi / self._PERIOD_IN_EXTENTS
        t = t[:, None]
        cosines, sines = np.cos(rates * t), np.sin(rates * t)
        zero, one = where_known(np.zeros_like(t), t), where_known(np.ones_like(t), t)
        return (
            np.hstack([one, t, cosines, sines]),
            np.hstack([zero, one, -rates * sines, rates * cosines]),
        )

    def _terms(self) -> tuple[Array, Array]:
        x, y = np.indices((2 * self.degree + 2,) * 2).reshape(2, -1)[:, 1:]
        return (x, y) if self.degree else (x[:2], y[:2])


def is_determined(basis: Basis, design: Array) -> bool:
    if len(design) < basis.size or (basis.is_narrow and basis.degree > basis.lowest):
        return False
    singular = np.linalg.svd(design / (np.linalg.norm(design, axis=0) + 1e-30), compute_uv=False)
    return bool(singular[-1] > _SMALLEST_SINGULAR_VALUE * singular[0])


class SeriesFit(Fit):
    """A series fitted to observed slopes l by least squares (Elmiger 1972).

        x = (AᵀPA)⁻¹ AᵀP l,    P = diag(1 / error²)

    A holds the slopes of the basis functions. Slopes and errors are arcseconds.
    """

    def __init__(self, observations: ObservedSlopes, basis: Basis) -> None:
        self.observations, self.basis, self.unknowns = observations, basis, basis.size
        errors = np.ones(len(observations)) if observations.errors is None else observations.errors
        self.weights = errors**-2.0
        orthogonal, triangle = np.linalg.qr(basis.design(observations.slopes) / errors[:, None])
        self._inverse = np.linalg.inv(triangle)
        whitened = observations.values / errors
        projected = orthogonal.T @ whitened
        self._coefficients = self._inverse @ projected
        self._whitened_residuals = whitened - orthogonal @ projected
        self.weighted_residuals = self._whitened_residuals / errors
        self._taken = orthogonal / errors[:, None]

    @property
    def squares(self) -> float:
        return float(self._whitened_residuals @ self._whitened_residuals)

    def held_out_squares(self) -> Array:
        """Each observation's weighted squared error when a fifth of the stations is left out.

        Unlike leaving out one, this opens gaps in which too high a degree shows.
        """
        points, stations = self.observations.slopes.points, self.observations.stations
        orthogonal = self._taken / np.sqrt(self.weights)[:, None]
        first, station = np.unique(stations, return_index=True, return_inverse=True)[1:]
        rank = np.lexsort(points[:, first]).argsort()  # the features' order must not matter
        squares, random = np.zeros(stations.size), np.random.default_rng(0)
        for _ in range(_REPEATS):
            folds = (random.permutation(first.size)[rank] % _FOLDS)[station]
            for held in (folds == fold for fold in range(_FOLDS)):
                part, residuals = orthogonal[held], self._whitened_residuals[held]
                values, vectors = np.linalg.eigh(np.eye(self.unknowns) - part.T @ part)
                if values[0] < 1e-12:
                    return np.full(stations.size, 1e100)
                part = part @ vectors
                squares[held] += (residuals + part @ (part.T @ residuals / values)) ** 2
        return squares / _REPEATS

    def predict(self, slopes: Slopes) -> tuple[Array, Array]:
        design = self.basis.design(slopes)
        cofactor = ((design @ self._inverse) ** 2).sum(axis=1)
        # What the series cannot follow at the control, it cannot follow elsewhere either.
        explained = 0.0 if self.observations.errors is None else 1.0
        excess = np.maximum(self.unit_error**2 - explained, 0)
        variance = cofactor * (explained + excess) + excess / self.weights.mean()
        return design @ self._coefficients, variance

    def surface(self, points: Array) -> Array:
        return self.basis.heights(points) @ self._coefficients

    def precision_entries(self, partners: Array) -> Array:
        own = np.where(partners == np.arange(len(partners)), self.weights, 0)
        return own - np.einsum("ij,ij->i", self._taken, self._taken[partners])

    def precision_column(self, index: int) -> Array:
        column = -self._taken @ self._taken[index]
        column[index] += self.weights[index]
        return column


def fit_series(
    observations: ObservedSlopes, kind: type[Basis], degree: int | None, poll: Callable[[], None]
) -> SeriesFit:
    """The fit of a degree, or of the one that predicts left-out stations best."""
    points = observations.slopes.points

    def determined(degree: int) -> bool:
        poll()
        basis = kind(points, degree)
        return is_determined(basis, basis.design(observations.slopes))

    if degree is not None and kind.lowest <= degree <= kind.highest and determined(degree):
        return SeriesFit(observations, kind(points, degree))
    degrees = [kind.lowest]
    while degrees[-1] < kind.highest and determined(degrees[-1] + 1):
        degrees.append(degrees[-1] + 1)
    if degree is not None:
        raise InputError(
            "Degree {degree} does not suit this control: its number and layout determine degrees "
            "{lowest} to {highest}. Choose one of these, or leave the degree empty.",
            degree=degree,
            lowest=kind.lowest,
            highest=degrees[-1],
        )

    def best_fit(judges: ObservedSlopes) -> SeriesFit:
        scores = []
        for degree in degrees:
            poll()
            basis = kind(points, degree)
            usable = judges is observations or is_determined(basis, basis.design(judges.slopes))
            scores.append(SeriesFit(judges, basis).held_out_squares().mean() if usable else np.inf)
        # A higher degree must earn its place, also against rounding noise.
        good_enough = np.array(scores) <= 1.02 * min(scores) + 1e-12
        return SeriesFit(observations, kind(points, degrees[good_enough.argmax()]))

    # A blunder drowns the differences between degrees, so it has no say in the choice.
    fit = best_fit(observations)
    suspects = fit.blunders()
    return best_fit(observations[~suspects]) if suspects.any() else fit
