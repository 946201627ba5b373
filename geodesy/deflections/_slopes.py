"""Deflection components as slopes of one surface, and what any fit to them has in common.

This module and the fits count in arcseconds and kilometres, which keeps their matrices near 1.
The surface is minus the geoid, so that a slope is a deflection component with its own sign.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..earth import Array

_FALSE_ALARM_RATE = 0.001
_SMALLEST_BLUNDER = 0.5
_UNDETERMINED = 1e-9


@dataclass(frozen=True)
class Slopes:
    """Places in a plane, each with a unit direction. x and y are the first axis."""

    points: Array
    directions: Array

    @classmethod
    def north_then_east(cls, points: Array, north: Array) -> Slopes:
        return cls(np.hstack([points, points]), np.hstack([north, [north[1], -north[0]]]))

    def __len__(self) -> int:
        return self.points.shape[1]

    def __getitem__(self, which: Any) -> Slopes:
        return Slopes(self.points[:, which], self.directions[:, which])


@dataclass(frozen=True)
class ObservedSlopes:
    slopes: Slopes
    values: Array
    errors: Array | None
    stations: Array  # the control point of each; ξ comes before η

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, which: Any) -> ObservedSlopes:
        errors = None if self.errors is None else self.errors[which]
        return ObservedSlopes(self.slopes[which], self.values[which], errors, self.stations[which])

    def partners(self) -> Array:
        """The index of the other component at the same station, or the own if there is none."""
        order = np.argsort(self.stations, kind="stable")
        paired = np.flatnonzero(np.diff(self.stations[order]) == 0)
        partners = np.arange(len(self))
        partners[order[paired]], partners[order[paired + 1]] = order[paired + 1], order[paired]
        return partners


class Fit:
    """A linear fit to observations.

    Its precision matrix P turns the observed values into weighted residuals. All leave-one-out
    figures follow from P without fitting again (Dubrule 1983).
    """

    observations: ObservedSlopes
    unknowns: int
    weighted_residuals: Array
    weights: Array  # the diagonal of P before the unknowns are taken out

    def predict(self, slopes: Slopes) -> tuple[Array, Array]:
        """Values and their variances."""
        raise NotImplementedError

    def surface(self, points: Array) -> Array:
        raise NotImplementedError

    def precision_entries(self, partners: Array) -> Array:
        """P[i, partners[i]] for every i."""
        raise NotImplementedError

    def precision_column(self, index: int) -> Array:
        raise NotImplementedError

    @property
    def redundancy(self) -> int:
        return len(self.observations) - self.unknowns

    @property
    def squares(self) -> float:
        """The weighted sum of squared residuals."""
        return max(float(self.observations.values @ self.weighted_residuals), 0.0)

    @property
    def unit_error(self) -> float:
        return (self.squares / self.redundancy) ** 0.5 if self.redundancy else np.nan

    def left_out_residuals(self) -> Array:
        """Observed minus predicted without its station; NaN where the rest cannot predict it."""
        own, partners = np.arange(len(self.observations)), self.observations.partners()
        diagonal, paired = self.precision_entries(own), partners != own
        shared = np.where(paired, self.precision_entries(partners), 0)
        other = np.where(paired, diagonal[partners], self.weights)
        determinant = diagonal * other - shared**2
        determined = determinant > _UNDETERMINED * self.weights * self.weights[partners]
        numerator = other * self.weighted_residuals - shared * self.weighted_residuals[partners]
        return numerator / np.where(determined, determinant, np.nan)

    def blunders(self) -> Array:
        """Data snooping: the worst observation is tested against the scatter of the others.

        A suspect is taken out of P before the next test, so it does not taint its neighbours.
        """
        from scipy import stats

        count = len(self.observations)
        suspects, removed = np.zeros(count, bool), list[Array]()
        residuals, squares = self.weighted_residuals.copy(), self.squares
        diagonal = self.precision_entries(np.arange(count))
        for redundancy in range(self.redundancy - 1, max(self.redundancy - count // 5 - 2, 1), -1):
            usable = np.where(diagonal > _UNDETERMINED * self.weights, diagonal, np.inf)
            gains = np.where(
                np.abs(residuals) / usable > _SMALLEST_BLUNDER, residuals**2 / usable, 0
            )
            worst = int(gains.argmax())
            limit = stats.t.isf(_FALSE_ALARM_RATE / count / 2, redundancy)
            if gains[worst] <= limit**2 * max(squares - gains[worst], 0) / redundancy:
                break
            suspects[worst] = True
            column = self.precision_column(worst) - sum(past * past[worst] for past in removed)
            removed.append(column / np.sqrt(column[worst]))
            residuals -= column * residuals[worst] / column[worst]
            diagonal, squares = diagonal - removed[-1] ** 2, squares - gains[worst]
        return suspects
