"""An adjusted network, and its statistics."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..earth import Array
from ..survey import Response
from ._equations import Equations, Kind
from ._last_step import LastStep
from ._snooping import DETECTABLE, UNCONTROLLED, Reliability, Snooping, snoop
from ._weighting import Weighting

SIGNIFICANCE = 0.05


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
    calibration: Array  # values and errors of the gyro's offset, the scale, the additive constant
    undetermined: Array  # (point, axis): left out, with the equations that bear on it
    dropped_rows: Array  # the rows of those equations
    weighting: Weighting
    a_posteriori: bool
    step: LastStep
    test_variances: Array  # the diagonal of P Qᵥᵥ P
    # What one standard deviation of the geoid's offset does to whitened residuals and points.
    offset_effects: tuple[Array, Array] | None = None
    confirmed: Snooping | None = None  # by adjusting again without the suspects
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
        return int(np.count_nonzero(~self.rejected)) - self.unknowns + self.defect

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
        from scipy import special  # scipy.stats takes half a second to load

        if self.degrees_of_freedom < 1:
            return np.full(2, np.nan)
        return np.sqrt(
            special.chdtri(self.degrees_of_freedom, [1 - SIGNIFICANCE / 2, SIGNIFICANCE / 2])
            / self.degrees_of_freedom
        )

    def covariance(self, gradients: Array) -> Array:
        """G Q Gᵀ of linear functions of the coordinates, scaled as the errors are.

        ``gradients`` G is (function, point, east or north or height).
        """
        columns = self.step.unknowns.coordinate_columns
        sides = np.zeros((self.step.unknowns.adjusted.size, len(gradients)))
        sides[columns[columns >= 0]] = gradients[:, columns >= 0].T
        cofactors = sides.T @ self.step.normal.solve(sides)
        if self.offset_effects:
            moves = np.einsum("fpa,pa->f", gradients, self.offset_effects[1][:, :3])
            cofactors += np.outer(moves, moves)
        return cofactors * (self.sigma0**2 if self.a_posteriori and self.degrees_of_freedom else 1)

    @cached_property
    def weight_factors(self) -> Array:
        return self.weighting.of(self.equations)

    @property
    def rejected(self) -> Array:
        return self.weight_factors == 0

    @cached_property
    def _reliability(self) -> Reliability:
        whiten, design, normal = self.step.whiten.tocsc(), self.step.design, self.step.normal
        by_offset = np.zeros(self.residuals.size)
        if self.offset_effects:
            by_offset = whiten.T @ self.offset_effects[0]

        def columns(indices: Array) -> Array:  # without ``self``: a cycle would keep the factors
            units = whiten[:, indices]
            explained = (whiten.T @ design) @ normal.solve((design.T @ units).toarray())
            rows = (units.T @ whiten).toarray() - explained.T
            return rows - np.outer(by_offset[indices], by_offset) if by_offset.any() else rows

        weights = np.asarray(whiten.multiply(whiten).sum(axis=0)).ravel()
        diagonal = self.test_variances - by_offset**2
        return Reliability(whiten.T @ self.whitened, diagonal, weights, columns)

    @cached_property
    def standardised(self) -> Array:
        """Baarda's w = (Pv)ᵢ / √(P Qᵥᵥ P)ᵢᵢ, which is v / (σ √r) without correlations.

        The weights P are a priori. NaN for an observation that nothing checks, or that is rejected.
        """
        return self._reliability.statistics

    @property
    def estimated_errors(self) -> Array:
        """By how much each observation is too large if it alone is wrong: −(Pv)ᵢ / (P Qᵥᵥ P)ᵢᵢ."""
        estimates = -self.standardised / self._reliability.deviations
        return np.where(self.rejected, -self.residuals, estimates)

    @property
    def detectable_biases(self) -> Array:
        """The least blunder that the test finds four times in five: 4.13 / √(P Qᵥᵥ P)ᵢᵢ."""
        return DETECTABLE / self._reliability.deviations

    @cached_property
    def snooping(self) -> Snooping:
        return self.confirmed or snoop(self._reliability, self.degrees_of_freedom)

    @cached_property
    def outliers(self) -> Array:
        """The rejected observations, the suspects, and those that cannot be told from one."""
        marked = self.rejected.copy()
        for suspect in self.snooping.suspects:
            marked[suspect.equation] = marked[suspect.rivals] = True
        return marked

    @property
    def components(self) -> list[Component]:
        """The error of unit weight of each kind of observation, by its share of the redundancy.

            σ = √(Σ vᵢ (Pv)ᵢ / Σ r)

        The sums run over the kind's residuals v and redundancy numbers r; P has the weights.
        """
        components, squares = [], self.residuals * self._reliability.weighted
        for kind in map(Kind, np.unique(self.equations.kind)):
            which = self.equations.of_kind(kind)
            share = float(self.redundancy[which].sum())
            sigma = (
                np.sqrt(max(squares[which].sum(), 0) / share) if share > UNCONTROLLED else np.nan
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
