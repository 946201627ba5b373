"""The constant between a global geoid and the height datum, from control of both kinds."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..earth import Array
from ._equations import Kind
from ._last_step import LastStep
from ._result import Adjustment

_LARGEST_ERROR = 0.2  # metres; a global geoid knows its level nearly as well


class GeoidOffset(NamedTuple):
    """One more unknown c, eliminated from the normal equations (Helmert's blocks).

        c = −dᵀv / dᵀd,    σ² = 1 / dᵀd

    v are the whitened residuals. ``residuals`` d and ``moves`` are what one metre of c does to
    them and to the points, once the other unknowns have followed.
    """

    residuals: Array
    moves: Array

    @classmethod
    def of(cls, step: LastStep, converted: Array, held: Array) -> GeoidOffset | None:
        """None unless the observations determine it."""
        unknowns, equations = step.unknowns, step.equations
        moves = np.zeros(unknowns.values.size)
        unknowns.per_point(moves)[:, 2] = converted * held
        gaps = -(step.linearisation.by_all_parameters() @ moves)
        weighted = (equations.kind == Kind.COORDINATE) & (equations.axis == 2)
        gaps[weighted] += converted[equations.target[weighted]]
        gaps = step.whiten @ gaps
        moves[unknowns.adjusted] = step.normal.solve(step.design.T @ gaps)
        residuals = step.design @ moves[unknowns.adjusted] - gaps
        if residuals @ residuals < _LARGEST_ERROR**-2:
            return None
        return cls(residuals, unknowns.per_point(moves))

    @property
    def variance(self) -> float:
        return float(1 / (self.residuals @ self.residuals))

    def fitting(self, whitened: Array) -> Array:
        """The c that takes the most out of these residuals."""
        return -(self.residuals @ whitened) * self.variance

    def counted_in(self, result: Adjustment, value: float, a_posteriori: bool) -> Adjustment:
        """The statistics of a result that held c at its best value, with c as an unknown."""
        freedom, squares = result.degrees_of_freedom, result.whitened @ result.whitened
        before, after = (
            squares / count if a_posteriori and count > 0 else 1.0
            for count in (freedom, freedom - 1)
        )
        scale, variance = after / before if before else 1.0, self.variance * after
        east, north = self.moves.T[:2]
        return replace(
            result,
            errors=np.sqrt(result.errors**2 * scale + self.moves**2 * variance),
            east_north_covariance=result.east_north_covariance * scale + east * north * variance,
            redundancy=np.clip(result.redundancy - self.residuals**2 * self.variance, 0, 1),
            unknowns=result.unknowns + 1,
            geoid_offset=(value, float(np.sqrt(variance))),
        )
