"""A global gravity field as a series of spherical harmonics."""

from __future__ import annotations

from dataclasses import dataclass

from ..earth import Array


@dataclass(frozen=True)
class GravityModel:
    """Fully normalised coefficients, as (cosine or sine, degree, order)."""

    name: str
    gravity_constant: float
    radius: float
    coefficients: Array
    absent: int = 0  # how many the file leaves out

    @property
    def degree(self) -> int:
        return self.coefficients.shape[1] - 1
