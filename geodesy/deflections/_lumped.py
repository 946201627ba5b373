"""Lumped coefficients: a series summed over its degrees, which leaves Fourier series in longitude.

    V = Σₘ Aₘ cos mλ + Bₘ sin mλ,    (Aₘ, Bₘ) = GM / r Σₙ (a / r)ⁿ (Cₙₘ, Sₙₘ) Pₙₘ(sin ψ)

One recursion for the Pₙₘ serves every radius r and both hemispheres. It is scaled as in
_harmonics.py, and Pₙₘ = sₙₘ Qₙₘ turns Pₙ = αₙ x Pₙ₋₁ − (αₙ / αₙ₋₁) Pₙ₋₂ into the cheaper

    Qₙ = αₙ (sₙ₋₁ / sₙ) x Qₙ₋₁ − Qₙ₋₂,    sₙ = sₙ₋₂ αₙ / αₙ₋₁,    αₙ = √((4n² − 1) / (n² − m²))
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..earth import Array
from ._gravity_model import GravityModel
from ._harmonics import SCALE, sectorial_functions

ORDERS_AT_ONCE = 160
_DEGREES_AT_ONCE = 64


@dataclass(frozen=True)
class Orders:
    """Some orders of a model, laid out for the recursion, whose steps count n − m."""

    gravity_constant: float
    radius: float
    orders: Array
    sectorial: Array
    factors: Array  # (step, order)
    coefficients: Array  # (order, cosine or sine, step)

    @classmethod
    def of(cls, model: GravityModel, first: int) -> Orders:
        orders = np.arange(first, min(first + ORDERS_AT_ONCE, model.degree + 1))
        steps = math.ceil((model.degree + 1 - first) / _DEGREES_AT_ONCE) * _DEGREES_AT_ONCE
        m = orders.astype(float)
        n = m + np.arange(1, steps)[:, None]
        alpha = np.sqrt((4 * n * n - 1) / (n * n - m * m))
        scales = np.ones((steps, orders.size))
        scales[2:] = alpha[1:] / alpha[:-1]
        scales = scales.reshape(-1, 2, orders.size).cumprod(axis=0).reshape(scales.shape)
        factors = np.zeros_like(scales)
        # Beyond the last degree the functions must not grow: they would overflow.
        factors[1:] = np.where(n <= model.degree, alpha * scales[:-1] / scales[1:], 0)
        coefficients = np.zeros((orders.size, 2, steps))
        for row, order in zip(coefficients, orders):
            row[:, : model.degree + 1 - order] = model.coefficients[:, order:, order]
        coefficients *= scales.T[:, None]
        sectorial = sectorial_functions(model.degree)[orders]
        return cls(model.gravity_constant, model.radius, orders, sectorial, factors, coefficients)

    def lumped(self, latitudes: Array, radii: Array) -> Array:
        """In m²/s², as (north or south, order, cosine or sine, radius, geocentric latitude)."""
        count, ratio = self.orders.size, self.radius / radii
        powers = ratio[:, None] ** np.arange(len(self.factors))
        sine = np.sin(latitudes)
        sums = np.zeros((2, count, 2 * radii.size, sine.size))
        block = np.zeros((_DEGREES_AT_ONCE + 2, count, sine.size))
        block[-2] = -self.sectorial[:, None]  # so that the first step gives Pₘₘ
        rows = list(block)
        with np.errstate(under="ignore"):
            for start in range(0, len(self.factors), _DEGREES_AT_ONCE):
                end = start + _DEGREES_AT_ONCE
                block[:2] = block[-2:]
                np.einsum("so,l->sol", self.factors[start:end], sine, out=block[2:])
                for older, old, new in zip(rows, rows[1:], rows[2:]):
                    new *= old
                    new -= older
                for parity in (0, 1):
                    steps = slice(start + parity, end, 2)
                    weights = np.einsum(
                        "ocs,ks->ocks",
                        np.ascontiguousarray(self.coefficients[..., steps]),
                        np.ascontiguousarray(powers[:, steps]),
                    ).reshape(count, 2 * radii.size, -1)
                    sums[parity] += weights @ block[2 + parity :: 2].transpose(1, 0, 2)
            decay = np.log(np.outer(ratio, np.cos(latitudes)))
            factor = np.exp(self.orders[:, None, None, None] * decay - math.log(SCALE))
            factor *= self.gravity_constant / radii[:, None]
            even, odd = sums.reshape(2, count, 2, radii.size, -1) * factor
        lumped = np.array([even + odd, even - odd])
        lumped[np.abs(lumped) < 1e-30] = 0  # numbers that underflow are slow to multiply
        return lumped
