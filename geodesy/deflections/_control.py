"""The correction from control: what a model and the terrain leave over, carried to other places."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..earth import (
    ARCSECOND,
    GRS80,
    Array,
    Deflection,
    InputError,
    Progress,
    TangentPlane,
    creeping,
    no_progress,
)
from ._budget_collocation import SCALES, BudgetCollocation, Functionals, gross_heights
from ._correlated_errors import DeflectionErrors
from ._error_model import correlation_length
from ._slopes import ObservedSlopes, Slopes

_KILOMETRE = 1000.0
_UNITS = np.array(
    [[ARCSECOND], [ARCSECOND], [-ARCSECOND * _KILOMETRE]]
)  # the surface is minus the geoid
_DEFAULT_ERRORS = np.array([[0.3 * ARCSECOND], [0.3 * ARCSECOND], [0.015]])
_SMALLEST_BROAD_ERROR = 0.15
_ENTRIES_AT_ONCE = 500_000
_DISAGREEMENT = 3.5


class ControlResiduals(NamedTuple):
    """Observed minus computed, at places in radians on WGS 84. NaN is not observed, or not stated."""

    longitude: Array
    latitude: Array
    values: Array  # rows: ξ and η in radians, and the geoid's height in metres
    errors: Array  # as the values
    budget: Array  # a row of radians for each of the correlation lengths


def surface_deviation(budget: Array) -> Array:
    """Metres by which the geoid errs if its slopes err by the budget, less its widest row."""
    return np.linalg.norm(budget[1:] * SCALES[1:, None] * _KILOMETRE, axis=0)


class ControlCorrection:
    """Observed deflections and GNSS/levelling benchmarks, collocated together.

    Arrays have the rows ξ, η and geoid height, and a column for each point of ``groups`` in turn.
    """

    def __init__(self, groups: Sequence[ControlResiduals], progress: Progress) -> None:
        longitude, latitude, values, errors, budget = map(np.hstack, zip(*groups))
        self.residuals, observed, poll = values, np.isfinite(values), creeping(progress)
        if not (placed := observed.any(axis=0)).any():
            raise InputError("No control point has both an observed and a computed value.")
        self._plane = TangentPlane.amid(GRS80, longitude[placed], latitude[placed])
        observations = ObservedSlopes(
            self._functionals(longitude, latitude, budget),
            (values / _UNITS).ravel(),
            np.abs(np.where(np.isnan(errors), _DEFAULT_ERRORS, errors) / _UNITS).ravel(),
            np.tile(np.arange(longitude.size), 3),
        )
        self.rejected = np.zeros(longitude.size, bool)
        """The benchmarks that are left out as blunders."""
        self.benchmarks_disagree = False
        if observed[2].any():
            heights = observations[2 * longitude.size + np.flatnonzero(observed[2])]
            self.rejected[observed[2]], unit_error = gross_heights(heights, poll)
            self.benchmarks_disagree = unit_error > _DISAGREEMENT
            observed[2] &= ~self.rejected
        self.used = observed
        self._fit = BudgetCollocation(observations[observed.ravel()], poll)
        self.left_out = self._per_point(self._fit.left_out_residuals()) * _UNITS
        """Observed minus predicted from all other points."""
        if self.rejected.any():
            at = longitude[self.rejected], latitude[self.rejected], budget[:, self.rejected]
            self.left_out[2, self.rejected] = (
                values[2, self.rejected] - self.at(*at, no_progress).geoid
            )
        self.suspects = (self._per_point(self._fit.blunders())[:2] == 1).any(axis=0)
        """Deflections that seem to be blunders, and stay in."""
        expected = np.fmax(errors[:2], _DEFAULT_ERRORS[:2]) ** 2 + (budget**2).sum(axis=0)
        ratios = (values[:2] ** 2 / expected)[observed[:2]]
        self.deflections_disagree = bool(ratios.size and np.median(ratios) > _DISAGREEMENT**2)
        """Whether most lie farther off than their errors and the budget explain."""

    @property
    def deflection_count(self) -> int:
        return int(self.used[:2].any(axis=0).sum())

    @property
    def benchmark_count(self) -> int:
        return int(self.used[2].sum())

    def at(
        self, longitude: Array, latitude: Array, budget: Array, progress: Progress
    ) -> Correction:
        """For places on WGS 84; NaN where they or their budget are NaN."""
        usable = np.flatnonzero(np.isfinite(longitude + latitude + budget.sum(axis=0)))
        values, explained = np.full((2, 3, longitude.size), np.nan)
        size = max(_ENTRIES_AT_ONCE // len(self._fit.observations), 100)
        for start in range(0, usable.size, size):
            progress(start / usable.size)
            part = usable[start : start + size]
            wanted = self._functionals(longitude[part], latitude[part], budget[:, part])
            values[:, part], explained[:, part] = np.reshape(self._fit.explain(wanted), (2, 3, -1))
        factors, constant = self._fit.covariance
        variances = factors[:-1, None] * _in_arcseconds(budget) ** 2
        slopes = variances.sum(axis=0)
        left = np.maximum([slopes, slopes, constant + SCALES**2 @ variances] - explained, 1e-6)
        # Control takes the widest errors away first, so what is left has the shorter lengths.
        shorter = np.cumsum(variances[::-1], axis=0)[::-1] - variances
        remaining = np.clip(left[:2].mean(axis=0) - shorter, 0, variances)
        values, deviations = values * _UNITS, np.sqrt(left) * np.abs(_UNITS)
        errors = DeflectionErrors(Deflection(*deviations[:2]), correlation_length(remaining))
        return Correction(Deflection(*values[:2]), errors, values[2], deviations[2])

    def _functionals(self, longitude: Array, latitude: Array, budget: Array) -> Functionals:
        """All ξ, then all η, then all heights."""
        points = self._plane.project(longitude, latitude) / _KILOMETRE
        slopes = Slopes.north_then_east(points, self._plane.north(longitude, latitude))
        directions = np.hstack([slopes.directions, np.zeros_like(points)])
        return Functionals(np.tile(points, 3), directions, np.tile(_in_arcseconds(budget), 3))

    def _per_point(self, values: Array) -> Array:
        table = np.full(self.used.shape, np.nan)
        table[self.used] = values
        return table


class Correction(NamedTuple):
    """What to add, and the errors that are left."""

    deflection: Deflection
    errors: DeflectionErrors
    geoid: Array
    geoid_deviation: Array


def _in_arcseconds(budget: Array) -> Array:
    """The widest row is never 0, so that control can reveal an offset of the whole area."""
    rows = budget / ARCSECOND
    rows[0] = np.maximum(rows[0], _SMALLEST_BROAD_ERROR)
    return rows
