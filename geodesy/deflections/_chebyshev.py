"""Polynomial interpolation between Chebyshev's points."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from ..earth import Array


@dataclass(frozen=True)
class Span:
    """An interval with nodes that include its ends."""

    start: float
    length: float
    count: int

    @classmethod
    def for_waves(cls, start: float, length: float, wavenumber: float) -> Span:
        """With the nodes that follow cos(wavenumber · x) to about 1e-5."""
        phase = wavenumber * length / 2
        return cls(start, length, max(math.ceil(phase + 4 * phase ** (1 / 3) + 2), 7))

    @property
    def nodes(self) -> Array:
        return self.start + self.length * (chebyshev.chebpts2(self.count) + 1) / 2

    def weights(self, x: Array) -> Array:
        """What the nodes' values are multiplied by, as (value or derivative, node, point)."""
        scaled = 2 * (x - self.start) / self.length - 1
        weights = _from_polynomials(self.count) @ chebyshev.chebvander(scaled, self.count - 1).T
        weights[1] *= 2 / self.length
        return weights


@cache
def _from_polynomials(count: int) -> Array:
    series = np.linalg.inv(chebyshev.chebvander(chebyshev.chebpts2(count), count - 1))
    slopes = np.pad(chebyshev.chebder(series), ((0, 1), (0, 0)))
    return np.ascontiguousarray([series.T, slopes.T])
