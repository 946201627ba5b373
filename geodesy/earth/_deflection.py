"""The deflection of the vertical."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._units import Array


@dataclass(frozen=True)
class Deflection:
    """How far the true zenith leans north (``xi``) and east (``eta``) of the ellipsoid normal.

    Radians, from true north. The zenith leans away from a mountain. NaN stands for unknown.
    """

    xi: Array
    eta: Array

    @classmethod
    def zeros(cls, shape: int | tuple[int, ...]) -> Deflection:
        """No deflection: the plumb line is the normal."""
        return cls(np.zeros(shape), np.zeros(shape))

    @classmethod
    def unknown(cls, shape: int | tuple[int, ...]) -> Deflection:
        """NaN everywhere."""
        return cls(np.full(shape, np.nan), np.full(shape, np.nan))

    @classmethod
    def joined(cls, parts: Sequence[Deflection]) -> Deflection:
        """The parts one after the other."""
        return cls(*np.hstack([(part.xi, part.eta) for part in parts]))

    @property
    def size(self) -> Array:
        return np.hypot(self.xi, self.eta)

    @property
    def azimuth(self) -> Array:
        """Where the zenith leans, clockwise from true north, 0 to 2π."""
        return np.arctan2(self.eta, self.xi) % math.tau

    def __getitem__(self, index: Any) -> Deflection:
        return Deflection(self.xi[index], self.eta[index])

    def __add__(self, other: Deflection) -> Deflection:
        return Deflection(self.xi + other.xi, self.eta + other.eta)

    def __sub__(self, other: Deflection) -> Deflection:
        return Deflection(self.xi - other.xi, self.eta - other.eta)
