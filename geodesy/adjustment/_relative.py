"""The error of one point against another: along their line, across it and in height."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..earth import Array
from ..survey import Response, Survey
from ._result import Adjustment

_SHORTEST_LINE = 0.5  # metres; faces nearer than this have met
_LINES_AT_ONCE = 40


class RelativeErrors:
    """Standard deviations in metres, as (line, along or across or height).

        σ² = gᵀ Q g,    g·x = u·(x_target − x_station)

    Q is the covariance of the coordinates x, and u the unit vector along the line in plan, to its
    right, or up. ``pairs`` has the rows station and target. Where the two meet in plan, as two
    faces do at the breakthrough, along is the mean direction of the legs that lead to them.
    """

    def __init__(self, survey: Survey, adjustment: Adjustment, pairs: Array) -> None:
        self._survey, self._adjustment, self._pairs = survey, adjustment, pairs
        self._places = adjustment.coordinates[:, 1] + 1j * adjustment.coordinates[:, 0]
        lines = self._places[pairs[1]] - self._places[pairs[0]]
        self.lengths = np.abs(lines)
        self.have_met = self.lengths < _SHORTEST_LINE
        for line in np.flatnonzero(self.have_met):
            arriving, opposite = map(self._heading, pairs[:, line])
            lines[line] = arriving + opposite * (
                1 if (arriving * opposite.conjugate()).real > 0 else -1
            )
        self.bearings = np.angle(lines) % (2 * np.pi)
        sine, cosine = np.nan_to_num([np.sin(self.bearings), np.cos(self.bearings)])
        self._axes = np.zeros((lines.size, 3, 3))
        self._axes[:, :2, :2] = np.moveaxis(np.array([[sine, cosine], [cosine, -sine]]), -1, 0)
        self._axes[:, 2, 2] = 1
        adjusted = np.isfinite(adjustment.errors[:, :3])
        self.is_known = (adjusted | (survey.held & adjusted.any(axis=0)))[pairs].all(axis=0)

    def _heading(self, face: int) -> complex:
        """north + i east of the shortest sight's direction towards a point; 0 without one."""
        survey = self._survey
        ends = np.append(
            survey.station[survey.target == face], survey.target[survey.station == face]
        )
        legs = self._places[face] - self._places[ends]
        legs = legs[np.abs(legs) >= _SHORTEST_LINE]
        return complex(np.exp(1j * np.angle(legs[np.abs(legs).argmin()]))) if legs.size else 0j

    def deviations(self, poll: Callable[[], None]) -> Array:
        """From the adjustment's own covariance."""
        variances = np.zeros(self.is_known.shape)
        for first in range(0, len(variances), _LINES_AT_ONCE):
            poll()
            lines = slice(first, first + _LINES_AT_ONCE)
            axes = self._axes[lines].reshape(-1, 3)
            gradients = np.zeros((len(axes), self._places.size, 3))
            for ends, sign in zip(self._pairs[:, lines], (-1, 1)):
                gradients[np.arange(len(axes)), np.repeat(ends, 3)] += sign * axes
            variances[lines] = np.diag(self._adjustment.covariance(gradients)).reshape(-1, 3)
        return np.where(self.is_known, np.sqrt(np.maximum(variances, 0)), np.nan)

    def response(self, of_points: Response) -> Response:
        """How the three components follow the deflections."""
        return lambda modes: self._axes @ np.diff(of_points(modes)[self._pairs], axis=0)[0]
