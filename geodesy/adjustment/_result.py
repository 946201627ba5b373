"""An adjusted network, and its statistics."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..earth import Array
from ..survey import Response
from ._equations import Equations, Kind

SIGNIFICANCE = 0.05
OUTLIER_LIMIT = 3.29  # Baarda's: one false alarm in a thousand
_UNCONTROLLED = 1e-4


class Ellipses(NamedTuple):
    major: Array
    minor: Array
    bearing: Array

    def outlines(self, vertices: int) -> Array:
        """Metres from each centre, as (point, vertex, east or north)."""
        turn = np.linspace(0, 2 * np.pi, vertices, endpoint=False)
        upright = self.major[:, None] * np.cos(turn) + 1j * self.minor[:, None] * np.sin(turn)
        turned = upright * np.exp(1j * self.bearing)[:, None]
        return np.stack([turned.imag, turned.real], axis=-1)


class Component(NamedTuple):
    kind: Kind
    observations: int
    redundancy: float
    sigma: float


@dataclass(frozen=True)
class Adjustment:
    """Arrays of points have the axes east, north, height, ξ, η, and NaN errors where not observed."""

    points: Array
    errors: Array
    east_north_covariance: Array
    refraction: Array  # at each point: the coefficient and its error
    equations: Equations
    residuals: Array  # adjusted minus observed
    whitened: Array
    redundancy: Array
    unknowns: int
    defect: int
    iterations: int
    response: Response | None = (
        None  # of the coordinates to the deflections: (point, axis, pattern)
    )
    geoid_offset: tuple[float, float] = (np.nan, np.nan)  # metres and error, where estimated

    @property
    def coordinates(self) -> Array:
        return self.points[:, :3]

    @property
    def degrees_of_freedom(self) -> int:
        """f = observations − unknowns + datum defect."""
        return self.residuals.size - self.unknowns + self.defect

    @property
    def sigma0(self) -> float:
        """The error of unit weight, σ₀ = √(vᵀPv / f): 1 when the weights fit."""
        return (
            float(np.sqrt(self.whitened @ self.whitened / self.degrees_of_freedom))
            if self.degrees_of_freedom
            else np.nan
        )

    @property
    def sigma0_bounds(self) -> Array:
        """The global test passes between these: √(χ²(f) / f) at 2.5 % and at 97.5 %."""
        from scipy import stats

        return np.sqrt(
            stats.chi2.ppf([SIGNIFICANCE / 2, 1 - SIGNIFICANCE / 2], self.degrees_of_freedom)
            / max(self.degrees_of_freedom, 1)
        )

    @cached_property
    def standardised(self) -> Array:
        """Baarda's w = v / (σ √r), with the redundancy number r and the sign of the residual v.

        σ is the a priori error. NaN for an observation that nothing checks.
        """
        return self.whitened / np.sqrt(
            np.where(self.redundancy > _UNCONTROLLED, self.redundancy, np.nan)
        )

    @cached_property
    def outliers(self) -> Array:
        """If all residuals are too large, the weights are wrong: the limit then grows with their median."""
        sizes = np.abs(self.standardised)
        checked = sizes[np.isfinite(sizes)]
        typical = 1.4826 * np.median(checked) if checked.size >= 20 else 1.0
        return sizes > OUTLIER_LIMIT * max(typical, 1)

    @property
    def components(self) -> list[Component]:
        """The error of unit weight of each kind of observation, by its share of the redundancy.

            σ = √(Σ (v / σᵢ)² / Σ r)

        The sums run over the kind's residuals v, a priori errors σᵢ and redundancy numbers r.
        """
        components = []
        for kind in map(Kind, np.unique(self.equations.kind)):
            which = self.equations.of_kind(kind)
            share = float(self.redundancy[which].sum())
            sigma = (
                np.sqrt(np.sum(self.whitened[which] ** 2) / share)
                if share > _UNCONTROLLED
                else np.nan
            )
            components.append(Component(kind, which.size, share, float(sigma)))
        return components

    @cached_property
    def ellipses(self) -> Ellipses:
        """Standard ellipses, which hold 39 % of the cases.

            axes² = (σₙ² + σₑ²) / 2 ± √((σₙ² − σₑ²)² / 4 + σₑₙ²),    tan 2θ = 2σₑₙ / (σₙ² − σₑ²)

        The half axes are metres. The major one's bearing θ runs clockwise from grid north, 0 to π.
        """
        east, north = self.errors[:, :2].T ** 2
        spread = np.hypot((north - east) / 2, self.east_north_covariance)
        major, minor = (
            np.sqrt(np.maximum((east + north) / 2 + sign * spread, 0)) for sign in (1, -1)
        )
        return Ellipses(
            major, minor, np.arctan2(2 * self.east_north_covariance, north - east) / 2 % np.pi
        )
