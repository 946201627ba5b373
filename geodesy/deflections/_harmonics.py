"""Spherical harmonic synthesis at scattered points, stable to degree 2700 at any latitude.

The Legendre functions are carried divided by cos^m of the latitude and scaled by 1e-280, which
keeps them within a float's range (Holmes and Featherstone 2002).
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..earth import Array, Progress, Tally, run_jobs
from ._gravity_model import GravityModel

SCALE = 1e-280
_POINTS_PER_JOB = 512
_ORDERS_PER_JOB = 32
_DEGREES_AT_ONCE = 32


def synthesise(model: GravityModel, positions: Array, progress: Progress) -> tuple[Array, Array]:
    """The potential at geocentric positions, and its gradient east, north and up on the sphere.

        V = GM / r Σₙ (a / r)ⁿ Σₘ (Cₙₘ cos mλ + Sₙₘ sin mλ) Pₙₘ(sin ψ)
        ∇V = (∂V/∂λ / (r cos ψ), ∂V/∂ψ / r, ∂V/∂r)

    ψ is the geocentric latitude, and the Pₙₘ are fully normalised. V is in m²/s² and positive;
    ∇V is in m/s² and points towards the masses.
    """
    x, y, z = positions.T
    distance = np.linalg.norm(positions, axis=1)
    points = np.array(
        [
            np.arctan2(y, x),
            z / distance,
            np.maximum(np.hypot(x, y) / distance, 1e-7),
            model.radius / distance,
        ]
    )
    sectorial = sectorial_functions(model.degree)
    starts = range(0, len(x), _POINTS_PER_JOB), range(0, model.degree + 1, _ORDERS_PER_JOB)
    jobs = (
        _HarmonicsJob(
            model.coefficients[:, :, order : order + _ORDERS_PER_JOB],
            order,
            sectorial[order : order + _ORDERS_PER_JOB],
            start,
            points[:, start : start + _POINTS_PER_JOB],
        )
        for start in starts[0]
        for order in starts[1]
    )
    sums, tally = np.zeros((4, len(x))), Tally(progress, len(starts[0]) * len(starts[1]))
    for start, part in run_jobs(jobs, tally.poll):
        sums[:, start : start + _POINTS_PER_JOB] += part
        tally.add(1)
    sums *= model.gravity_constant / distance
    return sums[0], (sums[1:] / distance).T


def sectorial_functions(degree: int) -> Array:
    """Pₘₘ / cosᵐ ψ, scaled, for the orders m up to a degree."""
    orders = np.arange(2, degree + 1)
    return np.cumprod([SCALE, math.sqrt(3), *np.sqrt((2 * orders + 1) / (2 * orders))])


@dataclass(frozen=True)
class _HarmonicsJob:
    """Some orders at some points."""

    coefficients: Array
    first_order: int
    sectorial: Array
    start: int
    points: Array

    def __call__(self) -> tuple[int, Array]:
        longitude, sine, cosine, ratio = self.points
        order = self.first_order + np.arange(self.sectorial.size)[:, None]
        plain, by_degree, by_next = self._sums_over_degrees(order, sine * ratio, ratio**2)
        with np.errstate(under="ignore"):
            factor = np.exp(order * np.log(cosine * ratio) - math.log(SCALE))
        waves = np.array([np.cos(order * longitude), np.sin(order * longitude)]) * factor
        value, degree_sum, next_sum = (
            (part * waves).sum(axis=(0, 1)) for part in (plain, by_degree, by_next)
        )
        east = (order * (plain[1] * waves[0] - plain[0] * waves[1])).sum(axis=0) / cosine
        north = (ratio * next_sum - sine * degree_sum) / cosine
        return self.start, np.array([value, east, north, -value - degree_sum])

    def _sums_over_degrees(self, order: Array, near: Array, far: Array) -> Array:
        """Σ C P, Σ n C P and the sum that the derivative needs: (sum, cosine or sine, order, point).

        The functions carry (radius / distance)^(n − m), so ``near`` and ``far`` hold that too.
        """
        highest = self.coefficients.shape[1] - 1
        steps = -(-(highest + 1 - self.first_order) // _DEGREES_AT_ONCE) * _DEGREES_AT_ONCE
        n, m = (order + np.arange(steps + 1)).astype(float), order.astype(float)
        padded = np.pad(self.coefficients, ((0, 0), (0, 2 * _DEGREES_AT_ONCE + order.size), (0, 0)))
        own = padded[:, n.astype(int), order - self.first_order]
        # dP(n)/dθ = (n cos θ P(n) − link(n) P(n−1)) / sin θ
        link = np.sqrt((n * n - m * m) * (2 * n + 1) / np.abs(2 * n - 1))
        weights = np.concatenate([own[..., :-1], (n * own)[..., :-1], (link * own)[..., 1:]])
        weights = np.ascontiguousarray(weights.transpose(1, 0, 2))
        first = (2 * n[:, 1:] + 1) / link[:, 1:]
        second = first * link[:, :-1] / (2 * n[:, :-1] + 1)

        sums = np.zeros((order.size, 6, near.size))
        block = np.zeros((_DEGREES_AT_ONCE + 2, order.size, near.size))
        block[-1] = self.sectorial[:, None]
        scratch = np.empty_like(block[0])
        for start in range(0, steps, _DEGREES_AT_ONCE):
            block[:2] = block[-2:]
            for row in range(_DEGREES_AT_ONCE):
                older, old, new = block[row : row + 3]
                np.multiply(old, near, out=new)
                new *= first[:, start + row, None]
                np.multiply(older, far, out=scratch)
                scratch *= second[:, start + row, None]
                new -= scratch
            with np.errstate(under="ignore"):
                sums += weights[:, :, start : start + _DEGREES_AT_ONCE] @ block[1:-1].transpose(
                    1, 0, 2
                )
        return sums.transpose(1, 0, 2).reshape(3, 2, order.size, near.size)
